//! Derivatives, series and limits.

mod diff;
mod growth;
mod laurent;
mod limit;
mod series;

pub use limit::Approach;
pub use series::Series;
