//! A user's substitutions.

use std::collections::HashMap;

use super::equation::Equation;
use crate::algebra::decide::check_domain;
use crate::algebra::simplify::Assignment;
use crate::algebra::tree::{Ex, Symbol, symbols_in};
use crate::checked::attempt;
use crate::error::{Error, Result};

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
        Ok(values.into_iter().collect())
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
}
