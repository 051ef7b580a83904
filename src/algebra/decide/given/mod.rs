//! Deciding under hypotheses.
//!
//! The points that meet the hypotheses are covered by *components*. In each, some symbols are
//! solved for, and the others range over a *region* that inequalities bound. So an identity on
//! every component is a proof. A counterexample is checked against the hypotheses as they were given.
//!
//! Hypotheses hold for a *scope* of one thread. Each question of `decide` that shares a symbol with
//! them comes here first.

mod component;
mod decomposition;
mod evidence;
mod points;
mod questions;
mod region;
mod scope;
mod shorten;

use std::cell::OnceCell;
use std::rc::Rc;

use component::Component;
pub(crate) use evidence::{Finding, conditions, decide};
pub(super) use region::Region;
pub(crate) use scope::{assuming, has_equations, or_assuming, where_defined, without_hypotheses};
pub(super) use scope::{current_given, current_region};
pub(crate) use shorten::shortened;

use crate::algebra::tree::{Ex, Symbol, symbols_in};
use crate::checked::attempt;
use crate::error::Result;

/// Expressions that are zero, that are not, and that are positive.
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub(crate) struct Facts {
    pub(crate) zero: Vec<Ex>,
    pub(crate) nonzero: Vec<Ex>,
    pub(crate) positive: Vec<Ex>,
}

impl Facts {
    pub(crate) fn of_nonzero(nonzero: Vec<Ex>) -> Self {
        Self { nonzero, ..Self::default() }
    }

    pub(crate) fn of_positive(positive: Vec<Ex>) -> Self {
        Self { positive, ..Self::default() }
    }

    /// Those that hold in the current scope.
    pub(crate) fn current() -> Self {
        current_given().map(|given| given.facts.clone()).unwrap_or_default()
    }

    pub(crate) fn and(mut self, other: &Self) -> Self {
        let lists = [&mut self.zero, &mut self.nonzero, &mut self.positive];
        for (own, theirs) in lists.into_iter().zip([&other.zero, &other.nonzero, &other.positive]) {
            for x in theirs {
                if !own.contains(x) {
                    own.push(x.clone());
                }
            }
        }
        self
    }

    fn all(&self) -> impl Iterator<Item = &Ex> {
        self.zero.iter().chain(&self.nonzero).chain(&self.positive)
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.all().next().is_none()
    }
}

/// Facts, with the components that cover their points.
pub(super) struct Given {
    facts: Facts,
    symbols: Vec<Symbol>,
    components: Vec<Component>,
    /// The polynomials that are zero and may shorten a formula.
    relations: OnceCell<Vec<Ex>>,
}

impl Given {
    /// `None` if the facts are found to contradict each other.
    fn new(facts: Facts) -> Result<Option<Rc<Self>>> {
        facts.all().try_for_each(Ex::check_computed)?;
        let components = without_hypotheses(|| attempt(|| decomposition::components(&facts)))?;
        let symbols = symbols_in(facts.all());
        let given = Self { facts, symbols, components, relations: OnceCell::new() };
        Ok((!given.components.is_empty()).then(|| Rc::new(given)))
    }

    /// Whether the facts speak of a symbol of these expressions.
    pub(super) fn concerns<'a>(&self, expressions: impl IntoIterator<Item = &'a Ex>) -> bool {
        symbols_in(expressions).iter().any(|symbol| self.symbols.contains(symbol))
    }
}
