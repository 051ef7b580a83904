//! Whether a generic result may divide by an expression.

use crate::algebra::ex::Ex;
use crate::algebra::function::Function;
use crate::algebra::node::{Atom, Node};
use crate::algebra::symbol::{Domain, Symbol};
use crate::checked::attempt;
use crate::error::{Error, ErrorKind, Result};
use crate::ffi::Mark;
use crate::limits;

/// Where an expression is zero.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Vanishing {
    Always,
    /// For a value of a signature symbol, or a sign under `chi` or `abs`, but not always.
    InSomeCases,
    /// Only for special values of the continuous symbols.
    Rarely,
}

impl Ex {
    pub(crate) fn vanishing(&self) -> Result<Vanishing> {
        if self.decide_zero()? {
            return Ok(Vanishing::Always);
        }
        if !(self.may_have(Mark::Signature) || self.may_have(Mark::Function)) || self.is_constant()
        {
            return Ok(Vanishing::Rarely);
        }
        let some = attempt(|| self.has_zero_case(&mut 0))?;
        Ok(if some { Vanishing::InSomeCases } else { Vanishing::Rarely })
    }

    /// Whether a generic computation must treat the expression as zero. It is an error if that
    /// depends on the case, since dividing would lose a third or a half of all values.
    #[inline]
    pub(crate) fn vanishes(&self) -> Result<bool> {
        if self.size().marks == 0 {
            return Ok(self.is_literal_zero());
        }
        match self.vanishing()? {
            Vanishing::InSomeCases => Err(self.case_error()),
            vanishing => Ok(vanishing == Vanishing::Always),
        }
    }

    /// [`vanishes`](Self::vanishes) for a vector. One entry that does not vanish settles it.
    pub(crate) fn all_vanish<'a>(values: impl IntoIterator<Item = &'a Self>) -> Result<bool> {
        let mut unsettled = Vec::new();
        for value in values {
            match value.vanishes() {
                Ok(false) => return Ok(false),
                Ok(true) => {}
                Err(_) => unsettled.push(value),
            }
        }
        // Entries may vanish in different cases, and then a generic combination vanishes in none.
        let weighted = unsettled
            .iter()
            .zip(0..)
            .map(|(x, n): (_, i64)| *x * Symbol::private("t", Domain::Real).pow(n));
        if let [only] = unsettled[..] {
            only.vanishes()
        } else {
            attempt(|| weighted.sum::<Self>().vanishes())
        }
    }

    pub(crate) fn case_error(&self) -> Error {
        Error::undecided(format!(
            "{} is 0 for some signs of its symbols and not for others: substitute each case",
            self.brief()
        ))
    }

    fn has_zero_case(&self, tried: &mut u32) -> Result<bool> {
        let cases: Vec<_> = match (self.signature_symbols().first(), self.switch()) {
            (Some(symbol), _) => self.signature_cases(*symbol).collect(),
            (None, Some((atom, value))) => {
                [-&value, value].iter().map(|value| self.with_atom(&atom, value)).collect()
            }
            (None, None) => Vec::new(),
        };
        for case in cases {
            *tried += 1;
            limits::CASES.check(*tried / 2, "a divisor")?;
            match case {
                Ok(case) if case.decide_zero()? || case.has_zero_case(tried)? => return Ok(true),
                Err(error) if error.kind() != ErrorKind::Undefined => return Err(error),
                _ => {}
            }
        }
        Ok(false)
    }

    /// An outermost atom that is plus or minus a simpler value, and that value.
    fn switch(&self) -> Option<(Self, Self)> {
        let mut found = Vec::new();
        let walk = self.rewrite_leaves(Mark::Function, false, &mut |leaf, node| {
            match node {
                Node::Atom(Atom::Call(Function::Chi, _)) => found.push((leaf.clone(), Self::ONE)),
                Node::Atom(Atom::Call(Function::Abs, x)) if x.is_known_real() => {
                    found.push((leaf.clone(), x.clone()))
                }
                _ => {}
            }
            Ok(None)
        });
        walk.ok().and(found.pop())
    }

    fn with_atom(&self, atom: &Self, value: &Self) -> Result<Self> {
        let replaced = attempt(|| {
            self.rewrite_leaves(Mark::Function, false, &mut |leaf, _| {
                Ok((leaf == atom).then(|| value.clone()))
            })
        })?;
        Ok(replaced.unwrap_or_else(|| self.clone()))
    }
}
