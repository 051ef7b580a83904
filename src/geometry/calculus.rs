//! Derivatives, series and limits of vectors and cycles, coefficient by coefficient.

use super::{CycleOf, Dimension, Vector};
use crate::algebra::text::Show;
use crate::algebra::{Approach, Ex, Series, Symbol};
use crate::checked::{attempt, checked};
use crate::error::{Error, ErrorKind, Result};

/// The first terms of the Laurent series of a [`Vector`] or a [cycle](CycleOf).
///
/// ```
/// use sfscc::{Symbol, Vector};
///
/// let t = Symbol::new("t");
/// let series = Vector::from((t.cos(), t.sin())).series(t, 0, 3)?;
/// assert_eq!(series.coefficient(1), Some((0, 1).into()));
/// assert_eq!(series.truncated(), (1 - t * t / 2, t).into());
/// assert_eq!(series.parts()[1].to_string(), "t + Order(t^3)");
/// # Ok::<(), sfscc::Error>(())
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct SeriesOf<T> {
    value: T,
    parts: Vec<Series>,
    order: i64,
    /// Gives a value like the first, with other parts.
    with_parts: fn(&T, Vec<Ex>) -> T,
}

impl<T> SeriesOf<T> {
    /// The series of each component of a vector, or of `k`, each component of `l`, and `m`.
    pub fn parts(&self) -> &[Series] {
        &self.parts
    }

    /// The coefficient of a power, or `None` if that power is not below the order.
    #[must_use]
    pub fn coefficient(&self, power: i64) -> Option<T> {
        (power < self.order).then(|| self.each(|part| part.coefficient(power).unwrap_or_default()))
    }

    /// The sum of the terms, without the remainder.
    ///
    /// # Panics
    ///
    /// If the result is past a limit.
    #[must_use]
    pub fn truncated(&self) -> T {
        self.each(Series::truncated)
    }

    fn each(&self, part: impl Fn(&Series) -> Ex) -> T {
        (self.with_parts)(&self.value, self.parts.iter().map(part).collect())
    }
}

impl Vector {
    /// [`Ex::diff`] of each component.
    ///
    /// # Errors
    ///
    /// As for [`Ex::diff`].
    pub fn diff(&self, x: Symbol) -> Result<Self> {
        checked(|| self.map(|part| Ex::or_fail(part.diff(x))))
    }

    /// [`Ex::series`] of each component.
    ///
    /// # Errors
    ///
    /// As for [`Ex::series`].
    pub fn series(&self, x: Symbol, point: impl Into<Ex>, order: i64) -> Result<SeriesOf<Self>> {
        let parts = series_of(self.parts(), x, point, order)?;
        Ok(SeriesOf { value: self.clone(), parts, order, with_parts: Self::with_parts })
    }

    /// [`Ex::limit`] of each component.
    ///
    /// # Errors
    ///
    /// As for [`Ex::limit`].
    pub fn limit(&self, x: Symbol, to: impl Into<Approach>) -> Result<Self> {
        let to = checked(|| to.into())?;
        checked(|| self.map(|part| Ex::or_fail(part.limit(x, to.clone()))))
    }
}

impl<D: Dimension> CycleOf<D> {
    /// [`Ex::diff`] of each coefficient. A family of cycles touches its envelope where a member
    /// meets this derivative.
    ///
    /// ```
    /// use sfscc::{Cycle2D, Symbol};
    ///
    /// let t = Symbol::new("t");
    /// let member = Cycle2D::circle((t, 0), 1)?;
    /// let envelope = member.intersections(&member.diff(t)?)?;
    /// assert_eq!(envelope.into_vec()?, [(t, -1).into(), (t, 1).into()]);
    /// # Ok::<(), sfscc::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// As for [`Ex::diff`], and if the metric has the symbol.
    pub fn diff(&self, x: Symbol) -> Result<Self> {
        self.check_fixed_metric(x)?;
        checked(|| self.map(|part| Ex::or_fail(part.diff(x))))
    }

    /// [`Ex::series`] of each coefficient.
    ///
    /// # Errors
    ///
    /// As for [`Ex::series`], and if the metric has the symbol.
    pub fn series(&self, x: Symbol, point: impl Into<Ex>, order: i64) -> Result<SeriesOf<Self>> {
        self.check_fixed_metric(x)?;
        let parts = series_of(self.coefficients(), x, point, order)?;
        Ok(SeriesOf { value: self.clone(), parts, order, with_parts: Self::with_coefficients })
    }

    /// The cycle to which this one tends, up to a factor: the [limit](Ex::limit) of the multiple
    /// in which the coefficient that grows fastest is 1.
    ///
    /// ```
    /// use sfscc::{Approach, Cycle2D, Symbol};
    ///
    /// let r = Symbol::positive("r");
    /// let line = Cycle2D::circle((0, r), r)?.limit(r, Approach::Infinity)?;
    /// assert_eq!(line.to_string(), "(0, [0, 1], 0)");
    /// # Ok::<(), sfscc::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// As for [`Ex::limit`], and if the cycle is zero or the metric has the symbol.
    pub fn limit(&self, x: Symbol, to: impl Into<Approach>) -> Result<Self> {
        self.check_fixed_metric(x)?;
        self.check_nonzero()?;
        let to = checked(|| to.into())?;
        let mut failure = Error::undefined(format!("{} has no limit in {x:#}", self.brief()));
        for pivot in self.coefficients() {
            let limit = attempt(|| {
                let over_pivot = |part: &Ex| Ex::or_fail((part / pivot).limit(x, to.clone()));
                Ok((!pivot.vanishes()?).then(|| self.map(over_pivot)))
            });
            match limit {
                Ok(Some(limit)) => return Ok(limit),
                Ok(None) => {}
                // Another coefficient may grow faster.
                Err(error) if error.kind() == ErrorKind::Undefined => {}
                Err(error) if error.kind() == ErrorKind::Undecided => failure = error,
                Err(error) => return Err(error),
            }
        }
        Err(failure)
    }

    fn check_fixed_metric(&self, x: Symbol) -> Result<()> {
        if self.metric().parts().iter().any(|entry| entry.has(x)) {
            return Err(Error::invalid(format!(
                "{x:#} cannot vary, since the metric {} has it",
                self.metric().brief()
            )));
        }
        Ok(())
    }

    fn with_coefficients(&self, mut coefficients: Vec<Ex>) -> Self {
        let (m, k) = (coefficients.pop().unwrap_or_default(), coefficients.remove(0));
        self.sibling(k, self.l().with_parts(coefficients), m)
    }
}

fn series_of<'a>(
    parts: impl Iterator<Item = &'a Ex>,
    x: Symbol,
    point: impl Into<Ex>,
    order: i64,
) -> Result<Vec<Series>> {
    let point = checked(|| point.into())?;
    parts.map(|part| part.series(x, &point, order)).collect()
}
