//! How near to zero an algebraic constant can be without being zero.
//!
//! The bound is that of Burnikel, Funke, Mehlhorn, Schirra and Schmitt ("A separation bound for
//! real algebraic expressions", 2001). The constant is a quotient `U/L` of algebraic integers, and
//! the walk bounds all conjugates of both. The product of the conjugates of `U` is an integer, so
//! unless `U` is zero, none of them is smaller than one over the product of the others.

use std::collections::HashMap;

use super::structure::is_known_real;
use crate::algebra::number::small::lcm;
use crate::algebra::number::{CosineField, Field, Rational, Ring};
use crate::algebra::poly::tower::{field_of, rational_angle};
use crate::algebra::tree::{Atom, Ex, Function, Interpretation, Mark, Symbol};

/// The logarithms below are floats. This factor, and a few bits more, cover their rounding.
const MARGIN: f64 = 1.0 + 1e-6;
const SPARE_BITS: f64 = 8.0;

/// Whether the expression is a constant in roots of any index, rational angles, `abs`, `chi` and
/// real and imaginary parts.
pub(super) fn is_algebraic(x: &Ex) -> bool {
    use Function::*;
    let fits = |leaf: &Ex| match leaf.as_atom() {
        Some(Atom::Root(x, _) | Atom::Call(Abs | Chi | Re | Im, x)) => is_algebraic(&x),
        atom => atom.is_some_and(|atom| rational_angle(&atom).is_some()),
    };
    x.is_constant() && x.outer_leaves(Mark::Function).iter().all(fits)
}

/// For an algebraic constant: a `b` for which it is zero if its absolute value is below `2^-b`.
pub(super) fn separation_bits(x: &Ex) -> Option<f64> {
    let mut walk = Walk { cosines: 1, ..Walk::default() };
    let Height { scale, above, below } = walk.of(x).ok()?;
    let bits = (walk.degree()? - 1.0) * above + below - log2(&scale);
    Some(bits.max(0.0) * MARGIN + SPARE_BITS)
}

/// A number `scale*U/L`, with the binary logarithms of bounds on the conjugates of `U` and `L`.
/// The scale is positive, and the logarithms are not negative.
#[derive(Clone)]
struct Height {
    scale: Rational,
    above: f64,
    below: f64,
}

impl Height {
    /// That of the sine or the cosine of a rational angle, which is half of an algebraic integer.
    fn of_cosine() -> Self {
        Self { scale: Rational::new(1, 2), above: 1.0, below: 0.0 }
    }

    fn of_root_of_unity() -> Self {
        Self { scale: Rational::ONE, above: 0.0, below: 0.0 }
    }

    /// With the scale `p/q`, the root is `(p*q^(k-1)*U*L^(k-1))^(1/k)/(q*L)`.
    fn root(&self, index: i64) -> Self {
        let ((p, q), k) = (self.scale.parts(), index as f64);
        let above = (upper_log2(&p) + self.above + (k - 1.0) * (upper_log2(&q) + self.below)) / k;
        Self { scale: Rational::ONE / q, above, below: self.below }
    }

    fn plus(&self, other: &Self) -> Self {
        let scale = self.scale.gcd(&other.scale);
        let first = upper_log2(&(&self.scale / &scale)) + self.above + other.below;
        let second = upper_log2(&(&other.scale / &scale)) + other.above + self.below;
        let above = first.max(second) + (1.0 + (-(first - second).abs()).exp2()).log2();
        Self { scale, above, below: self.below + other.below }
    }
}

/// For a positive integer.
fn upper_log2(n: &Rational) -> f64 {
    n.as_small().map_or(n.bits().into(), |(n, _)| (n as f64).log2())
}

/// A lower bound, for a positive number.
fn log2(x: &Rational) -> f64 {
    x.log2() as f64 - 1.0
}

/// Finds heights, and notes the generators of a field that has all the values.
#[derive(Default)]
struct Walk {
    known: HashMap<Ex, Height>,
    /// The field has `cos(Pi/n)` for this `n`.
    cosines: i64,
    has_i: bool,
    /// Each root of a positive integer, with its index.
    roots_of_integers: Vec<(Rational, i64)>,
    /// Every other root, with its index.
    roots: Vec<(Ex, i64)>,
    /// Whether the field must have the complex conjugates of those roots too.
    has_conjugates: bool,
}

impl Walk {
    /// A bound on the degree of the field.
    fn degree(&self) -> Option<f64> {
        let mut degree =
            CosineField::degree_of(self.cosines)? as f64 * self.degree_over_integers()?;
        for (root, index) in &self.roots {
            let copies = if self.has_conjugates && !is_known_real(root) { 2 } else { 1 };
            degree *= (*index as f64).powi(copies);
        }
        Some(if self.has_i { 2.0 * degree } else { degree })
    }

    /// The roots of integers are all products of one root of each prime.
    fn degree_over_integers(&self) -> Option<f64> {
        let mut indices = HashMap::new();
        for (integer, index) in &self.roots_of_integers {
            for (factor, _) in integer.small_primes_and_rest().ok()? {
                let known = indices.entry(factor).or_insert(1);
                *known = lcm(*known, *index)?;
            }
        }
        let one_by_one: f64 =
            self.roots_of_integers.iter().map(|(_, index)| *index as f64).product();
        Some(one_by_one.min(indices.values().map(|index| *index as f64).product()))
    }

    fn new_atom(&mut self, whole: &Ex, atom: &Atom) -> Result<Height, ()> {
        if let Some((function, half_turns)) = rational_angle(atom) {
            self.cosines =
                field_of(function, &half_turns).and_then(|n| lcm(self.cosines, n)).ok_or(())?;
            self.has_i |= function == Function::Exp;
            return Ok(match function {
                Function::Exp => Height::of_root_of_unity(),
                // It is `2*sin(2*a)/(2 + 2*cos(2*a))`.
                Function::Tan => Height { scale: Rational::ONE, above: 1.0, below: 2.0 },
                _ => Height::of_cosine(),
            });
        }
        match atom {
            Atom::Root(x, index) => {
                let radicand = self.of(x)?;
                match x.as_rational().filter(|n| *n == n.parts().0.abs()) {
                    Some(integer) => self.roots_of_integers.push((integer, *index)),
                    None if *whole == Ex::i() => self.has_i = true,
                    None => self.roots.push((whole.clone(), *index)),
                }
                Ok(radicand.root(*index))
            }
            Atom::Call(Function::Chi, _) => Ok(Height::of_root_of_unity()),
            // `abs(U/L)` is `sqrt(U*conjugate(U))/sqrt(L*conjugate(L))`.
            Atom::Call(Function::Abs, x) => {
                self.has_conjugates = true;
                // One root for each side of the quotient, and both are real.
                self.roots.extend([(Ex::ONE, 2), (Ex::ONE, 2)]);
                self.of(x)
            }
            Atom::Call(Function::Re | Function::Im, x) => {
                (self.has_conjugates, self.has_i) = (true, true);
                let height = self.of(x)?;
                let sum = height.plus(&height);
                Ok(Height { scale: sum.scale / 2, ..sum })
            }
            _ => Err(()),
        }
    }
}

impl Interpretation for Walk {
    type Value = Height;
    type Stop = ();

    fn number(&mut self, x: &Rational) -> Result<Height, ()> {
        let scale = if x.is_literal_zero() { Rational::ONE } else { x.abs() };
        Ok(Height { scale, above: 0.0, below: 0.0 })
    }

    fn symbol(&mut self, _: Symbol) -> Result<Height, ()> {
        Err(())
    }

    fn atom(&mut self, whole: &Ex, atom: &Atom) -> Result<Height, ()> {
        if let Some(known) = self.known.get(whole) {
            return Ok(known.clone());
        }
        let height = self.new_atom(whole, atom)?;
        self.known.insert(whole.clone(), height.clone());
        Ok(height)
    }

    fn add(&mut self, a: Height, b: Height) -> Result<Height, ()> {
        Ok(a.plus(&b))
    }

    fn multiply(&mut self, a: &Height, b: &Height) -> Result<Height, ()> {
        Ok(Height {
            scale: &a.scale * &b.scale,
            above: a.above + b.above,
            below: a.below + b.below,
        })
    }

    fn invert(&mut self, a: Height) -> Result<Height, ()> {
        Ok(Height { scale: a.scale.inverse().map_err(drop)?, above: a.below, below: a.above })
    }
}
