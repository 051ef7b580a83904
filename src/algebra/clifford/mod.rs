//! Clifford algebras of symmetric forms, on GiNaC's `clifford_unit`.

mod algebra;
mod element;
mod exp;
mod matrix;

pub(crate) use algebra::Algebra;
pub use element::Clifford;
pub use matrix::CliffordMatrix;
