//! Derivatives.

use crate::algebra::number::Rational;
use crate::algebra::simplify::function;
use crate::algebra::tree::obstacle::try_each;
use crate::algebra::tree::walk::rebuild_sum;
use crate::algebra::tree::{Atom, Domain, Ex, Function, Mark, Node, Symbol};
use crate::checked::attempt;
use crate::error::{Error, Result};
use crate::limits;

/// A derivative is at most about the square of its expression, so this size needs no check.
const MODEST: u32 = 2_000;

impl Ex {
    /// The derivative with respect to `x`, away from the jumps of `chi` and the corners of `abs`.
    ///
    /// ```
    /// let x = sfscc::Symbol::new("x");
    /// assert_eq!((x * x.sin()).diff(x)?, x.sin() + x * x.cos());
    /// # Ok::<(), sfscc::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If `x` is a signature symbol, `x` is complex and the expression is not analytic in it, or
    /// the result is past a limit.
    pub fn diff(&self, x: Symbol) -> Result<Self> {
        x.check_continuous()?;
        attempt(|| self.derivative(x))
    }

    fn derivative(&self, x: Symbol) -> Result<Self> {
        if !self.may_have(Mark::Atom) && self.size().nodes <= MODEST {
            return self.derivative_in_ginac(x);
        }
        match self.node() {
            Node::Sum(constant, terms) => {
                let sum = rebuild_sum(Rational::ZERO, terms, |term| term.derivative(x).map(Some))?;
                Ok(sum.unwrap_or_else(|| constant.into()))
            }
            Node::Product(_, factors) => {
                let mut slopes = Vec::new();
                try_each(&factors, |(base, n)| -> Result<()> {
                    let slope = base.derivative(x)?;
                    if !slope.is_literal_zero() {
                        limits::NODES.check(slopes.len() * factors.len(), "a derivative")?;
                        slopes.push((base, slope, *n));
                    }
                    Ok(())
                })?;
                let term = |(base, slope, n): (&Self, _, _)| Ok(self * base.powi(-1)? * slope * n);
                slopes.into_iter().map(term).sum()
            }
            Node::Atom(atom) if self.has(x) => self.atom_derivative(&atom, x),
            _ => Ok(u8::from(*self == *x).into()),
        }
    }

    fn atom_derivative(&self, atom: &Atom, x: Symbol) -> Result<Self> {
        Ok(match atom {
            Atom::Pi => Self::ZERO,
            Atom::Root(y, index) => y.derivative(x)? * self.powi(1 - index)? / *index,
            Atom::Power(y, n) => self * (n.derivative(x)? * y.log() + n * y.derivative(x)? / y),
            Atom::Call(function, y) => {
                let slope = y.derivative(x)?;
                match function::derivative(*function, y) {
                    Some(outer) => outer * slope,
                    None if x.domain() == Domain::Complex => {
                        return Err(Error::undefined(format!(
                            "{} is not analytic in {x:#}",
                            self.brief()
                        )));
                    }
                    None if *function == Function::Chi => Self::ZERO,
                    None if *function == Function::Abs => {
                        (y.conjugate() * slope).real_part() / self
                    }
                    None => function::call(*function, &slope)?,
                }
            }
        })
    }
}

impl Symbol {
    pub(crate) fn check_continuous(self) -> Result<()> {
        if self.domain() == Domain::Signature {
            return Err(Error::invalid(format!(
                "{self:#} is a signature symbol, so it cannot vary continuously"
            )));
        }
        Ok(())
    }
}
