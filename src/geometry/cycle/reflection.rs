//! A cycle as a mirror, for cycles and for points.

use super::{CycleOf, Dimension};
use crate::algebra::text::Show;
use crate::algebra::{Ex, where_defined};
use crate::checked::{attempt, checked};
use crate::error::{Error, Result};
use crate::geometry::{Metric, Vector, formulas};

impl<D: Dimension> CycleOf<D> {
    /// This cycle `C` reflected in a mirror `M`: the matrix `M*C*M`, which is
    /// `product(C, M)*M + det(M)*C`.
    ///
    /// ```
    /// use sfscc::Cycle2D;
    ///
    /// let line: Cycle2D = "(0, [1, 0], 4)".parse()?; // u = 2
    /// let image = line.reflect(&Cycle2D::circle((0, 0), 1)?)?;
    /// assert_eq!(image.is_same(&Cycle2D::circle((0.25, 0), 0.25)?), Some(true));
    /// # Ok::<(), sfscc::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the cycles' metrics differ, or have no dual.
    #[doc(alias = "cycle_similarity")]
    pub fn reflect(&self, mirror: &Self) -> Result<Self> {
        self.reflect_in(mirror, self.metric.dual()?)
    }

    /// [`reflect`](Self::reflect) in a given cycle metric.
    ///
    /// # Errors
    ///
    /// If the cycles' metrics differ, or the cycle metric has another dimension.
    pub fn reflect_in(&self, mirror: &Self, cycle_metric: &Metric) -> Result<Self> {
        self.check_space(mirror)?;
        cycle_metric.check(&self.l)?;
        attempt(|| Ok(formulas::reflection(cycle_metric, self, mirror)))
    }

    /// The Möbius map of the cycle's matrix, `x -> (L*x + m)*(k*x - L)^(-1)`, taken in the point
    /// metric. With `D = k*x - l` it is
    ///
    /// ```text
    /// ((k*B(x, x) - 2*B(l, x) - m)*l - det*x) / B(D, D).
    /// ```
    ///
    /// In a Euclidean space it is the inversion in the cycle. Elsewhere that is
    /// [`invert`](Self::invert), which differs by a twist.
    ///
    /// ```
    /// let circle = sfscc::Cycle2D::circle((0, 0), 2)?;
    /// assert_eq!(circle.moebius_map((1, 1))?, (2, 2).into());
    /// # Ok::<(), sfscc::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the point has another dimension, or is a pole of the map.
    pub fn moebius_map(&self, point: impl Into<Vector>) -> Result<Vector> {
        self.moebius_map_in(point, &self.metric)
    }

    /// [`moebius_map`](Self::moebius_map) in a given cycle metric.
    ///
    /// # Errors
    ///
    /// If the dimensions differ, or the point is a pole of the map.
    pub fn moebius_map_in(
        &self,
        point: impl Into<Vector>,
        cycle_metric: &Metric,
    ) -> Result<Vector> {
        let x = attempt(|| cycle_metric.admit(point))?;
        self.image_of(&x, cycle_metric, |metric| {
            let (det, pair) = (self.det_in(metric)?, |y: &Vector| metric.pair(y, &x));
            let shift = pair(&(&x * &self.k)) - 2 * pair(&self.l) - &self.m;
            // This is B(D, D).
            let weight = &self.k * &shift - &det;
            self.l.combine(&shift, &-det, &x).over(&weight)?.ok_or_else(|| {
                Error::undefined(format!("{} is a pole of the map of {}", x.brief(), self.brief()))
            })
        })
    }

    /// The inversion of a point in the cycle's locus, or its reflection if the cycle is flat:
    ///
    /// ```text
    /// (det*x - value(x)*B*l) / (det + k*value(x)).
    /// ```
    ///
    /// ```
    /// use sfscc::{Cycle2D, Metric};
    ///
    /// let hyperbola = Cycle2D::with_center((0, 1), 3, &Metric::plane(1))?;
    /// assert_eq!(hyperbola.invert((2, 2))?, (2, 2).into());
    /// assert_eq!(hyperbola.invert((1, 1))?, (3, 1).into());
    /// # Ok::<(), sfscc::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the cycle has zero radius, the point has another dimension, or its image is at infinity.
    /// If the metric is degenerate (`sigma = 0`) or may be, unless the cycle is a horizontal or a
    /// vertical line, whose reflection is the same for every `sigma`.
    pub fn invert(&self, point: impl Into<Vector>) -> Result<Vector> {
        let x = attempt(|| self.metric.admit(point))?;
        self.image_of(&x, &self.metric, |metric| {
            let mirror = Self { metric: metric.clone(), ..self.clone() };
            let ((det, axis), value) = (mirror.as_mirror()?, mirror.value(&x)?);
            let weight = &det + &self.k * &value;
            x.combine(&det, &value, &axis).over(&weight)?.ok_or_else(|| {
                Error::undefined(format!(
                    "the inverse of {} in {} is at infinity",
                    x.brief(),
                    self.brief()
                ))
            })
        })
    }

    /// The image of a point by a formula in the metric.
    ///
    /// The reflection across one axis does not depend on the entries of a diagonal metric, since
    /// they cancel. So it is no obstacle that one of them is zero, or may be.
    fn image_of(
        &self,
        x: &Vector,
        metric: &Metric,
        formula: impl Fn(&Metric) -> Result<Vector>,
    ) -> Result<Vector> {
        where_defined(|| self.parts().chain(x.parts()), || formula(metric)).or_else(|error| {
            let across_axis = || {
                let axes = self.l.parts().filter(|x| !x.is_literal_zero()).count();
                let generic = metric.without_null_entries().ok()?;
                let (generic, symbols) =
                    generic.filter(|_| self.k.is_literal_zero() && axes == 1)?;
                let image = formula(&generic).ok()?.normal();
                let cancels = image.parts().all(|x| symbols.iter().all(|symbol| !x.has(*symbol)));
                cancels.then_some(image)
            };
            checked(across_axis).ok().flatten().ok_or(error)
        })
    }

    /// `det` and `-B*l`, if there is an inversion in the cycle.
    pub(crate) fn as_mirror(&self) -> Result<(Ex, Vector)> {
        let dual = self
            .metric
            .inverse()
            .map_err(|error| error.context(format!("there is no inversion in {}", self.brief())))?;
        let det = self.det_in(dual)?;
        if det.vanishes()? {
            return Err(Error::undefined(format!(
                "there is no inversion in {}: its determinant is 0",
                self.brief()
            )));
        }
        Ok((det, dual.lower(&self.l)?))
    }
}
