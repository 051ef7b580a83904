//! Functions near one position, in a tower over the rational functions.
//!
//! Near a position each square root has one sign, so here a root is *the* positive one. A value that
//! is written as zero is zero in a whole neighbourhood. The converse holds too, since a root is
//! adjoined only if the tower lacks it, but no proof depends on that.

use std::sync::Arc;

use super::Tower;
use super::homogeneous::{rationalized, size, without_content};
use super::surd::{Base, Surd};
use crate::algebra::number::{Bounds, Enclosing, Interval, Rational, Ring, Sign};
use crate::algebra::poly::{Fraction, Poly, Splitting};
use crate::algebra::tree::Ex;
use crate::checked::still_sound;
use crate::error::Result;
use crate::limits;

pub(crate) type Germ = Surd<Fraction>;

/// The values of the variables, by their numbers.
pub(crate) trait Position {
    fn bounds(&mut self, variable: usize) -> Result<Option<Bounds>>;
    fn interval(&mut self, variable: usize) -> Result<Option<Interval>>;
    /// The precision of the intervals.
    fn bits(&self) -> u32;
}

#[derive(Default)]
pub(crate) struct Germs {
    tower: Tower<Fraction>,
    variables: usize,
}

impl Germs {
    /// A new variable. They are numbered from 0.
    pub(crate) fn variable(&mut self) -> Result<Germ> {
        let variable = Fraction::from_poly(&Poly::numbered(self.variables)?)?;
        self.variables += 1;
        Ok(Surd::Base(variable))
    }

    /// The sign at the position, if intervals show that it is not zero.
    pub(crate) fn sign(&self, x: &Germ, at: &mut impl Position) -> Result<Option<Sign>> {
        let bits = at.bits();
        if let Some(sign) = self.sign_in(x, bits, |variable| at.bounds(variable))? {
            return Ok(Some(sign));
        }
        self.sign_in(x, bits, |variable| at.interval(variable))
    }

    fn sign_in<E: Enclosing>(
        &self,
        x: &Germ,
        bits: u32,
        value: impl FnMut(usize) -> Result<Option<E>>,
    ) -> Result<Option<Sign>> {
        let Some(variables) = (0..self.variables).map(value).collect::<Result<Option<Vec<_>>>>()?
        else {
            return Ok(None);
        };
        let mut evaluation = Evaluation { variables, bits, roots: Vec::new() };
        Ok(evaluation.of(x)?.and_then(|value| value.certain_sign()))
    }

    /// The positive root of a value that is positive at the position. `None` if its sign there
    /// cannot be found.
    pub(crate) fn sqrt(&mut self, x: &Germ, at: &mut impl Position) -> Result<Option<Germ>> {
        // With the common factor outside, the search for a square has less to do.
        let (content, rest) = without_content(std::slice::from_ref(x))?;
        let (outside, inside) = Base::split_square(&content)?;
        let x = rest[0].scaled(&inside);
        let (factor, radicand) = match self.tower.take_square(&x)? {
            Some((missing, y)) => (y.scaled(&outside), missing.map(Surd::Base)),
            None => (Surd::Base(outside), Some(x)),
        };
        let Some(sign) = self.sign(&factor, at)? else { return Ok(None) };
        let factor = if sign == Sign::Negative { factor.negated() } else { factor };
        let Some(radicand) = radicand else { return Ok(Some(factor)) };
        limits::ROOTS.check(self.tower.0.len() + 1, "the proof")?;
        // A germ is never written out, so its roots need no names.
        Ok(Some(factor.times(&self.tower.adjoin(radicand, Ex::ONE))))
    }

    /// The same homogeneous coordinates as polynomials with no common factor, of which one has no
    /// root. Their common sign is arbitrary.
    pub(crate) fn primitive(all: &[Germ]) -> Result<Vec<Germ>> {
        rationalized(all, |all| {
            all.iter().filter(|x| !x.is_literal_zero()).min_by_key(|x| (x.level(), size(x)))
        })
    }

    /// The irreducible factor of a polynomial that is zero at the position, given that one is.
    pub(crate) fn vanishing_factor(
        &self,
        x: &Germ,
        at: &mut impl Position,
    ) -> Result<Option<Germ>> {
        let Some(x) = x.as_base() else { return Ok(None) };
        let mut candidates = Vec::new();
        for (base, _) in x.factored(Splitting::Irreducible)?.factors() {
            let factor = Surd::Base(Fraction::from_poly(base)?);
            if self.sign(&factor, at)?.is_none() {
                candidates.push(factor);
            }
        }
        Ok(candidates.pop().filter(|_| candidates.is_empty()))
    }

    /// Whether an irreducible polynomial divides each coefficient.
    pub(crate) fn is_multiple(x: &Germ, prime: &Germ) -> Result<bool> {
        let Some([(prime, _)]) = prime.as_base().map(Fraction::factors) else { return Ok(false) };
        for coefficient in x.base_parts() {
            let mut exponent = 0;
            for (base, n) in coefficient.factors() {
                exponent += if base.cofactors(prime)?.is_some() { *n } else { 0 };
            }
            if exponent <= 0 {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// How many terms the value has, as a measure of the work that it takes.
    pub(crate) fn size(x: &Germ) -> usize {
        size(x)
    }
}

struct Evaluation<E> {
    variables: Vec<E>,
    bits: u32,
    /// The generators that have been met, by their levels.
    roots: Vec<(u64, Option<E>)>,
}

impl<E: Enclosing> Evaluation<E> {
    fn of(&mut self, x: &Germ) -> Result<Option<E>> {
        still_sound()?;
        let parts = match x {
            Surd::Base(fraction) => return self.of_fraction(fraction),
            Surd::Extended(parts) => Arc::as_ref(parts),
        };
        let level = parts.generator.level;
        let root = match self.roots.iter().find(|(known, _)| *known == level) {
            Some((_, root)) => root.clone(),
            None => {
                let root = self.of(&parts.generator.radicand)?.and_then(|x| x.positive_root());
                self.roots.push((level, root.clone()));
                root
            }
        };
        let (Some(a), Some(b), Some(root)) = (self.of(&parts.a)?, self.of(&parts.b)?, root) else {
            return Ok(None);
        };
        Ok(Some(a.plus(&b.times(&root))))
    }

    fn of_fraction(&self, x: &Fraction) -> Result<Option<E>> {
        let number = |x: &Rational| E::exactly(x, self.bits);
        let mut product = number(x.unit());
        for (base, n) in x.factors() {
            let value = base.value_at(&self.variables, number)?;
            let Some(value) = (if *n < 0 { value.inverted() } else { Some(value) }) else {
                return Ok(None);
            };
            product = (0..n.abs()).fold(product, |product, _| product.times(&value));
        }
        Ok(Some(product))
    }
}
