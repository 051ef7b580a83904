//! The figure as a [`Picture`].

use super::labels::{FONT_SIZE, PAPER, Placed};
use super::scene::{CASE_COLORS, Outline, Scene, Shape};
use super::window::Window;
use crate::algebra::Ex;
use crate::algebra::text::latex_of_name;
use crate::checked::attempt;
use crate::draw::space::Viewpoint;
use crate::draw::{Anchor, Color, Label, Picture, Style};
use crate::error::{ErrorKind, Result};
use crate::figure::model::Figure;
use crate::geometry::Cycle2D;

/// A fill lets this share of what is under it show through.
pub(super) const FILL_OPACITY: f64 = 0.15;
/// A free point is a ring, whose hole is narrower by this much of a pen's width.
const RING: f64 = 1.3;

impl Figure {
    /// The figure where it is drawn, with a window and labels that suit it.
    ///
    /// Free points are rings. What has no name is thin and grey. With a signature symbol, what
    /// differs between its values is drawn for each, in a colour of its own. Euclidean space is
    /// the projection of [`picture_3d`](Self::picture_3d) from the default viewpoint. Any other
    /// space is seen from there too, with the outlines of its spheres and without its planes.
    ///
    /// ```
    /// let figure = sfscc::Figure::parse("O = point(0, 0)\nc = circle_about(O, 2)\nstyle c: red")?;
    /// let (u, _) = figure.picture()?.window();
    /// assert!(u.contains(&-2.0) && u.contains(&2.0));
    /// # Ok::<(), sfscc::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If memory is short.
    pub fn picture(&self) -> Result<Picture> {
        if self.is_in_euclidean_space() {
            match self.picture_3d(Viewpoint::default()).and_then(|space| space.to_picture()) {
                // Outlines need no order of depth, and so any number of them can be drawn.
                Err(error) if error.kind() == ErrorKind::Limit => {}
                shaded => return shaded,
            }
        }
        self.outlines()
    }

    fn outlines(&self) -> Result<Picture> {
        attempt(|| {
            let mut scene = Scene::new(self)?;
            let window = scene.window();
            let (labels, [low, high]) = (scene.labels(window)?, window.0);
            let mut picture = Picture::new(low[0]..high[0], low[1]..high[1])?;
            picture.size(PAPER)?;
            let shapes = std::mem::take(&mut scene.shapes);
            shapes.iter().try_for_each(|shape| scene.paint(shape, &mut picture))?;
            for placed in labels {
                picture.label(placed.label(&shapes[placed.shape]), placed.center(window))?;
            }
            for (case, color) in
                self.cases.iter().zip(CASE_COLORS.iter().cycle()).filter(|_| scene.has_legend)
            {
                picture.legend(case.label().unwrap_or_default(), *color)?;
            }
            Ok(picture)
        })
    }
}

impl Placed {
    pub(super) fn label(&self, shape: &Shape) -> Label {
        let label = match &self.name {
            Some(name) => Label::tex(latex_of_name(name), &self.text),
            None => Label::new(&self.text),
        };
        label.anchor(Anchor::Center).size(FONT_SIZE).color(shape.label_color())
    }

    /// The middle of the label, in the coordinates of the window.
    pub(super) fn center(&self, window: Window) -> [f64; 2] {
        let ([low, high], side) = (window.0, window.longer_side());
        [0, 1].map(|i| (self.at[i] + self.offset[i] * side / PAPER).clamp(low[i], high[i]))
    }
}

impl Shape {
    pub(super) fn style(&self) -> Style {
        let opacity = self.pen.opacity.unwrap_or(1.0);
        Style::new().color(self.color).width(self.width()).dashes(self.dashes()).opacity(opacity)
    }

    /// The dot that makes a free point a ring.
    pub(super) fn hole(&self) -> Option<Style> {
        self.is_free.then(|| Style::from(Color::WHITE).width((self.width() - RING).max(0.0)))
    }

    pub(super) fn label_color(&self) -> Color {
        if self.is_free && self.pen.color.is_none() && self.color == Color::RED {
            Color::BLACK
        } else {
            self.color
        }
    }
}

impl Scene<'_> {
    /// What floats cannot hold is left out, as is all that lies outside the window.
    fn paint(&mut self, shape: &Shape, picture: &mut Picture) -> Result<()> {
        let (opacity, style) = (shape.pen.opacity.unwrap_or(1.0), shape.style());
        match &shape.outline {
            Outline::Dot(point) => {
                let [u, v] = self.place(point);
                if u.is_finite() && v.is_finite() {
                    picture.dot((u, v), style)?;
                    if let Some(hole) = shape.hole() {
                        picture.dot((u, v), hole)?;
                    }
                }
            }
            Outline::Span(points) => {
                if let Some([from, to]) = self.ends(points).filter(|[from, to]| from != to) {
                    picture.segment((from[0], from[1]), (to[0], to[1]), style)?;
                }
            }
            Outline::Curve(coefficients, case) => {
                let floats = self.tape.floats(coefficients);
                let is_drawable =
                    floats.iter().all(|x| x.is_finite()) && floats.iter().any(|x| *x != 0.0);
                let Some(form) = self.forms[*case].as_ref().filter(|_| is_drawable) else {
                    return Ok(());
                };
                let [k, l, n, m] = [0, 1, 2, 3].map(|i| Ex::from(floats[i]));
                let cycle = Cycle2D::new(k, (l, n), m, &form.metric)?;
                if let Some(color) = shape.fill() {
                    picture.cycle(
                        &cycle,
                        Style::new().width(0.0).fill(color).opacity(FILL_OPACITY * opacity),
                    )?;
                }
                picture.cycle(&cycle, style)?;
            }
        }
        Ok(())
    }
}
