//! Which points are known to lie on which cycles. A known common point spares a square root.

use std::collections::{HashMap, HashSet};

use super::Trace;
use crate::figure::formulas::Space;
use crate::figure::language::{Kind, Program, TermId, Word};

/// A proof looks at so many of the latest points for one that lies on a cycle by a theorem.
const POINTS_TRIED: usize = 200;

/// The incidences that hold by construction.
#[derive(Clone, Default)]
pub(in crate::figure) struct Incidence {
    points: HashMap<TermId, Vec<TermId>>,
    /// A point and a cycle.
    pairs: HashSet<(TermId, TermId)>,
}

impl Incidence {
    pub(in crate::figure) fn points_on(&self, cycle: TermId) -> &[TermId] {
        self.points.get(&cycle).map_or(&[], Vec::as_slice)
    }

    /// A proof may leave out a point that only sets a cycle, so not each one `is_traced`.
    pub(super) fn note(
        &mut self,
        program: &Program,
        id: TermId,
        is_traced: impl Fn(TermId) -> bool,
    ) {
        let arguments = &program[id].arguments[..];
        let (points, cycles) = match program[id].word {
            Word::Flat | Word::Circle | Word::CircleOn => (arguments, &[][..]),
            Word::PerpendicularLine | Word::ParallelLine | Word::LineAtAngle => {
                (&arguments[..1], &[][..])
            }
            Word::AngleBisector | Word::CircleAbout | Word::LobachevskyCircle => {
                (&arguments[1..2], &[][..])
            }
            Word::Horocycle => (&arguments[..2], &[][..]),
            Word::PointOn | Word::Meet | Word::Contact => (&[][..], arguments),
            Word::Foot => (&[][..], &arguments[1..]),
            Word::Cycle => {
                let through =
                    arguments.iter().map(|x| &program[*x]).filter(|x| x.word == Word::Through);
                through.for_each(|condition| self.insert(condition.arguments[0], id));
                return;
            }
            _ => return,
        };
        points
            .iter()
            .filter(|x| program[**x].kind == Kind::Point && is_traced(**x))
            .for_each(|point| self.insert(*point, id));
        cycles.iter().for_each(|cycle| self.insert(id, *cycle));
    }

    fn insert(&mut self, point: TermId, cycle: TermId) {
        if self.pairs.insert((point, cycle)) {
            self.points.entry(cycle).or_default().push(point);
        }
    }

    pub(super) fn forget_from(&mut self, first: TermId) {
        self.pairs.retain(|(point, cycle)| point.max(cycle) < &first);
        self.points.retain(|cycle, _| *cycle < first);
        self.points.values_mut().for_each(|points| points.retain(|point| *point < first));
    }
}

impl Trace {
    /// Whether the point is on all the cycles in every position. If so, that is now relied on.
    pub(super) fn lies_on(&self, space: Space, point: TermId, cycles: &[TermId]) -> bool {
        let unknown =
            cycles.iter().filter(|cycle| !self.incidence.pairs.contains(&(point, **cycle)));
        let gap = |cycle: &TermId| {
            space.incidence(space.cycle(&self.row(space, *cycle)), self.point(space, point))
        };
        space.tape.rely_on_zero(&unknown.map(gap).collect::<Vec<_>>())
    }

    /// An earlier point that is on all the cycles.
    pub(in crate::figure) fn common_point(
        &self,
        space: Space,
        cycles: &[TermId],
    ) -> Option<TermId> {
        let lists = cycles.iter().map(|cycle| self.incidence.points_on(*cycle));
        let is_on_all = |point: &TermId| {
            cycles.iter().all(|cycle| self.incidence.pairs.contains(&(*point, *cycle)))
        };
        let is_finite = |point: &TermId| !self.point(space, *point).is_infinite();
        let by_construction =
            lists.min_by_key(|list| list.len())?.iter().copied().filter(is_on_all).find(is_finite);
        if by_construction.is_some() || !space.is_for_proof() {
            return by_construction;
        }
        let latest = &self.points[self.points.len().saturating_sub(POINTS_TRIED)..];
        latest.iter().copied().filter(is_finite).find(|point| self.lies_on(space, *point, cycles))
    }
}
