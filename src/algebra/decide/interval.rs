//! A real constant in an interval, at rising precision.

use std::collections::HashMap;

use crate::algebra::number::{Interval, Rational, Ring, Sign, Unbounded};
use crate::algebra::simplify::function::definition;
use crate::algebra::tree::obstacle::Obstacle;
use crate::algebra::tree::{Atom, Domain, Ex, Function, Interpretation, Symbol};
use crate::checked::checked;

/// The precision at which a question starts.
pub(super) const FEWEST_BITS: u32 = 64;
/// An approximation may lose so many bits to cancellation.
const MOST_CANCELLED_BITS: u32 = 1 << 17;

/// The sign of a constant, if an interval of at most `most` bits excludes zero.
pub(super) fn sign(x: &Ex, most: u32) -> Option<Sign> {
    with_more_bits(FEWEST_BITS, most, |bits| Ok(Line::new(bits, None).of(x)?.sign()))
}

/// A rational that agrees with a non-zero real constant to `bits` bits.
pub(super) fn approximate(x: &Ex, bits: u32) -> Option<Rational> {
    let (fewest, most) = (bits + 32, 4 * bits + MOST_CANCELLED_BITS);
    with_more_bits(fewest, most, |working| Ok(Line::new(working, None).of(x)?.value(bits)))
}

/// Raises the precision, up to `most` bits, until an evaluation gives an answer.
pub(super) fn with_more_bits<T>(
    mut bits: u32,
    most: u32,
    evaluate: impl Fn(u32) -> Result<Option<T>, Unbounded>,
) -> Option<T> {
    while bits <= most {
        match checked(|| evaluate(bits)).ok()? {
            Ok(Some(answer)) => return Some(answer),
            Ok(None) | Err(Unbounded::TooWide) => bits *= 4,
            Err(Unbounded::OutOfReach) => break,
        }
    }
    None
}

impl Obstacle for Unbounded {}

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
    Line::new(bits, Some(x.clone())).of(&formula)
}

struct Line {
    bits: u32,
    /// The value of the one symbol in a function's definition.
    argument: Option<Interval>,
    atoms: HashMap<Ex, Interval>,
}

impl Line {
    fn new(bits: u32, argument: Option<Interval>) -> Self {
        Self { bits, argument, atoms: HashMap::new() }
    }

    fn new_atom(&mut self, atom: &Atom) -> Outcome {
        let arguments: Vec<_> = atom.arguments().map(|x| self.of(x)).collect::<Result<_, _>>()?;
        let raised = |base: &Interval, exponent: &Interval| base.log()?.times(exponent).exp();
        match (atom, &arguments[..]) {
            (Atom::Root(_, 2), [x]) => x.sqrt(),
            (Atom::Root(_, index), [x]) => raised(x, &self.number(&Rational::new(1, *index))?),
            (Atom::Power(..), [x, y]) => raised(x, y),
            (Atom::Call(function, _), [x]) => call(*function, x, self.bits),
            _ => Interval::pi(self.bits),
        }
    }
}

impl Interpretation for Line {
    type Value = Interval;
    type Stop = Unbounded;

    fn number(&mut self, x: &Rational) -> Outcome {
        Ok(Interval::around(x, self.bits))
    }

    fn symbol(&mut self, _: Symbol) -> Outcome {
        self.argument.clone().ok_or(Unbounded::OutOfReach)
    }

    fn atom(&mut self, whole: &Ex, atom: &Atom) -> Outcome {
        if let Some(known) = self.atoms.get(whole) {
            return Ok(known.clone());
        }
        let value = self.new_atom(atom)?;
        self.atoms.insert(whole.clone(), value.clone());
        Ok(value)
    }

    fn add(&mut self, a: Interval, b: Interval) -> Outcome {
        Ok(a.plus(&b))
    }

    fn multiply(&mut self, a: &Interval, b: &Interval) -> Outcome {
        Ok(a.times(b))
    }

    fn square(&mut self, a: &Interval) -> Outcome {
        Ok(a.squared())
    }

    fn invert(&mut self, a: Interval) -> Outcome {
        a.inverse()
    }
}
