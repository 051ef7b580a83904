//! Binary floats of any length, rounded in a chosen direction: the ends of an interval.

use super::rational::Rational;
use super::ring::Ring;
use super::sign::Sign;
use crate::checked::{Placeholder, or_fail};
use crate::ffi::Binary;
use crate::limits;

/// A sum is formed with so many bits more than its result keeps.
const SPARE_BITS: i64 = 4;

#[derive(Clone, Copy)]
pub(super) enum Rounding {
    Down,
    Up,
}

/// `mantissa*2^exponent`, for an integer mantissa. Its arithmetic needs no gcd.
#[derive(Clone)]
pub(super) struct Dyadic {
    mantissa: Rational,
    exponent: i64,
    /// That of the mantissa. Asking a long one takes the lock.
    sign: Sign,
}

impl Dyadic {
    pub(super) const ZERO: Self = Self { mantissa: Rational::ZERO, exponent: 0, sign: Sign::Zero };

    pub(super) fn two_to(exponent: i64) -> Rational {
        or_fail(Rational::from(2).pow(exponent), Rational::placeholder)
    }

    pub(super) fn of(x: &Rational, bits: u32, rounding: Rounding) -> Self {
        if let Some((n, d)) = x.as_small().filter(|(_, d)| d.count_ones() == 1) {
            return Self { mantissa: n.into(), exponent: -i64::from(d.ilog2()), sign: x.sign() };
        }
        let exponent = x.log2() - i64::from(bits);
        let scaled = x * Self::two_to(-exponent);
        let mantissa = match rounding {
            Rounding::Down => scaled.floor(),
            Rounding::Up => -(-scaled).floor(),
        };
        Self { sign: mantissa.sign(), mantissa, exponent }
    }

    pub(super) fn to_rational(&self) -> Rational {
        &self.mantissa * Self::two_to(self.exponent)
    }

    pub(super) fn sign(&self) -> Sign {
        self.sign
    }

    /// The binary logarithm of the absolute value, rounded down.
    pub(super) fn log2(&self) -> i64 {
        self.exponent + i64::from(self.mantissa.bits()) - 1
    }

    pub(super) fn negated(&self) -> Self {
        Self { mantissa: self.mantissa.negated(), exponent: self.exponent, sign: -self.sign }
    }

    pub(super) fn plus(&self, other: &Self, bits: u32, rounding: Rounding) -> Self {
        if self.sign == Sign::Zero || other.sign == Sign::Zero {
            return if self.sign == Sign::Zero { other.clone() } else { self.clone() };
        }
        // What lies far below the greater term cannot show, so it is rounded first.
        let lowest = self.log2().max(other.log2()) - i64::from(bits) - SPARE_BITS;
        let exponent = self.exponent.min(other.exponent).max(lowest);
        let mantissa = self.in_units(exponent, rounding) + other.in_units(exponent, rounding);
        let sign = mantissa.sign();
        Self { mantissa, exponent, sign }.rounded(bits, rounding)
    }

    pub(super) fn times(&self, other: &Self, bits: u32, rounding: Rounding) -> Self {
        let (exponent, sign) = (self.exponent + other.exponent, self.sign * other.sign);
        let within = limits::BITS.check(exponent.unsigned_abs(), "an interval");
        if sign == Sign::Zero || !or_fail(within.map(|()| true), || false) {
            return Self::ZERO;
        }
        Self { mantissa: &self.mantissa * &other.mantissa, exponent, sign }.rounded(bits, rounding)
    }

    pub(super) fn lesser(&self, other: &Self) -> Self {
        if self.is_below(other) { self.clone() } else { other.clone() }
    }

    pub(super) fn greater(&self, other: &Self) -> Self {
        if self.is_below(other) { other.clone() } else { self.clone() }
    }

    fn is_below(&self, other: &Self) -> bool {
        if self.sign != other.sign || self.sign == Sign::Zero {
            return self.sign < other.sign;
        }
        if self.log2() != other.log2() {
            return (self.log2() < other.log2()) == (self.sign == Sign::Positive);
        }
        let exponent = self.exponent.min(other.exponent);
        self.in_units(exponent, Rounding::Down) < other.in_units(exponent, Rounding::Down)
    }

    fn rounded(self, bits: u32, rounding: Rounding) -> Self {
        // One bit more is kept than was asked for, as in `of`.
        let exponent = self.log2() - i64::from(bits);
        if exponent <= self.exponent {
            return self;
        }
        Self { mantissa: self.in_units(exponent, rounding), exponent, sign: self.sign }
    }

    /// The number as a whole multiple of `2^exponent`.
    fn in_units(&self, exponent: i64, rounding: Rounding) -> Rational {
        match (self.exponent - exponent, rounding) {
            (0, _) => self.mantissa.clone(),
            (places, Rounding::Down) => self.mantissa.binary(Binary::ShiftDown, &places.into()),
            (places, Rounding::Up) => self.mantissa.binary(Binary::ShiftUp, &places.into()),
        }
    }
}
