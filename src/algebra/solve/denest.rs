//! Square roots of formulas where either sign will do, with as few new roots as possible.

use crate::algebra::number::sign::Sign;
use crate::algebra::tree::ex::Ex;
use crate::algebra::tree::node::{Atom, Node};
use crate::algebra::tree::order;
use crate::error::Result;
use crate::ffi::Mark;

/// The search doubles with each root in the formula.
const MOST_ROOTS: usize = 4;

impl Ex {
    /// Whether a generic computation may go on as if the expression were positive. If it is so
    /// only for some values of its symbols, it joins the `assumptions`.
    pub(crate) fn assume_positive(&self, assumptions: &mut Vec<Self>) -> Result<bool> {
        let possible = self.takes_sign(Sign::Positive)?;
        let evident = || self.is_constant() || self.is_known_nonnegative() || self.sign().is_some();
        if possible && !assumptions.contains(self) && !evident() {
            assumptions.push(self.clone());
        }
        Ok(possible)
    }

    /// A real square root of an expression that is not zero, if it [may be
    /// positive](Self::assume_positive). For a constant it is the principal one; a formula is
    /// spared the `abs` that this would need.
    pub(crate) fn real_sqrt(&self, assumptions: &mut Vec<Self>) -> Result<Option<Self>> {
        if self.is_constant() {
            return self
                .assume_positive(assumptions)?
                .then(|| Ok(self.root(2)?.tidy()))
                .transpose();
        }
        let (outside, inside) = self.split_square()?;
        let roots = inside.symbolic_roots();
        if (1..=MOST_ROOTS).contains(&roots.len())
            && let Some(root) = inside.sqrt_over(&roots)?
        {
            return root.times(&outside).map(Some);
        }
        let root = || inside.root(2)?.checked_normal()?.times(&outside);
        inside.assume_positive(assumptions)?.then(root).transpose()
    }

    /// `(outside, inside)` with `self = outside^2*inside`.
    fn split_square(&self) -> Result<(Self, Self)> {
        let (content, factors) = self.checked_normal()?.factored(false)?;
        let halves = factors.iter().map(|(base, n)| (base.clone(), n.div_euclid(2)));
        let odd = factors.iter().map(|(base, n)| (base.clone(), n.rem_euclid(2)));
        let unit = content.rational_abs();
        let outside = Self::from_factors(&Self::ONE, halves)? * unit.sqrt();
        Ok((outside, Self::from_factors(&(content / unit), odd)?))
    }

    /// The square roots of formulas that occur, each with its radicand, inner ones first.
    pub(crate) fn symbolic_roots(&self) -> Vec<(Self, Self)> {
        let mut roots = Vec::new();
        self.for_each_leaf(Mark::Root, &mut |leaf, node| {
            if let Node::Atom(Atom::Root(radicand, 2)) = node
                && !radicand.is_constant()
                && roots.iter().all(|(known, _)| known != leaf)
            {
                roots.push((leaf.clone(), radicand.clone()));
            }
        });
        roots.sort_by_cached_key(|(root, _)| order::sort_key(root));
        roots
    }

    /// A square root in terms of the given roots and of constants, if one is found.
    fn sqrt_over(&self, roots: &[(Self, Self)]) -> Result<Option<Self>> {
        if self.is_zero() != Some(false) {
            return Ok(None);
        }
        let Some(((root, radicand), inner)) = roots.split_last() else {
            let (outside, inside) = self.split_square()?;
            let exists = inside.is_constant() && inside.sign() == Some(Sign::Positive);
            return Ok(exists.then(|| outside * inside.sqrt()));
        };
        let flip = &mut |leaf: &Self, _: &Node| Ok((leaf == root).then(|| -root));
        let Some(conjugate) = self.rewrite_leaves(Mark::Root, flip)? else {
            return match self.sqrt_over(inner)? {
                None => Ok((self / radicand).normal().sqrt_over(inner)?.map(|x| x * root)),
                found => Ok(found),
            };
        };
        // If `even + odd = (u + v)^2` with `v` a multiple of the root, the norm is `(u^2 - v^2)^2`.
        let (even, odd) = (((self + &conjugate) / 2).normal(), (self - &conjugate) / 2);
        let Some(gap) = (self * conjugate).normal().sqrt_over(inner)? else { return Ok(None) };
        for twice in [&even + &gap, even - gap] {
            if let Some(u) = (twice / 2).normal().sqrt_over(inner)? {
                return Ok(Some((&odd / (2 * &u) + u).normal()));
            }
        }
        Ok(None)
    }
}
