//! The normal form of constants in square roots and rational angles, alone and as coefficients.

use std::collections::{HashMap, HashSet};

use crate::algebra::number::{Complex, Ring, Sign};
use crate::algebra::poly::expand;
use crate::algebra::poly::tower::{
    Numbers, RealBase, is_in_square_roots, is_in_tower, rational_angle,
};
use crate::algebra::tree::walk::by_monomial;
use crate::algebra::tree::{Ex, Mark, Node, order};
use crate::checked::attempt;
use crate::error::Result;

/// Trial division finds every square factor of an integer of up to so many bits.
const FULLY_FACTORED_BITS: u32 = 39;
/// So many forms of one constant are taken in search of one that comes back.
const MOST_FORMS: usize = 8;

/// The sign of a constant, or `None` inside if it is not real. It is `None` for what is not in
/// square roots and rational angles, or is past the limits of the tower.
pub(crate) fn sign_in_tower(x: &Ex) -> Option<Option<Sign>> {
    fn sign<B: RealBase>(mut numbers: Numbers<B>, x: &Ex) -> Result<Option<Sign>> {
        let Complex { re, im } = numbers.value(x)?;
        Ok(im.is_literal_zero().then(|| re.sign()))
    }
    if is_in_square_roots(x) {
        return attempt(|| sign(Numbers::default(), x)).ok();
    }
    attempt(|| is_in_tower(x).then(|| sign(Numbers::over_angles_of([x])?, x)).transpose()).ok()?
}

/// `None` as for [`sign_in_tower`].
///
/// Which roots a tower takes for its generators depends on how the constant is written. What is
/// printed must read back as it is, so a form that may have changed them is taken again, until it
/// comes back. Of the forms that repeat, the first in the canonical order is kept.
pub(crate) fn normal_in_tower(x: &Ex) -> Option<Ex> {
    let first = in_own_tower(x)?;
    if first == *x || !may_change_generators(&first) {
        return Some(first);
    }
    let mut forms = vec![x.clone(), first];
    while forms.len() < MOST_FORMS
        && let Some(next) = forms.last().and_then(in_own_tower)
    {
        if let Some(place) = forms.iter().position(|form| *form == next) {
            return order::sorted_by(forms.split_off(place), |form| form).into_iter().next();
        }
        forms.push(next);
    }
    forms.pop()
}

/// Whether a normal form has two nested roots, or a root beside an angle.
fn may_change_generators(x: &Ex) -> bool {
    let mut nested = HashSet::new();
    x.for_each_leaf(Mark::Root, &mut |leaf, _| {
        nested.extend((leaf.size().depth > 1).then(|| leaf.clone()))
    });
    nested.len() > 1 || x.may_have(Mark::Root) && x.may_have(Mark::Function)
}

fn in_own_tower(x: &Ex) -> Option<Ex> {
    if is_in_square_roots(x) {
        return attempt(|| Numbers::default().normal_form(x)).ok();
    }
    attempt(|| is_in_tower(x).then(|| Numbers::over_angles_of([x])?.normal_form(x)).transpose())
        .ok()?
}

/// Brings the constant in front of each monomial of an expanded polynomial to normal form.
pub(super) fn with_normal_coefficients(x: &Ex) -> Result<Ex> {
    // Folding alone is enough for the roots of short integers.
    let (mut has_long_roots, mut has_angles) = (false, false);
    x.for_each_leaf(Mark::Atom, &mut |leaf, node| {
        let size = leaf.size();
        has_long_roots |=
            (size.depth > 1 || size.bits > FULLY_FACTORED_BITS) && is_in_square_roots(leaf);
        has_angles |= matches!(node, Node::Atom(atom) if rational_angle(atom).is_some());
    });
    if has_angles {
        let groups = by_monomial(x, is_in_tower)?;
        if let Ok(normal) =
            attempt(|| normal_sum(Numbers::over_angles_of(groups.values())?, &groups))
        {
            return Ok(normal);
        }
    }
    if !has_long_roots {
        return Ok(x.clone());
    }
    let groups = by_monomial(x, is_in_square_roots)?;
    Ok(attempt(|| normal_sum(Numbers::default(), &groups)).unwrap_or_else(|_| x.clone()))
}

/// The sum of monomials, each times the normal form of its constant.
fn normal_sum<B: RealBase>(mut numbers: Numbers<B>, groups: &HashMap<Ex, Ex>) -> Result<Ex> {
    numbers.adjoin_roots_of(groups.values())?;
    let term = |(monomial, constant)| numbers.normal_form(constant)?.try_mul(monomial);
    expand(&Ex::sum_of(&groups.iter().map(term).collect::<Result<Vec<_>>>()?)?)
}
