//! The Cayley transforms of the three planes.

use super::{Lift, Moebius};
use crate::algebra::Ex;
use crate::checked::attempt;
use crate::error::{Error, Result};
use crate::geometry::Metric;

impl Moebius {
    /// The Cayley transform of the plane `diag(-1, sigma)`, which takes the real line to the unit
    /// cycle. It is the map of the Clifford matrix `[[1, -e_1], [sigma_b*e_1, 1]]`:
    ///
    /// ```text
    /// (u*(1 + sigma*sigma_b), v - 1 - sigma_b*(u^2 - sigma*v^2) - sigma*sigma_b*v)
    ///     / ((1 + sigma*sigma_b*v)^2 - sigma*sigma_b^2*u^2).
    /// ```
    ///
    /// The elliptic and hyperbolic transforms have `sigma_b = sigma`. The three parabolic ones
    /// have `sigma = 0`, and act on cycles as
    /// [`parabolic_cayley`](crate::Cycle2D::parabolic_cayley).
    ///
    /// ```
    /// use sfscc::{Cycle2D, Moebius};
    ///
    /// let map = Moebius::cayley(-1, -1)?;
    /// let unit = Cycle2D::real_line(map.metric())?.transform(&map)?;
    /// assert_eq!(unit.is_same(&Cycle2D::circle((0, 0), 1)?), Some(true));
    /// assert_eq!(map.apply((0, 1))?, (0, 0).into());
    /// # Ok::<(), sfscc::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If `sigma*sigma_b` is -1, or is so for some values of signature symbols; or if either is
    /// not real.
    pub fn cayley(sigma: impl Into<Ex>, sigma_b: impl Into<Ex>) -> Result<Self> {
        attempt(|| {
            let (s, sb) = (&sigma.into(), &sigma_b.into());
            let det = 1 + s * sb;
            if det.vanishes()? {
                return Err(Error::undefined(format!(
                    "there is no Cayley transform for sigma = {} and sigma_b = {}: their product is -1",
                    s.brief(),
                    sb.brief()
                )));
            }
            // The inverse has `-e_1` in place of `e_1`.
            let act = |sign: i64, Lift { weight, x, norm }: &Lift| {
                let (u, v) = (&x[0], &x[1]);
                Lift {
                    weight: weight + 2 * sign * s * sb * v - s * sb * sb * norm,
                    x: (u * &det, (1 - s * sb) * v - sign * (weight + sb * norm)).into(),
                    norm: norm + 2 * sign * s * v - s * weight,
                }
            };
            Self::from_formulas(|x| act(1, x), |x| act(-1, x), &det.pow(2), &Metric::plane(s))
        })
    }
}
