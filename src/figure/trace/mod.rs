//! Putting terms on a tape: the formula of each word, and the choice among its solutions.

mod choice;
mod dispatch;
mod incidence;

use std::collections::HashMap;

use incidence::Incidence;

use super::formulas::{Form, Point, Row, Space};
use super::language::{Kind, Program, TermId, Word};
use super::tape::{Fact, Node, Recorder, Tape, are_zero};
use crate::algebra::{Domain, Ex, Symbol, symbols_in};
use crate::checked::{attempt, still_sound};
use crate::error::{Error, Result};
use crate::geometry::Metric;
use crate::limits;
use crate::memory;

const BLURRED: &str = "the steps before this one magnify rounding errors so much that too few \
    digits are left to construct it; shorten the chain of steps";

/// A figure in one metric. With signature symbols it has one for each of their values.
#[derive(Clone)]
pub(super) struct Case {
    pub(super) form: Form,
    pub(super) signs: Vec<(Symbol, i64)>,
    pub(super) trace: Trace,
}

impl Case {
    pub(super) fn all_of(metric: &Metric) -> Result<Vec<Self>> {
        let mut symbols = symbols_in(metric.parts());
        symbols.retain(|symbol| symbol.domain() == Domain::Signature);
        limits::SIGNATURES.check(symbols.len(), "the metric of a figure")?;
        let mut all = vec![Vec::new()];
        for symbol in symbols {
            let extended =
                |signs: &Vec<_>| [-1, 0, 1].map(|sign| [&signs[..], &[(symbol, sign)]].concat());
            all = all.iter().flat_map(extended).collect();
        }
        let case = |signs: Vec<(Symbol, i64)>| {
            let values = signs.iter().map(|(symbol, sign)| (*symbol, Ex::from(*sign)));
            let metric = if signs.is_empty() { metric.clone() } else { metric.subs(values)? };
            Ok(Self { form: Form::new(metric)?, signs, trace: Trace::default() })
        };
        all.into_iter().map(case).collect()
    }

    /// `sigma = 0`, or nothing if this is the only case.
    pub(super) fn label(&self) -> Option<String> {
        let parts: Vec<_> =
            self.signs.iter().map(|(symbol, sign)| format!("{symbol:#} = {sign}")).collect();
        (!parts.is_empty()).then(|| parts.join(", "))
    }

    /// Traces the terms, which are in order.
    pub(super) fn extend(
        &mut self,
        tape: &mut Tape,
        program: &Program,
        terms: impl IntoIterator<Item = TermId>,
    ) -> Result<()> {
        tape.is_blurred = false;
        let traced = Recorder::on(tape, |recorder| {
            let space = Space::new(recorder, &self.form);
            terms.into_iter().try_for_each(|id| {
                let added = self.trace.add(space, program, id, None);
                // A blind guess could put the step anywhere, or blame it for what is not so.
                if recorder.is_blurred() && still_sound().is_ok() {
                    return Err(program[id].span.locate(Error::undecided(BLURRED)));
                }
                added
            })
        });
        traced.map_err(|error| match (self.label(), error.position()) {
            (Some(label), Some((line, column))) => {
                Error::new(error.kind(), format!("for {label}: {}", error.message()))
                    .in_file(line, column)
            }
            _ => error,
        })
    }

    /// The case with only what one term needs, on a tape of its own.
    pub(super) fn for_term(
        &self,
        program: &Program,
        id: TermId,
        bits: u32,
    ) -> Result<(Self, Tape)> {
        let mut case =
            Self { form: self.form.clone(), signs: self.signs.clone(), trace: Trace::default() };
        let mut tape = Tape::with_precision(bits);
        attempt(|| case.extend(&mut tape, program, program.ancestors(id, true)))?;
        Ok((case, tape))
    }
}

#[derive(Clone)]
pub(super) struct Traced {
    /// Homogeneous coordinates, the parts of a number, or the defects of a claim.
    pub(super) value: Vec<Node>,
    pub(super) facts: Vec<Fact>,
    /// For a free thing, the coordinates that can move.
    pub(super) free: Vec<Node>,
}

#[derive(Clone, Default)]
pub(super) struct Trace {
    terms: HashMap<TermId, Traced>,
    pub(super) incidence: Incidence,
    /// The points, in the order in which they were traced.
    points: Vec<TermId>,
}

impl std::ops::Index<TermId> for Trace {
    type Output = Traced;

    fn index(&self, id: TermId) -> &Traced {
        &self.terms[&id]
    }
}

/// What tells one coordinate of a free thing from all others.
pub(super) fn key(id: TermId, axis: usize) -> u32 {
    (3 * id + axis) as u32
}

impl Trace {
    pub(super) fn has(&self, id: TermId) -> bool {
        self.terms.contains_key(&id)
    }

    pub(super) fn row<'t>(&self, space: Space<'t>, id: TermId) -> Row<'t> {
        self[id].value.iter().map(|node| space.tape.real(*node)).collect()
    }

    pub(super) fn point<'t>(&self, space: Space<'t>, id: TermId) -> Point<'t> {
        space.point(&self.row(space, id))
    }

    /// What the terms have taken for zero.
    pub(super) fn zeros(&self, terms: &[TermId]) -> Vec<Node> {
        let traced = terms.iter().filter_map(|id| self.terms.get(id));
        traced.flat_map(|traced| &traced.facts).filter_map(Fact::vanishing).collect()
    }

    /// Traces a term whose arguments are traced. A proof gives the solution that it `wanted`.
    pub(super) fn add<'t>(
        &mut self,
        space: Space<'t>,
        program: &Program,
        id: TermId,
        wanted: Option<Row<'t>>,
    ) -> Result<()> {
        let tracer = dispatch::Tracer { space, program, trace: self, id, wanted };
        let result =
            tracer.value().and_then(|(value, free)| self.set(space, program, id, value, &free));
        still_sound().and(result).map_err(|error| {
            let message = program.sentence(error.message(), id);
            program[id].span.locate(Error::new(error.kind(), message))
        })
    }

    /// Gives a term its value, with the facts that have been relied on since the last one.
    pub(super) fn set<'t>(
        &mut self,
        space: Space<'t>,
        program: &Program,
        id: TermId,
        mut value: Row<'t>,
        free: &[super::tape::Real<'t>],
    ) -> Result<()> {
        let term = &program[id];
        let is_infinity = term.kind == Kind::Point && space.point(&value).is_infinite();
        let is_homogeneous = matches!(term.kind, Kind::Point | Kind::Cycle | Kind::Angle);
        if is_homogeneous && !is_infinity && term.word != Word::Point {
            if are_zero(&value) {
                return Err(Error::undefined("{} is degenerate: all its coordinates are 0"));
            }
            value = space.tape.rescaled(value);
        }
        let [value, free] = [&value[..], free].map(|row| row.iter().map(|x| x.node).collect());
        memory::need(4 * size_of::<Traced>())?;
        self.terms.try_reserve(1).map_err(|_| Error::memory())?;
        self.terms.insert(id, Traced { value, facts: space.tape.take_facts(), free });
        self.incidence.note(program, id, |point| self.terms.contains_key(&point));
        if term.kind == Kind::Point {
            memory::push(&mut self.points, id)?;
        }
        Ok(())
    }

    /// Forgets the terms from this one on, after a line that failed.
    pub(super) fn forget_from(&mut self, first: TermId) {
        self.terms.retain(|id, _| *id < first);
        self.points.retain(|id| *id < first);
        self.incidence.forget_from(first);
    }
}
