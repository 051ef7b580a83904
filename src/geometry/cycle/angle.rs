//! The angle and the inversive distance between two cycles.

use super::pair::length_from;
use super::{CycleKind, CycleOf, Dimension};
use crate::algebra::text::Show;
use crate::algebra::{Ex, Sign};
use crate::checked::attempt;
use crate::error::{Error, Result};
use crate::geometry::formulas::shadow;

impl<D: Dimension> CycleOf<D> {
    /// The inversive distance `P/(2*sqrt(D)*sqrt(D'))`, from the [`product`](Self::product) and
    /// the determinants. It changes sign with either cycle.
    ///
    /// For circles with `k, k' > 0` it is `(d^2 - r^2 - r'^2)/(2*r*r')`: above 1 if they lie
    /// apart, 1 for outer contact, -1 for inner contact, and below -1 if they are nested.
    ///
    /// ```
    /// use sfscc::{Cycle2D, Ex};
    ///
    /// let (inner, outer) = (Cycle2D::circle((0, 0), 1)?, Cycle2D::circle((0, 0), 3)?);
    /// assert_eq!(inner.inversive_distance(&outer)?, Ex::ratio(-5, 3));
    /// # Ok::<(), sfscc::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the metrics differ or may be degenerate, a cycle is not real, a determinant is 0, or the
    /// determinants have opposite signs and the cycles are not orthogonal.
    pub fn inversive_distance(&self, other: &Self) -> Result<Ex> {
        attempt(|| {
            let (product, [first, second]) = self.product_and_dets(other, "inversive distance")?;
            // Two negative determinants give a negative denominator, so a cycle is at -1 from itself.
            let roots = match (first.sign(), second.sign()) {
                (Some(Sign::Negative), Some(Sign::Negative)) => -(-first).sqrt() * (-second).sqrt(),
                _ => first.sqrt() * second.sqrt(),
            };
            Ok((product / (2 * roots)).normal())
        })
    }

    /// The cosine of the unoriented angle between the loci, `abs(P)/(2*sqrt(D*D'))`: 0 for
    /// orthogonal cycles and 1 for tangent ones.
    ///
    /// It is above 1 for circles that do not meet, and for hyperbolas that cross, where it is a
    /// hyperbolic cosine. The [`inversive_distance`](Self::inversive_distance) keeps the sign.
    ///
    /// ```
    /// use sfscc::{Cycle2D, Ex};
    ///
    /// let (a, b) = (Cycle2D::circle((0, 0), 1)?, Cycle2D::circle((1, 0), 1)?);
    /// assert_eq!(a.cosine(&b)?, Ex::ratio(1, 2));
    /// # Ok::<(), sfscc::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// As for [`inversive_distance`](Self::inversive_distance).
    pub fn cosine(&self, other: &Self) -> Result<Ex> {
        attempt(|| {
            let (product, [first, second]) = self.product_and_dets(other, "angle")?;
            // The root stays outside `abs`, so the formula is not real where there is no angle.
            Ok((product.abs() / (2 * (first * second).sqrt())).normal())
        })
    }

    /// The unoriented angle at which the loci meet, in the measure of their own geometry.
    ///
    /// | Geometry | Angle |
    /// |---|---|
    /// | Elliptic plane, Euclidean space | `acos(cosine)`, from 0 to `Pi/2` |
    /// | Parabolic plane | The difference of the slopes, `sqrt(det(n'*C - n*C'))/abs(n*n')` |
    /// | Hyperbolic plane | `acosh(cosine)`, the difference of `atanh` of the slopes |
    ///
    /// ```
    /// use sfscc::{Cycle2D, Ex};
    ///
    /// let (a, b) = (Cycle2D::circle((0, 0), 1)?, Cycle2D::circle((1, 0), 1)?);
    /// assert_eq!(a.angle(&b)?, Ex::pi() / 3);
    ///
    /// let parabola: Cycle2D = "(1, [0, 1/2], -1) in diag(-1, 0)".parse()?; // v = u^2 - 1
    /// assert_eq!(parabola.angle(&Cycle2D::real_line(parabola.metric())?)?, 2.into());
    /// # Ok::<(), sfscc::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the metrics differ or are not known to be one of these, or a cycle is not real. If the
    /// loci do not meet, even at infinity. If a determinant is 0 or the two have opposite signs;
    /// in the parabolic plane, if a cycle is made of vertical lines.
    pub fn angle(&self, other: &Self) -> Result<Ex> {
        attempt(|| {
            self.check_real_pair(other)?;
            let geometry = match self.dimension() {
                _ if self.metric.is_euclidean() => Sign::Positive,
                Some(2) => self.metric.to_matrix()?.det()?.decide_sign()?,
                _ => {
                    return Err(Error::invalid(format!(
                        "an angle needs a plane or a Euclidean space, not {}",
                        self.metric.brief()
                    )));
                }
            };
            if let Some(axis) = self.null_axis()? {
                return self.slope_difference(other, axis);
            }
            let (cosine, dets) = (self.cosine(other)?, self.checked_det()? * other.checked_det()?);
            if !dets.takes_sign(Sign::Positive)? {
                return Err(self.lack(other, "angle", OPPOSITE));
            }
            if self.kind() == Ok(CycleKind::Imaginary) {
                return Err(self.lack(other, "angle", APART));
            }
            let sine_squared = 1 - self.product(other)?.pow(2) / (4 * dets);
            if sine_squared.decide_zero()? {
                Ok(Ex::ZERO)
            } else if !sine_squared.takes_sign(geometry)? {
                Err(self.lack(other, "angle", APART))
            } else {
                Ok(if geometry == Sign::Positive { cosine.acos() } else { cosine.acosh() })
            }
        })
    }

    fn slope_difference(&self, other: &Self, axis: usize) -> Result<Ex> {
        let heights = &self.l[axis] * &other.l[axis];
        if heights.vanishes()? {
            return Err(self.lack(other, "angle", "a vertical line has no slope"));
        }
        let scale = -self.metric.entry(1 - axis, 1 - axis);
        length_from(&(scale * shadow(self, other, axis).checked_det()? / heights.pow(2)))?
            .ok_or_else(|| self.lack(other, "angle", APART))
    }

    /// The product and the two determinants, if they give this thing for some values of the symbols.
    fn product_and_dets(&self, other: &Self, thing: &str) -> Result<(Ex, [Ex; 2])> {
        self.check_real_pair(other)?;
        self.metric.inverse().map_err(|error| {
            error.context(format!("the product of two cycles does not give their {thing}"))
        })?;
        let product = self.product(other)?;
        let (first, second) = (self.checked_det()?.normal(), other.checked_det()?.normal());
        if first.vanishes()? || second.vanishes()? {
            return Err(self.lack(other, thing, "a determinant is 0"));
        }
        if !product.decide_zero()? && !(&first * &second).takes_sign(Sign::Positive)? {
            return Err(self.lack(other, thing, OPPOSITE));
        }
        Ok((product, [first, second]))
    }

    pub(super) fn check_real_pair(&self, other: &Self) -> Result<()> {
        self.check_pair(other)?;
        self.check_real()?;
        other.check_real()
    }
}

const APART: &str = "they do not meet";
const OPPOSITE: &str = "their determinants have opposite signs";
