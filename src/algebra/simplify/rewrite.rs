//! The identities that atoms and signature symbols obey. Each holds wherever its left side is
//! defined, on the principal branches.

use std::collections::HashMap;

use super::function::Function;
use crate::algebra::number::sign::Sign;
use crate::algebra::tree::ex::Ex;
use crate::algebra::tree::node::{Atom, Node};
use crate::algebra::tree::symbol::Domain;
use crate::error::Result;
use crate::ffi::Mark;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Effort {
    /// Only what makes an expression simpler to read.
    Tidy,
    /// Everything that can bring two equal expressions to one form.
    Proof,
}

pub(crate) struct Rewriter {
    effort: Effort,
    done: HashMap<Ex, Ex>,
}

/// Multiples of an angle above this are not multiplied out.
const MULTIPLE: i64 = 24;

impl Rewriter {
    pub(crate) fn new(effort: Effort) -> Self {
        Self { effort, done: HashMap::new() }
    }

    /// Brings each atom to its standard form, arguments first.
    pub(crate) fn atoms(&mut self, x: &Ex) -> Result<Ex> {
        let changed = x.rewrite_leaves(Mark::Atom, &mut |leaf, node| {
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
        let rebuilt = atom.map(|argument| argument.normal_with(self))?;
        let proving = self.effort == Effort::Proof;
        match rebuilt.as_atom() {
            Some(Atom::Root(x, index)) if !x.is_rational() => self.root(&x, index),
            Some(Atom::Call(Function::Abs, x)) => self.abs(&x),
            Some(Atom::Call(function, x)) if proving => {
                Ok(self.call(function, &x)?.unwrap_or(rebuilt))
            }
            Some(Atom::Power(x, y)) if proving && x.evident_sign() == Some(Sign::Positive) => {
                self.atoms(&(y * x.log()).exp())
            }
            _ => Ok(rebuilt),
        }
    }

    /// Takes out of a root what is positive and a whole power.
    fn root(&mut self, x: &Ex, index: i64) -> Result<Ex> {
        let proving = self.effort == Effort::Proof;
        let (content, factors) = x.factored(proving)?;
        let (mut outside, mut inside) = (Vec::new(), Vec::new());
        let (numer, denom) = content.rational_abs().rational_parts();
        let (whole, part) = (numer * denom.powi(index - 1)?).split_power(index)?;
        outside.push(whole / denom);
        inside.push(Ex::from(content.rational_sign() as i8));
        if proving {
            outside.push(part.root(index)?)
        } else {
            inside.push(part)
        }
        for (base, n) in factors {
            let (whole, part) = (n.div_euclid(index), n.rem_euclid(index));
            if base.is_known_nonnegative() {
                outside.push(base.powi(whole)?);
                if proving {
                    outside.push(base.root(index)?.powi(part)?)
                } else {
                    inside.push(base.powi(part)?)
                }
            } else if index % 2 == 0 && base.is_known_real() {
                outside.push(self.abs_of_factor(&base)?.powi(whole)?);
                inside.push(base.powi(part)?);
            } else {
                inside.push(base.powi(n)?);
            }
        }
        Ok(Ex::product_of(&outside)? * Ex::product_of(&inside)?.normal_with(self)?.root(index)?)
    }

    fn abs(&mut self, x: &Ex) -> Result<Ex> {
        let (content, factors) = x.factored(self.effort == Effort::Proof)?;
        let factors: Result<Vec<_>> =
            factors.into_iter().map(|(base, n)| Ok((self.abs_of_factor(&base)?, n))).collect();
        Ex::from_factors(&content.rational_abs(), factors?)
    }

    fn abs_of_factor(&mut self, x: &Ex) -> Result<Ex> {
        let abs = Function::Abs.of(x)?;
        Ok(match abs.as_atom() {
            Some(Atom::Call(Function::Abs, x))
                if self.effort == Effort::Proof && x.is_known_real() =>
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
                Some(Ex::from_factors(&Ex::ONE, parts)?)
            }
            Sin | Cos => {
                let (mut cos, mut sin) = (Ex::ONE, Ex::ZERO);
                for (unit, n) in multiples(x)? {
                    let (c, s) = (unit.cos(), unit.sin() * n.signum());
                    for _ in 0..n.abs() {
                        (cos, sin) = (
                            (&cos * &c - &sin * &s).checked_expand()?,
                            (sin * &c + cos * &s).checked_expand()?,
                        );
                    }
                }
                Some(if function == Sin { sin } else { cos })
            }
            Tan | Sinh | Cosh | Tanh | Asinh | Acosh | Atanh | Acos => {
                function.definition(x).map(|y| self.atoms(&y)).transpose()?
            }
            Log | Asin | Atan | Abs | Im => None,
        })
    }

    /// Lowers the powers in an expanded polynomial that an identity lowers.
    pub(crate) fn reduce(&mut self, x: &Ex) -> Result<Ex> {
        let lowered = lower_powers(x, false)?.unwrap_or_else(|| x.clone());
        // `sin^2 = 1 - cos^2` is no tidier unless terms cancel.
        Ok(match lower_powers(&lowered, true)? {
            Some(y) if self.effort == Effort::Proof || y.terms().len() < lowered.terms().len() => y,
            _ => lowered,
        })
    }
}

/// Writes `x` as a sum of small integer multiples, with each term's sign made standard.
fn multiples(x: &Ex) -> Result<Vec<(Ex, i64)>> {
    let split = |(term, coefficient): (Ex, Ex)| {
        let (numer, denom) = (coefficient * term.signed_content()?).rational_parts();
        let unit = &term / term.signed_content()? / denom;
        Ok(match numer.to_i64().filter(|n| n.abs() <= MULTIPLE) {
            Some(n) => (unit, n),
            None => (unit * numer.rational_abs(), numer.rational_sign() as i64),
        })
    };
    x.checked_expand()?.terms().into_iter().map(split).collect()
}

fn lower_powers(x: &Ex, sines: bool) -> Result<Option<Ex>> {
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
    let lowered = Ex::rebuild_sum(Ex::ZERO, x.terms(), |term| {
        let (coefficient, mut factors) = term.factors();
        let mut changed = false;
        for (base, n) in &mut factors {
            if let Some(power) = (*n >= 2).then(|| lower_power(base, *n, sines)).flatten() {
                (*base, *n, changed) = (power, 1, true);
            }
        }
        changed.then(|| Ex::from_factors(&coefficient, factors)).transpose()
    })?;
    lowered.map(|x| x.checked_expand()).transpose()
}

fn lower_power(base: &Ex, n: i64, sines: bool) -> Option<Ex> {
    let square = match base.node() {
        Node::Symbol(s) if s.domain() == Domain::Signature && n > 2 => {
            return Some(base.pow(2 - n % 2));
        }
        Node::Atom(Atom::Call(Function::Chi, _)) => Ex::ONE,
        Node::Atom(Atom::Call(Function::Abs, x)) if x.is_known_real() => x.pow(2),
        Node::Atom(Atom::Call(Function::Sin, x)) if sines => 1 - x.cos().pow(2),
        Node::Atom(Atom::Call(Function::Sinh, x)) if sines => x.cosh().pow(2) - 1,
        _ => return None,
    };
    Some(square.pow(n / 2) * if n % 2 == 1 { base.clone() } else { Ex::ONE })
}
