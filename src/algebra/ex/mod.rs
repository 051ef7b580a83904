//! The methods of `Ex`: the public ones with their docs, and the questions that geometry asks.
//!
//! The rooms above may use its operators and functions as notation, and nothing else of it.

mod arithmetic;
mod decision;
mod equation;
mod forms;
mod functions;
mod hypotheses;
mod operators;
mod other_functions;
mod questions;
mod subs;
mod tree;

pub use decision::{Decision, Verdict};
pub use equation::Equation;
pub use hypotheses::Hypotheses;
pub(crate) use operators::{operator_from_checked, scalar_operators};
pub(crate) use other_functions::{OtherFunction, apply_in_ginac};
pub use subs::Substitution;
pub use tree::Tree;
