//! Between expressions and Rust's numbers.

use super::ex::Ex;
use crate::algebra::number::Rational;
use crate::checked::{checked, or_fail};
use crate::error::{Error, Result};
use crate::ffi::Handle;

impl Ex {
    /// The fraction `numerator/denominator`.
    ///
    /// # Panics
    ///
    /// If the denominator is 0. [`checked_div`](Self::checked_div) is the twin.
    #[track_caller]
    pub fn ratio(numerator: i64, denominator: i64) -> Self {
        Self::from(numerator) / denominator
    }

    /// The shortest decimal that reads back as `x`, exactly: `0.1` is 1/10.
    ///
    /// # Errors
    ///
    /// If `x` is NaN or infinite, where `Ex::from` panics.
    pub fn checked_from_f64(x: f64) -> Result<Self> {
        if x.fract() == 0.0 && x.abs() < 1e15 {
            return Ok(Self::from(x as i64));
        }
        Self::from_scientific(&format!("{x:e}"))
    }

    /// Reads what `{:e}` prints for a float.
    fn from_scientific(text: &str) -> Result<Self> {
        let not_finite = || Error::invalid(format!("{text} is not a finite number"));
        let (mantissa, exponent) = text.split_once('e').ok_or_else(not_finite)?;
        Rational::from_decimal(mantissa, exponent.parse().map_err(|_| not_finite())?)
            .map(Self::from)
    }

    /// Whether the expression is written as one rational number.
    #[must_use]
    pub fn is_rational(&self) -> bool {
        self.size().marks == 0 || !or_fail(self.0.has_leaf(u32::MAX), || false)
    }

    /// The value, if the expression is written as an integer that fits.
    #[must_use]
    pub fn to_i64(&self) -> Option<i64> {
        match self.as_small() {
            Some((n, denominator)) => (denominator == 1).then_some(n),
            None => checked(|| self.as_rational()?.to_i64()).ok()?,
        }
    }

    /// The value, if the expression is written as one rational number.
    #[inline]
    pub(crate) fn as_rational(&self) -> Option<Rational> {
        if self.as_small().is_some() {
            return Some(Rational::from_handle(self.0.clone()));
        }
        self.is_rational().then(|| Rational::from_handle(self.measured().0))
    }

    /// The numerator and the denominator of a short rational.
    #[inline]
    pub(crate) fn as_small(&self) -> Option<(i64, i64)> {
        self.0.as_small()
    }
}

impl From<Rational> for Ex {
    #[inline]
    fn from(x: Rational) -> Self {
        Self(x.into_handle())
    }
}

impl From<&Rational> for Ex {
    #[inline]
    fn from(x: &Rational) -> Self {
        x.clone().into()
    }
}

impl From<&Ex> for Ex {
    fn from(x: &Ex) -> Self {
        x.clone()
    }
}

macro_rules! from_integers {
    ($($integer:ty),*) => {$(
        impl From<$integer> for Ex {
            #[inline]
            fn from(n: $integer) -> Self {
                match i128::try_from(n).ok().and_then(|n| Handle::small(n, 1)) {
                    Some(small) => Self(small),
                    None => Self::or_fail(Rational::from_digits(&n.to_string()).map(Self::from)),
                }
            }
        }
    )*};
}

from_integers!(i8, i16, i32, i64, i128, isize, u8, u16, u32, u64, u128, usize);

/// The shortest decimal that reads back as the float, exactly. Panics on NaN and infinity.
impl From<f64> for Ex {
    #[track_caller]
    fn from(x: f64) -> Self {
        Self::or_fail(Self::checked_from_f64(x))
    }
}

/// The shortest decimal that reads back as the float, exactly. Panics on NaN and infinity.
impl From<f32> for Ex {
    #[track_caller]
    fn from(x: f32) -> Self {
        Self::or_fail(Self::from_scientific(&format!("{x:e}")))
    }
}
