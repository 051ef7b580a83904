//! The pencil `a*C + b*C'` of two cycles, and its special members.

use super::{CycleOf, Dimension};
use crate::algebra::{Solutions, solve_quadratic};
use crate::checked::attempt;
use crate::error::Result;
use crate::geometry::{Vector, formulas};

impl<D: Dimension> CycleOf<D> {
    /// The flat member of the pencil, `k'*C - k*C'` up to a factor: the points of equal
    /// [`power`](Self::power). For concentric cycles it is the cycle at infinity.
    ///
    /// ```
    /// use sfscc::Cycle2D;
    ///
    /// let axis = Cycle2D::circle((0, 0), 1)?.radical_axis(&Cycle2D::circle((4, 0), 2)?)?;
    /// assert_eq!(axis.to_string(), "(0, [1, 0], 13/4)"); // u = 13/8
    /// # Ok::<(), sfscc::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the metrics differ, a cycle is zero, or the two are the same or both flat.
    pub fn radical_axis(&self, other: &Self) -> Result<Self> {
        attempt(|| {
            self.check_pencil(other, "radical axis")?;
            let axis = formulas::radical_axis(self, other);
            if axis.vanishes()? {
                return Err(self.lack(other, "radical axis", "both are flat"));
            }
            axis.presented()
        })
    }

    /// The member of the pencil `a*self + b*other` that passes through a point. Every member
    /// passes through the points in which the two cycles meet.
    ///
    /// ```
    /// use sfscc::Cycle2D;
    ///
    /// let (a, b) = (Cycle2D::circle((-1, 0), 2)?, Cycle2D::circle((1, 0), 2)?);
    /// assert_eq!(a.pencil_through(&b, (0, 0))?.to_string(), "(0, [1, 0], 0)");
    /// # Ok::<(), sfscc::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the metrics or dimensions differ, a cycle is zero, the two are the same, or the point
    /// lies on both.
    pub fn pencil_through(&self, other: &Self, point: impl Into<Vector>) -> Result<Self> {
        attempt(|| {
            self.check_pencil(other, "pencil")?;
            let point = self.metric.admit(point)?;
            let member = self.combine(&other.value(&point)?, &-self.value(&point)?, other);
            if member.vanishes()? {
                let thing = "single member of their pencil through the point";
                return Err(self.lack(other, thing, "it lies on both"));
            }
            member.presented()
        })
    }

    /// The centres of the pencil's members of zero radius. Points at infinity do not count.
    ///
    /// Circles have two if they do not meet, one if they touch or are concentric, and none if they
    /// cross. In a Euclidean space numbers come in order of their coordinates.
    ///
    /// ```
    /// use sfscc::Cycle2D;
    ///
    /// let points = Cycle2D::circle((-5, 0), 4)?.limit_points(&Cycle2D::circle((5, 0), 4)?)?;
    /// assert_eq!(points.into_vec()?, [(-3, 0).into(), (3, 0).into()]);
    /// # Ok::<(), sfscc::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the metrics differ or may be degenerate, a cycle is zero or not real, the two are the
    /// same, or the number of points cannot be decided.
    pub fn limit_points(&self, other: &Self) -> Result<Solutions<Vector>> {
        attempt(|| {
            self.check_pencil(other, "limit points")?;
            self.check_real()?;
            other.check_real()?;
            let dual = self
                .metric
                .inverse()
                .map_err(|error| error.context("there are no limit points"))?;
            let curve = match (self.k.vanishes()?, other.k.vanishes()?) {
                (true, true) => return Ok(Solutions::of(Vec::new())),
                (true, false) => other / &other.k,
                (false, _) => self / &self.k,
            };
            // The members with k = 1 are curve + t*axis.
            let axis = self.radical_axis(other)?;
            let (start, step) = (curve.center()?, dual.lower(&axis.l)?);
            let roots = solve_quadratic(
                &axis.checked_det()?,
                &(curve.product(&axis)? / 2),
                &curve.checked_det()?,
            )?;
            let divisors = [&self.k, &other.k].into_iter().filter(|k| k.vanishes() == Ok(false));
            Ok(roots.map(|t| (&start + &step * t).normal()).unless_zero(divisors))
        })
    }

    fn check_pencil(&self, other: &Self, thing: &str) -> Result<()> {
        if self.coincides(other)? {
            Err(self.lack(other, thing, "they are the same cycle"))
        } else {
            Ok(())
        }
    }
}
