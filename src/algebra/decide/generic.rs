//! Whether a generic result may divide by an expression.

use super::sample::{self, Point};
use super::{interval, is_plainly_nonzero, regions};
use crate::algebra::number::sign::Sign;
use crate::algebra::simplify::function::Function;
use crate::algebra::simplify::subs::Assignment;
use crate::algebra::tree::ex::Ex;
use crate::algebra::tree::node::{Atom, Node};
use crate::algebra::tree::symbol::{Domain, Symbol};
use crate::checked::attempt;
use crate::error::{Error, ErrorKind, Result};
use crate::ffi::Mark;
use crate::limits;

/// Where an expression is zero.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Vanishing {
    Always,
    /// For a value of a signature symbol, a sign under `chi` or `abs`, or a branch of a root or a
    /// function, but not always.
    InSomeCases,
    /// Only for special values of the continuous symbols.
    Rarely,
}

impl Ex {
    pub(crate) fn vanishing(&self) -> Result<Vanishing> {
        if self.decide_zero()? {
            return Ok(Vanishing::Always);
        }
        if !self.has_cases() {
            return Ok(Vanishing::Rarely);
        }
        let some = attempt(|| self.has_zero_case(&mut 0))?;
        Ok(if some { Vanishing::InSomeCases } else { Vanishing::Rarely })
    }

    /// False only if the expression is a constant or a rational function of continuous symbols.
    pub(super) fn has_cases(&self) -> bool {
        (self.may_have(Mark::Signature) || self.may_have(Mark::Atom)) && !self.is_constant()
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

    /// `1/self`, unless the expression [`vanishes`](Self::vanishes). It tests once, where `/` would again.
    pub(crate) fn reciprocal(&self) -> Result<Option<Self>> {
        (!self.vanishes()?).then(|| self.powi(-1)).transpose()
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
            self.brief_up_to_sign()
        ))
    }

    fn has_zero_case(&self, tried: &mut u32) -> Result<bool> {
        let cases: Vec<_> = match (self.signature_symbols().first(), self.switch()) {
            (Some(symbol), _) => self.signature_cases(*symbol).collect(),
            (None, Some((atom, value))) => {
                [-&value, value].iter().map(|value| self.with_atom(&atom, value)).collect()
            }
            (None, None) => return self.has_zero_branch(),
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
    pub(super) fn switch(&self) -> Option<(Self, Self)> {
        let mut found = None;
        self.for_each_leaf(Mark::Function, &mut |leaf, node| match node {
            Node::Atom(Atom::Call(Function::Chi, _)) => found = Some((leaf.clone(), Self::ONE)),
            Node::Atom(Atom::Call(Function::Abs, x)) if x.is_known_real() => {
                found = Some((leaf.clone(), x.clone()))
            }
            _ => {}
        });
        found
    }

    pub(super) fn with_atom(&self, atom: &Self, value: &Self) -> Result<Self> {
        self.replace(Mark::Atom, &|leaf, _| (leaf == atom).then(|| value.clone()))
    }

    /// Whether the expression may be zero on a whole region, as `sqrt(x)*sqrt(y) - sqrt(x*y)` is.
    ///
    /// On each region it continues one of its conjugates under the square roots, so one point
    /// shows that none is zero. The branches of other functions are only sampled, on both sides of
    /// their branch points.
    fn has_zero_branch(&self) -> Result<bool> {
        let (roots, mut branched) = (self.symbolic_roots(), false);
        self.for_each_leaf(Mark::Atom, &mut |leaf, node| {
            use Function::*;
            branched |= !leaf.is_constant()
                && !matches!(
                    node,
                    Node::Symbol(_)
                        | Node::Atom(
                            Atom::Root(_, 2)
                                | Atom::Call(Exp | Sin | Cos | Tan | Sinh | Cosh | Tanh, _)
                        )
                );
        });
        if roots.is_empty() && !branched
            || matches!(self.evident_sign(), Some(Sign::Negative | Sign::Positive))
        {
            return Ok(false);
        }
        limits::CASES.check(2u32.saturating_pow(roots.len() as u32), "a divisor")?;
        let mut conjugates = vec![self.clone()];
        for (root, _) in roots.iter().rev() {
            for i in 0..conjugates.len() {
                match conjugates[i].with_atom(root, &-root) {
                    Ok(conjugate) => conjugates.push(conjugate),
                    Err(error) if error.kind() == ErrorKind::Undefined => {}
                    Err(error) => return Err(error),
                }
            }
        }
        let symbols = self.free_symbols();
        Ok(conjugates.iter().any(|x| x.may_vanish_near(sample::point(&symbols, 0)))
            || branched
                && (1..16)
                    .map(|round| sample::point(&symbols, round))
                    .chain(regions::around_branch_points(self))
                    .any(|point| self.may_vanish_near(point)))
    }

    /// A zero or a pole at the point itself may be an accident, so a neighbor is asked too.
    fn may_vanish_near(&self, point: Point) -> bool {
        let nudged =
            point.iter().zip(1009..).map(|((x, value), n)| (*x, value * Self::ratio(n + 1, n)));
        let is_nonzero = |at: Assignment| {
            at.apply(self).map(|value| is_plainly_nonzero(&value, interval::QUICK))
        };
        is_nonzero(point.iter().cloned().collect()) != Ok(true)
            && !is_nonzero(nudged.collect())
                .unwrap_or_else(|error| error.kind() == ErrorKind::Undefined)
    }
}
