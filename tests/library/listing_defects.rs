//! Inputs on which the paper's C++ listing goes wrong.

use sfscc::ErrorKind::{InvalidInput, Undefined};
use sfscc::{Cycle2D, Ex, Matrix, Result, Signs, Sl2, symbols};

use crate::support::*;

#[test]
fn d1_line_intersections_do_not_depend_on_the_scale() -> Result<()> {
    let found = cycle("(2, [0, 0], -4)").line_intersections(1, 0)?;
    assert_eq!(found.into_vec()?, [-1, 1].map(Ex::from));
    Ok(())
}

#[test]
fn d2_the_real_line_is_the_same_only_as_its_multiples() {
    let line = cycle("(0, [0, 1], 0)");
    for other in ["(0, [1, 0], 0)", "(1, [0, 1], 0)", "(7, [3, 5], 9)", "(0, [0, 0], 0)"].map(cycle)
    {
        assert_eq!([line.is_same(&other), other.is_same(&line)], [Some(false); 2], "{other}");
    }
    assert_eq!(cycle("(1, [0, 0], -1)").is_same(&cycle("(0, [0, 0], 0)")), Some(false));
    assert_eq!(line.is_same(&cycle("(0, [0, -3], 0) in [[-1, 0], [0, -1]]")), Some(true));
}

#[test]
fn d3_sameness_compares_every_coefficient_up_to_a_factor() -> Result<()> {
    let holds = |a: &str, b: &str| -> Result<bool> {
        Ok(cycle(a).sameness(&cycle(b))?.iter().all(|claim| claim.holds() == Some(true)))
    };
    assert!(holds("(0, [0, 1], 0)", "(0, [0, 2], 0)")?);
    assert!(!holds("(0, [1, 0], 2)", "(7, [1, 0], 2)")?);
    let generic = cycle("(2, [l, n], m)");
    assert_cycle(
        generic.subject_to(generic.sameness(&cycle("(1, [2, 3], 4)"))?)?,
        "(2, [4, 6], 8)",
    );
    Ok(())
}

#[test]
fn d4_contradictory_conditions_are_an_error() -> Result<()> {
    let c = cycle("(1, [l, n], m)");
    let collinear = [c.passing((0, 0))?, c.passing((1, 0))?, c.passing((2, 0))?];
    assert_fails(c.subject_to(collinear), Undefined);
    assert_fails(c.subject_to([c.m().equals(0), c.m().equals(1)]), Undefined);
    Ok(())
}

#[test]
fn d5_normalize_det_gives_determinant_one_or_leaves_a_point() -> Result<()> {
    assert_cycle(cycle("(0, [3, 4], 10)").normalize_det()?, "(0, [3/5, 4/5], 2)");
    assert_cycle(cycle("(0, [0, 2], 0)").normalize_det()?, "(0, [0, 1], 0)");
    assert_cycle(cycle("(1, [0, 0], 0)").normalize_det()?, "(1, [0, 0], 0)");
    assert_cycle(cycle("(2, [0, 0], -8)").normalize_det()?, "(1/2, [0, 0], -2)");
    assert_fails(cycle("(2, [0, 0], -8)").normalize_to(0), InvalidInput);
    Ok(())
}

#[test]
fn d6_a_line_has_no_centre_and_no_radius() {
    for line in ["(0, [1, 0], 2)", "(0, [2, 0], 4)"].map(cycle) {
        assert_fails(line.center(), Undefined);
        assert_fails(line.radius_squared(), Undefined);
    }
}

#[test]
fn d7_a_missing_focus_names_its_cause() {
    assert!(cycle("(1, [0, 0], -1)").focus().unwrap_err().to_string().contains("n = 0"));
    assert!(cycle("(0, [0, 1], 2)").focus().unwrap_err().to_string().contains("k = 0"));
    assert_fails(cycle("(0, [0, 1], 2)").focal_length(), Undefined);
}

#[test]
fn d8_the_product_of_a_cycle_with_itself_is_minus_twice_det() -> Result<()> {
    let unit = Cycle2D::circle((0, 0), 1)?;
    assert_equal(unit.product(&unit)?, -2);
    let normalized = unit.normalize_norm()?;
    assert_equal(normalized.product(&normalized)?, -1);
    Ok(())
}

#[test]
fn d9_sl2_assumes_nothing_about_its_determinant() -> Result<()> {
    let [a, b, d] = symbols(["a", "b", "d"]);
    let c = cycle("(1, [0, 1], 0)");
    assert_cycle(c.transform(&Sl2::new(a, 0, 0, 1))?, "(1, [0, a], 0)");
    assert_cycle(cycle("(1, [1, 1], 0)").transform(&Sl2::new(a, 0, 0, d))?, "(d^2, [a*d, a*d], 0)");
    assert_cycle(c.transform(&Sl2::new(a, 1, 1, d))?, "(d^2, [d, a*d - 1], 1)");
    let image = c.transform(&Sl2::new(a, b, 1, d))?;
    assert_cycle(image.subs([(a, 2), (b, 1), (d, 3)])?, "(9, [3, 5], 1)");
    assert_cycle(c.transform(&Sl2::new(1, 1, 0, 1))?, "(1, [1, 1], 1)");
    Ok(())
}

#[test]
fn d10_signs_go_in_before_the_map_and_come_out_after_it() -> Result<()> {
    let signs = read::<Matrix>("[[1, 1], [0, 1]]").transpose();
    let (forth, back) = (Signs::from_matrix(&signs)?, Signs::from_matrix(&signs.inverse()?)?);
    let image = cycle("(1, [2, 3], 5)").twist(&forth)?.transform(&Sl2::new(0, -1, 1, 0))?;
    assert_cycle(image.twist(&back)?, "(5, [-2, 7], 1)");
    let flip = Signs::diagonal((1, -1));
    let same = cycle("(1, [0, 1], 0)").twist(&flip)?.transform(&Sl2::identity())?.twist(&flip)?;
    assert_cycle(same, "(1, [0, 1], 0)");
    Ok(())
}

#[test]
fn d11_roots_and_centres_see_the_whole_metric() -> Result<()> {
    let ellipse = cycle("(1, [0, 0], -6) in [[-2, -1], [-1, -2]]");
    assert_eq!(ellipse.roots_u(1)?.into_vec()?, [-2, 1].map(Ex::from));
    assert_eq!(ellipse.line_intersections(1, 0)?.into_vec()?, [-1, 1].map(Ex::from));
    let shifted = cycle("(1, [1, 0], -2) in [[-2, -1], [-1, -2]]");
    assert_point(shifted.center()?, (ex("2/3"), ex("-1/3")));
    assert_point(cycle("(1, [1, 0], 0) in diag(-2, -2)").center()?, (0.5, 0));
    Ok(())
}

#[test]
fn d12_chi_is_a_sign_and_has_roots() -> Result<()> {
    let [x] = symbols(["x"]);
    assert_eq!(["chi(-1)", "chi(0)", "chi(2)"].map(ex), [-1, 1, 1].map(Ex::from));
    assert_equal(ex("chi(x)^2"), 1);
    assert_equal(ex("chi(x)^(1/2)").subs([(x, -1)])?, Ex::i());
    assert_equal(ex("chi(x)^(-1/2)").subs([(x, -1)])?, -Ex::i());
    Ok(())
}
