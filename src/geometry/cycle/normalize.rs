//! Choosing one of a cycle's multiples.

use super::{CycleOf, Dimension};
use crate::algebra::text::Show;
use crate::algebra::{Ex, Sign, Vanishing, where_defined};
use crate::checked::attempt;
use crate::error::{Error, Result};
use crate::geometry::Metric;

impl<D: Dimension> CycleOf<D> {
    /// The multiple whose first non-zero coefficient among `k`, `m`, `l_0`, `l_1`, ... is 1.
    ///
    /// A coefficient that vanishes for some value of a signature symbol is passed over.
    ///
    /// ```
    /// let cycle: sfscc::Cycle2D = "(2, [1, 0], -8)".parse()?;
    /// assert_eq!(cycle.normalize()?.to_string(), "(1, [1/2, 0], -4)");
    /// # Ok::<(), sfscc::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If no coefficient can be shown to be non-zero.
    pub fn normalize(&self) -> Result<Self> {
        self.normalize_to(1)
    }

    /// [`normalize`](Self::normalize) with another value in place of 1.
    ///
    /// # Errors
    ///
    /// As for [`normalize`](Self::normalize), and if the value is zero.
    pub fn normalize_to(&self, value: impl Into<Ex>) -> Result<Self> {
        attempt(|| {
            self.scaled_by_first(
                [&self.k, &self.m].into_iter().chain(self.l.parts()),
                &nonzero(value)?,
            )
        })
    }

    /// The multiple that the library gives as a solution: the first of `k`, `l`, `m` is 1.
    pub(crate) fn standard(&self) -> Result<Self> {
        attempt(|| self.scaled_by_first(self.coefficients(), &Ex::ONE))
    }

    fn scaled_by_first<'a>(
        &self,
        candidates: impl Iterator<Item = &'a Ex>,
        value: &Ex,
    ) -> Result<Self> {
        let candidates: Vec<_> = candidates.collect();
        let by_first = || {
            for candidate in &candidates {
                if candidate.vanishing()? == Vanishing::Rarely {
                    return Ok(self.scaled(&(value / *candidate)));
                }
            }
            // A factor of all coefficients cancels.
            let cancels = |x: &&&Ex| matches!(x.dividing(self.coefficients()), Ok(Some(_)));
            let first =
                candidates.iter().find(cancels).ok_or_else(|| self.lacks_leading_coefficient())?;
            Ok(self.scaled(&(value / *first)))
        };
        where_defined(|| self.parts(), by_first)
    }

    /// Why no coefficient may be divided by.
    pub(crate) fn lacks_leading_coefficient(&self) -> Error {
        let by_cases = || format!("each coefficient of {} is 0 in some case", self.brief());
        self.check_nonzero().err().unwrap_or_else(|| Error::undecided(by_cases()))
    }

    fn scaled(&self, factor: &Ex) -> Self {
        let factor = factor.clone().normal_if_simpler();
        self.map(|x| (x * &factor).normal())
    }

    /// The positive multiple with `det = 1`, or `det = -1` where it is negative. A cycle with
    /// `det = 0` stays as it is.
    ///
    /// ```
    /// let line: sfscc::Cycle2D = "(0, [3, 4], 10)".parse()?;
    /// assert_eq!(line.normalize_det()?.to_string(), "(0, [3/5, 4/5], 2)");
    /// # Ok::<(), sfscc::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the metric has no dual, or it cannot be decided whether the determinant is zero.
    pub fn normalize_det(&self) -> Result<Self> {
        self.normalize_det_in(self.metric.dual()?)
    }

    /// [`normalize_det`](Self::normalize_det) in a given cycle metric.
    ///
    /// # Errors
    ///
    /// If the metric has another dimension, or it cannot be decided whether the determinant is zero.
    pub fn normalize_det_in(&self, cycle_metric: &Metric) -> Result<Self> {
        self.with_absolute_det(&Ex::ONE, cycle_metric)
    }

    /// The positive multiple whose determinant is `value`.
    ///
    /// # Errors
    ///
    /// If no real multiple has that determinant, or that cannot be decided.
    pub fn normalize_det_to(&self, value: impl Into<Ex>) -> Result<Self> {
        attempt(|| {
            let (value, det) = (nonzero(value)?, self.checked_det()?);
            if det.vanishes()? || !(&value * &det).takes_sign(Sign::Positive)? {
                return Err(Error::undefined(format!(
                    "no real multiple of {} has the determinant {}",
                    self.brief(),
                    value.brief()
                )));
            }
            Ok(self.scaled(&(value / det).sqrt()))
        })
    }

    /// The positive multiple whose squared norm `2*det` is 1, or -1 where it is negative.
    ///
    /// # Errors
    ///
    /// As for [`normalize_det`](Self::normalize_det).
    pub fn normalize_norm(&self) -> Result<Self> {
        self.normalize_norm_in(self.metric.dual()?)
    }

    /// [`normalize_norm`](Self::normalize_norm) in a given cycle metric.
    ///
    /// # Errors
    ///
    /// As for [`normalize_det_in`](Self::normalize_det_in).
    pub fn normalize_norm_in(&self, cycle_metric: &Metric) -> Result<Self> {
        self.with_absolute_det(&Ex::ratio(1, 2), cycle_metric)
    }

    /// The positive multiple whose squared norm `2*det` is `value`.
    ///
    /// # Errors
    ///
    /// As for [`normalize_det_to`](Self::normalize_det_to).
    pub fn normalize_norm_to(&self, value: impl Into<Ex>) -> Result<Self> {
        attempt(|| self.normalize_det_to(value.into() / 2))
    }

    fn with_absolute_det(&self, value: &Ex, cycle_metric: &Metric) -> Result<Self> {
        attempt(|| {
            let det = self.det_in(cycle_metric)?;
            Ok(if det.vanishes()? {
                self.clone()
            } else {
                self.scaled(&(value / det.abs()).sqrt())
            })
        })
    }
}

fn nonzero(value: impl Into<Ex>) -> Result<Ex> {
    let value = value.into();
    if value.vanishes()? {
        Err(Error::invalid("a cycle cannot be normalized to 0"))
    } else {
        Ok(value)
    }
}
