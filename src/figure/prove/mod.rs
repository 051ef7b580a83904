//! The prover.
//!
//! A claim is true if its defects, as functions of the free things, are identically zero near the
//! drawn position. Three things show that:
//!
//! 1. Intervals show that no step is degenerate in a small box about the drawn position. So the
//!    defects are analytic there.
//! 2. A [`Plan`] traces the figure again, in a frame and with unknowns that suit it, near one
//!    position in that box. Intervals show that it takes the same solutions.
//! 3. Exact algebra finds that the plan's defects are zero, and so is all that it took for zero.
//!
//! An analytic function that is zero near one point of a box is zero in all of it.

mod certificate;
mod conditions;
mod frame;
mod lengths;
mod plan;
mod proof;
mod symbolic;
mod symmetry;
mod unknowns;

use std::time::Duration;

use certificate::Subject;
use plan::Plan;
pub use proof::{Counterexample, Proof};
use symbolic::{Computation, Finding};

use super::language::{Claim, Program};
use super::tape::Place;
use super::trace::Case;
use crate::budget::Budget;
use crate::checked::still_sound;
use crate::error::{Error, ErrorKind, Result};

/// Each plan gets this much time before the next is tried. The time doubles in each round.
const FIRST_TURN: Duration = Duration::from_millis(60);
/// A claim that is not settled in the first turn is tried at so many random positions.
const SAMPLES: u64 = 8;
/// Where intervals cannot tell, their precision is raised by this factor, so many times.
const MORE_BITS: u32 = 4;
const RAISES: usize = 2;

enum Outcome {
    Holds(Vec<String>),
    Fails(Counterexample),
}

/// Decides one claim. Work that fails or is stopped gives an undecided one.
pub(super) fn prove(
    program: &Program,
    cases: &[Case],
    claim: &Claim,
    bits: u32,
    budget: &Budget,
) -> Proof {
    let mut samples = 0;
    let outcome = budget.run(|| {
        let mut outcome = decide(program, cases, claim, bits, &mut samples);
        for raises in 1..=RAISES as u32 {
            if outcome.as_ref().is_err_and(|error| error.kind() == ErrorKind::Undecided) {
                outcome = decide(program, cases, claim, bits * MORE_BITS.pow(raises), &mut samples);
            }
        }
        outcome
    });
    match outcome {
        Ok(Outcome::Holds(conditions)) => Proof::proved(claim, conditions),
        Ok(Outcome::Fails(counterexample)) => Proof::refuted(claim, counterexample),
        Err(reason) => Proof::undecided(claim, reason, samples),
    }
}

fn decide(
    program: &Program,
    cases: &[Case],
    claim: &Claim,
    bits: u32,
    samples: &mut usize,
) -> Result<Outcome> {
    *samples = 0;
    let subject = |case| Subject::new(program, case, claim.term, bits);
    let mut searches: Vec<_> =
        cases.iter().map(|case| subject(case).and_then(Search::new)).collect::<Result<_>>()?;
    // A case that is false as drawn settles the claim soonest.
    searches.sort_by_key(|search| search.suspect.is_none());
    let mut conditions: Vec<String> = Vec::new();
    for search in &mut searches {
        match search.run(samples)? {
            Outcome::Holds(own) => conditions.extend(own),
            refuted => return Ok(refuted),
        }
    }
    let mut seen = std::collections::HashSet::new();
    conditions.retain(|condition| seen.insert(condition.clone()));
    Ok(Outcome::Holds(conditions))
}

/// The work on one case.
struct Search<'a> {
    subject: Subject<'a>,
    /// A position at which intervals show a defect. It refutes the claim once what was taken for
    /// zero is confirmed there.
    suspect: Option<Place>,
    is_sampled: bool,
}

impl<'a> Search<'a> {
    fn new(subject: Subject<'a>) -> Result<Self> {
        let suspect = (subject.seems_false_as_drawn() && subject.is_broken_at(Place::DRAWN)?)
            .then_some(Place::DRAWN);
        Ok(Self { is_sampled: suspect.is_some(), subject, suspect })
    }

    fn run(&mut self, samples: &mut usize) -> Result<Outcome> {
        let mut turn = FIRST_TURN;
        if let Some(refuted) = self.confirm_suspect(turn)? {
            return Ok(refuted);
        }
        let mut plans: Vec<(Plan, Option<Computation>)> =
            Plan::all(&self.subject).into_iter().map(|plan| (plan, None)).collect();
        let (mut next, mut first_failure) = (0, None);
        while !plans.is_empty() {
            let is_alone = plans.len() == 1 && self.is_sampled && self.suspect.is_none();
            let (plan, computation) = &mut plans[next];
            match self.advance(plan, computation, (!is_alone).then_some(turn)) {
                Ok(Finding::Identity) if self.suspect.is_some() => {
                    return Err(Error::internal("the algebra and the intervals disagree"));
                }
                Ok(Finding::Identity) => return self.subject.conditions().map(Outcome::Holds),
                Ok(Finding::NoIdentity) => return self.refute(samples),
                Err(error) if error.kind() == ErrorKind::Interrupted => next += 1,
                Err(error) => {
                    first_failure.get_or_insert(error);
                    plans.remove(next);
                }
            }
            still_sound()?;
            if next == plans.len() {
                (next, turn) = (0, turn.saturating_mul(2));
            }
            let is_new = self.sample(samples)?;
            if (is_new || next == 0)
                && let Some(refuted) = self.confirm_suspect(turn)?
            {
                return Ok(refuted);
            }
        }
        match self.confirm_suspect(Duration::MAX)? {
            Some(refuted) => Ok(refuted),
            None => Err(first_failure.unwrap_or_else(|| Error::internal("a claim has no plan"))),
        }
    }

    /// Gives a plan one turn. It keeps what it has computed for the next.
    fn advance(
        &self,
        plan: &Plan,
        computation: &mut Option<Computation>,
        turn: Option<Duration>,
    ) -> Result<Finding> {
        let computation = match computation {
            Some(begun) => begun,
            None => computation.insert(plan.start(&self.subject)?),
        };
        turn.map_or_else(Budget::new, |turn| Budget::new().time(turn)).run(|| computation.finish())
    }

    /// Tries random positions, once. It says whether that has found a suspect.
    fn sample(&mut self, held: &mut usize) -> Result<bool> {
        if std::mem::replace(&mut self.is_sampled, true) {
            return Ok(false);
        }
        for seed in 0..SAMPLES {
            let place = Place { seed: Some(seed), ..self.subject.tape.nearby() };
            if self.subject.is_broken_at(place)? {
                self.suspect = Some(self.subject.short_position()?.unwrap_or(place));
                return Ok(true);
            }
            *held += usize::from(self.subject.is_regular_at(place)?);
        }
        Ok(false)
    }

    fn confirm_suspect(&self, turn: Duration) -> Result<Option<Outcome>> {
        let Some(place) = self.suspect else { return Ok(None) };
        let is_confirmed = Budget::new().time(turn).run(|| self.subject.has_its_zeros_at(place));
        still_sound()?;
        (is_confirmed == Ok(true))
            .then(|| self.subject.counterexample(place).map(Outcome::Fails))
            .transpose()
    }

    /// After algebra has confirmed all that was taken for zero, and has found a defect.
    fn refute(&mut self, samples: &mut usize) -> Result<Outcome> {
        self.sample(samples)?;
        let place = self.suspect.ok_or_else(|| {
            Error::undecided(
                "the algebra finds no identity, but no position was found that breaks the claim",
            )
        })?;
        self.subject.counterexample(place).map(Outcome::Fails)
    }
}
