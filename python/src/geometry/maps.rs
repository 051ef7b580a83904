//! `Sl2` and `Moebius`.

use sfscc::MoebiusKind;

use super::{Circle3D, Cycle, Disc, Metric, Point, Polygon, Segment, Vector};
use crate::algebra::{CliffordMatrix, Ex, Matrix};
use crate::binding::prelude::*;
use crate::solutions::Solutions;

/// A map of either kind.
pub enum Map {
    Sl2(Sl2),
    Moebius(Moebius),
}

argument!(Map as "Map", |object| match (object.cast::<Sl2>(), object.cast::<Moebius>()) {
    (Ok(map), _) => Ok(Self::Sl2(map.get().clone())),
    (_, Ok(map)) => Ok(Self::Moebius(map.get().clone())),
    _ => Err(wrong_type("an Sl2 or a Moebius", object)),
});

macro_rules! transformable {
    ($($class:ident),*) => {$(
        #[pymethods]
        impl $class {
            /// The image under a Möbius map.
            fn transform(&self, map: Map) -> PyResult<Self> {
                match map {
                    Map::Sl2(map) => run(|| self.0.transform(&map.0)),
                    Map::Moebius(map) => run(|| self.0.transform(&map.0)),
                }
            }
        }
    )*};
}

transformable!(Circle3D, Disc, Polygon, Segment);

/// The matrix `[[a, b], [c, d]]`, which acts as `z -> (a*z + b)/(c*z + d)` in each geometry.
///
/// The determinant may be anything, so four symbols make a generic element. `g * h` is `h` first.
///
/// >>> (Sl2.subgroup_n(1) * Sl2.subgroup_a(2)).apply((1, 1))
/// <Vector [5, 4]>
#[pyclass(module = "sfscc", frozen, from_py_object)]
#[derive(Clone)]
pub struct Sl2(pub sfscc::Sl2);

value!(Sl2);
substitutable!(Sl2 -> Sl2);

#[pymethods]
impl Sl2 {
    #[new]
    fn new(a: Ex, b: Ex, c: Ex, d: Ex) -> PyResult<Self> {
        run(|| sfscc::Sl2::new(&a.0, &b.0, &c.0, &d.0))
    }

    /// The image of a point, in a space that is by default Euclidean.
    #[pyo3(signature = (point, metric = None))]
    fn apply(&self, point: Vector, metric: Option<Metric>) -> PyResult<Vector> {
        run(|| self.0.apply(&point.0, &Metric::or_space_of(&metric, &point)))
    }

    /// The element as a map of one space, by default the Euclidean plane. There it composes with
    /// other maps, and acts on infinity.
    #[pyo3(signature = (metric = None))]
    fn to_moebius(&self, metric: Option<Metric>) -> PyResult<Moebius> {
        run(|| self.0.to_moebius(&Metric::or_plane(&metric)))
    }
}

operators! { Sl2 by run:
    __mul__(g, other: Sl2) -> Sl2 = g * other;
    __matmul__(g, other: Sl2) -> Sl2 = g * other;
}

constructors! { Sl2:
    /// The identity.
    identity();
    /// The element `[[a, 0], [0, 1/a]]` of the subgroup A, which scales by `a^2`.
    subgroup_a(a: Ex);
    /// The element `[[1, b], [0, 1]]` of the subgroup N, which shifts by `b`.
    subgroup_n(b: Ex);
    /// The element `[[cos(x), sin(x)], [-sin(x), cos(x)]]` of the subgroup K.
    subgroup_k(x: Ex);
}

properties! { Sl2:
    /// `(a, b, c, d)`.
    entries -> (Ex, Ex, Ex, Ex);
}

methods! { Sl2:
    /// `a*d - b*c`.
    det() -> Ex;
    /// The inverse matrix.
    inverse() -> Sl2;
    /// The matrix `[[a, b*e_0], [-c*e_0, d]]` in the Clifford algebra of a metric.
    to_clifford(metric: Metric) -> CliffordMatrix;
}

/// A Möbius map of a space. It takes points to points, infinity included, and cycles to cycles.
///
/// `f * g` is `g` first. Where a metric is left out, it is Euclidean.
///
/// >>> cayley = Moebius.parse("(z - I)/(z + I)")
/// >>> Cycle2D.real_line().transform(cayley).is_same(Cycle2D.circle((0, 0), 1))
/// Verdict.TRUE
/// >>> cayley.kind()
/// MoebiusKind.ELLIPTIC
#[pyclass(module = "sfscc", frozen, from_py_object)]
#[derive(Clone)]
pub struct Moebius(pub sfscc::Moebius);

value!(Moebius);
substitutable!(Moebius -> Moebius);

#[pymethods]
impl Moebius {
    /// The one map `(a*z + b)/(c*z + d)` that takes three points to three others, in order.
    #[staticmethod]
    fn from_points(points: Many<Point>, images: Many<Point>) -> PyResult<Self> {
        let (from, to) = (exactly(points.pass(), "points")?, exactly(images.pass(), "images")?);
        run(|| sfscc::Moebius::from_points(from, to))
    }

    /// The map `x -> x + shift`.
    #[staticmethod]
    #[pyo3(signature = (shift, metric = None))]
    fn translation(shift: Vector, metric: Option<Metric>) -> PyResult<Self> {
        run(|| sfscc::Moebius::translation(&shift.0, &Metric::or_space_of(&metric, &shift)))
    }

    /// The points that a map `(a*z + b)/(c*z + d)` leaves in place. One that repels comes first.
    fn fixed_points(slf: Py<Self>) -> PyResult<Solutions<Point>> {
        Solutions::new(run(|| slf.get().0.fixed_points())?, Origin::new(slf, "fixed_points", ())?)
    }
}

operators! { Moebius by run:
    __mul__(f, other: Moebius) -> Moebius = f * other;
    __matmul__(f, other: Moebius) -> Moebius = f * other;
}

constructors! { Moebius:
    /// The map `z -> (a*z + b)/(c*z + d)` of the elliptic plane, with complex coefficients.
    complex(a: Ex, b: Ex, c: Ex, d: Ex);
    /// The map that moves nothing.
    identity() + metric;
    /// The map `x -> factor*x`.
    dilation(factor: Ex) + metric;
    /// The rotation about the origin in the plane of two axes, such as `(0, 1)`.
    rotation(axes: (usize, usize), angle: Ex) + metric;
    /// The map `x -> matrix*x`, for a matrix that preserves the metric.
    orthogonal(matrix: Matrix) + metric;
    /// The inversion in a cycle, or the reflection if it is flat.
    inversion(mirror: Cycle);
    /// The Cayley transform of the plane `diag(-1, sigma)`, which takes the real line to the unit
    /// cycle.
    cayley(sigma: Ex, sigma_b: Ex);
}

properties! { Moebius:
    /// The metric of the space on which it acts.
    metric -> Metric;
}

methods! { Moebius:
    /// The image of a point. For a cycle, see `Cycle.transform`.
    apply(point: Point) -> Point;
    /// The inverse map.
    inverse() -> Moebius;
    /// Whether the two are the same map for all values of their symbols.
    is_same(other: Moebius) -> Verdict;
    /// The `(a, b, c, d)` of a map `(a*z + b)/(c*z + d)` of the elliptic plane.
    coefficients() -> (Ex, Ex, Ex, Ex);
    /// Such a map as a formula in the complex symbol `z`.
    formula() -> Ex;
    /// The class of such a map.
    kind() -> Member<MoebiusKind>;
    /// The derivative of such a map at the first of its fixed points.
    multiplier() -> Ex;
}
