//! A counterexample that a reader can check: one with short values, where there is one.

use super::defined::zero_test_on;
use super::witness::{self, Point, Source};
use super::zero::is_zero;
use crate::algebra::simplify::{Assignment, substitute};
use crate::algebra::tree::{Domain, Ex, Symbol, symbols_in};
use crate::checked::still_sound;
use crate::error::{Error, Result};

/// The values that are tried first for a symbol.
const SHORT_VALUES: [i64; 7] = [1, 0, -1, 2, -2, 3, -3];
/// So many fixed points are tried.
const SAMPLES: u64 = 96;
/// With more symbols, a test for each of them would take long.
const MOST_SYMBOLS: usize = 32;

/// Values at which both sides are defined and differ, for an equation that is known to have some.
pub(super) fn counterexample(sides: [&Ex; 2]) -> Result<Point> {
    let symbols = symbols_in(sides);
    let (mut point, mut sides) = (Vec::new(), sides.map(Ex::clone));
    // The products of named vectors cannot be chosen one by one.
    let is_free = |x: &&Symbol| {
        x.domain() == Domain::Signature || symbols.len() <= MOST_SYMBOLS && x.as_dot().is_none()
    };
    for symbol in symbols.iter().filter(is_free) {
        if let Some((value, rest)) = short_value(&sides, *symbol) {
            point.push((*symbol, value));
            sides = rest;
        }
    }
    let left: Vec<_> =
        symbols.iter().filter(|x| point.iter().all(|(y, _)| y != *x)).copied().collect();
    let differs = |rest: &Point| {
        let at: Assignment = rest.iter().cloned().collect();
        let difference = || at.apply(&sides[0])?.try_sub(&at.apply(&sides[1])?);
        difference().is_ok_and(|x| is_zero(&x) == Some(false))
    };
    let difference = [sides[0].try_sub(&sides[1])?];
    let sources = [Source::Fixed(0..SAMPLES), Source::BranchPoints, Source::Far, Source::Zeros];
    let rest = sources
        .into_iter()
        .flat_map(|source| witness::points_for(&difference, &left, source))
        .find(differs);
    still_sound()?;
    let rest = rest.ok_or_else(|| {
        Error::undecided("the equation is no identity, but no counterexample was found")
    })?;
    Ok([point, rest].concat())
}

/// A short value of the symbol at which the equation is still no identity, and its sides there.
fn short_value(sides: &[Ex; 2], symbol: Symbol) -> Option<(Ex, [Ex; 2])> {
    let is_in_domain = |value: &i64| match symbol.domain() {
        Domain::Signature => value.abs() <= 1,
        Domain::Positive => *value > 0,
        _ => true,
    };
    SHORT_VALUES.into_iter().filter(is_in_domain).find_map(|value| {
        let [left, right] = sides.each_ref().map(|side| substitute(side, symbol, value).ok());
        let (left, right) = (left?, right?);
        let zero = zero_test_on(&left.try_sub(&right).ok()?, &[&left, &right]);
        (zero == Ok(Some(false))).then(|| (value.into(), [left, right]))
    })
}
