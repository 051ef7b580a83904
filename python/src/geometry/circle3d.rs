//! `Circle3D`.

use super::{AnyCycle, Vector};
use crate::algebra::{Equations, Ex};
use crate::binding::prelude::*;

/// A circle or a straight line of Euclidean space. `Cycle.intersection_circle` makes one.
///
/// >>> circle = Cycle.sphere((0, 0, 0), 5).intersection_circle(Cycle.parse("z = 3"))
/// >>> circle.center(), circle.radius()
/// (<Vector [0, 0, 3]>, 4)
#[pyclass(module = "sfscc", frozen, from_py_object)]
#[derive(Clone)]
pub struct Circle3D(pub sfscc::Circle3D);

value!(Circle3D);
substitutable!(Circle3D -> Circle3D);

#[pymethods]
impl Circle3D {
    /// The two equations which say that it passes through a point.
    fn passing(&self, point: Vector) -> PyResult<Equations> {
        run(|| self.0.passing(&point.0).map(Vec::from))
    }
}

properties! { Circle3D:
    /// The two spheres or planes whose intersection it is.
    cycles -> (AnyCycle, AnyCycle);
}

methods! { Circle3D:
    /// Whether it is a straight line.
    is_line() -> bool;
    /// The centre.
    center() -> Vector;
    /// The squared radius.
    radius_squared() -> Ex;
    /// The principal square root of `radius_squared`.
    radius() -> Ex;
    /// The plane in which it lies.
    plane() -> AnyCycle;
    /// Whether the two are the same circle.
    is_same(other: Circle3D) -> Verdict;
}
