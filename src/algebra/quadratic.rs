//! Real roots of quadratic equations.

use super::ex::Ex;
use super::sign::Sign;
use super::solutions::Solutions;
use crate::checked::attempt;
use crate::error::Result;

/// The real solutions of `a*x^2 - 2*b*x + c = 0`; numbers come in increasing order.
pub(crate) fn solve_quadratic(a: &Ex, b: &Ex, c: &Ex) -> Result<Solutions<Ex>> {
    attempt(|| {
        [a, b, c].into_iter().try_for_each(Ex::check_real)?;
        if a.vanishes()? {
            return Ok(match b.vanishes()? {
                false => Solutions::of(vec![(c / (2 * b)).normal()]),
                true if c.vanishes()? => Solutions::infinite(Vec::new()),
                true => Solutions::of(Vec::new()),
            });
        }
        let discriminant = (b * b - a * c).normal();
        if discriminant.vanishes()? {
            return Ok(Solutions::of(vec![(b / a).normal()]));
        }
        let mut roots = Solutions::of(Vec::new());
        if discriminant.assume_positive(&mut roots.assumptions)? {
            let root =
                discriminant.either_sqrt()? * if a.sign() == Some(Sign::Negative) { -1 } else { 1 };
            roots.isolated = vec![((b - &root) / a).normal(), ((b + root) / a).normal()];
        }
        Ok(roots)
    })
}

impl Ex {
    /// Whether a generic computation may go on as if the expression were positive. If it is so
    /// only for some values of its symbols, it joins the `assumptions`.
    pub(crate) fn assume_positive(&self, assumptions: &mut Vec<Self>) -> Result<bool> {
        let possible = self.takes_sign(Sign::Positive)?;
        let evident = || self.is_constant() || self.is_known_nonnegative() || self.sign().is_some();
        if possible && !assumptions.contains(self) && !evident() {
            assumptions.push(self.clone());
        }
        Ok(possible)
    }

    /// One of the two square roots, without the `abs` that choosing the principal one would need.
    /// For a constant it is the principal one.
    pub(crate) fn either_sqrt(&self) -> Result<Self> {
        if self.is_constant() {
            return Ok(self.root(2)?.tidy());
        }
        let (content, factors) = self.checked_normal()?.factored(false)?;
        let outside = Self::from_factors(
            &Self::ONE,
            factors.iter().map(|(base, n)| (base.clone(), n.div_euclid(2))),
        )?;
        let inside = Self::from_factors(
            &content,
            factors.into_iter().map(|(base, n)| (base, n.rem_euclid(2))),
        )?;
        inside.root(2)?.checked_normal()?.times(&outside)
    }
}
