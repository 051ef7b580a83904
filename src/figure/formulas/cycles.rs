//! Curved cycles, and mirrors.

use super::closed_forms::Mirrors;
use super::linear::wedge;
use super::lines::DISTINCT;
use super::numbers::Number;
use super::space::{Cycle, Point, Space};
use crate::algebra::Sign;
use crate::error::{Error, Result};
use crate::figure::tape::{Real, Wording};
use crate::geometry::formulas::{CycleMetric, reflection, shadow, tangency};

impl<'t> Space<'t> {
    /// The cycle through one point more than there are dimensions.
    pub(in crate::figure) fn circle(&self, points: &[Point<'t>]) -> Result<Cycle<'t>> {
        let solution = wedge(&points.iter().map(|p| self.through(*p)).collect::<Vec<_>>());
        let wording = match (self.dimension(), self.form.definite) {
            (2, Some(_)) => Wording("{set} are distinct", "two of {*} are the same point"),
            _ => Wording("{set} lie on just one cycle", "{*} lie on more than one cycle"),
        };
        self.tape.need_nonzero(&solution, wording).map(|()| self.cycle(&solution))
    }

    pub(super) fn check_centers(&self) -> Result<()> {
        match self.form.null_axis {
            Some(_) => Err(Error::undefined(
                "{} has no meaning in a parabolic metric, where a centre and a radius fix no cycle",
            )),
            None => Ok(()),
        }
    }

    /// `Q(x - a, x - b) = square`.
    fn seeing(&self, a: Point<'t>, b: Point<'t>, square: Real<'t>) -> Cycle<'t> {
        let (k, l) = (a.z * b.z, self.lower(a.x * b.z + b.x * a.z));
        Cycle { k: k * 2, l, m: (self.pair(a.x, b.x) - k * square) * 2 }
    }

    pub(in crate::figure) fn circle_on(&self, a: Point<'t>, b: Point<'t>) -> Result<Cycle<'t>> {
        self.check_centers()?;
        self.tape.need_nonzero(&a.toward(b).0, DISTINCT).map(|()| self.seeing(a, b, self.zero))
    }

    pub(in crate::figure) fn circle_of_radius(
        &self,
        center: Point<'t>,
        radius: Number<'t>,
    ) -> Result<Cycle<'t>> {
        self.check_centers()?;
        self.check_radius(radius, Wording("{1} is positive", "the radius {1} is not positive"))?;
        Ok(self.seeing(center, center, radius.squared()))
    }

    pub(super) fn check_radius(&self, radius: Number<'t>, wording: Wording) -> Result<()> {
        self.tape.need_positive(radius.factor * radius.radicand.unwrap_or(self.one), wording)
    }

    pub(in crate::figure) fn circle_through(
        &self,
        center: Point<'t>,
        rim: Point<'t>,
    ) -> Result<Cycle<'t>> {
        self.check_centers()?;
        self.tape.need_nonzero(&center.toward(rim).0, DISTINCT)?;
        let (l, scale) = (self.lower(center.x), rim.z.squared());
        let m = l.dot(rim.x) * rim.z * 2 - center.z * self.square(rim.x);
        Ok(Cycle { k: center.z * scale, l: l * scale, m })
    }

    /// The determinant of a mirror, times that of `Q`. A parabolic line has one too.
    fn mirror_det(&self, mirror: Cycle<'t>) -> Result<Real<'t>> {
        if self.form.null_axis.is_some() && !self.tape.rely_on_zero(&[mirror.k]) {
            return Err(Error::undefined("{1} is curved, and a parabolic metric has no inversion"));
        }
        let det = Mirrors(*self).det_of(&mirror);
        if self.form.definite.is_none() || !mirror.k.is_literal_zero() {
            let proper = Wording(
                "the mirror {1} is not degenerate",
                "{1} is degenerate, so it is no mirror",
            );
            self.tape.need_nonzero(&[det], proper)?;
        }
        Ok(det)
    }

    /// As [`CycleOf::reflect`](crate::CycleOf::reflect), where the metric is not degenerate.
    pub(in crate::figure) fn reflected_cycle(
        &self,
        c: Cycle<'t>,
        mirror: Cycle<'t>,
    ) -> Result<Cycle<'t>> {
        self.mirror_det(mirror).map(|_| reflection(&Mirrors(*self), &c, &mirror))
    }

    /// As [`CycleOf::invert`](crate::CycleOf::invert).
    pub(in crate::figure) fn reflected_point(
        &self,
        p: Point<'t>,
        mirror: Cycle<'t>,
    ) -> Result<Point<'t>> {
        let (det, normal) = (self.mirror_det(mirror)?, self.normal(mirror.l));
        if self.tape.rely_on_zero(&[mirror.k]) {
            return Ok(Point { x: p.x * det + normal * mirror.linear_part(p), z: p.z * det });
        }
        if p.is_infinite() {
            return self.center(mirror, Wording("{curved 1}", "{flat 1}"));
        }
        if self.tape.rely_on_zero(&(p.x * mirror.k - self.raise(mirror.l) * p.z).0) {
            return Ok(self.infinity());
        }
        let value = self.value(mirror, p);
        let z = det * p.z.squared() + self.det_of_form() * mirror.k * value;
        let finite = match self.form.definite {
            Some(_) => Wording("{0} is not the centre of {1}", "{0} is the centre of {1}"),
            None => Wording("{} is not at infinity", "{} is at infinity"),
        };
        self.tape.need_nonzero(&[z], finite)?;
        Ok(Point { x: p.x * (det * p.z) + normal * value, z })
    }

    /// As [`CycleOf::tangency`](crate::CycleOf::tangency).
    pub(super) fn tangency(&self, c: Cycle<'t>, d: Cycle<'t>) -> Real<'t> {
        match self.form.null_axis {
            Some(axis) if !self.tape.rely_on_zero(&[c.l.0[axis], d.l.0[axis]]) => {
                self.det(shadow(&c, &d, axis))
            }
            _ => tangency(self, &c, &d),
        }
    }

    /// Whether a solution with this determinant is a curve or surface.
    pub(super) fn is_real(&self, det: Sign) -> bool {
        match (self.form.definite, self.form.null_axis) {
            (Some(sign), _) => det != -sign,
            (_, Some(_)) => det != Sign::Negative || !self.form.has_real_lengths(),
            _ => true,
        }
    }
}
