//! A constant in real square roots, `Pi` and rational angles, between two floats.

use crate::algebra::number::{Bounds, Rational, Sign};
use crate::algebra::poly::tower::{complement, rational_angle};
use crate::algebra::tree::{Atom, Ex, Function, Interpretation, Symbol};

pub(super) fn sign(x: &Ex) -> Option<Sign> {
    Rough.of(x).ok()?.sign()
}

/// The value to about 13 digits, unless cancellation loses more.
#[inline]
pub(crate) fn rough_f64(x: &Ex) -> Option<f64> {
    match x.as_rational() {
        Some(number) => Some(number.to_f64()),
        None => Rough.of(x).ok()?.value(),
    }
}

struct Rough;

impl Interpretation for Rough {
    type Value = Bounds;
    type Stop = ();

    fn number(&mut self, x: &Rational) -> Result<Bounds, ()> {
        Ok(Bounds::of(x))
    }

    fn symbol(&mut self, _: Symbol) -> Result<Bounds, ()> {
        Err(())
    }

    fn atom(&mut self, _: &Ex, atom: &Atom) -> Result<Bounds, ()> {
        match atom {
            Atom::Pi => Ok(Bounds::pi()),
            Atom::Root(x, 2) => {
                let radicand = self.of(x)?;
                if radicand.sign() == Some(Sign::Positive) { Ok(radicand.sqrt()) } else { Err(()) }
            }
            _ => {
                let (function, r) = rational_angle(atom).ok_or(())?;
                let [cosine, sine] =
                    [r.clone(), complement(&r)].map(|r| move || Bounds::cosine(&r));
                match function {
                    Function::Cos => Ok(cosine()),
                    Function::Sin => Ok(sine()),
                    Function::Tan => Ok(sine().times(cosine().inverse().ok_or(())?)),
                    _ => Err(()),
                }
            }
        }
    }

    fn add(&mut self, a: Bounds, b: Bounds) -> Result<Bounds, ()> {
        Ok(a.plus(b))
    }

    fn multiply(&mut self, a: &Bounds, b: &Bounds) -> Result<Bounds, ()> {
        Ok(a.times(*b))
    }

    fn invert(&mut self, a: Bounds) -> Result<Bounds, ()> {
        a.inverse().ok_or(())
    }
}
