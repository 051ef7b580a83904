//! The points in which two planar cycles meet.

use super::Cycle2D;
use crate::algebra::{Assumed, Echelon, Ex, Sign, Solutions, Vanishing, all_vanish, where_defined};
use crate::checked::attempt;
use crate::error::Result;
use crate::geometry::Vector;

impl Cycle2D {
    /// The real points that lie on both loci, in any planar metric. Points at infinity do not
    /// count. Numbers come in order of `u`, then of `v`.
    ///
    /// ```
    /// use sfscc::Cycle2D;
    ///
    /// let (small, large) = (Cycle2D::circle((3, 4), 5)?, Cycle2D::circle((0, 0), 10)?);
    /// assert_eq!(small.intersections(&large)?.unique()?, (6, 8).into());
    /// assert!(small.intersections(&small)?.is_infinite());
    /// # Ok::<(), sfscc::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the metrics differ, a cycle is zero or not real, or the number of points cannot be decided.
    pub fn intersections(&self, other: &Self) -> Result<Solutions<Vector>> {
        self.check_space(other)?;
        [self, other]
            .into_iter()
            .try_for_each(|cycle| cycle.check_real().and_then(|()| cycle.check_nonzero()))?;
        where_defined(
            || self.parts().chain(other.parts()),
            || {
                // Some member of the pencil is flat, and meets either cycle in the same points.
                let are_flat = (other.k.vanishes()?, self.k.vanishes()?);
                let is_combined = are_flat == (false, false);
                let (curve, line) = match are_flat {
                    (true, _) => (self, other.clone()),
                    (false, true) => (other, self.clone()),
                    (false, false) => (self, self.combine(&other.k, &-&self.k, other).normal()),
                };
                if !all_vanish(line.l.parts())? {
                    // The line gives the other cycle back only if this `k` is not zero.
                    return Ok(curve
                        .on_line(&line.l, &line.m)?
                        .unless_zero(is_combined.then_some(&self.k)));
                }
                if line.m.vanishes()? {
                    Ok(curve.locus()?.unless_zero(
                        [&self.k, &other.k].into_iter().filter(|k| k.vanishes() == Ok(false)),
                    ))
                } else {
                    Ok(Solutions::of(Vec::new()).unless_zero([&line.m]))
                }
            },
        )
    }

    /// The other common point of two cycles, given one. It needs no root, so it suits symbols.
    /// Cycles that touch give the same point again.
    ///
    /// With the directions `t` and `t'` of the two tangents at `x`, the common chord has the
    /// direction `d = k'*t - k*t'`, and the point is `x + 2*(t_u*t'_v - t_v*t'_u)*d/g(d, d)`.
    ///
    /// ```
    /// use sfscc::{Cycle2D, Symbol};
    ///
    /// let (t, circle) = (Symbol::new("t"), Cycle2D::circle((0, 0), 1)?);
    /// let line = Cycle2D::line_through((-1, 0), (0, t), circle.metric())?;
    /// let point = circle.second_intersection(&line, (-1, 0))?;
    /// assert_eq!(point.is_same(((1 - t * t) / (1 + t * t), 2 * t / (1 + t * t))), Some(true));
    /// # Ok::<(), sfscc::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the metrics differ, a cycle is zero, the point is not on both for all values of the
    /// symbols, or there is no single other finite point.
    pub fn second_intersection(&self, other: &Self, known: impl Into<Vector>) -> Result<Vector> {
        attempt(|| {
            self.check_pair(other)?;
            let known = other.own_point(self.own_point(known)?)?;
            let (own, others) = (self.gradient(&known)?.turned(), other.gradient(&known)?.turned());
            let chord = own.combine(&other.k, &-&self.k, &others);
            let step = where_defined(
                || self.parts().chain(other.parts()).chain(known.parts()),
                || (&chord * (2 * own.cross(&others))).over(&self.metric.pair(&chord, &chord)),
            )?;
            let cause = "it is at infinity, or they share more than two points";
            let step = step.ok_or_else(|| self.lack(other, "second common point", cause))?;
            Ok((known + step).normal())
        })
    }

    /// The points on the line `2*dot(normal, x) = m`.
    fn on_line(&self, normal: &Vector, m: &Ex) -> Result<Solutions<Vector>> {
        let (a, b) = (&normal[0], &normal[1]);
        let (start, step, divisor) = match b.vanishing()? {
            Vanishing::Rarely => (Vector::from((0, m / (2 * b))), Vector::from((1, -a / b)), b),
            _ if !a.vanishes()? => (Vector::from((m / (2 * a), 0)), Vector::from((-b / a, 1)), a),
            _ => return Err(b.case_error()),
        };
        Ok(self.along(&start, &step)?.map(|t| (&start + &step * t).normal()).unless_zero([divisor]))
    }

    /// The locus of a cycle with `k != 0`, which may be empty or one point.
    fn locus(&self) -> Result<Solutions<Vector>> {
        let form = self.metric.to_matrix()? * -&self.k;
        let center = Echelon::new(
            form.rows()
                .zip(self.l.parts())
                .map(|(row, l)| [row, std::slice::from_ref(l)].concat())
                .collect(),
            2,
        )?;
        // Without a centre it is a parabola or a line.
        let Some(center) = center.solution()?.map(Vector::from) else {
            return Ok(Solutions::infinite(Vec::new()));
        };
        let (value, det) = (self.value(&center)?, form.det()?);
        let (regular, mut assumed) = (!det.vanishes()?, Assumed::default());
        if regular {
            assumed.note_nonzero(&det);
        }
        let infinite = match (regular && det.decide_sign()? == Sign::Negative, value.vanishes()?) {
            (true, _) => true,
            (false, true) if regular => return Ok(Solutions::of(vec![center]).assuming(assumed)),
            (false, true) => true,
            (false, false) => {
                assumed.note_nonzero(&value);
                (-value * form.trace()?).normal().assume_positive(&mut assumed.positive)?
            }
        };
        let solutions =
            if infinite { Solutions::infinite(Vec::new()) } else { Solutions::of(Vec::new()) };
        Ok(solutions.assuming(assumed))
    }
}
