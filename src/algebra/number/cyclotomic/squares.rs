//! Square roots inside a field of cosines.
//!
//! Residues show that a number is no square. For the root `y` of a square `x`, the product of `y`
//! with each of its conjugates follows from `x` alone, modulo primes. Those products give the sum
//! of some conjugates up to its sign, which is a root in a smaller field.

use std::sync::Arc;

use super::{CosineField, Cyclotomic};
use crate::algebra::number::small::{gcd, prime_factors};
use crate::algebra::number::{Field, Rational, Ring, Sign};
use crate::checked::still_sound;
use crate::error::{Error, Result};

/// Each prime exposes about half of the numbers that are no squares.
const PRIMES_TRIED: usize = 40;
/// The primes from which a product is rebuilt have so many bits. Sums of their products stay inline.
const PRIME_BITS: u32 = 24;

impl Cyclotomic {
    /// The positive square root, if the field has it. Each root is checked by its square.
    pub(crate) fn exact_sqrt(&self) -> Result<Option<Self>> {
        let unknown = || Error::internal("a cyclotomic number without its field");
        let field = self.field.as_ref().ok_or_else(unknown)?;
        let is_root = |y: &Self| y.squared() == *self;
        if let Some(root) = self.root_of_rational(field)?.filter(is_root) {
            return Ok(Some(root));
        }
        if self.is_plainly_no_square(field)? {
            return Ok(None);
        }
        if let Some(root) = self.root_in_smaller_field(field)?.filter(is_root) {
            return Ok(Some(root));
        }
        let root = self.root_by_sums(field, vec![1])?.filter(is_root);
        let root = root.ok_or_else(|| {
            Error::undecided("cannot decide whether a sum of cosines is a square")
        })?;
        Ok(Some(if root.sign() == Sign::Negative { root.negated() } else { root }))
    }

    /// A root is often the cosine of half an angle, in a field that is much smaller than the whole.
    fn root_in_smaller_field(&self, field: &Arc<CosineField>) -> Result<Option<Self>> {
        let least = self.in_least_field()?;
        let Some(own) = least.proper_field() else { return Ok(None) };
        let n = gcd(2 * own.n, field.n);
        if n == field.n {
            return Ok(None);
        }
        let smaller = Arc::new(CosineField::new(n)?);
        Ok(least.lifted(own, &smaller).exact_sqrt()?.map(|root| root.lifted(&smaller, field)))
    }

    /// The same number in a field that contains its own.
    fn lifted(&self, own: &CosineField, larger: &Arc<CosineField>) -> Self {
        Self::of_cosines(larger, self.terms().map(|(index, x)| (index * (larger.n / own.n), x)))
    }

    /// By Gauss's sum: for a `d` that is 0 or 1 modulo 4, the cosines of `2*Pi*k^2/d` add up to `sqrt(d)`.
    fn root_of_rational(&self, field: &Arc<CosineField>) -> Result<Option<Self>> {
        let Some(x) = self.as_rational().filter(|x| x.sign() == Sign::Positive) else {
            return Ok(None);
        };
        let (outside, inside) = x.split_power(2)?;
        let times = if inside.modulo(4) == 1 { 1 } else { 2 };
        let d = (inside * (times * times)).to_i64().filter(|d| 2 * field.n % d == 0);
        let sum = |d: i64| {
            Self::of_cosines(field, (0..d).map(|k| (2 * field.n / d * k * k, Rational::ONE)))
        };
        Ok(d.map(|d| sum(d).scaled(&(outside / times))))
    }

    /// True only if the number is no square. Modulo a prime that has the field's roots of unity,
    /// the cosines are integers, and a square stays a square.
    fn is_plainly_no_square(&self, field: &CosineField) -> Result<bool> {
        let (order, integers) = (2 * field.n, self.scaled(&self.content().parts().1.pow(2)?));
        Ok(primes(1, order, 0).take(PRIMES_TRIED).any(|prime| {
            let root = root_of_unity(order, prime);
            let doubled = |j| power(root, j, prime) + power(root, order - j, prime);
            let sum: i64 =
                integers.terms().map(|(j, x)| x.modulo(prime) * doubled(j) % prime).sum();
            // The sum is twice the number, so twice the sum is a square if the number is.
            power(2 * sum % prime, prime / 2, prime) == prime - 1
        }))
    }

    /// A root, for a number whose roots are fixed by the automorphisms in `fixing`, which are a group.
    fn root_by_sums(
        &self,
        field: &Arc<CosineField>,
        mut fixing: Vec<usize>,
    ) -> Result<Option<Self>> {
        if let Some(root) = self.root_of_rational(field)? {
            return Ok(Some(root));
        }
        let Some(factor) =
            field.automorphisms().find(|factor| !fixing.contains(&field.folded(*factor)))
        else {
            return Ok(None);
        };
        let Some(first) = self.root_times_conjugate(field, factor)? else { return Ok(None) };

        // The root times each of its images under the powers of the automorphism, with their factors.
        let (inverse, group) = (self.inverse()?, fixing.clone());
        let (mut products, mut product, mut exponent) =
            (vec![(self.clone(), 1)], first.clone(), factor);
        while !group.contains(&field.folded(exponent)) {
            still_sound()?;
            fixing.extend(group.iter().map(|other| field.folded(*other as i64 * exponent)));
            let next = product.times(&inverse).conjugate(field, factor).times(&first);
            products.push((std::mem::replace(&mut product, next), exponent));
            exponent = exponent * factor % (2 * field.n);
        }
        // The images may add up to zero. But they do not with every weight that the group fixes.
        let weighted = |index: i64| {
            let weight = |exponent: i64| {
                Self::of_cosines(
                    field,
                    group.iter().map(|other| (index * exponent * *other as i64, Rational::ONE)),
                )
            };
            products
                .iter()
                .fold(Self::from(0), |sum, (x, exponent)| sum.plus(&x.times(&weight(*exponent))))
        };
        let Some(sum) = (0..field.degree as i64).map(weighted).find(|sum| !sum.is_literal_zero())
        else {
            return Ok(None);
        };
        let lower = sum.squared().times(&inverse).root_by_sums(field, fixing)?;
        lower.map(|lower| Ok(sum.times(&lower.inverse()?))).transpose()
    }

    /// The root `y` times its image under an automorphism. Modulo a prime `p` that multiplies the
    /// indices in the same way, that image is `y^p`. So the product is `self^((p + 1)/2)`.
    fn root_times_conjugate(&self, field: &Arc<CosineField>, factor: i64) -> Result<Option<Self>> {
        // With even coordinates it is an algebraic integer, and then so is the product.
        let scale = (self.content().parts().1 * 2).pow(2)?;
        let x = self.scaled(&scale);
        let bits = x.terms().map(|(_, x)| x.bits()).max().unwrap_or(0) + 4 * field.degree as u32;
        let (mut product, mut modulus) = (Self::from(0), Rational::ONE);
        for prime in
            primes(factor, 2 * field.n, 1 << PRIME_BITS).take((bits / PRIME_BITS + 4) as usize)
        {
            still_sound()?;
            // The Chinese remainder theorem corrects what is known, until nothing changes.
            let gap =
                x.modulo(prime).power_modulo((prime + 1) / 2, prime).minus(&product).modulo(prime);
            if gap.is_literal_zero() {
                return Ok(Some(product.scaled(&scale.inverse()?)));
            }
            let step =
                gap.scaled(&power(modulus.modulo(prime), prime - 2, prime).into()).modulo(prime);
            (product, modulus) = (product.plus(&step.scaled(&modulus)), modulus * prime);
        }
        Ok(None)
    }

    /// The residues of the coordinates that are nearest to zero.
    fn modulo(&self, prime: i64) -> Self {
        let residue = |x: &Rational| {
            let (numer, denom) = x.parts();
            let inverse =
                if denom.is_one() { 1 } else { power(denom.modulo(prime), prime - 2, prime) };
            Rational::from((numer.modulo(prime) * inverse + prime / 2) % prime - prime / 2)
        };
        Self::new(self.field.as_ref(), self.coordinates.iter().map(residue).collect())
    }

    fn power_modulo(&self, exponent: i64, prime: i64) -> Self {
        bits_of(exponent).fold(Self::from(1), |result, bit| {
            let square = result.squared().modulo(prime);
            if bit { square.times(self).modulo(prime) } else { square }
        })
    }
}

/// The primes above `least` that leave this residue.
fn primes(residue: i64, modulus: i64, least: i64) -> impl Iterator<Item = i64> {
    let candidates = (least / modulus + 1..).map(move |k| k * modulus + residue);
    candidates.filter(|n| (2..=n.isqrt()).all(|divisor| n % divisor != 0))
}

/// From the highest down.
fn bits_of(n: i64) -> impl Iterator<Item = bool> {
    (0..i64::BITS - n.leading_zeros()).rev().map(move |place| n >> place & 1 == 1)
}

fn power(base: i64, exponent: i64, prime: i64) -> i64 {
    bits_of(exponent)
        .fold(1, |result, bit| result * result % prime * if bit { base } else { 1 } % prime)
}

/// A residue of exactly this order, which divides `prime - 1`.
fn root_of_unity(order: i64, prime: i64) -> i64 {
    let divisors = prime_factors(order);
    let is_primitive = |root: &i64| divisors.iter().all(|q| power(*root, order / q, prime) != 1);
    (2..prime).map(|x| power(x, (prime - 1) / order, prime)).find(is_primitive).unwrap_or(1)
}
