//! The points that a segment shares with another, or with a cycle.

use super::Segment;
use crate::algebra::Solutions;
use crate::checked::attempt;
use crate::error::Result;
use crate::geometry::{Cycle2D, Point, Vector};

/// What a [`Segment`] can meet: a [`Cycle2D`] or another segment. This trait is sealed.
pub trait Curve: sealed::Meeting {}

mod sealed {
    use super::{Result, Segment, Solutions, Vector};

    pub trait Meeting {
        fn meet(&self, segment: &Segment) -> Result<Solutions<Vector>>;
    }
}

impl Segment {
    /// The finite points that the segment shares with a cycle or another segment. They are
    /// infinitely many if the two overlap.
    ///
    /// ```
    /// use sfscc::{Cycle2D, Segment};
    ///
    /// let circle = Cycle2D::circle((0, 0), 5)?;
    /// let radius = Segment::straight((0, 0), (6, 8), circle.metric())?;
    /// assert_eq!(radius.intersections(&circle)?.unique()?, (3, 4).into());
    /// assert!(radius.intersections(&Segment::on(&circle, (0, 5), (5, 0))?)?.is_empty());
    /// # Ok::<(), sfscc::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// As for [`Cycle2D::intersections`], and if it depends on the symbols whether a point of the
    /// whole cycles lies on a segment.
    pub fn intersections(&self, other: &impl Curve) -> Result<Solutions<Vector>> {
        other.meet(self)
    }

    /// The common points of two segments of one cycle.
    fn along_one_cycle(&self, other: &Self) -> Result<Solutions<Vector>> {
        // They overlap if they are the same, or an end of one is inside the other.
        let mut overlap = other.contains(self.via())?;
        for (piece, second) in [(self, other), (other, self)] {
            for end in [piece.start(), piece.end()] {
                overlap |= second.contains(end)? && !second.has_end(end)?;
            }
        }
        let mut shared = Vec::new();
        for end in [self.start(), self.end()] {
            if other.has_end(end)? {
                shared.extend(end.finite().cloned());
            }
        }
        Ok(if overlap { Solutions::infinite(Vec::new()) } else { Solutions::of(shared) })
    }

    /// Whether a point of the cycle is an end.
    fn has_end(&self, point: &Point) -> Result<bool> {
        let (g, point) = (self.metric(), point.lift(self.metric())?);
        let to = |end: &Point| end.lift(g).map(|end| point.product(&end, g));
        to(self.start())?.checked_mul(to(self.end())?)?.vanishes()
    }
}

impl Curve for Cycle2D {}

impl sealed::Meeting for Cycle2D {
    fn meet(&self, segment: &Segment) -> Result<Solutions<Vector>> {
        segment.cycle().intersections(self)?.filtered(|point| segment.contains(point))
    }
}

impl Curve for Segment {}

impl sealed::Meeting for Segment {
    fn meet(&self, segment: &Segment) -> Result<Solutions<Vector>> {
        let points = segment.intersections(self.cycle())?;
        if points.is_infinite() {
            return attempt(|| segment.along_one_cycle(self));
        }
        points.filtered(|point| self.contains(point))
    }
}
