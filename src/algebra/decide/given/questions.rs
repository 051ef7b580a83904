//! Zero, sign and genericity, asked of each component.

use std::slice;

use super::Given;
use super::component::{Component, Step};
use super::points::Reach;
use crate::algebra::decide::cases::InCase;
use crate::algebra::decide::defined::numerator;
use crate::algebra::decide::generic::{Vanishing, vanishing};
use crate::algebra::decide::signs::{possible_signs, sign_at, takes_sign};
use crate::algebra::decide::structure::is_known_real;
use crate::algebra::decide::witness::Point;
use crate::algebra::decide::zero::is_zero_at;
use crate::algebra::number::Sign;
use crate::algebra::number::Signs;
use crate::algebra::poly::Splitting;
use crate::algebra::simplify::{Assignment, factors};
use crate::algebra::tree::Ex;
use crate::checked::still_sound;
use crate::error::Result;

/// What is found of the claim that an expression is zero.
pub(super) enum Answer {
    Proved,
    Refuted(Point),
    Open,
}

impl Component {
    /// Whether `x` is shown to be zero here, where none of the divisors is.
    pub(super) fn proves_zero_off(&self, x: &Ex, divisors: &[Ex]) -> Result<InCase<bool>> {
        let proved = self.proves_zero(x);
        if !matches!(proved, Ok(InCase::Defined(true) | InCase::Undefined)) {
            for divisor in divisors {
                if !matches!(self.proves_zero(divisor)?, InCase::Defined(false)) {
                    return Ok(InCase::Undefined);
                }
            }
        }
        proved
    }

    /// Whether every value of the free symbols in the region gives a point that meets the hypotheses.
    fn is_parametrized(&self) -> bool {
        let is_real = |(_, step): &(_, Step)| matches!(step, Step::Value(x) if is_known_real(x));
        self.unused.is_empty() && self.inside(|| Ok(self.steps.iter().all(is_real))) == Ok(true)
    }

    /// Whether the expression is zero on a part of the component that the hypotheses allow.
    fn has_zero_case(&self, x: &Ex) -> Result<bool> {
        let InCase::Defined(x) = self.restricted(x)? else { return Ok(false) };
        self.inside(|| {
            match vanishing(&x)? {
                Vanishing::InSomeCases => {}
                vanishing => return Ok(vanishing == Vanishing::Always),
            }
            let factors_of =
                |x: &Ex| factors(&numerator(x)?, Splitting::Irreducible).map(|all| all.1);
            let allowed = self.nonzero.iter().map(factors_of).collect::<Result<Vec<_>>>()?.concat();
            for (factor, _) in factors_of(&x)? {
                if allowed.iter().all(|(other, _)| *other != factor)
                    && vanishing(&factor)? != Vanishing::Rarely
                {
                    return Ok(true);
                }
            }
            Ok(false)
        })
    }
}

impl Given {
    /// Whether `x` is zero wherever the facts hold, it is defined, and no divisor is zero.
    pub(super) fn answer(&self, x: &Ex, divisors: &[Ex]) -> Result<Answer> {
        let (mut is_somewhere_defined, mut open, mut failure) = (false, Vec::new(), Ok(()));
        for component in &self.components {
            match component.proves_zero_off(x, divisors) {
                Ok(InCase::Undefined) => continue,
                Ok(InCase::Defined(true)) => is_somewhere_defined = true,
                unproved => {
                    if let Some(point) = self.counterexample(component, x, divisors, Reach::Near) {
                        return Ok(Answer::Refuted(point));
                    }
                    failure = failure.and(unproved.map(drop));
                    open.push(component);
                }
            }
            still_sound()?;
        }
        if let Some(point) =
            open.iter().find_map(|c| self.counterexample(c, x, divisors, Reach::Remote))
        {
            return Ok(Answer::Refuted(point));
        }
        failure.map(|()| {
            if open.is_empty() && is_somewhere_defined { Answer::Proved } else { Answer::Open }
        })
    }

    fn counterexample(
        &self,
        component: &Component,
        x: &Ex,
        divisors: &[Ex],
        reach: Reach,
    ) -> Option<Point> {
        let nonzero = [slice::from_ref(x), divisors].concat();
        let are_nonzero =
            |at: &Assignment| nonzero.iter().all(|x| is_zero_at(x, at) == Some(false));
        self.find_point(component, &nonzero, reach, are_nonzero)
    }

    pub(in crate::algebra::decide) fn is_zero(
        &self,
        x: &Ex,
        divisors: &[Ex],
    ) -> Result<Option<bool>> {
        Ok(match self.answer(x, divisors)? {
            Answer::Proved => Some(true),
            Answer::Refuted(_) => Some(false),
            Answer::Open => None,
        })
    }

    /// For an expression that is not always zero. The components of lower dimension are special
    /// values, which a generic result may leave out.
    pub(in crate::algebra::decide) fn has_zero_case(&self, x: &Ex) -> Result<bool> {
        let least = self.components.iter().map(Component::codimension).min();
        for component in self.components.iter().filter(|c| Some(c.codimension()) == least) {
            if component.has_zero_case(x)? {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// A set that has the sign of every value, if each is shown to be real.
    pub(in crate::algebra::decide) fn signs(&self, x: &Ex) -> Result<Option<Signs>> {
        let mut all = Signs::NONE;
        for component in &self.components {
            let InCase::Defined(x) = component.restricted(x)? else { continue };
            let Some(signs) = component.inside(|| possible_signs(&x))? else { return Ok(None) };
            all = all.or(signs);
        }
        Ok(Some(all))
    }

    /// `None` if that is not found.
    pub(in crate::algebra::decide) fn takes_sign(
        &self,
        x: &Ex,
        wanted: Sign,
    ) -> Result<Option<bool>> {
        let has_sign = |at: &Assignment| sign_at(x, at) == Some(wanted);
        let mut answer = Some(false);
        for component in &self.components {
            let InCase::Defined(restricted) = component.restricted(x)? else { continue };
            let found = component.inside(|| takes_sign(&restricted, wanted));
            let find =
                |reach| self.find_point(component, slice::from_ref(x), reach, has_sign).is_some();
            if found == Ok(false) {
                continue;
            }
            let has_point =
                found.is_ok() && !restricted.is_constant() && component.is_parametrized();
            if has_point || find(Reach::Near) || find(Reach::Remote) {
                return Ok(Some(true));
            }
            answer = None;
        }
        still_sound().map(|()| answer)
    }

    /// Whether a test holds of the expressions in each component in which all are defined.
    pub(in crate::algebra::decide) fn holds_in_each(
        &self,
        all: &[Ex],
        test: impl Fn(&[Ex]) -> bool,
    ) -> Result<bool> {
        for component in &self.components {
            let restricted = all.iter().map(|x| component.restricted(x).map(InCase::defined));
            if let Some(all) = restricted.collect::<Result<Option<Vec<_>>>>()?
                && !component.inside(|| Ok(test(&all)))?
            {
                return Ok(false);
            }
        }
        Ok(true)
    }
}
