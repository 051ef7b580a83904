//! Metrics, points, cycles, maps, and what is made of them.

mod circle3d;
mod cycle;
mod float_orbit;
mod group;
mod length;
mod lobachevsky;
mod maps;
mod metric;
mod pieces;
mod point;
mod shape;
mod vector;

pub use circle3d::Circle3D;
pub use cycle::{Alike, AnyCycle, Cycle, Cycle2D};
pub use float_orbit::{FloatOrbit, FloatShape};
pub use group::{Group, Orbit};
pub use length::Length;
pub use lobachevsky::Lobachevsky;
pub use maps::{Moebius, Sl2};
pub use metric::{Metric, Signs};
pub use pieces::{Disc, Polygon, Segment};
pub use point::Point;
pub use shape::Shapes;
pub use vector::Vector;
