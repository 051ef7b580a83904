//! The tower of square roots: a base field with roots adjoined one after another.
//!
//! A root is adjoined only if the tower lacks it. So in a tower over numbers the generators are
//! independent, and a value is zero only if it is written as zero. A piece of work keeps its tower
//! from step to step, and each branch of the work extends a copy.

mod cosines;
mod formulas;
mod germs;
mod homogeneous;
mod monomial;
mod numbers;
mod short;
mod surd;

use std::sync::Arc;

pub(crate) use cosines::{
    complement, cosine_in_roots, field_of, is_in_tower, rational_angle, standard_cosine,
};
pub(crate) use formulas::Formulas;
pub(crate) use germs::{Germ, Germs, Position};
pub(crate) use numbers::{Numbers, RealBase, is_in_square_roots};
pub(crate) use surd::Surd;
use surd::{Base, Extension, Generator};

use crate::algebra::number::{Rational, Ring, Sign};
use crate::algebra::tree::Ex;
use crate::checked::still_sound;
use crate::error::Result;

type Generators<B> = [Arc<Generator<B>>];

#[derive(Clone)]
struct Tower<B>(Vec<Arc<Generator<B>>>);

impl<B> Default for Tower<B> {
    fn default() -> Self {
        Self(Vec::new())
    }
}

impl<B: Base> Tower<B> {
    fn adjoin(&mut self, radicand: Surd<B>, atom: Ex) -> Surd<B> {
        let generator = Generator::new(radicand, atom);
        let root = Surd::from(Rational::ONE).times_root(&generator);
        self.0.push(generator);
        root
    }

    /// A value `y` of the tower and a `q` of the base with `x = q*y^2`, if there are any. The `q`
    /// is `None` for 1, and otherwise has no square factor and no root in the tower.
    fn take_square(&self, x: &Surd<B>) -> Result<Option<(Option<B>, Surd<B>)>> {
        let Some((q, y)) = as_multiple_of_square(x, &self.0)? else { return Ok(None) };
        let (outside, inside) = q.split_square()?;
        let y = y.scaled(&outside);
        Ok(Some(match root_of_base(&inside, &self.0)? {
            Some(root) => (None, y.times(&root)),
            None => (Some(inside), y),
        }))
    }
}

/// A root of a value of the base, if the generators give one. Only those whose own radicand is in
/// the base can help.
fn root_of_base<B: Base>(q: &B, generators: &Generators<B>) -> Result<Option<Surd<B>>> {
    let Some((top, lower)) = generators.split_last() else {
        return Ok(q.exact_sqrt()?.map(Surd::Base));
    };
    match (root_of_base(q, lower)?, &top.radicand) {
        (None, Surd::Base(d)) => {
            Ok(root_of_base(&q.times(&d.inverse()?), lower)?.map(|b| b.times_root(top)))
        }
        (found, _) => Ok(found),
    }
}

/// A `q` of the base and a `y` in the generators with `x = q*y^2`, if there are any.
fn as_multiple_of_square<B: Base>(
    x: &Surd<B>,
    generators: &Generators<B>,
) -> Result<Option<(B, Surd<B>)>> {
    still_sound()?;
    let parts = match x {
        Surd::Base(q) => return Ok(Some((q.clone(), Rational::ONE.into()))),
        Surd::Extended(parts) => parts,
    };
    let Some((top, lower)) = generators.split_last() else { return Ok(None) };
    if Arc::ptr_eq(&parts.generator, top) {
        return with_both_parts(parts, lower);
    }
    // The square of `u + v*g` lacks `g` only if `v` or `u` is zero.
    let found = as_multiple_of_square(x, lower)?;
    if found.is_some() || top.radicand.as_base().is_some() {
        return Ok(found);
    }
    let Some((q, y)) = as_multiple_of_square(&x.times(&top.radicand), lower)? else {
        return Ok(None);
    };
    Ok(Some((q, y.over(&top.radicand)?.times_root(top))))
}

/// If `a + b*g = q*(u + v*g)^2`, its norm is a square `s^2`, and `q*u^2` is `(a + s)/2` or
/// `(a - s)/2`.
fn with_both_parts<B: Base>(
    x: &Extension<B>,
    lower: &Generators<B>,
) -> Result<Option<(B, Surd<B>)>> {
    let norm = x.norm();
    if norm.is_literal_zero() || norm.bounds().sign() == Some(Sign::Negative) {
        return Ok(None);
    }
    let Some((q, y)) = as_multiple_of_square(&norm, lower)? else { return Ok(None) };
    let Some(root) = root_of_base(&q, lower)? else { return Ok(None) };
    let (s, half) = (root.times(&y), B::from(Rational::new(1, 2)));
    for twice in [x.a.plus(&s), x.a.minus(&s)] {
        if let Some((q, u)) = as_multiple_of_square(&twice.scaled(&half), lower)? {
            let v = x.b.scaled(&half).over(&u.scaled(&q))?;
            return Ok(Some((q, Surd::new(u, v, &x.generator))));
        }
    }
    Ok(None)
}
