//! The short way to write a cyclotomic number. It depends on the value alone.

use std::collections::HashMap;
use std::sync::Arc;

use super::{CosineField, Cyclotomic};
use crate::algebra::number::small::prime_factors;
use crate::algebra::number::{Rational, Ring};
use crate::checked::still_sound;
use crate::error::Result;

/// A sum of so many cosines is tried as a tangent.
const LONG_SUM: usize = 2;
/// The coordinates of a tangent are in ratios of integers with fewer bits than this.
const TANGENT_BITS: u32 = 16;

/// Angles are in half turns.
pub(crate) enum ShortForm {
    /// Square roots of rationals, each as its radicand and its sign.
    Roots(Vec<(Rational, Rational)>),
    /// An angle, and the coefficient of its tangent.
    Tangent(Rational, Rational),
    /// Angles, and the coefficients of their cosines.
    Cosines(Vec<(Rational, Rational)>),
}

impl Cyclotomic {
    pub(crate) fn short_form(&self) -> Result<ShortForm> {
        let x = self.in_least_field()?;
        let Some(field) = x.proper_field() else {
            return Ok(ShortForm::Cosines(vec![(Rational::ZERO, x.coordinate(0))]));
        };
        let is_fixed = |factor: i64| x.conjugate(field, factor * factor) == x;
        if field.automorphisms().all(is_fixed) {
            return x.square_roots().map(ShortForm::Roots);
        }
        let terms = x.few_cosines(field)?;
        if terms.len() >= LONG_SUM
            && let Some(tangent) = x.as_tangent(field)
        {
            return Ok(tangent);
        }
        let angle = |(index, x)| (Rational::new(index, field.n), x);
        Ok(ShortForm::Cosines(terms.into_iter().map(angle).collect()))
    }

    pub(super) fn in_least_field(&self) -> Result<Self> {
        let Some(field) = self.proper_field() else { return Ok(self.clone()) };
        for prime in prime_factors(field.n) {
            let lower = field.n / prime;
            let mean = self.mean_over(prime, lower);
            let lifted = mean.iter().map(|(index, x)| (index * prime, x.clone()));
            if lower > 2 && Self::of_cosines(field, lifted) == *self {
                let field = Arc::new(CosineField::new(lower)?);
                return Self::of_cosines(&field, mean).in_least_field();
            }
        }
        Ok(self.clone())
    }

    /// The mean of the conjugates over the field of `cos(Pi/lower)`, in the indices of that field.
    /// `lower*prime` is the number's own `n`.
    fn mean_over(&self, prime: i64, lower: i64) -> Vec<(i64, Rational)> {
        let inverse = (1..2 * lower).find(|x| x * prime % (2 * lower) == 1);
        let mean = |(index, x): (i64, Rational)| match inverse {
            _ if index % prime == 0 => Some((index / prime, x)),
            // The primitive roots of unity of a prime order add up to -1.
            Some(inverse) => Some((index * inverse, x / (1 - prime))),
            None => None,
        };
        self.terms().filter_map(mean).collect()
    }

    /// For a number that the square of every automorphism fixes. Each automorphism splits it into
    /// an even and an odd part, until every part has a rational square.
    fn square_roots(&self) -> Result<Vec<(Rational, Rational)>> {
        let mut parts = vec![self.clone()];
        for (field, factor) in
            self.field.iter().flat_map(|f| f.automorphisms().map(move |a| (f, a)))
        {
            let halves = |x: &Self| {
                let even = x.plus(&x.conjugate(field, factor)).scaled(&Rational::new(1, 2));
                [x.minus(&even), even]
            };
            parts = parts.iter().flat_map(halves).filter(|x| !x.is_literal_zero()).collect();
        }
        let root = |x: &Self| (x.squared().coordinate(0), Rational::from(x.sign() as i64));
        let roots = parts.iter().map(root).collect();
        still_sound().map(|()| roots)
    }

    /// The terms, where a cosine outside the basis stands for several of it whenever that is shorter.
    fn few_cosines(&self, field: &Arc<CosineField>) -> Result<Vec<(i64, Rational)>> {
        let (mut rest, mut terms) = (self.clone(), Vec::new());
        loop {
            still_sound()?;
            let outside = field.degree as i64..(field.n + 1) / 2;
            let choices =
                outside.filter_map(|index| Some((rest.best_multiple(field, index)?, index)));
            let Some(((_, multiple), index)) =
                choices.max_by_key(|((saved, _), index)| (*saved, -index))
            else {
                terms.extend(rest.terms());
                return Ok(terms);
            };
            rest = rest.minus(&Self::of_cosines(field, [(index, multiple.clone())]));
            terms.push((index, multiple));
        }
    }

    /// The multiple of a cosine that saves the most terms, after their number, if one saves any.
    fn best_multiple(&self, field: &CosineField, index: i64) -> Option<(usize, Rational)> {
        let ratios: Vec<_> =
            field.row(index).iter().map(|(j, x)| self.coordinate(*j) / x).collect();
        let mut counts = HashMap::<_, usize>::new();
        ratios.iter().for_each(|ratio| *counts.entry(ratio).or_default() += 1);
        let added = 1 + counts.remove(&Rational::ZERO).unwrap_or(0);
        let (count, ratio) =
            ratios.iter().filter_map(|x| Some((*counts.get(x)?, x))).max_by_key(|x| x.0)?;
        (count > added).then(|| (count - added, ratio.clone()))
    }

    /// A tangent of a multiple of `Pi/n` has its sine in the field only if `n` is even.
    fn as_tangent(&self, field: &Arc<CosineField>) -> Option<ShortForm> {
        let quarter_turn = (field.n % 2 == 0).then_some(field.n / 2)?;
        let content = self.content();
        if self.terms().any(|(_, x)| (x / &content).bits() > TANGENT_BITS) {
            return None;
        }
        // An angle of half a step has `tan(a/2) = (1 - cos(a))/sin(a)`, so all are tried that way.
        (1..field.n).find_map(|index| {
            let sine = Self::of_cosines(field, [(quarter_turn - index, Rational::ONE)]);
            let versine =
                Self::of_cosines(field, [(0, Rational::ONE), (index, Rational::from(-1))]);
            let (product, (j, x)) = (self.times(&sine), versine.terms().next()?);
            let multiple = product.coordinate(j as usize) / x;
            (product == versine.scaled(&multiple))
                .then(|| ShortForm::Tangent(Rational::new(index, 2 * field.n), multiple))
        })
    }
}
