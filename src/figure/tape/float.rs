//! The two kinds of float that an [`Estimate`](super::Estimate) can hold.

use std::f64::consts::PI;

use crate::algebra::{Rational, Ring};
use crate::checked::or_fail;

pub(in crate::figure) trait Float: Ring + Copy + Default + From<f64> {
    /// The rounding error of one operation, as a share of its result.
    const ROUNDING: f64;
    const PI: Self;

    fn of(x: &Rational) -> Self;
    fn to_f64(self) -> f64;
    fn recip(self) -> Self;
    fn sqrt(self) -> Self;
    fn sin_cos(self) -> (Self, Self);
}

impl Ring for f64 {
    fn plus(&self, other: &Self) -> Self {
        self + other
    }

    fn times(&self, other: &Self) -> Self {
        self * other
    }

    fn negated(&self) -> Self {
        -self
    }

    fn is_literal_zero(&self) -> bool {
        false
    }
}

impl Float for f64 {
    const ROUNDING: f64 = f64::EPSILON;
    const PI: Self = PI;

    fn of(x: &Rational) -> Self {
        x.to_f64()
    }

    fn to_f64(self) -> f64 {
        self
    }

    fn recip(self) -> Self {
        f64::recip(self)
    }

    fn sqrt(self) -> Self {
        f64::sqrt(self)
    }

    fn sin_cos(self) -> (Self, Self) {
        f64::sin_cos(self)
    }
}

/// About 30 digits, as the sum of a float and what it leaves out (Dekker, 1971).
#[derive(Clone, Copy, Default)]
pub(super) struct LongFloat {
    high: f64,
    low: f64,
}

impl LongFloat {
    /// The exact sum (Knuth's two-sum).
    fn sum(a: f64, b: f64) -> Self {
        let high = a + b;
        let from_b = high - a;
        Self { high, low: (a - (high - from_b)) + (b - from_b) }
    }
}

impl From<f64> for LongFloat {
    fn from(high: f64) -> Self {
        Self { high, low: 0.0 }
    }
}

impl Ring for LongFloat {
    fn plus(&self, other: &Self) -> Self {
        let (highs, lows) = (Self::sum(self.high, other.high), Self::sum(self.low, other.low));
        let most = Self::sum(highs.high, highs.low + lows.high);
        Self::sum(most.high, most.low + lows.low)
    }

    fn times(&self, other: &Self) -> Self {
        let high = self.high * other.high;
        let rounding = self.high.mul_add(other.high, -high);
        Self::sum(high, rounding + (self.high * other.low + self.low * other.high))
    }

    fn negated(&self) -> Self {
        Self { high: -self.high, low: -self.low }
    }

    fn is_literal_zero(&self) -> bool {
        false
    }
}

impl Float for LongFloat {
    const ROUNDING: f64 = 16.0 * f64::EPSILON * f64::EPSILON;
    const PI: Self = Self { high: PI, low: 1.224_646_799_147_353_2e-16 };

    fn of(x: &Rational) -> Self {
        /// An integer of about this length is exact as a float.
        const WHOLE_BITS: i64 = 50;
        if x.is_literal_zero() {
            return Self::default();
        }
        let shift = x.log2() - WHOLE_BITS;
        let scaled = x * or_fail(Rational::from(2).pow(-shift), || Rational::ZERO);
        let whole = scaled.floor();
        Self::sum(whole.to_f64(), (scaled - whole).to_f64()).times(&(shift as f64).exp2().into())
    }

    fn to_f64(self) -> f64 {
        self.high
    }

    /// One step of Newton's method doubles the digits, here and for the root.
    fn recip(self) -> Self {
        let guess = Self::from(self.high.recip());
        guess.plus(&guess.times(&Self::from(1.0).minus(&guess.times(&self))))
    }

    fn sqrt(self) -> Self {
        let guess = self.high.sqrt();
        Self::sum(guess, self.minus(&Self::from(guess).squared()).high / (2.0 * guess))
    }

    /// By their series, after whole half turns are taken off.
    fn sin_cos(self) -> (Self, Self) {
        /// The term after these is below the rounding for an angle up to `Pi/2`.
        const TERMS: u8 = 34;
        let half_turns = (self.high / PI).round();
        let angle = self.minus(&Self::PI.times(&half_turns.into()));
        let one = Self::from(1.0);
        // Horner's rule for exp(I*angle).
        let (sine, cosine) = (1..=TERMS).rev().fold((Self::default(), one), |(sine, cosine), n| {
            let share = angle.times(&Self::from(f64::from(n)).recip());
            (cosine.times(&share), one.minus(&sine.times(&share)))
        });
        if half_turns % 2.0 == 0.0 { (sine, cosine) } else { (sine.negated(), cosine.negated()) }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn assert_close(x: LongFloat, y: LongFloat) {
        let gap = x.minus(&y).high;
        assert!(
            gap.abs() <= 4.0 * LongFloat::ROUNDING * y.high.abs(),
            "{} is off by {gap}",
            x.high
        );
    }

    #[test]
    fn long_floats_keep_thirty_digits() {
        let of = |n, d| LongFloat::of(&Rational::new(n, d));
        assert_close(of(-22, 7).times(&of(7, 3)), of(-22, 3));
        assert_close(of(1, 3).plus(&of(1, 7)), of(10, 21));
        assert_close(of(1_000_003, 17).recip(), of(17, 1_000_003));
        assert_close(of(4, 49).sqrt(), of(2, 7));
        for (sixths, sine, cosine) in [(1, 1, 1), (5, 1, -1), (-5, -1, -1), (11, -1, 1)] {
            let found = LongFloat::PI.times(&of(sixths, 6)).sin_cos();
            assert_close(found.0, of(sine, 2));
            assert_close(found.1, of(3, 4).sqrt().times(&of(cosine, 1)));
        }
    }
}
