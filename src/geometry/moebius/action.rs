//! The images of points and of cycles.

use std::borrow::Cow;

use super::lift::product;
use super::{Moebius, Point};
use crate::algebra::text::Show;
use crate::algebra::where_defined;
use crate::checked::attempt;
use crate::error::Result;
use crate::geometry::cycle::transform::sealed::Action;
use crate::geometry::{CycleOf, Dimension, Metric, Transformation, Vector};

impl Moebius {
    /// The image of a point. With free symbols it is the generic one, which is finite unless the
    /// point is a pole for all their values. For a cycle see [`CycleOf::transform`].
    ///
    /// ```
    /// use sfscc::{Moebius, Point};
    ///
    /// let map = Moebius::complex(2, 0, 1, -1)?; // 2*z/(z - 1)
    /// assert_eq!(map.apply((0, 1))?, Point::from((1, -1)));
    /// assert_eq!(map.apply((1, 0))?, Point::infinity());
    /// assert_eq!(map.apply(Point::infinity())?, Point::from((2, 0)));
    /// # Ok::<(), sfscc::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the point belongs to another space, or it cannot be decided whether the image is finite.
    pub fn apply(&self, point: impl Into<Point>) -> Result<Point> {
        attempt(|| {
            let point = point.into();
            let input = || {
                self.on_points
                    .entries()
                    .iter()
                    .chain(point.finite().into_iter().flat_map(Vector::parts))
            };
            where_defined(input, || {
                Point::from_lift(point.lift(&self.metric)?.image(&self.on_points))
            })
            .map_err(|error| error.context(format!("cannot map {}", point.brief())))
        })
    }
}

impl Transformation for Moebius {}

impl Action for Moebius {
    fn in_space(&self, metric: &Metric) -> Result<Cow<'_, Moebius>> {
        self.metric.check_same(metric).map(|()| Cow::Borrowed(self))
    }

    fn image<D: Dimension>(&self, cycle: &CycleOf<D>) -> Result<CycleOf<D>> {
        self.metric.check_same(cycle.metric())?;
        let image = product(&self.on_cycles, &cycle.coefficients().cloned().collect::<Vec<_>>());
        let last = image.len() - 1;
        Ok(cycle.sibling(image[0].clone(), image[1..last].into(), image[last].clone()))
    }
}
