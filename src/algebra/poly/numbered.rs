//! Polynomials in variables that have numbers and no names: the unknowns of a proof.

use super::polynomial::Poly;
use crate::algebra::number::{Rational, Ring};
use crate::algebra::tree::{Atom, Domain, Ex, Interpretation, Symbol};
use crate::checked::still_sound;
use crate::error::{Error, Result};

pub(super) fn symbol(number: usize) -> Symbol {
    Symbol::private(&format!("x{number}"), Domain::Real)
}

pub(super) fn number_of(symbol: Symbol) -> Option<usize> {
    symbol.name().strip_prefix('x')?.parse().ok()
}

impl Poly {
    pub(super) fn numbered(number: usize) -> Result<Self> {
        Self::of(&symbol(number))
    }

    /// The value of a polynomial in numbered variables.
    pub(super) fn value_at<T: Ring>(
        &self,
        variables: &[T],
        number: impl Fn(&Rational) -> T,
    ) -> Result<T> {
        Substitution { variables, number }.of(self.unfolded()?)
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
        number_of(symbol).and_then(|number| self.variables.get(number)).cloned().ok_or_else(foreign)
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
