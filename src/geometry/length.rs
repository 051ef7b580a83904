//! The distance and the lengths of Kisil's book, each measured by a cycle.

use super::{Cycle2D, Metric, Vector};
use crate::algebra::text::Show;
use crate::algebra::{Ex, Sign, where_defined};
use crate::checked::attempt;
use crate::error::{Error, Result};

/// A way to measure the interval from `P = (u, v)` to `P' = (u', v')` by the size of a cycle
/// through `P'`, as in chapter 7 of Kisil's *Geometry of Möbius Transformations*.
///
/// Points have the metric `diag(-1, sigma)`, the size is taken in `diag(-1, sigma_b)`, and a centre
/// or a focus in `diag(-1, sigma_r)`. Where a formula differs between the values of a signature
/// symbol, substitute each value.
///
/// ```
/// use sfscc::{Length, Sign};
///
/// let (p, q) = ((0, 1), (3, 5));
/// assert_eq!(Length::distance(-1, -1).squared(p, q)?, 25.into());
/// assert_eq!(Length::distance(0, -1).squared(p, q)?, 9.into());
/// assert_eq!(Length::from_center(1, 1, 1).squared(p, q)?, (-7).into());
/// assert_eq!(Length::from_center(-1, -1, -1).perpendicular(p, q)?, (-4, 3).into());
/// # Ok::<(), sfscc::Error>(())
/// ```
///
/// # Panics
///
/// The constructors panic if a signature is past a limit.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[must_use]
pub struct Length {
    points: Metric,
    cycles: Metric,
    kind: Kind,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
enum Kind {
    Distance,
    FromCenter { sigma_r: Ex },
    FromFocus { sigma_r: Ex, root: Sign },
}

impl Length {
    /// The distance: the stationary diameter among the cycles through both points. With
    /// `Q = (u - u')^2 - sigma*(v - v')^2` its square is
    ///
    /// ```text
    /// Q*(sigma_b*Q + 4*(1 - sigma*sigma_b)*v*v') / (sigma_b*(u - u')^2 - (v - v')^2).
    /// ```
    ///
    /// For `sigma = 0` it is instead the diameter at `l = (u + u')/2`, whose square is `(u - u')^2`.
    pub fn distance(sigma: impl Into<Ex>, sigma_b: impl Into<Ex>) -> Self {
        Self::new(sigma, sigma_b, Kind::Distance)
    }

    /// The length from the centre: the radius of the cycle whose centre is `P`. For `sigma_r = ±1`
    /// its square is `(u - u')^2 - sigma*v'^2 + 2*sigma_r*v*v' - sigma_b*v^2`.
    pub fn from_center(
        sigma: impl Into<Ex>,
        sigma_b: impl Into<Ex>,
        sigma_r: impl Into<Ex>,
    ) -> Self {
        Self::new(sigma, sigma_b, Kind::FromCenter { sigma_r: sigma_r.into() })
    }

    /// The length from the focus: the radius of a cycle `(1, [u, p], m)` whose focus is `P`. Its
    /// square is `(sigma_r - sigma_b)*p^2 - 2*v*p`. With `c = (u - u')^2 - sigma*v'^2`,
    ///
    /// ```text
    /// p = (v - v' ± sqrt((v - v')^2 + sigma_r*c))/sigma_r,      or c/(2*(v' - v)) for sigma_r = 0.
    /// ```
    ///
    /// `root` is the sign in front of the root. For `sigma_r = 0` any will do. With symbols the
    /// result is real where the root is.
    pub fn from_focus(
        sigma: impl Into<Ex>,
        sigma_b: impl Into<Ex>,
        sigma_r: impl Into<Ex>,
        root: Sign,
    ) -> Self {
        Self::new(sigma, sigma_b, Kind::FromFocus { sigma_r: sigma_r.into(), root })
    }

    fn new(sigma: impl Into<Ex>, sigma_b: impl Into<Ex>, kind: Kind) -> Self {
        Self { points: Metric::plane(sigma), cycles: Metric::plane(sigma_b), kind }
    }

    /// The cycle that measures the interval. It has `k = 1`, and passes through `to`.
    ///
    /// # Errors
    ///
    /// If a point is not planar, there is no single such cycle, or its formula differs between the
    /// values of a signature symbol.
    pub fn cycle(&self, from: impl Into<Vector>, to: impl Into<Vector>) -> Result<Cycle2D> {
        attempt(|| {
            let (from, to) = (self.points.admit(from)?, self.points.admit(to)?);
            let l = where_defined(|| from.parts().chain(to.parts()), || self.l(&from, &to))?;
            let l = l.ok_or_else(|| {
                Error::undefined(format!(
                    "no single cycle measures the interval from {} to {}",
                    from.brief(),
                    to.brief()
                ))
            })?;
            let m = self.points.pair(&to, &to) + 2 * l.pair(&to, None);
            Cycle2D::new(1, l, m, &self.points)
        })
    }

    /// The square of the length. It may be negative.
    ///
    /// # Errors
    ///
    /// As for [`cycle`](Self::cycle).
    pub fn squared(&self, from: impl Into<Vector>, to: impl Into<Vector>) -> Result<Ex> {
        attempt(|| {
            let radius_squared = self.cycle(from, to)?.radius_squared_in(&self.cycles)?;
            let factor = if self.kind == Kind::Distance { 4 } else { 1 };
            Ok(factor * radius_squared)
        })
    }

    /// The direction in which `to` can move with no change of the length, to first order. It is
    /// the tangent `(n + sigma*v', u' - l)` of the measuring [`cycle`](Self::cycle).
    ///
    /// # Errors
    ///
    /// As for [`cycle`](Self::cycle), and if that has no tangent there.
    pub fn perpendicular(&self, from: impl Into<Vector>, to: impl Into<Vector>) -> Result<Vector> {
        attempt(|| {
            let to = self.points.admit(to)?;
            Ok(self.cycle(from, &to)?.regular_gradient(&to)?.turned().normal())
        })
    }

    /// The `[l, n]` of the measuring cycle.
    fn l(&self, from: &Vector, to: &Vector) -> Result<Option<Vector>> {
        let n = match &self.kind {
            Kind::Distance => return self.l_of_stationary(from, to),
            Kind::FromCenter { sigma_r } => (-&from[1]).divided_by(sigma_r)?,
            Kind::FromFocus { sigma_r, root } => self.n_from_focus(from, to, sigma_r, *root)?,
        };
        Ok(n.map(|n| (&from[0], n).into()))
    }

    fn l_of_stationary(&self, from: &Vector, to: &Vector) -> Result<Option<Vector>> {
        if self.points.entry(1, 1).vanishes()? {
            return Ok(Some(((&from[0] + &to[0]) / 2, 0).into()));
        }
        // The cycle passes through both points if l*x + n*y = through, and its radius is
        // stationary if l*y + sigma_b*n*x = stationary.
        let (chord, sigma_b) = (from - to, self.cycles.entry(1, 1));
        let (x, y, stationary) = (&chord[0], &chord[1], from.cross(&chord));
        let through = (self.points.pair(to, to) - self.points.pair(from, from)) / 2;
        let l = (&sigma_b * x * &through - y * &stationary, x * &stationary - y * &through);
        Ok(Vector::from(l).over(&(sigma_b * x * x - y * y))?.map(|l| l.normal()))
    }

    fn n_from_focus(
        &self,
        from: &Vector,
        to: &Vector,
        sigma_r: &Ex,
        root: Sign,
    ) -> Result<Option<Ex>> {
        // The focus is at `from` if sigma_r*n^2 - 2*b*n - c = 0.
        let b = &from[1] - &to[1];
        let c = (&from[0] - &to[0]).pow(2) - self.points.entry(1, 1) * to[1].pow(2);
        let n = if sigma_r.vanishes()? {
            c.divided_by(&(-2 * b))?
        } else if root == Sign::Zero {
            return Err(Error::invalid("two cycles have that focus, so the root needs a sign"));
        } else {
            let radicand = (&b * &b + sigma_r * &c).normal_if_simpler();
            let is_negative = radicand.is_constant() && radicand.sign() == Some(Sign::Negative);
            (!is_negative).then(|| (b + radicand.sqrt() * root as i8) / sigma_r)
        };
        // With n = 0 a cycle has no focus.
        Ok(n.filter(|n| c.is_zero() != Some(true) || n.is_zero() != Some(true)))
    }
}
