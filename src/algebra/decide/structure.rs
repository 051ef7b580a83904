//! The signs that show in how an expression is written, with no algebra on its symbols.

use std::rc::Rc;

use super::constant::{THOROUGH, evaluated_sign};
use super::given::{Region, current_region};
use super::squares::is_sum_of_squares;
use crate::algebra::number::{Rational, Sign, Signs};
use crate::algebra::tree::{Atom, Domain, Ex, Function, Interpretation, Mark, Node, Symbol};
use crate::checked::attempt;

/// `None` unless every value is real.
pub(super) fn signs(x: &Ex) -> Option<Signs> {
    read(x, true)
}

fn read(x: &Ex, wants_signs: bool) -> Option<Signs> {
    if let Some((numerator, _)) = x.as_small() {
        return Some(Signs::of(numerator.cmp(&0).into()));
    }
    // Measured, because a stale mark would hide that the whole is a constant.
    attempt(|| Ok(Structure { region: current_region(), wants_signs }.of(&x.measured()).ok()))
        .ok()?
}

/// True only if every value is real.
pub(crate) fn is_known_real(x: &Ex) -> bool {
    x.is_plain_number() || read(x, false).is_some()
}

/// True only if every value is real and not negative.
pub(crate) fn is_known_nonnegative(x: &Ex) -> bool {
    signs(x).is_some_and(|signs| !with_squares(signs, x).has(Sign::Negative))
}

/// The sign, if it shows without algebra on the symbols.
pub(crate) fn evident_sign(x: &Ex) -> Option<Sign> {
    signs(x)?.only()
}

/// True only if it shows without algebra that the values are all positive, or all negative.
pub(crate) fn has_strict_sign(x: &Ex) -> bool {
    matches!(evident_sign(x), Some(Sign::Negative | Sign::Positive))
}

/// These signs of `x`, without the negative one if `x` is a sum of squares that is multiplied out.
pub(super) fn with_squares(signs: Signs, x: &Ex) -> Signs {
    let may_be_squares =
        signs.has(Sign::Negative) && signs.has(Sign::Positive) && x.size().terms > 1;
    if may_be_squares && is_sum_of_squares(x) { signs.and(Signs::NONNEGATIVE) } else { signs }
}

/// Stops at whatever may not be real.
struct Structure {
    region: Option<Rc<Region>>,
    /// Whether the sign of a polynomial is worth a search of the region's cells.
    wants_signs: bool,
}

impl Structure {
    /// The signs of an argument, on which it may depend whether its function is real.
    fn of_argument(&mut self, x: &Ex) -> Outcome {
        let mut inner = Self { region: self.region.clone(), wants_signs: true };
        inner.of(x).map(|signs| with_squares(signs, x))
    }

    fn in_region(&self, x: &Ex) -> Option<Signs> {
        let region = self.region.as_ref()?;
        let stated = region.stated_signs(x);
        if !x.measured().is_plain_polynomial() || stated.and_then(Signs::only).is_some() {
            return stated;
        }
        let signs =
            Self { region: None, wants_signs: false }.of(x).ok()?.and(stated.unwrap_or(Signs::ALL));
        // The signs of a product follow from those of its factors.
        let is_whole =
            x.size().terms > 1 && matches!(x.node(), Node::Sum(..)) || x.as_symbol().is_some();
        let is_wanted = self.wants_signs && is_whole && signs.only().is_none();
        match is_wanted.then(|| region.derived_signs(x)).flatten() {
            Some(derived) => Some(signs.and(derived)),
            None => stated.map(|_| signs),
        }
    }
}

type Outcome = std::result::Result<Signs, ()>;

impl Interpretation for Structure {
    type Value = Signs;
    type Stop = ();

    fn whole(&mut self, x: &Ex) -> Option<Signs> {
        if x.may_have(Mark::Symbol) {
            self.in_region(x)
        } else {
            evaluated_sign(x, THOROUGH).map(Signs::of)
        }
    }

    fn number(&mut self, x: &Rational) -> Outcome {
        Ok(Signs::of(x.sign()))
    }

    fn symbol(&mut self, symbol: Symbol) -> Outcome {
        match symbol.domain() {
            Domain::Complex => Err(()),
            Domain::Positive => Ok(Signs::POSITIVE),
            _ if symbol.is_squared_length() => Ok(Signs::NONNEGATIVE),
            _ => Ok(Signs::ALL),
        }
    }

    fn atom(&mut self, _: &Ex, atom: &Atom) -> Outcome {
        use Function::*;
        match atom {
            Atom::Pi => Ok(Signs::POSITIVE),
            Atom::Root(x, _) => {
                Some(self.of_argument(x)?).filter(|signs| !signs.has(Sign::Negative)).ok_or(())
            }
            Atom::Power(x, y) => (self.of_argument(x)? == Signs::POSITIVE && self.of(y).is_ok())
                .then_some(Signs::POSITIVE)
                .ok_or(()),
            Atom::Call(Log, x) => {
                (self.of_argument(x)? == Signs::POSITIVE).then_some(Signs::ALL).ok_or(())
            }
            Atom::Call(function, x) => match (function, self.of(x)) {
                (Abs, Ok(signs)) => self.square(&signs),
                (Abs, Err(())) => Ok(Signs::NONNEGATIVE),
                (Chi, _) => Ok(Signs::NONZERO),
                (Re | Im, _) | (Sin | Cos | Tan, Ok(_)) => Ok(Signs::ALL),
                (Exp | Cosh, Ok(_)) => Ok(Signs::POSITIVE),
                (Atan | Sinh | Tanh | Asinh, signs) => signs,
                _ => Err(()),
            },
        }
    }

    fn add(&mut self, a: Signs, b: Signs) -> Outcome {
        Ok(a.flat_map(|x| {
            b.flat_map(|y| match (x, y) {
                (Sign::Zero, z) | (z, Sign::Zero) => Signs::of(z),
                _ if x == y => Signs::of(x),
                _ => Signs::ALL,
            })
        }))
    }

    fn multiply(&mut self, a: &Signs, b: &Signs) -> Outcome {
        Ok(a.flat_map(|x| b.flat_map(|y| Signs::of(x * y))))
    }

    fn square(&mut self, a: &Signs) -> Outcome {
        Ok(a.flat_map(|x| Signs::of(x * x)))
    }

    fn invert(&mut self, a: Signs) -> Outcome {
        Some(a.and(Signs::NONZERO)).filter(|signs| *signs != Signs::NONE).ok_or(())
    }
}
