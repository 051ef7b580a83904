//! Floats as the decimals that stand in a figure's text.

use crate::algebra::{Ex, Rational};
use crate::error::{Error, Result};

/// As many digits as a computed float can be trusted for.
pub(super) const ALL_DIGITS: usize = 12;
/// Numbers of these sizes are written with no power of ten.
const PLAIN: std::ops::Range<f64> = 1e-6..1e15;

/// The coordinates of one point, to so many digits of the largest.
pub(super) fn rounded(floats: &[f64], digits: usize) -> Vec<String> {
    let largest = floats.iter().fold(0.0, |largest: f64, x| largest.max(x.abs()));
    let text = |x: &f64| {
        let lost = (largest.log10().floor() - x.abs().log10().floor()) as usize;
        let own = digits
            .checked_sub(lost.saturating_add(1))
            .and_then(|kept| format!("{x:.kept$e}").parse().ok());
        match own.unwrap_or(0.0) {
            0.0 => "0".into(),
            x if PLAIN.contains(&f64::abs(x)) => format!("{x}"),
            x => format!("{x:e}"),
        }
    };
    floats.iter().map(text).collect()
}

/// The same with commas between them.
pub(super) fn listed(floats: &[f64], digits: usize) -> String {
    rounded(floats, digits).join(", ")
}

pub(super) fn exact(text: &str) -> Result<Rational> {
    let number = text.parse().ok().and_then(|x| Ex::checked_from_f64(x).ok()?.as_rational());
    number.ok_or_else(|| Error::limit("{} is past the limit of what floats can hold"))
}
