//! The notation that the exercises share.

use sfscc::{Cycle2D, Ex, Metric, Result, Signs, Sl2, Symbol, Vector, symbols};

pub const SIGNS: [i64; 3] = [-1, 0, 1];

/// Each pair of a value of `sigma` and one of `sb`.
pub fn planes() -> impl Iterator<Item = (i64, i64)> {
    SIGNS.into_iter().flat_map(|sigma| SIGNS.map(|sb| (sigma, sb)))
}

/// `sigma`, `sb` and `sr`, for all their values at once.
pub fn signatures() -> [Symbol; 3] {
    ["sigma", "sb", "sr"].map(Symbol::signature)
}

/// A formula in which those three names are the signature symbols.
#[track_caller]
pub fn formula(text: &str) -> Ex {
    Ex::parse_with(text, signatures()).unwrap()
}

/// The [`formula`] for the given values of `sigma`, `sb` and `sr`.
#[track_caller]
pub fn formula_for<const N: usize>(text: &str, values: [i64; N]) -> Ex {
    formula(text).subs(signatures().into_iter().zip(values)).unwrap()
}

/// `C = (k, [l, n], m)` and `C1 = (k1, [l1, n1], m1)`.
pub fn generic(sigma: impl Into<Ex>) -> [Cycle2D; 2] {
    let plane = Metric::plane(sigma);
    [["k", "l", "n", "m"], ["k1", "l1", "n1", "m1"]]
        .map(symbols)
        .map(|[k, l, n, m]| Cycle2D::new(k, (l, n), m, &plane).unwrap())
}

/// `P = (u, v)` and `P1 = (u1, v1)`.
pub fn points() -> [Vector; 2] {
    [["u", "v"], ["u1", "v1"]].map(|names| symbols(names).into())
}

/// The generic `g` with determinant 1.
pub fn g() -> Sl2 {
    let [b, c, d] = symbols(["b", "c", "d"]);
    Sl2::new((1 + b * c) / d, b, c, d)
}

/// `C^s = (k, [l, s*n], m)`.
pub fn twist(cycle: &Cycle2D, s: impl Into<Ex>) -> Result<Cycle2D> {
    cycle.twist(&Signs::diagonal((1, s)))
}

#[track_caller]
pub fn assert_same(found: &Cycle2D, expected: &Cycle2D) {
    assert_eq!(found.is_same(expected), Some(true), "{found} is not {expected}");
}

#[track_caller]
pub fn assert_on(point: impl Into<Vector>, cycle: &Cycle2D) {
    let condition = cycle.passing(point).unwrap();
    assert_eq!(condition.holds(), Some(true), "{condition}");
}
