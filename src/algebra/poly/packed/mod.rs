//! Small polynomials in numbered variables, held in machine words.
//!
//! These are to polynomials what inline rationals are to numbers. A proof does thousands of
//! operations on a few terms each, and a call of an engine would cost far more than the work.
//! An operation gives `None` where a word would overflow, and an engine then takes over.

mod gcd;

use std::collections::BTreeMap;
use std::sync::Arc;

use crate::algebra::number::{Rational, Ring, small};
use crate::checked::still_sound;
use crate::error::Result;
use crate::memory::Kept;

/// One byte for the exponent of each variable, with variable 0 in the lowest. So monomials multiply
/// by adding, and compare as numbers.
type Monomial = u128;
pub(super) const VARIABLES: usize = 16;
/// The top bit of each byte stays clear, so that an overflow shows there.
const TOP_BITS: Monomial = Monomial::from_le_bytes([0x80; VARIABLES]);
/// A product with more rows than this looks at the budget.
const ROWS_BETWEEN_CHECKS: usize = 16;

/// From the greatest monomial down, and without zeros.
type Terms<T = i64> = Vec<(Monomial, T)>;

/// A number times a polynomial with coprime coefficients, of which the first is positive.
#[derive(Clone)]
pub(super) struct Packed {
    pub(super) content: Rational,
    primitive: Arc<Primitive>,
}

struct Primitive {
    terms: Terms,
    /// For each variable: the polynomial in it alone, modulo a prime.
    images: Kept<Vec<Vec<u64>>>,
}

fn exponent(monomial: Monomial, variable: usize) -> usize {
    monomial.to_le_bytes()[variable].into()
}

fn power(variable: usize, exponent: usize) -> Monomial {
    (exponent as Monomial) << (8 * variable)
}

/// Combines two monomials variable by variable.
fn each_exponent(a: Monomial, b: Monomial, combine: fn(u8, u8) -> u8) -> Monomial {
    let (a, b) = (a.to_le_bytes(), b.to_le_bytes());
    Monomial::from_le_bytes(std::array::from_fn(|i| combine(a[i], b[i])))
}

impl Packed {
    fn of_primitive(content: Rational, terms: Terms) -> Self {
        Self { content, primitive: Arc::new(Primitive { terms, images: Kept::new() }) }
    }

    /// `factor` times any terms.
    fn new(factor: &Rational, mut terms: Terms) -> Option<Self> {
        let Some(&(_, first)) = terms.first() else {
            return Some(Self::of_primitive(Rational::ZERO, terms));
        };
        let mut common = 0;
        for (_, coefficient) in &terms {
            let size = coefficient.checked_abs()?;
            common = if common == 1 { 1 } else { small::gcd(common, size) };
        }
        let common = common * first.signum();
        if common != 1 {
            terms.iter_mut().for_each(|(_, coefficient)| *coefficient /= common);
        }
        Some(Self::of_primitive(factor * common, terms))
    }

    pub(super) fn number(x: Rational) -> Self {
        let terms = Vec::from_iter((!x.is_literal_zero()).then_some((0, 1)));
        Self::of_primitive(x, terms)
    }

    pub(super) fn variable(number: usize) -> Option<Self> {
        (number < VARIABLES).then(|| Self::of_primitive(Rational::ONE, vec![(power(number, 1), 1)]))
    }

    fn all(&self) -> &[(Monomial, i64)] {
        &self.primitive.terms
    }

    pub(super) fn len(&self) -> usize {
        self.all().len()
    }

    /// Each term of the primitive part, with the exponents of the variables.
    pub(super) fn terms(&self) -> impl Iterator<Item = ([u8; VARIABLES], i64)> {
        self.all().iter().map(|(monomial, coefficient)| (monomial.to_le_bytes(), *coefficient))
    }

    /// One more than the number of its last variable.
    pub(super) fn count_variables(&self) -> usize {
        (Monomial::BITS - self.highest().leading_zeros()).div_ceil(8) as usize
    }

    /// Fails unless there is memory to form so many terms. A merge holds them twice.
    pub(super) fn need_room(terms: usize) -> Result<()> {
        crate::memory::need_for::<(Monomial, i64)>(2 * terms)
    }

    pub(super) fn as_number(&self) -> Option<&Rational> {
        matches!(self.all(), [] | [(0, _)]).then_some(&self.content)
    }

    /// Its total degree, and a bound on the bits of a coefficient.
    pub(super) fn degree_and_bits(&self) -> (usize, usize) {
        let degree = self
            .terms()
            .map(|(exponents, _)| exponents.iter().map(|n| usize::from(*n)).sum())
            .max();
        let sizes =
            self.all().iter().fold(0, |all, (_, coefficient)| all | coefficient.unsigned_abs());
        (degree.unwrap_or(0), (self.content.bits() + u64::BITS - sizes.leading_zeros()) as usize)
    }

    pub(super) fn is_same(&self, other: &Self) -> bool {
        self.content == other.content && self.all() == other.all()
    }

    pub(super) fn with_content(&self, content: Rational) -> Self {
        if content.is_literal_zero() {
            Self::number(content)
        } else {
            Self { content, primitive: self.primitive.clone() }
        }
    }

    pub(super) fn plus(&self, other: &Self) -> Option<Self> {
        if self.len() == 0 || other.len() == 0 {
            return Some(if self.len() == 0 { other } else { self }.clone());
        }
        let common = self.content.gcd(&other.content);
        let [a, b] = [self, other].map(|x| (&x.content / &common).to_i64());
        Self::new(&common, merged(self.all(), a?, other.all(), b?)?)
    }

    /// By Gauss's lemma, a product of primitive polynomials is primitive.
    pub(super) fn times(&self, other: &Self) -> Option<Self> {
        let (short, long) = if self.len() < other.len() { (self, other) } else { (other, self) };
        let content = &self.content * &other.content;
        if short.as_number().is_some() {
            return Some(long.with_content(content));
        }
        product(short.all(), long.all()).map(|terms| Self::of_primitive(content, terms))
    }

    /// The quotient by a polynomial that is not zero, if there is no remainder.
    pub(super) fn quotient(&self, divisor: &Self) -> Option<Self> {
        let ((top, lead), others) = divisor.all().split_first()?;
        let (mut rest, mut terms) = (BTreeMap::from_iter(self.all().iter().copied()), Vec::new());
        while let Some((monomial, coefficient)) = rest.pop_last() {
            if coefficient == 0 {
                continue;
            }
            // A borrow clears the top bit of its byte.
            let borrowed = (monomial | TOP_BITS) - top;
            if borrowed & TOP_BITS != TOP_BITS || coefficient % lead != 0 {
                return None;
            }
            let (step, factor) = (borrowed ^ TOP_BITS, coefficient / lead);
            for (other, own) in others {
                let entry =
                    rest.entry(Some(step + other).filter(|sum| sum & TOP_BITS == 0)?).or_insert(0);
                *entry = entry.checked_sub(factor.checked_mul(*own)?)?;
            }
            terms.push((step, factor));
            if terms.len() % ROWS_BETWEEN_CHECKS == 0 {
                still_sound().ok()?;
            }
        }
        Some(Self::of_primitive(&self.content / &divisor.content, terms))
    }

    /// The greatest monomial that divides each term.
    fn lowest(&self) -> Monomial {
        self.all()
            .iter()
            .map(|(monomial, _)| *monomial)
            .reduce(|a, b| each_exponent(a, b, u8::min))
            .unwrap_or(0)
    }

    /// The degree in each variable.
    fn highest(&self) -> Monomial {
        self.all().iter().fold(0, |all, (monomial, _)| each_exponent(all, *monomial, u8::max))
    }

    fn derivative(&self, variable: usize) -> Option<Self> {
        let has_it = self.all().iter().filter(|(monomial, _)| exponent(*monomial, variable) > 0);
        let term = |&(monomial, coefficient): &(Monomial, i64)| {
            Some((
                monomial - power(variable, 1),
                coefficient.checked_mul(exponent(monomial, variable) as i64)?,
            ))
        };
        Self::new(&Rational::ONE, has_it.map(term).collect::<Option<_>>()?)
    }

    /// Polynomials with no repeated factor, whose product is the primitive part. Two of them may
    /// be equal, or have a factor in common.
    pub(super) fn square_free_factors(&self) -> Option<Vec<Self>> {
        let (mut pending, mut factors) = (vec![self.with_content(Rational::ONE)], Vec::new());
        while let Some(x) = pending.pop() {
            let Some(variable) =
                (0..VARIABLES).find(|variable| exponent(x.highest(), *variable) > 0)
            else {
                continue;
            };
            match x.gcd(&x.derivative(variable)?)? {
                one if one.as_number().is_some() => factors.push(x),
                repeated => pending.extend([x.quotient(&repeated)?, repeated]),
            }
        }
        Some(factors)
    }
}

/// `p*a + q*b`.
fn merged<'a>(
    mut a: &'a [(Monomial, i64)],
    p: i64,
    mut b: &'a [(Monomial, i64)],
    q: i64,
) -> Option<Terms> {
    let mut sum = Vec::with_capacity(a.len() + b.len());
    while let Some(top) = a.first().map(|term| term.0).max(b.first().map(|term| term.0)) {
        let mut coefficient = 0_i64;
        for (terms, factor) in [(&mut a, p), (&mut b, q)] {
            if let Some(((_, own), rest)) =
                terms.split_first().filter(|((monomial, _), _)| *monomial == top)
            {
                (coefficient, *terms) = (coefficient.checked_add(own.checked_mul(factor)?)?, rest);
            }
        }
        sum.extend((coefficient != 0).then_some((top, coefficient)));
    }
    Some(sum)
}

/// By halves of the shorter factor, so that like terms combine early.
fn product(short: &[(Monomial, i64)], long: &[(Monomial, i64)]) -> Option<Terms> {
    if let [(monomial, factor)] = short {
        let mut row = Vec::with_capacity(long.len());
        for (other, own) in long {
            row.push((
                Some(monomial + other).filter(|sum| sum & TOP_BITS == 0)?,
                factor.checked_mul(*own)?,
            ));
        }
        return Some(row);
    }
    if short.len() > ROWS_BETWEEN_CHECKS {
        still_sound().ok()?;
    }
    let (left, right) = short.split_at(short.len() / 2);
    merged(&product(left, long)?, 1, &product(right, long)?, 1)
}
