//! Deciding modulo relations.
//!
//! The relations are solved one at a time, for a symbol of degree 1 or 2, with a further case for
//! a leading coefficient that vanishes. The cases cover all solutions, so an identity in each is a
//! proof. A counterexample is checked against the relations as they were given.

use super::regions;
use super::sample::{self, Point};
use crate::algebra::number::sign::Sign;
use crate::algebra::simplify::dense::{from_coefficients, remainder};
use crate::algebra::simplify::subs::{Assignment, check_domain};
use crate::algebra::tree::ex::Ex;
use crate::algebra::tree::symbol::{Domain, Symbol, symbols_in};
use crate::checked::attempt;
use crate::error::{ErrorKind, Result};
use crate::limits;

pub(crate) fn is_zero_given(claim: &Ex, relations: &[Ex]) -> Result<Option<bool>> {
    let mut search = Search { claim, relations, cases: 0, proved: 0, open: 0, refuted: false };
    search.explore(Case {
        claim: claim.clone(),
        relations: relations.to_vec(),
        solved: Vec::new(),
    })?;
    Ok(if search.refuted {
        Some(false)
    } else {
        (search.proved > 0 && search.open == 0).then_some(true)
    })
}

#[derive(Clone)]
struct Case {
    claim: Ex,
    relations: Vec<Ex>,
    /// Each value is in the symbols that were solved for later, or never.
    solved: Vec<(Symbol, Ex)>,
}

struct Search<'a> {
    claim: &'a Ex,
    relations: &'a [Ex],
    cases: u32,
    proved: u32,
    open: u32,
    refuted: bool,
}

impl Search<'_> {
    fn explore(&mut self, case: Case) -> Result<()> {
        let mut pending = vec![case];
        while let Some(mut case) = pending.pop().filter(|_| !self.refuted) {
            self.cases += 1;
            limits::CASES.check(self.cases, "a proof")?;
            match case.relations.pop() {
                Some(relation) => pending.extend(
                    where_defined(attempt(|| case.split(&relation)))?.into_iter().flatten(),
                ),
                None if case.claim.is_zero() == Some(true) => self.proved += 1,
                None => {
                    self.open += 1;
                    self.refuted = self.has_counterexample(&case);
                }
            }
        }
        Ok(())
    }

    fn has_counterexample(&self, case: &Case) -> bool {
        let symbols = symbols_in(self.relations.iter().chain([self.claim]));
        let refutes = |point| self.is_counterexample(case, point).unwrap_or(false);
        if (0..48).any(|round| refutes(sample::point(&symbols, round))) {
            return true;
        }
        // The values that were solved for may be real, or positive, in a remote region only.
        let values: Vec<_> = case.solved.iter().map(|(_, value)| value.clone()).collect();
        regions::around_zeros(&values, &symbols).into_iter().any(refutes)
    }

    fn is_counterexample(&self, case: &Case, mut point: Point) -> Result<bool> {
        attempt(|| {
            for (symbol, formula) in case.solved.iter().rev() {
                let value = Assignment::from_iter(point.clone()).apply(formula)?;
                check_domain(*symbol, &value)?;
                // Only the sampled products are known to belong to real vectors.
                if symbol.as_dot().is_some() {
                    return Ok(false);
                }
                point.retain(|(other, _)| other != symbol);
                point.push((*symbol, value));
            }
            let point = Assignment::from_iter(point);
            for relation in self.relations {
                if !point.apply(relation)?.decide_zero()? {
                    return Ok(false);
                }
            }
            Ok(!point.apply(self.claim)?.decide_zero()?)
        })
    }
}

/// A case in which something is undefined has no points.
fn where_defined<T>(result: Result<T>) -> Result<Option<T>> {
    match result {
        Err(error) if error.kind() == ErrorKind::Undefined => Ok(None),
        other => other.map(Some),
    }
}

impl Case {
    /// Cases that together cover the points of this one at which `relation` is zero.
    fn split(&self, relation: &Ex) -> Result<Vec<Self>> {
        let relation = relation.numerator();
        if relation.is_zero() == Some(true) {
            return Ok(vec![self.clone()]);
        }
        if matches!(relation.evident_sign(), Some(Sign::Negative | Sign::Positive))
            || relation.is_constant()
        {
            return relation.decide_zero().map(|_| Vec::new());
        }
        if let Some(&switch) = relation.signature_symbols().first() {
            return self.given([relation]).solving(switch, [-1, 0, 1].map(Ex::from));
        }
        let factors = relation.factored(true)?.1;
        if factors.len() > 1 || factors.iter().any(|(_, n)| *n > 1) {
            return Ok(factors.into_iter().map(|(factor, _)| self.given([factor])).collect());
        }
        let polynomials = relation
            .free_symbols()
            .into_iter()
            .filter_map(|x| Some((x, relation.coefficients(x).ok()?)));
        let simplest = polynomials
            .filter(|(_, c)| c.len() > 1)
            .min_by_key(|(_, c)| (c.len(), !c[c.len() - 1].is_constant()));
        // Forgetting a relation only adds points.
        let Some((x, coefficients)) = simplest else { return Ok(vec![self.clone()]) };
        let mut cases = match &coefficients[..] {
            [c, b] => self.solving(x, [-c / b])?,
            [c, b, a] => {
                let root = (b * b - 4 * a * c).checked_normal()?.sqrt();
                self.solving(x, [(-b - &root) / (2 * a), (root - b) / (2 * a)])?
            }
            _ => vec![self.reduced(x, &coefficients)?],
        };
        if let [lower @ .., leading] = &coefficients[..] {
            cases.push(self.given([from_coefficients(lower, x), leading.clone()]));
        }
        Ok(cases)
    }

    fn given(&self, relations: impl IntoIterator<Item = Ex>) -> Self {
        let mut case = self.clone();
        case.relations.extend(relations);
        case
    }

    fn solving(&self, x: Symbol, values: impl IntoIterator<Item = Ex>) -> Result<Vec<Self>> {
        let mut cases = Vec::new();
        for value in values {
            let certain = value.is_constant()
                || x.domain() == Domain::Positive && (-&value).is_known_nonnegative();
            if certain
                && check_domain(x, &value)
                    .is_err_and(|error| error.kind() == ErrorKind::InvalidInput)
            {
                continue;
            }
            cases.extend(where_defined(attempt(|| {
                let relations = self
                    .relations
                    .iter()
                    .map(|relation| relation.at(x, &value))
                    .collect::<Result<_>>()?;
                let solved = self.solved.iter().cloned().chain([(x, value.clone())]).collect();
                Ok(Self { claim: self.claim.at(x, &value)?, relations, solved })
            }))?);
        }
        Ok(cases)
    }

    /// The case with its claim replaced by the remainder modulo a polynomial in `x`.
    fn reduced(&self, x: Symbol, modulus: &[Ex]) -> Result<Self> {
        let Ok(claim) = self.claim.numerator().coefficients(x) else { return Ok(self.clone()) };
        Ok(Self { claim: from_coefficients(&remainder(claim, modulus)?, x), ..self.clone() })
    }
}
