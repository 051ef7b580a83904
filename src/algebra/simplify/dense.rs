//! Polynomials in one variable as lists of coefficients, from the constant term up.

use crate::algebra::tree::ex::Ex;
use crate::algebra::tree::symbol::Symbol;
use crate::checked::still_sound;
use crate::error::Result;

/// The inverse of [`Ex::coefficients`].
pub(crate) fn from_coefficients(coefficients: &[Ex], x: Symbol) -> Ex {
    coefficients.iter().zip(0..).map(|(c, n): (_, i64)| c * x.pow(n)).sum()
}

pub(crate) fn value_at(coefficients: &[Ex], x: &Ex) -> Ex {
    coefficients.iter().rev().fold(Ex::ZERO, |value, c| value * x + c)
}

pub(crate) fn derivative(coefficients: &[Ex]) -> Vec<Ex> {
    coefficients.iter().zip(0i64..).skip(1).map(|(c, n)| c * n).collect()
}

/// The remainder of `a` by `b`, whose last coefficient is not zero. It may end in zeros.
pub(crate) fn remainder(mut a: Vec<Ex>, b: &[Ex]) -> Result<Vec<Ex>> {
    let Some((leading, lower)) = b.split_last() else { return Ok(a) };
    while a.len() > lower.len() {
        let top = a.pop().unwrap_or_default() / leading;
        subtract_top(&mut a, &top, lower)?;
    }
    Ok(a)
}

/// Subtracts `factor*b` from the highest coefficients of `a`, and brings those to normal form.
pub(crate) fn subtract_top(a: &mut [Ex], factor: &Ex, b: &[Ex]) -> Result<()> {
    for (x, y) in a.iter_mut().rev().zip(b.iter().rev()) {
        *x = (&*x - factor * y).checked_normal()?;
    }
    still_sound()
}
