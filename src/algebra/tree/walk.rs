//! Reading an expression's leaves, and grouping its terms.

use std::collections::{BTreeMap, HashMap, HashSet};

use super::ex::Ex;
use super::node::{Atom, Node};
use super::obstacle::try_each;
use super::order;
use super::symbol::Symbol;
use crate::algebra::number::Rational;
use crate::checked::or_fail;
use crate::error::Result;
use crate::ffi::Mark;

impl Ex {
    /// Calls `visit` on each symbol and atom under the mark, at least once, and on arguments before
    /// their atom.
    pub(crate) fn for_each_leaf(&self, mark: Mark, visit: &mut impl FnMut(&Self, &Node)) {
        for leaf in self.outer_leaves(mark) {
            let node = leaf.node();
            if let Node::Atom(atom) = &node {
                atom.arguments().for_each(|x| x.for_each_leaf(mark, visit));
            }
            visit(&leaf, &node);
        }
    }

    /// The symbols and atoms under the mark that stand inside no atom.
    #[inline]
    pub(crate) fn outer_leaves(&self, mark: Mark) -> Vec<Self> {
        if !self.may_have(mark) {
            return Vec::new();
        }
        or_fail(self.0.leaves(mark), Vec::new).into_iter().map(Self).collect()
    }

    pub(crate) fn has(&self, symbol: Symbol) -> bool {
        let mut found = false;
        self.for_each_leaf(Mark::Symbol, &mut |leaf, _| found = found || *leaf == *symbol);
        found
    }

    /// Whether a negative power occurs outside the atoms.
    pub(crate) fn has_denominator(&self) -> bool {
        self.may_have(Mark::Denominator)
            && match self.node() {
                Node::Sum(_, terms) => terms.iter().any(|(term, _)| term.has_denominator()),
                Node::Product(_, factors) => {
                    factors.iter().any(|(base, n)| *n < 0 || base.has_denominator())
                }
                _ => false,
            }
    }
}

/// The different atoms under the mark, at any depth: inner ones first, in the canonical order.
pub(crate) fn atoms_in<'a>(expressions: impl IntoIterator<Item = &'a Ex>, mark: Mark) -> Vec<Ex> {
    let mut atoms = Vec::new();
    for x in expressions {
        x.for_each_leaf(mark, &mut |leaf, _| {
            if !atoms.contains(leaf) {
                atoms.push(leaf.clone());
            }
        });
    }
    order::sorted_by(atoms, |atom| atom)
}

/// The square roots of formulas that occur, inner ones first.
pub(crate) fn symbolic_roots(x: &Ex) -> Vec<Ex> {
    let mut roots = atoms_in([x], Mark::Root);
    roots.retain(|root| matches!(root.as_atom(), Some(Atom::Root(_, 2))) && !root.is_constant());
    roots
}

/// The number of different symbols and atoms.
pub(crate) fn count_leaves<'a>(expressions: impl IntoIterator<Item = &'a Ex>) -> usize {
    let mut leaves = HashSet::new();
    for (x, mark) in expressions.into_iter().flat_map(|x| [(x, Mark::Symbol), (x, Mark::Atom)]) {
        x.for_each_leaf(mark, &mut |leaf, _| {
            leaves.insert(leaf.clone());
        });
    }
    leaves.len()
}

/// The sum with `change` applied to each term, or `None` if it changes none.
pub(crate) fn rebuild_sum(
    constant: Rational,
    mut terms: Vec<(Ex, Rational)>,
    mut change: impl FnMut(&Ex) -> Result<Option<Ex>>,
) -> Result<Option<Ex>> {
    let mut changed = false;
    try_each(&mut terms, |(term, _)| -> Result<()> {
        if let Some(new) = change(term)? {
            (*term, changed) = (new, true);
        }
        Ok(())
    })?;
    terms.push((Ex::ONE, constant));
    changed.then(|| Ex::from_terms(terms)).transpose()
}

/// The terms of an expanded expression by their power of `x`, without that power.
pub(crate) fn by_power(expanded: &Ex, x: Symbol) -> Result<BTreeMap<i64, Ex>> {
    let mut groups = BTreeMap::<_, Vec<_>>::new();
    for (term, coefficient) in expanded.terms() {
        let n = term.factors().1.iter().find(|(base, _)| *base == *x).map_or(0, |(_, n)| *n);
        groups.entry(n).or_default().push((term.try_mul(&x.powi(-n)?)?, coefficient));
    }
    groups.into_iter().map(|(n, terms)| Ok((n, Ex::from_terms(terms)?))).collect()
}

/// The monomials of an expanded polynomial with their coefficients. The factors that `is_scalar`
/// go into the coefficients.
pub(crate) fn by_monomial(x: &Ex, is_scalar: impl Fn(&Ex) -> bool) -> Result<HashMap<Ex, Ex>> {
    let mut groups = HashMap::<_, Vec<_>>::new();
    for (term, coefficient) in x.terms() {
        let (scalars, rest): (Vec<_>, Vec<_>) =
            term.factors().1.into_iter().partition(|(base, _)| is_scalar(base));
        let monomial = Ex::from_factors(&Rational::ONE, rest)?;
        groups.entry(monomial).or_default().push(Ex::from_factors(&coefficient, scalars)?);
    }
    groups.into_iter().map(|(monomial, terms)| Ok((monomial, Ex::sum_of(&terms)?))).collect()
}
