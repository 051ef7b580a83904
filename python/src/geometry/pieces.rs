//! `Segment`, `Disc` and `Polygon`.

use super::{Cycle2D, Metric, Point, Vector};
use crate::algebra::Ex;
use crate::binding::prelude::*;
use crate::solutions::Solutions;

/// A piece of a planar cycle: a straight segment, a ray, or an arc. It may pass through infinity.
///
/// >>> arc = Segment.through((1, 0), (0, 1), (-1, 0))
/// >>> (0.6, 0.8) in arc, (0.6, -0.8) in arc
/// (True, False)
#[pyclass(module = "sfscc", frozen, from_py_object)]
#[derive(Clone)]
pub struct Segment(pub sfscc::Segment);

value!(Segment);

#[derive(FromPyObject, IntoPyObject)]
enum Curve {
    Segment(Py<Segment>),
    Cycle2D(Py<Cycle2D>),
}

#[pymethods]
impl Segment {
    /// The finite points that it shares with a cycle or another segment.
    fn intersections(&self, other: Curve) -> PyResult<Solutions<Vector>> {
        let found = run(|| match &other {
            Curve::Segment(other) => self.0.intersections(&other.get().0),
            Curve::Cycle2D(other) => self.0.intersections(&other.get().0),
        })?;
        Solutions::new(found, Origin::new(self.clone(), "intersections", (other,))?)
    }

    fn __contains__(&self, point: Point) -> PyResult<bool> {
        self.contains(point)
    }
}

constructors! { Segment:
    /// The piece of the cycle through three points, from the first by way of the second to the third.
    through(start: Point, via: Point, end: Point) + metric;
    /// The straight segment between two finite points.
    straight(start: Vector, end: Vector) + metric;
    /// The piece of a cycle between two of its points: counterclockwise on a circle, and otherwise
    /// the bounded one.
    on(cycle: Cycle2D, start: Vector, end: Vector);
}

properties! { Segment:
    /// The whole cycle.
    cycle -> Cycle2D;
    /// The first end.
    start -> Point;
    /// Some point between the ends.
    via -> Point;
    /// The second end.
    end -> Point;
}

methods! { Segment:
    /// The same points, from the end to the start.
    reversed() -> Segment;
    /// The other piece of the cycle, from the same start to the same end.
    complement() -> Segment;
    /// Whether a point lies on it, for all but special values of the symbols. The ends do.
    contains(point: Point) -> bool;
    /// Whether the two have the same points, whichever way each runs.
    is_same(other: Segment) -> Verdict;
    /// The angle that turns this segment to another with the same start.
    oriented_angle(other: Segment) -> Ex;
}

/// One side of a circle or a line of the elliptic plane: a disc, its outside, or a half-plane.
///
/// >>> disc = Disc.inside(Cycle2D.circle((0, 0), 1))
/// >>> (0, 0) in disc, Point.infinity() in disc.complement()
/// (True, True)
#[pyclass(module = "sfscc", frozen, from_py_object)]
#[derive(Clone)]
pub struct Disc(pub sfscc::Disc);

value!(Disc);

#[pymethods]
impl Disc {
    fn __contains__(&self, point: Point) -> PyResult<bool> {
        self.contains(point)
    }
}

constructors! { Disc:
    /// The inside of a circle. For a line it is the side that `l` points to.
    inside(cycle: Cycle2D);
    /// The side of a circle or a line on which a point lies.
    containing(cycle: Cycle2D, point: Point);
}

properties! { Disc:
    /// The circle or line, as a multiple whose `value` is negative in the disc.
    boundary -> Cycle2D;
}

methods! { Disc:
    /// The other side.
    complement() -> Disc;
    /// Whether a point lies in it, for all but special values of the symbols. The boundary does not.
    contains(point: Point) -> bool;
    /// Whether the two are the same side of the same cycle.
    is_same(other: Disc) -> Verdict;
}

/// The region of the elliptic plane on the left of a closed chain of segments.
///
/// >>> a, b, c = (0, 0), (1, 0), (0, 1)
/// >>> Polygon(Segment.straight(*ends) for ends in [(a, b), (b, c), (c, a)]).angles()
/// [Pi/2, Pi/4, Pi/4]
#[pyclass(module = "sfscc", frozen, from_py_object)]
#[derive(Clone)]
pub struct Polygon(pub sfscc::Polygon);

value!(Polygon);

#[pymethods]
impl Polygon {
    #[new]
    fn new(sides: Many<Segment>) -> PyResult<Self> {
        run(|| sfscc::Polygon::new(sides.pass().into_iter().cloned()))
    }

    /// The start of each side.
    #[getter]
    fn vertices(&self) -> Vec<Point> {
        self.0.vertices().cloned().map(Point).collect()
    }
}

properties! { Polygon:
    /// The sides, in order.
    sides -> Vec<Segment>;
}

methods! { Polygon:
    /// The angle inside the region at each vertex.
    angles() -> Vec<Ex>;
    /// The region on the other side.
    complement() -> Polygon;
    /// Whether the two have the same sides around the same region.
    is_same(other: Polygon) -> Verdict;
}
