//! What symbolic solutions rest on, and how one of them is chosen.

use sfscc::{
    Construction, Cycle, Cycle2D, ErrorKind, Ex, Metric, Planar, Result, Sign, Solutions, Symbol,
    Vector, lsolve, symbols,
};

use crate::in_plane;
use crate::support::{assert_equal, assert_fails, assert_point, ex, read};

fn touching_sides(corners: &[Vector; 3]) -> Result<Construction<Planar>> {
    (0..3).try_fold(in_plane(-1), |construction, i| {
        let side = Cycle2D::line_through(&corners[i], &corners[(i + 1) % 3], &Metric::plane(-1))?;
        Ok(construction.tangent_to(&side))
    })
}

#[test]
fn the_incenter_is_the_mean_of_the_corners_weighted_by_the_sides() -> Result<()> {
    let corners = ["[x1, y1]", "[x2, y2]", "[x3, y3]"].map(read::<Vector>);
    let side = |i: usize| {
        let step = &corners[(i + 1) % 3] - &corners[(i + 2) % 3];
        step.dot(&step).unwrap().expand().sqrt()
    };
    let weighted = |axis: usize| (0..3).map(|i| side(i) * &corners[i][axis]).sum::<Ex>();
    let perimeter: Ex = (0..3).map(side).sum();
    let example = symbols(["x1", "y1", "x2", "y2", "x3", "y3"]).into_iter().zip([0, 0, 4, 0, 0, 3]);
    let incircle = touching_sides(&corners)?.solve()?.choose_at(example, Solutions::smallest)?;
    let expected = Vector::from((weighted(0) / &perimeter, weighted(1) / perimeter));
    assert_eq!(incircle.center()?.normal(), expected.normal());
    Ok(())
}

#[test]
fn the_circles_that_touch_a_triangle_have_no_false_pole() -> Result<()> {
    let (x, y) = (Symbol::new("x"), Symbol::positive("y"));
    let general = touching_sides(&[(0, 0).into(), (1, 0).into(), (x, y).into()])?.solve()?;
    assert_eq!(general.nonzero_values()?, []);
    for apex in [(0.0, 1.0), (1.0, 1.0), (0.5, 0.5), (2.0, 1.0)] {
        let special = touching_sides(&[(0, 0).into(), (1, 0).into(), apex.into()])?.solve()?;
        for circle in general.isolated() {
            let circle = circle.subs([(x, apex.0), (y, apex.1)])?;
            assert!(special.isolated().iter().any(|other| other.is_same(&circle) == Some(true)));
        }
    }
    Ok(())
}

#[test]
fn the_smallest_circle_that_touches_a_right_triangle_is_its_incircle() -> Result<()> {
    let [a, b] = ["a", "b"].map(Symbol::positive);
    let circles = touching_sides(&[(0, 0).into(), (a, 0).into(), (0, b).into()])?.solve()?;
    let hypotenuse = (a * a + b * b).sqrt();
    assert_equal(circles.clone().smallest()?.radius_squared()?, ((a + b - &hypotenuse) / 2).pow(2));
    assert_equal(circles.largest()?.radius_squared()?, ((a + b + hypotenuse) / 2).pow(2));
    Ok(())
}

#[test]
fn assumptions_carry_over_and_drop_what_is_never_real() -> Result<()> {
    let (space, w) = (Metric::euclidean(3), Symbol::positive("w"));
    let spheres = [((0, 0, 0), 1), ((3, 0, 0), 2), ((0, -4, 0), 3)]
        .map(|(c, r)| Cycle::sphere(c, r).unwrap());
    let start = Cycle::construct(&space);
    let fourth =
        spheres.iter().fold(start.clone().with_radius(w), |x, s| x.tangent_outside(s)).solve()?;
    let touching =
        spheres.iter().chain(&fourth.isolated()[..1]).fold(start, |x, s| x.tangent_to(s));
    let found = touching.solve()?;
    // Soddy's theorem: four spheres that touch each other have two more that touch them all.
    assert_eq!(found.isolated().len(), 2);
    assert_eq!(
        found.hypotheses_of(0)?.positive_values(),
        fourth.hypotheses_of(0)?.positive_values()
    );
    Ok(())
}

#[test]
fn each_solution_has_its_own_assumptions() -> Result<()> {
    // The outer common tangents exist beyond d = 1, and the inner ones beyond d = 3.
    let d = Symbol::positive("d");
    let (first, second) = (Cycle2D::circle((0, 0), 1)?, Cycle2D::circle((d, 0), 2)?);
    let tangents = in_plane(-1).flat().tangent_to(&first).tangent_to(&second);
    let lines = tangents.solve()?;
    let is_real_at_two = |i: &usize| {
        let own = lines.hypotheses_of(*i).unwrap();
        let [positive] = own.positive_values() else { panic!("{own}") };
        positive.subs([(d, 2)]).unwrap().sign() == Some(Sign::Positive)
    };
    assert_eq!((lines.isolated().len(), (0..4).filter(is_real_at_two).count()), (4, 2));
    assert_fails(lines.hypotheses_of(4), ErrorKind::InvalidInput);

    for (hypotheses, count) in
        [("d < 1", 0), ("d = 1", 1), ("1 < d < 3", 2), ("d = 3", 3), ("d > 3", 4)]
    {
        let hypotheses = sfscc::Hypotheses::parse_with(hypotheses, [d])?;
        let found = tangents.clone().given(&hypotheses).solve()?;
        assert_eq!(found.isolated().len(), count, "{hypotheses}");
        assert_eq!(hypotheses.run(|| tangents.solve())?, found);
    }
    Ok(())
}

#[test]
fn a_side_that_depends_on_a_symbol_is_fixed_by_a_hypothesis() -> Result<()> {
    let (d, unit) = (Symbol::positive("d"), Cycle2D::circle((0, 0), 1)?);
    let inside = in_plane(-1).with_center((d, 0)).tangent_inside(&unit);
    assert_fails(inside.solve(), ErrorKind::Undecided);
    let found = inside.given(&sfscc::Hypotheses::new().positive(1 - d)).solve()?;
    assert_equal(found.unique()?.radius_squared()?, (1 - d).pow(2));
    Ok(())
}

#[test]
fn a_solution_is_chosen_by_its_value_at_numbers() -> Result<()> {
    let d = Symbol::new("d");
    let points = Cycle2D::circle((0, 0), 1)?.intersections(&Cycle2D::circle((d, 0), 1)?)?;
    let upper = points.clone().choose_at([(d, 1)], |points| points.nearest((0, 5)))?;
    assert_point(upper, (d / 2, (4 - d * d).sqrt() / 2));
    let roots = Cycle2D::circle((0, 0), 5)?.roots_u(d)?;
    assert_equal(roots.clone().choose_at([(d, 3)], |_| Ok((-4).into()))?, -(25 - d * d).sqrt());

    // No root is 1; the two coincide; and they are not real.
    assert_fails(roots.clone().choose_at([(d, 3)], |_| Ok(Ex::ONE)), ErrorKind::Undefined);
    assert_fails(roots.clone().choose_at([(d, 5)], |_| Ok(Ex::ZERO)), ErrorKind::Undefined);
    assert_fails(roots.choose_at([(d, 6)], Solutions::unique), ErrorKind::Undefined);
    Ok(())
}

#[test]
fn solvers_report_what_they_assumed_not_zero() -> Result<()> {
    let [a, b, x, y] = symbols(["a", "b", "x", "y"]);
    let nonzero = |equations: &[&str]| {
        lsolve(equations.iter().map(|x| read::<sfscc::Equation>(x)), [x, y])?.nonzero_values()
    };
    assert_eq!(nonzero(&["a*x + y = 1", "x + b*y = 2"])?, [a * b - 1]);
    assert_eq!(nonzero(&["x + y = a", "x + y = b"])?, [a - b]);
    assert_eq!(nonzero(&["(a^2 + 1)*x = 1", "y/b = 1"])?, [Ex::from(b)]);
    assert_eq!(nonzero(&["x = 1", "y = 2"])?, []);

    let circle = in_plane(-1).through((0, 0)).through((1, 0)).through((x, y)).solve()?;
    assert_eq!(circle.nonzero_values()?, ["x^2 + y^2", "x^2 + y^2 - 2*x + 1", "y"].map(ex));
    Ok(())
}

/// The meaning of the report: wherever it holds, the general answer turns into the special one.
#[test]
fn an_answer_specializes_wherever_its_report_holds() -> Result<()> {
    let [a, b] = symbols(["a", "b"]);
    type Problem = fn(Ex, Ex) -> Result<Construction<Planar>>;
    let problems: [Problem; 6] = [
        |a, b| Ok(in_plane(-1).through((0, 0)).through((&a, 1)).through((b, a))),
        |a, b| Ok(in_plane(1).through((0, 0)).through((&a, 1)).through((b, 2))),
        |a, b| Ok(in_plane(-1).flat().through((a, b)).tangent_to(&Cycle2D::circle((0, 0), 1)?)),
        |a, b| Ok(in_plane(-1).through((0, 1)).through((a, b)).tangent_to(&read("(0, [0, 1], 0)"))),
        |a, b| Ok(in_plane(-1).with_center((a, 0)).orthogonal_to(&Cycle2D::circle((0, b), 2)?)),
        |a, b| Ok(in_plane(0).through((0, 0)).through((a, 1)).through((1, b))),
    ];
    for (i, problem) in problems.into_iter().enumerate() {
        let general = problem(a.into(), b.into())?.solve()?;
        let (nonzero, mut met) = (general.nonzero_values()?, 0);
        for (u, v) in (-3..=3).flat_map(|u| (-3..=3).map(move |v| (u, v))) {
            let sign = |x: &Ex| x.subs([(a, u), (b, v)]).ok()?.sign();
            if nonzero.iter().any(|x| sign(x) == Some(Sign::Zero))
                || general.assumptions().iter().any(|x| sign(x) != Some(Sign::Positive))
            {
                continue;
            }
            let special = problem(u.into(), v.into())?.solve()?.into_vec()?;
            assert_eq!(special.len(), general.isolated().len(), "problem {i} at ({u}, {v})");
            for cycle in general.isolated() {
                assert!(
                    special.contains(&cycle.subs([(a, u), (b, v)])?),
                    "problem {i} at ({u}, {v})"
                );
            }
            met += 1;
        }
        assert!((10..49).contains(&met), "problem {i} is checked at {met} points");
    }
    Ok(())
}
