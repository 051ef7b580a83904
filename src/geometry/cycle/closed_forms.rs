//! Lets the [closed forms](crate::geometry::formulas) run on expressions.

use super::{CycleOf, Dimension};
use crate::algebra::Ex;
use crate::geometry::Metric;
use crate::geometry::formulas::{Coefficient, Coefficients, CycleMetric};

impl Coefficient for Ex {
    fn square(self) -> Self {
        self.pow(2)
    }

    fn three_products(terms: [[&Self; 2]; 3]) -> Self {
        Self::sum_of_products(terms)
    }

    fn simplified(self) -> Self {
        self.normal_if_simpler()
    }
}

impl<D: Dimension> Coefficients for CycleOf<D> {
    type Number = Ex;

    fn k(&self) -> &Ex {
        &self.k
    }

    fn l(&self, axis: usize) -> &Ex {
        &self.l[axis]
    }

    fn m(&self) -> &Ex {
        &self.m
    }

    fn combine(&self, a: &Ex, b: &Ex, other: &Self) -> Self {
        Self::combine(self, a, b, other)
    }
}

impl<D: Dimension> CycleMetric<CycleOf<D>> for Metric {
    fn integer(&self, value: i64) -> Ex {
        value.into()
    }

    fn pair_of(&self, c: &CycleOf<D>, d: &CycleOf<D>) -> Ex {
        self.pair(&c.l, &d.l)
    }
}
