//! The normal form: one reduced fraction of expanded polynomials.

use super::rewrite::{Effort, Rewriter};
use crate::algebra::poly::fraction::Fraction;
use crate::algebra::poly::tower;
use crate::algebra::tree::ex::Ex;
use crate::checked::{attempt, or_fail};
use crate::error::{Error, Result};
use crate::ffi::Mark;

impl Ex {
    /// The normal form: a fraction in lowest terms, with both sides expanded.
    ///
    /// Equal rational functions have the same normal form. A constant built from square roots
    /// gets a rational denominator, loses its square factors, and is denested where it can be.
    /// Powers of signature symbols and of `chi` are reduced. A common factor that only an identity
    /// between roots or functions would show, as in `(x^2 - 2)/(x - sqrt(2))`, may stay.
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
        if self.size().marks & !Mark::Symbol.repr == 0 {
            return self.multiply_out();
        }
        // A quotient of monomials has no other form.
        if self.size().terms == 1 && self.size().marks == Mark::Symbol.repr | Mark::Denominator.repr
        {
            return Ok(self.clone());
        }
        attempt(|| self.normal_with(&mut Rewriter::new(Effort::Tidy)))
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
        let parts = attempt(|| {
            let (numer, denom) = self.lowest_terms(&mut Rewriter::new(Effort::Tidy))?;
            if numer.is_literal_zero() {
                return Ok((numer, Self::ONE));
            }
            let (above, below) = (numer.content()?, denom.signed_content()?);
            let (p, q) = (&above / &below).rational_parts();
            Ok((numer / above * p, denom / below * q))
        });
        or_fail(parts, || (Self::PLACEHOLDER, Self::PLACEHOLDER))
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

    /// The normal form of a constant. A formula in symbols keeps its shape.
    #[inline]
    pub(crate) fn tidy(self) -> Self {
        if self.may_have(Mark::Atom) && self.is_constant() {
            self.checked_normal().unwrap_or(self)
        } else {
            self
        }
    }

    pub(crate) fn normal_with(&self, rewriter: &mut Rewriter) -> Result<Self> {
        let (numer, denom) = self.lowest_terms(rewriter)?;
        numer.times(&denom.powi(-1)?)
    }

    fn lowest_terms(&self, rewriter: &mut Rewriter) -> Result<(Self, Self)> {
        if let Some(tidy) = tower::tidy(self) {
            return Ok((tidy, Self::ONE));
        }
        let x = rewriter.atoms(self)?;
        self.cancelled(x, rewriter)
    }

    /// The lowest terms of `x`, which is `self` with standard atoms. It is a function of its own
    /// to keep its large frame out of the recursion through them.
    fn cancelled(&self, mut x: Self, rewriter: &mut Rewriter) -> Result<(Self, Self)> {
        let mut again = x.may_have(Mark::Root);
        loop {
            let fraction = Fraction::of(&x)?.cancel()?;
            let (numer, denom) =
                (fraction.numer.clone(), fraction.denominator()?.checked_expand()?);
            let (above, below) = (rewriter.reduce(&numer)?, rewriter.reduce(&denom)?);
            if below.is_literal_zero() {
                return Err(Error::undefined(format!("{} is defined nowhere", self.brief())));
            }
            if let Some(inverse) =
                below.may_have(Mark::Root).then(|| tower::tidy(&below.powi(-1).ok()?)).flatten()
            {
                return Ok((
                    tower::tidy_coefficients(&(above * inverse).checked_expand()?)?,
                    Self::ONE,
                ));
            }
            // A reduction, or a product of roots below the line, can uncover a new common factor.
            again &= fraction
                .denom
                .iter()
                .filter(|(base, _)| base.may_have(Mark::Root))
                .map(|(_, n)| n)
                .sum::<i64>()
                > 1;
            if !std::mem::take(&mut again)
                && !denom.has_denominator()
                && above == numer
                && below == denom
            {
                return Ok((tower::tidy_coefficients(&numer)?, tower::tidy_coefficients(&denom)?));
            }
            x = above.times(&below.powi(-1)?)?;
        }
    }
}
