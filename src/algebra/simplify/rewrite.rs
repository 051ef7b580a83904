//! The identities that atoms and signature symbols obey. Each holds wherever its left side is
//! defined, on the principal branches.

use std::collections::HashMap;

use super::factor::{Factors, factors};
use super::function;
use super::normal::{normal, normal_with};
use super::subs::{map_atom, rewrite_leaves};
use crate::algebra::decide::{evident_sign, is_known_nonnegative, is_known_real};
use crate::algebra::number::{Rational, Ring, Sign};
use crate::algebra::poly::tower::Formulas;
use crate::algebra::poly::{Fraction, Splitting, expand};
use crate::algebra::tree::order::{leads_with_minus, signed_content};
use crate::algebra::tree::walk::rebuild_sum;
use crate::algebra::tree::{Atom, Domain, Ex, Function, Mark, Node};
use crate::checked::attempt;
use crate::error::Result;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Effort {
    /// Only what makes an expression simpler to read.
    Reading,
    /// Everything that can bring two equal expressions to one form.
    Proof,
}

pub(crate) struct Rewriter {
    effort: Effort,
    done: HashMap<Ex, Ex>,
}

/// Multiples of an angle above this are not multiplied out.
const MULTIPLE: i64 = 24;
/// A radicand that is nested deeper than this is not searched for a square.
const MOST_DENESTED: u32 = 16;

impl Rewriter {
    pub(crate) fn new(effort: Effort) -> Self {
        Self { effort, done: HashMap::new() }
    }

    /// Brings each atom to its standard form, arguments first.
    pub(crate) fn atoms(&mut self, x: &Ex) -> Result<Ex> {
        let changed = rewrite_leaves(x, Mark::Atom, &mut |leaf, node| {
            let Node::Atom(atom) = node else { return Ok(None) };
            if !self.done.contains_key(leaf) {
                let standard = self.atom(atom)?;
                self.done.insert(leaf.clone(), standard);
            }
            Ok(self.done.get(leaf).filter(|standard| *standard != leaf).cloned())
        })?;
        Ok(changed.unwrap_or_else(|| x.clone()))
    }

    fn atom(&mut self, atom: &Atom) -> Result<Ex> {
        let rebuilt = map_atom(atom, |argument| normal_with(argument, self))?;
        let proving = self.effort == Effort::Proof;
        match rebuilt.as_atom() {
            Some(Atom::Root(x, index)) if !x.is_rational() => self.root(&x, index),
            Some(Atom::Call(Function::Abs, x)) => self.abs(&x),
            Some(Atom::Call(function, x)) if proving => {
                Ok(self.call(function, &x)?.unwrap_or(rebuilt))
            }
            Some(Atom::Power(x, y)) if proving && evident_sign(&x) == Some(Sign::Positive) => {
                self.atoms(&(y * x.log()).exp())
            }
            _ => Ok(rebuilt),
        }
    }

    /// Takes out of a root what is positive and a whole power.
    fn root(&mut self, x: &Ex, index: i64) -> Result<Ex> {
        let proving = self.effort == Effort::Proof;
        let (content, factors) = self.factors(x)?;
        if content.is_literal_zero() {
            return Ok(Ex::ZERO);
        }
        let (whole, part) = content.abs().split_power(index)?;
        let (mut outside, mut inside) = (vec![whole.into()], vec![Ex::from(content.sign() as i8)]);
        let part = Ex::from(part);
        if proving {
            outside.push(part.root(index)?)
        } else {
            inside.push(part)
        }
        for (base, n) in factors {
            let (base, n) = match (index == 2).then(|| real_square_root(&base)).flatten() {
                Some(root) => (root, 2 * n),
                None => (base, n),
            };
            let (whole, part) = (n.div_euclid(index), n.rem_euclid(index));
            if is_known_nonnegative(&base) {
                outside.push(base.powi(whole)?);
                if proving {
                    outside.push(base.root(index)?.powi(part)?)
                } else {
                    inside.push(base.powi(part)?)
                }
            } else if index % 2 == 0 && is_known_real(&base) {
                outside.push(self.abs_of_factor(&base)?.powi(whole)?);
                inside.push(base.powi(part)?);
            } else {
                inside.push(base.powi(n)?);
            }
        }
        Ok(Ex::product_of(&outside)? * normal_with(&Ex::product_of(&inside)?, self)?.root(index)?)
    }

    fn factors(&self, x: &Ex) -> Result<Factors> {
        match self.effort {
            Effort::Reading => factors(x, Splitting::SquareFree),
            Effort::Proof => factors(x, Splitting::Irreducible),
        }
    }

    fn abs(&mut self, x: &Ex) -> Result<Ex> {
        let (content, factors) = self.factors(x)?;
        let factors: Result<Vec<_>> =
            factors.into_iter().map(|(base, n)| Ok((self.abs_of_factor(&base)?, n))).collect();
        Ex::from_factors(&content.abs(), factors?)
    }

    fn abs_of_factor(&mut self, x: &Ex) -> Result<Ex> {
        let abs = function::call(Function::Abs, x)?;
        Ok(match abs.as_atom() {
            Some(Atom::Call(Function::Abs, x))
                if self.effort == Effort::Proof && is_known_real(&x) =>
            {
                self.call(Function::Chi, &x)?.unwrap_or_else(|| x.chi()) * x
            }
            _ => abs,
        })
    }

    /// The function in terms of fewer functions of simpler arguments, or `None` if it is already.
    fn call(&mut self, function: Function, x: &Ex) -> Result<Option<Ex>> {
        use Function::*;
        Ok(match function {
            Chi => x.as_symbol().filter(|s| s.domain() == Domain::Signature).map(|s| 1 + s - s * s),
            Re => Some(x - Ex::i() * x.imag_part()),
            Exp => {
                let parts = multiples(x)?.into_iter().map(|(unit, n)| (unit.exp(), n));
                Some(Ex::from_factors(&Rational::ONE, parts)?)
            }
            Sin | Cos => {
                let (mut cos, mut sin) = (Ex::ONE, Ex::ZERO);
                for (unit, n) in multiples(x)? {
                    let (c, s) = (unit.cos(), unit.sin() * n.signum());
                    for _ in 0..n.abs() {
                        (cos, sin) =
                            (expand(&(&cos * &c - &sin * &s))?, expand(&(sin * &c + cos * &s))?);
                    }
                }
                Some(if function == Sin { sin } else { cos })
            }
            Tan | Sinh | Cosh | Tanh | Asinh | Acosh | Atanh | Acos => {
                function::definition(function, x).map(|y| self.atoms(&y)).transpose()?
            }
            Log | Asin | Atan | Abs | Im => None,
        })
    }

    /// Lowers the powers in an expanded polynomial that an identity lowers.
    pub(crate) fn reduce(&mut self, x: &Ex) -> Result<Ex> {
        let lowered = lower_powers(x, Identities::OfSigns)?.unwrap_or_else(|| x.clone());
        // `sin^2 = 1 - cos^2` is no simpler unless terms cancel.
        Ok(match lower_powers(&lowered, Identities::OfSines)? {
            Some(y) if self.effort == Effort::Proof || y.terms().len() < lowered.terms().len() => y,
            _ => lowered,
        })
    }
}

/// Writes `x` as a sum of small integer multiples, with each term's sign made standard.
fn multiples(x: &Ex) -> Result<Vec<(Ex, i64)>> {
    let split = |(term, coefficient): (Ex, Rational)| {
        let content = signed_content(&term)?;
        let (numer, denom) = (coefficient * &content).parts();
        let unit = term / (content * denom);
        Ok(match numer.to_i64().filter(|n| n.abs() <= MULTIPLE) {
            Some(n) => (unit, n),
            None => (unit * numer.abs(), numer.sign() as i64),
        })
    };
    expand(x)?.terms().into_iter().map(split).collect()
}

/// A real polynomial whose square is `x`, in the roots that `x` has, as `sqrt(p) + 1` for
/// `p + 2*sqrt(p) + 1`. Factoring takes the roots for variables, and so misses it.
fn real_square_root(x: &Ex) -> Option<Ex> {
    let size = x.size();
    let is_worth_trying = x.may_have(Mark::Root) && size.terms > 1 && size.depth <= MOST_DENESTED;
    if !is_worth_trying || x.is_constant() || !is_known_real(x) {
        return None;
    }
    let found = attempt(|| {
        let mut tower = Formulas::default();
        tower.adjoin_roots_of(x, is_known_nonnegative)?;
        tower.find_sqrt(&Fraction::of(x)?)?.as_ref().map(normal).transpose()
    });
    // A denominator would leave the root undefined at points where `x` is not.
    let root = found.ok()?.filter(|root| !root.has_denominator() && is_known_real(root))?;
    Some(if leads_with_minus(&root) { -root } else { root })
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Identities {
    /// For the powers of signature symbols, `chi` and `abs`.
    OfSigns,
    /// For the squares of `sin` and `sinh`.
    OfSines,
}

fn lower_powers(x: &Ex, identities: Identities) -> Result<Option<Ex>> {
    let sines = identities == Identities::OfSines;
    let mut applies = !sines && x.may_have(Mark::Signature);
    x.for_each_leaf(Mark::Function, &mut |_, node| {
        applies |= match node {
            Node::Atom(Atom::Call(Function::Sin | Function::Sinh, _)) => sines,
            Node::Atom(Atom::Call(Function::Chi | Function::Abs, _)) => !sines,
            _ => false,
        }
    });
    if !applies {
        return Ok(None);
    }
    let lowered = rebuild_sum(Rational::ZERO, x.terms(), |term| {
        let (coefficient, mut factors) = term.factors();
        let mut changed = false;
        for (base, n) in &mut factors {
            if let Some(power) = (*n >= 2).then(|| lower_power(base, *n, identities)).flatten() {
                (*base, *n, changed) = (power, 1, true);
            }
        }
        changed.then(|| Ex::from_factors(&coefficient, factors)).transpose()
    })?;
    lowered.map(|x| expand(&x)).transpose()
}

fn lower_power(base: &Ex, n: i64, identities: Identities) -> Option<Ex> {
    let sines = identities == Identities::OfSines;
    let square = match base.node() {
        Node::Symbol(s) if s.domain() == Domain::Signature && n > 2 => {
            return Some(base.pow(2 - n % 2));
        }
        Node::Atom(Atom::Call(Function::Chi, _)) => Ex::ONE,
        Node::Atom(Atom::Call(Function::Abs, x)) if is_known_real(&x) => x.pow(2),
        Node::Atom(Atom::Call(Function::Sin, x)) if sines => 1 - x.cos().pow(2),
        Node::Atom(Atom::Call(Function::Sinh, x)) if sines => x.cosh().pow(2) - 1,
        _ => return None,
    };
    Some(square.pow(n / 2) * if n % 2 == 1 { base.clone() } else { Ex::ONE })
}
