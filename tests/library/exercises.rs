//! Classical tasks, each solved in a few lines of the public API.

use sfscc::{Cycle2D, Ex, Metric, Result, Sl2, Symbol, Vector, symbols};

use crate::support::{assert_cycle, assert_equal, assert_point, cycle, ex, read};

fn circle(u: &str, v: &str, radius: &str) -> Cycle2D {
    Cycle2D::circle((ex(u), ex(v)), ex(radius)).unwrap()
}

#[track_caller]
fn assert_same(found: &Cycle2D, expected: &Cycle2D) {
    assert_eq!(found.is_same(expected), Some(true), "{found} is not {expected}");
}

#[track_caller]
fn assert_same_set(found: &[Cycle2D], expected: &[Cycle2D]) {
    assert_eq!(found.len(), expected.len(), "{found:?}");
    for cycle in expected {
        assert!(
            found.iter().any(|x| x.is_same(cycle) == Some(true)),
            "{cycle} is not in {found:?}"
        );
    }
}

fn touching([a, b, c]: [&Cycle2D; 3]) -> Result<Vec<Cycle2D>> {
    Cycle2D::construct(a.metric()).tangent_to(a).tangent_to(b).tangent_to(c).solve()?.into_vec()
}

/// Checks that the cycle through the midpoints of a triangle's sides has the six other points.
/// Returns it, with the feet of the altitudes and the orthocentre.
fn nine_points(plane: &Metric, corners: [(i64, i64); 3]) -> Result<(Cycle2D, Vec<Vector>, Vector)> {
    let ([a, b, c], find) = (&corners.map(Vector::from), || Cycle2D::construct(plane));
    let nine = find().through((a + b) / 2).through((b + c) / 2).through((c + a) / 2);
    let (nine, mut feet, mut altitudes) = (nine.solve()?.unique()?, Vec::new(), Vec::new());
    for (apex, p, q) in [(a, b, c), (b, c, a), (c, a, b)] {
        let side = Cycle2D::line_through(p, q, plane)?;
        let altitude = find().flat().through(apex).orthogonal_to(&side).solve()?.unique()?;
        feet.push(altitude.intersections(&side)?.unique()?);
        altitudes.push(altitude);
    }
    let orthocenter = altitudes[0].intersections(&altitudes[1])?.unique()?;
    for point in feet.iter().chain(&[a, b, c].map(|corner| (corner + &orthocenter) / 2)) {
        assert_equal(nine.value(point)?, 0);
    }
    Ok((nine, feet, orthocenter))
}

/// Ford's circle over `p/q`.
fn ford(p: impl Into<Ex>, q: impl Into<Ex>) -> Result<Cycle2D> {
    let (p, q) = (p.into(), q.into());
    Cycle2D::new(2 * &q * &q, (2 * &p * &q, 1), 2 * &p * &p, &Metric::plane(-1))
}

#[test]
fn the_nine_point_circle_touches_the_incircle_and_the_excircles() -> Result<()> {
    let (plane, corners) = (Metric::plane(-1), [(0, 0), (14, 0), (5, 12)]);
    let (nine, _, orthocenter) = nine_points(&plane, corners)?;
    assert_cycle(nine.clone(), "(1, [6, 63/16], 35)");
    assert_point(orthocenter, (5, 3.75));

    let side = |i: usize| Cycle2D::line_through(corners[i], corners[(i + 1) % 3], &plane);
    let circles = touching([&side(0)?, &side(1)?, &side(2)?])?;
    let expected =
        ["(1, [6, 4], 36)", "(1, [21, 14], 441)", "(1, [8, -12], 64)", "(1, [-7, 21/2], 49)"];
    assert_same_set(&circles, &expected.map(cycle));
    let contacts = [(6, 8, 1), (2709, 1792, 289), (1672, -24, 257), (553, 1344, 233)];
    for (circle, (u, v, divisor)) in expected.into_iter().zip(contacts) {
        assert_point(nine.contact_point(&cycle(circle))?, Vector::from((u, v)) / divisor);
    }
    Ok(())
}

#[test]
fn the_nine_points_of_the_hyperbolic_plane_lie_on_a_hyperbola() -> Result<()> {
    let (nine, feet, orthocenter) = nine_points(&Metric::plane(1), [(0, 0), (6, 0), (2, 1)])?;
    assert_cycle(nine, "(1, [5/2, 7/4], 6) in diag(-1, 1)");
    assert_eq!(feet, ["(-2/5, 8/5)", "(8, 4)", "(2, 0)"].map(read::<Vector>));
    assert_point(orthocenter, (2, -8));
    Ok(())
}

#[test]
fn each_circle_of_a_descartes_quadruple_has_one_replacement() -> Result<()> {
    let (rim, top) = (circle("0", "0", "1"), circle("0", "2/3", "1/3"));
    let (left, right) = (circle("-1/2", "0", "1/2"), circle("1/2", "0", "1/2"));
    for (old, [a, b, c], new) in [
        (&rim, [&left, &right, &top], circle("0", "4/15", "1/15")),
        (&left, [&rim, &right, &top], circle("1/2", "2/3", "1/6")),
        (&right, [&rim, &left, &top], circle("-1/2", "2/3", "1/6")),
        (&top, [&rim, &left, &right], circle("0", "-2/3", "1/3")),
    ] {
        let problem = Cycle2D::construct(old.metric()).tangent_to(a).tangent_to(b).tangent_to(c);
        assert_eq!(problem.other_than(old).solve()?.unique()?, new);
    }
    Ok(())
}

#[test]
fn four_points_of_a_circle_obey_ptolemy() -> Result<()> {
    let products = |points: [Vector; 4]| -> Result<[Ex; 3]> {
        let point = |i: usize| Cycle2D::circle(&points[i], 0);
        let p = |i, j| point(i)?.product(&point(j)?);
        Ok([p(0, 1)? * p(2, 3)?, p(0, 2)? * p(1, 3)?, p(0, 3)? * p(1, 2)?])
    };
    let on_circle = |t: Symbol| Vector::from((1 - t * t, 2 * t)) / (1 + t * t);
    let [x, y, z] = &products(symbols(["t1", "t2", "t3", "t4"]).map(on_circle))?;
    assert_equal(x * x + y * y + z * z, 2 * (x * y + y * z + z * x));

    let numbers = products([(5, 0), (3, 4), (-4, 3), (0, -5)].map(Vector::from))?;
    assert_eq!(numbers.map(|x| x.sqrt()), [40, 90, 50].map(Ex::from));
    Ok(())
}

#[test]
fn a_steiner_chain_closes_after_six_circles() -> Result<()> {
    let (outer, inner) = (circle("0", "0", "3"), circle("5/3", "0", "2/3"));
    assert_equal(outer.inversive_distance(&inner)?, Ex::ratio(-5, 3));
    let ring = || Cycle2D::construct(outer.metric()).tangent_inside(&outer).tangent_outside(&inner);
    let mut chain = vec![circle("-1", "0", "2")];
    chain.push(ring().tangent_to(&chain[0]).solve()?.nearest((0, 3))?);
    for i in 1..6 {
        chain.push(ring().tangent_to(&chain[i]).other_than(&chain[i - 1]).solve()?.unique()?);
    }
    let expected = [
        circle("-1", "0", "2"),
        circle("13/9", "8*sqrt(3)/9", "8/9"),
        circle("47/19", "8*sqrt(3)/19", "8/19"),
        circle("8/3", "0", "1/3"),
        circle("47/19", "-8*sqrt(3)/19", "8/19"),
        circle("13/9", "-8*sqrt(3)/9", "8/9"),
        circle("-1", "0", "2"),
    ];
    chain.iter().zip(&expected).for_each(|(found, expected)| assert_same(found, expected));
    Ok(())
}

#[test]
fn an_orbit_of_the_rotations_is_a_cycle_in_every_plane() -> Result<()> {
    let ([t, x], sigma) = (symbols(["t", "x"]), Symbol::signature("sigma"));
    let (plane, rotation) = (Metric::plane(sigma), Sl2::subgroup_k(x));
    let generic = cycle("(k, [l, n], m)").with_metric(&plane)?;
    let fixed = generic.transform(&rotation)?.equals(&generic)?;
    let orbit = generic.subject_to(fixed.into_iter().chain([generic.passing((0, t))?]))?;

    assert_same(&orbit, &Cycle2D::new(2 * t, (0, 1 - sigma * t * t), 2 * t, &plane)?);
    assert_equal(orbit.value(rotation.apply((0, t), &plane)?)?, 0);
    Ok(())
}

#[test]
fn ford_circles_are_the_images_of_a_horizontal_line() -> Result<()> {
    let [a, b, c] = symbols(["a", "b", "c"]);
    let line = Cycle2D::line_through((0, 1), (1, 1), &Metric::plane(-1))?;
    assert_same(&line.transform(&Sl2::new(a, b, c, (1 + b * c) / a))?, &ford(a, c)?);
    Ok(())
}

#[test]
fn ford_circles_touch_when_their_fractions_are_neighbours() -> Result<()> {
    let [p, q, r, s] = symbols(["p", "q", "r", "s"]);
    let (first, second, gap) = (ford(p, q)?, ford(r, s)?, p * s - q * r);
    assert_equal(first.det(), 1);
    assert_equal(first.product(&second)?, 4 * gap.pow(2) - 2);
    assert_equal(first.tangency(&second)?.lhs(), 16 * gap.pow(2) * (gap.pow(2) - 1));

    let line = Cycle2D::real_line(first.metric())?;
    assert_same_set(&touching([&ford(1, 2)?, &ford(2, 3)?, &line])?, &[ford(3, 5)?, ford(1, 1)?]);
    Ok(())
}

#[test]
fn the_convergents_of_root_two_carry_a_chain_of_horocycles() -> Result<()> {
    let chain = [ford(1, 1)?, ford(3, 2)?, ford(7, 5)?, ford(17, 12)?];
    for (circle, curvature) in chain.iter().zip([2, 8, 50, 288]) {
        assert_eq!(circle.radius()?, Ex::ratio(1, curvature));
    }
    for (pair, (u, divisor)) in chain.windows(2).zip([(7, 5), (41, 29), (239, 169)]) {
        assert_point(pair[0].contact_point(&pair[1])?, Vector::from((u, 1)) / divisor);
    }
    Ok(())
}

#[test]
fn sl2_keeps_the_length_of_a_lobachevsky_segment() -> Result<()> {
    let (plane, p, q) = (Metric::plane(-1), (1, 2), (5, 4));
    let (absolute, map) = (Cycle2D::real_line(&plane)?, Sl2::new(2, 1, 1, 1));
    let geodesic = Cycle2D::construct(&plane).through(p).through(q).orthogonal_to(&absolute);
    assert_cycle(geodesic.solve()?.unique()?, "(1, [9/2, 0], 4)");
    assert_equal(absolute.lobachevsky_distance(p, q)?.cosh(), Ex::ratio(9, 4));

    let (p, q) = (map.apply(p, &plane)?, map.apply(q, &plane)?);
    assert_eq!([&p, &q], [&read("(7/4, 1/4)"), &read("(49/26, 1/13)")]);
    assert_equal(absolute.lobachevsky_distance(p, q)?.cosh(), Ex::ratio(9, 4));
    Ok(())
}

#[test]
fn inversion_about_a_limit_point_makes_two_circles_concentric() -> Result<()> {
    let (a, b) = (Cycle2D::circle((0, 0), 1)?, Cycle2D::circle((4, 0), 2)?);
    assert_equal(a.radical_axis(&b)?.roots_u(Symbol::new("v"))?.unique()?, Ex::ratio(13, 8));
    let limits = a.limit_points(&b)?.into_vec()?;
    assert_eq!(limits, ["((13 - sqrt(105))/8, 0)", "((13 + sqrt(105))/8, 0)"].map(read::<Vector>));

    let mirror = Cycle2D::circle(&limits[0], 1)?;
    let (a, b) = (a.reflect(&mirror)?, b.reflect(&mirror)?);
    assert_point(a.center()?, (ex("13/8 - 73*sqrt(105)/840"), 0));
    assert_point(b.center()?, a.center()?);
    assert_equal(a.radius()? / b.radius()?, ex("(11 + sqrt(105))/4"));
    Ok(())
}

#[test]
fn two_symbolic_circles_or_hyperbolas_meet_in_two_points() -> Result<()> {
    let [a, b] = symbols(["a", "b"]);
    for sigma in [-1, 1] {
        let about =
            |u: Ex, radius: Ex| Cycle2D::with_center((u, 0), radius.pow(2), &Metric::plane(sigma));
        let points = about(Ex::ZERO, Ex::ONE)?.intersections(&about(a.into(), b.into())?)?;
        let [p, q] = &points.into_vec()?[..] else { panic!("there should be two points") };
        let radicand = sigma * ((a - b).pow(2) - 1) * ((a + b).pow(2) - 1);
        assert_equal(&p[0], (a * a - b * b + 1) / (2 * a));
        assert_equal(p[1].pow(2), radicand / (4 * a * a));
        assert_point(q.clone(), (&p[0], -&p[1]));
    }
    Ok(())
}

#[test]
fn one_circle_of_apollonius_can_be_asked_for() -> Result<()> {
    let [a, b, c] = &[circle("0", "0", "1"), circle("4", "0", "1"), circle("2", "4", "2")];
    let find = || Cycle2D::construct(a.metric());
    let between = find().tangent_outside(a).tangent_outside(b).tangent_outside(c).solve()?;
    let around = find().tangent_around(a).tangent_around(b).tangent_around(c).solve()?;
    assert_eq!(between.unique()?, circle("2", "5/6", "7/6"));
    assert_eq!(around.unique()?, circle("2", "21/10", "39/10"));
    Ok(())
}
