//! An arc of a conic, exactly, as a rational quadratic Bézier curve.

use super::{Point, cross, length, minus, step, straight};

/// The window is 2 wide, so this is well within 1/10,000 of it, with room for rounding in a file.
pub(super) const TOLERANCE: f64 = 1.2e-4;

/// The tangents at its ends meet in `corner`. The weight is below 1 on an ellipse, and above on a
/// hyperbola.
#[derive(Clone, Copy)]
pub(super) struct Piece {
    pub(super) start: Point,
    pub(super) corner: Point,
    pub(super) end: Point,
    pub(super) weight: f64,
}

impl Piece {
    pub(super) fn line(start: Point, end: Point) -> Self {
        Self { start, corner: step(start, 0.5, minus(end, start)), end, weight: 1.0 }
    }

    pub(super) fn map(self, change: impl Fn(Point) -> Point) -> Self {
        Self {
            start: change(self.start),
            corner: change(self.corner),
            end: change(self.end),
            ..self
        }
    }

    pub(super) fn reversed(self) -> Self {
        Self { start: self.end, end: self.start, ..self }
    }

    /// The blossom: a point and its weight.
    fn blossom(&self, s: f64, t: f64) -> (Point, f64) {
        let [a, b, c] =
            [(1.0 - s) * (1.0 - t), self.weight * (s * (1.0 - t) + t * (1.0 - s)), s * t];
        let sum = a + b + c;
        (
            std::array::from_fn(|i| {
                (a * self.start[i] + b * self.corner[i] + c * self.end[i]) / sum
            }),
            sum,
        )
    }

    pub(super) fn at(&self, t: f64) -> Point {
        self.blossom(t, t).0
    }

    pub(super) fn part(&self, s: f64, t: f64) -> Self {
        let [(start, a), (corner, b), (end, c)] =
            [self.blossom(s, s), self.blossom(s, t), self.blossom(t, t)];
        Self { start, corner, end, weight: b / (a * c).sqrt() }
    }

    /// The parameters in `0..1` at which an affine function vanishes.
    pub(super) fn crossings(&self, function: impl Fn(Point) -> f64) -> impl Iterator<Item = f64> {
        // With r = t/(1 - t) it is a + 2*b*r + c*r^2, whose roots are q/c and a/q.
        let (a, b, c) =
            (function(self.start), self.weight * function(self.corner), function(self.end));
        let q = -(b + (b * b - a * c).sqrt().copysign(b));
        [q / (q + c), a / (a + q)].into_iter().filter(|t| *t > 0.0 && *t < 1.0)
    }

    /// Appends cubics that stay within the tolerance.
    pub(super) fn push_cubics(&self, depth: u32, cubics: &mut Vec<[Point; 4]>) {
        let (w, chord) = (self.weight, minus(self.end, self.start));
        let bulge = minus(self.corner, step(self.start, 0.5, chord));
        let height = (cross(chord, bulge) / length(chord)).abs();
        if height.is_nan() || height < 1e-9 * length(chord) {
            return cubics.push(straight(self.start, self.end));
        }
        // This cubic shares the arc's ends, end tangents and midpoint.
        let reach = 4.0 * w / (3.0 * (1.0 + w));
        // In the frame with the ends at (-1, 0) and (1, 0) and the corner at (0, 1).
        let gap = |t: f64| {
            let x = (2.0 * t - 1.0) * (1.0 - t + t * t + 3.0 * (1.0 - reach) * t * (1.0 - t));
            (3.0 * reach * t * (1.0 - t)
                - w * (1.0 - x * x) / (w + (1.0 - x * x + w * w * x * x).sqrt()))
            .abs()
        };
        let error = ([0.08, 0.2, 0.3, 0.42].map(gap).into_iter().fold(0.0, f64::max)
            * length(bulge))
        .min(height);
        if error > TOLERANCE && depth < 24 {
            self.part(0.0, 0.5).push_cubics(depth + 1, cubics);
            return self.part(0.5, 1.0).push_cubics(depth + 1, cubics);
        }
        let handle = |end: Point| step(end, reach, minus(self.corner, end));
        cubics.push([self.start, handle(self.start), handle(self.end), self.end]);
    }
}
