//! The image of a cycle under a Möbius map.

use std::borrow::Cow;

use super::{CycleOf, Dimension};
use crate::algebra::Ex;
use crate::checked::attempt;
use crate::error::Result;
use crate::geometry::sl2::first_axis;
use crate::geometry::{Metric, Moebius, Sl2, Vector};

/// A map that [`CycleOf::transform`] can apply. This trait is sealed.
pub trait Transformation: sealed::Action {}

pub(crate) mod sealed {
    use super::{Cow, CycleOf, Dimension, Metric, Moebius, Result};

    pub trait Action {
        /// The map of a space with this metric.
        fn in_space(&self, metric: &Metric) -> Result<Cow<'_, Moebius>>;
        fn image<D: Dimension>(&self, cycle: &CycleOf<D>) -> Result<CycleOf<D>>;
    }
}

impl<T: Transformation> Transformation for &T {}

impl<T: Transformation> sealed::Action for &T {
    fn in_space(&self, metric: &Metric) -> Result<Cow<'_, Moebius>> {
        (*self).in_space(metric)
    }

    fn image<D: Dimension>(&self, cycle: &CycleOf<D>) -> Result<CycleOf<D>> {
        (*self).image(cycle)
    }
}

impl Transformation for Sl2 {}

impl sealed::Action for Sl2 {
    fn in_space(&self, metric: &Metric) -> Result<Cow<'_, Moebius>> {
        self.to_moebius(metric).map(Cow::Owned)
    }

    fn image<D: Dimension>(&self, cycle: &CycleOf<D>) -> Result<CycleOf<D>> {
        let axis = cycle.metric.lower(&first_axis(&cycle.metric)?)?;
        cycle.similar(self, &cycle.l[0], &axis)
    }
}

impl<D: Dimension> CycleOf<D> {
    /// The cycle whose locus is the image of this one's. For an [`Sl2`] in the plane it is
    ///
    /// ```text
    /// k' = d^2*k + 2*c*d*l + c^2*m        l' = b*d*k + (a*d + b*c)*l + a*c*m
    /// m' = b^2*k + 2*a*b*l + a^2*m        n' = (a*d - b*c)*n
    /// ```
    ///
    /// ```
    /// use sfscc::{Cycle2D, Sl2};
    ///
    /// let moved = Cycle2D::circle((0, 1), 1)?.transform(&Sl2::subgroup_n(3))?;
    /// assert_eq!(moved, Cycle2D::circle((3, 1), 1)?);
    /// # Ok::<(), sfscc::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the map's determinant is zero, or the map does not act in the cycle's metric.
    #[doc(alias = "sl2_similarity")]
    pub fn transform(&self, map: &impl Transformation) -> Result<Self> {
        attempt(|| map.image(self))
    }

    /// The similarity of the cycle's matrix by an element of SL2, in a given cycle metric. For
    /// diagonal metrics it is [`transform`](Self::transform).
    ///
    /// # Errors
    ///
    /// If the determinant is zero, or the metric has another dimension or does not start with -1.
    pub fn transform_in(&self, map: &Sl2, cycle_metric: &Metric) -> Result<Self> {
        cycle_metric.check(&self.l)?;
        attempt(|| {
            let axis = first_axis(cycle_metric)?;
            self.similar(map, &-cycle_metric.pair(&self.l, &axis), &axis)
        })
    }

    /// SL2 mixes `k`, `m` and the coordinate `p` of `l` along the axis, and scales the rest of `l`.
    fn similar(&self, map: &Sl2, p: &Ex, axis: &Vector) -> Result<Self> {
        let ([a, b, c, d], det, Self { k, l, m, .. }) = (map.entries(), map.regular_det()?, self);
        let form = |x: &Ex, y: &Ex| Ex::sum_of(&[y * y * k, 2 * x * y * p, x * x * m]);
        let along = Ex::sum_of(&[b * d * k, (a * d + b * c) * p, a * c * m])?;
        let across = l.combine(&Ex::ONE, &-p, axis);
        Ok(self.sibling(form(c, d)?, axis.combine(&along, &det, &across), form(a, b)?))
    }
}
