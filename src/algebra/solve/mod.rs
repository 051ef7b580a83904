//! Matrices, linear and quadratic equations, and the scalars that they are solved in.

mod assumed;
mod elimination;
mod lsolve;
mod matrix;
mod pivot;
mod quadratic;
mod scalar;
mod solutions;
mod workspace;

pub(crate) use assumed::Assumed;
pub(crate) use elimination::Echelon;
pub(crate) use lsolve::linear_row;
pub use lsolve::lsolve;
pub use matrix::Matrix;
pub(crate) use pivot::choose_pivot;
pub(crate) use quadratic::solve_quadratic;
pub(crate) use scalar::Scalar;
pub use solutions::{Family, Solutions};
pub(crate) use workspace::{Workspace, shorter_multiple};
