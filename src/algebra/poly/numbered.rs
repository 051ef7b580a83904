//! Polynomials in variables that have numbers and no names: the unknowns of a proof. They are
//! [`Packed`] while they are small, and in an engine after that.

use std::sync::Arc;

use super::packed::Packed;
use super::polynomial::{Forms, Poly};
use crate::algebra::number::{Rational, Ring};
use crate::algebra::tree::{Atom, Domain, Ex, Interpretation, Symbol};
use crate::checked::still_sound;
use crate::error::{Error, Result};

/// Up to so many pairs of terms, a product is quicker without an engine.
const MOST_PAIRS: usize = if cfg!(feature = "flint") { 20_000 } else { 2_000_000 };
/// A longer result goes to an engine, which keeps to the limits and watches the memory.
const MOST_TERMS: usize = 50_000;

fn symbol(number: usize) -> Symbol {
    Symbol::private(&format!("x{number}"), Domain::Real)
}

impl Poly {
    pub(super) fn numbered(number: usize) -> Result<Self> {
        #[cfg(feature = "flint")]
        if super::flint::is_engine_forced()? {
            return Self::of(&symbol(number));
        }
        Packed::variable(number).map_or_else(|| Self::of(&symbol(number)), |x| Ok(x.into()))
    }

    /// Both as packed polynomials, if one is so and the other is too or is a number.
    pub(super) fn both_packed(&self, other: &Self) -> Option<[Packed; 2]> {
        let packed = |x: &Self| x.0.packed.clone().or_else(|| x.as_rational().map(Packed::number));
        self.0.packed.as_ref().or(other.0.packed.as_ref())?;
        Some([packed(self)?, packed(other)?]).filter(|[a, b]| a.len().max(b.len()) <= MOST_TERMS)
    }

    pub(super) fn packed_product(&self, other: &Self) -> Result<Option<Self>> {
        let both = self
            .both_packed(other)
            .filter(|[a, b]| a.len() * b.len() <= MOST_PAIRS || a.len().min(b.len()) == 1);
        let Some([a, b]) = both else { return Ok(None) };
        Packed::need_room(a.len() * b.len()).map(|()| a.times(&b).map(Self::from))
    }

    /// The value of a polynomial in numbered variables.
    pub(super) fn value_at<T: Ring>(
        &self,
        variables: &[T],
        number: impl Fn(&Rational) -> T,
    ) -> Result<T> {
        let Some(packed) = &self.0.packed else {
            return Substitution { variables, number }.of(self.unfolded()?);
        };
        let mut powers: Vec<_> = variables.iter().map(|x| vec![x.clone()]).collect();
        let mut sum = number(&Rational::ZERO);
        for (exponents, coefficient) in packed.terms() {
            let mut term = number(&coefficient.into());
            for (known, n) in
                powers.iter_mut().zip(exponents.map(usize::from)).filter(|(_, n)| *n > 0)
            {
                while known.len() < n {
                    known.push(known[known.len() - 1].times(&known[0]));
                }
                term = term.times(&known[n - 1]);
            }
            sum = sum.plus(&term);
        }
        Ok(sum.times(&number(&packed.content)))
    }
}

impl From<Packed> for Poly {
    fn from(x: Packed) -> Self {
        if let Some(number) = x.as_number() {
            return number.clone().into();
        }
        let (degree, bits) = x.degree_and_bits();
        Self(Arc::new(Forms { terms: x.len(), degree, bits, packed: Some(x), ..Forms::default() }))
    }
}

impl Packed {
    pub(super) fn to_ginac(&self) -> Result<Ex> {
        let symbols: Vec<_> = (0..self.count_variables()).map(symbol).collect();
        let term = |(exponents, coefficient): ([u8; _], i64)| {
            let powers = symbols.iter().zip(exponents).filter(|(_, n)| *n > 0);
            let monomial = Ex::from_factors(
                &Rational::ONE,
                powers.map(|(symbol, n)| (Ex::from(*symbol), n.into())),
            )?;
            Ok((monomial, &self.content * coefficient))
        };
        Ok(Ex::from_terms(self.terms().map(term).collect::<Result<Vec<_>>>()?)?.measured())
    }
}

struct Substitution<'a, T, F> {
    variables: &'a [T],
    number: F,
}

fn foreign() -> Error {
    Error::internal("a polynomial has something other than numbered variables")
}

impl<T: Ring, F: Fn(&Rational) -> T> Interpretation for Substitution<'_, T, F> {
    type Value = T;
    type Stop = Error;

    fn number(&mut self, x: &Rational) -> Result<T> {
        Ok((self.number)(x))
    }

    fn symbol(&mut self, symbol: Symbol) -> Result<T> {
        let number =
            symbol.name().strip_prefix('x').and_then(|digits| digits.parse::<usize>().ok());
        number.and_then(|number| self.variables.get(number)).cloned().ok_or_else(foreign)
    }

    fn atom(&mut self, _: &Ex, _: &Atom) -> Result<T> {
        Err(foreign())
    }

    fn add(&mut self, a: T, b: T) -> Result<T> {
        still_sound().map(|()| a.plus(&b))
    }

    fn multiply(&mut self, a: &T, b: &T) -> Result<T> {
        Ok(a.times(b))
    }

    fn invert(&mut self, _: T) -> Result<T> {
        Err(foreign())
    }
}
