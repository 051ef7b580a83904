//! Expressions, and what is made of them without geometry.

mod calculus;
mod clifford;
mod decimal;
mod entries;
mod equation;
mod ex;
mod hypotheses;
mod matrix;
mod numbers;
mod symbol;
mod tree;

pub use calculus::{Series, SeriesOf};
pub use clifford::{Clifford, CliffordMatrix};
pub use decimal::Decimal;
pub use entries::{mapped, replacements};
pub use equation::{Equation, Equations, lsolve};
pub use ex::Ex;
pub use hypotheses::Hypotheses;
pub use matrix::Matrix;
pub use symbol::{Symbol, Symbols};
