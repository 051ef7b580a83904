//! Constructions on symbols give the generic solutions.

use sfscc::{Cycle2D, ErrorKind, Metric, Result, Symbol, symbols};

use crate::support::{assert_equal, assert_fails, cycle};
use crate::{assert_solves, in_plane};

#[test]
fn three_generic_points_have_one_cycle_in_every_plane() -> Result<()> {
    let points = [symbols(["u1", "v1"]), symbols(["u2", "v2"]), symbols(["u3", "v3"])];
    for sigma in [Symbol::new("s"), Symbol::signature("sigma")] {
        let construction = Cycle2D::construct(&Metric::plane(sigma));
        let found = points.iter().fold(construction, |x, p| x.through(*p)).solve()?;
        assert!(found.assumptions().is_empty());
        let found = found.unique()?;
        points.iter().try_for_each(|p| found.value(*p).map(|value| assert_equal(value, 0)))?;
    }
    Ok(())
}

#[test]
fn a_right_triangle_has_four_tangent_circles() -> Result<()> {
    let [a, b] = ["a", "b"].map(Symbol::positive);
    let hypotenuse = Cycle2D::new(0, (b, a), 2 * a * b, &Metric::euclidean(2))?;
    let sides = [cycle("(0, [1, 0], 0)"), cycle("(0, [0, 1], 0)"), hypotenuse];
    let found =
        sides.iter().fold(in_plane(-1), |x, side| x.tangent_to(side)).solve()?.into_vec()?;
    let inradius = (a + b - (a * a + b * b).sqrt()) / 2;
    let incircle = Cycle2D::circle((&inradius, &inradius), &inradius)?;
    assert_eq!(found.len(), 4);
    assert_eq!(found.iter().filter(|x| x.is_same(&incircle) == Some(true)).count(), 1);
    Ok(())
}

#[test]
fn descartes_theorem_follows_for_all_radii() -> Result<()> {
    let r = Symbol::positive("r");
    let height = (r * r + 2 * r).sqrt();
    let given = [
        Cycle2D::circle((-1, 0), 1)?,
        Cycle2D::circle((1, 0), 1)?,
        Cycle2D::circle((0, height), r)?,
    ];
    let found = given.iter().fold(in_plane(-1), |x, c| x.tangent_to(c)).solve()?.into_vec()?;
    let [inner, outer] = &found[..] else { panic!("{found:?}") };
    // The two curvatures are the roots of Descartes' quadratic, whose product is `1/r^2 - 4/r`.
    assert_equal(inner.radius_squared()? * outer.radius_squared()?, (r * r / (1 - 4 * r)).pow(2));
    Ok(())
}

#[test]
fn a_generic_triangle_has_four_tangent_circles() -> Result<()> {
    let [p, q] = symbols(["p", "q"]);
    let plane = Metric::euclidean(2);
    let sides = [
        cycle("(0, [0, 1], 0)"),
        Cycle2D::new(0, (q, -p), 0, &plane)?,
        Cycle2D::new(0, (q, 1 - p), 2 * q, &plane)?,
    ];
    let found =
        sides.iter().fold(in_plane(-1), |x, side| x.tangent_to(side)).solve()?.into_vec()?;
    let perimeter = 1 + (p * p + q * q).sqrt() + ((p - 1).pow(2) + q * q).sqrt();
    assert_eq!(found.len(), 4);
    assert_eq!(
        found.iter().filter(|x| x.n().equals(q / &perimeter).holds() == Some(true)).count(),
        1
    );
    Ok(())
}

#[test]
fn generic_solutions_specialize_to_the_numeric_ones() -> Result<()> {
    let r = Symbol::positive("r");
    let solve = |r: sfscc::Ex| {
        let given =
            [Cycle2D::circle((0, 0), 1)?, Cycle2D::circle((7, 0), 2)?, Cycle2D::circle((2, 8), r)?];
        given.iter().fold(in_plane(-1), |x, c| x.tangent_to(c)).solve()
    };
    let (generic, numeric) = (solve(r.into())?, solve(3.into())?.into_vec()?);
    assert!(!generic.assumptions().is_empty());
    assert_eq!(generic.isolated().len(), 8);
    for wanted in numeric {
        assert!(generic.isolated().iter().any(|x| x.subs([(r, 3)]).unwrap() == wanted), "{wanted}");
    }
    Ok(())
}

#[test]
fn a_discriminant_that_is_never_positive_leaves_nothing() {
    let t = Symbol::new("t");
    let inside = (1 / (2 + t * t), 0);
    assert_solves(in_plane(-1).flat().through(inside).tangent_to(&cycle("(1, [0, 0], -1)")), &[]);
}

#[test]
fn parameters_avoid_the_names_in_the_data() -> Result<()> {
    let found = in_plane(-1).flat().through((Symbol::new("t1"), 0)).solve()?;
    assert_eq!(found.families()[0].parameters(), symbols(["t2", "t3"]));
    Ok(())
}

#[test]
fn what_depends_on_a_sign_is_undecided() -> Result<()> {
    let (d, unit) = (Symbol::new("d"), cycle("(1, [0, 0], -1)"));
    let error = in_plane(-1).with_center((d, 0)).tangent_outside(&unit).solve().unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Undecided);
    assert!(error.to_string().contains("d "), "{error}");

    let metric = Metric::plane(Symbol::signature("sigma"));
    let two_points = Cycle2D::construct(&metric).through((0, 1)).through((2, 3));
    assert_fails(two_points.tangent_to(&unit.with_metric(&metric)?).solve(), ErrorKind::Undecided);
    Ok(())
}

#[test]
fn both_signs_of_a_symbolic_determinant_are_searched() -> Result<()> {
    let (a, plane) = (Symbol::new("a"), Metric::plane(1));
    let given = Cycle2D::new(1, (0, 1), a, &plane)?;
    let found = in_plane(1).with_center((0, 0)).tangent_to(&given).solve()?;
    assert_eq!(found.assumptions(), [a + 1]);
    // At `a = 3` the given hyperbola has its vertices at `(0, 1)` and `(0, -3)`.
    let at_three = found.into_vec()?.into_iter().map(|x| x.m().subs([(a, 3)]));
    let mut constants = at_three.map(|m| Ok(m?.normal().to_i64())).collect::<Result<Vec<_>>>()?;
    constants.sort();
    assert_eq!(constants, [Some(1), Some(9)]);
    Ok(())
}
