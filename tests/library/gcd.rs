//! Common divisors of polynomials whose coefficients hold roots and functions.

use fastrand::Rng;
use sfscc::{ErrorKind, Ex, Result};

use crate::support::{assert_equal, assert_fails, ex};

#[test]
fn a_polynomial_is_the_gcd_of_itself_and_its_cube() -> Result<()> {
    for text in [
        "x + sqrt(2)",
        "x + I",
        "x + 2^(1/3)",
        "x + sqrt(y)",
        "x + abs(y)",
        "x + chi(y)",
        "x + s where s: signature",
        "x + sin(y) + cos(y)",
        "x*y + sqrt(2)*x + I",
    ] {
        let f = ex(text);
        assert_equal(f.pow(3).gcd(&f)?, &f);
        assert_equal(f.gcd(f.pow(2))?, &f);
    }
    Ok(())
}

#[test]
fn a_factor_that_needs_a_root_or_an_identity_is_found() -> Result<()> {
    for (a, b, common) in [
        ("x^2 + 1", "(x + I)*(x + 2)", "x + I"),
        ("x^2 - 2*y^2", "(x + sqrt(2)*y)*(x + y)*z", "x + sqrt(2)*y"),
        ("x^2 - y", "z*(x + sqrt(y))", "x + sqrt(y)"),
        ("(x^2 - 2)*(y^2 - 3)", "(x + sqrt(2))*(y + sqrt(3))", "(x + sqrt(2))*(y + sqrt(3))"),
        ("x + sin(2*y)", "x + 2*sin(y)*cos(y)", "x + sin(2*y)"),
        ("x + sqrt(2)", "x + sqrt(3)", "1"),
        ("x*sin(x)", "x^2", "x"),
        ("sqrt(2)*(x^2 - 1)", "x - 1", "x - 1"),
    ] {
        assert_equal(ex(a).gcd(ex(b))?, ex(common));
    }
    Ok(())
}

#[test]
fn a_gcd_that_depends_on_a_case_or_on_an_unknown_relation_is_undecided() {
    assert_fails(ex("x - s where s: signature").gcd(ex("x - 1")), ErrorKind::Undecided);
    assert_fails(ex("(y + sqrt(y))^2").gcd(ex("y + sqrt(y)")), ErrorKind::Undecided);
}

/// Different ones of these factors are coprime, since each is linear and monic.
#[test]
fn the_gcd_of_two_products_is_the_product_of_their_common_factors() -> Result<()> {
    let factors =
        ["x + sqrt(2)", "x - sqrt(2)", "x + I*y", "x - I*y", "y + sqrt(3)", "x + y + sqrt(6)"];
    let (factors, mut rng) = (factors.map(ex), Rng::with_seed(1));
    for _ in 0..25 {
        let [a, b] = [(); 2].map(|()| factors.each_ref().map(|_| rng.i64(0..=1)));
        let product =
            |power: &dyn Fn(usize) -> i64| (0..6).map(|i| factors[i].pow(power(i))).product::<Ex>();
        assert_equal(product(&|i| a[i]).gcd(product(&|i| b[i]))?, product(&|i| a[i].min(b[i])));
    }
    Ok(())
}
