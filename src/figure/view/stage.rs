//! From the terms of one case to shapes.

use super::paper::Paper;
use super::scene::{HELPER_COLOR, Outline, Role, Shape, Solid};
use crate::checked::still_sound;
use crate::draw::Color;
use crate::error::Result;
use crate::figure::formulas::{Cycle, Point, Space, Vector};
use crate::figure::language::{Extent, Kind, Pen, Program, TermId, Word};
use crate::figure::tape::{Real, Tape};
use crate::figure::trace::Case;
use crate::memory;

/// With no more points than this, each is tested against each line for lying on it by a theorem.
const FEW_POINTS: usize = 80;

/// What a shape shows. Only a shaded picture has the last three, and they have an empty outline.
enum Subject<'t> {
    Point(TermId),
    Span(Vec<TermId>),
    Cycle(Cycle<'t>),
    Plane(Cycle<'t>, Vec<TermId>),
    PlaneThrough(Vec<TermId>),
    CircleThrough(Vec<TermId>),
}

/// One case while its shapes are made.
pub(super) struct Stage<'a, 't> {
    program: &'a Program,
    case: &'a Case,
    number: usize,
    space: Space<'t>,
    paper: &'a Paper,
    is_shaded: bool,
    shown: &'a [TermId],
    /// Those of them that are finite points.
    points: Vec<TermId>,
}

impl<'a, 't> Stage<'a, 't> {
    pub(super) fn new(
        program: &'a Program,
        case: &'a Case,
        number: usize,
        space: Space<'t>,
        shown: &'a [TermId],
        paper: &'a Paper,
        is_shaded: bool,
    ) -> Self {
        let is_finite = |id: &TermId| {
            program[*id].kind == Kind::Point && !case.trace.point(space, *id).is_infinite()
        };
        let points = shown.iter().copied().filter(is_finite).collect();
        Self { program, case, number, space, paper, is_shaded, shown, points }
    }

    pub(super) fn add_shapes(&self, shapes: &mut Vec<Shape>) -> Result<()> {
        for &id in self.shown {
            still_sound()?;
            let role = if self.program[id].name.is_some() { Role::Named } else { Role::Helper };
            let pen = self.program.look.pens.get(&id).cloned().unwrap_or_default();
            let mut own: Vec<_> = self
                .subjects(id, &pen)
                .into_iter()
                .map(|subject| (subject, role, pen.clone()))
                .collect();
            if !self.program.look.hides_helpers {
                let role =
                    if self.program[id].kind == Kind::Claim { Role::Claim } else { Role::Helper };
                own.extend(
                    self.helpers(id).into_iter().map(|subject| (subject, role, Pen::default())),
                );
            }
            for (subject, role, pen) in own {
                memory::push(shapes, self.shape(&subject, role, pen, id))?;
            }
        }
        for (corners, pen) in &self.program.look.paths {
            for side in corners.windows(2) {
                let shape = self.shape(
                    &span(side),
                    Role::Named,
                    Pen { label: Some(String::new()), ..pen.clone() },
                    side[0],
                );
                memory::push(shapes, shape)?;
            }
        }
        Ok(())
    }

    fn shape(&self, subject: &Subject<'t>, role: Role, pen: Pen, id: TermId) -> Shape {
        let outline = self.outline(subject);
        let is_free = matches!(outline, Outline::Dot(_)) && self.program[id].word.is_free();
        let usual = match (&outline, role) {
            _ if is_free => Color::RED,
            (_, Role::Claim) => Color::RED,
            (Outline::Dot(_), Role::Helper) => Color::GRAY,
            (_, Role::Helper) => HELPER_COLOR,
            (Outline::Curve([k, ..], _), _) if *k != Tape::ZERO => Color::BLUE,
            _ if matches!(subject, Subject::Plane(..)) => Color::GREEN,
            _ => Color::BLACK,
        };
        Shape {
            color: pen.color.unwrap_or(usual),
            outline,
            solid: self.is_shaded.then(|| self.solid(subject)),
            border: Vec::new(),
            role,
            source: Some((id, self.number)),
            pen,
            is_free,
        }
    }

    fn point(&self, id: TermId) -> Point<'t> {
        self.case.trace.point(self.space, id)
    }

    fn outline(&self, subject: &Subject<'t>) -> Outline {
        let dot = |id: &TermId| self.paper.point(self.space, self.point(*id));
        match subject {
            Subject::Point(id) => Outline::Dot(dot(id)),
            Subject::Span(points) => Outline::Span(each_once(points.iter().map(dot))),
            Subject::Cycle(cycle) => {
                Outline::Curve(self.paper.cycle(self.space, *cycle), self.number)
            }
            Subject::Plane(..) | Subject::PlaneThrough(_) | Subject::CircleThrough(_) => {
                Outline::Span(Vec::new())
            }
        }
    }

    fn solid(&self, subject: &Subject<'t>) -> Solid {
        let nodes = |Vector([x, y, z]): Vector<'t>, last: Real<'t>| [x, y, z, last].map(|x| x.node);
        let point = |id: &TermId| nodes(self.point(*id).x, self.point(*id).z);
        let points = |ids: &[TermId]| ids.iter().map(point).collect();
        match subject {
            Subject::Point(id) => Solid::Point(point(id)),
            Subject::Span(ids) => Solid::Span(each_once(ids.iter().map(point))),
            Subject::Cycle(c) if c.k.vanishes() => Solid::Plane(nodes(c.l, c.m), Vec::new()),
            Subject::Cycle(c) => match self.space.det(*c) {
                det if det.vanishes() => Solid::Point(nodes(c.l, c.k)),
                det => Solid::Sphere(nodes(c.l, c.k), det.node),
            },
            Subject::Plane(c, ids) => Solid::Plane(nodes(c.l, c.m), points(ids)),
            Subject::PlaneThrough(ids) => Solid::PlaneThrough(points(ids)),
            Subject::CircleThrough(ids) => Solid::CircleThrough(points(ids)),
        }
    }

    /// The term itself. A line or a plane that has no name is cut down to the points on it.
    fn subjects(&self, id: TermId, pen: &Pen) -> Vec<Subject<'t>> {
        let term = &self.program[id];
        if term.kind != Kind::Cycle {
            return Vec::from_iter(self.points.binary_search(&id).ok().map(|_| Subject::Point(id)));
        }
        let cycle = self.space.cycle(&self.case.trace.row(self.space, id));
        let is_cut =
            pen.extent == Extent::Segment || term.name.is_none() && term.word != Word::RealLine;
        if self.is_shaded && cycle.k.vanishes() {
            return vec![Subject::Plane(
                cycle,
                if is_cut { self.points_on(id) } else { Vec::new() },
            )];
        }
        if cycle.k.is_literal_zero() && self.space.dimension() == 3 {
            // Among outlines a plane would cover the paper, so only the triangle that makes it is shown.
            return if term.word == Word::Flat { triangle(&term.arguments) } else { Vec::new() };
        }
        let points = if is_cut && cycle.k.vanishes() { self.points_on(id) } else { Vec::new() };
        vec![if points.len() > 1 { Subject::Span(points) } else { Subject::Cycle(cycle) }]
    }

    fn points_on(&self, line: TermId) -> Vec<TermId> {
        let (trace, space) = (&self.case.trace, self.space);
        let mut known = trace.incidence.points_on(line).to_vec();
        known.retain(|id| {
            self.points.binary_search(id).is_ok() || self.program[line].arguments.contains(id)
        });
        if self.points.len() <= FEW_POINTS {
            let cycle = space.cycle(&trace.row(space, line));
            let is_on = |id: &TermId| {
                !known.contains(id) && space.incidence(cycle, trace.point(space, *id)).vanishes()
            };
            known.extend(self.points.iter().copied().filter(is_on).collect::<Vec<_>>());
        }
        known
    }

    /// What a reader needs to see besides, such as the segment that a point halves.
    fn helpers(&self, id: TermId) -> Vec<Subject<'t>> {
        if let Some(corners) = self.program.triangle_of(id) {
            return triangle(corners);
        }
        match (self.program[id].word, &self.program[id].arguments[..]) {
            (Word::Midpoint | Word::Distance, ends) => vec![span(ends)],
            (Word::Along, &[a, b, _]) => vec![span(&[a, b, id])],
            (Word::Foot, &[point, _]) => vec![span(&[point, id])],
            (Word::AngleBisector, &[a, b, c]) => vec![span(&[a, b]), span(&[b, c])],
            (Word::Collinear, points) => vec![span(points)],
            (Word::Coplanar, points) if self.is_shaded => {
                vec![Subject::PlaneThrough(points.into())]
            }
            (Word::Concyclic, points) if self.is_shaded => {
                vec![Subject::CircleThrough(points.into())]
            }
            (Word::Concyclic | Word::Cospherical, points)
                if points.len() > self.space.dimension() + 1 =>
            {
                let is_full =
                    (self.program[id].word == Word::Concyclic) == (self.space.dimension() == 2);
                let first: Vec<_> =
                    points[..=self.space.dimension()].iter().map(|id| self.point(*id)).collect();
                let cycle = is_full.then(|| self.space.circle(&first).ok()).flatten();
                Vec::from_iter(cycle.map(Subject::Cycle))
            }
            _ => Vec::new(),
        }
    }
}

fn span<'t>(points: &[TermId]) -> Subject<'t> {
    Subject::Span(points.into())
}

fn triangle<'t>(corners: &[TermId]) -> Vec<Subject<'t>> {
    (0..3).map(|i| span(&[corners[i], corners[(i + 1) % 3]])).collect()
}

/// In order, so that equal sets are equal lists.
fn each_once<T: Ord>(items: impl Iterator<Item = T>) -> Vec<T> {
    let mut items: Vec<_> = items.collect();
    items.sort();
    items.dedup();
    items
}
