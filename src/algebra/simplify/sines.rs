//! Common factors that only `sin^2 + cos^2 = 1` and `cosh^2 - sinh^2 = 1` show.

use super::factor::factors;
use super::rewrite::{Effort, Rewriter};
use super::subs::rewrite_leaves;
use crate::algebra::poly::{Fraction, Splitting, expand};
use crate::algebra::tree::{Atom, Ex, Function, Mark, order};
use crate::error::Result;

/// A longer fraction is left as it is.
const MOST_TERMS: u32 = 200;

/// Whether the sine and the cosine of one angle occur, or the hyperbolic ones.
pub(super) fn has_sine_and_cosine<'a>(expressions: impl IntoIterator<Item = &'a Ex>) -> bool {
    let atoms: Vec<_> =
        expressions.into_iter().flat_map(|x| x.outer_leaves(Mark::Function)).collect();
    atoms.iter().filter_map(cosine_for).any(|cosine| atoms.contains(&cosine))
}

fn cosine_for(sine: &Ex) -> Option<Ex> {
    match sine.as_atom().filter(|_| !sine.is_constant())? {
        Atom::Call(Function::Sin, x) => Atom::Call(Function::Cos, x).hold().ok(),
        Atom::Call(Function::Sinh, x) => Atom::Call(Function::Cosh, x).hold().ok(),
        _ => None,
    }
}

/// A numerator and a denominator without one factor that they share, if one is found. So
/// `(1 - cos(t)^2)/sin(t)` loses its false pole.
pub(super) fn without_common_factor(above: &Ex, below: &Ex) -> Result<Option<(Ex, Ex)>> {
    let is_short = |x: &Ex| x.measured().size().terms <= MOST_TERMS;
    if !below.may_have(Mark::Function)
        || !has_sine_and_cosine([above, below])
        || !is_short(above)
        || !is_short(below)
    {
        return Ok(None);
    }
    let candidates = factors(below, Splitting::Irreducible)?.1;
    for (factor, _) in order::sorted_by(candidates, |(x, _)| x) {
        if factor.may_have(Mark::Function)
            && let Some(quotient) = exact_quotient(above, &factor)?
        {
            return Ok(Some((
                quotient,
                Fraction::of(&below.try_mul(&factor.powi(-1)?)?)?.cancelled()?.to_ex()?,
            )));
        }
    }
    Ok(None)
}

/// A polynomial whose product with the divisor is `x`, by the identities. The product of the
/// divisor with its conjugates has no sine, and then plain division tells.
pub(crate) fn exact_quotient(x: &Ex, divisor: &Ex) -> Result<Option<Ex>> {
    let reduced = |x: Ex| Rewriter::new(Effort::Sines).reduce(&expand(&x)?);
    let (mut x, mut divisor) = (reduced(x.clone())?, reduced(divisor.clone())?);
    let sines =
        divisor.outer_leaves(Mark::Function).into_iter().filter(|leaf| cosine_for(leaf).is_some());
    for sine in order::sorted_by(sines.collect(), |x| x) {
        let negate = &mut |leaf: &Ex, _: &_| Ok((*leaf == sine).then(|| -leaf));
        if let Some(conjugate) = rewrite_leaves(&divisor, Mark::Function, negate)? {
            (x, divisor) = (reduced(x * &conjugate)?, reduced(divisor * conjugate)?);
        }
    }
    if divisor.is_literal_zero() {
        return Ok(None);
    }
    let quotient = Fraction::of(&x.try_mul(&divisor.powi(-1)?)?)?.cancelled()?;
    quotient.denominator().as_rational().is_some().then(|| quotient.to_ex()).transpose()
}
