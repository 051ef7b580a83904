//! Derivatives, series and limits.

use sfscc::Approach;

use super::{Ex, Symbol};
use crate::binding::prelude::*;
use crate::geometry::{Alike, Cycle, Vector};

/// Where the variable of a limit goes.
fn approach(to: &Bound<'_, PyAny>, side: Option<&str>) -> PyResult<Approach> {
    let infinity: i8 = python!(to.py(), "_numbers", "infinity_sign")?.call1((to,))?.extract()?;
    let point = || to.extract::<Ex>().map(|point| point.0);
    match (infinity, side) {
        (1, None) => Ok(Approach::Infinity),
        (-1, None) => Ok(Approach::MinusInfinity),
        (0, None) => point().map(Approach::To),
        (0, Some("above")) => point().map(Approach::FromAbove),
        (0, Some("below")) => point().map(Approach::FromBelow),
        _ => Err(invalid("a side is \"above\" or \"below\", and only for a finite point")),
    }
}

macro_rules! calculus {
    ($($class:ident -> $output:ty, $series:ty;)*) => {$(
        methods! { $class:
            /// The derivative with respect to `x`, entry by entry if there are several.
            diff(x: Symbol) -> $output;
        }

        recorded_methods! { $class:
            /// The Laurent series in powers of `x - point`, below the power `order`.
            series(x: Symbol, point: Ex, order: i64) -> $series;
        }

        #[pymethods]
        impl $class {
            /// The limit as `x` goes to a point or to `±math.inf`. That of a cycle is taken up to a
            /// factor. With `side="above"` or `"below"`, it comes from that side only.
            #[pyo3(signature = (x, to: "_types.ExLike", *, side = None))]
            fn limit(&self, x: Symbol, to: &Bound<'_, PyAny>, side: Option<&str>) -> PyResult<$output> {
                let to = approach(to, side)?;
                run(|| self.0.limit(x.0, to.clone()))
            }
        }
    )*};
}

calculus! {
    Ex -> Ex, Series;
    Vector -> Vector, SeriesOf;
    Cycle -> Alike, SeriesOf;
}

recorded_methods! { Ex:
    /// The series at `x = point`, as far as its first term that is not zero.
    leading_term(x: Symbol, point: Ex) -> Series;
}

/// The first terms of a Laurent series.
///
/// >>> x = Symbol("x")
/// >>> (1 / sin(x)).series(x, 0, 2).terms
/// [(-1, 1), (1, 1/6)]
#[pyclass(module = "sfscc", frozen)]
pub struct Series(sfscc::Series, Origin);

unwrapped!(sfscc::Series);
comparable!(Series);
printable!(Series);

impl Series {
    pub fn new(series: sfscc::Series, origin: Origin) -> PyResult<Self> {
        Ok(Self(series, origin))
    }
}

properties! { Series:
    /// The variable.
    variable -> Symbol;
    /// The point about which it is expanded.
    point -> Ex;
    /// The lowest power that is left out.
    order -> i64;
    /// The powers with their coefficients, lowest first. Those known to be zero are left out.
    terms -> Vec<(i64, Ex)>;
}

methods! { Series:
    /// The coefficient of a power, or `None` if that power is not below the order.
    coefficient(power: i64) -> Option<Ex>;
    /// The sum of the terms, without the remainder.
    truncated() -> Ex;
}

remade!(Series.1);

#[pymethods]
impl Series {
    /// The series with each coefficient factored.
    fn factor(slf: Py<Self>) -> PyResult<Self> {
        Self::new(run(|| slf.get().0.factor())?, Origin::new(slf, "factor", ())?)
    }
}

/// The first terms of the Laurent series of a vector or a cycle.
///
/// >>> t = Symbol("t")
/// >>> Vector([cos(t), sin(t)]).series(t, 0, 2).truncated()
/// <Vector [1, t]>
#[pyclass(module = "sfscc", frozen)]
pub struct SeriesOf(Box<dyn Parts>, Origin);

/// The library's `SeriesOf` of any type.
pub trait Parts: Send + Sync {
    fn parts(&self) -> &[sfscc::Series];
    fn coefficient(&self, power: i64) -> PyResult<Py<PyAny>>;
    fn truncated(&self) -> PyResult<Py<PyAny>>;
}

impl<T: Native> Parts for sfscc::SeriesOf<T> {
    fn parts(&self) -> &[sfscc::Series] {
        self.parts()
    }

    fn coefficient(&self, power: i64) -> PyResult<Py<PyAny>> {
        let coefficient: Option<T::Class> = run(|| self.coefficient(power))?;
        Python::attach(|py| coefficient.into_py_any(py))
    }

    fn truncated(&self) -> PyResult<Py<PyAny>> {
        object_of(|| Ok(self.truncated()))
    }
}

impl<T: Native> Wrap<Box<dyn Parts>> for sfscc::SeriesOf<T> {
    fn wrap(self) -> sfscc::Result<Box<dyn Parts>> {
        Ok(Box::new(self))
    }
}

impl SeriesOf {
    pub fn new(parts: Box<dyn Parts>, origin: Origin) -> PyResult<Self> {
        Ok(Self(parts, origin))
    }
}

remade!(SeriesOf.1);

#[pymethods]
impl SeriesOf {
    /// The series of one component of a vector. For a cycle they are `k`, those of `l`, and `m`.
    #[pyo3(name = "_part")]
    fn part(slf: Py<Self>, index: isize) -> PyResult<Series> {
        let parts = slf.get().0.parts();
        let part = parts[place(index, parts.len())?].clone();
        Series::new(part, Origin::new(slf, "_part", (index,))?)
    }

    /// The series of each `part`.
    fn parts(slf: Bound<'_, Self>) -> PyResult<Vec<Series>> {
        let count = slf.get().0.parts().len() as isize;
        (0..count).map(|index| Self::part(slf.clone().unbind(), index)).collect()
    }

    /// The coefficient of a power, or `None` if that power is not below the order.
    fn coefficient(&self, power: i64) -> PyResult<Py<PyAny>> {
        self.0.coefficient(power)
    }

    /// The sum of the terms, without the remainder.
    fn truncated(&self) -> PyResult<Py<PyAny>> {
        self.0.truncated()
    }

    fn __repr__(slf: Bound<'_, Self>) -> PyResult<String> {
        let parts: PyResult<Vec<_>> = Self::parts(slf)?.iter().map(Series::__str__).collect();
        Ok(format!("<SeriesOf {}>", parts?.join("; ")))
    }
}
