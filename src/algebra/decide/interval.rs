//! A real constant in an interval.

use super::enclosure::{Enclosure, FEWEST_BITS, enclose, refine};
use crate::algebra::number::{Interval, Rational, Ring, Sign, Unbounded};
use crate::algebra::simplify::function::definition;
use crate::algebra::tree::{Atom, Domain, Ex, Function, Symbol};

/// The sign of a constant, if an interval of at most `most` bits excludes zero.
pub(super) fn sign(x: &Ex, most: u32) -> Option<Sign> {
    refine(x, FEWEST_BITS..=most, Interval::sign)
}

type Outcome = Result<Interval, Unbounded>;

/// A real function on an interval.
pub(super) fn call(function: Function, x: &Interval, bits: u32) -> Outcome {
    let t = Symbol::private("t", Domain::Real);
    let formula = match function {
        Function::Abs => return Ok(x.abs()),
        Function::Chi => {
            let sign = x.sign().ok_or(Unbounded::TooWide)?;
            return Ok(Interval::around(&(sign as i64).into(), bits));
        }
        Function::Exp => return x.exp(),
        Function::Log => return x.log(),
        Function::Atan => return x.atan(),
        Function::Sin => return x.sin(),
        Function::Cos => return x.cos(),
        Function::Asin => 2 * (t / (1 + (1 - t * t).sqrt())).atan(),
        _ => definition(function, &t).ok_or(Unbounded::OutOfReach)?,
    };
    enclose(&formula, bits, Some(x))
}

impl Enclosure for Interval {
    fn number(x: &Rational, bits: u32) -> Self {
        Self::around(x, bits)
    }

    fn atom(atom: &Atom, arguments: &[Self], bits: u32) -> Outcome {
        let raised = |base: &Self, exponent: &Self| base.log()?.times(exponent).exp();
        match (atom, arguments) {
            (Atom::Root(_, 2), [x]) => x.sqrt(),
            (Atom::Root(_, index), [x]) => {
                raised(x, &Self::around(&Rational::new(1, *index), bits))
            }
            (Atom::Power(..), [x, y]) => raised(x, y),
            (Atom::Call(function, _), [x]) => call(*function, x, bits),
            _ => Self::pi(bits),
        }
    }

    fn invert(&self) -> Outcome {
        self.inverse()
    }
}
