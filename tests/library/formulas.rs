//! Identities between functions of symbols, and the way that results are written.

use sfscc::{Cycle2D, Equation, Ex, Metric, Result, Sign, Sl2, Symbol, Vector};

use crate::support::{assert_equal, ex, read};

fn holds(text: &str) -> Option<bool> {
    Equation::parse_with(text, ["p", "q"].map(Symbol::positive)).unwrap().holds()
}

#[track_caller]
fn assert_identities(identities: &[&str]) {
    for identity in identities {
        assert_eq!(holds(identity), Some(true), "{identity}");
        assert_eq!(holds(&format!("{identity} + 1e-50")), Some(false), "{identity}");
    }
}

#[test]
fn the_addition_theorems_hold_at_fractions_of_an_angle() {
    assert_identities(&[
        "sin(1/30)*sin(1/10) + cos(1/30)*cos(1/10) = cos(1/15)",
        "sin(x/97 + x/101) = sin(x/97)*cos(x/101) + cos(x/97)*sin(x/101)",
        "sin(x) + sin(y) = 2*sin((x + y)/2)*cos((x - y)/2)",
        "sin(x + Pi/7) = sin(x)*cos(Pi/7) + cos(x)*sin(Pi/7)",
        "sin(x) = 3*sin(x/3) - 4*sin(x/3)^3",
        "cos(100*x) = 2*cos(50*x)^2 - 1",
        "exp(x/2)*exp(x/3) = exp(5*x/6)",
        "exp(I*x) = cos(x) + I*sin(x)",
        "cos(abs(x)) = cos(x)",
    ]);
}

#[test]
fn a_sine_of_a_sine_is_not_multiplied_out_under_a_root() {
    assert_identities(&["asin(sin(sin(-5/6))) = sin(-5/6)"]);
}

#[test]
fn half_angles_are_roots() {
    assert_identities(&[
        "tan(x/2) = sin(x)/(1 + cos(x))",
        "sqrt((1 + cos(x))/2) = abs(cos(x/2))",
        "sqrt((1 - cos(x))/2) = abs(sin(x/2))",
        "sqrt((cosh(x) - 1)/2) = abs(sinh(x/2))",
        "cos(acos(x)/2) = sqrt((1 + x)/2)",
        "tan(atan(x)/2) = x/(1 + sqrt(1 + x^2))",
    ]);
}

#[test]
fn inverse_functions_have_their_usual_identities() {
    assert_identities(&[
        "asin(x) + acos(x) = Pi/2",
        "acos(-x) = Pi - acos(x)",
        "atan(x) + atan(1/x) = chi(x)*Pi/2",
        "atan(p) - atan(q) = atan((p - q)/(1 + p*q))",
        "acos(1/sqrt(1 + x^2)) = abs(atan(x))",
        "2*atan(abs(x)) = acos((1 - x^2)/(1 + x^2))",
        "acosh((p^2 + 1)/(2*p)) = abs(log(p))",
        "acosh(1 + 2*p^2) = 2*asinh(p)",
        "asinh(x) + asinh(y) = asinh(x*sqrt(1 + y^2) + y*sqrt(1 + x^2))",
        "atan(sinh(x)) = 2*atan(tanh(x/2))",
        "acosh(cosh(x)) = abs(x)",
        "atanh(tanh(x)) = x",
        "log(p*q) = log(p) + log(q)",
        "sin(2*asin(x)) = 2*x*sqrt(1 - x^2)",
        "tan(atan(x) + atan(y)) = (x + y)/(1 - x*y)",
    ]);
}

#[test]
fn what_holds_on_one_branch_only_is_refuted() {
    for claim in [
        "sqrt((1 + cos(x))/2) = cos(x/2)",
        "atan(x) + atan(1/x) = Pi/2",
        "atan(x) + atan(y) = atan((x + y)/(1 - x*y))",
        "2*atan(x/1000) = asin(2000*x/(10^6 + x^2))",
        "log(x*y) = log(x) + log(y)",
        "acosh(1 + 2*x^2) = 2*asinh(x)",
    ] {
        assert_eq!(holds(claim), Some(false), "{claim}");
    }
}

#[test]
fn a_formula_in_roots_has_the_sign_of_its_cells() {
    let sign = |text: &str| Ex::parse_with(text, ["p", "q"].map(Symbol::positive)).unwrap().sign();
    assert_eq!(sign("p + q - sqrt(p^2 + q^2)"), Some(Sign::Positive));
    assert_eq!(sign("x - sqrt(x^2 + 1)"), Some(Sign::Negative));
    assert_eq!(sign("x^4 - x + 1"), Some(Sign::Positive));
    // These are zero at one point, at one line, and negative in a narrow gap.
    assert_eq!(sign("x^2 - x*y + y^2"), None);
    assert_eq!(sign("p + q - 2*sqrt(p*q)"), None);
    assert_eq!(sign("x^4 - 4*x + 3 - 1e-50"), None);
}

#[test]
fn results_have_no_squares_of_sine_and_cosine() -> Result<()> {
    let t = Symbol::new("t");
    assert_eq!(Cycle2D::circle((t.cos(), t.sin()), 2)?.m(), &Ex::from(-3));
    assert_eq!(Sl2::subgroup_k(t).det(), Ex::ONE);
    assert_eq!(Vector::from((t.cosh(), t.sinh())).dot((t.cosh(), -t.sinh()))?, Ex::ONE);
    assert_eq!(Cycle2D::circle((0, 0), 1)?.value((t.cos(), t.sin()))?, Ex::ZERO);
    assert_eq!(ex("(1 - cos(t)^2)/(sin(t)*cos(t))").normal(), ex("sin(t)/cos(t)"));
    Ok(())
}

#[test]
fn the_tangent_at_an_angle_has_no_false_pole() -> Result<()> {
    let (t, circle) = (Symbol::new("t"), Cycle2D::circle((0, 0), 2)?);
    let lines =
        Cycle2D::construct(&Metric::euclidean(2)).flat().through((2 * t.cos(), 2 * t.sin()));
    let tangent = lines.tangent_to(&circle).solve()?.unique()?;
    assert_eq!(tangent.subs([(t, 0)])?, read("(0, [1, 0], 4)"));
    Ok(())
}

#[test]
fn results_have_no_needless_root_or_abs() -> Result<()> {
    let cycle: Cycle2D = read("(k, [l, n], m)");
    assert_eq!(cycle.normalize_det()?.k(), &ex("k/sqrt(abs(k*m - l^2 - n^2))"));

    let [p, q] = ["[a, b]", "[c, d]"].map(read::<Vector>);
    let line = Cycle2D::line_through(p, q, &Metric::euclidean(2))?.normalize_det()?;
    assert!(!line.to_string().contains("abs"), "{line}");
    assert_equal(line.det(), 1);
    assert_eq!(
        ex("abs(x^2 - 2*x*y + 2*y^2 - 2*y + 1)").normal(),
        ex("x^2 - 2*x*y + 2*y^2 - 2*y + 1")
    );
    assert!(ex("abs(x^2 - 2*x*y + 2*y^2 - 2*y + 1 - 1e-50)").normal().to_string().contains("abs"));
    Ok(())
}

#[test]
fn the_length_from_a_focus_has_its_conformal_factor() -> Result<()> {
    let ([c, u, x, y], [v, t]) =
        (sfscc::symbols(["c", "u", "x", "y"]), ["v", "t"].map(Symbol::positive));
    let length = |p: &Vector, q: &Vector| {
        let f =
            &p[1] - &q[1] + ((&q[0] - &p[0]).pow(2) + (&q[1] - &p[1]).pow(2) + q[1].pow(2)).sqrt();
        2 * &f * (&f - &p[1])
    };
    let (p, q) = (Vector::from((u, v)), Vector::from((u + t * x, v + t * y)));
    let image = |x: &Vector| Sl2::new(1, 0, c, 1).apply(x, &Metric::plane(-1));
    let ratio = length(&image(&p)?, &image(&q)?) / length(&p, &q);
    assert_equal(
        ratio.series(t, 0, 1)?.truncated(),
        1 / ((c * u + 1).pow(2) + c * c * v * v).pow(2),
    );
    Ok(())
}
