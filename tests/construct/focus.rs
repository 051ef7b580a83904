//! A given focus, against `focus` and `focus_in`.

use sfscc::ErrorKind::{InvalidInput, Undecided};
use sfscc::{Cycle2D, Ex, Metric, Result, Symbol, Vector, symbols};

use crate::support::{assert_equal, assert_fails, assert_point, cycle, read};
use crate::{assert_solves, in_plane};

/// Exercise 7.11.ii of Kisil's "Geometry of Möbius Transformations".
#[test]
fn the_length_from_a_focus_has_the_formula_of_the_book() -> Result<()> {
    let [u, v, u1, v1, sb] = symbols(["u", "v", "u1", "v1", "sb"]);
    for sigma in [Symbol::new("sigma"), Symbol::signature("sigma")] {
        for sr in [-1, 0, 1] {
            let through = Cycle2D::construct(&Metric::plane(sigma)).through((u1, v1));
            let found = through.with_focus_in((u, v), &Metric::plane(sr)).solve()?.into_vec()?;
            let reach = (u1 - u).pow(2) - sigma * v1 * v1;
            let root = (sr * &reach + (v1 - v).pow(2)).sqrt();
            let heights = match sr {
                0 => vec![reach / (2 * (v1 - v))],
                _ => vec![sr * (v - v1 + &root), sr * (v - v1 - &root)],
            };
            assert_eq!(found.len(), heights.len());
            for p in heights {
                let x = found.iter().find(|x| x.n().equals(&p).holds() == Some(true)).unwrap();
                assert_point(x.focus_in(&Metric::plane(sr))?, (u, v));
                assert_equal(
                    x.radius_squared_in(&Metric::plane(sb))?,
                    (sr - sb) * &p * &p - 2 * v * &p,
                );
            }
        }
    }
    Ok(())
}

#[test]
fn a_second_point_picks_one_of_two_confocal_parabolas() -> Result<()> {
    let both = in_plane(0).with_focus((0, 1)).through((4, 4));
    assert_solves(both.clone(), &["(1, [0, 2], 0)", "(1, [0, -8], -80)"]);
    assert_solves(both.clone().through((2, 2)), &[]);
    assert_eq!(both.through((2, 1)).solve()?.unique()?.focus()?, (0, 1).into());
    Ok(())
}

#[test]
fn the_normal_form_of_the_focus_of_a_solution_is_the_given_one() -> Result<()> {
    let [u, v, a, b] = symbols(["u", "v", "a", "b"]);
    let root = Ex::from(2).sqrt();
    let cases: [[Vector; 2]; 2] =
        [[(u, v).into(), (a, b).into()], [(1, &root).into(), (&root, 3).into()]];
    for [focus, point] in cases {
        let found = in_plane(0).with_focus(&focus).through(point).solve()?.into_vec()?;
        assert_eq!(found.len(), 2);
        for x in found {
            assert_eq!(x.focus()?.normal(), focus);
        }
    }
    Ok(())
}

#[test]
fn a_cycle_is_found_again_from_its_focus_in_any_metric() -> Result<()> {
    for metric in ["diag(-1, -1)", "diag(-1, 0)", "diag(-1, 1)", "diag(-4, 0)", "diag(2, -3)"] {
        let plane: Metric = read(metric);
        let planted = Cycle2D::new(3, (2, 5), 0, &plane)?;
        let through = Cycle2D::construct(&plane).through((0, 0));
        let found = through.with_focus(planted.focus()?).solve()?.into_vec()?;
        assert!(found.iter().any(|x| x.is_same(&planted) == Some(true)), "{metric}");
        for x in found {
            assert_point(x.focus()?, planted.focus()?);
        }
    }
    let (planted, skew): (_, Metric) = (cycle("(3, [2, 5], 0)"), read("[[-1, 2], [2, 7]]"));
    let found =
        in_plane(-1).through((0, 0)).with_focus_in(planted.focus_in(&skew)?, &skew).solve()?;
    assert!(found.isolated().iter().any(|x| x.is_same(&planted) == Some(true)));
    Ok(())
}

#[test]
fn a_focus_goes_with_other_conditions() -> Result<()> {
    let (confocal, parabola) = (in_plane(0).with_focus((0, 1)), "(1, [0, 2], 0)");
    assert_solves(
        confocal.clone().tangent_to(&cycle("(0, [1, -1], 2) in diag(-1, 0)")),
        &[parabola],
    );
    assert_solves(confocal.clone().with_focus_in((0, 0), &Metric::plane(0)), &[parabola]);
    assert_solves(confocal.clone().with_focus((0, 2)).allow_points(), &[]);
    assert_solves(confocal.clone().through((0, 1)).allow_points(), &[]);
    assert_solves(confocal.clone().flat(), &[]);
    assert!(confocal.solve()?.is_infinite());
    // A circle of the radius `r` has `r^2 = 2*n*(n - v)`.
    let sized = in_plane(-1).with_focus((0, 1)).with_radius(2);
    assert_solves(sized, &["(1, [0, 2], 0)", "(1, [0, -1], -3)"]);
    Ok(())
}

#[test]
fn a_solution_that_is_proper_in_one_plane_alone_is_undecided() {
    // It has `det = 0`: a point, a light cone, or a parabola that touches the real line.
    let sigma = Symbol::signature("sigma");
    let any = Cycle2D::construct(&Metric::plane(sigma)).allow_imaginary();
    let fixed =
        any.satisfying_all(|x| Ok(vec![x.l()[0].equals(0), x.n().equals(1), x.m().equals(-sigma)]));
    assert_fails(fixed.solve(), Undecided);
}

#[test]
fn a_metric_that_has_no_focus_is_refused() {
    let within = |metric: &str| Cycle2D::construct(&read(metric));
    for construction in [
        within("[[-2, -1], [-1, -2]]").with_focus((0, 1)),
        within("diag(0, -1)").with_focus((0, 1)),
        in_plane(0).with_focus((0, 1, 2)),
        in_plane(0).with_focus((0, Ex::i())),
        in_plane(0).with_focus_in((0, 1), &Metric::euclidean(3)),
        in_plane(0).with_focus_in((0, 1), &Metric::plane(Ex::i())),
        in_plane(0).with_focus_in((1, 1), &read("diag(-2, 1)")),
    ] {
        assert_fails(construction.solve(), InvalidInput);
    }
}
