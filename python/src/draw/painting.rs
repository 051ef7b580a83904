//! What `Picture` and `Picture3D` share: a picture with the calls that painted it.

use std::sync::Arc;

use super::style::Keywords;
use crate::binding::prelude::*;

/// A picture has no stored form, so its pickle is how it began and the calls that followed.
pub struct Painting<P> {
    blank: Origin,
    state: Shared<Painted<P>>,
}

#[derive(Clone)]
pub struct Painted<P> {
    pub picture: P,
    calls: Vec<Arc<Py<PyAny>>>,
}

/// A call of a method: its name, its arguments and its keywords.
pub fn call<'py>(
    py: Python<'py>,
    method: &str,
    arguments: impl IntoPyObject<'py>,
    keywords: Keywords<'_, 'py>,
) -> PyResult<Py<PyAny>> {
    (method, arguments, keywords).into_py_any(py)
}

impl<P: Clone + Send + Sync> Painting<P> {
    pub fn new(picture: P, blank: Origin) -> Self {
        Self { blank, state: Shared::new(Painted { picture, calls: Vec::new() }) }
    }

    pub fn copy(&self) -> PyResult<Self> {
        Ok(Self { blank: self.blank.clone(), state: self.state.copy()? })
    }

    pub fn now(&self) -> PyResult<Arc<Painted<P>>> {
        self.state.now()
    }

    #[track_caller]
    pub fn paint(
        &self,
        call: Py<PyAny>,
        edit: impl Fn(&mut P) -> sfscc::Result<&mut P> + Sync,
    ) -> PyResult<()> {
        let call = Arc::new(call);
        self.state.change(|state| {
            edit(&mut state.picture)?;
            state.calls.push(call.clone());
            Ok(())
        })
    }

    pub fn reduced(&self, py: Python<'_>) -> PyResult<Reduced> {
        let calls: Vec<_> = self.now()?.calls.iter().map(|call| call.clone_ref(py)).collect();
        let repaint = python!(py, "_calls", "repaint")?.clone().unbind();
        Ok((repaint, (self.blank.call(py), calls).into_py_any(py)?))
    }
}

/// Methods that draw something in a style, and return the picture.
macro_rules! styled {
    ($class:ident: $($(#[$doc:meta])* $name:ident($($argument:ident: $type:ty),*);)*) => {
        #[pymethods]
        impl $class {$(
            $(#[$doc])*
            #[pyo3(signature = ($($argument,)* **style: "_types.Unpack[_types.StyleKeywords]"))]
            fn $name<'py>(
                slf: Bound<'py, Self>,
                $($argument: $type,)*
                style: Option<&Bound<'py, PyDict>>,
            ) -> PyResult<Bound<'py, Self>> {
                let pen = super::style::style(style)?;
                let call = call(slf.py(), stringify!($name), ($($argument.clone(),)*), style)?;
                slf.get().0.paint(call, |picture| picture.$name($($argument.pass(),)* &pen))?;
                Ok(slf)
            }
        )*}
    };
}

/// Methods that change a picture without a style, and return it.
macro_rules! unstyled {
    ($class:ident: $(
        $(#[$doc:meta])* $name:ident($($argument:ident: $type:ty),*) = |$picture:ident| $edit:expr;
    )*) => {
        #[pymethods]
        impl $class {$(
            $(#[$doc])*
            fn $name(slf: Bound<'_, Self>, $($argument: $type),*) -> PyResult<Bound<'_, Self>> {
                let call = call(slf.py(), stringify!($name), ($($argument.clone(),)*), None)?;
                slf.get().0.paint(call, |$picture| $edit)?;
                Ok(slf)
            }
        )*}
    };
}

/// Methods that give the picture as text.
macro_rules! formats {
    ($class:ident: $($(#[$doc:meta])* $name:ident;)*) => {
        #[pymethods]
        impl $class {$(
            $(#[$doc])*
            fn $name(&self) -> PyResult<String> {
                let now = self.0.now()?;
                run_abandonable(move || now.picture.$name().wrap())
            }
        )*}
    };
}

/// All that both classes of pictures have.
macro_rules! picture {
    ($class:ident) => {
        styled! { $class:
            /// Draws a dot.
            dot(point: Vector);
            /// Draws a straight segment.
            segment(start: Vector, end: Vector);
            /// Draws a segment with an arrowhead at its end.
            arrow(start: Vector, end: Vector);
        }

        unstyled! { $class:
            /// Sets the longer side, in points. Lines and text keep their sizes.
            size(points: f64) = |picture| picture.size(points);
            /// Draws the coordinate axes.
            axes() = |picture| Ok(picture.axes());
        }

        formats! { $class:
            /// The picture as one `<svg>` element, which is a complete file.
            to_svg;
            /// The picture as a complete Asymptote program.
            to_asymptote;
        }

        #[pymethods]
        impl $class {
            /// Writes text beside a point. It stays text in every format.
            ///
            /// The keywords are `anchor`, such as `"north_east"`, `color` and `size`. With `tex`,
            /// the TeX formats show that formula in its place.
            #[pyo3(signature = (text, point, **style: "_types.Unpack[_types.LabelKeywords]"))]
            fn label<'py>(
                slf: Bound<'py, Self>,
                text: &str,
                point: Vector,
                style: Option<&Bound<'py, PyDict>>,
            ) -> PyResult<Bound<'py, Self>> {
                let label = super::style::label(text, style)?;
                let call = call(slf.py(), "label", (text, point.clone()), style)?;
                slf.get().0.paint(call, |picture| picture.label(&label, &point.0))?;
                Ok(slf)
            }

            /// Adds a centred line of text below the picture. The keywords are those of `label`.
            #[pyo3(signature = (text, **style: "_types.Unpack[_types.LabelKeywords]"))]
            fn caption<'py>(
                slf: Bound<'py, Self>,
                text: &str,
                style: Option<&Bound<'py, PyDict>>,
            ) -> PyResult<Bound<'py, Self>> {
                let label = super::style::label(text, style)?;
                let call = call(slf.py(), "caption", (text,), style)?;
                slf.get().0.paint(call, |picture| picture.caption(&label))?;
                Ok(slf)
            }

            /// Adds a line to the legend: a stroke in this style, and the text.
            #[pyo3(signature = (text, tex = None, **style: "_types.Unpack[_types.StyleKeywords]"))]
            fn legend<'py>(
                slf: Bound<'py, Self>,
                text: &str,
                tex: Option<String>,
                style: Option<&Bound<'py, PyDict>>,
            ) -> PyResult<Bound<'py, Self>> {
                let call = call(slf.py(), "legend", (text, &tex), style)?;
                let label = super::style::plain_or_tex(text, tex);
                let pen = super::style::style(style)?;
                slf.get().0.paint(call, |picture| picture.legend(&label, &pen))?;
                Ok(slf)
            }

            /// Writes a file in the format of its extension: `svg`, `png`, `asy`, `mp`, or `tex` for
            /// TikZ. If that fails, a file that was already there is left whole.
            fn save(&self, path: std::path::PathBuf) -> PyResult<()> {
                let now = self.0.now()?;
                run_abandonable(move || now.picture.save(path))
            }

            fn _repr_svg_(&self) -> PyResult<String> {
                self.to_svg()
            }

            fn __repr__(&self) -> &'static str {
                concat!("<", stringify!($class), ">")
            }

            fn __eq__(&self, other: &Self) -> PyResult<bool> {
                let (this, other) = (self.0.now()?, other.0.now()?);
                run_plainly(|| this.picture == other.picture)
            }

            fn __reduce__(&self, py: Python<'_>) -> PyResult<Reduced> {
                self.0.reduced(py)
            }
        }
    };
}
