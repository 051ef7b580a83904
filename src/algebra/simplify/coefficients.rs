//! An expression as a polynomial in one of its symbols.

use super::normal::{normal, to_fraction};
use crate::algebra::decide::decide_zero;
use crate::algebra::tree::walk::by_power;
use crate::algebra::tree::{Ex, Symbol};
use crate::checked::attempt;
use crate::error::{Error, Result};

/// From the constant term up, in normal form. The last one is not zero.
pub(crate) fn coefficients(polynomial: &Ex, x: Symbol) -> Result<Vec<Ex>> {
    attempt(|| {
        let (numer, denom) = to_fraction(polynomial)?;
        let powers = by_power(&numer, x)?;
        if denom.has(x) || powers.values().any(|coefficient| coefficient.has(x)) {
            let shown = polynomial.brief();
            return Err(Error::invalid(format!("{shown} is not a polynomial in {x:#}")));
        }
        let mut dense = Vec::new();
        for (n, coefficient) in powers {
            dense.resize(n as usize, Ex::ZERO);
            dense.push(normal(&(coefficient / &denom))?);
        }
        while dense.last().map(decide_zero).transpose()? == Some(true) {
            dense.pop();
        }
        Ok(dense)
    })
}

/// The inverse of [`coefficients`].
pub(crate) fn from_coefficients(coefficients: &[Ex], x: Symbol) -> Ex {
    coefficients.iter().zip(0..).map(|(c, n): (_, i64)| c * x.pow(n)).sum()
}
