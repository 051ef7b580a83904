//! Cycles from their coefficients, or from a centre and a radius.

use std::marker::PhantomData;

use super::{Cycle, Cycle2D, CycleOf, Dimension};
use crate::algebra::{Ex, Sign};
use crate::checked::attempt;
use crate::error::{Error, Result};
use crate::geometry::{Metric, Vector};

impl<D: Dimension> CycleOf<D> {
    /// The cycle `(k, l, m)` in a point metric.
    ///
    /// # Errors
    ///
    /// If `l`, the metric and the type do not agree on the dimension.
    pub fn new(
        k: impl Into<Ex>,
        l: impl Into<Vector>,
        m: impl Into<Ex>,
        metric: &Metric,
    ) -> Result<Self> {
        Self::check_metric(metric)?;
        attempt(|| {
            Ok(Self {
                k: k.into().normal_if_simpler(),
                l: metric.admit(l)?,
                m: m.into().normal_if_simpler(),
                metric: metric.clone(),
                dimension: PhantomData,
            })
        })
    }

    /// The cycle `-g(x - center, x - center) = radius_squared`.
    ///
    /// In the parabolic plane this does not see the centre's height, and is a pair of vertical lines.
    ///
    /// ```
    /// use sfscc::{Cycle2D, Metric};
    ///
    /// let hyperbola = Cycle2D::with_center((0, 2), 1, &Metric::plane(1))?;
    /// assert_eq!(hyperbola.passing((1, 2))?.holds(), Some(true));
    /// # Ok::<(), sfscc::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the dimensions differ, or the metric is a named form.
    pub fn with_center(
        center: impl Into<Vector>,
        radius_squared: impl Into<Ex>,
        metric: &Metric,
    ) -> Result<Self> {
        attempt(|| {
            let center = metric.admit(center)?;
            Self::new(
                1,
                metric.lower(&center)?,
                -metric.pair(&center, &center) - radius_squared,
                metric,
            )
        })
    }

    /// The cycle with `k = 1`, this `l` and this squared radius: `m = -B(l, l) - radius_squared`.
    ///
    /// This is the paper's constructor. Its `l` is the centre only in a Euclidean space.
    ///
    /// ```
    /// use sfscc::{Cycle2D, Metric};
    ///
    /// let parabola = Cycle2D::with_radius_squared((3, 1), 4, &Metric::plane(0))?;
    /// assert_eq!(parabola.to_string(), "(1, [3, 1], 5) in diag(-1, 0)");
    /// # Ok::<(), sfscc::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the dimensions differ, or the metric has no dual.
    pub fn with_radius_squared(
        l: impl Into<Vector>,
        radius_squared: impl Into<Ex>,
        metric: &Metric,
    ) -> Result<Self> {
        Self::with_radius_squared_in(l, radius_squared, metric, metric.dual()?)
    }

    /// [`with_radius_squared`](Self::with_radius_squared), the radius taken in a given cycle metric.
    ///
    /// # Errors
    ///
    /// If the dimensions differ.
    pub fn with_radius_squared_in(
        l: impl Into<Vector>,
        radius_squared: impl Into<Ex>,
        metric: &Metric,
        cycle_metric: &Metric,
    ) -> Result<Self> {
        attempt(|| {
            let l = cycle_metric.admit(l)?;
            Self::new(1, &l, -cycle_metric.pair(&l, &l) - radius_squared, metric)
        })
    }

    /// The cycle of zero radius at a point: the point itself, or in the hyperbolic plane its light cone.
    ///
    /// # Errors
    ///
    /// As for [`with_center`](Self::with_center).
    pub fn point(point: impl Into<Vector>, metric: &Metric) -> Result<Self> {
        Self::with_center(point, 0, metric)
    }

    /// The same coefficients under another point metric.
    ///
    /// # Errors
    ///
    /// If the metric has another dimension.
    pub fn with_metric(&self, metric: &Metric) -> Result<Self> {
        Self::new(&self.k, &self.l, &self.m, metric)
    }

    fn round(center: impl Into<Vector>, radius: impl Into<Ex>) -> Result<Self> {
        attempt(|| {
            let (center, radius) = (center.into(), radius.into());
            if radius.sign() == Some(Sign::Negative) {
                return Err(Error::invalid(format!("the radius {} is negative", radius.brief())));
            }
            let metric = center
                .dimension()
                .map_or_else(|| Ok(Metric::euclidean_any()), Metric::checked_euclidean)?;
            Self::with_center(center, radius.pow(2), &metric)
        })
    }
}

impl Cycle {
    /// The Euclidean sphere with this centre and radius, in the centre's dimension.
    ///
    /// # Errors
    ///
    /// If the radius is negative, or the centre has no components at all.
    pub fn sphere(center: impl Into<Vector>, radius: impl Into<Ex>) -> Result<Self> {
        Self::round(center, radius)
    }
}

impl Cycle2D {
    /// The Euclidean circle with this centre and radius.
    ///
    /// # Errors
    ///
    /// If the radius is negative, or the centre is not a point of the plane.
    pub fn circle(center: impl Into<Vector>, radius: impl Into<Ex>) -> Result<Self> {
        Self::round(center, radius)
    }

    /// The line `v = 0`, as `(0, [0, 1], 0)`.
    ///
    /// # Errors
    ///
    /// If the metric is not planar.
    pub fn real_line(metric: &Metric) -> Result<Self> {
        Self::new(0, (0, 1), 0, metric)
    }
}
