//! What two cycles give.

use super::{Coefficient, Coefficients, CycleMetric};

/// `det(M)*C + product(C, M)*M`: the image of `C` in the mirror `M`.
pub(crate) fn reflection<C: Coefficients>(metric: &impl CycleMetric<C>, c: &C, mirror: &C) -> C {
    c.combine(&metric.det_of(mirror), &metric.product_of(c, mirror), mirror)
}

/// `product^2 - 4*det*det'`. Without a null axis it is zero just if the two touch.
pub(crate) fn tangency<C: Coefficients>(metric: &impl CycleMetric<C>, c: &C, d: &C) -> C::Number {
    metric.product_of(c, d).square() - metric.det_of(c) * 4 * metric.det_of(d)
}

/// `product*C + 2*det(C)*C'`. If the two touch and `det(C)` is not 0, it is the cycle of zero radius
/// at their point of contact.
pub(crate) fn contact<C: Coefficients>(metric: &impl CycleMetric<C>, c: &C, d: &C) -> C {
    c.combine(&metric.product_of(c, d), &(metric.det_of(c) * 2), d)
}

/// `k'*C - k*C'`: the flat member of the pencil.
pub(crate) fn radical_axis<C: Coefficients>(c: &C, d: &C) -> C {
    c.combine(d.k(), &-c.k().clone(), d)
}

/// `n'*C - n*C'` for the coefficients `n`, `n'` along a null axis. Two graphs meet over its locus.
pub(crate) fn shadow<C: Coefficients>(c: &C, d: &C, axis: usize) -> C {
    c.combine(d.l(axis), &-c.l(axis).clone(), d)
}

/// A common tangent of two circles or spheres.
#[derive(Clone, Copy)]
pub(crate) enum Tangent {
    /// It has both on one side.
    Outer,
    /// It passes between them.
    Inner,
}

impl Tangent {
    /// Its squared length is the Steiner power plus this many times `2*r*r'`.
    pub(crate) fn sign(self) -> i64 {
        match self {
            Self::Outer => 1,
            Self::Inner => -1,
        }
    }

    pub(crate) fn length_squared<T: Coefficient>(self, power: T, [r, s]: [T; 2]) -> T {
        power + r * (2 * self.sign()) * s
    }
}
