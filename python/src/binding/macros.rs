//! Macros that write the methods which only pass their arguments on.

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

/// Markers for [`Typed`](super::prelude::Typed), each for a class that is written in Python.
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

/// Properties that read a part of the value, and so need no budget.
macro_rules! properties {
    ($class:ident: $($(#[$doc:meta])* $name:ident -> $output:ty;)*) => {
        #[pymethods]
        impl $class {$(
            $(#[$doc])*
            #[getter]
            fn $name(&self) -> PyResult<$output> {
                self.0.$name().wrap().map_err(|error| to_exception(&error))
            }
        )*}
    };
}

/// Methods that call the library's method of the same name.
macro_rules! methods {
    ($class:ident: $(
        $(#[$doc:meta])* $name:ident($($argument:ident: $type:ty $(= $default:tt)?),*) -> $output:ty;
    )*) => {
        #[pymethods]
        impl $class {$(
            $(#[$doc])*
            #[pyo3(signature = ($($argument $(= $default)?),*))]
            fn $name(&self, $($argument: $type),*) -> PyResult<$output> {
                run(|| self.0.$name($($argument.pass()),*))
            }
        )*}
    };
}

/// Methods with the keyword `metric`, which selects the library's twin with a cycle metric.
macro_rules! methods_in_metric {
    ($class:ident: $(
        $(#[$doc:meta])* $name:ident | $twin:ident($($argument:ident: $type:ty),*) -> $output:ty;
    )*) => {
        #[pymethods]
        impl $class {$(
            $(#[$doc])*
            ///
            /// `metric` is the cycle metric, by default the dual of the point metric.
            #[pyo3(signature = ($($argument,)* *, metric = None))]
            fn $name(&self, $($argument: $type,)* metric: Option<Metric>) -> PyResult<$output> {
                match metric {
                    Some(metric) => run(|| self.0.$twin($($argument.pass(),)* metric.pass())),
                    None => run(|| self.0.$name($($argument.pass()),*)),
                }
            }
        )*}
    };
}

/// Methods whose result pickles as the call that made it. Its type has `new(result, origin)`.
macro_rules! recorded_methods {
    ($class:ident: $(
        $(#[$doc:meta])* $name:ident($($argument:ident: $type:ty $(= $default:tt)?),*) -> $output:ty;
    )*) => {
        #[pymethods]
        impl $class {$(
            $(#[$doc])*
            #[pyo3(signature = ($($argument $(= $default)?),*))]
            fn $name(slf: Py<Self>, $($argument: $type),*) -> PyResult<$output> {
                let result = run(|| slf.get().0.$name($($argument.pass()),*))?;
                let origin = Origin::new(slf, stringify!($name), ($($argument,)*))?;
                <$output>::new(result, origin)
            }
        )*}
    };
}

/// Static methods that call the library's function of the same name.
///
/// After the arguments, `+ metric` adds an optional metric, by default the Euclidean plane.
macro_rules! constructors {
    ($class:ident: $(
        $(#[$doc:meta])* $name:ident($($argument:ident: $type:ty),*) $(+ $metric:ident)?;
    )*) => {
        #[pymethods]
        impl $class {$(
            $(#[$doc])*
            #[staticmethod]
            #[pyo3(signature = ($($argument,)* $($metric = None)?))]
            fn $name($($argument: $type,)* $($metric: Option<Metric>)?) -> PyResult<Self> {
                run(|| sfscc::$class::$name($($argument.pass(),)* $(&Metric::or_plane(&$metric))?))
            }
        )*}
    };
}

/// Operators, each as a formula in the library's values.
///
/// Those that only write a formula down use `run_plainly`, since hypotheses take time to set up. A
/// quotient needs them, to test its divisor.
macro_rules! operators {
    ($class:ident by $run:ident: $(
        $name:ident($this:ident $(, $other:ident: $type:ty)?) -> $output:ty = $formula:expr;
    )*) => {
        #[pymethods]
        impl $class {$(
            fn $name(&self, $($other: Operand<$type>)?) -> PyResult<$output> {
                $(let operand = $other.0?; let $other = operand.pass();)?
                let $this = &self.0;
                $run(|| $formula)
            }
        )*}
    };
}

/// Makes NumPy leave `number * value` to us, where it would spread the number over the items.
macro_rules! not_an_array {
    ($class:ident) => {
        #[pymethods]
        impl $class {
            #[classattr]
            fn __array_ufunc__() {}
        }
    };
}

/// `==` and `hash`, of the value as it is written.
macro_rules! comparable {
    ($class:ident) => {
        #[pymethods]
        impl $class {
            fn __eq__(&self, other: &Self) -> PyResult<bool> {
                run_plainly(|| self.0 == other.0)
            }

            fn __hash__(&self) -> isize {
                hash_of(&self.0)
            }
        }
    };
}

/// Text, LaTeX and MathML, and the display as mathematics in a notebook.
macro_rules! printable {
    ($class:ident) => {
        printable!($class without repr);

        #[pymethods]
        impl $class {
            fn __repr__(slf: &Bound<'_, Self>) -> PyResult<String> {
                Ok(format!("<{} {}>", slf.get_type().name()?, slf.get().__str__()?))
            }
        }
    };
    ($class:ident without repr) => {
        #[pymethods]
        impl $class {
            pub fn __str__(&self) -> PyResult<String> {
                run_plainly(|| self.0.to_string())
            }

            /// Text for `format`. With `#` it leaves out the metric and the domains. A format for
            /// floats, such as `.3f`, gives the value of a real constant.
            #[pyo3(signature = (format_spec, /))]
            fn __format__(slf: &Bound<'_, Self>, format_spec: &str) -> PyResult<String> {
                let value = &slf.get().0;
                match format_spec {
                    "#" => run_plainly(|| format!("{value:#}")),
                    _ => python!(slf.py(), "_numbers", "formatted")?
                        .call1((slf, format_spec))?
                        .extract(),
                }
            }

            /// The value in LaTeX, for math mode.
            fn to_latex(&self) -> PyResult<String> {
                run_plainly(|| self.0.to_latex())
            }

            /// The value as a MathML element.
            fn to_mathml(&self) -> PyResult<String> {
                run_plainly(|| self.0.to_mathml())
            }

            fn _repr_latex_(&self) -> PyResult<String> {
                Ok(format!("$\\displaystyle {}$", self.to_latex()?))
            }
        }
    };
}

/// Reading from text.
macro_rules! parsable {
    ($class:ident) => {
        #[pymethods]
        impl $class {
            /// Reads the text form. A name is a real symbol, unless it is one of `symbols`, or a
            /// `where` clause declares it.
            #[staticmethod]
            #[pyo3(signature = (text, symbols = Default::default()))]
            fn parse(text: &str, symbols: crate::algebra::Symbols) -> PyResult<Self> {
                run_plainly(|| sfscc::$class::parse_with(text, symbols.pass()))
            }
        }
    };
}

/// The library's stored form as JSON, which is also what a pickle holds.
macro_rules! storable {
    ($class:ident) => {
        storable!($class as sfscc::$class => $class, |value| Ok::<_, PyErr>(&value.0));
    };
    ($class:ident as $stored:ty => $output:ty, |$value:ident| $read:expr) => {
        #[pymethods]
        impl $class {
            /// The stored form, which Rust programs and all later releases read.
            fn to_json(&self) -> PyResult<String> {
                let $value = self;
                crate::binding::storage::to_json::<$stored>(&*$read?)
            }

            /// Reads what `to_json` wrote.
            #[staticmethod]
            fn from_json(text: &str) -> PyResult<$output> {
                crate::binding::storage::from_json::<$stored, _>(text)
            }

            fn __reduce__(slf: &Bound<'_, Self>) -> PyResult<Reduced> {
                let arguments = (slf.get().to_json()?,).into_py_any(slf.py())?;
                Ok((slf.get_type().getattr("from_json")?.unbind(), arguments))
            }
        }
    };
}

/// Pickling as the call that made the value, which stands in the given field. With `+ repr`, that
/// call is its `repr` too.
macro_rules! remade {
    ($class:ident.$origin:tt) => {
        #[pymethods]
        impl $class {
            fn __reduce__(&self, py: Python<'_>) -> Reduced {
                self.$origin.reduced(py)
            }
        }
    };
    ($class:ident.$origin:tt + repr) => {
        remade!($class.$origin);

        #[pymethods]
        impl $class {
            fn __repr__(&self, py: Python<'_>) -> PyResult<String> {
                self.$origin.call(py).repr()?.extract()
            }
        }
    };
}

/// The conversion to SymPy, which `sympy.sympify` finds too.
macro_rules! sympy_twin {
    ($class:ident) => {
        #[pymethods]
        impl $class {
            /// The same value in SymPy, whose symbols have the assumptions of our domains.
            fn to_sympy<'py>(slf: &Bound<'py, Self>) -> PyResult<Bound<'py, PyAny>> {
                python!(slf.py(), "_sympy", "to_sympy")?.call1((slf,))
            }

            fn _sympy_<'py>(slf: &Bound<'py, Self>) -> PyResult<Bound<'py, PyAny>> {
                Self::to_sympy(slf)
            }
        }
    };
}

/// All that a value with a text form has.
macro_rules! value {
    ($class:ident) => {
        wraps!($class);
        comparable!($class);
        printable!($class);
        parsable!($class);
        storable!($class);
    };
}

/// The method `subs`.
macro_rules! substitutable {
    ($class:ident -> $output:ty) => {
        #[pymethods]
        impl $class {
            /// Replaces symbols by values, all at once. It takes a mapping, pairs, equations, or
            /// one symbol and its value.
            #[pyo3(signature = (replacements: "_types.Replacements", value = None, /))]
            fn subs(
                &self,
                replacements: &Bound<'_, PyAny>,
                value: Option<crate::algebra::Ex>,
            ) -> PyResult<$output> {
                let pairs = crate::algebra::replacements(replacements, value)?;
                run(|| self.0.subs(&pairs))
            }
        }
    };
}

/// The method `map`.
macro_rules! mappable {
    ($class:ident -> $output:ty) => {
        #[pymethods]
        impl $class {
            /// The value with `change` applied to each of its entries.
            #[pyo3(signature = (change: "_types.Change"))]
            fn map(&self, change: &Bound<'_, PyAny>) -> PyResult<$output> {
                crate::algebra::mapped(change, |each| self.0.map(each))
            }
        }
    };
}
