//! The normal form of constants in square roots, alone and as coefficients.

use crate::algebra::number::{Complex, Rational};
use crate::algebra::poly::expand;
use crate::algebra::poly::tower::{Numbers, Surd, is_in_square_roots};
use crate::algebra::tree::walk::by_monomial;
use crate::algebra::tree::{Ex, Mark};
use crate::checked::attempt;
use crate::error::Result;

/// Trial division finds every square factor of an integer of up to so many bits.
const FULLY_FACTORED_BITS: u32 = 39;

/// `None` for what is not a constant in square roots, or has too many of them.
pub(crate) fn value_in_tower(x: &Ex) -> Option<Complex<Surd<Rational>>> {
    is_in_square_roots(x).then(|| attempt(|| Numbers::default().value(x)).ok())?
}

/// `None` as for [`value_in_tower`].
pub(super) fn normal_in_tower(x: &Ex) -> Option<Ex> {
    is_in_square_roots(x).then(|| attempt(|| Numbers::default().normal_form(x)).ok())?
}

/// Brings the constant in front of each monomial of an expanded polynomial to normal form.
pub(super) fn with_normal_coefficients(x: &Ex) -> Result<Ex> {
    // Folding alone is enough for the roots of short integers.
    let mut needs_tower = false;
    x.for_each_leaf(Mark::Root, &mut |leaf, _| {
        let size = leaf.size();
        needs_tower |=
            (size.depth > 1 || size.bits > FULLY_FACTORED_BITS) && is_in_square_roots(leaf);
    });
    if !needs_tower {
        return Ok(x.clone());
    }
    let groups = by_monomial(x, is_in_square_roots)?;
    let normal = attempt(|| {
        let mut numbers = Numbers::default();
        numbers.adjoin_roots_of(groups.values())?;
        let term = |(monomial, constant)| numbers.normal_form(constant)?.try_mul(monomial);
        expand(&Ex::sum_of(&groups.iter().map(term).collect::<Result<Vec<_>>>()?)?)
    });
    Ok(normal.unwrap_or_else(|_| x.clone()))
}
