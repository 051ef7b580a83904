//! The picture of space, and the things that can be put in it.

use super::body::{Ball, Body, Plane};
use super::triple::{Triple, float};
use super::viewpoint::Viewpoint;
use crate::algebra::{Ex, Sign};
use crate::checked::attempt;
use crate::draw::curve::Point;
use crate::draw::label::Label;
use crate::draw::style::{Style, check_range, checked};
use crate::error::{Error, Result};
use crate::geometry::Circle3D;
use crate::geometry::{Cycle, CycleKind, Vector};
use crate::memory;

/// Spheres, planes, circles and points of Euclidean space, seen from a [`Viewpoint`].
///
/// Depth decides what covers what, not the order of the calls. The window is chosen to hold
/// everything, and a plane or a line is shown as a piece that reaches across the rest. A call that
/// fails adds nothing. The [manual](crate::manual::space) has more.
///
/// ```
/// use sfscc::{Color, Cycle, Picture3D, Style, Viewpoint};
///
/// let (a, b) = (Cycle::sphere((0, 0, 0), 2)?, Cycle::sphere((2, 0, 0), 1)?);
/// let mut picture = Picture3D::new(Viewpoint::new((1, -3, 1))?);
/// picture.cycle(&a, Style::new().color(Color::BLUE).opacity(0.4))?.cycle(&b, Color::ORANGE)?;
/// picture.circle(&a.intersection_circle(&b)?, Color::RED)?;
/// assert!(picture.to_svg()?.starts_with("<svg"));
/// # Ok::<(), sfscc::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Picture3D {
    pub(super) viewpoint: Viewpoint,
    pub(super) things: Vec<(Thing, Style)>,
    pub(super) labels: Vec<(Triple, Label)>,
    pub(super) has_axes: bool,
    /// What must be shown, if that is not everything.
    pub(super) zoom: Option<Ball>,
    /// The lower left and the upper right corner on paper, if they are given.
    pub(super) window: Option<[Point; 2]>,
    /// The longer side of the window, in points.
    pub(super) size: f64,
    /// Rows below the window: a caption, or with a style a line of the legend.
    pub(super) notes: Vec<(Label, Option<Style>)>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Thing {
    Bounded(Body),
    Plane(Plane),
    /// The direction is a unit vector.
    Line {
        point: Triple,
        direction: Triple,
    },
}

impl Picture3D {
    /// An empty picture. Its longer side is 300 points.
    #[must_use]
    pub fn new(viewpoint: Viewpoint) -> Self {
        Self {
            viewpoint,
            things: Vec::new(),
            labels: Vec::new(),
            has_axes: false,
            zoom: None,
            window: None,
            size: 300.0,
            notes: Vec::new(),
        }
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

    /// Fits the window, the planes, the lines and the axes to this ball, in place of all that is
    /// drawn. What lies outside the window is cut off, but Asymptote shows whole whatever reaches
    /// into it.
    ///
    /// # Errors
    ///
    /// If the centre is not three real numbers, or the radius is not a positive number.
    pub fn zoom_to(
        &mut self,
        center: impl Into<Vector>,
        radius: impl Into<Ex>,
    ) -> Result<&mut Self> {
        let (center, radius) = (Triple::of(center)?, attempt(|| float(&radius.into()))?);
        if radius <= 0.0 {
            return Err(Error::invalid(format!("the radius {radius} is not positive")));
        }
        self.zoom = Some(Ball { center, radius });
        Ok(self)
    }

    /// Draws the three coordinate axes, as arrows with the names `x`, `y` and `z`.
    pub fn axes(&mut self) -> &mut Self {
        self.has_axes = true;
        self
    }

    /// Draws a sphere or a plane. A sphere of radius 0 is a dot, and an imaginary one is nothing.
    ///
    /// The surface has the style's opacity, and its `fill` or else a tint of its colour. The outline
    /// has the style's line at full strength, and a width of 0 leaves it out.
    ///
    /// # Errors
    ///
    /// If the cycle is zero, is not real, has a free symbol or is not in Euclidean space of three
    /// dimensions; if a number is above 1e100; or if the style has a value out of range.
    pub fn cycle(&mut self, cycle: &Cycle, style: impl Into<Style>) -> Result<&mut Self> {
        let style = checked(style)?;
        check_numeric(cycle)?;
        let thing = attempt(|| {
            Ok(Some(match cycle.kind()? {
                CycleKind::Line => {
                    let foot = cycle.l() * (cycle.m() / (2 * cycle.l().dot(cycle.l())?));
                    Thing::Plane(Plane::through(Triple::of(foot)?, Triple::along(cycle.l())?))
                }
                CycleKind::Point => Thing::Bounded(Body::Dot(Triple::of(cycle.center()?)?)),
                CycleKind::Circle => {
                    Thing::Bounded(Body::Sphere(ball(cycle.center()?, &cycle.radius_squared()?)?))
                }
                _ => return Ok(None),
            }))
        })?;
        match thing {
            Some(thing) => self.add(thing, style),
            None => Ok(self),
        }
    }

    /// Draws a circle or a line. A circle of radius 0 is a dot. Where a circle runs along the far
    /// side of a sphere that can be seen through, it is dashed.
    ///
    /// # Errors
    ///
    /// If it has a free symbol or a number above 1e100, or the style has a value out of range.
    pub fn circle(&mut self, circle: &Circle3D, style: impl Into<Style>) -> Result<&mut Self> {
        let style = checked(style)?;
        circle.cycles().iter().try_for_each(check_numeric)?;
        let thing = attempt(|| {
            if circle.is_line() {
                let [point, direction] = circle.point_and_direction()?;
                let (point, direction) = (Triple::of(point)?, Triple::along(direction)?);
                return Ok(Thing::Line { point, direction });
            }
            let (center, radius_squared) = (circle.center()?, circle.radius_squared()?);
            Ok(Thing::Bounded(match radius_squared.decide_sign()? {
                Sign::Zero => Body::Dot(Triple::of(center)?),
                _ => {
                    let normal = Triple::along(circle.plane()?.l())?;
                    Body::Circle(ball(center, &radius_squared)?, normal)
                }
            }))
        })?;
        self.add(thing, style)
    }

    /// Draws a dot.
    ///
    /// # Errors
    ///
    /// If the point is not three real numbers up to 1e100, or the style has a value out of range.
    pub fn dot(&mut self, point: impl Into<Vector>, style: impl Into<Style>) -> Result<&mut Self> {
        self.body(Body::Dot(Triple::of(point)?), style)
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
        self.body(Body::Segment([Triple::of(from)?, Triple::of(to)?]), style)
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
        self.body(Body::Arrow([Triple::of(from)?, Triple::of(to)?]), style)
    }

    /// Writes a label beside a point. No surface hides it.
    ///
    /// # Errors
    ///
    /// If the point is not three real numbers up to 1e100, or the font size is out of range.
    pub fn label(
        &mut self,
        label: impl Into<Label>,
        point: impl Into<Vector>,
    ) -> Result<&mut Self> {
        self.label_at(label.into(), Triple::of(point)?)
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

    pub(crate) fn body(&mut self, body: Body, style: impl Into<Style>) -> Result<&mut Self> {
        self.add(Thing::Bounded(body), checked(style)?)
    }

    pub(crate) fn label_at(&mut self, label: Label, point: Triple) -> Result<&mut Self> {
        label.check()?;
        memory::need(label.bytes())?;
        memory::push(&mut self.labels, (point, label))?;
        Ok(self)
    }

    /// Gives the lower left and the upper right corner of the window, on paper.
    pub(crate) fn crop(&mut self, corners: [Point; 2]) {
        self.window = Some(corners);
    }

    fn note(&mut self, label: Label, style: Option<Style>) -> Result<&mut Self> {
        label.check()?;
        memory::need(label.bytes() + style.as_ref().map_or(0, Style::bytes))?;
        memory::push(&mut self.notes, (label, style))?;
        Ok(self)
    }

    fn add(&mut self, thing: Thing, style: Style) -> Result<&mut Self> {
        memory::need(style.bytes())?;
        memory::push(&mut self.things, (thing, style))?;
        Ok(self)
    }
}

/// An empty picture, seen from the default viewpoint.
impl Default for Picture3D {
    fn default() -> Self {
        Self::new(Viewpoint::default())
    }
}

fn check_numeric(cycle: &Cycle) -> Result<()> {
    cycle.check_sphere_or_plane()?;
    cycle.coefficients().try_for_each(|x| x.approximate().map(drop))
}

fn ball(center: Vector, radius_squared: &Ex) -> Result<Ball> {
    Ok(Ball { center: Triple::of(center)?, radius: float(&radius_squared.sqrt())? })
}
