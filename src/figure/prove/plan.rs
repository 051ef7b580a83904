//! The ways to turn a claim into algebra: which points to pin, and which unknowns to take.
//!
//! All plans give the same verdict, but one may take a thousand times as long as another.

use std::collections::HashSet;

use super::certificate::{Subject, is_regular};
use super::frame::Frame;
use super::lengths::{Pair, measured_pairs, uses};
use super::symbolic::Computation;
use super::symmetry::{Group, Symmetry};
use crate::checked::attempt;
use crate::error::{Error, Result};
use crate::figure::formulas::{Point, Row, Space, Vector, differences};
use crate::figure::language::{Kind, TermId, Word};
use crate::figure::tape::{Certain, Fact, Focus, Recorder, are_zero};
use crate::figure::trace::Trace;

/// So many of the most used points are tried at infinity.
const POLES_TRIED: usize = 2;

#[derive(Clone)]
pub(super) struct Plan {
    symmetry: Symmetry,
    /// The free point that goes to infinity.
    pole: Option<TermId>,
    /// The free points that the frame pins, as far as it can.
    anchors: Vec<TermId>,
    /// The distances that should be rational.
    measured: Vec<Pair>,
}

impl Plan {
    /// The most promising comes first.
    pub(super) fn all(subject: &Subject) -> Vec<Self> {
        let (program, symmetry, uses) = (subject.program, Symmetry::of(subject), uses(subject));
        let written: Vec<_> =
            subject.terms.iter().copied().filter(|id| program[*id].word == Word::Point).collect();
        let mut most_used = written.clone();
        most_used.sort_by_key(|id| std::cmp::Reverse(uses.get(id)));

        let mut plans: Vec<Self> = Vec::new();
        let mut add = |pole: Option<TermId>, order: &[TermId], measured: &[Pair]| {
            let mut seen = HashSet::new();
            let anchors = order.iter().copied().filter(|id| Some(*id) != pole && seen.insert(*id));
            let (anchors, measured) =
                (anchors.take(program.dimension).collect(), measured.to_vec());
            if !plans.iter().any(|plan| {
                (plan.pole, &plan.anchors, &plan.measured) == (pole, &anchors, &measured)
            }) {
                plans.push(Self { symmetry: symmetry.clone(), pole, anchors, measured });
            }
        };
        if symmetry.group == Group::Moebius {
            most_used.iter().take(POLES_TRIED).for_each(|pole| add(Some(*pole), &most_used, &[]));
        }
        let measured = if program.dimension == 2 { measured_pairs(subject) } else { Vec::new() };
        if measured.iter().flatten().any(|id| program[*id].word.is_free()) {
            // A point that is used once does more good as a radius than as an anchor.
            let is_anchor = |id: &TermId| program[*id].word == Word::Point && uses[id] > 1;
            let base = measured.iter().find(|pair| pair.iter().all(is_anchor));
            add(None, &[base.map_or(&[][..], |pair| &pair[..]), &most_used].concat(), &measured);
        }
        add(None, &most_used, &[]);
        add(None, &written, &[]);
        plans
    }

    /// Traces the claim in this plan, and shows by intervals that it is the drawn figure.
    pub(super) fn start(&self, subject: &Subject) -> Result<Computation> {
        let mut tape = subject.tape.clone();
        tape.focus = Focus::Nearby;
        let trace = attempt(|| {
            Recorder::on(&mut tape, |recorder| {
                self.trace(subject, Space::new(recorder, &subject.case.form))
            })
        })?;
        let mut certain = Certain::new(tape.nearby(), tape.bits());
        if !is_regular(&trace, &subject.terms, &tape.ops, &mut certain)? {
            return Err(Error::undecided(
                "intervals cannot show that the proof follows the drawn figure",
            ));
        }
        let defects = trace[subject.claim].value.clone();
        Computation::new(tape.ops, certain, trace.zeros(&subject.terms), defects)
    }

    fn trace(&self, subject: &Subject, space: Space) -> Result<Trace> {
        let drawn = |id: &TermId| subject.case.trace.point(space, *id);
        let (Symmetry { group, lengths }, anchors) =
            (&self.symmetry, Vec::from_iter(self.anchors.iter().map(drawn)));
        let frame = inequalities_of(space, || {
            Frame::new(space, *group, lengths.is_some(), self.pole.as_ref().map(drawn), &anchors)
        })?;
        let pinned: Vec<_> =
            self.pole.iter().chain(&self.anchors[..frame.pinned.len()]).copied().collect();
        let spare = spare_points(subject).into_iter().filter(|id| !pinned.contains(id)).collect();
        let mut retracing =
            Retracing { plan: self, subject, space, frame, spare, trace: Trace::default() };
        for &id in pinned.iter().chain(&subject.terms) {
            if !retracing.trace.has(id) && !retracing.spare.contains(&id) {
                retracing.add(id)?;
            }
        }
        Ok(retracing.trace)
    }
}

/// The free points that do nothing but set one cycle through them.
fn spare_points(subject: &Subject) -> Vec<TermId> {
    let (program, uses) = (subject.program, uses(subject));
    let cycles =
        subject.terms.iter().filter(|id| matches!(program[**id].word, Word::Flat | Word::Circle));
    let points = cycles.flat_map(|id| program[*id].arguments.iter().copied());
    points.filter(|id| program[*id].word == Word::Point && uses[id] == 1).collect()
}

/// Does work on numbers alone. What it takes for zero is no concern of the algebra.
fn inequalities_of<T>(space: Space, work: impl FnOnce() -> T) -> T {
    let (result, facts) = space.tape.apart(work);
    space.tape.add_facts(facts.into_iter().filter(|fact| !matches!(fact, Fact::Vanishes(_))));
    result
}

struct Retracing<'a, 't> {
    plan: &'a Plan,
    subject: &'a Subject<'a>,
    space: Space<'t>,
    frame: Frame<'t>,
    /// These wait for their cycle, whose own coefficients make fewer unknowns.
    spare: HashSet<TermId>,
    trace: Trace,
}

impl<'t> Retracing<'_, 't> {
    fn add(&mut self, id: TermId) -> Result<()> {
        let (space, program) = (self.space, self.subject.program);
        let value = match program[id].word {
            Word::Point if self.plan.pole == Some(id) => space.of_point(space.infinity()),
            Word::Point | Word::PointOn => {
                let wanted = self.image(id)?;
                let at = space.point(&wanted).x;
                let point = if program[id].word == Word::Point {
                    self.free_point(id, at)
                } else {
                    self.point_on(id, at)?
                };
                if differences(&space.of_point(point), &wanted)
                    .iter()
                    .any(|gap| gap.is_clearly_nonzero())
                {
                    return Err(Error::internal(
                        "the unknowns of a free point do not give it back",
                    ));
                }
                space.of_point(point)
            }
            Word::Number => {
                let value = self.subject.case.trace.row(space, id)[0];
                let is_length =
                    self.plan.symmetry.lengths.as_ref().is_some_and(|all| all.contains(&id));
                vec![if is_length { self.frame.length(value) } else { value }.as_unknown()]
            }
            Word::Flat | Word::Circle
                if program[id].arguments.iter().any(|point| !self.trace.has(*point)) =>
            {
                match self.free_cycle(id)? {
                    Some(value) => value,
                    None => {
                        let waiting =
                            program[id].arguments.iter().filter(|point| !self.trace.has(**point));
                        waiting
                            .collect::<Vec<_>>()
                            .into_iter()
                            .chain([&id])
                            .try_for_each(|id| self.add(*id))?;
                        return Ok(());
                    }
                }
            }
            word => {
                let wanted =
                    matches!(word, Word::Meet | Word::Cycle).then(|| self.image(id)).transpose()?;
                return self.trace.add(space, program, id, wanted);
            }
        };
        self.trace.set(space, program, id, value, &[])
    }

    /// The drawn value of a point or cycle, in the frame.
    fn image(&self, id: TermId) -> Result<Row<'t>> {
        let (space, drawn) = (self.space, self.subject.case.trace.row(self.space, id));
        inequalities_of(space, || match self.subject.program[id].kind {
            Kind::Point => self.frame.point(space.point(&drawn)).map(|p| space.of_point(p)),
            _ => self.frame.cycle(space.cycle(&drawn)).map(|c| space.of_cycle(c)),
        })
    }

    /// The earlier points whose distance from this one should be rational.
    fn partners(&self, id: TermId) -> Vec<TermId> {
        let other = |&[a, b]: &Pair| (a == id).then_some(b).or((b == id).then_some(a));
        let mut seen = HashSet::new();
        let is_new = |other: &TermId| self.trace.has(*other) && seen.insert(*other);
        self.plan.measured.iter().filter_map(other).filter(is_new).collect()
    }

    fn free_point(&self, id: TermId, at: Vector<'t>) -> Point<'t> {
        let (space, point) = (self.space, |id: &TermId| self.trace.point(self.space, *id));
        if let Some((_, pinned)) =
            self.plan.anchors.iter().zip(&self.frame.pinned).find(|(anchor, _)| **anchor == id)
        {
            return space.by_coordinates(at, *pinned);
        }
        let measured = match &self.partners(id)[..] {
            [] => None,
            [a] => space.by_distance(at, point(a)),
            [a, b, ..] => space.by_angles(at, point(a), point(b)),
        };
        measured.unwrap_or_else(|| space.by_coordinates(at, [None; 3]))
    }

    /// A cycle through spare points, unless its size should be rational and they are needed for that.
    fn free_cycle(&self, id: TermId) -> Result<Option<Row<'t>>> {
        let (space, term) = (self.space, &self.subject.program[id]);
        let kept = term.arguments.iter().filter(|point| self.trace.has(**point));
        let kept: Vec<_> = kept.map(|point| self.trace.point(space, *point)).collect();
        let (wanted, is_flat) = (space.cycle(&self.image(id)?), term.word == Word::Flat);
        let is_measured = self.plan.measured.iter().any(|pair| pair[..] == term.arguments[..2]);
        Ok(match is_measured {
            false => space.by_coefficients(wanted, &kept, is_flat),
            true if kept.is_empty() && !is_flat => space.by_center(wanted),
            true => None,
        })
    }

    fn point_on(&self, id: TermId, at: Vector<'t>) -> Result<Point<'t>> {
        let (space, point) = (self.space, |id: &TermId| self.trace.point(self.space, *id));
        let carrier = self.subject.program[id].arguments[0];
        let (c, partners) = (space.cycle(&self.trace.row(space, carrier)), self.partners(id));
        let known = self.trace.incidence.points_on(carrier);
        if let Ok(flat) = space.as_flat(c, "") {
            if let Some(seen) =
                partners.iter().find_map(|from| space.by_sight(at, flat, point(from)))
            {
                return Ok(seen);
            }
            let mut finite = known.iter().map(point).filter(|p| !p.is_infinite());
            if let (2, Some(a)) = (space.dimension(), finite.next())
                && let Some(b) = finite.find(|b| !are_zero(&a.toward(*b).0))
            {
                return Ok(space.by_ratio(at, a, b));
            }
            let axes = (0..space.dimension()).filter(|axis| !are_zero(&[flat.l.0[*axis]]));
            let axis = axes.max_by_key(|axis| flat.l.0[*axis].as_constant().is_some());
            return Ok(space.by_graph(at, flat, axis.unwrap_or_default()));
        }
        if let Some(axis) = space.form.null_axis.filter(|axis| !are_zero(&[c.l.0[*axis]])) {
            return Ok(space.by_graph(at, c, axis));
        }
        if let Some(partner) = partners.iter().find(|partner| known.contains(partner)) {
            return Ok(space.by_chord(at, c, point(partner), true));
        }
        let base = self
            .trace
            .common_point(space, &[carrier])
            .map_or_else(|| space.some_point_of(c), |id| Ok(point(&id)))?;
        Ok(space.by_chord(at, c, base, false))
    }
}
