//! The real solutions of linear and quadratic conditions on the unknown.

use super::linear::{Form, Span};
use super::quadric::{Quadric, assume_one_positive};
use super::setting::Setting;
use super::wedge::{Region, Wedge, regions};
use crate::algebra::{Ex, Sign, Workspace};
use crate::error::{Error, Result};
use crate::limits;

#[derive(Clone, Default)]
pub(super) struct Search {
    /// It has the roots that are in the forms.
    pub(super) workspace: Workspace,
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
    pub(super) linear: Vec<Region>,
    /// The spans of the infinite sets that are curved.
    pub(super) curved: Vec<Span>,
    pub(super) assumptions: Vec<Ex>,
}

impl Search {
    pub(super) fn with_zero(mut self, form: Form) -> Self {
        self.choices.insert(0, vec![form]);
        self
    }

    pub(super) fn run(&self, setting: &Setting, found: &mut Found) -> Result<()> {
        let quadrics = self.quadrics(setting);
        let branch = |span| (span, quadrics.clone(), self.workspace.clone());
        let mut pending: Vec<_> = self.branches(setting)?.into_iter().rev().map(branch).collect();
        'spans: while let Some((span, mut quadrics, mut workspace)) = pending.pop() {
            limits::CASES.check(pending.len() + found.linear.len(), "a construction")?;
            if !self.is_possible(&span)? {
                continue;
            }
            for i in (0..quadrics.len()).rev() {
                if let Some(parts) =
                    quadrics[i].zeros(&span, &mut workspace, &mut found.assumptions)?
                {
                    quadrics.remove(i);
                    let branch = |part| (part, quadrics.clone(), workspace.clone());
                    pending.extend(parts.into_iter().rev().map(branch));
                    continue 'spans;
                }
            }
            match &quadrics[..] {
                [] => self.keep_linear(setting, &span, found)?,
                [quadric] if self.meets(&span, quadric)? => found.curved.push(span),
                [_] => {}
                _ => {
                    return Err(Error::undecided(
                        "two of the conditions are quadratic, so the solutions may need more than square roots",
                    ));
                }
            }
        }
        Ok(())
    }

    /// The spans that the linear conditions leave.
    fn branches(&self, setting: &Setting) -> Result<Vec<Span>> {
        let mut spans = vec![setting.everything(self.with_w)];
        for choice in &self.choices {
            for span in std::mem::take(&mut spans) {
                let cuts: Vec<_> =
                    choice.iter().map(|form| span.cut(form)).collect::<Result<_>>()?;
                if cuts.iter().any(|(_, outside)| outside.is_none()) {
                    spans.push(span);
                } else {
                    spans.extend(
                        cuts.into_iter().map(|cut| cut.0).filter(|rest| !rest.0.is_empty()),
                    );
                }
            }
            limits::CASES.check(spans.len(), "a construction")?;
        }
        Ok(spans)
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

    fn keep_linear(&self, setting: &Setting, span: &Span, found: &mut Found) -> Result<()> {
        for n in &setting.maybe_parabolic {
            if span.annuls(n)? {
                return Err(Error::undecided(format!(
                    "the solutions are vertical where {} is parabolic: substitute each case",
                    setting.metric
                )));
            }
        }
        if self.has_sign(setting, span, &mut found.assumptions)? {
            found.linear.extend(regions(&self.wedges, span)?);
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
