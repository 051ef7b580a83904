//! GiNaC as an engine for polynomials. It cannot be given a limit, so sizes are checked first.

use super::divisor::Splitting;
use super::polynomial::Poly;
use crate::algebra::number::Rational;
use crate::algebra::tree::{Ex, handles};
use crate::error::Result;
use crate::ffi::{Binary, Handle, Unary};
use crate::limits;

/// One call multiplies at most so many pairs of terms.
const MOST_PAIRS: f64 = 4e6;

pub(super) fn expand(x: &Ex) -> Result<Ex> {
    Ex::within_limits(x.0.unary(Unary::Expand)?)
}

pub(super) fn signed_content(x: &Ex) -> Result<Rational> {
    x.0.unary(Unary::SignedContent).map(Rational::from_handle)
}

/// A large product is formed in pieces, so that an excess shows before memory ends.
pub(super) fn product(a: &Poly, b: &Poly) -> Result<Poly> {
    let (x, y) = (a.unfolded()?, b.unfolded()?);
    let [m, n] = [a, b].map(|factor| factor.terms() as f64);
    let nodes = f64::from(x.size().nodes) * n + f64::from(y.size().nodes) * m;
    if m * n <= MOST_PAIRS && nodes <= 2.0 * f64::from(limits::NODES.most) {
        let product = x.unfolded_product(y)?;
        let expanded =
            if product.size().bracketed { expand(&product)? } else { product.measured() };
        return Ok(Poly::from_ginac(expanded));
    }
    let (mut left, shorter) = if m > n { (x.terms(), b) } else { (y.terms(), a) };
    if left.len() < 2 {
        return Err(limits::NODES.exceeded("an expansion"));
    }
    let right = left.split_off(left.len() / 2);
    let half = |terms| product(&Poly::from_ginac(Ex::from_terms(terms)?.measured()), shorter);
    let sum = Poly::sum(vec![half(left)?, half(right)?])?;
    limits::TERMS.check(sum.terms(), "an expansion").map(|()| sum)
}

/// `a/b`, if that is a polynomial. Neither is zero.
pub(super) fn quotient(a: &Poly, b: &Poly) -> Result<Option<Poly>> {
    let quotient = a.unfolded()?.0.binary(Binary::Quotient, &b.unfolded()?.0)?;
    let quotient = Poly::of(&Ex::within_limits(quotient)?)?;
    Ok((!quotient.is_zero()).then_some(quotient))
}

/// `a/b` for a monomial `b` that divides `a`.
pub(super) fn over_monomial(a: &Poly, b: &Poly) -> Result<Poly> {
    let product = a.unfolded()?.unfolded_product(&b.unfolded()?.unfolded_power(-1)?)?;
    expand(&product).map(Poly::from_ginac)
}

pub(super) fn gcd(a: &Poly, b: &Poly) -> Result<Poly> {
    Poly::of(&Ex::within_limits(a.unfolded()?.0.binary(Binary::Gcd, &b.unfolded()?.0)?)?)
}

/// The factors, up to a number.
pub(super) fn factors(x: &Poly, splitting: Splitting) -> Result<Vec<(Poly, i64)>> {
    let function = match splitting {
        Splitting::SquareFree => Unary::SquareFree,
        Splitting::Irreducible => Unary::Factor,
    };
    let product = Ex::within_limits(x.unfolded()?.0.unary(function)?)?;
    product.factors().1.into_iter().map(|(base, n)| Ok((Poly::of(&base)?, n))).collect()
}

/// The greatest monomial that divides every term.
pub(super) fn monomial_factors(x: &Ex) -> Vec<(Ex, i64)> {
    let terms = x.terms();
    let mut all = terms.iter().map(|(term, _)| term.factors().1);
    let mut least = all.next().unwrap_or_default();
    while !least.is_empty()
        && let Some(factors) = all.next()
    {
        least = common_powers(least, &factors);
    }
    least
}

/// The gcd of two monomials.
pub(super) fn common_powers(mut powers: Vec<(Ex, i64)>, others: &[(Ex, i64)]) -> Vec<(Ex, i64)> {
    for (base, n) in &mut powers {
        *n = others.iter().find(|(other, _)| other == base).map_or(0, |(_, m)| *m.min(n));
    }
    powers.retain(|(_, n)| *n > 0);
    powers
}

/// The entries are polynomials, row by row.
pub(super) fn determinant(entries: &[Ex], order: usize) -> Result<Poly> {
    Poly::of(&Ex::within_limits(Handle::determinant(&handles(entries), order as u32)?)?)
}
