//! Cutting planes, lines and axes to size, and choosing the window.

use super::body::{Ball, Body, piece_of_line, reach};
use super::picture::{Picture3D, Thing};
use super::triple::Triple;
use super::viewpoint::Viewpoint;
use crate::checked::still_sound;
use crate::draw::curve::Point;
use crate::draw::decoration::{INK, rule};
use crate::draw::label::{Anchor, Label};
use crate::draw::picture::Picture;
use crate::draw::style::Style;
use crate::error::{Error, Result};
use crate::memory;

/// The margin on each side of the window, as a share of its longer side.
const MARGIN: f64 = 0.04;
/// The shorter side of the window is at least this share of the longer.
const NARROWEST: f64 = 0.25;
/// Floats cannot draw what is smaller than this share of its distance from the origin.
const FINEST: f64 = 1e-9;
/// Nor what is smaller than this, since products of its lengths would be lost.
const SMALLEST: f64 = 1e-100;
/// The name of an axis lies beyond its tip by this share of the axis.
const BEYOND_TIP: f64 = 0.035;

/// A picture of space in which everything is bounded.
pub(in crate::draw) struct Layout {
    pub(in crate::draw) viewpoint: Viewpoint,
    pub(in crate::draw) bodies: Vec<(Body, Style)>,
    pub(in crate::draw) labels: Vec<(Triple, Label)>,
    /// It has the window, the size, the legend and the captions, and nothing in the window.
    pub(in crate::draw) page: Picture,
}

impl Layout {
    pub(in crate::draw) fn new(picture: &Picture3D) -> Result<Self> {
        let core = core_of(picture)?;
        let (mut bodies, mut labels, mut shown) = (Vec::new(), Vec::new(), Vec::new());
        for (thing, style) in &picture.things {
            still_sound()?;
            let body = match *thing {
                Thing::Bounded(body) => body,
                Thing::Plane(plane) => Body::Rectangle(plane.piece_under(&core)),
                Thing::Line { point, direction } => {
                    Body::Segment(piece_of_line(point, direction, &core))
                }
            };
            let is_piece = !matches!(thing, Thing::Bounded(_));
            let is_near =
                |ball: Ball| (nearest(thing, ball.center) - ball.center).length() <= ball.radius;
            if is_piece && picture.zoom.is_none_or(is_near) {
                extend(&mut shown, body.hull())?;
            }
            memory::need(style.bytes())?;
            memory::push(&mut bodies, (body, style.clone()))?;
        }
        for (point, label) in &picture.labels {
            memory::need(label.bytes())?;
            memory::push(&mut labels, (*point, label.clone()))?;
        }
        for (axis, name) in
            Triple::AXES.into_iter().zip(["x", "y", "z"]).filter(|_| picture.has_axes)
        {
            let [tail, tip] = piece_of_line(Triple::default(), axis, &core);
            let beyond = tip + (tip - tail) * BEYOND_TIP;
            let name = Label::tex(name, name).anchor(Anchor::Center).color(INK);
            memory::push(&mut bodies, (Body::Arrow([tail, tip]), rule()))?;
            memory::push(&mut labels, (beyond, name))?;
            if picture.zoom.is_none_or(|ball| ball.center.cross(axis).length() <= ball.radius) {
                extend(&mut shown, [tail, beyond].map(Ball::point).into())?;
            }
        }
        extend(&mut shown, core)?;
        let [low, high] = match picture.window {
            Some(corners) => corners,
            None => window_about(&shown, &picture.viewpoint)?,
        };
        let mut page = Picture::new(low[0]..high[0], low[1]..high[1])?;
        page.size(picture.size)?;
        for (label, style) in &picture.notes {
            match style {
                Some(style) => page.legend(label, style)?,
                None => page.caption(label)?,
            };
        }
        Ok(Self { viewpoint: picture.viewpoint, bodies, labels, page })
    }

    /// Whether a body may reach into the window.
    pub(in crate::draw) fn shows(&self, body: &Body) -> bool {
        self.page.window.ranges.iter().zip(self.viewpoint.axes).all(|(range, axis)| {
            let [low, high] = reach(&body.hull(), axis);
            // A label on the edge stays, whatever rounding has done to it.
            let slack = MARGIN * (range.end - range.start);
            low <= range.end + slack && range.start - slack <= high
        })
    }
}

fn extend(balls: &mut Vec<Ball>, more: Vec<Ball>) -> Result<()> {
    memory::reserve(balls, more.len()).map(|()| balls.extend(more))
}

/// The point of a plane or a line that is nearest to another.
fn nearest(thing: &Thing, to: Triple) -> Triple {
    match *thing {
        Thing::Plane(plane) => plane.foot(to),
        Thing::Line { point, direction } => point + direction * direction.dot(to - point),
        Thing::Bounded(_) => to,
    }
}

/// What the planes, the lines and the axes must reach across. It is more than a point.
fn core_of(picture: &Picture3D) -> Result<Vec<Ball>> {
    if let Some(ball) = picture.zoom {
        return Ok(vec![ball]);
    }
    let (mut core, mut endless) = (Vec::new(), Vec::new());
    for (thing, _) in &picture.things {
        match thing {
            Thing::Bounded(body) => extend(&mut core, body.hull())?,
            _ => memory::push(&mut endless, thing)?,
        }
    }
    let origin = picture.has_axes.then(Triple::default);
    for point in picture.labels.iter().map(|(point, _)| *point).chain(origin) {
        memory::push(&mut core, Ball::point(point))?;
    }
    let bounded = Ball::middle_of(&core);
    for thing in endless {
        memory::push(&mut core, Ball::point(nearest(thing, bounded.center)))?;
    }
    // Nothing bounded gives a scale, so there is room in every direction.
    if bounded.radius == 0.0 {
        let Ball { center, radius } = Ball::middle_of(&core);
        let least = 1e3 * FINEST * center.length();
        let radius = if radius > least { 2.0 * radius } else { least.max(1.0) };
        memory::push(&mut core, Ball { center, radius })?;
    }
    Ok(core)
}

fn window_about(balls: &[Ball], viewpoint: &Viewpoint) -> Result<[Point; 2]> {
    let Ball { center, radius } = Ball::middle_of(balls);
    if radius < SMALLEST.max(FINEST * center.length()) {
        return Err(Error::invalid(format!(
            "floats cannot draw things of the size {radius:e} at {:e} from the origin",
            center.length()
        )));
    }
    let ranges = [0, 1].map(|i| reach(balls, viewpoint.axes[i]));
    // What lies along the line of sight is seen as a point, and still gets a window.
    let least = NARROWEST * radius;
    let longer = ranges.iter().map(|[low, high]| high - low).fold(least, f64::max);
    let edge = |[low, high]: [f64; 2], side: f64| {
        low.midpoint(high) + side * ((high - low).max(NARROWEST * longer) / 2.0 + MARGIN * longer)
    };
    Ok([-1.0, 1.0].map(|side| ranges.map(|range| edge(range, side))))
}
