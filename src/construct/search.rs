//! The real solutions of linear and quadratic conditions on the unknown.

use super::forms::LinearForm;
use super::linear::{Form, Pivots, Span};
use super::quadric::{Quadric, assume_one_positive};
use super::setting::Setting;
use super::wedge::{Region, Wedge, regions};
use crate::algebra::{Assumed, Ex, Facts, Ring, Scalar, Sign, Workspace, or_assuming};
use crate::error::{Error, Result};
use crate::limits;

#[derive(Clone, Default)]
pub(super) struct Search {
    /// It has the roots that are in the forms.
    pub(super) workspace: Workspace,
    pub(super) assumed: Assumed,
    pub(super) with_w: bool,
    /// One form of each list is zero.
    pub(super) choices: Vec<Vec<Form>>,
    pub(super) nonzero: Vec<Form>,
    /// `det = f*g` for each pair.
    pub(super) dets: Vec<(Form, Form)>,
    /// Unless this is empty, `det` has one of these signs.
    pub(super) signs: Vec<Sign>,
    pub(super) wedges: Vec<Wedge>,
    /// Whether another search finds the cycles with `det = 0`.
    pub(super) allow_points: bool,
}

/// The solutions so far. The parts may overlap.
#[derive(Default)]
pub(super) struct Found {
    /// Each with what its own branch of the search assumed.
    pub(super) linear: Vec<(Region, Assumed)>,
    /// The spans of the infinite sets that are curved.
    pub(super) curved: Vec<Span>,
    /// What all branches assumed, also those that have no solution.
    pub(super) assumed: Assumed,
}

/// A linear space in which solutions are sought, and the quadrics that it must still meet.
#[derive(Clone)]
struct Branch {
    span: Span,
    quadrics: Vec<Quadric>,
    workspace: Workspace,
    assumed: Assumed,
    /// The pivots that cut the span out, until they are noted. Their product is one minor of the
    /// linear conditions. With a value on the span it gives one that no choice of pivots changes.
    pivots: Vec<Scalar>,
}

impl Branch {
    /// Removes a quadric whose zeros here are linear spaces, and returns those.
    fn split(&mut self) -> Result<Option<Vec<Span>>> {
        for i in (0..self.quadrics.len()).rev() {
            let squares = self.quadrics[i].squares(&self.span)?;
            let values: Vec<_> = squares.axes.iter().map(|(_, value)| value.clone()).collect();
            if squares.radical.0.is_empty() {
                let pivots = std::mem::take(&mut self.pivots);
                self.assumed.note_product(values.iter().chain(&pivots).chain(&pivots));
            } else {
                self.assumed.note_product(&values);
            }
            if let Some(parts) =
                Quadric::zeros(squares, &mut self.workspace, &mut self.assumed.positive)?
            {
                self.note_pivots(None);
                self.quadrics.remove(i);
                return Ok(Some(parts));
            }
        }
        Ok(None)
    }

    /// [`split`](Self::split) without the point at infinity, which has `w = 0`. A plane that has
    /// it in its basis has only one more zero.
    fn split_off_infinity(&mut self) -> Result<Option<Vec<Span>>> {
        let ([quadric], [x, y]) = (&self.quadrics[..], &self.span.0[..]) else {
            return self.split();
        };
        let (x, infinity) = if x[x.len() - 1].is_literal_zero() { (y, x) } else { (x, y) };
        if !infinity[infinity.len() - 1].is_literal_zero()
            || !quadric.at(infinity).is_literal_zero()
        {
            return self.split();
        }
        let Some((ray, product)) = quadric.second_zero(x, infinity)? else { return self.split() };
        self.note_pivots(Some(&product));
        self.quadrics.clear();
        Ok(Some(vec![Span(vec![ray])]))
    }

    fn note_pivots(&mut self, value: Option<&Scalar>) {
        let pivots = std::mem::take(&mut self.pivots);
        self.assumed.note_product(pivots.iter().chain(value));
    }

    fn facts(&self) -> Facts {
        Facts::of_positive(self.assumed.positive.clone())
    }
}

impl Search {
    pub(super) fn with_zero(mut self, form: Form) -> Self {
        self.choices.insert(0, vec![form]);
        self
    }

    pub(super) fn run(&self, setting: &Setting, found: &mut Found) -> Result<()> {
        let has_one_zero = self.is_linear_in_m(setting);
        let pivots = if has_one_zero { Pivots::RootsLast } else { Pivots::InOrder };
        let mut pending = self.branches(setting, pivots, found)?;
        pending.reverse();
        while let Some(mut branch) = pending.pop() {
            limits::CASES.check(pending.len() + found.linear.len(), "a construction")?;
            if self.is_possible(&branch.span)? {
                let parts = if has_one_zero { branch.split_off_infinity() } else { branch.split() };
                match parts? {
                    Some(parts) => {
                        pending.extend(
                            parts.into_iter().rev().map(|span| Branch { span, ..branch.clone() }),
                        );
                    }
                    None => self.keep(setting, &mut branch, found)?,
                }
            }
            branch.note_pivots(None);
            found.assumed.add(&branch.assumed);
        }
        Ok(())
    }

    /// Whether `m` occurs in `det = unit*w^2` alone, as it does for a cycle that touches lines.
    fn is_linear_in_m(&self, setting: &Setting) -> bool {
        let lacks_m = |form: &Form| form.0[setting.dimension + 1].is_literal_zero();
        self.with_w && self.dets.len() == 1 && self.choices.iter().flatten().all(lacks_m)
    }

    /// The branches that the linear conditions leave.
    fn branches(&self, setting: &Setting, order: Pivots, found: &mut Found) -> Result<Vec<Branch>> {
        // Each span comes with the pivots that cut it out.
        let mut spans = vec![(setting.everything(self.with_w), Vec::new())];
        for choice in &self.choices {
            for (span, pivots) in std::mem::take(&mut spans) {
                let cuts: Vec<_> =
                    choice.iter().map(|form| span.cut(form, order)).collect::<Result<_>>()?;
                if cuts.iter().any(|(_, outside)| outside.is_none()) {
                    spans.push((span, pivots));
                    continue;
                }
                for (rest, outside) in cuts {
                    let pivot =
                        outside.map(|(_, pivot)| pivot).filter(|pivot| !pivot.is_constant());
                    let pivots: Vec<_> = pivots.iter().cloned().chain(pivot).collect();
                    match rest.0.is_empty() {
                        true => found.assumed.note_product(&pivots),
                        false => spans.push((rest, pivots)),
                    }
                }
            }
            limits::CASES.check(spans.len(), "a construction")?;
        }
        let quadrics = self.quadrics(setting);
        let branch = |(span, pivots)| {
            let (workspace, assumed) = (self.workspace.clone(), self.assumed.clone());
            Branch { span, quadrics: quadrics.clone(), workspace, assumed, pivots }
        };
        Ok(spans.into_iter().map(branch).collect())
    }

    /// Keeps the solutions of a branch that no quadric splits.
    fn keep(&self, setting: &Setting, branch: &mut Branch, found: &mut Found) -> Result<()> {
        match &branch.quadrics[..] {
            [] => self.keep_linear(setting, branch, found),
            [quadric] => {
                let meets =
                    or_assuming(|| Ok(branch.facts()), || self.meets(&branch.span, quadric))?;
                found.curved.extend(meets.then(|| branch.span.clone()));
                Ok(())
            }
            _ => Err(Error::undecided(
                "two of the conditions are quadratic, so the solutions may need more than square roots",
            )),
        }
    }

    /// Each later equation less the first, which is free of `det` and so more likely to split.
    fn quadrics(&self, setting: &Setting) -> Vec<Quadric> {
        let Some(((f, g), others)) = self.dets.split_first() else { return Vec::new() };
        let first = Quadric::default().minus(&f.times((-1).into()), g);
        let others = others.iter().map(|(f, g)| first.clone().minus(f, g));
        [setting.det.clone().minus(f, g)].into_iter().chain(others).collect()
    }

    fn is_possible(&self, span: &Span) -> Result<bool> {
        for form in &self.nonzero {
            if span.annuls(form)? {
                return Ok(false);
            }
        }
        Ok(!span.0.is_empty())
    }

    fn keep_linear(&self, setting: &Setting, branch: &mut Branch, found: &mut Found) -> Result<()> {
        let leading = match &branch.span.0[..] {
            [ray] if !branch.pivots.is_empty() => {
                ray.iter().find(|x| x.vanishes() == Ok(false)).cloned()
            }
            _ => None,
        };
        branch.note_pivots(leading.as_ref());
        let span = &branch.span;
        for n in &setting.maybe_parabolic {
            if span.annuls(n)? {
                return Err(Error::undecided(format!(
                    "the solutions are vertical where {} is parabolic: substitute each case",
                    setting.metric
                )));
            }
        }
        if self.has_sign(setting, span, &mut branch.assumed.positive)? {
            let regions = or_assuming(|| Ok(branch.facts()), || regions(&self.wedges, span))?;
            found.linear.extend(regions.into_iter().map(|region| (region, branch.assumed.clone())));
        } else if !setting.maybe_parabolic.is_empty() && !self.allow_points {
            // A cycle with `det = 0` is proper in the parabolic case alone.
            return Err(setting.by_cases());
        }
        Ok(())
    }

    /// Whether `det` takes a wanted sign in the span.
    fn has_sign(&self, setting: &Setting, span: &Span, assumptions: &mut Vec<Ex>) -> Result<bool> {
        if self.signs.is_empty() {
            return Ok(true);
        }
        let axes = setting.det.squares(span)?.axes;
        let [sign] = self.signs[..] else { return Ok(!axes.is_empty()) };
        let values = axes.into_iter().map(|(_, value)| value * sign as i64).collect();
        assume_one_positive(values, assumptions)
    }

    /// Whether curved zeros meet the open conditions.
    fn meets(&self, span: &Span, quadric: &Quadric) -> Result<bool> {
        let options: Vec<_> = match self.dets.first() {
            // Sides come with `w`, and then no sign is asked of `det = f*g`.
            Some((f, g)) if !self.signs.is_empty() => self
                .signs
                .iter()
                .map(|sign| vec![Wedge(f.times((*sign as i64).into()), g.clone())])
                .collect(),
            _ => vec![self.wedges.clone()],
        };
        for wedges in options {
            for region in regions(&wedges, span)? {
                if region.meets(quadric)? {
                    return Ok(true);
                }
            }
        }
        Ok(false)
    }
}
