//! A figure in Euclidean space as a [`Picture3D`].

use std::f64::consts::TAU;

use super::labels::PAPER;
use super::scene::{HELPER_COLOR, Outline, Role, Scene, Shape, Solid};
use super::window::Window;
use crate::algebra::text::Show;
use crate::checked::{attempt, still_sound};
use crate::draw::Style;
use crate::draw::space::{Ball, Body, Picture3D, Plane, Triple, Viewpoint};
use crate::error::{Error, Result};
use crate::figure::language::Pen;
use crate::figure::model::Figure;
use crate::figure::tape::Node;
use crate::memory;

/// The opacities of surfaces: one that has a name, one that has `fill` too, and the rest.
const NAMED: f64 = 0.3;
const FILLED: f64 = 0.6;
const FAINT: f64 = 0.12;
/// With no more named surfaces than this, the circles in which they cut each other are drawn.
const FEW_SURFACES: usize = 6;
/// A plane that is cut down to some points reaches beyond each by this share of the figure's radius.
const ROOM: f64 = 0.1;
/// However close those are, it reaches this share of that radius from their middle.
const LEAST_PIECE: f64 = 0.3;
/// The window reaches beyond a plane or a circle by this share of its longer side.
const MARGIN: f64 = 0.03;
/// Three points whose angle has a smaller sine lie on a line.
const COLLINEAR: f64 = 1e-9;
/// Labels keep clear of a circle as of a polygon with so many corners.
const CORNERS: u32 = 48;

impl Figure {
    /// A figure in Euclidean space as a shaded picture, with a window and labels that suit the
    /// viewpoint.
    ///
    /// Spheres and planes can be seen through, unless a style gives them `opacity(1)`. A plane that
    /// has no name is cut down to the points on it. Where a few named ones cut each other in circles,
    /// those are drawn as helpers.
    ///
    /// ```
    /// use sfscc::{Figure, Viewpoint};
    ///
    /// let figure = Figure::parse("metric diag(-1, -1, -1)\ns = sphere_about(point(0, 0, 0), 2)")?;
    /// let picture = figure.picture_3d(Viewpoint::new((1, 1, 1))?)?;
    /// assert!(picture.to_asymptote()?.starts_with("import three;"));
    /// # Ok::<(), sfscc::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// Unless the metric is `diag(-1, -1, -1)`, or if memory is short.
    pub fn picture_3d(&self, viewpoint: Viewpoint) -> Result<Picture3D> {
        if !self.is_in_euclidean_space() {
            return Err(Error::invalid(format!(
                "a picture of space needs the metric diag(-1, -1, -1), and the figure has {}",
                self.metric.brief()
            )));
        }
        attempt(|| {
            let mut scene = Scene::seen_from(self, Some(&viewpoint))?;
            let mut window = scene.window();
            let (bodies, middle) = scene.bodies(&viewpoint, window)?;
            for (shape, body) in scene.shapes.iter_mut().zip(&bodies) {
                shape.border = body.map_or(Vec::new(), |body| border(body, &viewpoint));
            }
            if self.program.look.window.is_none() {
                window = widened(window, &scene.shapes);
            }
            let mut picture = Picture3D::new(viewpoint);
            picture.size(PAPER)?.crop(window.0);
            for (shape, body) in scene.shapes.iter().zip(&bodies) {
                let Some(body) = *body else { continue };
                picture.body(body, style_of(shape, body))?;
                if let Some(hole) = shape.hole() {
                    picture.body(body, hole)?;
                }
            }
            for placed in scene.labels(window)? {
                let Some(body) = bodies[placed.shape] else { continue };
                let beside = if let Body::Dot(point) = body { point } else { middle };
                let ([x, y], Triple([.., z])) = (placed.center(window), viewpoint.see(beside));
                let label = placed.label(&scene.shapes[placed.shape]);
                picture.label_at(label, viewpoint.locate(Triple([x, y, z])))?;
            }
            Ok(picture)
        })
    }

    pub(super) fn is_in_euclidean_space(&self) -> bool {
        self.metric.dimension() == Some(3) && self.metric.is_euclidean()
    }
}

impl Scene<'_> {
    /// The body of each shape, if floats can hold it, and the middle of the figure. This adds the
    /// shapes of the circles in which surfaces meet.
    fn bodies(
        &mut self,
        viewpoint: &Viewpoint,
        window: Window,
    ) -> Result<(Vec<Option<Body>>, Triple)> {
        let (mut bodies, mut core) = (Vec::new(), Vec::new());
        let is_in_window = |ball: &Ball| {
            let center = viewpoint.see(ball.center).on_paper();
            [-ball.radius, ball.radius].iter().all(|side| window.holds(center.map(|x| x + side)))
        };
        for number in 0..self.shapes.len() {
            still_sound()?;
            let body = self.shapes[number].solid.clone().and_then(|solid| self.bounded(&solid));
            let body = body.filter(Body::is_drawable);
            for ball in body.iter().flat_map(Body::hull).filter(is_in_window) {
                memory::push(&mut core, ball)?;
            }
            memory::push(&mut bodies, body)?;
        }
        let mut middle = Ball::middle_of(&core);
        if middle.radius == 0.0 {
            middle.radius = window.longer_side() / 2.0;
            core.push(middle);
        }
        let mut planes = Vec::new();
        for (number, body) in bodies.iter_mut().enumerate() {
            still_sound()?;
            let solid = self.shapes[number].solid.clone();
            let Some((plane, points)) = solid.and_then(|solid| self.plane(&solid)) else {
                continue;
            };
            let radius = ROOM * middle.radius;
            let mut own: Vec<_> =
                points.into_iter().map(|center| Ball { center, radius }).collect();
            own.retain(|ball| is_in_window(&Ball::point(ball.center)));
            if !own.is_empty() {
                own.push(Ball { radius: LEAST_PIECE * middle.radius, ..Ball::middle_of(&own) });
            }
            let piece =
                Body::Rectangle(plane.piece_under(if own.is_empty() { &core } else { &own }));
            *body = Some(piece).filter(Body::is_drawable);
            memory::push(&mut planes, (number, plane))?;
        }
        for circle in self.common_circles(&bodies, &planes) {
            memory::push(&mut bodies, Some(circle))?;
            let shape = Shape {
                outline: Outline::Span(Vec::new()),
                solid: None,
                border: Vec::new(),
                role: Role::Helper,
                source: None,
                pen: Pen::default(),
                color: HELPER_COLOR,
                is_free: false,
            };
            memory::push(&mut self.shapes, shape)?;
        }
        Ok((bodies, middle.center))
    }

    fn common_circles(&self, bodies: &[Option<Body>], planes: &[(usize, Plane)]) -> Vec<Body> {
        let is_named = |number: usize| self.shapes[number].role == Role::Named;
        let named_sphere = |(number, body): (usize, &Option<Body>)| match body {
            Some(Body::Sphere(ball)) if is_named(number) => Some(*ball),
            _ => None,
        };
        let too_many = FEW_SURFACES + 1;
        let spheres: Vec<_> =
            bodies.iter().enumerate().filter_map(named_sphere).take(too_many).collect();
        let planes = planes.iter().filter(|(number, _)| is_named(*number)).map(|(_, plane)| *plane);
        let planes: Vec<_> = planes.take(too_many).collect();
        if self.figure.program.look.hides_helpers || spheres.len() + planes.len() >= too_many {
            return Vec::new();
        }
        let mut circles = Vec::new();
        for (i, sphere) in spheres.iter().enumerate() {
            let radical = spheres[..i].iter().filter_map(|other| sphere.radical_plane(*other));
            for plane in radical.chain(planes.iter().copied()) {
                circles.extend(sphere.section(plane).map(|ball| Body::Circle(ball, plane.normal)));
            }
        }
        circles.retain(Body::is_drawable);
        circles
    }

    fn position(&mut self, point: &[Node; 4]) -> Triple {
        let floats = self.tape.floats(point);
        Triple([0, 1, 2].map(|i| floats[i] / floats[3]))
    }

    /// Without those at infinity.
    fn positions(&mut self, points: &[[Node; 4]]) -> Vec<Triple> {
        points.iter().map(|point| self.position(point)).filter(|p| p.is_drawable()).collect()
    }

    /// Anything but a plane.
    fn bounded(&mut self, solid: &Solid) -> Option<Body> {
        match solid {
            Solid::Point(point) => Some(Body::Dot(self.position(point))),
            Solid::Span(points) => outermost(&self.positions(points)).map(Body::Segment),
            Solid::Sphere(center, det) => {
                let [k, det] = [center[3], *det].map(|node| self.tape.floats(&[node])[0]);
                let ball = Ball { center: self.position(center), radius: det.sqrt() / k.abs() };
                (det > 0.0).then_some(Body::Sphere(ball))
            }
            Solid::CircleThrough(points) => {
                let points = self.positions(points);
                widest_triangle(&points).map(circumcircle).or(outermost(&points).map(Body::Segment))
            }
            Solid::Plane(..) | Solid::PlaneThrough(_) => None,
        }
    }

    /// A plane, with the points to which it is cut down.
    fn plane(&mut self, solid: &Solid) -> Option<(Plane, Vec<Triple>)> {
        match solid {
            Solid::Plane(coefficients, points) => {
                let floats = self.tape.floats(coefficients);
                let l = Triple([floats[0], floats[1], floats[2]]);
                let plane = Plane { normal: l.unit(), offset: floats[3] / (2.0 * l.length()) };
                Some((plane, self.positions(points)))
            }
            Solid::PlaneThrough(points) => {
                let points = self.positions(points);
                let [a, b, c] = widest_triangle(&points)?;
                Some((Plane::through(a, (b - a).cross(c - a)), points))
            }
            _ => None,
        }
    }
}

fn farthest(points: &[Triple], distance: impl Fn(Triple) -> f64) -> Option<Triple> {
    points.iter().copied().max_by(|a, b| distance(*a).total_cmp(&distance(*b)))
}

/// The outermost two of some points of a line, if they differ.
fn outermost(points: &[Triple]) -> Option<[Triple; 2]> {
    let a = farthest(points, |p| (p - points[0]).length())?;
    farthest(points, |p| (p - a).length()).filter(|b| *b != a).map(|b| [a, b])
}

/// Three of the points that are far from lying on a line, if there are such.
fn widest_triangle(points: &[Triple]) -> Option<[Triple; 3]> {
    let [a, b] = outermost(points)?;
    let height = |p: Triple| (p - a).cross((b - a).unit()).length();
    let c = farthest(points, height)?;
    (height(c) > COLLINEAR * (b - a).length()).then_some([a, b, c])
}

fn circumcircle([a, b, c]: [Triple; 3]) -> Body {
    let (u, v) = (b - a, c - a);
    let (normal, double_area) = (u.cross(v).unit(), u.cross(v).length());
    let to_center = (v * u.dot(u) - u * v.dot(v)).cross(normal) * (0.5 / double_area);
    Body::Circle(Ball { center: a + to_center, radius: to_center.length() }, normal)
}

/// The corners on paper of a body that has no outline in the scene.
fn border(body: Body, viewpoint: &Viewpoint) -> Vec<[f64; 2]> {
    let corners = match body {
        Body::Rectangle(corners) => corners.into(),
        Body::Circle(Ball { center, radius }, normal) => {
            let [a, b] = normal.across().map(|axis| axis * radius);
            let angles = (0..CORNERS).map(|i| TAU * f64::from(i) / f64::from(CORNERS));
            angles.map(|angle| center + a * angle.cos() + b * angle.sin()).collect()
        }
        _ => Vec::new(),
    };
    corners.into_iter().map(|corner| viewpoint.see(corner).on_paper()).collect()
}

/// The window with room for the planes and the circles, except those that lie far outside it.
fn widened(window: Window, shapes: &[Shape]) -> Window {
    let (side, [low, high], mut wider) = (window.longer_side(), window.0, window);
    let reach = Window([low.map(|x| x - side), high.map(|x| x + side)]);
    let near = shapes.iter().filter(|shape| shape.border.iter().all(|corner| reach.holds(*corner)));
    for corner in near.flat_map(|shape| &shape.border) {
        for margin in [-MARGIN * side, MARGIN * side] {
            wider.include(corner.map(|x| x + margin));
        }
    }
    wider
}

fn style_of(shape: &Shape, body: Body) -> Style {
    if !body.is_surface() {
        return shape.style();
    }
    let usual = match (shape.role, shape.fill()) {
        (_, Some(_)) => FILLED,
        (Role::Named, None) => NAMED,
        _ => FAINT,
    };
    let width = shape.pen.width.unwrap_or(Pen::THIN);
    let style = shape.style().width(width).opacity(shape.pen.opacity.unwrap_or(usual));
    match shape.fill() {
        Some(color) => style.fill(color),
        None => style,
    }
}
