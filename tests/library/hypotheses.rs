//! Work under hypotheses, and the evidence for a verdict.

use std::time::Duration;

use sfscc::{
    Budget, Cycle2D, Decision, Equation, ErrorKind, Ex, Hypotheses, Matrix, Metric, Result, Sign,
    Symbol, Vector, Verdict, lsolve, symbols,
};

use crate::support::{
    assert_equal, assert_fails, assert_point, assert_round_trip, cycle, ex, read,
};

/// In these texts `s` and `t` are signatures, and `p` and `q` are positive.
fn declared() -> [Symbol; 4] {
    [Symbol::signature("s"), Symbol::signature("t"), Symbol::positive("p"), Symbol::positive("q")]
}

fn given(text: &str) -> Hypotheses {
    Hypotheses::parse_with(text, declared()).unwrap()
}

fn formula(text: &str) -> Ex {
    Ex::parse_with(text, declared()).unwrap()
}

/// The decision, which `holds` must agree with, and whose counterexample must be one.
#[track_caller]
fn decide(hypotheses: &str, claim: &str) -> Decision {
    let (hypotheses, claim) = (given(hypotheses), Equation::parse_with(claim, declared()).unwrap());
    let decision = claim.decide_given(&hypotheses);
    let answer = hypotheses.run(|| Ok(claim.holds())).unwrap_or(None);
    let verdict =
        answer.map_or(Verdict::Undecided, |x| if x { Verdict::True } else { Verdict::False });
    assert_eq!(decision.verdict(), verdict, "{claim} given {hypotheses}");
    if let Some(values) = decision.counterexample() {
        let at = |x: &Ex| x.subs(values).unwrap();
        assert_eq!(claim.subs(values).unwrap().holds(), Some(false));
        assert!(
            hypotheses.equations().iter().all(|x| x.subs(values).unwrap().holds() == Some(true))
        );
        assert!(hypotheses.nonzero_values().iter().all(|x| at(x).is_zero() == Some(false)));
        assert!(hypotheses.positive_values().iter().all(|x| at(x).sign() == Some(Sign::Positive)));
    }
    decision
}

#[track_caller]
fn assert_verdicts(verdict: Verdict, cases: &[(&str, &str)]) {
    for (hypotheses, claim) in cases {
        let decision = decide(hypotheses, claim);
        assert_eq!(decision.verdict(), verdict, "{claim} given {hypotheses}: {decision}");
    }
}

#[test]
fn signs_may_be_nonzero_and_may_differ() {
    assert_verdicts(Verdict::True, &[("s != 0", "s^2 = 1"), ("s*t != 0, s != t", "s = -t")]);
    assert_verdicts(Verdict::False, &[("s != 0", "s = 1"), ("s != t", "s*t = 0")]);
}

#[test]
fn inequalities_choose_branches() {
    let addition = "atan(x) + atan(y) = atan((x + y)/(1 - x*y))";
    assert_verdicts(
        Verdict::True,
        &[
            ("x > 1", "abs(x) + abs(1 - x) = 2*x - 1"),
            ("x > 1", "sqrt(x + 1)*sqrt(x - 1) = sqrt(x^2 - 1)"),
            ("0 < x < y", "log(y/x) = log(y) - log(x)"),
            ("x*y < 1", addition),
            ("-1 < x < 1", "2*atan(x) = asin(2*x/(1 + x^2))"),
            ("0 < x < 1", "2*acos(x) = acos(2*x^2 - 1)"),
            ("x^2 + y^2 < 1", "abs(x + y - 3/2) = 3/2 - x - y"),
        ],
    );
    assert_verdicts(
        Verdict::False,
        &[
            ("x*y > 1", addition),
            ("x^2 + y^2 < 1", "abs(x + y - 1.414) = 1.414 - x - y"),
            // The region is in two pieces, and each has its own multiple of the turn.
            ("x^2 > 1", "4*atan(x) + 4*atan(1/x) = 2*Pi"),
            ("x^2 > 1", "4*atan(x) + 2*asin(2*x/(1 + x^2)) = 2*Pi"),
        ],
    );
}

#[test]
fn equations_need_not_be_linear_or_triangular() {
    let orthonormal = "a^2 + b^2 = 1, c^2 + d^2 = 1, a*c + b*d = 0";
    assert_verdicts(
        Verdict::True,
        &[
            (orthonormal, "a*b + c*d = 0"),
            (orthonormal, "a^2 + c^2 = 1"),
            ("x^2 + y^2 = 1, x^2*y^2 = 1/4", "x^4 = 1/4"),
            ("x^3 - 3*x + 1 = 0, y = x^2 - 2", "y^3 - 3*y + 1 = 0"),
            ("x^5 = x + 1", "x^6 = x^2 + x"),
            ("cos(x) = 1/2", "sin(x)^2 = 3/4"),
            ("sqrt(x^2 + y^2) = sqrt((x - 2)^2 + y^2)", "x = 1"),
            // These need the symbols to be real, or positive.
            ("x^2 + y^2 = 0", "x = 0"),
            ("x^3 + y^3 = 2, x^3*y^3 = 1", "x = y"),
            ("p^2 = q^2", "p = q"),
            ("x^2 = y, x > 0", "x = sqrt(y)"),
        ],
    );
    assert_verdicts(
        Verdict::False,
        &[
            (orthonormal, "a*d - b*c = 1"),
            ("x^3 - 3*x + 1 = 0, y^3 - 3*y + 1 = 0", "x = y"),
            ("x^3 + x = 3", "x = 1.2134116627622296"),
            ("x^2 = y", "x = sqrt(y)"),
        ],
    );
}

#[test]
fn circles_with_perpendicular_tangents_are_orthogonal_and_conversely() -> Result<()> {
    let [k, l, n, k1, l1, n1, u, v] = symbols(["k", "l", "n", "k1", "l1", "n1", "u", "v"]);
    let (first, second) = (cycle("(k, [l, n], m)"), cycle("(k1, [l1, n1], m1)"));
    let (slope, other) = ((k * u - l) / (n - k * v), (k1 * u - l1) / (n1 - k1 * v));
    let with = |third: Equation| {
        Ok::<_, sfscc::Error>([first.passing((u, v))?, second.passing((u, v))?, third])
    };
    let orthogonal = first.orthogonality(&second)?;
    assert_eq!(orthogonal.holds_given(with((&slope * &other).equals(-1))?), Some(true));
    assert_eq!(orthogonal.holds_given(with((&slope * &other).equals(1))?), Some(false));
    let through_center = (other * (l / k - u)).equals(n / k - v);
    assert_eq!(through_center.holds_given(with(orthogonal)?), Some(true));
    Ok(())
}

#[test]
fn the_flat_parallelogram_is_shown_and_can_be_excluded() {
    let parallel =
        "(xb - xa)*(yc - yd) = (yb - ya)*(xc - xd), (xd - xa)*(yc - yb) = (yd - ya)*(xc - xb)";
    let (claim, area) = ("xa + xc = xb + xd", "(xb - xd)*(yc - yd) - (xc - xd)*(yb - yd)");
    let decision = decide(parallel, claim);
    assert_equal(ex(area).subs(decision.counterexample().unwrap()).unwrap(), 0);
    let [condition] = decision.conditions() else { panic!("{decision}") };
    assert_equal(condition.pow(2), ex(area).pow(2));
    assert_verdicts(Verdict::True, &[(&format!("{parallel}, {area} != 0"), claim)]);
    assert_eq!(decide(parallel, "xa + xc = xb + xd + 1").conditions(), []);
}

#[test]
fn a_counterexample_has_short_values_and_avoids_poles() {
    for (claim, text) in [
        ("(x + y)^2 = x^2 + y^2", "false (it fails at x = 1, y = 1)"),
        ("1/(x - 1) = x/(x - 1)", "false (it fails at x = 0)"),
        ("s*t*(s - t) = 0", "false (it fails at s = 1, t = -1)"),
        ("1 = 2", "false (the two sides differ)"),
    ] {
        assert_eq!(decide("{}", claim).to_string(), text);
    }
    // Only a remote disc, or real vectors, break these.
    assert_verdicts(
        Verdict::False,
        &[("{}", "chi((x - 500)^2 + y^2 - 1e-4) = 1"), ("{}", "dot(a, b)^2 = dot(a, a)*dot(b, b)")],
    );
}

#[test]
fn no_answer_has_its_reason() {
    let kind = |decision: Decision| decision.reason().map(sfscc::Error::kind);
    let outside = "exp(4*atan(1/5) - atan(1/239)) = exp(Pi/4)";
    assert_eq!(kind(decide("{}", outside)), Some(ErrorKind::Undecided));
    assert_eq!(kind(decide("x > 1, x^2 < 1", "x = 0")), Some(ErrorKind::InvalidInput));
    assert_eq!(kind(decide("x = 0", "1/x = 1")), Some(ErrorKind::Undefined));
    assert_eq!(kind(decide("{}", "x = x")), None);

    let huge: Equation = read(
        "(a + b + c + d + e)^200 = (a + b + c + d + e)^199*a + (a + b + c + d + e)^199*(b + c + d + e)",
    );
    assert_eq!(kind(huge.decide()), Some(ErrorKind::Limit));
    let no_time = Budget::new().time(Duration::ZERO);
    assert_eq!(
        kind(huge.decide_within(&Hypotheses::new(), &no_time)),
        Some(ErrorKind::Interrupted)
    );
}

#[test]
fn signs_and_normal_forms_use_the_hypotheses() -> Result<()> {
    let sign = |hypotheses, x| given(hypotheses).run(|| Ok(formula(x).sign())).unwrap();
    assert_eq!(sign("0 < x < y", "y^2 - x^2"), Some(Sign::Positive));
    assert_eq!(sign("s != 0", "-s^2 - x^2"), Some(Sign::Negative));
    assert_eq!(sign("x*y = 1", "x^2*y^2 - 1"), Some(Sign::Zero));
    assert_eq!(sign("x > 1", "x - 2"), None);
    assert_eq!(sign("x > -1", "x^2"), None);

    for (hypotheses, x, expected) in [
        ("s*t != 0, s != t", "x*s + x*t + s^2*y", "y"),
        ("a*d - b*c = 1", "(a*d - b*c)^2*x + a*d*y - b*c*y", "x + y"),
        ("x^2 + y^2 = 1", "u/(x^2 + y^2 + 1)", "u/2"),
        ("x < 0", "sqrt(x^2*p)", "-x*sqrt(p)"),
        ("x^2 = 1", "x + y", "x + y"),
    ] {
        let x = formula(x);
        assert_eq!(given(hypotheses).run(|| x.checked_normal())?, formula(expected));
    }
    Ok(())
}

#[test]
fn sameness_series_and_linear_algebra_use_the_hypotheses() -> Result<()> {
    let ([s, ..], [a, x]) = (declared(), symbols(["a", "x"]));
    let unit = Cycle2D::circle((0, 0), 1)?;
    let (scaled, other) = (&unit * s, Cycle2D::circle((0, 0), a)?);
    assert_eq!(scaled.is_same(&unit), Some(false));
    assert_eq!(given("s != 0").run(|| Ok(scaled.is_same(&unit)))?, Some(true));
    assert_eq!(given("a^2 = 1").run(|| Ok(other.is_same(&unit)))?, Some(true));
    assert_eq!(given("a^2 = a").run(|| Ok(other.is_same(&unit)))?, Some(false));

    let pole = 1 / (s + x);
    assert_fails(pole.series(x, 0, 2), ErrorKind::Undecided);
    assert_eq!(given("s != 0").run(|| pole.series(x, 0, 2))?.coefficient(1), Some(Ex::from(-1)));
    assert_eq!(given("s = 0").run(|| pole.leading_term(x, 0))?.terms(), [(-1, Ex::ONE)]);
    assert_fails(given("x = a").run(|| pole.series(x, 0, 2)), ErrorKind::InvalidInput);

    let matrix: Matrix = read("[[a, b], [c, d]]");
    assert_eq!(given("a*d = b*c, a != 0").run(|| matrix.rank())?, 1);
    assert!(given("a = 0").run(|| lsolve([(a * x).equals(1)], [x]))?.is_empty());
    assert_fails(given("a = 0").run(|| Ex::ONE.checked_div(a)), ErrorKind::Undefined);
    Ok(())
}

#[test]
fn hypotheses_end_with_their_run() -> Result<()> {
    let (x, metric) = (Symbol::new("x"), Metric::plane(Symbol::new("x")));
    let (positive, below_one) = (given("x > 0"), given("x < 1"));
    let nested = positive.run(|| below_one.run(|| Ok((x - x * x).sign())))?;
    assert_eq!(nested, Some(Sign::Positive));
    assert_eq!(positive.run(|| Ok(std::thread::spawn(move || x.sign()).join().unwrap()))?, None);
    assert!(
        std::panic::catch_unwind(|| positive.run(|| -> Result<()> { panic!("on purpose") }))
            .is_err()
    );
    assert_eq!(x.sign(), None);

    // A metric keeps its dual, which must not depend on where it was first asked for.
    given("x = 1").run(|| metric.dual().cloned()).map(drop)?;
    assert_eq!(metric.dual()?, &Metric::plane(1 / x));
    assert_fails(given("x = 0").run(|| metric.dual().cloned()), ErrorKind::Undefined);
    assert_fails(positive.run(|| given("x < 0").run(|| Ok(()))), ErrorKind::InvalidInput);
    Ok(())
}

#[test]
fn a_divisor_of_the_input_is_no_obstacle() -> Result<()> {
    let ([s, t, p, q], x) = (declared(), Symbol::new("x"));
    assert_eq!((x / s).series(x, 0, 2)?.truncated(), x / s);
    let height = (p - (p * p - (s - t) * q * q).sqrt()) / (s - t);
    assert_equal(height.series(q, 0, 3)?.truncated(), q * q / (2 * p));
    assert_eq!(lsolve([(s * x).equals(1 / s)], [x])?.unique()?, [Ex::ONE]);
    assert_point(Cycle2D::new(s, (1, 0), 1 / s, &Metric::plane(-1))?.center()?, (1 / s, 0));
    assert_fails(Cycle2D::new(s, (1, 0), 1, &Metric::plane(-1))?.center(), ErrorKind::Undecided);
    Ok(())
}

#[test]
fn a_divisor_that_cancels_is_no_obstacle() -> Result<()> {
    let (generic, s) = (cycle("(k, [l, n], m)"), Symbol::signature("s"));
    assert_eq!((&generic * s).center()?, generic.center()?);
    assert_eq!((&generic * s).normalize()?, generic.normalize()?);
    assert_equal((&generic * s).radius_squared()?, generic.radius_squared()?);
    assert_point((&generic * s).focus()?, generic.focus()?);
    for sigma in [s.into(), Ex::ZERO] {
        let real = Cycle2D::real_line(&Metric::plane(&sigma))?;
        assert_eq!(real.moebius_map((1, 2))?, (1, -2).into());
        let line = Cycle2D::new(0, (0, 1), 6, &Metric::plane(&sigma))?;
        assert_eq!(line.invert((1, 2))?, (1, 4).into());
        // In the paper's map of that line, `sigma` does not cancel.
        assert!(line.moebius_map((1, 2)).is_err());
    }
    Ok(())
}

#[test]
fn text_is_read_with_the_callers_symbols() -> Result<()> {
    let sigma = Symbol::signature("sigma");
    assert_eq!(Ex::parse_with("σ^3 - sigma", [sigma])?.is_zero(), Some(true));
    assert_eq!(
        Vector::parse_with("[sigma, v] where v: positive", [sigma])?,
        (sigma, Symbol::positive("v")).into()
    );
    assert_eq!(
        Cycle2D::parse_with("(1, [0, 0], 1) in diag(-1, sigma)", [sigma])?.metric(),
        &Metric::plane(sigma)
    );
    assert_fails(Ex::parse_with("sigma where sigma: real", [sigma]), ErrorKind::InvalidInput);
    assert_fails(Ex::parse_with("sigma", [sigma, Symbol::new("sigma")]), ErrorKind::InvalidInput);
    Ok(())
}

#[test]
fn hypotheses_are_read_and_printed() {
    let hypotheses = given("0 < x < p, s ≠ 0, a*d == 1");
    assert_eq!(format!("{hypotheses:#}"), "{a*d == 1, s != 0, x > 0, p - x > 0}");
    assert_eq!(hypotheses.to_latex(), r"\{a d = 1, s \ne 0, x > 0, p - x > 0\}");
    assert!(hypotheses.to_mathml().contains("<mo>&gt;</mo>"));
    [hypotheses, Hypotheses::new()].into_iter().for_each(assert_round_trip);
    for (text, message) in [
        ("x >= 0", "strict"),
        ("x ≤ 0", "strict"),
        ("x + 1", "expected `=`"),
        ("", "expected"),
        ("x > 0 and y > 0", "commas"),
    ] {
        let error = text.parse::<Hypotheses>().unwrap_err();
        assert!(error.to_string().contains(message), "{error}");
    }
}

#[test]
fn errors_speak_of_the_input_and_name_the_way_out() {
    let (s, plane) = (Symbol::signature("s"), Metric::plane(-1));
    let message =
        Cycle2D::new(s, (s + s * s, 0), 0, &plane).unwrap().radical_axis(&cycle("(1, [0, 0], 1)"));
    let message = message.unwrap_err().to_string();
    assert!(
        message.contains("s^2 + s") && message.contains("`Hypotheses`") && !message.contains("t^"),
        "{message}"
    );

    let fixed = cycle("(1, [2*a, 0], a + 1)");
    let message = fixed.subject_to([fixed.passing((1, 0)).unwrap()]).unwrap_err().to_string();
    assert!(message.contains("`subject_to_for`"), "{message}");

    let by_det = Cycle2D::construct(&plane).satisfying(|x| Ok(x.det().equals(1))).solve();
    let message = by_det.unwrap_err().to_string();
    assert!(message.contains("(k, [l, n], m)") && message.contains("`with_radius`"), "{message}");
}
