//! The public view of an expression's tree.

use crate::algebra::number::Rational;
use crate::algebra::tree::order::{Base, Factor, Sum, Term};
use crate::algebra::tree::{Ex, Symbol};
use crate::checked::attempt;
use crate::error::Result;
use crate::stop;

/// An expression as it is written, for converting it to another system. [`Ex::to_tree`] gives it.
///
/// Terms and factors stand in the canonical order, which is the same in every run. There is no
/// difference, quotient or root: `x - y` has the term `-1*y`, and `x/y` has the factor `y^-1`.
///
/// ```
/// use sfscc::{Ex, Tree};
///
/// fn lisp(tree: &Tree) -> String {
///     let all = |parts: &[Tree]| parts.iter().map(lisp).collect::<Vec<_>>().join(" ");
///     match tree {
///         Tree::Rational(numerator, denominator) if denominator == "1" => numerator.clone(),
///         Tree::Rational(numerator, denominator) => format!("{numerator}/{denominator}"),
///         Tree::Symbol(symbol) => symbol.name().into(),
///         Tree::Pi => "pi".into(),
///         Tree::I => "#c(0 1)".into(),
///         Tree::Sum(terms) => format!("(+ {})", all(terms)),
///         Tree::Product(factors) => format!("(* {})", all(factors)),
///         Tree::Power(base, exponent) => format!("(expt {} {})", lisp(base), lisp(exponent)),
///         Tree::Call(function, arguments) => format!("({function} {})", all(arguments)),
///         other => unimplemented!("{other:?}"),
///     }
/// }
///
/// let x: Ex = "sin(y) - 3*sqrt(x)".parse()?;
/// assert_eq!(lisp(&x.to_tree()?), "(+ (sin y) (* -3 (expt x 1/2)))");
/// # Ok::<(), sfscc::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Tree {
    /// The decimal digits of the numerator, perhaps after a minus, and of the positive
    /// denominator. They are in lowest terms, and may be of any length.
    Rational(String, String),
    /// A symbol. The product of two named vectors is one too, with a name such as `dot(p, q)`.
    Symbol(Symbol),
    /// The number π.
    Pi,
    /// The imaginary unit.
    I,
    /// Two or more terms, of which none is a sum.
    Sum(Vec<Tree>),
    /// Two or more factors, of which none is a product. Only the first can be rational.
    Product(Vec<Tree>),
    /// The principal value of a base to an exponent. A square root has the exponent 1/2.
    Power(Box<Tree>, Box<Tree>),
    /// A function, by its name in [text](crate::manual::text), and its arguments. Each of today's
    /// functions has one argument.
    Call(&'static str, Vec<Tree>),
}

impl Ex {
    /// The whole expression as a [`Tree`].
    ///
    /// # Errors
    ///
    /// If memory is short, or a budget runs out.
    pub fn to_tree(&self) -> Result<Tree> {
        attempt(|| self.check_computed().map(|()| sum(Sum::new(self))))
    }
}

fn sum(Sum(terms): Sum) -> Tree {
    joined(stop::until_stopped(terms).map(term).collect(), Tree::Sum, &Rational::ZERO)
}

fn term(Term { coefficient, factors }: Term) -> Tree {
    let number = (!coefficient.is_one()).then(|| rational(&coefficient));
    let all = number.into_iter().chain(factors.into_iter().map(factor));
    joined(all.collect(), Tree::Product, &Rational::ONE)
}

fn joined(mut parts: Vec<Tree>, join: fn(Vec<Tree>) -> Tree, neutral: &Rational) -> Tree {
    match parts.len() {
        0 => rational(neutral),
        1 => parts.remove(0),
        _ => join(parts),
    }
}

fn factor(Factor { base, exponent, .. }: Factor) -> Tree {
    let (base, index) = match base {
        Base::Symbol(symbol) => (Tree::Symbol(symbol), 1),
        Base::Pi => (Tree::Pi, 1),
        Base::I => (Tree::I, 1),
        Base::Root(index, x) => (sum(x), index),
        Base::Call(function, x) => (Tree::Call(function.name(), vec![sum(x)]), 1),
        Base::Power(x, y) => (Tree::Power(sum(x).into(), sum(y).into()), 1),
        Base::Sum(x) => (sum(x), 1),
    };
    let exponent = Rational::new(exponent.0, index);
    if exponent.is_one() { base } else { Tree::Power(base.into(), rational(&exponent).into()) }
}

fn rational(x: &Rational) -> Tree {
    let (numerator, denominator) = x.parts();
    Tree::Rational(numerator.digits(), denominator.digits())
}
