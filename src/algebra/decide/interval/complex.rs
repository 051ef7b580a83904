//! Rectangles in the complex plane, as pairs of intervals.

use std::collections::HashMap;

use super::{Evaluator, Interval, Stop, with_more_bits};
use crate::algebra::number::sign::Sign;
use crate::algebra::simplify::function::Function;
use crate::algebra::tree::ex::Ex;
use crate::algebra::tree::interpret::Interpretation;
use crate::algebra::tree::node::Atom;
use crate::algebra::tree::symbol::{Domain, Symbol};
use crate::ffi::Numeric;

/// Whether a rectangle of at most `most` bits shows that a constant is not zero.
pub(in crate::algebra::decide) fn excludes_zero(x: &Ex, most: u32) -> bool {
    let sign = |bits| Plane::new(bits, None).of(x).map(|(re, im)| re.sign().or(im.sign()));
    with_more_bits(64, most, sign).is_some()
}

type Rectangle = (Interval, Interval);
type Outcome = Result<Rectangle, Stop>;

impl Interval {
    fn is_zero(&self) -> bool {
        self.low.is_literal_zero() && self.high.is_literal_zero()
    }

    fn negated(&self) -> Self {
        Self { low: -&self.high, high: -&self.low }
    }
}

fn real(x: Interval) -> Rectangle {
    (x, Interval::point(0))
}

struct Plane {
    line: Evaluator,
    /// The value of the one symbol in a function's definition.
    argument: Option<Rectangle>,
    atoms: HashMap<Ex, Rectangle>,
}

impl Plane {
    fn new(bits: u32, argument: Option<Rectangle>) -> Self {
        Self { line: Evaluator::new(bits), argument, atoms: HashMap::new() }
    }

    fn norm(&mut self, (a, b): &Rectangle) -> Result<Interval, Stop> {
        let (a, b) = (self.line.square(a)?, self.line.square(b)?);
        self.line.add(a, b)
    }

    fn exp(&mut self, (a, b): Rectangle) -> Outcome {
        let modulus = real(self.line.call(Function::Exp, a)?);
        if b.is_zero() {
            return Ok(modulus);
        }
        let turn = (self.line.call(Function::Cos, b.clone())?, self.line.call(Function::Sin, b)?);
        self.multiply(&modulus, &turn)
    }

    /// A rectangle that straddles the cut is too wide.
    fn log(&mut self, z: Rectangle) -> Outcome {
        let (norm, (a, b), line) = (self.norm(&z)?, z, &mut self.line);
        let (quarter_turns, rise, run) = match (a.sign(), b.sign()) {
            (Some(Sign::Positive), _) => (0, b, a),
            (_, Some(sign)) => (sign as i64, a.negated(), b),
            (Some(_), _) if b.is_zero() => (2, b, a),
            _ => return Err(Stop::TooWide),
        };
        let inverse = line.invert(run)?;
        let slope = line.multiply(&rise, &inverse)?;
        let (start, rest) =
            (line.of(&(quarter_turns * Ex::pi() / 2))?, line.call(Function::Atan, slope)?);
        let twice = line.call(Function::Log, norm)?;
        Ok((line.scale(twice, &Ex::ratio(1, 2))?, line.add(start, rest)?))
    }

    fn raised(&mut self, base: Rectangle, exponent: &Rectangle) -> Outcome {
        let log = self.log(base)?;
        let product = self.multiply(&log, exponent)?;
        self.exp(product)
    }

    /// The root of a real number keeps an exact zero, which tells its side of a cut.
    fn sqrt(&mut self, z: Rectangle) -> Outcome {
        let Some(sign) = z.0.sign().filter(|_| z.1.is_zero()) else {
            return self.raised(z, &real(Interval::point(Ex::ratio(1, 2))));
        };
        let root = self.line.increasing(Numeric::Sqrt, &z.0.abs())?;
        Ok(if sign == Sign::Positive { real(root) } else { (z.1, root) })
    }

    fn call(&mut self, function: Function, z: Rectangle) -> Outcome {
        if z.1.is_zero()
            && let Ok(value) = self.line.call(function, z.0.clone())
        {
            return Ok(real(value));
        }
        let (t, i) = (Symbol::private("t", Domain::Complex), Ex::i());
        let definition = match function {
            Function::Exp => return self.exp(z),
            Function::Log => return self.log(z),
            Function::Re => return Ok(real(z.0)),
            Function::Im => return Ok(real(z.1)),
            Function::Abs => return self.norm(&z).and_then(|norm| self.sqrt(real(norm))),
            Function::Sin => (&i * t).sinh() / i,
            Function::Cos => (i * t).cosh(),
            _ => function.definition(&t).ok_or(Stop::OutOfReach)?,
        };
        Self::new(self.line.bits, Some(z)).of(&definition)
    }

    fn new_atom(&mut self, whole: &Ex, atom: &Atom) -> Outcome {
        let arguments: Vec<_> = atom.arguments().map(|x| self.of(x)).collect::<Result<_, _>>()?;
        match (atom, &arguments[..]) {
            (Atom::Root(_, 2), [z]) => self.sqrt(z.clone()),
            (Atom::Root(_, index), [z]) => {
                self.raised(z.clone(), &real(Interval::point(Ex::ratio(1, *index))))
            }
            (Atom::Power(..), [z, w]) => self.raised(z.clone(), w),
            (Atom::Call(function, _), [z]) => self.call(*function, z.clone()),
            _ => self.line.of(whole).map(real),
        }
    }
}

impl Interpretation for Plane {
    type Value = Rectangle;
    type Stop = Stop;

    fn number(&mut self, x: &Ex) -> Outcome {
        self.line.number(x).map(real)
    }

    fn symbol(&mut self, _: Symbol) -> Outcome {
        self.argument.clone().ok_or(Stop::OutOfReach)
    }

    fn atom(&mut self, whole: &Ex, atom: &Atom) -> Outcome {
        if let Some(known) = self.atoms.get(whole) {
            return Ok(known.clone());
        }
        let value = self.new_atom(whole, atom)?;
        self.atoms.insert(whole.clone(), value.clone());
        Ok(value)
    }

    fn add(&mut self, (a, b): Rectangle, (c, d): Rectangle) -> Outcome {
        Ok((self.line.add(a, c)?, self.line.add(b, d)?))
    }

    fn multiply(&mut self, (a, b): &Rectangle, (c, d): &Rectangle) -> Outcome {
        let mut times = |x, y| self.line.multiply(x, y);
        let (first, second) =
            ((times(a, c)?, times(a, d)?), (times(b, d)?.negated(), times(b, c)?));
        self.add(first, second)
    }

    fn invert(&mut self, z: Rectangle) -> Outcome {
        let norm = self.norm(&z)?;
        let scale = real(self.line.invert(norm)?);
        self.multiply(&(z.0, z.1.negated()), &scale)
    }
}
