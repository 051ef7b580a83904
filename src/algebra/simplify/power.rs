//! Quotients and powers, which must know whether their base is zero.

use super::complex::complex_parts;
use crate::algebra::decide::{decide_zero, evident_sign, is_known_nonnegative, is_zero, sign};
use crate::algebra::number::{Field, Ring, Sign};
use crate::algebra::tree::{Atom, Ex};
use crate::error::{Error, Result};
use crate::limits;

#[inline]
pub(crate) fn divide(x: &Ex, divisor: &Ex) -> Result<Ex> {
    // GiNaC would cancel a hidden zero against itself.
    if decide_zero(divisor)? {
        return Err(zero_error(divisor, "division by zero"));
    }
    x.try_mul(&divisor.powi(-1)?)
}

impl Field for Ex {
    fn inverse(&self) -> Result<Self> {
        divide(&Self::ONE, self)
    }
}

pub(crate) fn raise(base: &Ex, exponent: Ex) -> Result<Ex> {
    match exponent.as_small() {
        Some((p, q)) => {
            if p <= 0 && decide_zero(base)? {
                let what = if p == 0 { "0^0 is undefined" } else { "division by zero" };
                return Err(zero_error(base, what));
            }
            if q == 1 { base.powi(p) } else { base.root(q)?.powi(p) }
        }
        None if exponent.is_rational() => Err(limits::DEGREE.exceeded("a power")),
        None if *base == Ex::ONE => Ok(Ex::ONE),
        None if decide_zero(base)? => zero_to(&exponent),
        None => Atom::Power(base.clone(), exponent).hold(),
    }
}

fn zero_to(exponent: &Ex) -> Result<Ex> {
    // "Undefined" lets a proof by cases drop the case, so it must be so for every value.
    let is_never_positive = || {
        is_known_nonnegative(&exponent.negated())
            || exponent.is_constant()
                && complex_parts(exponent).is_ok_and(|z| is_zero(&z.im) == Some(false))
    };
    let message = || format!("0^({}) needs a positive exponent", exponent.brief());
    // Factoring a formula for its sign could take minutes.
    match if exponent.is_constant() { sign(exponent) } else { evident_sign(exponent) } {
        Some(Sign::Positive) => Ok(Ex::ZERO),
        None if !is_never_positive() => Err(Error::undecided(message())),
        _ => Err(Error::undefined(message())),
    }
}

fn zero_error(zero: &Ex, what: &str) -> Error {
    if zero.is_literal_zero() {
        Error::undefined(what)
    } else {
        Error::undefined(format!("{what}: {} is 0", zero.brief_up_to_sign()))
    }
}
