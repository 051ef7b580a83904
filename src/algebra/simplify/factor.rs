//! Factors over the rationals. Roots and functions count as variables here.

use std::collections::HashMap;

use super::normal::normal;
use crate::algebra::number::Rational;
use crate::algebra::poly::{Fraction, Splitting};
use crate::algebra::tree::{Ex, Mark};
use crate::error::Result;

/// A number, and primitive polynomials that lead with a plus, each with its exponent.
pub(crate) type Factors = (Rational, Vec<(Ex, i64)>);

/// The factors of an expression in normal form, in no fixed order.
pub(crate) fn factors(x: &Ex, splitting: Splitting) -> Result<Factors> {
    Fraction::of(x)?.factored(splitting)?.to_factors()
}

/// The factors of the normal form. A product is factored part by part, unless it has roots,
/// functions or signatures, whose products have identities of their own.
pub(crate) fn irreducible_factors(x: &Ex) -> Result<Factors> {
    let has_identities = x.may_have(Mark::Atom) || x.may_have(Mark::Signature);
    let (mut unit, parts) =
        if has_identities { (Rational::ONE, vec![(x.clone(), 1)]) } else { x.factors() };
    let mut exponents = HashMap::<_, i64>::new();
    for (part, n) in parts {
        let (number, powers) = factors(&normal(&part)?, Splitting::Irreducible)?;
        unit = unit * number.pow(n)?;
        powers.into_iter().for_each(|(base, m)| *exponents.entry(base).or_default() += m * n);
    }
    exponents.retain(|_, n| *n != 0 && unit != Rational::ZERO);
    Ok((unit, exponents.into_iter().collect()))
}
