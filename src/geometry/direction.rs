//! The angle between two directions of a plane.

use super::{Metric, Vector};
use crate::algebra::text::Show;
use crate::algebra::{Ex, Sign};
use crate::error::{Error, Result};

/// The angle that turns one direction to another, in the measure of the plane's geometry.
pub(super) fn oriented_angle(from: &Vector, to: &Vector, metric: &Metric) -> Result<Ex> {
    let (sigma, cross) = (metric.sigma("an oriented angle")?, from.cross(to).normal());
    if metric.is_euclidean() {
        return Ok((cross.chi() * unoriented_angle(from, to)).normal());
    }
    let squares = metric.pair(from, from) * metric.pair(to, to);
    if squares.vanishes()? || !squares.takes_sign(Sign::Positive)? {
        return Err(Error::undefined(format!(
            "no rotation of {} turns {} to {}",
            metric.brief(),
            from.brief(),
            to.brief()
        )));
    }
    let tangent = (cross / -metric.pair(from, to)).normal();
    match sigma.to_i64() {
        Some(0) => Ok(tangent),
        Some(1) => Ok(tangent.atanh()),
        _ => Err(Error::invalid(format!(
            "an oriented angle needs sigma = -1, 0 or 1, not {}",
            sigma.brief()
        ))),
    }
}

/// The Euclidean angle from 0 to `Pi` between two vectors that are not zero.
pub(super) fn unoriented_angle(a: &Vector, b: &Vector) -> Ex {
    let lengths = (a.pair(a, None) * b.pair(b, None)).normal().sqrt();
    (a.pair(b, None) / lengths).normal().acos()
}
