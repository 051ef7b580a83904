//! Cycles from conditions.
//!
//! The unknown cycle is the vector `(k, l, m, w)`, up to a factor. With the extra unknown `w`
//! each condition is linear, or a choice between two linear ones, and what is left is the
//! quadratic equation that ties `w` to the determinant. No coordinate is ever set to 1, so lines
//! and degenerate positions need no case of their own.

mod answer;
mod builder;
mod by_example;
mod choice;
mod condition;
mod focus;
pub(crate) mod forms;
mod linear;
mod plan;
mod power;
mod quadric;
mod search;
mod setting;
mod wedge;

pub use builder::Construction;
