//! The side from which space is seen.

use super::triple::Triple;
use crate::error::Result;
use crate::geometry::Vector;

/// The side from which a [`Picture3D`](crate::Picture3D) sees space, in parallel projection.
///
/// The third axis points up on paper. Seen along that axis, the first one points to the right. The
/// default is `(120, -288, 91)`: from the front, a little from the right and from above.
///
/// ```
/// use sfscc::Viewpoint;
///
/// assert_eq!(Viewpoint::new((0, 0, 5))?, Viewpoint::new((0, 0, 1))?);
/// assert!(Viewpoint::new((0, 0, 0)).is_err());
/// # Ok::<(), sfscc::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
#[must_use]
pub struct Viewpoint {
    /// The unit vectors to the right, up, and toward the eye.
    pub(crate) axes: [Triple; 3],
}

impl Viewpoint {
    /// The eye is far away in this direction from what it sees.
    ///
    /// # Errors
    ///
    /// If the direction is zero, or is not three real numbers.
    pub fn new(direction: impl Into<Vector>) -> Result<Self> {
        Triple::along(direction).map(Self::of_unit).map_err(|error| error.context("the viewpoint"))
    }

    fn of_unit(eye: Triple) -> Self {
        let [right, up] = eye.across();
        Self { axes: [right, up, eye] }
    }

    /// How far a point lies to the right, up, and toward the eye.
    pub(crate) fn see(&self, point: Triple) -> Triple {
        Triple(self.axes.map(|axis| axis.dot(point)))
    }

    /// The inverse of [`see`](Self::see).
    pub(crate) fn locate(&self, Triple([x, y, z]): Triple) -> Triple {
        self.axes[0] * x + self.axes[1] * y + self.axes[2] * z
    }
}

impl Default for Viewpoint {
    fn default() -> Self {
        Self::of_unit(Triple([120.0, -288.0, 91.0]).unit())
    }
}
