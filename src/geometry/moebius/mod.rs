//! Möbius maps as values: the type and its group here, and one job in each other file.

mod action;
mod cayley;
mod complex;
mod fixed;
mod formula;
mod generators;
mod lift;
mod point;
mod text;

use std::hash::{Hash, Hasher};

pub use fixed::MoebiusKind;
pub(crate) use lift::Lift;
use lift::adjoint;
pub use point::Point;

use super::metric::Metric;
use crate::algebra::{Assignment, Ex, Matrix, Substitution, all_zero_on, operator_from_checked};
use crate::checked::{Placeholder, attempt, or_fail};
use crate::error::Result;

/// A Möbius map of a space with a [`Metric`]. It takes [`Point`]s to points, infinity included,
/// and cycles to cycles.
///
/// `g * h` acts as `h` first. A map is held as a matrix, whose multiples are the same map: `==`
/// compares the matrices as they are written, and [`is_same`](Self::is_same) compares the maps.
/// The page on [maps](crate::manual::maps) says more.
///
/// ```
/// use sfscc::{Cycle2D, Metric, Moebius, Point};
///
/// let shift = Moebius::translation((1, 0), &Metric::euclidean(2))?;
/// let map = Moebius::inversion(&Cycle2D::circle((0, 0), 1)?)? * shift;
/// assert_eq!(map.apply((1, 0))?, Point::from((0.5, 0)));
/// assert_eq!(map.apply((-1, 0))?, Point::infinity());
/// assert_eq!(Cycle2D::circle((0, 0), 1)?.transform(&map)?.is_flat(), Some(true));
/// # Ok::<(), sfscc::Error>(())
/// ```
///
/// # Panics
///
/// `*` panics where [`checked_mul`](Self::checked_mul) fails, and [`inverse`](Self::inverse) only
/// past a limit.
#[derive(Clone)]
#[must_use]
#[doc(alias = "Mobius")]
pub struct Moebius {
    /// Acts on the column `(k, l, m)`.
    on_cycles: Matrix,
    /// Acts on a [`Lift`]. It is the inverse of the [`adjoint`] of `on_cycles`, kept because an
    /// elimination would have to divide by symbols.
    on_points: Matrix,
    metric: Metric,
}

impl Moebius {
    fn new(on_cycles: &Matrix, on_points: &Matrix, metric: &Metric) -> Result<Self> {
        let on_cycles = on_cycles.try_map(Ex::checked_normal)?;
        for entry in on_cycles.entries() {
            entry.check_real().map_err(|error| error.context("a Möbius map has a real matrix"))?;
        }
        Ok(Self {
            on_cycles,
            on_points: on_points.try_map(Ex::checked_normal)?,
            metric: metric.clone(),
        })
    }

    /// The map from linear formulas for it and for its inverse, where one after the other
    /// multiplies by `factor`.
    fn from_formulas(
        forward: impl Fn(&Lift) -> Lift,
        backward: impl Fn(&Lift) -> Lift,
        factor: &Ex,
        metric: &Metric,
    ) -> Result<Self> {
        let n = metric.order()?;
        attempt(|| {
            let (forward, backward) = (Lift::matrix(n, forward)?, Lift::matrix(n, backward)?);
            Self::new(&adjoint(&backward)?, &(forward / factor), metric)
        })
    }

    /// The metric of the space on which the map acts.
    pub fn metric(&self) -> &Metric {
        &self.metric
    }

    /// The matrix that acts on the column `(k, l, m)`.
    pub(super) fn on_cycles(&self) -> &Matrix {
        &self.on_cycles
    }

    /// The inverse map.
    ///
    /// ```
    /// use sfscc::{Metric, Moebius};
    ///
    /// let plane = Metric::plane(1);
    /// assert_eq!(Moebius::dilation(4, &plane)?.inverse(), Moebius::dilation(0.25, &plane)?);
    /// # Ok::<(), sfscc::Error>(())
    /// ```
    ///
    /// # Panics
    ///
    /// If the result is past a limit. [`checked`](crate::checked) returns the error.
    #[track_caller]
    pub fn inverse(&self) -> Self {
        let inverse = attempt(|| {
            Self::new(&adjoint(&self.on_points)?, &adjoint(&self.on_cycles)?, &self.metric)
        });
        or_fail(inverse, Self::placeholder)
    }

    /// The composition `self * other`, which acts as `other` first.
    ///
    /// # Errors
    ///
    /// If the metrics differ, or the result is past a limit.
    #[doc(alias = "compose")]
    pub fn checked_mul(&self, other: &Self) -> Result<Self> {
        attempt(|| {
            self.metric.check_same(&other.metric)?;
            Self::new(
                &self.on_cycles.checked_mul(&other.on_cycles)?,
                &self.on_points.checked_mul(&other.on_points)?,
                &self.metric,
            )
        })
    }

    /// Whether the two are the same map for all values of their symbols. Maps in different
    /// metrics are not.
    ///
    /// ```
    /// use sfscc::{Ex, Metric, Moebius};
    ///
    /// let half_turn = Moebius::rotation((0, 1), Ex::pi(), &Metric::plane(-1))?;
    /// assert_eq!(half_turn.is_same(&Moebius::complex(3, 0, 0, -3)?), Some(true));
    /// # Ok::<(), sfscc::Error>(())
    /// ```
    #[must_use]
    pub fn is_same(&self, other: &Self) -> Option<bool> {
        if !self.metric.is_same(&other.metric)? {
            return Some(false);
        }
        let excess = attempt(|| {
            let quotient = self.on_cycles.checked_mul(&adjoint(&other.on_points)?)?;
            quotient.checked_sub(&(Matrix::identity(quotient.order()?)? * &quotient[(0, 0)]))
        });
        let parts = [self, other].map(|map| [&map.on_cycles, &map.on_points]);
        all_zero_on(excess.ok()?.entries(), parts.into_iter().flatten().flat_map(Matrix::entries))
    }

    /// [`Ex::subs`] in the map and in its metric.
    ///
    /// ```
    /// use sfscc::{Metric, Moebius, Symbol};
    ///
    /// let (t, space) = (Symbol::new("t"), Metric::euclidean(3));
    /// let map = Moebius::dilation(t, &space)?;
    /// assert_eq!(map.subs([(t, 2)])?, Moebius::dilation(2, &space)?);
    /// assert!(map.subs([(t, 0)]).is_err());
    /// # Ok::<(), sfscc::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// As for [`Ex::subs`], and if the values leave no real map with an inverse.
    pub fn subs(&self, replacements: impl IntoIterator<Item = impl Substitution>) -> Result<Self> {
        let parts = self.on_cycles.entries().iter().chain(self.metric.parts());
        let values = Assignment::checked(replacements, parts)?;
        // Where the map becomes singular, its inverse divides by zero.
        let assign = |matrix: &Matrix| matrix.try_map(|x| values.apply(x));
        attempt(|| {
            let metric = self.metric.assign(&values)?;
            Self::new(&assign(&self.on_cycles)?, &assign(&self.on_points)?, &metric)
        })
        .map_err(|error| error.context("the values leave no Möbius map"))
    }
}

impl PartialEq for Moebius {
    fn eq(&self, other: &Self) -> bool {
        self.on_cycles == other.on_cycles && self.metric == other.metric
    }
}

impl Eq for Moebius {}

impl Hash for Moebius {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (&self.on_cycles, &self.metric).hash(state);
    }
}

impl Placeholder for Moebius {
    fn placeholder() -> Self {
        // The metric's placeholder is planar, and a planar cycle has four coefficients.
        let matrix = Matrix::square_placeholder(4);
        Self { on_cycles: matrix.clone(), on_points: matrix, metric: Metric::placeholder() }
    }
}

operator_from_checked!(<> Moebius: Mul, mul, checked_mul);
