//! Whether a rational combination of logarithms, inverse functions and `Pi` is zero.
//!
//! A whole multiple of it is a logarithm of one product. If algebra shows that product to be 1,
//! the multiple is a multiple of `2*Pi*I` at each point. Which one is shown by an interval, by the
//! ranges of the functions, or by continuity.

use super::constant::QUICK;
use super::continuity::is_continuous;
use super::cuts::with_exact_arguments;
use super::rectangle;
use super::structure::is_known_real;
use super::witness::{self, Source};
use super::zero::is_zero;
use crate::algebra::number::{Rational, Ring};
use crate::algebra::poly::Splitting;
use crate::algebra::simplify::{
    Logarithm, as_logarithms, factors, is_logarithmic, normal_if_simpler, normal_in_tower,
    root_of_unity,
};
use crate::algebra::tree::walk::by_monomial;
use crate::algebra::tree::{Ex, Mark, order};
use crate::checked::attempt;
use crate::error::Result;

/// The most that the coefficients may be in units of their gcd, for constants and for formulas.
const MOST_MULTIPLE: i64 = 100_000;
const MOST_MULTIPLE_OF_FORMULA: i64 = 64;
/// A polynomial in logarithms of up to so many terms is factored.
const MOST_FACTORED: usize = 200;
const FULL_TURN: i64 = 4;

/// True only if an expanded polynomial in atoms is zero wherever they are defined.
pub(super) fn is_proved_zero(polynomial: &Ex) -> Result<bool> {
    let logarithms = polynomial.outer_leaves(Mark::Function);
    if !logarithms.iter().any(|x| is_logarithmic(x) && *x != Ex::pi()) {
        return Ok(false);
    }
    let degree = |(term, _): &(Ex, Rational)| -> i64 {
        term.factors().1.iter().filter(|(base, _)| is_logarithmic(base)).map(|(_, n)| n).sum()
    };
    let terms = polynomial.terms();
    if terms.iter().all(|term| degree(term) <= 1) {
        return is_linear_zero(polynomial);
    }
    if terms.len() <= MOST_FACTORED {
        for (factor, _) in factors(polynomial, Splitting::Irreducible)?.1 {
            if factor.terms().iter().all(|term| degree(term) <= 1) && is_linear_zero(&factor)? {
                return Ok(true);
            }
        }
    }
    Ok(false)
}

/// Either each monomial in the other atoms and symbols has a zero in front, or the whole is zero.
fn is_linear_zero(polynomial: &Ex) -> Result<bool> {
    let groups = by_monomial(polynomial, |x| is_logarithmic(x) || x.is_chi() || *x == Ex::i())?;
    let is_zero = |x: &Ex| attempt(|| is_combination_zero(x)).unwrap_or(false);
    Ok(groups.values().all(is_zero) || (groups.len() > 1 && is_zero(polynomial)))
}

/// `coefficient*sign*log(argument)`, where the sign is a product of `chi`.
struct Term {
    coefficient: Rational,
    sign: Ex,
    logarithm: Logarithm,
}

/// A sum of terms, and of a rest that has no logarithm.
#[derive(Default)]
struct Combination {
    terms: Vec<Term>,
    rest: Ex,
    /// The sum as it was written, in functions that are continuous where their logarithms may not be.
    written: Ex,
}

/// The terms with a real and with an imaginary coefficient of their logarithm must each add up to 0.
fn is_combination_zero(x: &Ex) -> Result<bool> {
    let (mut parts, mut rest) = ([Combination::default(), Combination::default()], Ex::ZERO);
    for (monomial, coefficient) in order::sorted_by(x.terms(), |(monomial, _)| monomial) {
        let factors = monomial.factors().1;
        let Some(logarithms) = factors.iter().find_map(|(base, _)| as_logarithms(base)) else {
            rest += monomial * coefficient;
            continue;
        };
        let (signs, others): (Vec<_>, Vec<_>) = factors.into_iter().partition(|(x, _)| x.is_chi());
        let has_i = others.contains(&(Ex::i(), 1));
        if others.len() > 1 + usize::from(has_i) {
            return Ok(false);
        }
        // An imaginary coefficient is made real by a factor `I`.
        let is_imaginary = has_i != logarithms[0].is_angle;
        let part = &mut parts[usize::from(is_imaginary)];
        part.written += monomial * &coefficient * if is_imaginary { Ex::i() } else { Ex::ONE };
        let coefficient = if is_imaginary && has_i { -coefficient } else { coefficient };
        let sign = Ex::from_factors(&Rational::ONE, signs)?;
        part.terms.extend(logarithms.into_iter().map(|logarithm| Term {
            coefficient: &coefficient * &logarithm.multiple,
            sign: sign.clone(),
            logarithm,
        }));
    }
    let (place, rest) = if parts[0].terms.is_empty() { (1, rest * Ex::i()) } else { (0, rest) };
    parts[place].written += &rest;
    parts[place].rest = rest;
    for part in parts {
        if !part.written.is_literal_zero() && !part.is_zero()? {
            return Ok(false);
        }
    }
    Ok(true)
}

impl Term {
    /// Whether it is a multiple of `I*Pi`, whose exponential is known for any fraction.
    fn is_turn(&self) -> bool {
        self.logarithm.argument == Ex::from(-1)
    }
}

impl Combination {
    fn is_zero(&self) -> Result<bool> {
        let coefficients =
            self.terms.iter().filter(|term| !term.is_turn()).map(|term| &term.coefficient);
        let unit = coefficients.fold(Rational::ZERO, |unit, x| unit.gcd(x));
        if unit.is_literal_zero() {
            return Ok(false);
        }
        let whole = &self.written / &unit;
        let has_no_turn = if whole.is_constant() {
            is_small(&whole)
        } else {
            self.stays_within_a_turn(&unit)
                || is_continuous(&whole)
                    && witness::values(&whole, Source::Fixed(0..1)).any(|x| is_small(&x))
        };
        Ok(has_no_turn && self.has_exponential_one(&unit)?)
    }

    /// Whether the imaginary part of the sum over the unit lies strictly between `-2*Pi` and `2*Pi`.
    fn stays_within_a_turn(&self, unit: &Rational) -> bool {
        let (mut least, mut most) = (Rational::ZERO, Rational::ZERO);
        for Term { coefficient, sign, logarithm } in &self.terms {
            let [a, b] = logarithm.quarter_turns.map(|n| coefficient / unit * n);
            let (low, high) = match *sign == Ex::ONE {
                true => (a.clone().min(b.clone()), a.max(b)),
                false => (-a.abs().max(b.abs()), a.abs().max(b.abs())),
            };
            (least, most) = (least + low, most + high);
        }
        is_known_real(&self.rest) && least.abs().max(most.abs()) < FULL_TURN.into()
    }

    /// The exponential is a quotient, and its two sides are compared.
    fn has_exponential_one(&self, unit: &Rational) -> Result<bool> {
        let most =
            if self.written.is_constant() { MOST_MULTIPLE } else { MOST_MULTIPLE_OF_FORMULA };
        let mut sides = [(&self.rest / unit).exp(), Ex::ONE];
        for term in &self.terms {
            let times = &term.coefficient / unit;
            let power = match times.abs().to_i64().filter(|n| *n <= most) {
                _ if term.is_turn() => root_of_unity(&times.abs())?,
                Some(n) => normal_if_simpler(term.logarithm.argument.clone()).powi(n)?,
                None => return Ok(false),
            };
            // The power goes to the first side if the whole exponent is positive.
            let sign = &term.sign * times.sign() as i64;
            for (side, sign) in sides.iter_mut().zip([sign.clone(), -sign]) {
                let product = &*side * ((1 + &sign) * &power + (1 - sign)) / 2;
                *side = normal_in_tower(&product).unwrap_or(product);
            }
        }
        Ok(is_zero(&(&sides[0] - &sides[1])) == Some(true))
    }
}

/// Whether a constant is certain to have parts below 1, which no other multiple of `2*Pi*I` has.
fn is_small(x: &Ex) -> bool {
    let is_small =
        |x: &Ex| rectangle::enclosing(x, QUICK).map(|z| z.re.is_below(0) && z.im.is_below(0));
    is_small(x).or_else(|| is_small(&with_exact_arguments(x))) == Some(true)
}
