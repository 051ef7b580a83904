//! The public methods of `Ex`.

pub(crate) mod equation;
pub(crate) mod operators;
