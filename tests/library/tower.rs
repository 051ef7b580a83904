//! A square root that is already there is found.

use sfscc::{Cycle2D, Ex, Metric, Result, Sign, Symbol, Vector, symbols};

use crate::support::ex;

fn count_roots(text: impl ToString) -> usize {
    let text = text.to_string();
    let mut roots: Vec<_> =
        text.split("sqrt(").skip(1).map(|rest| rest.split(')').next()).collect();
    roots.sort();
    roots.dedup();
    roots.len()
}

#[test]
fn the_normal_form_denests_a_root_of_a_formula() {
    for (nested, plain) in [
        ("sqrt(p + 2*sqrt(p) + 1)", "sqrt(p) + 1"),
        ("sqrt(p + q + 2*sqrt(p)*sqrt(q))", "sqrt(p) + sqrt(q)"),
        ("sqrt(p - 2*sqrt(p) + 1)", "abs(sqrt(p) - 1)"),
        ("sqrt(x^2 + 2*sqrt(2)*x + 2)", "abs(x + sqrt(2))"),
        ("sqrt(x^2 + 2*(sqrt(2) + sqrt(3))*x + 5 + 2*sqrt(6))", "abs(x + sqrt(2) + sqrt(3))"),
        ("sqrt(2*x^2 + 1 + 2*x*sqrt(x^2 + 1))", "abs(x + sqrt(x^2 + 1))"),
    ] {
        let positive = |text: &str| {
            let names = ["p", "q"].map(|name| (Symbol::new(name), Symbol::positive(name)));
            ex(text).subs(names).unwrap()
        };
        assert_eq!(positive(nested).normal(), positive(plain).normal(), "{nested}");
        assert_eq!(positive(nested).equals(positive(plain)).holds(), Some(true), "{nested}");
    }
}

#[test]
fn denesting_keeps_the_principal_branch() {
    assert_eq!(
        ex("sqrt(p - 2*sqrt(p) + 1) - sqrt(p) + 1 where p: positive").is_zero(),
        Some(false)
    );
    // For a negative x the root of x is imaginary, so no `abs` may appear.
    let nested = ex("sqrt(x - 2*sqrt(x) + 1)");
    let at = [(Symbol::new("x"), -4)];
    assert_eq!((nested.normal() - &nested).subs(at).unwrap().is_zero(), Some(true));
}

#[test]
fn a_second_intersection_needs_no_root_that_the_first_lacks() -> Result<()> {
    let [a, t] = symbols(["a", "t"]);
    for height in [a.sqrt(), (2 * a).sqrt() + 1, a * Ex::from(2).sqrt()] {
        let point = Vector::from((t, &height));
        let circle = Cycle2D::with_center((0, 0), point.dot(&point)?, &Metric::plane(-1))?;
        let line = Cycle2D::line_through(&point, (1, 0), circle.metric())?;
        let common = circle.intersections(&line)?;
        assert_eq!(common.assumptions(), []);
        let other = common.other_than(&point)?.unique()?;
        assert_eq!(count_roots(&other), 1, "{other}");
        assert_eq!(circle.passing(&other)?.holds(), Some(true));
    }
    Ok(())
}

/// The discriminant is `a*b`, and has no root in it.
#[test]
fn a_root_is_found_among_those_of_the_data() -> Result<()> {
    let cycle: Cycle2D = "(1, [sqrt(a) + sqrt(b), 0], a + b + 2*sqrt(a)*sqrt(b) - a*b)".parse()?;
    let roots = cycle.roots_u(0)?;
    assert_eq!(count_roots(format!("{:?}", roots.isolated())), 2);
    for root in roots.isolated() {
        assert_eq!(cycle.passing((root, 0))?.holds(), Some(true));
    }
    assert_eq!((roots.isolated().len(), roots.assumptions()), (2, &[ex("a"), ex("b")][..]));
    Ok(())
}

#[test]
fn solutions_with_many_roots_are_in_normal_form_and_in_order() -> Result<()> {
    let given = ["(1, [0, 0], -2)", "(1, [7, 0], 46)", "(1, [2, 8], 63)"]
        .map(|c| c.parse::<Cycle2D>().unwrap());
    let construction = Cycle2D::construct(given[0].metric());
    let found =
        given.iter().fold(construction, |so_far, c| so_far.tangent_to(c)).solve()?.into_vec()?;
    assert_eq!(found.len(), 8);
    for circle in &found {
        assert_eq!(*circle, circle.normal());
        for other in &given {
            assert_eq!(circle.tangency(other)?.holds(), Some(true));
        }
    }
    for pair in found.windows(2) {
        assert_eq!((&pair[1].l()[0] - &pair[0].l()[0]).sign(), Some(Sign::Positive));
    }
    Ok(())
}

/// More roots than one tower may have.
#[test]
fn a_construction_takes_any_number_of_roots_of_integers() -> Result<()> {
    let primes = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43];
    let point = |i: usize| -> Vector {
        (0..primes.len())
            .map(|j| if i == j { Ex::from(primes[i]).sqrt() } else { Ex::ZERO })
            .collect()
    };
    let construction = sfscc::Cycle::construct(&Metric::euclidean(primes.len()));
    let sphere =
        (0..=primes.len()).fold(construction, |so_far, i| so_far.through(point(i))).solve()?;
    let center: Vector = primes.iter().map(|p| Ex::from(*p).sqrt() / 2).collect();
    assert_eq!(sphere.unique()?.center()?, center);
    Ok(())
}
