//! Equations between expressions.

use super::hypotheses::Hypotheses;
use super::subs::Substitution;
use crate::algebra::decide::{Finding, all_zero_on, decide};
use crate::algebra::simplify::Assignment;
use crate::algebra::tree::Ex;
use crate::checked::attempt;
use crate::error::Result;
use crate::limits;
use crate::memory;

/// A statement `lhs = rhs`: a claim to decide, a condition to solve, or a substitution.
///
/// ```
/// let [a, b, c, d] = sfscc::symbols(["a", "b", "c", "d"]);
/// let claim = (a * d - b * c).pow(2).equals(1);
/// assert_eq!(claim.holds(), Some(false));
/// assert_eq!(claim.holds_given([(a * d).equals(1 + b * c)]), Some(true));
/// ```
#[derive(Clone, PartialEq, Eq, Hash)]
#[must_use]
pub struct Equation {
    lhs: Ex,
    rhs: Ex,
}

impl Ex {
    /// The equation `self = other`.
    pub fn equals(&self, other: impl Into<Self>) -> Equation {
        Equation { lhs: self.clone(), rhs: other.into() }
    }
}

impl Equation {
    /// The left side.
    pub fn lhs(&self) -> &Ex {
        &self.lhs
    }

    /// The right side.
    pub fn rhs(&self) -> &Ex {
        &self.rhs
    }

    pub(crate) fn difference(&self) -> Result<Ex> {
        self.lhs.try_sub(&self.rhs)
    }

    pub(crate) fn sides(&self) -> [&Ex; 2] {
        [&self.lhs, &self.rhs]
    }

    /// Whether the equation is an identity, with the three answers of [`Ex::is_zero`].
    /// [`decide`](Self::decide) also says why.
    #[must_use]
    pub fn holds(&self) -> Option<bool> {
        all_zero_on([self.difference().ok()?], self.sides())
    }

    /// Whether the equation holds wherever all the `relations` do.
    ///
    /// `Some(true)` is a proof. `Some(false)` means that values of the symbols were found that
    /// satisfy the relations and break the equation. The answer is `None` otherwise, and also when
    /// the relations are found to contradict each other. [`decide_given`](Self::decide_given) takes
    /// inequalities too, and shows the values.
    #[must_use]
    pub fn holds_given(
        &self,
        relations: impl IntoIterator<Item = impl Into<Self>>,
    ) -> Option<bool> {
        let relations: Vec<Self> =
            memory::collect(relations.into_iter().map(Into::into), limits::TERMS, "a proof")
                .ok()?;
        if relations.is_empty() {
            return self.holds();
        }
        let finding = attempt(|| decide(self.sides(), &Hypotheses::from_iter(relations).facts()?));
        Some(matches!(finding.ok()?, Finding::Holds))
    }

    /// [`Ex::subs`] on both sides.
    ///
    /// # Errors
    ///
    /// As for [`Ex::subs`].
    pub fn subs(&self, replacements: impl IntoIterator<Item = impl Substitution>) -> Result<Self> {
        let values = Assignment::checked(replacements, [&self.lhs, &self.rhs])?;
        Ok(values.apply(&self.lhs)?.equals(values.apply(&self.rhs)?))
    }

    /// [`Ex::normal`] on both sides.
    ///
    /// # Panics
    ///
    /// As for [`Ex::normal`].
    #[track_caller]
    pub fn normal(&self) -> Self {
        self.lhs.normal().equals(self.rhs.normal())
    }
}

impl From<&Equation> for Equation {
    fn from(equation: &Equation) -> Self {
        equation.clone()
    }
}
