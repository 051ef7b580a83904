//! Clearing cube roots and higher ones from a constant denominator.

use super::coefficients::{coefficients, from_coefficients};
use super::normal::normal;
use super::subs::{rewrite_leaves, substitute};
use crate::algebra::poly::expand;
use crate::algebra::tree::walk::atoms_in;
use crate::algebra::tree::{Atom, Domain, Ex, Mark, Node, Symbol};
use crate::checked::attempt;
use crate::error::Result;

/// The inverse can have as many terms as the product of the indices of all the roots.
const MOST_TERMS: i64 = 36;
/// A constant with so few roots is not nested deeper than this.
const MOST_DEPTH: u32 = 24;

/// The inverse of an expanded constant in roots, as a polynomial in them, if a short one is found.
pub(super) fn inverse_in_roots(x: &Ex) -> Option<Ex> {
    let is_root = |leaf: &Ex| matches!(leaf.as_atom(), Some(Atom::Root(..)));
    let higher = x.outer_leaves(Mark::Function);
    if higher.is_empty()
        || !higher.iter().all(is_root)
        || !x.is_constant()
        || x.measured().size().depth > MOST_DEPTH
    {
        return None;
    }
    let x = &attempt(|| with_least_radicands(x)).ok()?;
    let root = |atom: Ex| match atom.as_atom()? {
        Atom::Root(radicand, index) => Some((atom, radicand, index)),
        _ => None,
    };
    let mut roots: Vec<_> =
        atoms_in([x], Mark::Atom).into_iter().map(root).collect::<Option<_>>()?;
    let terms = roots.iter().fold(1, |terms: i64, (.., index)| terms.saturating_mul(*index));
    let (outermost, radicand, index) = roots.pop().filter(|_| terms <= MOST_TERMS)?;
    attempt(|| inverse(x, &outermost, &radicand, index)).ok()?
}

/// The same constant with `2^(2/3)` for `4^(1/3)`, which would pass for a root of its own.
fn with_least_radicands(x: &Ex) -> Result<Ex> {
    let least = rewrite_leaves(x, Mark::Root, &mut |_, node| {
        let Node::Atom(Atom::Root(radicand, index)) = node else { return Ok(None) };
        let Some(number) = radicand.as_rational().filter(|_| *index <= MOST_TERMS) else {
            return Ok(None);
        };
        for n in (2..*index).rev() {
            if let Some(base) = number.exact_root(n)? {
                return Ex::from(base).root(*index)?.powi(n).map(Some);
            }
        }
        Ok(None)
    })?;
    expand(least.as_ref().unwrap_or(x))
}

/// Euclid's algorithm on `x`, as a polynomial in the root, and on `root^index - radicand`. Each
/// remainder is kept with the multiple of `x` that it equals.
fn inverse(x: &Ex, root: &Ex, radicand: &Ex, index: i64) -> Result<Option<Ex>> {
    let t = Symbol::private("t", Domain::Complex);
    let in_t = rewrite_leaves(x, Mark::Atom, &mut |leaf, _| Ok((leaf == root).then(|| t.into())))?;
    let Some(in_t) = in_t else { return Ok(None) };
    let mut earlier = (coefficients(&(t.pow(index) - radicand), t)?, Ex::ZERO);
    let mut later = (coefficients(&in_t, t)?, Ex::ONE);
    while let [_, .., leading] = &later.0[..] {
        let scale = normal(&(1 / leading))?;
        while let Some(top) = earlier.0.last().filter(|_| earlier.0.len() >= later.0.len()) {
            let quotient = top * &scale * t.pow(earlier.0.len() - later.0.len());
            let rest =
                from_coefficients(&earlier.0, t) - &quotient * from_coefficients(&later.0, t);
            earlier = (coefficients(&rest, t)?, normal(&(&earlier.1 - quotient * &later.1))?);
        }
        (earlier, later) = (later, earlier);
    }
    // A remainder of zero comes from roots that depend on each other.
    let [constant] = &later.0[..] else { return Ok(None) };
    let inverse = expand(&substitute(&(later.1 * normal(&(1 / constant))?), t, root)?)?;
    Ok((!inverse.has_denominator()).then_some(inverse))
}
