//! Properties of `arcs` over seeded random cycles, metrics and windows.

use std::sync::LazyLock;

use sfscc::{Arc, Cycle2D, Ex};

use crate::support::{ACCURACY, Point, cycle, distance, samples};

/// A cycle `(k, [l, n], m)` in the metric `[[a, b], [b, c]]`, and a window.
#[derive(Debug)]
struct Case {
    coefficients: [i32; 7],
    low: Point,
    high: Point,
}

impl Case {
    fn random(rng: &mut fastrand::Rng) -> Self {
        let mut int = |bound: i32| rng.i32(-bound..=bound);
        let (p, q) = (int(2), int(2));
        let [a, b, c] = match int(2) {
            -2 | -1 => [-1, 0, int(1)],
            0 => [-p * p, -p * q, -q * q],
            _ => [int(4), int(3), int(4)],
        };
        let (k, u, v) = (int(2), int(2), int(2));
        let (l, n, m) = if int(2) == 0 {
            // Singular at (u, v), or nearly so: points, cones and parallel lines.
            let (gu, gv) = (k * (a * u + b * v), k * (b * u + c * v));
            (-gu, -gv, int(1) - gu * u - gv * v)
        } else {
            (int(4), int(4), int(9))
        };
        // Whole numbers make edges that touch the curve, and corners that lie on it.
        let whole = rng.bool();
        let mut real = |from: f64, span: f64| {
            let x = from + span * rng.f64();
            if whole { x.ceil() } else { x }
        };
        let low = [real(-5.0, 5.0), real(-5.0, 5.0)];
        let high = low.map(|x| x + real(0.2, 9.0));
        Self { coefficients: [k, l, n, m, a, b, c], low, high }
    }

    fn cycle(&self) -> Cycle2D {
        let [k, l, n, m, a, b, c] = self.coefficients;
        cycle(&format!("({k}, [{l}, {n}], {m}) in [[{a}, {b}], [{b}, {c}]]"))
    }

    fn value(&self, [u, v]: Point) -> f64 {
        let [k, l, n, m, a, b, c] = self.coefficients.map(f64::from);
        m - k * (a * u * u + 2.0 * b * u * v + c * v * v) - 2.0 * (l * u + n * v)
    }

    fn slope(&self, [u, v]: Point) -> f64 {
        let [k, l, n, _, a, b, c] = self.coefficients.map(f64::from);
        2.0 * (k * (a * u + b * v) + l).hypot(k * (b * u + c * v) + n)
    }

    fn size(&self) -> f64 {
        (self.high[0] - self.low[0]).max(self.high[1] - self.low[1])
    }

    /// The zeros of the value on those edges of a grid where it changes sign.
    fn crossings(&self) -> Vec<Point> {
        let node = |at: [i32; 2]| {
            let share = at.map(|i| (f64::from(i) + 0.013) / 16.03);
            [0, 1].map(|i| self.low[i] + share[i] * (self.high[i] - self.low[i]))
        };
        let bisect = |[mut p, mut q]: [Point; 2]| {
            for _ in 0..40 {
                let middle = [0, 1].map(|i| f64::midpoint(p[i], q[i]));
                *(if self.value(middle) * self.value(p) > 0.0 { &mut p } else { &mut q }) = middle;
            }
            p
        };
        (0..=16)
            .flat_map(|i| (0..16).flat_map(move |j| [[[i, j], [i, j + 1]], [[j, i], [j + 1, i]]]))
            .map(|edge| edge.map(node))
            .filter(|&[p, q]| self.value(p) * self.value(q) < 0.0)
            .map(bisect)
            .collect()
    }
}

static CASES: LazyLock<Vec<(Case, Vec<Arc>)>> = LazyLock::new(|| {
    let mut rng = fastrand::Rng::with_seed(2005);
    std::iter::repeat_with(|| Case::random(&mut rng))
        .filter(|case| case.value([0.37, 0.91]) != 0.0)
        .take(2000)
        .map(|case| {
            let arcs = case.cycle().arcs(case.low[0]..case.high[0], case.low[1]..case.high[1]);
            let arcs = arcs.unwrap_or_else(|error| panic!("{case:?}: {error}"));
            (case, arcs)
        })
        .collect()
});

#[test]
fn the_oracle_is_the_value_of_the_cycle() {
    for (case, _) in &CASES[..100] {
        let exact = case.cycle().value((Ex::ratio(3, 4), -5)).unwrap();
        assert_eq!(exact.to_f64().unwrap(), case.value([0.75, -5.0]), "{case:?}");
    }
}

#[test]
fn every_arc_lies_on_the_locus() {
    for (case, arcs) in CASES.iter() {
        for point in arcs.iter().flat_map(samples) {
            let allowed = ACCURACY * case.size() * case.slope(point) + 1e-11;
            assert!(case.value(point).abs() <= allowed, "{point:?} in {case:?}");
        }
    }
}

#[test]
fn every_arc_lies_in_the_window() {
    for (case, arcs) in CASES.iter() {
        let slack = ACCURACY * case.size();
        for point in arcs.iter().flat_map(samples) {
            let inside =
                |i: usize| (case.low[i] - slack..=case.high[i] + slack).contains(&point[i]);
            assert!(inside(0) && inside(1), "{point:?} in {case:?}");
        }
    }
}

#[test]
fn every_arc_is_a_short_unbroken_chain() {
    for (case, arcs) in CASES.iter() {
        assert!(arcs.len() <= 4, "{case:?}");
        assert!(arcs.iter().map(|arc| arc.segments().len()).sum::<usize>() <= 24, "{case:?}");
        for arc in arcs {
            let segments = arc.segments();
            assert!(segments.windows(2).all(|pair| pair[0][3] == pair[1][0]), "{case:?}");
            assert!(!arc.is_closed() || segments[0][0] == segments.last().unwrap()[3], "{case:?}");
        }
    }
}

#[test]
fn no_visible_part_is_missing() {
    let mut visible = 0;
    for (case, arcs) in CASES.iter() {
        let (lines, crossings): (Vec<_>, _) =
            (arcs.iter().map(samples).collect(), case.crossings());
        visible += usize::from(!crossings.is_empty());
        for point in crossings {
            let gap = distance(&lines, point);
            assert!(gap <= 3.0 * ACCURACY * case.size(), "{point:?} is {gap} away in {case:?}");
        }
    }
    assert!(visible > CASES.len() / 3);
}
