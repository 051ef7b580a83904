//! The signs that an expression can take.

use super::cases::Split;
use super::constant::{QUICK, THOROUGH, evaluated_sign, sign_of_nonzero};
use super::squares::is_sum_of_squares;
use super::witness::{self, Source};
use super::zero::is_zero;
use crate::algebra::number::{Rational, Sign};
use crate::algebra::poly::Splitting;
use crate::algebra::simplify::{factors, normal};
use crate::algebra::tree::{Atom, Domain, Ex, Function, Interpretation, Mark, Symbol};
use crate::checked::{attempt, checked};
use crate::error::{Error, Result};

/// So many fixed points are tried for a sign before any algebra.
const SIGN_SAMPLES: u64 = 96;

/// A set of signs that contains the sign of every value.
#[derive(Clone, Copy, PartialEq, Eq)]
struct Signs(u8);

const EACH: [Sign; 3] = [Sign::Negative, Sign::Zero, Sign::Positive];

impl Signs {
    const NONE: Self = Self(0);
    const ALL: Self = Self(0b111);
    const POSITIVE: Self = Self::of(Sign::Positive);
    const NONNEGATIVE: Self = Self::of(Sign::Zero).or(Self::POSITIVE);

    const fn of(sign: Sign) -> Self {
        Self(1 << (sign as i8 + 1))
    }

    const fn or(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    fn has(self, sign: Sign) -> bool {
        self.0 & Self::of(sign).0 != 0
    }

    fn flat_map(self, image: impl Fn(Sign) -> Self) -> Self {
        EACH.into_iter().filter(|sign| self.has(*sign)).map(image).fold(Self::NONE, Self::or)
    }

    /// These signs of `x`, without the negative one if `x` is a sum of squares that is multiplied out.
    fn with_squares_of(self, x: &Ex) -> Self {
        if self == Self::ALL && x.size().terms > 1 && is_sum_of_squares(x) { Self::NONNEGATIVE } else { self }
    }

    fn only(self) -> Option<Sign> {
        EACH.into_iter().find(|sign| self == Self::of(*sign))
    }
}

/// The sign that the expression has wherever it is defined, if it has one and that is found.
pub(crate) fn sign(x: &Ex) -> Option<Sign> {
    let sign = attempt(|| {
        if let Some(sign) = evident_sign(x) {
            return Ok(Some(sign));
        }
        match is_zero(x) {
            Some(true) => Ok(Some(Sign::Zero)),
            Some(false) if x.is_constant() => sign_of_nonzero(x),
            None if x.is_constant() => Ok(None),
            _ => Ok(signs_by_algebra(x)?.and_then(Signs::only)),
        }
    });
    sign.ok()?
}

/// [`sign`] for a branch that needs an answer.
pub(crate) fn decide_sign(x: &Ex) -> Result<Sign> {
    sign(x).ok_or_else(|| sign_error(x))
}

fn sign_error(x: &Ex) -> Error {
    Error::undecided(format!("cannot decide the sign of {}", x.brief()))
}

fn signs(x: &Ex) -> Option<Signs> {
    if let Some((numerator, _)) = x.as_small() {
        return Some(Signs::of(numerator.cmp(&0).into()));
    }
    // Measured, because a stale mark would hide that the whole is a constant.
    attempt(|| Ok(Structure.of(&x.measured()).ok())).ok()?
}

/// True only if every value is real.
pub(crate) fn is_known_real(x: &Ex) -> bool {
    x.is_plain_number() || signs(x).is_some()
}

/// True only if every value is real and not negative.
pub(crate) fn is_known_nonnegative(x: &Ex) -> bool {
    signs(x).is_some_and(|signs| !signs.with_squares_of(x).has(Sign::Negative))
}

/// The same without completing a square in the whole.
pub(super) fn is_nonnegative_as_written(x: &Ex) -> bool {
    signs(x).is_some_and(|signs| !signs.has(Sign::Negative))
}

/// The sign, if it shows without algebra on the symbols.
pub(crate) fn evident_sign(x: &Ex) -> Option<Sign> {
    signs(x)?.only()
}

/// Also reads the normal and the factored form, for each value of the signature symbols.
fn signs_by_algebra(x: &Ex) -> Result<Option<Signs>> {
    if let Some(split) = Split::by_signature([x]) {
        split.check_count("a sign")?;
        let mut all = Some(Signs::NONE);
        for case in split.cases(x) {
            all = all.zip(signs_by_algebra(&case?)?).map(|(a, b)| a.or(b));
        }
        return Ok(all);
    }
    let normal = normal(x)?;
    let (unit, factors) = factors(&normal, Splitting::SquareFree)?;
    let forms = [x, &normal, &Ex::from_factors(&unit, factors)?];
    Ok(forms.into_iter().filter_map(signs).reduce(|a, b| Signs(a.0 & b.0)))
}

/// Whether some values of the symbols give a real expression this sign.
pub(crate) fn takes_sign(x: &Ex, wanted: Sign) -> Result<bool> {
    if x.is_constant() {
        return Ok(decide_sign(x)? == wanted);
    }
    if witness::values(x, Source::Fixed(0..SIGN_SAMPLES)).any(|value| sign(&value) == Some(wanted))
    {
        return Ok(true);
    }
    let signs = attempt(|| signs_by_algebra(x));
    if matches!(signs, Ok(Some(signs)) if !signs.has(wanted)) {
        return Ok(false);
    }
    // These are many, so each gets the quick test alone.
    let mut remote = [Source::Zeros, Source::Far].into_iter().flat_map(|s| witness::values(x, s));
    if remote.any(|value| checked(|| evaluated_sign(&value, QUICK)) == Ok(Some(wanted))) {
        return Ok(true);
    }
    signs.and(Err(sign_error(x)))
}

/// Stops at whatever may not be real.
struct Structure;

type Outcome = std::result::Result<Signs, ()>;

impl Interpretation for Structure {
    type Value = Signs;
    type Stop = ();

    fn whole(&mut self, x: &Ex) -> Option<Signs> {
        (!x.may_have(Mark::Symbol)).then(|| evaluated_sign(x, THOROUGH))?.map(Signs::of)
    }

    fn number(&mut self, x: &Rational) -> Outcome {
        Ok(Signs::of(x.sign()))
    }

    fn symbol(&mut self, symbol: Symbol) -> Outcome {
        match symbol.domain() {
            Domain::Complex => Err(()),
            Domain::Positive => Ok(Signs::POSITIVE),
            _ if symbol.is_squared_length() => Ok(Signs::NONNEGATIVE),
            _ => Ok(Signs::ALL),
        }
    }

    fn atom(&mut self, _: &Ex, atom: &Atom) -> Outcome {
        use Function::*;
        match atom {
            Atom::Pi => Ok(Signs::POSITIVE),
            Atom::Root(x, _) => {
                Some(self.of(x)?.with_squares_of(x)).filter(|signs| !signs.has(Sign::Negative)).ok_or(())
            }
            Atom::Power(x, y) => (self.of(x)? == Signs::POSITIVE && self.of(y).is_ok())
                .then_some(Signs::POSITIVE)
                .ok_or(()),
            Atom::Call(function, x) => match (function, self.of(x)) {
                (Abs, Ok(signs)) => self.square(&signs),
                (Abs, Err(())) => Ok(Signs::NONNEGATIVE),
                (Chi, _) => Ok(Signs::POSITIVE.or(Signs::of(Sign::Negative))),
                (Re | Im, _) | (Sin | Cos | Tan, Ok(_)) | (Log, Ok(Signs::POSITIVE)) => {
                    Ok(Signs::ALL)
                }
                (Exp | Cosh, Ok(_)) => Ok(Signs::POSITIVE),
                (Atan | Sinh | Tanh | Asinh, signs) => signs,
                _ => Err(()),
            },
        }
    }

    fn add(&mut self, a: Signs, b: Signs) -> Outcome {
        Ok(a.flat_map(|x| {
            b.flat_map(|y| match (x, y) {
                (Sign::Zero, z) | (z, Sign::Zero) => Signs::of(z),
                _ if x == y => Signs::of(x),
                _ => Signs::ALL,
            })
        }))
    }

    fn multiply(&mut self, a: &Signs, b: &Signs) -> Outcome {
        Ok(a.flat_map(|x| b.flat_map(|y| Signs::of(x * y))))
    }

    fn square(&mut self, a: &Signs) -> Outcome {
        Ok(a.flat_map(|x| Signs::of(x * x)))
    }

    fn invert(&mut self, a: Signs) -> Outcome {
        Some(Signs(a.0 & !Signs::of(Sign::Zero).0)).filter(|signs| *signs != Signs::NONE).ok_or(())
    }
}
