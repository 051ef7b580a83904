//! Lobachevsky's plane, against its distance, its trigonometry, and its other model.

use sfscc::{
    Cycle2D, Disc, ErrorKind, Ex, Lobachevsky, Moebius, Point, Result, Symbol, Vector, symbols,
};

use crate::support::{assert_equal, assert_fails, cycle, ex};

/// Three models, each with the map to it from the half-plane.
fn models() -> Result<[(Lobachevsky, Moebius); 3]> {
    let outside = Disc::inside(&Cycle2D::circle((0, 0), 1)?)?.complement();
    Ok([
        (Lobachevsky::half_plane(), "z".parse()?),
        (Lobachevsky::disc(), "(z - I)/(z + I)".parse()?),
        (Lobachevsky::new(outside), "(z + I)/(z - I)".parse()?),
    ])
}

fn triangle(map: &Moebius) -> Result<[Point; 3]> {
    Ok([map.apply((0, 1))?, map.apply((2, 3))?, map.apply((-1, 2))?])
}

#[test]
fn an_obtuse_triangle_in_the_disc() -> Result<()> {
    let (plane, corners) = (Lobachevsky::disc(), [(0.0, 0.0), (0.5, 0.0), (-0.25, 0.25)]);
    assert_eq!(plane.angles(corners)?[0], ex("3*Pi/4"));
    // With a vertex at the centre, the area is twice the argument of 1 - b*conj(c).
    assert_equal(plane.area(corners)?, ex("2*atan(1/9)"));
    assert_eq!(plane.area(corners)?.evalf(4)?.to_string(), "0.2213");
    for side in plane.polygon(corners)?.sides() {
        assert!(side.intersections(plane.absolute())?.is_empty());
    }
    Ok(())
}

#[test]
fn angles_obey_the_law_of_cosines_in_every_model() -> Result<()> {
    for (plane, map) in models()? {
        let [a, b, c] = &triangle(&map)?;
        let [ab, bc, ca] = [(a, b), (b, c), (c, a)].map(|(p, q)| plane.distance(p, q).unwrap());
        let cosine = (ab.cosh() * bc.cosh() - ca.cosh()) / (ab.sinh() * bc.sinh());
        assert_equal(plane.angle(a, b, c)?.cos(), cosine);
        assert_equal(
            plane.area([a, b, c])?,
            Lobachevsky::half_plane().area([(0, 1), (2, 3), (-1, 2)])?,
        );
        let polygon = plane.polygon([a, c, b])?;
        assert_equal(polygon.angles()?.iter().sum::<Ex>(), Ex::pi() - plane.area([a, b, c])?);
    }
    Ok(())
}

#[test]
fn midpoints_and_bisectors_halve() -> Result<()> {
    for (plane, map) in models()? {
        let [a, b, c] = &triangle(&map)?;
        let (middle, bisector) = (plane.midpoint(a, b)?, plane.perpendicular_bisector(a, b)?);
        assert_equal(2 * plane.distance(a, &middle)?, plane.distance(a, b)?);
        assert_equal(2 * plane.distance(b, &middle)?, plane.distance(a, b)?);
        assert!(plane.segment(a, b)?.contains(&middle)?);
        assert_eq!(
            plane.perpendicular_line(&middle, &plane.geodesic(a, b)?)?.is_same(&bisector),
            Some(true)
        );
        assert_eq!(Moebius::inversion(&bisector)?.apply(a)?.is_same(b), Some(true));

        let foot = plane.segment(a, c)?.intersections(&plane.angle_bisector(a, b, c)?)?.unique()?;
        assert_equal(plane.angle(a, b, &foot)?.cos(), plane.angle(&foot, b, c)?.cos());
        assert_eq!(plane.angle_bisector(a, &middle, b)?.is_same(&bisector), Some(true));
    }
    Ok(())
}

#[test]
fn the_operations_take_symbols() -> Result<()> {
    let ([u, u1, x], [v, v1, y]) =
        (symbols(["u", "u1", "x"]), ["v", "v1", "y"].map(Symbol::positive));
    let (plane, p, q) = (Lobachevsky::half_plane(), (u, v), (u1, v1));
    let cosh = |p: Vector, q: Vector| plane.distance(p, q).map(|distance| distance.cosh());
    let middle = plane.midpoint(p, q)?;
    assert_equal(&middle[0], (u * v1 + u1 * v) / (v + v1));
    assert_equal(plane.geodesic(p, q)?.value(&middle)?, 0);
    assert_equal(plane.perpendicular_bisector(p, q)?.value(&middle)?, 0);

    let circle = plane.circle_about(p, (x, y))?;
    assert_eq!(plane.circle(p, plane.distance(p, (x, y))?)?.is_same(&circle), Some(true));
    assert_equal(&circle.center()?[1], v * cosh(p.into(), (x, y).into())?);
    // The angle of parallelism: its cosine is the tanh of the distance.
    let angle = plane.angle((0, 1), (0, 1 + y), (1, 0))?;
    assert_equal(angle.cos(), ((1 + y).pow(2) - 1) / ((1 + y).pow(2) + 1));
    Ok(())
}

#[test]
fn a_horocycle_is_the_limit_of_circles() -> Result<()> {
    let (plane, t) = (Lobachevsky::disc(), Symbol::positive("t"));
    let horocycle = plane.horocycle((1, 0), (0, 0.5))?;
    let circles = plane.circle_about((1 / (1 + t), 0), (0, 0.5))?;
    assert_eq!(circles.limit(t, 0)?.is_same(&horocycle), Some(true));
    assert_eq!(horocycle.contact_point(plane.absolute())?, (1, 0).into());
    let level = Lobachevsky::half_plane().horocycle(Point::infinity(), (5, 2))?;
    assert_eq!(level.is_same(&cycle("v = 2")), Some(true));
    assert_fails(plane.horocycle((0.5, 0), (0, 0.5)), ErrorKind::Undefined);
    assert_fails(plane.circle_about((1, 0), (0, 0.5)), ErrorKind::Undefined);
    Ok(())
}

#[test]
fn vertices_may_be_ideal() -> Result<()> {
    let corners = [
        (ex("-1/2"), ex("sqrt(3)/2")).into(),
        (ex("1/2"), ex("sqrt(3)/2")).into(),
        Point::infinity(),
    ];
    let square = [Point::from((-1, 0)), (0, 0).into(), (1, 0).into(), Point::infinity()];
    for (plane, map) in &models()?[..2] {
        let images =
            |points: &[Point]| points.iter().map(|x| map.apply(x)).collect::<Result<Vec<_>>>();
        assert_eq!(plane.angles(images(&corners)?)?, ["Pi/3", "Pi/3", "0"].map(ex));
        assert_equal(plane.area(images(&square)?)?, 2 * Ex::pi());
        assert_equal(plane.area(images(&square)?.iter().rev())?, 2 * Ex::pi());
        for side in plane.polygon(images(&square)?)?.sides() {
            assert!(plane.region().contains(side.via())?);
        }
    }
    Ok(())
}

#[test]
fn the_area_of_a_polygon_is_that_of_its_triangles() -> Result<()> {
    let (plane, [a, b, c, d]) = (Lobachevsky::half_plane(), [(0, 4), (-3, 1), (0, 6), (3, 1)]);
    let dart = plane.area([a, b, c])? + plane.area([a, c, d])?;
    assert_equal(plane.area([a, b, c, d])?, &dart);
    assert_equal(plane.area([d, c, b, a])?, dart);
    assert!(plane.angles([a, b, c, d])?[0].to_f64()? > std::f64::consts::PI);
    assert_fails(plane.area([(-1, 1), (1, 1), (-1, 3), (1, 3)]), ErrorKind::Undefined);
    assert_equal(plane.area([(0, 1), (0, 2), (0, 3)])?, 0);
    Ok(())
}

#[test]
fn points_outside_the_model_are_refused() {
    let plane = Lobachevsky::disc();
    assert_fails(plane.geodesic((0, 0), (2, 0)), ErrorKind::Undefined);
    assert_fails(plane.geodesic((0, 0), Point::infinity()), ErrorKind::Undefined);
    assert_fails(plane.segment((0, 0), (0, 0)), ErrorKind::Undefined);
    assert_fails(plane.midpoint((0, 0), (1, 0)), ErrorKind::Undefined);
    assert_fails(plane.distance((0, 0), (0, 0, 0)), ErrorKind::InvalidInput);
    assert_fails(plane.circle((0, 0), -1), ErrorKind::InvalidInput);
    assert_fails(plane.perpendicular_line((1, 0), &cycle("v = 0")), ErrorKind::Undefined);
    assert_fails(plane.area([(0, 0), (1, 0)]), ErrorKind::InvalidInput);
}
