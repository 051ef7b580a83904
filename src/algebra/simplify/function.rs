//! The elementary functions: the values that they take at once, their poles and their definitions.

use super::complex::complex_parts;
use super::normal::normal;
use crate::algebra::decide::{
    decide_zero, evident_sign, float_of_algebraic, is_known_nonnegative, is_known_real, is_zero,
};
use crate::algebra::number::Sign;
use crate::algebra::poly::tower::{complement, cosine_in_roots};
use crate::algebra::tree::{Atom, Ex, Function};
use crate::checked::attempt;
use crate::error::{Error, Result};

/// An inverse function looks for its value among the multiples of `Pi/n`, up to this `n`.
const MOST_STEPS_IN_PI: i64 = 720;
/// A float that is further than this from such a multiple is not worth an exact test.
const NEAR_A_STEP: f64 = 1e-7;

/// The function of `x`, evaluated where its value is elementary.
pub(crate) fn call(function: Function, x: &Ex) -> Result<Ex> {
    attempt(|| {
        if (function == Function::Log || x.is_constant())
            && let Some(distance) = pole(function, x)
            && decide_zero(&distance)?
        {
            return Err(Error::undefined(format!("{}({}) is a pole", function.name(), x.brief())));
        }
        value(function, x)?.map_or_else(|| Atom::Call(function, x.clone()).hold(), Ok)
    })
}

/// What vanishes at the function's poles.
pub(crate) fn pole(function: Function, x: &Ex) -> Option<Ex> {
    match function {
        Function::Log => Some(x.clone()),
        Function::Tan => Some(x.cos()),
        Function::Tanh => Some(x.cosh()),
        Function::Atan => Some(1 + x * x),
        Function::Atanh => Some(1 - x * x),
        _ => None,
    }
}

/// What vanishes at the function's poles and branch points.
pub(crate) fn singularity(function: Function, x: &Ex) -> Option<Ex> {
    match function {
        Function::Asin | Function::Acos | Function::Acosh => Some(1 - x * x),
        Function::Asinh => Some(1 + x * x),
        _ => pole(function, x),
    }
}

fn value(function: Function, x: &Ex) -> Result<Option<Ex>> {
    use Function::*;
    if let Some(Atom::Call(inner, y)) = x.as_atom()
        && matches!(
            (function, inner),
            (Exp, Log)
                | (Sin, Asin)
                | (Cos, Acos)
                | (Tan, Atan)
                | (Sinh, Asinh)
                | (Cosh, Acosh)
                | (Tanh, Atanh)
        )
    {
        return Ok(Some(y));
    }
    Ok(match function {
        Re => Some(complex_parts(x)?.re),
        Im => Some(complex_parts(x)?.im),
        Abs if is_known_nonnegative(x) => Some(x.clone()),
        Abs if is_known_nonnegative(&-x) => Some(-x),
        Abs if x.is_constant() && !is_known_real(x) => {
            Some(normal(&complex_parts(x)?.norm())?.sqrt())
        }
        Chi if is_known_nonnegative(x) => Some(Ex::ONE),
        Chi if evident_sign(x) == Some(Sign::Negative) => Some(Ex::from(-1)),
        Chi if x.is_constant() && is_zero(&x.imag_part()) == Some(false) => {
            return Err(Error::undefined(format!("chi({}) needs a real argument", x.brief())));
        }
        Exp | Cosh if x.is_literal_zero() => Some(Ex::ONE),
        Sinh | Tanh | Asinh | Atanh if x.is_literal_zero() => Some(Ex::ZERO),
        Log | Acosh if *x == Ex::ONE => Some(Ex::ZERO),
        Log => match x.as_atom() {
            Some(Atom::Call(Exp, y)) if is_known_real(&y) => Some(y),
            _ => None,
        },
        Exp if x.is_constant() => {
            let angle = x * -Ex::i();
            value(Cos, &angle)?.zip(value(Sin, &angle)?).map(|(cos, sin)| cos + Ex::i() * sin)
        }
        Cos => x.as_half_turns().map_or(Ok(None), |r| cosine_in_roots(&r))?,
        Sin => x.as_half_turns().map_or(Ok(None), |r| cosine_in_roots(&complement(&r)))?,
        Tan => {
            value(Sin, x)?.zip(value(Cos, x)?).map(|(sin, cos)| normal(&(sin / cos))).transpose()?
        }
        Asin => angle_with(Sin, x, f64::asin),
        Acos => angle_with(Cos, x, f64::acos),
        Atan => angle_with(Tan, x, f64::atan),
        _ => None,
    })
}

/// The function in terms of `exp`, `log`, `sin`, `cos` and roots, on the same branch.
pub(crate) fn definition(function: Function, x: &Ex) -> Option<Ex> {
    let i = Ex::i;
    Some(match function {
        Function::Tan => x.sin() / x.cos(),
        Function::Sinh => (x.exp() - 1 / x.exp()) / 2,
        Function::Cosh => (x.exp() + 1 / x.exp()) / 2,
        Function::Tanh => (x.exp().pow(2) - 1) / (x.exp().pow(2) + 1),
        Function::Asin => -i() * (i() * x + (1 - x * x).sqrt()).log(),
        Function::Acos => Ex::pi() / 2 - x.asin(),
        Function::Atan => i() / 2 * ((1 - i() * x).log() - (1 + i() * x).log()),
        Function::Asinh => (x + (x * x + 1).sqrt()).log(),
        Function::Acosh => (x + (x + 1).sqrt() * (x - 1).sqrt()).log(),
        Function::Atanh => ((1 + x).log() - (1 - x).log()) / 2,
        _ => return None,
    })
}

/// The derivative at `x`, for the functions that are analytic.
pub(crate) fn derivative(function: Function, x: &Ex) -> Option<Ex> {
    Some(match function {
        Function::Exp => x.exp(),
        Function::Log => 1 / x,
        Function::Sin => x.cos(),
        Function::Cos => -x.sin(),
        Function::Tan => 1 + x.tan().pow(2),
        Function::Asin => 1 / (1 - x * x).sqrt(),
        Function::Acos => -1 / (1 - x * x).sqrt(),
        Function::Atan => 1 / (1 + x * x),
        Function::Sinh => x.cosh(),
        Function::Cosh => x.sinh(),
        Function::Tanh => 1 - x.tanh().pow(2),
        Function::Asinh => 1 / (1 + x * x).sqrt(),
        Function::Acosh => 1 / ((x + 1).sqrt() * (x - 1).sqrt()),
        Function::Atanh => 1 / (1 - x * x),
        Function::Abs | Function::Chi | Function::Re | Function::Im => return None,
    })
}

/// The rational multiple of `Pi` at which `function` is `x`. The float only proposes it.
fn angle_with(function: Function, x: &Ex, inverse: fn(f64) -> f64) -> Option<Ex> {
    let half_turns = inverse(float_of_algebraic(x)?) / std::f64::consts::PI;
    // A rational has an angle of 30, 45 or 60 degrees or a multiple of 90, if it has any (Niven).
    let most = if x.is_rational() { 6 } else { MOST_STEPS_IN_PI };
    let (steps, steps_in_pi) = (1..=most).find_map(|n| {
        let steps = (half_turns * n as f64).round();
        ((half_turns - steps / n as f64).abs() < NEAR_A_STEP).then_some((steps as i64, n))
    })?;
    if function == Function::Tan && 2 * steps.abs() >= steps_in_pi {
        return None;
    }
    let angle = Ex::ratio(steps, steps_in_pi) * Ex::pi();
    (is_zero(&(call(function, &angle).ok()? - x)) == Some(true)).then_some(angle)
}
