//! Each kind of condition and of answer, on figures that classical geometry settles.

use sfscc::{Cycle, Cycle2D, Domain, Ex, Matrix, Metric, Result, Sign, Vector};

use crate::support::{assert_equal, cycle, ex};
use crate::{assert_solves, in_plane};

fn circle(u: i64, v: i64, radius: i64) -> Cycle2D {
    Cycle2D::circle((u, v), radius).unwrap()
}

#[test]
fn center_and_radius_are_conditions() {
    let unit = circle(0, 0, 1);
    assert_solves(in_plane(-1).with_center((3, 4)).with_radius(2), &["(1, [3, 4], 21)"]);
    assert_solves(
        in_plane(-1).with_center((3, 4)).tangent_to(&unit),
        &["(1, [3, 4], 9)", "(1, [3, 4], -11)"],
    );
    let chord = in_plane(-1).through((-3, 0)).through((3, 0));
    assert_solves(chord.clone().with_radius(5), &["(1, [0, 4], -9)", "(1, [0, -4], -9)"]);
    assert_solves(chord.clone().with_radius(3), &["(1, [0, 0], -9)"]);
    assert_solves(chord.with_radius(2), &[]);
    assert_solves(in_plane(1).with_center((1, 2)).with_radius_squared(-4), &["(1, [1, -2], 1)"]);
    assert_solves(
        in_plane(0).through((0, -1)).through((1, 0)).with_radius(1),
        &["(1, [0, 1/2], -1)", "(1, [2, -3/2], 3)"],
    );
}

#[test]
fn zero_radius_finds_the_points_on_two_cycles() {
    let both = in_plane(-1).orthogonal_to(&circle(0, 0, 5)).orthogonal_to(&cycle("(0, [0, 1], 8)"));
    assert_solves(both.zero_radius(), &["(1, [3, 4], 25)", "(1, [-3, 4], 25)"]);
    let axes =
        in_plane(-1).tangent_to(&cycle("(0, [1, 0], 0)")).tangent_to(&cycle("(0, [0, 1], 0)"));
    assert_solves(axes.clone().zero_radius(), &["(1, [0, 0], 0)"]);
    assert_solves(axes.zero_radius().allow_points(), &["(1, [0, 0], 0)", "(0, [0, 0], 1)"]);
    assert_solves(
        in_plane(1).flat().zero_radius().through((0, 0)),
        &["(0, [1, 1], 0)", "(0, [1, -1], 0)"],
    );
}

#[test]
fn degenerate_and_imaginary_cycles_count_on_request() {
    let radical =
        |cycles: [Cycle2D; 3]| cycles.iter().fold(in_plane(-1), |x, c| x.orthogonal_to(c));
    let concurrent = radical([circle(1, 0, 1), circle(0, 1, 1), circle(3, 4, 5)]);
    assert_solves(concurrent.clone().allow_imaginary(), &[]);
    assert_solves(concurrent.allow_points(), &["(1, [0, 0], 0)"]);
    let overlapping = radical([circle(0, 0, 2), circle(1, 0, 2), circle(0, 1, 2)]);
    assert_solves(overlapping.clone().allow_points(), &[]);
    assert_solves(overlapping.allow_imaginary(), &["(1, [1/2, 1/2], 4)"]);
    let upright = in_plane(0).through((1, 0)).through((1, 1)).through((3, 0));
    assert_solves(upright.clone(), &[]);
    assert_solves(upright.allow_points(), &["(1, [2, 0], 3)"]);
}

#[test]
fn sides_divide_the_solutions_among_them() -> Result<()> {
    let (ring, core) = (circle(0, 0, 3), circle(0, 0, 1));
    let through = || in_plane(-1).through((2, 0)).tangent_inside(&ring);
    assert_eq!(through().tangent_outside(&core).solve()?.smallest()?.radius()?, 1.into());
    assert_eq!(through().tangent_around(&core).solve()?.largest()?.radius()?, 2.into());
    assert_solves(through().tangent_inside(&core), &[]);

    let row = [circle(0, 0, 1), circle(4, 0, 1), circle(10, 0, 1)];
    let outside = row.iter().fold(in_plane(-1), |x, c| x.tangent_outside(c));
    assert_solves(outside, &["(0, [0, 1], 2)", "(0, [0, 1], -2)"]);

    let parabola = cycle("(2, [0, 1], 0) in diag(-1, 0)");
    let vertex = |v: i64| in_plane(0).through((0, 0)).through((1, v));
    assert_solves(vertex(3).tangent_inside(&parabola), &["(6, [0, 1], 0)"]);
    assert_solves(vertex(3).tangent_outside(&parabola), &[]);
    assert_solves(vertex(-3).tangent_outside(&parabola), &["(-6, [0, 1], 0)"]);
    Ok(())
}

#[test]
fn sides_can_empty_an_infinite_set() -> Result<()> {
    let (a, apart, crossing, touching) =
        (circle(0, 0, 2), circle(5, 0, 1), circle(2, 0, 1), circle(3, 0, 1));
    let inside_both = |other| in_plane(-1).tangent_inside(&a).tangent_inside(other).solve();
    assert!(inside_both(&apart)?.is_empty());
    assert!(inside_both(&touching)?.is_empty());
    assert!(inside_both(&crossing)?.is_infinite());
    assert!(in_plane(-1).tangent_outside(&a).tangent_around(&circle(0, 0, 1)).solve()?.is_empty());
    assert!(in_plane(-1).tangent_inside(&a).through((3, 0)).solve()?.is_empty());

    let nested = in_plane(-1).tangent_inside(&a).through((2, 0)).solve()?;
    let [family] = nested.families() else { panic!("{nested:?}") };
    assert!(family.parameters().iter().all(|t| t.domain() == Domain::Positive));
    assert_eq!((4 - family.member().radius_squared()?).sign(), Some(Sign::Positive));
    Ok(())
}

#[test]
fn linear_families_are_listed_and_curved_ones_are_not() -> Result<()> {
    let unit = circle(0, 0, 1);
    let linear = in_plane(-1).tangent_to(&unit).through((1, 0)).solve()?;
    let [family] = linear.families() else { panic!("{linear:?}") };
    assert!(linear.is_exhaustive() && linear.isolated().is_empty());
    assert_equal(family.member().value((1, 0))?, 0);
    assert_equal(family.member().n(), 0);

    let curved = in_plane(-1).tangent_to(&unit).through((2, 0)).solve()?;
    assert!(curved.is_infinite() && !curved.is_exhaustive());
    assert!(in_plane(-1).allow_points().through((0, 0)).solve()?.is_exhaustive());
    Ok(())
}

#[test]
fn focal_orthogonality_is_solved_in_both_directions() -> Result<()> {
    for sigma in [-1, 0, 1] {
        let given = Cycle2D::new(1, (1, 2), -4, &Metric::plane(sigma))?;
        let pencil = in_plane(sigma).through((0, 1)).through((3, 2));
        let second = pencil.clone().focally_orthogonal_from(&given).solve()?.unique()?;
        assert_eq!(given.focal_orthogonality(&second)?.holds(), Some(true));
        let first = in_plane(sigma).through((2, -1)).focally_orthogonal_to(&second);
        assert!(first.solve()?.is_infinite());
        let [p, q] = <[_; 2]>::try_from(given.roots_u(0)?.into_vec()?).unwrap();
        let first = in_plane(sigma).through((p, 0)).through((q, 0)).focally_orthogonal_to(&second);
        assert!(first.solve()?.isolated().contains(&given));
    }
    // Where the given `n` is 0, either the product or the unknown `n` is.
    let either =
        in_plane(-1).focally_orthogonal_to(&circle(0, 0, 1)).through((2, 0)).through((2, 2));
    assert_solves(either, &["(1, [5/4, 1], 1)", "(0, [1, 0], 4)"]);
    Ok(())
}

#[test]
fn angles_slopes_and_inversive_distances_are_conditions() {
    let axis = |sigma| Cycle2D::real_line(&Metric::plane(sigma)).unwrap();
    let line = |sigma| in_plane(sigma).flat().through((0, 0));
    assert_solves(
        line(-1).at_angle(&axis(-1), Ex::pi() / 3),
        &["(0, [sqrt(3), 1], 0)", "(0, [sqrt(3), -1], 0)"],
    );
    assert_solves(line(-1).at_angle(&axis(-1), 0), &["(0, [0, 1], 0)"]);
    assert_solves(line(1).at_cosine(&axis(1), ex("5/4")), &["(0, [3, 5], 0)", "(0, [3, -5], 0)"]);
    assert_solves(line(0).at_slope(&axis(0), 2), &["(0, [2, 1], 0)", "(0, [2, -1], 0)"]);
    assert_solves(
        in_plane(-1).with_center((0, 0)).at_inversive_distance(&circle(0, 0, 1), ex("5/4")),
        &["(1, [0, 0], -4)", "(4, [0, 0], -1)"],
    );
}

#[test]
fn a_user_may_state_linear_equations() {
    let origin = || in_plane(-1).through((0, 0));
    let on_diagonal = origin().through((2, 0)).satisfying(|x| Ok(x.l()[0].equals(x.n())));
    assert_solves(on_diagonal, &["(1, [1, 1], 0)"]);
    let same = circle(3, 4, 5);
    assert_solves(origin().satisfying_all(|x| x.sameness(&same)), &["(1, [3, 4], 0)"]);
    // The line through the two points has no center.
    let centered = origin().through((2, 0)).satisfying(|x| Ok(x.center()?[0].equals(7)));
    assert_solves(centered, &[]);
    let nested = origin().through((2, 0)).satisfying(|x| {
        let inner = in_plane(-1)
            .with_radius(1)
            .satisfying_all(|y| Ok(vec![y.l()[0].equals(0), y.n().equals(x.n())]));
        Ok(inner.solve()?.unique()?.n().equals(3))
    });
    assert_solves(nested, &["(1, [1, 3], 0)"]);
}

#[test]
fn any_regular_metric_will_do() -> Result<()> {
    let tilted = Metric::from_matrix(&"[[-2, 1], [1, -1]]".parse::<Matrix>()?)?;
    for metric in [tilted, Metric::diagonal((1, 4))?, "[[0, 1], [1, 0]]".parse()?] {
        let given = Cycle2D::with_center((0, 0), -metric.product((1, 1), (1, 1))?, &metric)?;
        let found = Cycle2D::construct(&metric).with_center((3, 3)).tangent_to(&given).solve()?;
        let contact = |x: &Cycle2D| x.intersections(&given)?.unique();
        let mut points = found.into_vec()?.iter().map(contact).collect::<Result<Vec<_>>>()?;
        points.sort_by_key(Vector::to_string);
        assert_eq!(points, [Vector::from((-1, -1)), Vector::from((1, 1))]);
    }
    Ok(())
}

#[test]
fn a_simplex_in_five_dimensions_has_its_insphere() -> Result<()> {
    let space = Metric::euclidean(5);
    let mut construction = Cycle::construct(&space).tangent_to(&Cycle::new(0, [1; 5], 2, &space)?);
    for i in 0..5 {
        let normal: Vector = (0..5).map(|j| u8::from(i == j)).collect();
        construction = construction.tangent_to(&Cycle::new(0, normal, 0, &space)?);
    }
    assert_equal(construction.solve()?.smallest()?.radius()?, ex("1/(5 + sqrt(5))"));
    Ok(())
}

#[test]
fn a_chain_of_ten_circles_obeys_descartes() -> Result<()> {
    let mut chain =
        vec![circle(-1, 0, 1), circle(1, 0, 1), Cycle2D::circle((0, ex("sqrt(3)")), 1)?];
    for _ in 0..10 {
        let last = &chain[chain.len() - 3..];
        let next =
            last.iter().fold(in_plane(-1), |x, c| x.tangent_outside(c)).solve()?.smallest()?;
        let bends =
            last.iter().chain([&next]).map(|c| Ok(1 / c.radius()?)).collect::<Result<Vec<_>>>()?;
        assert_equal(bends.iter().sum::<Ex>().pow(2), 2 * bends.iter().map(|b| b * b).sum::<Ex>());
        assert!(next.to_string().len() < 300, "{next}");
        chain.push(next);
    }
    Ok(())
}

#[test]
fn a_steiner_chain_that_does_not_close_stays_in_one_field() -> Result<()> {
    let (outer, inner) = (circle(0, 0, 7), circle(1, 0, 3));
    let ring = in_plane(-1).tangent_inside(&outer).tangent_outside(&inner);
    let mut chain = vec![ring.clone().through((0, 7)).solve()?.unique()?];
    chain.push(ring.clone().tangent_outside(&chain[0]).solve()?.nearest((5, 0))?);
    for i in 2..10 {
        let next = ring.clone().tangent_outside(&chain[i - 1]).other_than(&chain[i - 2]);
        chain.push(next.solve()?.unique()?);
        let between = chain[i].center()? - chain[i - 1].center()?;
        assert_equal(between.dot(&between)?, (chain[i].radius()? + chain[i - 1].radius()?).pow(2));
    }
    assert!(chain[9].to_string().len() < 1000, "{}", chain[9]);
    Ok(())
}

#[test]
fn one_solution_can_be_picked() -> Result<()> {
    let found =
        in_plane(-1).through((2, 1)).through((4, 1)).tangent_to(&circle(0, 0, 1)).solve()?;
    let (line, curved) = (cycle("(0, [0, 1], 2)"), cycle("(1, [3, -7/8], 21/4)"));
    assert_eq!(
        [found.clone().smallest()?, found.clone().largest()?],
        [curved.clone(), line.clone()]
    );
    assert_eq!(found.clone().nearest((20, 0))?, line);
    assert_eq!(found.clone().nearest((3, -2))?, curved);
    assert_eq!(found.nearest_center((20, 0))?, curved);
    assert_eq!(circle(0, 0, 5).intersections(&circle(8, 0, 5))?.nearest((0, -1))?, (4, -3).into());
    Ok(())
}

/// The line of slope `3/5` makes the hyperbolic angle `atanh(3/5) = log(2)` with the axis.
#[test]
fn an_angle_in_the_hyperbolic_plane_is_hyperbolic() -> Result<()> {
    let lines = in_plane(1).flat().through((0, 0));
    let axis = Cycle2D::real_line(&Metric::plane(1))?;
    assert_solves(lines.at_angle(&axis, ex("log(2)")), &["(0, [3, 5], 0)", "(0, [3, -5], 0)"]);
    Ok(())
}

/// In Minkowski's space two planes `t = c*x` make a hyperbolic angle, and two planes `y = c*x` a
/// circular one.
#[test]
fn an_angle_in_an_indefinite_space_is_of_the_kind_that_its_normals_span() -> Result<()> {
    let space = Metric::diagonal((-1, -1, 1))?;
    let plane = |l: (i64, i64, i64)| Cycle::new(0, l, 0, &space);
    let through =
        |point: (i64, i64, i64)| Cycle::construct(&space).flat().through((0, 0, 0)).through(point);
    for (construction, expected) in [
        (through((0, 1, 0)).at_angle(&plane((0, 0, 1))?, ex("log(2)")), plane((3, 0, 5))?),
        (through((0, 0, 1)).at_angle(&plane((0, 1, 0))?, ex("Pi/4")), plane((1, 1, 0))?),
    ] {
        let found = construction.solve()?.into_vec()?;
        assert!(found.len() == 2 && found[1].is_same(&expected) == Some(true), "{found:?}");
    }
    Ok(())
}

#[test]
fn a_slope_is_that_of_the_graph_whatever_the_metrics_scale() -> Result<()> {
    for first in [-1, -4, 1] {
        let plane = Metric::diagonal((first, 0))?;
        let lines = Cycle2D::construct(&plane).flat().through((0, 0));
        let axis = Cycle2D::real_line(&plane)?;
        assert_solves(lines.at_slope(&axis, 1), &["(0, [1, 1], 0)", "(0, [1, -1], 0)"]);
    }
    Ok(())
}

/// Two pairs of vertical lines touch if they share one line.
#[test]
fn vertical_lines_touch_only_where_they_share_a_line() -> Result<()> {
    let given = Cycle2D::new(1, (0, 0), -4, &Metric::plane(0))?;
    let tangent = || in_plane(0).allow_points().through((0, 0)).through((0, 1)).tangent_to(&given);
    assert_solves(tangent(), &["(1, [1, 0], 0)", "(1, [-1, 0], 0)"]);
    assert!(tangent().through((1, 0)).solve()?.is_empty());
    Ok(())
}
