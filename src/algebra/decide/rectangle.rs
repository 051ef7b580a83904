//! A complex constant in a rectangle: a pair of intervals.

use super::enclosure::{Enclosure, FEWEST_BITS, enclose, refine};
use super::interval;
use crate::algebra::number::{Complex, Interval, Rational, Ring, Sign, Unbounded};
use crate::algebra::simplify::function::definition;
use crate::algebra::tree::{Atom, Domain, Ex, Function, Symbol};

/// Whether a rectangle of at most `most` bits shows that a constant is not zero.
pub(super) fn excludes_zero(x: &Ex, most: u32) -> bool {
    refine(x, FEWEST_BITS..=most, |z: &Rectangle| z.re.sign().or(z.im.sign())).is_some()
}

/// A rectangle of so many bits around a constant, if one is found.
pub(super) fn enclosing(x: &Ex, bits: u32) -> Option<Rectangle> {
    refine(x, bits..=bits, |z: &Rectangle| Some(z.clone()))
}

pub(super) type Rectangle = Complex<Interval>;
type Outcome = Result<Rectangle, Unbounded>;

/// The functions of a complex variable, at one precision.
struct Plane {
    bits: u32,
}

impl Plane {
    fn ratio(&self, numerator: i64, denominator: i64) -> Interval {
        Interval::around(&Rational::new(numerator, denominator), self.bits)
    }

    fn real(&self, x: Interval) -> Rectangle {
        Complex::new(x, self.ratio(0, 1))
    }

    fn exp(&self, z: &Rectangle) -> Outcome {
        let modulus = z.re.exp()?;
        if z.im.is_literal_zero() {
            return Ok(self.real(modulus));
        }
        Ok(Complex::new(z.im.cos()?, z.im.sin()?).scaled(&modulus))
    }

    /// A rectangle that straddles the cut is too wide.
    fn log(&self, z: &Rectangle) -> Outcome {
        let Complex { re: a, im: b } = z;
        let (quarter_turns, rise, run) = match (a.sign(), b.sign()) {
            (Some(Sign::Positive), _) => (0, b.clone(), a),
            (_, Some(sign)) => (sign as i64, a.negated(), b),
            (Some(_), _) if b.is_literal_zero() => (2, b.clone(), a),
            _ => return Err(Unbounded::TooWide),
        };
        let start = Interval::pi(self.bits)?.times(&self.ratio(quarter_turns, 2));
        let angle = start.plus(&rise.times(&run.inverse()?).atan()?);
        Ok(Complex::new(z.norm().log()?.times(&self.ratio(1, 2)), angle))
    }

    fn root(&self, z: &Rectangle, index: i64) -> Outcome {
        if z.is_literal_zero() {
            return Ok(z.clone());
        }
        match z.re.sign().filter(|_| index == 2 && z.im.is_literal_zero()) {
            // The root of a real number keeps an exact zero, which tells its side of a cut.
            Some(Sign::Positive) => Ok(self.real(z.re.sqrt()?)),
            Some(_) => Ok(Complex::new(z.im.clone(), z.re.abs().sqrt()?)),
            None => self.exp(&self.log(z)?.scaled(&self.ratio(1, index))),
        }
    }

    fn call(&self, function: Function, z: &Rectangle) -> Outcome {
        if z.im.is_literal_zero()
            && let Ok(value) = interval::call(function, &z.re, self.bits)
        {
            return Ok(self.real(value));
        }
        let (t, i) = (Symbol::private("t", Domain::Complex), Ex::i());
        let formula = match function {
            Function::Exp => return self.exp(z),
            Function::Log => return self.log(z),
            Function::Re => return Ok(self.real(z.re.clone())),
            Function::Im => return Ok(self.real(z.im.clone())),
            Function::Abs => return Ok(self.real(z.norm().sqrt()?)),
            // Its argument may only be too near to zero.
            Function::Chi if z.im.is_literal_zero() => return Err(Unbounded::TooWide),
            Function::Sin => (&i * t).sinh() / i,
            Function::Cos => (i * t).cosh(),
            _ => definition(function, &t).ok_or(Unbounded::OutOfReach)?,
        };
        enclose(&formula, self.bits, Some(z))
    }
}

impl Enclosure for Rectangle {
    fn number(x: &Rational, bits: u32) -> Self {
        Plane { bits }.real(Interval::around(x, bits))
    }

    fn atom(atom: &Atom, arguments: &[Self], bits: u32) -> Outcome {
        let plane = Plane { bits };
        match (atom, arguments) {
            (Atom::Root(_, index), [z]) => plane.root(z, *index),
            (Atom::Power(..), [z, w]) => plane.exp(&plane.log(z)?.times(w)),
            (Atom::Call(function, _), [z]) => plane.call(*function, z),
            _ => Ok(plane.real(Interval::pi(bits)?)),
        }
    }

    fn invert(&self) -> Outcome {
        self.inverse_by(Interval::inverse)
    }
}
