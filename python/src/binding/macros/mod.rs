//! The macros with which the classes are written.

#[macro_use]
mod conversions;
#[macro_use]
mod methods;
#[macro_use]
mod common;
