//! A cycle's equation in unit coordinates, classified exactly.

use super::Point;
use crate::algebra::{Ex, Sign};
use crate::checked::attempt;
use crate::draw::window::Window;
use crate::error::Result;
use crate::geometry::Cycle2D;

/// `a*x^2 + 2*b*x*y + c*y^2 + 2*d*x + 2*e*y + f`, which is negative inside the cycle.
pub(in crate::draw) struct Conic {
    pub(super) exact: [Ex; 6],
    pub(in crate::draw) floats: [f64; 6],
}

/// A conic as `X^2 = h - 2*e*t - rho*t^2`, in the coordinates of `origin + X*across + t*along`.
///
/// Each number is found exactly and rounded once, so none has suffered cancellation.
pub(in crate::draw) struct Axial {
    pub(in crate::draw) origin: Point,
    pub(in crate::draw) across: Point,
    pub(in crate::draw) along: Point,
    pub(in crate::draw) rho: f64,
    pub(in crate::draw) e: f64,
    pub(in crate::draw) h: f64,
    /// `e^2 + rho*h`, which is 0 for a point and for lines.
    pub(in crate::draw) discriminant: f64,
    /// Whether the inside is where `X^2` is the greater.
    pub(super) inverted: bool,
}

impl Conic {
    /// The cycle's coefficients and metric are real constants.
    pub(in crate::draw) fn new(cycle: &Cycle2D, window: &Window) -> Result<Self> {
        attempt(|| {
            let (g, k, [p, q]) = (cycle.metric(), cycle.k(), &window.half);
            let [a, b, c] = [(0, 0), (0, 1), (1, 1)].map(|(i, j)| -k * g.entry(i, j));
            let slope = g.lower(&window.center)?.combine(k, &Ex::from(-1), cycle.l());
            let is_negative_form = (&a * &c - &b * &b).decide_sign()? != Sign::Negative
                && (&a + &c).decide_sign()? == Sign::Negative;
            let is_flipped = is_negative_form
                || k.decide_sign()? == Sign::Negative
                    && (&a * &c - &b * &b).decide_sign()? == Sign::Negative;
            let exact = [
                a * p * p,
                b * p * q,
                c * q * q,
                &slope[0] * p,
                &slope[1] * q,
                cycle.value(&window.center)?,
            ];
            Self::scaled(if is_flipped { exact.map(|x| -x) } else { exact })
        })
    }

    /// The same curve, with its inside and its outside exchanged.
    pub(in crate::draw) fn inside_out(&self) -> Result<Self> {
        attempt(|| Self::scaled(self.exact.each_ref().map(|x| -x)))
    }

    /// Whether a point is on the curve, or closer to it than a picture could show. So one that was
    /// computed in floats is.
    pub(in crate::draw) fn is_near(&self, [x, y]: &[Ex; 2]) -> Result<bool> {
        /// In unit coordinates, or as a share of those of a point that is far outside the window.
        const NEAR: f64 = 1e-6;
        attempt(|| {
            let [a, b, c, d, e, f] = &self.exact;
            let [p, q] = [a * x + b * y + d, b * x + c * y + e];
            let value = ((&p + d) * x + (&q + e) * y + f).approximate()?;
            let slope = 2.0 * p.approximate()?.hypot(q.approximate()?);
            let scale = x.approximate()?.hypot(y.approximate()?).max(1.0);
            Ok(value.abs() <= NEAR * scale * slope)
        })
    }

    /// Rescales coefficients whose products would leave the range of floats.
    fn scaled(exact: [Ex; 6]) -> Result<Self> {
        let mut floats = [0.0; 6];
        for (float, x) in floats.iter_mut().zip(&exact) {
            *float = x.approximate()?;
        }
        if (1e-60..1e60).contains(&floats.iter().fold(0.0, |largest, x| x.abs().max(largest))) {
            return Ok(Self { exact, floats });
        }
        let size: Ex = exact.iter().map(Ex::abs).sum();
        if size.decide_zero()? {
            Ok(Self { exact, floats })
        } else {
            Self::scaled(exact.map(|x| (x / &size).normal_if_simpler()))
        }
    }

    /// Completes the square along a direction in which the quadratic part is large. There must be one.
    pub(in crate::draw) fn axial(&self) -> Result<Axial> {
        let [a, b, c, ..] = self.floats;
        let [x, y]: [i64; 2] = match b.abs() > a.abs().max(c.abs()) {
            true => [1, if (a + c) * b < 0.0 { -1 } else { 1 }],
            false if a.abs() >= c.abs() => [1, 0],
            false => [0, 1],
        };
        attempt(|| {
            let [a, b, c, d, e, f] = &self.exact;
            let form = |p: [i64; 2], q: [i64; 2]| {
                a * (p[0] * q[0]) + b * (p[0] * q[1] + p[1] * q[0]) + c * (p[1] * q[1])
            };
            let (first, second) = ([x, y], [-y, x]);
            let leading = form(first, first);
            let inverse = (1 / &leading).normal_if_simpler();
            let [shear, square, shift, slope, constant] = [
                form(first, second),
                form(second, second),
                d * x + e * y,
                e * x - d * y,
                f.clone(),
            ]
            .map(|term| term * &inverse);
            let (rho, e, h) =
                (square - &shear * &shear, slope - &shear * &shift, &shift * &shift - constant);
            let (across, shear, shift) =
                ([x as f64, y as f64], shear.approximate()?, shift.approximate()?);
            Ok(Axial {
                origin: across.map(|x| -shift * x),
                along: super::step([-across[1], across[0]], -shear, across),
                across,
                discriminant: rounded(&(&e * &e + &rho * &h))?,
                rho: rounded(&rho)?,
                e: rounded(&e)?,
                h: rounded(&h)?,
                inverted: leading.decide_sign()? == Sign::Negative,
            })
        })
    }
}

/// A float with the exact sign: what is tiny does not become 0.
fn rounded(x: &Ex) -> Result<f64> {
    let value = x.approximate()?;
    Ok(if value.abs() < 1e-140 { f64::from(x.decide_sign()? as i8) * 1e-140 } else { value })
}
