//! The visible rectangle, and the exact map from it to unit coordinates.

use std::ops::Range;

use super::curve::Point;
use crate::algebra::Ex;
use crate::checked::{attempt, checked};
use crate::error::{Error, Result};
use crate::geometry::Vector;

#[derive(Clone, Debug, PartialEq)]
pub(super) struct Window {
    pub(super) ranges: [Range<f64>; 2],
    pub(super) center: Vector,
    pub(super) half: [Ex; 2],
}

impl Window {
    pub(super) fn new(u: Range<f64>, v: Range<f64>) -> Result<Self> {
        let exact = |name: char, range: &Range<f64>| {
            if !(range.end - range.start).is_finite() || range.is_empty() {
                let fault =
                    if (range.end - range.start).is_finite() { "empty" } else { "not finite" };
                return Err(Error::invalid(format!(
                    "the window is {fault}: {name} runs over {range:?}"
                )));
            }
            let (start, end) =
                (Ex::checked_from_f64(range.start)?, Ex::checked_from_f64(range.end)?);
            checked(|| ((&start + &end) / 2, (end - start) / 2))
        };
        let ((u_center, u_half), (v_center, v_half)) = (exact('u', &u)?, exact('v', &v)?);
        Ok(Self { ranges: [u, v], center: (u_center, v_center).into(), half: [u_half, v_half] })
    }

    pub(super) fn extent(&self) -> Point {
        self.ranges.each_ref().map(|range| range.end - range.start)
    }

    /// A point's unit coordinates, exactly.
    pub(super) fn exact(&self, point: impl Into<Vector>) -> Result<[Ex; 2]> {
        attempt(|| {
            let point = point.into();
            let [u, v] = point.components()? else {
                return Err(Error::invalid(format!("{point:#} is not a point of the plane")));
            };
            // Its own coordinates make the clearer error for a free symbol.
            u.approximate().and(v.approximate())?;
            Ok([(u - &self.center[0]) / &self.half[0], (v - &self.center[1]) / &self.half[1]])
        })
    }

    pub(super) fn to_unit(&self, point: impl Into<Vector>) -> Result<Point> {
        let [x, y] = self.exact(point)?;
        Ok([x.approximate()?, y.approximate()?])
    }

    /// For a point that is already in floats.
    pub(super) fn float_to_unit(&self, point: Point) -> Point {
        std::array::from_fn(|i| (point[i] - self.ranges[i].start) / self.extent()[i] * 2.0 - 1.0)
    }

    pub(super) fn to_plane(&self, point: Point) -> Point {
        std::array::from_fn(|i| {
            self.ranges[i].start.midpoint(self.ranges[i].end) + point[i] * (self.extent()[i] / 2.0)
        })
    }
}
