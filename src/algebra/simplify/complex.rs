//! Real and imaginary parts.

use super::function::Function;
use crate::algebra::number::sign::Sign;
use crate::algebra::tree::ex::Ex;
use crate::algebra::tree::interpret::Interpretation;
use crate::algebra::tree::node::Atom;
use crate::algebra::tree::symbol::Symbol;
use crate::checked::{attempt, checked};
use crate::error::{Error, Result};

impl Ex {
    /// The complex conjugate.
    ///
    /// # Panics
    ///
    /// If the result is past a limit.
    #[track_caller]
    pub fn conjugate(&self) -> Self {
        Self::infallible(|| self.complex_parts().map(|(re, im)| re - Self::i() * im))
    }

    /// Fails unless the expression can stand for a real number.
    pub(crate) fn check_real(&self) -> Result<()> {
        self.check_computed()?;
        match checked(|| self.can_stand_for_real())? {
            Some(true) => Ok(()),
            Some(false) => Err(Error::invalid(format!("{} is not real", self.brief()))),
            None => {
                Err(Error::undecided(format!("cannot decide whether {} is real", self.brief())))
            }
        }
    }

    /// Two real expressions with `self = re + I*im`.
    pub(crate) fn complex_parts(&self) -> Result<(Self, Self)> {
        attempt(|| Parts.of(self))
    }
}

struct Parts;

type Pair = (Ex, Ex);

impl Interpretation for Parts {
    type Value = Pair;
    type Stop = Error;

    fn whole(&mut self, x: &Ex) -> Option<Pair> {
        x.is_known_real().then(|| (x.clone(), Ex::ZERO))
    }

    fn number(&mut self, x: &Ex) -> Result<Pair> {
        Ok((x.clone(), Ex::ZERO))
    }

    fn symbol(&mut self, z: Symbol) -> Result<Pair> {
        opaque(&z)
    }

    fn add(&mut self, (a, b): Pair, (c, d): Pair) -> Result<Pair> {
        Ok((a.plus(&c)?, b.plus(&d)?))
    }

    fn multiply(&mut self, (a, b): &Pair, (c, d): &Pair) -> Result<Pair> {
        attempt(|| Ok((a * c - b * d, a * d + b * c)))
    }

    fn invert(&mut self, (a, b): Pair) -> Result<Pair> {
        if b.is_literal_zero() {
            return Ok((Ex::ONE.over(&a)?, b));
        }
        let norm = a.pow(2) + b.pow(2);
        Ok((a / &norm, -b / norm))
    }

    fn atom(&mut self, z: &Ex, atom: &Atom) -> Result<Pair> {
        match atom {
            Atom::Root(x, 2) => Ok(square_root(self.of(x)?)),
            Atom::Root(x, index) => self.power_of(z, x, &Ex::ratio(1, *index)),
            Atom::Power(x, y) => self.power_of(z, x, y),
            Atom::Call(function, x) => match function.definition(x) {
                Some(definition) => self.of(&definition),
                None => call(*function, self.of(x)?).map_or_else(|| opaque(z), Ok),
            },
            Atom::Pi => self.number(z),
        }
    }
}

impl Parts {
    fn power_of(&mut self, z: &Ex, base: &Ex, exponent: &Ex) -> Result<Pair> {
        let Some(log) = call(Function::Log, self.of(base)?) else { return opaque(z) };
        let exponent = self.of(exponent)?;
        call(Function::Exp, self.multiply(&log, &exponent)?).map_or_else(|| opaque(z), Ok)
    }
}

fn opaque(z: &Ex) -> Result<Pair> {
    Ok((Atom::Call(Function::Re, z.clone()).hold()?, Atom::Call(Function::Im, z.clone()).hold()?))
}

fn square_root((a, b): Pair) -> Pair {
    if b.is_literal_zero() && (-&a).is_known_nonnegative() {
        return (Ex::ZERO, (-a).sqrt());
    }
    let modulus = if b.is_literal_zero() { a.abs() } else { (a.pow(2) + b.pow(2)).sqrt() };
    // The outer `abs` changes no value. It shows that the roots are real.
    let half = |x: Ex| (x / 2).abs().sqrt();
    (half(&modulus + &a), b.chi() * half(modulus - a))
}

fn call(function: Function, (a, b): Pair) -> Option<Pair> {
    Some(match function {
        Function::Exp => (a.exp() * b.cos(), a.exp() * b.sin()),
        Function::Sin => (a.sin() * b.cosh(), a.cos() * b.sinh()),
        Function::Cos => (a.cos() * b.cosh(), -a.sin() * b.sinh()),
        Function::Log => {
            let argument = match (a.evident_sign(), b.evident_sign()) {
                (Some(Sign::Positive), _) => (&b / &a).atan(),
                (Some(Sign::Negative), _) => (&b / &a).atan() + b.chi() * Ex::pi(),
                (_, Some(Sign::Positive | Sign::Negative)) => {
                    b.chi() * Ex::pi() / 2 - (&a / &b).atan()
                }
                _ => return None,
            };
            ((a.pow(2) + b.pow(2)).log() / 2, argument)
        }
        _ => return None,
    })
}
