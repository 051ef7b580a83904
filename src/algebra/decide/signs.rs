//! The signs that an expression can take, by all the means that we have.

use super::cases::Split;
use super::cells::Cells;
use super::constant::{QUICK, evaluated_sign, sign_of_nonzero};
use super::given::{current_given, current_region, without_hypotheses};
use super::structure::{evident_sign, signs, with_squares};
use super::witness::{self, Source};
use super::zero::is_zero;
use crate::algebra::number::{Sign, Signs};
use crate::algebra::poly::Splitting;
use crate::algebra::simplify::{Assignment, factors, normal};
use crate::algebra::tree::Ex;
use crate::checked::{attempt, checked};
use crate::error::{Error, Result};

/// So many fixed points are tried for a sign before any algebra.
const SIGN_SAMPLES: u64 = 96;
/// So many are tried for a change of sign before the cells are sought.
const CHANGE_SAMPLES: u64 = 12;

/// The sign that the expression has wherever it is defined, if it has one and that is found.
pub(crate) fn sign(x: &Ex) -> Option<Sign> {
    evident_sign(x).or_else(|| attempt(|| possible_signs(x)).ok()??.only())
}

/// [`sign`] for a branch that needs an answer.
pub(crate) fn decide_sign(x: &Ex) -> Result<Sign> {
    sign(x).ok_or_else(|| sign_error(x))
}

pub(crate) fn sign_error(x: &Ex) -> Error {
    let error = Error::undecided(format!("cannot decide the sign of {}", x.brief()));
    if x.is_constant() {
        error
    } else {
        error.advised("if you know it, state it with `Hypotheses`")
    }
}

/// The sign of the value at a point, if it is defined and real, and that is found.
pub(super) fn sign_at(x: &Ex, at: &Assignment) -> Option<Sign> {
    sign(&at.apply(x).ok()?)
}

/// The sign that a formula in square roots has wherever it is not zero, if its cells show one.
pub(crate) fn weak_sign(x: &Ex) -> Option<Sign> {
    checked(|| signs_in_cells(x)).ok()??.and(Signs::NONZERO).only()
}

/// A set that has the sign of every value, if each is shown to be real.
pub(super) fn possible_signs(x: &Ex) -> Result<Option<Signs>> {
    if let Some(sign) = evident_sign(x) {
        return Ok(Some(Signs::of(sign)));
    }
    match (is_zero(x), current_given()) {
        (Some(true), _) => Ok(Some(Signs::of(Sign::Zero))),
        (Some(false), _) if x.is_constant() => Ok(sign_of_nonzero(x)?.map(Signs::of)),
        (None, _) if x.is_constant() => Ok(None),
        (_, Some(given)) if given.concerns([x]) => given.signs(x),
        (_, Some(_)) => without_hypotheses(|| signs_by_algebra(x, true)),
        (_, None) => signs_by_algebra(x, true),
    }
}

/// Also reads the normal and the factored form, for each value of the signature symbols.
fn signs_by_algebra(x: &Ex, tries_cells: bool) -> Result<Option<Signs>> {
    if let Some(split) = Split::by_signature([x]) {
        split.check_count("a sign")?;
        let mut all = Some(Signs::NONE);
        for case in split.cases(x) {
            // Once there are two signs, no cell can bring them back to one.
            let tries_cells =
                tries_cells && all.is_some_and(|all| all == Signs::NONE || all.only().is_some());
            all = all.zip(signs_by_algebra(&case?, tries_cells)?).map(|(a, b)| a.or(b));
        }
        return Ok(all);
    }
    let normal = normal(x)?;
    let (unit, factors) = factors(&normal, Splitting::SquareFree)?;
    let forms = [x, &normal, &Ex::from_factors(&unit, factors)?];
    let found = forms
        .into_iter()
        .filter_map(signs)
        .reduce(Signs::and)
        .map(|signs| with_squares(signs, &normal));
    if !tries_cells || found.and_then(Signs::only).is_some() {
        return Ok(found);
    }
    Ok(found.into_iter().chain(signs_in_cells(x)).reduce(Signs::and))
}

/// `None` also if a few points show that the formula has no one sign.
fn signs_in_cells(x: &Ex) -> Option<Signs> {
    let mut seen = Signs::NONE;
    for value in witness::values(x, Source::Fixed(0..CHANGE_SAMPLES)) {
        seen = seen.or(Signs::of(evaluated_sign(&value, QUICK)?));
        if seen.and(Signs::NONZERO) == Signs::NONZERO {
            return None;
        }
    }
    Cells::of(x, current_region().as_deref())?.signs()
}

/// Whether some values of the symbols give a real expression this sign. If it has roots that are
/// not always real, special values may be overlooked, as in every generic result.
pub(crate) fn takes_sign(x: &Ex, wanted: Sign) -> Result<bool> {
    if x.is_constant() {
        return Ok(decide_sign(x)? == wanted);
    }
    match current_given() {
        Some(given) if given.concerns([x]) => {
            return attempt(|| given.takes_sign(x, wanted))?.ok_or_else(|| sign_error(x));
        }
        Some(_) => return without_hypotheses(|| takes_sign(x, wanted)),
        None => {}
    }
    if witness::values(x, Source::Fixed(0..SIGN_SAMPLES)).any(|value| sign(&value) == Some(wanted))
    {
        return Ok(true);
    }
    let signs = attempt(|| signs_by_algebra(x, false));
    if matches!(signs, Ok(Some(signs)) if !signs.has(wanted)) {
        return Ok(false);
    }
    // These are many, so each gets the quick test alone.
    let mut remote = [Source::Zeros, Source::Far].into_iter().flat_map(|s| witness::values(x, s));
    if remote.any(|value| checked(|| evaluated_sign(&value, QUICK)) == Ok(Some(wanted))) {
        return Ok(true);
    }
    match attempt(|| takes_sign_in_cells(x, wanted)) {
        Ok(Some(answer)) if wanted != Sign::Zero => Ok(answer),
        _ => signs.and(Err(sign_error(x))),
    }
}

fn takes_sign_in_cells(x: &Ex, wanted: Sign) -> Result<Option<bool>> {
    let Some(split) = Split::by_signature([x]) else {
        return Ok(
            Cells::of(x, current_region().as_deref()).and_then(|cells| cells.take_sign(wanted))
        );
    };
    split.check_count("a sign")?;
    for case in split.cases(x) {
        match takes_sign_in_cells(&case?, wanted)? {
            Some(false) => {}
            answer => return Ok(answer),
        }
    }
    Ok(Some(false))
}
