"""An expression as it is written."""

from __future__ import annotations

from fractions import Fraction
from typing import NamedTuple, TypeAlias

from sfscc._core import Symbol

# Python refuses to read much longer digits at once, and 640 is the lowest that it can be set to.
_MOST_DIGITS = 600


class Tree(NamedTuple):
    """A part of an expression, from `Ex.to_tree`. A leaf is a `Fraction` or a `Symbol` instead.

    The head is "sum", "product", "power", "pi", "i", or the name of a function. There is no
    difference, quotient or root.

    >>> head, (base, exponent) = sqrt(Symbol("x")).to_tree()
    >>> head, base, exponent
    ('power', x, Fraction(1, 2))
    """

    head: str
    arguments: tuple[Branch, ...]


Branch: TypeAlias = Tree | Fraction | Symbol


def rational(numerator: str, denominator: str) -> Fraction:
    """The fraction with these decimal digits, however many."""
    sign = -1 if numerator.startswith("-") else 1
    return Fraction(sign * _natural(numerator.lstrip("-")), _natural(denominator))


def _natural(digits: str) -> int:
    if len(digits) <= _MOST_DIGITS:
        return int(digits)
    low = len(digits) // 2
    shift: int = 10**low
    return _natural(digits[:-low]) * shift + _natural(digits[-low:])
