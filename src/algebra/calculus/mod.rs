//! Derivatives and series.

mod diff;
mod laurent;
mod series;

pub use series::Series;
