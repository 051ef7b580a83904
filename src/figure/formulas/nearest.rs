//! The point of a cycle that is nearest to a given one on paper, in floats.

use super::form::Form;
use super::space::{Cycle, Point, Space, Vector};

type Direction = [f64; 3];

/// The first search tries the directions with whole components up to this size.
const GRID: i32 = 4;
/// The search then turns its best direction by halving angles, down to this one. The distance is
/// at a minimum, so its error is about the square.
const FINEST_TURN: f64 = 1e-7;
const MOST_TURNS: usize = 500;

/// A cycle's equation about a point: `form(x, x) + 2*slope*x + value`.
pub(in crate::figure) struct Quadric {
    pub(in crate::figure) form: [Direction; 3],
    pub(in crate::figure) slope: Direction,
    pub(in crate::figure) value: f64,
    dimension: usize,
    is_round: bool,
}

impl<'t> Space<'t> {
    pub(in crate::figure) fn quadric_about(&self, c: Cycle<'t>, at: Vector<'t>) -> Quadric {
        let [x, y, z] = self.slope(c, at).0;
        let all =
            self.tape.rescaled(vec![c.k, x, y, z, self.value(c, Point { x: at, z: self.one })]);
        let all = self.tape.floats(&all);
        Quadric::new(self.form, all[0], [all[1], all[2], all[3]], all[4])
    }
}

impl Quadric {
    fn new(form: &Form, k: f64, slope: Direction, value: f64) -> Self {
        let (dimension, is_round) = (form.dimension, k == 0.0 || form.is_round());
        let form = form.q.each_ref().map(|row| row.each_ref().map(|entry| entry.to_f64() * k));
        Self { form, slope, value, dimension, is_round }
    }

    /// From the floats of `k`, `l` and `m`, and those of the point.
    pub(in crate::figure) fn about(form: &Form, cycle: &[f64], at: &[f64]) -> Self {
        let padded = |x: &[f64]| [0, 1, 2].map(|i| if i < form.dimension { x[i] } else { 0.0 });
        let (l, at) = (padded(&cycle[1..]), padded(at));
        let mut quadric = Self::new(form, cycle[0], l.map(|x| -x), cycle[form.dimension + 1]);
        let lowered = quadric.form.map(|row| dot(row, at));
        quadric.value += dot(lowered, at) - 2.0 * dot(l, at);
        quadric.slope = [0, 1, 2].map(|i| lowered[i] - l[i]);
        quadric
    }

    /// The step to the nearest point, if there is a real one.
    pub(in crate::figure) fn nearest(&self) -> Option<Direction> {
        if self.value == 0.0 {
            return Some([0.0; 3]);
        }
        let mut best = self.slope;
        if self.is_round && self.distance_along(best).is_finite() {
            return self.step_along(best);
        }
        let heights = if self.dimension == 2 { 0..=0 } else { -GRID..=GRID };
        for x in 0..=GRID {
            for y in -GRID..=GRID {
                heights.clone().for_each(|z| _ = self.improve(&mut best, [x, y, z].map(f64::from)));
            }
        }
        let mut turn = 1.0 / f64::from(GRID);
        for _ in 0..MOST_TURNS {
            let mut has_improved = false;
            for (axis, sign) in (0..self.dimension).flat_map(|axis| [(axis, -1.0), (axis, 1.0)]) {
                let mut turned = best.map(|x| x / length(best));
                turned[axis] += sign * turn;
                has_improved |= self.improve(&mut best, turned);
            }
            turn /= if has_improved { 1.0 } else { 2.0 };
            if turn < FINEST_TURN {
                break;
            }
        }
        self.step_along(best)
    }

    /// The distance to the nearest point. A cycle with none counts by its centre.
    pub(in crate::figure) fn distance(&self) -> f64 {
        let to_center = || length(self.slope) / self.form[0][0].abs();
        self.nearest().map_or_else(to_center, length)
    }

    fn improve(&self, best: &mut Direction, other: Direction) -> bool {
        let is_better = self.distance_along(other) < self.distance_along(*best);
        if is_better {
            *best = other;
        }
        is_better
    }

    fn distance_along(&self, direction: Direction) -> f64 {
        self.step_along(direction).map_or(f64::INFINITY, length)
    }

    /// The shorter step to the cycle along a line.
    fn step_along(&self, direction: Direction) -> Option<Direction> {
        let (a, b) =
            (dot(self.form.map(|row| dot(row, direction)), direction), dot(self.slope, direction));
        let t = -self.value / (b + (b * b - a * self.value).sqrt().copysign(b));
        t.is_finite().then(|| direction.map(|x| x * t))
    }
}

fn dot(a: Direction, b: Direction) -> f64 {
    a[0] * b[0] + a[1] * b[1] + a[2] * b[2]
}

fn length([x, y, z]: Direction) -> f64 {
    x.hypot(y).hypot(z)
}
