"""The `with` blocks that hold for the calls inside them: time limits and hypotheses.

They are kept in a context variable, so each thread and each task of asyncio has its own.
"""

from __future__ import annotations

import math
import time
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

from sfscc._errors import InvalidInputError

if TYPE_CHECKING:
    from collections.abc import Iterator

    from sfscc._core import Hypotheses


@dataclass(frozen=True)
class Scope:
    """All that the enclosing blocks say."""

    outer: Scope | None = None
    deadline: float = math.inf
    seconds: float = math.inf
    """The limit that the user gave for that deadline."""
    hypotheses: Hypotheses | None = None

    def terms(self) -> tuple[float, float, Hypotheses | None]:
        """The seconds that are left, their limit, and the hypotheses."""
        return max(0.0, self.deadline - time.monotonic()), self.seconds, self.hypotheses


_INNERMOST: ContextVar[Scope | None] = ContextVar("sfscc", default=None)
innermost = _INNERMOST.get


def _inner() -> Scope:
    outer = innermost()
    return replace(outer or Scope(), outer=outer)


def hypotheses() -> Hypotheses | None:
    """All that are in force."""
    scope = innermost()
    return scope.hypotheses if scope else None


def assume(more: Hypotheses) -> None:
    """Enters a block with more hypotheses."""
    earlier = hypotheses()
    _INNERMOST.set(replace(_inner(), hypotheses=more if earlier is None else earlier & more))


def leave() -> None:
    """Leaves the innermost block."""
    scope = innermost()
    _INNERMOST.set(scope.outer if scope else None)


@contextmanager
def assuming_only(only: Hypotheses | None) -> Iterator[None]:
    """A block in which these hypotheses hold, and those of the outer blocks do not."""
    with _entered(replace(_inner(), hypotheses=only)):
        yield


@contextmanager
def _entered(scope: Scope) -> Iterator[None]:
    _INNERMOST.set(scope)
    try:
        yield
    finally:
        _INNERMOST.set(scope.outer)


def checked_seconds(seconds: float) -> float:
    """A time limit as a float."""
    if math.isnan(seconds) or seconds < 0:
        raise InvalidInputError(f"a time limit is a number of seconds from 0 up, not {seconds!r}")
    return float(seconds)


@contextmanager
def time_limit(seconds: float) -> Iterator[None]:
    """Limits the time of a `with` block. Once it is up, each call of sfscc raises `TimeLimitError`.

    That is a `TimeoutError`. The limit stops a call that is running, but not your own code. Blocks
    nest, and each belongs to its own thread or task.

    >>> try:
    ...     with time_limit(0.05):
    ...         Ex("x^1260 - y^1260 + x*y").factor().series(Symbol("x"), 1, 999)
    ... except TimeoutError as error:
    ...     print(error)
    the work was stopped at its time limit of 0.05 s
    """
    seconds, scope = checked_seconds(seconds), _inner()
    deadline = time.monotonic() + seconds
    if deadline < scope.deadline:
        scope = replace(scope, deadline=deadline, seconds=seconds)
    with _entered(scope):
        yield
