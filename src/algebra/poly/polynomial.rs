//! The polynomial type, and its arithmetic.

use std::collections::VecDeque;
use std::sync::Arc;

#[cfg(feature = "flint")]
use super::flint::{self, InFlint};
use super::ginac;
use super::packed::Packed;
use crate::algebra::number::Rational;
use crate::algebra::tree::walk::count_leaves;
use crate::algebra::tree::{Ex, Mark};
use crate::checked::attempt;
use crate::error::{Error, Result};
use crate::limits;
use crate::memory::Kept;

/// A power up to this one is formed as a product, whose size shows as it goes.
const LOW_POWER: i64 = 3;

/// An expanded polynomial in symbols and atoms, with rational coefficients.
///
/// Each operation picks its engine. Small work stays in GiNaC, and large work goes to FLINT if
/// that is built in. A result stays where it was made until it is needed elsewhere, so a long
/// computation converts its input once and its answer once.
#[derive(Clone)]
pub(crate) struct Poly(pub(super) Arc<Forms>);

/// The polynomial is packed or in at least one engine, and GiNaC has each number.
#[derive(Default)]
pub(super) struct Forms {
    pub(super) terms: usize,
    /// Bounds on the total degree, and on the bits of a coefficient.
    pub(super) degree: usize,
    pub(super) bits: usize,
    /// Its roots are not folded.
    pub(super) in_ginac: Kept<Ex>,
    #[cfg(feature = "flint")]
    pub(super) in_flint: Kept<InFlint>,
    pub(super) packed: Option<Packed>,
    /// Its restriction to a line, modulo a prime.
    pub(super) on_line: Kept<Option<Vec<u64>>>,
    /// Set once it is known to have no repeated factor.
    pub(super) square_free: Kept<()>,
}

impl Poly {
    /// `x` is expanded, and has its true size.
    pub(super) fn from_ginac(x: Ex) -> Self {
        let size = x.size();
        // The size counts the terms of a divisor too.
        let terms =
            if x.may_have(Mark::Denominator) { x.terms().len() } else { size.terms as usize };
        let (degree, bits) = (size.degree as usize, size.bits as usize);
        let terms = if x.is_literal_zero() { 0 } else { terms };
        Self(Arc::new(Forms { terms, degree, bits, in_ginac: x.into(), ..Forms::default() }))
    }

    /// The polynomial as GiNaC holds it. Its roots are not folded, so no user may see it.
    pub(crate) fn unfolded(&self) -> Result<&Ex> {
        if let Some(x) = self.0.packed.as_ref().filter(|_| !self.is_in_ginac()) {
            self.0.in_ginac.keep(attempt(|| x.to_ginac())?);
        }
        #[cfg(feature = "flint")]
        if let Some(x) = self.only_in_flint() {
            self.0.in_ginac.keep(x.to_ginac()?);
        }
        self.0.in_ginac.get().ok_or_else(|| Error::internal("a polynomial in no engine"))
    }

    pub(super) fn is_in_ginac(&self) -> bool {
        self.0.in_ginac.get().is_some()
    }

    /// FLINT's form, unless GiNaC has the polynomial too.
    #[cfg(feature = "flint")]
    fn only_in_flint(&self) -> Option<&InFlint> {
        self.0.in_flint.get().filter(|_| !self.is_in_ginac())
    }

    pub(crate) fn terms(&self) -> usize {
        self.0.terms
    }

    pub(crate) fn is_zero(&self) -> bool {
        self.0.terms == 0
    }

    pub(crate) fn as_rational(&self) -> Option<Rational> {
        self.0.in_ginac.get().filter(|_| self.0.degree == 0)?.as_rational()
    }

    pub(super) fn is_same(&self, other: &Self) -> Result<bool> {
        if Arc::ptr_eq(&self.0, &other.0) || self.terms() != other.terms() {
            return Ok(self.terms() == other.terms());
        }
        if let (Some(a), Some(b)) = (&self.0.packed, &other.0.packed) {
            return Ok(a.is_same(b));
        }
        #[cfg(feature = "flint")]
        if let Some([a, b]) = flint::operands([self, other], false)? {
            return a.is_same(&b);
        }
        Ok(self.unfolded()? == other.unfolded()?)
    }

    /// A number and a polynomial with coprime integer coefficients, whose product is this one.
    /// Each engine has its own rule for their sign.
    pub(super) fn primitive(&self) -> Result<(Rational, Self)> {
        if let Some(number) = self.as_rational() {
            return Ok((number, Rational::ONE.into()));
        }
        if let Some(x) = &self.0.packed {
            let primitive = if x.content.is_one() {
                self.clone()
            } else {
                x.with_content(Rational::ONE).into()
            };
            return Ok((x.content.clone(), primitive));
        }
        #[cfg(feature = "flint")]
        if let Some(x) = self.only_in_flint() {
            return Ok(x.primitive()?.unwrap_or_else(|| (Rational::ONE, self.clone())));
        }
        let content = ginac::signed_content(self.unfolded()?)?;
        let primitive = self.scaled(&(Rational::ONE / &content))?;
        Ok((content, primitive))
    }

    pub(super) fn scaled(&self, factor: &Rational) -> Result<Self> {
        if factor.is_one() { Ok(self.clone()) } else { self.times(&factor.clone().into()) }
    }

    pub(super) fn sum(parts: Vec<Self>) -> Result<Self> {
        if let [a, b] = &parts[..]
            && let Some(sum) = a.both_packed(b).and_then(|[a, b]| a.plus(&b))
        {
            return Ok(sum.into());
        }
        let (small, mut queue): (VecDeque<_>, VecDeque<_>) =
            parts.into_iter().partition(Self::is_in_ginac);
        let small: Vec<_> = small.iter().map(|x| x.unfolded().cloned()).collect::<Result<_>>()?;
        let mut sum = Self::from_ginac(Ex::sum_of(&small)?.measured());
        // Adding in pairs keeps the two sides of each addition of like size.
        while let Some(next) = queue.pop_front() {
            match queue.pop_front() {
                Some(other) => queue.push_back(next.plus(&other)?),
                None => sum = next.plus(&sum)?,
            }
        }
        Ok(sum)
    }

    fn plus(&self, other: &Self) -> Result<Self> {
        if other.is_zero() {
            return Ok(self.clone());
        }
        #[cfg(feature = "flint")]
        if let Some([a, b]) = flint::operands([self, other], false)? {
            return a.plus(&b);
        }
        Ok(Self::from_ginac(self.unfolded()?.try_add(other.unfolded()?)?.measured()))
    }

    pub(super) fn times(&self, other: &Self) -> Result<Self> {
        limits::DEGREE.check(self.0.degree + other.0.degree, "a product")?;
        if let Some(product) = self.packed_product(other)? {
            return Ok(product);
        }
        #[cfg(feature = "flint")]
        if let Some([a, b]) = flint::operands([self, other], flint::is_large_product(self, other))?
        {
            return a.times(&b);
        }
        ginac::product(self, other)
    }

    /// `coefficient * base^exponent * ...`, for positive exponents.
    pub(super) fn product<'a>(
        coefficient: &Rational,
        factors: impl IntoIterator<Item = (&'a Self, i64)>,
    ) -> Result<Self> {
        let powers: Result<Vec<_>> = factors.into_iter().map(|(base, n)| base.pow(n)).collect();
        let mut powers = powers?;
        check_independent_product(&powers)?;
        powers.sort_by_key(Self::terms);
        let Some((first, others)) = powers.split_first() else {
            return Ok(coefficient.clone().into());
        };
        others.iter().try_fold(first.scaled(coefficient)?, |product, x| product.times(x))
    }

    fn pow(&self, n: i64) -> Result<Self> {
        let by_products = || (1..n).try_fold(self.clone(), |power, _| power.times(self));
        if n == 1 {
            return Ok(self.clone());
        }
        if self.0.packed.is_some() {
            return by_products();
        }
        if self.terms() < 2 {
            return Ok(Self::from_ginac(self.unfolded()?.unfolded_power(n)?.measured()));
        }
        let (terms, power) = (self.terms() as f64, n as f64);
        // The terms of the multinomial theorem, before any combine.
        let formed = monomials(power, terms - 1.0);
        let words = 1.0 + power * (self.0.bits as f64 - 1.0 + terms.log2()) / 64.0;
        if n > LOW_POWER {
            let dense = monomials(power * self.0.degree as f64, self.count_variables()? as f64);
            limits::TERMS.check(formed.min(dense) as u64, "an expansion")?;
            limits::NODES.check((formed.min(dense) * words) as u64, "an expansion")?;
        }
        limits::DEGREE.check((self.0.degree as u64).saturating_mul(n as u64), "a power")?;
        #[cfg(feature = "flint")]
        if let Some([base]) = flint::operands([self], formed >= flint::MANY_PRODUCTS)? {
            return if n > LOW_POWER { base.pow(n) } else { by_products() };
        }
        if formed <= limits::TERMS.most.into() && formed * words <= limits::NODES.most.into() {
            return ginac::expand(&self.unfolded()?.unfolded_power(n)?).map(Self::from_ginac);
        }
        by_products()
    }

    /// A bound on the number of its variables.
    pub(super) fn count_variables(&self) -> Result<usize> {
        if let Some(x) = &self.0.packed {
            return Ok(x.count_variables());
        }
        #[cfg(feature = "flint")]
        if let Some(x) = self.only_in_flint() {
            return Ok(x.count_variables());
        }
        Ok(count_leaves([self.unfolded()?]))
    }
}

impl From<Rational> for Poly {
    fn from(number: Rational) -> Self {
        Self::from_ginac(number.into())
    }
}

/// No terms combine in a product of sums that share no variable, so an excess shows at once.
fn check_independent_product(factors: &[Poly]) -> Result<()> {
    let terms = factors.iter().map(Poly::terms).fold(1, usize::saturating_mul);
    let Err(excess) = limits::TERMS.check(terms, "an expansion") else { return Ok(()) };
    let sums: Option<Vec<_>> = factors.iter().map(|x| x.0.in_ginac.get()).collect();
    let are_independent = |sums: Vec<&Ex>| {
        sums.iter().map(|x| count_leaves([*x])).sum::<usize>() == count_leaves(sums)
    };
    if sums.is_some_and(are_independent) { Err(excess) } else { Ok(()) }
}

/// The number of monomials of degree at most `degree` in `variables` variables.
pub(super) fn monomials(degree: f64, variables: f64) -> f64 {
    let (small, large) = (degree.min(variables), degree.max(variables));
    // More factors than 64 would be far past every limit.
    (1..=small.min(64.0) as u32).map(|i| (large + f64::from(i)) / f64::from(i)).product()
}
