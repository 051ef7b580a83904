//! sfscc as one shared library. evcxr would otherwise link a copy of it into each cell.

pub use sfscc::*;
