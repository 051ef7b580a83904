//! The canonical form with its constants rounded, which is what `evalf` prints.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use crate::algebra::decide;
use crate::algebra::number::{Complex, Ring};
use crate::algebra::simplify::function::call;
use crate::algebra::tree::Ex;
use crate::algebra::tree::order::{Base, Factor, Rank, Sum, Term, sorted};
use crate::error::Result;

/// The same sum with one rounded number in front of each product of factors that are not constant.
pub(super) fn rounded(sum: &Sum, digits: u32) -> Result<Sum> {
    let mut groups = BTreeMap::<_, Vec<_>>::new();
    for Term { coefficient, factors } in &sum.0 {
        let (factors, rest): (Vec<_>, Vec<_>) =
            factors.iter().cloned().partition(|factor| factor.rank == Rank::Constant);
        groups.entry(rest).or_default().push(Term { coefficient: coefficient.clone(), factors });
    }
    let mut terms = Vec::new();
    for (factors, constant) in groups {
        let round =
            |factor: &Factor| Ok(Factor { base: rounded_base(&factor.base, digits)?, ..*factor });
        let factors: Vec<_> = factors.iter().map(round).collect::<Result<_>>()?;
        let Complex { re, im } = value(&Sum(constant))?.normal_if_simpler().complex_parts()?;
        let i = Factor { rank: Rank::Constant, base: Base::I, exponent: Reverse(1) };
        for (part, factors) in [(re, factors.clone()), (im, [vec![i], factors].concat())] {
            terms.push(Term { coefficient: decide::rounded(&part, digits)?, factors });
        }
    }
    terms.retain(|term| !term.coefficient.is_literal_zero());
    Ok(Sum(sorted(terms)))
}

fn rounded_base(base: &Base, digits: u32) -> Result<Base> {
    Ok(match base {
        Base::Root(index, x) => Base::Root(*index, rounded(x, digits)?),
        Base::Call(function, x) => Base::Call(*function, rounded(x, digits)?),
        Base::Power(x, y) => Base::Power(rounded(x, digits)?, rounded(y, digits)?),
        Base::Sum(x) => Base::Sum(rounded(x, digits)?),
        other => other.clone(),
    })
}

fn value(sum: &Sum) -> Result<Ex> {
    let term = |term: &Term| {
        let power = |factor: &Factor| Ok((value_of_base(&factor.base)?, factor.exponent.0));
        Ex::from_factors(
            &term.coefficient,
            term.factors.iter().map(power).collect::<Result<Vec<_>>>()?,
        )
    };
    Ex::sum_of(&sum.0.iter().map(term).collect::<Result<Vec<_>>>()?)
}

fn value_of_base(base: &Base) -> Result<Ex> {
    match base {
        Base::Symbol(symbol) => Ok(symbol.into()),
        Base::Pi => Ok(Ex::pi()),
        Base::I => Ok(Ex::i()),
        Base::Root(index, x) => value(x)?.root(*index),
        Base::Call(function, x) => call(*function, &value(x)?),
        Base::Power(x, y) => value(x)?.checked_pow(value(y)?),
        Base::Sum(x) => value(x),
    }
}
