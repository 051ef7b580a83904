//! The words of Lobachevsky's geometry, against its distance.

use sfscc::words::*;
use sfscc::{Cycle2D, Ex, Figure, Metric, Planar, Point, Result, Value, Vector};

use crate::errors::refused;
use crate::verdicts::check;
use crate::{TRIANGLE, figure};

#[test]
fn the_words_agree_with_the_distance_in_each_model() -> Result<()> {
    let (plane, a, b) = (Metric::euclidean(2), Vector::from((1, 2)), Vector::from((3, 1)));
    let (disc, outside) = (Cycle2D::circle((1, 0), 4)?, Cycle2D::circle((-1, 0), 1)?);
    for absolute in [Cycle2D::real_line(&plane)?, &disc * -3, disc, outside] {
        let mut figure = Figure::new(&plane)?;
        let _ = figure.step("M", lobachevsky_midpoint(&a, &b, &absolute))?;
        let _ = figure.step("b", lobachevsky_perpendicular_bisector(&a, &b, &absolute))?;
        let _ = figure.step("c", lobachevsky_circle_about(&a, &b, &absolute))?;
        let _ = figure.step("g", geodesic(&a, &b, &absolute))?;
        let cosh = |p: &Vector, q: &Vector| absolute.lobachevsky_distance(p, q).map(|x| x.cosh());
        let is_equal = |x: Ex, y: Ex| x.equals(y).holds() == Some(true);

        let middle = figure.point("M")?;
        for end in [&a, &b] {
            assert!(is_equal(2 * cosh(end, &middle)?.pow(2) - 1, cosh(&a, &b)?), "{absolute}");
        }
        assert!(is_equal(figure.cycle::<Planar>("g")?.value(&middle)?, 0.into()));
        let crossings =
            figure.cycle::<Planar>("b")?.intersections(&figure.cycle("c")?)?.into_vec()?;
        assert_eq!(crossings.len(), 2);
        for p in crossings {
            assert!(
                is_equal(cosh(&a, &p)?, cosh(&a, &b)?) && is_equal(cosh(&b, &p)?, cosh(&a, &b)?)
            );
        }
    }
    Ok(())
}

#[test]
fn infinity_is_a_point_like_any_other() -> Result<()> {
    let mut figure =
        figure("unit = (1, [0, 0], -1)\nM = lobachevsky_midpoint((2, 0), (-2, 0), unit)");
    let _ = figure.step("h", horocycle(infinity(), (5, 3), real_line()))?;
    figure.extend("c = lobachevsky_circle_about(infinity, (2, 0), unit)")?;
    assert_eq!(figure.value("M")?, Value::Point(Point::infinity()));
    assert_eq!(figure.cycle::<Planar>("h")?, "(0, [0, 1], 6)".parse()?);
    assert_eq!(figure.cycle::<Planar>("c")?, Cycle2D::circle((0, 0), 2)?);
    Ok(())
}

/// Every word here commutes with Möbius maps, so a proof sends a free point to infinity.
#[test]
fn theorems_hold_and_near_misses_fail_for_a_free_absolute() {
    let text = "X = point(5, 0)\nY = point(0, 5)\nZ = point(-5, 0)\nw = circle(X, Y, Z)\n\
                A = point(0, 2)\nB = point(0, -2)\ng = geodesic(A, B, w)\n\
                M = lobachevsky_midpoint(A, B, w)\nb = lobachevsky_perpendicular_bisector(A, B, w)\n\
                c = lobachevsky_circle_about(A, B, w)\nh = horocycle(Y, A, w)\n";
    for (claim, verdict) in [
        ("on(M, g)", "p"),
        ("on(M, b)", "p"),
        ("reflect(c, b) == lobachevsky_circle_about(B, A, w)", "p"),
        ("orthogonal(c, geodesic(A, X, w))", "p"),
        ("tangent(h, w)", "p"),
        ("orthogonal(h, geodesic(Y, B, w))", "p"),
        // These hold as drawn.
        ("on(Y, g)", "f"),
        ("on(M, geodesic(X, Z, w))", "f"),
        ("on(X, b)", "f"),
        ("orthogonal(c, geodesic(Y, B, w))", "f"),
        ("orthogonal(h, g)", "f"),
        ("M == midpoint(A, B)", "f"),
    ] {
        check(&format!("{text}claim {claim}"), verdict);
    }
}

#[test]
fn space_has_midpoints_and_bisectors() {
    let text = "metric diag(-1, -1, -1)\nA = point(0, 0, 1)\nB = point(2, 1, 3)\n\
                b = lobachevsky_perpendicular_bisector(A, B, real_line)\n\
                claim on(lobachevsky_midpoint(A, B, real_line), b)\nclaim on(midpoint(A, B), b)";
    check(text, "pf");
}

#[test]
fn points_must_lie_in_one_lobachevsky_plane() {
    for (value, cause) in [
        ("lobachevsky_midpoint(B, (0, -1), real_line)", "do not lie strictly on one side"),
        (
            "lobachevsky_perpendicular_bisector(A, B, real_line)",
            "on one side of real_line, as the figure is drawn",
        ),
        ("lobachevsky_perpendicular_bisector(B, B, real_line)", "are the same point"),
        ("lobachevsky_circle_about(B, B, real_line)", "are the same point"),
        ("lobachevsky_circle_about(B, C, (1, [0, 0], 1))", "is no absolute"),
        ("horocycle(B, C, real_line)", "B does not lie on the absolute"),
        ("horocycle(A, C, real_line)", "once the figure moves"),
        ("horocycle(A, B, line(A, B))", "B lies on the absolute"),
        ("geodesic(B, B, real_line)", "infinitely many"),
    ] {
        refused(&format!("x = {value}"), (1, 5), cause);
    }
    let text = format!("metric diag(-1, 1)\n{TRIANGLE}M = lobachevsky_midpoint(B, C, real_line)");
    assert!(Figure::parse(&text).unwrap_err().message().contains("needs a Euclidean metric"));
}
