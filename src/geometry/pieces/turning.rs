//! The angle between two segments that leave one point.

use super::Segment;
use crate::algebra::text::Show;
use crate::algebra::{Ex, Sign};
use crate::checked::attempt;
use crate::error::{Error, Result};
use crate::geometry::direction::oriented_angle;
use crate::geometry::{Point, Vector};

impl Segment {
    /// The angle that turns this segment to another with the same start. In the elliptic plane it
    /// is counterclockwise, above `-Pi` and up to `Pi`, and the start may be infinity.
    /// [`Cycle2D::oriented_angle`](crate::Cycle2D::oriented_angle) has the other planes.
    ///
    /// ```
    /// use sfscc::{Ex, Metric, Segment};
    ///
    /// let from_origin = |end| Segment::straight((0, 0), end, &Metric::plane(-1));
    /// assert_eq!(from_origin((1, 0))?.oriented_angle(&from_origin((-1, -1))?)?, -3 * Ex::pi() / 4);
    /// # Ok::<(), sfscc::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the metrics or the starts differ, the metric is none of the three planes, or no rotation
    /// turns one segment to the other.
    pub fn oriented_angle(&self, other: &Self) -> Result<Ex> {
        attempt(|| {
            self.cycle().check_space(other.cycle())?;
            self.start().check_same(other.start(), "an angle needs segments with one start")?;
            oriented_angle(&self.direction()?, &other.direction()?, self.metric())
        })
    }

    /// The counterclockwise angle from 0 to `2*Pi` to another segment with the same start, in the
    /// elliptic plane. If they touch there, it is 0 if the other bends to the left of this one.
    pub(super) fn sweep_to(&self, other: &Self) -> Result<Ex> {
        let (angle, direction) = (self.oriented_angle(other)?, self.direction()?);
        let mut side = direction.cross(&other.direction()?).normal();
        if angle.vanishes()? {
            side = direction.cross(&(other.inverted(other.via())? - self.inverted(self.via())?));
        }
        Ok(if side.generic_sign()? == Sign::Negative { angle + 2 * Ex::pi() } else { angle })
    }

    /// The direction in which it leaves its start.
    pub(crate) fn direction(&self) -> Result<Vector> {
        Ok((self.inverted(self.via())? - self.inverted(self.end())?).normal())
    }

    /// A point after the inversion about the start, which makes the segment a ray that keeps its
    /// direction. About infinity, that is the inversion about 0 of `1/z`.
    fn inverted(&self, point: &Point) -> Result<Vector> {
        let (g, point) = (self.metric(), point.lift(self.metric())?);
        match self.start().finite() {
            Some(start) => {
                Ok((&point.x - start * &point.weight) / point.product(&self.start().lift(g)?, g))
            }
            None if g.is_euclidean() => Ok((&point.x[0], -&point.x[1]).into()),
            None => Err(Error::undefined(format!(
                "{} has no direction at its start, which is not finite",
                self.brief()
            ))),
        }
    }
}
