//! Rational numbers: inline arithmetic for small ones, GiNaC's for the rest.
//!
//! The methods on `Ex` here take rationals only, unless they say otherwise.

use super::sign::Sign;
use crate::algebra::tree::ex::Ex;
use crate::checked::{checked, or_fail};
use crate::error::Result;
use crate::ffi::{Binary, Handle, Unary};

/// A fraction in lowest terms with a positive denominator.
pub(crate) type Small = (i64, i64);

pub(crate) fn gcd(a: i64, b: i64) -> i64 {
    let (mut a, mut b) = (a.unsigned_abs(), b.unsigned_abs());
    if a == 1 || b == 1 {
        return 1;
    }
    while b != 0 {
        (a, b) = (b, a % b);
    }
    a as i64
}

#[inline]
pub(crate) fn add((a, b): Small, (c, d): Small) -> Option<Handle> {
    let wide = i128::from;
    let common = gcd(b, d);
    if common == 1 {
        return Handle::small(wide(a) * wide(d) + wide(c) * wide(b), wide(b) * wide(d));
    }
    let numer = wide(a) * wide(d / common) + wide(c) * wide(b / common);
    let cancel = gcd((numer % wide(common)) as i64, common);
    Handle::small(numer / wide(cancel), wide(b / common) * wide(d / cancel))
}

#[inline]
pub(crate) fn multiply((a, b): Small, (c, d): Small) -> Option<Handle> {
    let wide = i128::from;
    if b == 1 && d == 1 {
        return Handle::small(wide(a) * wide(c), 1);
    }
    let (first, second) = (gcd(a, d), gcd(c, b));
    Handle::small(wide(a / first) * wide(c / second), wide(b / second) * wide(d / first))
}

/// The base is not 0.
pub(crate) fn power((a, b): Small, exponent: i64) -> Option<Handle> {
    let (a, b) = if exponent < 0 { (b * a.signum(), a.abs()) } else { (a, b) };
    let n = u32::try_from(exponent.unsigned_abs()).ok()?;
    Handle::small(a.checked_pow(n)?.into(), b.checked_pow(n)?.into())
}

impl Ex {
    /// Whether the expression is written as one rational number.
    #[must_use]
    pub fn is_rational(&self) -> bool {
        self.size().marks == 0 || !or_fail(self.0.has_leaf(u32::MAX), || false)
    }

    /// The value, if the expression is written as an integer that fits.
    #[must_use]
    pub fn to_i64(&self) -> Option<i64> {
        match self.0.as_small() {
            Some((n, denominator)) => (denominator == 1).then_some(n),
            None => {
                let is_short = || self.is_rational() && self.measured().size().bits < 64;
                checked(|| is_short().then(|| self.digits())).ok()??.parse().ok()
            }
        }
    }

    /// The number as `-3/4`.
    pub(crate) fn digits(&self) -> String {
        match self.0.as_small() {
            Some((n, 1)) => n.to_string(),
            Some((n, d)) => format!("{n}/{d}"),
            None => or_fail(self.0.decimal(), || "?".into()),
        }
    }

    /// The numerator and the positive denominator.
    pub(crate) fn rational_parts(&self) -> (Self, Self) {
        match self.0.as_small() {
            Some((n, d)) => (n.into(), d.into()),
            None => (self.numeric(Unary::Numerator), self.numeric(Unary::Denominator)),
        }
    }

    pub(crate) fn rational_sign(&self) -> Sign {
        let small = self.0.as_small().or_else(|| self.numeric(Unary::Sign).0.as_small());
        small.map_or(0, |(n, _)| n).cmp(&0).into()
    }

    pub(crate) fn rational_abs(&self) -> Self {
        if self.rational_sign() == Sign::Negative { -self } else { self.clone() }
    }

    pub(crate) fn rational_cmp(&self, other: &Self) -> std::cmp::Ordering {
        match (self.0.as_small(), other.0.as_small()) {
            (Some((a, b)), Some((c, d))) => {
                (i128::from(a) * i128::from(d)).cmp(&(i128::from(c) * i128::from(b)))
            }
            // Straight to GiNaC: a difference may be longer than an expression is allowed to be.
            _ => {
                let difference = (other.0.multiply(&Handle::from_i32(-1), other.size()))
                    .and_then(|negated| self.0.add(&negated, self.size()));
                Self::or_fail(difference.map(Self)).rational_sign().cmp(&Sign::Zero)
            }
        }
    }

    pub(crate) fn floor(&self) -> Self {
        match self.0.as_small() {
            Some((n, d)) => n.div_euclid(d).into(),
            None => self.numeric(Unary::Floor),
        }
    }

    /// The float within a few units in the last place; infinite or zero outside their range.
    pub(crate) fn rational_to_f64(&self) -> f64 {
        match self.0.as_small() {
            Some((n, d)) => n as f64 / d as f64,
            None => or_fail(self.0.to_double(), || f64::NAN),
        }
    }

    /// The binary logarithm of the absolute value, to within 1.
    pub(crate) fn log2(&self) -> i64 {
        let (numer, denom) = self.rational_parts();
        i64::from(numer.size().bits) - i64::from(denom.size().bits)
    }

    /// For two integers.
    pub(crate) fn integer_gcd(&self, other: &Self) -> Self {
        match (self.0.as_small(), other.0.as_small()) {
            (Some((a, _)), Some((b, _))) => gcd(a, b).into(),
            _ => Self::or_fail(self.0.binary(Binary::IntegerGcd, &other.0).map(Self)),
        }
    }

    /// For an integer: its least non-negative residue.
    pub(crate) fn modulo(&self, modulus: i64) -> i64 {
        match self.0.as_small() {
            Some((n, _)) => n.rem_euclid(modulus),
            None => Self::or_fail(self.0.binary(Binary::Modulo, &Self::from(modulus).0).map(Self))
                .to_i64()
                .unwrap_or(1),
        }
    }

    /// The positive `index`th root of a positive rational, if that root is rational.
    pub(crate) fn exact_root(&self, index: i64) -> Result<Option<Self>> {
        let (numer, denom) = self.rational_parts();
        denom.check_computed()?;
        if denom != Self::ONE {
            let roots = numer.exact_root(index)?.zip(denom.exact_root(index)?);
            return Ok(roots.map(|(numer, denom)| numer / denom));
        }
        let root = match (self.0.as_small(), index) {
            (Some((n, _)), 2) => n.max(0).isqrt().into(),
            (None, 2) => self.numeric(Unary::IntegerSqrt),
            _ => Self(self.0.binary(Binary::ExactRoot, &Self::from(index).0)?),
        };
        Ok((root.powi(index)? == *self).then_some(root))
    }

    fn numeric(&self, function: Unary) -> Self {
        Self::or_fail(self.0.unary(function).map(Self))
    }

    /// The greatest rational of which both are integer multiples.
    pub(crate) fn rational_gcd(&self, other: &Self) -> Self {
        let ((p, q), (r, s)) = (self.rational_parts(), other.rational_parts());
        p.integer_gcd(&r) * q.integer_gcd(&s) / (q * s)
    }
}
