//! The picture, and the things that can be put in it.

use std::ops::Range;

use super::arcs::Shape;
use super::color::Color;
use super::curve::{self, Path, is_visible};
use super::label::Label;
use super::scene::Item;
use super::style::{Style, check_range, checked};
use super::window::Window;
use crate::algebra::Sign;
use crate::algebra::text::Show;
use crate::checked::{or_fail, still_sound};
use crate::error::{Error, Result};
use crate::geometry::{Cycle2D, Vector};
use crate::memory;

/// A window on the plane, and the things in it, in the order in which they are painted.
///
/// Everything is clipped to the window, and a dot or a label at a point outside it is left out. A
/// call that fails adds nothing. The [manual](crate::manual::drawing) has more.
///
/// ```
/// use sfscc::{Color, Cycle2D, Picture, Style};
///
/// let mut picture = Picture::new(-2.0..2.0, -2.0..2.0)?;
/// picture.axes().cycle(&Cycle2D::circle((0, 0), 1)?, Color::BLUE)?;
/// picture.dot((0.6, 0.8), Style::new())?.label("P", (0.6, 0.8))?;
/// assert!(picture.to_svg().starts_with("<svg"));
/// # Ok::<(), sfscc::Error>(())
/// ```
///
/// # Panics
///
/// When [memory](crate::manual::limits) is about to end, a method that returns `Result` gives an
/// error, and any other panics. [`checked`](crate::checked) returns that as an error too.
#[derive(Clone, Debug, PartialEq)]
#[doc(alias = "asy_draw", alias = "metapost_draw")]
pub struct Picture {
    pub(super) window: Window,
    /// The longer side of the window, in points.
    pub(super) size: f64,
    pub(super) items: Vec<Item>,
    /// Rows below the window: a caption, or with a style a line of the legend.
    pub(super) notes: Vec<(Label, Option<Style>)>,
}

impl Picture {
    /// An empty picture of the given window. Its longer side is 300 points.
    ///
    /// # Errors
    ///
    /// If the window is empty or not finite.
    pub fn new(u: Range<f64>, v: Range<f64>) -> Result<Self> {
        Ok(Self { window: Window::new(u, v)?, size: 300.0, items: Vec::new(), notes: Vec::new() })
    }

    /// The ranges of `u` and of `v`.
    #[must_use]
    pub fn window(&self) -> (Range<f64>, Range<f64>) {
        self.window.ranges.clone().into()
    }

    /// Sets the window's longer side, in points. Lines and text keep their sizes.
    ///
    /// # Errors
    ///
    /// Unless it is from 10 to 3,000.
    pub fn size(&mut self, points: f64) -> Result<&mut Self> {
        check_range("picture size", points, 10.0, 3000.0)?;
        self.size = points;
        Ok(self)
    }

    /// Adds all the items, or none if memory is short.
    pub(super) fn add(&mut self, items: impl IntoIterator<Item = Item>) -> Result<&mut Self> {
        let items = Vec::from_iter(items);
        // Items that were computed during a stop may be incomplete.
        still_sound()?;
        memory::need(items.iter().map(Item::bytes).sum())?;
        memory::reserve(&mut self.items, items.len())?;
        self.items.extend(items);
        Ok(self)
    }

    #[track_caller]
    fn decorate(&mut self, item: Item) -> &mut Self {
        or_fail(self.add([item]).map(drop), || ());
        self
    }

    /// Draws the coordinate axes, with ticks and numbers. An axis outside the window moves to its edge.
    pub fn axes(&mut self) -> &mut Self {
        self.decorate(Item::Axes { ticks: true })
    }

    /// Draws those coordinate axes that cross the window, without ticks.
    pub fn bare_axes(&mut self) -> &mut Self {
        self.decorate(Item::Axes { ticks: false })
    }

    /// Draws the edge of the window.
    pub fn frame(&mut self) -> &mut Self {
        self.decorate(Item::Frame)
    }

    /// Draws a cycle's locus. That of a point is a dot, and an imaginary cycle has none. The real
    /// points of a cycle with complex coefficients are green dots, as in the paper.
    ///
    /// # Errors
    ///
    /// If the cycle is zero or has a free symbol, or the style has a value out of range.
    pub fn cycle(&mut self, cycle: &Cycle2D, style: impl Into<Style>) -> Result<&mut Self> {
        let items = items_of(cycle, &self.window, checked(style)?)?;
        self.add(items)
    }

    /// Draws the part of a cycle inside a box.
    ///
    /// # Errors
    ///
    /// As for [`cycle`](Self::cycle), and if the box is empty or not finite.
    pub fn cycle_within(
        &mut self,
        cycle: &Cycle2D,
        u: Range<f64>,
        v: Range<f64>,
        style: impl Into<Style>,
    ) -> Result<&mut Self> {
        let (style, given) = (checked(style)?, Window::new(u, v)?);
        let [u, v] = [0, 1].map(|i| {
            let (a, b) = (&given.ranges[i], &self.window.ranges[i]);
            a.start.max(b.start)..a.end.min(b.end)
        });
        if u.is_empty() || v.is_empty() {
            return Shape::new(cycle, &given).map(|_| self);
        }
        let inner = Window::new(u, v)?;
        let items = items_of(cycle, &inner, style)?;
        let placed: Vec<_> = items
            .into_iter()
            .map(|item| item.map(|point| self.window.float_to_unit(inner.to_plane(point))))
            .collect();
        self.add(placed)
    }

    /// Draws the part of a cycle between two of its points: counterclockwise on a circle or an
    /// ellipse, and otherwise the bounded part. A point may miss the cycle by rounding: by a
    /// millionth of its distance from the middle of the window, or of half the window.
    ///
    /// # Errors
    ///
    /// As for [`cycle`](Self::cycle), and if a point is not on the cycle or the two lie on
    /// different branches.
    pub fn arc(
        &mut self,
        cycle: &Cycle2D,
        from: impl Into<Vector>,
        to: impl Into<Vector>,
        style: impl Into<Style>,
    ) -> Result<&mut Self> {
        let (style, shape) = (checked(style)?, Shape::new(cycle, &self.window)?);
        let ends = crate::checked(|| [from.into(), to.into()])?;
        let doing = || {
            format!(
                "cannot draw the arc of {} from {} to {}",
                cycle.brief(),
                ends[0].brief(),
                ends[1].brief()
            )
        };
        let Shape::Real(conic) = shape else {
            return Err(Error::undefined("the cycle is not real").context(doing()));
        };
        let [from, to] = ends.each_ref().map(|point| {
            let unit = self.window.exact(point)?;
            if conic.is_near(&unit)? {
                return Ok(unit);
            }
            Err(Error::invalid(format!("{} is not on {}", point.brief(), cycle.brief())))
        });
        let paths = curve::between(&conic, &from?, &to?).map_err(|error| error.context(doing()))?;
        self.add([Item::Stroke(paths, style)])
    }

    /// Draws a dot.
    ///
    /// # Errors
    ///
    /// If the point is not a pair of real numbers, or the style has a value out of range.
    pub fn dot(&mut self, point: impl Into<Vector>, style: impl Into<Style>) -> Result<&mut Self> {
        let (point, style) = (self.window.to_unit(point)?, checked(style)?);
        self.add(is_visible(point).then_some(Item::Dot(point, style)))
    }

    /// Draws a straight segment.
    ///
    /// # Errors
    ///
    /// As for [`dot`](Self::dot).
    pub fn segment(
        &mut self,
        from: impl Into<Vector>,
        to: impl Into<Vector>,
        style: impl Into<Style>,
    ) -> Result<&mut Self> {
        let (ends, style) =
            (curve::segment(&self.window.exact(from)?, &self.window.exact(to)?)?, checked(style)?);
        self.add(ends.map(|ends| Item::Stroke(vec![Path::polyline(&ends, false)], style)))
    }

    /// Draws a segment with an arrowhead at `to`.
    ///
    /// # Errors
    ///
    /// As for [`dot`](Self::dot).
    pub fn arrow(
        &mut self,
        from: impl Into<Vector>,
        to: impl Into<Vector>,
        style: impl Into<Style>,
    ) -> Result<&mut Self> {
        let to = crate::checked(|| to.into())?;
        if !is_visible(self.window.to_unit(&to)?) {
            return self.segment(from, to, style);
        }
        let (ends, style) =
            (curve::segment(&self.window.exact(from)?, &self.window.exact(to)?)?, checked(style)?);
        self.add(ends.map(|ends| Item::Arrow(ends, style)))
    }

    /// Draws the curve `t -> (u, v)`. It breaks where it jumps or is not finite.
    ///
    /// # Errors
    ///
    /// If the range is empty or not finite, or the style has a value out of range.
    pub fn plot(
        &mut self,
        t: Range<f64>,
        mut curve: impl FnMut(f64) -> (f64, f64),
        style: impl Into<Style>,
    ) -> Result<&mut Self> {
        if t.is_empty() || !(t.end - t.start).is_finite() {
            return Err(Error::invalid(format!(
                "the parameter's range {t:?} is empty or not finite"
            )));
        }
        let (style, paths) =
            (checked(style)?, curve::plot(t, |t| self.window.float_to_unit(curve(t).into())));
        self.add([Item::Stroke(paths, style)])
    }

    /// Writes a label beside a point.
    ///
    /// # Errors
    ///
    /// If the point is not a pair of real numbers, or the font size is out of range.
    pub fn label(
        &mut self,
        label: impl Into<Label>,
        point: impl Into<Vector>,
    ) -> Result<&mut Self> {
        let (point, label) = (self.window.to_unit(point)?, label.into());
        label.check()?;
        self.add(is_visible(point).then_some(Item::Label(point, label)))
    }

    /// Adds a line to the legend below the window.
    ///
    /// # Errors
    ///
    /// If the style or the font size has a value out of range.
    pub fn legend(
        &mut self,
        label: impl Into<Label>,
        style: impl Into<Style>,
    ) -> Result<&mut Self> {
        self.note(label.into(), Some(checked(style)?))
    }

    /// Adds a centred line of text below the window.
    ///
    /// # Errors
    ///
    /// If the font size is out of range.
    pub fn caption(&mut self, label: impl Into<Label>) -> Result<&mut Self> {
        self.note(label.into(), None)
    }

    fn note(&mut self, label: Label, style: Option<Style>) -> Result<&mut Self> {
        label.check()?;
        memory::need(label.bytes() + style.as_ref().map_or(0, Style::bytes))?;
        memory::push(&mut self.notes, (label, style))?;
        Ok(self)
    }
}

pub(super) fn items_of(cycle: &Cycle2D, window: &Window, style: Style) -> Result<Vec<Item>> {
    items_of_shape(Shape::new(cycle, window)?, window, style)
}

fn items_of_shape(shape: Shape, window: &Window, style: Style) -> Result<Vec<Item>> {
    let locus = shape.locus(window)?;
    let Shape::Real(conic) = shape else {
        let dots = locus.points.into_iter().filter(|_| style.shows_complex);
        return Ok(dots
            .map(|point| Item::Dot(point, Style::new().color(Color::GREEN).width(1.0)))
            .collect());
    };
    let mut items = Vec::new();
    if let Some(color) = style.fill {
        items.push(Item::Fill(curve::inside(&conic, &locus)?, color, style.opacity));
    }
    items.extend(locus.points.into_iter().map(|point| Item::Dot(point, style.clone())));
    items.push(Item::Stroke(locus.paths, style));
    Ok(items)
}

/// A circle or a line, filled where its value is negative.
pub(super) fn items_of_side(
    boundary: &Cycle2D,
    window: &Window,
    style: Style,
) -> Result<Vec<Item>> {
    let shape = match Shape::new(boundary, window)? {
        Shape::Real(conic) if boundary.k().decide_sign()? == Sign::Negative => {
            Shape::Real(Box::new(conic.inside_out()?))
        }
        shape => shape,
    };
    items_of_shape(shape, window, style)
}
