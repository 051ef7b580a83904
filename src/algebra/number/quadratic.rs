//! The quadratic formula.

use super::ring::Field;
use crate::error::Result;

/// The equation `a*x^2 - 2*b*x + c = 0`, where `a` is not zero.
pub(crate) struct Quadratic<'a, T> {
    pub(crate) a: &'a T,
    pub(crate) b: &'a T,
    pub(crate) c: &'a T,
}

impl<T: Field> Quadratic<'_, T> {
    /// `b^2 - a*c`.
    pub(crate) fn discriminant(&self) -> T {
        self.b.squared().minus(&self.a.times(self.c))
    }

    /// `(b - root)/a` and `(b + root)/a`, for a square root of the discriminant.
    pub(crate) fn solutions(&self, root: &T) -> Result<[T; 2]> {
        let inverse = self.a.inverse()?;
        Ok([self.b.minus(root), self.b.plus(root)].map(|numerator| numerator.times(&inverse)))
    }
}
