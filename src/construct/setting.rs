//! What a metric gives a construction: the forms on the unknown, and which cycles are real.

use super::forms::{LinearForm, Unknown};
use super::linear::{Form, Span};
use super::quadric::Quadric;
use crate::algebra::text::Show;
use crate::algebra::{Ex, Scalar, Sign, Vanishing, Workspace};
use crate::error::{Error, Result};
use crate::geometry::{CycleOf, Dimension, Metric, Vector};

#[derive(Clone)]
pub(super) struct Setting {
    pub(super) metric: Metric,
    pub(super) dimension: usize,
    /// It has the roots of the metric, and of the conditions so far.
    pub(super) workspace: Workspace,
    pub(super) det: Quadric,
    /// The coefficient `n` along the null axis of a parabolic metric.
    pub(super) parabolic: Option<Form>,
    /// In a parabolic space, the factor that turns `det` of a difference of graphs into the square
    /// of a slope.
    pub(super) slope_scale: Scalar,
    /// The coefficients along the axes that are null for one value of a signature symbol.
    pub(super) maybe_parabolic: Vec<Form>,
    /// The signs of `det` along those axes of `l` that are not null.
    axis_signs: Vec<Option<Sign>>,
    /// The signs of the determinant of a real cycle, unless they depend on a symbol.
    pub(super) real_signs: Option<Vec<Sign>>,
}

impl Setting {
    pub(super) fn new(metric: &Metric) -> Result<Self> {
        let (dimension, dual) = (metric.order()?, metric.dual()?);
        metric.parts().iter().try_for_each(Ex::check_real)?;
        let (axes, length) = (1..=dimension, dimension + 3);
        let (mut det, mut workspace) = (Quadric::default(), Workspace::default());
        det.add_term(0, dimension + 1, Scalar::from(-1));
        for (i, j) in axes.clone().flat_map(|i| axes.clone().map(move |j| (i, j))) {
            det.add_term(i, j, -workspace.admit(&dual.entry(i - 1, j - 1))?);
        }
        let squares = match dual.as_diagonal() {
            Some(entries) => workspace.admit_all(entries)?.iter().map(|entry| -entry).collect(),
            None => {
                let squares = det.squares(&Span::of_coordinates(axes.clone(), length))?;
                squares.axes.into_iter().map(|(_, value)| value).collect::<Vec<_>>()
            }
        };
        let (mut null, mut maybe_parabolic, mut signs) = (Vec::new(), Vec::new(), Vec::new());
        for (square, i) in squares.iter().zip(axes) {
            match square.vanishing()? {
                Vanishing::Always => null.push(Form::coordinate(i, length)),
                Vanishing::InSomeCases => maybe_parabolic.push(Form::coordinate(i, length)),
                Vanishing::Rarely => signs.push(square.sign()),
            }
        }
        if null.len() > 1 || null.len() == dimension {
            return Err(Error::invalid(format!(
                "{} is too degenerate: one axis may be null, and one must not be",
                metric.brief()
            )));
        }
        let known = maybe_parabolic.is_empty() && !signs.contains(&None);
        let real_signs = [Sign::Positive, Sign::Negative];
        let real_signs: Vec<_> =
            real_signs.into_iter().filter(|sign| signs.contains(&Some(*sign))).collect();
        Ok(Self {
            metric: metric.clone(),
            dimension,
            slope_scale: workspace.admit(&slope_scale(metric))?,
            workspace,
            det,
            parabolic: null.pop(),
            maybe_parabolic,
            real_signs: (known || real_signs.len() == 2).then_some(real_signs),
            axis_signs: signs,
        })
    }

    /// Whether the angles at which cycles cross this one are hyperbolic, in a space with no null axis.
    ///
    /// The normals of two cycles that make an angle have squares of one sign. They make a circular
    /// angle only if they span a definite plane, which takes two axes of that sign.
    pub(super) fn has_hyperbolic_angles(&self, cycle: &[Scalar]) -> Result<bool> {
        let count = |sign| self.axis_signs.iter().filter(|own| **own == Some(sign)).count();
        if self.real_signs.is_none() || self.axis_signs.contains(&None) {
            return Err(self.by_cases());
        }
        match (count(Sign::Positive), count(Sign::Negative)) {
            (0, _) | (_, 0) | (2.., 2..) => Ok(false),
            (1, 1) => Ok(true),
            _ => Ok(count(self.det.at(cycle).decide_sign()?) == 1),
        }
    }

    pub(super) fn by_cases(&self) -> Error {
        Error::undecided(format!(
            "which cycles are solutions depends on the signs in {}: substitute each case, or fix the signs with `Hypotheses`",
            self.metric.brief()
        ))
    }

    pub(super) fn coordinate(&self, index: usize) -> Form {
        Form::coordinate(index, self.dimension + 3)
    }

    pub(super) fn w(&self) -> Form {
        self.coordinate(self.dimension + 2)
    }

    /// All values of the unknown.
    pub(super) fn everything(&self, with_w: bool) -> Span {
        Span::of_coordinates(0..self.dimension + 2 + usize::from(with_w), self.dimension + 3)
    }

    /// `value(X, point)`.
    pub(super) fn value(&mut self, point: &Vector) -> Result<Form> {
        let linear = point.parts().map(|x| -2 * x);
        let square = -self.metric.pair(point, point);
        let row: Vec<_> = [square].into_iter().chain(linear).chain([Ex::ONE, Ex::ZERO]).collect();
        self.workspace.admit_all(&row).map(Form)
    }

    pub(super) fn cycle<D: Dimension>(&self, x: &[Ex]) -> Result<CycleOf<D>> {
        CycleOf::new(&x[0], &x[1..=self.dimension], &x[self.dimension + 1], &self.metric)
    }
}

impl Unknown for Setting {
    type Form = Form;

    fn one(&self) -> Scalar {
        Scalar::ONE
    }

    fn k(&self) -> Form {
        self.coordinate(0)
    }

    fn last_l(&self) -> Form {
        self.coordinate(self.dimension)
    }

    fn product_with(&self, cycle: &[Scalar]) -> Form {
        self.det.polar(cycle).times((-2).into())
    }

    fn det_of_given(&self, cycle: &[Scalar]) -> Scalar {
        self.det.at(cycle)
    }
}

/// Where the axes that are not null have unequal entries, the metric itself measures slopes.
fn slope_scale(metric: &Metric) -> Ex {
    let mut entries = metric.parts().iter().filter(|entry| !entry.is_literal_zero());
    let first = entries.next().filter(|first| entries.all(|entry| entry == *first));
    first.map_or(Ex::ONE, |entry| -entry)
}
