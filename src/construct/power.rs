//! A given Steiner power, and a given length of a common tangent.

use super::builder::Construction;
use super::condition::Conditions;
use super::forms::Unknown;
use super::linear::Form;
use super::setting::Setting;
use super::wedge::Wedge;
use crate::algebra::text::Show;
use crate::algebra::{Ex, Scalar};
use crate::error::{Error, Result};
use crate::geometry::formulas::Tangent;
use crate::geometry::{CycleOf, Dimension};

impl<D: Dimension> Construction<D> {
    /// The cycle has this [Steiner power](CycleOf::steiner_power) with a curved one, and so is
    /// curved itself: `product = power*k*k'`. That is linear, and holds in every metric.
    ///
    /// ```
    /// use sfscc::{Cycle2D, Metric};
    ///
    /// let unit = Cycle2D::circle((0, 0), 1)?;
    /// let about = Cycle2D::construct(&Metric::euclidean(2)).with_center((3, 4));
    /// assert_eq!(about.at_steiner_power(&unit, 20).solve()?.unique()?.radius()?, 2.into());
    /// # Ok::<(), sfscc::Error>(())
    /// ```
    pub fn at_steiner_power(self, other: &CycleOf<D>, power: impl Into<Ex>) -> Self {
        self.measure(other, power, |setting, conditions, other, power| {
            conditions.zero.push(excess_power(setting, &other, &power)?);
            conditions.nonzero.push(setting.k());
            Ok(())
        })
    }

    /// The cycle has this [`outer_tangent_length`](CycleOf::outer_tangent_length) with another:
    /// `length^2 = d^2 - (r - r')^2`.
    ///
    /// The metric must be Euclidean, and neither cycle is flat or imaginary. A length in symbols is
    /// [assumed](crate::Solutions::assumptions) to be positive.
    ///
    /// ```
    /// use sfscc::{Cycle2D, Metric};
    ///
    /// let given = Cycle2D::circle((0, 0), 4)?;
    /// let about = Cycle2D::construct(&Metric::euclidean(2)).with_center((5, 0));
    /// let found = about.at_outer_tangent_length(&given, 4).solve()?.into_vec()?;
    /// assert_eq!(found, [Cycle2D::circle((5, 0), 7)?, Cycle2D::circle((5, 0), 1)?]);
    /// # Ok::<(), sfscc::Error>(())
    /// ```
    #[doc(alias = "tangential_distance")]
    pub fn at_outer_tangent_length(self, other: &CycleOf<D>, length: impl Into<Ex>) -> Self {
        self.measure(other, length, |setting, conditions, other, length| {
            add_tangent(setting, conditions, &other, &length, Tangent::Outer)
        })
    }

    /// The same for the [`inner_tangent_length`](CycleOf::inner_tangent_length):
    /// `length^2 = d^2 - (r + r')^2`.
    ///
    /// ```
    /// use sfscc::{Cycle2D, Metric};
    ///
    /// let unit = Cycle2D::circle((0, 0), 1)?;
    /// let about = Cycle2D::construct(&Metric::euclidean(2)).with_center((5, 0));
    /// assert_eq!(about.at_inner_tangent_length(&unit, 4).solve()?.unique()?.radius()?, 2.into());
    /// # Ok::<(), sfscc::Error>(())
    /// ```
    #[doc(alias = "tangential_distance")]
    pub fn at_inner_tangent_length(self, other: &CycleOf<D>, length: impl Into<Ex>) -> Self {
        self.measure(other, length, |setting, conditions, other, length| {
            add_tangent(setting, conditions, &other, &length, Tangent::Inner)
        })
    }
}

/// `k*(steiner_power(X, cycle) - power)`.
fn excess_power(setting: &mut Setting, cycle: &[Scalar], power: &Ex) -> Result<Form> {
    power.check_real()?;
    if cycle[0].vanishes()? {
        return Err(Error::invalid("a flat cycle has no Steiner power and no length of a tangent"));
    }
    let power = setting.workspace.admit(power)?;
    Ok(setting.excess_power(cycle, power))
}

fn add_tangent(
    setting: &mut Setting,
    conditions: &mut Conditions,
    cycle: &[Scalar],
    length: &Ex,
    tangent: Tangent,
) -> Result<()> {
    if !setting.metric.is_euclidean() {
        return Err(Error::invalid(format!(
            "the length of a tangent needs a Euclidean metric, not {}",
            setting.metric.brief()
        )));
    }
    length.check_real()?;
    if !length.vanishes()? && !length.assume_positive(&mut conditions.positive)? {
        return Err(Error::invalid(format!("the length {} is negative", length.brief())));
    }
    let excess = excess_power(setting, cycle, &length.pow(2))?;
    conditions.nonzero.push(setting.k());
    conditions.has_tangents = true;

    let (weight, side) = setting.tangent_of_length(tangent, cycle, &excess);
    let radius_squared = &weight / 4;
    if radius_squared.vanishes()? {
        conditions.zero.push(excess);
        return Ok(());
    }
    if !radius_squared.assume_positive(&mut conditions.positive)? {
        return Err(Error::invalid("an imaginary cycle has no tangents"));
    }
    conditions.tangents.push(Wedge(side, setting.k()));
    conditions.measures.push((excess, weight));
    Ok(())
}
