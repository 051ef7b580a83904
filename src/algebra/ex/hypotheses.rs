//! Hypotheses: what is taken to hold of the symbols.

use super::equation::Equation;
use crate::algebra::decide::{Facts, assuming, divisors_in, without_hypotheses};
use crate::algebra::tree::Ex;
use crate::checked::attempt;
use crate::error::Result;

/// Equations, and expressions that are not zero or are positive.
///
/// Inside [`run`](Self::run) the whole library takes them to hold: the deciders, `is_same`,
/// `normal`, series, `lsolve` and constructions. The [manual](crate::manual::deciding) has the details.
///
/// ```
/// use sfscc::{Cycle2D, Hypotheses, Metric, Symbol};
///
/// // There is no inversion at sigma = 0, so the other two geometries are asked for.
/// let sigma = Symbol::signature("sigma");
/// let mirror = Cycle2D::with_center((0, 0), 1, &Metric::plane(sigma))?;
/// assert!(mirror.invert((2, 1)).is_err());
/// let image = Hypotheses::new().nonzero(sigma).run(|| mirror.invert((2, 1)))?;
/// assert_eq!(image.is_same((2 / (4 - sigma), 1 / (4 - sigma))), Some(true));
///
/// let given: Hypotheses = "a*d - b*c = 1, 0 < c < d".parse()?;
/// let x: sfscc::Ex = "(a*d - b*c)*sqrt((c - d)^2)".parse()?;
/// assert_eq!(given.run(|| x.checked_normal())?, "d - c".parse()?);
/// # Ok::<(), sfscc::Error>(())
/// ```
#[derive(Clone, Default, PartialEq, Eq, Hash)]
#[must_use]
#[doc(alias = "assuming", alias = "assumptions")]
pub struct Hypotheses {
    equations: Vec<Equation>,
    nonzero: Vec<Ex>,
    positive: Vec<Ex>,
}

impl Hypotheses {
    /// No hypothesis.
    pub fn new() -> Self {
        Self::default()
    }

    /// These, and that an equation holds.
    pub fn equation(mut self, equation: impl Into<Equation>) -> Self {
        self.equations.push(equation.into());
        self
    }

    /// These, and that a value is not zero.
    pub fn nonzero(mut self, value: impl Into<Ex>) -> Self {
        self.nonzero.push(value.into());
        self
    }

    /// These, and that a value is real and above zero.
    pub fn positive(mut self, value: impl Into<Ex>) -> Self {
        self.positive.push(value.into());
        self
    }

    /// These and the others.
    pub fn and(mut self, others: &Self) -> Self {
        self.equations.extend_from_slice(&others.equations);
        self.nonzero.extend_from_slice(&others.nonzero);
        self.positive.extend_from_slice(&others.positive);
        self
    }

    /// The equations.
    pub fn equations(&self) -> &[Equation] {
        &self.equations
    }

    /// The values that are not zero.
    pub fn nonzero_values(&self) -> &[Ex] {
        &self.nonzero
    }

    /// The values that are positive.
    pub fn positive_values(&self) -> &[Ex] {
        &self.positive
    }

    /// Runs the work on this thread, for those values of the symbols that meet the hypotheses.
    ///
    /// `Some(true)` then means true for all those values, and `Some(false)` false for one of them.
    /// What the work computes is meant for those values only, also once it has left the closure.
    ///
    /// Runs nest, and the hypotheses add up. A thread that the closure starts has none. As inside
    /// [`checked`](crate::checked), an operator that fails gives an error and does not panic.
    ///
    /// # Errors
    ///
    /// If the hypotheses are found to contradict each other, or have more cases than the limit.
    /// Otherwise the first failure of an operator, or else the closure's own error.
    pub fn run<T>(&self, work: impl FnOnce() -> Result<T>) -> Result<T> {
        assuming(&self.facts()?, work)
    }

    pub(crate) fn of_facts(Facts { zero, nonzero, positive }: Facts) -> Self {
        Self { equations: zero.iter().map(|x| x.equals(0)).collect(), nonzero, positive }
    }

    /// A hypothesis also says that it is defined, so its divisors are not zero.
    pub(crate) fn facts(&self) -> Result<Facts> {
        without_hypotheses(|| {
            attempt(|| {
                let zero =
                    self.equations.iter().map(Equation::difference).collect::<Result<_>>()?;
                let sides = self.equations.iter().flat_map(Equation::sides);
                let divisors = divisors_in(sides.chain(&self.nonzero).chain(&self.positive))?;
                let facts =
                    Facts { zero, nonzero: self.nonzero.clone(), positive: self.positive.clone() };
                Ok(facts.and(&Facts::of_nonzero(divisors)))
            })
        })
    }
}

impl<T: Into<Equation>> FromIterator<T> for Hypotheses {
    fn from_iter<I: IntoIterator<Item = T>>(equations: I) -> Self {
        equations.into_iter().fold(Self::new(), Self::equation)
    }
}
