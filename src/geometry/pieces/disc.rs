//! One side of a circle or a line.

use super::segment::positive_or_negative;
use crate::algebra::text::Show;
use crate::algebra::{Ex, Sign};
use crate::checked::attempt;
use crate::error::{Error, Result};
use crate::geometry::{Cycle2D, Metric, Point, Transformation};

/// One side of a circle or a line of the elliptic plane: a disc, the outside of one, or a
/// half-plane. A map takes it to the side that holds the images of its points.
///
/// ```
/// use sfscc::{Cycle2D, Disc, Moebius, Point};
///
/// let disc = Disc::inside(&Cycle2D::circle((0, 0), 1)?)?;
/// let image = disc.transform(&"1/z".parse::<Moebius>()?)?;
/// assert!(image.contains(Point::infinity())? && !image.contains((0, 0))?);
/// assert_eq!(image.is_same(&disc.complement()), Some(true));
/// # Ok::<(), sfscc::Error>(())
/// ```
#[derive(Clone, PartialEq, Eq, Hash)]
#[must_use]
#[doc(alias = "disk", alias = "half-plane")]
pub struct Disc {
    boundary: Cycle2D,
}

impl Disc {
    /// The inside of a circle. For a line it is the side that `l` points to.
    ///
    /// # Errors
    ///
    /// Unless the cycle is a real circle or line of the elliptic plane.
    pub fn inside(cycle: &Cycle2D) -> Result<Self> {
        attempt(|| {
            let side = if cycle.k().vanishes()? { Ex::ONE } else { cycle.k().clone() };
            Self::new(cycle, side)
        })
    }

    /// The side of a circle or a line on which a point lies. It may be infinity.
    ///
    /// # Errors
    ///
    /// As for [`inside`](Self::inside), and if the point is on the cycle or not in its plane.
    pub fn containing(cycle: &Cycle2D, point: impl Into<Point>) -> Result<Self> {
        attempt(|| {
            let point = point.into();
            let value = point.lift(cycle.metric())?.value(cycle);
            if value.vanishes()? {
                return Err(Error::undefined(format!(
                    "{} is on neither side of {}",
                    point.brief(),
                    cycle.brief()
                )));
            }
            Self::new(cycle, -value)
        })
    }

    /// Where the cycle's value has the opposite sign to `side`.
    pub(super) fn new(cycle: &Cycle2D, side: Ex) -> Result<Self> {
        cycle.metric().check_elliptic("a disc")?;
        cycle.check_real()?;
        side.check_real()?;
        let det = cycle.checked_det()?;
        if det.vanishes()? || !det.takes_sign(Sign::Positive)? {
            return Err(Error::undefined(format!(
                "{} has no sides: its determinant is not positive",
                cycle.brief()
            )));
        }
        Ok(Self { boundary: cycle * positive_or_negative(side) })
    }

    /// Where a real circle or line `[k, l, n, m]` is negative.
    pub(crate) fn of_integers(coefficients: [i64; 4]) -> Self {
        Self {
            boundary: Cycle2D::from_normal(coefficients.map(Ex::from).into(), &Metric::plane(-1)),
        }
    }

    /// The circle or line, as a multiple whose [`value`](crate::CycleOf::value) is negative in the disc.
    pub fn boundary(&self) -> &Cycle2D {
        &self.boundary
    }

    /// The other side.
    pub fn complement(&self) -> Self {
        Self { boundary: -&self.boundary }
    }

    /// Whether a point lies in the disc, for all but special values of the symbols. A point of the
    /// boundary does not.
    ///
    /// # Errors
    ///
    /// If the point is not a real point of the plane, or the answer depends on the symbols.
    pub fn contains(&self, point: impl Into<Point>) -> Result<bool> {
        attempt(|| {
            let point = point.into().lift(self.boundary.metric())?;
            point.x.parts().try_for_each(Ex::check_real)?;
            Ok(point.value(&self.boundary).generic_sign()? == Sign::Negative)
        })
    }

    /// The image under a map.
    ///
    /// # Errors
    ///
    /// If the map does not act in the elliptic plane.
    pub fn transform(&self, map: &impl Transformation) -> Result<Self> {
        attempt(|| {
            // This cycle is positive everywhere, so its image shows whether the map's matrix
            // changes the sign of all values.
            let positive = Cycle2D::new(1, (0, 0), 1, self.boundary.metric())?.transform(map)?;
            let sign = positive_or_negative(positive.m().normal());
            Ok(Self { boundary: self.boundary.transform(map)? * sign })
        })
    }

    /// Whether the two are the same side of the same cycle, for all values of their symbols.
    #[must_use]
    pub fn is_same(&self, other: &Self) -> Option<bool> {
        if !self.boundary.is_same(&other.boundary)? {
            return Some(false);
        }
        // The product of a cycle with itself is negative.
        let product = self.boundary.product(&other.boundary).ok()?;
        product.takes_sign(Sign::Positive).ok().map(|opposite| !opposite)
    }
}
