//! Arithmetic modulo a prime. A non-zero residue proves a non-zero value, at a cost that does not
//! depend on the degree; a zero residue proves nothing.

use std::hash::{DefaultHasher, Hash, Hasher};

use crate::algebra::tree::ex::Ex;
use crate::algebra::tree::interpret::Interpretation;
use crate::algebra::tree::node::Atom;
use crate::algebra::tree::symbol::{Domain, Symbol};
use crate::ffi::Mark;

const PRIME: u64 = (1 << 61) - 1;
/// Above this degree the quadratic gcd of the images is no shortcut.
const DEGREE: u32 = 2_000;

fn add(a: u64, b: u64) -> u64 {
    if a + b >= PRIME { a + b - PRIME } else { a + b }
}

fn multiply(a: u64, b: u64) -> u64 {
    let wide = u128::from(a) * u128::from(b);
    add(wide as u64 & PRIME, (wide >> 61) as u64)
}

fn invert(a: u64) -> Option<u64> {
    let (mut r, mut s) = ((PRIME as i64, a as i64), (0, 1));
    while r.1 != 0 {
        let quotient = r.0 / r.1;
        (r, s) = ((r.1, r.0 - quotient * r.1), (s.1, s.0 - quotient * s.1));
    }
    (r.0 == 1).then(|| s.0.rem_euclid(PRIME as i64) as u64)
}

fn of_rational(x: &Ex) -> Result<u64, ()> {
    let (numer, denom) = x.rational_parts();
    let [numer, denom] = [numer, denom].map(|n| n.modulo(PRIME as i64) as u64);
    if denom == 1 { Ok(numer) } else { Ok(multiply(numer, invert(denom).ok_or(())?)) }
}

fn scatter(key: impl Hash) -> u64 {
    let mut hasher = DefaultHasher::new();
    key.hash(&mut hasher);
    hasher.finish() % PRIME
}

/// Whether the size shows one symbol, which saves reading the node.
fn is_lone_symbol(x: &Ex) -> bool {
    x.size().depth == 0 && x.size().marks == Mark::Symbol.repr
}

/// Whether a rational function is defined and not zero at one of a few points of its domain.
pub(super) fn is_somewhere_nonzero(x: &Ex) -> bool {
    let rounds = if x.may_have(Mark::Signature) { 4 } else { 1 };
    (0..rounds).any(|round| Point(round).of(x).is_ok_and(|value| value != 0))
}

struct Point(u8);

impl Interpretation for Point {
    type Value = u64;
    type Stop = ();

    fn whole(&mut self, x: &Ex) -> Option<u64> {
        is_lone_symbol(x).then(|| scatter((x, self.0)))
    }

    fn number(&mut self, x: &Ex) -> Result<u64, ()> {
        of_rational(x)
    }

    fn symbol(&mut self, symbol: Symbol) -> Result<u64, ()> {
        let value = scatter((symbol.name(), symbol.domain(), self.0));
        Ok(if symbol.domain() == Domain::Signature { add(value % 3, PRIME - 1) } else { value })
    }

    fn atom(&mut self, _: &Ex, _: &Atom) -> Result<u64, ()> {
        Err(())
    }

    fn add(&mut self, a: u64, b: u64) -> Result<u64, ()> {
        Ok(add(a, b))
    }

    fn multiply(&mut self, a: &u64, b: &u64) -> Result<u64, ()> {
        Ok(multiply(*a, *b))
    }

    fn invert(&mut self, a: u64) -> Result<u64, ()> {
        invert(a).ok_or(())
    }
}

/// True only if two polynomials in symbols and atoms have no common factor.
///
/// Both are restricted to a line. If that keeps the degree of one, it keeps the degree of each of
/// its factors, so a common factor would show in the gcd of the restrictions.
pub(crate) fn are_coprime(a: &Ex, b: &Ex) -> bool {
    on_line(a).zip(on_line(b)).is_some_and(|(a, b)| have_no_common_root(a, b))
}

/// True only if a polynomial has no repeated factor.
pub(crate) fn is_square_free(x: &Ex) -> bool {
    on_line(x).is_some_and(|image| {
        let slope = (1..).zip(&image[1..]).map(|(n, c)| multiply(n, *c)).collect();
        have_no_common_root(image, slope)
    })
}

/// The coefficients of the restriction, if its top one has not cancelled.
fn on_line(x: &Ex) -> Option<Vec<u64>> {
    let image = (x.size().degree <= DEGREE).then(|| Line.of(x).ok())??;
    (image.last() != Some(&0)).then_some(image)
}

fn have_no_common_root(mut a: Vec<u64>, mut b: Vec<u64>) -> bool {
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

/// Sums keep their leading zeros, so the length is one more than a bound on the total degree.
struct Line;

impl Line {
    fn variable(x: &Ex) -> Vec<u64> {
        // Any line is sound, so the direction need not be hashed again.
        let start = scatter(x);
        vec![start, start.swap_bytes() % PRIME]
    }
}

impl Interpretation for Line {
    type Value = Vec<u64>;
    type Stop = ();

    fn whole(&mut self, x: &Ex) -> Option<Vec<u64>> {
        is_lone_symbol(x).then(|| Self::variable(x))
    }

    fn number(&mut self, x: &Ex) -> Result<Vec<u64>, ()> {
        Ok(vec![of_rational(x)?])
    }

    fn symbol(&mut self, symbol: Symbol) -> Result<Vec<u64>, ()> {
        Ok(Self::variable(&symbol))
    }

    fn atom(&mut self, whole: &Ex, _: &Atom) -> Result<Vec<u64>, ()> {
        Ok(Self::variable(whole))
    }

    fn add(&mut self, a: Vec<u64>, b: Vec<u64>) -> Result<Vec<u64>, ()> {
        let (mut long, short) = if a.len() < b.len() { (b, a) } else { (a, b) };
        long.iter_mut().zip(short).for_each(|(x, y)| *x = add(*x, y));
        Ok(long)
    }

    fn multiply(&mut self, a: &Vec<u64>, b: &Vec<u64>) -> Result<Vec<u64>, ()> {
        let mut product = vec![0; a.len() + b.len() - 1];
        for (i, x) in a.iter().enumerate() {
            for (sum, y) in product[i..].iter_mut().zip(b) {
                *sum = add(*sum, multiply(*x, *y));
            }
        }
        Ok(product)
    }

    fn invert(&mut self, _: Vec<u64>) -> Result<Vec<u64>, ()> {
        Err(())
    }
}
