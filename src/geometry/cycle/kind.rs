//! The shape of a cycle's real locus.

use super::{CycleOf, Dimension};
use crate::algebra::text::Show;
use crate::algebra::{Ex, Matrix, Sign, all_vanish};
use crate::checked::attempt;
use crate::error::{Error, Result};
use crate::geometry::Metric;

/// The shape of a real locus, as [`CycleOf::kind`] finds it. The names are those of the plane.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum CycleKind {
    /// A circle or a sphere of a definite metric. Unless the metric is a multiple of the
    /// Euclidean one, it is drawn as an ellipse.
    Circle,
    /// A parabola, or a paraboloid.
    Parabola,
    /// A hyperbola, or a hyperboloid.
    Hyperbola,
    /// A line, a plane or a hyperplane.
    Line,
    /// A single point: zero radius in a definite metric.
    Point,
    /// Two crossing lines, or a cone: zero radius in an indefinite metric.
    LightCone,
    /// Two lines along a null axis, or a cylinder over a sphere or a hyperboloid.
    ParallelLines,
    /// One line along a null axis, taken twice, or a cylinder over a point or a cone.
    DoubleLine,
    /// No real point, as for a circle with a negative squared radius.
    Imaginary,
    /// The cycle `(0, 0, m)`, which has no finite point.
    Infinity,
}

impl<D: Dimension> CycleOf<D> {
    /// The shape of the locus, decided exactly. With symbols it is the shape for all but special
    /// values of them.
    ///
    /// ```
    /// use sfscc::{Cycle2D, CycleKind, Metric};
    ///
    /// let kind = |sigma| Cycle2D::new(1, (0, 1), 1, &Metric::plane(sigma))?.kind();
    /// assert_eq!(kind(-1)?, CycleKind::Point);
    /// assert_eq!(kind(0)?, CycleKind::Parabola);
    /// assert_eq!(kind(1)?, CycleKind::Hyperbola);
    /// # Ok::<(), sfscc::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the cycle is zero or not real, the metric has no dual, or the shape depends on the
    /// symbols or on something undecided.
    pub fn kind(&self) -> Result<CycleKind> {
        self.check_nonzero()?;
        self.check_real()?;
        attempt(|| self.classify())
            .map_err(|error| error.context(format!("the kind of {}", self.brief())))
    }

    fn classify(&self) -> Result<CycleKind> {
        use CycleKind::*;
        let no_form = || self.metric.as_diagonal().map_or(Ok(false), all_vanish);
        if self.k.vanishes()? || no_form()? {
            return Ok(match all_vanish(self.l.parts())? {
                false => Line,
                true if self.m.vanishes()? => {
                    return Err(Error::undefined("it is the whole space"));
                }
                true => Infinity,
            });
        }
        let (det, mut slopes) = (self.checked_det()?, Vec::new());
        for (entry, l) in self.metric.as_diagonal().unwrap_or_default().iter().zip(self.l.parts()) {
            if entry.vanishes()? {
                slopes.push(l);
            }
        }
        let cylinder = !slopes.is_empty();
        if cylinder && !all_vanish(slopes)? {
            return Ok(Parabola);
        }
        Ok(match (definite_sign(&self.metric)?, det.vanishes()?) {
            (_, true) if cylinder => DoubleLine,
            (Some(_), true) => Point,
            (None, true) => LightCone,
            (Some(sign), false) if det.generic_sign()? == sign => Imaginary,
            (_, false) if cylinder => ParallelLines,
            (Some(_), false) => Circle,
            (None, false) => Hyperbola,
        })
    }
}

/// The one sign that `g(x, x)` takes away from the null axes, or `None` if it takes both.
fn definite_sign(metric: &Metric) -> Result<Option<Sign>> {
    if metric.is_euclidean() {
        return Ok(Some(Sign::Negative));
    }
    let mut signs = Vec::new();
    if let Some(entries) = metric.as_diagonal() {
        signs = entries.iter().map(Ex::generic_sign).collect::<Result<_>>()?;
        signs.retain(|sign| *sign != Sign::Zero);
    } else {
        // Sylvester's criterion: the quotients of successive leading minors have one sign.
        let mut previous = Sign::Positive;
        for order in 1..=metric.order()? {
            let minor = Matrix::from_fn(order, order, |i, j| metric.entry(i, j))?.det()?;
            let sign = minor.generic_sign()?;
            if sign == Sign::Zero {
                return Ok(None);
            }
            signs.push(sign * previous);
            previous = sign;
        }
    }
    Ok(signs.first().copied().filter(|first| signs.iter().all(|sign| sign == first)))
}
