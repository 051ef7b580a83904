"""Symbols, constants and elementary functions, as one writes them in SymPy."""

from __future__ import annotations

import re
from typing import TYPE_CHECKING, Any

from sfscc._core import Ex, Symbol
from sfscc._enums import Domain
from sfscc._errors import InvalidInputError

if TYPE_CHECKING:
    from collections.abc import Iterable

    from sfscc._types import ExLike

pi: Ex = Ex.pi()
"""The number π."""
I: Ex = Ex.i()
"""The imaginary unit."""


def symbols(names: str | Iterable[str], domain: Domain | str = Domain.REAL) -> Any:
    """Several symbols of one domain, as a tuple.

    In text the names stand between spaces or commas, and `x1:4` means `x1 x2 x3`. Text that is just
    one name gives that symbol alone.

    >>> symbols("a b x1:3")
    (a, b, x1, x2)
    >>> symbols("r", domain="positive").domain
    Domain.POSITIVE
    """
    if not isinstance(names, str):
        return tuple(Symbol(name, domain) for name in names)
    words = names.replace(",", " ").split()
    if not words:
        raise InvalidInputError("no name of a symbol is given")
    listed = [name for word in words for name in _spelled_out(word)]
    return Symbol(listed[0], domain) if listed == [names.strip()] else symbols(listed, domain)


def _spelled_out(word: str) -> list[str]:
    if ":" not in word:
        return [word]
    found = re.fullmatch(r"([^:]*[^:\d])(\d{0,6}):(\d{1,6})", word)
    if not found:
        raise InvalidInputError(f"{word!r} is no range of names, such as x1:4 or x:3")
    return [f"{found[1]}{i}" for i in range(int(found[2] or 0), int(found[3]))]


def sqrt(x: ExLike) -> Ex:
    """The principal square root.

    >>> sqrt(8), sqrt(-4)
    (2*sqrt(2), 2*I)
    """
    return Ex(x).sqrt()


def chi(x: ExLike) -> Ex:
    """1 where `x` is positive or zero, and -1 where it is negative."""
    return Ex(x).chi()


def exp(x: ExLike) -> Ex:
    """The exponential."""
    return Ex(x).exp()


def log(x: ExLike) -> Ex:
    """The principal natural logarithm."""
    return Ex(x).log()


def sin(x: ExLike) -> Ex:
    """The sine."""
    return Ex(x).sin()


def cos(x: ExLike) -> Ex:
    """The cosine."""
    return Ex(x).cos()


def tan(x: ExLike) -> Ex:
    """The tangent."""
    return Ex(x).tan()


def asin(x: ExLike) -> Ex:
    """The principal inverse sine."""
    return Ex(x).asin()


def acos(x: ExLike) -> Ex:
    """The principal inverse cosine."""
    return Ex(x).acos()


def atan(x: ExLike) -> Ex:
    """The principal inverse tangent."""
    return Ex(x).atan()


def sinh(x: ExLike) -> Ex:
    """The hyperbolic sine."""
    return Ex(x).sinh()


def cosh(x: ExLike) -> Ex:
    """The hyperbolic cosine."""
    return Ex(x).cosh()


def tanh(x: ExLike) -> Ex:
    """The hyperbolic tangent."""
    return Ex(x).tanh()


def asinh(x: ExLike) -> Ex:
    """The principal inverse hyperbolic sine."""
    return Ex(x).asinh()


def acosh(x: ExLike) -> Ex:
    """The principal inverse hyperbolic cosine."""
    return Ex(x).acosh()


def atanh(x: ExLike) -> Ex:
    """The principal inverse hyperbolic tangent."""
    return Ex(x).atanh()


def conjugate(x: ExLike) -> Ex:
    """The complex conjugate."""
    return Ex(x).conjugate()


def real_part(x: ExLike) -> Ex:
    """The real part."""
    return Ex(x).real_part()


def imag_part(x: ExLike) -> Ex:
    """The imaginary part."""
    return Ex(x).imag_part()
