//! Matrices and equations.

pub(crate) mod denest;
pub(crate) mod elimination;
pub(crate) mod lsolve;
pub(crate) mod matrix;
pub(crate) mod quadratic;
pub(crate) mod solutions;
