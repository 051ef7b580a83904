//! Substitution.
//!
//! GiNaC's `subs` ignores domains and cancels hidden zeros, so the expression is rebuilt through
//! the same constructors that built it.

use std::collections::HashMap;

use super::function::call;
use super::power::raise;
use crate::algebra::decide::decide_zero;
use crate::algebra::tree::obstacle::try_each;
use crate::algebra::tree::walk::rebuild_sum;
use crate::algebra::tree::{Atom, Ex, Mark, Node, Symbol};
use crate::checked::attempt;
use crate::error::{Error, Result};

/// Values for symbols, all put in at once.
#[derive(Clone, Default)]
pub(crate) struct Assignment(HashMap<Symbol, Ex>);

impl Assignment {
    pub(crate) fn apply(&self, x: &Ex) -> Result<Ex> {
        replace(x, Mark::Symbol, &|_, node| match node {
            Node::Symbol(symbol) => self.0.get(symbol).cloned(),
            _ => None,
        })
    }
}

/// Values that are known to be in their domains.
impl<T: Into<Ex>> FromIterator<(Symbol, T)> for Assignment {
    fn from_iter<I: IntoIterator<Item = (Symbol, T)>>(pairs: I) -> Self {
        Self(pairs.into_iter().map(|(key, value)| (key, value.into())).collect())
    }
}

/// Puts in one value that is known to be in the symbol's domain.
pub(crate) fn substitute(x: &Ex, symbol: Symbol, value: impl Into<Ex>) -> Result<Ex> {
    Assignment::from_iter([(symbol, value)]).apply(x)
}

/// Gives a leaf's new value, or `None` to keep it.
type Replacement<'a> = &'a dyn Fn(&Ex, &Node) -> Option<Ex>;

/// Replaces symbols and atoms under the mark, at any depth.
pub(crate) fn replace(x: &Ex, mark: Mark, new: Replacement) -> Result<Ex> {
    attempt(|| Ok(replaced(x, mark, new)?.unwrap_or_else(|| x.clone())))
}

fn replaced(x: &Ex, mark: Mark, new: Replacement) -> Result<Option<Ex>> {
    rewrite_leaves(x, mark, &mut |leaf, node| match (new(leaf, node), node) {
        (None, Node::Atom(atom)) => {
            let mut changes = Vec::new();
            for argument in atom.arguments() {
                changes.push(replaced(argument, mark, new)?);
            }
            if changes.iter().all(Option::is_none) {
                return Ok(None);
            }
            let mut changes = changes.into_iter();
            map_atom(atom, |old| Ok(changes.next().flatten().unwrap_or_else(|| old.clone())))
                .map(Some)
        }
        (value, _) => Ok(value),
    })
}

/// The same atom of changed arguments, simplified as if it were new.
pub(crate) fn map_atom(atom: &Atom, mut change: impl FnMut(&Ex) -> Result<Ex>) -> Result<Ex> {
    match atom {
        Atom::Pi => Atom::Pi.hold(),
        Atom::Root(x, index) => change(x)?.root(*index),
        Atom::Power(x, y) => raise(&change(x)?, change(y)?),
        Atom::Call(function, x) => call(*function, &change(x)?),
    }
}

/// Replaces the outermost symbols and atoms under the mark. `None` means no change, both from
/// `new` and from here. A new divisor must be shown not to be zero.
pub(crate) fn rewrite_leaves(
    x: &Ex,
    mark: Mark,
    new: &mut dyn FnMut(&Ex, &Node) -> Result<Option<Ex>>,
) -> Result<Option<Ex>> {
    if !x.may_have(mark) {
        return Ok(None);
    }
    match x.node() {
        Node::Sum(constant, terms) => {
            rebuild_sum(constant, terms, |term| rewrite_leaves(term, mark, new))
        }
        Node::Product(coefficient, mut factors) => {
            let mut changed = false;
            try_each(&mut factors, |(base, n)| {
                if let Some(value) = rewrite_leaves(base, mark, new)? {
                    if *n < 0 && decide_zero(&value)? {
                        return Err(Error::undefined(format!(
                            "division by zero: {} becomes 0",
                            base.brief_up_to_sign()
                        )));
                    }
                    (*base, changed) = (value, true);
                }
                Ok(())
            })?;
            changed.then(|| Ex::from_factors(&coefficient, factors)).transpose()
        }
        leaf => new(x, &leaf),
    }
}
