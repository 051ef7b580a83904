//! Points at which to look for a counterexample. They are the same in every run.

use std::ops::Range;

use crate::algebra::ex::Ex;
use crate::algebra::subs::Assignment;
use crate::algebra::symbol::{Domain, Symbol};

/// The expression's values at those points of the given rounds where it is defined.
pub(super) fn values(x: &Ex, rounds: Range<u64>) -> impl Iterator<Item = Ex> {
    let symbols = x.free_symbols();
    rounds.filter_map(move |round| Assignment::from_iter(point(&symbols, round)).apply(x).ok())
}

/// A value for each symbol, inside its domain.
pub(super) fn point(symbols: &[Symbol], round: u64) -> Vec<(Symbol, Ex)> {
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
