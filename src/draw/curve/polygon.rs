//! The region on the left of a closed chain of segments, as one closed path in the square.
//!
//! What of the chain lies outside the square is pressed onto its edge. That keeps the number of
//! times that it winds around each point inside, which is then right up to a constant.

use super::clip::{PROBES, is_visible};
use super::fill::{SQUARE_AREA, area, walk_edge, whole_square, wound_once};
use super::piece::Piece;
use super::rational::Rational;
use super::{Path, Point, cross, minus, straight};

/// A path whose area is this close to a multiple of the square's may run along the edge alone.
const NO_AREA: f64 = 1e-12;

/// `has_square` says whether the region holds the square. It is asked only if no side is visible.
pub(in crate::draw) fn region(sides: &[Rational], has_square: impl Fn() -> bool) -> Option<Path> {
    let mut path = Path { segments: Vec::new(), closed: true };
    let (mut is_whole, mut is_at_infinity) = (true, false);
    for side in sides {
        for (i, stretch) in side.stretches().iter().enumerate() {
            is_at_infinity |= i > 0;
            for piece in stretch {
                if std::mem::take(&mut is_at_infinity) && !path.segments.is_empty() {
                    walk_edge(&mut path, pressed(piece.start));
                }
                is_whole &= push_pressed(piece, &mut path);
            }
        }
    }
    let start = path.segments.first()?[0];
    // The first vertex is at infinity.
    if is_at_infinity {
        walk_edge(&mut path, start);
    }
    let squares = area(&path) / SQUARE_AREA;
    if !is_whole && (squares - squares.round()).abs() < NO_AREA {
        return has_square().then(whole_square);
    }
    Some(wound_once(path))
}

fn pressed(point: Point) -> Point {
    point.map(|x| x.clamp(-1.0, 1.0))
}

/// Appends a piece, and says whether all of it was in the square.
fn push_pressed(piece: &Piece, path: &mut Path) -> bool {
    let edges = [(0, -1.0), (0, 1.0), (1, -1.0), (1, 1.0)];
    let crossings = edges.into_iter().flat_map(|(i, edge)| piece.crossings(move |x| x[i] - edge));
    let mut cuts: Vec<_> = crossings.chain([0.0, 1.0]).collect();
    cuts.sort_by(f64::total_cmp);
    let mut is_whole = true;
    for part in cuts.windows(2).filter(|cut| cut[1] > cut[0]).map(|cut| piece.part(cut[0], cut[1]))
    {
        if PROBES.iter().all(|share| is_visible(part.at(*share))) {
            part.push_cubics(0, &mut path.segments);
            continue;
        }
        is_whole = false;
        let (start, end) = (pressed(part.start), pressed(part.end));
        if start != end || path.segments.is_empty() {
            path.segments.push(straight(start, end));
        }
    }
    is_whole
}

/// Whether a closed chain of circular arcs, all of them finite, runs counterclockwise.
pub(in crate::draw) fn is_counterclockwise(sides: &[Rational]) -> bool {
    let pieces: Vec<_> = sides.iter().flat_map(Rational::stretches).flatten().collect();
    let twice_area = |&Piece { start, corner, end, weight }: &Piece| {
        let origin = pieces[0].start;
        cross(minus(start, origin), minus(end, origin))
            + share_under_arc(weight) * cross(minus(corner, start), minus(end, start))
    };
    pieces.iter().map(twice_area).sum::<f64>() > 0.0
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
