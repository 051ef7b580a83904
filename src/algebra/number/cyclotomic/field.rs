//! The field of `cos(Pi/n)`, as a table that reduces every `cos(j*Pi/n)` to a basis.

use crate::algebra::number::small::{gcd, prime_factors, totient};
use crate::algebra::number::{Bounds, Rational, Ring};
use crate::error::Result;
use crate::limits;

/// The basis is `cos(j*Pi/n)` for each `j` below the degree. `j` is called an *index*.
pub(crate) struct CosineField {
    pub(super) n: i64,
    pub(super) degree: usize,
    /// For each index from 0 to `n`, the coordinates of its cosine that are not zero.
    rows: Vec<Vec<(usize, Rational)>>,
    /// Those of the basis.
    pub(super) bounds: Vec<Bounds>,
}

impl CosineField {
    /// The degree over the rationals, `phi(2*n)/2`, unless `n` is too large to factor at once.
    pub(crate) fn degree_of(n: i64) -> Option<i64> {
        (n <= i32::MAX.into()).then(|| (totient(2 * n) / 2).max(1))
    }

    pub(crate) fn new(n: i64) -> Result<Self> {
        let n = n.max(2);
        let degree = Self::degree_of(n).unwrap_or(i64::MAX);
        limits::COSINE_DEGREE.check(degree, "a field of cosines")?;
        let halved = |row: Vec<i64>| {
            let entry = |(j, x)| (j, Rational::new(x, if j == 0 { 2 } else { 1 }));
            row.into_iter().enumerate().filter(|(_, x)| *x != 0).map(entry).collect()
        };
        Ok(Self {
            n,
            degree: degree as usize,
            rows: doubled_cosines(n, degree as usize).into_iter().map(halved).collect(),
            bounds: (0..degree).map(|j| Bounds::cosine(&Rational::new(j, n))).collect(),
        })
    }

    /// The index from 0 to `n` that has the same cosine.
    pub(super) fn folded(&self, index: i64) -> usize {
        let index = index.rem_euclid(2 * self.n);
        index.min(2 * self.n - index) as usize
    }

    pub(super) fn row(&self, index: i64) -> &[(usize, Rational)] {
        &self.rows[self.folded(index)]
    }

    /// The coordinates of a sum of cosines, each given by its index and its coefficient.
    pub(super) fn reduced(
        &self,
        terms: impl IntoIterator<Item = (i64, Rational)>,
    ) -> Vec<Rational> {
        let mut coordinates = vec![Rational::ZERO; self.degree];
        for (index, coefficient) in terms.into_iter().filter(|(_, x)| !x.is_literal_zero()) {
            for (j, entry) in self.row(index) {
                coordinates[*j] = &coordinates[*j] + &coefficient * entry;
            }
        }
        coordinates
    }

    /// Each automorphism multiplies all indices by one of these.
    pub(super) fn automorphisms(&self) -> impl Iterator<Item = i64> {
        (1..self.n).filter(|factor| gcd(*factor, 2 * self.n) == 1)
    }
}

/// Each `c(j) = 2*cos(j*Pi/n)` up to `j = n`, in the basis `1, c(1), c(2), ...`, where all
/// coordinates are small integers.
fn doubled_cosines(n: i64, degree: usize) -> Vec<Vec<i64>> {
    let in_basis =
        |j| (0..degree).map(|i| i64::from(i == j) * if j == 0 { 2 } else { 1 }).collect();
    let mut rows: Vec<Vec<i64>> = (0..degree).map(in_basis).collect();
    // The polynomial of `exp(I*Pi/n)` is symmetric, so its upper half is a relation of cosines.
    rows.push(
        cyclotomic_polynomial(2 * n, 2 * degree)[degree..2 * degree].iter().map(|x| -x).collect(),
    );
    // The others follow from `c(1)*c(j) = c(j + 1) + c(j - 1)`.
    for last in degree..n as usize {
        let mut next: Vec<i64> = rows[last - 1].iter().map(|x| -x).collect();
        for (j, coefficient) in rows[last].iter().enumerate().filter(|(_, x)| **x != 0) {
            for neighbor in [Some(j + 1), j.checked_sub(1)].into_iter().flatten() {
                next.iter_mut().zip(&rows[neighbor]).for_each(|(x, y)| *x += coefficient * y);
            }
        }
        rows.push(next);
    }
    rows
}

/// The coefficients of the polynomial of the primitive roots of unity of this order. It is the
/// product of `(1 - z^(order/d))^mu(d)` over the divisors `d`, with Möbius's `mu`.
fn cyclotomic_polynomial(order: i64, degree: usize) -> Vec<i64> {
    let mut factors = vec![(order, 1)];
    for prime in prime_factors(order) {
        factors.extend(factors.clone().into_iter().map(|(power, mu)| (power / prime, -mu)));
    }
    let mut series = vec![0; degree + 1];
    series[0] = 1;
    for (power, mu) in factors {
        let shifted = power as usize..=degree;
        if mu > 0 {
            shifted.rev().for_each(|i| series[i] -= series[i - power as usize]);
        } else {
            shifted.for_each(|i| series[i] += series[i - power as usize]);
        }
    }
    series
}
