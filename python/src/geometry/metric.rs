//! `Metric` and `Signs`.

use super::Vector;
use crate::algebra::{Clifford, Ex, Matrix};
use crate::binding::prelude::*;

/// A symmetric bilinear form. It may be degenerate, non-diagonal or symbolic.
///
/// The sign is that of the paper's Clifford algebras: the Euclidean plane is `diag(-1, -1)`. The
/// text of a metric will do wherever one is expected.
///
/// >>> Metric.plane(1).product((3, 2), (3, 2))
/// -5
#[pyclass(module = "sfscc", frozen)]
#[derive(Clone)]
pub struct Metric(pub sfscc::Metric);

value!(Metric);
substitutable!(Metric -> Metric);

argument!(Metric as "MetricLike", |object| {
    if let Ok(metric) = object.cast::<Self>() {
        Ok(metric.get().clone())
    } else if let Ok(text) = object.cast::<PyString>() {
        Self::parse(text.to_str()?, Default::default())
    } else {
        Err(wrong_type("a Metric, such as Metric.plane(-1)", object))
    }
});

impl Metric {
    /// The metric that was given, or else the Euclidean plane.
    pub fn or_plane(given: &Option<Self>) -> sfscc::Metric {
        given.as_ref().map_or_else(|| sfscc::Metric::euclidean(2), |metric| metric.0.clone())
    }

    /// The metric that was given, or else the Euclidean space of this vector.
    pub fn or_space_of(given: &Option<Self>, vector: &Vector) -> sfscc::Metric {
        match (given, vector.0.dimension()) {
            (Some(metric), _) => metric.0.clone(),
            (None, Some(dimension)) => sfscc::Metric::euclidean(dimension),
            (None, None) => sfscc::Metric::euclidean_any(),
        }
    }
}

constructors! { Metric:
    /// `diag(-1, sigma)`: the elliptic, parabolic or hyperbolic plane for `sigma` = -1, 0, 1.
    plane(sigma: Ex);
    /// The Euclidean space of this dimension.
    euclidean(dimension: usize);
    /// The Euclidean space of unspecified dimension, whose vectors come from `Vector.named`.
    euclidean_any();
    /// A generic non-degenerate form on a space of unspecified dimension.
    named(name: String);
    /// The diagonal form with these entries.
    diagonal(entries: Vector);
    /// The form with this symmetric matrix.
    from_matrix(matrix: Matrix);
}

properties! { Metric:
    /// The dimension, or `None` if it is unspecified.
    dimension -> Option<usize>;
}

methods! { Metric:
    /// The matrix of the form.
    to_matrix() -> Matrix;
    /// The value `g(x, y)` of the form. The squared length of `x` is `-g(x, x)`.
    product(x: Vector, y: Vector) -> Ex;
    /// The default cycle metric: the inverse form, except that a diagonal entry -1, 0 or 1, or a
    /// signature symbol, is its own dual.
    dual() -> Metric;
    /// The generator `e_index` of the form's Clifford algebra.
    clifford_unit(index: usize) -> Clifford;
}

/// A sign matrix `S`, with which `Cycle.twist` replaces `l` by `S*l`.
///
/// >>> Cycle2D(1, (2, 3), 0).twist(Signs.diagonal([1, -1]))
/// <Cycle2D (1, [2, -3], 0)>
#[pyclass(module = "sfscc", frozen, from_py_object)]
#[derive(Clone)]
pub struct Signs(sfscc::Signs);

value!(Signs);

constructors! { Signs:
    /// The diagonal matrix with these entries.
    diagonal(entries: Vector);
    /// Any square matrix. It acts on `l` as on a column.
    from_matrix(matrix: Matrix);
}
