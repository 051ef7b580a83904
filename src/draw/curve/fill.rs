//! The inside of a cycle, as closed paths.

use super::{Conic, Locus, Path, Point, straight};
use crate::error::Result;

/// Corner `i` is at `i` along the edge, counterclockwise.
const CORNERS: [Point; 4] = [[-1.0, -1.0], [1.0, -1.0], [1.0, 1.0], [-1.0, 1.0]];

fn along_edge([x, y]: Point) -> f64 {
    match x.abs() > y.abs() {
        true if x > 0.0 => 1.5 + y / 2.0,
        true => 3.5 - y / 2.0,
        false if y > 0.0 => 2.5 - x / 2.0,
        false => 0.5 + x / 2.0,
    }
}

/// The inside is on the left of each path. So from where one leaves the square, its boundary runs
/// counterclockwise along the edge to where the next one enters.
pub(in crate::draw) fn inside(conic: &Conic, locus: &Locus) -> Result<Vec<Path>> {
    if locus.paths.is_empty() {
        return Ok(Vec::from_iter((conic.floats[5] < 0.0).then(|| Path::polyline(&CORNERS, true))));
    }
    // A double line is a square, and has no inside.
    if conic.floats[..3] != [0.0; 3]
        && conic.axial().map(|axial| [axial.rho, axial.e, axial.h] == [0.0; 3])?
    {
        return Ok(Vec::new());
    }
    let (mut loops, mut open): (Vec<_>, Vec<_>) =
        locus.paths.iter().cloned().partition(|path| path.closed);
    while let Some(mut path) = open.pop() {
        while !path.closed {
            let exit = along_edge(path.end());
            let distance = |entry: Point| (along_edge(entry) - exit + 1e-9).rem_euclid(4.0);
            let nearest = (0..open.len())
                .min_by(|&i, &j| distance(open[i].start()).total_cmp(&distance(open[j].start())));
            let next = nearest
                .filter(|&i| distance(open[i].start()) < distance(path.start()))
                .map(|i| open.remove(i));
            let entry = next.as_ref().unwrap_or(&path).start();
            let passed = (exit.floor() as usize + 1..=(exit + distance(entry)).floor() as usize)
                .map(|i| CORNERS[i % 4]);
            for corner in passed.chain([entry]) {
                path.segments.push(straight(path.end(), corner));
            }
            match next {
                Some(next) => path.segments.extend(next.segments),
                None => path.closed = true,
            }
        }
        loops.push(path);
    }
    Ok(loops)
}
