//! Lines and planes.

use super::angles::Angle;
use super::linear::wedge;
use super::space::{Cycle, Point, Space, Vector};
use crate::error::{Error, Result};
use crate::figure::tape::{Wording, are_zero};
use crate::geometry::formulas;

pub(super) const DISTINCT: Wording = Wording("{set} are distinct", "{*} are the same point");

impl<'t> Space<'t> {
    /// The cycle with `k` written as 0. `complaint` is for one that is curved.
    pub(in crate::figure) fn as_flat(&self, c: Cycle<'t>, complaint: &str) -> Result<Cycle<'t>> {
        if self.tape.rely_on_zero(&[c.k]) {
            return Ok(Cycle { k: self.zero, ..c });
        }
        let flat = if self.dimension() == 2 { "line" } else { "plane" };
        let when = if are_zero(&[c.k]) { " once the figure moves" } else { "" };
        Err(Error::invalid(format!("{complaint} is curved{when}, but {{}} needs a {flat}")))
    }

    /// The line or plane through a point with this `l`.
    pub(in crate::figure) fn flat_with(&self, p: Point<'t>, l: Vector<'t>) -> Cycle<'t> {
        Cycle { k: self.zero, l: l * p.z, m: l.dot(p.x) * 2 }
    }

    /// The line through two points, or the plane through three.
    pub(in crate::figure) fn flat_through(&self, points: &[Point<'t>]) -> Result<Cycle<'t>> {
        let solution = wedge(&points.iter().map(|p| self.of_point(*p)).collect::<Vec<_>>());
        let apart = Wording("{set} are not collinear", "{*} are collinear");
        let l = self.vector(&solution);
        self.tape.need_nonzero(&l.0, if self.dimension() == 2 { DISTINCT } else { apart })?;
        Ok(Cycle { k: self.zero, l, m: solution[self.dimension()] * -2 })
    }

    pub(in crate::figure) fn perpendicular_line(
        &self,
        p: Point<'t>,
        line: Cycle<'t>,
    ) -> Result<Cycle<'t>> {
        let l = self.lower(line.l.turned());
        if self.form.null_axis.is_some() {
            let slanted = Wording(
                "{1} is not vertical",
                "{1} is vertical, so every line is perpendicular to it",
            );
            self.tape.need_nonzero(&l.0, slanted)?;
        }
        Ok(self.flat_with(p, l))
    }

    pub(in crate::figure) fn perpendicular_bisector(
        &self,
        a: Point<'t>,
        b: Point<'t>,
    ) -> Result<Cycle<'t>> {
        let (chord, middle) = (a.toward(b), self.midpoint(a, b));
        self.tape.need_nonzero(&chord.0, DISTINCT)?;
        if self.form.null_axis.is_some() {
            let apart = Wording("{set} are not on a vertical line", "{*} are on a vertical line");
            self.tape.need_nonzero(&self.lower(chord).0, apart)?;
        }
        Ok(self.flat_with(middle, self.lower(chord)))
    }

    /// Its direction is the sum of the unit vectors along the two arms.
    pub(in crate::figure) fn angle_bisector(
        &self,
        a: Point<'t>,
        b: Point<'t>,
        c: Point<'t>,
    ) -> Result<Cycle<'t>> {
        let arm = |end: Point<'t>, wording| {
            let step = b.toward(end) * (b.z * end.z).signum();
            self.tape.need_nonzero(&step.0, wording).map(|()| self.rescaled(step))
        };
        let u = arm(a, Wording("{set 0 1} are distinct", "{0}, {1} are the same point"))?;
        let w = arm(c, Wording("{set 1 2} are distinct", "{1}, {2} are the same point"))?;
        let (first, second) = (self.square(u), self.square(w));
        if self.form.definite.is_none() {
            let alike = Wording(
                "the arms of the angle {*} have squared lengths of one sign",
                "the angle {*} has no bisector: the squared lengths of its arms do not have one sign",
            );
            self.tape.need_positive(first * second, alike)?;
        }
        let (u, w) = (u * (first * second).sqrt(), w * (first * first.signum()));
        // The unit vectors of a straight angle cancel. Their difference is then along its arms.
        let l = if are_zero(&(u + w).0) { self.lower(u - w) } else { (u + w).turned() };
        Ok(self.flat_with(b, l))
    }

    pub(in crate::figure) fn line_at_angle(
        &self,
        p: Point<'t>,
        line: Cycle<'t>,
        angle: Angle<'t>,
    ) -> Result<Cycle<'t>> {
        let direction = self.rotated(line.l.turned(), angle);
        if self.form.definite.is_none() {
            let exists =
                Wording("{1} can be turned by {2}", "turning {1} by {2} leaves no direction");
            self.tape.need_nonzero(&direction.0, exists)?;
        }
        Ok(self.flat_with(p, direction.turned()))
    }

    pub(in crate::figure) fn radical_axis(&self, c: Cycle<'t>, d: Cycle<'t>) -> Result<Cycle<'t>> {
        let axis = Cycle { k: self.zero, ..formulas::radical_axis(&c, &d) };
        let apart = Wording(
            "{set} are not concentric",
            "{*} have no radical axis: they are concentric, or both flat",
        );
        self.tape.need_nonzero(&axis.l.0, apart).map(|()| axis)
    }

    /// The equation `k*Q(p, x) - l*(p + x) + m = 0`.
    pub(in crate::figure) fn polar(&self, p: Point<'t>, c: Cycle<'t>) -> Result<Cycle<'t>> {
        let l = c.l * p.z - self.lower(p.x) * c.k;
        let off_center =
            Wording("{0} is not the centre of {1}", "{0} is the centre of {1}, so it has no polar");
        self.tape.need_nonzero(&l.0, off_center)?;
        Ok(Cycle { k: self.zero, l, m: (c.m * p.z - c.l.dot(p.x)) * 2 })
    }
}
