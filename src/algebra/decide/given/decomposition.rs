//! From facts to components, by Wu's elimination with a case for each way in which a step can fail.
//!
//! Signature symbols get their three values, and a relation that factors gets a case for each
//! factor. Then one symbol at a time is removed from all relations but one, by division with
//! remainder. That relation is solved for it where it can be. Each step leaves fewer symbols, or a
//! lower degree in the symbol that is being removed, so the work ends.

use super::component::{Component, Step, modulo};
use super::{Facts, Region, without_hypotheses};
use crate::algebra::decide::cases::{InCase, SIGNATURES, Split};
use crate::algebra::decide::domain::{can_stand_for_real, check_domain};
use crate::algebra::decide::signs::sign;
use crate::algebra::decide::structure::{has_strict_sign, is_known_nonnegative, is_known_real};
use crate::algebra::decide::zero::{decide_zero, is_zero};
use crate::algebra::number::{Quadratic, Sign, between_roots};
use crate::algebra::poly::Splitting;
use crate::algebra::simplify::{
    coefficients, factors, from_coefficients, normal, real_roots, substitute, to_fraction,
};
use crate::algebra::tree::{Domain, Ex, Symbol, order, signatures_in};
use crate::error::{ErrorKind, Result};
use crate::limits;

/// Components that together cover the points that meet the facts.
pub(super) fn components(facts: &Facts) -> Result<Vec<Component>> {
    let start = Component {
        nonzero: facts.nonzero.clone(),
        positive: facts.positive.clone(),
        ..Component::default()
    };
    let start = Case { component: start, new: facts.zero.clone(), ..Case::default() };
    let (mut pending, mut found, mut count) = (Vec::from_iter(start.checked()?), Vec::new(), 0);
    while let Some(case) = pending.pop() {
        count += 1;
        limits::CASES.check(count / MOST_STEPS_IN_A_CASE, "the hypotheses")?;
        match InCase::of(case.component.inside(|| case.split()))? {
            InCase::Defined(Some(cases)) => pending.extend(cases.into_iter().rev()),
            InCase::Defined(None) if !case.is_empty()? => found.push(case.component),
            _ => {}
        }
    }
    Ok(found)
}

/// The limit on cases allows so many steps for each.
const MOST_STEPS_IN_A_CASE: u32 = 4;

/// A component in the making, and the relations that it has not used yet.
#[derive(Clone, Default)]
struct Case {
    component: Component,
    new: Vec<Ex>,
    irreducible: Vec<Ex>,
    /// The symbol that is being removed.
    focus: Option<Symbol>,
}

/// A relation as a polynomial in one symbol.
struct Choice {
    place: usize,
    symbol: Symbol,
    by_degree: Vec<Ex>,
}

impl Case {
    /// Cases that together cover this one, or `None` if it is a component.
    fn split(&self) -> Result<Option<Vec<Self>>> {
        let Component { nonzero, positive, .. } = &self.component;
        if let Some(&symbol) = signatures_in(self.new.iter().chain(nonzero).chain(positive)).first()
        {
            let case = |value: i64| self.special(symbol - value).with_value(symbol, value.into());
            let cases: Result<Vec<_>> = SIGNATURES.into_iter().map(case).collect();
            return Ok(Some(cases?.into_iter().flatten().collect()));
        }
        let mut rest = self.clone();
        if let Some(relation) = rest.new.pop() {
            return rest.by_factors(&relation).map(Some);
        }
        if let Some(choice) = self.simplest() {
            drop(rest.irreducible.remove(choice.place));
            return rest.by_degree(choice.symbol, &choice.by_degree).map(Some);
        }
        rest.irreducible
            .pop()
            .map(|relation| rest.without_a_root(&relation).map(|case| vec![case]))
            .transpose()
    }

    fn by_factors(mut self, relation: &Ex) -> Result<Vec<Self>> {
        let relation = to_fraction(relation)?.0;
        if is_zero(&relation) == Some(true) {
            return Ok(vec![self]);
        }
        let mut cases = Vec::new();
        for (factor, _) in
            order::sorted_by(factors(&relation, Splitting::Irreducible)?.1, |(x, _)| x)
        {
            let is_never_zero = match factor.is_constant() {
                true => !decide_zero(&factor)?,
                false => has_strict_sign(&factor),
            };
            if !is_never_zero && !self.component.nonzero.contains(&factor) {
                let mut case = self.special(factor.clone());
                case.irreducible.push(factor.clone());
                cases.push(case);
                // The later cases need not have this one's points again.
                self.component.nonzero.push(factor);
            }
        }
        Ok(cases)
    }

    /// The relation and the symbol of least degree, with a constant leading coefficient if there is one.
    fn simplest(&self) -> Option<Choice> {
        let choices = self.irreducible.iter().enumerate().flat_map(|(place, relation)| {
            relation.free_symbols().into_iter().filter_map(move |symbol| {
                let by_degree = coefficients(relation, symbol).ok().filter(|all| all.len() > 1)?;
                Some(Choice { place, symbol, by_degree })
            })
        });
        choices.min_by_key(|Choice { place, symbol, by_degree }| {
            let leading = &by_degree[by_degree.len() - 1];
            let terms = [leading, &self.irreducible[*place]].map(|x| x.terms().len());
            (Some(*symbol) != self.focus, by_degree.len(), !leading.is_constant(), terms)
        })
    }

    /// The cases of a polynomial in `x` that is zero: its leading coefficient is not zero, or is.
    fn by_degree(mut self, x: Symbol, by_degree: &[Ex]) -> Result<Vec<Self>> {
        let Some((leading, lower)) = by_degree.split_last() else { return Ok(vec![self]) };
        self.focus = Some(x);
        let mut degenerate = self.clone();
        degenerate.new.extend([from_coefficients(lower, x), leading.clone()]);
        let may_be_zero = !leading.is_constant() && !self.component.nonzero.contains(leading);
        self.component.nonzero.extend(may_be_zero.then(|| leading.clone()));

        let is_polynomial =
            |relation: &mut Ex| coefficients(relation, x).is_ok_and(|all| all.len() > 1);
        let others: Vec<_> = self.irreducible.extract_if(.., is_polynomial).collect();
        let mut cases = if others.is_empty() || by_degree.len() == 2 {
            self.new.extend(others);
            self.solved(x, by_degree)?
        } else {
            self.irreducible.push(from_coefficients(by_degree, x));
            for other in others {
                self.new.push(modulo(&other, x, by_degree)?);
            }
            vec![self]
        };
        cases.extend(may_be_zero.then_some(degenerate));
        Ok(cases)
    }

    fn solved(mut self, x: Symbol, by_degree: &[Ex]) -> Result<Vec<Self>> {
        let is_real = x.domain() != Domain::Complex;
        let values = match by_degree {
            [c, b] => vec![-c / b],
            [c, b, a] => {
                let equation = Quadratic { a, b: &(-b / 2), c };
                let discriminant = normal(&equation.discriminant())?;
                if is_real
                    && by_degree.iter().all(is_known_real)
                    && is_known_nonnegative(&-&discriminant)
                {
                    self.new.push(discriminant);
                    vec![equation.b / a]
                } else {
                    equation.solutions(&discriminant.sqrt())?.into()
                }
            }
            _ => match all_real_roots(by_degree)?.filter(|_| is_real) {
                Some(roots) => roots,
                None => {
                    self.component.steps.push((x, Step::RootOf(by_degree.to_vec())));
                    // What is left has `x` under a root or a function.
                    self.component
                        .unused
                        .extend(self.irreducible.extract_if(.., |other| other.has(x)));
                    return Ok(vec![self]);
                }
            },
        };
        let cases: Result<Vec<_>> =
            values.into_iter().map(|value| self.with_value(x, value)).collect();
        Ok(cases?.into_iter().flatten().collect())
    }

    /// A relation that is a polynomial in none of its symbols is multiplied by a conjugate, or
    /// forgotten. Either only adds points.
    fn without_a_root(mut self, relation: &Ex) -> Result<Self> {
        self.component.unused.push(relation.clone());
        if let Some(split) = Split::by_outermost_sign(relation) {
            self.new.push(Ex::product_of(&split.cases(relation).collect::<Result<Vec<_>>>()?)?);
        }
        Ok(self)
    }

    fn special(&self, zero: Ex) -> Self {
        let mut case = self.clone();
        case.component.special.push(zero);
        case
    }

    /// `None` if no point is left.
    fn with_value(&self, x: Symbol, value: Ex) -> Result<Option<Self>> {
        if value.is_constant()
            && check_domain(x, &value).is_err_and(|error| error.kind() == ErrorKind::InvalidInput)
        {
            return Ok(None);
        }
        let case = self.component.inside(|| {
            let mut case = self.clone();
            case.new.extend(case.irreducible.extract_if(.., |relation| relation.has(x)));
            let Component { nonzero, positive, steps, .. } = &mut case.component;
            for formula in case.new.iter_mut().chain(nonzero).chain(&mut *positive) {
                if formula.has(x) {
                    *formula = normal(&substitute(formula, x, &value)?)?;
                }
            }
            positive.extend((x.domain() == Domain::Positive).then(|| value.clone()));
            steps.push((x, Step::Value(value.clone())));
            Ok(case)
        });
        InCase::of(case)?.defined().map_or(Ok(None), Self::checked)
    }

    /// The case with its region, unless one of its inequalities plainly fails.
    fn checked(mut self) -> Result<Option<Self>> {
        let Component { nonzero, positive, region, .. } = &mut self.component;
        let is_possible = without_hypotheses(|| {
            !nonzero.iter().any(|x| is_zero(x) == Some(true))
                && !positive.iter().any(is_never_positive)
        });
        if !is_possible {
            return Ok(None);
        }
        *region = Region::new(positive, nonzero)?;
        Ok(Some(self))
    }

    /// True only if the finished component has no point.
    fn is_empty(&self) -> Result<bool> {
        let component = &self.component;
        if component.steps.iter().any(|(_, step)| matches!(step, Step::RootOf(_))) {
            // The product with all that is not zero is taken there.
            if !matches!(component.proves_zero(&Ex::ONE)?, InCase::Defined(false)) {
                return Ok(true);
            }
        }
        Ok(component.region.as_ref().is_some_and(|region| region.is_empty()))
    }
}

/// True only if no value is real and above zero.
fn is_never_positive(x: &Ex) -> bool {
    if x.is_constant() {
        return can_stand_for_real(x) == Some(false)
            || sign(x).is_some_and(|sign| sign != Sign::Positive);
    }
    is_known_nonnegative(&-x)
}

/// The real roots of a polynomial with rational coefficients, if each can be written and some
/// other root is not real. Otherwise the polynomial itself says as much.
fn all_real_roots(by_degree: &[Ex]) -> Result<Option<Vec<Ex>>> {
    let Some(numbers) = by_degree.iter().map(Ex::as_rational).collect() else { return Ok(None) };
    let (count, roots) = (between_roots(numbers)?.len() - 1, real_roots(by_degree)?);
    Ok((count < by_degree.len() - 1 && roots.len() == count).then_some(roots))
}
