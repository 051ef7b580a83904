//! `Construction`.

use std::cell::Cell;

use sfscc::{AnyDimension, CycleOf, Dimension, Planar};

use crate::algebra::{Equations, Ex, Hypotheses};
use crate::binding::prelude::*;
use crate::geometry::{AnyCycle, Cycle, Metric, Vector};
use crate::solutions::Solutions;

/// Conditions on an unknown cycle. `Cycle2D.construct` starts one, and `solve` ends it.
///
/// Each condition gives a new construction, and leaves this one as it is.
///
/// >>> given = [Cycle2D.circle((0, 0), 1), Cycle2D.circle((4, 0), 1), Cycle2D.circle((2, 4), 2)]
/// >>> apollonius = Cycle2D.construct().tangent_to(*given).solve()
/// >>> len(apollonius), apollonius.smallest().radius()
/// (8, 7/6)
#[pyclass(module = "sfscc", frozen)]
pub struct Construction {
    conditions: Conditions,
    metric: Metric,
    origin: Origin,
}

enum Conditions {
    Plane(sfscc::Construction<Planar>),
    Other(sfscc::Construction<AnyDimension>),
}

unwrapped!(Conditions);

/// The conditions with one more. The expression is written once, for either dimension.
macro_rules! extended {
    ($this:expr, |$sofar:ident| $body:expr) => {
        run(|| match &$this.get().conditions {
            Conditions::Plane($sofar) => $body.map(Conditions::Plane),
            Conditions::Other($sofar) => $body.map(Conditions::Other),
        })?
    };
}

/// The cycle in the type that a construction takes.
fn fitted<D: Dimension>(Cycle(cycle): &Cycle) -> sfscc::Result<CycleOf<D>> {
    CycleOf::new(cycle.k(), cycle.l(), cycle.m(), cycle.metric())
}

impl Construction {
    pub fn new(class: Bound<'_, PyType>, metric: Metric, is_planar: bool) -> PyResult<Self> {
        let conditions = match is_planar {
            true => Conditions::Plane(CycleOf::construct(&metric.0)),
            false => Conditions::Other(CycleOf::construct(&metric.0)),
        };
        let origin = Origin::new(class.unbind(), "construct", (metric.clone(),))?;
        Ok(Self { conditions, metric, origin })
    }

    /// What the call `earlier.method(*arguments)` gives.
    fn after(
        earlier: Py<Self>,
        method: &str,
        arguments: impl for<'py> IntoPyObject<'py>,
        conditions: Conditions,
    ) -> PyResult<Self> {
        let metric = earlier.get().metric.clone();
        Ok(Self { conditions, metric, origin: Origin::new(earlier, method, arguments)? })
    }
}

/// Conditions that are about no other cycle.
macro_rules! conditions {
    ($($(#[$doc:meta])* $name:ident($($argument:ident: $type:ty)?);)*) => {
        #[pymethods]
        impl Construction {$(
            $(#[$doc])*
            fn $name(slf: Py<Self>, $($argument: $type)?) -> PyResult<Self> {
                let all = extended!(slf, |sofar| Ok(sofar.clone().$name($($argument.pass())?)));
                Self::after(slf, stringify!($name), ($($argument,)?), all)
            }
        )*}
    };
}

/// Conditions that are about each of several cycles.
macro_rules! relations {
    ($($(#[$doc:meta])* $name:ident;)*) => {
        #[pymethods]
        impl Construction {$(
            $(#[$doc])*
            #[pyo3(signature = (*others: "Cycle"))]
            fn $name(slf: Py<Self>, others: Bound<'_, PyTuple>) -> PyResult<Self> {
                let cycles: Vec<Cycle> = others.extract()?;
                let all = extended!(slf, |sofar| {
                    cycles.iter().try_fold(sofar.clone(), |all, other| Ok(all.$name(&fitted(other)?)))
                });
                Self::after(slf, stringify!($name), others.unbind(), all)
            }
        )*}
    };
}

/// Conditions that give a measure between the unknown cycle and another.
macro_rules! measures {
    ($($(#[$doc:meta])* $name:ident($value:ident);)*) => {
        #[pymethods]
        impl Construction {$(
            $(#[$doc])*
            fn $name(slf: Py<Self>, other: Cycle, $value: Ex) -> PyResult<Self> {
                let all = extended!(slf, |sofar| {
                    fitted(&other).map(|other| sofar.clone().$name(&other, &$value.0))
                });
                Self::after(slf, stringify!($name), (other, $value), all)
            }
        )*}
    };
}

conditions! {
    /// The symbols in the data meet these hypotheses.
    given(hypotheses: Hypotheses);
    /// The cycle is a line or a plane.
    flat();
    /// It has this centre.
    with_center(center: Vector);
    /// It has this radius.
    with_radius(radius: Ex);
    /// It has this squared radius, of either sign.
    with_radius_squared(radius_squared: Ex);
    /// It is a point, or in the hyperbolic plane a light cone.
    zero_radius();
    /// Degenerate cycles count as solutions too.
    allow_points();
    /// Cycles with no real point count as solutions too.
    allow_imaginary();
}

relations! {
    /// It is orthogonal to each of these.
    orthogonal_to;
    /// It is the first of a focally orthogonal pair with each of these.
    focally_orthogonal_to;
    /// It is the second of a focally orthogonal pair with each of these.
    focally_orthogonal_from;
    /// It touches each of these, on either side.
    tangent_to;
    /// It touches each of these from outside.
    tangent_outside;
    /// It touches each of these, and lies inside it.
    tangent_inside;
    /// It touches each of these, and encloses it.
    tangent_around;
    /// It is none of these.
    other_than;
}

measures! {
    /// It crosses another at this angle, such as `pi / 3`.
    at_angle(angle);
    /// It has this cosine with another, or its negative.
    at_cosine(cosine);
    /// It has this inversive distance from another, or its negative.
    at_inversive_distance(distance);
    /// In a parabolic metric: where it crosses another, their slopes differ by this much.
    at_slope(difference);
    /// It has this Steiner power with another.
    at_steiner_power(power);
    /// Its outer common tangent with another has this length.
    at_outer_tangent_length(length);
    /// Its inner common tangent with another has this length.
    at_inner_tangent_length(length);
}

thread_local! {
    /// How many functions of `satisfying` are running. One may make a construction of its own,
    /// whose unknowns must be others.
    static NESTING: Cell<usize> = const { Cell::new(0) };
}

remade!(Construction.origin + repr);

#[pymethods]
impl Construction {
    /// It passes through each of these points.
    #[pyo3(signature = (*points: "_types.VectorLike"))]
    fn through(slf: Py<Self>, points: Bound<'_, PyTuple>) -> PyResult<Self> {
        let vectors: Vec<Vector> = points.extract()?;
        let all = extended!(slf, |sofar| {
            Ok(vectors.iter().fold(sofar.clone(), |all, point| all.through(&point.0)))
        });
        Self::after(slf, "through", PyTuple::new(points.py(), vectors)?.unbind(), all)
    }

    /// It has this focus, in the cycle `metric` if one is given. This is for the plane only.
    #[pyo3(signature = (focus, metric = None))]
    fn with_focus(slf: Py<Self>, focus: Vector, metric: Option<Metric>) -> PyResult<Self> {
        let Conditions::Plane(sofar) = &slf.get().conditions else {
            return Err(invalid("only a cycle in the plane has a focus"));
        };
        let all = run(|| match &metric {
            Some(metric) => Conditions::Plane(sofar.clone().with_focus_in(&focus.0, &metric.0)),
            None => Conditions::Plane(sofar.clone().with_focus(&focus.0)),
        })?;
        Self::after(slf, "with_focus", (focus, metric), all)
    }

    /// It meets one or more equations of your own, which are linear in its coefficients.
    ///
    /// The function gets the unknown cycle, and returns the equations.
    ///
    /// >>> centred_on_axis = Cycle2D.construct().satisfying(lambda c: c.n.equals(0))
    /// >>> centred_on_axis.through((0, 1), (3, 2)).solve().unique().center()
    /// <Vector [2, 0]>
    #[pyo3(signature = (equations: "_types.Condition"))]
    fn satisfying(slf: Py<Self>, equations: &Bound<'_, PyAny>) -> PyResult<Self> {
        let (metric, depth) = (&slf.get().metric.0, NESTING.get());
        let unknown: AnyCycle = run(|| unknown_cycle(metric, depth))?;
        let unknown = unknown.into_pyobject(equations.py())?;
        NESTING.set(depth + 1);
        let stated = equations.call1((&unknown,));
        NESTING.set(depth);
        Self::_satisfying_for(slf, unknown.extract()?, stated?.extract()?)
    }

    /// The rest of `satisfying`. A pickle holds this call, since it cannot hold every function.
    fn _satisfying_for(slf: Py<Self>, unknown: Cycle, equations: Equations) -> PyResult<Self> {
        let all = extended!(slf, |sofar| {
            Ok(sofar.clone().satisfying_all(|own| restated(&equations, &unknown.0, own)))
        });
        Self::after(slf, "_satisfying_for", (unknown, equations), all)
    }

    /// Every solution once. A condition that was not valid raises its error here.
    fn solve(slf: Py<Self>) -> PyResult<Solutions<Py<PyAny>>> {
        let found = match &slf.get().conditions {
            Conditions::Plane(conditions) => run(|| conditions.solve())?,
            Conditions::Other(conditions) => run(|| conditions.solve())?,
        };
        Solutions::new(found, Origin::new(slf, "solve", ())?)
    }
}

/// A cycle whose coefficients are symbols, with names that cannot be typed as words.
fn unknown_cycle(metric: &sfscc::Metric, depth: usize) -> sfscc::Result<sfscc::Cycle> {
    let unknown = |name: &str| sfscc::Symbol::new(format!("{name}?{}", "'".repeat(depth)));
    let l: Vec<_> = (0..metric.to_matrix()?.shape().0).map(|i| unknown(&format!("l{i}"))).collect();
    CycleOf::new(unknown("k"), l, unknown("m"), metric)
}

/// The equations about our unknown cycle, as equations about the library's own.
fn restated<D: Dimension>(
    equations: &Equations,
    ours: &sfscc::Cycle,
    theirs: &CycleOf<D>,
) -> sfscc::Result<Vec<sfscc::Equation>> {
    let linear = ours.l().components()?.iter().zip(theirs.l().components()?);
    let pairs = [(ours.k(), theirs.k()), (ours.m(), theirs.m())].into_iter().chain(linear);
    let renaming: Vec<_> = pairs.map(|(our, their)| our.equals(their)).collect();
    equations.0.iter().map(|equation| equation.0.subs(&renaming)).collect()
}
