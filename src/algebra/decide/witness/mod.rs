//! The one source of points at which to look for a counterexample or a sign.
//!
//! They are the same in every run. Each is only a candidate, and the caller evaluates it exactly.

mod boundaries;
mod regions;
mod sample;

use std::ops::Range;
use std::slice;

pub(super) use boundaries::zeros_of;
pub(super) use regions::in_each_cell;

use crate::algebra::decide::given::{current_region, without_hypotheses};
use crate::algebra::simplify::Assignment;
use crate::algebra::tree::{Ex, Symbol, symbols_in};

/// A value for each symbol, inside its domain.
pub(super) type Point = Vec<(Symbol, Ex)>;

pub(super) enum Source {
    /// These rounds of a fixed sequence of ordinary points.
    Fixed(Range<u64>),
    /// The same for points with short integer values.
    Short(Range<u64>),
    /// Points of very different sizes, each also with the opposite signs.
    Far,
    /// Both sides of the branch points of the roots and functions.
    BranchPoints,
    /// Both sides of the zeros, poles and branch points.
    Zeros,
}

pub(super) fn points(x: &Ex, source: Source) -> Vec<Point> {
    points_for(slice::from_ref(x), &x.free_symbols(), source).collect()
}

/// Points for the symbols, which include those of the expressions. They lie in the current region.
pub(super) fn points_for(
    expressions: &[Ex],
    symbols: &[Symbol],
    source: Source,
) -> Box<dyn Iterator<Item = Point>> {
    let Some(region) = current_region() else { return anywhere(expressions, symbols, source) };
    let expressions = [expressions, &region.open].concat();
    let symbols = symbols_in(expressions.iter().chain(symbols.iter().map(|symbol| &**symbol)));
    let points = without_hypotheses(|| anywhere(&expressions, &symbols, source));
    Box::new(points.enumerate().filter_map(move |(turn, point)| region.moved_inside(point, turn)))
}

fn anywhere(
    expressions: &[Ex],
    symbols: &[Symbol],
    source: Source,
) -> Box<dyn Iterator<Item = Point>> {
    let own = symbols.to_vec();
    match source {
        Source::Fixed(rounds) => Box::new(rounds.map(move |round| sample::point(&own, round))),
        Source::Short(rounds) => {
            Box::new(rounds.map(move |round| sample::short_point(&own, round)))
        }
        Source::Far => Box::new(sample::far_points(expressions, own)),
        Source::BranchPoints => {
            Box::new(regions::around_branch_points(expressions, symbols).into_iter())
        }
        Source::Zeros => Box::new(regions::around_zeros(expressions, symbols).into_iter()),
    }
}

/// The values of the first point, and those of the second for the other symbols.
pub(super) fn merged(first: &Point, second: &Point) -> Point {
    let others = second.iter().filter(|(x, _)| first.iter().all(|(y, _)| x != y));
    first.iter().chain(others).cloned().collect()
}

/// The expression's values at those of the points where it is defined.
pub(super) fn values(x: &Ex, source: Source) -> impl Iterator<Item = Ex> {
    let points = points_for(slice::from_ref(x), &x.free_symbols(), source);
    points.filter_map(|point| Assignment::from_iter(point).apply(x).ok())
}

/// A point close by, with each value changed by a different thousandth.
pub(super) fn neighbor(point: &Point) -> Point {
    point.iter().zip(1009..).map(|((x, value), n)| (*x, value * Ex::ratio(n + 1, n))).collect()
}
