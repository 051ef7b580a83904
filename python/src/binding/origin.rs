//! Pickling for values that the library has no stored form for: they are made again.

use std::sync::Arc;

use super::prelude::*;

/// What `__reduce__` returns: a function, and the arguments from which it makes the value.
pub type Reduced = (Py<PyAny>, Py<PyAny>);

/// The call that made a value, as a `Call` of `_calls.py`.
#[derive(Clone)]
pub struct Origin(Arc<Py<PyAny>>);

impl Origin {
    /// The call `owner.method(*arguments)`, under the present hypotheses.
    pub fn new(
        owner: impl for<'py> IntoPyObject<'py>,
        method: &str,
        arguments: impl for<'py> IntoPyObject<'py>,
    ) -> PyResult<Self> {
        Python::attach(|py| {
            let call = python!(py, "_calls", "record")?.call1((owner, method, arguments))?;
            Ok(Self(Arc::new(call.unbind())))
        })
    }

    pub fn call<'py>(&self, py: Python<'py>) -> &Bound<'py, PyAny> {
        self.0.bind(py)
    }

    pub fn reduced(&self, py: Python<'_>) -> Reduced {
        (self.0.clone_ref(py), PyTuple::empty(py).into_any().unbind())
    }
}

/// Pickles a value as a call of its class.
pub fn constructed<'py, T: PyTypeInfo>(
    py: Python<'py>,
    arguments: impl IntoPyObject<'py>,
) -> PyResult<Reduced> {
    Ok((T::type_object(py).into_any().unbind(), arguments.into_py_any(py)?))
}
