//! Segments and ellipses on paper.

use std::f64::consts::FRAC_PI_2;

use super::triple::Triple;
use crate::draw::curve::{Point, length, step, straight};

/// A cubic for a quarter of the unit circle is so far off. That goes with the sixth power of the angle.
const ERROR_OF_QUARTER: f64 = 2.8e-4;
/// The window is 2 wide, so this is 1/10,000 of it.
const TOLERANCE: f64 = 2e-4;
/// No arc inside the window needs more cubics, unless rounding has spoilt its ends.
const MOST_CUBICS: f64 = 32.0;

/// The curve `center + cos(t)*axes[0] + sin(t)*axes[1]`.
#[derive(Clone, Copy)]
pub(super) struct Ellipse {
    pub(super) center: Point,
    pub(super) axes: [Point; 2],
}

impl Ellipse {
    /// The projection of a circle that has these two perpendicular radii.
    pub(super) fn of_circle(center: Triple, radii: [Triple; 2]) -> Self {
        Self { center: center.on_paper(), axes: radii.map(Triple::on_paper) }
    }

    fn at(&self, t: f64) -> Point {
        step(step(self.center, t.cos(), self.axes[0]), t.sin(), self.axes[1])
    }

    fn velocity(&self, t: f64) -> Point {
        Self { center: [0.0; 2], ..*self }.at(t + FRAC_PI_2)
    }

    pub(super) fn cubics(&self, from: f64, to: f64) -> Vec<[Point; 4]> {
        let size = length(self.axes[0]).max(length(self.axes[1]));
        let widest = FRAC_PI_2 * (TOLERANCE / (ERROR_OF_QUARTER * size)).powf(1.0 / 6.0).min(1.0);
        // Rounding must not add a cubic to a whole number of quarters.
        let count = ((to - from).abs() / widest - 1e-6).ceil().clamp(1.0, MOST_CUBICS);
        let angle = (to - from) / count;
        let handle = 4.0 / 3.0 * (angle / 4.0).tan();
        let cubic = |i: u32| {
            let [s, t] = [i, i + 1].map(|i| from + angle * f64::from(i));
            let (start, end) = (self.at(s), self.at(t));
            [
                start,
                step(start, handle, self.velocity(s)),
                step(end, -handle, self.velocity(t)),
                end,
            ]
        };
        (0..count as u32).map(cubic).collect()
    }

    /// The upper and the lower half.
    pub(super) fn branches(&self) -> [Branch; 2] {
        let [[a, b], [c, d]] = self.axes;
        let half_width = a.hypot(c);
        let (rise, bulge) = ((a * b + c * d) / half_width, (a * d - b * c).abs() / half_width);
        [bulge, -bulge].map(|bulge| Branch { center: self.center, half_width, rise, bulge })
    }
}

/// A segment or half an ellipse, as the graph of a function:
/// `center + (half_width*u, rise*u + bulge*sqrt(1 - u^2))` for `u` from -1 to 1.
#[derive(Clone, Copy)]
pub(super) struct Branch {
    center: Point,
    half_width: f64,
    rise: f64,
    bulge: f64,
}

impl Branch {
    pub(super) fn segment(a: Point, b: Point) -> Self {
        let [left, right] = if a[0] <= b[0] { [a, b] } else { [b, a] };
        let [half_width, rise] = [0, 1].map(|i| (right[i] - left[i]) / 2.0);
        Self { center: step(left, 1.0, [half_width, rise]), half_width, rise, bulge: 0.0 }
    }

    /// The least and the greatest `x`.
    pub(super) fn ends(&self) -> [f64; 2] {
        [self.center[0] - self.half_width, self.center[0] + self.half_width]
    }

    /// Its `y` at this `x`, if it gets there.
    pub(super) fn height(&self, x: f64) -> Option<f64> {
        ((x - self.center[0]).abs() < self.half_width).then(|| self.point(x)[1])
    }

    fn share(&self, x: f64) -> f64 {
        ((x - self.center[0]) / self.half_width).clamp(-1.0, 1.0)
    }

    pub(super) fn point(&self, x: f64) -> Point {
        let u = self.share(x);
        [x, self.center[1] + self.rise * u + self.bulge * ((1.0 - u) * (1.0 + u)).sqrt()]
    }

    /// The part between two values of `x`, in that direction.
    pub(super) fn cubics(&self, from: f64, to: f64) -> Vec<[Point; 4]> {
        if self.bulge == 0.0 {
            return vec![straight(self.point(from), self.point(to))];
        }
        let axes = [[self.half_width, self.rise], [0.0, self.bulge]];
        Ellipse { center: self.center, axes }.cubics(self.share(from).acos(), self.share(to).acos())
    }
}
