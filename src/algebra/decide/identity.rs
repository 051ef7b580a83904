//! Whether a formula in symbols is identically zero.

use super::cases::{Split, in_every_case};
use super::constant::{QUICK, THOROUGH, evaluates_to_zero};
use super::defined::{case_divisors, numerator, times_divisors};
use super::separation::is_algebraic;
use super::witness::{self, Source};
use super::zero::zero_test;
use super::{algebraic, logarithms};
use crate::algebra::number::Ring;
use crate::algebra::poly::{Fraction, expand};
use crate::algebra::simplify::{Effort, Rewriter};
use crate::algebra::tree::walk::by_monomial;
use crate::algebra::tree::{Atom, Domain, Ex, Function, Mark, Node};
use crate::checked::attempt;
use crate::error::Result;
use crate::limits;

/// Where a counterexample is sought once algebra has no answer, and with how many bits. Each
/// sample of a true identity is refined to the last bit, so only a few get many.
const SEARCHES: [(Source, u32); 4] = [
    (Source::Fixed(1..24), QUICK),
    (Source::Fixed(0..2), THOROUGH),
    (Source::BranchPoints, QUICK),
    (Source::Far, QUICK),
];

/// Each pass of rewriting finds the common units of one more level of nested sines and exponentials.
const MOST_NESTED_ANGLES: usize = 2;
/// A sine has its argument twice as an exponential, so each level of nesting doubles the size.
const MOST_NESTED_IN_EXPONENTIALS: u32 = 6;

pub(super) fn is_zero(x: &Ex) -> Result<Option<bool>> {
    if x.is_plain_fraction() {
        return Fraction::of(x).map(|fraction| Some(fraction.is_literal_zero()));
    }
    // A formula without atoms has already had its residues tried.
    if x.may_have(Mark::Atom) && has_counterexample(x, Source::Fixed(0..1), QUICK) {
        return Ok(Some(false));
    }
    let answer = attempt(|| by_algebra(x));
    if let Ok(Some(_)) = answer {
        return answer;
    }
    if SEARCHES.into_iter().any(|(source, bits)| has_counterexample(x, source, bits)) {
        return Ok(Some(false));
    }
    answer.and_then(|_| by_cases(x))
}

fn has_counterexample(x: &Ex, source: Source, bits: u32) -> bool {
    witness::values(x, source).any(|value| evaluates_to_zero(&value, bits) == Some(false))
}

fn by_cases(x: &Ex) -> Result<Option<bool>> {
    let Some(split) = Split::by_signature([x]) else { return Ok(None) };
    split.check_count("a proof")?;
    // At `s = 0` the term `s/t` would forget that `t` is not 0.
    let whole = times_divisors(x, &case_divisors([x])?)?;
    let answers: Vec<_> =
        split.cases(&whole).map(|case| zero_test(&case?)).collect::<Result<_>>()?;
    Ok(if answers.is_empty() { None } else { in_every_case(answers) })
}

/// Decides by reducing the numerator: first as it stands, then with every identity that we know.
pub(super) fn by_algebra(x: &Ex) -> Result<Option<bool>> {
    if let Some(answer) = by_numerator(x, x, &mut Rewriter::new(Effort::Sines))? {
        return Ok(Some(answer));
    }
    let (mut tried, mut failure) = (vec![x.clone()], Ok(None));
    for effort in efforts_for(x) {
        match attempt(|| by_rewriting(x, Rewriter::new(effort), &mut tried)) {
            Ok(None) => {}
            Ok(answer) => return Ok(answer),
            Err(error) => failure = failure.and(Err(error)),
        }
    }
    failure
}

/// The ways of rewriting that can differ for this expression.
fn efforts_for(x: &Ex) -> impl Iterator<Item = Effort> {
    use Function::*;
    let (mut has_inverses, mut has_exponentials) = (false, false);
    x.for_each_leaf(Mark::Function, &mut |_, node| match node {
        Node::Atom(Atom::Call(Acos | Asinh | Acosh | Atanh, _)) => has_inverses = true,
        Node::Atom(Atom::Call(Exp | Sin | Cos | Tan | Sinh | Cosh | Tanh, _) | Atom::Power(..)) => {
            has_exponentials = true;
        }
        _ => {}
    });
    has_exponentials = has_exponentials && nests_at_most(x, MOST_NESTED_IN_EXPONENTIALS);
    let inverses = has_inverses.then_some(Effort::Inverses);
    inverses
        .into_iter()
        .chain([Effort::Sines])
        .chain(has_exponentials.then_some(Effort::Exponentials))
}

/// Whether the atoms that have a function stand at most so many levels deep.
fn nests_at_most(x: &Ex, levels: u32) -> bool {
    let atoms = x.outer_leaves(Mark::Function);
    atoms.iter().filter_map(Ex::as_atom).all(|atom| {
        levels > 0 && atom.arguments().all(|argument| nests_at_most(argument, levels - 1))
    })
}

/// `tried` has the forms of `x` that gave no answer.
fn by_rewriting(x: &Ex, mut rewriter: Rewriter, tried: &mut Vec<Ex>) -> Result<Option<bool>> {
    let mut rewritten = rewriter.atoms(x)?;
    for _ in 0..MOST_NESTED_ANGLES {
        let Some(next) = rewriter.with_common_units() else { break };
        rewriter = next;
        rewritten = rewriter.atoms(x)?;
    }
    if tried.contains(&rewritten) {
        return Ok(None);
    }
    tried.push(rewritten.clone());
    by_numerator(&rewritten, x, &mut rewriter)
}

/// `x` is equal to the `original` where that is defined, but may have lost some of its divisors.
fn by_numerator(x: &Ex, original: &Ex, rewriter: &mut Rewriter) -> Result<Option<bool>> {
    let mut numer = rewriter.reduce(&numerator(x)?)?;
    while numer.has_denominator() {
        numer = rewriter.reduce(&numerator(&numer)?)?;
    }
    if numer.is_literal_zero()
        || has_zero_coefficients(&numer)?
        || logarithms::is_proved_zero(&numer)?
    {
        return Ok(Some(true));
    }
    if !has_independent_leaves(x) {
        return Ok(None);
    }
    // The formula is defined and not zero exactly where its numerator and all its divisors are.
    let mut divisors = Ex::ONE;
    for divisor in case_divisors([original])? {
        let divisor = if x == original { divisor } else { numerator(&rewriter.atoms(&divisor)?)? };
        if !has_independent_leaves(&divisor) {
            return Ok(None);
        }
        divisors = rewriter.reduce(&expand(&(divisors * divisor))?)?;
    }
    if divisors.is_literal_zero() {
        return Ok(None);
    }
    Ok(Some(rewriter.reduce(&expand(&(numer * divisors))?)?.is_literal_zero()))
}

/// Whether the constant in front of each monomial is a hidden zero.
fn has_zero_coefficients(x: &Ex) -> Result<bool> {
    if !x.may_have(Mark::Atom) {
        return Ok(false);
    }
    let groups = by_monomial(x, is_algebraic)?;
    let mut open = Vec::new();
    for constant in groups.values() {
        match evaluates_to_zero(constant, QUICK) {
            Some(false) => return Ok(false),
            Some(true) => {}
            None => open.push(constant),
        }
    }
    for constant in open {
        if algebraic::is_zero_within(constant, limits::PRECISION.most)? != Some(true) {
            return Ok(false);
        }
    }
    Ok(true)
}

/// Whether the only atoms are `chi` of real symbols. Then a reduced polynomial that is not written
/// as zero is not zero somewhere.
fn has_independent_leaves(x: &Ex) -> bool {
    let mut independent = true;
    x.for_each_leaf(Mark::Atom, &mut |_, node| {
        independent &= matches!(node, Node::Atom(Atom::Call(Function::Chi, argument))
            if argument.as_symbol().is_some_and(|s| s.domain() == Domain::Real && s.as_dot().is_none()));
    });
    independent
}
