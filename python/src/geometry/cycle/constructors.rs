//! The ways to make a cycle. Where the metric is left out, it is Euclidean.

use super::{Alike, AnyCycle, Cycle, Cycle2D};
use crate::algebra::{CliffordMatrix, Ex, Symbols};
use crate::binding::prelude::*;
use crate::construction::Construction;
use crate::geometry::{Metric, Vector};

/// Makes a cycle for a class method. If it was called on `Cycle2D`, the cycle must be planar.
fn made(
    class: &Bound<'_, PyType>,
    make: impl Fn() -> sfscc::Result<sfscc::Cycle> + Sync,
) -> PyResult<Alike> {
    match class.is_subclass_of::<Cycle2D>()? {
        true => run(|| make().and_then(sfscc::Cycle2D::try_from)).map(Alike),
        false => run(&make),
    }
}

#[pymethods]
impl Cycle {
    #[new]
    #[pyo3(signature = (k, l, m, metric = None))]
    fn new(py: Python<'_>, k: Ex, l: Vector, m: Ex, metric: Option<Metric>) -> PyResult<Py<Self>> {
        let cycle: AnyCycle =
            run(|| sfscc::Cycle::new(&k.0, &l.0, &m.0, &Metric::or_space_of(&metric, &l)))?;
        Ok(cycle.into_pyobject(py)?.cast_into()?.unbind())
    }

    /// Reads the coefficients `(k, [l, n], m)`, or an equation such as `x^2 + y^2 = 1`. A name is a
    /// real symbol, unless it is one of `symbols`, or a `where` clause declares it.
    #[classmethod]
    #[pyo3(signature = (text, symbols = Default::default()))]
    fn parse(class: &Bound<'_, PyType>, text: &str, symbols: Symbols) -> PyResult<Alike> {
        match class.is_subclass_of::<Cycle2D>()? {
            true => run_plainly(|| sfscc::Cycle2D::parse_with(text, symbols.pass())).map(Alike),
            false => run_plainly(|| sfscc::Cycle::parse_with(text, symbols.pass())),
        }
    }

    /// The Euclidean sphere with this centre and radius, in the centre's dimension.
    #[classmethod]
    fn sphere(class: &Bound<'_, PyType>, center: Vector, radius: Ex) -> PyResult<Alike> {
        made(class, || sfscc::Cycle::sphere(&center.0, &radius.0))
    }

    /// The cycle of zero radius at a point. In the hyperbolic plane that is its light cone.
    #[classmethod]
    #[pyo3(signature = (point, metric = None))]
    fn point(class: &Bound<'_, PyType>, point: Vector, metric: Option<Metric>) -> PyResult<Alike> {
        made(class, || sfscc::Cycle::point(&point.0, &Metric::or_space_of(&metric, &point)))
    }

    /// The cycle `-g(x - center, x - center) = radius_squared`.
    #[classmethod]
    #[pyo3(signature = (center, radius_squared, metric = None))]
    fn with_center(
        class: &Bound<'_, PyType>,
        center: Vector,
        radius_squared: Ex,
        metric: Option<Metric>,
    ) -> PyResult<Alike> {
        let metric = || Metric::or_space_of(&metric, &center);
        made(class, || sfscc::Cycle::with_center(&center.0, &radius_squared.0, &metric()))
    }

    /// The cycle with `k = 1`, this `l`, and this squared radius in the cycle metric. Its `l` is the
    /// centre only in a Euclidean space.
    #[classmethod]
    #[pyo3(signature = (l, radius_squared, metric = None, *, cycle_metric = None))]
    fn with_radius_squared(
        class: &Bound<'_, PyType>,
        l: Vector,
        radius_squared: Ex,
        metric: Option<Metric>,
        cycle_metric: Option<Metric>,
    ) -> PyResult<Alike> {
        made(class, || {
            let (metric, squared) = (Metric::or_space_of(&metric, &l), &radius_squared.0);
            match &cycle_metric {
                Some(other) => {
                    sfscc::Cycle::with_radius_squared_in(&l.0, squared, &metric, &other.0)
                }
                None => sfscc::Cycle::with_radius_squared(&l.0, squared, &metric),
            }
        })
    }

    /// The cycle that has this matrix, in a point metric.
    #[classmethod]
    fn from_matrix(
        class: &Bound<'_, PyType>,
        matrix: CliffordMatrix,
        metric: Metric,
    ) -> PyResult<Alike> {
        made(class, || sfscc::Cycle::from_matrix(&matrix.0, &metric.0))
    }

    /// The cycle that has this paravector matrix, in a point metric.
    #[classmethod]
    fn from_paravector_matrix(
        class: &Bound<'_, PyType>,
        matrix: CliffordMatrix,
        metric: Metric,
    ) -> PyResult<Alike> {
        made(class, || sfscc::Cycle::from_paravector_matrix(&matrix.0, &metric.0))
    }

    /// Starts a search for the cycles of a space that meet some conditions.
    #[staticmethod]
    fn construct(py: Python<'_>, metric: Metric) -> PyResult<Construction> {
        let is_planar = metric.0.dimension() == Some(2);
        Construction::new(Self::type_object(py), metric, is_planar)
    }
}

#[pymethods]
impl Cycle2D {
    #[new]
    #[pyo3(signature = (k, l, m, metric = None))]
    fn new(py: Python<'_>, k: Ex, l: Vector, m: Ex, metric: Option<Metric>) -> PyResult<Py<Self>> {
        let cycle: Self =
            run(|| sfscc::Cycle2D::new(&k.0, &l.0, &m.0, &Metric::or_plane(&metric)))?;
        Ok(cycle.into_pyobject(py)?.cast_into()?.unbind())
    }

    /// Starts a search for the cycles of a plane that meet some conditions. By default the plane is
    /// Euclidean.
    #[staticmethod]
    #[pyo3(signature = (metric = None))]
    fn construct(py: Python<'_>, metric: Option<Metric>) -> PyResult<Construction> {
        Construction::new(Self::type_object(py), run(|| Metric::or_plane(&metric))?, true)
    }
}

constructors! { Cycle2D:
    /// The Euclidean circle with this centre and radius.
    circle(center: Vector, radius: Ex);
    /// The straight line through two points.
    line_through(p: Vector, q: Vector) + metric;
    /// The line `v = 0`.
    real_line() + metric;
    /// The cycle whose focus for `sigma_r` is given, whose squared radius for `sigma_b` is
    /// `-epsilon^2`, and whose focal length tends to 0 with `epsilon`.
    infinitesimal(focus: Vector, epsilon: Ex, sigma_b: Ex, sigma_r: Ex) + metric;
}
