"""How values without a stored form are made again from a pickle.

Pickles refer to these names, so they never change.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any

from sfscc import _scopes
from sfscc._core import Clifford, Ex, Hypotheses, Matrix


@dataclass(frozen=True, repr=False)
class Call:
    """The call `owner.method(*arguments)`, under the hypotheses that it was made under."""

    owner: Any
    method: str
    arguments: tuple[Any, ...]
    hypotheses: Hypotheses | None

    def __call__(self) -> Any:
        with _scopes.assuming_only(self.hypotheses):
            return getattr(self.owner, self.method)(*self.arguments)

    def __repr__(self) -> str:
        owner = getattr(self.owner, "__name__", None) or repr(self.owner)
        return f"{owner}.{self.method}({', '.join(map(repr, self.arguments))})"

    def __reduce__(self) -> tuple[Any, ...]:
        return Call, (self.owner, self.method, self.arguments, self.hypotheses)


def record(owner: Any, method: str, arguments: tuple[Any, ...] | None) -> Call:
    """A call that is being made now."""
    return Call(owner, method, arguments or (), _scopes.hypotheses())


def repaint(blank: Call, calls: list[tuple[str, Any, dict[str, Any] | None]]) -> Any:
    """A picture, from how it began and the calls that followed."""
    picture = blank()
    for method, arguments, keywords in calls:
        getattr(picture, method)(*(arguments or ()), **(keywords or {}))
    return picture


def clifford_of(form: Matrix | None, terms: list[tuple[list[int], Ex]]) -> Clifford:
    """A Clifford number, from its form and its terms."""
    with _scopes.assuming_only(None):
        if form is None:
            return Clifford(terms[0][1] if terms else 0)
        # This zero belongs to the algebra, and so does a scalar that is added to it.
        total = Clifford.vector(form, [0] * len(form))
        for indices, coefficient in terms:
            units = [Clifford.unit(form, index) for index in indices]
            total += math.prod(units, start=Clifford(coefficient))
        return total
