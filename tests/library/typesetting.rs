//! A typeset or rounded formula means what the exact one does.

use sfscc::{ErrorKind, Result, checked};

use crate::support::{assert_fails, ex};

#[test]
fn factors_that_would_run_together_get_a_dot() {
    for (text, latex) in [
        ("2*3^x", r"2 \cdot 3^{x}"),
        ("5*2^(1/3)", r"5 \cdot 2^{\frac{1}{3}}"),
        ("3*2^x*5^y", r"3 \cdot 2^{x} \cdot 5^{y}"),
        ("x/(3*5^y)", r"\frac{x}{3 \cdot 5^{y}}"),
        ("ab*c", r"\mathit{ab} \cdot c"),
        ("a*bc^2", r"a \cdot \mathit{bc}^{2}"),
        ("2*ab", r"2 \mathit{ab}"),
        ("2*sqrt(3)*sigma*k1", r"2 \sqrt{3} \sigma k_{1}"),
    ] {
        assert_eq!(ex(text).to_latex(), latex);
        assert_eq!(
            ex(text).to_mathml().matches("<mo>·</mo>").count(),
            latex.matches("cdot").count()
        );
        assert_eq!(ex(text).to_string(), text);
    }
}

#[test]
fn a_decimal_with_an_exponent_is_bracketed_as_a_base() -> Result<()> {
    assert_eq!(ex("(10^20*Pi)^x").evalf(3)?.to_latex(), r"({3.14 \cdot 10^{20}})^{x}");
    Ok(())
}

#[test]
fn a_decimal_exists_though_its_exact_value_does_not() -> Result<()> {
    let power = ex("x^Pi").evalf(10)?;
    assert_eq!(power.to_string(), "x^3.141592654");
    assert_fails(checked(|| power.to_exact()), ErrorKind::Limit);
    assert_eq!(ex("x^Pi").evalf(2)?.to_exact(), ex("x^(31/10)"));

    let quotient = ex("1/(exp(x + 1.00001) - exp(x + 1))").evalf(3)?;
    assert_fails(checked(|| quotient.to_exact()), ErrorKind::Undefined);
    Ok(())
}
