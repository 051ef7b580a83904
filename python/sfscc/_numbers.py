"""`Ex` among the numbers of Python and NumPy."""

from __future__ import annotations

import decimal
import math
import numbers
from fractions import Fraction
from typing import Any

from sfscc import _sympy
from sfscc._core import Ex
from sfscc._errors import InvalidInputError, UndecidedError
from sfscc._functions import I
from sfscc._tree import Branch, Tree

# The digits to which a constant is first rounded, on the way to its integer part.
_FIRST_DIGITS = 20


def exact(value: Any) -> Ex:
    """Any number as an `Ex`. An inexact one is taken as the decimal that it prints as."""
    if _sympy.is_sympy(value):
        return _sympy.expression(value)
    if isinstance(value, bool):
        raise TypeError("expected a number or an expression, not bool")
    if isinstance(value, numbers.Rational):
        return Ex(int(value.numerator)) / int(value.denominator)
    if isinstance(value, decimal.Decimal | numbers.Real):
        text = str(value).lower()
        if "nan" in text or "inf" in text:
            raise InvalidInputError(f"{value} is not a finite number")
        return Ex.parse(text)
    if isinstance(value, numbers.Complex):
        return exact(value.real) + I * exact(value.imag)
    if (
        getattr(value, "shape", None) == ()
        and hasattr(value, "__array__")
        and value[()] is not value
    ):
        # An array of NumPy without axes holds one scalar.
        return Ex(value[()])
    raise TypeError(f"expected a number or an expression, not {type(value).__name__}")


def infinity_sign(value: Any) -> int:
    """1 or -1 for the infinities of Python and SymPy, and 0 for anything else."""
    return 1 if value == math.inf else -1 if value == -math.inf else 0


def is_equal(x: Ex, other: Any) -> Any:
    """Whether `x` is written as this number.

    Here a float counts with its binary value, as it does for a `Fraction`. Otherwise 1/10 would
    equal two numbers with different hashes.
    """
    if not isinstance(other, numbers.Number) or _sympy.is_sympy(other):
        return NotImplemented
    number = _as_number(x)
    if isinstance(other, numbers.Integral):
        other = int(other)
    return number is not None and bool(number == other)


def hash_of(x: Ex) -> int | None:
    """The hash of the number that is equal to `x`, if there is one."""
    number = _as_number(x)
    return None if number is None else hash(number)


def _as_number(x: Ex) -> Fraction | complex | None:
    """The number of Python that `x` is written as."""
    if not x.is_constant():
        return None
    tree = x.to_tree()
    if isinstance(tree, Fraction):
        return tree
    real, imaginary = Fraction(0), Fraction(0)
    for term in tree.arguments if isinstance(tree, Tree) and tree.head == "sum" else [tree]:
        if isinstance(term, Fraction):
            real = term
        elif (factor := _factor_of_i(term)) is not None:
            imaginary = factor
        else:
            return None
    try:
        number = complex(real, imaginary)
    except OverflowError:
        return None
    is_exact = Fraction(number.real) == real and Fraction(number.imag) == imaginary
    return number if is_exact else None


def _factor_of_i(term: Branch) -> Fraction | None:
    match term:
        case Tree("i", _):
            return Fraction(1)
        case Tree("product", (Fraction() as factor, Tree("i", _))):
            return factor
    return None


def integer_ratio(x: Ex) -> tuple[int, int]:
    """The numerator and the denominator of a rational value."""
    tree = x.normal().to_tree()
    if not isinstance(tree, Fraction):
        raise InvalidInputError(f"{x} is not known to be a rational number")
    return tree.as_integer_ratio()


def floor(x: Ex) -> int:
    """The greatest integer that is not above a real constant. Exact comparisons confirm it."""
    if not x.is_constant():
        raise InvalidInputError(f"{x} is not a constant, so it has no integer part")
    if x.is_rational():
        return math.floor(Fraction(*integer_ratio(x)))
    if not x.imag_part().is_zero():
        raise InvalidInputError(f"{x} is not real, so it has no integer part")
    digits = _FIRST_DIGITS
    while abs(_approximated(x, digits)) >= 10 ** (digits - 1):
        digits *= 2
    nearest = round(_approximated(x, digits))
    try:
        return nearest if x >= nearest else nearest - 1
    except UndecidedError:
        raise UndecidedError(f"cannot tell on which side of an integer {x} lies") from None


def _approximated(x: Ex, digits: int) -> Fraction:
    return Fraction(*integer_ratio(x.real_part().evalf(digits).to_exact()))


def rounded(x: Ex, digits: int | None) -> int | Ex:
    """The nearest integer or decimal to a real constant. A tie goes to the even one."""
    if digits is not None:
        unit = Ex(10) ** -digits
        return rounded(x / unit, None) * unit
    shifted = x + Fraction(1, 2)
    nearest = floor(shifted)
    return nearest - 1 if nearest % 2 and shifted.equals(nearest) else nearest


def trunc(x: Ex) -> int:
    """The integer part of a real constant, towards zero."""
    below = floor(x)
    return below if below >= 0 else -floor(-x)


def formatted(x: Any, specification: str) -> str:
    """The text for `format`."""
    is_for_floats = specification.endswith(tuple("eEfFgG%"))
    return format(float(x) if is_for_floats else str(x), specification)
