//! Whether a formula in symbols is identically zero.

use super::defined::case_divisors;
use super::interval::{QUICK, THOROUGH};
use super::{is_plainly_nonzero, regions, sample};
use crate::algebra::poly::fraction::Fraction;
use crate::algebra::poly::tower;
use crate::algebra::simplify::function::Function;
use crate::algebra::simplify::rewrite::{Effort, Rewriter};
use crate::algebra::tree::ex::Ex;
use crate::algebra::tree::node::{Atom, Node};
use crate::algebra::tree::symbol::Domain;
use crate::checked::attempt;
use crate::error::Result;
use crate::ffi::Mark;
use crate::limits;

pub(super) fn is_zero(x: &Ex) -> Result<Option<bool>> {
    let has_counterexample =
        |rounds, bits| sample::values(x, rounds).any(|value| is_plainly_nonzero(&value, bits));
    // A formula without atoms has already had its residues tried.
    if x.may_have(Mark::Atom) && has_counterexample(0..1, QUICK) {
        return Ok(Some(false));
    }
    let answer = attempt(|| by_algebra(x));
    let has_remote_counterexample = || {
        let near_branch_points = sample::values_at(x, regions::around_branch_points(x));
        near_branch_points
            .chain(sample::far_values(x))
            .any(|value| is_plainly_nonzero(&value, QUICK))
    };
    // Each sample of a true identity is refined to the last bit, so only a few get many bits.
    if !matches!(answer, Ok(Some(_)))
        && (has_counterexample(1..24, QUICK)
            || has_counterexample(0..2, THOROUGH)
            || has_remote_counterexample())
    {
        return Ok(Some(false));
    }
    match (answer?, x.signature_symbols().as_slice()) {
        (None, switches @ [first, ..]) => {
            limits::CASES.check(3u32.saturating_pow(switches.len() as u32), "a proof")?;
            // At `s = 0` the term `s/t` would forget that `t` is not 0.
            let masked = x.masked(&case_divisors([x])?)?;
            let answers: Vec<_> = masked
                .signature_cases(*first)
                .map(|case| case?.zero_test())
                .collect::<Result<_>>()?;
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
    if let Some(answer) = by_numerator(x, x, &mut rewriter)? {
        return Ok(Some(answer));
    }
    let rewritten = rewriter.atoms(x)?;
    if rewritten == *x { Ok(None) } else { by_numerator(&rewritten, x, &mut rewriter) }
}

/// `x` is equal to the `original` where that is defined, but may have lost some of its divisors.
fn by_numerator(x: &Ex, original: &Ex, rewriter: &mut Rewriter) -> Result<Option<bool>> {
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
    for divisor in case_divisors([original])? {
        let divisor =
            if x == original { divisor } else { Fraction::of(&rewriter.atoms(&divisor)?)?.numer };
        if !has_independent_leaves(&divisor) {
            return Ok(None);
        }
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
