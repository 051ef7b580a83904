//! Each kind of locus, and the extremes of scale.

use std::f64::consts::SQRT_2;

use crate::support::{arcs, assert_traces, cycle, samples};

#[test]
fn a_circle_in_view_is_one_closed_arc() {
    let arcs = arcs("(1, [1, 0], -3)", 4.0);
    assert!(arcs.len() == 1 && arcs[0].is_closed() && arcs[0].segments().len() <= 8);
    let points = [[3.0, 0.0], [1.0, 2.0], [-1.0, 0.0], [1.0, -2.0]];
    assert_traces(&arcs, 8.0, &points, |u, v| (u - 1.0).hypot(v) - 2.0);
}

#[test]
fn a_circle_that_touches_all_four_edges_stays_closed() {
    let arcs = arcs("(1, [0, 0], -1)", 1.0);
    assert!(arcs.len() == 1 && arcs[0].is_closed());
}

#[test]
fn a_circle_cut_by_one_edge_is_one_open_arc() {
    for center in ["[2, 0]", "[0, 2]", "[-2, 0]", "[0, -2]"] {
        let arcs = arcs(&format!("(1, {center}, 3)"), 2.5);
        assert!(arcs.len() == 1 && !arcs[0].is_closed(), "{center}");
    }
}

#[test]
fn a_circle_cut_by_four_edges_is_four_arcs() {
    let arcs = arcs("(1, [0, 0], -25)", 4.0);
    assert_eq!(arcs.len(), 4);
    assert_traces(&arcs, 8.0, &[[3.0, 4.0], [-4.0, 3.0], [-3.0, -4.0]], |u, v| u.hypot(v) - 5.0);
}

#[test]
fn a_diagonal_metric_gives_an_ellipse() {
    let arcs = arcs("(1, [0, 0], -4) in diag(-1, -4)", 3.0);
    assert_traces(&arcs, 6.0, &[[2.0, 0.0], [0.0, -1.0]], |u, v| (u / 2.0).hypot(v) - 1.0);
}

#[test]
fn a_parabola_is_one_arc_from_edge_to_edge() {
    let arcs = arcs("(1, [0, 1/2], 0) in diag(-1, 0)", 4.0);
    assert_eq!(arcs.len(), 1);
    let points = [[-2.0, 4.0], [0.0, 0.0], [2.0, 4.0]];
    assert_traces(&arcs, 8.0, &points, |u, v| (v - u * u) / (2.0 * u).hypot(1.0));
}

#[test]
fn a_singular_non_diagonal_metric_gives_a_tilted_parabola() {
    let arcs = arcs("(1, [1, -1], 0) in [[-1, -1], [-1, -1]]", 3.0);
    let points = [[0.0, 0.0], [2.0, 0.0], [0.0, -2.0]];
    assert_traces(&arcs, 6.0, &points, |u, v| {
        ((u + v).powi(2) - 2.0 * (u - v)) / (2.0 * SQRT_2 * (u + v).hypot(1.0))
    });
}

#[test]
fn a_hyperbola_opens_along_either_axis() {
    let sideways = arcs("(1, [0, 0], -9) in diag(-1, 1)", 6.0);
    let upright = arcs("(1, [0, 0], 9) in diag(-1, 1)", 6.0);
    assert_eq!((sideways.len(), upright.len()), (2, 2));
    let miss = |u: f64, v: f64| (u * u - v * v - 9.0) / (2.0 * u.hypot(v));
    assert_traces(&sideways, 12.0, &[[3.0, 0.0], [-5.0, 4.0], [5.0, -4.0]], miss);
    assert_traces(&upright, 12.0, &[[0.0, 3.0], [4.0, -5.0], [-4.0, 5.0]], |u, v| miss(v, u));
}

#[test]
fn a_null_basis_gives_the_hyperbola_of_reciprocals() {
    let arcs = arcs("(1, [0, 0], 2) in [[0, 1], [1, 0]]", 4.0);
    let points = [[1.0, 1.0], [4.0, 0.25], [-0.25, -4.0]];
    assert_traces(&arcs, 8.0, &points, |u, v| (u * v - 1.0) / u.hypot(v));
}

#[test]
fn a_light_cone_is_the_two_diagonals() {
    let corners = [[2.0, 2.0], [-2.0, 2.0], [2.0, -2.0], [-2.0, -2.0], [0.0, 0.0]];
    let arcs = arcs("(1, [0, 0], 0) in diag(-1, 1)", 2.0);
    assert_traces(&arcs, 4.0, &corners, |u, v| u.abs() - v.abs());
}

#[test]
fn a_line_is_one_segment() {
    let arcs = arcs("(0, [1, 1], 2)", 2.0);
    assert!(arcs.len() == 1 && arcs[0].segments().len() == 1);
    assert_traces(&arcs, 4.0, &[[-1.0, 2.0], [2.0, -1.0]], |u, v| u + v - 1.0);
}

#[test]
fn a_line_along_an_edge_is_drawn() {
    assert_traces(&arcs("(0, [0, 1], 4)", 2.0), 4.0, &[[-2.0, 2.0], [2.0, 2.0]], |_, v| v - 2.0);
}

#[test]
fn a_parabolic_cycle_without_n_is_two_lines_or_one() {
    let pair = arcs("(1, [0, 0], -1) in diag(-1, 0)", 2.0);
    let double = arcs("(1, [1, 0], 1) in diag(-1, 0)", 2.0);
    assert_eq!((pair.len(), double.len()), (2, 1));
    assert_traces(&pair, 4.0, &[[1.0, 2.0], [-1.0, -2.0]], |u, _| u.abs() - 1.0);
    assert_traces(&double, 4.0, &[[1.0, 2.0], [1.0, -2.0]], |u, _| u - 1.0);
}

#[test]
fn a_cycle_of_radius_zero_is_its_centre_even_with_irrational_coefficients() {
    let arcs = arcs("(1, [sqrt(2), 1], 3)", 2.0);
    assert_eq!(arcs.len(), 1);
    assert_traces(&arcs, 1e-8, &[[SQRT_2, 1.0]], |u, v| (u - SQRT_2).hypot(v - 1.0));
}

#[test]
fn a_locus_that_is_empty_or_out_of_view_has_no_arcs() {
    for text in [
        "(1, [0, 0], 1)",
        "(1, [0, 0], 1e-40)",
        "(0, [0, 0], 1)",
        "(1, [0, 0], 1) in diag(-1, 0)",
        "(1, [0, 0], -100)",
        "(1, [5, 0], 25)",
        "(0, [1, 0], 10)",
    ] {
        assert!(arcs(text, 2.0).is_empty(), "{text}");
    }
}

#[test]
fn a_radius_of_a_billionth_is_a_circle_in_a_window_to_match() {
    let arcs = arcs("(1, [0, 0], -1e-18)", 2e-9);
    assert_traces(&arcs, 4e-9, &[[1e-9, 0.0], [0.0, -1e-9]], |u, v| u.hypot(v) - 1e-9);
}

#[test]
fn a_huge_circle_crosses_a_unit_window_along_its_tangent() {
    for exponent in [8, 14, 30, 200] {
        let arcs = arcs(&format!("(1, [3e{exponent}, 4e{exponent}], 0)"), 0.5);
        assert!(arcs.len() == 1 && arcs[0].segments().len() <= 2, "{exponent}");
        assert_traces(&arcs, 1.0, &[[0.5, -0.375], [-0.5, 0.375]], |u, v| 0.6 * u + 0.8 * v);
    }
    let arcs = arcs("(1, [0, 1e9], 0)", 0.5);
    assert_traces(&arcs, 1.0, &[[0.5, 0.0], [-0.5, 0.0]], |_, v| v);
}

#[test]
fn a_small_window_far_from_the_origin_keeps_the_accuracy() {
    let near = 1e6 - 2e-3..1e6 + 2e-3;
    let arcs = cycle("(1, [1e6, 1e6], 2e12 - 1e-6)").arcs(near.clone(), near).unwrap();
    let points = [[1e6 + 1e-3, 1e6], [1e6, 1e6 - 1e-3]];
    assert_traces(&arcs, 4e-3, &points, |u, v| (u - 1e6).hypot(v - 1e6) - 1e-3);
}

#[test]
fn a_hyperbola_close_to_its_cone_is_two_separate_branches() {
    let arcs = arcs("(1, [0, 0], -1e-6) in diag(-1, 1)", 0.01);
    assert_eq!(arcs.len(), 2);
    for points in arcs.iter().map(samples) {
        assert!(points.iter().all(|[u, _]| u * points[0][0].signum() > 0.99e-3));
    }
    let vertices = [[1e-3, 0.0], [-1e-3, 0.0]];
    assert_traces(&arcs, 0.02, &vertices, |u, v| (u * u - v * v - 1e-6) / (2.0 * u.hypot(v)));
}

#[test]
fn a_hyperbola_closer_to_its_cone_than_floats_resolve_reaches_every_corner() {
    let corners = [[1.0, 1.0], [-1.0, 1.0], [1.0, -1.0], [-1.0, -1.0], [0.0, 0.0]];
    for m in ["1e-12", "-1e-30", "1e-400"] {
        let arcs = arcs(&format!("(1, [0, 0], {m}) in diag(-1, 1)"), 1.0);
        assert_traces(&arcs, 2.0, &corners, |u, v| (u.abs() - v.abs()) / SQRT_2);
    }
}

#[test]
fn a_needle_of_a_parabola_reaches_its_vertex() {
    for n in ["1e-10", "1e-30"] {
        let arcs = arcs(&format!("(1, [0, {n}], 0) in diag(-1, 0)"), 1.0);
        assert_traces(&arcs, 2.0, &[[0.0, 0.0], [0.0, 1.0]], |u, v| u.hypot(v.min(0.0)));
    }
}

#[test]
fn a_common_factor_of_the_coefficients_changes_nothing() {
    for k in ["1e400", "-1e-400", "Pi"] {
        let arcs = arcs(&format!("({k}, [0, 0], -({k}))"), 2.0);
        assert_traces(&arcs, 4.0, &[[1.0, 0.0], [0.0, -1.0]], |u, v| u.hypot(v) - 1.0);
    }
}
