//! Pictures of space, in parallel projection.
//!
//! `layout` cuts planes and lines to size and chooses the window. What it gives is written as it is
//! for Asymptote. For paper, `projection` turns it into a [`Picture`](super::Picture): `regions`
//! finds the parts of each surface that have equally many others in front, and `lines` does the
//! same for curves.

mod body;
mod branch;
mod layout;
mod lines;
mod picture;
mod projection;
mod regions;
mod surface;
mod triple;
mod viewpoint;
mod work;

pub(crate) use body::{Ball, Body, Plane};
pub(super) use layout::Layout;
pub use picture::Picture3D;
pub(super) use projection::surface_color;
pub(crate) use triple::Triple;
pub use viewpoint::Viewpoint;
