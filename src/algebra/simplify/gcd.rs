//! The greatest common divisor, also where the coefficients hold roots and functions.
//!
//! The engines take each of those for a variable, and so find only some common factors: they do
//! not know that `x + sqrt(2)` divides `x^2 + 2*sqrt(2)*x + 2`. Euclid's algorithm with exact zero
//! tests finds the rest.

use super::coefficients::{coefficients, from_coefficients};
use super::normal::{normal, normal_if_simpler};
use crate::algebra::decide::{decide_zero, vanishes};
use crate::algebra::number::dense::subtract_top;
use crate::algebra::poly::Poly;
use crate::algebra::tree::order::{leads_with_minus, signed_content};
use crate::algebra::tree::walk::atoms_in;
use crate::algebra::tree::{
    Atom, Domain, Ex, Function, Mark, Node, Symbol, signatures_in, symbols_in,
};
use crate::error::{Error, Result};
use crate::limits;

pub(crate) fn gcd(a: &Ex, b: &Ex) -> Result<Ex> {
    let [a, b] = [normal(a)?, normal(b)?];
    if let Some(x) = [&a, &b].into_iter().find(|x| x.has_denominator()) {
        return Err(Error::invalid(format!("{} is not a polynomial", x.brief())));
    }
    for (zero, other) in [(&a, &b), (&b, &a)] {
        if decide_zero(zero)? {
            return Ok(if leads_with_minus(other) { -other } else { other.clone() });
        }
    }
    let common = common_factor(&a, &b)
        .map_err(|error| error.context(format!("the gcd of {} and {}", a.brief(), b.brief())))?;
    Ok(common * a.content()?.gcd(&b.content()?))
}

/// The gcd of two normal polynomials that are not zero, with coprime integer coefficients.
fn common_factor(a: &Ex, b: &Ex) -> Result<Ex> {
    let [evident, a, b] = evident_factor(a, b)?;
    if a.is_constant() || b.is_constant() || have_independent_leaves(&a, &b) {
        return Ok(evident);
    }
    let variables = plain_variables(&a, &b);
    let hidden = in_variables(&a, &b, &variables)?;
    let product = normal(&(evident * without_constant_lead(hidden, &variables)?))?;
    Ok(&product / signed_content(&product)?)
}

/// The common factor that shows with atoms as variables, and the two polynomials without it.
fn evident_factor(a: &Ex, b: &Ex) -> Result<[Ex; 3]> {
    let Some([gcd, first, second]) = Poly::of(a)?.cofactors(&Poly::of(b)?)? else {
        return Ok([Ex::ONE, a.clone(), b.clone()]);
    };
    let gcd = gcd.to_ex()?;
    let unit = signed_content(&gcd)?;
    Ok([gcd / &unit, first.to_ex()? * &unit, second.to_ex()? * unit])
}

/// The polynomial over its leading coefficient, if that is a constant.
fn without_constant_lead(polynomial: Ex, variables: &[Symbol]) -> Result<Ex> {
    let mut lead = polynomial.clone();
    for x in variables {
        lead = coefficients(&lead, *x)?.pop().unwrap_or(Ex::ONE);
    }
    Ok(if lead.is_constant() { polynomial * normal_if_simpler(1 / lead) } else { polynomial })
}

/// Whether no polynomial relation holds between the symbols and atoms, so that it is right to
/// take them for variables. That is so for transcendental functions of different symbols.
fn have_independent_leaves(a: &Ex, b: &Ex) -> bool {
    let atoms = atoms_in([a, b], Mark::Atom);
    let is_transcendental = |atom: &Ex| match atom.as_atom() {
        Some(Atom::Pi) => true,
        Some(Atom::Call(Function::Abs | Function::Chi | Function::Re | Function::Im, _)) => false,
        Some(Atom::Call(_, x)) => !x.may_have(Mark::Atom) && !x.is_constant(),
        _ => false,
    };
    let symbols_apart: usize = atoms.iter().map(|atom| atom.free_symbols().len()).sum();
    signatures_in([a, b]).is_empty()
        && atoms.iter().all(is_transcendental)
        && symbols_apart == symbols_in(&atoms).len()
}

/// The continuous symbols that stand in no root or function.
fn plain_variables(a: &Ex, b: &Ex) -> Vec<Symbol> {
    let mut variables = symbols_in([a, b]);
    variables.retain(|symbol| symbol.domain() != Domain::Signature);
    for x in [a, b] {
        x.for_each_leaf(Mark::Atom, &mut |leaf, node| {
            if let Node::Atom(_) = node {
                variables.retain(|symbol| !leaf.has(*symbol));
            }
        });
    }
    variables
}

/// The gcd of two polynomials in the variables, neither of them zero. It is Euclid's algorithm in
/// the first variable, on coefficients that are polynomials in the others.
fn in_variables(a: &Ex, b: &Ex, variables: &[Symbol]) -> Result<Ex> {
    let Some((&x, others)) = variables.split_first() else { return of_coefficients(a, b) };
    limits::DEPTH.check(variables.len(), "the list of variables")?;
    let (a_content, mut a) = split_content(coefficients(a, x)?, others)?;
    let (b_content, mut b) = split_content(coefficients(b, x)?, others)?;
    let content = in_variables(&a_content, &b_content, others)?;
    while b.len() > 1 {
        match pseudo_remainder(a, &b)? {
            rest if rest.is_empty() => {
                return normal(&(content * from_coefficients(&b, x)));
            }
            rest if rest.len() == 1 => break,
            rest => (a, b) = (b, split_content(rest, others)?.1),
        }
    }
    Ok(content)
}

/// The gcd of two expressions with no variable left, where it is known.
fn of_coefficients(a: &Ex, b: &Ex) -> Result<Ex> {
    let symbols = a.free_symbols();
    if b.free_symbols().iter().all(|symbol| !symbols.contains(symbol)) {
        return Ok(Ex::ONE);
    }
    let [common, first, second] = evident_factor(a, b)?;
    if first.is_constant() || second.is_constant() || have_independent_leaves(a, b) {
        return Ok(common);
    }
    Err(Error::undecided(format!(
        "cannot decide whether {} and {} have a common factor",
        a.brief(),
        b.brief()
    )))
}

/// The gcd of the coefficients, and the coefficients without it.
fn split_content(coefficients: Vec<Ex>, variables: &[Symbol]) -> Result<(Ex, Vec<Ex>)> {
    let mut nonzero = Vec::new();
    for coefficient in &coefficients {
        if !decide_zero(coefficient)? {
            nonzero.push(coefficient);
        }
    }
    // The leading one is most often a constant, which ends the search.
    let mut content = nonzero.pop().cloned().unwrap_or(Ex::ONE);
    nonzero.sort_by_key(|coefficient| !coefficient.is_constant());
    for coefficient in nonzero {
        if content.is_constant() {
            break;
        }
        content = in_variables(&content, coefficient, variables)?;
    }
    let divided = coefficients.iter().map(|coefficient| quotient(coefficient, &content, variables));
    divided.collect::<Result<_>>().map(|primitive| (content, primitive))
}

/// The remainder of a multiple of `a` by `b`, without its leading zeros.
fn pseudo_remainder(mut a: Vec<Ex>, b: &[Ex]) -> Result<Vec<Ex>> {
    let (leading, lower) = (&b[b.len() - 1], &b[..b.len() - 1]);
    // This refuses a divisor whose degree depends on the case.
    vanishes(leading)?;
    while a.len() >= b.len() {
        let top = a.pop().unwrap_or_default();
        a = a.iter().map(|c| normal(&(c * leading))).collect::<Result<_>>()?;
        subtract_top(&mut a, &top, lower, normal)?;
    }
    while a.last().map(vanishes).transpose()? == Some(true) {
        a.pop();
    }
    Ok(a)
}

/// `a/b`, for polynomials in the variables where `b` divides `a`.
fn quotient(a: &Ex, b: &Ex, variables: &[Symbol]) -> Result<Ex> {
    let Some((&x, others)) = variables.split_first().filter(|_| !b.is_constant()) else {
        return normal(&(a / b));
    };
    let (mut a, mut lower) = (coefficients(a, x)?, coefficients(b, x)?);
    let leading = lower.pop().unwrap_or_default();
    let mut result = Vec::new();
    while a.len() > lower.len() {
        let top = quotient(&a.pop().unwrap_or_default(), &leading, others)?;
        subtract_top(&mut a, &top, &lower, normal)?;
        result.insert(0, top);
    }
    normal(&from_coefficients(&result, x))
}
