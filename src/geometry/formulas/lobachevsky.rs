//! Lobachevsky's geometry on one side of a cycle `A`, its absolute.
//!
//! A point `p` comes as its cycle of zero radius `Z_p`, with the value `A(p)` of the absolute there.
//! Everything follows from `cosh(distance) = 1 + 2*det(A)*|p - q|^2/(A(p)*A(q))`.

use super::{Coefficients, CycleMetric};

type Place<'a, C> = (&'a C, <C as Coefficients>::Number);

/// `A(q)*Z_p - A(p)*Z_q`: the points that are equally far from `p` and `q`.
pub(crate) fn perpendicular_bisector<C: Coefficients>(
    (p, at_p): Place<C>,
    (q, at_q): Place<C>,
) -> C {
    p.combine(&at_q, &-at_p, q)
}

/// `A(q)*Z_p - |p - q|^2*A`: the circle about `p` through `q`. If `p` is on the absolute, it is the
/// horocycle.
pub(crate) fn lobachevsky_circle<C: Coefficients>(
    absolute: &C,
    center: &C,
    at_rim: C::Number,
    chord_squared: C::Number,
) -> C {
    center.combine(&at_rim, &-chord_squared, absolute)
}

/// The cycle of zero radius halfway between `p` and `q`. `root` is `A(p)*A(q)` times the `cosh` of
/// half their distance.
///
/// The sum of the two points, each over its value, is a cycle whose Lobachevsky centre is the
/// midpoint. That is a limit point of its pencil with the absolute.
pub(crate) fn lobachevsky_middle<C: Coefficients>(
    metric: &impl CycleMetric<C>,
    absolute: &C,
    [(p, at_p), (q, at_q)]: [Place<C>; 2],
    root: C::Number,
) -> C {
    let sum = p.combine(&at_q, &at_p, q);
    sum.combine(&metric.det_of(absolute), &(at_p * at_q - root), absolute)
}
