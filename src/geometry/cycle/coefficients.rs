//! What acts on the coefficients one by one: linear operations, substitution and simplification.

use super::{CycleOf, Dimension};
use crate::algebra::{
    Assignment, Decimal, Ex, Substitution, Symbol, all_zero_on, operator_from_checked,
    scalar_operators, symbols_in,
};
use crate::checked::{attempt, checked};
use crate::error::Result;
use crate::geometry::Signs;

impl<D: Dimension> CycleOf<D> {
    /// The cycle with `change` applied to each coefficient. The metric stays.
    pub fn map(&self, mut change: impl FnMut(&Ex) -> Ex) -> Self {
        self.sibling(change(&self.k), self.l.map(&mut change), change(&self.m))
    }

    /// `a*self + b*other`, for two cycles of one space.
    pub(crate) fn combine(&self, a: &Ex, b: &Ex, other: &Self) -> Self {
        self.sibling(
            a * &self.k + b * &other.k,
            self.l.combine(a, b, &other.l),
            a * &self.m + b * &other.m,
        )
    }

    /// `self + other`, a member of the pencil that the two span.
    ///
    /// # Errors
    ///
    /// If the metrics differ, or the result is past a limit.
    pub fn checked_add(&self, other: &Self) -> Result<Self> {
        self.check_space(other)?;
        checked(|| self.combine(&Ex::ONE, &Ex::ONE, other))
    }

    /// `self - other`.
    ///
    /// # Errors
    ///
    /// If the metrics differ, or the result is past a limit.
    pub fn checked_sub(&self, other: &Self) -> Result<Self> {
        self.checked_add(&checked(|| -other)?)
    }

    /// The cycle `(k, S*l, m)`. Each sign matrix of the paper is a twist of an argument or a result.
    ///
    /// ```
    /// use sfscc::{Cycle2D, Signs};
    ///
    /// let flipped = Cycle2D::circle((1, 2), 1)?.twist(&Signs::diagonal((1, -1)))?;
    /// assert_eq!(flipped, Cycle2D::circle((1, -2), 1)?);
    /// # Ok::<(), sfscc::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the signs have another dimension, or the dimension is unspecified.
    pub fn twist(&self, signs: &Signs) -> Result<Self> {
        attempt(|| Ok(self.sibling(self.k.clone(), signs.apply(&self.l)?, self.m.clone())))
    }

    /// [`Ex::subs`] in the coefficients and in the metric.
    ///
    /// # Errors
    ///
    /// As for [`Ex::subs`].
    pub fn subs(&self, replacements: impl IntoIterator<Item = impl Substitution>) -> Result<Self> {
        self.assign(&Assignment::checked(replacements, self.parts())?)
    }

    pub(crate) fn assign(&self, values: &Assignment) -> Result<Self> {
        Self::new(
            values.apply(&self.k)?,
            self.l.assign(values)?,
            values.apply(&self.m)?,
            &self.metric.assign(values)?,
        )
    }

    /// The symbols in the coefficients and in the metric, in order of name.
    #[must_use]
    pub fn free_symbols(&self) -> Vec<Symbol> {
        symbols_in(self.parts())
    }

    /// [`Ex::normal`] of each coefficient.
    pub fn normal(&self) -> Self {
        self.map(Ex::normal)
    }

    /// [`Ex::expand`] of each coefficient.
    pub fn expand(&self) -> Self {
        self.map(Ex::expand)
    }

    /// [`Ex::real_part`] of each coefficient.
    pub fn real_part(&self) -> Self {
        self.map(Ex::real_part)
    }

    /// [`Ex::imag_part`] of each coefficient.
    pub fn imag_part(&self) -> Self {
        self.map(Ex::imag_part)
    }

    /// [`Ex::evalf`] of each coefficient.
    ///
    /// # Errors
    ///
    /// As for [`Ex::evalf`].
    pub fn evalf(&self, digits: u32) -> Result<Decimal<Self>> {
        Decimal::of(self, digits)
    }

    /// Fails unless the coefficients and the metric are real, as real solutions need.
    pub(crate) fn check_real(&self) -> Result<()> {
        self.parts().try_for_each(Ex::check_real)
    }

    /// Whether all coefficients are zero, with the three answers of [`Ex::is_zero`].
    #[must_use]
    pub fn is_zero(&self) -> Option<bool> {
        all_zero_on(self.coefficients(), self.coefficients())
    }

    /// Whether `k = 0`: a line, a plane, or the point at infinity.
    #[must_use]
    #[doc(alias = "is_linear")]
    pub fn is_flat(&self) -> Option<bool> {
        all_zero_on([&self.k], self.coefficients())
    }

    /// Whether `k = 1`.
    #[must_use]
    pub fn is_normalized(&self) -> Option<bool> {
        all_zero_on([self.k.checked_sub(1).ok()?], self.coefficients())
    }
}

operator_from_checked!(<D: Dimension> CycleOf<D>: Add, add, checked_add);
operator_from_checked!(<D: Dimension> CycleOf<D>: Sub, sub, checked_sub);
scalar_operators!(<D: Dimension> CycleOf<D>);
