//! The line through two points.

use super::Cycle2D;
use crate::algebra::all_vanish;
use crate::algebra::text::Show;
use crate::checked::attempt;
use crate::error::{Error, Result};
use crate::geometry::{Metric, Vector};

impl Cycle2D {
    /// The straight line through two points. For numbers the first non-zero entry of its `l` is 1.
    ///
    /// ```
    /// use sfscc::{Cycle2D, Metric};
    ///
    /// let line = Cycle2D::line_through((3, 0), (1, 1), &Metric::plane(-1))?;
    /// assert_eq!(line.to_string(), "(0, [1, 2], 6)"); // u + 2*v = 3
    /// # Ok::<(), sfscc::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the points are the same, or they or the metric are not planar.
    pub fn line_through(
        p: impl Into<Vector>,
        q: impl Into<Vector>,
        metric: &Metric,
    ) -> Result<Self> {
        Self::check_metric(metric)?;
        attempt(|| {
            let (p, q) = (metric.admit(p)?, metric.admit(q)?);
            let normal = Vector::from((&q[1] - &p[1], &p[0] - &q[0]));
            if all_vanish(normal.parts())? {
                return Err(Error::undefined(format!(
                    "there is no single line through {} and {}: they are the same point",
                    p.brief(),
                    q.brief()
                )));
            }
            Self::new(0, &normal, 2 * normal.dot(p)?, metric)?.presented()
        })
    }
}
