//! Regular polygons, tilings and chains, whose constants must stay small under iteration.

use sfscc::{Color, Cycle2D, Ex, Metric, Moebius, Picture, Result, Sl2, Style, Vector};

use crate::support::{assert_equal, assert_point, ex, read};

fn vertex(j: i64, n: i64) -> Vector {
    let angle = Ex::pi() * Ex::ratio(2 * j, n);
    (angle.cos(), angle.sin()).into()
}

fn plane() -> Metric {
    Metric::euclidean(2)
}

/// Side `j` of the central tile of the tiling `{p, q}` of Poincaré's disc.
fn side(j: i64, p: i64, q: i64) -> Result<Cycle2D> {
    let (a, b) = (Ex::pi() / p, Ex::pi() / q);
    let radius = ((&a + &b).cos() / (&a - &b).cos()).sqrt();
    let geodesic = Cycle2D::construct(&plane()).orthogonal_to(&Cycle2D::circle((0, 0), 1)?);
    geodesic.through(vertex(j, p) * &radius).through(vertex(j + 1, p) * &radius).solve()?.unique()
}

#[test]
fn diameters_meet_in_the_center() -> Result<()> {
    for n in [7, 9, 11] {
        let diameter = |j| Cycle2D::line_through(vertex(j, 2 * n), vertex(j + n, 2 * n), &plane());
        assert_eq!(diameter(1)?.intersections(&diameter(2)?)?.unique()?, (0, 0).into());
    }
    Ok(())
}

#[test]
fn a_heptagon_and_a_tile_can_be_drawn() -> Result<()> {
    let mut picture = Picture::new(-1.1..1.1, -1.1..1.1)?;
    for j in 0..7 {
        picture.segment(vertex(j, 7), vertex(j + 1, 7), Style::new())?;
        picture.cycle(&side(j, 7, 3)?, Color::BLUE)?;
    }
    assert!(picture.to_svg().matches("<path").count() >= 14);
    Ok(())
}

#[test]
fn the_sides_of_a_tile_meet_at_its_angle_and_make_a_rotation() -> Result<()> {
    for (p, q) in [(7, 3), (9, 3), (5, 7)] {
        let (first, second) = (side(0, p, q)?, side(1, p, q)?);
        let corner = Ex::pi() * Ex::ratio(if q == 3 { 1 } else { 2 }, q);
        assert_eq!(first.angle(&second)?, corner, "{{{p}, {q}}}");
        let turn = Moebius::inversion(&first)? * Moebius::inversion(&second)?;
        let power = (1..q).fold(turn.clone(), |power, _| &power * &turn);
        assert_eq!(power.is_same(&Moebius::identity(&plane())?), Some(true));
        assert_eq!(turn.is_same(&Moebius::identity(&plane())?), Some(false));
    }
    Ok(())
}

#[test]
fn a_steiner_chain_closes() -> Result<()> {
    for n in [7, 9] {
        let s = (Ex::pi() / n).sin();
        let map = Moebius::inversion(&Cycle2D::circle((3, 0), 2)?)?;
        let [outer, inner, first] = [((0, 0), 1 + &s), ((0, 0), 1 - &s), ((1, 0), s.clone())]
            .map(|(center, radius)| Cycle2D::circle(center, radius)?.transform(&map));
        let (outer, inner, first) = (outer?, inner?, first?);
        let between = Cycle2D::construct(&plane()).tangent_inside(&outer).tangent_outside(&inner);
        let mut chain = vec![first.clone()];
        while chain.len() <= n as usize {
            let mut next = between.clone().tangent_outside(&chain[chain.len() - 1]);
            if let [.., before, _] = &chain[..] {
                next = next.other_than(before);
            }
            chain.push(next.solve()?.into_vec()?.remove(0));
        }
        assert!(chain.iter().all(|link| link.to_string().len() < 1_000));
        let is_first = |link: &Cycle2D| link.is_same(&first) == Some(true);
        assert_eq!(chain[1..].iter().position(is_first), Some(n as usize - 1));
    }
    Ok(())
}

#[test]
fn an_orbit_stays_short_and_returns() -> Result<()> {
    let (turn, start) = (Sl2::subgroup_k(Ex::pi() / 7), Vector::from((1, 2)));
    let mut point = start.clone();
    for step in 1..=14 {
        point = turn.apply(&point, &plane())?;
        assert!(point.to_string().len() < 400, "{point}");
        assert_eq!(point == start, step % 7 == 0);
    }
    Ok(())
}

#[test]
fn a_polygon_is_doubled_ten_times() -> Result<()> {
    let unit = Cycle2D::circle((0, 0), 1)?;
    for sides in [4, 6] {
        let mut point = vertex(1, sides);
        for _ in 0..10 {
            let bisector = Cycle2D::line_through((0, 0), (&point[0] + 1, &point[1]), &plane())?;
            point = bisector.intersections(&unit)?.nearest((1, 0))?;
        }
        assert!(point.to_string().len() < 300, "{point}");
        let angle = std::f64::consts::TAU / (sides << 10) as f64;
        assert!((point[1].to_f64()? / angle.sin() - 1.0).abs() < 1e-14);
    }
    Ok(())
}

#[test]
fn the_angles_of_a_polygon_add_up() -> Result<()> {
    let corners = [(0, 0), (4, 0), (1, 3)];
    let side = |i: usize| Cycle2D::line_through(corners[i % 3], corners[(i + 1) % 3], &plane());
    let sum: Ex = (0..3).map(|i| side(i)?.angle(&side(i + 1)?)).sum::<Result<_>>()?;
    assert_equal(sum, Ex::pi());

    // The turns between the sides of a convex 16-gon, each less than a right angle.
    let steps = [(1, 0), (7, 1), (2, 1), (3, 5)];
    let directions = [steps, steps.map(|(u, v)| (-v, u))].concat();
    let line = |i: usize| Cycle2D::line_through((0, 0), directions[i % 8], &plane());
    let half: Ex = (0..8).map(|i| line(i)?.angle(&line(i + 1)?)).sum::<Result<_>>()?;
    assert_equal(half, Ex::pi());
    Ok(())
}

#[test]
fn lobachevsky_distances_add_up_along_a_geodesic_only() -> Result<()> {
    let disc = Cycle2D::circle((0, 0), 1)?;
    let detour = |middle: &str| -> Result<Ex> {
        let [a, b, c] = ["[0, 0]", middle, "[0, 3/5]"].map(read::<Vector>);
        let parts = disc.lobachevsky_distance(&a, &b)? + disc.lobachevsky_distance(&b, &c)?;
        Ok(parts - disc.lobachevsky_distance(a, c)?)
    };
    assert_eq!(detour("[0, 1/3]")?.is_zero(), Some(true));
    assert_eq!(detour("[0, sin(Pi/7)]")?.is_zero(), Some(true));
    assert_eq!(detour("[1e-25, 1/3]")?.sign(), Some(sfscc::Sign::Positive));
    Ok(())
}

#[test]
fn a_heptagon_has_the_distance_of_bankoff_and_garfunkel() -> Result<()> {
    let gap = (vertex(0, 7) + vertex(1, 7)) / 2 - vertex(3, 14) / 2;
    assert_eq!(gap.dot(&gap)?, ex("1/2"));
    assert_point((0..7).map(|j| vertex(j, 7)).reduce(|a, b| a + b).unwrap(), (0, 0));
    Ok(())
}
