//! What intervals and exact numbers can show about a claim, in the figure's own frame.

use super::proof::Counterexample;
use crate::algebra::Ex;
use crate::error::{Error, Result};
use crate::figure::exact::Exact;
use crate::figure::language::{Program, TermId, Word};
use crate::figure::tape::{Certain, Fact, Node, Ops, Place, Run, Tape};
use crate::figure::trace::{Case, Trace};

/// A counterexample moves each coordinate by at most so many units of its last decimal place.
const SHORT_REACH: i64 = 3;
const SHORT_PLACES: [u32; 7] = [1, 2, 3, 4, 6, 9, 13];
const TRIES_FOR_EACH: u64 = 3;

/// One claim in one metric, with only the terms that it needs.
pub(super) struct Subject<'a> {
    pub(super) program: &'a Program,
    pub(super) case: Case,
    pub(super) tape: Tape,
    pub(super) claim: TermId,
    /// In order, and without those that only say where something is drawn.
    pub(super) terms: Vec<TermId>,
    /// With those too, since a step may have used one as a known point.
    checked: Vec<TermId>,
}

/// Whether the terms have values, and all their inequalities hold.
pub(super) fn is_regular(
    trace: &Trace,
    terms: &[TermId],
    ops: &Ops,
    certain: &mut Certain,
) -> Result<bool> {
    for traced in terms.iter().filter(|id| trace.has(**id)).map(|id| &trace[*id]) {
        for fact in &traced.facts {
            let holds = match fact {
                Fact::NotZero(nodes, _) => certain.sign_of_any(ops, nodes)?.is_some(),
                Fact::HasSign(node, sign, _) => certain.sign_of_any(ops, &[*node])? == Some(*sign),
                Fact::Vanishes(_) => true,
            };
            if !holds {
                return Ok(false);
            }
        }
        for node in &traced.value {
            if !certain.is_defined(ops, *node)? {
                return Ok(false);
            }
        }
    }
    Ok(true)
}

impl<'a> Subject<'a> {
    pub(super) fn new(program: &'a Program, case: &Case, claim: TermId, bits: u32) -> Result<Self> {
        let (case, tape) = case.for_term(program, claim, bits)?;
        let (terms, checked) = (program.ancestors(claim, false), program.ancestors(claim, true));
        Ok(Self { program, case, tape, claim, terms, checked })
    }

    fn defects(&self) -> &[Node] {
        &self.case.trace[self.claim].value
    }

    fn certain(&self, place: Place) -> Certain {
        Certain::new(place, self.tape.bits())
    }

    pub(super) fn seems_false_as_drawn(&self) -> bool {
        self.defects().iter().any(|defect| self.tape.estimate(*defect).sign().is_some())
    }

    pub(super) fn is_regular_at(&self, place: Place) -> Result<bool> {
        is_regular(&self.case.trace, &self.checked, &self.tape.ops, &mut self.certain(place))
    }

    /// Whether a defect is not zero there, and no step is degenerate on the way from the drawn
    /// position. Then the claim is no identity near that one either.
    pub(super) fn is_broken_at(&self, place: Place) -> Result<bool> {
        Ok(self.certain(place).sign_of_any(&self.tape.ops, self.defects())?.is_some()
            && self.is_regular_at(place.surroundings())?)
    }

    /// A position that breaks the claim and has few digits.
    pub(super) fn short_position(&self) -> Result<Option<Place>> {
        for places in SHORT_PLACES {
            for seed in 0..TRIES_FOR_EACH {
                let place = Place { reach: SHORT_REACH, places, seed: Some(seed) };
                if self.is_broken_at(place)? {
                    return Ok(Some(place));
                }
            }
        }
        Ok(None)
    }

    /// Whether all that was taken for zero is exactly zero there.
    pub(super) fn has_its_zeros_at(&self, place: Place) -> Result<bool> {
        let mut run = Run::new(Exact::at(place));
        for node in self.case.trace.zeros(&self.checked) {
            if !run.value(&self.tape.ops, node)?.map_or(Ok(false), |value| value.vanishes())? {
                return Ok(false);
            }
        }
        Ok(true)
    }

    pub(super) fn counterexample(&self, place: Place) -> Result<Counterexample> {
        let (mut run, mut positions, mut text) =
            (Run::new(Exact::at(place)), Vec::new(), Vec::new());
        for &id in self.terms.iter().filter(|id| self.program[**id].word.is_free()) {
            let values = run.values(&self.tape.ops, &self.case.trace[id].free)?;
            let values = values.ok_or_else(|| Error::internal("a free thing has no position"))?;
            let values: Vec<_> = values.iter().map(|value| value.to_ex()).collect();
            let short = |x: &Ex| x.as_rational().map_or_else(|| x.to_string(), |x| x.short_text());
            let (name, listed) =
                (self.program.title(id), values.iter().map(short).collect::<Vec<_>>().join(", "));
            text.push(match self.program[id].word {
                Word::Number => format!("{name} = {listed}"),
                Word::PointOn => format!("{name} near ({listed})"),
                _ => format!("{name} = ({listed})"),
            });
            positions.push((name, values.into()));
        }
        Ok(Counterexample {
            metric: self.case.form.metric.clone(),
            case: self.case.label(),
            is_as_drawn: place.reach == 0 || positions.is_empty(),
            positions,
            text: text.join(", "),
        })
    }

    /// The conditions in words, once they are shown to hold in the box about the drawn position.
    pub(super) fn conditions(&self) -> Result<Vec<String>> {
        if !self.is_regular_at(self.tape.nearby().surroundings())? {
            return Err(Error::undecided(
                "intervals cannot show that no step is degenerate where the figure is drawn",
            ));
        }
        Ok(super::conditions::in_words(self))
    }
}
