//! Quadratic forms on the unknown, and their real zeros.

use super::linear::{Form, Ray, Span, shifted};
use crate::algebra::{Ex, Sign};
use crate::checked::still_sound;
use crate::error::Result;

/// The entries of a symmetric matrix. Those at one place add up.
#[derive(Clone, Default)]
pub(super) struct Quadric(Vec<(usize, usize, Ex)>);

/// A basis in which the form is a sum of squares.
pub(super) struct Squares {
    /// Each ray with the form's value on it, which is not zero.
    pub(super) axes: Vec<(Ray, Ex)>,
    pub(super) radical: Span,
}

impl Quadric {
    /// Adds `factor * x_i * x_j`.
    pub(super) fn add_term(&mut self, i: usize, j: usize, factor: Ex) {
        match (factor.is_literal_zero(), i == j) {
            (true, _) => {}
            (false, true) => self.0.push((i, i, factor)),
            (false, false) => self.0.extend([(i, j, &factor / 2), (j, i, factor / 2)]),
        }
    }

    /// `self - f*g`.
    pub(super) fn minus(mut self, f: &Form, g: &Form) -> Self {
        for (j, b) in g.0.iter().enumerate().filter(|(_, b)| !b.is_literal_zero()) {
            f.0.iter().enumerate().for_each(|(i, a)| self.add_term(i, j, -a * b));
        }
        self
    }

    /// The bilinear form with one argument fixed.
    pub(super) fn polar(&self, x: &[Ex]) -> Form {
        let mut form = vec![Ex::ZERO; x.len()];
        self.0.iter().for_each(|(i, j, entry)| form[*i] += entry * &x[*j]);
        Form(form)
    }

    pub(super) fn at(&self, x: &[Ex]) -> Ex {
        self.polar(x).at(x)
    }

    pub(super) fn squares(&self, span: &Span) -> Result<Squares> {
        let (mut rest, mut axes) = (span.0.clone(), Vec::new());
        while let Some((axis, value)) = self.take_axis(&mut rest)? {
            self.project(&mut rest, &axis, &value);
            axes.push((axis, value));
            still_sound()?;
        }
        Ok(Squares { axes, radical: Span(rest) })
    }

    /// Makes the rays orthogonal to the axis.
    pub(super) fn project(&self, rays: &mut [Ray], axis: &[Ex], value: &Ex) {
        if !rays.is_empty() {
            let polar = self.polar(axis);
            rays.iter_mut().for_each(|x| *x = shifted(x, &(-polar.at(x) / value).normal(), axis));
        }
    }

    fn take_axis(&self, rest: &mut Vec<Ray>) -> Result<Option<(Ray, Ex)>> {
        for i in 0..rest.len() {
            let value = self.at(&rest[i]);
            if !value.vanishes()? {
                return Ok(Some((rest.remove(i), value)));
            }
        }
        for (i, j) in (0..rest.len()).flat_map(|i| (0..i).map(move |j| (i, j))) {
            let product = self.polar(&rest[i]).at(&rest[j]);
            if !product.vanishes()? {
                return Ok(Some((shifted(&rest.remove(i), &Ex::ONE, &rest[j]), 2 * product)));
            }
        }
        Ok(None)
    }

    /// The linear spaces that make up the real zeros in a span, or `None` if those are curved.
    /// Curved zeros lie in no hyperplane, and none of them is isolated.
    pub(super) fn zeros(
        &self,
        span: &Span,
        assumptions: &mut Vec<Ex>,
    ) -> Result<Option<Vec<Span>>> {
        let Squares { axes, radical } = self.squares(span)?;
        let Some(((x, a), others)) = axes.split_first() else { return Ok(Some(vec![radical])) };
        let mut contrasts: Vec<_> = others.iter().map(|(y, b)| (y, (-a * b).normal())).collect();
        if contrasts.len() > 1 {
            contrasts.sort_by_cached_key(|(_, contrast)| contrast.sign() != Some(Sign::Positive));
        }
        for (y, contrast) in contrasts {
            if contrast.assume_positive(assumptions)? {
                if others.len() > 1 {
                    return Ok(None);
                }
                let slope = (contrast.either_sqrt()? / a).normal();
                return Ok(Some([-&slope, slope].map(|t| radical.with(shifted(y, &t, x))).into()));
            }
        }
        Ok(Some(vec![radical]))
    }
}
