//! A given focus.

use super::builder::Construction;
use super::condition::Conditions;
use super::forms::{LinearForm, Unknown};
use super::setting::Setting;
use crate::algebra::Ex;
use crate::algebra::text::Show;
use crate::error::{Error, Result};
use crate::geometry::{Metric, Planar, Vector};

impl Construction<Planar> {
    /// The cycle has this [focus](crate::Cycle2D::focus), so neither `k` nor `n` is 0. It counts as
    /// two conditions, of which one is quadratic. The metric must be diagonal.
    ///
    /// ```
    /// use sfscc::{Cycle2D, Metric};
    ///
    /// // One parabola opens upward, and one downward.
    /// let confocal = Cycle2D::construct(&Metric::plane(0)).with_focus((0, 1));
    /// let found = confocal.through((4, 4)).solve()?.into_vec()?;
    /// assert_eq!([found[0].focal_length()?, found[1].focal_length()?], [(-4).into(), 1.into()]);
    /// assert_eq!(found[0].focus()?, (0, 1).into());
    /// # Ok::<(), sfscc::Error>(())
    /// ```
    pub fn with_focus(self, focus: impl Into<Vector>) -> Self {
        self.at_point(focus, |setting, conditions, focus| {
            let Some([first, _]) = setting.metric.as_diagonal() else {
                return Err(Error::invalid(format!(
                    "a focus needs a diagonal metric, not {}",
                    setting.metric.brief()
                )));
            };
            check_first_axis(setting)?;
            // `focus` takes the factor of `u^2` for `k`.
            let stretch = -first;
            let cycle_metric = Metric::diagonal((-1 / &stretch, 1 / &stretch))?;
            add_focus(setting, conditions, [&(stretch * &focus[0]), &focus[1]], &cycle_metric)
        })
    }

    /// The cycle has this [focus in a cycle metric](crate::Cycle2D::focus_in):
    /// `l = u*k` and `det = -2*v*n*k`, with the determinant in that metric.
    ///
    /// The cycle metric must have the first entry of the [dual](Metric::dual) of the point metric,
    /// as `diag(-1, s)` has in each plane `diag(-1, sigma)`.
    ///
    /// ```
    /// use sfscc::{Cycle2D, Metric};
    ///
    /// // The focus in `diag(-1, 0)` is the vertex.
    /// let plane = Metric::plane(0);
    /// let found = Cycle2D::construct(&plane).with_focus_in((0, 0), &plane).through((4, 4)).solve()?;
    /// assert_eq!(found.unique()?, Cycle2D::new(1, (0, 2), 0, &plane)?);
    /// # Ok::<(), sfscc::Error>(())
    /// ```
    pub fn with_focus_in(self, focus: impl Into<Vector>, cycle_metric: &Metric) -> Self {
        let cycle_metric = cycle_metric.clone();
        self.with_data(cycle_metric.parts()).at_point(focus, move |setting, conditions, focus| {
            cycle_metric.order()?;
            cycle_metric.check(focus)?;
            cycle_metric.parts().iter().try_for_each(Ex::check_real)?;
            check_first_axis(setting)?;
            add_focus(setting, conditions, [&focus[0], &focus[1]], &cycle_metric)
        })
    }
}

fn check_first_axis(setting: &Setting) -> Result<()> {
    if setting.metric.dual()?.entry(0, 0).vanishes()? {
        return Err(Error::invalid(format!(
            "a focus needs a first axis that is not null, which {} lacks",
            setting.metric.brief()
        )));
    }
    Ok(())
}

/// The determinants in two cycle metrics with the same first entry differ by a multiple of `n`. So
/// the quadratic condition is `det = f*n` in the cycle's own metric, as a parabolic contact is.
fn add_focus(
    setting: &mut Setting,
    conditions: &mut Conditions,
    [u, v]: [&Ex; 2],
    cycle_metric: &Metric,
) -> Result<()> {
    let dual = setting.metric.dual()?.clone();
    let gap = |i, j| cycle_metric.entry(i, j) - dual.entry(i, j);
    if !gap(0, 0).vanishes()? {
        return Err(Error::invalid(format!(
            "a given focus needs a cycle metric whose first entry is {}, not {}",
            dual.entry(0, 0).brief(),
            cycle_metric.entry(0, 0).brief()
        )));
    }
    let (k, l, n) = (setting.k(), setting.coordinate(1), setting.last_l());
    let mut admit = |x: Ex| setting.workspace.admit(&x);
    conditions.zero.push(l.plus(admit(-u)?, &k));
    let (gap, height) = (admit(gap(1, 1))?, admit(v - gap(0, 1) * u)?);
    conditions.foci.push(setting.focus_at_height(height, gap));
    conditions.nonzero.extend([k, n]);
    Ok(())
}
