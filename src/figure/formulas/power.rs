//! Steiner's power, the lengths of common tangents, and the cross ratio.

use super::linear::minors;
use super::numbers::Number;
use super::space::{Cycle, Point, Space};
use crate::algebra::text::Show;
use crate::error::{Error, Result};
use crate::figure::tape::{Real, Wording};
use crate::geometry::formulas::Tangent;

pub(super) const FIRST_IS_CURVED: Wording = Wording("{curved 0}", "{flat 0}, but {} needs a curve");
pub(super) const FIRST_IS_REAL: Wording =
    Wording("{0} has a positive radius", "{0} has no tangents: its squared radius is not positive");
const SECOND_IS_CURVED: Wording = Wording("{curved 1}", "{flat 1}, but {} needs a curve");
const SECOND_IS_REAL: Wording =
    Wording("{1} has a positive radius", "{1} has no tangents: its squared radius is not positive");

impl<'t> Space<'t> {
    pub(super) fn check_euclidean(&self) -> Result<()> {
        if self.form.metric.is_euclidean() {
            return Ok(());
        }
        let metric = self.form.metric.brief();
        Err(Error::invalid(format!("{{}} needs a Euclidean metric, not {metric}")))
    }

    /// As [`CycleOf::steiner_power`](crate::CycleOf::steiner_power).
    pub(in crate::figure) fn steiner_power(&self, c: Cycle<'t>, d: Cycle<'t>) -> Result<Real<'t>> {
        self.tape.need_nonzero(&[c.k], FIRST_IS_CURVED)?;
        self.tape.need_nonzero(&[d.k], SECOND_IS_CURVED)?;
        Ok(self.product(c, d) / (c.k * d.k))
    }

    /// As [`CycleOf::outer_tangent_length`](crate::CycleOf::outer_tangent_length) and its twin.
    pub(in crate::figure) fn tangent_length(
        &self,
        c: Cycle<'t>,
        d: Cycle<'t>,
        tangent: Tangent,
    ) -> Result<Number<'t>> {
        self.check_euclidean()?;
        let power = self.steiner_power(c, d)?;
        let radius = |c: Cycle<'t>, real| {
            if self.tape.rely_on_zero(&[self.det(c)]) {
                return Ok(self.zero);
            }
            self.tape
                .need_positive(self.det(c), real)
                .map(|()| self.det(c).sqrt() * c.k.signum() / c.k)
        };
        let radii = [radius(c, FIRST_IS_REAL)?, radius(d, SECOND_IS_REAL)?];
        let exists = match tangent {
            Tangent::Outer => Wording(
                "neither of {set} lies inside the other",
                "{*} have no outer tangent: one lies inside the other",
            ),
            Tangent::Inner => Wording(
                "{set} lie outside each other",
                "{*} have no inner tangent: they do not lie outside each other",
            ),
        };
        self.root(self.one, tangent.length_squared(power, radii), exists)
    }

    /// `(a - c)*(b - d)/((a - d)*(b - c))`, for points of one circle or line.
    ///
    /// The squares of the ratio `x` and of `1 - x` are quotients of squared distances, and `2*x` is
    /// `1 + x^2 - (1 - x)^2`. So it needs no complex, dual or double numbers.
    pub(in crate::figure) fn cross_ratio(&self, points: [Point<'t>; 4]) -> Result<Real<'t>> {
        self.need_identity(
            &minors(&points.map(|p| self.through(p))),
            "{} is not real: its points do not lie on one circle or line",
        )?;
        let [a, b, c, d] = points;
        let chords = |p, q, r, s| self.separation(p, q) * self.separation(r, s);
        let divisor = chords(a, d, b, c);
        let finite = Wording(
            "{} is finite",
            "{} is not finite: {0} is at no distance from {3}, or {1} from {2}",
        );
        self.tape.need_nonzero(&[divisor], finite)?;
        Ok((divisor + chords(a, c, b, d) - chords(a, b, c, d)) / (divisor * 2))
    }
}
