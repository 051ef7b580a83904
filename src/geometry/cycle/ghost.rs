//! The cycles that make the two orthogonalities of any cycle metric look like the ordinary one.

use super::Cycle2D;
use crate::algebra::Ex;
use crate::algebra::text::Show;
use crate::checked::attempt;
use crate::error::{Error, Result};
use crate::geometry::{Metric, formulas};

impl Cycle2D {
    /// The ghost `(k, [l, sigma_b*chi(sigma)*n], m)` for the cycle metric `diag(-1, sigma_b)`.
    ///
    /// It has the roots of the cycle on `v = 0`, and its centre for `chi(sigma)` is the cycle's
    /// centre for `sigma_b`. For `sigma = ±1`, a cycle is orthogonal to this one in `sigma_b`
    /// exactly if it is orthogonal to the ghost in the usual sense.
    ///
    /// ```
    /// use sfscc::Cycle2D;
    ///
    /// assert_eq!(Cycle2D::circle((1, 2), 3)?.ghost(1)?, Cycle2D::circle((1, -2), 3)?);
    /// # Ok::<(), sfscc::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the metric is not `diag(-1, sigma)`, or the ghost is zero.
    pub fn ghost(&self, sigma_b: impl Into<Ex>) -> Result<Self> {
        attempt(|| {
            let chi = self.metric.sigma("a ghost")?.chi();
            self.as_ghost(formulas::ghost(self, chi, sigma_b.into()))
        })
    }

    /// The focal ghost for the cycle metric `diag(-1, sigma_b)`:
    ///
    /// ```text
    /// (2*n*k, [2*n*l, chi(sigma)*(l^2 + sigma_b*n^2 - k*m)], 2*n*m).
    /// ```
    ///
    /// It has the roots of the cycle on `v = 0`, and its centre for `chi(sigma)` is the cycle's
    /// [focus](Self::focus_in) for `-sigma_b`. It does for
    /// [focal orthogonality](Self::focal_orthogonality_in) what the [`ghost`](Self::ghost) does for
    /// the ordinary one.
    ///
    /// ```
    /// use sfscc::Cycle2D;
    ///
    /// let circle = Cycle2D::circle((1, 2), 3)?;
    /// assert_eq!(circle.focal_ghost(-1)?.center()?, circle.focus()?);
    /// # Ok::<(), sfscc::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the metric is not `diag(-1, sigma)`, or the focal ghost is zero.
    #[doc(alias = "f_ghost")]
    pub fn focal_ghost(&self, sigma_b: impl Into<Ex>) -> Result<Self> {
        attempt(|| {
            let chi = self.metric.sigma("a focal ghost")?.chi();
            self.as_ghost(formulas::focal_ghost(&Metric::plane(-sigma_b.into()), self, chi))
        })
    }

    fn as_ghost(&self, [k, l, n, m]: [Ex; 4]) -> Result<Self> {
        let ghost = self.sibling(k, (l, n).into(), m);
        // One that is zero for some signatures only is still right for the others.
        if ghost.is_zero() == Some(true) {
            return Err(Error::undefined(format!("that ghost of {} is zero", self.brief())));
        }
        Ok(ghost)
    }
}
