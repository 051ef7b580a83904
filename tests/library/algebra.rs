//! Expressions, matrices and their text.

use sfscc::ErrorKind::{InvalidInput, Undecided, Undefined};
use sfscc::{Equation, Ex, Matrix, Result, Sign, Symbol, checked, symbols};

use crate::support::*;

#[test]
fn equal_rational_functions_have_one_normal_form() {
    for (a, b) in [
        ("1/(x - 1) - 1/(x + 1)", "2/(x^2 - 1)"),
        ("(x^3 - y^3)/(x - y)", "x^2 + x*y + y^2"),
        ("x/(a - b)", "-x/(b - a)"),
        ("1/(1 + sqrt(2))", "sqrt(2) - 1"),
    ] {
        assert_eq!(ex(a).normal(), ex(b).normal());
    }
    assert_eq!(ex("1/x + 1/y").to_fraction(), (ex("x + y"), ex("x*y")));
}

#[test]
fn a_product_factors_as_its_normal_form_does() -> Result<()> {
    for text in [
        "(x^2 - y^2)^2*(2*y - 2*x)/(3*(x^2 + 2*x*y + y^2))",
        "(1/x + 1)^3*(x^2 - 1)/x",
        "((x + 1)^2 - x^2 - 2*x - 1)*(y^2 - 1)/(x + y)",
        "(x + sqrt(2))*(x - sqrt(2))",
        "(s^2 + s)*(s - 1) where s: signature",
    ] {
        assert_eq!(ex(text).factor_list()?, ex(text).normal().factor_list()?, "{text}");
    }
    // Multiplied out, this would be past the limit of an expansion.
    assert_eq!(ex("(a^2 - b^2)^5000*(c + d)^5000").factor(), ex("((a + b)*(a - b)*(c + d))^5000"));
    Ok(())
}

#[test]
fn factor_and_gcd_find_the_classical_factors() -> Result<()> {
    assert_eq!(ex("x^4 + 4").factor(), ex("(x^2 + 2*x + 2)*(x^2 - 2*x + 2)"));
    assert_eq!(ex("x^2 + 2*x*y + y^2").factor(), ex("(x + y)^2"));
    assert_eq!(ex("x^6 - 1").gcd(ex("x^4 - 1"))?, ex("x^2 - 1"));
    assert_eq!(Ex::from(12).gcd(18)?, Ex::from(6));
    Ok(())
}

#[test]
fn coefficients_are_binomial_and_need_a_polynomial() -> Result<()> {
    let [x] = symbols(["x"]);
    assert_eq!(ex("(x + 1)^4").coefficients(x)?, [1, 4, 6, 4, 1].map(Ex::from));
    assert_eq!(ex("a*x + b*x + c").collect(x), ex("(a + b)*x + c"));
    assert_fails(ex("1/x").coefficients(x), InvalidInput);
    assert_fails(ex("sin(x)").coefficients(x), InvalidInput);
    Ok(())
}

#[test]
fn derivatives_are_those_of_the_tables() -> Result<()> {
    for (f, derivative) in [
        ("x/(1 + x)", "1/(1 + x)^2"),
        ("sqrt(1 + x^2)", "x/sqrt(1 + x^2)"),
        ("x^(1/3)", "x^(-2/3)/3"),
        ("exp(x^2)", "2*x*exp(x^2)"),
        ("log(cos(x))", "-tan(x)"),
        ("atan(x)", "1/(1 + x^2)"),
        ("2^x", "2^x*log(2)"),
    ] {
        assert_equal(ex(f).diff(Symbol::new("x"))?, ex(derivative));
    }
    Ok(())
}

#[test]
fn series_are_those_of_the_tables() -> Result<()> {
    let [x] = symbols(["x"]);
    for (f, start) in [
        ("exp(x)", "1 + x + x^2/2 + x^3/6"),
        ("tan(x)", "x + x^3/3"),
        ("log(1 + x)", "x - x^2/2 + x^3/3"),
        ("atan(x)", "x - x^3/3"),
        ("sqrt(1 + x)", "1 + x/2 - x^2/8 + x^3/16"),
        ("1/(exp(x) - 1)", "1/x - 1/2 + x/12 - x^3/720"),
    ] {
        assert_equal(ex(f).series(x, 0, 4)?.truncated(), ex(start));
    }
    assert_equal(ex("1/x").series(x, 1, 3)?.truncated(), ex("1 - (x - 1) + (x - 1)^2"));
    let leading = ex("sin(tan(x)) - tan(sin(x))").leading_term(x, 0)?;
    assert_eq!(leading.terms(), [(7, Ex::ratio(-1, 30))]);
    Ok(())
}

#[test]
fn there_is_no_series_at_a_branch_point_or_a_jump() {
    for f in ["sqrt(x)", "log(x)", "abs(x)", "chi(x)", "exp(1/x)"] {
        assert!(ex(f).series(Symbol::new("x"), 0, 3).is_err(), "{f}");
    }
}

#[test]
fn substitution_is_simultaneous_and_respects_poles_and_domains() -> Result<()> {
    let ([x, y], s) = (symbols(["x", "y"]), Symbol::signature("s"));
    assert_eq!(ex("x/y").subs([(x, y), (y, x)])?, y / x);
    assert_fails(ex("(x^2 - 1)/(x - 1)").subs([(x, 1)]), Undefined);
    assert_fails(ex("log(x)").subs([(x, 0)]), Undefined);
    assert_fails(x.subs([(x, Ex::i())]), InvalidInput);
    assert_fails(s.subs([(s, 2)]), InvalidInput);
    assert_fails(x.subs([(x + y).equals(1)]), InvalidInput);
    assert_fails(x.subs([(x, 1), (x, 2)]), InvalidInput);
    assert_fails(checked(|| x / Ex::ZERO), Undefined);
    Ok(())
}

#[test]
fn decimals_are_the_known_digits() -> Result<()> {
    assert_eq!(Ex::pi().evalf(20)?.to_string(), "3.1415926535897932385");
    assert_eq!(ex("exp(1)").evalf(10)?.to_exact(), ex("2.718281828"));
    assert_eq!(ex("x/3 - sqrt(2)").evalf(3)?.to_exact(), ex("0.333*x - 1.41"));
    assert_eq!(ex("sqrt(2)").to_f64()?, std::f64::consts::SQRT_2);
    assert_eq!(ex("log(2)").to_f64()?, std::f64::consts::LN_2);
    for text in ["x", "I", "10^400"] {
        assert_fails(ex(text).to_f64(), InvalidInput);
    }
    assert_fails(Ex::ONE.evalf(0), InvalidInput);
    Ok(())
}

#[test]
fn complex_numbers_split_into_their_parts() {
    for (z, re, im) in [
        ("1/(x + I*y)", "x/(x^2 + y^2)", "-y/(x^2 + y^2)"),
        ("sqrt(3 + 4*I)", "2", "1"),
        ("exp(I*x)", "cos(x)", "sin(x)"),
        ("(-8)^(1/3)", "1", "sqrt(3)"),
        ("log(-1)", "0", "Pi"),
    ] {
        assert_equal(ex(z).real_part(), ex(re));
        assert_equal(ex(z).imag_part(), ex(im));
        assert_equal(ex(z).conjugate(), ex(re) - Ex::i() * ex(im));
    }
}

#[test]
fn matrices_obey_linear_algebra() -> Result<()> {
    let m: Matrix = read("[[1, a, a^2], [1, b, b^2], [1, c, c^2]]");
    assert_equal(m.det()?, ex("(b - a)*(c - a)*(c - b)"));
    assert_equal(m.trace()?, ex("1 + b + c^2"));
    assert_eq!((&m * &m.inverse()?).normal(), Matrix::identity(3)?);
    assert_eq!(m.subs([(Symbol::new("a"), Symbol::new("b"))])?.rank()?, 2);
    let row: Matrix = read("[[1, 2]]");
    assert_fails(row.det(), InvalidInput);
    assert_fails(row.checked_mul(&row), InvalidInput);
    assert_fails("[[1, 2], [3]]".parse::<Matrix>(), InvalidInput);
    assert_round_trip(m);
    Ok(())
}

#[test]
fn a_claim_follows_from_relations_only_if_every_solution_obeys_it() {
    let follows =
        |claim: &str, given: &str| read::<Equation>(claim).holds_given([read::<Equation>(given)]);
    assert_eq!(follows("x^4 - y^4 = x^2 - y^2", "x^2 + y^2 = 1"), Some(true));
    assert_eq!(follows("x = 1", "x^2 = 1"), Some(false));
    assert_eq!(follows("x = 0", "x*y = 0"), Some(false));
    assert_eq!(follows("y = 0", "x*y = 0"), Some(false));
}

#[test]
fn a_signature_symbol_takes_three_values() {
    let s = Symbol::signature("s");
    assert_equal(s.pow(5), s);
    assert_equal(s.abs(), s * s);
    assert_equal(s.chi(), 1 + s - s * s);
    assert_eq!((s * s - 1).is_zero(), Some(false));
    assert_eq!((s + 2).sign(), Some(Sign::Positive));
    assert_equal(ex("chi(x)*x"), ex("abs(x)"));
}

#[test]
fn trigonometric_identities_are_proved_and_near_misses_are_not() {
    for claim in [
        "sin(x + y) = sin(x)*cos(y) + cos(x)*sin(y)",
        "cos(3*x) = 4*cos(x)^3 - 3*cos(x)",
        "1 + tan(x)^2 = 1/cos(x)^2",
        "exp(x)*exp(y) = exp(x + y)",
        "cos(Pi/3) = 1/2",
    ] {
        assert_eq!(read::<Equation>(claim).holds(), Some(true), "{claim}");
    }
    for claim in ["sin(2*x) = 2*sin(x)", "sqrt(x)*sqrt(y) = sqrt(x*y)", "atan(tan(x)) = x"] {
        assert_ne!(read::<Equation>(claim).holds(), Some(true), "{claim}");
    }
}

#[test]
fn printed_text_reads_back_with_the_same_value() {
    for x in [
        "-x^2/(3*y)",
        "(a - b)^3/(b - c)",
        "x^(2/3)",
        "1/sqrt(x)",
        "(-2)^x",
        "x^(y^z)",
        "(x^y)^z",
        "(1/2)^x",
        "I*Pi - chi(-x)",
        "(-1)^(1/3)",
        "sqrt(x)^3",
        "(x^2)^(1/3)",
        "-(x + 1)*y/2",
    ]
    .map(ex)
    {
        assert_equal(ex(&x.to_string()), x);
    }
}

#[test]
fn latex_uses_fractions_roots_and_greek_letters() {
    assert_eq!(ex("x/y").to_latex(), r"\frac{x}{y}");
    assert_eq!(ex("sqrt(x)").to_latex(), r"\sqrt{x}");
    assert_eq!(ex("sigma").to_latex().trim(), r"\sigma");
}

#[test]
fn any_name_survives_printing() {
    for name in [
        "I", "Pi", "pi", "sin", "where", "in", "a b", "1", "", "x+y", "\"", "`", "\\", "x²", "é",
        "a\nb",
    ] {
        assert_round_trip(Symbol::new(name) + 1);
        assert_round_trip(2 * Symbol::positive(name));
    }
}

#[test]
fn namesakes_of_different_domains_stay_apart() {
    let (x, p) = (Symbol::new("x"), Symbol::positive("x"));
    assert_eq!((x - p).is_zero(), Some(false));
    assert_round_trip(x - p);
    assert_fails(p.subs([(x, 1)]), InvalidInput);
    assert_eq!(Symbol::new("σ"), Symbol::new("sigma"));
}

#[test]
fn a_series_is_refused_where_one_case_lies_at_a_branch_point() -> Result<()> {
    let x = Symbol::new("x");
    let series = |text: &str| ex(&format!("{text} where s: signature")).series(x, 0, 2);
    for text in
        ["s^2*log(s^2 + x)", "s^2*(s^2 + x)^x", "(1 - s^2)*atanh(s + x)", "(1 - s^2)*asin(s + x)"]
    {
        assert_fails(series(text), Undecided);
    }
    assert_equal(
        series("log(1 + s^2 + x)")?.truncated(),
        ex("log(1 + s^2) + x/(1 + s^2) where s: signature"),
    );
    assert_fails(series("log(x)"), Undefined);
    // Near 0 this is `sqrt(x + 1)`, so it would be wrong to call it undefined.
    assert_fails(series("abs(sqrt(x + 1))"), Undecided);
    Ok(())
}
