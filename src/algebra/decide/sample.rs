//! Points at which to look for a counterexample. They are the same in every run.

use std::ops::Range;

use crate::algebra::simplify::subs::Assignment;
use crate::algebra::tree::ex::Ex;
use crate::algebra::tree::node::{Atom, Node};
use crate::algebra::tree::symbol::{Domain, Symbol};
use crate::checked::checked;
use crate::ffi::Mark;

/// A value for each symbol.
pub(super) type Point = Vec<(Symbol, Ex)>;

/// The powers of ten by which [`far_values`] scales its points.
const SCALES: [i64; 12] = [1, -1, 2, -2, 3, -3, 6, -6, 12, -12, 30, -30];

/// The expression's values at those points of the given rounds where it is defined.
pub(super) fn values(x: &Ex, rounds: Range<u64>) -> impl Iterator<Item = Ex> {
    let symbols = x.free_symbols();
    values_at(x, rounds.map(move |round| point(&symbols, round)))
}

/// The expression's values at those of the points where it is defined.
pub(super) fn values_at(
    x: &Ex,
    points: impl IntoIterator<Item = Point>,
) -> impl Iterator<Item = Ex> {
    points.into_iter().filter_map(|point| Assignment::from_iter(point).apply(x).ok())
}

/// The expression's values at points of very different sizes, each also with the opposite signs.
pub(super) fn far_values(x: &Ex) -> impl Iterator<Item = Ex> {
    // A power is computed exactly, so a large or a fine exponent would take minutes.
    let mut has_power = false;
    x.for_each_leaf(Mark::Function, &mut |_, node| {
        has_power |= matches!(node, Node::Atom(Atom::Power(..)))
    });
    let exponents = SCALES.into_iter().filter(move |exponent| !has_power || exponent.abs() <= 1);
    let symbols = x.free_symbols();
    let points = exponents.flat_map(|exponent| [(exponent, 1), (exponent, -1)]).filter_map(
        move |(exponent, sign)| checked(|| scaled_point(&symbols, exponent, sign)).ok(),
    );
    values_at(x, points)
}

/// A point times `sign*10^exponent`, as far as the domains allow.
fn scaled_point(symbols: &[Symbol], exponent: i64, sign: i64) -> Point {
    let size = Ex::from(10).pow(exponent);
    let scale = |(symbol, value): (Symbol, Ex)| match symbol.domain() {
        Domain::Signature => (symbol, value),
        Domain::Real if symbol.as_dot().is_none() => (symbol, value * &size * sign),
        _ => (symbol, value * &size),
    };
    point(symbols, exponent.unsigned_abs()).into_iter().map(scale).collect()
}

/// A value for each symbol, inside its domain.
pub(super) fn point(symbols: &[Symbol], round: u64) -> Point {
    let mut state = round;
    // SplitMix64.
    let mut below = |bound: u64| {
        state = state.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let z = (state ^ state >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let z = (z ^ z >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
        ((z ^ z >> 31) % bound) as i64
    };
    let mut value = |symbol: &Symbol| {
        // Most rounds mix sizes and signs; every fourth has only small values, or positive ones.
        let size = Ex::ratio(
            1 + below(60),
            if round % 4 == 2 { 97 } else { [7, 11, 53][below(3) as usize] },
        );
        let signed = if round.is_multiple_of(4) || below(2) == 0 { size.clone() } else { -&size };
        match symbol.domain() {
            Domain::Signature => Ex::from(below(3) - 1),
            Domain::Positive => size,
            Domain::Complex => signed + Ex::ratio(below(41) - 20, 13) * Ex::i(),
            // A dominant diagonal makes these the products of real vectors.
            Domain::Real if symbol.is_squared_length() => size + 9 * symbols.len() as i64,
            Domain::Real => signed,
        }
    };
    symbols.iter().map(|symbol| (*symbol, value(symbol))).collect()
}
