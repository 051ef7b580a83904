//! A given Steiner power or length of a tangent, against the methods that measure them.

use fastrand::Rng;
use sfscc::ErrorKind::{InvalidInput, Undecided};
use sfscc::{Construction, Cycle, Cycle2D, Ex, Metric, Planar, Result, Symbol, symbols};

use crate::support::{assert_equal, assert_fails, cycle};
use crate::{assert_solves, in_plane};

type Measure = fn(&Cycle2D, &Cycle2D) -> Result<Ex>;
type Condition = fn(Construction<Planar>, &Cycle2D, Ex) -> Construction<Planar>;

const KINDS: [(Measure, Condition); 3] = [
    (Cycle2D::steiner_power, |x, c, power| x.at_steiner_power(c, power)),
    (Cycle2D::outer_tangent_length, |x, c, length| x.at_outer_tangent_length(c, length)),
    (Cycle2D::inner_tangent_length, |x, c, length| x.at_inner_tangent_length(c, length)),
];

#[test]
fn a_planted_circle_is_found_and_every_solution_has_the_given_measures() -> Result<()> {
    let (mut rng, mut solutions) = (Rng::with_seed(5), 0);
    for _ in 0..120 {
        let planted = Cycle2D::circle((rng.i64(-2..=2), rng.i64(-2..=2)), rng.i64(1..=3))?;
        let mut given = Vec::new();
        while given.len() < 3 {
            // Some are points, and some have a negative `k`.
            let c = Cycle2D::circle((rng.i64(-6..=6), rng.i64(-6..=6)), rng.i64(0..=3))?;
            let (c, (measure, condition)) = (&c * [1, -2][rng.usize(..2)], KINDS[rng.usize(..3)]);
            given.extend(measure(&planted, &c).map(|value| (c, value, measure, condition)));
        }
        let start = in_plane(-1).allow_imaginary().allow_points();
        let found = given.iter().fold(start, |x, (c, value, _, add)| add(x, c, value.clone()));
        let found = found.solve()?;
        for x in found.isolated() {
            for (c, value, measure, _) in &given {
                assert_equal(measure(x, c)?.pow(2), value.pow(2));
            }
            solutions += 1;
        }
        let is_listed = found.isolated().iter().any(|x| x.is_same(&planted) == Some(true));
        assert!(is_listed || found.is_infinite(), "no {planted} in {found:?}");
    }
    assert!(solutions > 120, "{solutions}");
    Ok(())
}

#[test]
fn a_steiner_power_is_linear_in_every_plane() -> Result<()> {
    let ([a, b, p], plane) = (symbols(["a", "b", "p"]), Metric::plane(Symbol::signature("sigma")));
    let given = Cycle2D::new(2, (a, b), 1, &plane)?;
    let chord = Cycle2D::construct(&plane).through((0, 1)).through((2, 2));
    assert_equal(chord.at_steiner_power(&given, p).solve()?.unique()?.steiner_power(&given)?, p);
    Ok(())
}

#[test]
fn a_line_has_no_power_and_no_length_of_a_tangent() {
    // A line meets each equation, once that is multiplied by `k`, if it is orthogonal or tangent.
    let unit = cycle("(1, [0, 0], -1)");
    let diameter = in_plane(-1).through((2, 0)).through((3, 0));
    assert_solves(diameter.at_steiner_power(&unit, 0), &[]);
    let tangent = in_plane(-1).through((1, 2)).through((1, -2));
    assert_solves(tangent.clone().at_inner_tangent_length(&unit, 0), &[]);
    assert_solves(tangent.at_outer_tangent_length(&unit, 0), &["(1, [1, 0], -3)"]);
}

#[test]
fn points_count_on_request_and_imaginary_circles_never() {
    let (given, about) = (cycle("(1, [0, 0], -9)"), in_plane(-1).with_center((5, 0)));
    assert_solves(about.clone().at_inner_tangent_length(&given, 4), &[]);
    let any = about.allow_points().allow_imaginary();
    let point = "(1, [5, 0], 25)";
    assert_solves(any.clone().at_inner_tangent_length(&given, 4), &[point]);
    assert_solves(any.clone().at_outer_tangent_length(&given, 4), &[point, "(1, [5, 0], -11)"]);
    let origin = cycle("(1, [0, 0], 0)");
    assert_solves(any.clone().at_outer_tangent_length(&origin, 6), &[]);
    assert_solves(any.at_steiner_power(&origin, 36), &["(1, [5, 0], 36)"]);
    let on_axis = in_plane(-1).zero_radius().orthogonal_to(&cycle("(0, [0, 1], 0)"));
    assert_solves(on_axis.at_inner_tangent_length(&given, 4), &[point, "(1, [-5, 0], 25)"]);
}

#[test]
fn a_tangent_of_no_length_is_a_contact() {
    let (unit, about) = (cycle("(1, [0, 0], -1)"), in_plane(-1).with_center((3, 4)));
    assert_solves(about.clone().at_inner_tangent_length(&unit, 0), &["(1, [3, 4], 9)"]);
    assert_solves(about.at_outer_tangent_length(&unit, 0), &["(1, [3, 4], -11)"]);
}

#[test]
fn a_length_in_symbols_is_assumed_to_be_positive() -> Result<()> {
    let (t, [r, s]) = (Symbol::new("t"), ["r", "s"].map(Symbol::positive));
    let given = Cycle2D::circle((0, 0), s)?;
    let on_axis = in_plane(-1).with_radius(r).orthogonal_to(&cycle("(0, [0, 1], 0)"));
    let found = on_axis.at_inner_tangent_length(&given, t).solve()?;
    assert_eq!(found.assumptions(), [Ex::from(t)]);
    assert_eq!(found.isolated().len(), 2);
    for x in found.isolated() {
        assert_equal(x.center()?[0].pow(2), t * t + (r + s).pow(2));
    }
    // Whether `s - sqrt(25 - t^2)` is a radius depends on the symbols.
    let about = in_plane(-1).with_center((5, 0));
    assert_fails(about.at_outer_tangent_length(&given, t).solve(), Undecided);
    Ok(())
}

#[test]
fn spheres_have_tangents_too() -> Result<()> {
    let (space, unit) = (Metric::euclidean(3), Cycle::sphere((0, 0, 0), 1)?);
    let found = Cycle::construct(&space).with_center((3, 4, 12)).at_inner_tangent_length(&unit, 12);
    assert_eq!(found.solve()?.unique()?, Cycle::sphere((3, 4, 12), 4)?);
    Ok(())
}

#[test]
fn what_has_no_such_measure_is_refused() {
    let (unit, line) = (cycle("(1, [0, 0], -1)"), cycle("(0, [1, 0], 0)"));
    for construction in [
        in_plane(-1).at_steiner_power(&line, 1),
        in_plane(-1).at_steiner_power(&unit, Ex::i()),
        in_plane(-1).at_outer_tangent_length(&line, 1),
        in_plane(-1).at_outer_tangent_length(&unit, -1),
        in_plane(-1).at_inner_tangent_length(&unit, Ex::i()),
        in_plane(-1).at_inner_tangent_length(&cycle("(1, [0, 0], 1)"), 1),
        in_plane(1).at_outer_tangent_length(&cycle("(1, [0, 0], -1) in diag(-1, 1)"), 1),
    ] {
        assert_fails(construction.solve(), InvalidInput);
    }
}
