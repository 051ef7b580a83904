//! Lets the [closed forms](crate::geometry::formulas) and the [conditions](crate::construct::forms)
//! run on the tape.

use super::linear::dot;
use super::space::{Cycle, Row, Space};
use crate::construct::forms::{LinearForm, Unknown};
use crate::figure::tape::Real;
use crate::geometry::formulas::{Coefficient, Coefficients, CycleMetric};

impl Coefficient for Real<'_> {}

impl<'t> Coefficients for Cycle<'t> {
    type Number = Real<'t>;

    fn k(&self) -> &Real<'t> {
        &self.k
    }

    fn l(&self, axis: usize) -> &Real<'t> {
        &self.l.0[axis]
    }

    fn m(&self) -> &Real<'t> {
        &self.m
    }

    fn combine(&self, &a: &Real<'t>, &b: &Real<'t>, other: &Self) -> Self {
        Self {
            k: self.k * a + other.k * b,
            l: self.l * a + other.l * b,
            m: self.m * a + other.m * b,
        }
    }
}

/// The dual of the figure's metric.
impl<'t> CycleMetric<Cycle<'t>> for Space<'t> {
    fn integer(&self, value: i64) -> Real<'t> {
        self.tape.constant(value)
    }

    fn pair_of(&self, c: &Cycle<'t>, d: &Cycle<'t>) -> Real<'t> {
        -self.raise(c.l).dot(d.l)
    }
}

/// The cycle metric `diag(-1, sigma)` of a plane, with this `sigma`.
pub(super) struct Plane<'t>(pub(super) Space<'t>, pub(super) Real<'t>);

impl<'t> CycleMetric<Cycle<'t>> for Plane<'t> {
    fn integer(&self, value: i64) -> Real<'t> {
        self.0.integer(value)
    }

    fn pair_of(&self, c: &Cycle<'t>, d: &Cycle<'t>) -> Real<'t> {
        self.1 * c.l.0[1] * d.l.0[1] - c.l.0[0] * d.l.0[0]
    }
}

/// The inverse of the figure's metric, with every product times the determinant of `Q`. So it exists
/// in a parabolic metric too, where a line is still a mirror.
pub(super) struct Mirrors<'t>(pub(super) Space<'t>);

impl<'t> CycleMetric<Cycle<'t>> for Mirrors<'t> {
    fn integer(&self, value: i64) -> Real<'t> {
        self.0.integer(value)
    }

    fn pair_of(&self, c: &Cycle<'t>, d: &Cycle<'t>) -> Real<'t> {
        -self.0.normal(c.l).dot(d.l)
    }

    fn weighted(&self, k: &Real<'t>) -> Real<'t> {
        self.0.det_of_form() * *k
    }
}

impl<'t> LinearForm for Row<'t> {
    type Number = Real<'t>;

    fn at(&self, cycle: &[Real<'t>]) -> Real<'t> {
        dot(self, cycle)
    }

    fn times(&self, factor: Real<'t>) -> Self {
        self.iter().map(|x| *x * factor).collect()
    }

    fn plus(&self, factor: Real<'t>, other: &Self) -> Self {
        self.iter().zip(other).map(|(x, y)| *x + factor * *y).collect()
    }
}

impl<'t> Unknown for Space<'t> {
    type Form = Row<'t>;

    fn one(&self) -> Real<'t> {
        self.one
    }

    fn k(&self) -> Row<'t> {
        self.coefficient(0)
    }

    fn last_l(&self) -> Row<'t> {
        self.coefficient(self.dimension())
    }

    fn product_with(&self, cycle: &[Real<'t>]) -> Row<'t> {
        let places = 0..self.dimension() + 2;
        places.map(|i| self.product(self.cycle(cycle), self.cycle(&self.coefficient(i)))).collect()
    }

    fn det_of_given(&self, cycle: &[Real<'t>]) -> Real<'t> {
        self.det(self.cycle(cycle))
    }
}
