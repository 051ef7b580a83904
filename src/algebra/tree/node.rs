//! The private view of an expression's tree.
//!
//! To GiNaC every expression is a rational function of symbols and *atoms*: roots, functions and
//! constants, which it holds without knowing them. The order of operands varies from run to run.

use super::ex::Ex;
use super::symbol::Symbol;
use crate::algebra::simplify::function::Function;
use crate::checked::or_fail;
use crate::error::Result;
use crate::ffi::{Handle, Kind, Mark};

pub(crate) enum Node {
    Number,
    Symbol(Symbol),
    /// A rational, plus terms with their rational coefficients.
    Sum(Ex, Vec<(Ex, Ex)>),
    /// A rational, times bases with their exponents.
    Product(Ex, Vec<(Ex, i64)>),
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

    /// The same atom of changed arguments, simplified as if it were new.
    pub(crate) fn map(&self, mut change: impl FnMut(&Ex) -> Result<Ex>) -> Result<Ex> {
        match self {
            Self::Pi => Self::Pi.hold(),
            Self::Root(x, index) => change(x)?.root(*index),
            Self::Power(x, y) => change(x)?.checked_pow(change(y)?),
            Self::Call(function, x) => function.of(&change(x)?),
        }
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
    pub(crate) fn node(&self) -> Node {
        if self.0.as_small().is_some() {
            return Node::Number;
        }
        or_fail(self.read_node(), || Node::Number)
    }

    fn read_node(&self) -> Result<Node> {
        let (kind, id, mut parts) = self.0.parts()?;
        let pairs = parts.len() / 2;
        let mut next = || parts.next().map_or(Self::ZERO, Self);
        let exponent = |n: Self| n.to_i64().unwrap_or(1);
        Ok(match (kind, id) {
            (Kind::Symbol, _) => Node::Symbol(Symbol::from_id(id)),
            (Kind::Sum, _) => Node::Sum(next(), (0..pairs).map(|_| (next(), next())).collect()),
            (Kind::Product, _) => {
                Node::Product(next(), (0..pairs).map(|_| (next(), exponent(next()))).collect())
            }
            (Kind::Atom, PI) => Node::Atom(Atom::Pi),
            (Kind::Atom, ROOT) => Node::Atom(Atom::Root(next(), exponent(next()))),
            (Kind::Atom, POWER) => Node::Atom(Atom::Power(next(), next())),
            (Kind::Atom, _) => {
                Node::Atom(Atom::Call(Function::ALL[(id - FIRST_FUNCTION) as usize], next()))
            }
            _ => Node::Number,
        })
    }

    /// The expression as a sum of `rest * coefficient`. The constant term has the rest 1.
    pub(crate) fn terms(&self) -> Vec<(Self, Self)> {
        match self.node() {
            Node::Sum(constant, mut terms) => {
                if !constant.is_literal_zero() {
                    terms.push((Self::ONE, constant));
                }
                terms
            }
            Node::Number if self.is_literal_zero() => Vec::new(),
            Node::Number => vec![(Self::ONE, self.clone())],
            Node::Product(coefficient, _) if coefficient != Self::ONE => {
                vec![(self / &coefficient, coefficient)]
            }
            _ => vec![(self.clone(), Self::ONE)],
        }
    }

    /// The expression as a rational times powers.
    pub(crate) fn factors(&self) -> (Self, Vec<(Self, i64)>) {
        match self.node() {
            Node::Product(coefficient, factors) => (coefficient, factors),
            Node::Number => (self.clone(), Vec::new()),
            _ => (Self::ONE, vec![(self.clone(), 1)]),
        }
    }

    pub(crate) fn as_atom(&self) -> Option<Atom> {
        match self.may_have(Mark::Atom).then(|| self.node())? {
            Node::Atom(atom) => Some(atom),
            _ => None,
        }
    }

    /// Calls `visit` on each symbol and atom under the mark, at least once, and on arguments before
    /// their atom.
    pub(crate) fn for_each_leaf(&self, mark: Mark, visit: &mut impl FnMut(&Self, &Node)) {
        if !self.may_have(mark) {
            return;
        }
        for leaf in or_fail(self.0.leaves(mark), Vec::new).into_iter().map(Self) {
            let node = leaf.node();
            if let Node::Atom(atom) = &node {
                atom.arguments().for_each(|x| x.for_each_leaf(mark, visit));
            }
            visit(&leaf, &node);
        }
    }
}
