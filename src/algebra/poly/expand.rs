//! From an expression to a polynomial, and back.

use super::ginac;
use super::polynomial::Poly;
use crate::algebra::tree::{Ex, Node};
use crate::checked::attempt;
use crate::error::Result;
use crate::ffi::Size;
use crate::limits;

/// GiNaC expands in one call what is certain to need no more words of memory than this.
const MODEST_WORDS: f64 = 1e6;

/// Multiplies out products and powers of sums, and folds the roots.
pub(crate) fn expand(x: &Ex) -> Result<Ex> {
    let mut expanded = expand_unfolded(x)?;
    // The square of a root can be a sum again.
    while let Some(folded) = fold(&expanded)? {
        expanded = expand_unfolded(&folded)?;
    }
    Ok(expanded)
}

#[inline]
fn fold(x: &Ex) -> Result<Option<Ex>> {
    if x.is_plain_fraction() { Ok(None) } else { attempt(|| x.fold_all()) }
}

#[inline]
fn expand_unfolded(x: &Ex) -> Result<Ex> {
    if !x.size().bracketed {
        return x.check_computed().map(|()| x.clone());
    }
    if is_for_one_call(x)? {
        return ginac::expand(x);
    }
    attempt(|| Poly::of_parts(x)?.unfolded().cloned())
}

fn is_for_one_call(x: &Ex) -> Result<bool> {
    let is_small = |size: Size| -> Result<bool> {
        let per_term = f64::from(size.degree) * (1.0 + f64::from(size.bits) / 64.0);
        let terms = f64::from(size.terms);
        Ok(!is_for_flint(terms)? && terms * per_term.max(1.0) <= MODEST_WORDS)
    };
    Ok(is_small(x.size())? || is_small(x.measured().size())?)
}

/// Whether FLINT gets an expansion that takes so many products of terms.
#[cfg(feature = "flint")]
pub(super) fn is_for_flint(products: f64) -> Result<bool> {
    super::flint::takes(products >= super::flint::MANY_PRODUCTS)
}

#[cfg(not(feature = "flint"))]
pub(super) fn is_for_flint(_: f64) -> Result<bool> {
    Ok(false)
}

impl Poly {
    /// Multiplies out. The inverse of a divisor counts as one more variable, and such a polynomial
    /// may only be added and multiplied.
    pub(crate) fn of(x: &Ex) -> Result<Self> {
        x.check_computed()?;
        if !x.size().bracketed {
            return Ok(Self::from_ginac(x.measured()));
        }
        if is_for_one_call(x)? {
            return ginac::expand(x).map(Self::from_ginac);
        }
        attempt(|| Self::of_parts(x))
    }

    fn of_parts(x: &Ex) -> Result<Self> {
        match x.node() {
            Node::Sum(constant, terms) => {
                let (mut parts, mut count) = (vec![constant.into()], 0);
                for (term, coefficient) in terms {
                    let part = Self::of(&term)?.scaled(&coefficient)?;
                    count += part.terms();
                    parts.push(part);
                    // Adding up now and then finds an excess before the parts fill memory.
                    if count > limits::TERMS.most as usize {
                        (parts, count) = (vec![Self::sum(parts)?], 0);
                    }
                }
                Self::sum(parts)
            }
            Node::Product(coefficient, factors) => {
                let mut powers = Vec::new();
                for (base, n) in factors {
                    let base = Self::of(&base)?;
                    powers.push(if n > 0 { (base, n) } else { (base.negative_power(n)?, 1) });
                }
                Self::product(&coefficient, powers.iter().map(|(base, n)| (base, *n)))
            }
            _ => Ok(Self::from_ginac(x.measured())),
        }
    }

    fn negative_power(&self, n: i64) -> Result<Self> {
        Ok(Self::from_ginac(self.unfolded()?.unfolded_power(n)?.measured()))
    }

    /// The polynomial as an expression. Folding its roots can bring a denominator.
    pub(crate) fn to_ex(&self) -> Result<Ex> {
        expand(self.unfolded()?)
    }
}
