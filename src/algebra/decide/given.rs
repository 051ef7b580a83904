//! Deciding modulo relations.
//!
//! The relations are solved one at a time, for a symbol of degree 1 or 2, with a further case for
//! a leading coefficient that vanishes. The cases cover all solutions, so an identity in each is a
//! proof. A counterexample is checked against the relations as they were given.

use super::cases::{InCase, SIGNATURES};
use super::defined::{divisors_in, times_divisors};
use super::domain::check_domain;
use super::signs::{evident_sign, is_known_nonnegative};
use super::witness::{self, Point, Source};
use super::zero::{decide_zero, is_zero};
use crate::algebra::number::dense::remainder;
use crate::algebra::number::{Quadratic, Sign};
use crate::algebra::poly::Splitting;
use crate::algebra::simplify::{
    Assignment, coefficients, factors, from_coefficients, normal, substitute, to_fraction,
};
use crate::algebra::tree::{Domain, Ex, Symbol, order, signatures_in, symbols_in};
use crate::checked::attempt;
use crate::error::{ErrorKind, Result};
use crate::limits;

/// So many fixed points are tried in each case that is not proved.
const SAMPLES: u64 = 48;

/// Whether an equation holds wherever the relations do. Each is given by its two sides.
pub(crate) fn holds_given(equation: [&Ex; 2], relations: &[[&Ex; 2]]) -> Result<Option<bool>> {
    let difference = |[lhs, rhs]: &[&Ex; 2]| lhs.try_sub(rhs);
    let claim = difference(&equation)?;
    let zeros = relations.iter().map(difference).collect::<Result<Vec<_>>>()?;
    let answer = is_zero_given(&claim, &zeros)?;
    if answer != Some(false) {
        return Ok(answer);
    }
    // The counterexample may lie at a pole that the two sides of an equation share.
    let divisors = divisors_in(relations.iter().flatten().copied().chain(equation))?;
    if divisors.is_empty() {
        return Ok(answer);
    }
    Ok(is_zero_given(&times_divisors(&claim, &divisors)?, &zeros)?.filter(|holds| !holds))
}

fn is_zero_given(claim: &Ex, relations: &[Ex]) -> Result<Option<bool>> {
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
                Some(relation) => {
                    if let InCase::Defined(cases) = InCase::of(attempt(|| case.split(&relation)))? {
                        pending.extend(cases);
                    }
                }
                None if is_zero(&case.claim) == Some(true) => self.proved += 1,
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
        // The values that were solved for may be real, or positive, in a remote region only.
        let values: Vec<_> = case.solved.iter().map(|(_, value)| value.clone()).collect();
        let sources = [Source::Fixed(0..SAMPLES), Source::Zeros];
        sources.into_iter().flat_map(|s| witness::points_for(&values, &symbols, s)).any(refutes)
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
                if !decide_zero(&point.apply(relation)?)? {
                    return Ok(false);
                }
            }
            Ok(!decide_zero(&point.apply(self.claim)?)?)
        })
    }
}

impl Case {
    /// Cases that together cover the points of this one at which `relation` is zero.
    fn split(&self, relation: &Ex) -> Result<Vec<Self>> {
        let relation = to_fraction(relation)?.0;
        if is_zero(&relation) == Some(true) {
            return Ok(vec![self.clone()]);
        }
        if matches!(evident_sign(&relation), Some(Sign::Negative | Sign::Positive))
            || relation.is_constant()
        {
            return decide_zero(&relation).map(|_| Vec::new());
        }
        if let Some(&signature) = signatures_in([&relation]).first() {
            return self.given([relation]).solving(signature, SIGNATURES.map(Ex::from));
        }
        let factors = order::sorted_by(factors(&relation, Splitting::Irreducible)?.1, |(x, _)| x);
        if factors.len() > 1 || factors.iter().any(|(_, n)| *n > 1) {
            return Ok(factors.into_iter().map(|(factor, _)| self.given([factor])).collect());
        }
        let polynomials = relation
            .free_symbols()
            .into_iter()
            .filter_map(|x| Some((x, coefficients(&relation, x).ok()?)));
        let simplest = polynomials
            .filter(|(_, c)| c.len() > 1)
            .min_by_key(|(_, c)| (c.len(), !c[c.len() - 1].is_constant()));
        // Forgetting a relation only adds points.
        let Some((x, by_degree)) = simplest else { return Ok(vec![self.clone()]) };
        let mut cases = match &by_degree[..] {
            [c, b] => self.solving(x, [-c / b])?,
            [c, b, a] => {
                let equation = Quadratic { a, b: &(-b / 2), c };
                let root = normal(&equation.discriminant())?.sqrt();
                self.solving(x, equation.solutions(&root)?)?
            }
            _ => vec![self.reduced(x, &by_degree)?],
        };
        if let [lower @ .., leading] = &by_degree[..] {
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
                || x.domain() == Domain::Positive && is_known_nonnegative(&(-&value));
            if certain
                && check_domain(x, &value)
                    .is_err_and(|error| error.kind() == ErrorKind::InvalidInput)
            {
                continue;
            }
            let case = attempt(|| {
                let at_value = |formula| substitute(formula, x, &value);
                let relations = self.relations.iter().map(at_value).collect::<Result<_>>()?;
                let solved = self.solved.iter().cloned().chain([(x, value.clone())]).collect();
                Ok(Self { claim: at_value(&self.claim)?, relations, solved })
            });
            cases.extend(InCase::of(case)?.defined());
        }
        Ok(cases)
    }

    /// The case with its claim replaced by the remainder modulo a polynomial in `x`.
    fn reduced(&self, x: Symbol, modulus: &[Ex]) -> Result<Self> {
        let Ok(claim) = coefficients(&to_fraction(&self.claim)?.0, x) else {
            return Ok(self.clone());
        };
        Ok(Self {
            claim: from_coefficients(&remainder(claim, modulus, normal)?, x),
            ..self.clone()
        })
    }
}
