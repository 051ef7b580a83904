//! The text of ginsh and SymPy, in both directions.

use sfscc::{Cycle2D, Equation, ErrorKind, Ex, Matrix, Result, Symbol, Vector};

use crate::programs::ginsh;
use crate::support::{assert_equal, ex, read};

#[test]
fn their_functions_have_their_meaning() {
    for (theirs, ours) in [
        ("pow(x,2) + cbrt(y)", "x^2 + y^(1/3)"),
        ("Abs(x) + jump_fnct(y)", "abs(x) + chi(y)"),
        ("conjugate(x + I*y)", "x - I*y"),
        ("re((x + I*y)**2) + im(exp(I*x))", "x^2 - y^2 + sin(x)"),
        ("cot(x)*tan(x) + sec(x)**2 - tan(x)**2 + csc(x)*sin(x)", "3"),
        ("coth(x)**2 - csch(x)**2 + sech(x)**2 + tanh(x)**2", "2"),
        ("sign(x)**3 - csgn(x) + sign(-1 - y**2)", "-1"),
        ("Heaviside(x) + step(-x)", "1"),
        ("Max(x, y) + Min(x, y)", "x + y"),
        ("Max(1, sqrt(5), 2) + Min(3)", "sqrt(5) + 3"),
        ("atan2(y, 1 + x^2)", "atan(y/(1 + x^2))"),
        ("atan2(1,-1) + arg(-I)", "Pi/4"),
        ("atan2(0, -2)", "Pi"),
        ("atan2(-sqrt(3), -1)", "-2*Pi/3"),
        ("acot(0) + acot(-1)", "Pi/4"),
        ("asec(-2) + acsc(2)", "5*Pi/6"),
        ("acoth(2) + asech(1/2) + acsch(3/4)", "log(3)/2 + log(2 + sqrt(3)) + log(3)"),
        ("sign(0) + csgn(0) + step(0) + Heaviside(0)", "1"),
        ("sign(3 + 4*I)", "(3 + 4*I)/5"),
        ("csgn(-2*I) + 10*csgn(1 - 2*I) + 100*step(I)", "59"),
    ] {
        assert_equal(ex(theirs), ex(ours));
    }
}

#[test]
fn atan2_is_the_angle_of_a_point_in_every_quadrant_and_on_the_axes() -> Result<()> {
    let (angle, [x, y]) = (ex("atan2(y, x)"), sfscc::symbols(["x", "y"]));
    for (a, b) in [(2, 3), (-2, 3), (-2, -3), (2, -3), (0, 1), (0, -1), (1, 0), (-1, 0)] {
        let value = angle.subs([(x, a), (y, b)])?.to_f64()?;
        assert!((value - f64::from(b).atan2(a.into())).abs() < 1e-14, "({a}, {b}): {value}");
    }
    assert_eq!(angle.subs([(x, 0), (y, 0)]).unwrap_err().kind(), ErrorKind::Undefined);
    assert_equal(angle.diff(y)?, ex("x/(x^2 + y^2)"));
    assert_eq!(angle.equals(ex("atan(y/x)")).holds(), Some(false));
    assert_equal(angle.tan(), ex("y/x"));
    assert_equal(angle.cos(), ex("x/sqrt(x^2 + y^2)"));
    Ok(())
}

#[test]
fn their_names_are_still_symbols_without_a_bracket() {
    for name in ["re", "im", "sign", "step", "pow", "cot", "arg", "Abs", "Eq", "Matrix", "E", "oo"]
    {
        assert_eq!(ex(name), *Symbol::new(name));
        assert_eq!(Symbol::new(name).to_string(), name);
        assert_eq!(read::<Equation>(&format!("{name} = 1")), Symbol::new(name).equals(1));
    }
    assert_eq!(read::<Vector>("{}").dimension(), None);
    assert_eq!(read::<Vector>("{p: 2}"), Vector::named("p") * 2);
}

#[test]
fn their_equations_lists_and_matrices_are_read() {
    assert_eq!(read::<Equation>("Eq(x**2, 1)"), read("x^2 == 1"));
    assert_eq!(read::<Cycle2D>("Eq(x**2 + y**2, 1)"), read("(1, [0, 0], -1)"));
    assert_eq!(read::<Vector>("{x,1/2}"), read("[x, 1/2]"));
    assert_eq!(read::<Matrix>("Matrix([[1, x], [0, 2]])"), read("[[1,x],[0,2]]"));
}

#[test]
fn a_wrong_call_is_refused_with_its_place() {
    for (text, cause) in [
        ("1 + atan2(x)", "`atan2` takes two arguments, and has 1"),
        ("1 + cot(1,5)", "`cot` takes one argument, and has 2"),
        ("1 + Max()", "at least one argument"),
        ("1 + Max(I, 1)", "I may not be real"),
        ("1 + cot(Pi)", "in `cot`: division by zero"),
        ("1 + atan2(0, 0)", "in `atan2`"),
        ("1 + pow(0, -1)", "division by zero"),
    ] {
        let error = text.parse::<Ex>().unwrap_err();
        assert!(error.to_string().contains(cause), "{text}: {error}");
        assert_eq!(error.position(), Some((1, 5)), "{text}");
    }
}

#[test]
fn a_name_that_ginsh_would_misread_is_refused() {
    for (text, cause) in [
        ("\"a b\"", "\"a b\" is no name"),
        ("Euler", "Euler is no name"),
        ("time*x", "time is no name"),
        ("\"I\"", "no name"),
        ("\"\"", "no name"),
        ("dot(p, q)", "no name"),
        ("x@real + x@positive", "the name x"),
        ("u' + u_prime", "the name u_prime"),
    ] {
        let error = ex(text).to_ginsh().unwrap_err();
        assert!(error.to_string().contains(cause), "{text}: {error}");
    }
    assert!(Vector::named("p").to_ginsh().is_err());
}

/// The value that ginsh computes in floats, after it has put in the exact `x`.
fn assert_value_in_ginsh(formula: &str, theirs: &str, x: &str) -> Result<()> {
    let Ok(ours) = ex(formula).subs([(Symbol::new("x"), ex(x))]) else { return Ok(()) };
    let script = format!("x = {x}: evalf({theirs});");
    let error = (ex(&ginsh(&script).concat()) - &ours).abs();
    assert!(error.to_f64()? < 1e-12, "{script} is not {ours}");
    Ok(())
}

#[test]
#[ignore = "needs ginsh"]
fn ginsh_computes_our_value_on_each_branch_cut() -> Result<()> {
    let functions = ["sqrt", "log", "asin", "acos", "atan", "asinh", "acosh", "atanh", "abs"];
    let calls = functions.iter().flat_map(|f| [format!("{f}(x)"), format!("{f}(I*x)")]);
    let others = ["chi(x)", "x^(1/3)", "sqrt(1/x)", "(1/(1 - x))^(2/3)", "x^x", "atan2(x - 3, x)"];
    for formula in calls.chain(others.map(String::from)).chain(["abs(x^2 + I*Pi)".into()]) {
        for x in ["-3", "-1/2", "0", "1/2", "3"] {
            assert_value_in_ginsh(&formula, &ex(&formula).to_ginsh()?, x)?;
        }
    }
    Ok(())
}

#[test]
#[ignore = "needs ginsh"]
fn we_compute_the_value_of_ginshs_own_functions() -> Result<()> {
    for formula in
        ["csgn(x + I)", "csgn(I*x)", "step(x + I)", "conjugate(sqrt(x))", "atan2(x, 2*I)"]
    {
        for x in ["-3", "0", "1/2"] {
            assert_value_in_ginsh(formula, formula, x)?;
        }
    }
    Ok(())
}

#[test]
#[ignore = "needs ginsh"]
fn ginsh_takes_equations_vectors_and_matrices_for_what_they_are() -> Result<()> {
    let equation = read::<Equation>("2*u' + 1 = r where r: positive").to_ginsh()?;
    let (vector, matrix) = (read::<Vector>("[x, -2^y]"), read::<Matrix>("[[1, x], [2, 3]]"));
    let (vector, matrix) = (vector.to_ginsh()?, matrix.to_ginsh()?);
    let lines =
        ginsh(&format!("lsolve({equation}, u_prime); op({vector}, 1); determinant({matrix});"));
    let values: Vec<_> = lines.iter().map(|line| ex(line)).collect();
    assert_eq!(values, ["(r - 1)/2", "-2^y", "3 - 2*x"].map(ex));
    Ok(())
}
