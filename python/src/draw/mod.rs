//! Pictures.

mod color;
#[macro_use]
mod painting;
mod picture;
mod shapes;
mod space;
mod style;

pub use color::Color;
pub use picture::{Arc, Picture};
pub use space::{Picture3D, viewpoint};
