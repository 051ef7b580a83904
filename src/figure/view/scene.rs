//! What a figure shows: its named steps, the helpers that they are built with, and its claims.

use std::collections::{HashMap, HashSet};

use super::paper::Paper;
use crate::checked::still_sound;
use crate::draw::Color;
use crate::draw::space::Viewpoint;
use crate::error::Result;
use crate::figure::formulas::{Cycle, Form, Point, Space, Vector};
use crate::figure::language::{Extent, Kind, Pen, Program, TermId, Word};
use crate::figure::model::Figure;
use crate::figure::tape::{Node, Real, Recorder, Tape};
use crate::figure::trace::Case;
use crate::memory;

/// With no more points than this, each is tested against each line for lying on it by a theorem.
const FEW_POINTS: usize = 80;
/// The colours of what differs between the values of a signature.
pub(super) const CASE_COLORS: [Color; 3] = [Color::BLUE, Color::GREEN, Color::PURPLE];
pub(super) const HELPER_COLOR: Color = Color::rgb(105, 105, 105);

/// In homogeneous coordinates on paper.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) enum Outline {
    Dot([Node; 3]),
    /// With the number of its metric in the scene.
    Curve([Node; 4], usize),
    /// The segment that holds these points of one line.
    Span(Vec<[Node; 3]>),
}

/// The same thing in Euclidean space, with its points in homogeneous coordinates.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) enum Solid {
    Point([Node; 4]),
    Span(Vec<[Node; 4]>),
    /// The centre as `l` and `k`, and the determinant.
    Sphere([Node; 4], Node),
    /// `l` and `m`, and the points to which it is cut down, if it is.
    Plane([Node; 4], Vec<[Node; 4]>),
    PlaneThrough(Vec<[Node; 4]>),
    CircleThrough(Vec<[Node; 4]>),
}

/// What a shape shows. Only a shaded picture has the last three, and they have an empty outline.
enum Subject<'t> {
    Point(TermId),
    Span(Vec<TermId>),
    Cycle(Cycle<'t>),
    Plane(Cycle<'t>, Vec<TermId>),
    PlaneThrough(Vec<TermId>),
    CircleThrough(Vec<TermId>),
}

/// In the order in which they are painted.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) enum Role {
    Helper,
    Named,
    Claim,
}

pub(super) struct Shape {
    pub(super) outline: Outline,
    /// Only a shaded picture has it.
    pub(super) solid: Option<Solid>,
    /// The corners on paper of a piece of a plane or of a circle in space, once they are known.
    pub(super) border: Vec<[f64; 2]>,
    pub(super) role: Role,
    /// The term that it shows, and the number of the case.
    pub(super) source: Option<(TermId, usize)>,
    pub(super) pen: Pen,
    pub(super) color: Color,
    pub(super) is_free: bool,
}

pub(super) struct Scene<'a> {
    pub(super) figure: &'a Figure,
    pub(super) tape: Tape,
    /// The metric on paper, for each case.
    pub(super) forms: Vec<Option<Form>>,
    pub(super) shapes: Vec<Shape>,
    /// Whether some shape has the colour of its case.
    pub(super) has_legend: bool,
}

impl<'a> Scene<'a> {
    /// The figure as outlines.
    pub(super) fn new(figure: &'a Figure) -> Result<Self> {
        Self::seen_from(figure, None)
    }

    /// With a viewpoint, the scene is for a shaded picture of Euclidean space.
    pub(super) fn seen_from(figure: &'a Figure, viewpoint: Option<&Viewpoint>) -> Result<Self> {
        let (paper, is_shaded) =
            (&viewpoint.map_or_else(Paper::usual, Paper::facing), viewpoint.is_some());
        let forms = figure.cases.iter().map(|case| paper.form_of_outlines(&case.form));
        let forms: Vec<_> = forms.collect::<Result<_>>()?;
        let (mut tape, shown, mut shapes) =
            (figure.tape.clone(), shown_terms(&figure.program), Vec::new());
        Recorder::on(&mut tape, |recorder| {
            figure.cases.iter().enumerate().try_for_each(|(number, case)| {
                let (program, space) = (&figure.program, Space::new(recorder, &case.form));
                let is_finite = |id: &TermId| {
                    program[*id].kind == Kind::Point && !case.trace.point(space, *id).is_infinite()
                };
                let points = shown.iter().copied().filter(is_finite).collect();
                Stage { program, case, number, space, paper, is_shaded, shown: &shown, points }
                    .add_shapes(&mut shapes)
            })
        })?;
        shapes.retain(
            |shape| !matches!(shape.outline, Outline::Curve(_, case) if forms[case].is_none()),
        );
        let mut scene = Self { figure, tape, forms, shapes, has_legend: false };
        scene.merge_cases();
        scene.shapes.sort_by_key(|shape| {
            (matches!(shape.outline, Outline::Dot(_)), shape.is_free, shape.role)
        });
        Ok(scene)
    }

    /// What is the same in all cases is shown once, and the rest in the colour of its case.
    fn merge_cases(&mut self) {
        let identity = |shape: &Shape| {
            let outline = match shape.outline {
                // A line is the same in every metric.
                Outline::Curve(line @ [Tape::ZERO, ..], _) => Outline::Curve(line, 0),
                ref outline => outline.clone(),
            };
            (outline, shape.solid.clone(), shape.role)
        };
        let mut cases: HashMap<_, HashSet<_>> = HashMap::new();
        for shape in &self.shapes {
            cases.entry(identity(shape)).or_default().extend(shape.source.map(|(_, case)| case));
        }
        let count = self.figure.cases.len();
        self.shapes.retain_mut(|shape| {
            let Some(own) = cases.remove(&identity(shape)) else { return false };
            if let Some((_, case)) = shape.source.filter(|_| own.len() < count) {
                let color = CASE_COLORS[case % CASE_COLORS.len()];
                shape.color =
                    if shape.role == Role::Helper { color.mix(Color::WHITE, 0.4) } else { color };
                self.has_legend = true;
            }
            true
        });
    }

    /// The place of a point on paper. It is not finite for one at infinity.
    pub(super) fn place(&mut self, point: &[Node; 3]) -> [f64; 2] {
        let floats = self.tape.floats(point);
        [floats[0] / floats[2], floats[1] / floats[2]]
    }

    /// The outermost two of some points of a line.
    pub(super) fn ends(&mut self, points: &[[Node; 3]]) -> Option<[[f64; 2]; 2]> {
        let places: Vec<_> = points
            .iter()
            .map(|point| self.place(point))
            .filter(|p| p[0].is_finite() && p[1].is_finite())
            .collect();
        let farthest = |from: [f64; 2]| {
            let distance = |p: &[f64; 2]| (p[0] - from[0]).hypot(p[1] - from[1]);
            places.iter().copied().max_by(|a, b| distance(a).total_cmp(&distance(b)))
        };
        let first = farthest(*places.first()?)?;
        Some([first, farthest(first)?])
    }

    /// What stands beside a shape, and whether that is a name and not a user's own text.
    pub(super) fn caption(&self, shape: &Shape) -> Option<(String, bool)> {
        let (id, _) = shape.source.filter(|_| shape.role == Role::Named)?;
        let name =
            self.figure.program[id].name.clone().filter(|_| !self.figure.program.look.hides_labels);
        let own = shape.pen.label.clone().map(|text| (text, false));
        own.or(name.map(|name| (name, true))).filter(|(text, _)| !text.trim().is_empty())
    }
}

impl Shape {
    /// In points, as all lengths on paper.
    pub(super) fn width(&self) -> f64 {
        let usual = match (&self.outline, self.role) {
            (Outline::Dot(_), _) if self.is_free => 1.8,
            (_, Role::Helper) => Pen::THIN,
            _ => 0.9,
        };
        self.pen.width.unwrap_or(usual)
    }

    pub(super) fn dashes(&self) -> &'static [f64] {
        self.pen.dashes.unwrap_or(if self.role == Role::Claim { Pen::DASHED } else { &[] })
    }

    pub(super) fn fill(&self) -> Option<Color> {
        self.pen.fill.map(|color| color.unwrap_or(self.color))
    }
}

/// The terms outside definitions that the steps and claims are built from. A `near` is not shown.
fn shown_terms(program: &Program) -> Vec<TermId> {
    let mut is_used = vec![false; program.terms.len()];
    let roots = program
        .steps
        .iter()
        .map(|(_, id)| *id)
        .chain(program.claims.iter().map(|claim| claim.term));
    roots.for_each(|id| is_used[id] = true);
    for id in (0..is_used.len()).rev() {
        if is_used[id] {
            program[id].arguments.iter().for_each(|argument| is_used[*argument] = true);
        }
    }
    let is_shown = |id: &TermId| {
        let (term, is_hidden) =
            (&program[*id], program.look.pens.get(id).is_some_and(|pen| pen.is_hidden));
        let is_helper = term.name.is_none() && !term.word.is_free();
        let is_hidden = is_hidden || is_helper && program.look.hides_helpers;
        is_used[*id] && !term.is_inner && !is_hidden
    };
    (0..is_used.len()).filter(is_shown).collect()
}

/// One case while its shapes are made.
struct Stage<'a, 't> {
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

impl<'t> Stage<'_, 't> {
    fn add_shapes(&self, shapes: &mut Vec<Shape>) -> Result<()> {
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
