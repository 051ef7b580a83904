//! Macros that say how a type crosses to and from Python.

/// An object of one of the package's Python modules. It is looked up once.
macro_rules! python {
    ($py:expr, $module:literal, $name:expr) => {{
        static OBJECT: pyo3::sync::PyOnceLock<Py<PyAny>> = pyo3::sync::PyOnceLock::new();
        OBJECT.import($py, concat!("sfscc.", $module), $name)
    }};
}

/// The name of a type in one of those modules, for the stubs.
macro_rules! hint {
    ($module:literal, $name:expr) => {
        pyo3::type_hint_identifier!(concat!("sfscc.", $module), $name)
    };
}

/// Markers for [`Typed`](crate::binding::prelude::Typed), each for a class that is written in Python.
macro_rules! hints {
    ($($name:ident in $module:literal),*) => {$(
        pub enum $name {}

        impl Hint for $name {
            const HINT: PyStaticExpr = hint!($module, stringify!($name));
        }
    )*};
}

/// Says how an argument is read, and which alias of `_types.py` lists what it takes.
macro_rules! argument {
    ($type:ty as $alias:literal, |$object:ident| $body:expr) => {
        impl<'a, 'py> FromPyObject<'a, 'py> for $type {
            type Error = PyErr;
            const INPUT_TYPE: PyStaticExpr = hint!("_types", $alias);

            fn extract(object: Borrowed<'a, 'py, PyAny>) -> PyResult<Self> {
                let $object: &Bound<'py, PyAny> = &object;
                $body
            }
        }
    };
}

/// Says how a result becomes an object, and what its type is in the stubs.
macro_rules! result {
    ($type:ty as $hint:expr, |$value:ident, $py:ident| $body:expr) => {
        impl<'py> IntoPyObject<'py> for $type {
            type Target = PyAny;
            type Output = Bound<'py, PyAny>;
            type Error = PyErr;
            const OUTPUT_TYPE: PyStaticExpr = $hint;

            fn into_pyobject(self, $py: Python<'py>) -> PyResult<Self::Output> {
                let $value = self;
                $body
            }
        }
    };
}

/// Types that `run` returns as they are.
macro_rules! unwrapped {
    ($($type:ty),*) => {$(
        impl Wrap<Self> for $type {
            fn wrap(self) -> sfscc::Result<Self> {
                Ok(self)
            }
        }
    )*};
}

/// Classes whose one field is the library's type of the same name.
macro_rules! wraps {
    ($($class:ident),*) => {$(
        impl Native for sfscc::$class {
            type Class = $class;
        }

        impl Wrap<$class> for sfscc::$class {
            fn wrap(self) -> sfscc::Result<$class> {
                Ok($class(self))
            }
        }

        impl Pass for $class {
            type Passed<'a> = &'a sfscc::$class;

            fn pass(&self) -> &sfscc::$class {
                &self.0
            }
        }
    )*};
}
