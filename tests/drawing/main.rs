//! Drawing, through the public API and with no program but this library.

mod errors;
mod formats;
mod labels;
mod listing_defects;
mod loci;
mod pictures;
mod random;
mod shapes;
mod support;
