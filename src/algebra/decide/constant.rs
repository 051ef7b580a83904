//! Constants: one cascade of methods, from the cheapest on.

use super::signs::evident_sign;
use super::zero::decide_zero;
use super::{identity, interval, rectangle, rough};
use crate::algebra::number::{Complex, Rational, Ring, Sign};
use crate::algebra::simplify::{complex_parts, normal_if_constant, value_in_tower};
use crate::algebra::tree::Ex;
use crate::error::{Error, Result};

/// The most bits of an interval that are tried before algebra gets its turn.
pub(super) const QUICK: u32 = 256;
/// The most bits that are tried at all.
pub(super) const THOROUGH: u32 = 4096;
/// Above so many nodes exact arithmetic is likely to cost more than a quick interval.
const LONG_CONSTANT: u32 = 200;

#[derive(Clone, Copy)]
enum Question {
    Sign,
    Zero,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Finding {
    Real(Sign),
    /// It may not be real.
    NotZero,
}

/// Evaluates a constant, with intervals of at most `most_bits`. It applies no identity.
fn evaluate(x: &Ex, question: Question, most_bits: u32) -> Option<Finding> {
    let by_intervals = |bits| match question {
        Question::Sign => interval::sign(x, bits).map(Finding::Real),
        Question::Zero => rectangle::excludes_zero(x, bits).then_some(Finding::NotZero),
    };
    if let Some(number) = x.as_rational() {
        return Some(Finding::Real(number.sign()));
    }
    if let Some(sign) = rough::sign(x) {
        return Some(Finding::Real(sign));
    }
    if x.size().nodes > LONG_CONSTANT
        && let Some(finding) = by_intervals(QUICK)
    {
        return Some(finding);
    }
    if let Some(Complex { re, im }) = value_in_tower(x) {
        return Some(if im.is_literal_zero() {
            Finding::Real(re.sign())
        } else {
            Finding::NotZero
        });
    }
    by_intervals(most_bits)
}

/// The sign of a constant that evaluation shows to be real.
pub(super) fn evaluated_sign(x: &Ex, most_bits: u32) -> Option<Sign> {
    match evaluate(x, Question::Sign, most_bits)? {
        Finding::Real(sign) => Some(sign),
        Finding::NotZero => None,
    }
}

/// Whether a constant is zero, if evaluation shows that.
pub(super) fn evaluates_to_zero(x: &Ex, most_bits: u32) -> Option<bool> {
    evaluate(x, Question::Zero, most_bits).map(|finding| finding == Finding::Real(Sign::Zero))
}

/// Evaluates, then applies the identities, and then does both for the real and imaginary parts.
pub(super) fn is_zero(x: &Ex) -> Result<Option<bool>> {
    if let Some(zero) = evaluates_to_zero(x, QUICK) {
        return Ok(Some(zero));
    }
    if let Some(zero) = identity::by_algebra(x)? {
        return Ok(Some(zero));
    }
    let Complex { re, im } = complex_parts(x)?;
    if [&re, &im].into_iter().filter_map(evident_sign).any(|sign| sign != Sign::Zero) {
        return Ok(Some(false));
    }
    let is_proved_zero = |part: &Ex| identity::by_algebra(part).map(|zero| zero == Some(true));
    Ok((re != *x && is_proved_zero(&re)? && is_proved_zero(&im)?).then_some(true))
}

/// A real constant, written so that real arithmetic can evaluate it.
pub(crate) fn real_value(x: &Ex) -> Result<Ex> {
    if let Some(symbol) = x.free_symbols().first() {
        return Err(Error::invalid(format!(
            "{} is not a number: it has the free symbol {symbol:#}",
            x.brief()
        )));
    }
    let Complex { re, im } = complex_parts(&normal_if_constant(x.clone()))?;
    if decide_zero(&im)? {
        Ok(re)
    } else {
        Err(Error::invalid(format!("{} is not real", x.brief())))
    }
}

/// A real constant, rounded to so many significant decimal digits.
pub(crate) fn rounded(x: &Ex, digits: u32) -> Result<Rational> {
    if decide_zero(x)? {
        return Ok(Rational::ZERO);
    }
    // A digit is under four bits.
    let near = x.as_rational().or_else(|| interval::approximate(x, 4 * digits + 32));
    let near = near.ok_or_else(|| Error::undecided(format!("cannot evaluate {}", x.brief())))?;
    Ok(near.rounded(digits))
}
