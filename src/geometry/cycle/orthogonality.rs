//! The product of two cycles, and the two kinds of orthogonality.

use super::{CycleOf, Dimension};
use crate::algebra::{Equation, Ex};
use crate::checked::attempt;
use crate::error::Result;
use crate::geometry::Metric;
use crate::geometry::formulas::CycleMetric;

impl<D: Dimension> CycleOf<D> {
    /// The trace of the product of the two matrices, `2*B(l, l') + k*m' + m*k'`.
    ///
    /// The product of a cycle with itself is `-2*det`. The paper's prose has the opposite sign.
    ///
    /// ```
    /// use sfscc::Cycle2D;
    ///
    /// let [a, b] = ["(k, [l, n], m)".parse::<Cycle2D>()?, "(k1, [l1, n1], m1)".parse()?];
    /// assert_eq!(a.product(&b)?.to_string(), "k*m1 + k1*m - 2*l*l1 - 2*n*n1");
    /// # Ok::<(), sfscc::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the cycles' metrics differ, or have no dual.
    #[doc(alias = "cycle_product")]
    pub fn product(&self, other: &Self) -> Result<Ex> {
        self.product_in(other, self.metric.dual()?)
    }

    /// [`product`](Self::product) in a given cycle metric.
    ///
    /// # Errors
    ///
    /// If the cycles' metrics differ, or the cycle metric has another dimension.
    pub fn product_in(&self, other: &Self, cycle_metric: &Metric) -> Result<Ex> {
        self.check_space(other)?;
        cycle_metric.check(&self.l)?;
        attempt(|| Ok(cycle_metric.product_of(self, other)))
    }

    /// The condition that the [`product`](Self::product) is 0. Circles then meet at a right angle.
    ///
    /// ```
    /// use sfscc::Cycle2D;
    ///
    /// let (a, b) = (Cycle2D::circle((0, 0), 3)?, Cycle2D::circle((5, 0), 4)?);
    /// assert_eq!(a.orthogonality(&b)?.holds(), Some(true));
    /// # Ok::<(), sfscc::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// As for [`product`](Self::product).
    #[doc(alias = "is_orthogonal")]
    pub fn orthogonality(&self, other: &Self) -> Result<Equation> {
        Ok(self.product(other)?.equals(0))
    }

    /// [`orthogonality`](Self::orthogonality) in a given cycle metric.
    ///
    /// # Errors
    ///
    /// As for [`product_in`](Self::product_in).
    pub fn orthogonality_in(&self, other: &Self, cycle_metric: &Metric) -> Result<Equation> {
        Ok(self.product_in(other, cycle_metric)?.equals(0))
    }

    /// The condition that `self` is focally orthogonal to `other`: the reflection of `other` in
    /// `self` has 0 as the last component of its `l`. It is linear in `other`, and not symmetric:
    ///
    /// ```text
    /// product(C, C')*n + det(C)*n' = 0.
    /// ```
    ///
    /// ```
    /// use sfscc::Cycle2D;
    ///
    /// let (a, b) = (Cycle2D::circle((0, 1), 2)?, Cycle2D::circle((0, 0), 3)?);
    /// assert_eq!(a.focal_orthogonality(&b)?.lhs(), &b.reflect(&a)?.l()[1]);
    /// # Ok::<(), sfscc::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// As for [`product`](Self::product), and if the dimension is unspecified.
    #[doc(alias = "is_f_orthogonal")]
    pub fn focal_orthogonality(&self, other: &Self) -> Result<Equation> {
        self.focal_orthogonality_in(other, self.metric.dual()?)
    }

    /// [`focal_orthogonality`](Self::focal_orthogonality) in a given cycle metric.
    ///
    /// # Errors
    ///
    /// As for [`product_in`](Self::product_in), and if the dimension is unspecified.
    pub fn focal_orthogonality_in(&self, other: &Self, cycle_metric: &Metric) -> Result<Equation> {
        attempt(|| {
            let (product, det, last) = (
                self.product_in(other, cycle_metric)?,
                self.det_in(cycle_metric)?,
                self.metric.order()? - 1,
            );
            Ok((product * &self.l[last] + det * &other.l[last]).normal_if_simpler().equals(0))
        })
    }
}
