//! The same value in another form: expanded, normal, factored or by powers.

use crate::algebra::decide::{shortened, without_hypotheses};
use crate::algebra::poly::expand;
use crate::algebra::simplify::{self, irreducible_factors};
use crate::algebra::tree::walk::by_power;
use crate::algebra::tree::{Ex, Symbol, order};
use crate::checked::{attempt, or_fail};
use crate::error::Result;

impl Ex {
    /// Multiplies out products and powers of sums. Arguments of roots and functions stay as they are.
    ///
    /// # Panics
    ///
    /// Where [`checked_expand`](Self::checked_expand) fails.
    #[track_caller]
    pub fn expand(&self) -> Self {
        Self::or_fail(expand(self))
    }

    /// [`expand`](Self::expand) with an error in place of the panic.
    ///
    /// # Errors
    ///
    /// If the result is past a limit.
    pub fn checked_expand(&self) -> Result<Self> {
        expand(self)
    }

    /// The normal form: a fraction in lowest terms, with both sides expanded.
    ///
    /// Equal rational functions have the same normal form. A constant built from square roots
    /// and from sines and cosines of rational multiples of `Pi` gets a rational denominator, loses
    /// its square factors, and is denested where it can be. Powers of signature symbols and of `chi`
    /// are reduced. A common factor that only an identity between roots would show, as in
    /// `(x^2 - 2)/(x - sqrt(2))`, may stay. [`Hypotheses`](crate::Hypotheses) are used where they
    /// make the result shorter.
    ///
    /// ```
    /// use sfscc::Ex;
    ///
    /// let normal = |text: &str| Ok::<_, sfscc::Error>(text.parse::<Ex>()?.normal().to_string());
    /// assert_eq!(normal("(x^2 - 1)/(x^2 + 2*x + 1)")?, "(x - 1)/(x + 1)");
    /// assert_eq!(normal("1/sqrt(5 + 2*sqrt(6))")?, "sqrt(3) - sqrt(2)");
    /// # Ok::<(), sfscc::Error>(())
    /// ```
    ///
    /// # Panics
    ///
    /// Where [`checked_normal`](Self::checked_normal) fails.
    #[track_caller]
    pub fn normal(&self) -> Self {
        Self::or_fail(self.checked_normal())
    }

    /// [`normal`](Self::normal) with an error in place of the panic.
    ///
    /// # Errors
    ///
    /// If the expression is defined nowhere, or the work is past a limit.
    pub fn checked_normal(&self) -> Result<Self> {
        shortened(simplify::normal(self)?)
    }

    /// The normal form of a constant, or of a formula with a `sin^2 + cos^2`. Any other keeps its shape.
    #[inline]
    pub(crate) fn normal_if_simpler(self) -> Self {
        simplify::normal_if_simpler(self)
    }

    /// The numerator and the denominator of the normal form, as polynomials with integer
    /// coefficients. The denominator's leading coefficient is positive.
    ///
    /// # Panics
    ///
    /// Where [`checked_normal`](Self::checked_normal) fails.
    #[doc(alias = "numer_denom")]
    #[track_caller]
    pub fn to_fraction(&self) -> (Self, Self) {
        or_fail(simplify::to_fraction(self), || (Self::PLACEHOLDER, Self::PLACEHOLDER))
    }

    /// The first half of [`to_fraction`](Self::to_fraction).
    ///
    /// # Panics
    ///
    /// Where [`checked_normal`](Self::checked_normal) fails.
    #[track_caller]
    pub fn numerator(&self) -> Self {
        self.to_fraction().0
    }

    /// The second half of [`to_fraction`](Self::to_fraction).
    ///
    /// # Panics
    ///
    /// Where [`checked_normal`](Self::checked_normal) fails.
    #[track_caller]
    pub fn denominator(&self) -> Self {
        self.to_fraction().1
    }

    /// The coefficients as a polynomial in `x`, from the constant term up. The last one is not
    /// zero, so the degree is one less than their number.
    ///
    /// ```
    /// use sfscc::{Ex, symbols};
    ///
    /// let [x, a] = symbols(["x", "a"]);
    /// assert_eq!((x + a).pow(2).coefficients(x)?, [a * a, 2 * a, Ex::ONE]);
    /// # Ok::<(), sfscc::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the expression is not a polynomial in `x`, or its degree cannot be decided.
    #[doc(alias = "coeff", alias = "degree")]
    pub fn coefficients(&self, x: Symbol) -> Result<Vec<Self>> {
        simplify::coefficients(self, x)
    }

    /// Expands, and gathers the terms with each power of `x`.
    ///
    /// ```
    /// let [x, a, b] = sfscc::symbols(["x", "a", "b"]);
    /// assert_eq!(((x + a) * (x + b)).collect(x), x * x + (a + b) * x + a * b);
    /// ```
    ///
    /// # Panics
    ///
    /// Where [`checked_expand`](Self::checked_expand) fails.
    #[track_caller]
    pub fn collect(&self, x: Symbol) -> Self {
        Self::infallible(|| {
            let powers = by_power(&expand(self)?, x)?;
            Ok(powers.into_iter().map(|(n, coefficient)| coefficient * x.pow(n)).sum())
        })
    }

    /// The normal form, with both sides factored over the rationals. Roots, functions and `I` count
    /// as further variables, so the expansion of `(x + sqrt(2))^2` is not found to be a square.
    ///
    /// ```
    /// let [x, y] = sfscc::symbols(["x", "y"]);
    /// assert_eq!((x * x - y * y).factor().to_string(), "(x + y)*(x - y)");
    /// ```
    ///
    /// # Panics
    ///
    /// Where [`checked_factor`](Self::checked_factor) fails.
    #[track_caller]
    pub fn factor(&self) -> Self {
        Self::or_fail(self.checked_factor())
    }

    /// [`factor`](Self::factor) with an error in place of the panic.
    ///
    /// # Errors
    ///
    /// If the expression is defined nowhere, or the work is past a limit.
    pub fn checked_factor(&self) -> Result<Self> {
        attempt(|| {
            let (unit, factors) = irreducible_factors(self)?;
            Self::from_factors(&unit, factors)
        })
    }

    /// The factors of [`factor`](Self::factor) with their exponents: first a rational number, then
    /// polynomials in a fixed order. Those in continuous symbols alone are irreducible.
    ///
    /// ```
    /// use sfscc::{Ex, Symbol};
    ///
    /// let x = Symbol::new("x");
    /// assert_eq!(((2 * x + 2) / (x * x)).factor_list()?, [(Ex::from(2), 1), (x.into(), -2), (x + 1, 1)]);
    /// # Ok::<(), sfscc::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// As for [`checked_factor`](Self::checked_factor).
    pub fn factor_list(&self) -> Result<Vec<(Self, i64)>> {
        attempt(|| {
            let (unit, factors) = irreducible_factors(self)?;
            let factors = order::sorted_by(factors, |(base, _)| base);
            Ok([(unit.into(), 1)].into_iter().chain(factors).collect())
        })
    }

    /// The greatest common divisor of two polynomials, with a positive leading coefficient.
    ///
    /// The coefficients may hold roots, functions and `I`. The result is then one of several that
    /// differ by a constant factor.
    ///
    /// ```
    /// use sfscc::{Ex, Symbol};
    ///
    /// let (x, root) = (Symbol::new("x"), Ex::from(2).sqrt());
    /// assert_eq!((2 * x * x - 2).gcd(4 * x + 4)?, 2 * x + 2);
    /// assert_eq!((x * x - 2).gcd(x * x + &root * x)?, x + root);
    /// # Ok::<(), sfscc::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If either has a denominator, or the work is past a limit. If the answer depends on a
    /// signature symbol, or on a relation between roots or functions of the same symbols.
    pub fn gcd(&self, other: impl Into<Self>) -> Result<Self> {
        without_hypotheses(|| attempt(|| simplify::gcd(self, &other.into())))
    }
}
