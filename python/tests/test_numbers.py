"""`Ex` among the numbers of Python and NumPy."""

import itertools
import math
import random
from decimal import Decimal
from fractions import Fraction

import numpy as np
import pytest

import sfscc
from sfscc import Cycle2D, Ex, I, Matrix, Point, Symbol, Vector, pi, sqrt, symbols

x, y = symbols("x y")


@pytest.mark.parametrize("bits", [0, 1, 30, 31, 32, 61, 62, 63, 64, 127, 128, 129, 1000, 100_000])
@pytest.mark.parametrize("sign", [1, -1])
def test_an_integer_of_any_size_crosses_both_ways(bits, sign):
    for n in (sign * 2**bits, sign * (2**bits - 1), sign * random.Random(bits).getrandbits(bits)):
        assert int(Ex(n)) == n
        assert Ex(n) + 1 == n + 1
        assert hash(Ex(n)) == hash(n)
    assert Ex(sign * 2**bits) == sign * Ex(2) ** bits


@pytest.mark.parametrize(
    ("given", "meant"),
    [
        (0.1, Fraction(1, 10)),
        (-1e-7, Fraction(-1, 10**7)),
        (1e22, 10**22),
        (Decimal("1.10"), Fraction(11, 10)),
        (Decimal("-2.5E+30"), -25 * 10**29),
        (
            Decimal("0.1234567890123456789012345678901"),
            Fraction(1234567890123456789012345678901, 10**31),
        ),
        (Fraction(-(10**30), 7), Fraction(-(10**30), 7)),
        (np.int8(-3), -3),
        (np.uint64(2**64 - 1), 2**64 - 1),
        (np.float64(0.1), Fraction(1, 10)),
        (np.float32(0.1), Fraction(1, 10)),
        (np.float16(0.1), Fraction(1, 10)),
        (np.array(0.1), Fraction(1, 10)),
        (sfscc.Sign.NEGATIVE, -1),
    ],
)
def test_a_number_means_the_decimal_that_it_prints_as(given, meant):
    assert Ex(given).as_integer_ratio() == meant.as_integer_ratio()
    assert x + given == x + meant


def test_a_complex_number_has_exact_parts():
    assert Ex(0.1 + 2j) == Ex(np.complex64(0.1 + 2j)) == Fraction(1, 10) + 2 * I
    assert complex(sqrt(-4) + 0.5) == 0.5 + 2j


@pytest.mark.parametrize(
    "bad",
    [math.nan, math.inf, Decimal("NaN"), Decimal("-Infinity"), np.float32("inf"), 1j * math.inf],
)
def test_what_is_not_finite_is_a_value_error_also_as_an_operand(bad):
    with pytest.raises(ValueError, match="finite"):
        Ex(bad)
    with pytest.raises(ValueError, match="finite"):
        x + bad


@pytest.mark.parametrize("bad", [None, True, np.True_, [1], b"1", object(), sqrt(2).evalf()])
def test_what_is_no_number_is_a_type_error(bad):
    with pytest.raises(TypeError, match="expected a number"):
        Ex(bad)


def test_text_is_no_operand():
    with pytest.raises(TypeError):
        x + "y"
    assert x != "x"


def test_a_huge_number_is_refused_before_it_is_made():
    for huge in (
        lambda: Ex(Decimal("1e999999999")),
        lambda: Ex(1 << 5_000_000),
        lambda: Ex(9) ** 9**9,
    ):
        with pytest.raises(OverflowError, match="limit"):
            huge()


def test_equal_values_have_equal_hashes():
    numbers = [0, -1, 1, 2**61 - 1, 2**70, 0.5, 0.1, 1e22, 1e23, Fraction(1, 10), Decimal("0.1")]
    numbers += [1j, -2j, 0.5 + 0.25j, 0.1j, 1 + 0j, np.int32(1), np.float32(0.5), np.float32(0.1)]
    values = [*numbers, *map(Ex, numbers), x, x + 0, sqrt(2), sqrt(8) / 2, pi, Ex(10**400) * I]
    values += [(0.5, 1), (0.1, 1), Vector((0.5, 1)), Vector((0.1, 1)), Point((0.5, 1))]
    values += [Point.infinity(), Vector.named("p")]
    for a, b in itertools.product(values, repeat=2):
        # NumPy would compare its scalar with each component.
        if isinstance(a, Ex) or (isinstance(a, Vector | Point) and not isinstance(b, np.generic)):
            assert (a == b) is not (a != b)
            assert a != b or hash(a) == hash(b), (a, b)
    assert {1: "one", 0.5: "half", 1j: "i"}.items() >= {
        Ex(1): "one",
        Ex(0.5): "half",
        I: "i",
    }.items()
    assert Point((0.5, 1)) == Vector((0.5, 1)) == (0.5, 1) == Point((0.5, 1))
    # The float is not a tenth, as for Fraction.
    assert Ex(0.1) != 0.1


@pytest.mark.parametrize(
    ("value", "floor", "ceiling", "truncated"),
    [
        (Ex("-7/2"), -4, -3, -3),
        (sqrt(2), 1, 2, 1),
        (-pi, -4, -3, -3),
        ((1 + sqrt(2)) ** 2 - 2 * sqrt(2), 3, 3, 3),
        (sqrt(10**100 - 1), 10**50 - 1, 10**50, 10**50 - 1),
        (sqrt(10**100 + 1), 10**50, 10**50 + 1, 10**50),
    ],
)
def test_integer_parts_are_exact(value, floor, ceiling, truncated):
    assert (math.floor(value), math.ceil(value), int(value)) == (floor, ceiling, truncated)


def test_rounding_is_that_of_fractions():
    for n, digits in itertools.product(range(-30, 30), (None, 1, -1)):
        assert round(Ex(n) / 4, digits) == round(Fraction(n, 4), digits)
    assert round(pi, 30) == Fraction("3.141592653589793238462643383280")


@pytest.mark.parametrize("convert", [int, float, math.floor, Ex.as_integer_ratio])
@pytest.mark.parametrize("value", [x, I])
def test_only_a_real_constant_is_a_real_number(convert, value):
    with pytest.raises(sfscc.Error):
        convert(value)


def test_order_is_decided_or_refused():
    r = Symbol.positive("r")
    assert sorted([pi, sqrt(10), Ex(3), Ex("22/7")]) == [3, pi, Fraction(22, 7), sqrt(10)]
    assert r + 1 > 1 >= Ex(1) >= 0.5
    assert not r < 0
    for undecided in (lambda: x > 0, lambda: x <= y, lambda: 1 + I > I):
        with pytest.raises(sfscc.UndecidedError, match="cannot tell whether"):
            undecided()


def test_an_expression_is_false_if_it_is_zero():
    assert not (x + 1) ** 2 - x**2 - 2 * x - 1
    assert x


def test_operators_work_from_both_sides():
    assert [2 + x, 2 - x, 2 * x, 2 / x, 2**x, -x, +x, abs(x)] == list(
        map(Ex, ["x + 2", "2 - x", "2*x", "2/x", "2^x", "-x", "x", "abs(x)"])
    )
    assert Fraction(1, 2) * x == Decimal("0.5") * x == np.float64(0.5) * x == x / 2
    assert Ex.sum(x**i for i in range(3)) == 1 + x + x**2
    assert Ex.product([x, 2, y]) == 2 * x * y


def test_formats():
    assert f"{pi:.3f} {x + 1:>7} {sqrt(2)}" == "3.142   x + 1 sqrt(2)"
    assert float(pi.evalf(3)) == 3.14
    r = Symbol.positive("r")
    assert f"{r}; {r:#}; {Vector([r]):#}" == "r where r: positive; r; [r]"


def test_arrays_are_vectors_and_matrices():
    circle = Cycle2D.circle(np.array([0.1, 2], dtype=np.float32), np.int64(3))
    assert circle.center() == (Fraction(1, 10), 2)
    assert np.array(circle.center(), dtype=float).tolist() == [0.1, 2.0]
    matrix = Matrix(np.arange(4).reshape(2, 2))
    assert np.array(matrix.inverse(), dtype=float).tolist() == [[-1.5, 0.5], [1.0, 0.0]]
    assert np.float64(2) * Vector([1, x]) == (2, 2 * x)
    assert np.array([1, 2]) + Vector([1, x]) == (2, x + 2)
    assert (np.array([x, y]) @ np.array([2, 3]), list(np.array([1, 2]) * x)) == (
        2 * x + 3 * y,
        [x, 2 * x],
    )


def test_names_of_symbols():
    assert symbols("a, b") == symbols(["a", "b"]) == (Symbol("a"), Symbol("b"))
    assert symbols("a") == Symbol("a")
    assert symbols("a,") == (Symbol("a"),)
    assert symbols("a:2", "complex") == (Symbol.complex("a0"), Symbol.complex("a1"))
    for bad in (lambda: symbols(""), lambda: symbols("a:z"), lambda: symbols("a", "whole")):
        with pytest.raises(sfscc.InvalidInputError):
            bad()
