//! The private view of an expression's tree.
//!
//! To GiNaC every expression is a rational function of symbols and *atoms*: roots, functions and
//! constants, which it holds without knowing them. The order of operands varies from run to run.

use super::ex::Ex;
use super::function::Function;
use super::symbol::Symbol;
use crate::algebra::number::{Rational, Ring};
use crate::checked::{Placeholder, or_fail};
use crate::error::Result;
use crate::ffi::{Handle, Kind, Mark, Unary};

pub(crate) enum Node {
    Number(Rational),
    Symbol(Symbol),
    /// A rational, plus terms with their rational coefficients.
    Sum(Rational, Vec<(Ex, Rational)>),
    /// A rational, times bases with their exponents.
    Product(Rational, Vec<(Ex, i64)>),
    Atom(Atom),
}

#[derive(Clone)]
pub(crate) enum Atom {
    Pi,
    /// The principal root of the given index. `I` is the square root of -1.
    Root(Ex, i64),
    /// A power whose exponent is not a rational number.
    Power(Ex, Ex),
    Call(Function, Ex),
}

const PI: u32 = 0;
const ROOT: u32 = 1;
const POWER: u32 = 2;
const FIRST_FUNCTION: u32 = 3;

impl Atom {
    /// The atom as an expression, with no simplification.
    pub(crate) fn hold(self) -> Result<Ex> {
        let (function, root) = (Mark::Function.repr, Mark::Root.repr);
        let (code, marks, x, y) = match self {
            Self::Pi => (PI, function, Ex::ZERO, Ex::ZERO),
            Self::Root(x, index) if index.count_ones() == 1 => (ROOT, root, x, index.into()),
            Self::Root(x, index) => (ROOT, root | function, x, index.into()),
            Self::Power(x, y) => (POWER, function, x, y),
            Self::Call(f, x) => (FIRST_FUNCTION + f as u32, function, x, Ex::ZERO),
        };
        Ex::within_limits(Handle::atom(code, marks | Mark::Atom.repr, &x.0, &y.0)?)
    }

    pub(crate) fn arguments(&self) -> impl Iterator<Item = &Ex> {
        match self {
            Self::Pi => [None, None],
            Self::Root(x, _) | Self::Call(_, x) => [Some(x), None],
            Self::Power(x, y) => [Some(x), Some(y)],
        }
        .into_iter()
        .flatten()
    }
}

impl Ex {
    /// After a failure, what cannot be read is taken for a placeholder of a number.
    pub(crate) fn node(&self) -> Node {
        if self.as_small().is_some() {
            return Node::Number(Rational::from_handle(self.0.clone()));
        }
        or_fail(self.read_node(), || Node::Number(Rational::placeholder()))
    }

    fn read_node(&self) -> Result<Node> {
        let (kind, id, mut parts) = self.0.parts()?;
        let pairs = 0..parts.len() / 2;
        let mut next = || parts.next().unwrap_or(Handle::PLACEHOLDER);
        let number = Rational::from_handle;
        let exponent = |n: Handle| n.as_small().map_or(1, |(n, _)| n);
        Ok(match (kind, id) {
            (Kind::Symbol, _) => Node::Symbol(Symbol::from_id(id)),
            (Kind::Sum, _) => {
                Node::Sum(number(next()), pairs.map(|_| (Self(next()), number(next()))).collect())
            }
            (Kind::Product, _) => Node::Product(
                number(next()),
                pairs.map(|_| (Self(next()), exponent(next()))).collect(),
            ),
            (Kind::Atom, PI) => Node::Atom(Atom::Pi),
            (Kind::Atom, ROOT) => Node::Atom(Atom::Root(Self(next()), exponent(next()))),
            (Kind::Atom, POWER) => Node::Atom(Atom::Power(Self(next()), Self(next()))),
            (Kind::Atom, _) => {
                Node::Atom(Atom::Call(Function::ALL[(id - FIRST_FUNCTION) as usize], Self(next())))
            }
            _ => Node::Number(number(self.0.clone().measured()?)),
        })
    }

    /// The expression as a sum of `rest * coefficient`. The constant term has the rest 1.
    pub(crate) fn terms(&self) -> Vec<(Self, Rational)> {
        let with_constant = |mut terms: Vec<_>, constant: Rational| {
            terms.extend((!constant.is_literal_zero()).then_some((Self::ONE, constant)));
            terms
        };
        match self.node() {
            Node::Sum(constant, terms) => with_constant(terms, constant),
            Node::Number(number) => with_constant(Vec::new(), number),
            node => vec![self.without_coefficient(node)],
        }
    }

    /// What is left of a product without its rational factor, and that factor.
    pub(crate) fn split_coefficient(&self) -> (Self, Rational) {
        self.without_coefficient(self.node())
    }

    fn without_coefficient(&self, node: Node) -> (Self, Rational) {
        match node {
            Node::Product(coefficient, _) if !coefficient.is_one() => {
                (Self::or_fail(self.try_mul(&(Rational::ONE / &coefficient).into())), coefficient)
            }
            _ => (self.clone(), Rational::ONE),
        }
    }

    /// The expression as a rational times powers.
    pub(crate) fn factors(&self) -> (Rational, Vec<(Self, i64)>) {
        match self.node() {
            Node::Product(coefficient, factors) => (coefficient, factors),
            Node::Number(number) => (number, Vec::new()),
            _ => (Rational::ONE, vec![(self.clone(), 1)]),
        }
    }

    pub(crate) fn as_atom(&self) -> Option<Atom> {
        match self.may_have(Mark::Atom).then(|| self.node())? {
            Node::Atom(atom) => Some(atom),
            _ => None,
        }
    }

    pub(crate) fn is_chi(&self) -> bool {
        matches!(self.as_atom(), Some(Atom::Call(Function::Chi, _)))
    }

    /// The rational `r`, if the expression is written as `r*Pi`.
    pub(crate) fn as_half_turns(&self) -> Option<Rational> {
        match self.factors() {
            (r, _) if r.is_literal_zero() => Some(r),
            (r, factors) => {
                matches!(&factors[..], [(x, 1)] if matches!(x.as_atom(), Some(Atom::Pi)))
                    .then_some(r)
            }
        }
    }

    /// The positive rational that leaves coprime integer coefficients; 0 for 0.
    pub(crate) fn content(&self) -> Result<Rational> {
        match self.as_small() {
            Some(_) => Ok(Rational::from_handle(self.0.clone()).abs()),
            None => self.0.unary(Unary::Content).map(Rational::from_handle),
        }
    }
}
