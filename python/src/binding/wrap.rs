//! From our classes to the library's values, and back.

use std::hash::{DefaultHasher, Hash, Hasher};

use pyo3::IntoPyObjectExt;
use pyo3::prelude::*;
use sfscc::Result;

use super::call::run;

/// A result of the library that becomes a `U`, which Python can take.
pub trait Wrap<U> {
    fn wrap(self) -> Result<U>;
}

/// An argument from Python, which can be given to the library.
pub trait Pass {
    type Passed<'a>
    where
        Self: 'a;

    fn pass(&self) -> Self::Passed<'_>;
}

/// A type of the library with its class, for containers that hold values of several types.
pub trait Native: Wrap<Self::Class> + Clone + Send + Sync + 'static {
    type Class: for<'py> IntoPyObject<'py> + Send;
}

/// Runs work that gives such a value, and makes its object.
#[track_caller]
pub fn object_of<T: Native>(work: impl FnMut() -> Result<T> + Send) -> PyResult<Py<PyAny>> {
    let value: T::Class = run(work)?;
    Python::attach(|py| value.into_py_any(py))
}

impl<T: Native> Native for Vec<T> {
    type Class = Vec<T::Class>;
}

impl<T: Wrap<U>, U> Wrap<U> for Result<T> {
    fn wrap(self) -> Result<U> {
        self?.wrap()
    }
}

impl<T: Clone + Wrap<U>, U> Wrap<U> for &T {
    fn wrap(self) -> Result<U> {
        self.clone().wrap()
    }
}

impl<T: Wrap<U>, U> Wrap<Option<U>> for Option<T> {
    fn wrap(self) -> Result<Option<U>> {
        self.map(T::wrap).transpose()
    }
}

impl<T: Wrap<U>, U> Wrap<Vec<U>> for Vec<T> {
    fn wrap(self) -> Result<Vec<U>> {
        self.into_iter().map(T::wrap).collect()
    }
}

impl<T: Clone + Wrap<U>, U> Wrap<Vec<U>> for &[T] {
    fn wrap(self) -> Result<Vec<U>> {
        self.iter().map(Wrap::wrap).collect()
    }
}

impl<A: Wrap<U>, B: Wrap<V>, U, V> Wrap<(U, V)> for (A, B) {
    fn wrap(self) -> Result<(U, V)> {
        Ok((self.0.wrap()?, self.1.wrap()?))
    }
}

impl<T: Wrap<U>, U> Wrap<(U, U)> for [T; 2] {
    fn wrap(self) -> Result<(U, U)> {
        <(T, T)>::from(self).wrap()
    }
}

impl<T: Wrap<U>, U> Wrap<(U, U, U, U)> for [T; 4] {
    fn wrap(self) -> Result<(U, U, U, U)> {
        let [a, b, c, d] = self;
        Ok((a.wrap()?, b.wrap()?, c.wrap()?, d.wrap()?))
    }
}

impl Wrap<String> for &str {
    fn wrap(self) -> Result<String> {
        Ok(self.into())
    }
}

impl Pass for String {
    type Passed<'a> = &'a str;

    fn pass(&self) -> &str {
        self
    }
}

macro_rules! copied {
    ($($type:ty),*) => {$(
        impl Pass for $type {
            type Passed<'a> = Self;

            fn pass(&self) -> Self {
                *self
            }
        }
    )*};
}

copied!(usize, u32, i64, f64, (usize, usize));
unwrapped!((), bool, u8, usize, i64, f64, String);

/// A hash that agrees with the library's `==`. It takes no lock.
pub fn hash_of(value: &impl Hash) -> isize {
    let mut hasher = DefaultHasher::new();
    value.hash(&mut hasher);
    hasher.finish() as isize
}
