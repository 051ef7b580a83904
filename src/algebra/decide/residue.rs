//! A rational function at a point, modulo a prime. A residue that is not zero proves a value that
//! is not, at a cost that does not depend on the degree. A zero residue proves nothing.

use crate::algebra::number::Rational;
use crate::algebra::number::residue::{self, PRIME, scatter};
use crate::algebra::tree::{Atom, Domain, Ex, Interpretation, Mark, Symbol};

/// A formula with signature symbols is zero in many of its cases, so it gets more points.
const ROUNDS_WITH_SIGNATURES: u8 = 4;

/// Whether a rational function is defined and not zero at one of a few points of its domain.
pub(super) fn is_somewhere_nonzero(x: &Ex) -> bool {
    let rounds = if x.may_have(Mark::Signature) { ROUNDS_WITH_SIGNATURES } else { 1 };
    (0..rounds).any(|round| Point(round).of(x).is_ok_and(|value| value != 0))
}

struct Point(u8);

impl Interpretation for Point {
    type Value = u64;
    type Stop = ();

    fn whole(&mut self, x: &Ex) -> Option<u64> {
        x.is_plain_symbol().then(|| scatter((x, self.0)))
    }

    fn number(&mut self, x: &Rational) -> Result<u64, ()> {
        residue::of(x).ok_or(())
    }

    fn symbol(&mut self, symbol: Symbol) -> Result<u64, ()> {
        let value = scatter((symbol.name(), symbol.domain(), self.0));
        let is_signature = symbol.domain() == Domain::Signature;
        Ok(if is_signature { residue::add(value % 3, PRIME - 1) } else { value })
    }

    fn atom(&mut self, _: &Ex, _: &Atom) -> Result<u64, ()> {
        Err(())
    }

    fn add(&mut self, a: u64, b: u64) -> Result<u64, ()> {
        Ok(residue::add(a, b))
    }

    fn multiply(&mut self, a: &u64, b: &u64) -> Result<u64, ()> {
        Ok(residue::multiply(*a, *b))
    }

    fn invert(&mut self, a: u64) -> Result<u64, ()> {
        residue::invert(a).ok_or(())
    }
}
