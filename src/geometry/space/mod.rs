//! Spheres that meet, and circles in space.

mod circle;
mod points;

pub use circle::Circle3D;

use super::Cycle;
use crate::algebra::text::Show;
use crate::error::{Error, Result};

impl Cycle {
    /// Fails unless this is a real cycle in three dimensions, and not zero.
    pub(crate) fn check_surface(&self) -> Result<()> {
        if self.dimension() != Some(3) {
            return Err(Error::invalid(format!(
                "{} is not a cycle in three dimensions",
                self.brief()
            )));
        }
        self.check_real()?;
        self.check_nonzero()
    }

    /// [`check_surface`](Self::check_surface), and fails unless the metric is the Euclidean one.
    pub(crate) fn check_sphere_or_plane(&self) -> Result<()> {
        self.check_surface()?;
        if self.metric().is_euclidean() {
            return Ok(());
        }
        Err(Error::invalid(format!(
            "{} is not a sphere or a plane of Euclidean space, whose metric is diag(-1, -1, -1)",
            self.brief()
        )))
    }
}
