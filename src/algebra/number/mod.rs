//! Numbers, and the arithmetic that several kinds of number share. This room knows no expression.

mod bounds;
mod complex;
mod cyclotomic;
mod decimal;
pub(super) mod dense;
mod dyadic;
mod enclosing;
mod integer;
mod interval;
mod quadratic;
mod rational;
pub(super) mod residue;
mod ring;
mod sign;
mod signs;
pub(super) mod small;
mod sturm;

pub(crate) use bounds::Bounds;
pub(crate) use complex::Complex;
pub(super) use cyclotomic::{CosineField, Cyclotomic, ShortForm};
pub(crate) use enclosing::Enclosing;
pub(crate) use interval::Interval;
pub(super) use interval::Unbounded;
pub(crate) use quadratic::Quadratic;
pub(crate) use rational::Rational;
pub(super) use ring::ring_operators;
pub(crate) use ring::{Field, Ring};
pub use sign::Sign;
pub(super) use signs::Signs;
pub(super) use sturm::between_roots;
