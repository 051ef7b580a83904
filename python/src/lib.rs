//! The extension module `sfscc._core`, on the library's public API alone.
//!
//! `binding` has the machinery. Each other module wraps the library's types of the same name. Doc
//! comments on classes and methods are Python's docstrings, and go into the type stubs.

#[macro_use]
mod binding;

mod algebra;
mod archive;
mod construction;
mod draw;
mod figure;
mod geometry;
mod program;
mod solutions;

/// The compiled part of sfscc. Import its names from `sfscc`.
#[pyo3::pymodule]
mod _core {
    #[pymodule_export]
    use crate::algebra::{
        Clifford, CliffordMatrix, Decimal, Equation, Ex, Hypotheses, Matrix, Series, SeriesOf,
        Symbol, lsolve,
    };
    #[pymodule_export]
    use crate::archive::Archive;
    #[pymodule_export]
    use crate::construction::Construction;
    #[pymodule_export]
    use crate::draw::{Color, Picture, Picture3D};
    #[pymodule_export]
    use crate::figure::{Figure, ProofHandle, words::words};
    #[pymodule_export]
    use crate::geometry::{
        Circle3D, Cycle, Cycle2D, Disc, FloatOrbit, FloatShape, Group, Length, Lobachevsky, Metric,
        Moebius, Orbit, Point, Polygon, Segment, Signs, Sl2, Vector,
    };
    #[pymodule_export]
    use crate::program::run_program;
    #[pymodule_export]
    use crate::solutions::SolutionsHandle;

    #[pymodule_export]
    const VERSION: &str = env!("CARGO_PKG_VERSION");
}
