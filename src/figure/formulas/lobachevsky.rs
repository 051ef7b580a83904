//! Lobachevsky's geometry on one side of a cycle, which is its *absolute*.
//!
//! Each word takes the absolute as its third argument.

use super::space::{Cycle, Point, Space};
use crate::error::Result;
use crate::figure::tape::{Real, Wording};
use crate::geometry::formulas;

const DISTINCT: Wording = Wording("{set 0 1} are distinct", "{0}, {1} are the same point");

impl<'t> Space<'t> {
    fn check_absolute(&self, absolute: Cycle<'t>) -> Result<()> {
        self.check_euclidean()?;
        let proper = Wording(
            "{2} is neither a point nor imaginary",
            "{2} is no absolute: it is a point or imaginary",
        );
        self.tape.need_positive(self.det(absolute), proper)
    }

    /// The value of the absolute at a point that may be infinity. Its sign tells the side.
    fn height(&self, p: Point<'t>, absolute: Cycle<'t>) -> Real<'t> {
        self.product(self.point_cycle(p), absolute)
    }

    /// The heights of two points of one Lobachevsky space.
    fn heights(&self, a: Point<'t>, b: Point<'t>, absolute: Cycle<'t>) -> Result<[Real<'t>; 2]> {
        self.check_absolute(absolute)?;
        let heights = [a, b].map(|p| self.height(p, absolute));
        let together = Wording(
            "{set 0 1} lie on one side of {2}",
            "{0}, {1} do not lie strictly on one side of {2}",
        );
        self.tape.need_positive(heights[0] * heights[1], together).map(|()| heights)
    }

    /// The points `x` with `|x - a|^2/value(a) = |x - b|^2/value(b)`.
    pub(in crate::figure) fn lobachevsky_perpendicular_bisector(
        &self,
        a: Point<'t>,
        b: Point<'t>,
        absolute: Cycle<'t>,
    ) -> Result<Cycle<'t>> {
        let [at_a, at_b] = self.heights(a, b, absolute)?;
        self.tape.need_nonzero(&[self.separation(a, b)], DISTINCT)?;
        Ok(formulas::perpendicular_bisector(
            (&self.point_cycle(a), at_a),
            (&self.point_cycle(b), at_b),
        ))
    }

    pub(in crate::figure) fn lobachevsky_midpoint(
        &self,
        a: Point<'t>,
        b: Point<'t>,
        absolute: Cycle<'t>,
    ) -> Result<Point<'t>> {
        let [at_a, at_b] = self.heights(a, b, absolute)?;
        let ends = [(&self.point_cycle(a), at_a), (&self.point_cycle(b), at_b)];
        let (det, heights) = (self.det(absolute), at_a * at_b);
        // It is `heights` times the `cosh` of half the distance.
        let root = (heights * (heights + det * self.separation(a, b))).sqrt();
        let middle = formulas::lobachevsky_middle(self, &absolute, ends, root);
        if self.tape.rely_on_zero(&[middle.k]) {
            return Ok(self.infinity());
        }
        self.center(middle, Wording("{} is not at infinity", "{} is at infinity"))
    }

    pub(in crate::figure) fn lobachevsky_circle_about(
        &self,
        center: Point<'t>,
        rim: Point<'t>,
        absolute: Cycle<'t>,
    ) -> Result<Cycle<'t>> {
        self.heights(center, rim, absolute)?;
        self.tape.need_nonzero(&[self.separation(center, rim)], DISTINCT)?;
        Ok(self.concentric_through(center, rim, absolute))
    }

    /// A circle whose centre has gone to the absolute.
    pub(in crate::figure) fn horocycle(
        &self,
        ideal: Point<'t>,
        rim: Point<'t>,
        absolute: Cycle<'t>,
    ) -> Result<Cycle<'t>> {
        self.check_absolute(absolute)?;
        self.need_identity(
            &[self.height(ideal, absolute)],
            "{0} does not lie on the absolute {2}",
        )?;
        let inside = Wording("{1} does not lie on {2}", "{1} lies on the absolute {2}");
        self.tape.need_nonzero(&[self.height(rim, absolute)], inside)?;
        Ok(self.concentric_through(ideal, rim, absolute))
    }

    /// The points `x` at which `|x - center|^2/value(x)` is what it is at `rim`.
    fn concentric_through(
        &self,
        center: Point<'t>,
        rim: Point<'t>,
        absolute: Cycle<'t>,
    ) -> Cycle<'t> {
        let (height, separation) = (self.height(rim, absolute), self.separation(center, rim));
        formulas::lobachevsky_circle(&absolute, &self.point_cycle(center), height, separation)
    }
}
