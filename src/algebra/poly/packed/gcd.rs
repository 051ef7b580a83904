//! The gcd of packed polynomials, by Brown's dense method modulo one prime.
//!
//! Random values stand for the variables that the gcd lacks, which are most. The answer is checked
//! by division, so an unlucky value can only hand the work to an engine, or miss a factor.

use std::collections::BTreeMap;

use super::{Monomial, Packed, Terms, VARIABLES, each_exponent, exponent, power};
use crate::algebra::number::residue::{
    self, PRIME, add, common_divisor, dense_product, divide, invert, multiply, subtract,
};
use crate::algebra::number::{Rational, small};
use crate::checked::still_sound;
use crate::memory::Kept;

/// One more than the greatest exponent.
const EXPONENTS: usize = 128;
/// If the degrees of the gcd promise more work than this, in terms times points, an engine is quicker.
const MOST_WORK: usize = if cfg!(feature = "flint") { 40_000 } else { 40_000_000 };

/// The powers of a random residue for each variable.
fn powers() -> &'static [[u64; EXPONENTS]] {
    static POWERS: Kept<Vec<[u64; EXPONENTS]>> = Kept::new();
    let of = |variable: usize| {
        let (value, mut powers) = (residue::scatter(variable), [1; EXPONENTS]);
        (1..EXPONENTS).for_each(|n| powers[n] = multiply(powers[n - 1], value));
        powers
    };
    POWERS.get_or_make(|| (0..VARIABLES).map(of).collect())
}

/// A term with its random values for some variables.
fn evaluated((monomial, coefficient): (Monomial, i64), variables: &[usize]) -> u64 {
    let (start, powers) = (coefficient.rem_euclid(PRIME as i64) as u64, powers());
    variables.iter().fold(start, |value, variable| {
        multiply(value, powers[*variable][exponent(monomial, *variable)])
    })
}

fn variables_in(monomial: Monomial) -> Vec<usize> {
    (0..VARIABLES).filter(|variable| exponent(monomial, *variable) > 0).collect()
}

impl Packed {
    fn images(&self) -> &[Vec<u64>] {
        self.primitive.images.get_or_make(|| {
            let (highest, mut images) = (self.highest(), vec![Vec::new(); VARIABLES]);
            let variables = variables_in(highest);
            variables
                .iter()
                .for_each(|variable| images[*variable] = vec![0; exponent(highest, *variable) + 1]);
            // A variable that keeps its random value as a factor is only rescaled.
            for term in self.all() {
                let value = evaluated(*term, &variables);
                for &variable in &variables {
                    let coefficient = &mut images[variable][exponent(term.0, variable)];
                    *coefficient = add(*coefficient, value);
                }
            }
            images
        })
    }

    /// The gcd of the primitive parts of two polynomials that are not zero.
    pub(in crate::algebra::poly) fn gcd(&self, other: &Self) -> Option<Self> {
        let monomial = |monomial| Some(Self::of_primitive(Rational::ONE, vec![(monomial, 1)]));
        if self.len() == 1 || other.len() == 1 {
            return monomial(each_exponent(self.lowest(), other.lowest(), u8::min));
        }
        let degree = |(a, b): (&Vec<u64>, &Vec<u64>)| match a.is_empty() || b.is_empty() {
            true => 0,
            false => common_divisor(a.clone(), b.clone()).len().saturating_sub(1),
        };
        let degrees = self.images().iter().zip(other.images()).map(degree);
        let degrees: Monomial =
            degrees.enumerate().map(|(variable, degree)| power(variable, degree)).sum();
        if degrees == 0 {
            return monomial(0);
        }
        // Often one divides the other.
        for (a, b) in [(self, other), (other, self)] {
            if a.highest() == degrees {
                return b.quotient(a).map(|_| a.with_content(Rational::ONE));
            }
        }
        let variables = variables_in(degrees);
        let points = variables[..variables.len() - 1]
            .iter()
            .map(|variable| exponent(degrees, *variable) + 2);
        if points.fold(self.len() + other.len(), usize::saturating_mul) > MOST_WORK {
            return None;
        }
        let image =
            modular_gcd(&self.restricted(&variables), &other.restricted(&variables), &variables)?;
        let candidate = lifted(&image, small::gcd(self.all()[0].1, other.all()[0].1))?;
        self.quotient(&candidate).and(other.quotient(&candidate)).map(|_| candidate)
    }

    /// Modulo the prime, with random values for all variables but these.
    fn restricted(&self, kept: &[usize]) -> Terms<u64> {
        let mask: Monomial = kept.iter().map(|variable| power(*variable, 0xff)).sum();
        let (others, mut sums) = (variables_in(self.highest() & !mask), BTreeMap::new());
        for term in self.all() {
            let sum = sums.entry(term.0 & mask).or_insert(0);
            *sum = add(*sum, evaluated(*term, &others));
        }
        sums.into_iter().rev().filter(|(_, value)| *value != 0).collect()
    }
}

/// The primitive polynomial with this image. Its first coefficient divides `lead`.
fn lifted(image: &Terms<u64>, lead: i64) -> Option<Packed> {
    let scale = multiply(lead as u64 % PRIME, invert(image.first()?.1)?);
    let nearest = |x: u64| if x > PRIME / 2 { x as i64 - PRIME as i64 } else { x as i64 };
    let terms = image.iter().map(|(monomial, value)| (*monomial, nearest(multiply(*value, scale))));
    Packed::new(&Rational::ONE, terms.filter(|(_, coefficient)| *coefficient != 0).collect())
        .map(|x| x.with_content(Rational::ONE))
}

/// Terms whose coefficients are polynomials in the lowest variable, from the constant term up.
type Columns = Terms<Vec<u64>>;

fn columns(terms: &Terms<u64>, variable: usize) -> Columns {
    let rest = |monomial: Monomial| monomial & !power(variable, 0xff);
    let column = |run: &[(Monomial, u64)]| {
        let mut dense = vec![0; exponent(run[0].0, variable) + 1];
        run.iter().for_each(|(monomial, value)| dense[exponent(*monomial, variable)] = *value);
        (rest(run[0].0), dense)
    };
    terms.chunk_by(|a, b| rest(a.0) == rest(b.0)).map(column).collect()
}

fn content<'a>(columns: impl Iterator<Item = &'a Vec<u64>>) -> Vec<u64> {
    columns.fold(Vec::new(), |common, column| {
        if common.len() == 1 { common } else { common_divisor(common, column.clone()) }
    })
}

fn value_at(dense: &[u64], x: u64) -> u64 {
    dense.iter().rev().fold(0, |value, coefficient| add(multiply(value, x), *coefficient))
}

/// The gcd up to a factor. The variables are in rising order.
fn modular_gcd(a: &Terms<u64>, b: &Terms<u64>, variables: &[usize]) -> Option<Terms<u64>> {
    let (&variable, others) = variables.split_first()?;
    let (a, b) = (columns(a, variable), columns(b, variable));
    let common = content(a.iter().chain(&b).map(|(_, column)| column));
    let found = if others.is_empty() {
        vec![(0, vec![1])]
    } else {
        interpolated(&a, &b, variable, others)?
    };
    let own = content(found.iter().map(|(_, column)| column));
    let mut terms = Vec::new();
    for (monomial, mut column) in found {
        let dense = dense_product(&divide(&mut column, &own)?, &common);
        if dense.len() > EXPONENTS {
            return None;
        }
        let nonzero = dense.into_iter().enumerate().rev().filter(|(_, value)| *value != 0);
        terms.extend(nonzero.map(|(n, value)| (monomial + power(variable, n), value)));
    }
    Some(terms)
}

/// The gcd up to a polynomial in the variable, by Newton's interpolation. It ends with the first
/// random point that brings nothing new.
fn interpolated(a: &Columns, b: &Columns, variable: usize, others: &[usize]) -> Option<Columns> {
    let lead = common_divisor(a.first()?.1.clone(), b.first()?.1.clone());
    let (mut found, mut vanishing) = (BTreeMap::<Monomial, Vec<u64>>::new(), vec![1]);
    for point in (0..2 * EXPONENTS).map(|n| residue::scatter((variable, n))) {
        still_sound().ok()?;
        let at = |x: &Columns| {
            x.iter()
                .map(|(monomial, column)| (*monomial, value_at(column, point)))
                .filter(|(_, value)| *value != 0)
                .collect()
        };
        let image = modular_gcd(&at(a), &at(b), others)?;
        let scale = multiply(value_at(&lead, point), invert(image.first()?.1)?);
        let (image, weight) = (BTreeMap::from_iter(image), invert(value_at(&vanishing, point))?);
        image.keys().for_each(|monomial| _ = found.entry(*monomial).or_default());
        let mut is_settled = true;
        for (monomial, column) in &mut found {
            let gap = subtract(
                multiply(image.get(monomial).copied().unwrap_or(0), scale),
                value_at(column, point),
            );
            if gap != 0 {
                is_settled = false;
                column.resize(vanishing.len(), 0);
                column
                    .iter_mut()
                    .zip(&vanishing)
                    .for_each(|(x, y)| *x = add(*x, multiply(multiply(gap, weight), *y)));
            }
        }
        if is_settled {
            return Some(found.into_iter().rev().collect());
        }
        vanishing = dense_product(&vanishing, &[subtract(0, point), 1]);
    }
    None
}

#[cfg(test)]
mod tests {
    use super::*;

    fn random(rng: &mut fastrand::Rng, variables: &[usize]) -> Packed {
        let mut term = || {
            let start = Packed::number((rng.i64(1..20) * [1, -1][rng.usize(..2)]).into());
            (0..rng.usize(..4)).fold(start, |x, _| {
                x.times(&Packed::variable(variables[rng.usize(..variables.len())]).unwrap())
                    .unwrap()
            })
        };
        (0..3).fold(term(), |sum, _| sum.plus(&term()).unwrap())
    }

    #[test]
    fn a_planted_factor_is_found_and_leaves_coprime_parts() {
        let mut rng = fastrand::Rng::with_seed(1);
        for _ in 0..2_000 {
            let [common, a, b] = [&[0, 3, 15][..], &[0, 1, 3], &[0, 3, 7, 15]]
                .map(|variables| random(&mut rng, variables));
            if [&common, &a, &b].iter().any(|x| x.len() == 0) {
                continue;
            }
            let (a, b) = (a.times(&common).unwrap(), b.times(&common).unwrap());
            let gcd = a.gcd(&b).unwrap();
            assert!(gcd.quotient(&common).is_some());
            let [p, q] = [&a, &b].map(|x| x.quotient(&gcd).unwrap());
            assert!(p.times(&gcd).unwrap().is_same(&a) && p.gcd(&q).unwrap().as_number().is_some());

            let factors = a.times(&common).unwrap().square_free_factors().unwrap();
            let product = factors
                .iter()
                .fold(Packed::number(Rational::ONE), |product, x| product.times(x).unwrap());
            assert!(product.is_same(&a.times(&common).unwrap().with_content(Rational::ONE)));
        }
    }

    #[test]
    fn an_overflow_gives_no_result() {
        let x = Packed::variable(2).unwrap();
        let high = (1..100).fold(x.clone(), |power, _| power.times(&x).unwrap());
        let long = x.plus(&Packed::number((1 << 40).into())).unwrap();
        assert!(high.times(&high).is_none() && long.times(&long).is_none());
        assert!(x.quotient(&Packed::variable(1).unwrap()).is_none());
    }
}
