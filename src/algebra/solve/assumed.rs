//! What a solver took for granted about its symbols.

use std::fmt;
use std::hash::{Hash, Hasher};
use std::panic::RefUnwindSafe;
use std::sync::Arc;

use super::scalar::Scalar;
use crate::algebra::decide::{Facts, assuming, divisors_in, sign, without_hypotheses};
use crate::algebra::number::Ring;
use crate::algebra::simplify::irreducible_factors;
use crate::algebra::tree::{Atom, Ex, Function, order};
use crate::checked::attempt;
use crate::error::Result;

/// Finds values that are not zero. That can cost more than solving, so it waits until it is asked.
type Source = Arc<dyn Fn() -> Result<Vec<Ex>> + Send + Sync + RefUnwindSafe>;

/// Values that were taken to be positive, and values that were taken not to be zero.
#[derive(Clone, Default)]
pub(crate) struct Assumed {
    pub(crate) positive: Vec<Ex>,
    nonzero: Vec<Source>,
}

impl Assumed {
    pub(crate) fn of_positive(positive: Vec<Ex>) -> Self {
        Self { positive, nonzero: Vec::new() }
    }

    pub(crate) fn note_later(
        &mut self,
        source: impl Fn() -> Result<Vec<Ex>> + Send + Sync + RefUnwindSafe + 'static,
    ) {
        self.nonzero.push(Arc::new(source));
    }

    pub(crate) fn note_nonzero(&mut self, x: &Ex) {
        if !x.is_constant() {
            let x = x.clone();
            self.note_later(move || Ok(vec![x.clone()]));
        }
    }

    /// The pivots of an elimination are ratios of minors, and only the last minor need not be zero.
    /// It is their product.
    pub(crate) fn note_product<'a>(&mut self, pivots: impl IntoIterator<Item = &'a Scalar>) {
        let pivots: Vec<_> = pivots.into_iter().filter(|x| !x.is_constant()).cloned().collect();
        if !pivots.is_empty() {
            self.note_later(move || {
                Ok(vec![pivots.iter().fold(Scalar::ONE, |all, x| all.times(x)).to_ex()])
            });
        }
    }

    /// Notes that these values are defined.
    pub(crate) fn note_divisors<'a>(&mut self, values: impl IntoIterator<Item = &'a Scalar>) {
        let values: Vec<_> = values.into_iter().filter(|x| !x.is_constant()).cloned().collect();
        if !values.is_empty() {
            self.note_later(move || {
                divisors_in(&values.iter().map(Scalar::to_ex).collect::<Vec<_>>())
            });
        }
    }

    pub(crate) fn add(&mut self, other: &Self) {
        for x in &other.positive {
            self.positive.extend((!self.positive.contains(x)).then(|| x.clone()));
        }
        for source in &other.nonzero {
            let is_new = !self.nonzero.iter().any(|known| Arc::ptr_eq(known, source));
            self.nonzero.extend(is_new.then(|| source.clone()));
        }
    }

    /// The factors that are not zero, without those for which that follows from the rest.
    pub(super) fn nonzero_factors(&self, given: &Facts) -> Result<Vec<Ex>> {
        without_hypotheses(|| {
            let values = assuming(given, || {
                self.nonzero.iter().map(|source| source()).collect::<Result<Vec<_>>>()
            })?;
            attempt(|| {
                let implied = zero_factors(
                    self.positive.iter().chain(&given.positive).chain(&given.nonzero),
                )?;
                let mut factors = zero_factors(values.iter().flatten())?;
                factors.retain(|x| !implied.contains(x));
                Ok(order::sorted_by(factors, |x| x))
            })
        })
    }
}

/// The different irreducible factors at which the values can be zero.
fn zero_factors<'a>(values: impl Iterator<Item = &'a Ex>) -> Result<Vec<Ex>> {
    let (mut pending, mut found): (Vec<Ex>, Vec<Ex>) = (values.cloned().collect(), Vec::new());
    while let Some(value) = pending.pop() {
        for (factor, _) in irreducible_factors(&value)?.1.into_iter().filter(|(_, n)| *n > 0) {
            match factor.as_atom() {
                _ if factor.is_constant() || found.contains(&factor) || sign(&factor).is_some() => {
                }
                Some(Atom::Root(x, _) | Atom::Call(Function::Abs, x)) => pending.push(x),
                _ => found.push(factor),
            }
        }
    }
    Ok(found)
}

/// What all solutions, and each of them, rest on. Only the positive values count for `==`.
#[derive(Clone, Default)]
pub(crate) struct Grounds {
    /// The hypotheses under which they were found.
    pub(super) given: Facts,
    pub(super) all: Assumed,
    /// For each isolated solution. It is empty if each rests on all.
    pub(super) each: Vec<Assumed>,
}

impl fmt::Debug for Grounds {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(&self.all.positive).finish()
    }
}

impl PartialEq for Grounds {
    fn eq(&self, other: &Self) -> bool {
        self.all.positive == other.all.positive
    }
}

impl Eq for Grounds {}

impl Hash for Grounds {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.all.positive.hash(state);
    }
}
