//! The library's `Solutions` of any type, behind the generic class of `_solutions.py`.

use std::marker::PhantomData;

use pyo3::exceptions::PyTypeError;
use sfscc::Result;

use crate::algebra::{Ex, Hypotheses, Symbol, replacements};
use crate::binding::prelude::*;
use crate::geometry::{Cycle, Cycle2D, Vector};

/// A result for Python: its `Solutions`, whose members are of the class `T`.
pub struct Solutions<T>(Py<PyAny>, PhantomData<fn() -> T>);

impl<T> Solutions<T> {
    pub fn new(handle: SolutionsHandle, origin: Origin) -> PyResult<Self> {
        Python::attach(|py| {
            let class = python!(py, "_solutions", "Solutions")?;
            Ok(Self(class.call1((handle, origin.call(py)))?.unbind(), PhantomData))
        })
    }
}

impl<'py, T: IntoPyObject<'py>> IntoPyObject<'py> for Solutions<T> {
    type Target = PyAny;
    type Output = Bound<'py, PyAny>;
    type Error = PyErr;
    const OUTPUT_TYPE: PyStaticExpr =
        type_hint_subscript!(hint!("_solutions", "Solutions"), T::OUTPUT_TYPE);

    fn into_pyobject(self, py: Python<'py>) -> PyResult<Self::Output> {
        Ok(self.0.into_bound(py))
    }
}

/// What a `Solutions` asks the library through.
#[pyclass(module = "sfscc._core", frozen)]
pub struct SolutionsHandle(Found);

#[derive(Clone)]
enum Found {
    Numbers(sfscc::Solutions<sfscc::Ex>),
    Lists(sfscc::Solutions<Vec<sfscc::Ex>>),
    Vectors(sfscc::Solutions<sfscc::Vector>),
    Points(sfscc::Solutions<sfscc::Point>),
    Cycles(sfscc::Solutions<sfscc::Cycle>),
    PlanarCycles(sfscc::Solutions<sfscc::Cycle2D>),
}

macro_rules! found {
    ($($variant:ident: $type:ty),*) => {$(
        impl Wrap<SolutionsHandle> for sfscc::Solutions<$type> {
            fn wrap(self) -> Result<SolutionsHandle> {
                Ok(SolutionsHandle(Found::$variant(self)))
            }
        }
    )*};
}

found!(
    Numbers: sfscc::Ex, Lists: Vec<sfscc::Ex>, Vectors: sfscc::Vector, Points: sfscc::Point,
    Cycles: sfscc::Cycle, PlanarCycles: sfscc::Cycle2D
);

/// Evaluates an expression for the solutions, if their type is one of those listed.
macro_rules! with {
    ($this:expr, any, |$all:ident| $body:expr) => {
        with!(@match $this, [Numbers Lists Vectors Points Cycles PlanarCycles], $all, $body,)
    };
    ($this:expr, $types:tt of $wanted:literal, |$all:ident| $body:expr) => {
        with!(@match $this, $types, $all, $body,
            _ => Err(PyTypeError::new_err(concat!("this choice is among ", $wanted, " only"))))
    };
    (@match $this:expr, [$($variant:ident)*], $all:ident, $body:expr, $($otherwise:tt)*) => {
        match &$this.0 {
            $(Found::$variant($all) => $body,)*
            $($otherwise)*
        }
    };
}

type Family = (Py<PyAny>, Vec<Symbol>);

#[pymethods]
impl SolutionsHandle {
    fn isolated(&self) -> PyResult<Py<PyAny>> {
        with!(self, any, |all| object_of(|| Ok(all.isolated().to_vec())))
    }

    fn families(&self) -> PyResult<Vec<Family>> {
        with!(self, any, |all| all.families().iter().map(family).collect())
    }

    fn is_exhaustive(&self) -> bool {
        with!(self, any, |all| all.is_exhaustive())
    }

    fn assumptions(&self) -> Vec<Ex> {
        with!(self, any, |all| all.assumptions()).iter().cloned().map(Ex).collect()
    }

    fn nonzero_values(&self) -> PyResult<Vec<Ex>> {
        run(|| with!(self, any, |all| all.nonzero_values()))
    }

    fn hypotheses_of(&self, index: usize) -> PyResult<Hypotheses> {
        run(|| with!(self, any, |all| all.hypotheses_of(index)))
    }

    fn smallest(&self) -> PyResult<Py<PyAny>> {
        with!(self, [Cycles PlanarCycles] of "cycles", |all| object_of(|| all.clone().smallest()))
    }

    fn largest(&self) -> PyResult<Py<PyAny>> {
        with!(self, [Cycles PlanarCycles] of "cycles", |all| object_of(|| all.clone().largest()))
    }

    fn nearest(&self, point: Vector) -> PyResult<Py<PyAny>> {
        with!(self, [Vectors Cycles PlanarCycles] of "vectors or cycles", |all| {
            object_of(|| all.clone().nearest(&point.0))
        })
    }

    fn nearest_center(&self, point: Vector) -> PyResult<Py<PyAny>> {
        with!(self, [Cycles PlanarCycles] of "cycles", |all| {
            object_of(|| all.clone().nearest_center(&point.0))
        })
    }

    fn other_than(&self, point: Vector) -> PyResult<Self> {
        with!(self, [Vectors] of "vectors", |all| run(|| all.clone().other_than(&point.0)))
    }

    /// The values of `choose_at` as a list, since an iterator can be read only once.
    #[staticmethod]
    fn pairs_of(values: &Bound<'_, PyAny>) -> PyResult<Vec<(Symbol, Ex)>> {
        let pairs = replacements(values, None)?;
        Ok(pairs.into_iter().map(|(symbol, value)| (Symbol(symbol), Ex(value))).collect())
    }

    /// The solutions that `choose_at` would let its function choose from.
    fn at(&self, values: &Bound<'_, PyAny>) -> PyResult<Self> {
        let values = replacements(values, None)?;
        with!(self, [Numbers Vectors Cycles PlanarCycles] of "numbers, vectors or cycles", |all| {
            run(|| {
                let mut offered = None;
                let outcome = all.clone().choose_at(&values, |at| offered.insert(at).clone().unique());
                // No choice is made yet, so an error counts only if it came before the offer.
                offered.map_or_else(|| outcome.map(|_| all.clone()), Ok)
            })
        })
    }

    /// The solution that turns into `choice` at these values.
    fn turning_into(
        &self,
        values: &Bound<'_, PyAny>,
        choice: &Bound<'_, PyAny>,
    ) -> PyResult<Py<PyAny>> {
        let values = replacements(values, None)?;
        macro_rules! choose {
            ($all:ident, $class:ty) => {{
                let choice = choice.extract::<$class>()?.0;
                object_of(|| $all.clone().choose_at(&values, |_| Ok(choice.clone())))
            }};
        }
        match &self.0 {
            Found::Numbers(all) => choose!(all, Ex),
            Found::Vectors(all) => choose!(all, Vector),
            Found::Cycles(all) => choose!(all, Cycle),
            Found::PlanarCycles(all) => choose!(all, Cycle2D),
            Found::Lists(_) | Found::Points(_) => Err(internal("there was nothing to choose from")),
        }
    }
}

fn family<T: Native>(family: &sfscc::Family<T>) -> PyResult<Family> {
    let parameters = family.parameters().iter().copied().map(Symbol).collect();
    Ok((object_of(|| Ok(family.member().clone()))?, parameters))
}
