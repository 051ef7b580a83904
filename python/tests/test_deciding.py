"""Verdicts, hypotheses and errors."""

import asyncio
import builtins
import pickle
import threading

import pytest

import sfscc
from sfscc import Cycle2D, Equation, Equations, Ex, Figure, Hypotheses, Verdict, sqrt, symbols

x, y = symbols("x y")
# True, but outside the classes that are decided.
HARD = Equation.parse("x*sign(x) = abs(x)")


def test_an_undecided_answer_is_never_a_bool():
    figure = Figure.parse("A = point(0, 0)\nB = point(1, 0)\nclaim on(A, line(A, B))")
    [proof] = figure.prove(time_limit=0)
    assert isinstance(proof.reason, TimeoutError)
    assert isinstance(HARD.decide().reason, sfscc.UndecidedError)
    for answer in (
        HARD.holds(),
        HARD,
        HARD.decide(),
        Equations([HARD]),
        HARD.lhs - HARD.rhs,
        proof,
    ):
        with pytest.raises(sfscc.UndecidedError):
            bool(answer)


def test_what_is_false_is_not_truthy():
    unit, other = Cycle2D.circle((0, 0), 1), Cycle2D.circle((0, 0), 2)
    [proof] = Figure.parse("A = point(0, 0)\nclaim A == (0, 0)").prove()
    claim = x.equals(y)
    answers = [claim, claim.holds(), claim.decide(), proof, Equations([HARD, claim])]
    answers += [
        unit.equals(other),
        unit.sameness(other),
        unit.is_same(other),
        unit.intersections(other),
    ]
    assert not any(answers)


def test_the_proofs_of_a_figure_are_true_only_if_all_hold():
    figure = Figure.parse("A = point(0, 0)\nB = point(1, 0)")
    assert not figure.prove()
    assert figure.claim("on(A, line(A, B))").prove()
    with pytest.raises(sfscc.UndecidedError):
        bool(figure.prove(time_limit=0))
    assert not figure.claim("A == B").prove()


def test_a_comparison_is_not_taken_for_an_equation():
    with pytest.raises(TypeError, match=r"a\.equals\(b\)"):
        sfscc.lsolve([x == 1], [x])


def test_a_name_is_not_taken_for_a_symbol():
    with pytest.raises(TypeError, match="domain"):
        x.subs({"x": 1})


def test_a_decision_has_its_support():
    parallel = Hypotheses.parse("a*(y - c) = 0, b*y = c*(x - a)")
    bisect = Equation.parse("x = a + b")
    decision = bisect.decide(given=parallel)
    assert all(equation.subs(decision.counterexample) for equation in parallel.equations)
    assert not bisect.subs(decision.counterexample)
    assert bisect.decide(given=parallel & Hypotheses(nonzero=decision.conditions))
    assert isinstance(bisect.decide(time_limit=0).reason, TimeoutError)


def test_hypotheses_may_be_text_equations_or_a_list_of_both():
    built = Hypotheses().equation(x.equals(1)).positive(y)
    assert Hypotheses("x = 1, y > 0") == Hypotheses([x.equals(1), "y > 0"]) == built
    assert Hypotheses(x.equals(1), positive=[y]) == built
    assert (x * y).equals(abs(y)).holds(given=["x = 1", Hypotheses(positive=[y])])


def test_hypotheses_nest_and_end():
    claim = sqrt(x**2 * y**2).equals(x * y)
    with Hypotheses(positive=[x]):
        assert not claim
        with pytest.raises(ZeroDivisionError), Hypotheses().positive(y):  # noqa: PT012
            assert claim
            x / 0
        assert not claim
        assert abs(x).equals(x)
    assert not abs(x).equals(x)


def test_nothing_is_divided_by_what_the_hypotheses_make_zero():
    for divide in (lambda: 1 / (x - y), lambda: (x - y) ** -1, lambda: sfscc.Vector([1]) / (x - y)):
        with pytest.raises(ZeroDivisionError), Hypotheses(x.equals(y)):
            divide()


def test_a_contradiction_is_reported_at_once():
    with pytest.raises(ValueError, match="contradict"), Hypotheses.parse("x = 1, x = 2"):
        pass
    assert not x.equals(1)


def test_hypotheses_belong_to_their_thread_and_task():
    claim, seen = abs(x).equals(x), []
    with Hypotheses(positive=[x]):
        thread = threading.Thread(target=lambda: seen.append(claim.holds()))
        thread.start()
        thread.join()

    async def ask(hypotheses):
        with hypotheses:
            await asyncio.sleep(0)
            return claim.holds()

    async def both():
        return await asyncio.gather(ask(Hypotheses(positive=[x])), ask(Hypotheses(positive=[-x])))

    assert [*seen, *asyncio.run(both())] == [Verdict.FALSE, Verdict.TRUE, Verdict.FALSE]


@pytest.mark.parametrize(
    ("work", "ours", "built_in", "words"),
    [
        (lambda: x / 0, "UndefinedError", "ZeroDivisionError", "zero"),
        (lambda: Cycle2D.real_line().center(), "UndefinedError", "ValueError", "k = 0"),
        (lambda: Ex("1/2x"), "InvalidInputError", "ValueError", "column 4"),
        (lambda: ((x + y + 1) ** 100_000).expand(), "LimitError", "OverflowError", "limit"),
        (lambda: x < y, "UndecidedError", "ArithmeticError", "x < y"),
        (lambda: Figure()["A"], "UnknownNameError", "KeyError", "A"),
        (lambda: Figure.open("no/such.fig"), "MissingFileError", "FileNotFoundError", "such.fig"),
        (
            lambda: Figure().save_html("no/such.html"),
            "MissingFileError",
            "FileNotFoundError",
            "such",
        ),
        (lambda: sfscc.Archive.open("."), "FileError", "OSError", "directory"),
    ],
)
def test_an_error_is_ours_and_built_in_and_pickles(work, ours, built_in, words):
    with pytest.raises(getattr(sfscc, ours), match=words) as caught:
        work()
    assert isinstance(caught.value, sfscc.Error)
    assert isinstance(caught.value, getattr(builtins, built_in))
    copy = pickle.loads(pickle.dumps(caught.value))
    parts = [(type(e), str(e), e.message, e.position) for e in (copy, caught.value)]
    assert parts[0] == parts[1]


def test_a_parse_error_has_its_place():
    with pytest.raises(sfscc.InvalidInputError) as caught:
        Figure.parse("A = point(0, 0)\nB = pont(1, 0)")
    assert caught.value.position == (2, 5)
    assert str(caught.value) == f"line 2, column 5: {caught.value.message}"
