//! The zeros of a quadratic form on a plane. Every choice in a figure is between two such zeros.

use super::linear::{combination, differences};
use super::space::{Row, Space};
use crate::algebra::Sign;
use crate::error::{Error, Result};
use crate::figure::tape::{Fact, Real, are_zero};

/// One of the values that a word may have.
#[derive(Clone)]
pub(in crate::figure) struct Solution<'t> {
    pub(in crate::figure) coordinates: Row<'t>,
    /// What only this solution rests on.
    pub(in crate::figure) facts: Vec<Fact>,
    /// Whether two solutions meet in it as the figure is drawn, and part when it moves.
    pub(in crate::figure) is_branch_point: bool,
}

impl<'t> Solution<'t> {
    pub(in crate::figure) fn plain(coordinates: Row<'t>) -> Self {
        Self { coordinates, facts: Vec::new(), is_branch_point: false }
    }
}

/// A quadratic form on the plane with a basis. The form is given by its bilinear one.
pub(super) struct Pencil<'a, 't> {
    pub(super) space: Space<'t>,
    pub(super) basis: [Row<'t>; 2],
    pub(super) orientation: Real<'t>,
    pub(super) form: &'a dyn Fn(&[Real<'t>], &[Real<'t>]) -> Real<'t>,
    /// The condition that there are two zeros.
    pub(super) words: &'static str,
}

impl<'t> Pencil<'_, 't> {
    /// The real zeros, or `None` if the whole plane is zero.
    pub(super) fn zeros(&self) -> Option<Vec<Solution<'t>>> {
        let (tape, [x, y]) = (self.space.tape, &self.basis);
        let all = vec![(self.form)(x, x), (self.form)(x, y), (self.form)(y, y)];
        if are_zero(&all) {
            return None;
        }
        if tape.rely_on_zero(&all[..1]) {
            return self.zeros_with(x);
        }
        let all = tape.rescaled(all);
        let (a, b, c) = (all[0], all[1], all[2]);
        let discriminant = b.squared() - a * c;
        let zero = |root: Real<'t>| Solution::plain(combination(root - b, x, a, y));
        Some(match discriminant.sign() {
            Sign::Negative => Vec::new(),
            Sign::Zero => {
                let is_branch_point = !tape.rely_on_zero(&[discriminant]);
                vec![Solution { is_branch_point, ..zero(self.space.zero) }]
            }
            Sign::Positive => {
                discriminant.relied_sign(Some(self.words));
                let root = discriminant.sqrt() * self.orientation.signum();
                vec![zero(root), zero(-root)]
            }
        })
    }

    /// The same, given one zero. The other then needs no root.
    pub(super) fn zeros_with(&self, known: &[Real<'t>]) -> Option<Vec<Solution<'t>>> {
        let (b, c, other) = self.basis.iter().find_map(|y| {
            let (b, c) = ((self.form)(known, y), (self.form)(y, y));
            (!are_zero(&[b, c])).then_some((b, c, y))
        })?;
        let (tape, first) = (self.space.tape, Solution::plain(known.to_vec()));
        if are_zero(&[b]) {
            return Some(vec![Solution { is_branch_point: !tape.rely_on_zero(&[b]), ..first }]);
        }
        tape.note_nonzero(&[b], Some(self.words));
        let weights = tape.rescaled(vec![c, b * -2]);
        Some(vec![first, Solution::plain(combination(weights[0], known, weights[1], other))])
    }
}

impl<'t> Space<'t> {
    /// The solution that is the given one, which is known to be among them. It is found by ruling
    /// out the others, since only that can be made certain.
    pub(super) fn identified(
        &self,
        mut solutions: Vec<Solution<'t>>,
        given: &[Real<'t>],
    ) -> Result<Solution<'t>> {
        let in_floats = |gaps: &[Real]| gaps.iter().any(|gap| gap.is_clearly_nonzero());
        let in_intervals = |gaps: &[Real]| !are_zero(gaps);
        for differs in [in_floats, in_intervals] as [fn(&[Real]) -> bool; 2] {
            solutions.retain(|solution| {
                let gaps = differences(&solution.coordinates, given);
                let is_other = differs(&gaps);
                if is_other {
                    self.tape.note_nonzero(&gaps, None);
                }
                !is_other
            });
            if solutions.len() == 1 {
                return Ok(solutions.remove(0));
            }
        }
        Err(Error::undecided("the solutions of {} cannot be told apart"))
    }
}
