//! Moving a point and changing the metric.

use sfscc::{Ex, Metric, Planar, Result};

use crate::{TRIANGLE, figure, letters};

#[test]
fn a_solution_is_followed_all_the_way_round() -> Result<()> {
    let mut figure = figure(
        "A = point(0, 0)\nB = point(5, 0)\nP = meet(circle_about(A, B), perpendicular_line(A, line(A, B))) near (0, 4) # left",
    );
    for (x, y) in [(3, 4), (-5, 0), (0, -5), (-4, 3), (5, 0)] {
        figure.move_to("B", (x, y))?;
        assert_eq!(figure.point("P")?, (-y, x).into());
        assert_eq!(crate::figure(&figure.to_string()).point("P")?, (-y, x).into());
    }
    assert!(figure.to_string().ends_with(" # left\n"));
    Ok(())
}

#[test]
fn an_incircle_stays_one_when_its_triangle_turns_over() -> Result<()> {
    let sides = "cycle(tangent_to(line(A, B)), tangent_to(line(B, C)), tangent_to(line(C, A)))";
    let mut figure =
        figure(&format!("{TRIANGLE}c = {sides} near (3, 3.6)\nclaim c == incircle(A, B, C)"));
    for position in [(40, 30), (-20, 3), (3, -8), (0, 1)] {
        assert_eq!(letters(figure.move_to("C", position)?), "p");
    }
    Ok(())
}

#[test]
fn only_what_must_change_in_the_text_does() -> Result<()> {
    let text = "r = number(5)\nA = point( 0,0 )\nP = meet(circle_about(A, r), real_line) near (4, 1)\nQ = point_on(circle_about(A, r)) near (0, 9)\n";
    let mut figure = figure(text);
    figure.set_number("r", Ex::ratio(13, 3))?.move_to("A", (0.5, 0))?.move_to("Q", (0.5, -2))?;
    assert_eq!(
        figure.to_string(),
        text.replace("(5)", "(13/3)").replace("0,0", "0.5, 0").replace("(0, 9)", "(0.5, -2)")
    );
    assert_eq!(figure.point("Q")?, (0.5, Ex::ratio(-13, 3)).into());
    Ok(())
}

#[test]
fn a_near_that_names_a_point_does_not_drag_the_choice_along() -> Result<()> {
    let mut figure = figure(
        "T = point(4, 1)\nP = meet((1, [0, 0], -25), real_line) near T\nQ = point_on(real_line) near T",
    );
    figure.move_to("T", (-4, 1))?;
    assert_eq!([figure.point("P")?, figure.point("Q")?], [(5, 0).into(), (4, 0).into()]);
    Ok(())
}

#[test]
fn a_move_that_fails_changes_nothing() {
    let original = figure(
        "A = point(0, 0)\nP = meet(circle_about(A, 5), real_line) near (4, 0)\nM = midpoint(A, P)",
    );
    let mut figure = original.clone();
    assert!(figure.move_to("A", (0, 6)).unwrap_err().to_string().contains("do not meet"));
    assert!(figure.move_to("M", (0, 1)).unwrap_err().to_string().contains("not a free point"));
    assert!(
        figure
            .move_to("A", (sfscc::Symbol::new("x"), 1))
            .unwrap_err()
            .to_string()
            .contains("has a symbol")
    );
    assert!(figure.move_to("A", (f64::NAN, 1)).is_err() && figure.move_to("A", (1, 2, 3)).is_err());
    assert!(
        figure.set_number("A", 1).is_err() && figure.set_metric(&Metric::euclidean(3)).is_err()
    );
    assert_eq!(figure, original);
}

#[test]
fn a_jump_inside_a_definition_is_refused() {
    let text = "define right(c)\n  return meet(c, real_line) near (4, 0)\nA = point(0, 0)\nP = right(circle_about(A, 5))";
    assert!(figure(text).move_to("A", (100, 0)).unwrap_err().to_string().contains("P would jump"));
}

#[test]
fn points_on_conics_move_in_each_plane_and_in_all() -> Result<()> {
    for metric in ["diag(-1, 0)", "diag(-1, 1)", "diag(-1, s) where s: signature"] {
        let steps = "c = circle(A, B, C)\nP = point_on(c) near (6, 3)\nclaim concyclic(A, B, C, P)";
        let mut figure = figure(&format!("metric {metric}\n{TRIANGLE}{steps}"));
        figure.move_to("B", (8, 0.5))?.move_to("P", (1, 3))?;
        assert_eq!(figure.cycle::<Planar>("c")?.passing((8, 0.5))?.holds(), Some(true));
        assert_eq!(letters(&figure), "p");
    }
    Ok(())
}

#[test]
fn a_choice_is_followed_as_the_metric_changes() -> Result<()> {
    let mut figure = figure(&format!("{TRIANGLE}F = foot(C, line(A, B))"));
    assert_eq!(figure.set_metric(&Metric::plane(0))?.point("F")?, (2, Ex::ratio(2, 7)).into());
    assert!(figure.to_string().starts_with("metric diag(-1, 0)\nA = "));

    // The solutions are 4 and 6 at first, and 2.8 and 17.2 at last, so `near` alone would jump.
    let mut figure = crate::figure("P = meet((1, [5, 0], 24), real_line) near (6, 0)");
    assert!(figure.set_metric(&"diag(-1/2, -1)".parse()?)?.point("P")?[0].to_f64()? > 17.0);
    Ok(())
}
