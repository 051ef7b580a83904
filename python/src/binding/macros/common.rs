//! Macros for the methods that many classes have alike.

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
                write_out(&self.0, |value| Ok(value.to_string()))
            }

            /// Text for `format`. With `#` it leaves out the metric and the domains. A format for
            /// floats, such as `.3f`, gives the value of a real constant.
            #[pyo3(signature = (format_spec, /))]
            fn __format__(slf: &Bound<'_, Self>, format_spec: &str) -> PyResult<String> {
                match format_spec {
                    "#" => write_out(&slf.get().0, |value| Ok(format!("{value:#}"))),
                    _ => python!(slf.py(), "_numbers", "formatted")?
                        .call1((slf, format_spec))?
                        .extract(),
                }
            }

            /// The value in LaTeX, for math mode.
            fn to_latex(&self) -> PyResult<String> {
                write_out(&self.0, |value| Ok(value.to_latex()))
            }

            /// The value as a MathML element.
            fn to_mathml(&self) -> PyResult<String> {
                write_out(&self.0, |value| Ok(value.to_mathml()))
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
