//! The methods of `Ex`: the public ones with their docs, and the questions that geometry asks.
//!
//! The rooms above may use its operators and functions as notation, and nothing else of it.

mod arithmetic;
mod equation;
mod forms;
mod functions;
mod operators;
mod questions;
mod subs;

pub use equation::Equation;
pub(crate) use operators::{operator_from_checked, scalar_operators};
pub use subs::Substitution;
