//! Pieces of cycles, and the regions that they bound.

mod crossing;
mod disc;
mod polygon;
mod segment;
mod text;
mod turning;

pub use crossing::Curve;
pub use disc::Disc;
pub use polygon::Polygon;
pub use segment::Segment;
