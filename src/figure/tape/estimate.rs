//! Floats that know roughly how wrong they are.
//!
//! Intervals assume the worst at each step, and say nothing after a few hundred. Here each rounding
//! adds a random error of its size, and the errors are carried along to first order. So they grow
//! as real errors do, and a long chain of steps can be read.

use std::collections::HashMap;
use std::f64::consts::PI;

use super::run::{Arithmetic, Node};
use crate::algebra::{Rational, Ring, Sign};
use crate::error::Result;

/// A value is taken as not zero if it is so many times its errors. Both errors fall that far
/// short of the true one about once in 10^10 times.
const MARGIN: f64 = 65_536.0;

#[derive(Clone, Copy)]
pub(in crate::figure) struct Estimate {
    pub(in crate::figure) value: f64,
    /// Two independent samples of the error.
    errors: [f64; 2],
}

impl Estimate {
    fn exact(value: f64) -> Self {
        Self { value, errors: [0.0; 2] }
    }

    /// A result that has been rounded, with the errors that it inherits.
    fn rounded(value: f64, inherited: impl Fn(usize) -> f64) -> Self {
        let random = scrambled(value.to_bits());
        let step = (value.abs() * f64::EPSILON + f64::MIN_POSITIVE) / f64::from(i32::MAX);
        let own = [random as i32, (random >> 32) as i32];
        Self { value, errors: [0, 1].map(|i| inherited(i) + f64::from(own[i]) * step) }
    }

    /// The value of a function that is smooth only where this number is not zero.
    fn mapped(&self, value: f64, slope: f64) -> Self {
        let slope = if self.sign().is_some() { slope } else { f64::NAN };
        Self::rounded(value, |i| slope * self.errors[i])
    }

    pub(in crate::figure) fn error(&self) -> f64 {
        self.errors[0].abs() + self.errors[1].abs()
    }

    /// The sign, if the value is clearly not zero.
    pub(in crate::figure) fn sign(&self) -> Option<Sign> {
        let sign = if self.value > 0.0 { Sign::Positive } else { Sign::Negative };
        (self.value.abs() > MARGIN * self.error()).then_some(sign)
    }
}

/// The last step of the generator SplitMix64 (Steele, Lea and Flood, 2014).
pub(super) fn scrambled(seed: u64) -> u64 {
    let x = seed.wrapping_add(0x9e37_79b9_7f4a_7c15);
    let x = (x ^ (x >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
    let x = (x ^ (x >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
    x ^ (x >> 31)
}

impl Ring for Estimate {
    fn plus(&self, other: &Self) -> Self {
        Self::rounded(self.value + other.value, |i| self.errors[i] + other.errors[i])
    }

    fn times(&self, other: &Self) -> Self {
        let inherited = |i: usize| {
            self.errors[i] * (other.value + other.errors[i]) + self.value * other.errors[i]
        };
        Self::rounded(self.value * other.value, inherited)
    }

    fn negated(&self) -> Self {
        Self { value: -self.value, errors: self.errors.map(|error| -error) }
    }

    fn is_literal_zero(&self) -> bool {
        false
    }
}

/// Floats at the drawn position, except that some free coordinates have moved.
#[derive(Clone, Default)]
pub(in crate::figure) struct Floats {
    /// By their keys.
    pub(in crate::figure) moved: HashMap<u32, f64>,
}

impl Arithmetic for Floats {
    type Value = Estimate;

    fn constant(&mut self, x: &Rational) -> Estimate {
        Estimate::rounded(x.to_f64(), |_| 0.0)
    }

    fn free(&mut self, start: &Estimate, key: u32) -> Result<Estimate> {
        Ok(self.moved.get(&key).map_or(*start, |value| Estimate::rounded(*value, |_| 0.0)))
    }

    fn inverse(&mut self, x: &Estimate) -> Result<Option<Estimate>> {
        Ok(Some(x.mapped(x.value.recip(), -x.value.powi(-2))))
    }

    fn root(&mut self, x: &Estimate) -> Result<Option<Estimate>> {
        Ok(Some(x.mapped(x.value.sqrt(), 0.5 / x.value.sqrt())))
    }

    fn sign(&mut self, x: &Estimate) -> Result<Option<Estimate>> {
        Ok(Some(x.mapped(x.value.signum(), 0.0)))
    }

    fn half_turns(&mut self, x: &Estimate, _: Node) -> Result<Option<[Estimate; 2]>> {
        let angle = x.times(&Estimate::rounded(PI, |_| 0.0));
        let (sine, cosine) = angle.value.sin_cos();
        let with_slope = |value, slope: f64| Estimate::rounded(value, |i| slope * angle.errors[i]);
        Ok(Some([with_slope(cosine, -sine), with_slope(sine, cosine)]))
    }

    /// The largest becomes exactly 1 in size, so that an error in the common factor drops out.
    fn rescaled(&mut self, all: &[&Estimate], _: Node) -> Result<Option<Vec<Estimate>>> {
        let size = |i: &usize| all[*i].value.abs();
        let top = (0..all.len()).max_by(|i, j| size(i).total_cmp(&size(j))).unwrap_or_default();
        let largest = all[top].value;
        let scale = all[top].mapped(largest.abs().recip(), -(largest * largest.abs()).recip());
        let mut parts: Vec<_> = all.iter().map(|x| x.times(&scale)).collect();
        if all[top].sign().is_some() {
            parts[top] = Estimate::exact(largest.signum());
        }
        Ok(Some(parts))
    }
}
