//! Polynomials, fractions that stay factored, and the tower of square roots.
//!
//! Everywhere but in the tower, an atom counts as one more variable: this room does not know that
//! `sin(x)^2 + cos(x)^2` is 1.

mod determinant;
mod divisor;
mod expand;
#[cfg(feature = "flint")]
mod flint;
mod fraction;
mod ginac;
mod line;
mod numbered;
mod packed;
mod polynomial;
mod shared;
pub(super) mod tower;

pub(super) use determinant::determinant;
pub(super) use divisor::Splitting;
pub(super) use expand::expand;
pub(super) use fraction::Fraction;
pub(super) use polynomial::Poly;
