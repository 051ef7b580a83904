"""No argument makes a call panic, or end in anything but a value or an ordinary error."""

import inspect
import math
import random

from samples import samples as all_samples

import sfscc
from sfscc import Cycle, Cycle2D, Ex, Matrix, Metric, Point, Vector, time_limit, words

CALLS_OF_EACH = 200
EXPECTED = (sfscc.Error, TypeError, ValueError, OverflowError, IndexError)


def arguments(samples):
    x = sfscc.Symbol("x")
    odd = [
        None,
        True,
        0,
        -1,
        2,
        2**64,
        -(10**30),
        1e308,
        math.nan,
        1j,
        "",
        "x",
        "\0",
        "\ud800",
        b"GARC",
    ]
    odd += [
        (),
        (0, 0),
        (1, 0),
        (x, 1),
        (1, 2, 3),
        (math.inf, 0),
        [[1, 2], [3]],
        [(0, 0)] * 3,
        {x: 0},
    ]
    odd += [
        x,
        Ex(0),
        sfscc.I,
        Vector([]),
        Point.infinity(),
        Matrix([[0, 0], [0, 0]]),
        Metric.plane(0),
    ]
    odd += [Cycle2D(0, (0, 0), 0), Cycle2D(0, (0, 0), 1), Cycle.sphere(Vector.named("p"), 1), abs]
    return [*odd, *odd, *samples.values()]


def is_called(name):
    """Not what is private, what `object` brings, or the halves of a `with` block."""
    if name in ("__eq__", "__lt__", "__format__"):
        return True
    is_private = name.startswith("_") and not name.startswith("__")
    return not (is_private or hasattr(object, name) or name in ("__enter__", "__exit__"))


def callables(samples):
    """The compiled classes, their methods, and the words."""
    degenerate = [Cycle2D(0, (0, 0), 0), Ex(0), Vector([]), words.distance("A", "B")]
    for value in [*samples.values(), *degenerate]:
        if hasattr(sfscc._core, type(value).__name__) or isinstance(value, words.Term):
            yield type(value)
            yield from filter(callable, (getattr(value, n) for n in dir(value) if is_called(n)))
    yield from (getattr(words, name) for name in words.__all__)


def test_every_method_survives_any_argument(tmp_path, monkeypatch, capfd):
    monkeypatch.chdir(tmp_path)
    samples = all_samples()
    chance, pool, faults, answers = random.Random(1), arguments(samples), [], 0
    for function in callables(samples):
        parameters = inspect.signature(function).parameters.values()
        most = sum(each.kind not in (each.KEYWORD_ONLY, each.VAR_KEYWORD) for each in parameters)
        for _ in range(CALLS_OF_EACH if most else 1):
            is_last_left_out = most > 0 and chance.random() < 0.3
            given = chance.choices(pool, k=most - is_last_left_out)
            try:
                with time_limit(1):
                    repr(function(*given))
                answers += 1
            except BaseException as error:
                if isinstance(error, sfscc.InternalError) or not isinstance(error, EXPECTED):
                    faults.append((function, given, error))
    assert faults == []
    assert answers > 1000
    assert "panicked" not in capfd.readouterr().err
