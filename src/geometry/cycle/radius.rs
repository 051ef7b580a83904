//! Determinant, radius and centre.

use super::{CycleOf, Dimension};
use crate::algebra::text::Show;
use crate::algebra::{Ex, where_defined};
use crate::checked::attempt;
use crate::error::{Error, Result};
use crate::geometry::formulas::CycleMetric;
use crate::geometry::{Metric, Vector};

impl<D: Dimension> CycleOf<D> {
    /// The determinant of the cycle's matrix, `-B(l, l) - k*m`.
    ///
    /// ```
    /// let cycle: sfscc::Cycle2D = "(k, [l, n], m) in diag(-1, 1)".parse()?;
    /// assert_eq!(cycle.det(), "l^2 - n^2 - k*m".parse()?);
    /// # Ok::<(), sfscc::Error>(())
    /// ```
    ///
    /// # Panics
    ///
    /// Where [`checked_det`](Self::checked_det) fails.
    #[track_caller]
    pub fn det(&self) -> Ex {
        Ex::or_fail(self.checked_det())
    }

    /// [`det`](Self::det) with an error in place of the panic.
    ///
    /// # Errors
    ///
    /// If the metric has no [dual](Metric::dual), or the result is past a limit.
    pub fn checked_det(&self) -> Result<Ex> {
        self.det_in(self.metric.dual()?)
    }

    /// [`det`](Self::det) in a given cycle metric.
    ///
    /// # Errors
    ///
    /// If the metric has another dimension.
    pub fn det_in(&self, cycle_metric: &Metric) -> Result<Ex> {
        cycle_metric.check(&self.l)?;
        attempt(|| Ok(cycle_metric.det_of(self)))
    }

    /// The squared radius, `det/k^2`. It is negative for an imaginary circle.
    ///
    /// ```
    /// let circle: sfscc::Cycle2D = "(2, [0, 2], -6)".parse()?;
    /// assert_eq!(circle.radius_squared()?, 4.into());
    /// # Ok::<(), sfscc::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the cycle is flat, or the metric has no dual.
    #[doc(alias = "radius_sq")]
    pub fn radius_squared(&self) -> Result<Ex> {
        self.radius_squared_in(self.metric.dual()?)
    }

    /// [`radius_squared`](Self::radius_squared) in a given cycle metric.
    ///
    /// # Errors
    ///
    /// If the cycle is flat, or the metric has another dimension.
    pub fn radius_squared_in(&self, cycle_metric: &Metric) -> Result<Ex> {
        attempt(|| self.over_k(&self.det_in(cycle_metric)?, 2, "the radius"))
    }

    /// The principal square root of [`radius_squared`](Self::radius_squared).
    ///
    /// # Errors
    ///
    /// As for [`radius_squared`](Self::radius_squared).
    pub fn radius(&self) -> Result<Ex> {
        attempt(|| Ok(self.radius_squared()?.sqrt().normal()))
    }

    /// The centre, `-B*l/k`. In the plane `diag(-1, sigma)` it is `(l/k, -sigma*n/k)`.
    ///
    /// ```
    /// let hyperbola: sfscc::Cycle2D = "(2, [4, 6], 0) in diag(-1, 1)".parse()?;
    /// assert_eq!(hyperbola.center()?, (2, -3).into());
    /// # Ok::<(), sfscc::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the cycle is flat, or the metric has no dual or is a named form.
    pub fn center(&self) -> Result<Vector> {
        self.center_in(self.metric.dual()?)
    }

    /// [`center`](Self::center) in a given cycle metric.
    ///
    /// # Errors
    ///
    /// If the cycle is flat, or the metric has another dimension or is a named form.
    pub fn center_in(&self, cycle_metric: &Metric) -> Result<Vector> {
        cycle_metric.check(&self.l)?;
        let center = where_defined(|| self.parts(), || cycle_metric.lower(&self.l)?.over(&self.k))?;
        center.ok_or_else(|| self.flat_error("the centre", "at infinity"))
    }

    /// A value over a divisor, where the cycle is defined. It is `None` if the divisor vanishes.
    pub(super) fn quotient(&self, value: &Ex, divisor: &Ex) -> Result<Option<Ex>> {
        where_defined(|| self.parts(), || value.divided_by(divisor))
    }

    /// A value over a power of `k`, for something that is infinite for a flat cycle.
    pub(super) fn over_k(&self, value: &Ex, power: i64, what: &str) -> Result<Ex> {
        let quotient = self.quotient(value, &self.k.pow(power))?;
        quotient.map(Ex::normal_if_simpler).ok_or_else(|| self.flat_error(what, "infinite"))
    }

    /// `k`, for something that a flat cycle lacks.
    pub(super) fn curved(&self, what: &str, otherwise: &str) -> Result<&Ex> {
        match where_defined(|| self.parts(), || self.k.vanishes())? {
            true => Err(self.flat_error(what, otherwise)),
            false => Ok(&self.k),
        }
    }

    pub(super) fn flat_error(&self, what: &str, otherwise: &str) -> Error {
        Error::undefined(format!("{what} of {} is {otherwise}: k = 0", self.brief()))
    }
}
