//! The text in which GiNaC saves a number.
//!
//! An exact one is `-22/7` or `1/2-3/4i`. A float is three integers: its sign, its mantissa and its
//! binary exponent. A letter in front says which parts are floats.

use crate::algebra::{Ex, Rational};
use crate::error::Result;
use crate::ginac::archive::file::damaged;
use crate::ginac::archive::quoted;
use crate::limits;

/// CLN widens the 53 bits of a C++ `double` to so many.
const WIDENED_BITS: u32 = 64;

pub(super) fn number(text: &str) -> Result<Ex> {
    let (letter, rest) = text.split_at_checked(1).unwrap_or_default();
    let words: Vec<_> = rest.splitn(7, ' ').collect();
    let parts = match (letter, &words[..]) {
        ("R", &[s, m, e]) => [float(s, m, e)?, Some(Rational::ZERO)],
        ("C", &[s, m, e, t, n, f]) => [float(s, m, e)?, float(t, n, f)?],
        ("H", &[re, s, m, e]) => [rational(re)?, float(s, m, e)?],
        ("J", &[s, m, e, im]) => [float(s, m, e)?, rational(im)?],
        _ => {
            let (re, im) = exact_parts(text);
            [rational(re)?, rational(im)?]
        }
    };
    match parts {
        [Some(re), Some(im)] if im == Rational::ZERO => Ok(re.into()),
        [Some(re), Some(im)] => Ok(Ex::from(re) + Ex::from(im) * Ex::i()),
        _ => Err(damaged(&format!("{} is no number", quoted(text)))),
    }
}

fn exact_parts(text: &str) -> (&str, &str) {
    let Some(both) = text.strip_suffix('i') else { return (text, "0") };
    match both.rfind(['+', '-']) {
        Some(sign) if sign > 0 => (&both[..sign], both[sign..].trim_start_matches('+')),
        _ => ("0", both),
    }
}

fn natural(digits: &str) -> Result<Option<Rational>> {
    let is_natural = !digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit());
    is_natural.then(|| Rational::from_digits(digits)).transpose()
}

/// `None` if the text is none.
fn rational(text: &str) -> Result<Option<Rational>> {
    let (sign, size) = text.strip_prefix('-').map_or((1, text), |size| (-1, size));
    let (above, below) = size.split_once('/').unwrap_or((size, "1"));
    let below = natural(below)?.filter(|below| *below != Rational::ZERO);
    Ok(natural(above)?.zip(below).map(|(above, below)| above / below * sign))
}

/// The shortest decimal that rounds to the float, as for an `f64`.
fn float(sign: &str, mantissa: &str, exponent: &str) -> Result<Option<Rational>> {
    let (Ok(sign @ (-1 | 1)), Some(mantissa), Ok(exponent)) =
        (sign.parse::<i64>(), natural(mantissa)?, exponent.parse::<i64>())
    else {
        return Ok(None);
    };
    if mantissa == Rational::ZERO {
        return Ok(Some(mantissa));
    }
    limits::FLOAT_BITS.check(exponent.unsigned_abs().max(mantissa.bits().into()), "a float")?;
    let size = match as_double(&mantissa, exponent) {
        Some(double) => Ex::checked_from_f64(double)?.as_rational(),
        None => Some(shortest_decimal(&mantissa, exponent)?),
    };
    Ok(size.map(|size| size * sign))
}

/// The `double` that the float was widened from, if it can have been.
fn as_double(mantissa: &Rational, exponent: i64) -> Option<f64> {
    let bits = (mantissa.bits() == WIDENED_BITS).then(|| mantissa.digits().parse::<u64>())?.ok()?;
    let was_widened = bits.trailing_zeros() >= WIDENED_BITS - f64::MANTISSA_DIGITS;
    // From 1 to 2 first, so that the power of 2 alone does not leave the range.
    let leading = i32::try_from(exponent).ok()? + (WIDENED_BITS as i32 - 1);
    let double = bits as f64 / (1u64 << (WIDENED_BITS - 1)) as f64 * 2f64.powi(leading);
    (was_widened && double.is_normal()).then_some(double)
}

fn shortest_decimal(mantissa: &Rational, exponent: i64) -> Result<Rational> {
    let last_place = Rational::from(2).pow(exponent)?;
    let value = mantissa * &last_place;
    // Below a power of 2 the floats are twice as dense.
    let is_power_of_two = *mantissa == Rational::from(2).pow(i64::from(mantissa.bits()) - 1)?;
    let reach = last_place / if is_power_of_two { 4 } else { 2 };
    // A digit is more than three bits, so the most are enough. More digits are never further off.
    let (mut too_few, mut enough) = (0, mantissa.bits() / 3 + 3);
    while enough - too_few > 1 {
        let digits = too_few.midpoint(enough);
        if (value.rounded(digits) - &value).abs() < reach {
            enough = digits;
        } else {
            too_few = digits;
        }
    }
    Ok(value.rounded(enough))
}
