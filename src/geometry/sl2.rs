//! Real Möbius maps of the first axis, extended to the whole space.

use super::metric::Metric;
use super::vector::Vector;
use crate::algebra::text::{Doc, Numbers, Parser, Read, Show, read, show};
use crate::algebra::{
    Assignment, CliffordMatrix, Ex, Matrix, Substitution, operator_from_checked, where_defined,
};
use crate::checked::{Placeholder, attempt, checked};
use crate::error::{Error, Result};

/// The matrix `[[a, b], [c, d]]`, which acts as `z -> (a*z + b)/(c*z + d)` in each geometry.
///
/// The determinant may be anything, so that four free symbols make a generic element; what acts
/// or inverts refuses a zero one. `g * h` acts as `h` first.
///
/// ```
/// use sfscc::{Metric, Sl2, Vector};
///
/// let g = Sl2::subgroup_n(1) * Sl2::new(0, -1, 1, 0);
/// assert_eq!(g.apply((0, 2), &Metric::plane(-1))?, Vector::from((1, 0.5)));
/// assert_eq!(g.apply((0, 2), &Metric::plane(1))?, Vector::from((1, -0.5)));
/// # Ok::<(), sfscc::Error>(())
/// ```
///
/// # Panics
///
/// What returns a bare value panics only past a limit.
#[derive(Clone, PartialEq, Eq, Hash)]
#[must_use]
pub struct Sl2([Ex; 4]);

impl Sl2 {
    /// The matrix with the rows `[a, b]` and `[c, d]`.
    pub fn new(a: impl Into<Ex>, b: impl Into<Ex>, c: impl Into<Ex>, d: impl Into<Ex>) -> Self {
        Self([a.into(), b.into(), c.into(), d.into()].map(Ex::normal_if_simpler))
    }

    /// The identity.
    pub fn identity() -> Self {
        Self::new(1, 0, 0, 1)
    }

    /// The element `[[a, 0], [0, 1/a]]` of the subgroup A, which scales by `a^2`.
    ///
    /// # Errors
    ///
    /// If `a` is zero.
    #[doc(alias = "dilation")]
    pub fn subgroup_a(a: impl Into<Ex>) -> Result<Self> {
        let a = checked(|| a.into())?;
        Ok(Self::new(&a, 0, 0, Ex::ONE.checked_div(&a)?))
    }

    /// The element `[[1, b], [0, 1]]` of the subgroup N, which shifts by `b`.
    #[doc(alias = "translation")]
    pub fn subgroup_n(b: impl Into<Ex>) -> Self {
        Self::new(1, b, 0, 1)
    }

    /// The element `[[cos(x), sin(x)], [-sin(x), cos(x)]]` of the subgroup K.
    #[doc(alias = "rotation")]
    pub fn subgroup_k(x: impl Into<Ex>) -> Self {
        let x = x.into();
        Self::new(x.cos(), x.sin(), -x.sin(), x.cos())
    }

    /// `[a, b, c, d]`.
    pub fn entries(&self) -> &[Ex; 4] {
        &self.0
    }

    /// `a*d - b*c`.
    pub fn det(&self) -> Ex {
        let [a, b, c, d] = &self.0;
        (a * d - b * c).normal_if_simpler()
    }

    /// The determinant, unless it is zero.
    pub(super) fn regular_det(&self) -> Result<Ex> {
        let det = self.det();
        if det.vanishes()? {
            Err(Error::undefined(format!(
                "{} is no Möbius map: its determinant is 0",
                self.brief()
            )))
        } else {
            Ok(det)
        }
    }

    /// The inverse matrix.
    ///
    /// # Errors
    ///
    /// If the determinant is zero.
    pub fn inverse(&self) -> Result<Self> {
        let [a, b, c, d] = &self.0;
        attempt(|| {
            self.regular_det()
                .map(|det| Self([d / &det, -b / &det, -c / &det, a / det].map(|x| x.normal())))
        })
    }

    /// The matrix product `self * other`.
    ///
    /// # Errors
    ///
    /// If the result is past a limit.
    pub fn checked_mul(&self, other: &Self) -> Result<Self> {
        let ([a, b, c, d], [e, f, g, h]) = (&self.0, &other.0);
        checked(|| {
            Self([a * e + b * g, a * f + b * h, c * e + d * g, c * f + d * h].map(|x| x.normal()))
        })
    }

    /// The image of a point. In the plane `diag(-1, sigma)` it is
    ///
    /// ```text
    /// ((a*u + b)*(c*u + d) - sigma*a*c*v^2, (a*d - b*c)*v) / ((c*u + d)^2 - sigma*c^2*v^2).
    /// ```
    ///
    /// # Errors
    ///
    /// If the image is at infinity, the determinant is zero, the point has another dimension, or
    /// the metric does not start with -1.
    pub fn apply(&self, point: impl Into<Vector>, metric: &Metric) -> Result<Vector> {
        attempt(|| {
            let (x, e0) = (metric.admit(point)?, first_axis(metric)?);
            let ([a, b, c, d], det) = (&self.0, self.regular_det()?);
            let (q, norm) = (-metric.pair(&x, &e0), -metric.pair(&x, &x));
            let weight = c * c * &norm + 2 * c * d * &q + d * d;
            let scaled = e0.combine(&(a * c * norm + 2 * b * c * q + b * d), &det, &x);
            let image = where_defined(|| self.0.iter().chain(x.parts()), || scaled.over(&weight))?;
            image.ok_or_else(|| {
                Error::undefined(format!("{} sends {} to infinity", self.brief(), x.brief()))
            })
        })
    }

    /// The matrix `[[a, b*e_0], [-c*e_0, d]]` in the Clifford algebra of a metric.
    ///
    /// # Errors
    ///
    /// If the metric does not start with -1.
    #[doc(alias = "sl2_clifford")]
    pub fn to_clifford(&self, metric: &Metric) -> Result<CliffordMatrix> {
        let ([a, b, c, d], e0) =
            (&self.0, first_axis(metric).and_then(|_| metric.clifford_unit(0))?);
        checked(|| CliffordMatrix::new(a, &e0 * b, &e0 * -c, d))
    }

    /// [`Ex::subs`] in each entry.
    ///
    /// # Errors
    ///
    /// As for [`Ex::subs`].
    pub fn subs(&self, replacements: impl IntoIterator<Item = impl Substitution>) -> Result<Self> {
        let values = Assignment::checked(replacements, &self.0)?;
        let [a, b, c, d] = self.0.each_ref().map(|x| values.apply(x));
        Ok(Self::new(a?, b?, c?, d?))
    }
}

/// The unit vector `e_0`, on which SL2 acts as on the real line.
pub(super) fn first_axis(metric: &Metric) -> Result<Vector> {
    let axis = (0..metric.order()?).map(|i| u8::from(i == 0)).collect();
    if (metric.entry(0, 0) + 1).decide_zero()? {
        return Ok(axis);
    }
    Err(Error::invalid(format!(
        "SL2 acts only where the metric's first entry is -1, not in {}",
        metric.brief()
    )))
}

/// The identity.
impl Default for Sl2 {
    fn default() -> Self {
        Self::identity()
    }
}

impl Placeholder for Sl2 {
    fn placeholder() -> Self {
        Self([Ex::PLACEHOLDER; 4])
    }
}

operator_from_checked!(<> Sl2: Mul, mul, checked_mul);

impl Show for Sl2 {
    fn doc(&self, numbers: Numbers) -> Doc {
        Doc::table(self.0.chunks(2), numbers)
    }
}

impl Read for Sl2 {
    const FORM: Option<&str> = Some("an element of SL2 is written as in `[[a, b], [c, d]]`");

    fn read(parser: &mut Parser) -> Result<Self> {
        let matrix = Matrix::read(parser)?;
        match matrix.entries() {
            [a, b, c, d] if matrix.shape() == (2, 2) => Ok(Self::new(a, b, c, d)),
            _ => Err(Error::invalid("an element of SL2 has two rows of two entries")),
        }
    }
}

show!(Sl2);
read!(Sl2);
