//! Metrics, vectors, maps and the cycle. This layer knows no output format.

mod cycle;
mod metric;
mod moebius;
mod signs;
mod sl2;
pub(crate) mod space;
mod vector;

pub use cycle::{
    AnyDimension, Cycle, Cycle2D, CycleKind, CycleOf, Dimension, Planar, Transformation,
};
pub use metric::Metric;
pub use moebius::{Moebius, Point};
pub use signs::Signs;
pub use sl2::Sl2;
pub use vector::Vector;
