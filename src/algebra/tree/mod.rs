//! Expressions as they are written: nodes, symbols, sizes, walks and the canonical order.
//!
//! This room decides nothing. Its only rules are those that hold for every value, such as
//! `sqrt(x)^2 = x`. A *leaf* is a symbol or an atom, and an *atom* is a root, a function or `Pi`.

pub(super) mod arithmetic;
mod convert;
mod ex;
mod function;
mod interpret;
mod node;
pub(super) mod obstacle;
pub(super) mod order;
mod root;
pub(crate) mod spelling;
mod symbol;
pub(super) mod walk;
mod whole;

pub use ex::Ex;
pub(super) use ex::handles;
pub(super) use function::Function;
pub(super) use interpret::Interpretation;
pub(super) use node::{Atom, Node};
pub use symbol::{Domain, Symbol, symbols};
pub(crate) use symbol::{Dot, signatures_in, symbols_in};

/// What an expression may contain, which it knows without a walk.
pub(super) use crate::ffi::Mark;
