//! Whether an expression is zero wherever it is defined.

use super::given::{current_given, without_hypotheses};
use super::{constant, identity, residue};
use crate::algebra::simplify::Assignment;
use crate::algebra::tree::{Ex, Mark};
use crate::checked::attempt;
use crate::error::{Error, Result};

/// `None` means "cannot tell", for whatever reason.
#[inline]
pub(crate) fn is_zero(x: &Ex) -> Option<bool> {
    if x.is_plain_number() { Some(x.is_literal_zero()) } else { zero_test(x).ok()? }
}

/// [`is_zero`] for a branch that needs an answer.
#[inline]
pub(crate) fn decide_zero(x: &Ex) -> Result<bool> {
    if x.is_plain_number() {
        return Ok(x.is_literal_zero());
    }
    zero_test(x)?.ok_or_else(|| {
        Error::undecided(format!("cannot decide whether {} is 0", x.brief_up_to_sign()))
    })
}

/// [`is_zero`] of the value at a point. It is `None` also if there is no value.
pub(super) fn is_zero_at(x: &Ex, at: &Assignment) -> Option<bool> {
    is_zero(&at.apply(x).ok()?)
}

pub(super) fn zero_test(x: &Ex) -> Result<Option<bool>> {
    if let Some(given) = current_given() {
        return match given.concerns([x]) {
            true => attempt(|| given.is_zero(x, &[])),
            false => without_hypotheses(|| zero_test(x)),
        };
    }
    attempt(|| {
        if !x.may_have(Mark::Atom) && residue::is_somewhere_nonzero(x) {
            return Ok(Some(false));
        }
        if x.is_constant() { constant::is_zero(x) } else { identity::is_zero(x) }
    })
}
