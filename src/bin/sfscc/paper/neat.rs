//! Formulas as one would write them by hand. Only their shape changes here.

use sfscc::{Ex, Result, Symbol, symbols};

/// Factors a formula, and groups each factor by `u - u'`, by `first` and by the signatures.
pub fn neat(x: &Ex, first: &[&str]) -> Result<Ex> {
    let [u, u1, du] = symbols(["u", "u'", "du"]);
    let names = ["du"].iter().chain(first).chain(&["sigma_breve", "sigma", "sigma_ring"]);
    let order: Vec<_> = names.map(Symbol::new).collect();
    grouped(&x.subs([(u1, u - du)])?, &order)?.subs([(du, u - u1)])
}

fn grouped(x: &Ex, order: &[Symbol]) -> Result<Ex> {
    x.factor_list()?.iter().map(|(factor, n)| Ok(collected(factor, order)?.pow(*n))).product()
}

/// The polynomial collected by the first symbol that it has, unless that is longer.
fn collected(polynomial: &Ex, order: &[Symbol]) -> Result<Ex> {
    let present = polynomial.free_symbols();
    let Some(at) = order.iter().position(|symbol| present.contains(symbol)) else {
        return Ok(polynomial.clone());
    };
    let (symbol, rest) = (order[at], &order[at + 1..]);
    let term = |(coefficient, n): (&Ex, i64)| Ok(grouped(coefficient, rest)? * symbol.pow(n));
    let by_symbol: Ex =
        polynomial.coefficients(symbol)?.iter().zip(0..).map(term).sum::<Result<_>>()?;
    Ok(if by_symbol.to_string().len() < polynomial.to_string().len() {
        by_symbol
    } else {
        polynomial.clone()
    })
}
