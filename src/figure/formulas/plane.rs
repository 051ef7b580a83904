//! What only a planar cycle has, and what depends on the axes: its focus, slopes and ghosts.

use super::space::{Cycle, Point, Space};
use crate::algebra::text::Show;
use crate::algebra::{Ring, Sign};
use crate::error::{Error, Result};
use crate::figure::tape::{Real, Wording};
use crate::geometry::Metric;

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
        let x = self.vector(&[l * n * 2, n.squared() - l.squared() + k * c.m]);
        Ok(Point { x, z: n * k * 2 })
    }

    /// `dv/du` along the cycle, at one of its points.
    pub(in crate::figure) fn slope_at(&self, c: Cycle<'t>, p: Point<'t>) -> Result<Real<'t>> {
        self.need_identity(&[self.incidence(c, p)], "{1} does not lie on {0}")?;
        let [du, dv, _] = (self.lower(p.x) * c.k - c.l * p.z).turned().0;
        let slanted = Wording(
            "{0} is not vertical at {1}",
            "{0} has no slope at {1}: it is vertical or singular there",
        );
        self.tape.need_nonzero(&[du], slanted).map(|()| dv / du)
    }

    /// `chi(sigma)` of the plane `diag(-1, sigma)`: -1 if it is elliptic, and otherwise 1.
    fn chi(&self) -> Result<i64> {
        let metric = &self.form.metric;
        if ![-1, 0, 1].into_iter().any(|sigma| *metric == Metric::plane(sigma)) {
            return Err(Error::invalid(format!(
                "{{}} needs the metric diag(-1, -1), diag(-1, 0) or diag(-1, 1), not {}",
                metric.brief()
            )));
        }
        Ok(if self.form.q[1][1].sign() == Sign::Positive { -1 } else { 1 })
    }

    /// `(k, [l, chi(sigma)*sigma_b*n], m)`.
    pub(in crate::figure) fn ghost(&self, c: Cycle<'t>, sigma_b: Real<'t>) -> Result<Cycle<'t>> {
        let [l, n, _] = c.l.0;
        Ok(Cycle { l: self.vector(&[l, sigma_b * n * self.chi()?]), ..c })
    }

    /// `(2*n*k, [2*n*l, chi(sigma)*(l^2 + sigma_b*n^2 - k*m)], 2*n*m)`.
    pub(in crate::figure) fn focal_ghost(
        &self,
        c: Cycle<'t>,
        sigma_b: Real<'t>,
    ) -> Result<Cycle<'t>> {
        let [l, n, _] = c.l.0;
        let det = l.squared() + sigma_b * n.squared() - c.k * c.m;
        let l = self.vector(&[n * l * 2, det * self.chi()?]);
        Ok(Cycle { k: n * c.k * 2, l, m: n * c.m * 2 })
    }
}
