//! Picking one of several solutions.

use super::forms::LinearForm;
use super::setting::Setting;
use crate::algebra::text::Show;
use crate::algebra::{Ex, Sign, Solutions, all_vanish, or_assuming};
use crate::checked::{attempt, checked};
use crate::error::{Error, Result};
use crate::geometry::{CycleOf, Dimension, Vector};

/// Each of these takes the first in order if there is a tie.
impl<D: Dimension> Solutions<CycleOf<D>> {
    /// The cycle of least radius, in absolute value. A parabola's size is its focal length.
    ///
    /// ```
    /// use sfscc::{Cycle2D, Metric};
    ///
    /// let plane = Metric::euclidean(2);
    /// let [u_axis, v_axis] = ["(0, [0, 1], 0)".parse()?, "(0, [1, 0], 0)".parse()?];
    /// let found = Cycle2D::construct(&plane).through((1, 2)).tangent_to(&u_axis).tangent_to(&v_axis);
    /// assert_eq!(found.solve()?.smallest()?, Cycle2D::circle((1, 1), 1)?);
    /// assert_eq!(found.solve()?.nearest((10, 5))?, Cycle2D::circle((5, 5), 5)?);
    /// # Ok::<(), sfscc::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If there are no solutions or infinitely many, or the comparison cannot be decided.
    pub fn smallest(self) -> Result<CycleOf<D>> {
        least(self, size)
    }

    /// The cycle of greatest radius, or a flat one.
    ///
    /// # Errors
    ///
    /// As for [`smallest`](Self::smallest).
    pub fn largest(self) -> Result<CycleOf<D>> {
        least(self, |cycle| Ok(Some(size(cycle)?.map_or(Ex::ZERO, |size| 1 / (1 + size)))))
    }

    /// The circle, line or sphere that passes nearest to a point.
    ///
    /// # Errors
    ///
    /// As for [`smallest`](Self::smallest), and if the space is not Euclidean or the point is not
    /// in it.
    pub fn nearest(self, point: impl Into<Vector>) -> Result<CycleOf<D>> {
        let point = checked(|| point.into())?;
        least(self, |cycle| {
            if !cycle.metric().is_euclidean() {
                return Err(Error::invalid(format!(
                    "the distance to {} needs a Euclidean space: use nearest_center",
                    cycle.brief()
                )));
            }
            // This is `d - r = (d^2 - r^2)/(d + r)`, in a form that holds for a line too.
            let (value, det) = (cycle.value(&point)?, cycle.checked_det()?);
            let beyond = &det + cycle.k() * &value;
            if det.sign() == Some(Sign::Negative) || (&det + &beyond).vanishes()? {
                return Ok(value.vanishes()?.then_some(Ex::ZERO));
            }
            Ok(Some((value / (beyond.sqrt() + det.sqrt())).pow(2)))
        })
    }

    /// The cycle whose center is nearest to a point, as drawn on paper whatever the metric.
    ///
    /// # Errors
    ///
    /// As for [`smallest`](Self::smallest), and if the point has another dimension.
    pub fn nearest_center(self, point: impl Into<Vector>) -> Result<CycleOf<D>> {
        let point = checked(|| point.into())?;
        least(self, |cycle| {
            (!cycle.k().vanishes()?).then(|| squared_distance(&cycle.center()?, &point)).transpose()
        })
    }
}

impl Solutions<Vector> {
    /// The point nearest to a given one, as drawn on paper. Of several it is the first.
    ///
    /// # Errors
    ///
    /// If there are no points or infinitely many, the dimensions differ, or the comparison cannot
    /// be decided.
    pub fn nearest(self, point: impl Into<Vector>) -> Result<Vector> {
        let point = checked(|| point.into())?;
        least(self, |other| squared_distance(other, &point).map(Some))
    }

    /// The points without this one, as for the second point in which two cycles meet.
    ///
    /// ```
    /// use sfscc::Cycle2D;
    ///
    /// let points = Cycle2D::circle((1, 0), 1)?.intersections(&Cycle2D::circle((0, 1), 1)?)?;
    /// assert_eq!(points.other_than((0, 0))?.unique()?, (1, 1).into());
    /// # Ok::<(), sfscc::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the dimensions differ, or it cannot be decided which points are this one.
    pub fn other_than(mut self, point: impl Into<Vector>) -> Result<Self> {
        attempt(|| {
            let point = point.into();
            for other in std::mem::take(&mut self.isolated) {
                if !all_vanish(other.checked_sub(&point)?.parts())? {
                    self.isolated.push(other);
                }
            }
            Ok(self)
        })
    }
}

fn squared_distance(a: &Vector, b: &Vector) -> Result<Ex> {
    a.checked_sub(b).and_then(|difference| difference.dot(&difference))
}

/// It grows with the radius, and is `None` for a flat cycle.
fn size<D: Dimension>(cycle: &CycleOf<D>) -> Result<Option<Ex>> {
    if cycle.k().vanishes()? {
        return Ok(None);
    }
    let Setting { parabolic, mut workspace, .. } = Setting::new(cycle.metric())?;
    Ok(Some(match parabolic {
        Some(n) => (n.at(&workspace.admit_all(cycle.coefficients())?).to_ex() / cycle.k()).pow(2),
        None => {
            let squared = cycle.radius_squared()?.normal();
            squared.sign().map_or_else(|| squared.abs(), |sign| &squared * sign as i64)
        }
    }))
}

/// The first solution with the least measure. `None` is an infinite measure.
fn least<T>(solutions: Solutions<T>, measure: impl Fn(&T) -> Result<Option<Ex>>) -> Result<T> {
    let (facts, mut all) = (solutions.facts(), solutions.into_vec()?);
    let place_of_least = || {
        let mut best: Option<(Option<Ex>, usize)> = None;
        for (place, solution) in all.iter().enumerate() {
            let value = measure(solution)?;
            let better = match (&best, &value) {
                (Some((Some(least), _)), Some(value)) => exceeds(least, value)?,
                (Some((least, _)), value) => least.is_none() && value.is_some(),
                (None, _) => true,
            };
            if better {
                best = Some((value, place));
            }
        }
        best.map(|(_, place)| place).ok_or_else(|| Error::undefined("there is no solution"))
    };
    let place = or_assuming(|| Ok(facts), place_of_least)?;
    Ok(all.swap_remove(place))
}

/// Whether one measure is above another. For special values of the symbols they may be equal.
fn exceeds(first: &Ex, second: &Ex) -> Result<bool> {
    let gap = first - second;
    if let Some(sign) = gap.sign() {
        return Ok(sign == Sign::Positive);
    }
    match [Sign::Positive, Sign::Negative].map(|sign| gap.takes_sign(sign)) {
        [Ok(false), Ok(true)] => Ok(false),
        [Ok(true), Ok(false)] => Ok(true),
        _ if gap.is_constant() => Err(gap.sign_error()),
        _ => Err(gap.sign_error().advised("or pick a solution with `choose_at`")),
    }
}
