//! The inside of a cycle, as closed paths.

use super::{Conic, Locus, Path, Point, cross, minus, straight};
use crate::error::Result;

/// Corner `i` is at `i` along the edge, counterclockwise.
const CORNERS: [Point; 4] = [[-1.0, -1.0], [1.0, -1.0], [1.0, 1.0], [-1.0, 1.0]];
pub(super) const SQUARE_AREA: f64 = 4.0;

fn along_edge([x, y]: Point) -> f64 {
    match x.abs() > y.abs() {
        true if x > 0.0 => 1.5 + y / 2.0,
        true => 3.5 - y / 2.0,
        false if y > 0.0 => 2.5 - x / 2.0,
        false => 0.5 + x / 2.0,
    }
}

/// How far it is counterclockwise from one point of the edge to another, in sides.
fn way_along_edge(from: Point, to: Point) -> f64 {
    (along_edge(to) - along_edge(from) + 1e-9).rem_euclid(4.0)
}

/// Continues a path that ends on the edge counterclockwise along it.
pub(super) fn walk_edge(path: &mut Path, to: Point) {
    let (exit, way) = (along_edge(path.end()), way_along_edge(path.end(), to));
    let passed =
        (exit.floor() as usize + 1..=(exit + way).floor() as usize).map(|i| CORNERS[i % 4]);
    for corner in passed.chain([to]) {
        path.segments.push(straight(path.end(), corner));
    }
}

pub(super) fn whole_square() -> Path {
    Path::polyline(&CORNERS, true)
}

/// The area that a closed path winds around counterclockwise.
pub(super) fn area(path: &Path) -> f64 {
    let under = |segment: &[Point; 4]| {
        let [a, b, c, d] = segment.map(|point| minus(point, path.start()));
        let inner = cross(a, c) + cross(b, c) + cross(b, d);
        (6.0 * (cross(a, b) + cross(c, d)) + 3.0 * inner + cross(a, d)) / 20.0
    };
    path.segments.iter().map(under).sum()
}

/// A closed path with so many counterclockwise turns around the square added. With one, a clockwise
/// loop becomes a hole.
pub(super) fn with_turns(mut path: Path, turns: i32) -> Path {
    let start = path.start();
    let mut corners = CORNERS;
    if turns < 0 {
        corners.reverse();
    }
    for _ in 0..turns.abs() {
        for corner in corners.into_iter().chain([corners[0], start]) {
            path.segments.push(straight(path.end(), corner));
        }
    }
    path
}

/// The inside is on the left of each path. So from where one leaves the square, its boundary runs
/// counterclockwise along the edge to where the next one enters.
pub(in crate::draw) fn inside(conic: &Conic, locus: &Locus) -> Result<Vec<Path>> {
    if locus.paths.is_empty() {
        return Ok(Vec::from_iter((conic.floats[5] < 0.0).then(whole_square)));
    }
    // A double line is a square, and has no inside.
    if conic.floats[..3] != [0.0; 3]
        && conic.axial().map(|axial| [axial.rho, axial.e, axial.h] == [0.0; 3])?
    {
        return Ok(Vec::new());
    }
    let (closed, mut open): (Vec<_>, Vec<_>) =
        locus.paths.iter().cloned().partition(|path| path.closed);
    // An ellipse whose values are negative far away has its inside around it.
    let is_hole = conic.floats[0] < 0.0;
    let mut loops: Vec<_> =
        closed.into_iter().map(|path| with_turns(path, is_hole.into())).collect();
    while let Some(mut path) = open.pop() {
        while !path.closed {
            let exit = path.end();
            let distance = |entry: Point| way_along_edge(exit, entry);
            let nearest = (0..open.len())
                .min_by(|&i, &j| distance(open[i].start()).total_cmp(&distance(open[j].start())));
            let next = nearest
                .filter(|&i| distance(open[i].start()) < distance(path.start()))
                .map(|i| open.remove(i));
            let entry = next.as_ref().unwrap_or(&path).start();
            walk_edge(&mut path, entry);
            match next {
                Some(next) => path.segments.extend(next.segments),
                None => path.closed = true,
            }
        }
        loops.push(path);
    }
    Ok(loops)
}
