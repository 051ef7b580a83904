//! `Length`.

use sfscc::Sign;

use super::{Cycle2D, Vector};
use crate::algebra::Ex;
use crate::binding::prelude::*;

/// A way to measure an interval by the size of a cycle, as in chapter 7 of Kisil's book.
///
/// Points have the metric `diag(-1, sigma)`. The size is taken in `diag(-1, sigma_b)`, and a centre
/// or a focus in `diag(-1, sigma_r)`.
///
/// >>> Length.distance(-1, -1).squared((0, 0), (3, 4))
/// 25
/// >>> Length.from_center(0, 1, -1)
/// Length.from_center(0, 1, -1)
#[pyclass(module = "sfscc", frozen)]
pub struct Length(sfscc::Length, Origin);

unwrapped!(sfscc::Length);
comparable!(Length);

macro_rules! lengths {
    ($($(#[$doc:meta])* $name:ident($($argument:ident: $type:ty),*);)*) => {
        #[pymethods]
        impl Length {$(
            $(#[$doc])*
            #[staticmethod]
            fn $name(py: Python<'_>, $($argument: $type),*) -> PyResult<Self> {
                let length = run(|| sfscc::Length::$name($($argument.pass()),*))?;
                let class = Self::type_object(py).unbind();
                Ok(Self(length, Origin::new(class, stringify!($name), ($($argument,)*))?))
            }
        )*}
    };
}

lengths! {
    /// The stationary diameter among the cycles through both points.
    distance(sigma: Ex, sigma_b: Ex);
    /// The radius of the cycle through the end whose centre is the start.
    from_center(sigma: Ex, sigma_b: Ex, sigma_r: Ex);
    /// The radius of a cycle through the end whose focus is the start. `root` says which of the two.
    from_focus(sigma: Ex, sigma_b: Ex, sigma_r: Ex, root: Member<Sign>);
}

remade!(Length.1 + repr);

methods! { Length:
    /// The cycle that measures the interval.
    cycle(start: Vector, end: Vector) -> Cycle2D;
    /// The square of the length. It may be negative.
    squared(start: Vector, end: Vector) -> Ex;
    /// The direction in which the end can move with no change of the length, to first order.
    perpendicular(start: Vector, end: Vector) -> Vector;
}
