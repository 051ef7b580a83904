//! What only a cycle in the plane can do.

use super::Cycle2D;
use crate::algebra::Ex;
use crate::binding::prelude::*;
use crate::draw::Arc;
use crate::geometry::{Metric, Vector};
use crate::solutions::Solutions;

properties! { Cycle2D:
    /// The second component of `l`.
    n -> Ex;
}

methods_in_metric! { Cycle2D:
    /// The determinant of its matrix over the complex, dual or double numbers: `-det`.
    hypercomplex_det | hypercomplex_det_in() -> Ex;
}

#[pymethods]
impl Cycle2D {
    /// The focus of a parabola, and the point with that formula for another cycle.
    ///
    /// The cycle `metric` is by default `diag(-1, 1)`. With `diag(-1, 0)` the result is the vertex,
    /// and with `diag(-1, -1)` the foot of the directrix.
    #[pyo3(signature = (*, metric = None))]
    fn focus(&self, metric: Option<Metric>) -> PyResult<Vector> {
        match metric {
            Some(metric) => run(|| self.0.focus_in(&metric.0)),
            None => run(|| self.0.focus()),
        }
    }
}

methods! { Cycle2D:
    /// The signed distance from a parabola's vertex up to its focus.
    focal_length() -> Ex;
    /// The slope `dv/du` of the locus at one of its points.
    slope_at(point: Vector) -> Ex;
    /// The angle that turns this cycle to another at a common point.
    oriented_angle(other: Cycle2D, point: Vector) -> Ex;
    /// The other common point of two cycles, given one. It needs no root, so it suits symbols.
    second_intersection(other: Cycle2D, known: Vector) -> Vector;
    /// The ghost for the cycle metric `diag(-1, sigma_b)`.
    ghost(sigma_b: Ex) -> Cycle2D;
    /// The focal ghost for the cycle metric `diag(-1, sigma_b)`.
    focal_ghost(sigma_b: Ex) -> Cycle2D;
    /// The parabolic Cayley transform, `(k - 2*sigma_b*n, [l, n], m - 2*n)`.
    parabolic_cayley(sigma_b: Ex) -> Cycle2D;
    /// The part of the locus inside a window, as Bézier curves. Each range is a pair of ends.
    arcs(u: Span, v: Span) -> Vec<Arc>;
}

recorded_methods! { Cycle2D:
    /// The real, finite points that lie on both loci.
    intersections(other: Cycle2D) -> Solutions<Vector>;
    /// The real `u` at which it meets the horizontal line at the height `v`.
    roots_u(v: Ex) -> Solutions<Ex>;
    /// The real `v` at which it meets the vertical line at `u`.
    roots_v(u: Ex) -> Solutions<Ex>;
    /// The real `u` at which it meets the line `v = slope*u + intercept`.
    line_intersections(slope: Ex, intercept: Ex) -> Solutions<Ex>;
}
