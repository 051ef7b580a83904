//! The *boundaries* of an expression: polynomials at whose zeros it may change its sign or its branch.

use crate::algebra::poly::fraction::Fraction;
use crate::algebra::simplify::function::Function;
use crate::algebra::tree::ex::Ex;
use crate::algebra::tree::node::{Atom, Node};
use crate::algebra::tree::order;
use crate::checked::attempt;
use crate::error::Result;
use crate::ffi::Mark;

/// Clearing a square root from a boundary squares it, so that is done only so often, and only up to
/// this size.
const MOST_ROOTS: usize = 4;
const MOST_SQUARED_TERMS: u32 = 1_000;
/// The digits to which an irrational coefficient is rounded.
const DIGITS: u32 = 60;

/// What is zero or infinite where an atom changes its branch.
pub(super) fn branch_point(node: &Node) -> Option<Ex> {
    match node {
        Node::Atom(Atom::Root(x, _) | Atom::Power(x, _))
        | Node::Atom(Atom::Call(Function::Abs | Function::Chi | Function::Atan, x)) => {
            Some(x.clone())
        }
        Node::Atom(Atom::Call(Function::Tan | Function::Tanh, _)) => None,
        Node::Atom(Atom::Call(function, x)) => function.singularity(x),
        _ => None,
    }
}

/// Polynomials with rational coefficients, whose zeros include the zeros and poles of `x`.
pub(super) fn boundaries(x: &Ex) -> Result<Vec<Ex>> {
    let mut pending = vec![(x.clone(), 0)];
    let mut found = Vec::new();
    while let Some((x, cleared)) = pending.pop() {
        let factors = x.factors().1;
        if factors != [(x.clone(), 1)] {
            pending.extend(factors.into_iter().map(|(base, _)| (base, cleared)));
            continue;
        }
        let Fraction { numer, denom } = Fraction::of(&x)?;
        pending.extend(denom.into_iter().map(|(base, _)| (base, cleared)));
        match two_valued_atom(&numer) {
            // The product with the conjugate is free of that atom.
            Some((atom, value))
                if cleared < MOST_ROOTS && numer.measured().size().terms <= MOST_SQUARED_TERMS =>
            {
                let norm = numer.with_atom(&atom, &value)? * numer.with_atom(&atom, &-&value)?;
                pending.push((norm.checked_expand()?, cleared + 1));
            }
            Some(_) => {}
            None => found.extend(with_rational_coefficients(&numer)),
        }
    }
    Ok(found)
}

/// An outermost atom in symbols that is plus or minus a value, and that value.
fn two_valued_atom(x: &Ex) -> Option<(Ex, Ex)> {
    let root = x.symbolic_roots().pop().map(|(root, _)| (root.clone(), root));
    let candidates = root.into_iter().chain(x.switch());
    candidates.max_by_key(|(atom, _)| order::sort_key(atom))
}

/// The polynomial with its constants rounded, unless it has a function of a symbol or is not real.
fn with_rational_coefficients(polynomial: &Ex) -> Option<Ex> {
    let round =
        &mut |leaf: &Ex, _: &Node| leaf.is_constant().then(|| leaf.rounded(DIGITS)).transpose();
    let rounded = attempt(|| polynomial.rewrite_leaves(Mark::Atom, round)).ok()?;
    Some(rounded.as_ref().unwrap_or(polynomial).measured()).filter(|x| !x.may_have(Mark::Atom))
}
