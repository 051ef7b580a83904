//! Bad text and bad steps: each gets its place and its cause.

use sfscc::{ErrorKind, Figure, Metric};

use crate::{TRIANGLE, figure};

/// The lines come after the triangle. The place is counted within them.
#[track_caller]
pub fn refused(lines: &str, (line, column): (usize, usize), cause: &str) {
    let error = Figure::parse(&format!("{TRIANGLE}{lines}")).unwrap_err();
    assert!(error.message().contains(cause), "{error}");
    assert_eq!(error.position(), Some((line + 3, column)), "{error}");
}

#[test]
fn a_misspelt_word_gets_the_nearest_right_one() {
    refused("M = midpiont(A, B)", (1, 5), "did you mean `midpoint`?");
    refused("O = centre(circle(A, B, C))", (1, 5), "did you mean `center`?");
    refused("H = orthocentre(A, B, C)", (1, 5), "did you mean `orthocenter`?");
    refused("claim colinear(A, B, C)", (1, 7), "did you mean `collinear`?");
    refused("cliam A == B", (1, 1), "did you mean `claim`?");
    refused("side = line(A, B)\nclaim on(C, sdie)", (2, 13), "did you mean `side`?");
    refused("M = midpoint(A, b)", (1, 17), "did you mean `B`?");
    refused("style A: dashd", (1, 10), "did you mean `dashed`?");
    refused("P = meet(line(A, B), real_line) naer A", (1, 33), "did you mean `near`?");
    refused("define f(P)\n  return midpont(P, P)", (2, 10), "did you mean `midpoint`?");
    refused("define own(P)\n  return P\nQ = onw(A)", (3, 5), "did you mean `own`?");
}

#[test]
fn text_that_cannot_be_read_says_where() {
    refused("M = midpoint(A, B", (1, 18), "expected `,` or `)`");
    refused("M = point(1,5, 2)", (1, 12), "a comma between digits is ambiguous");
    refused("x = 2distance(A, B)", (1, 6), "a product needs `*`");
    refused("x = 1 $ 2", (1, 7), "unexpected character");
    refused("A = point(1, 1)", (1, 1), "already given on line 1");
    refused("metric diag(-1, 1)", (1, 8), "before all other lines");
    refused("define f(P)\n  Q = P\nR = A", (1, 8), "has no `return`");
    refused("define f(P)\n  return midpoint(P, A)", (2, 22), "sees only its own names");
    refused("define f(P)\n  return f(P)", (2, 10), "unknown word `f`");
    refused("window (0, 0), (0, 1)", (1, 17), "greater than");
    refused("style A: width(500)", (1, 16), "from 0 to 100");
}

#[test]
fn arguments_must_fit_their_word() {
    refused("c = circle(A, B)", (1, 5), "`circle(a, b, c)` takes 3 arguments, not 2");
    refused("O = center(A)", (1, 12), "`center` needs a cycle here, but A is a point");
    refused("l = line_at_angle(A, line(A, B), 60)", (1, 34), "write an angle as `degrees(60)`");
    refused("claim A == 1", (1, 7), "A is a point and 1 is a number");
    refused("claim distance(A, B)", (1, 7), "not a claim");
    refused("claim collinear(A, B)", (1, 7), "3 or more points");
    refused("P = point(distance(A, B), 0)", (1, 5), "needs constants");
    refused("P = point_on(line(A, B))", (1, 5), "says where it is drawn");
    refused("s = sphere(A, B, C, A)", (1, 5), "no meaning in the plane, which has `circle`");
    refused("F = foot(A, circle(A, B, C))", (1, 5), "is curved, but");
    refused("c = cycle(through(A), through(B), satisfying(k*m == 1))", (1, 48), "not linear");
    refused("x = distance(A, B)^(1/3)", (1, 5), "the exponent");
}

#[test]
fn an_impossible_or_degenerate_step_names_its_cause() {
    refused("l = line(A, A)", (1, 5), "A, A are the same point");
    refused("l = line(A, (0, 0))", (1, 5), "are the same point, as the figure is drawn");
    refused("l = line(A, B)\nP = meet(l, parallel_line(C, l))", (2, 5), "are parallel");
    refused("P = meet(circle_about(A, 1), circle_about(B, 1)) near A", (1, 5), "do not meet");
    refused(
        "O = center(circle(A, B, midpoint(A, B)))",
        (1, 5),
        "are collinear, so there is no centre",
    );
    refused("P = meet(circle_about(C, 5), real_line) near A", (1, 5), "two solutions coincide");
    refused("P = contact(circle_about(C, 5), real_line)", (1, 5), "but not once it moves");
    refused("x = 1/distance(A, A)", (1, 5), "division by zero");
    refused("x = sqrt(-distance(A, B))", (1, 5), "not positive");
    refused("c = cycle(through(A), through(B))", (1, 5), "infinitely many");
    refused("c = cycle(flat, through(A), through(B), through(C))", (1, 5), "no cycle meets");
    refused("H = orthocenter(A, B, midpoint(A, B))", (1, 5), "are parallel");
    refused("l = line(A, infinity)", (1, 5), "needs a finite point");
}

#[test]
fn a_missing_choice_lists_the_candidates() {
    refused("P = meet(circle_about(A, 5), real_line)", (1, 5), "(5, 0)");
    refused("P = meet(circle_about(A, 5), real_line)", (1, 5), "(-5, 0)");
    refused("P = meet(circle_about(A, 5), real_line) near (0, 9)", (1, 5), "equally near");
    refused(
        "c = cycle(with_center(C), tangent_to(circle_about((2, 0), 1)))",
        (1, 5),
        "a cycle about (2, 5)",
    );
}

#[test]
fn a_word_with_no_meaning_in_the_metric_says_so() {
    let message = |metric: &str, line: &str| {
        Figure::parse(&format!("metric {metric}\n{TRIANGLE}{line}")).unwrap_err().to_string()
    };
    assert!(
        message("diag(-1, 0)", "c = circle_about(A, B)")
            .contains("no meaning in a parabolic metric")
    );
    assert!(
        message("diag(-1, 0)", "P = reflect(midpoint(A, B), circle(A, B, C))")
            .contains("no inversion")
    );
    assert!(message("diag(-1, 1)", "a = degrees(30)").contains("no angles in degrees"));
    assert!(message("diag(-1, 1)", "d = distance(A, C)").contains("its square is not positive"));
    assert!(
        message("diag(-1, s) where s: signature", "H = orthocenter(A, B, C)")
            .contains("for s = 0: ")
    );
    assert!(message("diag(-1, s)", "").contains("signature symbols"));
    assert!(message("diag(-1, -1, -1, -1)", "").contains("2 or 3 dimensions"));
    assert!(message("diag(0, 0)", "").contains("too degenerate"));
}

#[test]
fn the_limits_are_errors() {
    let kind = |text: String| Figure::parse(&text).unwrap_err().kind();
    assert_eq!(
        kind(format!("x = {}1{}", "(".repeat(100_000), ")".repeat(100_000))),
        ErrorKind::Limit
    );
    assert_eq!(kind(format!("x = {}2", "2^".repeat(100_000))), ErrorKind::Limit);
    assert_eq!(kind("x = 1e999999999999".into()), ErrorKind::Limit);
    assert_eq!(kind("x = 9^9^9".into()), ErrorKind::Limit);
    assert_eq!(kind("#".repeat(1 << 25)), ErrorKind::Limit);
    let words = |count: usize, body: fn(usize) -> String| {
        let later: String =
            (1..=count).map(|i| format!("define f{i}(x)\n return {}\n", body(i - 1))).collect();
        format!("define f0(x)\n return x\n{later}y = f{count}(1)")
    };
    assert_eq!(kind(words(60, |i| format!("f{i}(f{i}(x))"))), ErrorKind::Limit);
    assert_eq!(kind(words(1_000, |i| format!("f{i}(x)"))), ErrorKind::Limit);
}

#[test]
fn what_is_just_within_the_limits_is_read() {
    let deep = format!("{TRIANGLE}P = {}A{}", "midpoint(B, ".repeat(250), ")".repeat(250));
    assert_eq!(figure(&deep).names().len(), 4);
    assert_eq!(
        figure(&format!("x = 0{}", " + 1".repeat(100_000))).number("x").unwrap(),
        100_000.into()
    );
}

#[test]
fn a_line_that_fails_leaves_the_figure_as_it_was() {
    let mut figure = Figure::new(&Metric::euclidean(2)).unwrap();
    figure.extend(TRIANGLE).unwrap();
    for bad in [
        "P = meet(line(A, B), line(B, A))",
        "M = midpoint(A, B)\nl = line(M, M)",
        "style A, Z: red",
    ] {
        assert!(figure.extend(bad).is_err());
        assert_eq!(figure.to_string(), TRIANGLE);
    }
    figure.extend("M = along(A, B, 2)\nP = meet(line(A, B), line(M, C))").unwrap();
    assert_eq!(figure.point("P").unwrap(), (14, 2).into());
}

#[test]
fn text_is_read_as_people_type_it() {
    let typed = figure(
        "\u{feff}# x\r\nA′\t= point(−1, 2·3)\r\n\r\nα₁ = number(½)\rB = point（１，2）"
            .replace('½', "1÷2")
            .as_str(),
    );
    assert_eq!(typed.point("A'").unwrap(), (-1, 6).into());
    assert_eq!(typed.number("alpha1").unwrap(), 0.5.into());
    assert_eq!(typed.point("B").unwrap(), (1, 2).into());
    // Names and words do not clash, and a figure's own word comes first.
    let own = figure(
        "define midpoint(P, Q)\n return P\nclaim = point(1, 1)\nflat = midpoint(claim, (3, 3))",
    );
    assert_eq!(own.point("flat").unwrap(), (1, 1).into());
}
