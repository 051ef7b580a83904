"""To SymPy and back."""

import cmath

import pytest
import sympy

import sfscc
from sfscc import Cycle2D, Domain, Equation, Ex, Matrix, Symbol, Vector, Verdict

x, y = sympy.symbols("x y", real=True)
z = sympy.Symbol("z")


@pytest.mark.parametrize("domain", Domain)
@pytest.mark.parametrize("name", ["x", "sigma", "E", "lambda", "a b'", "import os"])
def test_a_symbol_keeps_its_name_and_domain(name, domain):
    symbol = Symbol(name, domain)
    assert sympy.sympify(symbol).name == name
    assert Ex(sympy.sympify(symbol)) == symbol


def test_domains_have_their_meaning_on_both_sides():
    r = sympy.Symbol("r", positive=True)
    assert [Ex(s).as_symbol().domain.value for s in (x, r, z)] == ["real", "positive", "complex"]
    assert Ex(z).to_sympy() == z
    assert sympy.sqrt(Symbol.positive("r").to_sympy() ** 2) == r
    assert sympy.sqrt(Symbol("x").to_sympy() ** 2) == abs(x)


@pytest.mark.parametrize(
    "assumption", ["integer", "negative", "nonnegative", "nonzero", "imaginary"]
)
def test_a_symbol_that_fits_no_domain_is_refused(assumption):
    with pytest.raises(ValueError, match="fit no domain"):
        Ex(sympy.Symbol("n", **{assumption: True}))


def test_different_symbols_never_become_one():
    assert Ex(sympy.Dummy("t") - sympy.Dummy("t")).is_zero() is Verdict.FALSE
    assert Ex(x - sympy.Symbol("x")).is_zero() is Verdict.FALSE
    with pytest.raises(ValueError, match="would be one symbol"):
        Ex(sympy.Symbol("σ") - sympy.Symbol("sigma"))
    with pytest.raises(ValueError, match="named vectors"):
        Vector.named("p").dot(Vector.named("q")).to_sympy()


ONE_ARGUMENT = """exp log sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh Abs re im arg
conjugate sign cot sec csc coth sech csch acot asec acsc acoth asech acsch sqrt cbrt"""
FORMULAS = [getattr(sympy, name)(t) for name in ONE_ARGUMENT.split() for t in (x, z)]
FORMULAS += [sympy.atan2(y, x), sympy.Max(x, y, 1), sympy.Min(x, y), z**x, sympy.E**x * sympy.pi]
FORMULAS += [sympy.Heaviside(x - 2, h) for h in (0, sympy.S.Half, 1)]
FORMULAS += [sympy.GoldenRatio, sympy.log(x, 3, evaluate=False), sympy.sqrt(1 / z)]


@pytest.mark.parametrize("formula", FORMULAS, ids=str)
def test_a_formula_keeps_its_value_both_ways(formula):
    half = sympy.S.Half
    for values in (
        {x: 2, y: -3, z: half - sympy.I},
        {x: -half, y: half, z: -3},
        {x: -4, y: -1, z: 2},
    ):
        meant = complex(formula.subs(values))
        assert cmath.isclose(complex(Ex(formula).subs(values)), meant, abs_tol=1e-12)
        assert cmath.isclose(complex(Ex(formula).to_sympy().subs(values)), meant, abs_tol=1e-12)


def test_chi_is_one_at_zero():
    chi = sfscc.chi(x).to_sympy()
    assert [chi.subs(x, value) for value in (-2, 0, 2)] == [-1, 1, 1]
    assert Ex(chi).equals(sfscc.chi(x))


def test_numbers():
    assert Ex(sympy.Float(0.1)) == Ex(0.1)
    assert Ex(sympy.Float(0.1 + 0.2)) == Ex(0.1 + 0.2)
    assert Ex(sympy.Float("0.1", 40)) == Ex(0.1)
    assert Ex(sympy.Rational(10**5000, 3)).to_sympy() == sympy.Rational(10**5000, 3)


@pytest.mark.parametrize(
    "foreign",
    [
        sympy.oo,
        sympy.nan,
        sympy.gamma(x),
        sympy.Function("sin")(x),
        sympy.Integral(x, x),
        sympy.IndexedBase("a")[1],
    ],
    ids=str,
)
def test_what_we_lack_is_named(foreign):
    with pytest.raises(ValueError, match="nothing for SymPy's"):
        Ex(foreign)


def test_equations_matrices_and_points():
    equation = Equation.parse("x^2 = y")
    assert sympy.solve(equation.to_sympy(), y) == [x**2]
    assert sfscc.lsolve(sympy.Eq(2 * x, y), x).unique() == [Ex(y / 2)]
    matrix = sympy.Matrix([[1, x], [y, 2]])
    assert Matrix(matrix).det().to_sympy() == matrix.det()
    assert sympy.sympify(Matrix(matrix)) == matrix
    assert Cycle2D.circle(sympy.Point(1, x), 1).center().to_sympy() == sympy.Matrix([1, x])
    assert Ex(1 / x).limit(x, sympy.oo) == 0


def test_nothing_is_imported_until_it_is_needed(python):
    python("""
        import sys, sfscc
        assert sfscc.Matrix([[0.5]]).det() == 0.5
        assert not {"sympy", "numpy", "typing_extensions"} & set(sys.modules)
    """)
