//! What only a planar cycle has: foci, roots, and the parabolic Cayley transform.

use super::Cycle2D;
use crate::algebra::text::Show;
use crate::algebra::{Ex, Solutions, solve_quadratic, where_defined};
use crate::checked::attempt;
use crate::error::{Error, Result};
use crate::geometry::{Metric, Vector, formulas};

impl Cycle2D {
    /// The second component of [`l`](Self::l).
    pub fn n(&self) -> &Ex {
        &self.l[1]
    }

    /// The determinant of the cycle's matrix over the complex, dual or double numbers: `-det`.
    ///
    /// # Errors
    ///
    /// If the metric has no dual.
    #[doc(alias = "hdet")]
    pub fn hypercomplex_det(&self) -> Result<Ex> {
        self.hypercomplex_det_in(self.metric.dual()?)
    }

    /// [`hypercomplex_det`](Self::hypercomplex_det) in a given cycle metric.
    ///
    /// # Errors
    ///
    /// If the metric is not planar.
    pub fn hypercomplex_det_in(&self, cycle_metric: &Metric) -> Result<Ex> {
        attempt(|| Ok(-self.det_in(cycle_metric)?))
    }

    /// The usual focus of a parabola, which is [`focus_in`](Self::focus_in) `diag(-1, 1)`. The
    /// paper takes it as the default for circles and hyperbolas too.
    ///
    /// ```
    /// let parabola: sfscc::Cycle2D = "(1, [0, 2], 0) in diag(-1, 0)".parse()?; // 4*v = u^2
    /// assert_eq!(parabola.focus()?, (0, 1).into());
    /// assert_eq!(parabola.focal_length()?, 1.into());
    /// # Ok::<(), sfscc::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If `k` or `n` is zero, or the metric is not diagonal.
    pub fn focus(&self) -> Result<Vector> {
        self.upright()?.focus_in(&Metric::plane(1))
    }

    /// The point `(l/k, -det/(2*n*k))`, with the determinant in a given cycle metric. For a
    /// parabola, `diag(-1, s)` with `s` = 1, 0, -1 gives the focus, the vertex and the foot of
    /// the directrix.
    ///
    /// # Errors
    ///
    /// If `k` or `n` is zero, or the metric is not planar.
    pub fn focus_in(&self, cycle_metric: &Metric) -> Result<Vector> {
        attempt(|| {
            cycle_metric.check(&self.l)?;
            let [height, divisor] = formulas::focus_height(cycle_metric, self);
            let u = self
                .quotient(&self.l[0], &self.k)?
                .ok_or_else(|| self.flat_error("the focus", "at infinity"))?;
            let v = self.quotient(&height, &divisor)?.ok_or_else(|| {
                Error::undefined(format!("the focus of {} is at infinity: n = 0", self.brief()))
            })?;
            Ok(Vector::from((u, v)))
        })
    }

    /// The signed distance from a parabola's vertex up to its focus, `n/(2*k)`.
    ///
    /// # Errors
    ///
    /// If the cycle is flat, or the metric is not diagonal.
    pub fn focal_length(&self) -> Result<Ex> {
        attempt(|| self.upright()?.over_k(&(self.n() / 2), 1, "the focal length"))
    }

    /// The coefficients with `k` as the factor of `u^2`, which the formulas for a focus presume.
    fn upright(&self) -> Result<Self> {
        match self.metric.as_diagonal() {
            Some([first, _]) => {
                attempt(|| Ok(self.sibling(-first * &self.k, self.l.clone(), self.m.clone())))
            }
            _ => Err(Error::invalid(format!(
                "the focus of {} needs a diagonal metric",
                self.brief()
            ))),
        }
    }

    /// The real `u` at which the cycle meets the horizontal line at height `v`. Numbers come in
    /// increasing order.
    ///
    /// ```
    /// let roots = sfscc::Cycle2D::circle((0, 0), 5)?.roots_u(4)?;
    /// assert_eq!(roots.into_vec()?, [(-3).into(), 3.into()]);
    /// # Ok::<(), sfscc::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the number of roots cannot be decided.
    #[doc(alias = "roots")]
    pub fn roots_u(&self, v: impl Into<Ex>) -> Result<Solutions<Ex>> {
        self.line_intersections(0, v)
    }

    /// The real `v` at which the cycle meets the vertical line at `u`.
    ///
    /// # Errors
    ///
    /// If the number of roots cannot be decided.
    #[doc(alias = "roots")]
    pub fn roots_v(&self, u: impl Into<Ex>) -> Result<Solutions<Ex>> {
        attempt(|| self.along(&(u, 0).into(), &(0, 1).into()))
    }

    /// The real `u` at which the cycle meets the line `v = slope*u + intercept`.
    ///
    /// ```
    /// let circle: sfscc::Cycle2D = "(2, [0, 0], -4)".parse()?;
    /// assert_eq!(circle.line_intersections(1, 0)?.into_vec()?, [(-1).into(), 1.into()]);
    /// # Ok::<(), sfscc::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the number of roots cannot be decided.
    #[doc(alias = "line_intersect")]
    pub fn line_intersections(
        &self,
        slope: impl Into<Ex>,
        intercept: impl Into<Ex>,
    ) -> Result<Solutions<Ex>> {
        attempt(|| self.along(&(0, intercept).into(), &(1, slope).into()))
    }

    /// The real `t` at which `start + t*step` lies on the cycle.
    pub(crate) fn along(&self, start: &Vector, step: &Vector) -> Result<Solutions<Ex>> {
        let (k, g) = (&self.k, &self.metric);
        let (a, b) = (-(k * g.pair(step, step)), k * g.pair(start, step) + self.l.pair(step, None));
        let input = || self.parts().chain(start.parts()).chain(step.parts());
        where_defined(input, || solve_quadratic(&a, &b, &self.value(start)?))
    }

    /// The parabolic Cayley transform `(k - 2*sigma_b*n, [l, n], m - 2*n)`. In the metric
    /// `diag(-1, 0)` it is the image under `(u, v) -> (u, v - 1 - sigma_b*u^2)`.
    ///
    /// ```
    /// use sfscc::{Cycle2D, Metric};
    ///
    /// let image = Cycle2D::real_line(&Metric::plane(0))?.parabolic_cayley(-1)?;
    /// assert_eq!(image.passing((2, 3))?.holds(), Some(true));
    /// # Ok::<(), sfscc::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the result is past a limit.
    #[doc(alias = "cayley_parab")]
    pub fn parabolic_cayley(&self, sigma_b: impl Into<Ex>) -> Result<Self> {
        attempt(|| {
            Ok(self.sibling(
                &self.k - 2 * self.n() * sigma_b,
                self.l.clone(),
                &self.m - 2 * self.n(),
            ))
        })
    }
}
