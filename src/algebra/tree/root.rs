//! Roots, and the rules that products of them obey.
//!
//! GiNaC's own fractional powers take the wrong branch for `sqrt(1/x)`, so a root is an atom. To
//! *fold* a product is to apply `sqrt(x)^2 = x` and `sqrt(2)*sqrt(3) = sqrt(6)` to it. Every
//! expression that a user sees is folded.

use super::ex::Ex;
use super::node::{Atom, Node};
use super::walk::rebuild_sum;
use crate::algebra::number::small::gcd;
use crate::algebra::number::{Rational, Sign};
use crate::checked::attempt;
use crate::error::Result;
use crate::ffi::Mark;
use crate::limits;

/// A number of fewer bits has no square factor that trial division has missed in its factors.
const SQUARES_HIDE_FROM: i64 = 26;

impl Ex {
    /// The principal root of a positive index.
    pub(crate) fn root(&self, index: i64) -> Result<Self> {
        limits::DEGREE.check(index, "a root")?;
        if index == 1 || self.is_literal_zero() {
            return Ok(self.clone());
        }
        attempt(|| {
            let Some(number) = self.as_rational() else {
                return Atom::Root(self.clone(), index).hold();
            };
            let (outside, inside) = number.abs().split_power(index)?;
            let unit = match number.sign() {
                Sign::Negative => Atom::Root(Self::from(-1), index).hold()?,
                _ => Self::ONE,
            };
            unit.try_mul(&held_root(inside, index)?)?.try_mul(&outside.into())
        })
    }

    /// Folds the outermost product.
    pub(super) fn with_product_folded(self) -> Result<Self> {
        match self.node() {
            Node::Product(coefficient, factors) => {
                Ok(fold(&coefficient, &factors)?.unwrap_or(self))
            }
            _ => Ok(self),
        }
    }

    /// Folds a result in which an engine has multiplied roots as if they were symbols.
    pub(crate) fn folded(self) -> Result<Self> {
        Ok(self.fold_all()?.unwrap_or(self))
    }

    /// [`folded`](Self::folded), with `None` if there is nothing to do.
    pub(crate) fn fold_all(&self) -> Result<Option<Self>> {
        if !self.may_have(Mark::Root) {
            return Ok(None);
        }
        match self.node() {
            Node::Product(coefficient, mut factors) => {
                let mut changed = false;
                for (base, _) in factors.iter_mut().filter(|(base, _)| base.size().terms > 1) {
                    if let Some(folded) = base.fold_all()? {
                        (*base, changed) = (folded, true);
                    }
                }
                if changed {
                    Self::from_factors(&coefficient, factors).map(Some)
                } else {
                    fold(&coefficient, &factors)
                }
            }
            Node::Sum(constant, terms) => rebuild_sum(constant, terms, Self::fold_all),
            _ => Ok(None),
        }
    }
}

fn held_root(integer: Rational, index: i64) -> Result<Ex> {
    if integer.is_one() { Ok(Ex::ONE) } else { Atom::Root(integer.into(), index).hold() }
}

/// The product with its roots folded, or `None` if they are already.
fn fold(coefficient: &Rational, factors: &[(Ex, i64)]) -> Result<Option<Ex>> {
    let (mut rest, mut integers, mut changed) = (Vec::new(), Vec::new(), false);
    for (base, n) in factors {
        let Some(Atom::Root(radicand, index)) = base.as_atom() else {
            rest.push((base.clone(), *n));
            continue;
        };
        // The root of a number leaves the denominator; any other root stays where it is.
        let number = radicand.as_rational();
        let whole = if number.is_some() { n.div_euclid(index) } else { n / index };
        let part = n - whole * index;
        let common = gcd(part, index);
        changed |= whole != 0 || common != 1;
        match number {
            Some(number) if index == 2 && part == 1 && number.sign() == Sign::Positive => {
                integers.push(number);
            }
            _ if common == 1 => rest.push((base.clone(), part)),
            _ => rest.push((radicand.root(index / common)?, part / common)),
        }
        rest.push((radicand, whole));
    }
    if !changed && integers.len() < 2 {
        return Ok(None);
    }
    attempt(|| {
        let (mut outside, mut inside) = (coefficient.clone(), Rational::ONE);
        for integer in integers {
            let common = inside.gcd(&integer);
            inside = inside / &common * (integer / &common);
            outside = outside * common;
        }
        let is_short = inside.log2() < SQUARES_HIDE_FROM;
        rest.push((if is_short { held_root(inside, 2)? } else { Ex::from(inside).root(2)? }, 1));
        Ex::from_factors(&outside, rest).map(Some)
    })
}
