//! Polynomials in one variable as lists of coefficients, from the constant term up.
//!
//! Where a function takes `simplify`, it applies that to each coefficient that it changes.

use super::ring::{Field, Ring};
use crate::checked::still_sound;
use crate::error::Result;

pub(crate) fn value_at<T: Ring + From<i64>>(coefficients: &[T], x: &T) -> T {
    coefficients.iter().rev().fold(0.into(), |value: T, c| value.times(x).plus(c))
}

pub(crate) fn derivative<T: Ring + From<i64>>(coefficients: &[T]) -> Vec<T> {
    coefficients.iter().zip(0i64..).skip(1).map(|(c, n)| c.times(&n.into())).collect()
}

/// The remainder of `a` by `b`, whose last coefficient is not zero. It may end in zeros.
pub(crate) fn remainder<T: Field>(
    mut a: Vec<T>,
    b: &[T],
    simplify: impl Fn(&T) -> Result<T>,
) -> Result<Vec<T>> {
    let Some((leading, lower)) = b.split_last() else { return Ok(a) };
    let inverse = leading.inverse()?;
    while a.len() > lower.len()
        && let Some(top) = a.pop()
    {
        subtract_top(&mut a, &top.times(&inverse), lower, &simplify)?;
    }
    Ok(a)
}

/// Subtracts `factor*b` from the highest coefficients of `a`.
pub(crate) fn subtract_top<T: Ring>(
    a: &mut [T],
    factor: &T,
    b: &[T],
    simplify: impl Fn(&T) -> Result<T>,
) -> Result<()> {
    for (x, y) in a.iter_mut().rev().zip(b.iter().rev()) {
        *x = simplify(&x.minus(&factor.times(y)))?;
    }
    still_sound()
}
