//! Metrics, vectors, maps and the cycle. This layer knows no output format.

mod calculus;
mod cycle;
mod direction;
pub(crate) mod formulas;
pub(crate) mod group;
mod length;
mod lobachevsky;
mod metric;
mod moebius;
mod pieces;
mod signs;
mod sl2;
mod space;
mod vector;

pub use calculus::SeriesOf;
pub use cycle::{
    AnyDimension, Cycle, Cycle2D, CycleKind, CycleOf, Dimension, Planar, Transformation,
};
pub use group::{FloatOrbit, FloatShape, Group, Mappable, Orbit};
pub use length::Length;
pub use lobachevsky::Lobachevsky;
pub use metric::Metric;
pub use moebius::{Moebius, MoebiusKind, Point};
pub use pieces::{Curve, Disc, Polygon, Segment};
pub use signs::Signs;
pub use sl2::Sl2;
pub use space::Circle3D;
pub use vector::Vector;
