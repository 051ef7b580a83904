//! Whether a formula in symbols is identically zero.

use super::{is_plainly_nonzero, sample, tower};
use crate::algebra::ex::Ex;
use crate::algebra::fraction::Fraction;
use crate::algebra::function::Function;
use crate::algebra::node::{Atom, Node};
use crate::algebra::rewrite::{Effort, Rewriter};
use crate::algebra::symbol::Domain;
use crate::checked::attempt;
use crate::error::Result;
use crate::ffi::Mark;
use crate::limits;

pub(super) fn is_zero(x: &Ex) -> Result<Option<bool>> {
    let has_counterexample = |rounds| sample::values(x, rounds).any(|x| is_plainly_nonzero(&x));
    // Every sample of a true identity would be refined to the last bit, so only a few are.
    let has_faint_counterexample = || sample::values(x, 0..2).any(|x| x.is_zero() == Some(false));
    // A formula without atoms has already had its residues tried.
    if x.may_have(Mark::Atom) && has_counterexample(0..1) {
        return Ok(Some(false));
    }
    let answer = attempt(|| by_algebra(x));
    if !matches!(answer, Ok(Some(_))) && (has_counterexample(1..24) || has_faint_counterexample()) {
        return Ok(Some(false));
    }
    match (answer?, x.signature_symbols().as_slice()) {
        (None, switches @ [first, ..]) => {
            limits::CASES.check(3u32.saturating_pow(switches.len() as u32), "a proof")?;
            let answers: Vec<_> =
                x.signature_cases(*first).map(|case| case?.zero_test()).collect::<Result<_>>()?;
            let all_zero =
                !answers.is_empty() && answers.iter().all(|answer| *answer == Some(true));
            Ok(if answers.contains(&Some(false)) { Some(false) } else { all_zero.then_some(true) })
        }
        (answer, _) => Ok(answer),
    }
}

/// Decides by reducing the numerator: first as it stands, then with every identity that we know.
pub(super) fn by_algebra(x: &Ex) -> Result<Option<bool>> {
    let mut rewriter = Rewriter::new(Effort::Proof);
    if let Some(answer) = by_numerator(x, &mut rewriter)? {
        return Ok(Some(answer));
    }
    let rewritten = rewriter.atoms(x)?;
    if rewritten == *x { Ok(None) } else { by_numerator(&rewritten, &mut rewriter) }
}

fn by_numerator(x: &Ex, rewriter: &mut Rewriter) -> Result<Option<bool>> {
    let mut numer = rewriter.reduce(&Fraction::of(x)?.numer)?;
    while numer.has_denominator() {
        numer = rewriter.reduce(&Fraction::of(&numer)?.numer)?;
    }
    if numer.is_literal_zero() || has_zero_coefficients(&numer)? {
        return Ok(Some(true));
    }
    if !has_independent_leaves(x) {
        return Ok(None);
    }
    // The formula is defined and not zero exactly where its numerator and all its divisors are.
    let mut divisors = Ex::ONE;
    for divisor in x.divisors()?.into_iter().filter(Ex::has_cases) {
        divisors = rewriter.reduce(&(divisors * divisor).checked_expand()?)?;
    }
    if divisors.is_literal_zero() {
        return Ok(None);
    }
    Ok(Some(rewriter.reduce(&(numer * divisors).checked_expand()?)?.is_literal_zero()))
}

/// Whether the constant in front of each monomial is a hidden zero.
fn has_zero_coefficients(x: &Ex) -> Result<bool> {
    if !x.may_have(Mark::Root) {
        return Ok(false);
    }
    let groups = tower::by_monomial(x, |base| {
        !base.may_have(Mark::Symbol) && !base.may_have(Mark::Function)
    })?;
    Ok(groups.values().all(|constant| {
        super::rough::sign(constant).is_none() && tower::is_zero(constant) == Some(true)
    }))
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
