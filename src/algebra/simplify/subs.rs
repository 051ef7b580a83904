//! Substitution.
//!
//! GiNaC's `subs` ignores domains and cancels hidden zeros, so the expression is rebuilt through
//! the same constructors that built it.

use std::collections::HashMap;

use super::function::Function;
use crate::algebra::ex::equation::Equation;
use crate::algebra::number::sign::Sign;
use crate::algebra::tree::ex::Ex;
use crate::algebra::tree::node::{Atom, Node};
use crate::algebra::tree::obstacle::try_each;
use crate::algebra::tree::symbol::{Domain, Symbol, symbols_in};
use crate::checked::attempt;
use crate::error::{Error, Result};
use crate::ffi::Mark;

/// One replacement for [`Ex::subs`]: a pair `(symbol, value)`, or an equation `symbol.equals(value)`.
///
/// This trait is sealed.
pub trait Substitution: sealed::Pair {}

mod sealed {
    use super::{Ex, Result, Symbol};

    pub trait Pair {
        fn into_pair(self) -> Result<(Symbol, Ex)>;
    }
}

impl<T: Into<Ex>> Substitution for (Symbol, T) {}
impl<T: Into<Ex> + Clone> Substitution for &(Symbol, T) {}
impl Substitution for Equation {}
impl Substitution for &Equation {}

impl<T: Into<Ex>> sealed::Pair for (Symbol, T) {
    fn into_pair(self) -> Result<(Symbol, Ex)> {
        crate::checked(|| (self.0, self.1.into()))
    }
}

impl<T: Into<Ex> + Clone> sealed::Pair for &(Symbol, T) {
    fn into_pair(self) -> Result<(Symbol, Ex)> {
        self.clone().into_pair()
    }
}

impl sealed::Pair for Equation {
    fn into_pair(self) -> Result<(Symbol, Ex)> {
        (&self).into_pair()
    }
}

impl sealed::Pair for &Equation {
    fn into_pair(self) -> Result<(Symbol, Ex)> {
        let refusal =
            || Error::invalid(format!("cannot substitute {self:#}: the left side is not a symbol"));
        Ok((self.lhs().as_symbol().ok_or_else(refusal)?, self.rhs().clone()))
    }
}

/// Values for symbols, all put in at once.
#[derive(Clone, Default)]
pub(crate) struct Assignment(HashMap<Symbol, Ex>);

impl Assignment {
    /// A user's replacements, checked against their domains and against the value's `parts`.
    pub(crate) fn checked<'a>(
        replacements: impl IntoIterator<Item = impl Substitution>,
        parts: impl IntoIterator<Item = &'a Ex>,
    ) -> Result<Self> {
        let present = crate::checked(|| symbols_in(parts))?;
        let mut values = HashMap::new();
        for replacement in replacements {
            let (key, value) = replacement.into_pair()?;
            let name = key.name();
            let namesakes = &present[present.partition_point(|symbol| symbol.name() < name)..];
            if let Some(other) = namesakes.first().filter(|other| other.name() == name)
                && present.binary_search(&key).is_err()
            {
                let (given, found) = (key.domain().word(), other.domain().word());
                return Err(Error::invalid(format!(
                    "cannot substitute for the {given} symbol {name}: here {name} is a {found} symbol"
                )));
            }
            attempt(|| check_domain(key, &value))?;
            if let Some(earlier) =
                values.insert(key, value.clone()).filter(|earlier| *earlier != value)
            {
                return Err(Error::invalid(format!(
                    "{name} is given two values: {} and {}",
                    earlier.brief(),
                    value.brief()
                )));
            }
        }
        Ok(Self(values))
    }

    pub(crate) fn apply(&self, x: &Ex) -> Result<Ex> {
        x.replace(Mark::Symbol, &|_, node| match node {
            Node::Symbol(symbol) => self.0.get(symbol).cloned(),
            _ => None,
        })
    }
}

/// Values that the library knows to be in their domains.
impl<T: Into<Ex>> FromIterator<(Symbol, T)> for Assignment {
    fn from_iter<I: IntoIterator<Item = (Symbol, T)>>(pairs: I) -> Self {
        Self(pairs.into_iter().map(|(key, value)| (key, value.into())).collect())
    }
}

/// Fails unless `value` can stand for `key`.
pub(crate) fn check_domain(key: Symbol, value: &Ex) -> Result<()> {
    let fits = match key.domain() {
        Domain::Complex => Some(true),
        Domain::Real => value.can_stand_for_real(),
        Domain::Signature => (value.pow(3) - value).is_zero(),
        Domain::Positive => match value.sign() {
            Some(sign) => Some(sign == Sign::Positive),
            None => value.can_stand_for_real().filter(|real| !real),
        },
    };
    let doing = || {
        format!(
            "cannot substitute {} for the {} symbol {}",
            value.brief(),
            key.domain().word(),
            key.name()
        )
    };
    match fits {
        Some(true) => Ok(()),
        Some(false) => Err(Error::invalid("the value is outside its domain").context(doing())),
        None => {
            Err(Error::undecided("the value is not known to be in its domain").context(doing()))
        }
    }
}

impl Ex {
    /// Replaces symbols by values, all at once.
    ///
    /// A value such as `sqrt(1 - y^2)` may stand for a real symbol. The result is then meant where
    /// that value is real.
    ///
    /// ```
    /// let [x, y] = sfscc::symbols(["x", "y"]);
    /// assert_eq!((x - y).subs([(x, y), (y, x)])?, y - x);
    /// assert_eq!((x * y).subs([x.equals(2), y.equals(x)])?, 2 * x);
    /// assert!((1 / (x - 1)).subs([(x, 1)]).is_err());
    /// # Ok::<(), sfscc::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If a value is not in its symbol's domain, a symbol has two values, a symbol's name occurs
    /// only with another domain, or the result is undefined, may be so, or is past a limit.
    pub fn subs(&self, replacements: impl IntoIterator<Item = impl Substitution>) -> Result<Self> {
        Assignment::checked(replacements, [self])?.apply(self)
    }

    /// Puts in one value that is known to be in the symbol's domain.
    pub(crate) fn at(&self, symbol: Symbol, value: impl Into<Self>) -> Result<Self> {
        Assignment::from_iter([(symbol, value)]).apply(self)
    }

    /// Whether the value is real, or leaves the reals only through roots and functions of
    /// real symbols, and not plainly for all their values.
    pub(crate) fn can_stand_for_real(&self) -> Option<bool> {
        if self.is_known_real() {
            return Some(true);
        }
        let mut complex = false;
        self.for_each_leaf(Mark::Atom, &mut |leaf, node| {
            complex |= match node {
                _ if leaf.is_constant() => !leaf.is_known_real(),
                Node::Atom(Atom::Root(x, _) | Atom::Call(Function::Log, x)) => {
                    (-x).is_known_nonnegative()
                }
                _ => false,
            }
        });
        complex |= self.free_symbols().iter().any(|symbol| symbol.domain() == Domain::Complex);
        if complex { self.complex_parts().ok()?.1.is_zero() } else { Some(true) }
    }

    /// Replaces symbols and atoms under the mark, at any depth. `None` from `new` keeps a leaf.
    pub(crate) fn replace(
        &self,
        mark: Mark,
        new: &dyn Fn(&Self, &Node) -> Option<Self>,
    ) -> Result<Self> {
        attempt(|| Ok(self.replaced(mark, new)?.unwrap_or_else(|| self.clone())))
    }

    fn replaced(
        &self,
        mark: Mark,
        new: &dyn Fn(&Self, &Node) -> Option<Self>,
    ) -> Result<Option<Self>> {
        self.rewrite_leaves(mark, &mut |leaf, node| match (new(leaf, node), node) {
            (None, Node::Atom(atom)) => {
                let mut changes = Vec::new();
                for x in atom.arguments() {
                    changes.push(x.replaced(mark, new)?);
                }
                if changes.iter().all(Option::is_none) {
                    return Ok(None);
                }
                let mut changes = changes.into_iter();
                atom.map(|old| Ok(changes.next().flatten().unwrap_or_else(|| old.clone())))
                    .map(Some)
            }
            (value, _) => Ok(value),
        })
    }

    /// Replaces the outermost symbols and atoms under the mark. `None` means no change, both from
    /// `replace` and from here. A new divisor must be shown not to be zero.
    pub(crate) fn rewrite_leaves(
        &self,
        mark: Mark,
        replace: &mut dyn FnMut(&Self, &Node) -> Result<Option<Self>>,
    ) -> Result<Option<Self>> {
        if !self.may_have(mark) {
            return Ok(None);
        }
        match self.node() {
            Node::Sum(constant, terms) => {
                Self::rebuild_sum(constant, terms, |term| term.rewrite_leaves(mark, replace))
            }
            Node::Product(coefficient, mut factors) => {
                let mut changed = false;
                try_each(&mut factors, |(base, n)| {
                    if let Some(new) = base.rewrite_leaves(mark, replace)? {
                        if *n < 0 && new.decide_zero()? {
                            return Err(Error::undefined(format!(
                                "division by zero: {} becomes 0",
                                base.brief_up_to_sign()
                            )));
                        }
                        (*base, changed) = (new, true);
                    }
                    Ok(())
                })?;
                changed.then(|| Self::from_factors(&coefficient, factors)).transpose()
            }
            leaf => replace(self, &leaf),
        }
    }

    /// The sum with `change` applied to each term, or `None` if it changes none.
    pub(crate) fn rebuild_sum(
        constant: Self,
        mut terms: Vec<(Self, Self)>,
        mut change: impl FnMut(&Self) -> Result<Option<Self>>,
    ) -> Result<Option<Self>> {
        let mut changed = false;
        try_each(&mut terms, |(term, _)| -> Result<()> {
            if let Some(new) = change(term)? {
                (*term, changed) = (new, true);
            }
            Ok(())
        })?;
        terms.push((Self::ONE, constant));
        changed.then(|| Self::from_terms(terms)).transpose()
    }

    /// The inverse of [`terms`](Self::terms).
    pub(crate) fn from_terms(terms: impl IntoIterator<Item = (Self, Self)>) -> Result<Self> {
        let scaled: Result<Vec<_>> =
            terms.into_iter().map(|(term, coefficient)| term.times(&coefficient)).collect();
        Self::sum_of(&scaled?)
    }
}
