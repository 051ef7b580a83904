//! Real roots of quadratic equations.

use super::scalar::Scalar;
use super::solutions::Solutions;
use super::workspace::Workspace;
use crate::algebra::number::{Quadratic, Sign};
use crate::algebra::tree::Ex;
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
        let mut workspace = Workspace::default();
        let [a, b, c] = &[workspace.admit(a)?, workspace.admit(b)?, workspace.admit(c)?];
        let equation = Quadratic { a, b, c };
        let discriminant = equation.discriminant();
        if discriminant.vanishes()? {
            return Ok(Solutions::of(vec![(b / a).to_ex()]));
        }
        let mut roots = Solutions::of(Vec::new());
        if let Some(root) = workspace.real_sqrt(&discriminant, &mut roots.assumptions)? {
            let root = if a.sign() == Some(Sign::Negative) { -root } else { root };
            roots.isolated = equation.solutions(&root)?.iter().map(Scalar::to_ex).collect();
        }
        Ok(roots)
    })
}
