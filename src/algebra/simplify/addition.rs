//! The addition theorems: sines, cosines and exponentials of sums, in those of a few *units*.

use std::collections::HashMap;

use super::logarithms::{as_logarithms, half_as_logarithm};
use crate::algebra::number::Rational;
use crate::algebra::poly::expand;
use crate::algebra::poly::tower::{complement, standard_cosine};
use crate::algebra::tree::Ex;
use crate::algebra::tree::order::signed_content;
use crate::error::Result;

/// Multiples of an angle above this are not multiplied out.
const MOST_MULTIPLE: i64 = 24;
/// Nor are multiples above this written as a power of one exponential.
const MOST_POWER: i64 = 10_000;

/// For each monomial in the arguments, the multiple of it that counts as the unit.
///
/// For `sin(x/2)` and `cos(x/3)` that is `x/6`, which shows only once both have been met. So a
/// second pass can start from [`common`](Self::common).
#[derive(Default)]
pub(super) struct Units {
    chosen: HashMap<Ex, Rational>,
    /// The gcd of the multiples that were met, and the unit that the first of them got.
    met: HashMap<Ex, (Rational, Rational)>,
    is_mixed: bool,
}

/// `times*sign*unit`, where the sign is a product of `chi`.
struct Multiple {
    unit: Ex,
    times: i64,
    sign: Ex,
}

impl Units {
    /// One unit for each monomial, if some monomial got several.
    pub(super) fn common(&self) -> Option<Self> {
        let chosen = self.met.iter().map(|(monomial, (gcd, _))| (monomial.clone(), gcd.clone()));
        self.is_mixed.then(|| Self { chosen: chosen.collect(), ..Self::default() })
    }

    fn multiple(&mut self, term: &Ex, coefficient: &Rational, most: i64) -> Result<Multiple> {
        let (signs, others): (Vec<_>, Vec<_>) =
            term.factors().1.into_iter().partition(|(base, _)| base.is_chi());
        let term = Ex::from_factors(&Rational::ONE, others)?;
        let content = signed_content(&term)?;
        let (monomial, whole) = (term / &content, coefficient * content);

        let units = self.chosen.get(&monomial).cloned().into_iter();
        let mut units = units.chain([Rational::ONE / whole.parts().1]);
        let (times, unit) = units
            .find_map(|unit| Some(((&whole / &unit).to_i64().filter(|n| n.abs() <= most)?, unit)))
            .unwrap_or_else(|| (whole.sign() as i64, whole.abs()));

        let (gcd, first) = self.met.entry(monomial.clone()).or_insert((whole.abs(), unit.clone()));
        *gcd = gcd.gcd(&whole);
        self.is_mixed |= *first != unit;
        Ok(Multiple {
            unit: monomial * unit,
            times,
            sign: Ex::from_factors(&Rational::ONE, signs)?,
        })
    }

    /// `cos(x)` and `sin(x)` as polynomials in those of the units.
    pub(super) fn cos_and_sin(&mut self, x: &Ex) -> Result<[Ex; 2]> {
        let (mut cos, mut sin) = (Ex::ONE, Ex::ZERO);
        for (term, coefficient) in expand(x)?.terms() {
            let ([c, s], times) = if term == Ex::pi() {
                (of_rational_angle(&coefficient)?, 1)
            } else {
                let Multiple { unit, times, sign } =
                    self.multiple(&term, &coefficient, MOST_MULTIPLE)?;
                ([unit.cos(), unit.sin() * sign * times.signum()], times.abs())
            };
            for _ in 0..times {
                (cos, sin) = (expand(&(&cos * &c - &sin * &s))?, expand(&(sin * &c + cos * &s))?);
            }
        }
        Ok([cos, sin])
    }

    /// `exp(x)` as a product of low powers of the exponentials of the units.
    pub(super) fn exponential(&mut self, x: &Ex) -> Result<Ex> {
        let factor =
            |(term, coefficient)| self.exponential_of_term(&term, &coefficient, MOST_MULTIPLE);
        Ex::product_of(&expand(x)?.terms().into_iter().map(factor).collect::<Result<Vec<_>>>()?)
    }

    /// The same with high powers too, and with roots for the multiples of logarithms.
    pub(super) fn exponential_in_roots(&mut self, x: &Ex) -> Result<Ex> {
        let factor = |(term, coefficient)| match exponential_of_logarithm(&term, &coefficient)? {
            Some(power) => Ok(power),
            None => self.exponential_of_term(&term, &coefficient, MOST_POWER),
        };
        Ex::product_of(&expand(x)?.terms().into_iter().map(factor).collect::<Result<Vec<_>>>()?)
    }

    fn exponential_of_term(&mut self, term: &Ex, coefficient: &Rational, most: i64) -> Result<Ex> {
        if *term == Ex::i() * Ex::pi() {
            return root_of_unity(coefficient);
        }
        let Multiple { unit, times, sign } = self.multiple(term, coefficient, most)?;
        let power = unit.exp().powi(times)?;
        Ok(if sign == Ex::ONE {
            power
        } else {
            ((1 + &sign) * &power + (1 - sign) * power.powi(-1)?) / 2
        })
    }
}

fn of_rational_angle(half_turns: &Rational) -> Result<[Ex; 2]> {
    Ok([standard_cosine(half_turns)?, standard_cosine(&complement(half_turns))?])
}

/// `exp(I*half_turns*Pi)`.
pub(crate) fn root_of_unity(half_turns: &Rational) -> Result<Ex> {
    of_rational_angle(half_turns).map(|[cos, sin]| cos + Ex::i() * sin)
}

/// `exp(coefficient*term)`, if the term is a logarithm or `I` times an angle. The principal power
/// `z^q` is `exp(q*log(z))` by its definition.
fn exponential_of_logarithm(term: &Ex, coefficient: &Rational) -> Result<Option<Ex>> {
    let has_i = term.factors().1.contains(&(Ex::i(), 1));
    let atom = if has_i { -Ex::i() * term } else { term.clone() };
    let is_halved = coefficient.parts().1.modulo(2) == 0;
    let (logarithms, coefficient) = match is_halved.then(|| half_as_logarithm(&atom)).flatten() {
        Some(half) => (vec![half], coefficient * 2),
        None => (as_logarithms(&atom).unwrap_or_default(), coefficient.clone()),
    };
    if atom == Ex::pi() || logarithms.first().is_none_or(|first| first.is_angle != has_i) {
        return Ok(None);
    }
    let mut product = Ex::ONE;
    for logarithm in logarithms {
        match (&coefficient * logarithm.multiple).as_small() {
            Some((p, q)) if p.abs().max(q) <= MOST_POWER => {
                product *= logarithm.argument.root(q)?.powi(p)?;
            }
            _ => return Ok(None),
        }
    }
    Ok(Some(product))
}
