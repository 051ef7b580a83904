//! What the two kinds of interval share, so that a certificate is written once for both.

use super::bounds::Bounds;
use super::interval::Interval;
use super::rational::Rational;
use super::ring::Ring;
use super::sign::Sign;
use crate::checked::{Placeholder, or_fail};

/// A set of reals that contains a true value. `None` says that no such set was found.
pub(crate) trait Enclosing: Ring {
    /// `bits` is the precision, for a kind that has a choice.
    fn exactly(x: &Rational, bits: u32) -> Self;
    /// From `low/10^places` to `high/10^places`.
    fn between(low: i64, high: i64, places: u32, bits: u32) -> Self;
    /// The sign, if zero is excluded.
    fn certain_sign(&self) -> Option<Sign>;
    /// The binary logarithm of the size, roughly, if zero is excluded.
    fn magnitude(&self) -> Option<i64>;
    fn inverted(&self) -> Option<Self>;
    /// The square root, if the value is certain to be positive.
    fn positive_root(&self) -> Option<Self>;
    /// The cosine and the sine of `Pi` times the value.
    fn half_turns(&self, bits: u32) -> Option<[Self; 2]>;
}

impl Ring for Bounds {
    fn plus(&self, other: &Self) -> Self {
        Self::plus(*self, *other)
    }

    fn times(&self, other: &Self) -> Self {
        Self::times(*self, *other)
    }

    fn negated(&self) -> Self {
        Self::negated(*self)
    }

    fn is_literal_zero(&self) -> bool {
        false
    }
}

impl Enclosing for Bounds {
    fn exactly(x: &Rational, _: u32) -> Self {
        Self::of(x)
    }

    fn between(low: i64, high: i64, places: u32, _: u32) -> Self {
        let tenth = Self::outward(0.1, 0.1);
        (0..places).fold(Self::outward(low as f64, high as f64), |x, _| x.times(tenth))
    }

    fn certain_sign(&self) -> Option<Sign> {
        self.sign()
    }

    fn magnitude(&self) -> Option<i64> {
        self.sign().map(|_| self.0.abs().min(self.1.abs()).log2() as i64)
    }

    fn inverted(&self) -> Option<Self> {
        self.inverse()
    }

    fn positive_root(&self) -> Option<Self> {
        (self.sign()? == Sign::Positive).then(|| self.sqrt())
    }

    /// The platform promises no accuracy for these functions.
    fn half_turns(&self, _: u32) -> Option<[Self; 2]> {
        None
    }
}

impl Enclosing for Interval {
    fn exactly(x: &Rational, bits: u32) -> Self {
        Self::around(x, bits)
    }

    fn between(low: i64, high: i64, places: u32, bits: u32) -> Self {
        let unit = or_fail(Rational::from(10).pow(-i64::from(places)), Rational::placeholder);
        Self::outward(&(&unit * low), &(unit * high), bits)
    }

    fn certain_sign(&self) -> Option<Sign> {
        self.sign()
    }

    fn magnitude(&self) -> Option<i64> {
        self.log2()
    }

    fn inverted(&self) -> Option<Self> {
        self.inverse().ok()
    }

    fn positive_root(&self) -> Option<Self> {
        self.sign().and_then(|_| self.sqrt().ok())
    }

    fn half_turns(&self, bits: u32) -> Option<[Self; 2]> {
        let angle = self.times(&Self::pi(bits).ok()?);
        Some([angle.cos().ok()?, angle.sin().ok()?])
    }
}
