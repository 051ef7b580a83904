//! What tells whether a cyclotomic number is a square in its field.

use std::sync::Arc;

use super::{CosineField, Cyclotomic};
use crate::algebra::number::small::prime_factors;
use crate::algebra::number::{Rational, Ring};
use crate::checked::still_sound;
use crate::error::{Error, Result};

/// Each prime exposes about half of the numbers that are no squares.
const PRIMES_TRIED: usize = 40;

impl Cyclotomic {
    pub(crate) fn field(&self) -> Result<&Arc<CosineField>> {
        self.field.as_ref().ok_or_else(|| Error::internal("a cyclotomic number without its field"))
    }

    /// True only if the number is no square in its field.
    ///
    /// Modulo a prime that has the field's roots of unity, the cosines are integers, and a square
    /// stays a square.
    pub(crate) fn is_plainly_no_square(&self) -> Result<bool> {
        let (order, content) = (2 * self.field()?.n, self.content());
        let integers = self.scaled(&content.parts().1.pow(2)?);
        let primes = (1..).map(|k| k * order + 1).filter(|p| prime_factors(*p) == [*p]);
        Ok(primes.take(PRIMES_TRIED).any(|prime| {
            let root = root_of_unity(order, prime);
            let doubled = |j| power(root, j, prime) + power(root, order - j, prime);
            let sum: i64 =
                integers.terms().map(|(j, x)| x.modulo(prime) * doubled(j) % prime).sum();
            // The sum is twice the number, so twice the sum is a square if the number is.
            power(2 * sum % prime, prime / 2, prime) == prime - 1
        }))
    }

    /// The monic polynomial whose roots are the number's conjugates, from the constant term up.
    pub(crate) fn minimal_polynomial(&self) -> Result<Vec<Rational>> {
        let (field, mut conjugates) = (self.field()?, Vec::new());
        for conjugate in field.automorphisms().map(|factor| self.conjugate(field, factor)) {
            if !conjugates.contains(&conjugate) {
                conjugates.push(conjugate);
            }
        }
        // Newton's identities give the coefficients from the sums of the powers of the roots.
        let (mut power, mut sums, mut from_top) = (Self::from(1), Vec::new(), vec![Rational::ONE]);
        for k in 1..=conjugates.len() {
            still_sound()?;
            power = power.times(self);
            sums.push(power.mean_of_conjugates(field) * conjugates.len() as i64);
            let products = from_top.iter().zip(sums.iter().rev()).map(|(c, sum)| c * sum);
            from_top.push(products.fold(Rational::ZERO, |all, x| all - x) / k as i64);
        }
        from_top.reverse();
        Ok(from_top)
    }

    fn mean_of_conjugates(&self, field: &Arc<CosineField>) -> Rational {
        let constants =
            field.automorphisms().map(|factor| self.conjugate(field, factor).coordinate(0));
        constants.fold(Rational::ZERO, |sum, x| sum + x) / field.degree as i64
    }

    /// `shift + cos(Pi/n)`, which lies in no smaller field.
    pub(crate) fn generator(&self, shift: i64) -> Result<Self> {
        Ok(Self::of_cosines(self.field()?, [(0, shift.into()), (1, Rational::ONE)]))
    }
}

fn power(base: i64, exponent: i64, prime: i64) -> i64 {
    (0..i64::BITS - exponent.leading_zeros()).rev().fold(1, |result, bit| {
        result * result % prime * if exponent >> bit & 1 == 1 { base } else { 1 } % prime
    })
}

/// A residue of exactly this order, which divides `prime - 1`.
fn root_of_unity(order: i64, prime: i64) -> i64 {
    let divisors = prime_factors(order);
    let is_primitive = |root: &i64| divisors.iter().all(|q| power(*root, order / q, prime) != 1);
    (2..prime).map(|x| power(x, (prime - 1) / order, prime)).find(is_primitive).unwrap_or(1)
}
