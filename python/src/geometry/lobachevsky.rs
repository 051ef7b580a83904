//! `Lobachevsky`.

use super::{Cycle2D, Disc, Point, Polygon, Segment, Vector};
use crate::algebra::Ex;
use crate::binding::prelude::*;

/// Lobachevsky's plane of curvature -1, in Poincaré's half-plane, his disc, or any other `Disc`.
///
/// The boundary is the *absolute*, and its points are *ideal*.
///
/// >>> plane = Lobachevsky.half_plane()
/// >>> plane.distance((0, 1), (0, 2)).equals(log(2)).holds()
/// Verdict.TRUE
/// >>> plane.area([(-1, 0), (1, 0), Point.infinity()])
/// Pi
#[pyclass(module = "sfscc", frozen)]
pub struct Lobachevsky(sfscc::Lobachevsky);

wraps!(Lobachevsky);
comparable!(Lobachevsky);

#[pymethods]
impl Lobachevsky {
    #[new]
    fn new(region: Disc) -> PyResult<Self> {
        run(|| sfscc::Lobachevsky::new(region.0.clone()))
    }

    fn __repr__(&self) -> PyResult<String> {
        run_plainly(|| format!("<Lobachevsky {}>", self.0.region()))
    }

    fn __reduce__(&self, py: Python<'_>) -> PyResult<Reduced> {
        constructed::<Self>(py, (self.region()?,))
    }
}

constructors! { Lobachevsky:
    /// The half-plane `v > 0`.
    half_plane();
    /// The disc `u^2 + v^2 < 1`.
    disc();
}

properties! { Lobachevsky:
    /// The set of its points.
    region -> Disc;
    /// The boundary of the region.
    absolute -> Cycle2D;
}

methods! { Lobachevsky:
    /// The distance between two points.
    distance(p: Point, q: Point) -> Ex;
    /// The line through two points, which may be ideal.
    geodesic(p: Point, q: Point) -> Cycle2D;
    /// The piece of that line between them.
    segment(p: Point, q: Point) -> Segment;
    /// The point halfway between two.
    midpoint(p: Point, q: Point) -> Vector;
    /// The line of the points that are equally far from two.
    perpendicular_bisector(p: Point, q: Point) -> Cycle2D;
    /// The line that halves the angle `a b c` at `b`.
    angle_bisector(a: Point, b: Point, c: Point) -> Cycle2D;
    /// The line through a point that is orthogonal to a cycle.
    perpendicular_line(point: Point, to: Cycle2D) -> Cycle2D;
    /// The points at a distance from a centre.
    circle(center: Point, radius: Ex) -> Cycle2D;
    /// The circle about a centre through a point.
    circle_about(center: Point, rim: Point) -> Cycle2D;
    /// The cycle through `rim` that touches the absolute at its point `ideal`.
    horocycle(ideal: Point, rim: Point) -> Cycle2D;
    /// The angle `a b c` at `b`, from 0 to `Pi`.
    angle(a: Point, b: Point, c: Point) -> Ex;
    /// The polygon with these vertices and geodesic sides.
    polygon(vertices: Many<Point>) -> Polygon;
    /// The inner angle of that polygon at each vertex.
    angles(vertices: Many<Point>) -> Vec<Ex>;
    /// The area of that polygon.
    area(vertices: Many<Point>) -> Ex;
}
