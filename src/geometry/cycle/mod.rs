//! The cycle: its type here, and one concept in each other file.

mod angle;
mod closed_forms;
mod coefficients;
mod constructors;
mod dimension;
mod equation;
mod ghost;
mod incidence;
mod infinitesimal;
mod intersections;
mod kind;
mod line;
mod lobachevsky;
mod matrix;
mod normalize;
mod orthogonality;
mod pair;
mod paravector;
mod pencil;
mod plane;
mod power;
mod radius;
mod reflection;
mod sameness;
mod tangency;
mod tangent;
mod text;
pub(super) mod transform;

use std::marker::PhantomData;

pub use dimension::{AnyDimension, Dimension, Planar};
pub use kind::CycleKind;
pub use transform::Transformation;

use super::metric::Metric;
use super::vector::Vector;
use crate::algebra::Ex;
use crate::checked::Placeholder;
use crate::error::Result;

/// A cycle `(k, l, m)` with its point metric `g`: the locus of
///
/// ```text
/// -k*g(x, x) - 2*sum(l_i*x_i) + m = 0,
/// ```
///
/// which in the plane `diag(-1, sigma)` is `k*(u^2 - sigma*v^2) - 2*l*u - 2*n*v + m = 0`.
/// Use it through its aliases, [`Cycle`] and [`Cycle2D`].
///
/// Multiples of a cycle have the same locus. `==` compares the coefficients as they are written,
/// and [`is_same`](Self::is_same) compares up to a factor. An operation that needs a *cycle
/// metric* uses the [dual](Metric::dual) of `g`, and has an `_in` twin that takes any other.
/// The [conventions](crate::manual::conventions) say more.
///
/// ```
/// use sfscc::{Cycle2D, Ex, Vector};
///
/// let circle: Cycle2D = "(1, [3, 4], 0)".parse()?;
/// assert_eq!(circle.center()?, Vector::from((3, 4)));
/// assert_eq!(circle.radius_squared()?, Ex::from(25));
/// assert_eq!((&circle * 2).is_same(&circle), Some(true));
/// # Ok::<(), sfscc::Error>(())
/// ```
///
/// # Panics
///
/// `+` and `-` panic where their `checked_` twins fail, and `/` on a zero divisor. Other methods
/// that return a bare value panic only as they say, or past a limit.
#[derive(Clone, PartialEq, Eq, Hash)]
#[must_use]
#[doc(alias = "cycle")]
pub struct CycleOf<D: Dimension> {
    k: Ex,
    l: Vector,
    m: Ex,
    metric: Metric,
    dimension: PhantomData<D>,
}

/// A cycle in any dimension, or in a space of unspecified dimension.
pub type Cycle = CycleOf<AnyDimension>;

/// A cycle in the plane. It has the methods of every [`CycleOf`], and the planar ones.
#[doc(alias = "cycle2D")]
pub type Cycle2D = CycleOf<Planar>;

impl<D: Dimension> CycleOf<D> {
    /// The coefficient of the quadratic part.
    #[doc(alias = "get_k")]
    pub fn k(&self) -> &Ex {
        &self.k
    }

    /// The coefficients of the linear part; in the plane `[l, n]`.
    #[doc(alias = "get_l")]
    pub fn l(&self) -> &Vector {
        &self.l
    }

    /// The constant term.
    #[doc(alias = "get_m")]
    pub fn m(&self) -> &Ex {
        &self.m
    }

    /// The point metric.
    #[doc(alias = "get_metric")]
    pub fn metric(&self) -> &Metric {
        &self.metric
    }

    /// The dimension of the space, or `None` if it is unspecified.
    #[must_use]
    #[doc(alias = "get_dim")]
    pub fn dimension(&self) -> Option<usize> {
        self.metric.dimension()
    }

    /// A cycle of the same space.
    #[inline]
    pub(crate) fn sibling(&self, k: Ex, l: Vector, m: Ex) -> Self {
        Self {
            k: k.normal_if_simpler(),
            l,
            m: m.normal_if_simpler(),
            metric: self.metric.clone(),
            dimension: PhantomData,
        }
    }

    /// From `k`, the components of `l`, and `m`, which are in normal form and fit the metric.
    pub(crate) fn from_normal(mut coefficients: Vec<Ex>, metric: &Metric) -> Self {
        let (m, k) = (coefficients.pop().unwrap_or_default(), coefficients.remove(0));
        let l = Vector::from_normal(coefficients);
        Self { k, l, m, metric: metric.clone(), dimension: PhantomData }
    }

    /// `k`, the parts of `l`, and `m`.
    pub(crate) fn coefficients(&self) -> impl Iterator<Item = &Ex> {
        [&self.k].into_iter().chain(self.l.parts()).chain([&self.m])
    }

    /// The same cycle, with a type that does not say its dimension.
    pub(crate) fn of_any_dimension(&self) -> Cycle {
        let Self { k, l, m, metric, .. } = self.clone();
        Cycle { k, l, m, metric, dimension: PhantomData }
    }

    /// The coefficients, and the entries of the metric.
    pub(crate) fn parts(&self) -> impl Iterator<Item = &Ex> {
        self.coefficients().chain(self.metric.parts())
    }

    /// Fails unless the two cycles lie in one space.
    #[inline]
    pub(crate) fn check_space(&self, other: &Self) -> Result<()> {
        self.metric.check_same(&other.metric)
    }
}

impl<D: Dimension> Placeholder for CycleOf<D> {
    fn placeholder() -> Self {
        let (k, m, metric) = (Ex::PLACEHOLDER, Ex::PLACEHOLDER, Metric::placeholder());
        Self { k, l: Vector::placeholder(), m, metric, dimension: PhantomData }
    }
}
