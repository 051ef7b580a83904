//! The maps of any dimension: translations, dilations, rotations, inversions, and those of SL2.

use super::Moebius;
use super::lift::{Lift, scales};
use crate::algebra::text::Show;
use crate::algebra::{Ex, Matrix};
use crate::checked::attempt;
use crate::error::{Error, Result};
use crate::geometry::sl2::first_axis;
use crate::geometry::{CycleOf, Dimension, Metric, Sl2, Vector};

impl Moebius {
    /// The map that moves nothing.
    ///
    /// # Errors
    ///
    /// If the dimension is unspecified.
    pub fn identity(metric: &Metric) -> Result<Self> {
        Self::dilation(1, metric)
    }

    /// The map `x -> x + shift`.
    ///
    /// ```
    /// use sfscc::{Cycle, Metric, Moebius};
    ///
    /// let map = Moebius::translation((1, 2, 3), &Metric::euclidean(3))?;
    /// assert_eq!(Cycle::sphere((0, 0, 0), 5)?.transform(&map)?, Cycle::sphere((1, 2, 3), 5)?);
    /// # Ok::<(), sfscc::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the shift is not real, or the dimensions differ or are unspecified.
    pub fn translation(shift: impl Into<Vector>, metric: &Metric) -> Result<Self> {
        attempt(|| {
            let by = |t: Vector| {
                move |Lift { weight, x, norm }: &Lift| Lift {
                    weight: weight.clone(),
                    x: x + &t * weight,
                    norm: norm - 2 * metric.pair(x, &t) - weight * metric.pair(&t, &t),
                }
            };
            let shift = metric.admit(shift)?;
            Self::from_formulas(by(shift.clone()), by(-shift), &Ex::ONE, metric)
        })
    }

    /// The map `x -> factor*x`. The factor may be negative.
    ///
    /// ```
    /// use sfscc::{Cycle2D, Metric, Moebius};
    ///
    /// let map = Moebius::dilation(3, &Metric::euclidean(2))?;
    /// assert_eq!(Cycle2D::circle((1, 0), 2)?.transform(&map)?, Cycle2D::circle((3, 0), 6)?);
    /// # Ok::<(), sfscc::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the factor is zero or not real, or the dimension is unspecified.
    pub fn dilation(factor: impl Into<Ex>, metric: &Metric) -> Result<Self> {
        attempt(|| {
            let factor = factor.into();
            if factor.vanishes()? {
                return Err(Error::undefined("a dilation by 0 is no Möbius map"));
            }
            let by_ratio = |p: Ex, q: Ex| {
                move |Lift { weight, x, norm }: &Lift| Lift {
                    weight: &q * &q * weight,
                    x: x * (&p * &q),
                    norm: &p * &p * norm,
                }
            };
            let (forward, backward) =
                (by_ratio(factor.clone(), Ex::ONE), by_ratio(Ex::ONE, factor.clone()));
            Self::from_formulas(forward, backward, &factor.pow(2), metric)
        })
    }

    /// The rotation about the origin in the plane of two axes, from the first towards the second.
    /// For the axes `(0, 1)` of `diag(-1, sigma)` it takes `(u, v)` to
    ///
    /// ```text
    /// (u*cos(t) - v*sin(t), u*sin(t) + v*cos(t))         at sigma = -1,
    /// (u, u*t + v)                                       at sigma = 0,
    /// (u*cosh(t) + v*sinh(t), u*sinh(t) + v*cosh(t))     at sigma = 1.
    /// ```
    ///
    /// A signature symbol gives all three at once. Other entries of the metric only scale the axes.
    ///
    /// ```
    /// use sfscc::{Ex, Metric, Moebius};
    ///
    /// let quarter_turn = Moebius::rotation((1, 2), Ex::pi() / 2, &Metric::euclidean(3))?;
    /// assert_eq!(quarter_turn.apply((5, 1, 0))?, (5, 0, 1).into());
    /// assert_eq!(Moebius::rotation((0, 1), 3, &Metric::plane(0))?.apply((2, 1))?, (2, 7).into());
    /// # Ok::<(), sfscc::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the metric is not diagonal, the axes are not two of its own, the first is null, the
    /// angle is not real, or the kind of the rotation cannot be decided.
    pub fn rotation(axes: (usize, usize), angle: impl Into<Ex>, metric: &Metric) -> Result<Self> {
        let ((i, j), n) = (axes, metric.order()?);
        attempt(|| {
            let (sigma, scale) = plane_of(axes, metric).map_err(|error| {
                error.context(format!("cannot rotate axis {i} towards {j} in {}", metric.brief()))
            })?;
            let t = angle.into();
            t.check_real()?;
            let by_kind = |elliptic: Ex, parabolic: &Ex, hyperbolic: Ex| {
                (1 - &sigma * &sigma) * parabolic
                    + &sigma * ((&sigma - 1) * elliptic + (&sigma + 1) * hyperbolic) / 2
            };
            let (cos, sin) = (by_kind(t.cos(), &Ex::ONE, t.cosh()), by_kind(t.sin(), &t, t.sinh()));
            let turn = |sin: &Ex| {
                Matrix::from_fn(n, n, |row, column| match (row, column) {
                    at if at == (i, i) || at == (j, j) => cos.clone(),
                    at if at == (i, j) => &sigma * sin * &scale,
                    at if at == (j, i) => sin / &scale,
                    _ => u8::from(row == column).into(),
                })
            };
            Self::linear(&turn(&sin)?, &turn(&-&sin)?, metric)
        })
    }

    /// The map `x -> matrix*x`, for a matrix that preserves the metric: any rotation or
    /// reflection that fixes the origin.
    ///
    /// ```
    /// use sfscc::{Metric, Moebius};
    ///
    /// let boost = Moebius::orthogonal(&"[[5/4, 3/4], [3/4, 5/4]]".parse()?, &Metric::plane(1))?;
    /// assert_eq!(boost.apply((1, 1))?, (2, 2).into());
    /// # Ok::<(), sfscc::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the matrix has another dimension, is singular or not real, or does not preserve the
    /// metric for all values of its symbols; or if that cannot be decided.
    pub fn orthogonal(matrix: &Matrix, metric: &Metric) -> Result<Self> {
        attempt(|| {
            let g = metric.to_matrix()?;
            if matrix.shape() != g.shape() || !scales(matrix, &g, &Ex::ONE)? {
                return Err(Error::invalid(format!(
                    "{} does not preserve the metric {}",
                    matrix.brief(),
                    metric.brief()
                )));
            }
            Self::linear(matrix, &matrix.inverse()?, metric)
        })
    }

    /// The map of a matrix that preserves the metric.
    fn linear(matrix: &Matrix, inverse: &Matrix, metric: &Metric) -> Result<Self> {
        let by = |matrix: Matrix| {
            move |Lift { weight, x, norm }: &Lift| Lift {
                weight: weight.clone(),
                x: matrix.rows().map(|row| x.pair(&row.into(), None)).collect(),
                norm: norm.clone(),
            }
        };
        Self::from_formulas(by(matrix.clone()), by(inverse.clone()), &Ex::ONE, metric)
    }

    /// The inversion in a cycle, or the reflection if it is flat. It acts on points as
    /// [`invert`](CycleOf::invert), and on cycles as [`reflect`](CycleOf::reflect) up to a factor.
    ///
    /// ```
    /// use sfscc::{Cycle, Moebius, Point};
    ///
    /// let map = Moebius::inversion(&Cycle::sphere((0, 0, 1), 2)?)?;
    /// assert_eq!(map.apply((0, 0, 2))?, Point::from((0, 0, 5)));
    /// assert_eq!(map.apply(Point::infinity())?, Point::from((0, 0, 1)));
    /// # Ok::<(), sfscc::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the metric is degenerate (`sigma = 0`) or may be, the dimension is unspecified, or the
    /// cycle has zero radius or is not real.
    #[doc(alias = "reflection")]
    pub fn inversion<D: Dimension>(mirror: &CycleOf<D>) -> Result<Self> {
        attempt(|| {
            let (k, l, m, (det, axis)) = (mirror.k(), mirror.l(), mirror.m(), mirror.as_mirror()?);
            let reflect = |Lift { weight, x, norm }: &Lift| {
                let step = (m * weight - 2 * l.pair(x, None) + k * norm) / &det;
                Lift { weight: weight + &step * k, x: x + &axis * &step, norm: norm + step * m }
            };
            Self::from_formulas(reflect, reflect, &Ex::ONE, mirror.metric())
        })
    }
}

impl Sl2 {
    /// The element as a map of one space, where it composes with other maps and acts on infinity.
    ///
    /// ```
    /// use sfscc::{Metric, Point, Sl2};
    ///
    /// let map = Sl2::new(2, 1, 1, 1).to_moebius(&Metric::plane(0))?;
    /// assert_eq!(map.apply(Point::infinity())?, Point::from((2, 0)));
    /// # Ok::<(), sfscc::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the determinant is zero, the map is not real, or the metric does not start with -1.
    pub fn to_moebius(&self, metric: &Metric) -> Result<Moebius> {
        attempt(|| {
            let ([a, b, c, d], det, e0) =
                (self.entries(), self.regular_det()?, first_axis(metric)?);
            let act = |[a, b, c, d]: [&Ex; 4], Lift { weight, x, norm }: &Lift| {
                let q = -metric.pair(x, &e0);
                Lift {
                    weight: c * c * norm + 2 * c * d * &q + d * d * weight,
                    x: &e0 * (a * c * norm + 2 * b * c * &q + b * d * weight) + x * &det,
                    norm: a * a * norm + 2 * a * b * &q + b * b * weight,
                }
            };
            Moebius::from_formulas(
                |lift| act([a, b, c, d], lift),
                |lift| act([d, &-b, &-c, a], lift),
                &det.pow(2),
                metric,
            )
        })
    }
}

/// The plane of two axes is `diag(-1, sigma*scale^2)` up to a factor, with `sigma^3 = sigma`.
/// This gives `sigma` and `scale`.
fn plane_of((i, j): (usize, usize), metric: &Metric) -> Result<(Ex, Ex)> {
    let entries = metric.as_diagonal().ok_or_else(|| Error::invalid("it is not diagonal"))?;
    if i == j || i.max(j) >= entries.len() {
        return Err(Error::invalid(format!("it needs two different axes below {}", entries.len())));
    }
    if entries[i].vanishes()? {
        return Err(Error::undefined("the first axis is null"));
    }
    let ratio = (-&entries[j] / &entries[i]).normal();
    if (ratio.pow(3) - &ratio).decide_zero()? {
        return Ok((ratio, Ex::ONE));
    }
    let sigma = Ex::from(ratio.decide_sign()? as i8);
    let scale = (&sigma * ratio).sqrt();
    Ok((sigma, scale))
}
