//! The metric of a figure, as the matrices that its formulas use.

use crate::algebra::text::Show;
use crate::algebra::{Rational, Ring, Sign};
use crate::error::{Error, Result};
use crate::geometry::Metric;

/// In the plane the last row and column are 0.
pub(super) type Matrix<T> = [[T; 3]; 3];

/// A metric with rational entries.
#[derive(Clone)]
pub(in crate::figure) struct Form {
    pub(in crate::figure) metric: Metric,
    pub(in crate::figure) dimension: usize,
    pub(in crate::figure) q: Matrix<Rational>,
    /// Minus the [dual](Metric::dual) of the metric.
    pub(super) dual: Matrix<Rational>,
    /// It turns the `l` of a line into its perpendicular direction, also where `Q` is singular.
    pub(super) adjugate: Matrix<Rational>,
    pub(in crate::figure) det: Rational,
    pub(in crate::figure) null_axis: Option<usize>,
    /// The sign of `Q`, if it has just one.
    pub(in crate::figure) definite: Option<Sign>,
}

impl Form {
    pub(in crate::figure) fn new(metric: Metric) -> Result<Self> {
        let refusal = |cause| Error::invalid(format!("the metric {} {cause}", metric.brief()));
        let dimension = metric.dimension().filter(|n| (2..=3).contains(n));
        let dimension = dimension.ok_or_else(|| refusal("must have 2 or 3 dimensions"))?;
        if !metric.parts().iter().all(|entry| entry.is_rational()) {
            return Err(refusal(
                "must have rational numbers or signature symbols, as in `diag(-1, s) where s: signature`",
            ));
        }
        let negated = |metric: &Metric| {
            matrix(|i, j| -metric.entry(i, j).as_rational().unwrap_or(Rational::ZERO))
        };
        let (q, dual) = (negated(&metric), negated(metric.dual()?));
        // A 1 in the corner lets the plane use the formulas of space.
        let padded =
            matrix(|i, j| if i == j && i == dimension { Rational::ONE } else { q[i][j].clone() });
        let cofactor = |i: usize, j: usize| {
            let entry = |a: usize, b: usize| &padded[(i + a) % 3][(j + b) % 3];
            entry(1, 1) * entry(2, 2) - entry(1, 2) * entry(2, 1)
        };
        let adjugate =
            matrix(|i, j| if i.max(j) < dimension { cofactor(i, j) } else { Rational::ZERO });
        let det = (0..3).fold(Rational::ZERO, |sum, j| sum + &padded[0][j] * cofactor(0, j));

        let null: Vec<_> = (0..dimension)
            .filter(|i| det.is_literal_zero() && q[*i][*i].is_literal_zero())
            .collect();
        if null.len() > 1 {
            return Err(refusal("is too degenerate: one axis at most may be null"));
        }
        // Sylvester's criterion.
        let sign = q[0][0].sign();
        let is_definite =
            cofactor(2, 2).sign() == Sign::Positive && (dimension == 2 || det.sign() == sign);
        let (null_axis, definite) = (null.first().copied(), is_definite.then_some(sign));
        Ok(Self { metric, dimension, q, dual, adjugate, det, null_axis, definite })
    }

    /// Whether cycles are round on paper.
    pub(in crate::figure) fn is_round(&self) -> bool {
        self.metric.as_diagonal().is_some_and(|entries| entries.iter().all(|x| *x == entries[0]))
    }

    /// Whether no squared length is negative.
    pub(super) fn has_real_lengths(&self) -> bool {
        let is_not_negative = |i: usize| self.q[i][i].sign() != Sign::Negative;
        self.definite == Some(Sign::Positive)
            || self.null_axis.is_some() && (0..3).all(is_not_negative)
    }
}

fn matrix<T>(entry: impl Fn(usize, usize) -> T) -> Matrix<T> {
    [0, 1, 2].map(|i| [0, 1, 2].map(|j| entry(i, j)))
}
