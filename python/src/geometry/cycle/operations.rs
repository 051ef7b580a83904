//! What a cycle of any dimension can do.

use sfscc::CycleKind;

use super::{Alike, Cycle};
use crate::algebra::{CliffordMatrix, Decimal, Equation, Equations, Ex, Symbol, Symbols};
use crate::binding::prelude::*;
use crate::geometry::maps::Map;
use crate::geometry::{Circle3D, Metric, Signs, Vector};
use crate::solutions::Solutions;

substitutable!(Cycle -> Alike);
mappable!(Cycle -> Alike);

operators! { Cycle by run_plainly:
    __add__(c, other: Cycle) -> Alike = c + other;
    __sub__(c, other: Cycle) -> Alike = c - other;
    __mul__(c, other: Ex) -> Alike = c * other;
    __rmul__(c, other: Ex) -> Alike = c * other;
    __neg__(c) -> Alike = -c;
}

operators! { Cycle by run:
    __truediv__(c, other: Ex) -> Alike = c / other;
}

#[pymethods]
impl Cycle {
    /// The image under a Möbius map. For an `Sl2`, `metric` may give the cycle metric.
    #[pyo3(signature = (map, *, metric = None))]
    fn transform(&self, map: Map, metric: Option<Metric>) -> PyResult<Alike> {
        match (map, metric) {
            (Map::Sl2(map), Some(metric)) => run(|| self.0.transform_in(&map.0, &metric.0)),
            (Map::Sl2(map), None) => run(|| self.0.transform(&map.0)),
            (Map::Moebius(map), None) => run(|| self.0.transform(&map.0)),
            (Map::Moebius(_), Some(_)) => Err(invalid("a Moebius map takes no cycle metric")),
        }
    }

    /// The most general cycle of this shape that meets linear conditions. By default the `unknowns`
    /// are the coefficients that are bare symbols.
    ///
    /// >>> generic = Cycle2D.parse("(1, [l, n], m)")
    /// >>> generic.subject_to(generic.passing(p) for p in [(0, 0), (2, 0), (0, 4)])
    /// <Cycle2D (1, [1, 2], 0)>
    #[pyo3(signature = (conditions, *, unknowns = None))]
    fn subject_to(&self, conditions: Equations, unknowns: Option<Symbols>) -> PyResult<Alike> {
        match unknowns {
            Some(unknowns) => run(|| self.0.subject_to_for(conditions.pass(), unknowns.pass())),
            None => run(|| self.0.subject_to(conditions.pass())),
        }
    }

    /// The multiple whose first coefficient that is not zero, among `k`, `m` and `l`, is 1, or `to`.
    #[pyo3(signature = (*, to = None))]
    fn normalize(&self, to: Option<Ex>) -> PyResult<Alike> {
        match to {
            Some(value) => run(|| self.0.normalize_to(&value.0)),
            None => run(|| self.0.normalize()),
        }
    }
}

/// Normalizations that take a value or a cycle metric.
macro_rules! normalizations {
    ($($(#[$doc:meta])* $name:ident, $to:ident, $twin:ident;)*) => {
        #[pymethods]
        impl Cycle {$(
            $(#[$doc])*
            ///
            /// `to` gives another value, or else `metric` another cycle metric.
            #[pyo3(signature = (*, to = None, metric = None))]
            fn $name(&self, to: Option<Ex>, metric: Option<Metric>) -> PyResult<Alike> {
                match (to, metric) {
                    (None, None) => run(|| self.0.$name()),
                    (Some(value), None) => run(|| self.0.$to(&value.0)),
                    (None, Some(metric)) => run(|| self.0.$twin(&metric.0)),
                    (Some(_), Some(_)) => Err(invalid("give `to` or `metric`, and not both")),
                }
            }
        )*}
    };
}

normalizations! {
    /// The positive multiple whose determinant is 1 or -1.
    normalize_det, normalize_det_to, normalize_det_in;
    /// The positive multiple whose squared norm `2*det` is 1 or -1.
    normalize_norm, normalize_norm_to, normalize_norm_in;
}

methods_in_metric! { Cycle:
    /// The determinant of its matrix, `-B(l, l) - k*m`.
    det | det_in() -> Ex;
    /// The squared radius, `det/k^2`. It is negative for an imaginary circle.
    radius_squared | radius_squared_in() -> Ex;
    /// The centre, `-B*l/k`.
    center | center_in() -> Vector;
    /// The trace of the product of the two matrices, `2*B(l, l') + k*m' + m*k'`.
    product | product_in(other: Cycle) -> Ex;
    /// The condition that the `product` is 0. Circles then meet at a right angle.
    orthogonality | orthogonality_in(other: Cycle) -> Equation;
    /// The condition that this cycle is focally orthogonal to the other. It is not symmetric.
    focal_orthogonality | focal_orthogonality_in(other: Cycle) -> Equation;
    /// This cycle reflected in a mirror. In a circle that is the inversion.
    reflect | reflect_in(mirror: Cycle) -> Alike;
    /// The image of a point under the Möbius map of this cycle's matrix.
    moebius_map | moebius_map_in(point: Vector) -> Vector;
    /// The matrix `[[L, m], [k, -L]]`, where `L = sum(l_i*e_i)`.
    to_matrix | to_matrix_in() -> CliffordMatrix;
    /// The matrix `[[L, -m], [k, -conj(L)]]`, with the paravector `L = l_0 + l_1*e_0 + ...`.
    to_paravector_matrix | to_paravector_matrix_in() -> CliffordMatrix;
}

methods! { Cycle:
    /// The cycle with each coefficient in normal form.
    normal() -> Alike;
    /// The cycle with each coefficient expanded.
    expand() -> Alike;
    /// The real part of each coefficient.
    real_part() -> Alike;
    /// The imaginary part of each coefficient.
    imag_part() -> Alike;
    /// The cycle `(k, S*l, m)`.
    twist(signs: Signs) -> Alike;
    /// The same coefficients under another point metric.
    with_metric(metric: Metric) -> Alike;
    /// The cycle of the matrix `M*C*adjugate(M)`.
    similarity(matrix: CliffordMatrix) -> Alike;
    /// The symbols in the coefficients and in the metric, in order of name.
    free_symbols() -> Vec<Symbol>;
    /// Its equation in the coordinates `u`, `v` and, in space, `w`.
    equation() -> Equation;

    /// The shape of the locus.
    kind() -> Member<CycleKind>;
    /// Whether all coefficients are zero.
    is_zero() -> Verdict;
    /// Whether `k = 0`: a line, a plane, or the point at infinity.
    is_flat() -> Verdict;
    /// Whether `k = 1`.
    is_normalized() -> Verdict;
    /// Whether the two are multiples of each other for all values of their symbols.
    is_same(other: Cycle) -> Verdict;
    /// Equations that all hold exactly where the two are multiples of each other.
    sameness(other: Cycle) -> Equations;
    /// Equations that all hold exactly where the coefficients are equal, with no factor between.
    equals(other: Cycle) -> Equations;

    /// The left side of its equation at a point.
    value(point: Vector) -> Ex;
    /// The condition that it passes through a point.
    passing(point: Vector) -> Equation;
    /// The inversion of a point in the locus, or its reflection if the cycle is flat.
    invert(point: Vector) -> Vector;
    /// The tangent line or plane at one of its points.
    tangent_at(point: Vector) -> Alike;
    /// The condition that the two loci touch.
    tangency(other: Cycle) -> Equation;
    /// Whether the two are different cycles that touch, for all values of their symbols.
    is_tangent(other: Cycle) -> Verdict;
    /// The point at which two tangent cycles touch.
    contact_point(other: Cycle) -> Vector;

    /// The principal square root of `radius_squared`.
    radius() -> Ex;
    /// The angle at which the loci meet, in the measure of their own geometry.
    angle(other: Cycle) -> Ex;
    /// The cosine of that angle: 0 for orthogonal cycles, and 1 for tangent ones.
    cosine(other: Cycle) -> Ex;
    /// The inversive distance. For circles it is `(d^2 - r^2 - r'^2)/(2*r*r')`.
    inversive_distance(other: Cycle) -> Ex;
    /// The power of a point. For a circle it is `d^2 - r^2`.
    power(point: Vector) -> Ex;
    /// The power of two cycles, `d^2 - r^2 - r'^2`.
    steiner_power(other: Cycle) -> Ex;
    /// The length of a tangent from a point.
    tangent_length(point: Vector) -> Ex;
    /// The length of a common tangent that has both circles on one side.
    outer_tangent_length(other: Cycle) -> Ex;
    /// The length of a common tangent that passes between the circles.
    inner_tangent_length(other: Cycle) -> Ex;
    /// The distance between two points in the Lobachevsky space that this cycle bounds.
    lobachevsky_distance(p: Vector, q: Vector) -> Ex;

    /// The flat member of the pencil of the two: the points of equal power.
    radical_axis(other: Cycle) -> Alike;
    /// The member of their pencil that passes through a point.
    pencil_through(other: Cycle, point: Vector) -> Alike;
    /// The circle in which two spheres or planes of Euclidean space meet.
    intersection_circle(other: Cycle) -> Circle3D;
}

recorded_methods! { Cycle:
    /// The centres of those members of the pencil of the two whose radius is zero.
    limit_points(other: Cycle) -> Solutions<Vector>;
    /// The real points that lie on three spheres or planes.
    intersection_points(second: Cycle, third: Cycle) -> Solutions<Vector>;
    /// Rounds each constant to so many significant digits, for reading.
    evalf(digits: u32 = 15) -> Decimal;
}
