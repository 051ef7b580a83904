//! The form in which an expression goes to GiNaC's users, with real roots and functions.
//!
//! GiNaC rewrites whatever it builds, and three of its rules change values. Each is kept from firing:
//!
//! | GiNaC's rule | What we write |
//! |---|---|
//! | `(1/x)^c` is `x^(-c)` | `exp(c*log(1/x))` |
//! | `acosh(-x)` is `I*Pi - acosh(x)` | The logarithm that defines `acosh` |
//! | `I*p` is positive if `p` is | `sqrt(-2)/sqrt(2)` for `I`, where a rule asks for that sign |
//!
//! The result is for writing out. It breaks the rules of our own roots, so nothing may decide on it.

use super::function::definition;
use super::normal::normal;
use super::subs::rewrite_leaves;
use crate::algebra::decide::{evident_sign, has_strict_sign, is_known_nonnegative, is_known_real};
use crate::algebra::number::{Rational, Sign};
use crate::algebra::tree::{Atom, Domain, Ex, Function, Interpretation, Mark, Node, Symbol};
use crate::checked::attempt;
use crate::error::{Error, Result};

/// A base with more terms or levels is not brought to its normal form, which can take hours.
const SHORT_TERMS: u32 = 500;
const SHORT_DEPTH: u32 = 16;

/// An expression of the same value, which keeps that value when GiNaC builds it.
pub(crate) fn exported(x: &Ex) -> Result<Ex> {
    attempt(|| Export { hides_i: false }.of(x))
}

struct Export {
    /// Whether GiNaC must be kept from seeing `I` as a number.
    hides_i: bool,
}

impl Interpretation for Export {
    type Value = Ex;
    type Stop = Error;

    fn whole(&mut self, x: &Ex) -> Option<Ex> {
        (!x.may_have(Mark::Atom)).then(|| x.clone())
    }

    fn number(&mut self, x: &Rational) -> Result<Ex> {
        Ok(x.into())
    }

    fn symbol(&mut self, symbol: Symbol) -> Result<Ex> {
        Ok(symbol.into())
    }

    fn add(&mut self, a: Ex, b: Ex) -> Result<Ex> {
        a.try_add(&b)
    }

    fn multiply(&mut self, a: &Ex, b: &Ex) -> Result<Ex> {
        a.try_mul(b)
    }

    fn invert(&mut self, a: Ex) -> Result<Ex> {
        a.powi(-1)
    }

    fn power(&mut self, a: Ex, n: u64) -> Result<Ex> {
        a.powi(n as i64)
    }

    fn atom(&mut self, whole: &Ex, atom: &Atom) -> Result<Ex> {
        match atom {
            Atom::Pi => Ok(whole.clone()),
            Atom::Root(x, index) if self.hides_i && *x == Ex::from(-1) => {
                let root_of_two = Ex::from(2).root(*index)?;
                Atom::Root(Ex::from(-2), *index).hold()?.try_mul(&root_of_two.powi(-1)?)
            }
            Atom::Root(x, index) if may_become_reciprocal(x) => {
                self.power_by_logarithm(x, &Ex::ratio(1, *index))
            }
            Atom::Root(x, index) => Atom::Root(self.whose_sign_is_asked(x)?, *index).hold(),
            Atom::Power(x, y) if may_become_reciprocal(x) => self.power_by_logarithm(x, y),
            Atom::Power(x, y) => Atom::Power(self.whose_sign_is_asked(x)?, self.of(y)?).hold(),
            Atom::Call(function, x) => self.call(whole, *function, x),
        }
    }
}

impl Export {
    fn call(&mut self, whole: &Ex, function: Function, x: &Ex) -> Result<Ex> {
        use Function::*;
        // GiNaC would find an `I` of its own in `log(-2)` or in `sin(acos(5/3))`.
        let may_show_i = self.hides_i && is_complex_constant(whole);
        let replacement = match function {
            Log if may_show_i && evident_sign(x) == Some(Sign::Negative) => {
                Some((-x).log() + Ex::i() * Ex::pi())
            }
            Asin | Acos | Acosh | Atanh if may_show_i => definition(function, x),
            Acosh if !is_known_nonnegative(x) => definition(function, x),
            _ => None,
        };
        match (replacement, function) {
            (Some(replacement), _) => self.of(&replacement),
            (None, Abs | Log | Re | Im) => {
                Atom::Call(function, self.whose_sign_is_asked(x)?).hold()
            }
            (None, _) => Atom::Call(function, self.of(x)?).hold(),
        }
    }

    /// It has no value where the base is 0, which a reciprocal never is.
    fn power_by_logarithm(&mut self, base: &Ex, exponent: &Ex) -> Result<Ex> {
        let log = Atom::Call(Function::Log, self.whose_sign_is_asked(base)?).hold()?;
        Atom::Call(Function::Exp, log.try_mul(&self.of(exponent)?)?).hold()
    }

    fn whose_sign_is_asked(&self, x: &Ex) -> Result<Ex> {
        Self { hides_i: self.hides_i || may_seem_signed(x) }.of(x)
    }
}

/// Whether GiNaC may make `1/b` of this base: at once, by its identities, or by taking positive
/// factors out. In doubt it is true, which costs no more than the value where the base is 0.
fn may_become_reciprocal(base: &Ex) -> bool {
    if is_known_nonnegative(base) {
        return false;
    }
    if has_function_of_inverse(base) {
        return true;
    }
    if base.is_constant() {
        return base.factors().1.iter().any(|(_, n)| *n < 0);
    }
    base.measured().may_have(Mark::Denominator) && numerator_may_cancel(base).unwrap_or(true)
}

/// GiNaC makes `1/(1 + x^2)` of `cos(atan(x))^2`.
fn has_function_of_inverse(x: &Ex) -> bool {
    use Function::*;
    let mut found = false;
    x.for_each_leaf(Mark::Function, &mut |_, node| {
        if let Node::Atom(Atom::Call(Sin | Cos | Tan | Sinh | Cosh | Tanh, inner)) = node {
            let inner = inner.as_atom();
            found |=
                matches!(inner, Some(Atom::Call(Asin | Acos | Atan | Asinh | Acosh | Atanh, _)));
        }
    });
    found
}

/// What is left above the line of a reciprocal is nowhere 0. That may show only once `abs` is
/// dropped, as GiNaC does under a square, or in our normal form, which has its other identities.
fn numerator_may_cancel(fraction: &Ex) -> Result<bool> {
    let has_no_zero = |x: &Ex| {
        x.factors()
            .1
            .iter()
            .all(|(x, n)| *n < 0 || x.is_constant() || x.is_chi() || has_strict_sign(x))
    };
    attempt(|| {
        if has_no_zero(fraction) {
            return Ok(true);
        }
        if !fraction.may_have(Mark::Atom) {
            return Ok(false);
        }
        let bare = without_abs(fraction)?.measured();
        let is_short = bare.size().terms <= SHORT_TERMS && bare.size().depth <= SHORT_DEPTH;
        Ok(has_no_zero(&bare) || is_short && has_no_zero(&normal(&bare)?))
    })
}

fn without_abs(x: &Ex) -> Result<Ex> {
    let changed = rewrite_leaves(x, Mark::Function, &mut |_, node| match node {
        Node::Atom(Atom::Call(Function::Abs, inner)) => without_abs(inner).map(Some),
        _ => Ok(None),
    })?;
    Ok(changed.unwrap_or_else(|| x.clone()))
}

/// Whether GiNaC may take a part of this that is not real for positive or for negative.
///
/// It overlooks a complex coefficient, so it is right about `I` and `I*x`, and wrong about `I*x^2`.
fn may_seem_signed(x: &Ex) -> bool {
    if !x.may_have(Mark::Atom) || *x == Ex::i() {
        return false;
    }
    match x.node() {
        Node::Number(_) | Node::Symbol(_) => false,
        Node::Sum(_, terms) => terms.iter().any(|(term, _)| may_seem_signed(term)),
        Node::Product(_, factors) => {
            let bases = || factors.iter().map(|(base, _)| base);
            let overlooks_coefficient = factors.len() > 1
                && bases().any(is_complex_constant)
                && !factors.iter().any(|(base, n)| takes_both_signs(base, *n));
            overlooks_coefficient || bases().any(may_seem_signed)
        }
        // In a power of a power GiNaC multiplies short complex exponents, as if they were real.
        Node::Atom(Atom::Power(_, exponent)) if is_complex_constant(&exponent) => true,
        Node::Atom(atom) => is_complex_constant(x) || atom.arguments().any(may_seem_signed),
    }
}

fn is_complex_constant(x: &Ex) -> bool {
    x.is_constant() && !is_known_real(x)
}

/// True only if this is a power of a symbol, and GiNaC knows no sign of it.
fn takes_both_signs(base: &Ex, exponent: i64) -> bool {
    base.as_symbol().is_some_and(|symbol| match symbol.domain() {
        Domain::Complex => true,
        Domain::Real | Domain::Signature => exponent % 2 != 0,
        Domain::Positive => false,
    })
}
