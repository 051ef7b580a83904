//! Möbius maps as values, and the points that they act on.

use fastrand::Rng;
use sfscc::{
    Cycle, Cycle2D, ErrorKind, Ex, Matrix, Metric, Moebius, Point, Result, Sl2, Symbol, Vector,
    symbols,
};

use crate::support::{assert_equal, assert_fails, assert_round_trip, cycle, ex, read};

#[track_caller]
fn assert_sends(map: &Moebius, point: impl Into<Point>, expected: impl Into<Point>) {
    let (found, expected) = (map.apply(point).unwrap(), expected.into());
    assert_eq!(found.is_same(&expected), Some(true), "{found} is not {expected}");
}

#[track_caller]
fn assert_same(found: &Moebius, expected: &Moebius) {
    assert_eq!(found.is_same(expected), Some(true), "{found} is not {expected}");
}

fn any_plane() -> Metric {
    Metric::plane(Symbol::signature("sigma"))
}

fn spaces() -> [Metric; 8] {
    [
        "diag(-1)",
        "diag(-1, -1)",
        "diag(-1, 0)",
        "diag(-1, 1)",
        "diag(-1, -4)",
        "[[-1, 2], [2, 3]]",
        "diag(-1, -1, -1)",
        "diag(-1, 1, 0, -1)",
    ]
    .map(read)
}

fn random_vector(rng: &mut Rng, metric: &Metric) -> Vector {
    (0..metric.dimension().unwrap()).map(|_| rng.i64(-2..=2)).collect()
}

fn random_cycle(rng: &mut Rng, metric: &Metric) -> Cycle {
    Cycle::new(rng.i64(-2..=2), random_vector(rng, metric), rng.i64(-2..=2), metric).unwrap()
}

fn random_sl2(rng: &mut Rng) -> Sl2 {
    Sl2::new(rng.i64(-2..=2), rng.i64(-2..=2), rng.i64(-2..=2), rng.i64(-2..=2))
}

/// A product of three generators, among those that the space has.
fn random_map(rng: &mut Rng, metric: &Metric) -> Moebius {
    let generator = || match rng.u8(0..5) {
        0 => Moebius::translation(random_vector(rng, metric), metric),
        1 => Moebius::dilation(rng.i64(-3..=3), metric),
        2 => Moebius::inversion(&random_cycle(rng, metric)),
        3 => random_sl2(rng).to_moebius(metric),
        _ if *metric == Metric::plane(0) => Moebius::cayley(0, rng.i64(-1..=1)),
        _ if *metric == Metric::plane(1) => Moebius::cayley(1, 1),
        _ => Moebius::rotation((0, metric.dimension().unwrap() - 1), Ex::pi() / 3, metric),
    };
    std::iter::repeat_with(generator).flatten().take(3).reduce(|g, h| g * h).unwrap()
}

fn for_random_cases(seed: u64, check: impl Fn(&mut Rng, &Metric) -> Result<()>) -> Result<()> {
    let mut rng = Rng::with_seed(seed);
    spaces().iter().try_for_each(|metric| (0..25).try_for_each(|_| check(&mut rng, metric)))
}

#[test]
fn image_of_a_point_of_a_cycle_lies_on_the_image_cycle() -> Result<()> {
    for_random_cases(1, |rng, metric| {
        let (map, x) = (random_map(rng, metric), random_vector(rng, metric));
        let other = random_cycle(rng, metric);
        let through = Cycle::new(other.k(), other.l(), other.m() - other.value(&x)?, metric)?;
        let (y, image) = (map.apply(&x)?, through.transform(&map)?);
        if let Some(y) = y.finite() {
            assert_equal(image.value(y)?, 0);
            assert_eq!(other.transform(&map)?.passing(y)?.holds(), other.passing(&x)?.holds());
        } else if y == Point::infinity() {
            assert_eq!(image.is_flat(), Some(true));
        }
        Ok(())
    })
}

#[test]
fn inverse_undoes_a_map() -> Result<()> {
    for_random_cases(2, |rng, metric| {
        let (map, cycle) = (random_map(rng, metric), random_cycle(rng, metric));
        assert_eq!(map.inverse() * &map, Moebius::identity(metric)?);
        assert_eq!(cycle.transform(&map)?.transform(&map.inverse())?, cycle);
        for point in [random_vector(rng, metric).into(), Point::infinity()] {
            assert_eq!(map.inverse().apply(map.apply(&point)?)?, point);
        }
        Ok(())
    })
}

#[test]
fn product_acts_as_its_right_factor_first() -> Result<()> {
    for_random_cases(3, |rng, metric| {
        let (g, h) = (random_map(rng, metric), random_map(rng, metric));
        let (x, cycle) = (random_vector(rng, metric), random_cycle(rng, metric));
        assert_sends(&(&g * &h), &x, g.apply(h.apply(&x)?)?);
        assert_eq!(cycle.transform(&(&g * &h))?, cycle.transform(&h)?.transform(&g)?);
        Ok(())
    })
}

#[test]
fn map_of_an_sl2_element_acts_as_the_element() -> Result<()> {
    for_random_cases(4, |rng, metric| {
        let (g, x, cycle) =
            (random_sl2(rng), random_vector(rng, metric), random_cycle(rng, metric));
        if g.det() == Ex::ZERO {
            assert_fails(g.to_moebius(metric), ErrorKind::Undefined);
        } else {
            let map = g.to_moebius(metric)?;
            assert_eq!(map.apply(&x)?.finite(), g.apply(&x, metric).ok().as_ref());
            assert_eq!(cycle.transform(&map)?, cycle.transform(&g)?);
        }
        Ok(())
    })
}

#[test]
fn inversion_acts_as_invert_and_reflect() -> Result<()> {
    for_random_cases(5, |rng, metric| {
        let (mirror, x) = (random_cycle(rng, metric), random_vector(rng, metric));
        let Ok(map) = Moebius::inversion(&mirror) else {
            // A point can be reflected across an axis in every metric.
            let slanted = mirror.l().components()?.iter().filter(|x| **x != Ex::ZERO).count() > 1;
            if slanted || mirror.is_flat() == Some(false) {
                assert_fails(mirror.invert(&x), ErrorKind::Undefined);
            }
            return Ok(());
        };
        assert_eq!(map.apply(&x)?.finite(), mirror.invert(&x).ok().as_ref());
        let cycle = random_cycle(rng, metric);
        assert_eq!(cycle.transform(&map)?.is_same(&cycle.reflect(&mirror)?), Some(true));
        Ok(())
    })
}

#[test]
fn maps_and_points_are_read_back_from_their_text() -> Result<()> {
    for_random_cases(6, |rng, metric| {
        let (map, x) = (random_map(rng, metric), random_vector(rng, metric));
        assert_eq!(read::<Moebius>(&map.to_string()).apply(&x)?, map.apply(&x)?);
        assert_round_trip(map.apply(x)?);
        assert_round_trip(map.apply(Point::infinity())?);
        assert_round_trip(map);
        Ok(())
    })
}

#[test]
fn symbolic_maps_are_read_back_from_their_text() -> Result<()> {
    let ([a, b, c, d], sigma) = (symbols(["a", "b", "c", "d"]), Symbol::signature("sigma"));
    for map in [
        Moebius::translation((a, b), &any_plane())?,
        Moebius::rotation((0, 1), a, &Metric::plane(-1))?,
        Moebius::rotation((0, 1), a, &Metric::plane(1))?,
        Moebius::rotation((0, 1), a, &any_plane())?,
        Moebius::inversion(&cycle("(k, [l, n], m)"))?,
        Moebius::cayley(sigma, sigma)?,
        Moebius::complex(a + Ex::i() * b, c, d, 1)?,
        Sl2::new(a, b, c, d).to_moebius(&any_plane())?,
    ] {
        assert_same(&read(&map.to_string()), &map);
        assert_round_trip(map);
    }
    Ok(())
}

#[test]
fn generic_sl2_element_acts_alike_in_both_forms() -> Result<()> {
    let [a, b, c, d, u, v] = symbols(["a", "b", "c", "d", "u", "v"]);
    let (g, plane) = (Sl2::new(a, b, c, d), any_plane());
    let (map, generic) = (g.to_moebius(&plane)?, cycle("(k, [l, n], m)").with_metric(&plane)?);
    assert_sends(&map, (u, v), g.apply((u, v), &plane)?);
    assert_sends(&map, Point::infinity(), (a / c, 0));
    assert_eq!(generic.transform(&map)?, generic.transform(&g)?.normal());
    assert_same(&g.to_moebius(&Metric::plane(-1))?, &Moebius::complex(a, b, c, d)?);
    Ok(())
}

#[test]
fn reflections_in_parallel_lines_make_a_translation() -> Result<()> {
    let mirror = |text| Moebius::inversion(&cycle(text));
    let shift = Moebius::translation((ex("2*(b - a)"), 0), &Metric::euclidean(2))?;
    assert_same(&(mirror("(0, [1, 0], 2*b)")? * mirror("(0, [1, 0], 2*a)")?), &shift);
    assert_eq!(mirror("(0, [1, 0], 2*a)")?.is_same(&shift), Some(false));
    Ok(())
}

#[test]
fn inversions_in_concentric_spheres_make_a_dilation() -> Result<()> {
    let [r, s] = symbols(["r", "s"]);
    let mirror = |radius| Moebius::inversion(&Cycle::sphere((0, 0, 0), radius)?);
    let dilation = Moebius::dilation((s / r).pow(2), &Metric::euclidean(3))?;
    assert_same(&(mirror(s)? * mirror(r)?), &dilation);
    Ok(())
}

#[test]
fn rotation_is_circular_parabolic_or_hyperbolic_as_the_metric_says() -> Result<()> {
    let ([t, u, v], sigma) = (symbols(["t", "u", "v"]), Symbol::signature("sigma"));
    let any = Moebius::rotation((0, 1), t, &any_plane())?;
    for (value, image) in [
        (-1, "(u*cos(t) - v*sin(t), u*sin(t) + v*cos(t))"),
        (0, "(u, u*t + v)"),
        (1, "(u*cosh(t) + v*sinh(t), u*sinh(t) + v*cosh(t))"),
    ] {
        let map = Moebius::rotation((0, 1), t, &Metric::plane(value))?;
        assert_sends(&map, (u, v), read::<Point>(image));
        assert_same(&any.subs([(sigma, value)])?, &map);
    }
    Ok(())
}

#[test]
fn rotations_add_their_angles_and_keep_the_unit_cycle() -> Result<()> {
    let [s, t] = symbols(["s", "t"]);
    for metric in [any_plane(), read("diag(-2, -3)"), read("diag(4, -1)")] {
        let turn = |angle: Ex| Moebius::rotation((0, 1), angle, &metric);
        assert_same(&(turn(s.into())? * turn(t.into())?), &turn(s + t)?);
        let unit = Cycle2D::with_center((0, 0), 1, &metric)?;
        assert_eq!(unit.transform(&turn(t.into())?)?.is_same(&unit), Some(true));
    }
    Ok(())
}

#[test]
fn orthogonal_matrix_acts_by_multiplication() -> Result<()> {
    let matrix: Matrix = read("[[0, 0, 1], [1, 0, 0], [0, -1, 0]]");
    assert_sends(&Moebius::orthogonal(&matrix, &Metric::euclidean(3))?, (1, 2, 3), (3, 1, -2));
    Ok(())
}

#[test]
fn cayley_transform_is_the_map_of_its_clifford_matrix() -> Result<()> {
    let [s, sb, u, v] = symbols(["s", "sb", "u", "v"]);
    let image: Vector = read("(u*(1 + s*sb), v - 1 - sb*(u^2 - s*v^2) - s*sb*v)");
    let map = Moebius::cayley(s, sb)?;
    assert_sends(&map, (u, v), image / ex("(1 + s*sb*v)^2 - s*sb^2*u^2"));
    assert_eq!(map.inverse() * &map, Moebius::identity(map.metric())?);
    Ok(())
}

#[test]
fn cayley_transform_takes_the_real_line_to_the_unit_cycle() -> Result<()> {
    for (sigma, unit) in [(-1, "(1, [0, 0], -1)"), (1, "(1, [0, 0], 1) in diag(-1, 1)")] {
        let image = Cycle2D::real_line(&Metric::plane(sigma))?
            .transform(&Moebius::cayley(sigma, sigma)?)?;
        assert_eq!(image.is_same(&cycle(unit)), Some(true));
    }
    let (generic, sb) = (cycle("(k, [l, n], m) in diag(-1, 0)"), Symbol::signature("sb"));
    assert_eq!(generic.transform(&Moebius::cayley(0, sb)?)?, generic.parabolic_cayley(sb)?);
    Ok(())
}

#[test]
fn complex_map_is_the_fraction() -> Result<()> {
    let [u, v] = symbols(["u", "v"]);
    let (a, b, c, d) = (Symbol::complex("a"), ex("2 - I"), ex("I*t"), ex("1 + I"));
    let z = u + Ex::i() * v;
    let w = (a * &z + &b) / (&c * &z + &d);
    assert_sends(&Moebius::complex(a, b, c, d)?, (u, v), (w.real_part(), w.imag_part()));
    Ok(())
}

#[test]
fn three_points_go_to_any_three_others() -> Result<()> {
    let mut rng = Rng::with_seed(7);
    let mut points: Vec<_> = (0..9).map(|i| Point::from((i / 3 - 1, i % 3))).collect();
    points.extend([Point::infinity(), read("(sqrt(2), 1/3)")]);
    let mut triple = || {
        rng.shuffle(&mut points);
        [0, 1, 2].map(|i| points[i].clone())
    };
    for _ in 0..60 {
        let (from, to) = (triple(), triple());
        let map = Moebius::from_points(from.each_ref(), to.each_ref())?;
        for (p, q) in from.iter().zip(&to) {
            assert_eq!(map.apply(p)?, *q);
        }
        assert_eq!(Moebius::from_points(to.clone(), to)?, Moebius::identity(map.metric())?);
    }
    Ok(())
}

#[test]
fn map_to_zero_one_and_infinity_is_the_cross_ratio() -> Result<()> {
    let [p, q, r, x] = symbols(["p", "q", "r", "x"]);
    let to = [(0, 0).into(), (1, 0).into(), Point::infinity()];
    let map = Moebius::from_points([(p, 0), (q, 0), (r, 0)], to)?;
    assert_sends(&map, (x, 0), ((x - p) * (q - r) / ((x - r) * (q - p)), 0));
    Ok(())
}

#[test]
fn points_of_a_light_cone_have_different_ideal_images() -> Result<()> {
    let map = Moebius::inversion(&cycle("(1, [0, 0], -1) in diag(-1, 1)"))?;
    let images = [(0, 0), (1, 1), (2, 2), (1, -1)].map(|point| map.apply(point).unwrap());
    for (i, p) in images.iter().enumerate() {
        assert_fails(p.clone().into_vector(), ErrorKind::Undefined);
        for (j, q) in images.iter().enumerate() {
            assert_eq!(p.is_same(q), Some(i == j));
        }
    }
    assert_fails(Moebius::identity(&Metric::plane(-1))?.apply(&images[1]), ErrorKind::InvalidInput);
    Ok(())
}

#[test]
fn singular_maps_are_refused() -> Result<()> {
    let (plane, r) = (Metric::plane(-1), Symbol::new("r"));
    for map in [
        Moebius::dilation(ex("sqrt(3 + 2*sqrt(2)) - sqrt(2) - 1"), &plane),
        Moebius::inversion(&Cycle2D::point((1, 2), &plane)?),
        Moebius::inversion(&cycle("(1, [0, 1], -1) in diag(-1, 0)")),
        Moebius::inversion(&Cycle2D::circle((0, 0), r)?)?.subs([(r, 0)]),
        Moebius::complex(1, Ex::i(), Ex::i(), -1),
        Moebius::complex(1, r, 1, 1)?.subs([(r, 1)]),
        Moebius::cayley(-1, 1),
        Moebius::rotation((1, 0), 1, &Metric::plane(0)),
        Moebius::orthogonal(&read("[[1, 0], [0, 0]]"), &Metric::plane(0)),
        "[[0, 0, 0], [0, 0, 0], [0, 0, 0]]".parse(),
    ] {
        assert_fails(map, ErrorKind::Undefined);
    }
    Ok(())
}

#[test]
fn what_depends_on_a_signature_is_undecided() -> Result<()> {
    let (sigma, plane) = (Symbol::signature("sigma"), any_plane());
    assert_fails(Moebius::dilation(sigma, &plane), ErrorKind::Undecided);
    assert_fails(Moebius::cayley(sigma, 1), ErrorKind::Undecided);
    assert_fails(Moebius::rotation((0, 1), 1, &read("diag(-1, s)")), ErrorKind::Undecided);
    assert_fails(Sl2::new(0, -1, 1, 0).to_moebius(&plane)?.apply((1, 1)), ErrorKind::Undecided);
    Ok(())
}

#[test]
fn malformed_arguments_are_refused() -> Result<()> {
    let (plane, triple) = (Metric::plane(-1), [(0, 0), (1, 0), (0, 1)]);
    let identity = Moebius::identity(&plane)?;
    for map in [
        Moebius::identity(&Metric::euclidean_any()),
        Moebius::translation((1, 2, 3), &plane),
        Moebius::translation((Ex::i(), 0), &plane),
        Moebius::dilation(Ex::i(), &plane),
        Moebius::rotation((0, 0), 1, &plane),
        Moebius::rotation((0, 2), 1, &plane),
        Moebius::rotation((0, 1), 1, &read("[[-2, 1], [1, -2]]")),
        Moebius::orthogonal(&read("[[1, 1], [0, 1]]"), &plane),
        Moebius::orthogonal(&read("[[1]]"), &plane),
        Moebius::from_points([(0, 0), (1, 0), (0, 0)], triple),
        Moebius::from_points(triple, [Point::infinity(), Point::infinity(), (0, 0).into()]),
        Moebius::from_points([(0, 0, 0), (1, 0, 0), (0, 1, 0)], triple),
        Moebius::from_points(["(0, I)", "(1, 0)", "(2, 0)"].map(read::<Point>), triple),
        identity.checked_mul(&Moebius::identity(&Metric::plane(1))?),
        "[[1, 0, 0, 0], [0, 2, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]".parse(),
        "[[1, 0, 0], [0, 1, 0], [0, 0, 1]] in diag(-1, 0)".parse(),
        "[[1, 0], [0, 1]]".parse(),
    ] {
        assert_fails(map, ErrorKind::InvalidInput);
    }
    assert_fails(identity.apply((1, 2, 3)), ErrorKind::InvalidInput);
    assert_fails(identity.apply(Vector::named("p")), ErrorKind::InvalidInput);
    assert_fails(Cycle2D::real_line(&any_plane())?.transform(&identity), ErrorKind::InvalidInput);
    assert_fails("ideal([0, 0], 0)".parse::<Point>(), ErrorKind::InvalidInput);
    Ok(())
}
