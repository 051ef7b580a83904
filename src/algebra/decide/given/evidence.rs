//! A verdict on an equation, with what supports it.

use std::rc::Rc;

use super::component::Component;
use super::points::Reach;
use super::questions::Answer;
use super::scope::contradiction;
use super::{Facts, Given, without_hypotheses};
use crate::algebra::decide::cases::InCase;
use crate::algebra::decide::counterexample::counterexample;
use crate::algebra::decide::defined::{divisors_in, zero_test_on};
use crate::algebra::decide::zero::is_zero_at;
use crate::algebra::simplify::Assignment;
use crate::algebra::tree::{Ex, Symbol};
use crate::error::{Error, Result};

pub(crate) enum Finding {
    Holds,
    /// With the values at which it does not, in order of name.
    Fails(Vec<(Symbol, Ex)>),
}

/// Whether the two sides are equal wherever they are defined, and these facts and those of the
/// scope hold. The error is the reason for "cannot tell".
pub(crate) fn decide(sides: [&Ex; 2], facts: &Facts) -> Result<Finding> {
    let (claim, facts) = (sides[0].try_sub(sides[1])?, Facts::current().and(facts));
    let found = if facts.is_empty() {
        match zero_test_on(&claim, &sides)? {
            Some(true) => Answer::Proved,
            Some(false) => Answer::Refuted(counterexample(sides)?),
            None => Answer::Open,
        }
    } else {
        given_with_divisors(sides, facts)?.answer(&claim, &[])?
    };
    match found {
        Answer::Proved => Ok(Finding::Holds),
        Answer::Refuted(mut point) => {
            point.sort_by_key(|(symbol, _)| *symbol);
            Ok(Finding::Fails(point))
        }
        Answer::Open => Err(Error::undecided(format!(
            "{} is outside the classes that are always decided, and neither a proof that it is 0 nor a counterexample was found",
            claim.brief_up_to_sign()
        ))),
    }
}

/// The facts, and that the divisors of both sides are not zero.
fn given_with_divisors(sides: [&Ex; 2], facts: Facts) -> Result<Rc<Given>> {
    let divisors = without_hypotheses(|| divisors_in(sides))?;
    if let Some(given) = Given::new(facts.clone().and(&Facts::of_nonzero(divisors)))? {
        return Ok(given);
    }
    Given::new(facts)?.ok_or_else(contradiction)?;
    Err(Error::undefined("the equation is undefined wherever the hypotheses hold"))
}

/// For an equation that fails under hypotheses: polynomials off whose zeros it is proved, and which
/// leave some component. There are none if no such list is found.
pub(crate) fn conditions(sides: [&Ex; 2], facts: &Facts) -> Result<Vec<Ex>> {
    let (claim, facts) = (sides[0].try_sub(sides[1])?, Facts::current().and(facts));
    if facts.zero.is_empty() {
        return Ok(Vec::new());
    }
    let given = given_with_divisors(sides, facts)?;
    let (mut proved, mut open): (Vec<_>, Vec<_>) =
        given.components.iter().partition(|c| vanishes_on(c, &claim));
    let mut conditions = Vec::new();
    while !open.is_empty() && !proved.is_empty() {
        let left = |all: &[&Component], x: &Ex| all.iter().filter(|c| !vanishes_on(c, x)).count();
        let mut candidates: Vec<&Ex> = Vec::new();
        for x in open.iter().flat_map(|component| &component.special) {
            candidates.extend((!candidates.contains(&x) && left(&proved, x) > 0).then_some(x));
        }
        let best = candidates.into_iter().min_by_key(|x| (left(&open, x), x.terms().len()));
        let Some(best) = best.filter(|x| left(&open, x) < open.len()) else { break };
        for components in [&mut proved, &mut open] {
            components.retain(|component| !vanishes_on(component, best));
        }
        conditions.push(best.clone());
    }
    // A component that is left must have a point, or the conditions might exclude everything.
    let is_met = |at: &Assignment| conditions.iter().all(|x| is_zero_at(x, at) == Some(false));
    let has_point =
        |c: &&Component| given.find_point(c, &conditions, Reach::Near, is_met).is_some();
    Ok(if open.is_empty() && proved.iter().any(has_point) { conditions } else { Vec::new() })
}

fn vanishes_on(component: &Component, x: &Ex) -> bool {
    component.special.contains(x)
        || matches!(component.proves_zero(x), Ok(InCase::Defined(true) | InCase::Undefined))
}
