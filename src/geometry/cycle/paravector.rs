//! A cycle's matrix over paravectors, which in the elliptic plane are the complex numbers.

use super::{CycleOf, Dimension};
use crate::algebra::text::Show;
use crate::algebra::{Clifford, CliffordMatrix, Ex, Matrix};
use crate::checked::attempt;
use crate::error::{Error, Result};
use crate::geometry::Metric;

impl<D: Dimension> CycleOf<D> {
    /// The matrix `[[L, -m], [k, -conj(L)]]` with the paravector `L = l_0 + l_1*e_0 + l_2*e_1 + ...`.
    /// Its units are those of the cycle metric without its first axis, so they are one fewer.
    ///
    /// In the plane `L = l + n*e_0` is a complex, dual or double number, and this is
    /// Schwerdtfeger's matrix: the inversion in a circle is `z -> (L*conj(z) - m)/(k*conj(z) - conj(L))`.
    ///
    /// ```
    /// let cycle: sfscc::Cycle2D = "(k, [l, n], m)".parse()?;
    /// assert_eq!(cycle.to_paravector_matrix()?.to_string(), "[[l + n*e0, -m], [k, -l + n*e0]]");
    /// # Ok::<(), sfscc::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// Unless the metric has two or more dimensions, and its first row is `[-1, 0, ...]`.
    pub fn to_paravector_matrix(&self) -> Result<CliffordMatrix> {
        self.to_paravector_matrix_in(self.metric.dual()?)
    }

    /// [`to_paravector_matrix`](Self::to_paravector_matrix) in a given cycle metric.
    ///
    /// # Errors
    ///
    /// As for [`to_paravector_matrix`](Self::to_paravector_matrix), and if the metric has another
    /// dimension.
    pub fn to_paravector_matrix_in(&self, cycle_metric: &Metric) -> Result<CliffordMatrix> {
        cycle_metric.check(&self.l)?;
        attempt(|| {
            let (form, l) = (without_first_axis(cycle_metric)?, self.l.components()?);
            let l = Clifford::vector(&form, &l[1..])? + &l[0];
            Ok(CliffordMatrix::new(&l, -&self.m, &self.k, -l.conjugate()))
        })
    }

    /// The cycle that has this [paravector matrix](Self::to_paravector_matrix), in a point metric.
    ///
    /// # Errors
    ///
    /// If the matrix is not of that form, or has another dimension.
    pub fn from_paravector_matrix(matrix: &CliffordMatrix, metric: &Metric) -> Result<Self> {
        let [l, minus_m, k, last] = matrix.entries();
        let cycle = attempt(|| {
            if !(l.conjugate() + last).to_scalar()?.decide_zero()? {
                return Err(Error::invalid("its last entry is not -conj(L)"));
            }
            let first = l.scalar_part();
            let mut components = (l - &first).to_components()?;
            if components.is_empty() {
                components.resize(metric.order()? - 1, Ex::ZERO);
            }
            components.insert(0, first);
            Self::new(k.to_scalar()?, components, -minus_m.to_scalar()?, metric)
        });
        cycle.map_err(|error| {
            error.context(format!("{} is not the paravector matrix of a cycle", matrix.brief()))
        })
    }
}

/// The form on the other axes, if the first one can be the line of scalars.
fn without_first_axis(metric: &Metric) -> Result<Matrix> {
    let order = metric.order()?;
    let is_apart = (1..order).all(|i| metric.entry(0, i).is_literal_zero());
    if order < 2 || !is_apart || metric.entry(0, 0) != Ex::from(-1) {
        return Err(Error::invalid(format!(
            "paravectors need a metric whose first row is [-1, 0, ...], not {}",
            metric.brief()
        )));
    }
    Matrix::from_fn(order - 1, order - 1, |i, j| metric.entry(i + 1, j + 1))
}
