//! Cycles.

mod algebra;
mod checked;
mod error;
mod ffi;
mod geometry;
mod limits;
mod markup;

pub use algebra::{
    Clifford, CliffordMatrix, Decimal, Domain, Equation, Ex, Family, Matrix, Series, Sign,
    Solutions, Substitution, Symbol, lsolve, symbols,
};
pub use checked::checked;
pub use error::{Error, ErrorKind, Result};
pub use geometry::{
    AnyDimension, Cycle, Cycle2D, CycleOf, Dimension, Metric, Planar, Signs, Sl2, Transformation,
    Vector,
};
