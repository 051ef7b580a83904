//! Maps of the elliptic plane, as fractions of a complex variable.

use super::{Lift, Moebius, Point};
use crate::algebra::text::Show;
use crate::algebra::{Ex, Field, Ring, all_vanish};
use crate::checked::attempt;
use crate::error::{Error, Result};
use crate::geometry::Metric;

impl Moebius {
    /// The map `z -> (a*z + b)/(c*z + d)` of the elliptic plane, where `z = u + I*v` and the
    /// coefficients are complex.
    ///
    /// ```
    /// use sfscc::{Ex, Moebius};
    ///
    /// let map = Moebius::complex(1, -Ex::i(), 1, Ex::i())?;
    /// assert_eq!(map.apply((1, 0))?, (0, -1).into());
    /// # Ok::<(), sfscc::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If `a*d - b*c` is zero, or that cannot be decided.
    pub fn complex(
        a: impl Into<Ex>,
        b: impl Into<Ex>,
        c: impl Into<Ex>,
        d: impl Into<Ex>,
    ) -> Result<Self> {
        attempt(|| {
            let given = [a.into(), b.into(), c.into(), d.into()];
            let [a, b, c, d] = given.each_ref().map(Ex::complex_parts);
            let [a, b, c, d] = &[a?, b?, c?, d?];
            if vanishes(&cross([a, b], [c, d]))? {
                let [a, b, c, d] = given.each_ref().map(Ex::brief);
                return Err(Error::undefined(format!(
                    "[[{a}, {b}], [{c}, {d}]] is no Möbius map: its determinant is 0"
                )));
            }
            Self::fraction([a, b, c, d])
        })
    }

    /// The one map `z -> (a*z + b)/(c*z + d)` of the elliptic plane that takes three points to
    /// three others, in order. Any of them may be infinity.
    ///
    /// ```
    /// use sfscc::{Moebius, Point};
    ///
    /// let from = [Point::from((0, 0)), Point::from((1, 0)), Point::infinity()];
    /// let map = Moebius::from_points(from, [(0, -1), (1, 0), (0, 1)])?;
    /// assert_eq!(map.is_same(&Moebius::cayley(-1, -1)?), Some(true));
    /// # Ok::<(), sfscc::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If a point is not a real point of the elliptic plane, or occurs twice among its three; or
    /// if that cannot be decided.
    pub fn from_points(from: [impl Into<Point>; 3], to: [impl Into<Point>; 3]) -> Result<Self> {
        attempt(|| {
            let ([a, b, c, d], [e, f, g, h]) =
                (&frame(to.map(Into::into))?, &frame(from.map(Into::into))?);
            // The second frame is undone, and the first is done.
            let entries = [
                cross([a, b], [g, h]),
                cross([e, f], [a, b]),
                cross([c, d], [g, h]),
                cross([e, f], [c, d]),
            ];
            Self::fraction(without_common_factor(entries)?.each_ref())
        })
    }

    /// The map of a regular complex matrix `A`. It takes the Hermitian matrix
    /// `H = [[norm, z], [conj(z), weight]]` to `A*H*conj(A)^T`.
    fn fraction([a, b, c, d]: [&Complex; 4]) -> Result<Self> {
        let act = |[a, b, c, d]: [&Complex; 4], Lift { weight, x, norm }: &Lift| {
            let z = complex(&x[0], &x[1]);
            let entry = |[a, b]: [&Complex; 2], [c, d]: [&Complex; 2]| {
                let first = a.scaled(norm).plus(&b.times(&z.conjugate())).times(&c.conjugate());
                let second = a.times(&z).plus(&b.scaled(weight)).times(&d.conjugate());
                let Complex { re, im } = first.plus(&second);
                complex(re, im)
            };
            let Complex { re: u, im: v } = entry([a, b], [c, d]);
            Lift {
                weight: entry([c, d], [c, d]).re,
                x: (u, v).into(),
                norm: entry([a, b], [a, b]).re,
            }
        };
        Self::from_formulas(
            |lift| act([a, b, c, d], lift),
            |lift| act([d, &b.negated(), &c.negated(), a], lift),
            &cross([a, b], [c, d]).norm(),
            &Metric::plane(-1),
        )
    }
}

impl Point {
    /// The cross ratio `(a - c)*(b - d)/((a - d)*(b - c))` of four points of the elliptic plane,
    /// taken as complex numbers. Any of them may be infinity.
    ///
    /// A map keeps it, or conjugates it if it reverses orientation. It is real exactly if the
    /// points lie on one circle or line.
    ///
    /// ```
    /// use sfscc::Point;
    ///
    /// assert_eq!(Point::cross_ratio((1, 0), (-1, 0), (0, 1), (0, -1))?, (-1).into());
    /// assert_eq!(Point::cross_ratio((2, 3), (1, 0), (0, 0), Point::infinity())?, "2 + 3*I".parse()?);
    /// # Ok::<(), sfscc::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If a point is not a real point of the elliptic plane, `a` is `d`, or `b` is `c`.
    pub fn cross_ratio(
        a: impl Into<Self>,
        b: impl Into<Self>,
        c: impl Into<Self>,
        d: impl Into<Self>,
    ) -> Result<Ex> {
        attempt(|| {
            let [a, b, c, d] = [a.into(), b.into(), c.into(), d.into()].each_ref().map(homogeneous);
            let [a, b, c, d] = &[a?, b?, c?, d?];
            let gap = |p: &[Complex; 2], q: &[Complex; 2]| cross(p.each_ref(), q.each_ref());
            let below = gap(a, d).times(&gap(b, c));
            if vanishes(&below)? {
                return Err(Error::undefined(
                    "the cross ratio is not finite: the outer points or the inner ones are the same",
                ));
            }
            Ok(joined(&gap(a, c).times(&gap(b, d)).times(&below.inverse()?)))
        })
    }
}

/// The matrix that takes infinity, 0 and 1 to three points.
fn frame(points: [Point; 3]) -> Result<[Complex; 4]> {
    let [p, q, r] = points.each_ref().map(homogeneous);
    let z = [p?, q?, r?];
    let gap = |i: usize, j: usize| {
        let gap = cross(z[i].each_ref(), z[j].each_ref());
        match vanishes(&gap)? {
            true => Err(Error::invalid(format!(
                "a map needs three different points, but {} occurs twice",
                points[i].brief()
            ))),
            false => Ok(gap),
        }
    };
    let ([p, q, _], _, first, second) = (&z, gap(0, 1)?, gap(2, 1)?, gap(0, 2)?);
    Ok([p[0].times(&first), q[0].times(&second), p[1].times(&first), q[1].times(&second)])
}

/// `[z, 1]`, or `[1, 0]` for infinity.
fn homogeneous(point: &Point) -> Result<[Complex; 2]> {
    let Lift { weight, x, .. } = point.lift(&Metric::plane(-1))?;
    x.parts().try_for_each(Ex::check_real)?;
    let z = if point.is_infinite() { complex(1, 0) } else { complex(&x[0], &x[1]) };
    Ok([z, complex(weight, 0)])
}

/// The matrix with `d = 1`, or else `c = 1`. A symbolic entry is left alone, since dividing by it
/// would lose the values at which it is zero.
fn without_common_factor(entries: [Complex; 4]) -> Result<[Complex; 4]> {
    let entries = entries.map(|z| Complex::new(z.re.normal(), z.im.normal()));
    for pivot in [&entries[3], &entries[2]] {
        if pivot.norm().is_constant() && !vanishes(pivot)? {
            let inverse = pivot.inverse()?;
            return Ok(entries.each_ref().map(|z| z.times(&inverse)).map(|z| complex(z.re, z.im)));
        }
    }
    Ok(entries)
}

/// The determinant `a*d - b*c`.
pub(super) fn cross([a, b]: [&Complex; 2], [c, d]: [&Complex; 2]) -> Complex {
    let Complex { re, im } = a.times(d).minus(&b.times(c));
    complex(re, im)
}

/// A complex number by its parts. They stay apart because a coordinate such as `sqrt(1 - t^2)`
/// is meant as real, which [`Ex::conjugate`] cannot know.
pub(super) type Complex = crate::algebra::Complex<Ex>;

pub(super) fn complex(re: impl Into<Ex>, im: impl Into<Ex>) -> Complex {
    Complex::new(re.into().normal_if_simpler(), im.into().normal_if_simpler())
}

pub(super) fn vanishes(z: &Complex) -> Result<bool> {
    all_vanish([&z.re, &z.im])
}

/// The number as one expression.
pub(super) fn joined(z: &Complex) -> Ex {
    z.re.normal() + Ex::i() * z.im.normal()
}
