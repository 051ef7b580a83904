//! The `checked_` twins of the operators, and powers.

use crate::algebra::simplify::{divide, raise};
use crate::algebra::tree::Ex;
use crate::checked::attempt;
use crate::error::Result;

impl Ex {
    /// `self + other`.
    ///
    /// # Errors
    ///
    /// If the result is past a limit.
    pub fn checked_add(&self, other: impl Into<Self>) -> Result<Self> {
        attempt(|| self.try_add(&other.into()))
    }

    /// `self - other`.
    ///
    /// # Errors
    ///
    /// If the result is past a limit.
    pub fn checked_sub(&self, other: impl Into<Self>) -> Result<Self> {
        attempt(|| self.try_sub(&other.into()))
    }

    /// `self * other`.
    ///
    /// # Errors
    ///
    /// If the result is past a limit.
    pub fn checked_mul(&self, other: impl Into<Self>) -> Result<Self> {
        attempt(|| self.try_mul(&other.into()))
    }

    /// `self / other`, which is meant wherever `other` is not zero.
    ///
    /// # Errors
    ///
    /// If `other` is zero in any disguise, or [`is_zero`](Self::is_zero) cannot tell, or the result
    /// is past a limit.
    pub fn checked_div(&self, other: impl Into<Self>) -> Result<Self> {
        attempt(|| divide(self, &other.into()))
    }

    /// `self` to a power. A fractional power is the principal value.
    ///
    /// # Panics
    ///
    /// Where [`checked_pow`](Self::checked_pow) fails.
    #[track_caller]
    pub fn pow(&self, exponent: impl Into<Self>) -> Self {
        Self::or_fail(self.checked_pow(exponent))
    }

    /// [`pow`](Self::pow) with an error in place of the panic.
    ///
    /// # Errors
    ///
    /// For zero to a power that is not positive, if that cannot be ruled out, or for a result past
    /// a limit.
    pub fn checked_pow(&self, exponent: impl Into<Self>) -> Result<Self> {
        attempt(|| raise(self, exponent.into()))
    }
}
