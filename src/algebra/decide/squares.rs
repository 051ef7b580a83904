//! Polynomials that are never negative though their squares are multiplied out, as the squared
//! distance of two points is.

use super::given::without_hypotheses;
use super::structure::signs;
use super::witness::{self, Source};
use crate::algebra::number::Sign;
use crate::algebra::poly::{Splitting, expand};
use crate::algebra::simplify::factors;
use crate::algebra::tree::walk::by_power;
use crate::algebra::tree::{Domain, Ex, Mark};
use crate::checked::attempt;
use crate::error::Result;

/// A polynomial with more terms, or a higher degree, is not tried.
const MOST_TERMS: u32 = 400;
const MOST_DEGREE: u32 = 16;
/// So many fixed points turn most other polynomials away, before any algebra.
const SAMPLES: u64 = 4;

/// True only if the expression is a polynomial in real symbols that is never negative.
pub(super) fn is_sum_of_squares(x: &Ex) -> bool {
    let is_polynomial = !x.may_have(Mark::Atom) && !x.may_have(Mark::Denominator);
    is_polynomial
        && x.free_symbols().iter().all(|symbol| symbol.domain() != Domain::Complex)
        && without_hypotheses(|| attempt(|| is_never_negative(x))).unwrap_or(false)
}

fn is_never_negative(x: &Ex) -> Result<bool> {
    if let Some(number) = x.as_rational() {
        return Ok(number.sign() != Sign::Negative);
    }
    let size = x.measured().size();
    let is_negative = |value: Ex| value.as_rational().is_some_and(|x| x.sign() == Sign::Negative);
    if size.terms > MOST_TERMS
        || size.degree > MOST_DEGREE
        || witness::values(x, Source::Fixed(0..SAMPLES)).any(is_negative)
    {
        return Ok(false);
    }
    let (unit, factors) = factors(&expand(x)?, Splitting::SquareFree)?;
    for (factor, _) in factors.iter().filter(|(_, n)| n % 2 == 1) {
        let is_positive = factor.as_symbol().is_some_and(|x| x.domain() == Domain::Positive);
        if !is_positive && !completes_a_square(factor)? {
            return Ok(false);
        }
    }
    Ok(unit.sign() != Sign::Negative)
}

/// `a*t^2 + b*t + c` is never negative if `a` and `4*a*c - b^2` are not, and `a` is not zero.
fn completes_a_square(x: &Ex) -> Result<bool> {
    let mut quadratics = Vec::new();
    for symbol in x.free_symbols() {
        let powers = by_power(x, symbol)?;
        if powers.last_key_value().is_some_and(|(degree, _)| *degree == 2) {
            quadratics.push([2, 1, 0].map(|n| powers.get(&n).cloned().unwrap_or_default()));
        }
    }
    let Some([a, b, c]) = quadratics.into_iter().min_by_key(|[a, ..]| a.terms().len()) else {
        return Ok(signs(x).is_some_and(|signs| !signs.has(Sign::Negative)));
    };
    Ok(is_never_negative(&a)? && is_never_negative(&expand(&(4 * a * c - &b * &b))?)?)
}
