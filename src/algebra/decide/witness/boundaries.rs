//! The *boundaries* of an expression: polynomials at whose zeros it may change its sign or its branch.

use crate::algebra::decide::cases::Split;
use crate::algebra::decide::constant::rounded;
use crate::algebra::decide::defined::numerator;
use crate::algebra::poly::{Fraction, Splitting};
use crate::algebra::simplify::function::singularity;
use crate::algebra::simplify::{factors, rewrite_leaves};
use crate::algebra::tree::walk::atoms_in;
use crate::algebra::tree::{Atom, Ex, Function, Mark, Node};
use crate::checked::attempt;
use crate::error::{Error, Result};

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

/// What a search may leave out.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Care {
    /// It leaves out what would be long, and rounds constants.
    Rough,
    /// It fails in place of that.
    Complete,
}

impl Care {
    pub(super) fn leave_out(self) -> Result<()> {
        match self {
            Self::Rough => Ok(()),
            Self::Complete => Err(Error::limit("the cells of a formula are too many to find")),
        }
    }
}

/// Irreducible polynomials whose zeros include those of a formula in square roots, and its poles.
pub(in crate::algebra::decide) fn zeros_of(x: &Ex) -> Option<Vec<Ex>> {
    let irreducible = |x: &Ex| Ok(factors(x, Splitting::Irreducible)?.1);
    let all = attempt(|| {
        boundaries(x, Care::Complete)?.iter().map(irreducible).collect::<Result<Vec<_>>>()
    });
    Some(all.ok()?.into_iter().flatten().map(|(factor, _)| factor).collect())
}

/// Polynomials with rational coefficients, whose zeros include the zeros and poles of `x`.
pub(super) fn boundaries(x: &Ex, care: Care) -> Result<Vec<Ex>> {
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
        let of_constant = || (care == Care::Complete).then(|| by_root_of_constant(&numer))?;
        match Split::by_outermost_sign(&numer).or_else(of_constant) {
            _ if numer.is_constant() => {}
            // The product of the two cases is free of that atom.
            Some(split)
                if cleared < MOST_ROOTS && numer.measured().size().terms <= MOST_SQUARED_TERMS =>
            {
                let cases: Vec<_> = split.cases(&numer).collect::<Result<_>>()?;
                let product = numerator(&Ex::product_of(&cases)?)?;
                // If one of two conjugates is always zero, the other is their sum.
                let cleared_form =
                    if product.is_literal_zero() { Ex::sum_of(&cases)? } else { product };
                if cases.len() < 2 || cleared_form.is_literal_zero() {
                    care.leave_out()?;
                }
                pending.push((cleared_form, cleared + 1));
            }
            Some(_) => care.leave_out()?,
            None if numer.measured().may_have(Mark::Atom) => {
                care.leave_out()?;
                found.extend(with_rational_coefficients(&numer));
            }
            None => found.push(numer.measured()),
        }
    }
    Ok(found)
}

/// By an outermost square root of a constant.
fn by_root_of_constant(x: &Ex) -> Option<Split> {
    let is_square_root = |root: &Ex| matches!(root.as_atom(), Some(Atom::Root(_, 2)));
    atoms_in([x], Mark::Root).pop().filter(is_square_root).map(|root| Split::by_root(&root))
}

/// The polynomial with its constants rounded, unless it has a function of a symbol or is not real.
fn with_rational_coefficients(polynomial: &Ex) -> Option<Ex> {
    let round = &mut |leaf: &Ex, _: &Node| {
        leaf.is_constant().then(|| rounded(leaf, DIGITS).map(Ex::from)).transpose()
    };
    let rounded = attempt(|| rewrite_leaves(polynomial, Mark::Atom, round)).ok()?;
    Some(rounded.as_ref().unwrap_or(polynomial).measured()).filter(|x| !x.may_have(Mark::Atom))
}
