"""The solutions of a problem."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, Any, Generic, TypeVar, cast, overload

from sfscc import _calls
from sfscc._core import Vector
from sfscc._errors import UndefinedError
from sfscc._notebook import listed_latex

if TYPE_CHECKING:
    from sfscc._core import Ex, Hypotheses, SolutionsHandle, Symbol
    from sfscc._types import Replacements, VectorLike

T = TypeVar("T", covariant=True)


@dataclass(frozen=True)
class Family(Generic[T]):
    """Infinitely many solutions, as one value that is linear in some free parameters.

    >>> x, y = symbols("x y")
    >>> lsolve("x + y = 1", [x, y]).families
    (Family(member=[1 - y, y], parameters=(y,)),)
    """

    member: T
    """The general member."""
    parameters: tuple[Symbol, ...]
    """The symbols in it that are free."""


class Solutions(Sequence[T]):
    """All solutions of a problem, each once, in an order that is the same in every run.

    "None" and "infinitely many" are answers, not errors. Finitely many are a sequence. Counting or
    listing infinitely many raises `UndefinedError`, so that some are never taken for all.

    >>> found = Cycle2D.circle((0, 0), 5).intersections(Cycle2D.circle((6, 0), 5))
    >>> len(found), found.nearest((0, 9))
    (2, <Vector [3, 4]>)
    >>> Cycle2D.construct().through((0, 0), (1, 0)).solve().is_infinite()
    True
    """

    def __init__(self, handle: SolutionsHandle, origin: _calls.Call) -> None:
        self._handle, self._origin = handle, origin
        self._isolated: tuple[T, ...] = tuple(handle.isolated())
        self._families = tuple(Family(each, tuple(free)) for each, free in handle.families())
        self._assumptions = tuple(handle.assumptions())
        self._is_exhaustive = handle.is_exhaustive()

    @cached_property
    def _handle(self) -> SolutionsHandle:
        """A pickle holds the solutions, but to choose among them the problem is solved again."""
        solved: Solutions[T] = self._origin()
        return solved._handle

    def __getstate__(self) -> dict[str, Any]:
        return {name: value for name, value in vars(self).items() if name != "_handle"}

    @property
    def isolated(self) -> tuple[T, ...]:
        """Those that were found one by one: all, if they are finitely many."""
        return self._isolated

    @property
    def families(self) -> tuple[Family[T], ...]:
        """The linear families among them."""
        return self._families

    @property
    def assumptions(self) -> tuple[Ex, ...]:
        """For symbolic data, what was taken to be positive, such as discriminants."""
        return self._assumptions

    def nonzero_values(self) -> list[Ex]:
        """For symbolic data, what was taken not to be zero. Where it is, nothing is said."""
        return self._handle.nonzero_values()

    def hypotheses_of(self, index: int) -> Hypotheses:
        """What the isolated solution with this index rests on."""
        return self._handle.hypotheses_of(range(len(self._isolated))[index])

    def is_empty(self) -> bool:
        """Whether there is no solution."""
        return not self._isolated and not self.is_infinite()

    def is_infinite(self) -> bool:
        """Whether there are infinitely many."""
        return bool(self._families) or not self._is_exhaustive

    def is_exhaustive(self) -> bool:
        """Whether each is isolated or in a family. An infinite set that is curved is not listed."""
        return self._is_exhaustive

    def finite(self) -> tuple[T, ...] | None:
        """All of them, or `None` if there are infinitely many."""
        return None if self.is_infinite() else self._isolated

    def unique(self) -> T:
        """The only solution."""
        if len(self) != 1:
            count = f"are {len(self)} solutions, not one" if self else "is no solution"
            raise UndefinedError(f"there {count}")
        return self[0]

    def smallest(self) -> T:
        """The cycle of least radius."""
        return cast("T", self._handle.smallest())

    def largest(self) -> T:
        """The cycle of greatest radius, or a flat one."""
        return cast("T", self._handle.largest())

    def nearest(self, point: VectorLike) -> T:
        """The point that is nearest to a given one, or the cycle that passes nearest."""
        return cast("T", self._handle.nearest(point))

    def nearest_center(self, point: VectorLike) -> T:
        """The cycle whose centre is nearest to a point."""
        return cast("T", self._handle.nearest_center(point))

    def other_than(self, point: VectorLike) -> Solutions[T]:
        """The points without this one."""
        point = Vector(point)
        return Solutions(
            self._handle.other_than(point), _calls.record(self, "other_than", (point,))
        )

    def choose_at(self, values: Replacements, choose: Callable[[Solutions[T]], Any]) -> T:
        """The symbolic solution that turns, at these values, into the one that `choose` returns.

        `choose` gets the solutions with the values put in, as far as they are real there.

        >>> r = Symbol.positive("r")
        >>> Cycle2D.circle((0, 0), r).roots_u(0).choose_at({r: 1}, max) == r
        True
        """
        pairs = self._handle.pairs_of(values)
        return cast("T", self._handle.turning_into(pairs, choose(self._at(pairs))))

    def _at(self, pairs: list[tuple[Symbol, Ex]]) -> Solutions[T]:
        return Solutions(self._handle.at(pairs), _calls.record(self, "_at", (pairs,)))

    def _all(self) -> tuple[T, ...]:
        if self.is_infinite():
            raise UndefinedError("there are infinitely many solutions: see their `families`")
        return self._isolated

    def __len__(self) -> int:
        return len(self._all())

    def __iter__(self) -> Iterator[T]:
        return iter(self._all())

    @overload
    def __getitem__(self, index: int) -> T: ...
    @overload
    def __getitem__(self, index: slice) -> tuple[T, ...]: ...
    def __getitem__(self, index: int | slice) -> T | tuple[T, ...]:
        return self._all()[index]

    def __bool__(self) -> bool:
        return not self.is_empty()

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Solutions):
            return NotImplemented
        return self._listing() == other._listing()

    def __hash__(self) -> int:
        # A solution of `lsolve` is a list, which has no hash.
        return hash((len(self._isolated), self._assumptions))

    def _listing(self) -> tuple[object, ...]:
        return self._isolated, self._families, self._assumptions, self._is_exhaustive

    def __repr__(self) -> str:
        parts = [repr(each) for each in (*self._isolated, *self._families)]
        if not self._is_exhaustive:
            parts.append("infinitely many that are not listed")
        assumed = ", ".join(f"{value} > 0" for value in self._assumptions)
        return f"<Solutions [{', '.join(parts)}]{f' if {assumed}' if assumed else ''}>"

    def _repr_latex_(self) -> str:
        rows = [_latex(solution) for solution in self._isolated]
        for family in self._families:
            parameters = ", ".join(map(_latex, family.parameters))
            rows.append(rf"{_latex(family.member)} \quad \text{{for all }} {parameters}")
        if not self._is_exhaustive:
            rows.append(r"\text{infinitely many that are not listed}")
        return listed_latex(rows + [rf"\text{{if }} {_latex(x)} > 0" for x in self._assumptions])


def _latex(value: Any) -> str:
    return str((Vector(value) if isinstance(value, list) else value).to_latex())
