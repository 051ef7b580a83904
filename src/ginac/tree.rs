//! The tree that GiNaC is to build for an expression.

use std::mem;

use crate::algebra::text::Show;
use crate::algebra::{Ex, Tree, exported};
use crate::error::{Error, Result};

/// A tree of the same value, in functions that GiNaC has.
pub(super) fn for_ginac(x: &Ex) -> Result<Tree> {
    let mut tree = exported(x)?.to_tree()?;
    adapt(&mut tree).map(|()| tree)
}

fn adapt(tree: &mut Tree) -> Result<()> {
    match tree {
        Tree::Symbol(symbol) if symbol.as_dot().is_some() => Err(Error::invalid(format!(
            "{} is a product of named vectors, and GiNaC would take it for a plain symbol",
            symbol.brief()
        ))),
        Tree::Rational(..) | Tree::Symbol(_) | Tree::Pi | Tree::I => Ok(()),
        Tree::Call("chi", arguments) => {
            arguments.iter_mut().try_for_each(adapt)?;
            *tree = chi_by_signs(mem::take(arguments));
            Ok(())
        }
        Tree::Sum(parts) | Tree::Product(parts) | Tree::Call(_, parts) => {
            parts.iter_mut().try_for_each(adapt)
        }
        Tree::Power(base, exponent) => adapt(base).and_then(|()| adapt(exponent)),
    }
}

/// `csgn(2*csgn(x) + 1)`, which is 1 at 0 too.
fn chi_by_signs(x: Vec<Tree>) -> Tree {
    let integer = |digits: &str| Tree::Rational(digits.into(), "1".into());
    let doubled = Tree::Product(vec![integer("2"), Tree::Call("csgn", x)]);
    Tree::Call("csgn", vec![Tree::Sum(vec![doubled, integer("1")])])
}
