//! Steiner's power, and the lengths of tangents.

use super::pair::length_from;
use super::{CycleOf, Dimension};
use crate::algebra::Ex;
use crate::algebra::text::Show;
use crate::checked::attempt;
use crate::error::{Error, Result};
use crate::geometry::Vector;
use crate::geometry::formulas::Tangent;

impl<D: Dimension> CycleOf<D> {
    /// The power of a point, `value/k`. For a circle it is `d^2 - r^2`, with `d` the distance from
    /// the centre: negative inside, and positive outside.
    ///
    /// ```
    /// assert_eq!(sfscc::Cycle2D::circle((0, 0), 3)?.power((5, 0))?, 16.into());
    /// # Ok::<(), sfscc::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the cycle is flat, or the point has another dimension.
    pub fn power(&self, point: impl Into<Vector>) -> Result<Ex> {
        attempt(|| self.over_k(&self.value(point)?, 1, "a power"))
    }

    /// The power of two cycles, `product/(k*k')`. It is `d^2 - r^2 - r'^2`, with `d` the distance
    /// between the centres.
    ///
    /// ```
    /// use sfscc::Cycle2D;
    ///
    /// let (a, b) = (Cycle2D::circle((0, 0), 1)?, Cycle2D::circle((3, 4), 2)?);
    /// assert_eq!(a.steiner_power(&b)?, 20.into());
    /// # Ok::<(), sfscc::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If a cycle is flat, or the metrics differ or have no dual.
    pub fn steiner_power(&self, other: &Self) -> Result<Ex> {
        attempt(|| {
            let product = self.product(other)?;
            let k = self.curved("a power", "infinite")? * other.curved("a power", "infinite")?;
            Ok((product / k).normal_if_simpler())
        })
    }

    /// The length of a tangent from a point to a circle or sphere: the root of its
    /// [`power`](Self::power).
    ///
    /// ```
    /// assert_eq!(sfscc::Cycle2D::circle((0, 0), 3)?.tangent_length((5, 0))?, 4.into());
    /// # Ok::<(), sfscc::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the metric is not Euclidean, the cycle is flat or imaginary, or the point lies inside it
    /// or has another dimension.
    pub fn tangent_length(&self, point: impl Into<Vector>) -> Result<Ex> {
        attempt(|| {
            let point = self.metric.admit(point)?;
            let _ = self.real_radius()?;
            length_from(&self.power(&point)?)?.ok_or_else(|| {
                Error::undefined(format!(
                    "there is no tangent from {} to {}: the point is inside",
                    point.brief(),
                    self.brief()
                ))
            })
        })
    }

    /// The length of a common tangent that has both circles on one side,
    /// `sqrt(d^2 - (r - r')^2)`.
    ///
    /// ```
    /// use sfscc::Cycle2D;
    ///
    /// let (a, b) = (Cycle2D::circle((0, 1), 1)?, Cycle2D::circle((7, 4), 4)?);
    /// assert_eq!(a.outer_tangent_length(&b)?, 7.into());
    /// # Ok::<(), sfscc::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If a metric is not Euclidean, a cycle is flat or imaginary, or one lies inside the other.
    pub fn outer_tangent_length(&self, other: &Self) -> Result<Ex> {
        attempt(|| {
            self.common_tangent_length(other, Tangent::Outer)?
                .ok_or_else(|| self.lack(other, "outer tangent", "one lies inside the other"))
        })
    }

    /// The length of a common tangent that passes between the circles, `sqrt(d^2 - (r + r')^2)`.
    ///
    /// ```
    /// use sfscc::Cycle2D;
    ///
    /// let (a, b) = (Cycle2D::circle((0, 1), 1)?, Cycle2D::circle((7, -4), 4)?);
    /// assert_eq!(a.inner_tangent_length(&b)?, 7.into());
    /// # Ok::<(), sfscc::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If a metric is not Euclidean, a cycle is flat or imaginary, or the discs overlap.
    pub fn inner_tangent_length(&self, other: &Self) -> Result<Ex> {
        attempt(|| {
            self.common_tangent_length(other, Tangent::Inner)?
                .ok_or_else(|| self.lack(other, "inner tangent", "their discs overlap"))
        })
    }

    fn common_tangent_length(&self, other: &Self, tangent: Tangent) -> Result<Option<Ex>> {
        let power = self.steiner_power(other)?;
        length_from(&tangent.length_squared(power, [self.real_radius()?, other.real_radius()?]))
    }

    fn real_radius(&self) -> Result<Ex> {
        self.check_euclidean("the length of a tangent")?;
        self.check_real()?;
        length_from(&self.radius_squared()?)?.ok_or_else(|| {
            Error::undefined(format!("{} has no tangents: it is imaginary", self.brief()))
        })
    }

    pub(crate) fn check_euclidean(&self, thing: &str) -> Result<()> {
        if self.metric.is_euclidean() {
            return Ok(());
        }
        Err(Error::invalid(format!(
            "{thing} needs a Euclidean metric, not {}",
            self.metric.brief()
        )))
    }
}
