//! The view of an expression's tree.

use sfscc::{Ex, Result, Tree, checked};

use crate::support::ex;

/// In full brackets, which show the tree and read back as text.
fn bracketed(tree: &Tree) -> String {
    let all = |parts: &[Tree], sign| parts.iter().map(bracketed).collect::<Vec<_>>().join(sign);
    match tree {
        Tree::Rational(above, below) if below == "1" && !above.starts_with('-') => above.clone(),
        Tree::Rational(above, below) => format!("({above}/{below})"),
        Tree::Symbol(symbol) => symbol.name().into(),
        Tree::Pi => "Pi".into(),
        Tree::I => "I".into(),
        Tree::Sum(terms) => format!("({})", all(terms, " + ")),
        Tree::Product(factors) => format!("({})", all(factors, "*")),
        Tree::Power(base, exponent) => format!("({}^{})", bracketed(base), bracketed(exponent)),
        Tree::Call(name, arguments) => format!("{name}({})", all(arguments, ", ")),
        other => panic!("{other:?}"),
    }
}

#[test]
fn a_tree_has_the_canonical_order_and_reads_back() -> Result<()> {
    for (text, tree) in [
        ("0", "0"),
        ("-2^70/3", "(-1180591620717411303424/3)"),
        ("1 + y + x + x*y^2", "((x*(y^2)) + x + y + 1)"),
        ("z/(y - x)", "((-1/1)*z*((x + ((-1/1)*y))^(-1/1)))"),
        ("I*Pi*sqrt(2)", "(Pi*(2^(1/2))*I)"),
        ("1/x^(2/3)", "(x^(-2/3))"),
        ("(x^y)^2*chi(x)", "(chi(x)*((x^y)^2))"),
    ] {
        assert_eq!(bracketed(&ex(text).to_tree()?), tree);
        assert_eq!(ex(tree), ex(text));
    }
    Ok(())
}

#[test]
fn a_failed_value_has_no_tree() {
    let mut failed = Ex::ZERO;
    assert!(checked(|| failed = Ex::ONE / 0).is_err());
    assert!(failed.to_tree().is_err() && failed.to_ginsh().is_err());
    assert!(sfscc::Archive::new().add("x", failed).to_bytes().is_err());
}
