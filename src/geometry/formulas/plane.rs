//! What only a planar cycle `(k, [l, n], m)` has. `chi` is that of the `sigma` of its plane.

use super::{Coefficients, CycleMetric};

/// The numerator and the denominator of `-det/(2*n*k)`, the second coordinate of the focus.
pub(crate) fn focus_height<C: Coefficients>(metric: &impl CycleMetric<C>, c: &C) -> [C::Number; 2] {
    [-metric.det_of(c), c.l(1).clone() * 2 * c.k().clone()]
}

/// `(k, [l, chi*sigma_b*n], m)`.
pub(crate) fn ghost<C: Coefficients>(c: &C, chi: C::Number, sigma_b: C::Number) -> [C::Number; 4] {
    [c.k().clone(), c.l(0).clone(), chi * sigma_b * c.l(1).clone(), c.m().clone()]
}

/// `(2*n*k, [2*n*l, chi*det], 2*n*m)`, with the determinant in `diag(-1, -sigma_b)`.
pub(crate) fn focal_ghost<C: Coefficients>(
    metric: &impl CycleMetric<C>,
    c: &C,
    chi: C::Number,
) -> [C::Number; 4] {
    let scaled = |x: &C::Number| c.l(1).clone() * 2 * x.clone();
    [scaled(c.k()), scaled(c.l(0)), chi * metric.det_of(c), scaled(c.m())]
}
