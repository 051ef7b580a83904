//! Derivatives and series.

pub(crate) mod diff;
pub(crate) mod laurent;
pub(crate) mod series;
