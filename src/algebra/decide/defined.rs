//! Counterexamples count only where a statement is defined.
//!
//! The difference of `1/s + 1` and `1/s + s^2` has forgotten that `s` is not 0, so the parts of the
//! statement are asked.

use std::borrow::Borrow;
use std::cell::LazyCell;

use crate::algebra::poly::fraction::Fraction;
use crate::algebra::tree::ex::Ex;
use crate::algebra::tree::symbol::{Domain, symbols_in};
use crate::checked::attempt;
use crate::error::{ErrorKind, Result};
use crate::limits;

impl Ex {
    /// Whether all the values are zero wherever all the `parts` are defined. One "no" outweighs
    /// any number of "cannot tell".
    pub(crate) fn all_zero_on<'a>(
        values: impl IntoIterator<Item = impl Borrow<Self>>,
        parts: impl IntoIterator<Item = &'a Self>,
    ) -> Option<bool> {
        let parts: Vec<_> = parts.into_iter().collect();
        if parts.iter().any(|part| part.is_placeholder()) {
            return None;
        }
        let divisors = LazyCell::new(|| case_divisors(parts));
        let is_zero = |value: &Self| match value.is_zero()? {
            false => match divisors.as_deref().ok()? {
                [] => Some(false),
                divisors => value.masked(divisors).ok()?.is_zero(),
            },
            true => Some(true),
        };
        let mut answer = Some(true);
        for value in values {
            match is_zero(value.borrow()) {
                Some(false) => return Some(false),
                zero => answer = answer.and(zero),
            }
        }
        answer
    }

    /// The answer to "are they the same?" for two values of different shapes, with these parts. A
    /// placeholder has no shape.
    pub(crate) fn refuted_by_shape<'a>(parts: impl IntoIterator<Item = &'a Self>) -> Option<bool> {
        (!parts.into_iter().any(Self::is_placeholder)).then_some(false)
    }

    /// Whether two vectors are zero in the same cases, wherever both are defined.
    pub(crate) fn vanish_together(a: &[Self], b: &[Self]) -> Option<bool> {
        if let (Ok(false), Ok(false)) = (Self::all_vanish(a), Self::all_vanish(b)) {
            return Some(true);
        }
        let divisors = case_divisors(a.iter().chain(b)).ok()?;
        let masked: Result<Vec<_>> = a.iter().chain(b).map(|x| x.masked(&divisors)).collect();
        vanish_together(&masked.ok()?, a.len())
    }

    /// An expression that is zero where this one is, or any of the divisors.
    pub(crate) fn masked(&self, divisors: &[Self]) -> Result<Self> {
        if divisors.is_empty() {
            return Ok(self.clone());
        }
        attempt(|| Fraction::of(self)?.numer.times(&Self::product_of(divisors)?))
    }
}

/// The vectors lie end to end, and the first has `length` entries.
fn vanish_together(entries: &[Ex], length: usize) -> Option<bool> {
    let (a, b) = entries.split_at(length);
    if let (Ok(first), Ok(second)) = (Ex::all_vanish(a), Ex::all_vanish(b)) {
        return Some(first == second);
    }
    let mut switches = symbols_in(entries);
    switches.retain(|symbol| symbol.domain() == Domain::Signature);
    limits::CASES.check(3u32.saturating_pow(switches.len() as u32), "a proof").ok()?;
    let Some(&switch) = switches.first() else { return (a == b).then_some(true) };
    let mut answer = Some(true);
    for value in -1..=1 {
        let case: Result<Vec<_>> = entries.iter().map(|x| x.at(switch, value)).collect();
        match case.map(|case| vanish_together(&case, length)) {
            Ok(Some(false)) => return Some(false),
            Ok(Some(true)) => {}
            Err(error) if error.kind() == ErrorKind::Undefined => {}
            _ => answer = None,
        }
    }
    answer
}

/// The divisors that could vanish on more than a thin set. A counterexample at a zero of any other
/// has neighbors.
pub(super) fn case_divisors<'a>(parts: impl IntoIterator<Item = &'a Ex>) -> Result<Vec<Ex>> {
    let all = divisors_in(parts.into_iter().filter(|x| x.has_cases()))?;
    Ok(all.into_iter().filter(Ex::has_cases).collect())
}

pub(crate) fn divisors_in<'a>(parts: impl IntoIterator<Item = &'a Ex>) -> Result<Vec<Ex>> {
    attempt(|| {
        let mut all = Vec::new();
        parts.into_iter().try_for_each(|part| part.push_divisors(&mut all))?;
        Ok(all)
    })
}
