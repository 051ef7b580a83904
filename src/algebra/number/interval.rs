//! Real intervals of any precision, with ends rounded outward.

use super::dyadic::Dyadic;
use super::dyadic::Rounding::{Down, Up};
use super::rational::Rational;
use super::ring::Ring;
use super::sign::Sign;
use crate::ffi::{Handle, Numeric};

/// CLN's functions are accurate to a few units in the last place; this many are not trusted.
const GUARD_BITS: u32 = 64;
/// The most bits before the point in the argument of a sine or cosine, and of an exponential.
const LONGEST_ANGLE: i64 = 1 << 16;
const LONGEST_EXPONENT: i64 = 20;

#[derive(Clone)]
pub(crate) struct Interval {
    low: Dyadic,
    high: Dyadic,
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

impl Interval {
    pub(crate) fn around(x: &Rational, bits: u32) -> Self {
        Self::outward(x, x, bits)
    }

    pub(crate) fn outward(low: &Rational, high: &Rational, bits: u32) -> Self {
        Self { low: Dyadic::of(low, bits, Down), high: Dyadic::of(high, bits, Up), bits }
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
        let width = self.width();
        let is_narrow =
            width.sign() == Sign::Zero || width.log2() + i64::from(bits) + 2 < self.low.log2();
        (self.sign().is_some() && is_narrow).then(|| self.low.to_rational())
    }

    /// The binary logarithm of the size of its numbers, to within 1, if it excludes zero.
    pub(crate) fn log2(&self) -> Option<i64> {
        self.sign().map(|_| self.low.log2().min(self.high.log2()))
    }

    /// Whether all its numbers are below `2^exponent` in size.
    pub(crate) fn is_below(&self, exponent: i64) -> bool {
        [&self.low, &self.high].iter().all(|end| end.sign() == Sign::Zero || end.log2() < exponent)
    }

    /// One of its numbers, as a float.
    pub(crate) fn to_f64(&self) -> f64 {
        if self.sign().is_some() { self.low.to_rational().to_f64() } else { 0.0 }
    }

    fn width(&self) -> Dyadic {
        self.high.plus(&self.low.negated(), self.bits, Up)
    }

    pub(crate) fn abs(&self) -> Self {
        match (self.low.sign(), self.high.sign()) {
            (Sign::Zero | Sign::Positive, _) => self.clone(),
            (_, Sign::Zero | Sign::Negative) => self.negated(),
            _ => Self { low: Dyadic::ZERO, high: self.high.greater(&self.low.negated()), ..*self },
        }
    }

    pub(crate) fn inverse(&self) -> Outcome {
        self.sign().ok_or(Unbounded::TooWide)?;
        let [low, high] = [&self.high, &self.low].map(|end| Rational::ONE / end.to_rational());
        Ok(Self::outward(&low, &high, self.bits))
    }

    pub(crate) fn sqrt(&self) -> Outcome {
        let real = if self.low.sign() == Sign::Zero { self } else { self.positive()? };
        real.increasing(Numeric::Sqrt)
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
            None if self.high.sign() != Sign::Zero => Err(Unbounded::TooWide),
            _ => Err(Unbounded::OutOfReach),
        }
    }

    fn increasing(&self, function: Numeric) -> Outcome {
        let (low, high) = (self.at(function, &self.low)?.low, self.at(function, &self.high)?.high);
        Ok(Self { low, high, ..*self })
    }

    /// For sine and cosine, whose slope is at most 1.
    fn oscillating(&self, function: Numeric) -> Outcome {
        let spread = Self { low: self.width().negated(), high: self.width(), ..*self };
        Ok(self.at(function, &self.low)?.plus(&spread))
    }

    /// Encloses the function's value at one of the ends.
    fn at(&self, function: Numeric, end: &Dyadic) -> Outcome {
        let x = end.to_rational();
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
        let error = (value.abs() + i64::from(has_zeros)) * Dyadic::two_to(-i64::from(self.bits));
        Ok(Self::outward(&(&value - &error), &(value + error), self.bits))
    }
}

impl Ring for Interval {
    fn plus(&self, other: &Self) -> Self {
        let (low, bits) = (self.low.plus(&other.low, self.bits, Down), self.bits);
        Self { low, high: self.high.plus(&other.high, bits, Up), bits }
    }

    fn times(&self, other: &Self) -> Self {
        let (Self { low: a, high: b, bits }, Self { low: c, high: d, .. }) = (self, other);
        let down = |x: &Dyadic, y| x.times(y, *bits, Down);
        let up = |x: &Dyadic, y| x.times(y, *bits, Up);
        // The signs tell which ends give the least and the greatest product.
        let (low, high) = match (self.sign(), other.sign()) {
            (Some(Sign::Positive), Some(Sign::Positive)) => (down(a, c), up(b, d)),
            (Some(Sign::Positive), Some(_)) => (down(b, c), up(a, d)),
            (Some(Sign::Positive), None) => (down(b, c), up(b, d)),
            (Some(_), Some(Sign::Positive)) => (down(a, d), up(b, c)),
            (Some(_), Some(_)) => (down(b, d), up(a, c)),
            (Some(_), None) => (down(a, d), up(a, c)),
            (None, Some(Sign::Positive)) => (down(a, d), up(b, d)),
            (None, Some(_)) => (down(b, c), up(a, c)),
            (None, None) => (down(a, d).lesser(&down(b, c)), up(a, c).greater(&up(b, d))),
        };
        Self { low, high, bits: *bits }
    }

    fn negated(&self) -> Self {
        Self { low: self.high.negated(), high: self.low.negated(), ..*self }
    }

    fn is_literal_zero(&self) -> bool {
        self.low.sign() == Sign::Zero && self.high.sign() == Sign::Zero
    }

    fn squared(&self) -> Self {
        let abs = self.abs();
        abs.times(&abs)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn sums_and_products_hold_those_of_all_their_ends() {
        let mut rng = fastrand::Rng::with_seed(1);
        let mut interval = || {
            let scale = Dyadic::two_to(rng.i64(-90..90));
            let mut ends = [0; 2].map(|_| Rational::new(rng.i64(-99..99), rng.i64(1..99)) * &scale);
            ends.sort();
            (Interval::outward(&ends[0], &ends[1], 70), ends)
        };
        for _ in 0..3_000 {
            let ((a, a_ends), (b, b_ends)) = (interval(), interval());
            for (result, exact) in
                [(a.plus(&b), Rational::plus as fn(&_, &_) -> _), (a.times(&b), Rational::times)]
            {
                let values = Vec::from_iter(
                    a_ends.iter().flat_map(|x| b_ends.iter().map(move |y| exact(x, y))),
                );
                let (least, most) = (values.iter().min().unwrap(), values.iter().max().unwrap());
                let operands = a_ends.iter().chain(&b_ends).chain([least, most]);
                let slack = operands.map(Rational::abs).max().unwrap() * Dyadic::two_to(-65);
                let (low, high) = (result.low.to_rational(), result.high.to_rational());
                assert!(low <= *least && *most <= high);
                assert!(least - &slack <= low && high <= most + slack);
            }
        }
    }
}
