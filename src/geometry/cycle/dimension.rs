//! The marker that tells a planar cycle from a cycle of any dimension.

use std::fmt::Debug;
use std::hash::Hash;
use std::marker::PhantomData;

use super::{Cycle, Cycle2D, CycleOf};
use crate::algebra::text::Show;
use crate::error::{Error, Result};
use crate::geometry::Metric;

/// The parameter of [`CycleOf`]: [`Planar`] or [`AnyDimension`]. This trait is sealed.
pub trait Dimension: sealed::Marker + Copy + Debug + Eq + Hash + Send + Sync + 'static {}

mod sealed {
    pub trait Marker {
        const FIXED: Option<usize>;
    }
}

/// Marks a [`Cycle2D`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Planar;

/// Marks a [`Cycle`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct AnyDimension;

impl Dimension for Planar {}
impl Dimension for AnyDimension {}

impl sealed::Marker for Planar {
    const FIXED: Option<usize> = Some(2);
}

impl sealed::Marker for AnyDimension {
    const FIXED: Option<usize> = None;
}

impl<D: Dimension> CycleOf<D> {
    /// Fails unless cycles of this type can lie in the metric's space.
    pub(crate) fn check_metric(metric: &Metric) -> Result<()> {
        if D::FIXED.is_none() || D::FIXED == metric.dimension() {
            return Ok(());
        }
        Err(Error::invalid(format!(
            "a planar cycle needs a metric of dimension 2, not {}",
            metric.brief()
        )))
    }

    fn marked<E: Dimension>(self) -> CycleOf<E> {
        CycleOf { k: self.k, l: self.l, m: self.m, metric: self.metric, dimension: PhantomData }
    }
}

impl From<Cycle2D> for Cycle {
    fn from(cycle: Cycle2D) -> Self {
        cycle.marked()
    }
}

/// Fails unless the dimension is 2.
impl TryFrom<Cycle> for Cycle2D {
    type Error = Error;

    fn try_from(cycle: Cycle) -> Result<Self> {
        Self::check_metric(&cycle.metric).map(|()| cycle.marked())
    }
}
