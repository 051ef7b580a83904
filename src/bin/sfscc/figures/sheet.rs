//! What the figures share: a picture that keeps its labels off its curves, and small conventions.

use std::f64::consts::FRAC_1_SQRT_2 as SLANT;
use std::ops::Range;

use sfscc::{Anchor, Color, Cycle2D, Label, Picture, Result, Style, Vector};

/// Elliptic, parabolic and hyperbolic.
pub const SIGNATURES: [i64; 3] = [-1, 0, 1];

/// The longer side of a picture, and the distance from a point to the middle of its label, in
/// typographic points.
const SIDE: f64 = 300.0;
const REACH: f64 = 10.0;

const SIDES: [(Anchor, [f64; 2]); 8] = [
    (Anchor::East, [1.0, 0.0]),
    (Anchor::West, [-1.0, 0.0]),
    (Anchor::North, [0.0, 1.0]),
    (Anchor::South, [0.0, -1.0]),
    (Anchor::NorthEast, [SLANT, SLANT]),
    (Anchor::NorthWest, [-SLANT, SLANT]),
    (Anchor::SouthEast, [SLANT, -SLANT]),
    (Anchor::SouthWest, [-SLANT, -SLANT]),
];

/// A picture with axes, whose points get their labels last, each on its emptiest side.
pub struct Sheet {
    pub picture: Picture,
    /// The coefficients of `u^2`, `v^2`, `u`, `v` and 1 in each curve's equation.
    curves: Vec<[f64; 5]>,
    marks: Vec<(Vector, Option<Label>)>,
}

impl Sheet {
    pub fn new(u: Range<f64>, v: Range<f64>) -> Result<Self> {
        let mut picture = Picture::new(u, v)?;
        picture.size(SIDE)?.axes();
        Ok(Self { picture, curves: Vec::new(), marks: Vec::new() })
    }

    /// The window of most figures outside the sections on orthogonality.
    pub fn standard() -> Result<Self> {
        Self::new(-5.0..5.0, -3.25..6.0)
    }

    /// Draws a cycle of a plane with the metric `diag(-1, sigma)`.
    pub fn cycle(&mut self, cycle: &Cycle2D, style: Style) -> Result<()> {
        let sigma = cycle.metric().product((0, 1), (0, 1))?.to_f64()?;
        let (k, [l, n]) = (cycle.k().to_f64()?, coordinates(cycle.l())?);
        self.curves.push([k, -sigma * k, -2.0 * l, -2.0 * n, cycle.m().to_f64()?]);
        self.picture.cycle(cycle, style)?;
        Ok(())
    }

    pub fn dot(&mut self, point: impl Into<Vector>) {
        self.marks.push((point.into(), None));
    }

    pub fn mark(&mut self, point: impl Into<Vector>, label: Label) {
        self.marks.push((point.into(), Some(label)));
    }

    pub fn finish(mut self) -> Result<Picture> {
        let (u, v) = self.picture.window();
        let reach = REACH * (u.end - u.start).max(v.end - v.start) / SIDE;
        let mut taken: Vec<_> =
            self.marks.iter().map(|(point, _)| coordinates(point)).collect::<Result<_>>()?;
        for (point, label) in std::mem::take(&mut self.marks) {
            self.picture.dot(&point, Style::new())?;
            let Some(label) = label else { continue };
            let [x, y] = coordinates(&point)?;
            let places = SIDES.map(|(anchor, [dx, dy])| {
                let place = [x + reach * dx, y + reach * dy];
                let outside = !u.contains(&place[0]) || !v.contains(&place[1]);
                (self.crowding(place, reach, &taken) + f64::from(outside), anchor, place)
            });
            let better = |a: (f64, _, _), b: (f64, _, _)| if b.0 < a.0 - 0.01 { b } else { a };
            let (_, anchor, place) = places.into_iter().fold(places[0], better);
            taken.push(place);
            self.picture.label(label.anchor(anchor), &point)?;
        }
        Ok(self.picture)
    }

    /// How much a label at a place would cover: curves, axes and their numbers, dots and labels.
    fn crowding(&self, [u, v]: [f64; 2], reach: f64, taken: &[[f64; 2]]) -> f64 {
        let overlap = |distance: f64| (1.0 - distance.abs() / reach).max(0.0).powi(2);
        let curves = self.curves.iter().map(|[uu, vv, a, b, c]| {
            let value = (uu * u + a) * u + (vv * v + b) * v + c;
            overlap(value / (2.0 * uu * u + a).hypot(2.0 * vv * v + b))
        });
        let texts = taken.iter().map(|[x, y]| 6.0 * overlap((u - x).hypot(v - y) / 1.3));
        let numbers = [(u - u.round()).hypot(v + reach), (u + reach).hypot(v - v.round())];
        let numbers = numbers.map(|distance| 4.0 * overlap(distance / 1.3));
        curves.chain(texts).chain(numbers).sum::<f64>() + overlap(u) + overlap(v)
    }
}

fn coordinates(point: &Vector) -> Result<[f64; 2]> {
    Ok([point[0].to_f64()?, point[1].to_f64()?])
}

pub fn pen(color: Color, width: f64) -> Style {
    Style::new().color(color).width(width)
}

/// The line that ties related points together.
pub fn guide() -> Style {
    pen(Color::GRAY, 0.5).dashed()
}

pub fn letter(signature: i64) -> char {
    pick(signature, ['e', 'p', 'h'])
}

pub fn color(signature: i64) -> Color {
    pick(signature, [Color::GREEN, Color::ORANGE, Color::BLUE])
}

/// The elliptic, the parabolic or the hyperbolic one of three.
pub fn pick<T>(signature: i64, [elliptic, parabolic, hyperbolic]: [T; 3]) -> T {
    match signature {
        ..0 => elliptic,
        0 => parabolic,
        1.. => hyperbolic,
    }
}

/// A formula whose plain form is its TeX with the signatures and subscripts in Unicode.
pub fn math(tex: impl AsRef<str>) -> Label {
    let forms = [
        (r"\breve{\sigma}", "σ̆"),
        (r"\sigma", "σ"),
        (r"\infty", "∞"),
        (r"\ ", " "),
        ("-", "−"),
        ("_e", "ₑ"),
        ("_p", "ₚ"),
        ("_h", "ₕ"),
        ("_0", "₀"),
        ("_1", "₁"),
        ("_2", "₂"),
        ("_3", "₃"),
        ("_4", "₄"),
    ];
    let tex = tex.as_ref();
    let plain = forms.iter().fold(tex.to_owned(), |text, (from, to)| text.replace(from, to));
    Label::tex(tex, plain)
}

pub fn signatures(sigma: i64, sigma_b: i64) -> Label {
    math(format!(r"\sigma = {sigma},\ \breve{{\sigma}} = {sigma_b}"))
}
