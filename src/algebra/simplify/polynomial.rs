//! Coefficients, common divisors and factors. Roots and functions count as variables here.

use std::collections::{BTreeMap, HashMap};

use crate::algebra::decide::residue;
use crate::algebra::tree::ex::Ex;
use crate::algebra::tree::order;
use crate::algebra::tree::symbol::Symbol;
use crate::checked::attempt;
use crate::error::{Error, Result};
use crate::ffi::{Binary, Mark, Unary};
use crate::limits;

impl Ex {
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
        attempt(|| {
            let (numer, denom) = self.to_fraction();
            let powers = numer.by_power(x)?;
            if denom.has(x) || powers.values().any(|coefficient| coefficient.has(x)) {
                return Err(Error::invalid(format!(
                    "{} is not a polynomial in {x:#}",
                    self.brief()
                )));
            }
            let mut dense = Vec::new();
            for (n, coefficient) in powers {
                dense.resize(n as usize, Self::ZERO);
                dense.push((coefficient / &denom).checked_normal()?);
            }
            while dense.last().map(Self::decide_zero).transpose()? == Some(true) {
                dense.pop();
            }
            Ok(dense)
        })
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
            let powers = self.checked_expand()?.by_power(x)?;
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
            let (content, factors) = self.irreducible_factors()?;
            Self::from_factors(&content, factors)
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
            let (content, mut factors) = self.irreducible_factors()?;
            factors.sort_by_cached_key(|(base, _)| order::sort_key(base));
            factors.insert(0, (content, 1));
            Ok(factors)
        })
    }

    /// The terms of an expanded expression by their power of `x`, without that power.
    pub(crate) fn by_power(&self, x: Symbol) -> Result<BTreeMap<i64, Self>> {
        let mut groups = BTreeMap::<_, Vec<_>>::new();
        for (term, coefficient) in self.terms() {
            let n = term.factors().1.iter().find(|(base, _)| *base == *x).map_or(0, |(_, n)| *n);
            groups.entry(n).or_default().push((term.times(&x.powi(-n)?)?, coefficient));
        }
        groups.into_iter().map(|(n, terms)| Ok((n, Self::from_terms(terms)?))).collect()
    }

    /// The positive rational that leaves coprime integer coefficients; 0 for 0.
    pub(crate) fn content(&self) -> Result<Self> {
        if self.0.as_small().is_some() {
            Ok(self.rational_abs())
        } else {
            self.0.unary(Unary::Content).map(Self)
        }
    }

    /// The content, with the sign of the term that is printed first. It is the same in every run.
    pub(crate) fn signed_content(&self) -> Result<Self> {
        let content = self.content()?;
        Ok(if order::leads_with_minus(self) { -content } else { content })
    }

    /// For two expanded polynomials: their primitive gcd and `self` over it, unless that gcd is 1.
    pub(crate) fn remove_common_factor(&self, other: &Self) -> Result<Option<(Self, Self)>> {
        if self.is_rational() || other.is_rational() || residue::are_coprime(self, other) {
            return Ok(None);
        }
        let common = match (self.least_monomial(), other.least_monomial()) {
            (_, (_, true)) | ((_, true), _) => self.common_monomial(other)?,
            _ => {
                self.check_gcd_size()?;
                other.check_gcd_size()?;
                let unit = other.signed_content()?;
                let quotient = Self::within_limits(self.0.binary(Binary::Quotient, &other.0)?)?;
                if !quotient.is_literal_zero() {
                    return Ok(Some((other / &unit, (quotient * unit).multiply_out()?)));
                }
                Self::within_limits(self.0.binary(Binary::Gcd, &other.0)?)?.multiply_out()?
            }
        };
        if common.is_rational() {
            return Ok(None);
        }
        let common = &common / common.signed_content()?;
        Ok(Some((common.clone(), self.exact_quotient(&common)?)))
    }

    /// The greatest monomial that divides every term, and whether there is only one term.
    fn least_monomial(&self) -> (Vec<(Self, i64)>, bool) {
        let terms = self.terms();
        let mut all = terms.iter().map(|(term, _)| term.factors().1);
        let mut least = all.next().unwrap_or_default();
        while !least.is_empty()
            && let Some(factors) = all.next()
        {
            least = common_powers(least, &factors);
        }
        (least, terms.len() == 1)
    }

    fn common_monomial(&self, other: &Self) -> Result<Self> {
        Self::from_factors(
            &Self::ONE,
            common_powers(self.least_monomial().0, &other.least_monomial().0),
        )
    }

    /// For an expanded polynomial and one of its divisors. A remainder means a fault in the gcd.
    pub(crate) fn exact_quotient(&self, divisor: &Self) -> Result<Self> {
        if let [(monomial, coefficient)] = &divisor.terms()[..] {
            // Not through `times`, which would move the root of a number back above the line.
            let size = self.size();
            let inverse = monomial.times(coefficient)?.0.power(-1, size)?;
            return Self::within_limits(self.0.multiply(&inverse, size)?.measured()?)?
                .multiply_out();
        }
        let quotient = Self::within_limits(self.0.binary(Binary::Quotient, &divisor.0)?)?;
        if quotient.is_literal_zero() {
            return Err(Error::internal(format!(
                "GiNaC's gcd {} does not divide {}",
                divisor.brief(),
                self.brief()
            )));
        }
        quotient.multiply_out()
    }

    fn check_gcd_size(&self) -> Result<()> {
        let what = "a polynomial to cancel or factor";
        limits::GCD_DEGREE.check(self.measured().size().degree, what)?;
        if self.size().nodes > limits::GCD_VARIABLES.most {
            limits::GCD_VARIABLES.check(Self::variables([self]), what)?;
        }
        Ok(())
    }

    /// The factors of the normal form. A product is factored part by part, unless it has roots,
    /// functions or signatures, whose products have identities of their own.
    fn irreducible_factors(&self) -> Result<(Self, Vec<(Self, i64)>)> {
        let (mut content, parts) = if self.may_have(Mark::Atom) || self.may_have(Mark::Signature) {
            (Self::ONE, vec![(self.clone(), 1)])
        } else {
            self.factors()
        };
        let mut exponents = HashMap::<_, i64>::new();
        for (part, n) in parts {
            let (unit, factors) = part.checked_normal()?.factored(true)?;
            content = content.times(&unit.powi(n)?)?;
            factors.into_iter().for_each(|(base, m)| *exponents.entry(base).or_default() += m * n);
        }
        exponents.retain(|_, n| *n != 0 && !content.is_literal_zero());
        Ok((content, exponents.into_iter().collect()))
    }

    /// A normal form as a rational times powers of primitive polynomials with standard signs.
    /// They are irreducible if `fully`, and otherwise free of squares.
    pub(crate) fn factored(&self, fully: bool) -> Result<(Self, Vec<(Self, i64)>)> {
        let (mut content, polynomials) = self.factors();
        let mut factors = Vec::new();
        for (polynomial, n) in polynomials {
            let monomial = polynomial.least_monomial().0;
            let rest =
                polynomial.exact_quotient(&Self::from_factors(&Self::ONE, monomial.clone())?)?;
            let (unit, parts) = rest.split(fully)?.factors();
            content *= unit.powi(n)?;
            for (base, m) in monomial.into_iter().chain(parts) {
                let base = base.multiply_out()?;
                let unit = base.signed_content()?;
                content *= unit.powi(m * n)?;
                factors.push((base / unit, m * n));
            }
        }
        Ok((content, factors))
    }

    /// GiNaC's factorization of a polynomial with no monomial factor, checked by multiplying out.
    fn split(&self, fully: bool) -> Result<Self> {
        if self.size().degree <= 1
            || if fully { self.is_plainly_irreducible()? } else { residue::is_square_free(self) }
        {
            return Ok(self.clone());
        }
        self.check_gcd_size()?;
        let product = Self::within_limits(self.0.unary(if fully {
            Unary::Factor
        } else {
            Unary::SquareFree
        })?)?;
        if product.multiply_out()? != *self {
            return Err(Error::internal(format!(
                "GiNaC's factors of {} do not multiply to it",
                self.brief()
            )));
        }
        Ok(product)
    }

    /// A polynomial of degree 1 in some symbol, with coprime coefficients, has no factors.
    fn is_plainly_irreducible(&self) -> Result<bool> {
        for symbol in self.free_symbols().into_iter().take(16) {
            let powers = self.by_power(symbol)?;
            if let (2, Some(a), Some(b)) = (powers.len(), powers.get(&0), powers.get(&1)) {
                return Ok(a.is_rational() || b.is_rational() || residue::are_coprime(a, b));
            }
        }
        Ok(false)
    }
}

fn common_powers(mut powers: Vec<(Ex, i64)>, others: &[(Ex, i64)]) -> Vec<(Ex, i64)> {
    for (base, n) in &mut powers {
        *n = others.iter().find(|(other, _)| other == base).map_or(0, |(_, m)| *m.min(n));
    }
    powers.retain(|(_, n)| *n > 0);
    powers
}
