//! Choosing the window: all the points, and the circles that are not much larger.

use super::scene::{Outline, Role, Scene};
use crate::figure::formulas::Quadric;

/// The margin on each side, as a share of the longer side.
const MARGIN: f64 = 0.09;
/// A circle is shown whole if its diameter is at most so many times the extent of the points.
const LARGEST_NAMED: f64 = 2.6;
const LARGEST_HELPER: f64 = 1.7;
/// A point is left out if it lies so many times as far off as the free points are apart, and
/// most do not.
const OUTLYING: f64 = 6.0;
/// The shorter side is at least this share of the longer.
const NARROWEST: f64 = 0.45;
/// Floats cannot draw a window that is smaller than this share of its distance from the origin.
const FINEST: f64 = 1e-9;
/// Places beyond this are left out, since their squares would not fit in a float.
const FARTHEST: f64 = 1e100;

/// The lower left and the upper right corner.
#[derive(Clone, Copy)]
pub(super) struct Window(pub(super) [[f64; 2]; 2]);

impl Window {
    const EMPTY: Self = Self([[f64::INFINITY; 2], [f64::NEG_INFINITY; 2]]);

    pub(super) fn include(&mut self, place: [f64; 2]) {
        if place.iter().all(|x| x.abs() < FARTHEST) {
            let [low, high] = self.0;
            self.0 = [[0, 1].map(|i| low[i].min(place[i])), [0, 1].map(|i| high[i].max(place[i]))];
        }
    }

    pub(super) fn holds(&self, place: [f64; 2]) -> bool {
        (0..2).all(|i| (self.0[0][i]..=self.0[1][i]).contains(&place[i]))
    }

    pub(super) fn sides(&self) -> [f64; 2] {
        [0, 1].map(|i| (self.0[1][i] - self.0[0][i]).max(0.0))
    }

    pub(super) fn longer_side(&self) -> f64 {
        self.sides()[0].max(self.sides()[1])
    }

    pub(super) fn center(&self) -> [f64; 2] {
        [0, 1].map(|i| {
            Some(self.0[0][i].midpoint(self.0[1][i])).filter(|x| x.is_finite()).unwrap_or(0.0)
        })
    }
}

impl Scene<'_> {
    pub(super) fn quadric(&mut self, outline: &Outline, about: [f64; 2]) -> Option<Quadric> {
        let Outline::Curve(coefficients, case) = outline else { return None };
        Some(Quadric::about(self.forms[*case].as_ref()?, &self.tape.floats(coefficients), &about))
    }

    pub(super) fn window(&mut self) -> Window {
        if let Some(corners) = self.figure.program.look.window {
            return Window(corners);
        }
        let outlines: Vec<_> =
            self.shapes.iter().map(|shape| (shape.outline.clone(), shape.role)).collect();
        let (mut window, mut free, mut places) = (Window::EMPTY, Window::EMPTY, Vec::new());
        for (number, (outline, _)) in outlines.iter().enumerate() {
            match outline {
                Outline::Dot(point) if self.shapes[number].is_free => {
                    free.include(self.place(point))
                }
                Outline::Dot(point) => places.push(self.place(point)),
                Outline::Span(points) => places.extend(self.ends(points).into_iter().flatten()),
                Outline::Curve(..) => {}
            }
        }
        let offset =
            |place: &[f64; 2]| (place[0] - free.center()[0]).hypot(place[1] - free.center()[1]);
        let is_near = |place: &&[f64; 2]| offset(place) <= OUTLYING * free.longer_side();
        let has_outliers = 2 * places.iter().filter(is_near).count() > places.len();
        places
            .iter()
            .filter(|place| !has_outliers || is_near(place))
            .chain(&free.0)
            .for_each(|place| window.include(*place));
        let (center, extent) = (window.center(), window.longer_side());
        for (outline, role) in &outlines {
            let Some(quadric) = self.quadric(outline, center) else { continue };
            let from_center = |[x, y]: [f64; 2]| [center[0] + x, center[1] + y];
            let largest =
                extent * if *role == Role::Named { LARGEST_NAMED } else { LARGEST_HELPER };
            match corners_of_ellipse(&quadric) {
                Some([low, high])
                    if extent == 0.0 || (high[0] - low[0]).max(high[1] - low[1]) <= largest =>
                {
                    [low, high].into_iter().for_each(|corner| window.include(from_center(corner)));
                }
                // At least a stretch of each curve that has a name must show.
                _ if *role == Role::Named => quadric
                    .nearest()
                    .into_iter()
                    .for_each(|[x, y, _]| window.include(from_center([x, y]))),
                _ => {}
            }
        }
        let (center, longer) = (window.center(), window.longer_side());
        let least = FINEST * center[0].abs().max(center[1].abs());
        let longer = if longer > least { longer } else { least.max(2.0) };
        let half = window.sides().map(|side| side.max(NARROWEST * longer) / 2.0 + MARGIN * longer);
        // Short decimals keep the exact arithmetic of drawing small.
        let unit = 10_f64.powi(longer.log10().floor() as i32 - 3);
        let rounded = |x: f64| format!("{:.14e}", (x / unit).round() * unit).parse().unwrap_or(x);
        Window([-1.0, 1.0].map(|side| [0, 1].map(|i| rounded(center[i] + side * half[i]))))
    }
}

/// The box about a closed curve.
fn corners_of_ellipse(quadric: &Quadric) -> Option<[[f64; 2]; 2]> {
    let ([[a, b, _], [_, c, _], _], [d, e, _]) = (quadric.form, quadric.slope);
    let det = a * c - b * b;
    let center = [(b * e - c * d) / det, (b * d - a * e) / det];
    let level = -(quadric.value + d * center[0] + e * center[1]);
    let half = [c, a].map(|entry| (level * entry / det).sqrt());
    (det > 0.0 && half[0].is_finite())
        .then(|| [-1.0, 1.0].map(|side| [0, 1].map(|i| center[i] + side * half[i])))
}
