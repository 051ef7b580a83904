//! Real and imaginary parts.

use super::function::definition;
use crate::algebra::decide::{evident_sign, is_known_nonnegative, is_known_real, is_zero};
use crate::algebra::number::{Complex, Field, Rational, Ring, Sign};
use crate::algebra::tree::{Atom, Ex, Function, Interpretation, Mark, Node, Symbol};
use crate::checked::{attempt, checked};
use crate::error::{Error, Result};

type Pair = Complex<Ex>;

/// Two real expressions with `x = re + I*im`.
pub(crate) fn complex_parts(x: &Ex) -> Result<Pair> {
    attempt(|| Parts.of(x))
}

fn real(x: impl Into<Ex>) -> Pair {
    Pair::new(x.into(), Ex::ZERO)
}

struct Parts;

impl Interpretation for Parts {
    type Value = Pair;
    type Stop = Error;

    fn whole(&mut self, x: &Ex) -> Option<Pair> {
        is_known_real(x).then(|| real(x))
    }

    fn number(&mut self, x: &Rational) -> Result<Pair> {
        Ok(real(x))
    }

    fn symbol(&mut self, z: Symbol) -> Result<Pair> {
        opaque(&z)
    }

    fn add(&mut self, a: Pair, b: Pair) -> Result<Pair> {
        checked(|| a.plus(&b))
    }

    fn multiply(&mut self, a: &Pair, b: &Pair) -> Result<Pair> {
        checked(|| a.times(b))
    }

    fn invert(&mut self, a: Pair) -> Result<Pair> {
        a.inverse()
    }

    fn atom(&mut self, z: &Ex, atom: &Atom) -> Result<Pair> {
        match atom {
            Atom::Root(x, 2) => Ok(square_root(self.off_hidden_cut(x)?)),
            Atom::Root(x, index) => self.power_of(z, x, &Ex::ratio(1, *index)),
            Atom::Power(x, y) => self.power_of(z, x, y),
            Atom::Call(Function::Log, x) => {
                call(Function::Log, self.off_hidden_cut(x)?).map_or_else(|| opaque(z), Ok)
            }
            Atom::Call(function @ (Function::Sinh | Function::Cosh), x) => {
                call(*function, self.of(x)?).map_or_else(|| opaque(z), Ok)
            }
            Atom::Call(function, x) => match definition(*function, x) {
                Some(definition) => self.of(&definition),
                None => call(*function, self.of(x)?).map_or_else(|| opaque(z), Ok),
            },
            Atom::Pi => Ok(real(z)),
        }
    }
}

impl Parts {
    /// The parts of an argument. A hidden zero would pass for a side of a cut.
    fn off_hidden_cut(&mut self, x: &Ex) -> Result<Pair> {
        let plain = |part: Ex| {
            // The test of an opaque part would come back here.
            let mut is_opaque = false;
            part.for_each_leaf(Mark::Function, &mut |_, node| {
                is_opaque |= matches!(node, Node::Atom(Atom::Call(Function::Re | Function::Im, _)));
            });
            if !is_opaque && is_zero(&part) == Some(true) { Ex::ZERO } else { part }
        };
        self.of(x).map(|z| if z.im.is_literal_zero() { z } else { Pair::new(z.re, plain(z.im)) })
    }

    fn power_of(&mut self, z: &Ex, base: &Ex, exponent: &Ex) -> Result<Pair> {
        let Some(log) = call(Function::Log, self.off_hidden_cut(base)?) else { return opaque(z) };
        call(Function::Exp, log.times(&self.of(exponent)?)).map_or_else(|| opaque(z), Ok)
    }
}

fn opaque(z: &Ex) -> Result<Pair> {
    let part = |function| Atom::Call(function, z.clone()).hold();
    Ok(Pair::new(part(Function::Re)?, part(Function::Im)?))
}

fn square_root(z: Pair) -> Pair {
    let Complex { re: a, im: b } = &z;
    if b.is_literal_zero() && is_known_nonnegative(&-a) {
        return Pair::new(Ex::ZERO, (-a).sqrt());
    }
    let modulus = if b.is_literal_zero() { a.abs() } else { z.norm().sqrt() };
    // The outer `abs` changes no value. It shows that the roots are real.
    let half = |x: Ex| (x / 2).abs().sqrt();
    Pair::new(half(&modulus + a), b.chi() * half(modulus - a))
}

fn call(function: Function, z: Pair) -> Option<Pair> {
    let Complex { re: a, im: b } = &z;
    Some(match function {
        Function::Exp => Pair::new(a.exp() * b.cos(), a.exp() * b.sin()),
        Function::Sin => Pair::new(a.sin() * b.cosh(), a.cos() * b.sinh()),
        Function::Cos => Pair::new(a.cos() * b.cosh(), -a.sin() * b.sinh()),
        Function::Sinh => Pair::new(a.sinh() * b.cos(), a.cosh() * b.sin()),
        Function::Cosh => Pair::new(a.cosh() * b.cos(), a.sinh() * b.sin()),
        Function::Log => {
            let argument = match (evident_sign(a), evident_sign(b)) {
                (Some(Sign::Positive), _) => (b / a).atan(),
                (Some(Sign::Negative), _) => (b / a).atan() + b.chi() * Ex::pi(),
                (_, Some(Sign::Positive | Sign::Negative)) => {
                    b.chi() * Ex::pi() / 2 - (a / b).atan()
                }
                _ => return None,
            };
            Pair::new(z.norm().log() / 2, argument)
        }
        _ => return None,
    })
}
