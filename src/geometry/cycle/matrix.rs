//! The Schwerdtfeger-Fillmore-Springer-Cnops matrix of a cycle.

use std::sync::Arc;

use super::{CycleOf, Dimension};
use crate::algebra::text::Show;
use crate::algebra::{Algebra, Clifford, CliffordMatrix, Ex};
use crate::checked::attempt;
use crate::error::{Error, Result};
use crate::geometry::Metric;

impl<D: Dimension> CycleOf<D> {
    /// The matrix `[[L, m], [k, -L]]`, where `L = sum(l_i*e_i)` in the Clifford algebra of the
    /// cycle metric. Each closed form in this library equals a product of these matrices.
    ///
    /// ```
    /// let cycle: sfscc::Cycle2D = "(k, [l, n], m)".parse()?;
    /// let matrix = cycle.to_matrix()?;
    /// assert_eq!(matrix.to_string(), "[[l*e0 + n*e1, m], [k, -l*e0 - n*e1]]");
    /// assert_eq!((&matrix * &matrix).trace().scalar_part(), -2 * cycle.det());
    /// # Ok::<(), sfscc::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the metric has no dual, or the dimension is unspecified.
    pub fn to_matrix(&self) -> Result<CliffordMatrix> {
        self.to_matrix_in(self.metric.dual()?)
    }

    /// [`to_matrix`](Self::to_matrix) in a given cycle metric.
    ///
    /// # Errors
    ///
    /// If the metric has another dimension, or the dimension is unspecified.
    pub fn to_matrix_in(&self, cycle_metric: &Metric) -> Result<CliffordMatrix> {
        self.matrix_over(cycle_metric.algebra()?)
    }

    fn matrix_over(&self, algebra: &Arc<Algebra>) -> Result<CliffordMatrix> {
        let l = Clifford::vector_of(algebra, self.l.components()?)?;
        attempt(|| Ok(CliffordMatrix::new(&l, &self.m, &self.k, -&l)))
    }

    /// The cycle that has this matrix, in a point metric.
    ///
    /// # Errors
    ///
    /// If the matrix is not of the form `[[L, m], [k, -L]]`, or has another dimension.
    pub fn from_matrix(matrix: &CliffordMatrix, metric: &Metric) -> Result<Self> {
        let [l, m, k, _] = matrix.entries();
        let cycle = attempt(|| {
            if !matrix.trace().to_scalar()?.decide_zero()? {
                return Err(Error::invalid("its trace is not 0"));
            }
            let l =
                Some(l.to_components()?)
                    .filter(|l| !l.is_empty())
                    .unwrap_or(vec![Ex::ZERO; metric.order()?]);
            Self::new(k.to_scalar()?, l, m.to_scalar()?, metric)
        });
        cycle.map_err(|error| {
            error.context(format!("{} is not the matrix of a cycle", matrix.brief()))
        })
    }

    /// The cycle of the matrix `M*C*adjugate(M)`, taken in the Clifford algebra of `M`.
    ///
    /// ```
    /// use sfscc::{Cycle2D, Sl2};
    ///
    /// let (circle, g) = (Cycle2D::circle((1, 2), 3)?, Sl2::new(2, 1, 1, 1));
    /// assert_eq!(circle.similarity(&g.to_clifford(circle.metric())?)?, circle.transform(&g)?);
    /// # Ok::<(), sfscc::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the dimensions differ, or `M` is not the matrix of a Möbius map: its pseudodeterminant
    /// is zero or no scalar, or the product is not the matrix of a cycle.
    #[doc(alias = "matrix_similarity")]
    pub fn similarity(&self, matrix: &CliffordMatrix) -> Result<Self> {
        attempt(|| {
            let own = matrix
                .algebra()
                .map_or_else(|| self.to_matrix(), |algebra| self.matrix_over(algebra))?;
            let adjugate = matrix.adjugate();
            let [a, b, ..] = matrix.entries();
            let [d, _, c, _] = adjugate.entries();
            if (a * d + b * c).to_scalar()?.decide_zero()? {
                return Err(Error::undefined(format!("{} is singular", matrix.brief())));
            }
            let image = Self::from_matrix(&(matrix * own * &adjugate), &self.metric)?;
            if image.vanishes()? && !self.vanishes()? {
                return Err(Error::undefined(format!("{} is singular", matrix.brief())));
            }
            Ok(image)
        })
    }
}
