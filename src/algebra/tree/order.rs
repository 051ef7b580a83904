//! The canonical form of an expression: the same order and the same signs in every run.

use std::cmp::{Ordering, Reverse};

use super::ex::Ex;
use super::node::{Atom, Node};
use super::symbol::Symbol;
use crate::algebra::number::sign::Sign;
use crate::algebra::simplify::function::Function;
use crate::algebra::text::names;
use crate::error::Result;
use crate::ffi::Mark;

/// Terms by falling degree, and alphabetically within a degree.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Sum(pub(crate) Vec<Term>);

#[derive(Clone, PartialEq, Eq)]
pub(crate) struct Term {
    pub(crate) coefficient: Ex,
    pub(crate) factors: Vec<Factor>,
}

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Factor {
    rank: Rank,
    pub(crate) base: Base,
    pub(crate) exponent: Reverse<i64>,
}

/// The order of factors in a product.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Rank {
    Constant,
    Parameter,
    Variable,
}

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Base {
    Symbol(Symbol),
    Pi,
    Root(i64, Sum),
    I,
    Call(Function, Sum),
    Power(Sum, Sum),
    /// Its first term is positive.
    Sum(Sum),
}

pub(crate) fn leads_with_minus(x: &Ex) -> bool {
    if x.is_rational() {
        return x.rational_sign() == Sign::Negative;
    }
    let terms = x.terms().into_iter().map(|(term, coefficient)| Term::new(&term, coefficient));
    terms.min().is_some_and(|term| term.is_negative())
}

/// Orders constants with the less deeply nested first.
pub(crate) fn sort_key(x: &Ex) -> (u32, Sum) {
    let sum = Sum::new(x);
    (sum.nesting(), sum)
}

impl Sum {
    pub(crate) fn new(x: &Ex) -> Self {
        Self::sorted(
            x.terms()
                .into_iter()
                .map(|(term, coefficient)| Term::new(&term, coefficient))
                .collect(),
        )
    }

    fn sorted(mut terms: Vec<Term>) -> Self {
        terms.sort();
        Self(terms)
    }

    pub(crate) fn negate(&mut self) {
        self.0.iter_mut().for_each(|term| term.coefficient = -&term.coefficient);
    }

    fn factors(&self) -> impl Iterator<Item = &Factor> {
        self.0.iter().flat_map(|term| &term.factors)
    }

    fn rank(&self) -> Rank {
        self.factors().map(|factor| factor.rank).max().unwrap_or(Rank::Constant)
    }

    fn nesting(&self) -> u32 {
        let nesting = |factor: &Factor| match &factor.base {
            Base::Root(_, x) | Base::Call(_, x) | Base::Power(x, _) | Base::Sum(x) => {
                x.nesting() + 1
            }
            _ => 0,
        };
        self.factors().map(nesting).max().unwrap_or(0)
    }

    fn to_ex(&self) -> Result<Ex> {
        Ex::sum_of(&self.0.iter().map(Term::to_ex).collect::<Result<Vec<_>>>()?)
    }

    /// The same sum with one rounded number in front of each product of non-constant factors.
    pub(crate) fn rounded(&self, digits: u32) -> Result<Self> {
        let mut groups = std::collections::BTreeMap::<_, Vec<_>>::new();
        for Term { coefficient, factors } in &self.0 {
            let (factors, rest): (Vec<_>, Vec<_>) =
                factors.iter().cloned().partition(|factor| factor.rank == Rank::Constant);
            groups
                .entry(rest)
                .or_default()
                .push(Term { coefficient: coefficient.clone(), factors });
        }
        let mut terms = Vec::new();
        for (factors, constant) in groups {
            let factors: Vec<_> =
                factors.iter().map(|factor| factor.rounded(digits)).collect::<Result<_>>()?;
            let (re, im) = Self(constant).to_ex()?.tidy().complex_parts()?;
            let i = Factor { rank: Rank::Constant, base: Base::I, exponent: Reverse(1) };
            terms.push(Term { coefficient: re.rounded(digits)?, factors: factors.clone() });
            terms.push(Term {
                coefficient: im.rounded(digits)?,
                factors: [vec![i], factors].concat(),
            });
        }
        terms.retain(|term| !term.coefficient.is_literal_zero());
        Ok(Self::sorted(terms))
    }
}

impl Term {
    fn new(x: &Ex, mut coefficient: Ex) -> Self {
        let (unit, powers) = x.factors();
        coefficient *= unit;
        let mut factor = |(base, n): (Ex, i64)| {
            let constant = !base.may_have(Mark::Symbol) || base.is_constant();
            let mut base = Base::new(&base);
            if let Base::Sum(sum) = &mut base
                && sum.0.first().is_some_and(Self::is_negative)
            {
                sum.negate();
                coefficient *= if n % 2 == 0 { 1 } else { -1 };
            }
            Factor {
                rank: if constant { Rank::Constant } else { base.rank() },
                base,
                exponent: Reverse(n),
            }
        };
        let mut factors: Vec<_> = powers.into_iter().map(&mut factor).collect();
        factors.sort();
        Self { coefficient, factors }
    }

    pub(crate) fn is_negative(&self) -> bool {
        self.coefficient.rational_sign() == Sign::Negative
    }

    fn of_rank(&self, rank: Rank) -> impl Iterator<Item = &Factor> {
        self.factors.iter().filter(move |factor| factor.rank == rank)
    }

    /// Twice the degree, so that a square root counts for half.
    fn weight(&self, rank: Rank) -> i64 {
        let weight = |factor: &Factor| match &factor.base {
            Base::Sum(sum) => sum.0.first().map_or(0, |term| term.weight(rank)),
            Base::Root(..) => 1,
            _ => 2,
        };
        self.of_rank(rank).map(|factor| weight(factor).saturating_mul(factor.exponent.0)).sum()
    }

    pub(crate) fn has_degree_of(&self, other: &Self) -> bool {
        self.weight(Rank::Variable) == other.weight(Rank::Variable)
    }

    fn to_ex(&self) -> Result<Ex> {
        let powers: Result<Vec<_>> = self
            .factors
            .iter()
            .map(|factor| Ok((factor.base.to_ex()?, factor.exponent.0)))
            .collect();
        Ex::from_factors(&self.coefficient, powers?)
    }
}

impl Ord for Term {
    fn cmp(&self, other: &Self) -> Ordering {
        let by = |rank| {
            other
                .weight(rank)
                .cmp(&self.weight(rank))
                .then_with(|| self.of_rank(rank).cmp(other.of_rank(rank)))
        };
        by(Rank::Variable)
            .then_with(|| by(Rank::Parameter))
            .then_with(|| self.of_rank(Rank::Constant).cmp(other.of_rank(Rank::Constant)))
            .then_with(|| self.is_negative().cmp(&other.is_negative()))
            .then_with(|| self.coefficient.rational_cmp(&other.coefficient))
    }
}

impl PartialOrd for Term {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl Factor {
    fn rounded(&self, digits: u32) -> Result<Self> {
        let base = match &self.base {
            Base::Root(index, x) => Base::Root(*index, x.rounded(digits)?),
            Base::Call(function, x) => Base::Call(*function, x.rounded(digits)?),
            Base::Power(x, y) => Base::Power(x.rounded(digits)?, y.rounded(digits)?),
            Base::Sum(x) => Base::Sum(x.rounded(digits)?),
            other => other.clone(),
        };
        Ok(Self { base, ..*self })
    }
}

impl Base {
    fn new(x: &Ex) -> Self {
        match x.node() {
            Node::Symbol(symbol) => Self::Symbol(symbol),
            Node::Atom(Atom::Pi) => Self::Pi,
            Node::Atom(Atom::Root(x, 2)) if x == Ex::from(-1) => Self::I,
            Node::Atom(Atom::Root(x, index)) => Self::Root(index, Sum::new(&x)),
            Node::Atom(Atom::Call(function, x)) => Self::Call(function, Sum::new(&x)),
            Node::Atom(Atom::Power(x, y)) => Self::Power(Sum::new(&x), Sum::new(&y)),
            _ => Self::Sum(Sum::new(x)),
        }
    }

    fn rank(&self) -> Rank {
        match self {
            Self::Symbol(symbol) if names::is_parameter(*symbol) => Rank::Parameter,
            Self::Call(Function::Chi, x) | Self::Sum(x) => x.rank(),
            _ => Rank::Variable,
        }
    }

    fn to_ex(&self) -> Result<Ex> {
        match self {
            Self::Symbol(symbol) => Ok(symbol.into()),
            Self::Pi => Ok(Ex::pi()),
            Self::I => Ok(Ex::i()),
            Self::Root(index, x) => x.to_ex()?.root(*index),
            Self::Call(function, x) => function.of(&x.to_ex()?),
            Self::Power(x, y) => x.to_ex()?.checked_pow(y.to_ex()?),
            Self::Sum(x) => x.to_ex(),
        }
    }
}
