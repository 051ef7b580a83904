//! Metrics, vectors, maps and cycles.

use sfscc::ErrorKind::{InvalidInput, Undefined};
use sfscc::{
    CliffordMatrix, Cycle, Cycle2D, Ex, Metric, Result, Signs, Sl2, Symbol, Vector, symbols,
};

use crate::support::*;

#[test]
fn the_dual_metric_is_the_inverse_where_there_is_one() -> Result<()> {
    for (metric, dual) in [
        ("diag(-2, 0, t)", "diag(-1/2, 0, 1/t)"),
        ("[[2, 1], [1, 1]]", "[[1, -1], [-1, 2]]"),
        ("diag(-1, s) where s: signature", "diag(-1, s) where s: signature"),
        ("form(g)", "form(1/g)"),
    ] {
        assert_eq!(read::<Metric>(metric).dual()?, &read::<Metric>(dual));
    }
    assert_fails(read::<Metric>("[[1, 1], [1, 1]]").dual(), Undefined);
    assert_fails("[[1, 2], [3, 4]]".parse::<Metric>(), InvalidInput);
    assert_fails(Metric::checked_euclidean(0), InvalidInput);
    Ok(())
}

#[test]
fn a_cycle_gives_back_its_centre_and_radius_and_inversion_is_an_involution() -> Result<()> {
    let [a, b, r] = symbols(["a", "b", "r"]);
    for metric in
        ["diag(-1, -1)", "diag(-1, 1)", "diag(-2, 3)", "[[-2, 1], [1, 3]]"].map(read::<Metric>)
    {
        let c = Cycle2D::with_center((a, b), r, &metric)? * 3;
        assert_point(c.center()?, (a, b));
        assert_equal(c.radius_squared()?, r);
        let image = c.invert((1, 2))?;
        let offset = |x: Vector| x - Vector::from((a, b));
        assert_equal(metric.product(offset(image.clone()), offset((1, 2).into()))?, -r);
        assert_point(c.invert(&image)?, (1, 2));
        let other = Cycle2D::new(0, (1, 1), 6, &metric)?;
        assert_equal(other.reflect(&c)?.value(image)?, 0);
    }
    Ok(())
}

#[test]
fn spheres_of_unspecified_dimension_obey_the_law_of_cosines() -> Result<()> {
    let ([r, s], p, q) = (symbols(["r", "s"]), Vector::named("p"), Vector::named("q"));
    let (a, b) = (Cycle::sphere(&p, r)?, Cycle::sphere(&q, s)?);
    assert_equal(a.product(&b)?, (&p - &q).dot(&p - &q)? - r * r - s * s);
    assert_point(a.center()?, &p);
    assert_eq!(a.dimension(), None);
    assert_fails(a.to_matrix(), InvalidInput);
    assert_fails(a.focal_orthogonality(&b), InvalidInput);
    assert_fails(a.transform(&Sl2::identity()), InvalidInput);
    Ok(())
}

#[test]
fn reflection_is_an_involution_in_a_named_form() -> Result<()> {
    let [a, b] = ["(k, {p: 1}, m) in form(g)", "(1, {q: 1}, n) in form(g)"].map(read::<Cycle>);
    assert_eq!(a.reflect(&b)?.reflect(&b)?.is_same(&a), Some(true));
    assert_equal(a.reflect(&b)?.det(), b.det().pow(2) * a.det());
    assert_fails(a.center(), InvalidInput);
    Ok(())
}

#[test]
fn normalizing_picks_the_stated_multiple() -> Result<()> {
    let c = cycle("(2, [0, 0], -8)");
    assert_cycle(c.normalize()?, "(1, [0, 0], -4)");
    assert_cycle(c.normalize_to(-3)?, "(-3, [0, 0], 12)");
    assert_cycle(cycle("(0, [3, 4], 2)").normalize()?, "(0, [3/2, 2], 1)");
    assert_cycle(c.normalize_det_to(4)?, "(1, [0, 0], -4)");
    assert_cycle(c.normalize_norm_to(8)?, "(1, [0, 0], -4)");
    assert_equal(cycle("(1, [0, 0], 3)").normalize_det()?.det(), -1);
    assert_fails(c.normalize_det_to(-1), Undefined);
    assert_fails(cycle("(0, [0, 0], 0)").normalize(), InvalidInput);
    Ok(())
}

#[test]
fn three_points_fix_a_circle_and_four_generic_ones_leave_none() -> Result<()> {
    let c = cycle("(k, [l, n], m)");
    let three = c.subject_to([c.passing((0, 0))?, c.passing((6, 0))?, c.passing((0, 8))?])?;
    assert_eq!(three.is_same(&Cycle2D::circle((3, 4), 5)?), Some(true));
    assert_fails(three.subject_to([three.passing((1, 1))?]), Undefined);
    assert_fails(c.subject_to([c.det().equals(1)]), InvalidInput);
    assert_cycle(c.subject_to_for([c.passing((1, 0))?], symbols(["k"]))?, "(2*l - m, [l, n], m)");
    Ok(())
}

#[test]
fn a_line_meets_a_cycle_twice_once_never_or_everywhere() -> Result<()> {
    let circle = Cycle2D::circle((0, 0), 5)?;
    assert_eq!(circle.roots_v(3)?.into_vec()?, [-4, 4].map(Ex::from));
    assert_eq!(circle.roots_u(5)?.into_vec()?, [Ex::ZERO]);
    assert!(circle.roots_u(6)?.is_empty());
    assert!(cycle("(0, [0, 1], 0)").roots_u(0)?.is_infinite());
    assert!(cycle("(0, [0, 1], 0)").roots_u(1)?.is_empty());
    assert_eq!(cycle("(0, [1, 1], 4)").roots_u(1)?.into_vec()?, [Ex::ONE]);
    let symbolic = circle.roots_u(Symbol::new("v"))?;
    assert_eq!((symbolic.isolated().len(), symbolic.assumptions().len()), (2, 1));
    for root in symbolic.isolated() {
        assert_equal(root * root, ex("25 - v^2"));
    }
    Ok(())
}

#[test]
fn a_parabola_is_equidistant_from_its_focus_and_its_directrix() -> Result<()> {
    let (c, u) = (cycle("(k, [l, n], m) in diag(-1, 0)"), Symbol::new("u"));
    let v = c.roots_v(u)?.unique()?;
    let (focus, foot) = (c.focus()?, c.focus_in(&Metric::plane(-1))?);
    assert_equal((u - &focus[0]).pow(2) + (&v - &focus[1]).pow(2), (&v - &foot[1]).pow(2));
    assert_equal(c.focal_length()?, &focus[1] - &c.focus_in(&Metric::plane(0))?[1]);
    assert_point(cycle("(1, [0, 4], 0) in diag(-2, 0)").focus()?, (0, 1));
    Ok(())
}

#[test]
fn maps_compose_from_right_to_left() -> Result<()> {
    let [g, h] = ["[[a, b], [c, d]]", "[[1, 2], [3, 5]]"].map(read::<Sl2>);
    let c = cycle("(k, [l, n], m) in diag(-1, s)");
    assert_eq!(c.transform(&(&g * &h))?.is_same(&c.transform(&h)?.transform(&g)?), Some(true));
    assert_eq!(&g * &g.inverse()?, Sl2::identity());
    assert_point(Sl2::subgroup_k(Symbol::new("t")).apply((0, 1), &Metric::plane(-1))?, (0, 1));
    assert_fails(c.transform(&Sl2::new(1, 2, 2, 4)), Undefined);
    assert_fails(Sl2::new(0, -1, 1, 0).apply((1, 1), &Metric::plane(1)), Undefined);
    Ok(())
}

#[test]
fn different_spaces_do_not_mix() {
    let (a, b) = (cycle("(1, [0, 0], -1)"), cycle("(1, [0, 0], -1) in diag(-1, 1)"));
    assert_fails(a.product(&b), InvalidInput);
    assert_fails(a.reflect(&b), InvalidInput);
    assert_fails(a.checked_add(&b), InvalidInput);
    assert_fails(a.value((1, 2, 3)), InvalidInput);
    assert_fails(a.det_in(&Metric::euclidean(3)), InvalidInput);
    assert_fails(a.twist(&Signs::diagonal((1, 1, 1))), InvalidInput);
    assert_fails("(1, [0, 0, 0], -1)".parse::<Cycle2D>(), InvalidInput);
    assert_eq!(a.is_same(&b), Some(false));
}

#[test]
fn geometric_values_read_back_from_their_text() {
    for text in [
        "(1/2, [sqrt(2), -x], 0)",
        "(k, [l, n], m) in diag(-1, sigma) where sigma: signature",
        "(1, [1, 2, 3], 4) in [[1, 2, 0], [2, 1, 0], [0, 0, t]]",
        "(1, {p: 2, q: x}, dot(p, q))",
        "(1, {}, 0) in form(1/g)",
    ] {
        assert_round_trip(read::<Cycle>(text));
        assert_round_trip(read::<Cycle>(text).metric().clone());
    }
    assert_round_trip(read::<Cycle>("(k, {p: 1}, m) in form(g)").det());
    assert_round_trip(Sl2::subgroup_k(Symbol::new("t")));
}

#[test]
fn a_singular_matrix_is_no_similarity() -> Result<()> {
    let c = cycle("(1, [2, 3], 4)");
    assert_fails(c.similarity(&CliffordMatrix::new(1, 0, 0, 0)), Undefined);
    assert_fails(c.similarity(&Cycle2D::circle((1, 1), 0)?.to_matrix()?), Undefined);
    let mirror = Cycle2D::circle((1, 1), 2)?;
    assert_eq!(c.similarity(&mirror.to_matrix()?)?.is_same(&c.reflect(&mirror)?), Some(true));
    Ok(())
}

#[test]
fn a_scalar_entry_does_not_choose_the_algebra_of_a_similarity() -> Result<()> {
    let (c, foreign) = (Cycle2D::circle((0, 0), 1)?, Metric::plane(1).clifford_unit(1)?);
    let shift = CliffordMatrix::new(&foreign * &foreign, c.metric().clifford_unit(0)?, 0, 1);
    assert_eq!(c.similarity(&shift)?, Cycle2D::circle((1, 0), 1)?);
    Ok(())
}
