//! Real intervals of any precision, with rational ends rounded outward.

mod complex;

use std::collections::HashMap;

pub(super) use complex::excludes_zero;

use crate::algebra::number::sign::Sign;
use crate::algebra::simplify::function::Function;
use crate::algebra::tree::ex::Ex;
use crate::algebra::tree::interpret::Interpretation;
use crate::algebra::tree::node::Atom;
use crate::algebra::tree::obstacle::Obstacle;
use crate::algebra::tree::symbol::{Domain, Symbol};
use crate::checked::checked;
use crate::ffi::Numeric;

/// The most bits that are tried before algebra gets its turn.
pub(super) const QUICK: u32 = 256;
/// The most bits that are tried at all, for a sign.
pub(super) const THOROUGH: u32 = 4096;
/// CLN's functions are accurate to a few units in the last place; this many are not trusted.
const GUARD_BITS: u32 = 64;

/// The sign of a constant, if an interval of at most `most` bits excludes zero.
pub(super) fn sign(x: &Ex, most: u32) -> Option<Sign> {
    refine(x, 64, most, Interval::sign)
}

/// A rational that agrees with a non-zero real constant to `bits` bits.
pub(crate) fn approximate(x: &Ex, bits: u32) -> Option<Ex> {
    refine(x, bits + 32, 4 * bits + (1 << 17), |interval| {
        let width = &interval.high - &interval.low;
        let narrow =
            width.is_literal_zero() || width.log2() + i64::from(bits) + 2 < interval.low.log2();
        (interval.sign().is_some() && narrow).then(|| interval.low.clone())
    })
}

fn refine<T>(x: &Ex, bits: u32, most: u32, read: impl Fn(&Interval) -> Option<T>) -> Option<T> {
    with_more_bits(bits, most, |bits| Evaluator::new(bits).of(x).map(|interval| read(&interval)))
}

/// Raises the precision, up to `most` bits, until an evaluation gives an answer.
fn with_more_bits<T>(
    mut bits: u32,
    most: u32,
    evaluate: impl Fn(u32) -> Result<Option<T>, Stop>,
) -> Option<T> {
    while bits <= most {
        match checked(|| evaluate(bits)).ok()? {
            Ok(Some(answer)) => return Some(answer),
            Ok(None) | Err(Stop::TooWide) => bits *= 4,
            Err(Stop::OutOfReach) => break,
        }
    }
    None
}

#[derive(Clone)]
struct Interval {
    low: Ex,
    high: Ex,
}

enum Stop {
    /// More precision may help.
    TooWide,
    /// The value is not real, not constant, or astronomically large.
    OutOfReach,
}

impl Obstacle for Stop {}

type Outcome = Result<Interval, Stop>;

impl Interval {
    fn point(x: impl Into<Ex>) -> Self {
        let x = x.into();
        Self { low: x.clone(), high: x }
    }

    fn sign(&self) -> Option<Sign> {
        Some(self.low.rational_sign())
            .filter(|sign| *sign != Sign::Zero && *sign == self.high.rational_sign())
    }

    fn abs(&self) -> Self {
        let mut ends = [self.low.rational_abs(), self.high.rational_abs()];
        ends.sort_by(Ex::rational_cmp);
        let [low, high] = ends;
        Self { low: if self.sign().is_some() { low } else { Ex::ZERO }, high }
    }

    /// Fails unless the interval lies above zero.
    fn positive(self) -> Outcome {
        match self.sign() {
            Some(Sign::Positive) => Ok(self),
            None if !self.high.is_literal_zero() => Err(Stop::TooWide),
            _ => Err(Stop::OutOfReach),
        }
    }
}

struct Evaluator {
    bits: u32,
    /// The value of the one symbol in a function's definition.
    argument: Option<Interval>,
    atoms: HashMap<Ex, Interval>,
}

impl Evaluator {
    fn new(bits: u32) -> Self {
        Self { bits, argument: None, atoms: HashMap::new() }
    }

    fn rounded(&self, low: &Ex, high: &Ex) -> Outcome {
        let down = |x: &Ex| {
            let scale =
                Ex::from(2).powi(i64::from(self.bits) - x.log2()).map_err(|_| Stop::OutOfReach)?;
            Ok((x * &scale).floor() / scale)
        };
        Ok(Interval { low: down(low)?, high: -down(&-high)? })
    }

    /// Encloses the function's value at a point that `rounded` returned.
    fn at(&self, function: Numeric, x: &Ex) -> Outcome {
        let periodic = function == Numeric::Sin || function == Numeric::Cos;
        // Reducing a large angle, or raising to a large power, costs its leading bits.
        let lost = if periodic || function == Numeric::Exp { x.log2().max(0) } else { 0 };
        if lost > if periodic { 1 << 16 } else { 20 } {
            return Err(Stop::OutOfReach);
        }
        let bits = self.bits + GUARD_BITS + lost as u32;
        let value =
            x.0.evaluate(function, bits)
                .and_then(Ex::within_limits)
                .map_err(|_| Stop::OutOfReach)?;
        let scale = if periodic || function == Numeric::Log {
            value.rational_abs() + 1
        } else {
            value.rational_abs()
        };
        let error = scale / Ex::from(2).pow(self.bits);
        self.rounded(&(&value - &error), &(value + error))
    }

    fn increasing(&self, function: Numeric, x: &Interval) -> Outcome {
        Ok(Interval { low: self.at(function, &x.low)?.low, high: self.at(function, &x.high)?.high })
    }

    /// For sine and cosine, whose slope is at most 1.
    fn oscillating(&self, function: Numeric, x: &Interval) -> Outcome {
        let (value, width) = (self.at(function, &x.low)?, &x.high - &x.low);
        self.rounded(&(value.low - &width), &(value.high + width))
    }

    fn raised(&mut self, base: Interval, exponent: &Interval) -> Outcome {
        let log = self.increasing(Numeric::Log, &base.positive()?)?;
        let product = self.multiply(&log, exponent)?;
        self.increasing(Numeric::Exp, &product)
    }

    fn call(&mut self, function: Function, x: Interval) -> Outcome {
        let t = Symbol::private("t", Domain::Real);
        let definition = match function {
            Function::Abs => return Ok(x.abs()),
            Function::Chi => {
                return x.sign().map(|sign| Interval::point(sign as i8)).ok_or(Stop::TooWide);
            }
            Function::Exp => return self.increasing(Numeric::Exp, &x),
            Function::Log => return self.increasing(Numeric::Log, &x.positive()?),
            Function::Atan => return self.increasing(Numeric::Atan, &x),
            Function::Sin => return self.oscillating(Numeric::Sin, &x),
            Function::Cos => return self.oscillating(Numeric::Cos, &x),
            Function::Asin => 2 * (t / (1 + (1 - t * t).sqrt())).atan(),
            _ => function.definition(&t).ok_or(Stop::OutOfReach)?,
        };
        Self { bits: self.bits, argument: Some(x), atoms: HashMap::new() }.of(&definition)
    }

    fn new_atom(&mut self, atom: &Atom) -> Outcome {
        let arguments: Vec<_> = atom.arguments().map(|x| self.of(x)).collect::<Result<_, _>>()?;
        match (atom, &arguments[..]) {
            (Atom::Root(_, 2), [x]) if x.low.is_literal_zero() => self.increasing(Numeric::Sqrt, x),
            (Atom::Root(_, 2), [x]) => self.increasing(Numeric::Sqrt, &x.clone().positive()?),
            (Atom::Root(_, index), [x]) => {
                self.raised(x.clone(), &Interval::point(Ex::ratio(1, *index)))
            }
            (Atom::Power(..), [x, y]) => self.raised(x.clone(), y),
            (Atom::Call(function, _), [x]) => self.call(*function, x.clone()),
            _ => self.multiply(&Interval::point(4), &self.at(Numeric::Atan, &Ex::ONE)?),
        }
    }
}

impl Interpretation for Evaluator {
    type Value = Interval;
    type Stop = Stop;

    fn number(&mut self, x: &Ex) -> Outcome {
        self.rounded(x, x)
    }

    fn symbol(&mut self, _: Symbol) -> Outcome {
        self.argument.clone().ok_or(Stop::OutOfReach)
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
        self.rounded(&(a.low + b.low), &(a.high + b.high))
    }

    fn multiply(&mut self, a: &Interval, b: &Interval) -> Outcome {
        let mut ends = [&a.low * &b.low, &a.low * &b.high, &a.high * &b.low, &a.high * &b.high];
        ends.sort_by(Ex::rational_cmp);
        self.rounded(&ends[0], &ends[3])
    }

    fn square(&mut self, a: &Interval) -> Outcome {
        self.multiply(&a.abs(), &a.abs())
    }

    fn invert(&mut self, a: Interval) -> Outcome {
        a.sign().ok_or(Stop::TooWide)?;
        self.rounded(&(1 / a.high), &(1 / a.low))
    }
}
