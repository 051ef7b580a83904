//! Roots, and the rules that products of them obey.
//!
//! GiNaC's own fractional powers take the wrong branch for `sqrt(1/x)`, so a root is an atom, and
//! these are the only rules applied to it as it is built.

use std::sync::LazyLock;

use super::ex::Ex;
use super::node::{Atom, Node};
use crate::algebra::number::rational::gcd;
use crate::algebra::number::sign::Sign;
use crate::checked::attempt;
use crate::error::Result;
use crate::ffi::Mark;
use crate::limits;

/// Trial division by these finds every square factor of a number below 10^12.
static PRIMES: LazyLock<Vec<i64>> = LazyLock::new(|| {
    let mut composite = [false; 10_000];
    let mut primes = Vec::new();
    for p in 2..composite.len() {
        if !composite[p] {
            primes.push(p as i64);
            (p * p..composite.len()).step_by(p).for_each(|multiple| composite[multiple] = true);
        }
    }
    primes
});

impl Ex {
    /// The imaginary unit, written `I`.
    pub fn i() -> Self {
        Self::or_fail(Atom::Root(Self::from(-1), 2).hold())
    }

    /// The principal square root. That of a negative number is `I` times a positive one.
    ///
    /// ```
    /// use sfscc::Ex;
    ///
    /// assert_eq!(Ex::ratio(9, 2).sqrt().to_string(), "3*sqrt(2)/2");
    /// assert_eq!(Ex::from(-4).sqrt(), 2 * Ex::i());
    /// ```
    ///
    /// # Panics
    ///
    /// If the result is past a limit.
    #[track_caller]
    pub fn sqrt(&self) -> Self {
        Self::or_fail(self.root(2))
    }

    /// The principal root of a positive index.
    pub(crate) fn root(&self, index: i64) -> Result<Self> {
        limits::DEGREE.check(index, "a root")?;
        if index == 1 || self.is_literal_zero() {
            return Ok(self.clone());
        }
        if !self.is_rational() {
            return Atom::Root(self.clone(), index).hold();
        }
        attempt(|| {
            let (numer, denom) = self.rational_abs().rational_parts();
            let ((a, b), (c, d)) = (numer.split_power(index)?, denom.split_power(index)?);
            let unit = match self.rational_sign() {
                Sign::Negative => Atom::Root(Self::from(-1), index).hold()?,
                _ => Self::ONE,
            };
            // Beyond square roots, clearing the denominator can bring whole powers under the root.
            let inside = b * d.powi(index - 1)?;
            let (whole, inside) = if index > 2 && d != Self::ONE {
                inside.split_power(index)?
            } else {
                (Self::ONE, inside)
            };
            Ok(a * whole / (c * d) * unit * held_root(inside, index)?)
        })
    }

    /// Writes a positive integer as `outside^index * inside`.
    pub(crate) fn split_power(&self, index: i64) -> Result<(Self, Self)> {
        if let Some(root) = self.exact_root(index)? {
            return Ok((root, Self::ONE));
        }
        let (mut outside, mut inside, mut rest) = (Self::ONE, Self::ONE, self.clone());
        for &p in PRIMES.iter() {
            if rest.0.as_small().is_some_and(|(n, _)| n < p * p * p) {
                break;
            }
            if rest.modulo(p) == 0 {
                let (count, prime) = (rest.remove_factor(&p.into())?, Self::from(p));
                outside *= prime.powi(count / index)?;
                inside *= prime.powi(count % index)?;
            }
        }
        Ok(match rest.exact_root(index)? {
            Some(root) => (outside * root, inside),
            None => (outside, inside * rest),
        })
    }

    /// Divides an integer by `factor` as often as it goes, in logarithmically many steps.
    fn remove_factor(&mut self, factor: &Self) -> Result<i64> {
        if self.integer_gcd(factor) != *factor {
            return Ok(0);
        }
        *self = self.over(factor)?;
        let squares = match 2 * factor.log2() <= self.log2() + 2 {
            true => self.remove_factor(&factor.powi(2)?)?,
            false => 0,
        };
        Ok(1 + 2 * squares + self.remove_factor(factor)?)
    }

    /// Applies `sqrt(x)^2 = x` and `sqrt(2)*sqrt(3) = sqrt(6)` to the outermost product.
    pub(crate) fn fold_roots(self) -> Result<Self> {
        match self.node() {
            Node::Product(coefficient, factors) => {
                Ok(fold(&coefficient, &factors)?.unwrap_or(self))
            }
            _ => Ok(self),
        }
    }

    /// Folds roots throughout a result of GiNaC. `None` means that there was nothing to do.
    pub(crate) fn fold_all_roots(&self) -> Result<Option<Self>> {
        if !self.may_have(Mark::Root) {
            return Ok(None);
        }
        match self.node() {
            Node::Product(coefficient, mut factors) => {
                let mut changed = false;
                for (base, _) in &mut factors {
                    if let Some(folded) = base.fold_all_roots()? {
                        (*base, changed) = (folded, true);
                    }
                }
                if changed {
                    Self::from_factors(&coefficient, factors).map(Some)
                } else {
                    fold(&coefficient, &factors)
                }
            }
            Node::Sum(constant, terms) => Self::rebuild_sum(constant, terms, Self::fold_all_roots),
            _ => Ok(None),
        }
    }

    /// [`within_limits`](Self::within_limits) for a result in which GiNaC multiplied atoms.
    pub(crate) fn settled(handle: crate::ffi::Handle) -> Result<Self> {
        let result = Self::within_limits(handle)?;
        Ok(result.fold_all_roots()?.unwrap_or(result))
    }
}

fn held_root(integer: Ex, index: i64) -> Result<Ex> {
    if integer == Ex::ONE { Ok(integer) } else { Atom::Root(integer, index).hold() }
}

/// The product with its roots folded, or `None` if they are already.
fn fold(coefficient: &Ex, factors: &[(Ex, i64)]) -> Result<Option<Ex>> {
    let (mut rest, mut integers, mut changed) = (Vec::new(), Vec::new(), false);
    for (base, n) in factors {
        let Some(Atom::Root(radicand, index)) = base.as_atom() else {
            rest.push((base.clone(), *n));
            continue;
        };
        // The root of a number leaves the denominator; any other root stays where it is.
        let is_number = radicand.is_rational();
        let whole = if is_number { n.div_euclid(index) } else { n / index };
        let part = n - whole * index;
        let common = gcd(part, index);
        changed |= whole != 0 || common != 1;
        if is_number && index == 2 && part == 1 && radicand.rational_sign() == Sign::Positive {
            integers.push(radicand.clone());
        } else if common == 1 {
            rest.push((base.clone(), part));
        } else {
            rest.push((radicand.root(index / common)?, part / common));
        }
        rest.push((radicand, whole));
    }
    if !changed && integers.len() < 2 {
        return Ok(None);
    }
    attempt(|| {
        let (mut outside, mut inside) = (coefficient.clone(), Ex::ONE);
        for integer in integers {
            let common = inside.integer_gcd(&integer);
            inside = inside / &common * (integer / &common);
            outside *= common;
        }
        // Only a long number can hide a square factor that the merging has now exposed.
        let root = if inside.log2() < 26 { held_root(inside, 2)? } else { inside.root(2)? };
        rest.push((root, 1));
        Ex::from_factors(&outside, rest).map(Some)
    })
}
