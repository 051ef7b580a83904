//! Relations between two cycles, against classical geometry and calculus.

use std::collections::HashSet;

use fastrand::Rng;
use sfscc::ErrorKind::{InvalidInput, Undecided, Undefined};
use sfscc::{Cycle, Cycle2D, CycleKind, Ex, Metric, Result, Sign, Sl2, Symbol, Vector, symbols};

use crate::support::{assert_cycle, assert_equal, assert_fails, assert_point, cycle, ex, read};

fn circle(u: i64, v: i64, radius: i64) -> Cycle2D {
    Cycle2D::circle((u, v), radius).unwrap()
}

/// The graph of `v = a*u^2 + b*u + c` in the parabolic plane.
fn graph(a: impl Into<Ex>, b: impl Into<Ex>, c: impl Into<Ex>) -> Cycle2D {
    Cycle2D::new(a, (-b.into() / 2, Ex::ratio(1, 2)), c, &Metric::plane(0)).unwrap()
}

fn points(list: &[(i64, i64)]) -> Vec<Vector> {
    list.iter().map(|&point| point.into()).collect()
}

/// A non-zero cycle with small coefficients, through a point if one is given.
fn random_cycle(rng: &mut Rng, sigma: i64, through: Option<(i64, i64)>) -> Cycle2D {
    loop {
        let [k, l, n, m] = [(); 4].map(|()| rng.i64(-2..=2));
        let m = through.map_or(m, |(u, v)| 2 * l * u + 2 * n * v - k * (u * u - sigma * v * v));
        if [k, l, n] != [0; 3] {
            return Cycle2D::new(k, (l, n), m, &Metric::plane(sigma)).unwrap();
        }
    }
}

fn gradient(cycle: &Cycle2D, point: &Vector) -> [Ex; 2] {
    let (k, l, sigma) = (cycle.k(), cycle.l(), cycle.metric().product((0, 1), (0, 1)).unwrap());
    [k * &point[0] - &l[0], -sigma * k * &point[1] - &l[1]]
}

#[test]
fn circles_touch_when_their_distance_is_the_sum_or_difference_of_the_radii() -> Result<()> {
    let [d, r, s] = symbols(["d", "r", "s"]);
    let condition = Cycle2D::circle((0, 0), r)?.tangency(&Cycle2D::circle((d, 0), s)?)?;
    assert_equal(condition.lhs(), (d * d - (r + s).pow(2)) * (d * d - (r - s).pow(2)));
    Ok(())
}

#[test]
fn a_cycle_touches_its_tangent_line_in_every_plane_at_once() -> Result<()> {
    let [u, v, k, l, n] = symbols(["u", "v", "k", "l", "n"]);
    let sigma = Symbol::signature("sigma");
    let through = |k: Ex, l: Ex, n: Ex| {
        let start = Cycle2D::new(&k, (&l, &n), 0, &Metric::plane(sigma))?;
        Cycle2D::new(k, (l, n), -start.value((u, v))?, start.metric())
    };
    let curve = through(k.into(), l.into(), n.into())?;
    let [a, b] = gradient(&curve, &(u, v).into());
    let (tangent, secant) =
        (through(Ex::ZERO, a.clone(), b.clone())?, through(Ex::ZERO, a + 1, b)?);
    assert_eq!(curve.is_tangent(&tangent), Some(true));
    assert_fails(curve.contact_point(&tangent), Undecided);
    for value in -1..=1 {
        let at = |cycle: &Cycle2D| cycle.subs([(sigma, value)]);
        assert_point(at(&curve)?.contact_point(&at(&tangent)?)?, (u, v));
        assert_eq!(curve.tangency(&secant)?.subs([(sigma, value)])?.holds(), Some(false));
    }
    Ok(())
}

#[test]
fn parabolas_touch_at_a_double_root_of_their_difference() -> Result<()> {
    assert_point(graph(1, 0, 1).contact_point(&graph(0, 2, 0))?, (1, 2));
    // These two share a root on the real line, which is all that their product sees.
    assert_eq!(graph(1, 0, -1).is_tangent(&graph(0, 1, -1)), Some(false));
    Ok(())
}

#[test]
fn vertical_lines_touch_only_at_a_shared_root() {
    let vertical = |k, l, m| Cycle2D::new(k, (l, 0), m, &Metric::plane(0)).unwrap();
    assert_eq!(vertical(1, 0, -1).is_tangent(&vertical(1, 0, -4)), Some(false));
    assert_eq!(vertical(0, 1, 0).is_tangent(&vertical(0, 1, 2)), Some(true));
    assert_eq!(vertical(0, 1, 0).is_tangent(&graph(1, 0, 0)), Some(false));
    assert_fails(vertical(0, 1, 0).contact_point(&vertical(0, 1, 2)), Undefined);
}

#[test]
fn contact_at_infinity_counts_but_has_no_point() {
    let lines = (cycle("(0, [1, 2], 0)"), cycle("(0, [1, 2], 5)"));
    for (a, b) in [lines, (graph(1, 0, 0), graph(1, 0, 3))] {
        assert_eq!(a.is_tangent(&b), Some(true));
        assert_fails(a.contact_point(&b), Undefined);
    }
}

#[test]
fn a_cycle_is_not_tangent_to_its_multiple() -> Result<()> {
    let a = cycle("(k, [l, n], m)");
    assert_eq!(a.tangency(&(&a * -3))?.holds(), Some(true));
    assert_eq!(a.is_tangent(&(&a * -3)), Some(false));
    assert_fails(a.contact_point(&a), Undefined);
    Ok(())
}

#[test]
fn a_point_touches_a_circle_through_it() -> Result<()> {
    assert_point(circle(3, 4, 0).contact_point(&circle(0, 0, 5))?, (3, 4));
    assert_point(circle(0, 0, 5).contact_point(&circle(3, 4, 0))?, (3, 4));
    Ok(())
}

#[test]
fn a_near_miss_is_not_a_contact() -> Result<()> {
    let beside = |u: &str| Cycle2D::circle((ex(u), 0), ex("sqrt(2)"));
    assert_eq!(circle(0, 0, 1).is_tangent(&beside("sqrt(3 + 2*sqrt(2))")?), Some(true));
    assert_eq!(circle(0, 0, 1).is_tangent(&beside("1 + sqrt(2) + 10^(-40)")?), Some(false));
    Ok(())
}

#[test]
fn spheres_and_paraboloids_touch_in_any_dimension() -> Result<()> {
    let (a, b) = (Cycle::sphere((0, 0, 0), 1)?, Cycle::sphere((1, 2, 2), 2)?);
    assert_point(a.contact_point(&b)?, Vector::from((1, 2, 2)) / 3);

    let (p, r) = (Vector::named("p"), Symbol::positive("r"));
    let through_origin = |c: Vector| Cycle::with_center(&c, c.dot(&c)?, &Metric::euclidean_any());
    let contact = through_origin(p.clone())?.contact_point(&through_origin(&p * -r)?)?;
    assert_eq!(contact.is_zero(), Some(true));

    // z = x^2 + y^2, and its tangent plane z = 2*x + 4*y - 5.
    let bowl: Cycle = read("(1, [0, 0, 1/2], 0) in diag(-1, -1, 0)");
    let plane = read("(0, [-1, -2, 1/2], -5) in diag(-1, -1, 0)");
    assert_point(bowl.contact_point(&plane)?, (1, 2, 5));
    Ok(())
}

#[test]
fn smooth_cycles_through_a_point_touch_when_their_gradients_are_parallel() -> Result<()> {
    let (mut rng, mut contacts) = (Rng::with_seed(1), 0);
    for sigma in (-1..=1).cycle().take(1500) {
        let point = (rng.i64(-1..=1), rng.i64(-1..=1));
        let [a, b] = [(); 2].map(|()| random_cycle(&mut rng, sigma, Some(point)));
        let improper = |c: &Cycle2D| if sigma == 0 { c.n().clone() } else { c.det() } == Ex::ZERO;
        if improper(&a) || improper(&b) || a.is_same(&b) == Some(true) {
            continue;
        }
        let ([p, q], [r, s]) = (gradient(&a, &point.into()), gradient(&b, &point.into()));
        let parallel = p * s == q * r;
        assert_eq!(a.is_tangent(&b), Some(parallel), "{a} and {b}");
        let map = Sl2::new(2, 1, 1, 1);
        assert_eq!(a.transform(&map)?.is_tangent(&b.transform(&map)?), Some(parallel));
        if parallel {
            assert_point(a.contact_point(&b)?, point);
            contacts += 1;
        }
    }
    assert!(contacts > 30);
    Ok(())
}

#[test]
fn the_cosine_is_that_of_the_angle_between_the_gradients() -> Result<()> {
    let mut rng = Rng::with_seed(2);
    for sigma in [-1, 1].into_iter().cycle().take(300) {
        let [a, b] = [(); 2].map(|()| random_cycle(&mut rng, sigma, Some((1, 2))));
        let [x, y] = [&a, &b].map(|cycle| gradient(cycle, &(1, 2).into()));
        let dot = |x: &[Ex; 2], y: &[Ex; 2]| &x[0] * &y[0] - sigma * &x[1] * &y[1];
        let lengths = dot(&x, &x) * dot(&y, &y);
        if lengths.sign() == Some(Sign::Positive) {
            let (angle, cosine) = (a.angle(&b)?, dot(&x, &y).abs() / lengths.sqrt());
            assert_equal(if sigma < 0 { angle.cos() } else { angle.cosh() }, &cosine);
            assert_equal(a.cosine(&b)?, cosine);
        } else {
            assert_fails(a.angle(&b), Undefined);
        }
    }
    Ok(())
}

#[test]
fn the_parabolic_angle_is_the_difference_of_the_slopes() -> Result<()> {
    // u^2 and 3*u - 2 meet at u = 1 and 2, with the slopes 2 and 4 against 3.
    assert_equal((graph(1, 0, 0) * -4).angle(&graph(0, 3, -2))?, 1);
    assert_equal(graph(0, 5, 1).angle(&graph(0, -2, 7))?, 7);
    assert_equal(graph(1, 0, 1).angle(&graph(0, 2, 0))?, 0);
    assert_fails(graph(1, 0, 1).angle(&graph(0, 0, 0)), Undefined);
    assert_fails(graph(1, 0, 1).angle(&cycle("(0, [1, 0], 0) in diag(-1, 0)")), Undefined);
    assert_fails(graph(1, 0, 0).cosine(&graph(0, 3, -2)), Undefined);
    Ok(())
}

#[test]
fn angles_between_lines_and_spheres_are_the_usual_ones() -> Result<()> {
    assert_equal(cycle("(0, [1, 1], 3)").angle(&cycle("(0, [0, -1], 0)"))?, Ex::pi() / 4);
    let (a, b) = (Cycle::sphere((0, 0, 0), 3)?, Cycle::sphere((0, 3, 4), 4)?);
    assert_equal(a.angle(&b)?, Ex::pi() / 2);
    assert_fails(circle(0, 0, 1).angle(&circle(5, 0, 1)), Undefined);
    let imaginary = cycle("(1, [0, 0], 1)");
    assert_fails(circle(0, 0, 1).angle(&imaginary), Undefined);
    assert_fails(imaginary.angle(&imaginary), Undefined);
    Ok(())
}

#[test]
fn the_inversive_distance_follows_the_law_of_cosines_and_survives_sl2() -> Result<()> {
    let [d, r, s] = ["d", "r", "s"].map(Symbol::positive);
    let (a, b) = (Cycle2D::circle((0, 0), r)?, Cycle2D::circle((d, 0), s)?);
    let (expected, map) = ((d * d - r * r - s * s) / (2 * r * s), Sl2::new(2, 1, 1, 1));
    assert_equal(a.inversive_distance(&b)?, &expected);
    assert_equal(a.transform(&map)?.inversive_distance(&b.transform(&map)?)?, &expected);
    assert_equal(a.inversive_distance(&-&b)?, -expected);
    for text in ["(1, [0, 0], -2) in diag(-1, 1)", "(1, [0, 0], 2) in diag(-1, 1)"] {
        assert_equal(cycle(text).inversive_distance(&cycle(text))?, -1);
    }
    Ok(())
}

#[test]
fn the_power_of_a_point_is_the_product_of_the_distances_along_a_secant() -> Result<()> {
    let a = circle(1, 2, 5) * -3;
    let roots = a.roots_u(3)?.into_vec()?;
    assert_equal(a.power((9, 3))?, (9 - &roots[0]) * (9 - &roots[1]));
    assert_equal(a.steiner_power(&circle(9, 3, 0))?, a.power((9, 3))?);
    assert_equal(a.steiner_power(&(circle(4, 6, 2) * 7))?, 25 - 25 - 4);
    Ok(())
}

#[test]
fn tangent_lengths_are_the_distances_between_the_feet_on_a_common_tangent() -> Result<()> {
    let [d, r, s] = ["d", "r", "s"].map(Symbol::positive);
    let a = Cycle2D::circle((0, r), r)?;
    assert_equal(a.tangent_length((d, 0))?, d);
    assert_equal(a.outer_tangent_length(&Cycle2D::circle((d, s), s)?)?, d);
    assert_equal(a.inner_tangent_length(&Cycle2D::circle((d, -s), s)?)?, d);
    assert_equal(circle(0, 0, 1).inner_tangent_length(&circle(3, 0, 2))?, 0);
    Ok(())
}

#[test]
fn a_tangent_that_does_not_exist_has_no_length() {
    assert_fails(circle(0, 0, 2).tangent_length((1, 0)), Undefined);
    assert_fails(circle(0, 0, 5).outer_tangent_length(&circle(1, 0, 1)), Undefined);
    assert_fails(circle(0, 0, 2).inner_tangent_length(&circle(3, 0, 2)), Undefined);
    assert_fails(cycle("(1, [0, 0], 1)").tangent_length((3, 0)), Undefined);
    assert_fails(cycle("(0, [1, 0], 1)").tangent_length((3, 0)), Undefined);
    assert_fails(graph(1, 0, 0).tangent_length((3, 0)), InvalidInput);
}

#[test]
fn the_lobachevsky_distance_is_the_same_in_the_half_plane_and_in_the_disc() -> Result<()> {
    let line = Cycle2D::real_line(&Metric::plane(-1))?;
    // Along a vertical line it is the logarithm of the ratio of the heights.
    assert_equal(line.lobachevsky_distance((7, 1), (7, 3))?.cosh(), Ex::from(3).log().cosh());
    let ([u, x], [v, y]) = (symbols(["u", "x"]), ["v", "y"].map(Symbol::positive));
    let mirror = circle(0, -1, 2);
    let (disc, p, q) = (line.reflect(&mirror)?, mirror.invert((u, v))?, mirror.invert((x, y))?);
    let distance = line.lobachevsky_distance((u, v), (x, y))?;
    assert_equal(disc.lobachevsky_distance(p, q)?.cosh(), distance.cosh());

    assert_equal(line.lobachevsky_distance((u, v), (u, v))?, 0);
    assert_fails(line.lobachevsky_distance((0, 1), (0, -1)), Undefined);
    assert_fails(line.lobachevsky_distance((0, 1), (0, 0)), Undefined);
    assert_fails(line.lobachevsky_distance((0, 1), (Ex::i(), 1)), InvalidInput);
    assert_fails(circle(0, 0, 0).lobachevsky_distance((0, 1), (0, 2)), Undefined);
    assert_fails(graph(0, 0, 0).lobachevsky_distance((0, 1), (0, 2)), InvalidInput);
    Ok(())
}

#[test]
fn the_three_radical_axes_of_three_cycles_are_concurrent() -> Result<()> {
    let [a, b, c] = ["(1, [0, 0], m)", "(k, [l, 0], p)", "(1, [x, y], q)"].map(cycle);
    let center = a.radical_axis(&b)?.intersections(&b.radical_axis(&c)?)?.unique()?;
    assert_equal(a.radical_axis(&c)?.value(&center)?, 0);
    assert_equal(a.power(&center)?, b.power(&center)?);
    Ok(())
}

#[test]
fn a_radical_axis_needs_two_cycles_that_are_not_both_flat() -> Result<()> {
    assert_eq!(circle(1, 1, 1).radical_axis(&circle(1, 1, 2))?.kind()?, CycleKind::Infinity);
    assert_fails(circle(1, 1, 1).radical_axis(&(circle(1, 1, 1) * 2)), Undefined);
    assert_fails(cycle("(0, [1, 0], 0)").radical_axis(&cycle("(0, [0, 1], 0)")), Undefined);
    Ok(())
}

#[test]
fn a_member_of_a_pencil_passes_through_the_common_points() -> Result<()> {
    let (a, b) = (circle(-3, 0, 5), circle(3, 0, 5));
    assert_cycle(a.pencil_through(&b, (4, 0))?, "(1, [0, 0], -16)");
    assert_fails(a.pencil_through(&b, (0, 4)), Undefined);
    assert_fails(a.pencil_through(&a, (9, 9)), Undefined);
    Ok(())
}

#[test]
fn the_limit_points_are_inverse_in_both_cycles() -> Result<()> {
    let (mut rng, mut pairs) = (Rng::with_seed(3), 0);
    for sigma in [-1, 1].into_iter().cycle().take(200) {
        let [a, b] = [(); 2].map(|()| random_cycle(&mut rng, sigma, None));
        if a.det() * b.det() == Ex::ZERO || a.is_same(&b) == Some(true) {
            continue;
        }
        if let [p, q] = &a.limit_points(&b)?.into_vec()?[..] {
            assert_point(a.invert(p)?, q);
            assert_point(b.invert(p)?, q);
            pairs += 1;
        }
    }
    assert!(pairs > 50);
    Ok(())
}

#[test]
fn circles_have_two_one_or_no_limit_points() -> Result<()> {
    let limits = |b: Cycle2D| circle(5, 0, 4).limit_points(&b)?.into_vec();
    assert_eq!(limits(cycle("(0, [-1, 0], 0)"))?, points(&[(-3, 0), (3, 0)]));
    assert_eq!(limits(circle(0, 0, 1))?, points(&[(1, 0)]));
    assert_eq!(limits(circle(5, 0, 1))?, points(&[(5, 0)]));
    assert_eq!(limits(circle(0, 0, 2))?, []);
    assert_fails(limits(circle(5, 0, 4)), Undefined);
    assert_fails(graph(1, 0, 1).limit_points(&graph(0, 0, 0)), Undefined);
    Ok(())
}

#[test]
fn the_kind_is_the_shape_of_the_locus() -> Result<()> {
    use CycleKind::*;
    for (text, kind) in [
        ("(-2, [0, 0], 2)", Circle),
        ("(1, [x, y], x^2 + y^2 - r^2)", Circle),
        ("(1, [1, 1], 2)", Point),
        ("(1, [1, 1], 2 + 10^(-50))", Imaginary),
        ("(0, [a, b], c)", Line),
        ("(0, [0, 0], 3)", Infinity),
        ("(1, [0, 1], 0) in diag(-1, 0)", Parabola),
        ("(1, [0, 0], -1) in diag(-1, 0)", ParallelLines),
        ("(1, [1, 0], 1) in diag(-1, 0)", DoubleLine),
        ("(1, [0, 0], 1) in diag(-1, 0)", Imaginary),
        ("(1, [0, 0], m) in diag(-1, 1)", Hyperbola),
        ("(1, [1, 1], 0) in diag(-1, 1)", LightCone),
        ("(1, [0, 0], 1) in diag(1, 4)", Circle),
        ("(1, [0, 0], -1) in diag(1, 4)", Imaginary),
        ("(1, [1, 0], 1) in diag(0, 0)", Line),
        ("(1, [0, 0], -1) in [[-2, 1], [1, -2]]", Circle),
        ("(1, [0, 0], -1) in [[0, 1], [1, 0]]", Hyperbola),
        ("(1, [0, 0], -1) in [[-1, 2], [2, -1]]", Hyperbola),
        ("(1, [0, 0, 0], 0) in diag(-1, -1, 1)", LightCone),
    ] {
        assert_eq!(read::<Cycle>(text).kind()?, kind, "{text}");
    }
    assert_eq!(Cycle::sphere(Vector::named("p"), 2)?.kind()?, Circle);
    assert_fails(cycle("(1, [0, 0], m)").kind(), Undecided);
    assert_fails(cycle("(1, [0, 1], 0) in diag(-1, s) where s: signature").kind(), Undecided);
    assert_fails(cycle("(1, [I, 0], 0)").kind(), InvalidInput);
    assert_fails(cycle("(0, [0, 0], 0)").kind(), InvalidInput);
    Ok(())
}

#[test]
fn the_line_through_two_symbolic_points_holds_in_every_direction() -> Result<()> {
    let ([u, v], plane) = (symbols(["u", "v"]), Metric::plane(1));
    let line = Cycle2D::line_through((1, 2), (u, v), &plane)?;
    for (x, y) in [(1, 5), (4, 2), (3, 3)] {
        let special = line.subs([(u, x), (v, y)])?;
        assert_eq!(special.kind()?, CycleKind::Line);
        assert_equal(special.value((1, 2))?, 0);
        assert_equal(special.value((x, y))?, 0);
    }
    assert_fails(Cycle2D::line_through((u, v), (u, v), &plane), Undefined);
    assert_fails(Cycle2D::line_through((0, 0, 0), (u, v), &plane), InvalidInput);
    assert_fails(Cycle2D::line_through((0,), (1,), &Metric::euclidean(1)), InvalidInput);
    Ok(())
}

#[test]
fn relations_refuse_the_zero_cycle_and_a_second_metric() {
    let a = circle(0, 0, 1);
    for b in [cycle("(0, [0, 0], 0)"), graph(1, 0, 0)] {
        assert_eq!(a.is_tangent(&b), Some(false));
        assert_fails(a.tangency(&b), InvalidInput);
        assert_fails(a.contact_point(&b), InvalidInput);
        assert_fails(a.angle(&b), InvalidInput);
        assert_fails(a.inversive_distance(&b), InvalidInput);
        assert_fails(a.radical_axis(&b), InvalidInput);
        assert_fails(a.limit_points(&b), InvalidInput);
        assert_fails(a.intersections(&b), InvalidInput);
    }
    let flat: Cycle = read("(1, [0, 1, 1], 0) in diag(-1, 0, 0)");
    assert_fails(flat.tangency(&flat), InvalidInput);
}

#[test]
fn circles_meet_once_nowhere_or_everywhere() -> Result<()> {
    let (small, large) = (circle(3, 4, 5), circle(0, 0, 10));
    assert_eq!(small.intersections(&large)?.into_vec()?, points(&[(6, 8)]));
    assert_eq!(large.intersections(&small)?.into_vec()?, points(&[(6, 8)]));
    assert!(large.intersections(&circle(1, 0, 2))?.is_empty());
    assert!(large.intersections(&circle(0, 0, 2))?.is_empty());
    assert!(large.intersections(&(&large * -2))?.is_infinite());
    Ok(())
}

#[test]
fn a_parallel_to_an_asymptote_crosses_a_hyperbola_once() -> Result<()> {
    let hyperbola = cycle("(1, [0, 0], -1) in diag(-1, 1)");
    let line = |p, q| Cycle2D::line_through(p, q, hyperbola.metric());
    let (axis, parallel) = (line((0, 0), (1, 0))?, line((2, 0), (3, 1))?);
    assert_eq!(hyperbola.intersections(&axis)?.into_vec()?, points(&[(-1, 0), (1, 0)]));
    assert_point(hyperbola.intersections(&parallel)?.unique()?, (1.25, -0.75));
    assert_eq!(hyperbola.is_tangent(&parallel), Some(false));
    assert!(hyperbola.intersections(&line((0, 0), (1, 1))?)?.is_empty());
    Ok(())
}

#[test]
fn intersections_lie_on_both_cycles_and_include_a_planted_point() -> Result<()> {
    let mut rng = Rng::with_seed(4);
    for sigma in (-1..=1).cycle().take(1500) {
        let planted = rng.bool().then(|| (rng.i64(-2..=2), rng.i64(-2..=2)));
        let [a, b] = [(); 2].map(|()| random_cycle(&mut rng, sigma, planted));
        let found = a.intersections(&b)?;
        assert_eq!(found, b.intersections(&a)?, "{a} and {b}");
        let Some(found) = found.finite() else {
            // Different cycles share a line only if both contain a null line.
            let ruled = |c: &Cycle2D| if sigma == 0 { c.n().clone() } else { c.det() } == Ex::ZERO;
            assert!(a.is_same(&b) == Some(true) || sigma >= 0 && ruled(&a) && ruled(&b));
            continue;
        };
        assert_eq!(found.iter().collect::<HashSet<_>>().len(), found.len());
        assert!(planted.is_none_or(|point| found.contains(&point.into())), "{a} and {b}");
        for point in found {
            assert_equal(a.value(point)?, 0);
            assert_equal(b.value(point)?, 0);
        }
    }
    Ok(())
}

/// The line of slope `y` makes the hyperbolic angle `atanh(y)` with the axis, if `y^2 < 1`.
#[test]
fn a_symbolic_cosine_is_not_real_where_there_is_no_angle() -> Result<()> {
    let (y, plane) = (Symbol::new("y"), Metric::plane(1));
    let cosine =
        Cycle2D::real_line(&plane)?.cosine(&Cycle2D::line_through((0, 0), (1, y), &plane)?)?;
    assert_equal(cosine.pow(-2), 1 - y * y);
    assert_equal(cosine.subs([(y, Ex::ratio(3, 5))])?, Ex::ratio(5, 4));
    assert_equal(cosine.subs([(y, 2)])?.real_part(), 0);
    Ok(())
}
