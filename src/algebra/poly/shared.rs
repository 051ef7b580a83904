//! Several fractions over one list of bases, where their common factors show.

use super::fraction::Fraction;
use super::polynomial::Poly;
use crate::algebra::number::Rational;
use crate::checked::still_sound;
use crate::error::Result;

/// A base's exponent in each of the fractions.
pub(super) type Exponents = Vec<i64>;

pub(super) struct SharedBases {
    units: Vec<Rational>,
    /// Different primitive polynomials that are not numbers.
    bases: Vec<(Poly, Exponents)>,
}

impl SharedBases {
    pub(super) fn of(fractions: &[Fraction]) -> Result<Self> {
        let units = fractions.iter().map(|x| x.unit.clone()).collect();
        let mut shared = Self { units, bases: Vec::new() };
        for (i, fraction) in fractions.iter().enumerate() {
            for (base, n) in &fraction.factors {
                let mut exponents = vec![0; fractions.len()];
                exponents[i] = *n;
                shared.insert(base.clone(), exponents)?;
            }
        }
        Ok(shared)
    }

    fn insert(&mut self, base: Poly, exponents: Exponents) -> Result<()> {
        for (known, own) in &mut self.bases {
            if known.is_same(&base)? {
                *own = added(own, &exponents);
                return Ok(());
            }
        }
        self.bases.push((base, exponents));
        Ok(())
    }

    /// Splits bases by their gcds, until each two that `must_be_coprime` are so.
    ///
    /// Each split lowers the sum of the degrees of the bases, so this ends.
    pub(super) fn refine(
        &mut self,
        must_be_coprime: impl Fn(&(Poly, Exponents), &(Poly, Exponents)) -> bool,
    ) -> Result<()> {
        let mut pending = std::mem::take(&mut self.bases);
        'pending: while let Some(next) = pending.pop() {
            still_sound()?;
            for i in 0..self.bases.len() {
                if must_be_coprime(&next, &self.bases[i])
                    && let Some(parts) = next.0.cofactors(&self.bases[i].0)?
                {
                    let ((_, own), (_, theirs)) = (next, self.bases.swap_remove(i));
                    for (part, exponents) in
                        parts.into_iter().zip([added(&own, &theirs), own, theirs])
                    {
                        pending.extend(self.without_content(&part, exponents)?);
                    }
                    continue 'pending;
                }
            }
            self.bases.push(next);
        }
        // A split may have made a base that was there already.
        for (base, exponents) in std::mem::take(&mut self.bases) {
            self.insert(base, exponents)?;
        }
        Ok(())
    }

    /// Moves the content to the units. `None` if nothing is left.
    fn without_content(
        &mut self,
        x: &Poly,
        exponents: Exponents,
    ) -> Result<Option<(Poly, Exponents)>> {
        if exponents.iter().all(|n| *n == 0) {
            return Ok(None);
        }
        let (content, primitive) = x.primitive()?;
        for (unit, n) in self.units.iter_mut().zip(&exponents) {
            *unit = &*unit * content.pow(*n)?;
        }
        Ok(primitive.as_rational().is_none().then_some((primitive, exponents)))
    }

    /// The factors that all the fractions have, and each fraction without them: a polynomial.
    pub(super) fn split_common(&self) -> (Fraction, Vec<Fraction>) {
        let least = |exponents: &Exponents| exponents.iter().copied().min().unwrap_or(0);
        let rest = |i: usize| self.fraction(self.units[i].clone(), |all| all[i] - least(all));
        (self.fraction(Rational::ONE, least), (0..self.units.len()).map(rest).collect())
    }

    /// The product of the fractions.
    pub(super) fn product(&self) -> Fraction {
        let unit = self.units.iter().fold(Rational::ONE, |product, unit| product * unit);
        self.fraction(unit, |exponents| exponents.iter().sum())
    }

    fn fraction(&self, unit: Rational, exponent: impl Fn(&Exponents) -> i64) -> Fraction {
        let powers = self.bases.iter().map(|(base, exponents)| (base, exponent(exponents)));
        let factors = powers.filter(|(_, n)| *n != 0).map(|(base, n)| (base.clone(), n));
        Fraction { unit, factors: factors.collect() }
    }
}

fn added(a: &[i64], b: &[i64]) -> Exponents {
    a.iter().zip(b).map(|(m, n)| m + n).collect()
}
