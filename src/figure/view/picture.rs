//! The figure as a [`Picture`].

use super::labels::{FONT_SIZE, PAPER, Placed};
use super::scene::{CASE_COLORS, Outline, Scene, Shape};
use crate::algebra::Ex;
use crate::algebra::text::latex_of_name;
use crate::checked::attempt;
use crate::draw::{Anchor, Color, Label, Picture, Style};
use crate::error::Result;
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
    /// differs between its values is drawn for each, in a colour of its own. Space is seen in
    /// parallel projection, with the outlines of its spheres.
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
        attempt(|| {
            let mut scene = Scene::new(self)?;
            let window = scene.window();
            let (labels, [low, high]) = (scene.labels(window)?, window.0);
            let mut picture = Picture::new(low[0]..high[0], low[1]..high[1])?;
            picture.size(PAPER)?;
            let shapes = std::mem::take(&mut scene.shapes);
            shapes.iter().try_for_each(|shape| scene.paint(shape, &mut picture))?;
            for Placed { shape, text, name, at, offset } in labels {
                let label = name.map_or_else(
                    || Label::new(&text),
                    |name| Label::tex(latex_of_name(&name), &text),
                );
                let [u, v] = [0, 1].map(|i| {
                    (at[i] + offset[i] * window.longer_side() / PAPER).clamp(low[i], high[i])
                });
                picture.label(
                    label.anchor(Anchor::Center).size(FONT_SIZE).color(shapes[shape].label_color()),
                    (u, v),
                )?;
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

impl Shape {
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
        let opacity = shape.pen.opacity.unwrap_or(1.0);
        let style = Style::new()
            .color(shape.color)
            .width(shape.width())
            .dashes(shape.dashes())
            .opacity(opacity);
        match &shape.outline {
            Outline::Dot(point) => {
                let [u, v] = self.place(point);
                if u.is_finite() && v.is_finite() {
                    picture.dot((u, v), style)?;
                    if shape.is_free {
                        picture.dot(
                            (u, v),
                            Style::from(Color::WHITE).width((shape.width() - RING).max(0.0)),
                        )?;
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
