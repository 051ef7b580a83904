//! GiNaC and FLINT give the same values and the same text.
//!
//! The engine is chosen once in a process, so each gets a child that prints its results. Each child
//! also checks them against their meaning.

use std::env;
use std::process::Command;

use fastrand::Rng;
use sfscc::{Cycle2D, Ex, Matrix, Metric, Result, Symbol, Vector, lsolve};

const CHILD: &str = "SFSCC_TEST_CHILD";
const RESULT: &str = "result: ";

const PLAIN: &[&str] = &["x", "y", "z", "sigma"];
const WITH_ATOMS: &[&str] =
    &["x", "y", "sqrt(2)", "sqrt(x^2 + 1)", "sqrt(y)", "sin(x)", "I", "s where s: signature"];

fn polynomial(rng: &mut Rng, leaves: &[&str], terms: usize) -> Ex {
    loop {
        let mut term = || {
            let long = if rng.u8(..12) == 0 { Ex::from(7).pow(rng.i64(20..60)) } else { Ex::ONE };
            let number = Ex::ratio(rng.i64(-9..10), rng.i64(1..4)) * long;
            let degree = rng.usize(1..4);
            let leaf = |_| leaves[rng.usize(..leaves.len())].parse::<Ex>().unwrap();
            (0..degree).map(leaf).product::<Ex>() * number
        };
        let sum = (0..terms).map(|_| term()).sum::<Ex>() + rng.i64(-2..3);
        if sum.is_zero() == Some(false) {
            return sum;
        }
    }
}

fn polynomials<const N: usize>(rng: &mut Rng, leaves: &[&str]) -> [Ex; N] {
    [(); N].map(|()| {
        let terms = rng.usize(1..5);
        polynomial(rng, leaves, terms)
    })
}

/// The value, once it is shown to equal the original.
#[track_caller]
fn same(value: Ex, original: &Ex) -> String {
    assert_eq!(value.equals(original).holds(), Some(true), "{value} is not {original}");
    // `==` sees a form that the text does not.
    format!("{value} {}", value.to_string().parse::<Ex>().unwrap() == value)
}

/// Compares the results of a property for the seeds below `rounds`.
fn compare(name: &str, rounds: u64, property: fn(&mut Rng) -> Result<String>) {
    if env::var_os(CHILD).is_some() {
        for seed in 0..rounds {
            println!("\n{RESULT}{seed} {:?}", property(&mut Rng::with_seed(seed)));
        }
        return;
    }
    let [ginac, flint, by_size] = ["ginac", "flint", ""].map(|engine| {
        let mut child = Command::new(env::current_exe().unwrap());
        child.args([name, "--exact", "--nocapture"]).env(CHILD, "1").env("SFSCC_ENGINE", engine);
        let output = child.output().unwrap();
        assert!(output.status.success(), "{engine}: {}", String::from_utf8_lossy(&output.stderr));
        let text = String::from_utf8(output.stdout).unwrap();
        text.lines()
            .filter_map(|line| line.strip_prefix(RESULT))
            .map(String::from)
            .collect::<Vec<_>>()
    });
    assert_eq!([ginac.len(), flint.len(), by_size.len()], [rounds as usize; 3]);
    assert!(2 * ginac.iter().filter(|result| result.contains(" Ok(")).count() > ginac.len());
    for other in [flint, by_size] {
        ginac.iter().zip(other).for_each(|(first, second)| assert_eq!(*first, second));
    }
}

macro_rules! properties {
    ($(fn $name:ident($rng:ident, $rounds:literal) $body:block)*) => {
        // `make test` skips this module where it has chosen an engine itself.
        mod in_each_engine {
            use super::*;
            $(
                #[test]
                fn $name() {
                    compare(concat!("in_each_engine::", stringify!($name)), $rounds, |$rng| $body);
                }
            )*
        }
    };
}

properties! {
    fn expansions(rng, 80) {
        let [a, b, c, d] = polynomials(rng, WITH_ATOMS);
        let x = (&a * b.pow(rng.i64(1..5)) - &c).checked_mul(a + c.checked_div(d.pow(rng.i64(0..2)))?)?;
        Ok(same(x.checked_expand()?, &x))
    }

    fn normal_forms_of_rational_functions(rng, 150) {
        let [a, b, c, d, common] = polynomials(rng, PLAIN);
        let x = (&a * &common).expand() / (&b * &common * &d).expand() + c / (b * &common).expand();
        Ok(same(x.checked_normal()?, &x))
    }

    fn normal_forms_with_roots_and_functions(rng, 150) {
        let [a, b, c] = polynomials(rng, WITH_ATOMS);
        let x = (&a * &c).expand().checked_div((&b * &c).expand())? + a.checked_div(c)?;
        Ok(same(x.checked_normal()?, &x))
    }

    fn common_divisors(rng, 150) {
        let [a, b, common] = polynomials(rng, PLAIN);
        let gcd = (a * &common).expand().gcd((b * &common).expand())?;
        assert!((&gcd / common).denominator().is_constant());
        Ok(gcd.to_string())
    }

    fn factors(rng, 100) {
        let [a, b, c] = polynomials(rng, &PLAIN[..3]);
        let x = (a * b.pow(rng.i64(1..3))).expand() / c.expand();
        Ok(format!("{} {:?}", same(x.checked_factor()?, &x), x.factor_list()?))
    }

    fn squares_under_roots(rng, 100) {
        let (first, second) = (rng.usize(..3), rng.usize(1..4));
        let ([a, b], [c]) = (polynomials(rng, &PLAIN[first..]), polynomials(rng, &PLAIN[..second]));
        let x = (a.pow(2) * b.pow(rng.i64(1..3)) * c.pow(rng.i64(1..4))).expand();
        Ok(format!("{} {} {:?}", x.sqrt().checked_normal()?, x.abs().checked_normal()?, x.sign()))
    }

    fn determinants(rng, 40) {
        let order = [2, 3, 4, 11][rng.usize(..4)];
        let mut entry = |i: usize, j: usize| match order {
            11 => Symbol::new("x") * u8::from(i + j == 9) + rng.i64(-1..2),
            _ => polynomial(rng, PLAIN, 2) / if i == j && order < 4 { polynomial(rng, PLAIN, 1) } else { Ex::ONE },
        };
        let rows: Vec<Vec<_>> = (0..order).map(|i| (0..order).map(|j| entry(i, j)).collect()).collect();
        let matrix = Matrix::new(rows)?;
        let at = PLAIN.iter().zip([101, -103, 107, 109]).map(|(name, n)| (Symbol::new(name), n));
        assert_eq!(matrix.det()?.subs(at.clone())?, matrix.subs(at)?.det()?);
        Ok(matrix.det()?.to_string())
    }

    fn linear_systems(rng, 30) {
        let unknowns = ["u", "v", "w"].map(Symbol::new);
        let equations = [(); 2].map(|()| {
            let [a, b, c, d, e] = polynomials(rng, &PLAIN[..2]);
            (a * unknowns[0] + b * unknowns[1] / e + c * unknowns[2]).equals(d)
        });
        let solutions = lsolve(&equations, unknowns)?;
        let values = solutions.families()[0].member();
        for equation in &equations {
            assert_eq!(equation.subs(unknowns.into_iter().zip(values))?.holds(), Some(true));
        }
        Ok(format!("{values:?}"))
    }

    fn series(rng, 40) {
        let [a, b] = polynomials(rng, &PLAIN[..3]);
        Ok((a / (b + 5).sqrt()).series(Symbol::new("x"), 0, 3)?.to_string())
    }

    fn constructions(rng, 25) {
        let mut point = || Vector::from([(); 2].map(|()| Symbol::new(PLAIN[rng.usize(..2)]) * rng.i64(-1..2) + rng.i64(-4..5)));
        let (p, q, center) = (point(), point(), point());
        let given = Cycle2D::circle(center, 2)?;
        let found = Cycle2D::construct(&Metric::euclidean(2)).through(&p).through(q).tangent_to(&given).solve()?;
        for circle in found.isolated() {
            assert_eq!(circle.passing(&p)?.holds(), Some(true));
        }
        Ok(format!("{found:?}"))
    }
}
