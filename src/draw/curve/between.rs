//! The part of a conic between two of its points.

use super::clip::{HalfPlane, Region, segment};
use super::{Conic, Path};
use crate::algebra::{Ex, Sign, all_vanish};
use crate::checked::attempt;
use crate::error::{Error, Result};

type Exact = [Ex; 2];

/// The arc lies in the wedge between the diameters through its ends, which cross the curve at a
/// good angle however short the arc is.
pub(in crate::draw) fn between(conic: &Conic, from: &Exact, to: &Exact) -> Result<Vec<Path>> {
    attempt(|| {
        let [a, b, c, d, e, _] = &conic.exact;
        let gradient = |[x, y]: &Exact| [a * x + b * y + d, b * x + c * y + e];
        let chord = [&to[0] - &from[0], &to[1] - &from[1]];
        let (shape, middle) =
            ((a * c - b * b).decide_sign()?, [0, 1].map(|i| &from[i] + &chord[i] / 2));
        // The ends may be rounded, so a straight piece is known by its middle.
        if all_vanish(&chord)? || shape != Sign::Positive && conic.is_near(&middle)? {
            return Ok(Vec::from_iter(segment(from, to)?.map(|ends| Path::polyline(&ends, false))));
        }
        // The direction from the centre, which for a parabola is that of the axis.
        let [first, second] = [from, to].map(|point| {
            let [p, q] = gradient(point);
            [c * &p - b * &q, a * q - b * p]
        });
        // A chord of one branch bends the same way as the tangent at its end.
        let bend = Ex::dot(&[a * &chord[0] + b * &chord[1], b * &chord[0] + c * &chord[1]], &chord);
        if shape != Sign::Positive
            && (bend * Ex::dot(&gradient(from), &first)).decide_sign()? != Sign::Positive
        {
            return Err(Error::undefined("the two points lie on different branches"));
        }
        let turn = |direction: &Exact| {
            (&direction[0] * &chord[1] - &direction[1] * &chord[0]).decide_sign()
        };
        // On an ellipse the arc is counterclockwise, so it is the longer one if the chord turns back.
        let sense = if shape == Sign::Positive { Sign::Positive } else { turn(&first)? };
        let sides = vec![left_of(from, &first, sense)?, left_of(to, &second, -sense)?];
        Ok(conic
            .locus_in(&Region {
                sides,
                union: shape == Sign::Positive && turn(&first)? == Sign::Negative,
            })?
            .paths)
    })
}

fn left_of([x, y]: &Exact, [p, q]: &Exact, sense: Sign) -> Result<HalfPlane> {
    let scale = (p.abs() + q.abs()) * sense as i8;
    Ok([
        (-q / &scale).approximate()?,
        (p / &scale).approximate()?,
        ((q * x - p * y) / scale).approximate()?,
    ])
}
