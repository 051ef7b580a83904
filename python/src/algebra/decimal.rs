//! `Decimal`, the result of `evalf`.

use std::sync::Arc;

use crate::binding::prelude::*;

/// A value whose constants are rounded, for reading: the result of `evalf`.
///
/// It is no `Ex`, so that a rounded number cannot slip into a proof.
///
/// >>> rounded = sqrt(2).evalf(3)
/// >>> print(rounded, rounded.to_exact())
/// 1.41 141/100
#[pyclass(module = "sfscc", frozen)]
pub struct Decimal(Arc<dyn Rounded>, Origin);

/// The library's `Decimal` of any type.
pub trait Rounded: std::fmt::Display + Send + Sync {
    fn to_latex(&self) -> String;
    fn to_mathml(&self) -> String;
    fn to_exact(&self) -> PyResult<Py<PyAny>>;
}

impl<T: Native> Rounded for sfscc::Decimal<T> {
    fn to_latex(&self) -> String {
        self.to_latex()
    }

    fn to_mathml(&self) -> String {
        self.to_mathml()
    }

    fn to_exact(&self) -> PyResult<Py<PyAny>> {
        object_of(|| Ok(self.to_exact()))
    }
}

impl<T: Native> Wrap<Arc<dyn Rounded>> for sfscc::Decimal<T> {
    fn wrap(self) -> sfscc::Result<Arc<dyn Rounded>> {
        Ok(Arc::new(self))
    }
}

impl Decimal {
    pub fn new(rounded: Arc<dyn Rounded>, origin: Origin) -> PyResult<Self> {
        Ok(Self(rounded, origin))
    }
}

printable!(Decimal);

remade!(Decimal.1);

#[pymethods]
impl Decimal {
    /// The value that is printed, with each decimal taken as an exact fraction.
    fn to_exact(&self) -> PyResult<Py<PyAny>> {
        self.0.to_exact()
    }

    fn __float__(&self, py: Python<'_>) -> PyResult<f64> {
        self.to_exact()?.extract(py)
    }

    fn __eq__(&self, py: Python<'_>, other: &Self) -> PyResult<bool> {
        Ok(self.to_exact()?.bind(py).eq(other.to_exact()?)?
            && self.__str__()? == other.__str__()?)
    }

    fn __hash__(&self) -> PyResult<isize> {
        Ok(hash_of(&self.__str__()?))
    }
}
