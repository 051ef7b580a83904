//! Complex numbers over any kind of real one.

use super::ring::{Field, Ring};
use crate::error::Result;

#[derive(Clone)]
pub(crate) struct Complex<T> {
    pub(crate) re: T,
    pub(crate) im: T,
}

impl<T: Ring> Complex<T> {
    pub(crate) fn new(re: T, im: T) -> Self {
        Self { re, im }
    }

    pub(crate) fn conjugate(&self) -> Self {
        Self::new(self.re.clone(), self.im.negated())
    }

    /// The square of the absolute value.
    pub(crate) fn norm(&self) -> T {
        self.re.squared().plus(&self.im.squared())
    }

    pub(crate) fn scaled(&self, factor: &T) -> Self {
        Self::new(self.re.times(factor), self.im.times(factor))
    }

    /// The inverse, given that of real numbers.
    pub(crate) fn inverse_by<E>(&self, invert: impl Fn(&T) -> Result<T, E>) -> Result<Self, E> {
        if self.im.is_literal_zero() {
            return Ok(Self::new(invert(&self.re)?, self.im.clone()));
        }
        Ok(self.conjugate().scaled(&invert(&self.norm())?))
    }
}

impl<T: Ring> Ring for Complex<T> {
    fn plus(&self, other: &Self) -> Self {
        Self::new(self.re.plus(&other.re), self.im.plus(&other.im))
    }

    fn times(&self, other: &Self) -> Self {
        let (Self { re: a, im: b }, Self { re: c, im: d }) = (self, other);
        Self::new(a.times(c).minus(&b.times(d)), a.times(d).plus(&b.times(c)))
    }

    fn squared(&self) -> Self {
        let cross = self.re.times(&self.im);
        Self::new(self.re.squared().minus(&self.im.squared()), cross.plus(&cross))
    }

    fn negated(&self) -> Self {
        Self::new(self.re.negated(), self.im.negated())
    }

    fn is_literal_zero(&self) -> bool {
        self.re.is_literal_zero() && self.im.is_literal_zero()
    }
}

impl<T: Field> Field for Complex<T> {
    fn inverse(&self) -> Result<Self> {
        self.inverse_by(T::inverse)
    }
}
