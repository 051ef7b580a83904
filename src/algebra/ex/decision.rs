//! A verdict on an equation, with what supports it.

use std::fmt;

use super::equation::Equation;
use super::hypotheses::Hypotheses;
use crate::algebra::decide::{Finding, conditions, decide};
use crate::algebra::tree::{Ex, Symbol};
use crate::budget::Budget;
use crate::checked::attempt;
use crate::error::Error;

/// One of the three answers to a claim. It prints as `proved`, `false` or `undecided`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Verdict {
    /// The claim holds: an equation wherever it is defined, and the claim of a figure for all
    /// positions of the free things near the drawn one.
    True,
    /// It does not.
    False,
    /// The library cannot tell.
    Undecided,
}

impl fmt::Display for Verdict {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::True => "proved",
            Self::False => "false",
            Self::Undecided => "undecided",
        })
    }
}

/// The verdict on an [`Equation`], with its counterexample or the reason why there is no answer.
///
/// ```
/// use sfscc::{Equation, Hypotheses, Verdict};
///
/// // Do the diagonals of the parallelogram (0, 0), (a, 0), (x, y), (b, c) bisect each other?
/// let parallel: Hypotheses = "a*(y - c) = 0, b*y = c*(x - a)".parse()?;
/// let decision = "x = a + b".parse::<Equation>()?.decide_given(&parallel);
/// assert_eq!(decision.verdict(), Verdict::False);
/// assert!(decision.counterexample().is_some());
/// // Only a flat one fails.
/// assert_eq!(decision.conditions(), ["b*y - c*x".parse()?]);
/// # Ok::<(), sfscc::Error>(())
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct Decision(Support);

#[derive(Clone, Debug)]
enum Support {
    Proof,
    Counterexample { values: Vec<(Symbol, Ex)>, conditions: Vec<Ex> },
    Reason(Error),
}

impl Equation {
    /// [`holds`](Self::holds), with what supports the answer.
    ///
    /// ```
    /// let claim: sfscc::Equation = "sqrt(x^2) = x".parse()?;
    /// assert_eq!(claim.decide().to_string(), "false (it fails at x = -1)");
    /// # Ok::<(), sfscc::Error>(())
    /// ```
    pub fn decide(&self) -> Decision {
        self.decide_given(&Hypotheses::new())
    }

    /// [`decide`](Self::decide) for the values that meet the hypotheses.
    pub fn decide_given(&self, hypotheses: &Hypotheses) -> Decision {
        self.decide_within(hypotheses, &Budget::new())
    }

    /// [`decide_given`](Self::decide_given) that gives up once the budget has run out.
    pub fn decide_within(&self, hypotheses: &Hypotheses, budget: &Budget) -> Decision {
        let support = budget.run(|| {
            let facts = hypotheses.facts()?;
            Ok(match decide(self.sides(), &facts)? {
                Finding::Holds => Support::Proof,
                Finding::Fails(values) => {
                    let conditions = attempt(|| conditions(self.sides(), &facts));
                    Support::Counterexample { values, conditions: conditions.unwrap_or_default() }
                }
            })
        });
        Decision(support.unwrap_or_else(Support::Reason))
    }
}

impl Decision {
    /// Proved, false or undecided.
    #[must_use]
    pub fn verdict(&self) -> Verdict {
        match self.0 {
            Support::Proof => Verdict::True,
            Support::Counterexample { .. } => Verdict::False,
            Support::Reason(_) => Verdict::Undecided,
        }
    }

    /// For a false claim: a value for each symbol, in order of name. There the hypotheses hold,
    /// and the two sides are defined and differ. It can be handed to `subs`.
    #[must_use]
    pub fn counterexample(&self) -> Option<&[(Symbol, Ex)]> {
        match &self.0 {
            Support::Counterexample { values, .. } => Some(values),
            _ => None,
        }
    }

    /// For a claim that fails only in special cases of its hypotheses: it is proved wherever none
    /// of these is zero. The list is empty if no such cases are found.
    pub fn conditions(&self) -> &[Ex] {
        match &self.0 {
            Support::Counterexample { conditions, .. } => conditions,
            _ => &[],
        }
    }

    /// For an undecided claim: why.
    ///
    /// | Its kind | The cause |
    /// |---|---|
    /// | `Undecided` | The claim is outside the classes that are always decided |
    /// | `Limit` | The work is past a [limit](crate::manual::limits) |
    /// | `Interrupted` | The budget has run out |
    /// | `InvalidInput` | The hypotheses contradict each other |
    /// | `Undefined` | The claim is undefined wherever they hold |
    #[must_use]
    pub fn reason(&self) -> Option<&Error> {
        match &self.0 {
            Support::Reason(reason) => Some(reason),
            _ => None,
        }
    }

    /// The counterexample or the reason, as one sentence.
    #[must_use]
    pub fn explanation(&self) -> String {
        let (values, conditions) = match &self.0 {
            Support::Proof => return "it holds wherever it is defined".into(),
            Support::Reason(reason) => return reason.message().into(),
            Support::Counterexample { values, conditions } => (values, conditions),
        };
        let values: Vec<_> =
            values.iter().map(|(x, value)| format!("{x:#} = {}", value.brief())).collect();
        let conditions: Vec<_> = conditions.iter().map(|x| format!("{} != 0", x.brief())).collect();
        match (values.join(", "), conditions.join(" and ")) {
            (values, _) if values.is_empty() => "the two sides differ".into(),
            (values, conditions) if conditions.is_empty() => format!("it fails at {values}"),
            (values, conditions) => format!("it fails at {values}; it holds where {conditions}"),
        }
    }
}

/// The verdict and the [explanation](Decision::explanation).
impl fmt::Display for Decision {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} ({})", self.verdict(), self.explanation())
    }
}
