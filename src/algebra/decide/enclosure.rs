//! A constant inside an interval or a rectangle, at rising precision.

use std::collections::HashMap;
use std::ops::RangeInclusive;

use crate::algebra::number::{Rational, Ring, Unbounded};
use crate::algebra::tree::obstacle::Obstacle;
use crate::algebra::tree::{Atom, Ex, Interpretation, Symbol};
use crate::checked::checked;

/// The precision at which a question starts.
pub(super) const FEWEST_BITS: u32 = 64;

/// A set that is certain to contain a value.
pub(super) trait Enclosure: Ring {
    fn number(x: &Rational, bits: u32) -> Self;
    fn atom(atom: &Atom, arguments: &[Self], bits: u32) -> Result<Self, Unbounded>;
    fn invert(&self) -> Result<Self, Unbounded>;
}

/// Raises the precision until `read` finds its answer in the enclosure.
pub(super) fn refine<E: Enclosure, T>(
    x: &Ex,
    precision: RangeInclusive<u32>,
    read: impl Fn(&E) -> Option<T>,
) -> Option<T> {
    let (mut bits, most) = precision.into_inner();
    while bits <= most {
        match checked(|| enclose(x, bits, None).map(|enclosure| read(&enclosure))).ok()? {
            Ok(Some(answer)) => return Some(answer),
            Ok(None) | Err(Unbounded::TooWide) => bits *= 4,
            Err(Unbounded::OutOfReach) => break,
        }
    }
    None
}

/// With an `argument`, `x` is the definition of a function, and that is the value of its symbol.
pub(super) fn enclose<E: Enclosure>(
    x: &Ex,
    bits: u32,
    argument: Option<&E>,
) -> Result<E, Unbounded> {
    Evaluation { bits, argument, atoms: HashMap::new() }.of(x)
}

impl Obstacle for Unbounded {}

struct Evaluation<'a, E> {
    bits: u32,
    argument: Option<&'a E>,
    atoms: HashMap<Ex, E>,
}

impl<E: Enclosure> Interpretation for Evaluation<'_, E> {
    type Value = E;
    type Stop = Unbounded;

    fn number(&mut self, x: &Rational) -> Result<E, Unbounded> {
        Ok(E::number(x, self.bits))
    }

    fn symbol(&mut self, _: Symbol) -> Result<E, Unbounded> {
        self.argument.cloned().ok_or(Unbounded::OutOfReach)
    }

    fn atom(&mut self, whole: &Ex, atom: &Atom) -> Result<E, Unbounded> {
        if let Some(known) = self.atoms.get(whole) {
            return Ok(known.clone());
        }
        let arguments: Vec<_> = atom.arguments().map(|x| self.of(x)).collect::<Result<_, _>>()?;
        let value = E::atom(atom, &arguments, self.bits)?;
        self.atoms.insert(whole.clone(), value.clone());
        Ok(value)
    }

    fn add(&mut self, a: E, b: E) -> Result<E, Unbounded> {
        Ok(a.plus(&b))
    }

    fn multiply(&mut self, a: &E, b: &E) -> Result<E, Unbounded> {
        Ok(a.times(b))
    }

    fn square(&mut self, a: &E) -> Result<E, Unbounded> {
        Ok(a.squared())
    }

    fn invert(&mut self, a: E) -> Result<E, Unbounded> {
        a.invert()
    }
}
