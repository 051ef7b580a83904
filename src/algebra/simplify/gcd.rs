//! The greatest common divisor, also where the coefficients hold roots and functions.
//!
//! GiNaC takes each of those for a variable, and so finds only some of the common factors: it does
//! not know that `x + sqrt(2)` divides `x^2 + 2*sqrt(2)*x + 2`. Euclid's algorithm with exact zero
//! tests finds the rest.

use super::dense::{from_coefficients, subtract_top};
use super::function::Function;
use crate::algebra::tree::ex::Ex;
use crate::algebra::tree::node::{Atom, Node};
use crate::algebra::tree::symbol::{Domain, Symbol, symbols_in};
use crate::checked::attempt;
use crate::error::{Error, Result};
use crate::ffi::Mark;
use crate::limits;

impl Ex {
    /// The greatest common divisor of two polynomials, with a positive leading coefficient.
    ///
    /// The coefficients may hold roots, functions and `I`. The result is then one of several that
    /// differ by a constant factor.
    ///
    /// ```
    /// use sfscc::{Ex, Symbol};
    ///
    /// let (x, root) = (Symbol::new("x"), Ex::from(2).sqrt());
    /// assert_eq!((2 * x * x - 2).gcd(4 * x + 4)?, 2 * x + 2);
    /// assert_eq!((x * x - 2).gcd(x * x + &root * x)?, x + root);
    /// # Ok::<(), sfscc::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If either has a denominator, or the work is past a limit. If the answer depends on a
    /// signature symbol, or on a relation between roots or functions of the same symbols.
    pub fn gcd(&self, other: impl Into<Self>) -> Result<Self> {
        attempt(|| {
            let [a, b] = [self.checked_normal()?, other.into().checked_normal()?];
            if let Some(x) = [&a, &b].into_iter().find(|x| x.has_denominator()) {
                return Err(Error::invalid(format!("{} is not a polynomial", x.brief())));
            }
            if a.decide_zero()? {
                return with_positive_lead(b);
            }
            if b.decide_zero()? {
                return with_positive_lead(a);
            }
            let content = a.content()?.rational_gcd(&b.content()?);
            let common = common_factor(&a, &b).map_err(|error| {
                error.context(format!("the gcd of {} and {}", a.brief(), b.brief()))
            })?;
            Ok(content * common)
        })
    }
}

fn with_positive_lead(x: Ex) -> Result<Ex> {
    Ok(&x * x.signed_content()?.rational_sign() as i8)
}

/// The gcd of two normal polynomials that are not zero, with coprime integer coefficients.
fn common_factor(a: &Ex, b: &Ex) -> Result<Ex> {
    let (evident, a) = evident_factor(a, b)?;
    let b = b.exact_quotient(&evident)?;
    if a.is_constant() || b.is_constant() || have_independent_leaves(&a, &b) {
        return Ok(evident);
    }
    let variables = plain_variables(&a, &b);
    let hidden = in_variables(&a, &b, &variables)?;
    let product = (evident * without_constant_lead(hidden, &variables)?).checked_normal()?;
    Ok(&product / product.signed_content()?)
}

/// The common factor that GiNaC finds, and `a` without it.
fn evident_factor(a: &Ex, b: &Ex) -> Result<(Ex, Ex)> {
    Ok(a.remove_common_factor(b)?.unwrap_or_else(|| (Ex::ONE, a.clone())))
}

/// The polynomial over its leading coefficient, if that is a constant.
fn without_constant_lead(polynomial: Ex, variables: &[Symbol]) -> Result<Ex> {
    let mut lead = polynomial.clone();
    for x in variables {
        lead = lead.coefficients(*x)?.pop().unwrap_or(Ex::ONE);
    }
    Ok(if lead.is_constant() { polynomial * (1 / lead).tidy() } else { polynomial })
}

/// Whether no polynomial relation holds between the symbols and atoms, so that GiNaC is right to
/// take them for variables. That is so for transcendental functions of different symbols.
fn have_independent_leaves(a: &Ex, b: &Ex) -> bool {
    let mut atoms = Vec::new();
    for x in [a, b] {
        x.for_each_leaf(Mark::Atom, &mut |leaf, _| {
            if !atoms.contains(leaf) {
                atoms.push(leaf.clone());
            }
        });
    }
    let is_transcendental = |atom: &Ex| match atom.as_atom() {
        Some(Atom::Pi) => true,
        Some(Atom::Call(Function::Abs | Function::Chi | Function::Re | Function::Im, _)) => false,
        Some(Atom::Call(_, x)) => !x.may_have(Mark::Atom) && !x.is_constant(),
        _ => false,
    };
    let symbols_apart: usize = atoms.iter().map(|atom| atom.free_symbols().len()).sum();
    [a, b].iter().all(|x| x.signature_symbols().is_empty())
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
    let (a_content, mut a) = split_content(a.coefficients(x)?, others)?;
    let (b_content, mut b) = split_content(b.coefficients(x)?, others)?;
    let content = in_variables(&a_content, &b_content, others)?;
    while b.len() > 1 {
        match pseudo_remainder(a, &b)? {
            rest if rest.is_empty() => {
                return (content * from_coefficients(&b, x)).checked_normal();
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
    let (common, rest) = evident_factor(a, b)?;
    if rest.is_constant()
        || b.exact_quotient(&common)?.is_constant()
        || have_independent_leaves(a, b)
    {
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
        if !coefficient.decide_zero()? {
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
    leading.vanishes()?;
    while a.len() >= b.len() {
        let top = a.pop().unwrap_or_default();
        a.iter_mut().for_each(|c| *c = (&*c * leading).normal());
        subtract_top(&mut a, &top, lower)?;
    }
    while a.last().map(Ex::vanishes).transpose()? == Some(true) {
        a.pop();
    }
    Ok(a)
}

/// `a/b`, for polynomials in the variables where `b` divides `a`.
fn quotient(a: &Ex, b: &Ex, variables: &[Symbol]) -> Result<Ex> {
    let Some((&x, others)) = variables.split_first().filter(|_| !b.is_constant()) else {
        return (a / b).checked_normal();
    };
    let (mut a, mut lower) = (a.coefficients(x)?, b.coefficients(x)?);
    let leading = lower.pop().unwrap_or_default();
    let mut result = Vec::new();
    while a.len() > lower.len() {
        let top = quotient(&a.pop().unwrap_or_default(), &leading, others)?;
        subtract_top(&mut a, &top, &lower)?;
        result.insert(0, top);
    }
    from_coefficients(&result, x).checked_normal()
}
