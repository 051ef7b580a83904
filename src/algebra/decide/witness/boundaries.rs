//! The *boundaries* of an expression: polynomials at whose zeros it may change its sign or its branch.

use crate::algebra::decide::cases::Split;
use crate::algebra::decide::constant::rounded;
use crate::algebra::decide::defined::numerator;
use crate::algebra::poly::{Fraction, expand};
use crate::algebra::simplify::function::singularity;
use crate::algebra::simplify::rewrite_leaves;
use crate::algebra::tree::walk::symbolic_roots;
use crate::algebra::tree::{Atom, Ex, Function, Mark, Node, order};
use crate::checked::attempt;
use crate::error::Result;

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
        Node::Atom(Atom::Call(function, x)) => singularity(*function, x),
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
        let denominator = Fraction::of(&x)?.denominator();
        for (base, _) in denominator.factors() {
            pending.push((base.to_ex()?, cleared));
        }
        let numer = numerator(&x)?;
        match outermost_split(&numer) {
            // The product of the two cases is free of that atom.
            Some(split)
                if cleared < MOST_ROOTS && numer.measured().size().terms <= MOST_SQUARED_TERMS =>
            {
                let cases: Vec<_> = split.cases(&numer).collect::<Result<_>>()?;
                pending.push((expand(&Ex::product_of(&cases)?)?, cleared + 1));
            }
            Some(_) => {}
            None => found.extend(with_rational_coefficients(&numer)),
        }
    }
    Ok(found)
}

/// By an outermost atom in symbols that is plus or minus a value.
fn outermost_split(x: &Ex) -> Option<Split> {
    let by_root = symbolic_roots(x).last().map(Split::by_root);
    let candidates = by_root.into_iter().chain(Split::by_sign_function(x)).collect();
    order::sorted_by(candidates, |split| &split.leaf).pop()
}

/// The polynomial with its constants rounded, unless it has a function of a symbol or is not real.
fn with_rational_coefficients(polynomial: &Ex) -> Option<Ex> {
    let round = &mut |leaf: &Ex, _: &Node| {
        leaf.is_constant().then(|| rounded(leaf, DIGITS).map(Ex::from)).transpose()
    };
    let rounded = attempt(|| rewrite_leaves(polynomial, Mark::Atom, round)).ok()?;
    Some(rounded.as_ref().unwrap_or(polynomial).measured()).filter(|x| !x.may_have(Mark::Atom))
}
