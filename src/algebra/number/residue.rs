//! Arithmetic modulo one large prime, on numbers and on polynomials in one variable.

use std::hash::{DefaultHasher, Hash, Hasher};

use super::rational::Rational;

pub(crate) const PRIME: u64 = (1 << 61) - 1;

pub(crate) fn add(a: u64, b: u64) -> u64 {
    if a + b >= PRIME { a + b - PRIME } else { a + b }
}

pub(crate) fn subtract(a: u64, b: u64) -> u64 {
    if a >= b { a - b } else { a + PRIME - b }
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

/// Polynomials are lists of coefficients, from the constant term up. This drops zeros at the top.
fn trim(a: &mut Vec<u64>) {
    while a.pop_if(|top| *top == 0).is_some() {}
}

/// Takes from `a` the multiple of `b` that has the same top as it, given the ratio of the tops.
fn cancel_top(a: &mut Vec<u64>, b: &[u64], ratio: u64) {
    a.pop();
    for (x, y) in a.iter_mut().rev().zip(b.iter().rev().skip(1)) {
        *x = subtract(*x, multiply(ratio, *y));
    }
}

/// The quotient. The remainder is left in `a`.
pub(crate) fn divide(a: &mut Vec<u64>, b: &[u64]) -> Option<Vec<u64>> {
    let (inverse, mut quotient) = (invert(*b.last()?)?, Vec::new());
    while let Some(ratio) =
        a.last().filter(|_| a.len() >= b.len()).map(|top| multiply(*top, inverse))
    {
        cancel_top(a, b, ratio);
        quotient.push(ratio);
    }
    quotient.reverse();
    Some(quotient)
}

/// The gcd up to a factor, by Euclid's algorithm. An inverse costs as much as a hundred products,
/// so a short dividend is scaled instead.
pub(crate) fn common_divisor(mut a: Vec<u64>, mut b: Vec<u64>) -> Vec<u64> {
    const SHORT: usize = 32;
    trim(&mut a);
    trim(&mut b);
    while let Some(&lead) = b.last() {
        if a.len() > SHORT {
            divide(&mut a, &b);
        }
        while let Some(&top) = a.last().filter(|_| a.len() >= b.len()) {
            a.iter_mut().for_each(|x| *x = multiply(*x, lead));
            cancel_top(&mut a, &b, top);
        }
        trim(&mut a);
        (a, b) = (b, a);
    }
    a
}

pub(crate) fn dense_product(a: &[u64], b: &[u64]) -> Vec<u64> {
    let mut product = vec![0; (a.len() + b.len()).saturating_sub(1)];
    for (i, x) in a.iter().enumerate() {
        product[i..].iter_mut().zip(b).for_each(|(sum, y)| *sum = add(*sum, multiply(*x, *y)));
    }
    product
}

pub(crate) fn have_no_common_root(a: Vec<u64>, b: Vec<u64>) -> bool {
    common_divisor(a, b).len() == 1
}
