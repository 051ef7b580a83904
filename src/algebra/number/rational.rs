//! Rational numbers of any length.

use std::cmp::Ordering;

use super::ring::{Field, Ring, ring_operators};
use super::sign::Sign;
use super::small;
use crate::checked::{Placeholder, or_fail};
use crate::error::{Error, Result};
use crate::ffi::{Binary, Handle, Unary};
use crate::limits;

/// Short ones are held inline, and long ones by GiNaC.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(crate) struct Rational(Handle);

impl Rational {
    pub(crate) const ZERO: Self = Self(Handle::from_i32(0));
    pub(crate) const ONE: Self = Self(Handle::from_i32(1));

    pub(crate) fn new(numerator: i64, denominator: i64) -> Self {
        Self::from(numerator) / denominator
    }

    /// The fraction, if both of its parts are short. The denominator is not 0.
    pub(crate) fn from_wide(numerator: i128, denominator: i128) -> Option<Self> {
        if numerator == 0 {
            return Some(Self::ZERO);
        }
        let (n, d) = (i64::try_from(numerator).ok()?, i64::try_from(denominator).ok()?);
        let common = small::gcd(n, d).checked_mul(d.signum())?;
        Handle::small(n.checked_div(common)?.into(), d.checked_div(common)?.into()).map(Self)
    }

    /// The handle holds a number, with its true size.
    #[inline]
    pub(crate) fn from_handle(handle: Handle) -> Self {
        Self(handle)
    }

    #[inline]
    pub(crate) fn into_handle(self) -> Handle {
        self.0
    }

    pub(super) fn handle(&self) -> &Handle {
        &self.0
    }

    /// `digits` is ASCII digits, perhaps after a minus.
    pub(crate) fn from_digits(digits: &str) -> Result<Self> {
        // A digit is more than three bits.
        limits::BITS.check(digits.len() * 3, "a number")?;
        match digits.parse().ok().and_then(|n| Handle::small(n, 1)) {
            Some(small) => Ok(Self(small)),
            None => Handle::integer(digits)?.within_limits().map(Self),
        }
    }

    /// The numerator and the denominator, if they are held inline.
    #[inline]
    pub(crate) fn as_small(&self) -> Option<small::Small> {
        self.0.as_small()
    }

    #[inline]
    pub(crate) fn is_one(&self) -> bool {
        self.as_small() == Some((1, 1))
    }

    /// The value, if it is an integer that fits.
    pub(crate) fn to_i64(&self) -> Option<i64> {
        match self.as_small() {
            Some((n, denominator)) => (denominator == 1).then_some(n),
            None if self.bits() < i64::BITS => self.digits().parse().ok(),
            None => None,
        }
    }

    /// The float within a few units in the last place; infinite or zero outside their range.
    pub(crate) fn to_f64(&self) -> f64 {
        match self.as_small() {
            Some((n, d)) => n as f64 / d as f64,
            None => or_fail(self.0.to_double(), || f64::NAN),
        }
    }

    /// The number as `-3/4`.
    pub(crate) fn digits(&self) -> String {
        match self.as_small() {
            Some((n, 1)) => n.to_string(),
            Some((n, d)) => format!("{n}/{d}"),
            None => or_fail(self.0.decimal(), || "?".into()),
        }
    }

    /// The numerator and the positive denominator.
    pub(crate) fn parts(&self) -> (Self, Self) {
        match self.as_small() {
            Some((n, d)) => (n.into(), d.into()),
            None => (self.unary(Unary::Numerator), self.unary(Unary::Denominator)),
        }
    }

    pub(crate) fn sign(&self) -> Sign {
        self.cmp(&Self::ZERO).into()
    }

    pub(crate) fn abs(&self) -> Self {
        if self.sign() == Sign::Negative { -self } else { self.clone() }
    }

    pub(crate) fn floor(&self) -> Self {
        match self.as_small() {
            Some((n, d)) => n.div_euclid(d).into(),
            None => self.unary(Unary::Floor),
        }
    }

    /// The length of the longer of the numerator and the denominator.
    pub(crate) fn bits(&self) -> u32 {
        self.0.size().bits
    }

    /// The binary logarithm of the absolute value, to within 1.
    pub(crate) fn log2(&self) -> i64 {
        let (numer, denom) = self.parts();
        i64::from(numer.bits()) - i64::from(denom.bits())
    }

    pub(crate) fn pow(&self, n: i64) -> Result<Self> {
        match (self.as_small(), n) {
            (Some((0, _)), ..0) => return Err(Error::undefined("division by zero")),
            (Some(_), 0) => return Ok(Self::ONE),
            (Some((0 | 1, 1)), _) => return Ok(self.clone()),
            (Some((-1, 1)), _) => return Ok(if n % 2 == 0 { Self::ONE } else { self.clone() }),
            _ => {}
        }
        if let Some(power) = self.as_small().and_then(|base| small::power(base, n)) {
            return Ok(Self(power));
        }
        let bits = u64::from(self.bits().saturating_sub(1)).saturating_mul(n.unsigned_abs());
        limits::BITS.check(bits, "a power")?;
        self.0.power(n, self.0.size())?.measured()?.within_limits().map(Self)
    }

    /// The greatest rational of which both are integer multiples.
    pub(crate) fn gcd(&self, other: &Self) -> Self {
        match (self.as_small(), other.as_small()) {
            (Some((a, 1)), Some((b, 1))) => small::gcd(a, b).into(),
            (Some((a, b)), Some((c, d))) => {
                Self::from(small::gcd(a, c)) / b / (d / small::gcd(b, d))
            }
            _ => self.binary(Binary::RationalGcd, other),
        }
    }

    pub(super) fn unary(&self, function: Unary) -> Self {
        or_fail(self.0.unary(function).map(Self), Self::placeholder)
    }

    pub(super) fn binary(&self, function: Binary, other: &Self) -> Self {
        let result = self.0.binary(function, &other.0).and_then(Handle::within_limits);
        or_fail(result.map(Self), Self::placeholder)
    }
}

impl Ring for Rational {
    #[inline]
    fn plus(&self, other: &Self) -> Self {
        let inline = self.as_small().zip(other.as_small()).and_then(|(a, b)| small::add(a, b));
        inline.map_or_else(|| self.binary(Binary::Sum, other), Self)
    }

    #[inline]
    fn times(&self, other: &Self) -> Self {
        let inline = self.as_small().zip(other.as_small()).and_then(|(a, b)| small::multiply(a, b));
        inline.map_or_else(|| self.binary(Binary::Product, other), Self)
    }

    #[inline]
    fn negated(&self) -> Self {
        let inline = self.as_small().and_then(|(n, d)| Handle::small((-n).into(), d.into()));
        inline.map_or_else(|| self.binary(Binary::Product, &(-1).into()), Self)
    }

    #[inline]
    fn is_literal_zero(&self) -> bool {
        self.as_small() == Some((0, 1))
    }
}

impl Field for Rational {
    fn inverse(&self) -> Result<Self> {
        self.pow(-1)
    }
}

ring_operators!(Rational);

/// After a failure this is no order, so `order::sorted` must do any sorting.
impl Ord for Rational {
    fn cmp(&self, other: &Self) -> Ordering {
        match (self.as_small(), other.as_small()) {
            (Some((a, b)), Some((c, d))) => {
                (i128::from(a) * i128::from(d)).cmp(&(i128::from(c) * i128::from(b)))
            }
            _ => self.binary(Binary::Compare, other).as_small().map_or(0, |(n, _)| n).cmp(&0),
        }
    }
}

impl PartialOrd for Rational {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl From<i64> for Rational {
    #[inline]
    fn from(n: i64) -> Self {
        match Handle::small(n.into(), 1) {
            Some(small) => Self(small),
            None => or_fail(Self::from_digits(&n.to_string()), Self::placeholder),
        }
    }
}

impl Placeholder for Rational {
    fn placeholder() -> Self {
        Self(Handle::PLACEHOLDER)
    }
}
