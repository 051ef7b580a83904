//! The normal form: one reduced fraction of expanded polynomials.

use super::constants::{normal_in_tower, with_normal_coefficients};
use super::higher_roots::inverse_in_roots;
use super::rewrite::{Effort, Rewriter};
use super::sines::{has_sine_and_cosine, without_common_factor};
use crate::algebra::poly::{Fraction, expand};
use crate::algebra::tree::order::signed_content;
use crate::algebra::tree::{Ex, Mark};
use crate::checked::attempt;
use crate::error::{Error, Result};

/// A formula whose expansion may have more terms is not searched for squares of sines.
const SHORT_FORMULA: u32 = 500;

#[inline]
pub(crate) fn normal(x: &Ex) -> Result<Ex> {
    if x.is_plain_number() {
        return Ok(x.clone());
    }
    if x.is_plain_polynomial() {
        return expand(x);
    }
    // A quotient of monomials has no other form.
    if x.size().terms == 1 && x.is_plain_fraction() {
        return Ok(x.clone());
    }
    attempt(|| normal_with(x, &mut Rewriter::new(Effort::Reading)))
}

/// The normal form of a constant. A formula in symbols keeps its shape, unless it holds a
/// `sin^2 + cos^2` that the normal form removes.
#[inline]
pub(crate) fn normal_if_simpler(x: Ex) -> Ex {
    if !x.may_have(Mark::Atom) {
        x
    } else if x.is_constant() {
        normal(&x).unwrap_or(x)
    } else {
        attempt(|| without_squared_sines(&x)).ok().flatten().unwrap_or(x)
    }
}

/// The normal form, if the identities of sines give it fewer terms than the expansion has.
fn without_squared_sines(x: &Ex) -> Result<Option<Ex>> {
    if !x.may_have(Mark::Function)
        || x.size().terms == 1
        || !has_sine_and_cosine([x])
        || x.measured().size().terms > SHORT_FORMULA
    {
        return Ok(None);
    }
    let fraction = Fraction::of(x)?;
    let mut rewriter = Rewriter::new(Effort::Reading);
    for side in [fraction.numerator()?, fraction.denominator().numerator()?] {
        if rewriter.reduce(&side.to_ex()?)?.terms().len() < side.terms() {
            let normal = normal(x)?;
            return Ok(
                (normal.measured().size().nodes < x.measured().size().nodes).then_some(normal)
            );
        }
    }
    Ok(None)
}

/// The two sides of the normal form, with integer coefficients and a positive lead below.
pub(crate) fn to_fraction(x: &Ex) -> Result<(Ex, Ex)> {
    attempt(|| {
        let (numer, denom) = lowest_terms(x, &mut Rewriter::new(Effort::Reading))?;
        if numer.is_literal_zero() {
            return Ok((numer, Ex::ONE));
        }
        let (above, below) = (numer.content()?, signed_content(&denom)?);
        let (p, q) = (&above / &below).parts();
        Ok((numer * (p / above), denom * (q / below)))
    })
}

pub(super) fn normal_with(x: &Ex, rewriter: &mut Rewriter) -> Result<Ex> {
    let (numer, denom) = lowest_terms(x, rewriter)?;
    numer.try_mul(&denom.powi(-1)?)
}

fn lowest_terms(x: &Ex, rewriter: &mut Rewriter) -> Result<(Ex, Ex)> {
    if let Some(constant) = normal_in_tower(x) {
        return Ok((constant, Ex::ONE));
    }
    let standard = rewriter.atoms(x)?;
    cancel_and_reduce(x, standard, rewriter)
}

/// The lowest terms of `x`, which is the `original` with standard atoms. It is a function of its
/// own to keep its large frame out of the recursion through them.
///
/// Cancelling takes atoms for variables, and an identity between them can then uncover a new
/// common factor. So the two take turns. Each identity lowers the power of an atom or a signature
/// and cancelling raises none, so this ends.
fn cancel_and_reduce(original: &Ex, mut x: Ex, rewriter: &mut Rewriter) -> Result<(Ex, Ex)> {
    loop {
        let fraction = Fraction::of(&x)?.cancelled()?;
        let (numer, denom) = (fraction.numerator()?, fraction.denominator().numerator()?);
        let folded = numer.to_ex()?;
        let (mut above, mut below) = (rewriter.reduce(&folded)?, rewriter.reduce(&denom.to_ex()?)?);
        if below.is_literal_zero() {
            return Err(Error::undefined(format!("{} is defined nowhere", original.brief())));
        }

        // A constant below the line moves above it, with its roots.
        if below.may_have(Mark::Atom)
            && !above.has_denominator()
            && let Some(inverse) =
                normal_in_tower(&below.powi(-1)?).or_else(|| inverse_in_roots(&below))
        {
            return Ok((with_normal_coefficients(&expand(&(above * inverse))?)?, Ex::ONE));
        }

        let is_unchanged = above == *numer.unfolded()? && below == *denom.unfolded()?;
        let is_reduced_polynomial =
            || below == Ex::ONE && above == folded && !above.has_denominator();
        if is_unchanged || is_reduced_polynomial() {
            match without_common_factor(&above, &below)? {
                Some(lower) => (above, below) = lower,
                None => {
                    return Ok((
                        with_normal_coefficients(&above)?,
                        with_normal_coefficients(&below)?,
                    ));
                }
            }
        }
        x = above.try_mul(&below.powi(-1)?)?;
    }
}
