//! What the paper's own drawing code gets wrong.

use std::f64::consts::SQRT_2;

use sfscc::{Color, Style};

use crate::support::{arcs, assert_traces, blank, cycle, showing};

#[test]
fn off_diagonal_entries_tilt_the_ellipse() {
    let arcs = arcs("(1, [0, 0], -6) in [[-2, -1], [-1, -2]]", 3.0);
    let points = [[1.0, 1.0], [-2.0, 1.0], [1.0, -2.0], [-1.0, -1.0]];
    assert_traces(&arcs, 6.0, &points, |u, v| {
        (u * u + u * v + v * v - 3.0) / (2.0 * u + v).hypot(u + 2.0 * v)
    });
}

#[test]
fn a_scaled_metric_scales_the_centre_and_the_radius() {
    let arcs = arcs("(1, [1, 0], 0) in diag(-2, -2)", 2.0);
    assert_traces(&arcs, 4.0, &[[0.0, 0.0], [1.0, 0.0]], |u, v| (u - 0.5).hypot(v) - 0.5);
}

#[test]
fn raw_options_are_joined_as_each_language_requires() {
    for pen in ["+1", "1", " + 1"] {
        let style = Style::new().color(Color::BLUE).asymptote_pen(pen);
        let source = showing("(1, [0, 0], -1)", style).to_asymptote_commands().replace(' ', "");
        assert!(source.contains("+1)") && !source.contains("++"), "{source}");
    }
    let style = Style::new().color(Color::BLUE).metapost_options("dashed evenly");
    let source = showing("(1, [0, 0], -1)", style).to_metapost();
    let (before, _) = source.split_once(" dashed evenly").unwrap();
    assert!(!before.trim_end().ends_with(['+', ',']), "{source}");
}

#[test]
fn a_radius_of_a_millionth_is_not_a_dot() {
    let points = [[1e-6, 0.0], [-1e-6 / SQRT_2, 1e-6 / SQRT_2]];
    assert_traces(&arcs("(1, [0, 0], -1e-12)", 1e-5), 2e-5, &points, |u, v| u.hypot(v) - 1e-6);
}

#[test]
fn a_symbolic_coefficient_is_an_error_that_names_it() {
    let cycle = cycle("(1, [0, 0], mass)");
    assert!(blank().cycle(&cycle, Style::new()).unwrap_err().to_string().contains("mass"));
}

#[test]
fn the_cycle_at_infinity_leaves_no_trace_on_what_follows() {
    let mut after = showing("(0, [0, 0], 1)", Style::new());
    after.cycle(&cycle("(1, [0, 0], -2)"), Style::new()).unwrap();
    assert_eq!(after.to_asymptote(), showing("(1, [0, 0], -2)", Style::new()).to_asymptote());
}
