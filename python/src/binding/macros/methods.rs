//! Macros that write a method which only passes its arguments on, from one line.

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
