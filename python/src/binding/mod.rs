//! How a call gets from Python to the library and back. It knows no geometry.

#[macro_use]
mod macros;

mod arguments;
mod call;
mod enums;
mod error;
mod origin;
mod scope;
mod shared;
pub mod storage;
mod wrap;

/// What every module of classes needs.
pub mod prelude {
    pub use pyo3::inspect::PyStaticExpr;
    pub use pyo3::prelude::*;
    pub use pyo3::types::{PyDict, PyString, PyTuple, PyType};
    pub use pyo3::{IntoPyObjectExt, PyTypeInfo, type_hint_subscript};

    pub use super::arguments::{
        Answer, Hint, Iter, Many, Operand, Span, TimeLimit, Typed, exactly, items, iterate,
        one_or_many, ordered, place, wrong_type,
    };
    pub use super::call::{drop_in_background, run, run_abandonable, run_plainly, write_out};
    pub use super::enums::{Member, Verdict};
    pub use super::error::{internal, invalid, to_exception, undecided, unknown_name};
    pub use super::origin::{Origin, Reduced, constructed};
    pub use super::shared::Shared;
    pub use super::wrap::{Native, Pass, Wrap, hash_of, object_of};
}
