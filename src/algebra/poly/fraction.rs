//! An expression over one denominator.

use std::collections::VecDeque;

use crate::algebra::tree::ex::Ex;
use crate::algebra::tree::node::{Atom, Node};
use crate::algebra::tree::obstacle::try_each;
use crate::error::{Error, Result};
use crate::ffi::Mark;

/// Nothing is cancelled, and the denominator stays a product, so that this costs no gcd.
pub(crate) struct Fraction {
    pub(crate) numer: Ex,
    /// Different expanded polynomials, each with a positive exponent.
    pub(crate) denom: Vec<(Ex, i64)>,
}

impl Fraction {
    /// The numerator is an expanded polynomial in symbols and atoms.
    pub(crate) fn of(x: &Ex) -> Result<Self> {
        Self::unexpanded(x)?.expanded()
    }

    fn polynomial(numer: Ex) -> Self {
        Self { numer, denom: Vec::new() }
    }

    fn expanded(mut self) -> Result<Self> {
        self.numer = self.numer.checked_expand()?;
        // The square of a root can bring a new denominator.
        if self.numer.may_have(Mark::Root) && self.numer.has_denominator() {
            let inner = Self::of(&self.numer)?;
            self.numer = inner.numer;
            inner.denom.into_iter().for_each(|(base, n)| self.divide(base, n));
        }
        Ok(self)
    }

    fn unexpanded(x: &Ex) -> Result<Self> {
        if !x.may_have(Mark::Denominator) {
            return Ok(Self::polynomial(x.clone()));
        }
        match x.node() {
            Node::Sum(constant, terms) => Self::of_sum(constant, terms),
            Node::Product(coefficient, factors) => Self::of_product(coefficient, factors),
            _ => Ok(Self::polynomial(x.clone())),
        }
    }

    fn of_product(coefficient: Ex, factors: Vec<(Ex, i64)>) -> Result<Self> {
        let mut result = Self::polynomial(coefficient);
        let mut above = Vec::new();
        try_each(factors, |(base, n)| {
            if n > 0 {
                let Self { numer, denom } = Self::unexpanded(&base)?;
                above.push((numer, n));
                denom.into_iter().for_each(|(base, m)| result.divide(base, m * n));
            } else {
                let Self { numer, denom } = Self::of(&base)?;
                if numer.is_literal_zero() {
                    return Err(Error::undefined(format!(
                        "division by zero: {} is 0",
                        base.brief_up_to_sign()
                    )));
                }
                above.extend(denom.into_iter().map(|(base, m)| (base, -m * n)));
                // Inverting makes GiNaC choose one of the polynomial's multiples.
                let (unit, bases) = numer.powi(-1)?.factors();
                above.push((unit, -n));
                for (base, m) in bases {
                    if m < 0 { result.divide(base, m * n) } else { above.push((base, -m * n)) }
                }
            }
            Ok(())
        })?;
        for (base, n) in &mut above {
            if let Some((_, m)) = result.denom.iter_mut().find(|(below, _)| below == base) {
                let common = (*n).min(*m);
                (*n, *m) = (*n - common, *m - common);
            }
        }
        result.denom.retain(|(_, n)| *n > 0);
        result.numer = Ex::from_factors(&result.numer, above)?;
        Ok(result)
    }

    fn of_sum(constant: Ex, terms: Vec<(Ex, Ex)>) -> Result<Self> {
        let (mut whole, mut queue) = (vec![constant], VecDeque::new());
        try_each(terms, |(term, coefficient)| -> Result<()> {
            let Self { numer, denom } = Self::unexpanded(&term)?;
            let numer = numer.times(&coefficient)?;
            if denom.is_empty() {
                whole.push(numer)
            } else {
                queue.push_back(Self { numer, denom })
            }
            Ok(())
        })?;
        // Adding in pairs keeps the two sides of each addition of like size.
        let mut sum = Self::polynomial(Ex::sum_of(&whole)?);
        while let Some(next) = queue.pop_front() {
            match queue.pop_front() {
                Some(other) if queue.len() > 6 => queue.push_back(next.plus(other)?.expanded()?),
                Some(other) => queue.push_back(next.plus(other)?),
                None => sum = sum.plus(next)?,
            }
        }
        Ok(sum)
    }

    fn plus(self, other: Self) -> Result<Self> {
        let (mut denom, mut mine) = (self.denom.clone(), vec![(self.numer, 1)]);
        for (base, n) in &other.denom {
            let missing = n - exponent(&self.denom, base);
            if missing > 0 {
                mine.push((base.clone(), missing));
                raise(&mut denom, base.clone(), missing);
            }
        }
        let theirs = denom.iter().map(|(base, n)| (base.clone(), n - exponent(&other.denom, base)));
        let theirs = Ex::from_factors(&Ex::ONE, theirs.chain([(other.numer, 1)]))?;
        Ok(Self { numer: Ex::from_factors(&Ex::ONE, mine)?.plus(&theirs)?, denom })
    }

    fn divide(&mut self, base: Ex, n: i64) {
        raise(&mut self.denom, base, n);
    }

    /// Removes the common factors, as polynomials in the symbols and atoms.
    pub(crate) fn cancel(mut self) -> Result<Self> {
        if self.numer.is_literal_zero() {
            self.denom.clear();
        }
        let mut left = Vec::new();
        for (base, mut n) in self.denom {
            while n > 0 {
                let Some((common, numer)) = self.numer.remove_common_factor(&base)? else { break };
                left.push((base.exact_quotient(&common)?, 1));
                (self.numer, n) = (numer, n - 1);
            }
            left.push((base, n));
        }
        Ok(Self { numer: self.numer, denom: left })
    }

    pub(crate) fn denominator(&self) -> Result<Ex> {
        Ex::from_factors(&Ex::ONE, self.denom.iter().cloned())
    }
}

fn exponent(factors: &[(Ex, i64)], base: &Ex) -> i64 {
    factors.iter().find(|(other, _)| other == base).map_or(0, |(_, n)| *n)
}

fn raise(factors: &mut Vec<(Ex, i64)>, base: Ex, n: i64) {
    match factors.iter_mut().find(|(other, _)| *other == base) {
        Some((_, m)) => *m += n,
        None => factors.push((base, n)),
    }
}

impl Ex {
    /// Adds the new ones among the polynomials that are not zero where the expression is defined:
    /// the numerators of its divisors and of what vanishes at the poles of its functions, inner
    /// ones first.
    pub(crate) fn push_divisors(&self, found: &mut Vec<Self>) -> Result<()> {
        if !self.may_have(Mark::Symbol)
            || !self.may_have(Mark::Denominator) && !self.may_have(Mark::Atom)
        {
            return Ok(());
        }
        let parts: Vec<_> = match self.node() {
            Node::Sum(_, terms) => terms.into_iter().map(|(term, _)| (term, false)).collect(),
            Node::Product(_, factors) => factors.into_iter().map(|(x, n)| (x, n < 0)).collect(),
            Node::Atom(Atom::Call(function, x)) => {
                let pole = function.pole(&x).map(|distance| (distance, true));
                [(x, false)].into_iter().chain(pole).collect()
            }
            Node::Atom(atom) => atom.arguments().map(|x| (x.clone(), false)).collect(),
            _ => Vec::new(),
        };
        for (part, divides) in parts {
            part.push_divisors(found)?;
            if divides && !part.is_constant() {
                let numer = Fraction::of(&part)?.numer;
                if !found.contains(&numer) {
                    found.push(numer);
                }
            }
        }
        Ok(())
    }

    /// Whether a negative power occurs outside the atoms.
    pub(crate) fn has_denominator(&self) -> bool {
        self.may_have(Mark::Denominator)
            && match self.node() {
                Node::Sum(_, terms) => terms.iter().any(|(term, _)| term.has_denominator()),
                Node::Product(_, factors) => {
                    factors.iter().any(|(base, n)| *n < 0 || base.has_denominator())
                }
                _ => false,
            }
    }
}
