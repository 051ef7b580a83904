//! Tangents, second points, oriented angles, lengths and paravector matrices, each against
//! another route.

use sfscc::{
    Clifford, Cycle, Cycle2D, ErrorKind, Ex, Length, Matrix, Metric, Result, Sign, Symbol, lsolve,
    symbols,
};

use crate::support::{assert_equal, assert_fails, assert_point, cycle, ex};

/// Two generic cycles through `(u, v)`.
fn through_one_point(sigma: impl Into<Ex>) -> Result<[Cycle2D; 2]> {
    let plane = Metric::plane(sigma);
    let [a, b] = ["(k, [l, n], m)", "(k1, [l1, n1], m1)"].map(|text| {
        let any = cycle(text).with_metric(&plane)?;
        any.subject_to([any.passing(symbols(["u", "v"]))?])
    });
    Ok([a?, b?])
}

#[test]
fn the_tangent_touches_at_its_point_with_the_slope_of_the_locus() -> Result<()> {
    let [u, v, x, y] = symbols(["u", "v", "x", "y"]);
    for sigma in -1..=1 {
        let [cycle, _] = through_one_point(sigma)?;
        let (tangent, value) = (cycle.tangent_at((u, v))?, cycle.value((x, y))?);
        assert_eq!(tangent.is_flat(), Some(true));
        assert_point(cycle.contact_point(&tangent)?, (u, v));
        let implicit = (-value.diff(x)? / value.diff(y)?).subs([(x, u), (y, v)])?;
        assert_equal(cycle.slope_at((u, v))?, implicit);
    }
    assert_fails(cycle("u^2 + v^2 = 1").tangent_at((u, 0)), ErrorKind::InvalidInput);
    assert_fails(cycle("u^2 + v^2 = 1").slope_at((1, 0)), ErrorKind::Undefined);
    assert_fails(cycle("u^2 = v^2").tangent_at((0, 0)), ErrorKind::Undefined);
    Ok(())
}

#[test]
fn the_second_common_point_is_the_other_of_the_two() -> Result<()> {
    let known = symbols(["u", "v"]);
    let [a, b] = through_one_point(Symbol::signature("s"))?;
    let second = a.second_intersection(&b, known)?;
    assert_equal(a.value(&second)?, 0);
    assert_equal(b.value(&second)?, 0);
    assert_eq!(second.is_same(known), Some(false));

    for metric in ["diag(-1, -1)", "diag(-1, 0)", "diag(-1, 1)", "[[-2, 1], [1, -3]]"] {
        let [a, b] =
            ["(1, [2, 3], 0)", "(3, [-1, 5], 0)"].map(|text| cycle(&format!("{text} in {metric}")));
        let mut both = a.intersections(&b)?.into_vec()?;
        both.retain(|point| *point != (0, 0).into());
        assert_eq!(both, [a.second_intersection(&b, (0, 0))?]);
    }
    let circle = cycle("u^2 + v^2 = 1");
    assert_point(circle.second_intersection(&cycle("u = 1"), (1, 0))?, (1, 0));
    assert_fails(circle.second_intersection(&circle, (1, 0)), ErrorKind::Undefined);
    assert_fails(circle.second_intersection(&cycle("u = 0"), (1, 0)), ErrorKind::InvalidInput);
    assert_fails(cycle("u = 0").second_intersection(&cycle("v = 0"), (0, 0)), ErrorKind::Undefined);
    Ok(())
}

#[test]
fn an_oriented_angle_is_that_of_the_rotation_between_the_cycles() -> Result<()> {
    for (sigma, angle) in
        [(-1, "5*Pi/6"), (-1, "-Pi/4"), (-1, "Pi"), (0, "-3"), (1, "log(2)"), (1, "-log(3)")]
    {
        let first = cycle("(1, [1, 3], 0)").with_metric(&Metric::plane(sigma))?;
        let second =
            first.transform(&sfscc::Moebius::rotation((0, 1), ex(angle), first.metric())?)?;
        assert_equal(first.oriented_angle(&second, (0, 0))?, ex(angle));
    }
    let [across, upright] = ["v = 0 in diag(-1, 1)", "u = 0 in diag(-1, 1)"].map(cycle);
    assert_fails(across.oriented_angle(&upright, (0, 0)), ErrorKind::Undefined);
    Ok(())
}

#[test]
fn the_distance_is_the_stationary_diameter_of_the_pencil() -> Result<()> {
    let [u, v, u1, v1, l, sigma, sb] = symbols(["u", "v", "u1", "v1", "l", "sigma", "sb"]);
    let any = cycle("(1, [l, n], m) in diag(-1, sigma)");
    let pencil = any.subject_to([any.passing((u, v))?, any.passing((u1, v1))?])?;
    let diameter_squared = 4 * pencil.radius_squared_in(&Metric::plane(sb))?;
    let at = lsolve([diameter_squared.diff(l)?.equals(0)], [l])?.unique()?.remove(0);
    let distance = Length::distance(sigma, sb);
    assert_eq!(distance.cycle((u, v), (u1, v1))?.is_same(&pencil.subs([(l, &at)])?), Some(true));
    assert_equal(distance.squared((u, v), (u1, v1))?, diameter_squared.subs([(l, at)])?);
    Ok(())
}

#[test]
fn no_length_changes_along_its_perpendicular() -> Result<()> {
    let ([u1, v1], from) = (symbols(["u1", "v1"]), (1, 2));
    for length in [
        Length::distance(-1, 1),
        Length::distance(0, 1),
        Length::from_center(1, 0, -1),
        Length::from_focus(-1, 0, 1, Sign::Negative),
        Length::from_focus(0, 1, 0, Sign::Zero),
    ] {
        let squared = length.squared(from, (u1, v1))?;
        let perpendicular = length.perpendicular(from, (u1, v1))?;
        assert_equal(perpendicular.dot((squared.diff(u1)?, squared.diff(v1)?))?, 0);
        assert_eq!(perpendicular.is_zero(), Some(false));
    }
    Ok(())
}

#[test]
fn a_length_that_no_cycle_measures_is_refused() {
    let (p, q) = ((0, 1), (5, 2));
    assert_fails(Length::distance(-1, -1).squared(p, p), ErrorKind::Undefined);
    assert_fails(Length::distance(Symbol::signature("s"), -1).squared(p, q), ErrorKind::Undecided);
    assert_fails(Length::from_center(-1, -1, 0).squared(p, q), ErrorKind::Undefined);
    assert_fails(
        Length::from_focus(-1, -1, -1, Sign::Positive).squared(p, q),
        ErrorKind::Undefined,
    );
    assert_fails(Length::from_focus(-1, -1, 1, Sign::Zero).squared(p, q), ErrorKind::InvalidInput);
    assert_fails(Length::distance(-1, -1).squared(p, (1, 2, 3)), ErrorKind::InvalidInput);
    assert_fails(Cycle2D::infinitesimal((1, 0), 1, 1, 1, &Metric::plane(0)), ErrorKind::Undefined);
    assert_fails(cycle("(0, [0, 1], 0)").ghost(0), ErrorKind::Undefined);
    assert_fails(cycle("(1, [0, 1], 0) in diag(-2, 1)").ghost(1), ErrorKind::InvalidInput);
}

#[test]
fn an_infinitesimal_cycle_is_small_on_either_side_of_the_axis() -> Result<()> {
    let eps = Symbol::new("eps");
    for (v, sb, sr) in [(2, -1, 1), (-2, -1, 1), (-2, 1, 0), (-2, 1, 1)] {
        let cycle = Cycle2D::infinitesimal((1, v), eps, sb, sr, &Metric::plane(0))?;
        assert_point(cycle.focus_in(&Metric::plane(sr))?, (1, v));
        assert_equal(cycle.radius_squared_in(&Metric::plane(sb))?, -eps * eps);
        assert_equal(cycle.focal_length()?.limit(eps, 0)?, 0);
    }
    Ok(())
}

#[test]
fn the_paravector_matrix_inverts_points() -> Result<()> {
    let (sphere, [x, y, z]): (Cycle, _) =
        ("(k, [l1, l2, l3], m)".parse()?, symbols(["x", "y", "z"]));
    let (matrix, form) = (sphere.to_paravector_matrix()?, Matrix::diagonal([-1, -1])?);
    let paravector =
        |point: &[Ex]| Clifford::vector(&form, &point[1..]).map(|rest| rest + &point[0]);
    let [a, b, c, d] = matrix.entries();
    let conjugate = paravector(&[x.into(), y.into(), z.into()])?.conjugate();
    let image = (a * &conjugate + b) * (c * &conjugate + d).inverse()?;
    assert_eq!(
        (image - paravector(sphere.invert((x, y, z))?.components()?)?).is_zero(),
        Some(true)
    );
    assert_eq!(Cycle::from_paravector_matrix(&matrix, sphere.metric())?, sphere);
    Ok(())
}

#[test]
fn the_paravector_matrix_has_the_hypercomplex_determinant() -> Result<()> {
    let (any, cycles) = (cycle("(k, [l, n], m) in diag(-1, 0)"), Metric::plane(Symbol::new("sb")));
    let matrix = any.to_paravector_matrix_in(&cycles)?;
    let [a, b, c, d] = matrix.entries();
    assert_equal((a * d - b * c).to_scalar()?, any.hypercomplex_det_in(&cycles)?);
    assert_fails(
        Cycle2D::from_paravector_matrix(&any.to_matrix()?, any.metric()),
        ErrorKind::InvalidInput,
    );
    assert_fails(
        cycle("(1, [0, 1], 0) in diag(1, 1)").to_paravector_matrix(),
        ErrorKind::InvalidInput,
    );
    Ok(())
}
