//! A region bounded by segments.

use super::Segment;
use crate::algebra::Ex;
use crate::checked::attempt;
use crate::error::{Error, Result};
use crate::geometry::{Point, Transformation};
use crate::limits;
use crate::memory;

/// The region of the elliptic plane on the left of a closed chain of [`Segment`]s.
///
/// So counterclockwise sides bound what is inside them, and clockwise sides what is outside. The
/// sides must not cross each other, and that is not checked.
///
/// ```
/// use sfscc::{Cycle2D, Ex, Polygon, Segment};
///
/// let circle = Cycle2D::circle((0, 0), 1)?;
/// let diameter = Segment::straight((-1, 0), (1, 0), circle.metric())?;
/// let half_disc = Polygon::new([diameter, Segment::on(&circle, (1, 0), (-1, 0))?])?;
/// assert_eq!(half_disc.angles()?, [Ex::pi() / 2, Ex::pi() / 2]);
/// # Ok::<(), sfscc::Error>(())
/// ```
#[derive(Clone, PartialEq, Eq, Hash)]
#[must_use]
pub struct Polygon {
    sides: Vec<Segment>,
}

impl Polygon {
    /// The region with these sides. Each starts where the one before it ends, and the first where
    /// the last ends.
    ///
    /// # Errors
    ///
    /// If the sides do not close up, are not in the elliptic plane, or are past the limit.
    pub fn new(sides: impl IntoIterator<Item = Segment>) -> Result<Self> {
        let polygon = Self { sides: memory::collect(sides, limits::SIDES, "a polygon")? };
        if polygon.sides.is_empty() {
            return Err(Error::invalid("a polygon needs two sides or more"));
        }
        for (before, side) in polygon.corners() {
            side.metric().check_elliptic("a polygon")?;
            before.end().check_same(side.start(), "the sides of a polygon must close up")?;
        }
        Ok(polygon)
    }

    /// The sides, in order.
    pub fn sides(&self) -> &[Segment] {
        &self.sides
    }

    /// The start of each side.
    pub fn vertices(&self) -> impl ExactSizeIterator<Item = &Point> {
        self.sides.iter().map(Segment::start)
    }

    /// The angle inside the region at each vertex, from 0 to `2*Pi`.
    ///
    /// # Errors
    ///
    /// If it depends on the symbols whether an angle is above `Pi`.
    pub fn angles(&self) -> Result<Vec<Ex>> {
        attempt(|| self.corners().map(|(before, side)| side.sweep_to(&before.reversed())).collect())
    }

    /// The region on the other side. It has the same first vertex.
    pub fn complement(&self) -> Self {
        Self { sides: self.sides.iter().rev().map(Segment::reversed).collect() }
    }

    /// The image under a map. If that reverses orientation, the sides come in the opposite order,
    /// so that the region is on their left again.
    ///
    /// # Errors
    ///
    /// As for [`Segment::transform`].
    pub fn transform(&self, map: &impl Transformation) -> Result<Self> {
        let map = map.in_space(self.sides[0].metric())?;
        let sides = self.sides.iter().map(|side| side.transform(&*map)).collect::<Result<_>>()?;
        let image = Self { sides };
        Ok(if map.reverses_orientation()? { image.complement() } else { image })
    }

    /// Whether the two have the same sides around the same region, for all values of their
    /// symbols. They may start at different vertices.
    #[must_use]
    pub fn is_same(&self, other: &Self) -> Option<bool> {
        if self.sides.len() != other.sides.len() {
            return Some(false);
        }
        'shifts: for shift in 0..self.sides.len() {
            for (side, others) in self.sides.iter().zip(other.sides.iter().cycle().skip(shift)) {
                if !side.runs_as(others)? {
                    continue 'shifts;
                }
            }
            return Some(true);
        }
        Some(false)
    }

    /// The two sides at each vertex.
    fn corners(&self) -> impl Iterator<Item = (&Segment, &Segment)> {
        self.sides.last().into_iter().chain(&self.sides).zip(&self.sides)
    }
}
