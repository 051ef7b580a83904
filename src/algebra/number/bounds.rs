//! Intervals of `f64`: the quick filter in front of exact arithmetic.

use std::f64::consts::PI;

use super::rational::Rational;
use super::sign::Sign;

/// The relative width below which bounds give an approximate value.
const NARROW: f64 = 1e-13;
/// For an acute angle, the next term of the cosine's series is below 1e-19.
const COSINE_TERMS: i64 = 12;

/// Contains the true value. Overflow makes it the whole line.
#[derive(Clone, Copy)]
pub(crate) struct Bounds(pub(super) f64, pub(super) f64);

impl Bounds {
    pub(crate) const ALL: Self = Self(f64::NEG_INFINITY, f64::INFINITY);

    /// Each end was rounded once, so one step outward covers the error.
    pub(super) fn outward(low: f64, high: f64) -> Self {
        if low.is_finite() && high.is_finite() {
            Self(low.next_down(), high.next_up())
        } else {
            Self::ALL
        }
    }

    pub(crate) fn pi() -> Self {
        Self::outward(PI, PI)
    }

    pub(crate) fn of(x: &Rational) -> Self {
        let value = x.to_f64();
        let error = value.abs() * 2.0 * f64::EPSILON + 2.0 * f64::MIN_POSITIVE;
        Self::outward(value - error, value + error)
    }

    /// `cos(half_turns*Pi)`. The platform promises no accuracy, so this sums the Taylor series.
    pub(crate) fn cosine(half_turns: &Rational) -> Self {
        let nearest = (half_turns + Rational::new(1, 2)).floor();
        let angle = Self::of(&(half_turns - &nearest)).times(Self::pi());
        let square = angle.times(angle);
        // Each tail of the series, over its first term, lies between 0 and 1.
        let cosine = (1..=COSINE_TERMS).rev().fold(Self(0.0, 1.0), |tail, k| {
            let ratio = Self::of(&Rational::new(-1, 2 * k * (2 * k - 1)));
            Self(1.0, 1.0).plus(tail.times(square).times(ratio))
        });
        if nearest.modulo(2) == 0 { cosine } else { cosine.negated() }
    }

    pub(crate) fn plus(self, other: Self) -> Self {
        Self::outward(self.0 + other.0, self.1 + other.1)
    }

    pub(crate) fn negated(self) -> Self {
        Self(-self.1, -self.0)
    }

    pub(crate) fn times(self, other: Self) -> Self {
        let ends = [self.0 * other.0, self.0 * other.1, self.1 * other.0, self.1 * other.1];
        if !ends.iter().all(|end| end.is_finite()) {
            return Self::ALL;
        }
        Self::outward(
            ends.into_iter().fold(f64::MAX, f64::min),
            ends.into_iter().fold(f64::MIN, f64::max),
        )
    }

    /// `None` unless the bounds exclude zero.
    pub(crate) fn inverse(self) -> Option<Self> {
        self.sign().map(|_| Self::outward(1.0 / self.1, 1.0 / self.0))
    }

    /// For a value that is known not to be negative.
    pub(crate) fn sqrt(self) -> Self {
        Self::outward(self.0.max(0.0).sqrt(), self.1.sqrt())
    }

    /// The sign, if the bounds exclude zero.
    pub(crate) fn sign(self) -> Option<Sign> {
        (self.0 > 0.0).then_some(Sign::Positive).or((self.1 < 0.0).then_some(Sign::Negative))
    }

    /// The value to about 13 digits, if the bounds are that narrow.
    pub(crate) fn value(self) -> Option<f64> {
        let Self(low, high) = self;
        let is_narrow = low.is_finite() && high - low <= NARROW * low.abs().min(high.abs());
        is_narrow.then(|| low.midpoint(high))
    }
}
