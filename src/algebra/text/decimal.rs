//! Decimal and floating-point approximations.

use std::hash::{Hash, Hasher};
use std::marker::PhantomData;
use std::str::FromStr;

use super::{Doc, Numbers, Show, show};
use crate::algebra::decide::interval;
use crate::algebra::number::sign::Sign;
use crate::algebra::tree::ex::Ex;
use crate::checked::{Placeholder, attempt, or_fail};
use crate::error::{Error, Result};
use crate::limits;

/// A value whose constants are rounded to decimals, for reading: the result of `evalf`.
///
/// It is a type of its own so that a rounded number cannot slip into a proof.
///
/// ```
/// let x: sfscc::Ex = "sqrt(2)*x + Pi".parse()?;
/// assert_eq!(x.evalf(5)?.to_string(), "1.4142*x + 3.1416");
/// assert_eq!(x.evalf(2)?.to_exact(), "7*x/5 + 31/10".parse()?);
/// # Ok::<(), sfscc::Error>(())
/// ```
#[derive(Clone)]
#[must_use]
pub struct Decimal<T> {
    doc: Doc,
    /// Reads the text as an exact value. That waits until it is asked for, since it can fail.
    read: fn(&str) -> T,
    /// Makes the type `Send`, `Sync` and unwind safe exactly when `T` is.
    value: PhantomData<T>,
}

impl<T: Clone> Decimal<T> {
    /// The value that is printed, with each decimal taken as an exact fraction.
    ///
    /// # Panics
    ///
    /// If rounding has made a divisor 0, or the value is past a limit: `x^3.141592654` is a root of
    /// index 500,000,000. [`checked`](crate::checked) returns the error.
    #[must_use]
    pub fn to_exact(&self) -> T {
        (self.read)(&self.doc.to_plain(true))
    }
}

impl<T: PartialEq> PartialEq for Decimal<T> {
    fn eq(&self, other: &Self) -> bool {
        self.doc == other.doc
    }
}

impl<T: Eq> Eq for Decimal<T> {}

impl<T: Hash> Hash for Decimal<T> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.doc.hash(state);
    }
}

impl<T> Decimal<T> {
    pub(crate) fn of(value: &T, digits: u32) -> Result<Self>
    where
        T: Show + Placeholder + FromStr<Err = Error>,
    {
        if digits == 0 {
            return Err(Error::invalid("a decimal needs at least one digit"));
        }
        limits::DIGITS.check(digits, "the precision")?;
        let doc = attempt(|| Ok(value.doc(Numbers::Decimal(digits))))?;
        Ok(Self { doc, read: |text| or_fail(text.parse(), T::placeholder), value: PhantomData })
    }
}

impl<T> Show for Decimal<T> {
    fn doc(&self, _: Numbers) -> Doc {
        self.doc.clone()
    }
}

show!(<T> Decimal<T>);

impl Ex {
    /// Rounds each constant to `digits` significant digits. Precision is raised as far as
    /// cancellation requires, so the error is below one unit of the last digit.
    ///
    /// # Errors
    ///
    /// If `digits` is 0 or past the limit, or a constant cannot be told from zero.
    pub fn evalf(&self, digits: u32) -> Result<Decimal<Self>> {
        Decimal::of(self, digits)
    }

    /// The value of a real constant, to within one unit in the last place.
    ///
    /// ```
    /// let x: sfscc::Ex = "sqrt(10^40 + 1) - 10^20".parse()?;
    /// assert_eq!(x.to_f64()?, 5e-21);
    /// # Ok::<(), sfscc::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the expression has a free symbol, is not real, is too large for `f64`, or cannot be told
    /// from zero.
    pub fn to_f64(&self) -> Result<f64> {
        let value = match self.0.as_small() {
            Some((n, d)) if n.abs().max(d) < 1 << 53 => n as f64 / d as f64,
            // Through text, which also rounds to the subnormal numbers that CLN lacks.
            _ => attempt(|| Ok(self.real_value()?.rounded(25)?.decimal_text(25)))?
                .parse()
                .unwrap_or(f64::NAN),
        };
        let too_large = || Error::invalid(format!("{} is too large for f64", self.brief()));
        Some(value).filter(|value| value.is_finite()).ok_or_else(too_large)
    }

    /// A real constant to about 13 digits, quickly. It is infinite or zero outside the range of `f64`.
    #[inline]
    pub(crate) fn approximate(&self) -> Result<f64> {
        self.rough_f64()
            .map_or_else(|| attempt(|| Ok(self.real_value()?.rounded(20)?.rational_to_f64())), Ok)
    }

    /// The constant, written so that real arithmetic can evaluate it.
    fn real_value(&self) -> Result<Self> {
        if let Some(symbol) = self.free_symbols().first() {
            return Err(Error::invalid(format!(
                "{} is not a number: it has the free symbol {symbol:#}",
                self.brief()
            )));
        }
        let (re, im) = self.clone().tidy().complex_parts()?;
        if im.decide_zero()? {
            Ok(re)
        } else {
            Err(Error::invalid(format!("{} is not real", self.brief())))
        }
    }

    /// A real constant, rounded to a rational of `digits` significant decimal digits.
    pub(crate) fn rounded(&self, digits: u32) -> Result<Self> {
        if self.decide_zero()? {
            return Ok(Self::ZERO);
        }
        let near = if self.is_rational() {
            Some(self.clone())
        } else {
            interval::approximate(self, 4 * digits + 32)
        };
        let near =
            near.ok_or_else(|| Error::undecided(format!("cannot evaluate {}", self.brief())))?;
        let scale = Self::from(10).powi(i64::from(digits) - 1 - near.decimal_exponent())?;
        Ok((near.rational_abs() * &scale + Self::ratio(1, 2)).floor() / scale
            * near.rational_sign() as i8)
    }

    /// The power of ten of a non-zero rational's leading digit.
    fn decimal_exponent(&self) -> i64 {
        let estimate = (self.log2() as f64 * std::f64::consts::LOG10_2).floor() as i64;
        let reached = |n: &i64| self.rational_abs().rational_cmp(&Self::from(10).pow(*n)).is_ge();
        [estimate + 1, estimate].into_iter().find(reached).unwrap_or(estimate - 1)
    }

    /// A result of [`rounded`](Self::rounded) as `-12.5` or `1.25e-30`.
    pub(crate) fn decimal_text(&self, digits: u32) -> String {
        if self.is_literal_zero() {
            return "0".into();
        }
        let exponent = self.decimal_exponent();
        let all =
            (self.rational_abs() * Self::from(10).pow(i64::from(digits) - 1 - exponent)).digits();
        let figures = all.trim_end_matches('0');
        let with_point = |at: usize| match figures.split_at_checked(at) {
            Some((whole, fraction)) if !fraction.is_empty() => format!("{whole}.{fraction}"),
            _ => format!("{figures:0<at$}"),
        };
        let text = match exponent {
            -5..0 => format!("0.{}{figures}", "0".repeat(exponent.unsigned_abs() as usize - 1)),
            0.. if exponent < digits.into() => with_point(exponent as usize + 1),
            _ => format!("{}e{exponent}", with_point(1)),
        };
        if self.rational_sign() == Sign::Negative { format!("-{text}") } else { text }
    }
}
