//! Claims that would trap a prover that takes short cuts, and what comes with each verdict.

use std::time::Duration;

use sfscc::{Budget, ErrorKind, Metric, Verdict};

use crate::{TRIANGLE, figure, letters};

#[track_caller]
pub fn check(text: &str, verdicts: &str) {
    assert_eq!(letters(&figure(text)), verdicts, "{text}");
}

#[test]
fn fixed_data_keep_their_place_in_every_frame() {
    let drawn = "A = point(0, 0)\nB = point(1, 0)\nC = point(0, 1)\n";
    for claim in [
        "on(A, real_line)",
        "distance(C, foot(C, real_line)) == 1",
        "distance(A, B)^2 == distance(A, B)",
        "on(B, circle_about(A, 1))",
        "on(B, circle_about(A, number(1)))",
        "power(A, circle_about(B, A)) + 1 == distance(A, B)",
        "along(A, B, distance(A, B)) == B",
        "radius(cycle(with_center(A), with_radius_squared(distance(A, B)))) == distance(A, B)",
        "on(infinity, circle(A, B, (2, 0)))",
        "on(B, (1, [0, 0], -1))",
    ] {
        check(&format!("{drawn}claim {claim}"), "f");
    }
}

#[test]
fn a_frame_keeps_the_orientation_and_the_kind_of_a_vector() {
    for (b, c) in
        [("(7, 1)", "(2, 5)"), ("(-7, 1)", "(2, -5)"), ("(1, 7)", "(5, 2)"), ("(1, -7)", "(-5, 2)")]
    {
        let points = format!("A = point(0, 0)\nB = point{b}\nC = point{c}\n");
        let turn = "claim directed_angle(line(A, B), line_at_angle(C, line(A, B), 30°)) == ";
        check(&format!("{points}{turn}30°\n{turn}-30°"), "pf");
        for sigma in [0, 1] {
            let claims = "claim on(foot(A, line(B, C)), nine_point_circle(A, B, C))\nclaim on(A, nine_point_circle(A, B, C))";
            check(&format!("metric diag(-1, {sigma})\n{points}{claims}"), "pf");
        }
    }
}

#[test]
fn a_parabolic_centre_is_tied_to_the_real_line() {
    let text = "metric diag(-1, 0)\nA = point(0, 0)\nB = point(4, 0)\nC = point(1, 3)\nO = center(circle(A, B, C))";
    check(&format!("{text}\nclaim O == midpoint(A, B)\nclaim on(O, real_line)"), "fp");
}

#[test]
fn each_solution_has_its_own_theorems() {
    let circles = "c = circle_about(A, C)\nP = meet(c, line(A, B)) near B\nQ = meet(c, line(A, B)) other_than P";
    let claims =
        ["P", "Q"].map(|x| format!("claim distance(A, {x}) + distance({x}, B) == distance(A, B)"));
    check(&format!("{TRIANGLE}{circles}\n{}", claims.join("\n")), "pf");
    let sides = "cycle(tangent_to(line(A, B)), tangent_to(line(B, C)), tangent_to(line(C, A)))";
    let claim = |near| {
        format!(
            "{TRIANGLE}c = {sides} near {near}\nclaim c == incircle(A, B, C)\nclaim c == excircle(A, B, C)"
        )
    };
    check(&claim("(3, 3.6)"), "pf");
    check(&claim("(15, 12)"), "fp");
}

#[test]
fn the_point_that_a_frame_sends_to_infinity_can_be_a_solution() {
    let circles = "N = point(4, -3)\nc = circle(N, A, B)\nd = circle(N, A, C)\ne = circle(N, B, C)";
    for (near, verdicts) in [("(4, -3)", "pf"), ("(0, 0)", "fp")] {
        check(
            &format!(
                "{TRIANGLE}{circles}\nX = meet(c, d) near {near}\nclaim on(X, e)\nclaim X == A"
            ),
            verdicts,
        );
    }
}

#[test]
fn lengths_keep_their_signs() {
    check(
        &format!(
            "{TRIANGLE}claim distance(A, B) == -distance(A, B)\nclaim sqrt(distance(A, B)^2) == distance(B, A)"
        ),
        "fp",
    );
    let scaled = |t| {
        format!("{TRIANGLE}t = number({t})\nclaim distance(A, along(A, B, t)) == t*distance(A, B)")
    };
    check(&scaled("2"), "p");
    check(&scaled("-2"), "f");
}

#[test]
fn a_special_drawing_proves_no_more_and_no_less() {
    let right = "A = point(0, 0)\nB = point(1, 0)\nC = point(0, 1)\nH = orthocenter(A, B, C)\n";
    check(
        &format!(
            "{right}claim distance(A, H) == 2*distance(circumcenter(A, B, C), midpoint(B, C))\nclaim H == A"
        ),
        "pf",
    );
    let straight = "A = point(0, 0)\nB = point(1, 0)\nC = point(3, 0)\n";
    check(
        &format!(
            "{straight}claim on(A, circle(A, B, C))\nclaim collinear(A, B, C)\nclaim on(infinity, circle(A, B, C))"
        ),
        "pff",
    );
    check(&format!("{straight}claim on(reflect(A, angle_bisector(A, B, C)), line(B, C))"), "p");
}

#[test]
fn no_gap_is_too_small() {
    for gap in ["1e-30", "1e-300", "1e-1000", "10^-200", "(sqrt(10^80 + 1) - 10^40)"] {
        check(
            &format!(
                "{TRIANGLE}M = along(A, B, 1/2 + {gap})\nclaim M == midpoint(A, B)\nclaim collinear(A, M, B)"
            ),
            "fp",
        );
    }
    let close = "M = midpoint(A, B)\nN = along(A, B, 1/2 + 1e-80)\nclaim line(M, N) == line(A, B)";
    check(&format!("{TRIANGLE}{close}"), "p");
    // Here the small number is not typed, so the precision is not raised for it beforehand.
    let tiny = format!("{TRIANGLE}e = number(1e-15)\nclaim along(A, B, e^30) == A");
    assert_ne!(letters(&figure(&tiny)), "p");
}

#[test]
fn the_size_and_place_of_a_figure_do_not_matter() {
    for [a, b, c] in [
        ["0, 0", "7e-20, 1e-20", "2e-20, 5e-20"],
        ["0, 0", "7e20, 1e20", "2e20, 5e20"],
        ["1e9, 1e9", "1e9 + 7, 1e9 + 1", "1e9 + 2, 1e9 + 5"],
    ] {
        let claims =
            "n = nine_point_circle(A, B, C)\nclaim tangent(n, incircle(A, B, C))\nclaim on(A, n)";
        check(&format!("A = point({a})\nB = point({b})\nC = point({c})\n{claims}"), "pf");
    }
}

#[test]
fn angles_need_not_be_constructible() {
    let turned = |angle| format!("line_at_angle(A, line(A, B), {angle})");
    let claims = [
        ("3*degrees(20)", "60°"),
        ("7*degrees(180/7)", "0°"),
        ("20° + 25°", "45°"),
        ("3*degrees(20)", "61°"),
    ];
    let claims = claims.map(|(a, b)| format!("claim {} == {}", turned(a), turned(b)));
    check(&format!("{TRIANGLE}{}", claims.join("\n")), "pppf");
    check(
        &format!(
            "{TRIANGLE}t = number(25)\nclaim directed_angle(line(A, B), {}) == t°\nclaim t° == 25°",
            turned("t°")
        ),
        "pf",
    );
}

#[test]
fn degenerate_claims_have_their_plain_meaning() {
    let claims = "c = circle(A, B, C)\nclaim tangent(c, c)\nclaim collinear(A, A, B)\nclaim collinear(A, A, B, C)\n\
                  claim concyclic(A, A, B, C, midpoint(A, B))\nclaim concyclic(A, B, midpoint(A, B), infinity)\n\
                  claim reflect(center(c), c) == infinity\nclaim A == infinity";
    check(&format!("{TRIANGLE}{claims}"), "fpffppf");
}

#[test]
fn a_metric_need_not_be_diagonal() {
    for metric in
        ["[[-2, -1], [-1, -2]]", "[[0, 1], [1, 0]]", "diag(-4, -1)", "diag(1, 1)", "diag(0, -1)"]
    {
        let claims =
            "n = nine_point_circle(A, B, C)\nclaim on(foot(A, line(B, C)), n)\nclaim on(A, n)";
        check(&format!("metric {metric}\n{TRIANGLE}{claims}"), "pf");
    }
}

#[test]
fn a_proof_says_what_it_needs() {
    let proofs = figure(&format!(
        "{TRIANGLE}O = center(circle(A, B, C))\nclaim distance(O, A) == distance(O, B)"
    ))
    .prove();
    assert_eq!(
        proofs[0].to_string(),
        "proved: distance(O, A) == distance(O, B) (provided that A, B, C are not collinear)"
    );
    assert_eq!(proofs[0].line(), 5);
}

#[test]
fn a_counterexample_breaks_the_claim_exactly() {
    let mut right = figure(
        "A = point(0, 0)\nB = point(4, 0)\nC = point(0, 3)\nd = distance(B, C)\nclaim d == 5",
    );
    let proofs = right.prove();
    let counterexample = proofs[0].counterexample().unwrap();
    assert_eq!(counterexample.positions().len(), 2);
    for (name, position) in counterexample.positions() {
        right.move_to(name, position).unwrap();
    }
    assert_eq!(right.number("d").unwrap().equals(5).holds(), Some(false));

    let text = "metric diag(-1, s) where s: signature\nA = point(0, 0)\nB = point(7, 1)\nclaim parallel(perpendicular_bisector(A, B), (0, [1, 0], 0))";
    assert_eq!(figure(text).prove()[0].counterexample().unwrap().metric(), &Metric::plane(-1));
}

#[test]
fn samples_never_prove() {
    let proof = figure(&crate::endless::figure())
        .prove_within(&Budget::new().time(Duration::from_secs(3)))
        .next()
        .unwrap();
    assert_eq!(proof.verdict(), Verdict::Undecided);
    assert_eq!(proof.reason().unwrap().kind(), ErrorKind::Interrupted, "{proof}");
    assert!(proof.samples() > 0, "{proof}");
}

#[test]
fn a_stop_at_any_moment_changes_no_verdict() {
    let figure = figure(&format!(
        "{TRIANGLE}n = nine_point_circle(A, B, C)\nclaim tangent(n, incircle(A, B, C))\nclaim on(A, real_line)"
    ));
    for microseconds in (0..6_000).step_by(37) {
        let budget = Budget::new().time(Duration::from_micros(microseconds));
        for (proof, right) in figure.prove_within(&budget).zip([Verdict::True, Verdict::False]) {
            assert!(
                proof.verdict() == right
                    || proof.reason().unwrap().kind() == ErrorKind::Interrupted,
                "{proof}"
            );
        }
    }
}
