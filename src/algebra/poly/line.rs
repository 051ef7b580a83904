//! Quick proofs that there is no common or repeated factor.
//!
//! The polynomials are restricted to a line, modulo a prime. If that keeps the degree of one, it
//! keeps the degree of each of its factors. So a common factor would show in the restrictions.

use super::polynomial::Poly;
use crate::algebra::number::Rational;
use crate::algebra::number::residue::{self, PRIME, add, have_no_common_root, multiply};
use crate::algebra::tree::{Atom, Ex, Interpretation, Symbol};
use crate::checked::still_sound;
use crate::error::Result;

/// Above this degree the gcd of the restrictions, which takes quadratic time, is no shortcut.
const MOST_DEGREE: usize = 2_000;

/// True only if the two have no common factor.
pub(super) fn are_coprime(a: &Poly, b: &Poly) -> Result<bool> {
    let Some(first) = on_line(a)? else { return Ok(false) };
    Ok(on_line(b)?.is_some_and(|second| have_no_common_root(first, second)))
}

/// True only if there is no repeated factor.
pub(super) fn is_square_free(x: &Poly) -> Result<bool> {
    Ok(on_line(x)?.is_some_and(|image| {
        let slope = (1..).zip(&image[1..]).map(|(n, c)| multiply(n, *c)).collect();
        have_no_common_root(image, slope)
    }))
}

/// The coefficients of the restriction, if its top one has not cancelled.
fn on_line(x: &Poly) -> Result<Option<Vec<u64>>> {
    if let Some(known) = x.0.on_line.get() {
        return Ok(known.clone());
    }
    let image = if x.0.degree <= MOST_DEGREE { Line.of(x.unfolded()?).ok() } else { None };
    // The polynomial may outlive a failure, so nothing that came of one is kept.
    still_sound()?;
    let image = image.filter(|image| image.last() != Some(&0));
    x.0.on_line.keep(image.clone());
    Ok(image)
}

/// Sums keep their leading zeros, so the length is one more than a bound on the total degree.
struct Line;

type Outcome = Result<Vec<u64>, ()>;

impl Line {
    fn variable(x: &Ex) -> Vec<u64> {
        // Any line is sound, so the direction need not be hashed again.
        let start = residue::scatter(x);
        vec![start, start.swap_bytes() % PRIME]
    }
}

impl Interpretation for Line {
    type Value = Vec<u64>;
    type Stop = ();

    fn whole(&mut self, x: &Ex) -> Option<Vec<u64>> {
        x.is_plain_symbol().then(|| Self::variable(x))
    }

    fn number(&mut self, x: &Rational) -> Outcome {
        Ok(vec![residue::of(x).ok_or(())?])
    }

    fn symbol(&mut self, symbol: Symbol) -> Outcome {
        Ok(Self::variable(&symbol))
    }

    fn atom(&mut self, whole: &Ex, _: &Atom) -> Outcome {
        Ok(Self::variable(whole))
    }

    fn add(&mut self, a: Vec<u64>, b: Vec<u64>) -> Outcome {
        let (mut long, short) = if a.len() < b.len() { (b, a) } else { (a, b) };
        long.iter_mut().zip(short).for_each(|(x, y)| *x = add(*x, y));
        Ok(long)
    }

    fn multiply(&mut self, a: &Vec<u64>, b: &Vec<u64>) -> Outcome {
        Ok(residue::dense_product(a, b))
    }

    fn invert(&mut self, _: Vec<u64>) -> Outcome {
        Err(())
    }
}
