//! Real roots of quadratic equations.

use super::solutions::Solutions;
use crate::algebra::number::sign::Sign;
use crate::algebra::tree::ex::Ex;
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
        if let Some(root) = discriminant.real_sqrt(&mut roots.assumptions)? {
            let root = root * if a.sign() == Some(Sign::Negative) { -1 } else { 1 };
            roots.isolated = vec![((b - &root) / a).normal(), ((b + root) / a).normal()];
        }
        Ok(roots)
    })
}
