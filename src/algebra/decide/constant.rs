//! Constants: one cascade of methods, from the cheapest on.

use super::cuts::with_exact_arguments;
use super::enclosure::{FEWEST_BITS, refine};
use super::rectangle::Rectangle;
use super::separation::is_algebraic;
use super::structure::{evident_sign, has_strict_sign, is_known_real};
use super::zero::{self, decide_zero};
use super::{algebraic, identity, interval, rectangle, rough};
use crate::algebra::number::{Complex, Interval, Rational, Ring, Sign};
use crate::algebra::simplify::{complex_parts, is_logarithmic, normal_if_simpler, sign_in_tower};
use crate::algebra::tree::{Atom, Ex, Function, Mark};
use crate::checked::attempt;
use crate::error::{Error, Result};
use crate::limits;

/// The most bits of an interval that are tried before algebra gets its turn.
pub(super) const QUICK: u32 = 256;
/// The most bits that are tried on a constant that may be zero for a reason that we do not know.
pub(super) const THOROUGH: u32 = 4096;
/// A separation bound of up to so many bits is quicker than the identities.
const QUICK_SEPARATION: u32 = 8192;
/// The most bits that are tried on a combination of logarithms that is not shown to be zero.
const NEAR_LOGARITHMS: u32 = 1 << 16;
/// Above so many nodes exact arithmetic is likely to cost more than a quick interval.
const LONG_CONSTANT: u32 = 200;
/// The digits of a float that proposes an exact value.
const FLOAT_DIGITS: u32 = 17;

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
    if let Some(sign) = sign_in_tower(x) {
        return Some(sign.map_or(Finding::NotZero, Finding::Real));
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

pub(super) fn is_zero(x: &Ex) -> Result<Option<bool>> {
    if let Some(zero) = evaluates_to_zero(x, QUICK) {
        return Ok(Some(zero));
    }
    let is_algebraic = is_algebraic(x);
    if is_algebraic && let Some(zero) = algebraic::is_zero_within(x, QUICK_SEPARATION)? {
        return Ok(Some(zero));
    }
    let by_algebra = attempt(|| identity::by_algebra(x));
    if let Ok(Some(_)) = by_algebra {
        return by_algebra;
    }
    let most_bits = if is_in_logarithms(x) { NEAR_LOGARITHMS } else { THOROUGH };
    if rectangle::excludes_zero(&with_exact_arguments(x), most_bits) {
        return Ok(Some(false));
    }
    if is_algebraic {
        let zero = algebraic::is_zero_within(x, limits::PRECISION.most)?;
        return zero
            .map(Some)
            .ok_or_else(|| limits::PRECISION.exceeded("the zero test of a constant"));
    }
    by_algebra.and_then(|_| by_parts(x))
}

/// Whether all atoms are algebraic, or are logarithms or inverse functions of such constants.
fn is_in_logarithms(x: &Ex) -> bool {
    let fits = |leaf: &Ex| match leaf.as_atom() {
        Some(atom) if is_logarithmic(leaf) => atom.arguments().all(is_algebraic),
        _ => is_algebraic(leaf),
    };
    x.outer_leaves(Mark::Function).iter().all(fits)
}

/// Evaluates the real and the imaginary part, and then applies the identities to them.
fn by_parts(x: &Ex) -> Result<Option<bool>> {
    let Complex { re, im } = complex_parts(x)?;
    if has_strict_sign(&re) || has_strict_sign(&im) {
        return Ok(Some(false));
    }
    let is_proved_zero = |part: &Ex| identity::by_algebra(part).map(|zero| zero == Some(true));
    Ok((re != *x && is_proved_zero(&re)? && is_proved_zero(&im)?).then_some(true))
}

/// The sign of a constant that is known not to be zero, if it is real.
pub(super) fn sign_of_nonzero(x: &Ex) -> Result<Option<Sign>> {
    let signs = |z: &Rectangle| {
        let is_plainly_real = z.im.is_literal_zero();
        z.re.sign()
            .or(z.im.sign())
            .map(|_| (z.re.sign().filter(|_| z.im.sign().is_none()), is_plainly_real))
    };
    let precision = FEWEST_BITS..=limits::PRECISION.most;
    let Some((Some(sign), is_plainly_real)) = refine(&with_exact_arguments(x), precision, signs)
    else {
        return Ok(None);
    };
    Ok((is_plainly_real || is_proved_real(x)?).then_some(sign))
}

/// True only if the imaginary part of a constant is zero.
pub(super) fn is_proved_real(x: &Ex) -> Result<bool> {
    // The terms that are plainly real would only make the separation bound worse.
    let doubtful = Ex::from_terms(x.terms().into_iter().filter(|(term, _)| !is_known_real(term)))?;
    Ok(zero::is_zero(&Atom::Call(Function::Im, doubtful).hold()?) == Some(true))
}

/// A real algebraic constant to about 13 digits.
pub(crate) fn float_of_algebraic(x: &Ex) -> Option<f64> {
    let is_real = || evident_sign(x).is_some();
    let exactly = || attempt(|| Ok(rounded(x, FLOAT_DIGITS)?.to_f64())).ok();
    rough::rough_f64(x).or_else(|| (is_algebraic(x) && is_real()).then(exactly)?)
}

/// A real constant, written so that real arithmetic can evaluate it.
pub(crate) fn real_value(x: &Ex) -> Result<Ex> {
    if let Some(symbol) = x.free_symbols().first() {
        return Err(Error::invalid(format!(
            "{} is not a number: it has the free symbol {symbol:#}",
            x.brief()
        )));
    }
    let Complex { re, im } = complex_parts(&normal_if_simpler(x.clone()))?;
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
    let near = x.as_rational().or_else(|| approximate(x, 4 * digits + 32));
    let near = near.ok_or_else(|| Error::undecided(format!("cannot evaluate {}", x.brief())))?;
    Ok(near.rounded(digits))
}

/// A rational that agrees with a real constant that is not zero to `bits` bits.
fn approximate(x: &Ex, bits: u32) -> Option<Rational> {
    let fewest = bits + 32;
    refine(x, fewest..=4 * fewest, |interval: &Interval| interval.value(bits)).or_else(|| {
        let precision = fewest..=4 * bits + limits::PRECISION.most;
        refine(&with_exact_arguments(x), precision, |z: &Rectangle| z.re.value(bits))
    })
}
