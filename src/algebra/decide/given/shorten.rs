//! Using the equations among the hypotheses to shorten a normal form.

use std::slice;

use super::points::Reach;
use super::{Given, current_given, without_hypotheses};
use crate::algebra::decide::cases::{InCase, SIGNATURES};
use crate::algebra::decide::defined::numerator;
use crate::algebra::number::Rational;
use crate::algebra::poly::expand;
use crate::algebra::simplify::{Assignment, normal, to_fraction};
use crate::algebra::tree::walk::by_power;
use crate::algebra::tree::{Domain, Ex, Symbol};
use crate::checked::{attempt, still_sound};
use crate::error::Result;

/// A normal form that is equal to this one wherever the hypotheses hold, and is no longer.
#[inline]
pub(crate) fn shortened(x: Ex) -> Result<Ex> {
    match current_given().filter(|given| given.concerns([&x])) {
        Some(given) => attempt(|| given.shortened(x)),
        None => Ok(x),
    }
}

impl Given {
    fn shortened(&self, x: Ex) -> Result<Ex> {
        if self.components.iter().all(|component| component.steps.is_empty()) {
            return Ok(x);
        }
        if let Some(constant) = self.constant_value(&x)? {
            return Ok(constant);
        }
        let relations =
            self.relations.get_or_init(|| attempt(|| self.find_relations()).unwrap_or_default());
        let (numer, denom) = to_fraction(&x)?;
        let (above, below) = (shortest(&numer, relations)?, shortest(&denom, relations)?);
        if above == numer && below == denom {
            Ok(x)
        } else {
            normal(&above.try_mul(&below.powi(-1)?)?)
        }
    }

    /// The value at one point, if it is proved to be the value at all.
    fn constant_value(&self, x: &Ex) -> Result<Option<Ex>> {
        let is_defined = |at: &Assignment| at.apply(x).is_ok();
        let find =
            |component| self.find_point(component, slice::from_ref(x), Reach::Near, is_defined);
        let value = match self.components.iter().find_map(find) {
            Some(point) => normal(&Assignment::from_iter(point).apply(x)?)?,
            None => Ex::ZERO,
        };
        let (difference, mut is_somewhere_defined) = (x - &value, false);
        for component in &self.components {
            match component.proves_zero(&difference) {
                Ok(InCase::Defined(true)) => is_somewhere_defined = true,
                Ok(InCase::Undefined) => {}
                _ => return still_sound().map(|()| None),
            }
        }
        Ok(is_somewhere_defined.then_some(value))
    }

    /// The equations, and the short relations that hold between the signature symbols.
    fn find_relations(&self) -> Result<Vec<Ex>> {
        let signatures: Vec<_> =
            self.symbols.iter().filter(|x| x.domain() == Domain::Signature).collect();
        let mut candidates = Vec::new();
        for (i, &&s) in signatures.iter().enumerate() {
            candidates.extend(SIGNATURES.map(|value| s - value));
            candidates.extend([s * s - 1, s * s - s, s * s + s]);
            candidates.extend(signatures[..i].iter().flat_map(|&&t| [s - t, s + t, s * t]));
        }
        candidates.retain(|x| self.is_zero(x, &[]) == Ok(Some(true)));
        let equations = without_hypotheses(|| {
            self.facts.zero.iter().map(numerator).collect::<Result<Vec<_>>>()
        })?;
        Ok([candidates, equations].concat())
    }
}

/// Divides a polynomial by the relations for as long as that makes it shorter.
fn shortest(polynomial: &Ex, relations: &[Ex]) -> Result<Ex> {
    let length = |x: &Ex| {
        let degree =
            |(term, _): &(Ex, Rational)| term.factors().1.iter().map(|(_, n)| n).sum::<i64>();
        (x.terms().len(), x.terms().iter().map(degree).sum::<i64>(), x.free_symbols().len())
    };
    let mut best = polynomial.clone();
    'shorter: loop {
        for relation in relations {
            for symbol in relation.free_symbols() {
                let rest = remainder(&best, relation, symbol)?;
                if length(&rest) < length(&best) {
                    best = rest;
                    continue 'shorter;
                }
            }
        }
        return Ok(best);
    }
}

/// If one term of the relation has the highest power of the symbol: the polynomial with every
/// multiple of that term replaced by the other terms.
fn remainder(polynomial: &Ex, relation: &Ex, symbol: Symbol) -> Result<Ex> {
    let highest = by_power(relation, symbol)?.pop_last();
    let Some((degree, leading)) = highest.filter(|(n, x)| *n > 0 && x.terms().len() == 1) else {
        return Ok(polynomial.clone());
    };
    let inverse = (leading * symbol.pow(degree)).powi(-1)?;
    let mut rest = polynomial.clone();
    // Each round lowers the highest power of the symbol among the multiples.
    for _ in 0..by_power(polynomial, symbol)?.pop_last().map_or(0, |(n, _)| n) {
        let quotients = rest.terms().into_iter().map(|(term, x)| term * x * &inverse);
        let quotient: Ex = quotients.filter(|x| !x.has_denominator()).sum();
        rest = expand(&(rest - quotient * relation))?;
    }
    Ok(rest)
}
