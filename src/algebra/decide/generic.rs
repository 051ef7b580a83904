//! Whether a generic result may divide by an expression.

use super::cases::{InCase, Split, has_cases};
use super::constant::{QUICK, evaluates_to_zero};
use super::given::{current_given, without_hypotheses};
use super::structure::has_strict_sign;
use super::witness::{self, Point, Source};
use super::zero::decide_zero;
use crate::algebra::simplify::Assignment;
use crate::algebra::tree::walk::symbolic_roots;
use crate::algebra::tree::{Atom, Domain, Ex, Function, Mark, Node, Symbol};
use crate::checked::{attempt, checked};
use crate::error::{Error, ErrorKind, Result};
use crate::limits;

/// So many fixed points are tried on an expression with a logarithm or an inverse function.
const BRANCH_SAMPLES: u64 = 16;

/// Where an expression is zero.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Vanishing {
    Always,
    /// For a value of a signature symbol, a sign under `chi` or `abs`, or a branch of a root or a
    /// function, but not always.
    InSomeCases,
    /// Only for special values of the continuous symbols.
    Rarely,
}

pub(crate) fn vanishing(x: &Ex) -> Result<Vanishing> {
    if decide_zero(x)? {
        return Ok(Vanishing::Always);
    }
    let in_some_cases = match current_given() {
        Some(given) if given.concerns([x]) => attempt(|| given.has_zero_case(x))?,
        Some(_) => return without_hypotheses(|| vanishing(x)),
        None => has_cases(x) && attempt(|| has_zero_case(x, &mut 0))?,
    };
    Ok(if in_some_cases { Vanishing::InSomeCases } else { Vanishing::Rarely })
}

/// Whether a generic computation must treat the expression as zero. It is an error if that depends
/// on the case, since dividing would lose a third or a half of all values.
#[inline]
pub(crate) fn vanishes(x: &Ex) -> Result<bool> {
    if x.is_plain_number() {
        return Ok(x.is_literal_zero());
    }
    match vanishing(x)? {
        Vanishing::InSomeCases => Err(case_error(x)),
        vanishing => Ok(vanishing == Vanishing::Always),
    }
}

/// [`vanishes`] for a vector. One entry that does not vanish settles it.
pub(crate) fn all_vanish<'a>(values: impl IntoIterator<Item = &'a Ex>) -> Result<bool> {
    let mut open = Vec::new();
    for value in values {
        match vanishes(value) {
            Ok(false) => return Ok(false),
            Ok(true) => {}
            Err(_) => open.push(value),
        }
    }
    if let [only] = open[..] {
        return vanishes(only);
    }
    // Entries may vanish in different cases, and then a generic combination vanishes in none.
    let weighted = |(x, n): (&Ex, i64)| x * Symbol::private("t", Domain::Real).pow(n);
    let combination = checked(|| open.iter().copied().zip(0..).map(weighted).sum())?;
    let all = || open.iter().map(|x| x.brief_up_to_sign()).collect::<Vec<_>>().join(", ");
    // The helper's symbol must not show in the message.
    match vanishing(&combination) {
        Ok(Vanishing::InSomeCases) => Err(in_some_cases(&format!("{} are all", all()))),
        Err(error) if error.kind() == ErrorKind::Undecided => {
            Err(Error::undecided(format!("cannot decide whether {} are all 0", all())))
        }
        vanishing => Ok(vanishing? == Vanishing::Always),
    }
}

pub(crate) fn case_error(x: &Ex) -> Error {
    in_some_cases(&format!("{} is", x.brief_up_to_sign()))
}

fn in_some_cases(subject: &str) -> Error {
    Error::undecided(format!(
        "{subject} 0 for some signs of its symbols and not for others: substitute each case, or exclude one with `Hypotheses`"
    ))
}

fn has_zero_case(x: &Ex, tried: &mut u32) -> Result<bool> {
    let Some(split) = Split::by_signature([x]).or_else(|| Split::by_sign_function(x)) else {
        return has_zero_branch(x);
    };
    for case in split.cases(x) {
        // The inner nodes of the tree of cases are no more than its leaves.
        *tried += 1;
        limits::CASES.check(*tried / 2, "a divisor")?;
        let case = case?;
        if decide_zero(&case)? || has_zero_case(&case, tried)? {
            return Ok(true);
        }
    }
    Ok(false)
}

/// Whether the expression may be zero on a whole region, as `sqrt(x)*sqrt(y) - sqrt(x*y)` is.
///
/// On each region it continues one of its conjugates under the square roots, so one point shows
/// that none is zero. The branches of other functions are only sampled, on both sides of their
/// branch points.
fn has_zero_branch(x: &Ex) -> Result<bool> {
    let (roots, has_other_branches) = (symbolic_roots(x), has_other_branches(x));
    let has_branches = has_other_branches || !roots.is_empty();
    if !has_branches || has_strict_sign(x) {
        return Ok(false);
    }
    limits::CASES.check(2u32.saturating_pow(roots.len() as u32), "a divisor")?;
    let mut conjugates = vec![x.clone()];
    for split in roots.iter().rev().map(Split::by_root) {
        conjugates = conjugates.iter().flat_map(|x| split.cases(x)).collect::<Result<_>>()?;
    }
    for point in witness::points(x, Source::Fixed(0..1)) {
        if conjugates.iter().any(|conjugate| may_vanish_near(conjugate, &point)) {
            return Ok(true);
        }
    }
    let sources = [Source::Fixed(1..BRANCH_SAMPLES), Source::BranchPoints];
    let mut points = sources.into_iter().flat_map(|source| witness::points(x, source));
    Ok(has_other_branches && points.any(|point| may_vanish_near(x, &point)))
}

/// Whether a symbol stands under a root or a function with branches, other than a square root.
fn has_other_branches(x: &Ex) -> bool {
    use Function::*;
    let mut found = false;
    x.for_each_leaf(Mark::Atom, &mut |leaf, node| match node {
        Node::Atom(
            Atom::Root(_, 2) | Atom::Call(Exp | Sin | Cos | Tan | Sinh | Cosh | Tanh, _),
        ) => {}
        _ => found |= !leaf.is_constant(),
    });
    found
}

/// A zero or a pole at the point itself may be an accident, so a neighbor is asked too.
fn may_vanish_near(x: &Ex, point: &Point) -> bool {
    let value_at = |point: Point| InCase::of(Assignment::from_iter(point).apply(x));
    let is_nonzero = |value: &Ex| evaluates_to_zero(value, QUICK) == Some(false);
    if matches!(value_at(point.clone()), Ok(InCase::Defined(value)) if is_nonzero(&value)) {
        return false;
    }
    match value_at(witness::neighbor(point)) {
        Ok(InCase::Defined(value)) => !is_nonzero(&value),
        Ok(InCase::Undefined) => false,
        Err(_) => true,
    }
}
