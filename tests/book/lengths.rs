//! Chapters 7 and 11: distances, lengths, and the infinitesimal cycle.

use sfscc::{Approach, Cycle2D, Ex, Length, Metric, Result, Sign, Symbol, Vector, symbols};

use crate::setting::*;
use crate::support::{assert_equal, assert_point, ex};

const Q: &str = "((u - u1)^2 - sigma*(v - v1)^2)";
const N: &str = "((c*u + d)^2 - sigma*c^2*v^2)";

/// By how much `g` multiplies the squared length of an interval.
fn stretch(length: &Length, sigma: i64, [from, to]: [&Vector; 2]) -> Result<Ex> {
    let [image_from, image_to] = [from, to].map(|end| g().apply(end, &Metric::plane(sigma)));
    Ok(length.squared(image_from?, image_to?)? / length.squared(from, to)?)
}

/// The limit of the [`stretch`] as `P1 = P + t*(x, y)` tends to `P`.
fn factor(length: &Length, sigma: i64) -> Result<Ex> {
    let ([p, _], t) = (points(), Symbol::positive("t"));
    stretch(length, sigma, [&p, &(&p + Vector::from(symbols(["x", "y"])) * t)])?.limit(t, 0)
}

fn is_conformal(factor: &Ex) -> Result<bool> {
    let [x, y] = symbols(["x", "y"]);
    Ok(Vector::from((factor.diff(x)?, factor.diff(y)?)).is_zero().expect("it is decided"))
}

#[track_caller]
fn assert_parallel(found: Vector, (u, v): (Ex, Ex)) {
    assert_eq!(Vector::from((&u, &v)).is_zero(), Some(false));
    assert_equal(&found[0] * v, &found[1] * u);
}

#[test]
fn exercise_7_5_the_distance() -> Result<()> {
    let answer = format!("{Q}*(sb*{Q} + 4*(1 - sigma*sb)*v*v1)/(sb*(u - u1)^2 - (v - v1)^2)");
    for (sigma, sb) in planes() {
        let ([p, p1], distance) = (points(), Length::distance(sigma, sb));
        let answer = if sigma == 0 { ex("(u - u1)^2") } else { formula_for(&answer, [sigma, sb]) };
        assert_equal(distance.squared(&p, &p1)?, &answer);
        if sb != 0 {
            assert_equal(
                distance.squared(&p, (&p1[0], &p[1]))?,
                answer.subs([p1[1].equals(&p[1])])?,
            );
        }
    }
    Ok(())
}

#[test]
fn exercise_7_11_i_the_length_from_the_centre() -> Result<()> {
    let ([p, p1], [sigma, sb, sr]) = (points(), signatures());
    let answer = formula("(u - u1)^2 - sigma*v1^2 + 2*sr*v*v1 - sb*v^2");
    for value in [-1, 1] {
        let length = Length::from_center(sigma, sb, value);
        assert_point(length.cycle(&p, &p1)?.center_in(&Metric::plane(value))?, &p);
        assert_equal(length.squared(&p, &p1)?, answer.subs([(sr, value)])?);
    }
    Ok(())
}

#[test]
fn exercise_7_11_ii_the_length_from_the_focus() -> Result<()> {
    let ([p, p1], [sigma, sb, sr]) = (points(), signatures());
    let root = formula("sqrt(sr*(u1 - u)^2 + (v1 - v)^2 - sigma*sr*v1^2)");
    for (value, sign) in
        SIGNS.into_iter().flat_map(|sr| [(sr, Sign::Negative), (sr, Sign::Positive)])
    {
        let length = Length::from_focus(sigma, sb, value, sign);
        let n = match value {
            0 => formula("((u1 - u)^2 - sigma*v1^2)/(2*(v1 - v))"),
            _ => (sr * (ex("v - v1") + &root * sign as i8)).subs([(sr, value)])?,
        };
        assert_point(length.cycle(&p, &p1)?.l().clone(), (&p[0], &n));
        assert_point(length.cycle(&p, &p1)?.focus_in(&Metric::plane(value))?, &p);
        assert_equal(length.squared(&p, &p1)?, (value - sb) * &n * &n - 2 * &p[1] * n);
    }
    Ok(())
}

#[test]
fn exercise_7_14_i_when_the_distance_is_conformal() -> Result<()> {
    for (sigma, sb) in planes() {
        let factor = factor(&Length::distance(sigma, sb), sigma)?;
        assert_eq!(is_conformal(&factor)?, sigma == 0 || sigma == sb);
        assert_eq!(
            factor.equals(formula_for(N, [sigma]).pow(-2)).holds(),
            Some(sigma == 0 || sigma == sb)
        );
    }
    for sigma in [-1, 1] {
        assert!(!is_conformal(&factor(&Length::distance(0, 0), sigma)?)?);
    }
    Ok(())
}

#[test]
fn exercise_7_14_ii_when_the_lengths_are_conformal() -> Result<()> {
    for (sigma, sb) in planes() {
        for sr in [-1, 1] {
            let from_center = factor(&Length::from_center(sigma, sb, sr), sigma)?;
            assert_equal(from_center, formula_for(N, [sigma]).pow(-2));
        }
        for sr in SIGNS.into_iter().filter(|sr| sigma == 0 || (sb, *sr) != (sigma, -sigma)) {
            let from_focus = factor(&Length::from_focus(sigma, sb, sr, Sign::Positive), sigma)?;
            assert_eq!(is_conformal(&from_focus)?, sigma != 0 && sr != 0, "{sigma} {sb} {sr}");
        }
    }
    Ok(())
}

/// Here the length from the focus tends to 0. It starts as the distance does, which is conformal.
#[test]
fn exercise_7_14_ii_the_hard_case() -> Result<()> {
    let ([u, x, y], [v, t]) = (symbols(["u", "x", "y"]), ["v", "t"].map(Symbol::positive));
    for sigma in [-1, 1] {
        let length = Length::from_focus(sigma, sigma, -sigma, Sign::Positive);
        let squared = length.squared((u, v), (u + t * x, v + t * y))?;
        assert_equal(squared.series(t, 0, 3)?.truncated(), t * t * (x * x - sigma * y * y));
        let distance = Length::distance(sigma, sigma).squared((u, v), (u + t * x, v + t * y))?;
        assert_equal((squared / distance).limit(t, 0)?, 1);
    }
    Ok(())
}

#[test]
fn exercise_7_19_the_perpendicular_for_the_distance() -> Result<()> {
    let first = "sigma*(v - v1)^3 - (u - u1)^2*(v + v1*(1 - 2*sigma*sb))";
    let second = "-sb*(u - u1)^3 + (u - u1)*(v - v1)*(sigma*sb*(v + v1) - 2*v1)";
    for (sigma, sb) in planes() {
        let [p, p1] = points();
        let found = Length::distance(sigma, sb).perpendicular(p, p1)?;
        let [u, v] = if sigma == 0 { ["0", "1"] } else { [first, second] }
            .map(|x| formula_for(x, [sigma, sb]));
        assert_parallel(found.clone(), (u, v));
        if sigma * sb == 1 {
            assert_parallel(found, (ex("v - v1"), sigma * ex("u - u1")));
        }
    }
    Ok(())
}

#[test]
fn exercise_7_19_the_perpendiculars_for_the_lengths() -> Result<()> {
    let ([p, p1], [sigma, sb, _]) = (points(), signatures());
    for sr in [-1, 1] {
        let found = Length::from_center(sigma, sb, sr).perpendicular(&p, &p1)?;
        assert_point(found, (sigma * &p1[1] - sr * &p[1], ex("u1 - u")));
    }
    for length in SIGNS.map(|sr| Length::from_focus(sigma, sb, sr, Sign::Positive)) {
        let n = length.cycle(&p, &p1)?.n().clone();
        assert_point(length.perpendicular(&p, &p1)?, (sigma * &p1[1] + n, ex("u1 - u")));
    }
    Ok(())
}

#[test]
fn exercise_7_23_the_infinitesimal_cycle() -> Result<()> {
    let ([u, eps], v0, [sigma, sb, sr]) =
        (symbols(["u", "eps"]), Symbol::positive("v0"), signatures());
    let cycle = Cycle2D::infinitesimal((u, v0), eps, sb, sr, &Metric::plane(sigma))?;
    assert_equal(cycle.n(), eps * eps / (v0 + (v0 * v0 - (sr - sb) * eps * eps).sqrt()));
    assert_equal(cycle.radius_squared_in(&Metric::plane(sb))?, -eps * eps);
    assert_point(cycle.focus_in(&Metric::plane(sr))?, (u, v0));
    assert_equal(cycle.focal_length()?.series(eps, 0, 3)?.truncated(), eps * eps / (4 * v0));
    Ok(())
}

#[test]
fn exercise_7_30_the_parabolic_focal_length_depends_on_the_direction() -> Result<()> {
    let e = "((c*u + d)^2 + sigma*c^2*v^2 - 2*(x/y)*c*v*(c*u + d))";
    for (sigma, sb) in planes() {
        let factor = factor(&Length::from_focus(sigma, sb, 0, Sign::Positive), sigma)?;
        let answer = if sigma * sb == 0 { format!("1/({e}*{N})") } else { format!("1/{e}^2") };
        assert_equal(factor, formula_for(&answer, [sigma]));
    }
    Ok(())
}

#[test]
fn exercise_11_24_the_parabolic_length_to_a_far_point() -> Result<()> {
    let ([p, p1], v1) = (points(), Symbol::new("v1"));
    for sb in SIGNS {
        let stretch = stretch(&Length::from_focus(0, sb, 0, Sign::Positive), 0, [&p, &p1])?;
        assert_equal(stretch.limit(v1, Approach::Infinity)?, ex("1/(c*u + d)^4"));
    }
    Ok(())
}
