//! Residues and roots of numbers, and the whole powers inside them.

use super::rational::Rational;
use super::sign::Sign;
use crate::checked::still_sound;
use crate::error::Result;
use crate::ffi::{Binary, Unary};

/// Trial division by the primes below this finds every square factor of a number below 10^12.
const PRIMES_BELOW: usize = 10_000;

static PRIMES: [u16; 1229] = {
    let (mut primes, mut is_composite) = ([0; 1229], [false; PRIMES_BELOW]);
    let (mut n, mut count) = (2, 0);
    while n < PRIMES_BELOW {
        if !is_composite[n] {
            primes[count] = n as u16;
            count += 1;
            let mut multiple = n * n;
            while multiple < PRIMES_BELOW {
                is_composite[multiple] = true;
                multiple += n;
            }
        }
        n += 1;
    }
    primes
};

impl Rational {
    /// For an integer: its least non-negative residue.
    #[inline]
    pub(crate) fn modulo(&self, modulus: i64) -> i64 {
        match self.as_small() {
            Some((n, _)) => n.rem_euclid(modulus),
            None => self.binary(Binary::Modulo, &modulus.into()).to_i64().unwrap_or(1),
        }
    }

    /// The positive `index`th root, if the number is positive and that root is rational.
    pub(crate) fn exact_root(&self, index: i64) -> Result<Option<Self>> {
        if self.sign() != Sign::Positive {
            return still_sound().map(|()| None);
        }
        let (numer, denom) = self.parts();
        let Some(above) = numer.integer_root(index)? else { return Ok(None) };
        Ok(denom.integer_root(index)?.map(|below| above / below))
    }

    fn integer_root(&self, index: i64) -> Result<Option<Self>> {
        let root = match (self.as_small(), index) {
            (Some((1, _)), _) => Self::ONE,
            (Some((n, _)), 2) => n.max(0).isqrt().into(),
            (None, 2) => self.unary(Unary::IntegerSqrt),
            _ => self.binary(Binary::ExactRoot, &index.into()),
        };
        Ok((root.pow(index)? == *self).then_some(root))
    }

    /// Writes a positive number as `outside^index * inside`, with an integer inside.
    pub(crate) fn split_power(&self, index: i64) -> Result<(Self, Self)> {
        let (numer, denom) = self.parts();
        let (outside, inside) = numer.split_integer(index)?;
        if denom.is_one() {
            return Ok((outside, inside));
        }
        let (below, left) = denom.split_integer(index)?;
        let (outside, inside) = (outside / (below * &left), inside * left.pow(index - 1)?);
        if index == 2 {
            return Ok((outside, inside));
        }
        // Beyond square roots, clearing the denominator can bring whole powers under the root.
        inside.split_integer(index).map(|(whole, inside)| (outside * whole, inside))
    }

    fn split_integer(&self, index: i64) -> Result<(Self, Self)> {
        if let Some(root) = self.integer_root(index)? {
            return Ok((root, Self::ONE));
        }
        let (mut outside, mut inside, mut rest) = (Self::ONE, Self::ONE, self.clone());
        for p in PRIMES.iter().copied().map(i64::from) {
            // What is left then has two prime factors at most.
            if rest.as_small().is_some_and(|(n, _)| n < p * p * p) {
                break;
            }
            if rest.modulo(p) == 0 {
                let prime = Self::from(p);
                let count = rest.remove_factor(&prime)?;
                outside = outside * prime.pow(count / index)?;
                inside = inside * prime.pow(count % index)?;
            }
        }
        Ok(match rest.integer_root(index)? {
            Some(root) => (outside * root, inside),
            None => (outside, inside * rest),
        })
    }

    /// A positive integer as a product of powers: those of its small primes, and the rest.
    pub(crate) fn small_primes_and_rest(&self) -> Result<Vec<(Self, i64)>> {
        let (mut factors, mut rest) = (Vec::new(), self.clone());
        for p in PRIMES.iter().copied().map(i64::from) {
            if rest.as_small().is_some_and(|(n, _)| n < p * p) {
                break;
            }
            if rest.modulo(p) == 0 {
                factors.push((p.into(), rest.remove_factor(&p.into())?));
            }
        }
        factors.extend((!rest.is_one()).then_some((rest, 1)));
        Ok(factors)
    }

    /// Divides an integer by `factor` as often as it goes, in logarithmically many steps.
    fn remove_factor(&mut self, factor: &Self) -> Result<i64> {
        still_sound()?;
        if self.gcd(factor) != *factor {
            return Ok(0);
        }
        *self = &*self / factor;
        let square_may_divide = 2 * factor.log2() <= self.log2() + 2;
        let squares = if square_may_divide { self.remove_factor(&factor.pow(2)?)? } else { 0 };
        Ok(1 + 2 * squares + self.remove_factor(factor)?)
    }
}
