//! The figure: its text, and what has been computed from it.

use std::fmt;
use std::path::Path;
use std::str::FromStr;

use super::exact::{self, Value};
use super::language::{Kind, Line, Program, Span, Statement, TermId, statements, unknown};
use super::prove::{self, Proof};
use super::tape::Tape;
use super::trace::Case;
use crate::algebra::Ex;
use crate::budget::Budget;
use crate::checked::{attempt, still_sound};
use crate::error::{Error, Result};
use crate::files;
use crate::geometry::{CycleOf, Dimension, Metric, Vector};
use crate::limits;
use crate::memory;

/// A construction with claims about it, which can be proved, drawn and moved.
///
/// A figure is its text, which the [manual](crate::manual::figures) describes. `Display` prints
/// that, with its comments. The functions of [`words`](crate::words) write the same text from Rust.
///
/// ```
/// use sfscc::{Figure, Verdict};
///
/// let mut figure = Figure::parse("
///     A = point(0, 0)
///     B = point(14, 0)
///     C = point(5, 12)
///     H = orthocenter(A, B, C)
///     claim collinear(H, centroid(A, B, C), circumcenter(A, B, C))
/// ")?;
/// assert_eq!(figure.prove()[0].verdict(), Verdict::True);
/// assert_eq!(figure.point("H")?, (5, 3.75).into());
///
/// figure.move_to("C", (0, 3))?;
/// assert_eq!(figure.point("H")?, (0, 0).into());
/// # Ok::<(), sfscc::Error>(())
/// ```
#[derive(Clone)]
pub struct Figure {
    pub(super) lines: Vec<String>,
    /// Their length, with their ends.
    bytes: usize,
    pub(super) metric: Metric,
    /// Where the text gives the metric, if it does.
    pub(super) metric_span: Option<Span>,
    is_begun: bool,
    pub(super) program: Program,
    pub(super) tape: Tape,
    pub(super) cases: Vec<Case>,
}

impl Figure {
    /// An empty figure.
    ///
    /// # Errors
    ///
    /// Unless the metric has 2 or 3 dimensions, at most one null axis, and entries that are rational
    /// for each value of its signature symbols.
    pub fn new(metric: &Metric) -> Result<Self> {
        attempt(|| {
            Case::all_of(metric)?;
            let is_default = *metric == Metric::euclidean(2);
            Self::parse(&if is_default { String::new() } else { format!("metric {metric}") })
        })
    }

    /// Reads the text of a figure, and makes its construction.
    ///
    /// # Errors
    ///
    /// If a line cannot be read, or a step is impossible, ambiguous or degenerate where it is
    /// drawn. The error has its [`position`](Error::position).
    pub fn parse(text: &str) -> Result<Self> {
        attempt(|| {
            let metric = Metric::euclidean(2);
            let (program, cases) = (Program::new(2), Case::all_of(&metric)?);
            let (lines, tape) = (Vec::new(), Tape::default());
            let mut figure = Self {
                lines,
                bytes: 0,
                metric,
                metric_span: None,
                is_begun: false,
                program,
                tape,
                cases,
            };
            figure.read(text).map(|()| figure)
        })
    }

    /// Reads a figure file.
    ///
    /// # Errors
    ///
    /// If the file cannot be read or is not UTF-8 text, and as for [`parse`](Self::parse).
    pub fn open(path: impl AsRef<Path>) -> Result<Self> {
        files::read_with(path.as_ref(), &limits::FIGURE_TEXT, |bytes| {
            limits::FIGURE_TEXT.check(bytes.len(), "the figure")?;
            let refusal = |_| Error::invalid("it is not UTF-8 text: save the file as UTF-8");
            Self::parse(str::from_utf8(bytes).map_err(refusal)?)
        })
    }

    /// Adds lines of text: steps, claims, definitions or styles.
    ///
    /// # Errors
    ///
    /// As for [`parse`](Self::parse). The figure is then as it was.
    pub fn extend(&mut self, text: &str) -> Result<&mut Self> {
        // One line undoes itself, and more need a copy to go back to.
        let before = lines_of(text).nth(1).map(|_| self.clone());
        let (lines, bytes, terms) = (self.lines.len(), self.bytes, self.program.terms.len());
        let Err(error) = attempt(|| self.read(text)) else { return Ok(self) };
        match before {
            Some(before) => *self = before,
            None => {
                self.lines.truncate(lines);
                self.bytes = bytes;
                self.program.forget_from(terms, lines + 1);
                self.cases.iter_mut().for_each(|case| case.trace.forget_from(terms));
            }
        }
        Err(error)
    }

    fn read(&mut self, text: &str) -> Result<()> {
        self.bytes += text.len() + usize::from(!text.is_empty() && !text.ends_with(['\n', '\r']));
        limits::FIGURE_TEXT.check(self.bytes, "the figure")?;
        memory::need(2 * text.len())?;
        let first = self.lines.len();
        for line in lines_of(text) {
            memory::push(&mut self.lines, line.into())?;
        }
        let lines = std::mem::take(&mut self.lines);
        let result = statements(&lines[first..], first + 1).try_for_each(|line| {
            let Line { statement, span } = line?;
            self.apply(statement, span).map_err(|error| span.locate(error))
        });
        self.lines = lines;
        result
    }

    /// Whatever can fail comes before the figure gains a name, a claim or a style.
    fn apply(&mut self, statement: Statement, span: Span) -> Result<()> {
        let first = self.program.terms.len();
        match statement {
            Statement::Metric(_) if self.is_begun => {
                return Err(Error::invalid("the metric is given once, before all other lines"));
            }
            Statement::Metric(metric) => {
                self.cases = Case::all_of(&metric)?;
                self.program = Program::new(self.cases[0].form.dimension);
                (self.metric, self.metric_span) = (metric, Some(span));
            }
            Statement::Step(name, value) => {
                let id = self.program.step(&name, span, &value)?;
                self.trace_from(first)?;
                self.program.name(name, id, span.line);
            }
            Statement::Claim(syntax, text) => {
                let claim = self.program.claim(&syntax, text)?;
                self.trace_from(first)?;
                self.program.claims.push(claim);
            }
            Statement::Define(definition) => self.program.define(definition, span)?,
            Statement::Style(names, items) => self.program.style(&names, &items)?,
            Statement::Hide(names) => self.program.hide(&names)?,
            Statement::Window(corners) => self.program.window(&corners, span)?,
        }
        self.is_begun = true;
        Ok(())
    }

    fn trace_from(&mut self, first: TermId) -> Result<()> {
        let Self { cases, tape, program, .. } = self;
        cases
            .iter_mut()
            .try_for_each(|case| case.extend(tape, program, first..program.terms.len()))?;
        still_sound()
    }

    /// The metric, with its signature symbols.
    pub fn metric(&self) -> &Metric {
        &self.metric
    }

    /// The names of the steps, in order.
    #[must_use]
    pub fn names(&self) -> impl ExactSizeIterator<Item = &str> {
        self.program.steps.iter().map(|(name, _)| name.as_str())
    }

    /// The claims as they are written, in order.
    #[must_use]
    pub fn claims(&self) -> impl ExactSizeIterator<Item = &str> {
        self.program.claims.iter().map(|claim| claim.text.as_str())
    }

    pub(super) fn term_named(&self, name: &str) -> Result<TermId> {
        let spelled = crate::algebra::spelling::canonical(name);
        self.program.named(&spelled).ok_or_else(|| unknown("name", name, self.names()))
    }

    /// The exact value of a step, where the figure is drawn. With a signature symbol it is a
    /// formula that is right for each of its values.
    ///
    /// # Errors
    ///
    /// If no step has this name, or its value is past the limit on square roots.
    pub fn value(&self, name: &str) -> Result<Value> {
        let id = self.term_named(name)?;
        attempt(|| exact::value(&self.program, &self.cases, &self.metric, id, self.tape.bits()))
            .map_err(|error| error.context(format!("the value of {name}")))
    }

    /// The [`value`](Self::value) of a finite point.
    ///
    /// # Errors
    ///
    /// As for [`value`](Self::value), and if it is something else.
    pub fn point(&self, name: &str) -> Result<Vector> {
        match self.value(name)? {
            Value::Point(point) => point.into_vector(),
            _ => Err(self.is_not(name, Kind::Point)),
        }
    }

    /// The [`value`](Self::value) of a cycle, as a [`Cycle2D`](crate::Cycle2D) or a
    /// [`Cycle`](crate::Cycle).
    ///
    /// # Errors
    ///
    /// As for [`value`](Self::value), and if it is something else or has another dimension.
    pub fn cycle<D: Dimension>(&self, name: &str) -> Result<CycleOf<D>> {
        match self.value(name)? {
            Value::Cycle(cycle) => CycleOf::new(cycle.k(), cycle.l(), cycle.m(), cycle.metric()),
            _ => Err(self.is_not(name, Kind::Cycle)),
        }
    }

    /// The [`value`](Self::value) of a number or an angle.
    ///
    /// # Errors
    ///
    /// As for [`value`](Self::value), and if it is something else.
    pub fn number(&self, name: &str) -> Result<Ex> {
        match self.value(name)? {
            Value::Number(x) | Value::Angle(x) => Ok(x),
            _ => Err(self.is_not(name, Kind::Number)),
        }
    }

    fn is_not(&self, name: &str, wanted: Kind) -> Error {
        let said = |id: TermId| {
            Error::invalid(format!("{name} is {}, not {wanted}", self.program[id].kind))
        };
        self.term_named(name).map_or_else(|error| error, said)
    }

    /// Decides each claim, however long that takes.
    #[must_use]
    pub fn prove(&self) -> Vec<Proof> {
        self.prove_within(&Budget::new()).collect()
    }

    /// Decides the claims one by one, as they are asked for. Each gets the whole budget, and is
    /// [undecided](crate::Verdict::Undecided) if that runs out.
    ///
    /// ```
    /// use std::time::Duration;
    /// use sfscc::{Budget, Figure, Verdict};
    ///
    /// let figure = Figure::parse("A = point(1, 2)\nclaim midpoint(A, A) == A")?;
    /// let verdicts = |time| Vec::from_iter(figure.prove_within(&Budget::new().time(time)).map(|p| p.verdict()));
    /// assert_eq!(verdicts(Duration::from_secs(60)), [Verdict::True]);
    /// assert_eq!(verdicts(Duration::ZERO), [Verdict::Undecided]);
    /// # Ok::<(), sfscc::Error>(())
    /// ```
    #[must_use]
    pub fn prove_within(&self, budget: &Budget) -> impl ExactSizeIterator<Item = Proof> + use<'_> {
        let budget = budget.clone();
        self.program.claims.iter().map(move |claim| {
            prove::prove(&self.program, &self.cases, claim, self.tape.bits(), &budget)
        })
    }
}

/// The lines of a text, whichever system wrote it.
fn lines_of(text: &str) -> impl Iterator<Item = &str> {
    let text = text.strip_prefix('\u{feff}').unwrap_or(text);
    text.lines().flat_map(|line| line.strip_suffix('\r').unwrap_or(line).split('\r'))
}

/// The text, which [`parse`](Figure::parse) reads back.
impl fmt::Display for Figure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.lines.iter().try_for_each(|line| writeln!(f, "{line}"))
    }
}

impl fmt::Debug for Figure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Figure").field(&self.lines).finish()
    }
}

/// Two figures are equal if their texts are.
impl PartialEq for Figure {
    fn eq(&self, other: &Self) -> bool {
        self.lines == other.lines
    }
}

impl Eq for Figure {}

impl FromStr for Figure {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        Self::parse(text)
    }
}
