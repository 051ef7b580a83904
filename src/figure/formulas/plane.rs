//! What only a planar cycle has, and what depends on the axes: its focus, slopes and ghosts.

use super::closed_forms::Plane;
use super::space::{Cycle, Point, Space};
use crate::algebra::text::Show;
use crate::algebra::{Ring, Sign};
use crate::error::{Error, Result};
use crate::figure::tape::{Real, Wording};
use crate::geometry::{Metric, formulas};

impl<'t> Space<'t> {
    /// The factor of `k*u^2` in the equation of a cycle, in a metric that has foci.
    pub(super) fn focal_scale(&self) -> Result<Real<'t>> {
        let (metric, first) = (&self.form.metric, &self.form.q[0][0]);
        if metric.as_diagonal().is_none() || first.is_literal_zero() {
            return Err(Error::invalid(format!(
                "{{}} needs a diagonal metric whose first entry is not 0, not {}",
                metric.brief()
            )));
        }
        Ok(self.tape.constant(first.clone()))
    }

    /// As [`Cycle2D::focus`](crate::Cycle2D::focus).
    pub(in crate::figure) fn focus(&self, c: Cycle<'t>) -> Result<Point<'t>> {
        let (k, [l, n, _]) = (c.k * self.focal_scale()?, c.l.0);
        self.tape.need_nonzero(&[k], Wording("{curved 0}", "{flat 0}, so there is no focus"))?;
        let finite = Wording("{0} has n other than 0", "the focus of {0} is at infinity: n = 0");
        self.tape.need_nonzero(&[n], finite)?;
        let [height, z] = formulas::focus_height(&Plane(*self, self.one), &Cycle { k, ..c });
        Ok(Point { x: self.vector(&[l * n * 2, height]), z })
    }

    /// `dv/du` along the cycle, at one of its points.
    pub(in crate::figure) fn slope_at(&self, p: Point<'t>, c: Cycle<'t>) -> Result<Real<'t>> {
        self.need_identity(&[self.incidence(c, p)], "{0} does not lie on {1}")?;
        let [du, dv, _] = (self.lower(p.x) * c.k - c.l * p.z).turned().0;
        let slanted = Wording(
            "{1} is not vertical at {0}",
            "{1} has no slope at {0}: it is vertical or singular there",
        );
        self.tape.need_nonzero(&[du], slanted).map(|()| dv / du)
    }

    /// `chi(sigma)` of the plane `diag(-1, sigma)`: -1 if it is elliptic, and otherwise 1.
    fn chi(&self) -> Result<Real<'t>> {
        let metric = &self.form.metric;
        if ![-1, 0, 1].into_iter().any(|sigma| *metric == Metric::plane(sigma)) {
            return Err(Error::invalid(format!(
                "{{}} needs the metric diag(-1, -1), diag(-1, 0) or diag(-1, 1), not {}",
                metric.brief()
            )));
        }
        Ok(if self.form.q[1][1].sign() == Sign::Positive { -self.one } else { self.one })
    }

    pub(in crate::figure) fn ghost(&self, c: Cycle<'t>, sigma_b: Real<'t>) -> Result<Cycle<'t>> {
        Ok(self.cycle(&formulas::ghost(&c, self.chi()?, sigma_b)))
    }

    pub(in crate::figure) fn focal_ghost(
        &self,
        c: Cycle<'t>,
        sigma_b: Real<'t>,
    ) -> Result<Cycle<'t>> {
        Ok(self.cycle(&formulas::focal_ghost(&Plane(*self, -sigma_b), &c, self.chi()?)))
    }
}
