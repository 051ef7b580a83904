//! The real solutions of linear and quadratic conditions on the unknown.

use super::linear::{Form, Span};
use super::quadric::{Quadric, assume_one_positive};
use super::setting::Setting;
use super::wedge::{Region, Wedge, regions};
use crate::algebra::{Assumed, Facts, Scalar, Sign, Workspace, or_assuming};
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
}

impl Branch {
    /// Removes a quadric whose zeros here are linear spaces, and returns those.
    fn split(&mut self) -> Result<Option<Vec<Span>>> {
        for i in (0..self.quadrics.len()).rev() {
            if let Some(parts) =
                self.quadrics[i].zeros(&self.span, &mut self.workspace, &mut self.assumed)?
            {
                self.quadrics.remove(i);
                return Ok(Some(parts));
            }
        }
        Ok(None)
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
        let mut pending = self.branches(setting, found)?;
        pending.reverse();
        while let Some(mut branch) = pending.pop() {
            limits::CASES.check(pending.len() + found.linear.len(), "a construction")?;
            if self.is_possible(&branch.span)? {
                match branch.split()? {
                    Some(parts) => {
                        pending.extend(
                            parts.into_iter().rev().map(|span| Branch { span, ..branch.clone() }),
                        );
                    }
                    None => self.keep(setting, &mut branch, found)?,
                }
            }
            found.assumed.add(&branch.assumed);
        }
        Ok(())
    }

    /// The branches that the linear conditions leave.
    fn branches(&self, setting: &Setting, found: &mut Found) -> Result<Vec<Branch>> {
        // Each span comes with the pivots that cut it out.
        let mut spans = vec![(setting.everything(self.with_w), Vec::new())];
        for choice in &self.choices {
            for (span, pivots) in std::mem::take(&mut spans) {
                let cuts: Vec<_> =
                    choice.iter().map(|form| span.cut(form)).collect::<Result<_>>()?;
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
        let branch = |(span, pivots): (Span, Vec<Scalar>)| {
            let mut assumed = self.assumed.clone();
            assumed.note_product(&pivots);
            Branch { span, quadrics: quadrics.clone(), workspace: self.workspace.clone(), assumed }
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
        let first = Quadric::default().minus(&f.times(-1), g);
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
        let span = &branch.span;
        for n in &setting.maybe_parabolic {
            if span.annuls(n)? {
                return Err(Error::undecided(format!(
                    "the solutions are vertical where {} is parabolic: substitute each case",
                    setting.metric
                )));
            }
        }
        if let [ray] = &span.0[..] {
            self.nonzero.iter().for_each(|form| branch.assumed.note_product([&form.at(ray)]));
        }
        if self.has_sign(setting, span, &mut branch.assumed)? {
            let regions = or_assuming(|| Ok(branch.facts()), || regions(&self.wedges, span))?;
            found.linear.extend(regions.into_iter().map(|region| (region, branch.assumed.clone())));
        }
        Ok(())
    }

    /// Whether `det` takes a wanted sign in the span.
    fn has_sign(&self, setting: &Setting, span: &Span, assumed: &mut Assumed) -> Result<bool> {
        if self.signs.is_empty() {
            return Ok(true);
        }
        let axes = setting.det.squares(span)?.axes;
        if let [(_, det)] = &axes[..] {
            assumed.note_product([det]);
        }
        let [sign] = self.signs[..] else { return Ok(!axes.is_empty()) };
        let values = axes.into_iter().map(|(_, value)| value * sign as i64).collect();
        assume_one_positive(values, &mut assumed.positive)
    }

    /// Whether curved zeros meet the open conditions.
    fn meets(&self, span: &Span, quadric: &Quadric) -> Result<bool> {
        let options: Vec<_> = match self.dets.first() {
            // Sides come with `w`, and then no sign is asked of `det = f*g`.
            Some((f, g)) if !self.signs.is_empty() => self
                .signs
                .iter()
                .map(|sign| vec![Wedge(f.times(*sign as i64), g.clone())])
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
