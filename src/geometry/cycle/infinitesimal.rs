//! The cycle of infinitesimal radius, which stands for a point of the parabolic plane.

use super::Cycle2D;
use crate::algebra::text::Show;
use crate::algebra::{Ex, Vanishing};
use crate::checked::attempt;
use crate::error::{Error, Result};
use crate::geometry::{Metric, Vector};

impl Cycle2D {
    /// The cycle whose focus for `sigma_r` is `(u, v)`, whose squared radius for `sigma_b` is
    /// `-epsilon^2`, and whose focal length tends to 0 with `epsilon`. For `v > 0` it is
    ///
    /// ```text
    /// (1, [u, n], u^2 + 2*n*v - sigma_r*n^2),
    /// n = epsilon^2/(v + sqrt(v^2 - (sigma_r - sigma_b)*epsilon^2)).
    /// ```
    ///
    /// For `v < 0` the root has the other sign. Study the cycle with [`series`](Self::series).
    ///
    /// ```
    /// use sfscc::{Cycle2D, Metric, Symbol};
    ///
    /// let (eps, plane) = (Symbol::new("eps"), Metric::plane(0));
    /// let cycle = Cycle2D::infinitesimal((1, 2), eps, -1, 1, &plane)?;
    /// assert_eq!(cycle.focus()?.is_same((1, 2)), Some(true));
    /// assert_eq!(cycle.focal_length()?.series(eps, 0, 3)?.truncated(), eps * eps / 8);
    /// # Ok::<(), sfscc::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the metric or the focus is not planar, or the focus lies on `v = 0`.
    pub fn infinitesimal(
        focus: impl Into<Vector>,
        epsilon: impl Into<Ex>,
        sigma_b: impl Into<Ex>,
        sigma_r: impl Into<Ex>,
        metric: &Metric,
    ) -> Result<Self> {
        Self::check_metric(metric)?;
        attempt(|| {
            let (focus, square, sigma_r) =
                (metric.admit(focus)?, epsilon.into().pow(2), sigma_r.into());
            let (u, v, gap) = (&focus[0], &focus[1], &sigma_r - sigma_b);
            if v.vanishes()? {
                return Err(Error::undefined(format!(
                    "no infinitesimal cycle has its focus at {}: v = 0",
                    focus.brief()
                )));
            }
            // It is the small solution of gap*n^2 - 2*v*n + epsilon^2 = 0.
            let root = || v.chi() * (v * v - &square * &gap).sqrt();
            let n = match gap.vanishing()? {
                Vanishing::Always => &square / (2 * v),
                Vanishing::InSomeCases => &square / (v + root()),
                Vanishing::Rarely => (v - root()) / &gap,
            };
            Self::new(1, (u, &n), u * u + 2 * &n * v - sigma_r * n.pow(2), metric)
        })
    }
}
