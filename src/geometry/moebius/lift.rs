//! The coordinates in which Möbius maps are linear.

use crate::algebra::text::Show;
use crate::algebra::{Ex, Matrix};
use crate::error::{Error, Result};
use crate::geometry::{Cycle2D, Metric, Vector};

/// Homogeneous coordinates of a point: `(1, x, -g(x, x))` up to a factor if it is finite.
///
/// Points are the solutions of `weight*norm + g(x, x) = 0`, and a cycle is the linear form
/// `m*weight - 2*sum(l_i*x_i) + k*norm`.
#[derive(Clone)]
pub(crate) struct Lift {
    pub(crate) weight: Ex,
    pub(crate) x: Vector,
    pub(crate) norm: Ex,
}

impl Lift {
    /// In a Euclidean space, the lift at which the value of any cycle is its product with this one.
    pub(crate) fn of_cycle(cycle: &Cycle2D) -> Self {
        Self { weight: cycle.k().clone(), x: cycle.l().clone(), norm: cycle.m().clone() }
    }

    /// The inverse of [`of_cycle`](Self::of_cycle). A point gives its cycle of zero radius.
    pub(crate) fn to_cycle(&self, metric: &Metric) -> Result<Cycle2D> {
        Cycle2D::new(&self.weight, &self.x, &self.norm, metric)
    }

    /// The symmetric product. For two finite points it is their squared interval.
    pub(crate) fn product(&self, other: &Self, metric: &Metric) -> Ex {
        let mixed = &self.weight * &other.norm + &self.norm * &other.weight;
        (mixed + 2 * metric.pair(&self.x, &other.x)).normal()
    }

    /// The value of a cycle here.
    pub(crate) fn value(&self, cycle: &Cycle2D) -> Ex {
        let linear = cycle.l().pair(&self.x, None);
        (cycle.m() * &self.weight - 2 * linear + cycle.k() * &self.norm).normal()
    }

    /// The sum of multiples of three lifts, in normal form.
    pub(crate) fn sum(terms: [(&Ex, &Self); 3]) -> Self {
        let columns = terms.map(|(_, lift)| lift.column());
        let entry = |i: usize| -> Ex {
            terms.iter().zip(&columns).map(|((factor, _), column)| *factor * &column[i]).sum()
        };
        Self::from_column(&(0..columns[0].len()).map(|i| entry(i).normal()).collect::<Vec<_>>())
    }

    /// The planar cycle whose value is the determinant of a lift and these three. It is zero if
    /// they are dependent.
    pub(crate) fn cycle_through(lifts: [&Self; 3], metric: &Metric) -> Result<Cycle2D> {
        let columns = lifts.map(Self::column);
        let minor = |without: usize| {
            Matrix::from_fn(3, 3, |i, j| columns[i][j + usize::from(j >= without)].clone())?.det()
        };
        Cycle2D::new(-minor(3)?, (minor(1)? / 2, -minor(2)? / 2), minor(0)?, metric)
    }

    /// The first entry, the last one, and those between them.
    fn from_column(column: &[Ex]) -> Self {
        let last = column.len() - 1;
        Self { weight: column[0].clone(), x: column[1..last].into(), norm: column[last].clone() }
    }

    pub(crate) fn column(&self) -> Vec<Ex> {
        [&self.weight].into_iter().chain(self.x.parts()).chain([&self.norm]).cloned().collect()
    }

    /// The image under a matrix, in normal form.
    pub(super) fn image(&self, matrix: &Matrix) -> Self {
        Self::from_column(&product(matrix, &self.column()))
    }

    /// The matrix of a linear formula, in a space of the given dimension.
    pub(super) fn matrix(dimension: usize, formula: impl Fn(&Self) -> Self) -> Result<Matrix> {
        let basis = Matrix::identity(dimension + 2)?;
        let columns = basis.rows().map(|unit| formula(&Self::from_column(unit)).column());
        Ok(Matrix::new(columns)?.transpose())
    }
}

/// A matrix times a column, in normal form.
pub(super) fn product(matrix: &Matrix, column: &[Ex]) -> Vec<Ex> {
    matrix.rows().map(|row| Ex::dot(row, column).normal()).collect()
}

/// The matrix of the form `2*(weight*norm + g(x, x))`, which vanishes on points.
pub(super) fn quadric(metric: &Metric) -> Result<Matrix> {
    let last = metric.order()? + 1;
    Matrix::from_fn(last + 1, last + 1, |i, j| match (i % last, j % last) {
        (0, 0) => u8::from(i != j).into(),
        (0, _) | (_, 0) => Ex::ZERO,
        _ => 2 * metric.entry(i - 1, j - 1),
    })
}

/// The matrix `A'` with `value(A'*C, X) = value(C, A*X)` for each cycle `C` and lift `X`. Taken
/// twice it gives `A` back.
pub(super) fn adjoint(matrix: &Matrix) -> Result<Matrix> {
    let last = matrix.order()? - 1;
    // The coordinate that meets the `i`th in a cycle's value, and the factor of their product.
    let partner = |i: usize| if i == 0 || i == last { (last - i, 1) } else { (i, -2) };
    Matrix::from_fn(last + 1, last + 1, |i, j| {
        let ((column, below), (row, above)) = (partner(i), partner(j));
        &matrix[(row, column)] * Ex::ratio(above, below)
    })
}

/// Whether a change of coordinates multiplies a quadratic form by `factor`.
pub(super) fn scales(change: &Matrix, form: &Matrix, factor: &Ex) -> Result<bool> {
    let image = change.transpose().checked_mul(form)?.checked_mul(change)?;
    let excess = image.checked_sub(&(form * factor))?;
    excess
        .is_zero()
        .ok_or_else(|| Error::undecided(format!("cannot decide whether {} is 0", excess.brief())))
}
