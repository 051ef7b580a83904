//! Arithmetic modulo one large prime, on numbers and on polynomials in one variable.

use std::hash::{DefaultHasher, Hash, Hasher};

use super::rational::Rational;

pub(crate) const PRIME: u64 = (1 << 61) - 1;

pub(crate) fn add(a: u64, b: u64) -> u64 {
    if a + b >= PRIME { a + b - PRIME } else { a + b }
}

pub(crate) fn multiply(a: u64, b: u64) -> u64 {
    let wide = u128::from(a) * u128::from(b);
    add(wide as u64 & PRIME, (wide >> 61) as u64)
}

pub(crate) fn invert(a: u64) -> Option<u64> {
    let (mut r, mut s) = ((PRIME as i64, a as i64), (0, 1));
    while r.1 != 0 {
        let quotient = r.0 / r.1;
        (r, s) = ((r.1, r.0 - quotient * r.1), (s.1, s.0 - quotient * s.1));
    }
    (r.0 == 1).then(|| s.0.rem_euclid(PRIME as i64) as u64)
}

/// `None` if the prime divides the denominator.
pub(crate) fn of(x: &Rational) -> Option<u64> {
    let (numer, denom) = x.parts();
    let [numer, denom] = [numer, denom].map(|n| n.modulo(PRIME as i64) as u64);
    if denom == 1 { Some(numer) } else { Some(multiply(numer, invert(denom)?)) }
}

/// A residue that looks random, and depends on the key alone.
pub(crate) fn scatter(key: impl Hash) -> u64 {
    let mut hasher = DefaultHasher::new();
    key.hash(&mut hasher);
    hasher.finish() % PRIME
}

/// Euclid's algorithm, on lists of coefficients from the constant term up.
pub(crate) fn have_no_common_root(mut a: Vec<u64>, mut b: Vec<u64>) -> bool {
    while let Some(&top) = b.last() {
        let Some(inverse) = invert(top) else {
            b.pop();
            continue;
        };
        while a.len() >= b.len() {
            let factor = PRIME - multiply(a.pop().unwrap_or(0), inverse);
            for (x, y) in a.iter_mut().rev().zip(b.iter().rev().skip(1)) {
                *x = add(*x, multiply(factor, *y));
            }
        }
        (a, b) = (b, a);
    }
    a.len() == 1
}
