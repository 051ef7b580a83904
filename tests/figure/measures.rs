//! Powers, tangents, cross ratios, foci, slopes and ghosts.
//!
//! Each false claim holds as it is drawn, or would hold in a frame that the word does not allow.

use sfscc::words::*;
use sfscc::{Cycle2D, Ex, Figure, Metric, Planar, Result};

use crate::errors::refused;
use crate::verdicts::check;
use crate::{TRIANGLE, figure, letters};

/// The circles have the radii 4 and 1, and their centres are 13 apart.
const CIRCLES: &str = "A = point(0, 0)\nB = point(13, 0)\nP = point(0, 4)\nQ = point(13, 1)\n\
                       c = circle_about(A, P)\nd = circle_about(B, Q)\n";

#[test]
fn measures_agree_with_the_methods_of_cycles() -> Result<()> {
    let (c, d) = (Cycle2D::circle((1, 2), 3)?, &Cycle2D::circle((9, -1), Ex::from(2).sqrt())? * -2);
    let mut figure = Figure::new(&Metric::euclidean(2))?;
    let _ = figure.step("outer", outer_tangent_length(&c, &d))?;
    let _ = figure.step("inner", inner_tangent_length(&c, &d))?;
    assert_eq!(figure.number("outer")?.equals(c.outer_tangent_length(&d)?).holds(), Some(true));
    assert_eq!(figure.number("inner")?.equals(c.inner_tangent_length(&d)?).holds(), Some(true));
    for metric in ["diag(-1, -1)", "diag(-1, 0)", "diag(-1, 1)", "diag(-4, 0)", "diag(2, -3)"] {
        let plane: Metric = metric.parse()?;
        let (c, d) = (Cycle2D::new(3, (2, 5), 0, &plane)?, Cycle2D::new(-2, (1, 1), 7, &plane)?);
        let mut figure = Figure::new(&plane)?;
        let _ = figure.step("p", steiner_power(&c, &d))?;
        let f = figure.step("F", focus(&c))?;
        let _ = figure.step("x", slope_at((0, 0), &c))?;
        let _ = figure.step("e", cycle((with_focus(&f), through((0, 0)))).near((0.005, -0.002)))?;
        assert_eq!(figure.number("p")?, c.steiner_power(&d)?);
        assert_eq!(figure.point("F")?, c.focus()?);
        assert_eq!(figure.number("x")?, Ex::ratio(-2, 5));
        assert_eq!(figure.cycle::<Planar>("e")?.is_same(&c), Some(true), "{metric}");
    }
    Ok(())
}

/// Exercises 6.18 and 6.40 of Kisil's "Geometry of Möbius Transformations".
#[test]
fn ghosts_have_the_roots_and_the_centres_of_the_book() -> Result<()> {
    for (sigma, chi) in [(-1, -1), (0, 1), (1, 1)] {
        for sb in [-1, 0, 1] {
            let c = Cycle2D::new(2, (1, 3), -12, &Metric::plane(sigma))?;
            let mut figure = Figure::new(c.metric())?;
            let _ = figure.step("g", ghost(&c, sb))?;
            let _ = figure.step("f", focal_ghost(&c, sb))?;
            let [g, f] = [figure.cycle::<Planar>("g")?, figure.cycle("f")?];
            assert_eq!(g.center_in(&Metric::plane(chi))?, c.center_in(&Metric::plane(sb))?);
            assert_eq!(f.center_in(&Metric::plane(chi))?, c.focus_in(&Metric::plane(-sb))?);
            for x in [g, f] {
                assert_eq!(x.roots_u(0)?.into_vec()?, [(-2).into(), 3.into()]);
            }
        }
    }
    Ok(())
}

#[test]
fn powers_and_tangents_keep_their_dimensions() {
    for (claim, verdict) in [
        ("steiner_power(c, d) == power(A, d) - radius(c)^2", "p"),
        (
            "outer_tangent_length(c, d)^2 - inner_tangent_length(c, d)^2 == 4*radius(c)*radius(d)",
            "p",
        ),
        ("steiner_power(c, d) == 152", "f"),
        ("inner_tangent_length(c, d) == 12", "f"),
        ("outer_tangent_length(c, d)^2 == 160", "f"),
    ] {
        check(&format!("{CIRCLES}claim {claim}"), verdict);
    }
    // Every measure here is the same multiple of `AB`, so a dilation that is not allowed proves each.
    let alike = "A = point(0, 0)\nB = point(1, 0)\nc = circle_about(A, along(A, B, 2/5))\n\
                 d = circle_about(B, along(B, A, 2/5))\n";
    for claim in [
        "steiner_power(c, d) == 17/25",
        "steiner_power(c, d) == 17/25*distance(A, B)",
        "outer_tangent_length(c, d) == 1",
        "inner_tangent_length(c, d) == 3/5",
        "cycle(with_center(B), at_steiner_power(c, 17/25)) == d",
        "cycle(with_center(B), at_steiner_power(c, 17/25*distance(A, B))) == d",
        "cycle(with_center(B), at_inner_tangent_length(c, 3/5)) == d",
        "on(along(B, A, 6/5), cycle(with_center(B), at_outer_tangent_length(c, 3/5)))",
    ] {
        check(&format!("{alike}claim {claim}"), "f");
    }
    check(
        &format!(
            "{alike}claim cycle(with_center(B), at_inner_tangent_length(c, 3/5*distance(A, B))) == d"
        ),
        "p",
    );
}

#[test]
fn an_inversion_keeps_no_power_and_no_length() {
    // The mirror is drawn straight, and would always be so with `P` at infinity.
    let text = "P = point(0, 0)\nQ = point(1, 0)\nR = point(3, 0)\nA = point(0, 3)\nB = point(2, 3)\n\
                A' = reflect(A, circle(P, Q, R))\nB' = reflect(B, circle(Q, R, P))\nm = circle(R, P, Q)\n\
                c = circle(point(9, 4), point(10, 5), point(11, 4))\nc' = reflect(c, m)\n\
                d = circle(A, point(1, 2), point(1, 4))\n";
    for (word, x) in
        [("steiner_power", 70), ("outer_tangent_length", 10), ("inner_tangent_length", 8)]
    {
        let claims = format!(
            "x = number({x})\nclaim {word}(c, d) == {word}(c', reflect(d, m))\n\
             e = cycle(through(A), through(B), at_{word}(c, x))\n\
             claim reflect(e, m) == cycle(through(A'), through(B'), at_{word}(c', x))"
        );
        check(&format!("{text}{claims}"), "ff");
    }
}

#[test]
fn a_parabolic_steiner_power_is_tied_to_the_real_line() {
    // The product sees only the roots of parabolas, which are `A` and `B` as the figure is drawn.
    let text = "metric diag(-1, 0)\nA = point(0, 0)\nB = point(4, 0)\nC = point(1, 3)\n\
                c = circle(A, B, C)\nclaim steiner_power(c, c) == -distance(A, B)^2/2\n\
                claim cycle(through(A), through(C), at_steiner_power(circle(A, B, along(A, C, 2)), -distance(A, B)^2/2)) == c";
    check(text, "ff");
}

#[test]
fn the_axes_matter_to_foci_slopes_and_ghosts() {
    // `AB` is drawn along the real line, where a motion could always put it.
    for sigma in [-1, 0, 1] {
        let text = format!(
            "metric diag(-1, {sigma})\nA = point(0, 0)\nB = point(4, 0)\nC = point(1, 2)\nM = midpoint(A, B)\n\
             c = circle(A, B, C)\n"
        );
        for claim in [
            "slope_at(A, line(A, B)) == 0",
            "slope_at(A, c) == -slope_at(B, c)",
            "on(focus(c), perpendicular_bisector(A, B))",
            "on(A, ghost(c, 1/2))",
            "on(A, focal_ghost(c, 1/2))",
        ] {
            check(&format!("{text}claim {claim}"), "f");
        }
        let mirrored = "F = along(M, meet(perpendicular_bisector(A, B), parallel_line(C, line(A, B))), 3/2)\n\
                        d = cycle(with_focus(F), through(A)) near (2, -0.6)\n\
                        claim on(B, d)\nclaim focus(d) == F";
        check(&format!("{text}{mirrored}"), "fp");
        check(&format!("{text}claim slope_at(A, c) == slope_at(A, polar(A, c))"), "p");
    }
}

#[test]
fn a_slope_is_no_length() {
    let text = "A = point(0, 1)\nx = slope_at(A, line_at_angle(A, real_line, 45°))\n\
                claim x == 1\nclaim x == distance(A, foot(A, real_line))";
    check(text, "pf");
}

#[test]
fn a_cross_ratio_survives_an_inversion_and_a_point_at_infinity() -> Result<()> {
    let on_circle = "D = point_on(circle(A, B, C)) near (6, 5)\nx = cross_ratio(A, B, C, D)\n";
    let mirrored = "m = circle(point(9, 2), point(5, -4), point(-3, 1))\n\
                    claim x == cross_ratio(reflect(A, m), reflect(B, m), reflect(C, m), reflect(D, m))";
    for sigma in [-1, 0, 1] {
        let text = format!("metric diag(-1, {sigma})\n{TRIANGLE}{on_circle}");
        check(
            &format!(
                "{text}claim x + cross_ratio(A, C, B, D) == 1\nclaim x == cross_ratio(B, A, C, D)"
            ),
            "pf",
        );
        let on_line = "t = number(3)\nP = along(A, B, t)\nclaim cross_ratio(P, B, A, infinity) == t\n\
                       claim cross_ratio(infinity, A, B, P) == t\nclaim cross_ratio(P, B, A, infinity) == 3";
        check(&format!("{text}{on_line}"), "ppf");
    }
    check(&format!("{TRIANGLE}{on_circle}{mirrored}"), "p");
    // It is a pure number, and no length.
    let harmonic =
        "A = point(0, 0)\nB = point(1, 0)\nx = cross_ratio(A, midpoint(A, B), B, infinity)\n";
    check(&format!("{harmonic}claim x == 2\nclaim x == 2*distance(A, B)"), "pf");

    let mut square = Figure::new(&Metric::euclidean(2))?;
    let x = square.step("x", cross_ratio((1, 0), (-1, 0), (0, 1), (0, -1)))?;
    square.claim(x.equals(-1))?;
    assert_eq!(letters(&square), "p");
    Ok(())
}

#[test]
fn a_point_has_both_tangents_and_an_imaginary_circle_has_none() {
    let given = "c = (1, [0, 0], -9)\nP = point(5, 0)\n";
    let point = "z = cycle(with_center(P), zero_radius)\nt = outer_tangent_length(z, c)\n\
                 claim t == inner_tangent_length(c, z)\nclaim t^2 == power(P, c)\n\
                 claim cycle(with_center(P), at_inner_tangent_length(c, t), allow_points) == z";
    check(&format!("{given}{point}"), "ppp");
    for conditions in [
        "at_inner_tangent_length(c, 4), allow_points",
        "at_outer_tangent_length((1, [0, 0], 0), 6), allow_imaginary",
    ] {
        let error = Figure::parse(&format!("{given}x = cycle(with_center(P), {conditions})"));
        assert!(error.unwrap_err().message().contains("no cycle meets"), "{conditions}");
    }
}

#[test]
fn a_measure_that_does_not_exist_is_refused_with_its_cause() {
    let circles = "c = circle_about(A, 9)\nd = circle_about(C, 1)\n";
    for (value, cause) in [
        ("steiner_power(c, line(A, B))", "line(A, B) is a line"),
        ("outer_tangent_length(c, d)", "one lies inside the other"),
        ("inner_tangent_length(c, d)", "do not lie outside each other"),
        ("inner_tangent_length(d, (1, [0, 0], 1))", "has no tangents"),
        ("focus(line(A, B))", "there is no focus"),
        ("focus(c)", "at infinity: n = 0, as the figure is drawn"),
        ("slope_at(B, c)", "B does not lie on c"),
        ("slope_at(A, real_line)", "does not lie on real_line once the figure moves"),
        ("slope_at((0, 1), (0, [1, 0], 0))", "it is vertical"),
        ("cross_ratio(A, B, C, infinity)", "do not lie on one circle or line"),
        ("cross_ratio(A, B, C, A)", "is not finite"),
        ("ghost(real_line, 0)", "is degenerate"),
    ] {
        refused(&format!("{circles}x = {value}"), (3, 5), cause);
    }
    refused(
        &format!("{circles}x = cycle(at_outer_tangent_length(c, -1))"),
        (3, 11),
        "is not positive",
    );
    refused("x = cycle(with_focus(infinity))", (1, 11), "needs a finite point");
    for (metric, value, cause) in [
        ("diag(-1, 1)", "outer_tangent_length(c, c)", "needs a Euclidean metric"),
        ("diag(-1, 0)", "cycle(at_inner_tangent_length(c, 1))", "needs a Euclidean metric"),
        ("[[-2, -1], [-1, -2]]", "focus(c)", "needs a diagonal metric"),
        ("diag(0, -1)", "cycle(with_focus(A))", "first entry is not 0"),
        ("diag(-1, -4)", "ghost(c, 1)", "needs the metric diag(-1, -1)"),
    ] {
        let mut figure = figure(&format!("metric {metric}\n{TRIANGLE}c = circle(A, B, C)"));
        let error = figure.extend(&format!("x = {value}")).unwrap_err();
        assert!(error.message().contains(cause), "{error}");
    }
}
