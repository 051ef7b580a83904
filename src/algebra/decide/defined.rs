//! Counterexamples count only where a statement is defined.
//!
//! The difference of `1/s + 1` and `1/s + s^2` has forgotten that `s` is not 0, so the parts of the
//! statement are asked.

use std::borrow::Borrow;
use std::cell::LazyCell;

use super::cases::{Split, has_cases, in_every_case};
use super::generic::all_vanish;
use super::given::{current_given, has_equations, without_hypotheses};
use super::zero::zero_test;
use crate::algebra::poly::Fraction;
use crate::algebra::simplify::function::pole;
use crate::algebra::tree::{Atom, Ex, Mark, Node};
use crate::checked::attempt;
use crate::error::Result;

/// Whether all the values are zero wherever all the `parts` are defined.
pub(crate) fn all_zero_on<'a>(
    values: impl IntoIterator<Item = impl Borrow<Ex>>,
    parts: impl IntoIterator<Item = &'a Ex>,
) -> Option<bool> {
    let parts: Vec<_> = parts.into_iter().collect();
    if parts.iter().any(|part| part.is_placeholder()) {
        return None;
    }
    let divisors = LazyCell::new(|| divisors_that_matter(&parts));
    in_every_case(values.into_iter().map(|x| zero_test_off(x.borrow(), || divisors.clone()).ok()?))
}

/// [`all_zero_on`] for one value, with the error that stood in the way.
pub(super) fn zero_test_on(x: &Ex, parts: &[&Ex]) -> Result<Option<bool>> {
    parts.iter().try_for_each(|part| part.check_computed())?;
    zero_test_off(x, || divisors_that_matter(parts))
}

fn zero_test_off(x: &Ex, divisors: impl FnOnce() -> Result<Vec<Ex>>) -> Result<Option<bool>> {
    let answer = if x.is_plain_number() { Some(x.is_literal_zero()) } else { zero_test(x)? };
    if answer == Some(true) || answer.is_none() && current_given().is_none() {
        return Ok(answer);
    }
    match (&divisors()?[..], current_given()) {
        ([], _) => Ok(answer),
        (divisors, Some(given)) => attempt(|| given.is_zero(x, divisors)),
        (divisors, None) => zero_test(&times_divisors(x, divisors)?),
    }
}

/// Under an equation, any divisor can vanish on all that is left.
fn divisors_that_matter(parts: &[&Ex]) -> Result<Vec<Ex>> {
    let parts = parts.iter().copied();
    if has_equations() { divisors_in(parts) } else { case_divisors(parts) }
}

/// The answer to "are they the same?" for two values of different shapes, with these parts. A
/// placeholder has no shape.
pub(crate) fn refuted_by_shape<'a>(parts: impl IntoIterator<Item = &'a Ex>) -> Option<bool> {
    (!parts.into_iter().any(Ex::is_placeholder)).then_some(false)
}

/// Whether two vectors are zero in the same cases, wherever both are defined.
pub(crate) fn vanish_together(a: &[Ex], b: &[Ex]) -> Option<bool> {
    if let (Ok(false), Ok(false)) = (all_vanish(a), all_vanish(b)) {
        return Some(true);
    }
    if let Some(given) = current_given() {
        let both = [a, b].concat();
        if !given.concerns(&both) {
            return without_hypotheses(|| vanish_together(a, b));
        }
        // A case in which they differ may be one that the hypotheses exclude.
        let holds = |both: &[Ex]| vanish_together(&both[..a.len()], &both[a.len()..]) == Some(true);
        return given.holds_in_each(&both, holds).ok()?.then_some(true);
    }
    let divisors = case_divisors(a.iter().chain(b)).ok()?;
    let entries: Result<Vec<_>> = a.iter().chain(b).map(|x| times_divisors(x, &divisors)).collect();
    vanish_together_by_cases(&entries.ok()?, a.len())
}

/// The vectors lie end to end, and the first has `length` entries.
fn vanish_together_by_cases(entries: &[Ex], length: usize) -> Option<bool> {
    let (a, b) = entries.split_at(length);
    if let (Ok(first), Ok(second)) = (all_vanish(a), all_vanish(b)) {
        return Some(first == second);
    }
    let Some(split) = Split::by_signature(entries) else { return (a == b).then_some(true) };
    split.check_count("a proof").ok()?;
    in_every_case(
        split.cases_of_all(entries).map(|case| vanish_together_by_cases(&case.ok()?, length)),
    )
}

/// An expression that is zero where `x` is, or any of the divisors.
pub(super) fn times_divisors(x: &Ex, divisors: &[Ex]) -> Result<Ex> {
    if divisors.is_empty() {
        return Ok(x.clone());
    }
    attempt(|| numerator(x)?.try_mul(&Ex::product_of(divisors)?))
}

/// An expanded polynomial that is zero where `x` is, wherever that is defined. It costs no gcd
/// unless one saves work, so it may keep a factor that would cancel.
pub(super) fn numerator(x: &Ex) -> Result<Ex> {
    let mut numer = Fraction::of(x)?.numerator()?.to_ex()?;
    // The square of a root can bring a new denominator.
    while numer.has_denominator() {
        numer = Fraction::of(&numer)?.numerator()?.to_ex()?;
    }
    Ok(numer)
}

/// The divisors that could vanish on more than a thin set. A counterexample at a zero of any other
/// has neighbors.
pub(crate) fn case_divisors<'a>(parts: impl IntoIterator<Item = &'a Ex>) -> Result<Vec<Ex>> {
    let all = divisors_in(parts.into_iter().filter(|x| has_cases(x)))?;
    Ok(all.into_iter().filter(has_cases).collect())
}

/// The polynomials that are not zero where the parts are defined: the numerators of their divisors
/// and of what vanishes at the poles of their functions, inner ones first.
pub(crate) fn divisors_in<'a>(parts: impl IntoIterator<Item = &'a Ex>) -> Result<Vec<Ex>> {
    attempt(|| {
        let mut all = Vec::new();
        parts.into_iter().try_for_each(|part| push_divisors(part, &mut all))?;
        Ok(all)
    })
}

fn push_divisors(x: &Ex, found: &mut Vec<Ex>) -> Result<()> {
    if !x.may_have(Mark::Symbol) || !x.may_have(Mark::Denominator) && !x.may_have(Mark::Atom) {
        return Ok(());
    }
    // Each part, and whether it is divided by.
    let parts: Vec<_> = match x.node() {
        Node::Sum(_, terms) => terms.into_iter().map(|(term, _)| (term, false)).collect(),
        Node::Product(_, factors) => factors.into_iter().map(|(base, n)| (base, n < 0)).collect(),
        Node::Atom(Atom::Call(function, argument)) => {
            let pole = pole(function, &argument).map(|distance| (distance, true));
            [(argument, false)].into_iter().chain(pole).collect()
        }
        Node::Atom(atom) => atom.arguments().map(|x| (x.clone(), false)).collect(),
        _ => Vec::new(),
    };
    for (part, is_divisor) in parts {
        push_divisors(&part, found)?;
        if is_divisor && !part.is_constant() {
            let numer = numerator(&part)?;
            if !found.contains(&numer) {
                found.push(numer);
            }
        }
    }
    Ok(())
}
