//! Single questions at the edges of the classes, each with the value that settles it.

use sfscc::{
    CliffordMatrix, Cycle2D, ErrorKind, Ex, Matrix, Metric, Result, Solutions, Vector, lsolve,
};

use crate::number::PI;
use crate::tree::{Point, Tree, symbol};

/// Zero by Machin's formula, which the library does not apply under `exp`.
const MACHIN: &str = "(exp(4*atan(1/5) - atan(1/239)) - exp(Pi/4))";

fn ex(text: &str) -> Ex {
    Tree::read(text).to_ex().unwrap()
}

fn solve(left: &str, right: &str, unknowns: &str) -> Result<Solutions<Vec<Ex>>> {
    lsolve([ex(left).equals(ex(right))], unknowns.chars().map(symbol))
}

#[track_caller]
fn assert_undecided<T: std::fmt::Debug>(result: Result<T>) {
    assert_eq!(result.unwrap_err().kind(), ErrorKind::Undecided);
}

#[test]
fn the_oracle_knows_classical_values() {
    let value = |text: &str| Tree::read(text).at(&Point::new()).unwrap();
    let digits = value("3.14159265358979323846264338327950288419716939937510");
    assert!((5e-51..6e-51).contains(&PI.minus(&digits).magnitude()));
    for zero in [MACHIN, "exp(I*Pi) + 1", "sqrt(-4) - 2*I", "(-8)^(1/3) - 1 - sqrt(-3)"] {
        assert!(value(zero).is_zero(), "{zero}");
        assert!(!value(&format!("{zero} + 1e-100")).is_zero(), "{zero}");
    }
}

#[test]
fn zero_to_an_unknown_power_is_a_case_like_any_other() {
    // Both powers are 0 at a base of 0 and y = 1.
    assert_eq!(ex("(s^2)^y").sign(), None);
    assert_ne!(ex("x^y").equals(1).holds_given([ex("x^2").equals(ex("x"))]), Some(true));
    assert_undecided(Ex::ZERO.checked_pow(ex("y")));
    assert_eq!(Ex::ZERO.checked_pow(ex("-p")).unwrap_err().kind(), ErrorKind::Undefined);
}

#[test]
fn what_cannot_be_told_from_zero_is_no_divisor() {
    let zero = ex(MACHIN);
    assert_undecided(zero.checked_div(&zero));
    assert_undecided(zero.checked_pow(-1));
    assert_undecided(zero.checked_pow(0));
    assert_undecided(ex("x/y").subs([(symbol('x'), &zero), (symbol('y'), &zero)]));
    assert_undecided(Tree::read(&format!("log({MACHIN})")).to_ex());
    assert_undecided(ex("y").checked_div(ex("(atan(x) + atan(1/x))^2 - Pi^2/4")));
    assert_eq!(ex("exp(10^9)/exp(10^9)"), Ex::ONE);
}

#[test]
fn an_equation_has_no_solution_where_it_is_undefined() {
    let poles = [
        ("(x^2 - 1)/(x - 1)", "2"),
        ("1/(1 + 1/x)", "0"),
        ("x + 1/x", "1/x"),
        ("x + log(x)", "log(x)"),
        ("x + atanh(x)", "1 + atanh(x)"),
    ];
    for (left, right) in poles {
        assert!(solve(left, right, "x").unwrap().is_empty(), "{left} = {right}");
    }
    assert_eq!(solve("(x^2 - 1)/(x - 1)", "3", "x").unwrap().unique().unwrap(), [Ex::from(2)]);
}

#[test]
fn a_construction_has_no_solution_where_its_equation_is_undefined() {
    let plane = Metric::plane(-1);
    let through = || Cycle2D::construct(&plane).through((0, 0)).through((2, 0));
    let height = |c: &Cycle2D| (c.n().pow(2) - c.k().pow(2)) / (c.n() - c.k());
    // The quotient is `n + k`, except at `n = k`.
    let solutions = |n: i64| through().satisfying(|c| Ok(height(c).equals(n * c.k()))).solve();
    assert!(solutions(2).unwrap().is_empty());
    assert_eq!(solutions(3).unwrap().unique().unwrap().center().unwrap(), (1, 2).into());
}

#[test]
fn a_positive_unknown_may_be_real_for_one_value_of_another() {
    // p = 1 and y = 0 is a solution.
    assert_undecided(solve("p", "1 + I*y", "py"));
    assert!(solve("p", "-1 - y^2", "p").unwrap().is_empty());
}

#[test]
fn a_value_that_is_nowhere_real_cannot_stand_for_a_real_symbol() {
    for value in ["sqrt(-1 - y^2)", "sqrt(-p)", "log(-p)"] {
        assert!(ex("x").subs([(symbol('x'), ex(value))]).is_err(), "{value}");
    }
}

#[test]
fn what_vanishes_on_a_whole_region_is_no_pivot() {
    // Each is 0 for all positive x and y.
    let pivots = [
        "sqrt(x)*sqrt(y) - sqrt(x*y)",
        "sqrt(x^2) - x",
        "sqrt(abs(x)) - sqrt(x)",
        "exp(chi(x)) - exp(1)",
        "imag_part(sqrt(x))",
        "log(x^2) - 2*log(x)",
        "atan(x) + atan(1/x) - Pi/2",
        "(x^3)^(1/3) - x",
    ];
    for pivot in pivots {
        assert_undecided(solve(&format!("({pivot})*u"), "0", "u"));
        assert_undecided(Cycle2D::new(ex(pivot), (1, 0), 0, &Metric::plane(-1)).unwrap().center());
    }
    for pivot in ["sqrt(x) - 1", "sqrt(x) + sqrt(y)", "log(x) - y", "sqrt(x + sqrt(y)) - x"] {
        let solution = solve(&format!("({pivot})*u"), "0", "u").unwrap();
        assert_eq!(solution.unique().unwrap(), [Ex::ZERO], "{pivot}");
    }
}

#[test]
fn a_cycle_that_is_zero_in_some_case_is_not_the_same_as_one_that_is_not() {
    let cycle = |k: &str, m: &str| Cycle2D::new(ex(k), (0, 0), ex(m), &Metric::plane(-1)).unwrap();
    assert_eq!(cycle("s", "0").is_same(&cycle("0", "1 - s^2")), Some(false));
    assert_eq!(cycle("s", "-s").is_same(&cycle("1", "-1")), Some(false));
    assert_eq!(cycle("s", "-s").is_same(&cycle("s^2", "-s^2")), Some(true));
    assert_ne!(cycle("1 + chi(x)", "0").is_same(&cycle("0", "1 - chi(x)")), Some(true));
}

#[test]
fn a_counterexample_lies_where_both_sides_are_defined() {
    let [left, right] = ["1/s + 1", "1/s + s^2"].map(ex);
    assert_eq!(left.equals(&right).holds(), Some(true));
    assert_eq!(left.equals(&right + ex("s - 1")).holds(), Some(false));
    assert_eq!(Vector::from((&left, 0)).is_same((&right, 0)), Some(true));
    let cycle = |m: &Ex| Cycle2D::new(1, (0, 0), m, &Metric::plane(-1)).unwrap();
    assert_eq!(cycle(&left).is_same(&cycle(&right)), Some(true));

    // Of x = 0 and x = 1, only the second can be put in.
    let given =
        |claim: &str| ex(claim).equals(ex("1/x + 1")).holds_given([ex("x^2 - x").equals(0)]);
    assert_ne!(given("1/x + x"), Some(false));
    assert_eq!(given("1/x + 2*x"), Some(false));
}

#[test]
fn a_counterexample_lies_where_every_entry_is_defined() -> Result<()> {
    // The first is 0 unless s = 0, and the second is 0 but undefined there.
    let [rare, zero] = ["1 - s^2", "1/s - s"].map(ex);
    let cycle = |k: &Ex, m: &Ex| Cycle2D::new(k, (0, 0), m, &Metric::plane(-1)).unwrap();
    assert_eq!(cycle(&rare, &rare).is_same(&cycle(&zero, &zero)), Some(true));
    assert_eq!(cycle(&rare, &zero).is_flat(), Some(true));
    assert_eq!(cycle(&(&rare + 1), &zero).is_normalized(), Some(true));
    assert_eq!(cycle(&rare, &rare).is_flat(), Some(false));
    assert_eq!(Matrix::new([[&rare, &zero]])?.is_zero(), Some(true));

    let matrix = |x: &Ex| CliffordMatrix::new(&rare, x, x, x);
    assert_eq!(matrix(&zero).is_zero(), Some(true));
    assert_eq!(matrix(&rare).is_zero(), Some(false));

    // One is defined only at s = 0 and the other only elsewhere, so nothing tells them apart.
    let [here, there] = ["1/(s - chi(s))", "1/s"].map(ex);
    assert_ne!(cycle(&Ex::ONE, &there).is_same(&cycle(&here, &there)), Some(false));
    Ok(())
}

#[test]
fn a_case_remembers_the_divisors_that_cancel_in_it() {
    // Only s = 0 can be put in, and then t^2 = 1.
    assert_eq!(ex("(1 - s^2)/(chi(s) - s)*(1/(s + t) - t)").is_zero(), Some(true));
    // At s = 0 the first term is 0, but t is not.
    assert_ne!(ex("s*(atan(x) + atan(-x))/t + 1 - t^2").is_zero(), Some(false));
    let cycle = |k: &str, m: &str| Cycle2D::new(ex(k), (0, 0), ex(m), &Metric::plane(-1)).unwrap();
    assert_eq!(cycle("1", "s/t").is_same(&cycle("t", "s")), Some(true));
}

#[test]
fn a_long_number_multiplies_a_term_with_a_long_coefficient() {
    assert_eq!(ex("10^100000*x*10^100000"), ex("10^200000*x"));
}

#[test]
fn complex_values_of_functions_are_told_from_zero() {
    assert_eq!(ex("asin(tan(z)) + z/tanh(1)").is_zero(), Some(false));
    assert_eq!(ex("exp(I*z) - cos(z) - I*sin(z) + 1e-200").is_zero(), Some(false));
    // The two sides of the cut.
    assert_eq!(ex("log(-1 - 1e-60*I) - log(-1 + 1e-60*I)").is_zero(), Some(false));
    assert_ne!(ex("log(-1 - 1e-60*I) - log(1 + 1e-60*I) + I*Pi").is_zero(), Some(false));
}
