//! Many shapes in one style, and how a shape in floats becomes items.

use super::curve::{self, Path, Point, Rational, is_visible};
use super::picture::{items_of, items_of_side};
use super::scene::Item;
use super::style::Style;
use super::window::Window;
use crate::algebra::Ex;
use crate::error::Result;
use crate::geometry::group::{Form, Row, sides};
use crate::geometry::{Cycle2D, Metric};
use crate::memory;

/// A circle up to this radius in unit coordinates is drawn to within the tolerance by four cubics.
const SMALL_RADIUS: f64 = 0.4;
/// A point of the square, in unit coordinates, that is on no line that people like to draw.
const PROBE: Point = [0.137_035_999, 0.291_735_113];

/// The shapes of one call. Lines and small circles are gathered, so that they share the style.
#[derive(Debug)]
pub struct Batch<'a> {
    pub(super) window: &'a Window,
    pub(super) style: Style,
    fills: Vec<Item>,
    others: Vec<Item>,
    lines: Vec<Path>,
    circles: Vec<(Point, f64)>,
}

impl<'a> Batch<'a> {
    pub(super) fn new(window: &'a Window, style: Style) -> Self {
        let (fills, others, lines, circles) = Default::default();
        Self { window, style, fills, others, lines, circles }
    }

    pub(super) fn into_items(self) -> impl Iterator<Item = Item> + use<> {
        let Self { style, fills, others, lines, circles, .. } = self;
        let circles = (!circles.is_empty()).then(|| Item::Circles(circles, style.clone()));
        let lines = (!lines.is_empty()).then_some(Item::Stroke(lines, style));
        fills.into_iter().chain(circles).chain(lines).chain(others)
    }

    pub(super) fn add(&mut self, items: impl IntoIterator<Item = Item>) -> Result<()> {
        for item in items {
            memory::need(item.bytes())?;
            let is_fill = matches!(item, Item::Fill(..));
            memory::push(if is_fill { &mut self.fills } else { &mut self.others }, item)?;
        }
        Ok(())
    }

    pub(super) fn add_line(&mut self, line: &Rational) -> Result<()> {
        for path in line.visible() {
            memory::need(path.bytes())?;
            memory::push(&mut self.lines, path)?;
        }
        Ok(())
    }

    pub(super) fn add_floats(&mut self, form: Form, rows: &[Row]) -> Result<()> {
        match form {
            Form::Point => {
                let [k, l, n, _] = rows[0];
                let point = self.window.float_to_unit([l / k, n / k]);
                self.add(is_visible(point).then(|| Item::Dot(point, self.style.clone())))
            }
            Form::Imaginary => Ok(()),
            Form::Cycle | Form::Disc => self.add_round(form, &rows[0]),
            Form::Segment | Form::Polygon => self.add_sides(form, sides(rows)),
        }
    }

    fn add_round(&mut self, form: Form, &[k, l, n, m]: &Row) -> Result<()> {
        let center = self.window.float_to_unit([l / k, n / k]);
        let radii = self.window.extent().map(|side| 2.0 / (side * k.abs()));
        let is_small = radii.iter().all(|radius| *radius <= SMALL_RADIUS);
        if is_small && (form == Form::Cycle || k > 0.0) {
            if (0..2).any(|i| center[i].abs() - radii[i] > 1.0) {
                return Ok(());
            }
            if (0..2).all(|i| center[i].abs() + radii[i] <= 1.0) {
                return memory::push(&mut self.circles, (center, radii[0]));
            }
        }
        // The few that need clipping go the exact way. In a small one, rounding would spoil the
        // radius, so `m` comes from the determinant.
        let [k, l, n, m] = [k, l, n, m].map(Ex::checked_from_f64);
        let (k, l, n) = (k?, l?, n?);
        let m = if is_small { (&l * &l + &n * &n - 1) / &k } else { m? };
        let cycle = Cycle2D::new(k, (l, n), m, &Metric::plane(-1))?;
        let items = if form == Form::Disc { items_of_side } else { items_of };
        self.add(items(&cycle, self.window, self.style.clone())?)
    }

    fn add_sides(&mut self, form: Form, sides: &[[Row; 3]]) -> Result<()> {
        let lines: Vec<_> = sides.iter().map(|side| rational(side, self.window)).collect();
        if let Some(color) = self.style.fill.filter(|_| form == Form::Polygon) {
            let region = curve::region(&lines, || surrounds(sides, self.window.to_plane(PROBE)));
            self.add(region.map(|path| Item::Fill(vec![path], color, self.style.opacity)))?;
        }
        lines.iter().try_for_each(|line| self.add_line(line))
    }
}

/// A segment's control points, in unit coordinates.
pub(super) fn rational(controls: &[Row; 3], window: &Window) -> Rational {
    let ([u, v], [width, height]) = (window.to_plane([0.0; 2]), window.extent());
    Rational(
        controls.map(|[w, x, y, _]| [w, 2.0 * (x - w * u) / width, 2.0 * (y - w * v) / height]),
    )
}

/// Whether a point that is on no side lies in a polygon. The inversion about it then makes the
/// region unbounded, and puts it on the right of the sides.
fn surrounds(sides: &[[Row; 3]], [u, v]: Point) -> bool {
    let inverted = |[w, x, y, norm]: Row| {
        [norm - 2.0 * (u * x + v * y) + w * (u * u + v * v), x - w * u, y - w * v]
    };
    let sides: Vec<_> = sides.iter().map(|side| Rational(side.map(inverted))).collect();
    curve::sense(&sides).is_gt()
}
