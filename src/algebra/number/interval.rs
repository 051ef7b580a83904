//! Real intervals of any precision, with rational ends rounded outward.

use super::rational::Rational;
use super::ring::Ring;
use super::sign::Sign;
use crate::checked::{Placeholder, or_fail};
use crate::ffi::{Handle, Numeric};

/// CLN's functions are accurate to a few units in the last place; this many are not trusted.
const GUARD_BITS: u32 = 64;
/// The most bits before the point in the argument of a sine or cosine, and of an exponential.
const LONGEST_ANGLE: i64 = 1 << 16;
const LONGEST_EXPONENT: i64 = 20;

#[derive(Clone)]
pub(crate) struct Interval {
    low: Rational,
    high: Rational,
    /// The precision to which results are rounded.
    bits: u32,
}

/// Why no interval was found.
pub(crate) enum Unbounded {
    /// More precision may help.
    TooWide,
    /// The value is not real, not constant, or astronomically large.
    OutOfReach,
}

type Outcome = Result<Interval, Unbounded>;

fn two_to(exponent: i64) -> Rational {
    or_fail(Rational::from(2).pow(exponent), Rational::placeholder)
}

impl Interval {
    pub(crate) fn around(x: &Rational, bits: u32) -> Self {
        Self::outward(x, x, bits)
    }

    fn outward(low: &Rational, high: &Rational, bits: u32) -> Self {
        let down = |x: &Rational| {
            if x.is_literal_zero() {
                return Rational::ZERO;
            }
            let scale = two_to(i64::from(bits) - x.log2());
            (x * &scale).floor() / scale
        };
        Self { low: down(low), high: -down(&-high), bits }
    }

    pub(crate) fn pi(bits: u32) -> Outcome {
        let number = |n: i64| Self::around(&n.into(), bits);
        Ok(number(1).atan()?.times(&number(4)))
    }

    /// The sign, if the interval excludes zero.
    pub(crate) fn sign(&self) -> Option<Sign> {
        Some(self.low.sign()).filter(|sign| *sign != Sign::Zero && *sign == self.high.sign())
    }

    /// A number that agrees with the whole interval to so many bits, if there is one.
    pub(crate) fn value(&self, bits: u32) -> Option<Rational> {
        let width = &self.high - &self.low;
        let is_narrow =
            width.is_literal_zero() || width.log2() + i64::from(bits) + 2 < self.low.log2();
        (self.sign().is_some() && is_narrow).then(|| self.low.clone())
    }

    pub(crate) fn abs(&self) -> Self {
        let (a, b) = (self.low.abs(), self.high.abs());
        let (low, high) = if a < b { (a, b) } else { (b, a) };
        Self { low: if self.sign().is_some() { low } else { Rational::ZERO }, high, ..*self }
    }

    pub(crate) fn inverse(&self) -> Outcome {
        self.sign().ok_or(Unbounded::TooWide)?;
        Ok(Self::outward(&(Rational::ONE / &self.high), &(Rational::ONE / &self.low), self.bits))
    }

    pub(crate) fn sqrt(&self) -> Outcome {
        if self.low.is_literal_zero() { self } else { self.positive()? }.increasing(Numeric::Sqrt)
    }

    pub(crate) fn log(&self) -> Outcome {
        self.positive()?.increasing(Numeric::Log)
    }

    pub(crate) fn exp(&self) -> Outcome {
        self.increasing(Numeric::Exp)
    }

    pub(crate) fn atan(&self) -> Outcome {
        self.increasing(Numeric::Atan)
    }

    pub(crate) fn sin(&self) -> Outcome {
        self.oscillating(Numeric::Sin)
    }

    pub(crate) fn cos(&self) -> Outcome {
        self.oscillating(Numeric::Cos)
    }

    /// Fails unless the interval lies above zero.
    fn positive(&self) -> Result<&Self, Unbounded> {
        match self.sign() {
            Some(Sign::Positive) => Ok(self),
            None if !self.high.is_literal_zero() => Err(Unbounded::TooWide),
            _ => Err(Unbounded::OutOfReach),
        }
    }

    fn increasing(&self, function: Numeric) -> Outcome {
        let (low, high) = (self.at(function, &self.low)?.low, self.at(function, &self.high)?.high);
        Ok(Self { low, high, ..*self })
    }

    /// For sine and cosine, whose slope is at most 1.
    fn oscillating(&self, function: Numeric) -> Outcome {
        let (value, width) = (self.at(function, &self.low)?, &self.high - &self.low);
        Ok(Self::outward(&(value.low - &width), &(value.high + width), self.bits))
    }

    /// Encloses the function's value at one of the ends.
    fn at(&self, function: Numeric, x: &Rational) -> Outcome {
        let is_periodic = function == Numeric::Sin || function == Numeric::Cos;
        // Reducing a large angle, or raising to a large power, costs its leading bits.
        let lost = if is_periodic || function == Numeric::Exp { x.log2().max(0) } else { 0 };
        if lost > if is_periodic { LONGEST_ANGLE } else { LONGEST_EXPONENT } {
            return Err(Unbounded::OutOfReach);
        }
        let value = x.handle().evaluate(function, self.bits + GUARD_BITS + lost as u32);
        let value = value.and_then(Handle::within_limits).map_err(|_| Unbounded::OutOfReach)?;
        let value = Rational::from_handle(value);
        // Near a zero of these functions the error is absolute.
        let has_zeros = is_periodic || function == Numeric::Log;
        let error = (value.abs() + i64::from(has_zeros)) / two_to(self.bits.into());
        Ok(Self::outward(&(&value - &error), &(value + error), self.bits))
    }
}

impl Ring for Interval {
    fn plus(&self, other: &Self) -> Self {
        Self::outward(&(&self.low + &other.low), &(&self.high + &other.high), self.bits)
    }

    fn times(&self, other: &Self) -> Self {
        let [a, b] = [&self.low, &self.high].map(|x| x * &other.low);
        let [c, d] = [&self.low, &self.high].map(|x| x * &other.high);
        Self::outward((&a).min(&b).min(&c).min(&d), (&a).max(&b).max(&c).max(&d), self.bits)
    }

    fn negated(&self) -> Self {
        Self { low: -&self.high, high: -&self.low, ..*self }
    }

    fn is_literal_zero(&self) -> bool {
        self.low.is_literal_zero() && self.high.is_literal_zero()
    }

    fn squared(&self) -> Self {
        let abs = self.abs();
        abs.times(&abs)
    }
}
