//! Numbers.

pub(crate) mod rational;
pub(crate) mod sign;
