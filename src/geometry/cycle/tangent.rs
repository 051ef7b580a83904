//! A cycle near one of its points: the tangent, the slope, and the oriented angle with another.

use super::{Cycle2D, CycleOf, Dimension};
use crate::algebra::text::Show;
use crate::algebra::{Ex, all_vanish};
use crate::checked::attempt;
use crate::error::{Error, Result};
use crate::geometry::Vector;
use crate::geometry::direction::oriented_angle;

impl<D: Dimension> CycleOf<D> {
    /// The tangent line, or plane, at a point `x` of the cycle: `(0, N, 2*dot(N, x))` with
    /// `N = l + k*g*x`. Its [`value`](Self::value) agrees with the cycle's to first order.
    ///
    /// ```
    /// use sfscc::Cycle2D;
    ///
    /// let tangent = Cycle2D::circle((0, 0), 5)?.tangent_at((3, 4))?;
    /// assert_eq!(tangent.is_same(&"3*u + 4*v = 25".parse()?), Some(true));
    /// # Ok::<(), sfscc::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the point is not on the cycle for all values of the symbols, or is the vertex of a cone
    /// or otherwise has no tangent.
    pub fn tangent_at(&self, point: impl Into<Vector>) -> Result<Self> {
        attempt(|| {
            let point = self.own_point(point)?;
            let normal = -self.regular_gradient(&point)?;
            Ok(self.sibling(Ex::ZERO, normal.clone(), 2 * normal.pair(&point, None)))
        })
    }

    /// The point, if it lies on the cycle.
    pub(crate) fn own_point(&self, point: impl Into<Vector>) -> Result<Vector> {
        let point = self.metric.admit(point)?;
        if self.value(&point)?.decide_zero()? {
            return Ok(point);
        }
        Err(Error::invalid(format!("{} is not on {}", point.brief(), self.brief())))
    }

    /// Half the gradient of the [`value`](Self::value).
    pub(crate) fn gradient(&self, point: &Vector) -> Result<Vector> {
        Ok(self.metric.lower(point)?.combine(&self.k, &Ex::from(-1), &self.l))
    }

    /// The [`gradient`](Self::gradient), unless it is zero.
    pub(crate) fn regular_gradient(&self, point: &Vector) -> Result<Vector> {
        let gradient = self.gradient(point)?;
        if all_vanish(gradient.parts())? {
            return Err(Error::undefined(format!(
                "{} has no tangent at {}",
                self.brief(),
                point.brief()
            )));
        }
        Ok(gradient)
    }
}

impl Cycle2D {
    /// The slope `dv/du` of the locus at one of its points. In the plane `diag(-1, sigma)` it is
    /// `(k*u - l)/(n + sigma*k*v)`.
    ///
    /// ```
    /// let parabola: sfscc::Cycle2D = "v = u^2".parse()?;
    /// assert_eq!(parabola.slope_at((3, 9))?, 6.into());
    /// # Ok::<(), sfscc::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// As for [`tangent_at`](Self::tangent_at), and if the tangent is vertical.
    pub fn slope_at(&self, point: impl Into<Vector>) -> Result<Ex> {
        attempt(|| {
            let point = self.own_point(point)?;
            let direction = self.regular_gradient(&point)?.turned();
            let slope = self.quotient(&direction[1], &direction[0])?.ok_or_else(|| {
                Error::undefined(format!("{} is vertical at {}", self.brief(), point.brief()))
            })?;
            Ok(slope.normal())
        })
    }

    /// The angle that turns this cycle to another at a common point. With the slopes `p` and `q`:
    ///
    /// | Plane | Angle |
    /// |---|---|
    /// | Elliptic | Counterclockwise, above `-Pi` and up to `Pi` |
    /// | Parabolic | `q - p` |
    /// | Hyperbolic | `atanh((q - p)/(1 - p*q))` |
    ///
    /// A cycle runs so that its negative [`value`](Self::value)s are on its left. So a circle with
    /// `k > 0` runs counterclockwise, and its negative runs clockwise.
    ///
    /// ```
    /// use sfscc::{Cycle2D, Ex};
    ///
    /// let (a, b) = (Cycle2D::circle((0, 0), 1)?, Cycle2D::circle((1, 1), 1)?);
    /// assert_eq!(a.oriented_angle(&b, (1, 0))?, -Ex::pi() / 2);
    /// assert_eq!(a.oriented_angle(&b, (0, 1))?, Ex::pi() / 2);
    /// # Ok::<(), sfscc::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// As for [`tangent_at`](Self::tangent_at), for either cycle. If the metrics differ or are none
    /// of these three, a cycle or the point is not real, or no rotation of the plane turns one
    /// tangent to the other.
    pub fn oriented_angle(&self, other: &Self, point: impl Into<Vector>) -> Result<Ex> {
        attempt(|| {
            self.check_real_pair(other)?;
            let point = other.own_point(self.own_point(point)?)?;
            point.parts().try_for_each(Ex::check_real)?;
            let (from, to) = (self.regular_gradient(&point)?, other.regular_gradient(&point)?);
            oriented_angle(&from.turned(), &to.turned(), &self.metric)
        })
    }
}
