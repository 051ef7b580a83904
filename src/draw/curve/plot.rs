//! Curves that a function traces, as polylines.

use std::ops::Range;

use super::clip::{Chain, Region};
use super::piece::{Piece, TOLERANCE};
use super::{Path, Point, cross, length, minus};

const STEPS: u32 = 256;
/// A step that is still bent after so many halvings has a jump in it.
const HALVINGS: u32 = 20;
/// Samples, so that a function that oscillates without end stops.
const BUDGET: u32 = 200_000;

/// A point that is not finite, or a jump, breaks the curve.
pub(in crate::draw) fn plot(
    range: Range<f64>,
    mut function: impl FnMut(f64) -> Point,
) -> Vec<Path> {
    let mut sample = |t: f64| (t, function(t));
    let mut pending: Vec<_> = (0..=STEPS)
        .rev()
        .map(|i| {
            (sample(range.start + (range.end - range.start) * f64::from(i) / f64::from(STEPS)), 0)
        })
        .collect();
    let (mut chains, mut budget) = (vec![Vec::new()], BUDGET);
    while let [.., ((t, b), depth), ((s, a), _)] = pending[..] {
        let middle = sample(s.midpoint(t));
        let usable = [a, middle.1, b].map(|point| point.iter().all(|x| x.abs() < 1e9));
        let (chord, half) = (minus(b, a), minus(middle.1, a));
        let is_even = (0.2..0.8).contains(&(length(half) / length(chord)))
            && cross(chord, half).abs() <= TOLERANCE * length(chord);
        let is_smooth =
            usable == [true; 3] && (is_even || length(chord).max(length(half)) <= TOLERANCE);
        let is_hidden = (0..2).any(|i| {
            [a, middle.1, b].iter().all(|point| point[i] > 1.0)
                || [a, middle.1, b].iter().all(|point| point[i] < -1.0)
        });
        let end = pending.len() - 1;
        if !is_smooth && !is_hidden && usable.contains(&true) && depth < HALVINGS && budget > 0 {
            budget -= 1;
            pending[end - 1].1 += 1;
            pending.insert(end, (middle, depth + 1));
            continue;
        }
        match chains.last_mut() {
            Some(chain) if is_smooth || budget == 0 && usable == [true; 3] => {
                chain.push(Piece::line(a, b))
            }
            _ => chains.push(Vec::new()),
        }
        pending.pop();
    }
    chains
        .into_iter()
        .flat_map(|pieces| Region::default().clip(&Chain { pieces, closed: false }))
        .collect()
}
