//! A fixed sequence of points.

use super::Point;
use crate::algebra::tree::{Atom, Domain, Ex, Mark, Node, Symbol};
use crate::checked::checked;

/// The powers of ten by which [`far_points`] are scaled.
const SCALES: [i64; 12] = [1, -1, 2, -2, 3, -3, 6, -6, 12, -12, 30, -30];

pub(super) fn far_points(
    expressions: &[Ex],
    symbols: Vec<Symbol>,
) -> impl Iterator<Item = Point> + use<> {
    // A power is computed exactly, so a large or a fine exponent would take minutes.
    let mut has_power = false;
    for x in expressions {
        x.for_each_leaf(Mark::Function, &mut |_, node| {
            has_power |= matches!(node, Node::Atom(Atom::Power(..)))
        });
    }
    let exponents = SCALES.into_iter().filter(move |exponent| !has_power || exponent.abs() <= 1);
    let scales = exponents.flat_map(|exponent| [(exponent, 1), (exponent, -1)]);
    scales
        .filter_map(move |(exponent, sign)| checked(|| scaled_point(&symbols, exponent, sign)).ok())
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

/// SplitMix64, as a source of numbers below a bound.
fn numbers(mut state: u64) -> impl FnMut(u64) -> i64 {
    move |bound| {
        state = state.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let z = (state ^ state >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let z = (z ^ z >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
        ((z ^ z >> 31) % bound) as i64
    }
}

/// Integers that grow slowly with the round, where the domains allow them.
pub(super) fn short_point(symbols: &[Symbol], round: u64) -> Point {
    let (mut below, most) = (numbers(round), 2 + round / 4);
    let shorten = |(symbol, value): (Symbol, Ex)| match symbol.domain() {
        Domain::Positive => (symbol, (1 + below(most)).into()),
        Domain::Real if symbol.as_dot().is_none() => {
            (symbol, (below(2 * most + 1) - most as i64).into())
        }
        _ => (symbol, value),
    };
    point(symbols, round).into_iter().map(shorten).collect()
}

/// A value for each symbol, inside its domain.
pub(super) fn point(symbols: &[Symbol], round: u64) -> Point {
    let mut below = numbers(round);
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
