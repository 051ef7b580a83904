//! Shapes of arguments and results that several classes share.

use std::marker::PhantomData;
use std::ops::Range;

use pyo3::exceptions::{PyIndexError, PyTypeError};
use pyo3::types::{PyBytes, PyFrozenSet, PySet};

use super::prelude::*;

/// No list of the library may be longer, so an endless iterator ends in an error.
const MOST_ITEMS: usize = 1 << 22;

pub fn wrong_type(expected: &str, found: &Bound<'_, PyAny>) -> PyErr {
    let name = found.get_type().name().map(|name| name.to_string()).unwrap_or_default();
    PyTypeError::new_err(format!("expected {expected}, not {name}"))
}

/// The items of any iterable but text.
pub fn items<'py, T: FromPyObjectOwned<'py>>(
    object: &Bound<'py, PyAny>,
    expected: &str,
) -> PyResult<Vec<T>> {
    let is_text = object.is_instance_of::<PyString>() || object.is_instance_of::<PyBytes>();
    let iterator = match object.try_iter() {
        Ok(iterator) if !is_text => iterator,
        Err(error) if !error.is_instance_of::<PyTypeError>(object.py()) => return Err(error),
        _ => return Err(wrong_type(expected, object)),
    };
    let mut items = Vec::new();
    for item in iterator {
        if items.len() == MOST_ITEMS {
            return Err(super::error::too_many(MOST_ITEMS));
        }
        object.py().check_signals()?;
        items.push(item?.extract().map_err(Into::into)?);
    }
    Ok(items)
}

/// [`items`], or else the object as the only one.
pub fn one_or_many<'py, T: FromPyObjectOwned<'py>>(
    object: &Bound<'py, PyAny>,
    expected: &str,
) -> PyResult<Vec<T>> {
    match object.is_instance_of::<PyString>() || !object.hasattr("__iter__")? {
        true => Ok(vec![object.extract().map_err(Into::into)?]),
        false => items(object, expected),
    }
}

/// [`items`] where their order has a meaning, which a set or a mapping would not keep.
pub fn ordered<'py, T: FromPyObjectOwned<'py>>(
    object: &Bound<'py, PyAny>,
    expected: &str,
) -> PyResult<Vec<T>> {
    let is_set = object.is_instance_of::<PySet>() || object.is_instance_of::<PyFrozenSet>();
    if is_set || object.is_instance_of::<PyDict>() {
        return Err(wrong_type(expected, object));
    }
    items(object, expected)
}

pub fn exactly<T, const N: usize>(items: Vec<T>, what: &str) -> PyResult<[T; N]> {
    let count = items.len();
    items.try_into().map_err(|_| invalid(format!("expected {N} {what}, not {count}")))
}

/// The place that an index means, counted from the end if it is negative.
pub fn place(index: isize, length: usize) -> PyResult<usize> {
    let place = usize::try_from(index).ok().or_else(|| length.checked_add_signed(index));
    let refusal = || PyIndexError::new_err(format!("there is no item {index} among {length}"));
    place.filter(|place| *place < length).ok_or_else(refusal)
}

/// Any iterable of `T`.
#[derive(Clone, IntoPyObject)]
pub struct Many<T>(pub Vec<T>);

impl<T> Default for Many<T> {
    fn default() -> Self {
        Self(Vec::new())
    }
}

impl<'a, 'py, T: FromPyObjectOwned<'py>> FromPyObject<'a, 'py> for Many<T> {
    type Error = PyErr;
    const INPUT_TYPE: PyStaticExpr = type_hint_subscript!(
        pyo3::type_hint_identifier!("collections.abc", "Iterable"),
        <T as FromPyObject<'a, 'py>>::INPUT_TYPE
    );

    fn extract(object: Borrowed<'a, 'py, PyAny>) -> PyResult<Self> {
        items(&object, "a list or another iterable").map(Self)
    }
}

impl<T: Pass> Pass for Many<T> {
    type Passed<'a>
        = Vec<T::Passed<'a>>
    where
        T: 'a;

    fn pass(&self) -> Self::Passed<'_> {
        self.0.iter().map(T::pass).collect()
    }
}

/// The other side of an operator.
///
/// PyO3 turns any error there into `NotImplemented`. That is right for a foreign type, but it would
/// hide a bad value or a Ctrl-C. So those wait here until the operator runs.
pub struct Operand<T>(pub PyResult<T>);

impl<'a, 'py, T: FromPyObject<'a, 'py>> FromPyObject<'a, 'py> for Operand<T> {
    type Error = PyErr;
    const INPUT_TYPE: PyStaticExpr = T::INPUT_TYPE;

    fn extract(object: Borrowed<'a, 'py, PyAny>) -> PyResult<Self> {
        if object.is_instance_of::<PyString>() {
            return Err(wrong_type("an operand", &object));
        }
        match T::extract(object).map_err(Into::into) {
            Err(error) if error.is_instance_of::<PyTypeError>(object.py()) => Err(error),
            value => Ok(Self(value)),
        }
    }
}

/// A range of floats, as the pair of its ends.
#[derive(Clone, Copy, IntoPyObject)]
pub struct Span(f64, f64);

argument!(Span as "Span", |object| {
    let [start, end] = exactly(ordered(object, "a pair of ends")?, "ends of a range")?;
    Ok(Self(start, end))
});

impl Pass for Span {
    type Passed<'a> = Range<f64>;

    fn pass(&self) -> Range<f64> {
        self.0..self.1
    }
}

/// A time limit in seconds, as a budget.
#[derive(Clone, Default)]
pub struct TimeLimit(pub sfscc::Budget);

impl<'a, 'py> FromPyObject<'a, 'py> for TimeLimit {
    type Error = PyErr;
    const INPUT_TYPE: PyStaticExpr = pyo3::type_hint_identifier!("builtins", "float");

    fn extract(object: Borrowed<'a, 'py, PyAny>) -> PyResult<Self> {
        let seconds = python!(object.py(), "_scopes", "checked_seconds")?.call1((object,))?;
        let time = std::time::Duration::try_from_secs_f64(seconds.extract()?);
        Ok(Self(sfscc::Budget::new().time(time.unwrap_or(std::time::Duration::MAX))))
    }
}

/// A type whose only job is to give a hint for the stubs.
pub trait Hint {
    const HINT: PyStaticExpr;
}

/// An object that is made in Python, with its type in the stubs.
pub struct Typed<H>(pub Py<PyAny>, PhantomData<fn() -> H>);

impl<H> From<Bound<'_, PyAny>> for Typed<H> {
    fn from(object: Bound<'_, PyAny>) -> Self {
        Self(object.unbind(), PhantomData)
    }
}

impl<'py, H: Hint> IntoPyObject<'py> for Typed<H> {
    type Target = PyAny;
    type Output = Bound<'py, PyAny>;
    type Error = PyErr;
    const OUTPUT_TYPE: PyStaticExpr = H::HINT;

    fn into_pyobject(self, py: Python<'py>) -> PyResult<Self::Output> {
        Ok(self.0.into_bound(py))
    }
}

/// What `==` returns: a `bool`, or `NotImplemented`.
pub enum Answer {}

impl Hint for Answer {
    const HINT: PyStaticExpr = pyo3::type_hint_identifier!("builtins", "bool");
}

/// An iterator over `T`.
pub struct Iter<T>(PhantomData<T>);

impl<T: for<'py> IntoPyObject<'py>> Hint for Iter<T> {
    const HINT: PyStaticExpr = type_hint_subscript!(
        pyo3::type_hint_identifier!("collections.abc", "Iterator"),
        <T as IntoPyObject<'static>>::OUTPUT_TYPE
    );
}

pub fn iterate<T: for<'py> IntoPyObject<'py>>(items: Vec<T>) -> PyResult<Typed<Iter<T>>> {
    Python::attach(|py| Ok(items.into_bound_py_any(py)?.try_iter()?.into_any().into()))
}
