//! One part of the points that meet some hypotheses.

use std::cell::RefCell;
use std::rc::Rc;

use super::Region;
use super::scope::{in_region, without_hypotheses};
use crate::algebra::decide::cases::InCase;
use crate::algebra::decide::defined::numerator;
use crate::algebra::decide::witness::Point;
use crate::algebra::decide::zero::zero_test;
use crate::algebra::number::dense::remainder;
use crate::algebra::simplify::{
    Effort, Rewriter, coefficients, exact_quotient, from_coefficients, normal, substitute,
    to_fraction,
};
use crate::algebra::tree::{Domain, Ex, Mark, Symbol};
use crate::checked::attempt;
use crate::error::Result;

/// What is known of a symbol, in terms of those that come later or never.
#[derive(Clone)]
pub(super) enum Step {
    Value(Ex),
    /// It is some root of the polynomial with these coefficients, of which the last is not zero.
    RootOf(Vec<Ex>),
}

/// The points that follow the steps, and at which the other symbols meet the inequalities.
#[derive(Clone, Default)]
pub(super) struct Component {
    pub(super) steps: Vec<(Symbol, Step)>,
    pub(super) nonzero: Vec<Ex>,
    pub(super) positive: Vec<Ex>,
    /// Polynomials that are zero here, and by which it was told from other components.
    pub(super) special: Vec<Ex>,
    /// Relations that are zero here too, and that the steps do not account for.
    pub(super) unused: Vec<Ex>,
    pub(super) region: Option<Rc<Region>>,
    /// Points of it that are known to meet the hypotheses.
    pub(super) known_points: RefCell<Vec<Point>>,
}

impl Component {
    /// How many of its continuous symbols depend on others.
    pub(super) fn codimension(&self) -> usize {
        self.steps.iter().filter(|(x, _)| x.domain() != Domain::Signature).count()
    }

    pub(super) fn inside<T>(&self, body: impl FnOnce() -> Result<T>) -> Result<T> {
        in_region(self.region.clone(), || attempt(body))
    }

    /// The expression with the values of the steps put in, and with the signs that are known here.
    pub(super) fn restricted(&self, x: &Ex) -> Result<InCase<Ex>> {
        InCase::of(self.inside(|| {
            let x = self.steps.iter().try_fold(x.clone(), |x, (symbol, step)| match step {
                Step::Value(value) => substitute(&x, *symbol, value),
                Step::RootOf(_) => Ok(x),
            })?;
            if self.positive.is_empty() || !x.may_have(Mark::Atom) {
                return Ok(x);
            }
            Rewriter::new(Effort::Reading).atoms(&x)
        }))
    }

    /// True only if the expression is zero at each point here at which it is defined.
    pub(super) fn proves_zero(&self, x: &Ex) -> Result<InCase<bool>> {
        let InCase::Defined(restricted) = self.restricted(x)? else { return Ok(InCase::Undefined) };
        let is_zero = |x: &Ex| match self.inside(|| zero_test(x))? {
            // A proof by continuity may hold everywhere, and fail on a region that is in pieces.
            None if self.region.is_some() => {
                without_hypotheses(|| zero_test(x)).map(|zero| zero == Some(true))
            }
            zero => Ok(zero == Some(true)),
        };
        if is_zero(&restricted)? || self.is_multiple_of_unused(&restricted) {
            return Ok(InCase::Defined(true));
        }
        if !self.steps.iter().any(|(_, step)| matches!(step, Step::RootOf(_))) {
            return Ok(InCase::Defined(false));
        }
        InCase::of(
            self.inside(|| {
                Ok(is_zero(&self.reduced(x, false)?)? || is_zero(&self.reduced(x, true)?)?)
            }),
        )
    }

    fn is_multiple_of_unused(&self, restricted: &Ex) -> bool {
        let divides = |relation: &Ex| {
            let InCase::Defined(relation) = self.restricted(relation)? else { return Ok(false) };
            Ok(exact_quotient(&numerator(restricted)?, &numerator(&relation)?)?.is_some())
        };
        self.unused.iter().any(|relation| self.inside(|| divides(relation)) == Ok(true))
    }

    /// An expression whose zeros here are zeros of `x`: its remainder after all the steps.
    ///
    /// A polynomial may have repeated roots, or roots that the hypotheses exclude. To allow for
    /// those, `x` is multiplied by what is not zero, and raised to the polynomial's degree.
    fn reduced(&self, x: &Ex, allows_for_roots: bool) -> Result<Ex> {
        let mut x = x.clone();
        for (symbol, step) in &self.steps {
            let modulus = match step {
                Step::Value(value) => {
                    x = substitute(&x, *symbol, value)?;
                    continue;
                }
                Step::RootOf(modulus) => modulus,
            };
            x = modulo(&x, *symbol, modulus)?;
            if allows_for_roots {
                for factor in self.nonzero.iter().filter(|factor| factor.has(*symbol)) {
                    x = modulo(&(x * factor), *symbol, modulus)?;
                }
                for _ in 0..(modulus.len() - 1).next_power_of_two().ilog2() {
                    x = modulo(&x.pow(2), *symbol, modulus)?;
                }
            }
        }
        Ok(x)
    }
}

/// The numerator of the remainder of `x` by a polynomial in the symbol. It is the numerator of `x`
/// itself if that is no polynomial in the symbol.
pub(super) fn modulo(x: &Ex, symbol: Symbol, modulus: &[Ex]) -> Result<Ex> {
    let numer = numerator(x)?;
    let Ok(dividend) = coefficients(&numer, symbol) else { return Ok(numer) };
    Ok(to_fraction(&from_coefficients(&remainder(dividend, modulus, normal)?, symbol))?.0)
}
