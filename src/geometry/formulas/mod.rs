//! The closed forms of cycles, for any kind of number.
//!
//! [`CycleOf`](super::CycleOf) runs them on expressions, and a figure records them on its tape. Each
//! caller checks its own arguments and divisors, so nothing here can fail or decide.

mod lobachevsky;
mod pairs;
mod plane;

use std::ops::{Add, Div, Mul, Neg, Sub};

pub(crate) use lobachevsky::{lobachevsky_circle, lobachevsky_middle, perpendicular_bisector};
pub(crate) use pairs::{Tangent, contact, radical_axis, reflection, shadow, tangency};
pub(crate) use plane::{focal_ghost, focus_height, ghost};

/// A number that a cycle can have as a coefficient.
pub(crate) trait Coefficient:
    Clone
    + Add<Output = Self>
    + Sub<Output = Self>
    + Mul<Output = Self>
    + Mul<i64, Output = Self>
    + Div<Output = Self>
    + Neg<Output = Self>
{
    fn square(self) -> Self {
        self.clone() * self
    }

    /// A kind of number may do this in one step.
    fn three_products(terms: [[&Self; 2]; 3]) -> Self {
        let [first, second, third] = terms.map(|[x, y]| x.clone() * y.clone());
        first + second + third
    }

    /// The same value, perhaps in a shorter form.
    fn simplified(self) -> Self {
        self
    }
}

/// A cycle `(k, l, m)`.
pub(crate) trait Coefficients: Sized {
    type Number: Coefficient;

    fn k(&self) -> &Self::Number;
    fn l(&self, axis: usize) -> &Self::Number;
    fn m(&self) -> &Self::Number;
    /// `a*self + b*other`.
    fn combine(&self, a: &Self::Number, b: &Self::Number, other: &Self) -> Self;
}

/// A cycle metric `B`, for the cycles `C`.
pub(crate) trait CycleMetric<C: Coefficients> {
    fn integer(&self, value: i64) -> C::Number;

    /// `B(l, l')`.
    fn pair_of(&self, c: &C, d: &C) -> C::Number;

    /// `k`, as a factor of `m`. A metric that scales `B` scales this alike.
    fn weighted(&self, k: &C::Number) -> C::Number {
        k.clone()
    }

    /// `-B(l, l) - k*m`.
    fn det_of(&self, c: &C) -> C::Number {
        (-(self.pair_of(c, c) + self.weighted(c.k()) * c.m().clone())).simplified()
    }

    /// `2*B(l, l') + k*m' + m*k'`.
    fn product_of(&self, c: &C, d: &C) -> C::Number {
        let (two, pair) = (self.integer(2), self.pair_of(c, d));
        let [own, other] = [c, d].map(|cycle| self.weighted(cycle.k()));
        C::Number::three_products([[&pair, &two], [&own, d.m()], [c.m(), &other]]).simplified()
    }
}
