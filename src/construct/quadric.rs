//! Quadratic forms on the unknown, and their real zeros.

use super::forms::LinearForm;
use super::linear::{Form, Ray, Span, shifted};
use crate::algebra::{Ex, Quadratic, Ring, Scalar, Sign, Workspace};
use crate::checked::still_sound;
use crate::error::Result;

/// The entries of a symmetric matrix. Those at one place add up.
#[derive(Clone, Default)]
pub(super) struct Quadric(Vec<(usize, usize, Scalar)>);

/// A basis in which the form is a sum of squares.
pub(super) struct Squares {
    /// Each ray with the form's value on it, which is not zero.
    pub(super) axes: Vec<(Ray, Scalar)>,
    pub(super) radical: Span,
}

impl Quadric {
    /// Adds `factor * x_i * x_j`.
    pub(super) fn add_term(&mut self, i: usize, j: usize, factor: Scalar) {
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
    pub(super) fn polar(&self, x: &[Scalar]) -> Form {
        let mut form = vec![Scalar::ZERO; x.len()];
        self.0.iter().for_each(|(i, j, entry)| form[*i] = &form[*i] + entry * &x[*j]);
        Form(form)
    }

    pub(super) fn at(&self, x: &[Scalar]) -> Scalar {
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
    pub(super) fn project(&self, rays: &mut [Ray], axis: &[Scalar], value: &Scalar) {
        if !rays.is_empty() {
            let polar = self.polar(axis);
            rays.iter_mut().for_each(|x| *x = shifted(x, &(-polar.at(x) / value), axis));
        }
    }

    fn take_axis(&self, rest: &mut Vec<Ray>) -> Result<Option<(Ray, Scalar)>> {
        for i in 0..rest.len() {
            let value = self.at(&rest[i]);
            if !value.vanishes()? {
                return Ok(Some((rest.remove(i), value)));
            }
        }
        for (i, j) in (0..rest.len()).flat_map(|i| (0..i).map(move |j| (i, j))) {
            let product = self.polar(&rest[i]).at(&rest[j]);
            if !product.vanishes()? {
                return Ok(Some((shifted(&rest.remove(i), &Scalar::ONE, &rest[j]), product * 2)));
            }
        }
        Ok(None)
    }

    /// The zeros in the plane of `x` and of a zero `null`, other than that one. They need no root.
    /// It is `None` if the two rays are orthogonal.
    pub(super) fn second_zero(
        &self,
        x: &[Scalar],
        null: &[Scalar],
    ) -> Result<Option<(Ray, Scalar)>> {
        let product = self.polar(null).at(x);
        if product.vanishes()? {
            return Ok(None);
        }
        Ok(Some((shifted(x, &(-self.at(x) / (&product * 2)), null), product)))
    }

    /// The linear spaces that make up the real zeros of a sum of squares, or `None` if those are
    /// curved. Curved zeros lie in no hyperplane, and none of them is isolated.
    pub(super) fn zeros(
        Squares { axes, radical }: Squares,
        workspace: &mut Workspace,
        assumptions: &mut Vec<Ex>,
    ) -> Result<Option<Vec<Span>>> {
        let Some(((x, a), others)) = axes.split_first() else { return Ok(Some(vec![radical])) };
        // The zeros `y + t*x` in the plane of two axes have `a*t^2 + c = 0`.
        let b = &Scalar::ZERO;
        let equation = |c| Quadratic { a, b, c };
        if let [(y, c)] = others {
            let Some(root) = workspace.real_sqrt(&equation(c).discriminant(), assumptions)? else {
                return Ok(Some(vec![radical]));
            };
            let slopes = equation(c).solutions(&root)?;
            return Ok(Some(slopes.map(|t| radical.with(shifted(y, &t, x))).into()));
        }
        let discriminants = others.iter().map(|(_, c)| equation(c).discriminant()).collect();
        Ok((!assume_one_positive(discriminants, assumptions)?).then(|| vec![radical]))
    }
}

/// Whether one of the values may be taken as positive. One that needs no assumption comes first.
pub(super) fn assume_one_positive(
    mut values: Vec<Scalar>,
    assumptions: &mut Vec<Ex>,
) -> Result<bool> {
    values.sort_by_cached_key(|value| value.sign() != Some(Sign::Positive));
    for value in values {
        if value.assume_positive(assumptions)? {
            return Ok(true);
        }
    }
    Ok(false)
}
