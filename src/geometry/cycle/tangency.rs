//! Cycles that touch, and where they do.

use super::{CycleOf, Dimension};
use crate::algebra::text::Show;
use crate::algebra::{Equation, Vanishing, all_vanish};
use crate::checked::attempt;
use crate::error::{Error, Result};
use crate::geometry::Vector;
use crate::geometry::formulas::{contact, shadow, tangency};

impl<D: Dimension> CycleOf<D> {
    /// The condition that the two loci touch. With the [`product`](Self::product) `P` and the
    /// determinants `D`, `D'` it is
    ///
    /// ```text
    /// P^2 - 4*D*D' = 0            where the metric is not degenerate,
    /// det(n'*C - n*C') = 0        at sigma = 0, unless n = n' = 0.
    /// ```
    ///
    /// For a signature symbol the left side is `sigma^2` times the first plus `1 - sigma^2` times
    /// the second. Every cycle satisfies the condition with itself, which
    /// [`is_tangent`](Self::is_tangent) rules out.
    ///
    /// ```
    /// use sfscc::{Cycle2D, Symbol};
    ///
    /// let d = Symbol::new("d");
    /// let condition = Cycle2D::circle((0, 0), 1)?.tangency(&Cycle2D::circle((d, 0), 2)?)?;
    /// assert_eq!(condition.lhs().factor(), (d - 3) * (d - 1) * (d + 1) * (d + 3));
    /// # Ok::<(), sfscc::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If a cycle is zero, or the metrics differ, have no dual or may have several null axes.
    pub fn tangency(&self, other: &Self) -> Result<Equation> {
        attempt(|| {
            self.check_pair(other)?;
            let regular = tangency(self.metric.dual()?, self, other);
            let condition = match self.null_axis()? {
                Some(axis) if !all_vanish([&self.l[axis], &other.l[axis]])? => {
                    let weight = self.metric.entry(axis, axis).pow(2);
                    &weight * regular + (1 - &weight) * shadow(self, other, axis).checked_det()?
                }
                _ => regular,
            };
            Ok(condition.normal_if_simpler().equals(0))
        })
    }

    /// Whether the two are different cycles that satisfy [`tangency`](Self::tangency) for all
    /// values of their symbols. They may coincide for special values.
    ///
    /// Contact at infinity counts, so parallel lines are tangent. A cycle of zero radius touches
    /// those that pass through its centre. Cycles in different metrics do not touch.
    ///
    /// ```
    /// use sfscc::Cycle2D;
    ///
    /// let parabola: Cycle2D = "(1, [0, 1/2], 1) in diag(-1, 0)".parse()?; // v = u^2 + 1
    /// let line = Cycle2D::line_through((0, 0), (1, 2), parabola.metric())?;
    /// assert_eq!(parabola.is_tangent(&line), Some(true));
    /// assert_eq!(parabola.is_tangent(&parabola), Some(false));
    /// # Ok::<(), sfscc::Error>(())
    /// ```
    #[must_use]
    pub fn is_tangent(&self, other: &Self) -> Option<bool> {
        if !self.metric.is_same(&other.metric)? || self.is_zero()? || other.is_zero()? {
            return Some(false);
        }
        attempt(|| self.touches(other)).ok()
    }

    /// The point at which two tangent cycles touch: the centre of `P*C + 2*D*C'`, or at
    /// `sigma = 0` the point over the double root of `n'*C - n*C'`.
    ///
    /// ```
    /// use sfscc::Cycle2D;
    ///
    /// let (small, large) = (Cycle2D::circle((3, 4), 5)?, Cycle2D::circle((0, 0), 10)?);
    /// assert_eq!(small.contact_point(&large)?, (6, 8).into());
    /// # Ok::<(), sfscc::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// As for [`tangency`](Self::tangency), and if the cycles are not tangent, touch at infinity
    /// or along a line, or the metric is degenerate for some values of a signature symbol only.
    pub fn contact_point(&self, other: &Self) -> Result<Vector> {
        attempt(|| {
            let none = |cause| self.lack(other, "point of contact", cause);
            if !self.touches(other)? {
                return Err(none("they are not tangent"));
            }
            let center = |point: Self| match (point.vanishes()?, point.k.vanishes()?) {
                (true, _) => Err(none("they share a line, or touch at infinity")),
                (false, true) => Err(none("they touch at infinity")),
                (false, false) => Ok(point.center()?.normal()),
            };
            let Some(axis) = self.null_axis()? else {
                let (a, b) =
                    if self.checked_det()?.vanishes()? { (other, self) } else { (self, other) };
                return center(contact(self.metric.dual()?, a, b));
            };
            // Fails for a signature symbol, whose cases have different formulas.
            self.metric.entry(axis, axis).vanishes()?;
            let foot = center(shadow(self, other, axis))?;
            let graph = if self.l[axis].vanishes()? { other } else { self };
            let mut point = foot.components()?.to_vec();
            point[axis] = (graph.value(&foot)? / (2 * &graph.l[axis])).normal();
            Ok(point.into())
        })
    }

    fn touches(&self, other: &Self) -> Result<bool> {
        Ok(self.tangency(other)?.lhs().decide_zero()? && !self.coincides(other)?)
    }

    /// The axis on which a diagonal metric is 0, always or for some value of a signature symbol.
    pub(super) fn null_axis(&self) -> Result<Option<usize>> {
        let mut found = None;
        for (axis, entry) in self.metric.as_diagonal().unwrap_or_default().iter().enumerate() {
            if entry.vanishing()? != Vanishing::Rarely && found.replace(axis).is_some() {
                return Err(Error::invalid(format!(
                    "the metric {} may have more than one null axis",
                    self.metric.brief()
                )));
            }
        }
        Ok(found)
    }
}
