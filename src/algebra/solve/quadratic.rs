//! Real roots of quadratic equations.

use super::assumed::Assumed;
use super::scalar::Scalar;
use super::solutions::Solutions;
use super::workspace::Workspace;
use crate::algebra::decide::divisors_in;
use crate::algebra::number::{Quadratic, Sign};
use crate::algebra::tree::Ex;
use crate::checked::attempt;
use crate::error::Result;

/// The real solutions of `a*x^2 - 2*b*x + c = 0`; numbers come in increasing order.
pub(crate) fn solve_quadratic(a: &Ex, b: &Ex, c: &Ex) -> Result<Solutions<Ex>> {
    attempt(|| {
        [a, b, c].into_iter().try_for_each(Ex::check_real)?;
        let mut assumed = Assumed::default();
        let data = [a.clone(), b.clone(), c.clone()];
        if !data.iter().all(Ex::is_constant) {
            assumed.note_later(move || divisors_in(&data));
        }
        if a.vanishes()? {
            let solutions = match b.vanishes()? {
                false => Solutions::of(vec![(c / (2 * b)).normal()]).unless_zero([b]),
                true if c.vanishes()? => Solutions::infinite(Vec::new()),
                true => Solutions::of(Vec::new()).unless_zero([c]),
            };
            return Ok(solutions.assuming(assumed));
        }
        assumed.note_nonzero(a);
        let mut workspace = Workspace::default();
        let [a, b, c] = &[workspace.admit(a)?, workspace.admit(b)?, workspace.admit(c)?];
        let equation = Quadratic { a, b, c };
        let discriminant = equation.discriminant();
        if discriminant.vanishes()? {
            return Ok(Solutions::of(vec![(b / a).to_ex()]).assuming(assumed));
        }
        assumed.note_product([&discriminant]);
        let mut roots = Vec::new();
        if let Some(root) = workspace.real_sqrt(&discriminant, &mut assumed.positive)? {
            let root = if a.sign() == Some(Sign::Negative) { -root } else { root };
            roots = equation.solutions(&root)?.iter().map(Scalar::to_ex).collect();
        }
        Ok(Solutions::of(roots).assuming(assumed))
    })
}
