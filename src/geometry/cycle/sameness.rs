//! Equality up to a factor.

use super::{CycleOf, Dimension};
use crate::algebra::text::Show;
use crate::algebra::{Equation, Ex, all_vanish, all_zero_on, vanish_together};
use crate::checked::{attempt, checked};
use crate::error::{Error, Result};

impl<D: Dimension> CycleOf<D> {
    /// Whether the two are multiples of each other for all values of their symbols.
    ///
    /// Cycles in different metrics are not the same, and the zero cycle is only the same as itself.
    /// So `s*C` is not `C` for a signature symbol `s`, though `x*C` is for a continuous `x`.
    #[must_use]
    #[doc(alias = "is_equal")]
    pub fn is_same(&self, other: &Self) -> Option<bool> {
        if !self.metric.is_same(&other.metric)? {
            return Some(false);
        }
        let both = || self.coefficients().chain(other.coefficients());
        let is_zero = |cycle: &Self| all_zero_on(cycle.coefficients(), both());
        match (is_zero(self)?, is_zero(other)?) {
            (false, false) if self == other => Some(true),
            (false, false) => {
                if !all_zero_on(checked(|| self.minors(other)).ok()?, both())? {
                    return Some(false);
                }
                let [a, b] = [self, other].map(|c| c.coefficients().cloned().collect::<Vec<_>>());
                checked(|| vanish_together(&a, &b)).ok()?
            }
            (first, second) => Some(first == second),
        }
    }

    /// [`is_same`](Self::is_same) for a generic computation, on [`standard`](Self::standard) cycles.
    pub(crate) fn decide_same(&self, other: &Self) -> Result<bool> {
        let mut same = Ok(true);
        for (x, y) in self.coefficients().zip(other.coefficients()) {
            match x.checked_sub(y)?.vanishes() {
                Ok(true) => {}
                Ok(false) => return Ok(false),
                undecided => same = undecided,
            }
        }
        same
    }

    /// Equations that all hold exactly where the two cycles are multiples of each other.
    ///
    /// ```
    /// use sfscc::Cycle2D;
    ///
    /// let generic: Cycle2D = "(2, [l, n], m)".parse()?;
    /// let solved = generic.subject_to(generic.sameness(&Cycle2D::circle((1, 0), 3)?)?)?;
    /// assert_eq!(solved.to_string(), "(2, [2, 0], -16)");
    /// # Ok::<(), sfscc::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the metrics differ, or either cycle is zero.
    #[doc(alias = "the_same_as")]
    pub fn sameness(&self, other: &Self) -> Result<Vec<Equation>> {
        self.check_pair(other)?;
        checked(|| self.minors(other).iter().map(|minor| minor.equals(0)).collect())
    }

    /// Equations that all hold exactly where the coefficients are equal, with no factor between.
    ///
    /// ```
    /// use sfscc::{Cycle2D, Sl2};
    ///
    /// let generic: Cycle2D = "(k, [l, n], m)".parse()?;
    /// let fixed = generic.subject_to(generic.transform(&Sl2::subgroup_n(1))?.equals(&generic)?)?;
    /// assert_eq!(fixed.to_string(), "(0, [0, n], m)");
    /// # Ok::<(), sfscc::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the metrics differ.
    pub fn equals(&self, other: &Self) -> Result<Vec<Equation>> {
        self.check_space(other)?;
        Ok(self.aligned(other).into_iter().map(|(x, y)| x.equals(y)).collect())
    }

    /// The coefficients of two cycles of one space, side by side.
    fn aligned(&self, other: &Self) -> Vec<(Ex, Ex)> {
        let (k, m) = ((self.k.clone(), other.k.clone()), (self.m.clone(), other.m.clone()));
        [k].into_iter().chain(self.l.aligned(&other.l)).chain([m]).collect()
    }

    /// The two by two minors of the coefficients. A coefficient that is never zero makes most of
    /// them redundant.
    fn minors(&self, other: &Self) -> Vec<Ex> {
        let pairs = self.aligned(other);
        let minor = |(a, b): &(Ex, Ex), (c, d): &(Ex, Ex)| (a * d - b * c).normal_if_simpler();
        let never_zero = |x: &Ex| x.is_constant() && x.is_zero() == Some(false);
        let all: Vec<_> = match pairs.iter().find(|(a, b)| never_zero(a) || never_zero(b)) {
            Some(pivot) => pairs.iter().map(|pair| minor(pivot, pair)).collect(),
            None => pairs
                .iter()
                .enumerate()
                .flat_map(|(i, a)| pairs[..i].iter().map(move |b| minor(b, a)))
                .collect(),
        };
        all.into_iter().filter(|minor| !minor.is_literal_zero()).collect()
    }

    /// Whether a generic computation must treat this as the zero cycle.
    pub(crate) fn vanishes(&self) -> Result<bool> {
        attempt(|| all_vanish(self.coefficients()))
    }

    pub(crate) fn check_nonzero(&self) -> Result<()> {
        if self.vanishes()? {
            Err(Error::invalid(format!("{} is no cycle: all its coefficients are 0", self.brief())))
        } else {
            Ok(())
        }
    }
}
