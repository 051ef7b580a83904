//! Spheres and pieces of planes as the eye sees them.
//!
//! The coordinates go to the right, up and toward the eye. The origin is in the middle of the
//! window, whose longer side is 2. Only the near half of a sphere covers anything.

use super::body::{Ball, Body, Plane, reach};
use super::branch::{Branch, Ellipse};
use super::triple::Triple;
use crate::draw::curve::{Point, length, minus, step};

/// What is this close to a surface lies on it.
pub(super) const TOUCHING: f64 = 1e-6;
/// A plane whose normal has less than this toward the eye is seen as a line.
const EDGE_ON: f64 = 1e-5;
/// A line that reaches so far both ways from its point nearest to the middle crosses the window.
const ACROSS_WINDOW: f64 = 2.0;

pub(super) struct Surface {
    pub(super) form: Form,
    pub(super) opacity: f64,
    pub(super) bounds: Bounds,
}

#[derive(Clone, Copy)]
pub(super) enum Form {
    Sphere(Ball),
    /// The corners run counterclockwise, and the normal points to the eye's side.
    Flat([Point; 4], Plane),
}

/// The lower left and the upper right corner of a box on paper.
#[derive(Clone, Copy)]
pub(super) struct Bounds(pub(super) [Point; 2]);

impl Bounds {
    pub(super) fn of(body: &Body) -> Self {
        let hull = body.hull();
        let [x, y] = [0, 1].map(|i| reach(&hull, Triple::AXES[i]));
        Self([0, 1].map(|side| [x[side], y[side]]))
    }

    pub(super) fn overlaps(&self, other: &Self) -> bool {
        (0..2).all(|i| self.0[0][i] <= other.0[1][i] && other.0[0][i] <= self.0[1][i])
    }
}

impl Surface {
    /// It is `None` for a body that covers nothing.
    pub(super) fn new(body: &Body, opacity: f64) -> Option<Self> {
        let form = match *body {
            Body::Sphere(ball) => Form::Sphere(ball),
            Body::Rectangle(mut corners) => {
                let [a, b, _, d] = corners;
                let mut normal = (b - a).unit().cross((d - a).unit());
                if normal.0[2] < 0.0 {
                    corners.reverse();
                    normal = normal * -1.0;
                }
                let flat = Form::Flat(corners.map(Triple::on_paper), Plane::through(a, normal));
                Some(flat).filter(|_| normal.0[2] > EDGE_ON)?
            }
            _ => return None,
        };
        Some(Self { form, opacity, bounds: Bounds::of(body) })
    }

    pub(super) fn is_opaque(&self) -> bool {
        self.opacity == 1.0
    }

    /// How near to the eye it is at a place on paper, if it covers that place.
    pub(super) fn nearness(&self, place: Point) -> Option<f64> {
        match &self.form {
            Form::Sphere(Ball { center, radius }) => {
                let [x, y] = minus(place, center.on_paper());
                let square = radius * radius - x * x - y * y;
                (square >= 0.0).then(|| center.0[2] + square.sqrt())
            }
            Form::Flat(corners, plane) => {
                let is_inside = sides(corners).iter().all(|[a, b]| left_of(*a, *b, place) >= 0.0);
                is_inside.then(|| nearness_of_plane(plane, place))
            }
        }
    }

    /// Whether it lies between a point and the eye. It does not hide its own outline or near side.
    pub(super) fn hides(&self, point: Triple) -> bool {
        let place = point.on_paper();
        match &self.form {
            Form::Sphere(Ball { center, radius }) => {
                let (offset, inner) = (point - *center, radius - TOUCHING);
                let [x, y, z] = offset.0;
                inner > 0.0 && x * x + y * y + z.max(0.0).powi(2) < inner * inner
            }
            Form::Flat(corners, plane) => {
                let is_within =
                    |[a, b]: &[Point; 2]| left_of(*a, *b, place) > TOUCHING * length(minus(*b, *a));
                plane.height_of(point) < -TOUCHING && sides(corners).iter().all(is_within)
            }
        }
    }

    /// Whether it is a sphere, and the point lies on its far side.
    pub(super) fn has_at_back(&self, point: Triple) -> bool {
        let Form::Sphere(Ball { center, radius }) = self.form else { return false };
        point.0[2] < center.0[2] - TOUCHING && ((point - center).length() - radius).abs() < TOUCHING
    }

    /// Whether both are spheres, and neither reaches into the other.
    pub(super) fn is_apart_from(&self, other: &Self) -> bool {
        let (Form::Sphere(a), Form::Sphere(b)) = (self.form, other.form) else { return false };
        (a.center - b.center).length() > a.radius + b.radius - TOUCHING
    }

    pub(super) fn outline(&self) -> Vec<Branch> {
        match &self.form {
            Form::Sphere(ball) => circle(*ball, Triple::AXES[2]),
            Form::Flat(corners, _) => sides(corners).map(|[a, b]| Branch::segment(a, b)).into(),
        }
    }

    /// The curve in which the two cut each other, if planes are taken whole.
    pub(super) fn cut_with(&self, other: &Self) -> Option<Vec<Branch>> {
        let (ball, plane) = match (self.form, other.form) {
            (Form::Sphere(a), Form::Sphere(b)) => (a, a.radical_plane(b)?),
            (Form::Sphere(ball), Form::Flat(_, plane))
            | (Form::Flat(_, plane), Form::Sphere(ball)) => (ball, plane),
            (Form::Flat(_, a), Form::Flat(_, b)) => {
                return common_line(a, b).map(|line| vec![line]);
            }
        };
        ball.section(plane).map(|section| circle(section, plane.normal))
    }
}

fn circle(Ball { center, radius }: Ball, normal: Triple) -> Vec<Branch> {
    Ellipse::of_circle(center, normal.across().map(|axis| axis * radius)).branches().into()
}

/// The line on paper along which two planes are equally near.
fn common_line(a: Plane, b: Plane) -> Option<Branch> {
    // This combination of their equations has no term toward the eye.
    let (p, q) = (b.normal.0[2], a.normal.0[2]);
    let (normal, offset) = ((a.normal * p - b.normal * q).on_paper(), a.offset * p - b.offset * q);
    let ([x, y], distance) = (normal.map(|x| x / length(normal)), offset / length(normal));
    let end = |side: f64| step([x * distance, y * distance], side * ACROSS_WINDOW, [-y, x]);
    (distance.abs() < ACROSS_WINDOW).then(|| Branch::segment(end(-1.0), end(1.0)))
}

fn nearness_of_plane(plane: &Plane, [x, y]: Point) -> f64 {
    -plane.height_of(Triple([x, y, 0.0])) / plane.normal.0[2]
}

fn sides(corners: &[Point; 4]) -> [[Point; 2]; 4] {
    [0, 1, 2, 3].map(|i| [corners[i], corners[(i + 1) % 4]])
}

/// How far a place lies to the left of the way from `a` to `b`, times the length of that way.
fn left_of(a: Point, b: Point, place: Point) -> f64 {
    let (way, offset) = (minus(b, a), minus(place, a));
    way[0] * offset[1] - way[1] * offset[0]
}
