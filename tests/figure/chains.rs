//! Thousands of steps, each of which uses the one before.

use sfscc::Figure;

use crate::figure;
use crate::pictures::places;

fn chain(start: &str, steps: usize, step: impl Fn(usize) -> String) -> String {
    let lines: Vec<_> = [start.to_owned()].into_iter().chain((0..steps).map(step)).collect();
    lines.join("\n")
}

/// The picture must have a dot at each place, in a square window that reaches so far from 0.
fn assert_draws(text: &str, reach: f64, expected: impl IntoIterator<Item = [f64; 2]>) {
    const MIDDLE: f64 = 186.0;
    const HALF_SIDE: f64 = 180.0;
    let look = format!("hide labels, helpers\nwindow (-{reach}, -{reach}), ({reach}, {reach})");
    let svg = figure(&format!("{text}\n{look}")).picture().unwrap().to_svg();
    let dots = places(&svg, "<circle", ["cx", "cy"]);
    for (step, place) in expected.into_iter().enumerate() {
        let [x, y] = place.map(|x| x * HALF_SIDE / reach);
        let is_there =
            |[u, v]: &[f64; 2]| (u - MIDDLE - x).abs().max((MIDDLE - v - y).abs()) < 0.01;
        assert!(dots.iter().any(is_there), "step {step} is not at {place:?}");
    }
}

fn polar(radius: f64, angle: f64) -> [f64; 2] {
    [radius * angle.cos(), radius * angle.sin()]
}

#[test]
fn two_mirrors_turn_a_point_by_twice_their_angle() {
    let start = "a = line((0, 0), (1, 0))\nb = line((0, 0), (1, 0.001))\nP0 = point(1, 0)";
    let text =
        chain(start, 4_000, |i| format!("P{} = reflect(P{i}, {})", i + 1, ["a", "b"][i % 2]));
    assert_draws(&text, 2.0, (0..=2_000).map(|i| polar(1.0, f64::from(2 * i) * 0.001_f64.atan())));
}

/// Here a point that is slightly off the circle would put the next one farther off.
#[test]
fn a_compass_walks_round_a_circle_in_equal_steps() {
    let start = "P0 = point(5, 0)\nc = circle_about((0, 0), P0)\nP1 = meet(c, line((0, 0), (4, 3))) near (4, 3)";
    let step = |i| format!("P{} = meet(circle_about(P{}, P{i}), c) other_than P{i}", i + 2, i + 1);
    let angle = 0.75_f64.atan();
    assert_draws(
        &chain(start, 2_000, step),
        6.0,
        (0..2_002).map(|i| polar(5.0, f64::from(i) * angle)),
    );
}

/// Far from the origin a small circle has too few digits in plain floats.
#[test]
fn the_spiral_of_theodorus_keeps_its_course() {
    const STEPS: usize = 5_000;
    let next = |[x, y]: &[f64; 2]| Some([x - y / x.hypot(*y), y + x / x.hypot(*y)]);
    let spiral: Vec<_> = std::iter::successors(Some([1.0, 0.0]), next).take(STEPS + 1).collect();
    let text = chain("O = point(0, 0)\nP0 = point(1, 0)", STEPS, |i| {
        let (side, [x, y]) = (format!("perpendicular_line(P{i}, line(O, P{i}))"), spiral[i + 1]);
        format!("P{} = meet({side}, circle_about(P{i}, 1)) near ({x:.2}, {y:.2})", i + 1)
    });
    assert_draws(&text, 80.0, spiral);
}

/// Each step doubles an angle, and with it the error.
#[test]
fn a_chain_that_magnifies_its_errors_is_refused_and_not_guessed() {
    let start = "O = point(0, 0)\nA = point(5, 0)\nP0 = point(4, 3)";
    let doubling =
        |steps| chain(start, steps, |i| format!("P{} = reflect(A, line(O, P{i}))", i + 1));
    let error = Figure::parse(&doubling(1_000)).unwrap_err();
    assert!(error.message().contains("too few digits"), "{error}");
    assert!(error.position().is_some_and(|(line, _)| line > 100));
    let angles = (1..30).map(|i| 0.75_f64.atan() * 2_f64.powi(i));
    assert_draws(&doubling(100), 6.0, angles.map(|angle| polar(5.0, angle)));
}
