//! What the relations between two cycles have in common.

use super::{CycleOf, Dimension};
use crate::algebra::text::Show;
use crate::algebra::{Equation, Ex, Sign, all_vanish};
use crate::error::{Error, Result};

impl<D: Dimension> CycleOf<D> {
    /// Fails unless the two are non-zero cycles of one space.
    pub(crate) fn check_pair(&self, other: &Self) -> Result<()> {
        self.check_space(other)?;
        self.check_nonzero()?;
        other.check_nonzero()
    }

    /// Whether a generic computation must treat the two as one cycle.
    pub(crate) fn coincides(&self, other: &Self) -> Result<bool> {
        all_vanish(self.sameness(other)?.iter().map(Equation::lhs))
    }

    /// The error that the two cycles have no such thing.
    pub(crate) fn lack(&self, other: &Self, thing: &str, cause: &str) -> Error {
        Error::undefined(format!("{} and {} have no {thing}: {cause}", self.brief(), other.brief()))
    }

    /// The standard multiple of a numeric cycle. One in symbols is not divided, and so stays
    /// valid where its first coefficient is 0.
    pub(crate) fn presented(&self) -> Result<Self> {
        if self.coefficients().all(Ex::is_constant) { self.standard() } else { Ok(self.normal()) }
    }
}

/// The square root, or `None` if it is real for no generic values of the symbols.
pub(crate) fn length_from(square: &Ex) -> Result<Option<Ex>> {
    let square = square.checked_normal()?;
    square.check_real()?;
    let real = square.decide_zero()? || square.takes_sign(Sign::Positive)?;
    Ok(real.then(|| square.sqrt().normal()))
}
