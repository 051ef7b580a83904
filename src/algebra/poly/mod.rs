//! Polynomials.

pub(crate) mod expand;
pub(crate) mod fraction;
pub(crate) mod surd;
pub(crate) mod tower;
