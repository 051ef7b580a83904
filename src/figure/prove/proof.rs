//! What the prover says about a claim.

use std::fmt;

use crate::algebra::Verdict;
use crate::error::Error;
use crate::figure::language::Claim;
use crate::geometry::{Metric, Vector};

/// The verdict on one claim of a [`Figure`](crate::Figure), with what supports it.
///
/// ```
/// use sfscc::{Figure, Verdict};
///
/// let figure = Figure::parse("
///     A = point(0, 0)
///     B = point(4, 0)
///     C = point(0, 3)
///     claim distance(circumcenter(A, B, C), A) == radius(circle(A, B, C))
///     claim perpendicular(line(A, B), line(A, C))
/// ")?;
/// let proofs = figure.prove();
/// assert_eq!(proofs[0].verdict(), Verdict::True);
/// assert!(proofs[0].conditions().contains(&"A, B, C are not collinear".into()));
/// // The right angle is an accident of the drawing.
/// assert!(!proofs[1].counterexample().unwrap().is_as_drawn());
/// # Ok::<(), sfscc::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Proof {
    claim: String,
    line: usize,
    support: Support,
}

#[derive(Clone, Debug)]
enum Support {
    Conditions(Vec<String>),
    Counterexample(Counterexample),
    Reason(Error, usize),
}

impl Proof {
    fn new(claim: &Claim, support: Support) -> Self {
        Self { claim: claim.text.clone(), line: claim.line, support }
    }

    pub(super) fn proved(claim: &Claim, conditions: Vec<String>) -> Self {
        Self::new(claim, Support::Conditions(conditions))
    }

    pub(super) fn refuted(claim: &Claim, counterexample: Counterexample) -> Self {
        Self::new(claim, Support::Counterexample(counterexample))
    }

    pub(super) fn undecided(claim: &Claim, reason: Error, samples: usize) -> Self {
        Self::new(claim, Support::Reason(reason, samples))
    }

    /// The claim as it is written.
    #[must_use]
    pub fn claim(&self) -> &str {
        &self.claim
    }

    /// Its line in the figure's text, from 1.
    #[must_use]
    pub fn line(&self) -> usize {
        self.line
    }

    /// Proved, false or undecided.
    #[must_use]
    pub fn verdict(&self) -> Verdict {
        match self.support {
            Support::Conditions(_) => Verdict::True,
            Support::Counterexample(_) => Verdict::False,
            Support::Reason(..) => Verdict::Undecided,
        }
    }

    /// For a claim that is proved: what the construction needs, in words. All of it holds where
    /// the figure is drawn, and so near there.
    #[must_use]
    pub fn conditions(&self) -> &[String] {
        match &self.support {
            Support::Conditions(conditions) => conditions,
            _ => &[],
        }
    }

    /// For a false claim: a position that breaks it.
    #[must_use]
    pub fn counterexample(&self) -> Option<&Counterexample> {
        match &self.support {
            Support::Counterexample(counterexample) => Some(counterexample),
            _ => None,
        }
    }

    /// For an undecided claim: why. Its kind is [`Interrupted`](crate::ErrorKind::Interrupted) if
    /// a [`Budget`](crate::Budget) ran out.
    #[must_use]
    pub fn reason(&self) -> Option<&Error> {
        match &self.support {
            Support::Reason(reason, _) => Some(reason),
            _ => None,
        }
    }

    /// For an undecided claim: at how many random positions near the drawn one it held, as far as
    /// intervals of over 100 digits show. That is evidence, and no proof.
    #[must_use]
    pub fn samples(&self) -> usize {
        match self.support {
            Support::Reason(_, samples) => samples,
            _ => 0,
        }
    }

    /// The conditions, the counterexample or the reason, as one sentence.
    #[must_use]
    pub fn explanation(&self) -> String {
        match &self.support {
            Support::Conditions(all) if all.is_empty() => "with no condition".into(),
            Support::Conditions(all) => format!("provided that {}", all.join("; ")),
            Support::Counterexample(counterexample) => format!("it fails {counterexample}"),
            Support::Reason(reason, 0) => reason.message().into(),
            Support::Reason(reason, 1) => {
                format!("{}; it held at 1 random position", reason.message())
            }
            Support::Reason(reason, n) => {
                format!("{}; it held at {n} random positions", reason.message())
            }
        }
    }
}

/// The verdict, the claim and the [explanation](Proof::explanation).
impl fmt::Display for Proof {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}: {} ({})", self.verdict(), self.claim, self.explanation())
    }
}

/// A position at which a claim fails, as exact or interval arithmetic has shown.
#[derive(Clone, Debug)]
pub struct Counterexample {
    pub(super) metric: Metric,
    /// The values of the signature symbols, if there are any.
    pub(super) case: Option<String>,
    pub(super) is_as_drawn: bool,
    pub(super) positions: Vec<(String, Vector)>,
    /// The same in words.
    pub(super) text: String,
}

impl Counterexample {
    /// The figure's metric, with a value for each signature symbol.
    pub fn metric(&self) -> &Metric {
        &self.metric
    }

    /// Whether the claim fails just where the figure is drawn.
    #[must_use]
    pub fn is_as_drawn(&self) -> bool {
        self.is_as_drawn
    }

    /// The free things that the claim depends on, each with its name and its exact position. A
    /// number has one component. For a point on a cycle it is the point of its `near`.
    pub fn positions(&self) -> &[(String, Vector)] {
        &self.positions
    }
}

/// `as drawn`, or `at A = (0.1, 0), B = (1, 0.2)`.
impl fmt::Display for Counterexample {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(case) = &self.case {
            write!(f, "for {case}, ")?;
        }
        if self.is_as_drawn { f.write_str("as drawn") } else { write!(f, "at {}", self.text) }
    }
}
