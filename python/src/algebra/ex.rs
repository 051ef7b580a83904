//! `Ex`: its arithmetic, its forms and its questions.

use pyo3::exceptions::PyTypeError;
use sfscc::Sign;

use super::{Decimal, Equation, Symbol};
use crate::binding::prelude::*;

/// An exact expression: a number of any size, a symbol, or a formula.
///
/// It is made from an `int`, a `Fraction`, a `Decimal`, a `complex`, a scalar of NumPy, an
/// expression of SymPy, or text. A `float` is taken as the decimal that it prints as. All of these
/// will do wherever an `Ex` is expected.
///
/// `==` compares expressions as they are written. `equals` states a claim about their values.
///
/// >>> x, y = symbols("x y")
/// >>> ((x**2 - y**2) / (x + y)).normal()
/// x - y
/// >>> Ex(0.1) + Fraction(1, 5)
/// 3/10
/// >>> Ex("sqrt(8)") > 2
/// True
/// >>> (x + y) ** 2 == x**2 + 2 * x * y + y**2
/// False
/// >>> ((x + y) ** 2).equals(x**2 + 2 * x * y + y**2).holds()
/// Verdict.TRUE
#[pyclass(module = "sfscc", frozen, subclass)]
#[derive(Clone)]
pub struct Ex(pub sfscc::Ex);

wraps!(Ex);
printable!(Ex without repr);
parsable!(Ex);
storable!(Ex);
sympy_twin!(Ex);
substitutable!(Ex -> Ex);

#[pymethods]
impl Ex {
    #[new]
    #[pyo3(signature = (value, /))]
    fn new(value: Self) -> Self {
        value
    }

    fn __repr__(&self) -> PyResult<String> {
        self.__str__()
    }

    /// The number π. It is also `sfscc.pi`.
    #[staticmethod]
    fn pi() -> PyResult<Self> {
        run_plainly(sfscc::Ex::pi)
    }

    /// The imaginary unit. It is also `sfscc.I`.
    #[staticmethod]
    fn i() -> PyResult<Self> {
        run_plainly(sfscc::Ex::i)
    }

    /// The sum of many terms. Adding them one at a time, as Python's `sum` does, takes quadratic time.
    #[staticmethod]
    fn sum(terms: Many<Self>) -> PyResult<Self> {
        run(|| terms.pass().into_iter().sum::<sfscc::Ex>())
    }

    /// The product of many factors.
    #[staticmethod]
    fn product(factors: Many<Self>) -> PyResult<Self> {
        run(|| factors.pass().into_iter().product::<sfscc::Ex>())
    }

    fn __pow__(&self, other: Operand<Self>, modulus: Option<Py<PyAny>>) -> PyResult<Self> {
        power(self, &other.0?, modulus)
    }

    fn __rpow__(&self, other: Operand<Self>, modulus: Option<Py<PyAny>>) -> PyResult<Self> {
        power(&other.0?, self, modulus)
    }

    /// Whether it is not zero, as for any number. It raises `UndecidedError` if that is not known.
    fn __bool__(&self, py: Python<'_>) -> PyResult<bool> {
        Ok(!self.is_zero()?.into_pyobject(py)?.is_truthy()?)
    }
}

fn power(base: &Ex, exponent: &Ex, modulus: Option<Py<PyAny>>) -> PyResult<Ex> {
    if modulus.is_some() {
        return Err(PyTypeError::new_err("a power of an expression takes no modulus"));
    }
    let is_product: bool = run_plainly(|| exponent.0.to_i64().is_some_and(|n| n > 0))?;
    let power = || base.0.pow(&exponent.0);
    if is_product { run_plainly(power) } else { run(power) }
}

operators! { Ex by run_plainly:
    __add__(x, other: Ex) -> Ex = x + other;
    __radd__(x, other: Ex) -> Ex = other + x;
    __sub__(x, other: Ex) -> Ex = x - other;
    __rsub__(x, other: Ex) -> Ex = other - x;
    __mul__(x, other: Ex) -> Ex = x * other;
    __rmul__(x, other: Ex) -> Ex = other * x;
    __neg__(x) -> Ex = -x;
    __pos__(x) -> Ex = x;
    __abs__(x) -> Ex = x.abs();
}

operators! { Ex by run:
    __truediv__(x, other: Ex) -> Ex = x / other;
    __rtruediv__(x, other: Ex) -> Ex = other / x;
}

methods! { Ex:
    /// The principal square root. That of a negative number is `I` times a positive one.
    sqrt() -> Ex;
    /// The absolute value.
    abs() -> Ex;
    /// 1 where the value is positive or zero, and -1 where it is negative.
    chi() -> Ex;
    /// The exponential.
    exp() -> Ex;
    /// The principal natural logarithm.
    log() -> Ex;
    /// The sine.
    sin() -> Ex;
    /// The cosine.
    cos() -> Ex;
    /// The tangent.
    tan() -> Ex;
    /// The principal inverse sine.
    asin() -> Ex;
    /// The principal inverse cosine.
    acos() -> Ex;
    /// The principal inverse tangent.
    atan() -> Ex;
    /// The hyperbolic sine.
    sinh() -> Ex;
    /// The hyperbolic cosine.
    cosh() -> Ex;
    /// The hyperbolic tangent.
    tanh() -> Ex;
    /// The principal inverse hyperbolic sine.
    asinh() -> Ex;
    /// The principal inverse hyperbolic cosine.
    acosh() -> Ex;
    /// The principal inverse hyperbolic tangent.
    atanh() -> Ex;
    /// The complex conjugate.
    conjugate() -> Ex;
    /// The real part.
    real_part() -> Ex;
    /// The imaginary part.
    imag_part() -> Ex;
}

methods! { Ex:
    /// Multiplies out products and powers of sums.
    expand() -> Ex;
    /// The normal form: one fraction in lowest terms, with both sides expanded.
    ///
    /// >>> Ex("1/(1 + sqrt(2))").normal()
    /// sqrt(2) - 1
    normal() -> Ex;
    /// The normal form, with both sides factored over the rationals.
    ///
    /// >>> Ex("x^2 - 1").factor()
    /// (x + 1)*(x - 1)
    factor() -> Ex;
    /// The factors with their exponents. A rational number comes first.
    factor_list() -> Vec<(Ex, i64)>;
    /// Expands, and gathers the terms with each power of `x`.
    collect(x: Symbol) -> Ex;
    /// The coefficients as a polynomial in `x`, from the constant term up.
    coefficients(x: Symbol) -> Vec<Ex>;
    /// The numerator and the denominator of the normal form, as expressions.
    to_fraction() -> (Ex, Ex);
    /// The numerator of the normal form.
    numerator() -> Ex;
    /// The denominator of the normal form.
    denominator() -> Ex;
    /// The greatest common divisor of two polynomials.
    gcd(other: Ex) -> Ex;
    /// Text that GiNaC's shell reads with the same value.
    to_ginsh() -> String;

    /// The equation `self = other`, which can be decided or solved.
    equals(other: Ex) -> Equation;
    /// Whether it is zero for all values of its symbols, wherever it is defined.
    is_zero() -> Verdict;
    /// The sign that it has for all values of its symbols, or `None` if no such sign is known.
    sign() -> Option<Member<Sign>>;
    /// Whether no symbol occurs in it as it is written.
    is_constant() -> bool;
    /// Whether it is written as one rational number.
    is_rational() -> bool;
    /// The symbol, if the expression is nothing but one.
    as_symbol() -> Option<Symbol>;
    /// The symbols that occur in it, in order of name.
    free_symbols() -> Vec<Symbol>;
}

recorded_methods! { Ex:
    /// Rounds each constant to so many significant digits, for reading.
    ///
    /// >>> print(pi.evalf(30))
    /// 3.14159265358979323846264338328
    evalf(digits: u32 = 15) -> Decimal;
}
