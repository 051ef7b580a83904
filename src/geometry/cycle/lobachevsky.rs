//! Distance in the conformal models of Lobachevsky's geometry.

use super::{CycleOf, Dimension};
use crate::algebra::text::Show;
use crate::algebra::{Ex, Sign};
use crate::checked::attempt;
use crate::error::{Error, Result};
use crate::geometry::Vector;

impl<D: Dimension> CycleOf<D> {
    /// The distance between two points in the Lobachevsky space of curvature -1 that this cycle
    /// bounds: a half-plane for a line, Poincaré's disc for a circle, a ball for a sphere.
    /// [`Lobachevsky`](crate::Lobachevsky) has the rest of that geometry in the plane.
    ///
    /// ```text
    /// cosh(distance) = 1 + 2*det*|p - q|^2/(value(p)*value(q)).
    /// ```
    ///
    /// ```
    /// use sfscc::{Cycle2D, Ex, Metric};
    ///
    /// let absolute = Cycle2D::real_line(&Metric::plane(-1))?;
    /// assert_eq!(absolute.lobachevsky_distance((1, 2), (5, 4))?.cosh(), Ex::ratio(9, 4));
    /// # Ok::<(), sfscc::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the metric is not Euclidean, the cycle is a point or imaginary, or the points are not
    /// real points of its space that lie strictly on one side of it.
    pub fn lobachevsky_distance(&self, p: impl Into<Vector>, q: impl Into<Vector>) -> Result<Ex> {
        attempt(|| {
            self.check_euclidean("the Lobachevsky distance")?;
            self.check_real()?;
            let (p, q) = (self.metric.admit(p)?, self.metric.admit(q)?);
            p.parts().chain(q.parts()).try_for_each(Ex::check_real)?;
            let (det, values) = (self.checked_det()?, self.value(&p)? * self.value(&q)?);
            if det.vanishes()? || !det.takes_sign(Sign::Positive)? {
                return Err(Error::undefined(format!(
                    "{} bounds no Lobachevsky space: its determinant is not positive",
                    self.brief()
                )));
            }
            if values.vanishes()? || !values.takes_sign(Sign::Positive)? {
                return Err(Error::undefined(format!(
                    "{} and {} have no Lobachevsky distance: they are not on one side of {}",
                    p.brief(),
                    q.brief(),
                    self.brief()
                )));
            }
            let chord = p - q;
            Ok(self.lobachevsky_cosh(&chord.dot(&chord)?, &values)?.acosh())
        })
    }

    /// The `cosh` of the distance, from the squared chord and the product of the two values.
    pub(crate) fn lobachevsky_cosh(&self, chord_squared: &Ex, values: &Ex) -> Result<Ex> {
        Ok((1 + 2 * self.checked_det()? * chord_squared / values).normal())
    }
}
