//! Clipping to the unit square, and to the part of a curve between two points.

use super::piece::Piece;
use super::{Path, Point, length, minus};
use crate::algebra::{Ex, Sign};
use crate::checked::attempt;
use crate::error::Result;

/// What lies on the square's edge counts as inside, in spite of rounding.
const SLACK: f64 = 1e-9;

/// Where a stretch between two crossings is tested. There are two places, since the curve may touch
/// an edge from outside at one of them.
pub(super) const PROBES: [f64; 2] = [0.37, 0.61];

/// The side of a line on which `a*x + b*y + c` is not negative.
pub(super) type HalfPlane = [f64; 3];

const SQUARE: [HalfPlane; 4] =
    [[1.0, 0.0, 1.0], [-1.0, 0.0, 1.0], [0.0, 1.0, 1.0], [0.0, -1.0, 1.0]];

fn side([a, b, c]: &HalfPlane, [x, y]: Point) -> f64 {
    a * x + b * y + c
}

pub(in crate::draw) fn is_visible(point: Point) -> bool {
    SQUARE.iter().all(|edge| side(edge, point) >= -SLACK)
}

/// The square, perhaps cut further by the intersection or the union of half-planes.
#[derive(Default)]
pub(in crate::draw) struct Region {
    pub(super) sides: Vec<HalfPlane>,
    pub(super) union: bool,
}

/// Connected pieces.
pub(super) struct Chain {
    pub(super) pieces: Vec<Piece>,
    pub(super) closed: bool,
}

impl Region {
    fn contains(&self, point: Point) -> bool {
        let within = |half: &HalfPlane| side(half, point) >= 0.0;
        is_visible(point)
            && if self.union {
                self.sides.iter().any(within)
            } else {
                self.sides.iter().all(within)
            }
    }

    pub(super) fn clip(&self, chain: &Chain) -> Vec<Path> {
        // A new run starts after each stretch outside, so the first and the last may be empty.
        let mut runs = vec![Vec::new()];
        for piece in &chain.pieces {
            let lines = SQUARE.iter().chain(&self.sides);
            let mut cuts: Vec<_> = lines
                .flat_map(|line| piece.crossings(|point| side(line, point)))
                .chain([0.0, 1.0])
                .collect();
            cuts.sort_by(f64::total_cmp);
            let is_kept = |cut: &[f64]| {
                PROBES
                    .iter()
                    .all(|share| self.contains(piece.at(cut[0] + share * (cut[1] - cut[0]))))
            };
            let stretches: Vec<_> = cuts
                .windows(2)
                .filter(|cut| cut[1] > cut[0])
                .map(|cut| (cut[0], cut[1], is_kept(cut)))
                .collect();
            for group in stretches.chunk_by(|a, b| a.2 == b.2) {
                match runs.last_mut() {
                    Some(run) if group[0].2 => {
                        piece.part(group[0].0, group[group.len() - 1].1).push_cubics(0, run)
                    }
                    _ => runs.push(Vec::new()),
                }
            }
        }
        let closed = chain.closed && runs.len() == 1;
        if chain.closed && !closed {
            let first = runs.remove(0);
            runs.last_mut().into_iter().for_each(|last| last.extend(&first));
        }
        let has_length = |run: &Vec<[Point; 4]>| {
            run.iter().any(|segment| closed || length(minus(segment[3], segment[0])) > SLACK)
        };
        runs.into_iter().filter(has_length).map(|segments| Path { segments, closed }).collect()
    }
}

/// The visible part of a segment. It is clipped exactly, so its ends may be any distance away.
pub(in crate::draw) fn segment(from: &[Ex; 2], to: &[Ex; 2]) -> Result<Option<[Point; 2]>> {
    attempt(|| {
        let (mut enter, mut leave) = (Ex::ZERO, Ex::ONE);
        let is_less = |a: &Ex, b: &Ex| (a - b).decide_sign().map(|sign| sign == Sign::Negative);
        for (a, b) in from.iter().zip(to) {
            let direction = (b - a).decide_sign()? as i64;
            if direction == 0 {
                if is_less(&Ex::ONE, &a.abs())? {
                    return Ok(None);
                }
                continue;
            }
            let [near, far] = [-direction, direction].map(|edge| (edge - a) / (b - a));
            enter = if is_less(&enter, &near)? { near } else { enter };
            leave = if is_less(&far, &leave)? { far } else { leave };
        }
        let at = |t: &Ex| {
            Ok([
                (&from[0] + t * (&to[0] - &from[0])).approximate()?,
                (&from[1] + t * (&to[1] - &from[1])).approximate()?,
            ])
        };
        is_less(&enter, &leave)?.then(|| Ok([at(&enter)?, at(&leave)?])).transpose()
    })
}
