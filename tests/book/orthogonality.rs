//! Chapter 6: the two orthogonalities, their ghosts, and reflections.

use sfscc::{Cycle2D, Ex, Metric, Result, Symbol, Vector, symbols};

use crate::setting::*;
use crate::support::{assert_equal, assert_point};

fn assert_same_roots(ghost: &Cycle2D, cycle: &Cycle2D) -> Result<()> {
    cycle.roots_u(0)?.into_vec()?.into_iter().for_each(|root| assert_on((root, 0), ghost));
    Ok(())
}

#[test]
fn exercise_6_18_the_ghost() -> Result<()> {
    for (sigma, sb) in planes() {
        let ([c, c1], cycles) = (generic(sigma), Metric::plane(sb));
        let (ghost, center) = (c.ghost(sb)?, c.center_in(&cycles)?);
        assert_point(ghost.center_in(&Metric::plane(Ex::from(sigma).chi()))?, &center);
        assert!(sigma * sb != 1 || ghost == c);
        assert_same_roots(&ghost, &c)?;
        assert!(sb != 0 || ghost == twist(&c, 0)?);
        assert_on(center, &c1.subject_to([c1.k().equals(0), c1.orthogonality_in(&c, &cycles)?])?);
    }
    Ok(())
}

#[test]
fn exercise_6_19_tangents_on_the_ghost_pass_through_the_centre() -> Result<()> {
    for (sigma, sb) in planes() {
        let ([c, c1], [p, _], cycles) = (generic(sigma), points(), Metric::plane(sb));
        let other = c1.subject_to([c1.orthogonality_in(&c, &cycles)?])?;
        assert_eq!(other.orthogonality(&c.ghost(sb)?)?.holds(), Some(sigma != 0 || sb == 0));

        let on_ghost =
            if sigma == 0 { c.passing((&p[0], 0))? } else { c.ghost(sb)?.passing(&p)? };
        let c = c.subject_to([on_ghost])?;
        let other = c1.subject_to([c1.orthogonality_in(&c, &cycles)?, c1.passing(&p)?])?;
        assert_on(c.center_in(&cycles)?, &other.tangent_at(&p)?);
    }
    Ok(())
}

#[test]
fn exercise_6_25_the_unit_cycle_reflects_the_grid_to_an_orthogonal_one() -> Result<()> {
    let ([k, l, n, m, m1], [sigma, ..]) = (symbols(["k", "l", "n", "m", "m1"]), signatures());
    let cycle = |k: &Ex, l: Vector, m: &Ex| Cycle2D::new(k, l, m, &Metric::plane(sigma));
    let unit = cycle(&Ex::ONE, (0, 0).into(), &-Ex::ONE)?;
    assert_same(&generic(sigma)[0].reflect(&unit)?, &cycle(&m, (l, n).into(), &k)?);
    let row = cycle(&Ex::ZERO, (0, 1).into(), &m)?.reflect(&unit)?;
    let column = cycle(&Ex::ZERO, (1, 0).into(), &m1)?.reflect(&unit)?;
    assert_same(&row, &cycle(&m, (0, 1).into(), &Ex::ZERO)?);
    assert_same(&column, &cycle(&m1, (1, 0).into(), &Ex::ZERO)?);
    assert_eq!(row.orthogonality(&column)?.holds(), Some(true));
    Ok(())
}

#[test]
fn exercise_6_33_yagloms_inversion_is_three_reflections() -> Result<()> {
    let ([k, l, m, u, v], plane) = (symbols(["k", "l", "m", "u", "v"]), Metric::plane(0));
    let first = Cycle2D::new(1, (l, 2 * m), l * l + m / k, &plane)?;
    let second = Cycle2D::new(1, (l, 0), l * l + m / k, &plane)?;
    let image =
        Cycle2D::real_line(&plane)?.invert(second.moebius_map(first.moebius_map((u, v))?)?)?;
    assert_point(image, (u, 2 * (k * (u - l).pow(2) + m) - v));
    Ok(())
}

#[test]
fn exercise_6_38_the_reflection_of_the_real_line() -> Result<()> {
    let ([s, s1], [sigma, sb, _]) = (symbols(["s", "s1"]), signatures());
    let ([c, _], line) = (generic(sigma), Cycle2D::real_line(&Metric::plane(sigma))?);
    let image = twist(&line, s)?.reflect_in(&twist(&c, s1)?, &Metric::plane(sb))?;
    let (scale, det) = (formula("2*s*s1*sb*n"), twist(&c, s1)?.det_in(&Metric::plane(-sb))?);
    assert_equal(&det, formula("l^2 + sb*s1^2*n^2 - k*m"));
    let answer =
        Cycle2D::new(&scale * c.k(), (&scale * &c.l()[0], s * det), &scale * c.m(), c.metric())?;
    assert_eq!((&image - &answer).is_zero(), Some(true));
    for zero in [s1, sb, Symbol::new("n")] {
        assert_same(&image.subs([(zero, 0)])?, &line);
    }
    assert_eq!(image.is_same(&line), Some(false));
    Ok(())
}

#[test]
fn exercise_6_40_the_focal_ghost() -> Result<()> {
    for (sigma, sb) in planes() {
        let ([c, c1], [p, _], chi) = (generic(sigma), points(), Ex::from(sigma).chi());
        let (ghost, focus) = (c.focal_ghost(sb)?, c.focus_in(&Metric::plane(-sb))?);
        let focal = c.focal_orthogonality_in(&c1, &Metric::plane(sb))?;
        assert_same_roots(&ghost, &c)?;
        assert_point(ghost.center_in(&Metric::plane(&chi))?, &focus);
        assert_on(focus, &c1.subject_to([&focal, &c1.k().equals(0)])?);
        assert_on(twist(&ghost, -chi)?.moebius_map(&p)?, &c1.subject_to([focal, c1.passing(&p)?])?);
    }
    Ok(())
}

#[test]
fn exercise_6_40_the_focal_ghost_is_a_reflection_of_the_real_line() -> Result<()> {
    for (sigma, sb) in planes().filter(|(_, sb)| *sb != 0) {
        let ([c, _], line) = (generic(sigma), Cycle2D::real_line(&Metric::plane(sigma))?);
        let mirror = twist(&c, Ex::from(sigma).chi())?;
        let image = twist(&line, sb)?.reflect_in(&mirror, &Metric::plane(sb))?;
        assert_same(&twist(&image, sb)?, &c.focal_ghost(sb)?);
    }
    Ok(())
}
