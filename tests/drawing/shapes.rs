//! Segments, discs, polygons and orbits: what is painted is what the exact shapes hold.

use sfscc::{
    Color, Cycle2D, Disc, Drawable, ErrorKind, Group, Lobachevsky, Metric, Moebius, Picture,
    Polygon, Result, Segment, Style, Vector,
};

use crate::support::{ACCURACY, Point, blank, cycle, distance, text_formats};

/// The side of the [`blank`] window.
const SIZE: f64 = 6.0;

/// Points along each path of a picture of the [`blank`] window that is filled, or is not.
fn outlines(picture: &Picture, filled: bool) -> Vec<Vec<Point>> {
    let svg = picture.to_svg();
    let paths = svg
        .lines()
        .filter(|line| line.starts_with("<path") && line.contains("fill=\"none\"") != filled);
    paths.map(|line| flattened(line.split('"').nth(1).unwrap())).collect()
}

fn flattened(data: &str) -> Vec<Point> {
    let mut points: Vec<Point> = Vec::new();
    for command in data.split(['M', 'L', 'C', 'Z']).filter(|command| !command.is_empty()) {
        let numbers: Vec<f64> = command.split(' ').map(|x| x.parse().unwrap()).collect();
        let given: Vec<Point> =
            numbers.chunks(2).map(|x| [(x[0] - 156.0) / 50.0, (156.0 - x[1]) / 50.0]).collect();
        let [b, c, d] = given[..] else {
            points.extend(given);
            continue;
        };
        let a = points[points.len() - 1];
        points.extend((1..=64).map(|i| f64::from(i) / 64.0).map(|t| {
            let s = 1.0 - t;
            [0, 1]
                .map(|i| s * s * (s * a[i] + 3.0 * t * b[i]) + t * t * (3.0 * s * c[i] + t * d[i]))
        }));
    }
    points
}

/// How often a closed outline winds around a point.
fn winding(outline: &[Point], [u, v]: Point) -> i32 {
    let edges = outline.iter().zip(outline.iter().cycle().skip(1));
    let crossing = |(a, b): (&Point, &Point)| {
        let is_right = a[0] + (v - a[1]) / (b[1] - a[1]) * (b[0] - a[0]) > u;
        if (a[1] > v) != (b[1] > v) && is_right { if b[1] > a[1] { 1 } else { -1 } } else { 0 }
    };
    edges.map(crossing).sum()
}

/// Asserts that of a grid of points, just those are painted that the shape has.
fn assert_filled(
    shape: &(impl Drawable + ToString),
    has: impl Fn(Point) -> Result<bool>,
) -> Result<()> {
    let mut picture = blank();
    picture.draw(shape, Style::new().fill(Color::RED))?;
    let (fills, lines) = (outlines(&picture, true), outlines(&picture, false));
    for i in 0..121 {
        let point = [f64::from(i / 11 * 59 - 293) / 100.0, f64::from(i % 11 * 59 - 296) / 100.0];
        if distance(&lines, point) > 3.0 * ACCURACY * SIZE {
            let layers: i32 = fills.iter().map(|outline| winding(outline, point)).sum();
            assert_eq!(layers, i32::from(has(point)?), "{} at {point:?}", shape.to_string());
        }
    }
    Ok(())
}

/// Maps with small integers, so that vertices often land on the window's edge or at infinity.
fn maps() -> Result<Vec<Moebius>> {
    let mut random = fastrand::Rng::with_seed(7);
    let special = [
        "z",
        "3*z",
        "z/1000",
        "1000*z - 300 - 300*I",
        "z + 100",
        "1/z",
        "1/(z - 1)",
        "1/(z - 1/2)",
        "1/(2*z - 1 - I)",
        "1/(3*z - 1 - I)",
    ];
    let mut maps = special.map(str::parse).into_iter().collect::<Result<Vec<Moebius>>>()?;
    while maps.len() < 60 {
        let [a, b, c, d] = [3, 3, 1, 1]
            .map(|most| random.i64(-most..=most) + sfscc::Ex::i() * random.i64(-most..=most));
        let mirror = Moebius::inversion(&cycle(["u = 0", "u^2 + v^2 = 2"][random.usize(..2)]))?;
        maps.extend(
            Moebius::complex(a, b, c, d).map(|map| if random.bool() { map * mirror } else { map }),
        );
    }
    Ok(maps)
}

/// The point that a map takes to this one, or one far away for infinity.
fn source(map: &Moebius, point: Point) -> Result<Point> {
    let source = map.inverse().apply(point)?.into_vector().unwrap_or(Vector::from((1e9, 1e9)));
    Ok([source[0].to_f64()?, source[1].to_f64()?])
}

#[test]
fn the_fill_of_a_polygon_is_its_region_wherever_a_map_puts_it() -> Result<()> {
    let side = |start, end| Segment::straight(start, end, &Metric::plane(-1));
    let triangle =
        Polygon::new([side((0, 0), (1, 0))?, side((1, 0), (0, 1))?, side((0, 1), (0, 0))?])?;
    for map in maps()? {
        let has = |point| source(&map, point).map(|[u, v]| u > 0.0 && v > 0.0 && u + v < 1.0);
        let image = triangle.transform(&map)?;
        assert_filled(&image, has)?;
        assert_filled(&image.complement(), |point| Ok(!has(point)?))?;
    }
    Ok(())
}

#[test]
fn a_speck_never_fills_the_window() -> Result<()> {
    let triangle = Lobachevsky::disc().polygon([(0.1, 0.2), (0.7, 0.1), (0.3, 0.8)])?;
    for (exponent, place) in
        (10..20).flat_map(|n| ["1.7 + 0.3*I", "-2.9", "50*I"].map(|place| (n, place)))
    {
        let map: Moebius = format!("z/10^{exponent} + {place}").parse()?;
        assert_filled(&triangle.transform(&map)?, |_| Ok(false))?;
        let disc = Lobachevsky::disc().region().transform(&map)?;
        assert_filled(&disc, |_| Ok(false))?;
        assert_filled(&disc.complement(), |_| Ok(true))?;
    }
    Ok(())
}

#[test]
fn a_polygon_may_have_a_cusp_at_infinity() -> Result<()> {
    for (left, right) in
        [(-1.0, 1.0), (1.0, 2.0), (-3.0, 3.0), (2.0, 50.0), (4.0, 5.0), (-40.0, 50.0)]
    {
        let corners = [(left, 0).into(), (right, 0).into(), sfscc::Point::infinity()];
        let has =
            |[u, v]: Point| Ok(left < u && u < right && v > ((u - left) * (right - u)).sqrt());
        assert_filled(&Lobachevsky::half_plane().polygon(corners)?, has)?;
    }
    Ok(())
}

#[test]
fn the_fill_of_a_disc_is_its_side() -> Result<()> {
    for map in maps()? {
        let disc = Disc::inside(&cycle("u^2 + v^2 = 1"))?.transform(&map)?;
        for disc in [disc.complement(), disc] {
            assert_filled(&disc, |point| disc.contains(point))?;
        }
    }
    Ok(())
}

#[test]
fn a_segment_and_its_complement_make_the_whole_cycle() -> Result<()> {
    for (equation, start, end) in [
        ("u^2 + v^2 = 6.25", (2.5, 0.0), (-1.5, 2.0)),
        ("u^2 + (v - 500)^2 = 250000", (0.0, 0.0), (300.0, 100.0)),
        ("v = u/2", (0.0, 0.0), (2.0, 1.0)),
        ("v = u/2", (0.0, 0.0), (2e-7, 1e-7)),
        ("v = u^2 - 2", (-1.0, -1.0), (0.5, -1.75)),
        ("u^2 - v^2 = 1", (1.0, 0.0), (1.25, 0.75)),
    ] {
        let (whole, segment) = (cycle(equation), Segment::on(&cycle(equation), start, end)?);
        let [mut all, mut pieces, mut piece, mut arc] = [(); 4].map(|()| blank());
        all.cycle(&whole, Color::BLACK)?;
        pieces.draw(&[segment.complement()?, segment.clone()], Color::BLACK)?;
        piece.draw(&segment, Color::BLACK)?;
        arc.arc(&whole, start, end, Color::BLACK)?;
        for (a, b) in [(&all, &pieces), (&pieces, &all), (&piece, &arc), (&arc, &piece)] {
            let lines = outlines(b, false);
            for point in outlines(a, false).into_iter().flatten() {
                assert!(distance(&lines, point) < 3.0 * ACCURACY * SIZE, "{equation} at {point:?}");
            }
        }
    }
    Ok(())
}

#[test]
fn an_arc_may_end_at_points_that_were_computed_in_floats() -> Result<()> {
    let (angle, third) = (1.0_f64, 1.0 / 3.0);
    for (equation, start, end) in [
        ("u^2 + v^2 = 1", [1.0, 0.0], [angle.cos(), angle.sin()]),
        ("u^2 - v^2 = 1", [1.0, 0.0], [angle.cosh(), angle.sinh()]),
        ("3*v = u^2", [1.0, third], [2.0, 4.0 * third]),
        ("3*v = u", [1.0, third], [2.0, 2.0 * third]),
        ("u^2 = 2*v^2", [0.5_f64.sqrt(), 0.5], [2.0_f64.sqrt(), 1.0]),
    ] {
        let mut picture = blank();
        let [line] = &outlines(picture.arc(&cycle(equation), start, end, Color::BLUE)?, false)[..]
        else {
            panic!("{equation} has no single arc");
        };
        let ends = [vec![line[0]; 2], vec![line[line.len() - 1]; 2]];
        assert!(distance(&ends, start).max(distance(&ends, end)) < ACCURACY * SIZE, "{equation}");
        let error = picture
            .arc(&cycle(equation), start, [end[0], end[1] + 0.001], Color::BLUE)
            .unwrap_err();
        assert_eq!(error.kind(), ErrorKind::InvalidInput);
    }
    Ok(())
}

#[test]
fn an_orbit_in_floats_looks_as_the_exact_one() -> Result<()> {
    let modular = Group::new(["z + 1".parse()?, "-1/z".parse()?])?;
    let orbit = modular.orbit([cycle("v = 1"), Cycle2D::circle((0, 2), 0.5)?]).depth(6);
    let [mut exact, mut floats] = [blank(), blank()];
    exact.draw(&orbit.exact()?, Color::BLUE)?;
    floats.draw(&orbit.floats()?, Color::BLUE)?;
    assert_eq!(floats.to_svg().lines().count(), exact.to_svg().lines().count());

    let lines = outlines(&exact, false);
    let svg = floats.to_svg();
    let circles: Vec<_> = svg.lines().filter(|line| line.starts_with("<circle")).collect();
    assert!(circles.len() > 20);
    for circle in circles {
        let [x, y, r] =
            [1, 3, 5].map(|i| circle.split('"').nth(i).unwrap().parse::<f64>().unwrap());
        let point = [(x + 0.6 * r - 156.0) / 50.0, (156.0 - y + 0.8 * r) / 50.0];
        assert!(distance(&lines, point) < 3.0 * ACCURACY * SIZE, "{circle}");
    }
    for (own, other) in text_formats(&floats).iter().zip(text_formats(&exact)).skip(1) {
        assert_eq!(own.matches("draw").count(), other.matches("draw").count());
    }
    assert_eq!(
        floats.to_asymptote_paths().matches("cycle").count(),
        exact.to_asymptote_paths().matches("cycle").count()
    );
    Ok(())
}

#[test]
fn a_call_that_fails_draws_nothing() -> Result<()> {
    let (mut picture, cycles) = (blank(), [cycle("u^2 + v^2 = 1"), cycle("u^2 + v^2 = r")]);
    assert!(picture.draw(&cycles, Color::BLUE).unwrap_err().message().contains("free symbol r"));
    let segment = Segment::straight((0, 0), (sfscc::Symbol::new("t"), 1), &Metric::plane(-1))?;
    assert_eq!(picture.draw(&segment, Color::BLUE).unwrap_err().kind(), ErrorKind::InvalidInput);
    assert_eq!(picture, blank());
    Ok(())
}
