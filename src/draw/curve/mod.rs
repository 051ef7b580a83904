//! From an exact cycle to cubic Bézier paths inside the unit square.

mod between;
mod clip;
mod conic;
mod fill;
mod piece;
mod plot;
mod polygon;
mod rational;
mod trace;

pub(super) use between::between;
pub(super) use clip::{is_visible, segment};
pub(super) use conic::{Axial, Conic};
pub(super) use fill::inside;
pub(super) use plot::plot;
pub(super) use polygon::{region, sense};
pub(super) use rational::Rational;

pub(super) type Point = [f64; 2];

/// Connected cubic Bézier segments, at least one.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Path {
    pub(super) segments: Vec<[Point; 4]>,
    pub(super) closed: bool,
}

/// What of a cycle lies in the square. Its inside is on the left of each path.
#[derive(Default)]
pub(super) struct Locus {
    pub(super) paths: Vec<Path>,
    pub(super) points: Vec<Point>,
}

impl Path {
    /// Straight segments through at least two corners.
    pub(super) fn polyline(corners: &[Point], closed: bool) -> Self {
        let back = corners.first().filter(|_| closed);
        let ends = corners.iter().zip(corners.iter().skip(1).chain(back));
        Self { segments: ends.map(|(a, b)| straight(*a, *b)).collect(), closed }
    }

    /// A counterclockwise ellipse with these half axes, to within 1/3,000 of them.
    pub(super) fn ellipse(center: Point, [a, b]: Point) -> Self {
        /// How far the control points of a quarter of the unit circle lie from its ends.
        const HANDLE: f64 = 0.552_284_749_830_793_6;
        let quarter = |[x, y]: Point| {
            [[1.0, 0.0], [1.0, HANDLE], [HANDLE, 1.0], [0.0, 1.0]]
                .map(|[p, q]| [center[0] + a * (x * p - y * q), center[1] + b * (y * p + x * q)])
        };
        let starts = [[1.0, 0.0], [0.0, 1.0], [-1.0, 0.0], [0.0, -1.0]];
        Self { segments: starts.map(quarter).into(), closed: true }
    }

    /// The memory that it holds outside itself.
    pub(super) fn bytes(&self) -> usize {
        self.segments.capacity() * size_of::<[Point; 4]>()
    }

    pub(super) fn start(&self) -> Point {
        self.segments[0][0]
    }

    pub(super) fn end(&self) -> Point {
        self.segments[self.segments.len() - 1][3]
    }

    pub(super) fn map(&self, change: impl Fn(Point) -> Point) -> Self {
        Self {
            segments: self.segments.iter().map(|segment| segment.map(&change)).collect(),
            closed: self.closed,
        }
    }
}

/// A straight segment has its control points on its ends.
pub(super) fn straight(a: Point, b: Point) -> [Point; 4] {
    [a, a, b, b]
}

pub(super) fn is_straight([a, b, c, d]: &[Point; 4]) -> bool {
    a == b && c == d
}

pub(super) fn minus(a: Point, b: Point) -> Point {
    [a[0] - b[0], a[1] - b[1]]
}

/// `a + t*step`.
pub(super) fn step(a: Point, t: f64, step: Point) -> Point {
    [a[0] + t * step[0], a[1] + t * step[1]]
}

fn cross(a: Point, b: Point) -> f64 {
    a[0] * b[1] - a[1] * b[0]
}

pub(super) fn length([x, y]: Point) -> f64 {
    x.hypot(y)
}
