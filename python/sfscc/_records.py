"""Results that are plain data."""

from __future__ import annotations

import html
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

from sfscc._core import Equation
from sfscc._enums import Verdict
from sfscc._errors import Error, UndecidedError
from sfscc._notebook import listed_latex

if TYPE_CHECKING:
    from sfscc._core import Ex, Metric, ProofHandle, Symbol, Vector


def _truth(verdict: Verdict, explanation: str) -> bool:
    if verdict is Verdict.UNDECIDED:
        raise UndecidedError(f"the claim is undecided: {explanation}")
    return verdict is Verdict.TRUE


@dataclass(frozen=True, repr=False)
class Decision:
    """The verdict on an equation, with its support. As a `bool` it is its verdict.

    >>> claim = Equation.parse("x^2 = x")
    >>> bool(claim.subs(claim.decide().counterexample))
    False
    """

    verdict: Verdict
    counterexample: dict[Symbol, Ex] | None = field(hash=False)
    """For a false claim: a value for each symbol, which can be handed to `subs`."""
    conditions: tuple[Ex, ...]
    """For a claim that fails in special cases only: it is proved wherever none of these is zero."""
    reason: Error | None = field(compare=False)
    """For an undecided claim: why."""
    explanation: str
    """The counterexample or the reason, as one sentence."""

    def __bool__(self) -> bool:
        return _truth(self.verdict, self.explanation)

    def __str__(self) -> str:
        return f"{self.verdict} ({self.explanation})" if self.explanation else str(self.verdict)

    def __repr__(self) -> str:
        return f"<Decision {self}>"


@dataclass(frozen=True)
class Counterexample:
    """A position of a figure at which a claim fails, as exact or interval arithmetic has shown.

    >>> figure = Figure.parse("A = point(0, 0)\\nB = point(1, 0)\\nclaim A == B")
    >>> figure.prove()[0].counterexample.positions
    {'A': <Vector [0, 0]>, 'B': <Vector [1, 0]>}
    """

    metric: Metric
    """The figure's metric, with a value for each signature symbol."""
    is_as_drawn: bool
    """Whether the claim fails just where the figure is drawn."""
    positions: dict[str, Vector] = field(hash=False)
    """The free things that the claim depends on. A number has one component."""
    _text: str = field(repr=False)

    def __str__(self) -> str:
        return self._text


@dataclass(frozen=True, repr=False)
class Proof:
    """The verdict on one claim of a figure, with its support. As a `bool` it is its verdict.

    >>> text = "A = point(0, 0)\\nB = point(1, 0)\\nclaim on(midpoint(A, B), line(A, B))"
    >>> print(*Figure.parse(text).prove())
    proved: on(midpoint(A, B), line(A, B)) (provided that A, B are distinct)
    """

    claim: str
    """The claim as it is written."""
    line: int
    """Its line in the figure's text, from 1."""
    verdict: Verdict
    conditions: tuple[str, ...]
    """For a claim that is proved: what the construction needs, in words."""
    counterexample: Counterexample | None
    """For a false claim: a position that breaks it."""
    reason: Error | None = field(compare=False)
    """For an undecided claim: why."""
    samples: int
    """For an undecided claim: at how many random positions it held. That is no proof."""
    explanation: str
    """The conditions, the counterexample or the reason, as one sentence."""
    _handle: ProofHandle | None = field(compare=False)

    def __bool__(self) -> bool:
        return _truth(self.verdict, self.explanation)

    def __str__(self) -> str:
        return f"{self.verdict}: {self.claim} ({self.explanation})"

    def __repr__(self) -> str:
        return f"<Proof {self}>"

    def __getstate__(self) -> dict[str, Any]:
        return vars(self) | {"_handle": None}

    def _repr_html_(self) -> str:
        claim, explanation = html.escape(self.claim), html.escape(self.explanation)
        # The classes keep MathJax from reading a user's text as a formula.
        return (
            f'<p class="tex2jax_ignore mathjax_ignore"><b>{self.verdict}</b>: '
            f"<code>{claim}</code><br><small>{explanation}</small></p>"
        )


class Proofs(list[Proof]):
    """The proofs of a figure's claims. As a `bool` it is whether there are some, and all hold.

    >>> bool(Figure.parse("A = point(0, 0)\\nclaim A == A\\nclaim A == (0, 0)").prove())
    False
    """

    def __bool__(self) -> bool:
        is_refuted = any(proof.verdict is Verdict.FALSE for proof in self)
        return len(self) > 0 and not is_refuted and all(self)

    def _repr_html_(self) -> str:
        return "".join(proof._repr_html_() for proof in self) or "<p>There is no claim.</p>"


class Equations(tuple[Equation, ...]):
    """Equations that are meant together. As a `bool` it is whether they all hold.

    >>> circle = Cycle2D.circle((0, 0), 1)
    >>> circle.sameness(2 * circle).holds(), circle.equals(2 * circle).holds()
    (Verdict.TRUE, Verdict.FALSE)
    """

    __slots__ = ()

    def holds(self) -> Verdict:
        """Whether each is an identity."""
        verdicts = {equation.holds() for equation in self}
        if Verdict.FALSE in verdicts:
            return Verdict.FALSE
        return Verdict.UNDECIDED if Verdict.UNDECIDED in verdicts else Verdict.TRUE

    def __bool__(self) -> bool:
        return bool(self.holds())

    def _repr_latex_(self) -> str:
        return listed_latex([equation.to_latex() for equation in self])


@dataclass(frozen=True)
class Arc:
    """A connected part of a cycle inside a window, from `Cycle2D.arcs`.

    >>> [arc.is_closed for arc in Cycle2D.circle((0, 0), 1).arcs((-2, 2), (-2, 2))]
    [True]
    """

    segments: tuple[tuple[tuple[float, float], ...], ...]
    """Cubic Bézier curves, each as its four points, and each starting where the last one ends."""
    is_closed: bool
    """Whether it is a whole circle or ellipse."""
