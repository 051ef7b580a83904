//! Rational numbers between the real roots of a polynomial, found by Sturm's theorem.

use super::dense::{derivative, remainder, value_at};
use super::rational::Rational;
use super::ring::Ring;
use super::sign::Sign;
use crate::checked::still_sound;
use crate::error::{Error, Result};

/// Enough halvings to reach and separate a few roots at any size that a float can have.
const MOST_HALVINGS: usize = 10_000;

/// For a polynomial with rational coefficients, the last of them not zero: a number above its real
/// roots, one below them, and one between each two neighbors.
pub(crate) fn between_roots(polynomial: Vec<Rational>) -> Result<Vec<Rational>> {
    let bound = root_bound(&polynomial)?;
    let chain = Chain::new(polynomial)?;
    // Uneven ends keep the halves off round numbers such as 0, where a formula is often special.
    let low = chain.place(&bound * Rational::new(-41, 37));
    let high = chain.place(bound * Rational::new(47, 37));
    let mut found = vec![high.x.clone()];
    if low.changes > high.changes {
        found.push(low.x.clone());
    }
    let mut pending = vec![(low, high)];
    for _ in 0..MOST_HALVINGS {
        let Some((low, high)) = pending.pop() else { return Ok(found) };
        if low.changes <= high.changes + 1 {
            continue;
        }
        let middle = chain.place_between(&low.x, &high.x);
        if low.changes > middle.changes && middle.changes > high.changes {
            found.push(middle.x.clone());
        }
        pending.extend([(low, middle.clone()), (middle, high)]);
        still_sound()?;
    }
    Err(Error::limit("the roots of a polynomial are too close to separate"))
}

/// A power of two above the absolute value of every root, by Fujiwara's bound.
fn root_bound(polynomial: &[Rational]) -> Result<Rational> {
    let mut from_top = polynomial.iter().rev();
    let leading = from_top.next().map_or(0, Rational::log2);
    let lower = from_top.zip(1..).filter(|(c, _)| !c.is_literal_zero());
    // Each logarithm may be out by 1, the division rounds down, and the bound has a factor 2.
    let exponent = lower.map(|(c, n)| (c.log2() - leading + 2).div_euclid(n) + 2).max();
    Rational::from(2).pow(exponent.unwrap_or(0))
}

/// A number that is no root. The count of sign changes falls by 1 at each root, from left to right.
#[derive(Clone)]
struct Place {
    x: Rational,
    changes: usize,
}

/// A polynomial, its derivative, and their negated remainders.
struct Chain(Vec<Vec<Rational>>);

impl Chain {
    fn new(polynomial: Vec<Rational>) -> Result<Self> {
        let mut next = derivative(&polynomial);
        let mut chain = vec![polynomial];
        while !next.is_empty() {
            let mut rest = remainder(chain[chain.len() - 1].clone(), &next, |c| Ok(c.clone()))?;
            while rest.last().is_some_and(Rational::is_literal_zero) {
                rest.pop();
            }
            // A positive factor changes no sign, and this one keeps the numbers short.
            let scale = -rest.last().map_or(Rational::ONE, Rational::abs);
            chain.push(next);
            next = rest.iter().map(|c| c / &scale).collect();
        }
        Ok(Self(chain))
    }

    fn place(&self, x: Rational) -> Place {
        let signs = self.0.iter().map(|polynomial| value_at(polynomial, &x).sign());
        let signs: Vec<_> = signs.filter(|sign| *sign != Sign::Zero).collect();
        Place { changes: signs.windows(2).filter(|pair| pair[0] != pair[1]).count(), x }
    }

    /// The middle, or a number nearer to `low` if that is a root.
    fn place_between(&self, low: &Rational, high: &Rational) -> Place {
        let mut x = (low + high) / 2;
        while value_at(&self.0[0], &x).is_literal_zero() {
            x = (low + x) / 2;
        }
        self.place(x)
    }
}
