//! Pictures. A cycle becomes clipped Bézier arcs once, and each format has one small writer.
//!
//! Geometry becomes floats only here, after its shape is classified exactly, and in *unit
//! coordinates*, in which the window is the square from -1 to 1.

mod arcs;
mod batch;
mod color;
mod curve;
mod decoration;
mod drawable;
mod fit;
mod format;
mod label;
mod picture;
mod scene;
pub(crate) mod space;
mod style;
mod window;

pub use arcs::Arc;
pub use color::Color;
pub use drawable::Drawable;
pub use label::{Anchor, Label};
pub use picture::Picture;
pub use space::{Picture3D, Viewpoint};
pub use style::Style;
