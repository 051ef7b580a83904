//! GiNaC orders terms, and signs sums, differently in each process. An error does not show it.

use std::env;
use std::process::Command;

use sfscc::{Cycle2D, Equation, Matrix, Result, Symbol, lsolve, symbols};

use crate::support::{ex, read};

const CHILD: &str = "SFSCC_TEST_ERRORS";

fn errors() -> Vec<Result<()>> {
    let ([x, y], z) = (symbols(["x", "y"]), Symbol::complex("z"));
    let signed = |text: &str| format!("{text} where r: signature, s: signature, t: signature");
    let formula = |text: &str| ex(&signed(text));
    let equation: Equation =
        read(&signed("y/(x + r - s) + y/(x + s - t) = y*x/(x + t)/(x - r) + 1"));
    let pole: Equation =
        read(&signed("x + 1/(x + r - s) + 1/(x + s - t) = 1/(x + r - s) + 1/(x + s - t)"));
    vec![
        formula("1/(x + r - s)").series(x, 0, 2).map(drop),
        formula("1/(x + r - s) + 1/(x + s - t) + 1/(x + t)").series(x, 0, 2).map(drop),
        formula("sqrt(x)*log(x)*abs(x)/(x + s)").leading_term(x, 0).map(drop),
        ex("1/(x - y) + 1/(x^2 - y^2) + log(x - y)").subs([(x, y)]).map(drop),
        ex("a/(x - y)/(x^3 - y^3)").subs([(x, y)]).map(drop),
        (z.abs() * z.real_part() + z.imag_part()).diff(z).map(drop),
        formula("1/(r - s)/(s - t)")
            .subs([(Symbol::signature("s"), Symbol::signature("r"))])
            .map(drop),
        lsolve([equation], [y])
            .and_then(|solutions| solutions.unique()?[0].series(x, 0, 1))
            .map(drop),
        lsolve([pole], [x]).map(drop),
        read::<Matrix>(&signed("[[r - s, x], [0, (s - t)*(x - y)]]")).inverse().map(drop),
        read::<Cycle2D>(&signed("((r - s)*(x - y), [1, 0], 1)")).center().map(drop),
    ]
}

#[test]
fn twenty_processes_give_the_same_errors() {
    if env::var_os(CHILD).is_some() {
        errors().into_iter().for_each(|error| eprintln!("{:?}", error.unwrap_err()));
        return;
    }
    let run = || {
        let child = Command::new(env::current_exe().unwrap())
            .args([
                "stable_errors::twenty_processes_give_the_same_errors",
                "--exact",
                "--nocapture",
            ])
            .env(CHILD, "1")
            .output()
            .unwrap();
        let text = String::from_utf8(child.stderr).unwrap();
        assert!(child.status.success(), "{text}");
        text
    };
    let first = run();
    assert!(first.starts_with("no series at x = 0: r - s is 0 for some signs"), "{first}");
    (1..20).for_each(|_| assert_eq!(run(), first));
}
