//! The answer to a problem that may have none, several or infinitely many solutions.

use super::assumed::{Assumed, Grounds};
use crate::algebra::decide::Facts;
use crate::algebra::ex::Hypotheses;
use crate::algebra::tree::{Ex, Symbol};
use crate::error::{Error, Result};

/// All solutions of a problem, each once, in an order that is the same in every run.
///
/// "None" and "infinitely many" are answers, not errors.
///
/// ```
/// use sfscc::{Ex, lsolve, symbols};
///
/// let [x, y] = symbols(["x", "y"]);
/// let one = lsolve([(x + y).equals(3), (x - y).equals(1)], [x, y])?;
/// assert_eq!(one.unique()?, [Ex::from(2), Ex::ONE]);
/// assert!(lsolve([x.equals(1), x.equals(2)], [x])?.is_empty());
///
/// let line = lsolve([(x + y).equals(1)], [x, y])?;
/// assert_eq!(line.finite(), None);
/// assert_eq!(line.families()[0].member(), &[1 - y, y.into()]);
/// # Ok::<(), sfscc::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[must_use]
pub struct Solutions<T> {
    pub(crate) isolated: Vec<T>,
    pub(crate) families: Vec<Family<T>>,
    /// There are infinitely many more, which form no linear family.
    pub(crate) unlisted: bool,
    assumptions: Grounds,
}

/// Infinitely many solutions, as one value that is linear in some free parameters.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Family<T> {
    pub(crate) member: T,
    pub(crate) parameters: Vec<Symbol>,
}

impl<T> Family<T> {
    /// The general member.
    #[must_use]
    pub fn member(&self) -> &T {
        &self.member
    }

    /// The symbols in the member that are free.
    pub fn parameters(&self) -> &[Symbol] {
        &self.parameters
    }
}

impl<T> Solutions<T> {
    pub(crate) fn of(isolated: Vec<T>) -> Self {
        let assumptions = Grounds { given: Facts::current(), ..Grounds::default() };
        Self { isolated, families: Vec::new(), unlisted: false, assumptions }
    }

    /// Isolated solutions, each with what it rests on.
    pub(crate) fn each_assuming(solutions: Vec<(T, Assumed)>) -> Self {
        let (isolated, each): (_, Vec<_>) = solutions.into_iter().unzip();
        let mut solutions = Self::of(isolated);
        each.iter().for_each(|assumed| solutions.assumptions.all.add(assumed));
        solutions.assumptions.each = each;
        solutions
    }

    /// Adds to what the whole answer rests on. These come first in its lists.
    pub(crate) fn assuming(mut self, mut assumed: Assumed) -> Self {
        assumed.add(&self.assumptions.all);
        self.assumptions.all = assumed;
        self
    }

    /// [`assuming`](Self::assuming) for values that are not zero.
    pub(crate) fn unless_zero<'a>(self, values: impl IntoIterator<Item = &'a Ex>) -> Self {
        let mut assumed = Assumed::default();
        values.into_iter().for_each(|x| assumed.note_nonzero(x));
        self.assuming(assumed)
    }

    /// What an isolated solution rests on.
    pub(crate) fn assumed_by(&self, index: usize) -> &Assumed {
        self.assumptions.each.get(index).unwrap_or(&self.assumptions.all)
    }

    /// The hypotheses under which they were found, and that the assumptions are positive.
    pub(crate) fn facts(&self) -> Facts {
        self.assumptions.given.clone().and(&Facts::of_positive(self.assumptions().to_vec()))
    }

    pub(crate) fn infinite(families: Vec<Family<T>>) -> Self {
        Self { unlisted: families.is_empty(), families, ..Self::of(Vec::new()) }
    }

    /// For solutions that list no family.
    pub(crate) fn map<U>(self, change: impl FnMut(T) -> U) -> Solutions<U> {
        let Self { isolated, unlisted, assumptions, .. } = self;
        Solutions {
            isolated: isolated.into_iter().map(change).collect(),
            families: Vec::new(),
            unlisted,
            assumptions,
        }
    }

    /// Those of finitely many solutions that pass a test. They rest on what all of them did.
    pub(crate) fn filtered(mut self, passes: impl Fn(&T) -> Result<bool>) -> Result<Self> {
        for solution in std::mem::take(&mut self.isolated) {
            if passes(&solution)? {
                self.isolated.push(solution);
            }
        }
        self.assumptions.each.clear();
        Ok(self)
    }

    /// All the solutions, or `None` if there are infinitely many.
    #[must_use]
    pub fn finite(&self) -> Option<&[T]> {
        (!self.is_infinite()).then_some(&self.isolated)
    }

    /// All the solutions, as owned values.
    ///
    /// # Errors
    ///
    /// If there are infinitely many.
    pub fn into_vec(self) -> Result<Vec<T>> {
        if self.is_infinite() {
            Err(Error::undefined("there are infinitely many solutions"))
        } else {
            Ok(self.isolated)
        }
    }

    /// The only solution.
    ///
    /// # Errors
    ///
    /// If there is none, or more than one.
    pub fn unique(self) -> Result<T> {
        match <[T; 1]>::try_from(self.into_vec()?) {
            Ok([solution]) => Ok(solution),
            Err(all) if all.is_empty() => Err(Error::undefined("there is no solution")),
            Err(all) => {
                Err(Error::undefined(format!("there are {} solutions, not one", all.len())))
            }
        }
    }

    /// Whether there is no solution.
    #[must_use]
    pub fn is_empty(&self) -> bool {
        !self.is_infinite() && self.isolated.is_empty()
    }

    /// Whether there are infinitely many solutions.
    #[must_use]
    pub fn is_infinite(&self) -> bool {
        self.unlisted || !self.families.is_empty()
    }

    /// Whether each solution is [`isolated`](Self::isolated) or in one of the
    /// [`families`](Self::families). An infinite set that is curved is not listed.
    #[must_use]
    pub fn is_exhaustive(&self) -> bool {
        !self.unlisted
    }

    /// The linear families among the solutions.
    #[must_use]
    pub fn families(&self) -> &[Family<T>] {
        &self.families
    }

    /// The solutions that were found one by one: all of them if they are finitely many, and
    /// otherwise those outside the [`families`](Self::families).
    #[must_use]
    pub fn isolated(&self) -> &[T] {
        &self.isolated
    }

    /// For symbolic data, the expressions that were taken to be positive, such as discriminants.
    /// Each is positive for some values of the symbols, and the answer is meant where all are. Where
    /// one is negative, the solutions that depend on it are not real.
    pub fn assumptions(&self) -> &[Ex] {
        &self.assumptions.all.positive
    }

    /// For symbolic data, the irreducible expressions that were taken not to be zero: divisors,
    /// determinants and the like. Where one of them is zero, the answer says nothing.
    ///
    /// ```
    /// use sfscc::{Ex, lsolve, symbols};
    ///
    /// let [a, x] = symbols(["a", "x"]);
    /// let found = lsolve([((a - 1) * x).equals(a - 1)], [x])?;
    /// assert_eq!(found.nonzero_values()?, [a - 1]);
    /// assert_eq!(found.unique()?, [Ex::ONE]);
    /// # Ok::<(), sfscc::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If finding and factoring them is past a limit. That work is done only when it is asked for.
    pub fn nonzero_values(&self) -> Result<Vec<Ex>> {
        self.assumptions.all.nonzero_factors(&self.assumptions.given)
    }

    /// What the [isolated](Self::isolated) solution with this index rests on: the hypotheses under
    /// which it was found, and its own part of the [`assumptions`](Self::assumptions) and of
    /// [`nonzero_values`](Self::nonzero_values). Further work on the solution can be run under them.
    ///
    /// ```
    /// use sfscc::{Cycle2D, Symbol};
    ///
    /// let v = Symbol::new("v");
    /// let roots = Cycle2D::circle((0, 0), 1)?.roots_u(v)?;
    /// let given = roots.hypotheses_of(0)?;
    /// assert_eq!(given.to_string(), "{1 - v^2 > 0}");
    /// assert_eq!(given.run(|| Ok((v - 2).abs()))?, 2 - v);
    /// # Ok::<(), sfscc::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If there is no such solution, and as for [`nonzero_values`](Self::nonzero_values).
    pub fn hypotheses_of(&self, index: usize) -> Result<Hypotheses> {
        if index >= self.isolated.len() {
            let count = self.isolated.len();
            return Err(Error::invalid(format!(
                "there is no solution with the index {index}: there are {count}"
            )));
        }
        let (given, own) = (&self.assumptions.given, self.assumed_by(index));
        let own = Facts {
            nonzero: own.nonzero_factors(given)?,
            ..Facts::of_positive(own.positive.clone())
        };
        Ok(Hypotheses::of_facts(given.clone().and(&own)))
    }
}
