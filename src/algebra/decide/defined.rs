//! Counterexamples count only where a statement is defined.
//!
//! The difference of `1/s + 1` and `1/s + s^2` has forgotten that `s` is not 0, so the parts of the
//! statement are asked.

use std::borrow::Borrow;
use std::cell::LazyCell;

use crate::algebra::ex::Ex;
use crate::algebra::fraction::Fraction;
use crate::checked::attempt;
use crate::error::Result;

impl Ex {
    /// Whether all the values are zero wherever all the `parts` are defined.
    pub(crate) fn all_zero_on<'a>(
        values: impl IntoIterator<Item = impl Borrow<Self>>,
        parts: impl IntoIterator<Item = &'a Self>,
    ) -> Option<bool> {
        let divisors = LazyCell::new(|| {
            // Any other divisor vanishes on a thin set, and a counterexample there has neighbors.
            let all = divisors_in(parts.into_iter().filter(|x| x.has_cases()));
            all.map(|all| all.into_iter().filter(Self::has_cases).collect::<Vec<_>>())
        });
        let is_zero = |value: &Self| match value.is_zero()? {
            false => match divisors.as_deref().ok()? {
                [] => Some(false),
                divisors => value.masked(divisors).ok()?.is_zero(),
            },
            true => Some(true),
        };
        let mut answer = Some(true);
        for value in values {
            match is_zero(value.borrow()) {
                Some(false) => return Some(false),
                zero => answer = answer.and(zero),
            }
        }
        answer
    }

    /// An expression that is zero where this one is, or any of the divisors.
    pub(in crate::algebra) fn masked(&self, divisors: &[Self]) -> Result<Self> {
        attempt(|| Fraction::of(self)?.numer.times(&Self::product_of(divisors)?))
    }
}

pub(in crate::algebra) fn divisors_in<'a>(
    parts: impl IntoIterator<Item = &'a Ex>,
) -> Result<Vec<Ex>> {
    attempt(|| {
        let mut all = Vec::new();
        for part in parts {
            for divisor in part.divisors()? {
                if !all.contains(&divisor) {
                    all.push(divisor);
                }
            }
        }
        Ok(all)
    })
}
