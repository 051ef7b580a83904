//! Orbits: against known counts, against all words, and in floats against exact ones.

use std::time::Duration;

use sfscc::{
    Budget, Cycle, Cycle2D, Disc, ErrorKind, Ex, Group, Lobachevsky, Mappable, Metric, Moebius,
    Point, Result, Segment, Sl2, Symbol,
};

use crate::support::{assert_fails, cycle, ex, read};

fn group<const N: usize>(formulas: [&str; N]) -> Group {
    Group::new(formulas.map(read)).unwrap()
}

/// The number of members, if it is the same in both kinds of number.
#[track_caller]
fn count<T: Mappable>(group: &Group, seed: T, depth: usize) -> Result<usize> {
    let orbit = group.orbit([seed]).depth(depth);
    let count = orbit.exact()?.len();
    assert_eq!(orbit.floats()?.len(), count);
    Ok(count)
}

#[test]
fn the_rotations_of_an_octahedron_give_its_parts() -> Result<()> {
    let (rotations, plane) = (group(["I*z", "(z - 1)/(z + 1)"]), Metric::plane(-1));
    let edge = Segment::straight((0, 0), (1, 0), &plane)?;
    let face = sfscc::Polygon::new([
        edge.clone(),
        Segment::on(&cycle("u^2 + v^2 = 1"), (1, 0), (0, 1))?,
        Segment::straight((0, 1), (0, 0), &plane)?,
    ])?;
    assert_eq!(count(&rotations, Point::infinity(), usize::MAX)?, 6);
    assert_eq!(count(&rotations, Point::from((2, 5)), usize::MAX)?, 24);
    assert_eq!(count(&rotations, cycle("v = 0"), usize::MAX)?, 3);
    assert_eq!(count(&rotations, cycle("u^2 + v^2 = -1"), usize::MAX)?, 1);
    assert_eq!(count(&rotations, Disc::inside(&cycle("v = 0"))?, usize::MAX)?, 6);
    assert_eq!(count(&rotations, edge.complement()?, usize::MAX)?, 12);
    assert_eq!(count(&rotations, edge, usize::MAX)?, 12);
    assert_eq!(count(&rotations, face.clone(), usize::MAX)?, 8);

    let mirrors =
        ["u = 0", "v = 0", "u^2 + v^2 = 1"].map(|text| Moebius::inversion(&cycle(text)).unwrap());
    assert_eq!(count(&Group::new(mirrors)?, face, usize::MAX)?, 8);
    Ok(())
}

#[test]
fn an_orbit_is_the_images_under_all_words_without_repeats() -> Result<()> {
    let (modular, seed) = (group(["z + 1", "-1/z"]), cycle("v = 1"));
    let steps: Vec<_> =
        modular.generators().iter().flat_map(|g| [g.clone(), g.inverse()]).collect();
    let mut all = vec![seed.clone()];
    for _ in 0..6 {
        for (member, step) in
            all.clone().iter().flat_map(|member| steps.iter().map(move |step| (member, step)))
        {
            let image = member.transform(step)?;
            if all.iter().all(|known| known.is_same(&image) == Some(false)) {
                all.push(image);
            }
        }
    }
    let orbit = modular.orbit([seed.clone(), &seed * -3]).depth(6);
    let (exact, floats) = (orbit.exact()?, orbit.floats()?);
    assert_eq!((exact.len(), floats.len()), (all.len(), all.len()));
    for (member, float) in exact.iter().zip(floats.iter()).skip(1) {
        assert!(all.iter().any(|known| known.is_same(member) == Some(true)));
        assert!((member.radius()?.to_f64()? - float.radius().unwrap()).abs() < 1e-12);
        assert!((member.center()?[0].to_f64()? - float.center().unwrap()[0]).abs() < 1e-12);
    }
    Ok(())
}

#[test]
fn the_rings_of_the_heptagonal_tiling_grow_as_the_fibonacci_numbers() -> Result<()> {
    let (turn, radius) = (ex("2*Pi/7"), ex("sqrt(cos(10*Pi/21)/cos(4*Pi/21))").to_f64()?);
    let corner = |i: i32| {
        let angle = f64::from(i) * turn.to_f64().unwrap();
        (radius * angle.cos(), radius * angle.sin())
    };
    let tile = Lobachevsky::disc().polygon((0..7).map(corner))?;
    let mirrors: Result<Vec<_>> =
        tile.sides().iter().map(|side| Moebius::inversion(side.cycle())).collect();
    let tiles = Group::new(mirrors?)?.orbit([tile]).depth(8).floats()?;
    let ring = |depth| tiles.iter().filter(|tile| tile.depth() == depth).count();
    assert_eq!([0, 1, 2, 3, 4, 5, 6, 7, 8].map(ring), [1, 7, 21, 56, 147, 385, 1008, 2639, 6909]);
    Ok(())
}

#[test]
fn a_gasket_down_to_a_size_has_its_known_curvatures() -> Result<()> {
    let seeds =
        ["u^2 + v^2 = 1", "u^2 + v^2 = u", "u^2 + v^2 = -u", "u^2 + (v - 2/3)^2 = 1/9"].map(cycle);
    let mirror = |i: usize| {
        let others = (1..4).map(|j| &seeds[(i + j) % 4]);
        let any = cycle("(k, [l, n], m)");
        let conditions: Result<Vec<_>> = others.map(|other| any.orthogonality(other)).collect();
        Moebius::inversion(&any.subject_to(conditions?)?.normalize()?)
    };
    let group = Group::new((0..4).map(mirror).collect::<Result<Vec<_>>>()?)?;
    let orbit = group.orbit(seeds).min_size(2.0 / 15.0);
    let mut curvatures: Vec<_> = orbit
        .exact()?
        .iter()
        .map(|circle| (1 / circle.radius().unwrap()).to_i64().unwrap())
        .collect();
    curvatures.sort_unstable();
    assert_eq!(curvatures, [1, 2, 2, 3, 3, 6, 6, 6, 6, 11, 11, 11, 11, 14, 14, 14, 14, 15, 15]);
    let finer = orbit.min_size(0.002);
    assert_eq!(finer.floats()?.len(), finer.exact()?.len());
    Ok(())
}

#[test]
fn floats_tell_tiny_and_concentric_circles_apart() -> Result<()> {
    assert_eq!(count(&group(["2*z"]), cycle("u^2 + v^2 = 1"), 100)?, 201);
    // A free group on two generators has 2*3^n - 1 words up to the length n.
    let schottky = group(["(2*z + 3)/(z + 2)", "(2*z + 3*I)/(2 - I*z)"]);
    let seed = [Cycle2D::circle((0.1, 0.2), 0.3)?];
    assert_eq!(schottky.orbit(seed).depth(7).floats()?.len(), 2 * 3usize.pow(7) - 1);
    Ok(())
}

#[test]
fn floats_do_not_mind_the_scale_of_a_matrix_or_a_cycle() -> Result<()> {
    let huge = ex("10^400");
    let turn = Group::new([Moebius::complex(Ex::i() * &huge, 0, 0, &huge)?])?;
    for scale in [1 / &huge, huge] {
        assert_eq!(count(&turn, Cycle2D::circle((1, 2), 3)? * &scale, 9)?, 4);
        assert_eq!(count(&turn, Cycle2D::circle((1, 2), 0)? * scale, 9)?, 4);
    }
    Ok(())
}

#[test]
fn exact_orbits_take_symbols_other_planes_and_space() -> Result<()> {
    let t = Symbol::new("t");
    assert_eq!(group(["t - z", "-z"]).orbit([Point::from((0, 0))]).depth(4).exact()?.len(), 5);
    assert_eq!(group(["I*z"]).orbit([Cycle2D::circle((t, 0), 1)?]).depth(9).exact()?.len(), 4);

    let turn = Group::new([Sl2::new(0, -1, 1, 1).to_moebius(&Metric::plane(1))?])?;
    assert_eq!(turn.orbit([cycle("u^2 - v^2 = 4")]).depth(9).exact()?.len(), 3);

    let quarter = |axes| Moebius::rotation(axes, Ex::pi() / 2, &Metric::euclidean(3));
    let cube = Group::new([quarter((0, 1))?, quarter((1, 2))?])?;
    assert_eq!(cube.orbit([Cycle::sphere((1, 1, 1), 1)?]).min_size(1.0).exact()?.len(), 8);
    assert_fails(cube.orbit([Point::from((1, 1, 1))]).depth(1).floats(), ErrorKind::InvalidInput);
    Ok(())
}

#[test]
fn an_orbit_that_cannot_be_listed_is_refused() -> Result<()> {
    let (shifts, circle) = (group(["z + 1", "z + I"]), || [cycle("u^2 + v^2 = 1")]);
    assert_fails(Group::new([]), ErrorKind::InvalidInput);
    assert_fails(
        Group::new([read("z"), Moebius::identity(&Metric::plane(0))?]),
        ErrorKind::InvalidInput,
    );
    assert_fails(shifts.orbit(circle()).exact(), ErrorKind::InvalidInput);
    assert_fails(shifts.orbit(circle()).min_size(f64::NAN).floats(), ErrorKind::InvalidInput);
    assert_fails(
        shifts.orbit([Point::from((0, 0))]).min_size(0.1).floats(),
        ErrorKind::InvalidInput,
    );
    assert_fails(
        shifts.orbit([Point::from((0, 0))]).min_size(0.1).exact(),
        ErrorKind::InvalidInput,
    );
    assert_fails(shifts.orbit([cycle("v = u^2")]).depth(1).exact(), ErrorKind::InvalidInput);
    assert_fails(group(["z + t"]).orbit(circle()).depth(1).floats(), ErrorKind::InvalidInput);
    assert_fails(group(["2*z"]).orbit(circle()).depth(5000).floats(), ErrorKind::Limit);
    let endless = || shifts.orbit(circle()).min_size(1.0).exact();
    assert_fails(
        Budget::new().time(Duration::from_millis(20)).run(endless),
        ErrorKind::Interrupted,
    );
    assert!(shifts.orbit(Vec::<Point>::new()).depth(3).floats()?.is_empty());
    Ok(())
}
