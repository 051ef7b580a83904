//! What a construction refuses.

use sfscc::ErrorKind::{InvalidInput, Limit, Undecided, Undefined};
use sfscc::{Cycle, Cycle2D, Ex, Metric, Vector};

use crate::in_plane;
use crate::support::{assert_fails, cycle};

#[test]
fn bad_data_is_an_error_when_solving() {
    let (unit, line) = (cycle("(1, [0, 0], -1)"), cycle("(0, [1, 0], 0)"));
    let parabola = cycle("(1, [0, 1], 0) in diag(-1, 0)");
    let plane = || in_plane(-1);
    for construction in [
        plane().through((1, 2, 3)).flat(),
        plane().through((Ex::i(), 0)),
        plane().through((f64::NAN, 0)),
        plane().tangent_to(&parabola),
        plane().tangent_to(&cycle("(0, [0, 0], 0)")),
        plane().orthogonal_to(&cycle("(1, [I, 0], 0)")),
        plane().tangent_inside(&line),
        plane().with_radius(-1),
        plane().at_cosine(&unit, 2),
        plane().at_cosine(&cycle("(1, [0, 0], 0)"), 0.5),
        plane().at_slope(&unit, 1),
        in_plane(0).at_cosine(&parabola, 0.5),
        plane().satisfying(|x| Ok(x.det().equals(1))),
        plane().flat().satisfying(|x| Ok(x.n().equals(1))),
        Cycle2D::construct(&Metric::euclidean(3)),
        Cycle2D::construct(&Metric::diagonal((0, 0)).unwrap()),
    ] {
        assert_fails(construction.solve(), InvalidInput);
    }
    assert_fails(Cycle::construct(&Metric::euclidean_any()).solve(), InvalidInput);
}

#[test]
fn two_quadratic_conditions_are_not_guessed_at() {
    let (unit, other) = (cycle("(1, [0, 0], -1)"), cycle("(1, [5, 1], 25)"));
    let quartic = in_plane(-1).through((2, 3)).tangent_to(&unit).focally_orthogonal_to(&other);
    assert_fails(quartic.solve(), Undecided);
}

#[test]
fn too_many_branches_are_past_a_limit() {
    let space = Metric::euclidean(20);
    let construction = (0..20).fold(Cycle::construct(&space), |construction, i| {
        let normal: Vector = (0..20).map(|j| u8::from(i == j)).collect();
        construction.tangent_to(&Cycle::new(0, normal, 0, &space).unwrap())
    });
    assert_fails(construction.solve(), Limit);
}

#[test]
fn picking_needs_finitely_many_solutions_and_some() {
    assert_fails(in_plane(-1).solve().unwrap().smallest(), Undefined);
    assert_fails(in_plane(-1).flat().with_radius(1).solve().unwrap().largest(), Undefined);
}
