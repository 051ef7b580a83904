//! Inputs on which GiNaC alone gives a wrong answer, or none.

use sfscc::ErrorKind::{InvalidInput, Limit, Undefined};
use sfscc::{
    Clifford, CliffordMatrix, Equation, Ex, Matrix, Metric, Result, Sign, Solutions, Symbol,
    lsolve, symbols,
};

use crate::support::*;

fn solve(equations: &[&str], unknowns: &[&str]) -> Result<Solutions<Vec<Ex>>> {
    lsolve(equations.iter().map(|text| read::<Equation>(text)), unknowns.iter().map(Symbol::new))
}

#[test]
fn the_root_of_a_reciprocal_is_the_principal_one() -> Result<()> {
    let [x, y] = symbols(["x", "y"]);
    assert_equal(ex("sqrt(1/x)").subs([(x, -1)])?, Ex::i());
    assert_equal(x.sqrt().subs([(x, 1 / y)])?.subs([(y, -1)])?, Ex::i());
    assert_equal(ex("sqrt(1/(sqrt(2) - sqrt(3)))"), ex("I*sqrt(sqrt(2) + sqrt(3))"));
    Ok(())
}

#[test]
fn an_imaginary_number_has_no_sign() {
    assert_eq!(ex("I*sqrt(2)").sign(), None);
    assert_eq!((Ex::i() * Symbol::positive("p")).sign(), None);
    assert_equal(ex("abs(1 + I*sqrt(2))"), ex("sqrt(3)"));
}

#[test]
fn real_constants_have_exact_signs() -> Result<()> {
    assert_eq!(ex("sqrt(2) - 1").sign(), Some(Sign::Positive));
    assert_equal(ex("abs(1 - sqrt(2))"), ex("sqrt(2) - 1"));
    assert_eq!(ex("sqrt(10^40 + 1) - 10^20").to_f64()?, 5e-21);
    Ok(())
}

#[test]
fn a_positive_symbol_refuses_a_negative_value() {
    let p = Symbol::positive("p");
    assert_fails(p.abs().subs([(p, -1)]), InvalidInput);
}

#[test]
fn a_hidden_zero_is_found_and_is_no_divisor() {
    for zero in [
        "sqrt(8) - 2*sqrt(2)",
        "sqrt(2)*sqrt(3) - sqrt(6)",
        "sqrt(3 + 2*sqrt(2)) - 1 - sqrt(2)",
        "sqrt(x^2) - abs(x)",
        "sin(x)^2 + cos(x)^2 - 1",
        "(x + 1)*(x - 1) - x^2 + 1",
    ]
    .map(ex)
    {
        assert_eq!(zero.is_zero(), Some(true), "{zero}");
        assert_fails(zero.checked_div(&zero), Undefined);
        assert_fails(Ex::ZERO.checked_div(&zero), Undefined);
    }
}

#[test]
fn chi_is_one_at_zero_and_is_decided_for_surds() {
    assert_eq!(["chi(0)", "chi(sqrt(8) - 2*sqrt(2))", "chi(sqrt(2) - 1)"].map(ex), [Ex::ONE; 3]);
    assert_eq!(ex("chi(1 - sqrt(2))"), Ex::from(-1));
    assert_fails("chi(I)".parse::<Ex>(), Undefined);
}

#[test]
fn a_question_that_is_not_settled_is_not_false() {
    assert_eq!(read::<Equation>("(x + 1)*(x - 1) = x^2 - 1").holds(), Some(true));
    assert_eq!(read::<Equation>("4*atan(1/5) - atan(1/239) = Pi/4").holds(), Some(true));
}

/// GiNaC orders symbols by their addresses, so each pair of names is a new draw.
#[test]
fn signs_and_denominators_have_one_form_whatever_the_order_of_symbols() {
    for i in 0..40 {
        let [a, b] = symbols([format!("a{i}"), format!("b{i}")]);
        let x = Symbol::new("x");
        assert_eq!((x * (b - a)).to_string(), format!("x*({b} - {a})"));
        assert_eq!((x / (b - a)).to_fraction(), (-x, a - b));
        assert_eq!(
            (1 / (a - b) + 1 / (a + b)).normal().to_string(),
            format!("2*{a}/({a}^2 - {b}^2)")
        );
        assert_eq!((b * b - a * a).factor_list().unwrap()[0], (Ex::from(-1), 1));
    }
}

#[test]
fn a_conversion_out_of_type_or_range_has_no_value() {
    assert_eq!(["10^30", "1/2", "2^63", "x"].map(|text| ex(text).to_i64()), [None; 4]);
    assert_eq!(["2^63 - 1", "-2^63"].map(|text| ex(text).to_i64()), [i64::MAX, i64::MIN].map(Some));
    for text in ["I", "10^400", "x"] {
        assert_fails(ex(text).to_f64(), InvalidInput);
    }
    assert_eq!(ex("5/10^324").to_f64(), Ok(5e-324));
    assert_fails(Ex::checked_from_f64(f64::INFINITY), InvalidInput);
}

#[test]
fn a_symbol_comes_back_from_ginac_as_itself() -> Result<()> {
    let (real, positive) = (Symbol::new("x"), Symbol::positive("x"));
    let factors = (real * real - positive * positive).factor();
    assert_eq!(factors.free_symbols(), [real, positive]);
    assert_eq!(factors.diff(positive)?.expand(), -2 * positive);
    Ok(())
}

#[test]
fn floats_become_exact() {
    assert_eq!(Ex::from(1e20) + 1 - Ex::from(1e20), Ex::ONE);
    assert_eq!(Ex::from(0.1) + Ex::from(0.2), Ex::from(0.3));
    assert_eq!(Ex::from(5e-324), ex("5/10^324"));
    assert_fails(Ex::checked_from_f64(f64::NAN), InvalidInput);
}

#[test]
fn relations_hold_with_any_coefficients() {
    let s = Symbol::signature("s");
    assert_equal(ex("sqrt(2) + 1/x") * (s.pow(3) - s), 0);
    assert_equal(s.pow(3).sqrt(), s.sqrt());
    let given = || [read::<Equation>("a*d - b*c = 1")];
    assert_eq!(read::<Equation>("a^2 + a*d = a^2 + b*c + 1").holds_given(given()), Some(true));
    assert_eq!(read::<Equation>("a^2 + a*d = 0").holds_given(given()), Some(false));
}

#[test]
fn linear_systems_with_roots_have_their_true_rank() -> Result<()> {
    let first = "sqrt(2)*x + y = 1";
    assert!(solve(&[first, "sqrt(6)*x + sqrt(3)*y = sqrt(3)"], &["x", "y"])?.is_infinite());
    assert!(solve(&[first, "sqrt(6)*x + sqrt(3)*y = 1"], &["x", "y"])?.is_empty());
    assert_eq!(solve(&["x = sqrt(8)", "x = 2*sqrt(2)"], &["x"])?.unique()?, [ex("sqrt(8)")]);
    let matrix: Matrix = read("[[sqrt(2), 1], [sqrt(6), sqrt(3)]]");
    assert_eq!(matrix.rank()?, 1);
    assert_fails(matrix.inverse(), Undefined);
    Ok(())
}

#[test]
fn linear_systems_with_decimals_are_exact() -> Result<()> {
    let solution = solve(&["1e-20*x + y = 1", "x + y = 2"], &["x", "y"])?.unique()?;
    assert_eq!(solution[0], ex("1/(1 - 10^(-20))"));
    assert!(solve(&["0.1*x + 0.2*y = 0.3", "0.3*x + 0.6*y = 0.9"], &["x", "y"])?.is_infinite());
    Ok(())
}

#[test]
fn linearity_is_judged_after_expansion_and_answers_are_generic() -> Result<()> {
    assert_eq!(solve(&["(x + 1)^2 - x^2 = 3"], &["x"])?.unique()?, [Ex::ONE]);
    assert_fails(solve(&["x^2 = 3"], &["x"]), InvalidInput);
    assert!(solve(&["0*x = 1"], &["x"])?.is_empty());
    assert_eq!(solve(&["a*x = a"], &["x"])?.unique()?, [Ex::ONE]);
    assert!(solve(&["x = a", "x = b"], &["x"])?.is_empty());
    Ok(())
}

#[test]
fn later_unknowns_stay_free() -> Result<()> {
    for equation in ["x + y = 1", "a*x + y = 1", "sqrt(2)*x + y = 1"] {
        assert_eq!(solve(&[equation], &["x", "y"])?.families()[0].parameters(), symbols(["y"]));
        assert_eq!(solve(&[equation], &["y", "x"])?.families()[0].parameters(), symbols(["x"]));
    }
    Ok(())
}

#[test]
fn huge_values_are_refused() {
    for text in
        ["9^9^9", "(2*x)^(10^10)", "2^(100000000001/2)", "1e999999999", "(x + 1)^(2^64 + 2)"]
    {
        assert_fails(text.parse::<Ex>(), Limit);
    }
    assert_fails(ex("(a + b + c + d + e)^200").checked_expand(), Limit);
    assert_fails(format!("{}x{}", "(".repeat(5000), ")".repeat(5000)).parse::<Ex>(), Limit);
}

#[test]
fn a_minus_after_an_operator_binds_to_one_operand() {
    assert_eq!(["2*-3+1", "1/-2*4", "1- -1+1", "-2^2"].map(ex), [-5, -2, 3, -4].map(Ex::from));
    assert_eq!(ex("2^-1+1"), Ex::ratio(3, 2));
    let [x, y] = symbols(["x", "y"]);
    assert_eq!(ex("x^-1+y"), 1 / x + y);
}

#[test]
fn text_is_read_as_people_type_it_or_refused() {
    let [x, a, sigma] = symbols(["x", "a", "sigma"]);
    assert_eq!(["0.1", "1e3", "−1"].map(ex), [Ex::ratio(1, 10), 1000.into(), (-1).into()]);
    assert_eq!(["a**2", "x²"].map(ex), [a * a, x * x]);
    assert_eq!([ex("σ"), ex("2^3^2"), ex("ln(2)")], [sigma.into(), 512.into(), ex("log(2)")]);
    for text in ["x#c", "{1,2}", "2x", "1/2x", "2(x+1)", "(x", ""] {
        assert_fails(text.parse::<Ex>(), InvalidInput);
    }
    assert_eq!(ex("pi"), Ex::pi());
    assert_eq!(ex("e + i + Euler + Catalan").free_symbols().len(), 4);
    assert_fails("1e".parse::<Ex>(), InvalidInput);
    assert_eq!("x + )".parse::<Ex>().unwrap_err().position(), Some((1, 5)));
}

#[test]
fn units_of_different_metrics_do_not_mix() -> Result<()> {
    let (e, f) = (Metric::plane(-1).clifford_unit(1)?, Metric::plane(1).clifford_unit(1)?);
    assert_ne!(e, f);
    assert_fails(e.checked_sub(&f), InvalidInput);
    assert_fails(e.checked_mul(&f), InvalidInput);
    assert_eq!([&e * &e, &f * &f], [-1, 1].map(Clifford::from));
    Ok(())
}

#[test]
fn malformed_clifford_input_is_refused() -> Result<()> {
    let plane = Metric::plane(1);
    let e0 = plane.clifford_unit(0)?;
    assert_fails(Clifford::unit(&read("[[1, 2], [3, 4]]"), 0), InvalidInput);
    assert_fails(plane.clifford_unit(5), InvalidInput);
    assert_fails(Clifford::vector(&plane.to_matrix()?, [1, 2, 3]), InvalidInput);
    assert_fails((&e0 + 1).to_components(), InvalidInput);
    assert_fails(e0.to_scalar(), InvalidInput);
    assert_fails(Metric::euclidean_any().clifford_unit(0), InvalidInput);
    assert_eq!((&e0 * &e0 + 1).is_zero(), Some(true));
    Ok(())
}

#[test]
fn exactly_the_invertible_clifford_numbers_have_inverses() -> Result<()> {
    let e = |i| Metric::euclidean(4).clifford_unit(i);
    let volume = e(0)? * e(1)? * e(2)? * e(3)?;
    assert_eq!((&volume + 2).inverse()?, (-&volume + 2) * Ex::ratio(1, 3));
    assert_fails((volume + 1).inverse(), Undefined);
    let null = Clifford::vector(&Metric::plane(1).to_matrix()?, [1, 1])?;
    assert_fails(null.inverse(), Undefined);
    assert_fails(CliffordMatrix::new(0, 1, 1, 0).moebius_map(&null), Undefined);
    Ok(())
}

#[test]
fn a_symbol_in_the_metric_is_seen_and_replaced() -> Result<()> {
    let [s] = symbols(["s"]);
    assert_eq!(
        Metric::plane(s).clifford_unit(1)?.subs([(s, 1)])?,
        Metric::plane(1).clifford_unit(1)?
    );
    assert_eq!(cycle("(1, [0, 0], 1) in diag(-1, s)").free_symbols(), [s]);
    Ok(())
}
