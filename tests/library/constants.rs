//! Algebraic constants, angles and logarithms: their zeros, their signs and their normal forms.

use sfscc::{Equation, ErrorKind, Ex, Result, Sign, Verdict};

use crate::support::{ex, read};

/// The identity is proved, and is told from its near misses on both sides.
#[track_caller]
fn assert_exactly(identity: &str) {
    let claim: Equation = read(identity);
    assert_eq!(claim.holds(), Some(true), "{identity}");
    let gap = claim.lhs() - claim.rhs();
    assert_eq!(gap.sign(), Some(Sign::Zero), "{identity}");
    for (miss, sign) in [("1e-50", Sign::Positive), ("-1e-400", Sign::Negative)] {
        assert_eq!((&gap + ex(miss)).is_zero(), Some(false), "{identity} + {miss}");
        assert_eq!((&gap + ex(miss)).sign(), Some(sign), "{identity} + {miss}");
    }
}

#[test]
fn roots_of_any_index_are_decided() {
    [
        // Cardano's formula, with real and with complex cube roots.
        "(20 + 14*sqrt(2))^(1/3) + (20 - 14*sqrt(2))^(1/3) = 4",
        "(2 + 11*I)^(1/3) + (2 - 11*I)^(1/3) = 4",
        "(26 + 15*sqrt(3))^(1/3) = 2 + sqrt(3)",
        "1/(2^(1/3) + 1) = (4^(1/3) - 2^(1/3) + 1)/3",
        // Ramanujan's.
        "(2^(1/3) - 1)^(1/3) = (1/9)^(1/3) - (2/9)^(1/3) + (4/9)^(1/3)",
        "((32/5)^(1/5) - (27/5)^(1/5))^(1/3) = (1/25)^(1/5) + (3/25)^(1/5) - (9/25)^(1/5)",
        "cos(2*Pi/7)^(1/3) - (-cos(4*Pi/7))^(1/3) - (-cos(8*Pi/7))^(1/3) = -((3*7^(1/3) - 5)/2)^(1/3)",
        "(2^(1/3) + 3^(1/3) + 5^(1/3))^3 = 10 + 6*30^(1/3)
            + 3*(12^(1/3) + 18^(1/3) + 20^(1/3) + 45^(1/3) + 50^(1/3) + 75^(1/3))",
    ]
    .into_iter().for_each(assert_exactly);
}

#[test]
fn an_argument_may_lie_exactly_on_a_cut_or_a_branch_point() {
    let four = "((2 + 11*I)^(1/3) + (2 - 11*I)^(1/3))";
    for identity in [
        "sqrt(F - 5) = I",
        "sqrt(F - 4) = 0",
        "(3 - F)^(1/3) = (1 + sqrt(-3))/2",
        "chi(F - 4) = 1",
        "log(3 - F) = I*Pi",
        "acos(F/4) = 0",
    ] {
        assert_exactly(&identity.replace('F', four));
    }
    assert_eq!(ex(four).to_f64(), Ok(4.0));
    assert_eq!(ex("(2 + 11*I)^(1/3)").sign(), None);
}

#[test]
fn rational_angles_are_decided() {
    [
        "cos(4*Pi/9) = sin(Pi/18)",
        "cos(Pi/7) - cos(2*Pi/7) + cos(3*Pi/7) = 1/2",
        "tan(3*Pi/11) + 4*sin(2*Pi/11) = sqrt(11)",
        "cos(Pi/9)*cos(2*Pi/9)*cos(4*Pi/9) = 1/8",
        // Gauss's.
        "16*cos(2*Pi/17) = -1 + sqrt(17) + sqrt(34 - 2*sqrt(17))
            + 2*sqrt(17 + 3*sqrt(17) - sqrt(34 - 2*sqrt(17)) - 2*sqrt(34 + 2*sqrt(17)))",
        // These are past the degree of the tower.
        "cos(Pi/7 + Pi/11 + Pi/13) = cos(Pi/7 + Pi/11)*cos(Pi/13) - sin(Pi/7 + Pi/11)*sin(Pi/13)",
        "cos(2*Pi/1009) = 2*cos(Pi/1009)^2 - 1",
        "4*cos(acos(1/3)/3)^3 - 3*cos(acos(1/3)/3) = 1/3",
    ]
    .into_iter()
    .for_each(assert_exactly);
}

#[test]
fn combinations_of_logarithms_and_angles_are_decided() {
    [
        "log(4) = 2*log(2)",
        "log(6)^2 + log(4)^2 = (log(2) + log(3))^2 + 4*log(2)^2",
        // Machin's and Størmer's.
        "4*atan(1/5) - atan(1/239) = Pi/4",
        "44*atan(1/57) + 7*atan(1/239) - 12*atan(1/682) + 24*atan(1/12943) = Pi/4",
        "atan(2) + atan(3) = 3*Pi/4",
        "cos(5*atan(3/7) + 5*atan(7/3)) = 0",
        "acosh(2) = 2*atanh(1/sqrt(3))",
        "2*asinh(1/sqrt(8)) = log(2)",
        "asin(4/5) + asin(5/13) + asin(16/65) + log(9) = Pi/2 + 2*log(3)",
        "log(1 + 2^(1/3)) + log(1 - 2^(1/3) + 4^(1/3)) = log(3)",
        "sqrt(2)*log(9) = sqrt(8)*log(3)",
    ]
    .into_iter()
    .for_each(assert_exactly);
}

#[test]
fn a_whole_turn_is_not_taken_for_zero() {
    for text in ["atan(2) + atan(3) + 5*Pi/4", "2*log(-2) - log(4)", "3*log(I - 1) - log(2 + 2*I)"]
    {
        assert_eq!(ex(text).is_zero(), Some(false), "{text}");
    }
}

#[test]
fn normal_forms_are_short() {
    for (text, expected) in [
        ("cos(6*Pi/7)", "-cos(Pi/7)"),
        ("sin(Pi/18)", "cos(4*Pi/9)"),
        ("sin(Pi/7)*sin(2*Pi/7)*sin(3*Pi/7)", "sqrt(7)/8"),
        ("2*sin(Pi/180)*cos(Pi/180)", "cos(22*Pi/45)"),
        ("sin(Pi/7)/cos(Pi/7)", "tan(Pi/7)"),
        ("sqrt(1 - cos(Pi/9)^2)", "sin(Pi/9)"),
        ("sqrt(cos(Pi/7)^2 + 2*cos(Pi/7) + 1)", "1 + cos(Pi/7)"),
        ("x*(cos(Pi/7)^2 + sin(Pi/7)^2)", "x"),
        ("exp(2*Pi*I/7)^7", "1"),
        ("cos(50*Pi/1009) + cos(1968*Pi/1009)", "2*cos(50*Pi/1009)"),
        ("1/(1 + 2^(1/3) + 4^(1/3))", "2^(1/3) - 1"),
        ("acos(cos(10*Pi/7))", "4*Pi/7"),
        ("atan(2*sin(Pi/7)/(2*cos(Pi/7)))", "Pi/7"),
    ] {
        assert_eq!(ex(text).normal(), ex(expected), "{text}");
    }
}

#[test]
fn a_constant_past_the_precision_gets_that_for_its_reason() {
    let decision = read::<Equation>("cos(2*Pi/1000003) = 2*cos(Pi/1000003)^2 - 1").decide();
    assert_eq!(decision.verdict(), Verdict::Undecided);
    assert_eq!(decision.reason().map(sfscc::Error::kind), Some(ErrorKind::Limit));
}

#[test]
fn a_constant_part_that_is_zero_is_no_side_of_a_cut() -> Result<()> {
    let x = ex("1/sqrt(x*cosh(I))");
    let real = sfscc::checked(|| x.real_part())?.subs([(sfscc::Symbol::new("x"), 2)])?;
    assert_eq!(real.equals(1 / (2 * Ex::ONE.cos()).sqrt()).holds(), Some(true));
    Ok(())
}
