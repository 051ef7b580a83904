//! The real roots of a polynomial with constant coefficients, as far as they can be written.

use super::coefficients::{coefficients, from_coefficients};
use super::factor::factors;
use super::normal::{normal, to_fraction};
use crate::algebra::decide::sign;
use crate::algebra::number::{Quadratic, Sign};
use crate::algebra::poly::Splitting;
use crate::algebra::tree::{Domain, Ex, Symbol, order};
use crate::error::Result;

/// Those of its factors that have a degree up to 3, or two terms. The coefficients come from the
/// constant term up.
pub(crate) fn real_roots(by_degree: &[Ex]) -> Result<Vec<Ex>> {
    let x = Symbol::private("x", Domain::Real);
    let polynomial = to_fraction(&from_coefficients(by_degree, x))?.0;
    let mut roots = Vec::new();
    for (factor, _) in order::sorted_by(factors(&polynomial, Splitting::Irreducible)?.1, |(x, _)| x)
    {
        let by_degree = coefficients(&factor, x)?;
        let Some((leading, lower)) = by_degree.split_last() else { continue };
        let monic: Vec<_> = lower.iter().map(|c| normal(&(c / leading))).collect::<Result<_>>()?;
        roots.extend(match &monic[..] {
            [c, between @ ..] if between.iter().all(Ex::is_literal_zero) => {
                of_power(&-c, monic.len() as i64)?
            }
            [c, b] => {
                let equation = Quadratic { a: &Ex::ONE, b: &(-b / 2), c };
                of_power(&equation.discriminant(), 2)?
                    .into_iter()
                    .map(|root| equation.b + root)
                    .collect()
            }
            [d, c, b] => {
                let (p, q) = (c - b * b / 3, 2 * b.pow(3) / 27 - b * c / 3 + d);
                of_cubic(&normal(&p)?, &normal(&q)?)?.into_iter().map(|root| root - b / 3).collect()
            }
            _ => Vec::new(),
        });
    }
    Ok(roots)
}

/// The real `x` with `x^n = value`.
fn of_power(value: &Ex, n: i64) -> Result<Vec<Ex>> {
    Ok(match (sign(value), n % 2 == 0) {
        (Some(Sign::Zero), _) => vec![Ex::ZERO],
        (Some(Sign::Positive), true) => vec![value.root(n)?, -value.root(n)?],
        (Some(Sign::Positive), false) => vec![value.root(n)?],
        (Some(Sign::Negative), false) => vec![-(-value).root(n)?],
        _ => Vec::new(),
    })
}

/// The real `x` with `x^3 + p*x + q = 0`: one by Cardano's formula, or three by Viète's.
fn of_cubic(p: &Ex, q: &Ex) -> Result<Vec<Ex>> {
    let discriminant = normal(&(q * q / 4 + p.pow(3) / 27))?;
    Ok(match sign(&discriminant) {
        Some(Sign::Positive | Sign::Zero) => {
            let [first, second] =
                [1, -1].map(|sign| of_power(&(sign * discriminant.sqrt() - q / 2), 3));
            first?.into_iter().zip(second?).map(|(a, b)| a + b).collect()
        }
        Some(Sign::Negative) => {
            let radius = (-p / 3).sqrt();
            let angle = normal(&(3 * q / (2 * p * &radius)))?.acos();
            [0, 2, -2].map(|turns| 2 * &radius * ((&angle + turns * Ex::pi()) / 3).cos()).into()
        }
        None => Vec::new(),
    })
}
