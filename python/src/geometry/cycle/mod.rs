//! The classes `Cycle` and `Cycle2D`. A cycle in the plane always becomes a `Cycle2D`.

mod constructors;
mod operations;
mod plane;

use super::{Metric, Vector};
use crate::algebra::Ex;
use crate::binding::prelude::*;

/// A cycle `(k, l, m)` with its point metric `g`: the locus of `-k*g(x, x) - 2*dot(l, x) + m = 0`.
///
/// That is a sphere or a plane in a Euclidean space, which is the default. A cycle in two
/// dimensions is always a `Cycle2D`. `==` compares the coefficients as they are written, and
/// `is_same` compares the loci.
///
/// >>> sphere = Cycle.sphere((1, 0, 0), 2)
/// >>> sphere.invert((2, 0, 0))
/// <Vector [5, 0, 0]>
/// >>> (3 * sphere).is_same(sphere)
/// Verdict.TRUE
#[pyclass(module = "sfscc", frozen, subclass, from_py_object)]
#[derive(Clone)]
pub struct Cycle(pub sfscc::Cycle);

/// A cycle in a plane: a circle, a parabola, a hyperbola or a line.
///
/// In `Metric.plane(sigma)` it is the locus of `k*(u^2 - sigma*v^2) - 2*l*u - 2*n*v + m = 0`.
///
/// >>> circle = Cycle2D.circle((0, 0), 5)
/// >>> list(circle.intersections(Cycle2D.parse("y = 3")))
/// [<Vector [-4, 3]>, <Vector [4, 3]>]
/// >>> Cycle2D.parse("y = x^2").focus()
/// <Vector [0, 1/4]>
#[pyclass(module = "sfscc", frozen, extends = Cycle)]
#[derive(Clone)]
pub struct Cycle2D(pub sfscc::Cycle2D);

/// A result that is a `Cycle2D` if it lies in a plane, and otherwise a `Cycle`.
#[derive(Clone)]
pub enum AnyCycle {
    Plane(Cycle2D),
    Other(Cycle),
}

/// The same, where the stubs may say that it has the class of `self`.
pub struct Alike(AnyCycle);

result!(Cycle2D as <Cycle2D as PyTypeInfo>::TYPE_HINT, |cycle, py| {
    let base = PyClassInitializer::from(Cycle(cycle.0.clone().into()));
    Ok(Bound::new(py, base.add_subclass(cycle))?.into_any())
});

result!(AnyCycle as <Cycle as PyTypeInfo>::TYPE_HINT, |cycle, py| match cycle {
    Self::Plane(cycle) => cycle.into_bound_py_any(py),
    Self::Other(cycle) => cycle.into_bound_py_any(py),
});

result!(Alike as pyo3::type_hint_identifier!("typing_extensions", "Self"), |cycle, py| {
    cycle.0.into_pyobject(py)
});

impl<'a, 'py> FromPyObject<'a, 'py> for Cycle2D {
    type Error = PyErr;
    const INPUT_TYPE: PyStaticExpr = <Self as PyTypeInfo>::TYPE_HINT;

    fn extract(object: Borrowed<'a, 'py, PyAny>) -> PyResult<Self> {
        let cycle = object.cast::<Self>().map_err(|_| wrong_type("a Cycle2D", &object))?;
        Ok(cycle.get().clone())
    }
}

impl Wrap<AnyCycle> for sfscc::Cycle {
    fn wrap(self) -> sfscc::Result<AnyCycle> {
        match self.dimension() {
            Some(2) => sfscc::Cycle2D::try_from(self).wrap(),
            _ => Ok(AnyCycle::Other(Cycle(self))),
        }
    }
}

impl Wrap<AnyCycle> for sfscc::Cycle2D {
    fn wrap(self) -> sfscc::Result<AnyCycle> {
        Ok(AnyCycle::Plane(Cycle2D(self)))
    }
}

impl Wrap<Alike> for sfscc::Cycle {
    fn wrap(self) -> sfscc::Result<Alike> {
        self.wrap().map(Alike)
    }
}

impl Native for sfscc::Cycle {
    type Class = AnyCycle;
}

impl Pass for Cycle {
    type Passed<'a> = &'a sfscc::Cycle;

    fn pass(&self) -> &sfscc::Cycle {
        &self.0
    }
}

wraps!(Cycle2D);
comparable!(Cycle);
printable!(Cycle);
not_an_array!(Cycle);
storable!(Cycle as sfscc::Cycle => AnyCycle, |cycle| Ok::<_, PyErr>(&cycle.0));

properties! { Cycle:
    /// The coefficient of the quadratic part.
    k -> Ex;
    /// The coefficients of the linear part. In the plane they are `[l, n]`.
    l -> Vector;
    /// The constant term.
    m -> Ex;
    /// The point metric.
    metric -> Metric;
    /// The dimension of the space, or `None` if it is unspecified.
    dimension -> Option<usize>;
}
