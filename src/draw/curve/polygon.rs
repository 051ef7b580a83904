//! The region on the left of a closed chain of segments, as one closed path in the square.
//!
//! What of the chain lies outside the square is pressed onto its edge. That keeps the number of
//! times that it winds around each point inside, which is then right up to a constant.

use std::cmp::Ordering;

use super::clip::{PROBES, is_visible};
use super::fill::{SQUARE_AREA, area, walk_edge, whole_square, with_turns};
use super::piece::Piece;
use super::rational::Rational;
use super::{Path, Point, cross, length, minus, straight};

/// A path whose area is this close to a multiple of the square's may run along the edge alone.
const NO_AREA: f64 = 1e-12;
/// A chain that is thinner than this share of its coordinates may owe its sense to rounding.
const NO_WIDTH: f64 = 1e-9;

/// `has_square` says whether the region holds the square. It is asked only if the chain passes
/// through infinity and no side is visible.
pub(in crate::draw) fn region(sides: &[Rational], has_square: impl Fn() -> bool) -> Option<Path> {
    let mut path = Path { segments: Vec::new(), closed: true };
    let (mut is_finite, mut is_at_infinity) = (true, false);
    for side in sides {
        for (i, stretch) in side.stretches().iter().enumerate() {
            is_finite &= i == 0;
            is_at_infinity |= i > 0;
            for piece in stretch {
                if std::mem::take(&mut is_at_infinity) && !path.segments.is_empty() {
                    walk_edge(&mut path, pressed(piece.start));
                }
                push_pressed(piece, &mut path);
            }
        }
    }
    let start = path.segments.first()?[0];
    // The first vertex is at infinity.
    if is_at_infinity {
        walk_edge(&mut path, start);
    }
    let squares = area(&path) / SQUARE_AREA;
    if is_finite {
        let is_outside = sense(sides) == Ordering::Less;
        return (is_outside || squares > NO_AREA).then(|| with_turns(path, is_outside.into()));
    }
    if (squares - squares.round()).abs() < NO_AREA {
        return has_square().then(whole_square);
    }
    // The region covers between none and all of the square.
    Some(with_turns(path, -squares.floor() as i32))
}

fn pressed(point: Point) -> Point {
    point.map(|x| x.clamp(-1.0, 1.0))
}

fn push_pressed(piece: &Piece, path: &mut Path) {
    let edges = [(0, -1.0), (0, 1.0), (1, -1.0), (1, 1.0)];
    let crossings = edges.into_iter().flat_map(|(i, edge)| piece.crossings(move |x| x[i] - edge));
    let mut cuts: Vec<_> = crossings.chain([0.0, 1.0]).collect();
    cuts.sort_by(f64::total_cmp);
    for part in cuts.windows(2).filter(|cut| cut[1] > cut[0]).map(|cut| piece.part(cut[0], cut[1]))
    {
        if PROBES.iter().all(|share| is_visible(part.at(*share))) {
            part.push_cubics(0, &mut path.segments);
            continue;
        }
        let (start, end) = (pressed(part.start), pressed(part.end));
        if start != end || path.segments.is_empty() {
            path.segments.push(straight(start, end));
        }
    }
}

/// Whether a closed chain of finite circular arcs runs counterclockwise (`Greater`) or clockwise
/// (`Less`), if floats can tell.
pub(in crate::draw) fn sense(sides: &[Rational]) -> Ordering {
    let pieces: Vec<_> = sides.iter().flat_map(Rational::stretches).flatten().collect();
    let Some(origin) = pieces.first().map(|piece| piece.start) else { return Ordering::Equal };
    let (mut twice_area, mut noise) = (0.0, 0.0);
    for Piece { start, corner, end, weight } in pieces {
        twice_area += cross(minus(start, origin), minus(end, origin))
            + share_under_arc(weight) * cross(minus(corner, start), minus(end, start));
        noise += NO_WIDTH * length(start).max(1.0) * length(minus(end, start));
    }
    if twice_area.abs() > noise { twice_area.total_cmp(&0.0) } else { Ordering::Equal }
}

/// The share of the triangle of its chord and its tangents that lies under a circular arc.
fn share_under_arc(cosine: f64) -> f64 {
    /// Above this the arc is a parabola to six digits, and the formula would cancel.
    const NEARLY_STRAIGHT: f64 = 0.999_999;
    if cosine > NEARLY_STRAIGHT {
        return 2.0 / 3.0;
    }
    let sine = (1.0 - cosine * cosine).sqrt();
    (cosine.acos() - sine * cosine) * cosine / sine.powi(3)
}
