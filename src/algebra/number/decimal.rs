//! Rationals as decimals.

use std::f64::consts::LOG10_2;

use super::rational::Rational;
use super::ring::Ring;
use super::sign::Sign;
use crate::checked::{Placeholder, or_fail};
use crate::error::Result;

fn ten_to(exponent: i64) -> Rational {
    or_fail(Rational::from(10).pow(exponent), Rational::placeholder)
}

impl Rational {
    /// `mantissa` is ASCII digits with at most one point, perhaps after a minus.
    pub(crate) fn from_decimal(mantissa: &str, exponent: i64) -> Result<Self> {
        let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
        let integer = Self::from_digits(&[whole, fraction].concat())?;
        let scale = Self::from(10).pow(exponent.saturating_sub(fraction.len() as i64))?;
        crate::checked::checked(|| integer * scale)
    }

    /// The number as `0.25` if it has few decimal places, and otherwise as `1/3`.
    pub(crate) fn short_text(&self) -> String {
        const DIGITS: u32 = 40;
        // Short ones, which are nearly all, are written without long arithmetic.
        if let Some((n, d)) = self.as_small() {
            let Some(places) = (0..=i64::MAX.ilog10()).find(|places| 10_i64.pow(*places) % d == 0)
            else {
                return self.digits();
            };
            let (scaled, places) =
                (i128::from(n.abs()) * i128::from(10_i64.pow(places) / d), places as usize);
            let digits = format!("{scaled:0>width$}", width = places + 1);
            let (whole, fraction) = digits.split_at(digits.len() - places);
            return [
                if n < 0 { "-" } else { "" },
                whole,
                if places > 0 { "." } else { "" },
                fraction,
            ]
            .concat();
        }
        if self.rounded(DIGITS) == *self { self.decimal_text(DIGITS) } else { self.digits() }
    }

    /// A number that is not zero, rounded to so many significant digits.
    pub(crate) fn rounded(&self, digits: u32) -> Self {
        let scale = ten_to(i64::from(digits) - 1 - self.decimal_exponent());
        (self.abs() * &scale + Self::new(1, 2)).floor() / scale * self.sign() as i64
    }

    /// The power of ten of the leading digit.
    fn decimal_exponent(&self) -> i64 {
        let estimate = (self.log2() as f64 * LOG10_2).floor() as i64;
        let is_reached = |n: &i64| self.abs() >= ten_to(*n);
        [estimate + 1, estimate].into_iter().find(is_reached).unwrap_or(estimate - 1)
    }

    /// A result of [`rounded`](Self::rounded) as `-12.5` or `1.25e-30`.
    pub(crate) fn decimal_text(&self, digits: u32) -> String {
        if self.is_literal_zero() {
            return "0".into();
        }
        let exponent = self.decimal_exponent();
        let all = (self.abs() * ten_to(i64::from(digits) - 1 - exponent)).digits();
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
        if self.sign() == Sign::Negative { format!("-{text}") } else { text }
    }
}
