//! Points that need no choice.

use super::linear::differences;
use super::space::{Cycle, Point, Space, Vector};
use crate::error::{Error, Result};
use crate::figure::tape::{Real, Wording, are_zero};
use crate::geometry::formulas::{contact, shadow};

impl<'t> Space<'t> {
    pub(in crate::figure) fn midpoint(&self, a: Point<'t>, b: Point<'t>) -> Point<'t> {
        Point { x: a.x * b.z + b.x * a.z, z: a.z * b.z * 2 }
    }

    pub(in crate::figure) fn along(&self, a: Point<'t>, b: Point<'t>, t: Real<'t>) -> Point<'t> {
        Point { x: a.x * b.z + a.toward(b) * t, z: a.z * b.z }
    }

    /// As [`CycleOf::center`](crate::CycleOf::center).
    pub(in crate::figure) fn center(&self, c: Cycle<'t>, curved: Wording) -> Result<Point<'t>> {
        self.tape.need_nonzero(&[c.k], curved).map(|()| Point { x: self.raise(c.l), z: c.k })
    }

    pub(in crate::figure) fn foot(&self, p: Point<'t>, flat: Cycle<'t>) -> Result<Point<'t>> {
        let normal = self.normal(flat.l);
        let slope = normal.dot(flat.l) * 2;
        if self.form.definite.is_none() {
            let crossed =
                Wording("{1} is not null", "{1} is null: it is parallel to its own perpendiculars");
            self.tape.need_nonzero(&[slope], crossed)?;
        }
        Ok(Point { x: p.x * slope + normal * flat.linear_part(p), z: p.z * slope })
    }

    /// As [`CycleOf::contact_point`](crate::CycleOf::contact_point).
    pub(in crate::figure) fn contact(&self, c: Cycle<'t>, d: Cycle<'t>) -> Result<Point<'t>> {
        let gap = self.tangency(c, d);
        if !self.tape.rely_on_zero(&[gap]) {
            return Err(Error::undefined(match are_zero(&[gap]) {
                true => "{*} touch as the figure is drawn, but not once it moves",
                false => "{*} do not touch",
            }));
        }
        let distinct = Wording("{set} are distinct", "{*} are the same cycle");
        self.tape.need_nonzero(&differences(&self.of_cycle(c), &self.of_cycle(d)), distinct)?;
        let finite =
            Wording("{set} do not touch at infinity", "{*} touch at infinity, or along a line");
        let Some(axis) = self.form.null_axis else {
            let (c, d) = if are_zero(&[self.det(c)]) { (d, c) } else { (c, d) };
            return self.center(contact(self, &c, &d), finite);
        };
        let below = self.center(shadow(&c, &d, axis), finite)?;
        Ok(self.over(below, if are_zero(&[c.l.0[axis]]) { d } else { c }, axis))
    }

    /// The point of a cycle that differs from `p` along an axis in which its equation is linear.
    pub(in crate::figure) fn over(&self, p: Point<'t>, c: Cycle<'t>, axis: usize) -> Point<'t> {
        let slope = c.l.0[axis] * p.z * 2;
        Point { x: p.x * slope + self.axis(axis) * self.value(c, p), z: p.z * slope }
    }

    /// Half the gradient of the cycle's equation.
    pub(in crate::figure) fn slope(&self, c: Cycle<'t>, at: Vector<'t>) -> Vector<'t> {
        self.lower(at) * c.k - c.l
    }

    /// The point that is reached from `target` along the gradient. On a line, circle or sphere that
    /// is the nearest one.
    pub(in crate::figure) fn projected(
        &self,
        target: Vector<'t>,
        c: Cycle<'t>,
    ) -> Result<Point<'t>> {
        let (start, slope) = (Point { x: target, z: self.one }, self.slope(c, target));
        let (value, steepness) = (self.value(c, start), slope.dot(slope));
        let lost = || {
            Error::undefined(
                "{0} has no single nearest point there: it is a point or imaginary, or that is its centre",
            )
        };
        let discriminant = steepness.squared() - value * c.k * self.square(slope);
        if discriminant.sign() != crate::algebra::Sign::Positive {
            return Err(lost());
        }
        let root = if c.k.is_literal_zero() { steepness } else { discriminant.sqrt() };
        Ok(start.moved(slope * -value, steepness + root))
    }

    /// One step of Newton's method toward the cycle. It needs no root, so it never fails.
    pub(in crate::figure) fn approached(&self, target: Vector<'t>, c: Cycle<'t>) -> Vector<'t> {
        let slope = self.slope(c, target);
        target - slope * (self.value(c, Point { x: target, z: self.one }) / (slope.dot(slope) * 2))
    }
}
