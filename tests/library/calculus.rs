//! Limits, and the calculus of vectors, cycles and Clifford numbers.

use sfscc::{
    Approach, Clifford, Cycle, Cycle2D, ErrorKind, Ex, Hypotheses, Metric, Result, Symbol, Vector,
    symbols,
};

use crate::support::{assert_cycle, assert_equal, assert_fails, assert_point, cycle, ex};

fn above(point: i64) -> Approach {
    Approach::FromAbove(point.into())
}

fn below(point: i64) -> Approach {
    Approach::FromBelow(point.into())
}

/// A point so far along the way that each formula below is within 1/20 of its limit.
fn far_along(to: &Approach) -> Ex {
    let step = ex("10^-4");
    match to {
        Approach::To(point) | Approach::FromAbove(point) => point + step,
        Approach::FromBelow(point) => point - step,
        Approach::Infinity => ex("200"),
        _ => ex("-200"),
    }
}

#[test]
fn limits_agree_with_values_nearby() -> Result<()> {
    use Approach::{Infinity, MinusInfinity};
    let x = Symbol::new("x");
    for (formula, to, limit) in [
        ("(x^2 - 1)/(x - 1)", 1.into(), "2"),
        ("(1 - cos(x))/x^2", 0.into(), "1/2"),
        ("1/x - 1/sin(x)", 0.into(), "0"),
        ("abs(x)", 0.into(), "0"),
        ("chi(x)", below(0), "-1"),
        ("(3*x^2 + 1)/(x^2 - x)", Infinity, "3"),
        ("x/sqrt(x^2 + 1)", MinusInfinity, "-1"),
        ("sqrt(x + sqrt(x)) - sqrt(x)", Infinity, "1/2"),
        ("(x^3 + x^2)^(1/3) - x", Infinity, "1/3"),
        ("sqrt(1 - x^2)/sqrt(1 - x)", below(1), "sqrt(2)"),
        ("(1 + 1/x)^x", Infinity, "exp(1)"),
        ("x^x", above(0), "1"),
        ("x*log(x)", above(0), "0"),
        ("log(x)/x", Infinity, "0"),
        ("log(x^2 + 1)/log(x)", Infinity, "2"),
        ("log(2*x + 1) - log(x)", Infinity, "log(2)"),
        ("x^5*exp(-x)", Infinity, "0"),
        ("exp(x)", MinusInfinity, "0"),
        ("exp(-x^2)", Infinity, "0"),
        ("tanh(x)", MinusInfinity, "-1"),
        ("cosh(x)/sinh(x + 1)", Infinity, "exp(-1)"),
        ("log(cosh(x)) - x", Infinity, "-log(2)"),
        ("atan(x)", MinusInfinity, "-Pi/2"),
        ("x*(Pi/2 - atan(x))", Infinity, "1"),
        ("acosh(x) - log(x)", Infinity, "log(2)"),
        ("asinh(x) + log(-x)", MinusInfinity, "-log(2)"),
        ("acosh(1 + x^2/2)/x", above(0), "1"),
        ("acos(1 - x)/sqrt(x)", above(0), "sqrt(2)"),
        ("asin(x)", above(-1), "-Pi/2"),
        ("atanh(x) + log(1 - x)/2", below(1), "log(2)/2"),
    ] {
        let found = ex(formula).limit(x, to.clone()).map_err(|error| format!("{formula}: {error}"));
        let found = found.unwrap();
        assert_eq!(found.equals(ex(limit)).holds(), Some(true), "{formula} tends to {found}");
        let nearby = ex(formula).subs([(x, far_along(&to))])?.to_f64()?;
        assert!((nearby - found.to_f64()?).abs() < 0.05, "{formula} is {nearby} nearby");
    }
    Ok(())
}

#[test]
fn a_limit_follows_the_domains_of_its_symbols() -> Result<()> {
    let (x, p, z) = (Symbol::new("x"), Symbol::positive("p"), Symbol::complex("z"));
    assert_equal((p.sqrt() / (p + p.sqrt())).limit(p, 0)?, 1);
    assert_equal((p * x).tanh().limit(x, Approach::Infinity)?, 1);
    assert_equal(((z * z + 1) / (z - Ex::i())).limit(z, Ex::i())?, 2 * Ex::i());
    assert_equal((Symbol::signature("s") * x.sin() / x).limit(x, 0)?, Symbol::signature("s"));
    // Along the real axis this is 1, and along the imaginary one -1.
    assert_fails((z.conjugate() / z).limit(z, 0), ErrorKind::Undecided);
    for to in [(-1).into(), below(0), Approach::MinusInfinity, p.into()] {
        assert_fails(p.limit(p, to), ErrorKind::InvalidInput);
    }
    assert_fails(x.limit(Symbol::signature("s"), 0), ErrorKind::InvalidInput);
    assert_fails(
        Hypotheses::new().equation(x.equals(p)).run(|| x.limit(x, 0)),
        ErrorKind::InvalidInput,
    );
    Ok(())
}

#[test]
fn no_limit_is_guessed() {
    let x = Symbol::new("x");
    for formula in ["1/x^2", "abs(x)/x", "atan(1/x)", "log(abs(x))", "exp(1/x)"] {
        assert_fails(ex(formula).limit(x, 0), ErrorKind::Undefined);
    }
    for formula in
        ["sin(x)", "sin(x)/x", "sin(log(x))", "x^a", "exp(a*x)", "x^Pi/x^3", "exp(sqrt(log(x)))/x"]
    {
        assert_fails(ex(formula).limit(x, Approach::Infinity), ErrorKind::Undecided);
    }
}

#[test]
fn vectors_and_cycles_have_derivatives_and_series() -> Result<()> {
    let t = Symbol::new("t");
    let family = cycle("(1, [cos(t), sin(t)], 1/(1 - t))");
    let series = family.series(t, 0, 3)?;
    assert_cycle(series.truncated(), "(1, [1 - t^2/2, t], 1 + t + t^2)");
    assert_eq!(series.coefficient(2), Some(family.diff(t)?.diff(t)?.subs([(t, 0)])? / 2));
    assert_eq!(series.coefficient(3), None);

    let [p, q] = ["p", "q"].map(Vector::named);
    let path = &p * t.exp() + &q;
    assert_point(path.diff(t)?, &p * t.exp());
    assert_point(path.series(t, 0, 2)?.truncated(), &p * (1 + t) + &q);
    assert_point(path.limit(t, Approach::MinusInfinity)?, &q);

    let moving_metric = cycle("(1, [0, 0], -1) in diag(-1, t)");
    assert_fails(moving_metric.diff(t), ErrorKind::InvalidInput);
    assert_fails(moving_metric.limit(t, 0), ErrorKind::InvalidInput);
    Ok(())
}

#[test]
fn secants_tend_to_the_tangent() -> Result<()> {
    let ([a, h], parabola) = (symbols(["a", "h"]), cycle("v = u^2"));
    let secant = Cycle2D::line_through((a, a * a), (a + h, (a + h).pow(2)), parabola.metric())?;
    assert_eq!(secant.limit(h, 0)?.is_same(&parabola.tangent_at((a, a * a))?), Some(true));

    let r = Symbol::positive("r");
    let plane = Cycle::sphere((0, 0, r), r)?.limit(r, Approach::Infinity)?;
    assert_eq!(plane.is_same(&Cycle::sphere((0, 0, 1), 1)?.tangent_at((0, 0, 0))?), Some(true));
    Ok(())
}

#[test]
fn the_exponential_is_its_power_series() -> Result<()> {
    let ([t, a, b], plane) = (symbols(["t", "a", "b"]), Metric::plane(Symbol::signature("s")));
    let (e0, e1) = (plane.clifford_unit(0)?, plane.clifford_unit(1)?);
    for x in [e1.clone(), &e0 * &e1 + 2, &e0 * a, &e0 * 3 + &e1 * 4, &e0 * a + &e0 * &e1 * b] {
        let (mut sum, mut term) = (Clifford::from(0), Clifford::from(1));
        for n in 1..=4 {
            sum = sum + &term;
            term = term * &x * (t / n);
        }
        let excess = (&x * t).exp()? - sum;
        for blade in [Clifford::from(1), e0.clone(), e1.clone(), &e0 * &e1] {
            assert_equal((&excess * blade).scalar_part().series(t, 0, 4)?.truncated(), 0);
        }
    }
    let null = Metric::plane(0).clifford_unit(1)?;
    assert_eq!((&null * t).exp()?, null * t + 1);

    let [e0, e1, e2] = [0, 1, 2].map(|i| Metric::euclidean(3).clifford_unit(i).unwrap());
    assert_fails((e0 + e1 * e2).exp(), ErrorKind::InvalidInput);
    Ok(())
}
