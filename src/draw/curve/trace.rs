//! The branches of a conic near the unit square, as chains of exact pieces.

use super::clip::{Chain, Region, is_visible};
use super::conic::{Axial, Conic};
use super::piece::Piece;
use super::{Locus, Point, cross, length, minus, step};
use crate::error::Result;

/// The square lies within this distance of the centre, along any direction that is traced.
const REACH: f64 = 1.5;
/// A curve this much flatter than the window is a parabola to well within the tolerance.
const FLAT: f64 = 1e-4;

impl Conic {
    pub(in crate::draw) fn locus(&self) -> Result<Locus> {
        self.locus_in(&Region::default())
    }

    pub(super) fn locus_in(&self, region: &Region) -> Result<Locus> {
        let [a, b, c, d, e, f] = self.floats.map(f64::abs);
        let mut locus = Locus::default();
        if f >= 1.001 * (a + c + 2.0 * (b + d + e)) {
            return Ok(locus);
        }
        let chains = if a.max(b).max(c) < FLAT * d.hypot(e) {
            vec![self.flat()]
        } else {
            self.axial()?.chains(&mut locus.points)
        };
        locus.paths = chains.iter().flat_map(|chain| region.clip(chain)).collect();
        locus.points.retain(|point| is_visible(*point));
        Ok(locus)
    }

    /// A line, or a small stretch of a large curve, whose centre would be too far away to use.
    fn flat(&self) -> Chain {
        let [a, b, c, d, e, f] = self.floats;
        let form = |p: Point, q: Point| {
            a * p[0] * q[0] + b * (p[0] * q[1] + p[1] * q[0]) + c * p[1] * q[1]
        };
        let slope = d.hypot(e);
        let normal = [d / slope, e / slope];
        let [start, middle, end] = [-REACH, 0.0, REACH].map(|t| {
            let base = [-t * normal[1], t * normal[0]];
            let (linear, constant) = (slope + form(base, normal), f + form(base, base));
            step(
                base,
                -constant / (linear + (linear * linear - form(normal, normal) * constant).sqrt()),
                normal,
            )
        });
        let line = Piece::line(start, end);
        Chain {
            pieces: vec![Piece { corner: step(middle, 1.0, minus(middle, line.corner)), ..line }],
            closed: false,
        }
    }
}

/// A point `[X, t]` on the side `X >= 0`, and the direction in which the curve goes on.
type Knot = (Point, Point);

impl Axial {
    pub(in crate::draw) fn to_unit(&self, [x, t]: Point) -> Point {
        step(step(self.origin, x, self.across), t, self.along)
    }

    fn chains(&self, points: &mut Vec<Point>) -> Vec<Chain> {
        let Self { rho, e, h, discriminant, .. } = *self;
        let q = -(e + discriminant.sqrt().copysign(e));
        let (low, high) = ((q / rho).min(-h / q), (q / rho).max(-h / q));
        let (below, above) = (f64::NEG_INFINITY, f64::INFINITY);
        // The ranges of t over which the curve has points. A finite end is a vertex.
        let spans = match (discriminant > 0.0, rho) {
            (true, 0.0) if e > 0.0 => vec![(below, -h / q)],
            (true, 0.0) => vec![(-h / q, above)],
            (true, 0.0..) => vec![(low, high)],
            (true, _) => vec![(below, low), (high, above)],
            (false, 0.0) if h < 0.0 => Vec::new(),
            (false, 0.0) if h == 0.0 => {
                return vec![self.placed(vec![Piece::line([0.0, -REACH], [0.0, REACH])], false)];
            }
            (false, ..=0.0) => vec![(below, above)],
            (false, _) => {
                points.extend((discriminant == 0.0).then(|| self.to_unit([0.0, -e / rho])));
                Vec::new()
            }
        };
        spans
            .into_iter()
            .filter(|(low, high)| *low < REACH && *high > -REACH)
            .flat_map(|span| self.over(span))
            .collect()
    }

    fn over(&self, (low, high): (f64, f64)) -> Vec<Chain> {
        let Self { rho, e, h, discriminant, .. } = *self;
        let cut = |t: f64| {
            let x = (h - 2.0 * e * t - rho * t * t).max(0.0).sqrt();
            ([x, t], [-e - rho * t, x])
        };
        let (has_bottom, has_top) = (low > -REACH, high < REACH);
        let mut knots: Vec<Knot> =
            vec![if has_bottom { ([0.0, low], [1.0, 0.0]) } else { cut(-REACH) }];
        // Between knots both coordinates are monotonic.
        let middle = -e / rho;
        if rho * discriminant >= 0.0 && middle.abs() < REACH {
            knots.push(([(discriminant / rho).sqrt(), middle], [0.0, 1.0]));
        }
        knots.push(if has_top { ([0.0, high], [-1.0, 0.0]) } else { cut(REACH) });

        let up: Vec<_> = knots.windows(2).map(|ends| self.piece(ends[0], ends[1])).collect();
        let down: Vec<_> =
            up.iter().rev().map(|piece| piece.reversed().map(|[x, t]| [-x, t])).collect();
        match (has_bottom, has_top) {
            (closed, true) => vec![self.placed([up, down].concat(), closed)],
            (true, false) => vec![self.placed([down, up].concat(), false)],
            (false, false) => vec![self.placed(up, false), self.placed(down, false)],
        }
    }

    fn piece(&self, (start, leaving): Knot, (end, arriving): Knot) -> Piece {
        let chord = minus(end, start);
        // Rounding may spoil the meeting of nearly parallel tangents, but then the arc is straight.
        let most = (chord[0] / leaving[0]).abs().min((chord[1] / leaving[1]).abs());
        let reach = cross(chord, arriving) / cross(leaving, arriving);
        if self.discriminant == 0.0 || !reach.is_finite() || !most.is_finite() {
            return Piece::line(start, end);
        }
        let corner = step(start, reach.clamp(0.0, most), leaving);
        let [first, second] = [start, end].map(|point| minus(corner, point));
        let form = |[x, t]: Point| x * x + self.rho * t * t;
        let weight = (form(chord)
            / form(if length(first) < length(second) { first } else { second }))
        .sqrt()
            / 2.0;
        Piece {
            start,
            corner,
            end,
            weight: if weight.is_nan() { 1.0 } else { weight.clamp(0.5, 1e6) },
        }
    }

    fn placed(&self, pieces: Vec<Piece>, closed: bool) -> Chain {
        let pieces = pieces.into_iter().map(|piece| piece.map(|point| self.to_unit(point)));
        Chain {
            pieces: if self.inverted {
                pieces.rev().map(Piece::reversed).collect()
            } else {
                pieces.collect()
            },
            closed,
        }
    }
}
