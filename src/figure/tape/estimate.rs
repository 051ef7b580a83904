//! Floats that know roughly how wrong they are.
//!
//! Intervals assume the worst at each step, and say nothing after a few hundred. Here each rounding
//! adds a random error of its size, and the errors are carried along to first order. So they grow
//! as real errors do, and a long chain of steps can be read.

use std::collections::HashMap;

use super::float::Float;
use super::run::{Arithmetic, Node};
use crate::algebra::{Rational, Ring, Sign};
use crate::error::Result;

/// A value is taken as not zero if it is so many times its errors. Both errors fall that far
/// short of the true one about once in 10^10 times.
const MARGIN: f64 = 65_536.0;

#[derive(Clone, Copy)]
pub(in crate::figure) struct Estimate<F = f64> {
    pub(in crate::figure) value: F,
    /// Two independent samples of the error.
    errors: [f64; 2],
}

impl<F: Float> Estimate<F> {
    fn exact(value: f64) -> Self {
        Self { value: value.into(), errors: [0.0; 2] }
    }

    /// A result that has been rounded, with the errors that it inherits.
    fn rounded(value: F, inherited: impl Fn(usize) -> f64) -> Self {
        let random = scrambled(value.to_f64().to_bits());
        let step = (value.to_f64().abs() * F::ROUNDING + f64::MIN_POSITIVE) / f64::from(i32::MAX);
        let own = [random as i32, (random >> 32) as i32];
        Self { value, errors: [0, 1].map(|i| inherited(i) + f64::from(own[i]) * step) }
    }

    /// The value of a function that is smooth only where this number is not zero.
    fn mapped(&self, value: F, slope: f64) -> Self {
        let slope = if self.sign().is_some() { slope } else { f64::NAN };
        Self::rounded(value, |i| slope * self.errors[i])
    }

    pub(super) fn to_f64(self) -> f64 {
        self.value.to_f64()
    }

    pub(in crate::figure) fn error(&self) -> f64 {
        self.errors[0].abs() + self.errors[1].abs()
    }

    /// The sign, if the value is clearly not zero.
    pub(in crate::figure) fn sign(&self) -> Option<Sign> {
        let sign = if self.to_f64() > 0.0 { Sign::Positive } else { Sign::Negative };
        (self.to_f64().abs() > MARGIN * self.error()).then_some(sign)
    }
}

/// The last step of the generator SplitMix64 (Steele, Lea and Flood, 2014).
pub(super) fn scrambled(seed: u64) -> u64 {
    let x = seed.wrapping_add(0x9e37_79b9_7f4a_7c15);
    let x = (x ^ (x >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
    let x = (x ^ (x >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
    x ^ (x >> 31)
}

impl<F: Float> Ring for Estimate<F> {
    fn plus(&self, other: &Self) -> Self {
        Self::rounded(self.value.plus(&other.value), |i| self.errors[i] + other.errors[i])
    }

    fn times(&self, other: &Self) -> Self {
        let inherited = |i: usize| {
            self.errors[i] * (other.to_f64() + other.errors[i]) + self.to_f64() * other.errors[i]
        };
        Self::rounded(self.value.times(&other.value), inherited)
    }

    fn negated(&self) -> Self {
        Self { value: self.value.negated(), errors: self.errors.map(|error| -error) }
    }

    fn is_literal_zero(&self) -> bool {
        false
    }
}

/// Floats at the drawn position, except that some free coordinates have moved.
#[derive(Clone, Default)]
pub(in crate::figure) struct FloatsOf<F> {
    /// By their keys.
    pub(in crate::figure) moved: HashMap<u32, F>,
}

pub(in crate::figure) type Floats = FloatsOf<f64>;

impl<F: Float> Arithmetic for FloatsOf<F> {
    type Value = Estimate<F>;

    fn constant(&mut self, x: &Rational) -> Self::Value {
        Estimate::rounded(F::of(x), |_| 0.0)
    }

    fn free(&mut self, start: &Self::Value, key: u32) -> Result<Self::Value> {
        Ok(self.moved.get(&key).map_or(*start, |value| Estimate::rounded(*value, |_| 0.0)))
    }

    fn inverse(&mut self, x: &Self::Value) -> Result<Option<Self::Value>> {
        Ok(Some(x.mapped(x.value.recip(), -x.to_f64().powi(-2))))
    }

    fn root(&mut self, x: &Self::Value) -> Result<Option<Self::Value>> {
        let root = x.value.sqrt();
        Ok(Some(x.mapped(root, 0.5 / root.to_f64())))
    }

    fn sign(&mut self, x: &Self::Value) -> Result<Option<Self::Value>> {
        Ok(Some(x.mapped(x.to_f64().signum().into(), 0.0)))
    }

    fn half_turns(&mut self, x: &Self::Value, _: Node) -> Result<Option<[Self::Value; 2]>> {
        let angle = x.times(&Estimate::rounded(F::PI, |_| 0.0));
        let (sine, cosine) = angle.value.sin_cos();
        let with_slope = |value, slope: f64| Estimate::rounded(value, |i| slope * angle.errors[i]);
        Ok(Some([with_slope(cosine, -sine.to_f64()), with_slope(sine, cosine.to_f64())]))
    }

    /// The largest becomes exactly 1 in size, so that an error in the common factor drops out.
    fn rescaled(&mut self, all: &[&Self::Value], _: Node) -> Result<Option<Vec<Self::Value>>> {
        let size = |i: &usize| all[*i].to_f64().abs();
        let top = (0..all.len()).max_by(|i, j| size(i).total_cmp(&size(j))).unwrap_or_default();
        let largest = all[top].to_f64();
        let inverse = all[top].value.recip().times(&largest.signum().into());
        let scale = all[top].mapped(inverse, -(largest * largest.abs()).recip());
        let mut parts: Vec<_> = all.iter().map(|x| x.times(&scale)).collect();
        if all[top].sign().is_some() {
            parts[top] = Estimate::exact(largest.signum());
        }
        Ok(Some(parts))
    }
}
