//! What a figure shows: its named steps, the helpers that they are built with, and its claims.

use std::collections::{HashMap, HashSet};

use super::paper::Paper;
use super::stage::Stage;
use crate::draw::Color;
use crate::draw::space::Viewpoint;
use crate::error::Result;
use crate::figure::formulas::{Form, Space};
use crate::figure::language::{Pen, Program, TermId};
use crate::figure::model::Figure;
use crate::figure::tape::{Node, Recorder, Tape};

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
                Stage::new(program, case, number, space, &shown, paper, is_shaded)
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
