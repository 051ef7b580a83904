//! Chapters 3, 5 and 10: maps, pencils, angles and the Cayley transform.

use sfscc::{Color, Cycle2D, Ex, Matrix, Metric, Picture, Result, Sl2, Symbol, Vector, symbols};

use crate::setting::*;
use crate::support::{assert_equal, assert_point, cycle, ex};

#[test]
fn exercise_3_7_the_action_comes_from_the_product_of_matrices() -> Result<()> {
    let ([a, b, c, d, u], v, [sigma, ..]) =
        (symbols(["a", "b", "c", "d", "u"]), Symbol::positive("v"), signatures());
    let product = g() * Sl2::new(v.sqrt(), u / v.sqrt(), 0, 1 / v.sqrt());
    let [p, q, r, s] = product.entries();
    let found = Vector::from((q * s - sigma * p * r, 1)) / (s * s - sigma * r * r);
    let answer = Vector::from(((a * u + b) * (c * u + d) - sigma * a * c * v * v, v))
        / ((c * u + d).pow(2) - sigma * c * c * v * v);
    assert_point(found.clone(), answer.subs([(a, &g().entries()[0])])?);
    assert_point(found, g().apply((u, v), &Metric::plane(sigma))?);
    Ok(())
}

#[test]
fn exercise_3_25_the_stabilizer_turns_all_directions_alike() -> Result<()> {
    let ([a, b, p, q, t], [sigma, ..]) = (symbols(["a", "b", "p", "q", "t"]), signatures());
    let turned = |slope: Symbol| -> Result<Ex> {
        let image =
            Sl2::new(a, sigma * b, b, a).apply((t, 1 + slope * t), &Metric::plane(sigma))?;
        let velocity = image.diff(t)?.subs([(t, 0)])?;
        Ok(&velocity[1] / &velocity[0])
    };
    let between = |p: Ex, q: Ex| (&p - &q) / (1 - sigma * p * q);
    assert_equal(between(p.into(), turned(p)?), formula("2*a*b/(a^2 + sigma*b^2)"));
    assert_equal(between(turned(p)?, turned(q)?), between(p.into(), q.into()));
    Ok(())
}

#[test]
fn exercise_5_9_pencils_of_circles_have_common_points_or_limit_points() -> Result<()> {
    let limit_points: Vec<Vector> =
        vec![(ex("(1 - sqrt(5))/2"), 1).into(), (ex("(1 + sqrt(5))/2"), 1).into()];
    for other in ["(1, [1, 1], 3)", "(0, [1, 0], 1)"].map(cycle) {
        assert!(cycle("(1, [-1, 1], 1)").intersections(&other)?.is_empty());
        assert_eq!(cycle("(1, [-1, 1], 1)").limit_points(&other)?.into_vec()?, limit_points);
    }
    let imaginary = cycle("(1, [-1, 1], 3)").limit_points(&cycle("(1, [1, 1], 3)"))?;
    assert_eq!(imaginary.into_vec()?, [(-ex("sqrt(2)"), 1).into(), (ex("sqrt(2)"), 1).into()]);
    Ok(())
}

#[test]
fn exercise_5_9_a_pencil_of_hyperbolas_and_the_orthogonal_one() -> Result<()> {
    let [a, b] =
        ["(1, [0, 0], -1) in diag(-1, 1)", "(1, [1/2, 1], -7/4) in diag(-1, 1)"].map(cycle);
    let common =
        |s: i64| (ex("1/4") + s * ex("sqrt(57)/6"), ex("-1/2") - s * ex("sqrt(57)/12")).into();
    assert_eq!(a.intersections(&b)?.into_vec()?, [common(-1), common(1)]);
    let [any, _] = generic(1);
    let across = any.subject_to([any.orthogonality(&a)?, any.orthogonality(&b)?])?;
    assert_same(&across, &cycle("(k, [l, 3*k/8 + l/2], k) in diag(-1, 1)"));

    let mut picture = Picture::new(-3.0..3.0, -3.0..3.0)?;
    for t in -2..=2 {
        let member = across.subs([across.k().equals(1), across.l()[0].equals(t)])?;
        picture.draw(&(&a + &b * t), Color::BLUE)?.draw(&member, Color::GREEN)?;
    }
    assert!(picture.to_svg().matches("<path").count() >= 10);
    Ok(())
}

#[test]
fn exercise_5_18_iv_a_cycle_of_zero_hyperbolic_radius_crosses_at_slope_one() -> Result<()> {
    let ([a, b], [sigma, ..]) = (symbols(["a", "b"]), signatures());
    let cycle = Cycle2D::new(1, (a, b), a * a - b * b, &Metric::plane(sigma))?;
    assert_eq!(cycle.roots_u(0)?.into_vec()?, [a - b, a + b]);
    assert_equal(cycle.slope_at((a - b, 0))?, -1);
    assert_equal(cycle.slope_at((a + b, 0))?, 1);
    assert_point(cycle.focus_in(&Metric::plane(-1))?, (a, -b));
    assert_point(cycle.center_in(&Metric::plane(1))?, (a, -b));
    Ok(())
}

#[test]
fn exercise_5_23_ii_the_product_gives_the_angle_of_the_slopes() -> Result<()> {
    for sigma in SIGNS {
        let [p, _] = points();
        let [c, c1] = generic(sigma).map(|any| any.subject_to([any.passing(&p)?]));
        let (c, c1) = (c?, c1?);
        let (x, y) = (c.slope_at(&p)?, c1.slope_at(&p)?);
        let tangent = (&y - &x) / (1 - sigma * &x * &y);
        let secant_squared = 4 * c.det() * c1.det() / c.product(&c1)?.pow(2);
        assert_eq!(secant_squared.equals(1 - sigma * tangent.pow(2)).holds(), Some(sigma != 0));
        if sigma == 0 {
            assert_equal(c.angle(&c1)?, (x - y).abs());
        }
    }
    Ok(())
}

#[test]
fn exercise_5_25_all_bases_of_a_plane_give_one_sign() -> Result<()> {
    let ([a, b, c, d], form) = (symbols(["a", "b", "c", "d"]), Metric::named("B"));
    let gram = |p: &Vector, q: &Vector| -> Result<Ex> {
        Ok(form.product(p, q)?.pow(2) - form.product(p, p)? * form.product(q, q)?)
    };
    let [p, q] = ["p", "q"].map(Vector::named);
    let det = Matrix::new([[a, b], [c, d]])?.det()?;
    assert_equal(gram(&(&p * a + &q * b), &(&p * c + &q * d))?, det.pow(2) * gram(&p, &q)?);
    Ok(())
}

#[test]
fn exercise_10_11_focal_lengths_of_parabolic_cayley_images() -> Result<()> {
    let (t, plane) = (Symbol::positive("t"), Metric::plane(0));
    for sb in [-1, 1] {
        let image = Cycle2D::new(0, (1, t), 0, &plane)?.parabolic_cayley(sb)?;
        let vertex = image.focus_in(&plane)?;
        assert_on((0, -1), &image);
        assert_equal(image.focal_length()?, Ex::ratio(-sb, 4));
        assert_equal(&vertex[1], sb * vertex[0].pow(2) - 1);
    }
    let p = |sb| Cycle2D::new(1, (0, t), 1, &plane)?.parabolic_cayley(sb)?.focal_length();
    assert_equal(ex("1/4") - p(-1)?, 1 / (4 * (2 * t + 1)));
    assert_equal(4 + 1 / p(1)?, 2 / t);
    Ok(())
}
