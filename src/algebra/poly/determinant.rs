//! Determinants, with no fraction until the end.

use std::collections::BTreeMap;

use super::expand::is_for_flint;
use super::fraction::Fraction;
use super::ginac;
use super::polynomial::{Poly, monomials};
use super::shared::SharedBases;
use crate::algebra::number::Rational;
use crate::algebra::tree::walk::count_leaves;
use crate::algebra::tree::{Ex, Mark};
use crate::checked::attempt;
use crate::error::Result;
use crate::limits;

/// Up to this order all the minors are kept, which needs no division.
const MOST_BY_MINORS: usize = 10;
/// Up to this order, a determinant is tried even if the bound on its terms is past the limit.
const MOST_TRIED: usize = 8;

/// The determinant of entries that come row by row. Identities between atoms are not applied.
pub(crate) fn determinant(entries: &[Ex], order: usize) -> Result<Ex> {
    attempt(|| {
        // The mark stays on an entry whose denominator has cancelled, until that is measured.
        let divides = |x: &Ex| x.may_have(Mark::Denominator);
        if !entries.iter().any(|x| divides(x) && divides(&x.measured())) {
            return of_polynomials(entries, order)?.to_ex();
        }
        // Each row gives up its common factor, which has its denominators.
        let (mut factors, mut cleared) = (Vec::new(), Vec::new());
        for row in entries.chunks(order) {
            let row: Vec<_> = row.iter().map(Fraction::of).collect::<Result<_>>()?;
            let (common, rests) = SharedBases::of(&row)?.split_common();
            factors.push(common);
            for rest in rests {
                cleared.push(rest.numerator()?.unfolded()?.clone());
            }
        }
        factors.push(Fraction::from_poly(&of_polynomials(&cleared, order)?)?);
        Fraction::product(&factors)?.cancelled()?.to_ex()
    })
}

fn of_polynomials(entries: &[Ex], order: usize) -> Result<Poly> {
    let (products, terms) = estimate(entries, order)?;
    let is_too_large = match limits::TERMS.check(terms as u64, "a determinant") {
        Err(excess) if order > MOST_TRIED => return Err(excess),
        fits => fits.is_err(),
    };
    let has_numbers_only = entries.iter().all(Ex::is_plain_number);
    if has_numbers_only || !is_too_large && !is_for_flint(products)? {
        return ginac::determinant(entries, order);
    }
    let rows = entries.chunks(order).map(|row| row.iter().map(Poly::of).collect());
    let rows = rows.collect::<Result<_>>()?;
    if order <= MOST_BY_MINORS { by_minors(rows) } else { by_elimination(rows) }
}

/// Bounds on the products in the expansion along the rows, and on the terms of the result.
fn estimate(entries: &[Ex], order: usize) -> Result<(f64, f64)> {
    // By Bregman's bound, a row with n entries multiplies the permutations by n!^(1/n).
    let choices = |row: &[Ex]| {
        let entries = row.iter().filter(|x| !x.is_literal_zero());
        let (n, terms, log_factorial) = entries.fold((0.0, 0.0, 0.0), |(n, terms, log), x| {
            (n + 1.0, terms + f64::from(x.size().terms), log + f64::ln_1p(n))
        });
        if n == 0.0 { 1.0 } else { f64::exp(log_factorial / n) * terms / n }
    };
    let most = |measure: fn(&Ex) -> u32| {
        let in_rows = entries.chunks(order).map(|row| row.iter().map(measure).max().unwrap_or(0));
        in_rows.fold(0, u32::saturating_add)
    };
    let degree = most(|x| x.size().degree);
    limits::BITS.check(most(|x| x.size().bits), "a determinant")?;
    limits::GCD_DEGREE.check(degree, "a determinant")?;
    let products: f64 = entries.chunks(order).map(choices).product();
    Ok((products, products.min(monomials(degree.into(), count_leaves(entries) as f64))))
}

/// Laplace's expansion, which finds each minor of the first rows once.
fn by_minors(rows: Vec<Vec<Poly>>) -> Result<Poly> {
    // A minor is known by the set of its columns, as bits.
    let mut minors = BTreeMap::from([(0u32, Poly::from(Rational::ONE))]);
    for row in rows {
        let mut terms = BTreeMap::<_, Vec<_>>::new();
        for (columns, minor) in &minors {
            for (j, entry) in row.iter().enumerate() {
                if columns >> j & 1 == 0 && !entry.is_zero() {
                    let sign = if (columns >> j).count_ones() % 2 == 0 { 1 } else { -1 };
                    terms.entry(columns | 1 << j).or_default().push((minor, entry, sign));
                }
            }
        }
        let sum = |terms: Vec<(&Poly, &Poly, i64)>| {
            let term =
                |(minor, entry, sign): (_, &Poly, i64)| entry.scaled(&sign.into())?.times(minor);
            Poly::sum(terms.into_iter().map(term).collect::<Result<_>>()?)
        };
        let next = terms.into_iter().map(|(columns, terms)| Ok((columns, sum(terms)?)));
        minors = next.collect::<Result<_>>()?;
    }
    Ok(minors.into_values().next().unwrap_or_else(|| Rational::ZERO.into()))
}

/// Bareiss's elimination. Each entry is a minor, so the pivot before divides it exactly.
fn by_elimination(mut rows: Vec<Vec<Poly>>) -> Result<Poly> {
    let (mut previous, mut sign) = (Poly::from(Rational::ONE), 1);
    for column in 0..rows.len() {
        let candidates = (0..rows.len()).filter(|&i| !rows[i][column].is_zero());
        let Some(i) = candidates.min_by_key(|&i| rows[i][column].terms()) else {
            return Ok(Rational::ZERO.into());
        };
        sign *= if i % 2 == 0 { 1 } else { -1 };
        let pivot = rows.remove(i);
        for row in &mut rows {
            let factor = row[column].scaled(&Rational::from(-1))?;
            for j in column + 1..pivot.len() {
                let products = vec![row[j].times(&pivot[column])?, factor.times(&pivot[j])?];
                row[j] = Poly::sum(products)?.exact_quotient(&previous)?;
            }
        }
        previous = pivot[column].clone();
    }
    previous.scaled(&sign.into())
}
