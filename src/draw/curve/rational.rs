//! A segment that is given by three homogeneous control points, and may pass through infinity.

use super::clip::{Chain, Region, is_visible};
use super::piece::Piece;
use super::{Path, Point, length, minus, step};

/// A weight below this share of the largest one may be rounding, and counts as 0.
const NO_WEIGHT: f64 = 1e-12;
/// How often the parameter's range is halved on the way to infinity.
const MOST_HALVINGS: u32 = 20;
/// A circular piece with this weight turns through 120 degrees.
const LEAST_WEIGHT: f64 = 0.5;
/// A ray of this length leaves the square, wherever in it it starts.
const ACROSS: f64 = 4.0;

/// The curve `(1 - t)^2*A + 2*t*(1 - t)*T + t^2*B` for `t` from 0 to 1. Each control point is
/// `[w, w*x, w*y]`, in unit coordinates.
pub(in crate::draw) struct Rational(pub(in crate::draw) [[f64; 3]; 3]);

impl Rational {
    /// What of it lies in the square.
    pub(in crate::draw) fn visible(&self) -> Vec<Path> {
        let clip = |pieces| Region::default().clip(&Chain { pieces, closed: false });
        self.stretches().into_iter().flat_map(clip).collect()
    }

    /// Its connected stretches, with a passage through infinity between each and the next. The
    /// first or the last is empty if that end is infinite.
    pub(super) fn stretches(&self) -> Vec<Vec<Piece>> {
        let mut stretches = vec![Vec::new()];
        self.push_pieces([0.0, 1.0], 0, &mut stretches);
        // Floats cannot follow the curve all the way, so it goes on along its tangent.
        for i in 1..stretches.len() {
            let leaving = stretches[i - 1].last().and_then(|piece| ray_beyond(*piece));
            stretches[i - 1].extend(leaving);
            let arriving = stretches[i].first().and_then(|piece| ray_beyond(piece.reversed()));
            stretches[i].splice(..0, arriving.map(Piece::reversed));
        }
        stretches
    }

    fn push_pieces(&self, [s, t]: [f64; 2], halvings: u32, stretches: &mut Vec<Vec<Piece>>) {
        let controls = [self.blossom(s, s), self.blossom(s, t), self.blossom(t, t)];
        let least = NO_WEIGHT * self.0.iter().map(|[w, ..]| w.abs()).fold(0.0, f64::max);
        let [first, middle, last] = controls.map(|[w, ..]| w * controls[0][0].signum());
        let weight = middle / (first.sqrt() * last.sqrt());
        if first.min(last) > least && weight >= LEAST_WEIGHT {
            let [start, corner, end] = controls.map(|[w, x, y]| [x / w, y / w]);
            let piece = Piece { start, corner, end, weight };
            stretches.last_mut().into_iter().for_each(|stretch| stretch.push(piece));
        } else if halvings < MOST_HALVINGS && first.max(middle.abs()).max(last.abs()) > least {
            self.push_pieces([s, s.midpoint(t)], halvings + 1, stretches);
            self.push_pieces([s.midpoint(t), t], halvings + 1, stretches);
        } else if stretches.len() == 1 || stretches.last().is_some_and(|last| !last.is_empty()) {
            stretches.push(Vec::new());
        }
    }

    fn blossom(&self, s: f64, t: f64) -> [f64; 3] {
        let shares = [(1.0 - s) * (1.0 - t), s * (1.0 - t) + t * (1.0 - s), s * t];
        std::array::from_fn(|i| shares.iter().zip(&self.0).map(|(share, x)| share * x[i]).sum())
    }
}

/// The straight way out of the square, if the piece ends in it.
fn ray_beyond(Piece { corner, end, .. }: Piece) -> Option<Piece> {
    let direction: Point = minus(end, corner);
    (is_visible(end) && length(direction) > 0.0)
        .then(|| Piece::line(end, step(end, ACROSS / length(direction), direction)))
}
