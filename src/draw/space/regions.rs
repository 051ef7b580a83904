//! The parts of a surface that have equally many others in front of them.
//!
//! What is in front changes only across an outline, or where two surfaces cut each other. A vertical
//! line sweeps over the surface, and reads which of those curves bound which part. Where the reading
//! changes, bisection finds the place. So no two curves are ever intersected, and curves that touch
//! or coincide need no special case. Each part is a union of strips, and so its border always closes.

use std::collections::BTreeMap;
use std::ops::Range;

use super::branch::Branch;
use super::surface::{Bounds, Surface, TOUCHING};
use super::work::Work;
use crate::draw::curve::{Path, Point, is_straight, length, minus, straight};
use crate::error::Result;
use crate::memory;

/// The distance between readings, where the window is 2 wide. A narrower overlap can be missed.
const STRIDE: f64 = 1.0 / 256.0;
/// A change is located to within this.
const RESOLUTION: f64 = 1e-5;
/// Curves that are closer than this are one, so that rounding does not keep swapping them.
const COINCIDENT: f64 = 1e-7;
/// A gap between two arcs of a border that is shorter than this is closed without a segment.
const NEGLIGIBLE: f64 = 3e-4;

/// How many surfaces are in front. It is `None` outside the surface, and behind an opaque one.
type Cover = Option<usize>;

/// From the bottom up, each branch across which the cover changes, with the cover above it.
type Reading = Vec<(usize, Cover)>;

/// A branch as the lower or the upper border of the part with some cover.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Border {
    cover: usize,
    branch: usize,
    is_lower: bool,
}

/// A stretch of a branch, between two values of `x`, with its part on the left.
#[derive(Clone, Copy)]
struct Edge {
    branch: Branch,
    from: f64,
    to: f64,
}

/// Another surface, with its outline and the curve in which it cuts ours.
struct Neighbor<'a> {
    surface: &'a Surface,
    branches: Range<usize>,
    /// Of two surfaces that coincide, the later one is in front.
    is_later: bool,
}

struct Sweep<'a> {
    surface: &'a Surface,
    /// The bottom and the top of the window, then the outline, then those of the neighbors.
    branches: Vec<Branch>,
    outline: Range<usize>,
    neighbors: Vec<Neighbor<'a>>,
    work: &'a Work,
}

/// The borders of the parts of `surfaces[own]` inside the window, by how many of the `others` are in
/// front. What an opaque one hides is left out.
pub(super) fn regions(
    surfaces: &[Surface],
    own: usize,
    others: &[usize],
    window: Bounds,
    work: &Work,
) -> Result<Vec<(usize, Vec<Path>)>> {
    /// An outline has at most four branches, and a cut has two.
    const MOST_BRANCHES: usize = 6;
    memory::need(
        (others.len() + 1) * (MOST_BRANCHES * size_of::<Branch>() + size_of::<Neighbor>()),
    )?;
    let (surface, [low, high]) = (&surfaces[own], window.0);
    let level = |y| Branch::segment([low[0], y], [high[0], y]);
    let mut branches = vec![level(low[1]), level(high[1])];
    branches.extend(surface.outline());
    let (outline, mut neighbors) = (2..branches.len(), Vec::new());
    for &number in others {
        let (other, first) = (&surfaces[number], branches.len());
        branches.extend(other.outline());
        branches.extend(surface.cut_with(other).into_iter().flatten());
        let (branches, is_later) = (first..branches.len(), number > own);
        neighbors.push(Neighbor { surface: other, branches, is_later });
    }
    let sweep = Sweep { surface, branches, outline, neighbors, work };
    let [left, right] = surface.bounds.0.map(|corner| corner[0]);
    let parts = sweep.edges(left.max(low[0]), right.min(high[0]))?;
    parts.into_iter().map(|(cover, edges)| Ok((cover, loops(&edges)?))).collect()
}

impl Sweep<'_> {
    fn edges(&self, left: f64, right: f64) -> Result<BTreeMap<usize, Vec<Edge>>> {
        let (mut open, mut parts) = (BTreeMap::<Border, f64>::new(), BTreeMap::<_, Vec<_>>::new());
        let mut change = |x: f64, reading: &Reading| {
            let mut next: BTreeMap<_, _> = borders(reading).map(|border| (border, x)).collect();
            for (border, start) in std::mem::take(&mut open) {
                if let Some(since) = next.get_mut(&border) {
                    *since = start;
                    continue;
                }
                let (from, to) = if border.is_lower { (start, x) } else { (x, start) };
                let edge = Edge { branch: self.branches[border.branch], from, to };
                self.work.keep_edge()?;
                memory::push(parts.entry(border.cover).or_default(), edge)?;
            }
            open = next;
            Ok(())
        };
        let stops = self.stops(left, right);
        for strip in stops.windows(2) {
            // A reading just inside each end of the strip, and more between them.
            let (first, last) = (strip[0] + RESOLUTION / 4.0, strip[1] - RESOLUTION / 4.0);
            let mut before = (first, self.read(first)?);
            change(strip[0], &before.1)?;
            let count = ((last - first) / STRIDE).ceil();
            for i in 1..=count as u32 {
                let x = first + (last - first) * f64::from(i) / count;
                let after = (x, self.read(x)?);
                self.bisect(&before, &after, &mut change)?;
                before = after;
            }
        }
        if let Some(end) = stops.last() {
            change(*end, &Reading::new())?;
        }
        Ok(parts)
    }

    /// Where branches begin and end, from left to right. So even the smallest one is read.
    fn stops(&self, left: f64, right: f64) -> Vec<f64> {
        let ends = self.branches.iter().flat_map(Branch::ends).chain([left, right]);
        let mut stops: Vec<_> = ends.filter(|x| (left..=right).contains(x)).collect();
        stops.sort_by(f64::total_cmp);
        stops.dedup_by(|next, kept| *next - *kept < RESOLUTION);
        stops
    }

    /// Reports each change between two readings, from left to right.
    fn bisect(
        &self,
        before: &(f64, Reading),
        after: &(f64, Reading),
        change: &mut impl FnMut(f64, &Reading) -> Result<()>,
    ) -> Result<()> {
        if before.1 == after.1 {
            return Ok(());
        }
        let x = before.0.midpoint(after.0);
        if after.0 - before.0 < RESOLUTION {
            return change(x, &after.1);
        }
        let middle = (x, self.read(x)?);
        self.bisect(before, &middle, change)?;
        self.bisect(&middle, after, change)
    }

    /// The heights at which some branches cross a vertical line, from the bottom up.
    fn crossings(&self, branches: Range<usize>, x: f64, found: &mut Vec<(f64, usize)>) {
        found.clear();
        found.extend(branches.filter_map(|i| Some((self.branches[i].height(x)?, i))));
        found.sort_by(|a, b| a.0.total_cmp(&b.0));
    }

    fn read(&self, x: f64) -> Result<Reading> {
        self.work.spend(self.branches.len())?;
        let mut crossings = Vec::new();
        self.crossings(self.outline.clone(), x, &mut crossings);
        let [mut bottom, .., mut top] = crossings[..] else { return Ok(Reading::new()) };
        let [floor, ceiling] = [0, 1].map(|i| (self.branches[i].point(x)[1], i));
        if bottom.0 < floor.0 {
            bottom = floor;
        }
        if top.0 > ceiling.0 {
            top = ceiling;
        }
        if top.0 - bottom.0 < COINCIDENT {
            return Ok(Reading::new());
        }
        // At a height and a branch, a neighbor comes in front (1) or ceases to be (-1).
        let mut steps = vec![(bottom, 0, false)];
        for neighbor in &self.neighbors {
            self.crossings(neighbor.branches.clone(), x, &mut crossings);
            crossings.retain(|(y, _)| bottom.0 + COINCIDENT < *y && *y < top.0 - COINCIDENT);
            crossings.dedup_by(|next, kept| {
                let is_same = next.0 - kept.0 < COINCIDENT;
                if is_same {
                    kept.1 = kept.1.min(next.1);
                }
                is_same
            });
            let (mut below, mut was_in_front) = (bottom, false);
            for &above in crossings.iter().chain([&top]) {
                let is_in_front = self.is_behind(neighbor, [x, below.0.midpoint(above.0)]);
                if is_in_front != was_in_front {
                    let step = if is_in_front { 1 } else { -1 };
                    steps.push((below, step, neighbor.surface.is_opaque()));
                }
                (below, was_in_front) = (above, is_in_front);
            }
        }
        steps.sort_by(|a, b| a.0.0.total_cmp(&b.0.0));
        let (mut reading, mut cover, mut clear, mut opaque) = (Reading::new(), None, 0, 0);
        for together in steps.chunk_by(|a, b| b.0.0 - a.0.0 < COINCIDENT) {
            let mut branch = usize::MAX;
            for &((_, number), step, is_opaque) in together {
                *(if is_opaque { &mut opaque } else { &mut clear }) += step;
                branch = branch.min(number);
            }
            let above = usize::try_from(clear).ok().filter(|_| opaque == 0);
            if above != cover {
                reading.push((branch, above));
                cover = above;
            }
        }
        reading.extend(cover.map(|_| (top.1, None)));
        Ok(reading)
    }

    fn is_behind(&self, neighbor: &Neighbor<'_>, place: Point) -> bool {
        let Some(theirs) = neighbor.surface.nearness(place) else { return false };
        let lead = if neighbor.is_later { -TOUCHING } else { TOUCHING };
        self.surface.nearness(place).is_some_and(|own| theirs > own + lead)
    }
}

fn borders(reading: &Reading) -> impl Iterator<Item = Border> {
    let strips = reading.windows(2).filter_map(|pair| Some((pair[0].1?, pair[0].0, pair[1].0)));
    strips.flat_map(|(cover, lower, upper)| {
        [(lower, true), (upper, false)].map(|(branch, is_lower)| Border { cover, branch, is_lower })
    })
}

/// Joins the edges of a part into closed paths, whose winding number is 1 inside it and 0 outside.
fn loops(edges: &[Edge]) -> Result<Vec<Path>> {
    /// The cubics of an edge as a rule, and its place in three lists.
    const BYTES_PER_EDGE: usize = 512;
    memory::need(edges.len() * BYTES_PER_EDGE)?;
    // On each vertical line as many edges end as begin, so these two orders pair them off.
    let sorted_by = |end: fn(&Edge) -> f64| {
        let mut order: Vec<_> =
            edges.iter().map(|edge| edge.branch.point(end(edge))).zip(0..).collect();
        order.sort_by(|(a, _), (b, _)| a[0].total_cmp(&b[0]).then(a[1].total_cmp(&b[1])));
        order.into_iter().map(|(_, number): (_, usize)| number)
    };
    let mut successors = vec![None; edges.len()];
    for (ending, beginning) in sorted_by(|edge| edge.to).zip(sorted_by(|edge| edge.from)) {
        successors[ending] = Some(beginning);
    }
    let mut paths = Vec::new();
    for first in 0..edges.len() {
        let (mut segments, mut number) = (Vec::new(), first);
        while let Some(next) = successors[number].take() {
            let Edge { branch, from, to } = edges[number];
            if length(minus(branch.point(from), branch.point(to))) > NEGLIGIBLE {
                branch.cubics(from, to).into_iter().for_each(|cubic| append(&mut segments, cubic));
            }
            number = next;
        }
        if let Some(&[start, ..]) = segments.first() {
            close(&mut segments, start);
            paths.push(Path { segments, closed: true });
        }
    }
    Ok(paths)
}

/// Adds a cubic to a path, and bridges the gap before it.
fn append(segments: &mut Vec<[Point; 4]>, cubic: [Point; 4]) {
    close(segments, cubic[0]);
    segments.push(cubic);
}

/// Makes a path end at a point.
fn close(segments: &mut Vec<[Point; 4]>, point: Point) {
    let Some(last) = segments.last_mut() else { return };
    if length(minus(last[3], point)) > NEGLIGIBLE {
        let bridge = straight(last[3], point);
        segments.push(bridge);
    } else if is_straight(last) {
        *last = straight(last[0], point);
    } else {
        last[3] = point;
    }
}
