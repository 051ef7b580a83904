//! A tape in interval arithmetic, whose answers are certain.

use super::estimate::scrambled;
use super::run::{Arithmetic, Node, Ops, Run};
use crate::algebra::{Bounds, Enclosing, Interval, Rational, Sign};
use crate::error::Result;

/// Where the free coordinates are. Each is moved from where it is drawn by a whole multiple of
/// `10^-places` that is at most `reach`.
#[derive(Clone, Copy)]
pub(in crate::figure) struct Place {
    pub(in crate::figure) reach: i64,
    pub(in crate::figure) places: u32,
    /// Picks the multiples. Without it, this is the box of all positions within reach.
    pub(in crate::figure) seed: Option<u64>,
}

impl Place {
    pub(in crate::figure) const DRAWN: Self = Self { reach: 0, places: 0, seed: None };

    /// The box that holds this position and the drawn one.
    pub(in crate::figure) fn surroundings(self) -> Self {
        Self { seed: None, ..self }
    }

    /// The least and the greatest multiple for a coordinate.
    pub(in crate::figure) fn multiples(self, key: u32) -> [i64; 2] {
        let Some(seed) = self.seed else { return [-self.reach, self.reach] };
        let random = scrambled(scrambled(seed) ^ u64::from(key));
        [(random % (2 * self.reach as u64 + 1)) as i64 - self.reach; 2]
    }
}

#[derive(Clone)]
pub(in crate::figure) struct Enclosures<E> {
    place: Place,
    bits: u32,
    /// `10^-places`, once it is needed.
    unit: Option<E>,
}

impl<E: Enclosing> Arithmetic for Enclosures<E> {
    type Value = E;

    fn constant(&mut self, x: &Rational) -> E {
        E::exactly(x, self.bits)
    }

    fn free(&mut self, start: &E, key: u32) -> Result<E> {
        let (Place { places, .. }, bits) = (self.place, self.bits);
        let unit = self.unit.get_or_insert_with(|| E::between(1, 1, places, bits));
        let [low, high] = self.place.multiples(key);
        Ok(start.plus(&E::between(low, high, 0, bits).times(unit)))
    }

    fn inverse(&mut self, x: &E) -> Result<Option<E>> {
        Ok(x.inverted())
    }

    fn root(&mut self, x: &E) -> Result<Option<E>> {
        Ok(x.positive_root())
    }

    fn sign(&mut self, x: &E) -> Result<Option<E>> {
        Ok(x.certain_sign().map(|sign| self.constant(&(sign as i64).into())))
    }

    fn half_turns(&mut self, x: &E, _: Node) -> Result<Option<[E; 2]>> {
        Ok(x.half_turns(self.bits))
    }

    /// There is a value only if the coordinates are certain not to be all zero.
    fn rescaled(&mut self, all: &[&E], _: Node) -> Result<Option<Vec<E>>> {
        let top = (0..all.len()).max_by_key(|i| all[*i].magnitude()).unwrap_or_default();
        let (Some(sign), Some(inverse)) = (self.sign(all[top])?, all[top].inverted()) else {
            return Ok(None);
        };
        let scale = inverse.times(&sign);
        let part = |(i, x): (usize, &&E)| if i == top { sign.clone() } else { x.times(&scale) };
        Ok(Some(all.iter().enumerate().map(part).collect()))
    }
}

/// Certain answers at one place. Floats come first, and long numbers only where those fail.
#[derive(Clone)]
pub(in crate::figure) struct Certain {
    rough: Run<Enclosures<Bounds>>,
    fine: Run<Enclosures<Interval>>,
}

impl Certain {
    pub(in crate::figure) fn new(place: Place, bits: u32) -> Self {
        Self {
            rough: Run::new(Enclosures { place, bits, unit: None }),
            fine: Run::new(Enclosures { place, bits, unit: None }),
        }
    }

    pub(in crate::figure) fn bits(&self) -> u32 {
        self.fine.arithmetic.bits
    }

    pub(in crate::figure) fn bounds(&mut self, ops: &Ops, node: Node) -> Result<Option<Bounds>> {
        Ok(self.rough.value(ops, node)?.copied())
    }

    pub(in crate::figure) fn interval(
        &mut self,
        ops: &Ops,
        node: Node,
    ) -> Result<Option<&Interval>> {
        self.fine.value(ops, node)
    }

    /// Whether no step on the way divides by zero, or takes the root or sign of it.
    pub(in crate::figure) fn is_defined(&mut self, ops: &Ops, node: Node) -> Result<bool> {
        Ok(self.bounds(ops, node)?.is_some() || self.interval(ops, node)?.is_some())
    }

    /// The sign of one of the values, if one is certain not to be zero.
    pub(in crate::figure) fn sign_of_any(
        &mut self,
        ops: &Ops,
        nodes: &[Node],
    ) -> Result<Option<Sign>> {
        for node in nodes {
            if let Some(sign) = self.bounds(ops, *node)?.and_then(Bounds::sign) {
                return Ok(Some(sign));
            }
        }
        for node in nodes {
            if let Some(sign) = self.interval(ops, *node)?.and_then(Interval::sign) {
                return Ok(Some(sign));
            }
        }
        Ok(None)
    }
}
