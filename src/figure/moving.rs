//! Moving a free thing, and changing the metric.
//!
//! The tape says where everything goes, since its formulas are continuous. The text is then edited
//! until it gives the same, and read again. So a figure is always just what its text says.

use std::collections::{HashMap, HashSet};

use super::decimals;
use super::formulas::Quadric;
use super::language::{Kind, Span, TermId, Word};
use super::model::Figure;
use super::tape::{Estimate, Floats, Run, Tape};
use super::trace::{Case, key};
use crate::algebra::{Ex, Matrix, Ring};
use crate::checked::attempt;
use crate::error::{Error, Result};
use crate::geometry::{Metric, Vector};

/// A `near` is rewritten with the first of these numbers of digits that is enough.
const HINT_DIGITS: [usize; 2] = [4, decimals::ALL_DIGITS];
/// Two floats of one value differ by less than this, or else by less than so many of their errors.
const AGREEMENT: f64 = 1e-8;
const ERRORS_ALLOWED: f64 = 64.0;
/// One metric turns into another in so many steps.
const METRIC_STEPS: i64 = 16;

/// The coordinates of each named step, in each case.
type Positions = Vec<Vec<Vec<Estimate>>>;
type Edit = (Span, String);

impl Figure {
    /// Moves a free point. One on a cycle goes to the point of it that is nearest.
    ///
    /// All that depends on it is computed again, and each step keeps to its solution. Where a
    /// `near` would now pick another one, it is rewritten.
    ///
    /// ```
    /// let mut figure = sfscc::Figure::parse("
    ///     A = point(0, 0)
    ///     P = meet(circle_about(A, 5), real_line) near (4, 0)
    /// ")?;
    /// figure.move_to("A", (100, 3))?;
    /// assert_eq!(figure.point("P")?, (104, 0).into());
    /// assert!(figure.to_string().contains("near (104, 0)"));
    /// # Ok::<(), sfscc::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the name is not that of a free point, the position is not made of rational numbers and
    /// square roots, or a step is impossible or degenerate there. The figure is then as it was.
    pub fn move_to(&mut self, name: &str, position: impl Into<Vector>) -> Result<&mut Self> {
        *self = attempt(|| {
            let (id, position) = (self.term_named(name)?, self.metric.admit(position)?);
            let listed = position.parts().map(number_text).collect::<Result<Vec<_>>>()?.join(", ");
            match self.program[id].word {
                Word::Point => self.with_place(name, id, listed),
                Word::PointOn => self.with_place(name, id, format!("({listed})")),
                _ => Err(Error::invalid(format!(
                    "{name} is not a free point, so it cannot be moved"
                ))),
            }
        })?;
        Ok(self)
    }

    /// Gives a free number another value, as [`move_to`](Self::move_to) does for a point.
    ///
    /// # Errors
    ///
    /// As for [`move_to`](Self::move_to).
    pub fn set_number(&mut self, name: &str, value: impl Into<Ex>) -> Result<&mut Self> {
        *self = attempt(|| match self.term_named(name)? {
            id if self.program[id].word == Word::Number => {
                self.with_place(name, id, number_text(&value.into())?)
            }
            _ => Err(Error::invalid(format!("{name} is not a free number, so it cannot be set"))),
        })?;
        Ok(self)
    }

    /// Changes the metric. Each choice is followed while the one metric turns into the other.
    ///
    /// # Errors
    ///
    /// If the metric does not suit a [figure](Self::new) or has another dimension, or a step is
    /// impossible or degenerate in it. The figure is then as it was.
    pub fn set_metric(&mut self, metric: &Metric) -> Result<&mut Self> {
        *self = attempt(|| {
            let is_single = Self::new(metric)?.cases.len() == 1 && self.cases.len() == 1;
            if metric.dimension() != self.metric.dimension() {
                return Err(Error::invalid(format!(
                    "the metric {metric} has another dimension than the figure"
                )));
            }
            let direct = self.with_metric(metric, Vec::new());
            let is_choice = |(id, _): &(TermId, Span)| {
                matches!(self.program[*id].word, Word::Meet | Word::Cycle)
            };
            if !is_single || !self.program.places.iter().any(is_choice) {
                return direct;
            }
            let followed = self.followed_to(metric)?;
            let positions = followed.positions(|_| Floats::default())?;
            Ok(direct
                .ok()
                .filter(|direct| direct.first_apart(&positions).is_none())
                .unwrap_or(followed))
        })?;
        Ok(self)
    }

    /// A step on the way that is degenerate, such as the parabolic plane, is passed over.
    fn followed_to(&self, metric: &Metric) -> Result<Self> {
        let (from, to, order) = (&self.metric, metric, self.program.dimension);
        let advanced = |figure: &Self, metric: &Metric| {
            let mut hints =
                figure.hints(&figure.positions(|_| Floats::default())?, decimals::ALL_DIGITS);
            hints.retain(|(id, _)| figure.program[*id].word != Word::PointOn);
            figure.with_metric(metric, hints.into_iter().map(|(_, edit)| edit).collect())
        };
        let mut figure = self.clone();
        for step in 1..METRIC_STEPS {
            let entry = |i, j| {
                (from.entry(i, j) * (METRIC_STEPS - step) + to.entry(i, j) * step) / METRIC_STEPS
            };
            let between = Metric::from_matrix(&Matrix::from_fn(order, order, entry)?)?;
            figure = advanced(&figure, &between).unwrap_or(figure);
        }
        advanced(&figure, metric)
    }

    fn with_metric(&self, metric: &Metric, mut edits: Vec<Edit>) -> Result<Self> {
        edits.extend(self.metric_span.map(|span| (span, metric.to_string())));
        let heading =
            if self.metric_span.is_none() { format!("metric {metric}\n") } else { String::new() };
        Self::parse(&(heading + self.edited(edits).join("\n").as_str() + "\n"))
    }

    /// The figure with other text for where one free thing is drawn.
    fn with_place(&self, name: &str, id: TermId, text: String) -> Result<Self> {
        let place = self.program.places.iter().find(|(own, _)| *own == id).map(|(_, span)| *span);
        let place = place.ok_or_else(|| {
            Error::invalid(format!("{name} is placed inside a definition, so it cannot be moved"))
        })?;
        let read = |lines: &[String]| Self::parse(&(lines.join("\n") + "\n"));
        let lines = self.edited(vec![(place, text.clone())]);

        let named_on = self.program.line_of(name).unwrap_or(place.line);
        let start = read(&lines[..named_on])?;
        let own = start.term_named(name)?;
        let mut figure = read(&lines);
        // Where one `near` serves several cases it stays, so its points are placed from it again.
        let mut moved = vec![(id, &start, own)];
        if let Some(figure) = figure.as_ref().ok().filter(|_| self.cases.len() > 1) {
            let steps = self.program.steps.iter().zip(&figure.program.steps);
            let on_cycles = steps.filter(|((_, old), _)| self.program[*old].word == Word::PointOn);
            moved.extend(on_cycles.map(|((_, old), (_, new))| (*old, figure, *new)));
        }
        let positions = self.positions(|case| Floats {
            moved: moved
                .iter()
                .flat_map(|(id, figure, own)| figure.free_coordinates(case, *own, *id))
                .collect(),
        })?;

        let before = self.positions(|_| Floats::default())?;
        let has_moved: HashSet<_> = (self.program.steps.iter().zip(before.iter().zip(&positions)))
            .filter(|((_, id), (old, new))| !agree(old, new) || self.program.has_moving_target(*id))
            .map(|((_, id), _)| *id)
            .collect();
        for digits in HINT_DIGITS {
            if figure.as_ref().is_ok_and(|figure| figure.first_apart(&positions).is_none()) {
                break;
            }
            let hints = self
                .hints(&positions, digits)
                .into_iter()
                .filter(|(own, _)| *own != id && has_moved.contains(own));
            figure = read(
                &self.edited(hints.map(|(_, edit)| edit).chain([(place, text.clone())]).collect()),
            );
        }
        let figure = figure?;
        match figure.first_apart(&positions) {
            None => Ok(figure),
            Some(step) => Err(Error::invalid(format!(
                "{name} cannot be moved there: {step} would jump to another solution, since one `near` serves several steps"
            ))),
        }
    }

    /// Where a free thing is drawn, by the keys that it has in another figure as the term `other`.
    fn free_coordinates(
        &self,
        case: usize,
        id: TermId,
        other: TermId,
    ) -> impl Iterator<Item = (u32, f64)> {
        let free = self.cases[case].trace[id].free.iter().enumerate();
        free.map(move |(axis, node)| (key(other, axis), self.tape.estimate(*node).value))
    }

    fn edited(&self, mut edits: Vec<Edit>) -> Vec<String> {
        edits.sort_by_key(|(span, _)| std::cmp::Reverse(*span));
        let mut lines = self.lines.clone();
        for (span, text) in edits {
            lines[span.line - 1].replace_range(span.start..span.end, &text);
        }
        lines
    }

    /// `floats` gives the free coordinates for each case, by its number.
    fn positions(&self, floats: impl Fn(usize) -> Floats) -> Result<Positions> {
        let mut runs: Vec<_> = (0..self.cases.len()).map(|case| Run::new(floats(case))).collect();
        let of_step = |(_, id): &(String, TermId)| {
            let is_placed = matches!(self.program[*id].kind, Kind::Point | Kind::Cycle);
            let cases = runs.iter_mut().zip(&self.cases).filter(|_| is_placed);
            cases
                .map(|(run, case)| {
                    Ok(run.values(&self.tape.ops, &case.trace[*id].value)?.unwrap_or_default())
                })
                .collect()
        };
        self.program.steps.iter().map(of_step).collect()
    }

    /// The first step that is not where it should be.
    fn first_apart(&self, positions: &Positions) -> Option<&str> {
        let own = self.positions(|_| Floats::default()).ok()?;
        self.names()
            .zip(own.iter().zip(positions))
            .find(|(_, (own, other))| !agree(own, other))
            .map(|(name, _)| name)
    }

    /// For each `near` that needs it, a point of the solution that is at these positions.
    fn hints(&self, positions: &Positions, digits: usize) -> Vec<(TermId, Edit)> {
        let of_step: HashMap<_, _> =
            self.program.steps.iter().map(|(_, id)| *id).zip(positions).collect();
        let hint = |&(id, span): &(TermId, Span)| {
            let (term, cases) = (&self.program[id], of_step.get(&id)?);
            let near = &self.cases[0].trace[term.choice.near?].value;
            let old =
                position(&near.iter().map(|node| self.tape.estimate(*node)).collect::<Vec<_>>());
            let (point, digits) = match (term.word, term.kind) {
                (Word::PointOn, _) if self.keeps_its_target(id) => return None,
                (Word::PointOn, _) => (position(&cases[0]), decimals::ALL_DIGITS),
                (_, Kind::Point) => (mean(cases.iter().map(|case| position(case))), digits),
                _ => {
                    let coefficients: Vec<_> = cases[0].iter().map(|x| x.value).collect();
                    let step =
                        Quadric::about(&self.cases[0].form, &coefficients, &old).nearest()?;
                    (old.iter().zip(step).map(|(x, step)| x + step).collect(), digits)
                }
            };
            let text = format!("({})", decimals::listed(&point, digits));
            point.iter().all(|x| x.is_finite()).then_some((id, (span, text)))
        };
        self.program.places.iter().filter_map(hint).collect()
    }

    /// Whether a point on a cycle is projected from its `near` itself, wherever the cycle goes.
    pub(super) fn keeps_its_target(&self, id: TermId) -> bool {
        let carrier = self.program[id].arguments[0];
        let is_round =
            |case: &Case| case.form.is_round() || case.trace[carrier].value[0] == Tape::ZERO;
        !self.program.has_moving_target(id) && self.cases.iter().all(is_round)
    }
}

pub(super) fn number_text(x: &Ex) -> Result<String> {
    x.check_real()?;
    if !x.is_constant() {
        return Err(Error::invalid(format!(
            "a position needs numbers, but {} has a symbol",
            x.brief()
        )));
    }
    Ok(x.as_rational().map_or_else(|| x.to_string(), |x| x.short_text()))
}

fn position(point: &[Estimate]) -> Vec<f64> {
    let Some((z, x)) = point.split_last() else { return Vec::new() };
    x.iter().map(|x| x.value / z.value).collect()
}

fn mean(points: impl ExactSizeIterator<Item = Vec<f64>>) -> Vec<f64> {
    let count = points.len() as f64;
    let sum = points.reduce(|sum, point| sum.iter().zip(point).map(|(a, b)| a + b).collect());
    sum.unwrap_or_default().iter().map(|x| x / count).collect()
}

/// Whether homogeneous coordinates mean the same in each case. What floats cannot give agrees.
fn agree(first: &[Vec<Estimate>], second: &[Vec<Estimate>]) -> bool {
    first.iter().zip(second).all(|(a, b)| {
        let size = |row: &[Estimate]| row.iter().map(|x| x.value.abs()).fold(0.0, f64::max);
        let mut pairs = (0..a.len().min(b.len())).flat_map(|i| (0..i).map(move |j| (i, j)));
        !pairs.any(|(i, j)| {
            let gap = a[i].times(&b[j]).minus(&a[j].times(&b[i]));
            let own = (a[i].value * b[j].value).abs().max(AGREEMENT * size(a) * size(b));
            gap.value.abs() > AGREEMENT * own + ERRORS_ALLOWED * gap.error()
        })
    })
}
