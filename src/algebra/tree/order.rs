//! The canonical order: the same order of terms and the same signs in every run.
//!
//! GiNaC's own order depends on addresses. Whatever must choose among expressions chooses by this
//! one, and the printer follows it.

use std::cmp::{Ordering, Reverse};

use super::ex::Ex;
use super::function::Function;
use super::node::{Atom, Node};
use super::spelling::{Typeset, greek_letter};
use super::symbol::{Domain, Symbol};
use crate::algebra::number::{Rational, Ring, Sign};
use crate::error::Result;
use crate::stop;

/// A list up to this length is sorted by insertion.
const SHORT_LIST: usize = 16;

/// Terms by falling degree, and alphabetically within a degree.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Sum(pub(crate) Vec<Term>);

#[derive(Clone, PartialEq, Eq)]
pub(crate) struct Term {
    pub(crate) coefficient: Rational,
    pub(crate) factors: Vec<Factor>,
}

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Factor {
    pub(crate) rank: Rank,
    pub(crate) base: Base,
    pub(crate) exponent: Reverse<i64>,
}

/// The order of factors in a product.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Rank {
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

/// Whether the first term is negative.
pub(crate) fn leads_with_minus(x: &Ex) -> bool {
    terms_of(x).min().is_some_and(|term| term.is_negative())
}

/// In no fixed order. Once the work is stopped it ends early.
fn terms_of(x: &Ex) -> impl Iterator<Item = Term> {
    let terms = stop::until_stopped(x.terms());
    terms.map(|(term, coefficient)| Term::new(&term, coefficient))
}

/// The content, with the sign of the first term.
pub(crate) fn signed_content(x: &Ex) -> Result<Rational> {
    let content = x.content()?;
    Ok(if leads_with_minus(x) { content.negated() } else { content })
}

/// Sorts by an expression in each item, with the less deeply nested first.
pub(crate) fn sorted_by<T>(items: Vec<T>, key: impl Fn(&T) -> &Ex) -> Vec<T> {
    if items.len() < 2 {
        return items;
    }
    let sums = items.iter().map(|item| Sum::new(key(item)));
    let places =
        sorted(sums.zip(0..).map(|(sum, i): (_, usize)| (sum.nesting(), sum, i)).collect());
    let mut items: Vec<_> = items.into_iter().map(Some).collect();
    places.into_iter().filter_map(|(.., i)| items[i].take()).collect()
}

/// A merge sort. Unlike Rust's, it can be stopped, and does not panic once comparisons fail.
pub(crate) fn sorted<T: Ord>(mut items: Vec<T>) -> Vec<T> {
    if items.len() <= SHORT_LIST {
        for i in 1..items.len() {
            let place = items[..i].partition_point(|earlier| *earlier <= items[i]);
            items[place..=i].rotate_right(1);
        }
        return items;
    }
    if stop::check().is_err() {
        return items;
    }
    let mut merged = Vec::with_capacity(items.len());
    let mut right = sorted(items.split_off(items.len() / 2)).into_iter().peekable();
    for item in sorted(items) {
        while let Some(earlier) = right.next_if(|next| *next < item) {
            merged.push(earlier);
        }
        merged.push(item);
    }
    merged.extend(right);
    merged
}

impl Sum {
    pub(crate) fn new(x: &Ex) -> Self {
        Self(sorted(terms_of(x).collect()))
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
}

impl Term {
    fn new(x: &Ex, coefficient: Rational) -> Self {
        let (unit, powers) = x.factors();
        let (mut coefficient, mut factors) = (coefficient * unit, Vec::new());
        for (power_base, n) in powers {
            let mut base = Base::new(&power_base);
            if let Base::Sum(sum) = &mut base
                && sum.0.first().is_some_and(Self::is_negative)
            {
                sum.negate();
                coefficient = coefficient * if n % 2 == 0 { 1 } else { -1 };
            }
            let is_constant = !matches!(base, Base::Symbol(_)) && power_base.is_constant();
            let rank = if is_constant { Rank::Constant } else { base.rank() };
            factors.push(Factor { rank, base, exponent: Reverse(n) });
        }
        Self { coefficient, factors: sorted(factors) }
    }

    pub(crate) fn is_negative(&self) -> bool {
        self.coefficient.sign() == Sign::Negative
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
            .then_with(|| self.coefficient.cmp(&other.coefficient))
    }
}

impl PartialOrd for Term {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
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
            Self::Symbol(symbol) if is_parameter(*symbol) => Rank::Parameter,
            Self::Call(Function::Chi, x) | Self::Sum(x) => x.rank(),
            _ => Rank::Variable,
        }
    }
}

/// Greek letters and signatures stand in front of other symbols, like coefficients.
fn is_parameter(symbol: Symbol) -> bool {
    symbol.domain() == Domain::Signature
        || Typeset::new(symbol.name())
            .is_some_and(|name| name.stem.len() > 1 && greek_letter(name.stem).is_some())
}
