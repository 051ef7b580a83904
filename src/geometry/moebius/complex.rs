//! Maps of the elliptic plane, as fractions of a complex variable.

use std::ops::{Add, Mul, Neg};

use super::{Lift, Moebius, Point};
use crate::algebra::Ex;
use crate::algebra::text::Show;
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
            let [a, b, c, d] = given.each_ref().map(Complex::of);
            let [a, b, c, d] = &[a?, b?, c?, d?];
            if cross([a, b], [c, d]).vanishes()? {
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
            let z = Complex::new(&x[0], &x[1]);
            let (weight, norm) = (Complex::new(weight, 0), Complex::new(norm, 0));
            let entry = |[a, b]: [&Complex; 2], [c, d]: [&Complex; 2]| {
                &(a * &norm + b * &z.conjugate()) * &c.conjugate()
                    + &(a * &z + b * &weight) * &d.conjugate()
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
            |lift| act([d, &-b, &-c, a], lift),
            &cross([a, b], [c, d]).norm(),
            &Metric::plane(-1),
        )
    }
}

/// The matrix that takes infinity, 0 and 1 to three points.
fn frame(points: [Point; 3]) -> Result<[Complex; 4]> {
    let [p, q, r] = points.each_ref().map(homogeneous);
    let z = [p?, q?, r?];
    let gap = |i: usize, j: usize| {
        let gap = cross(z[i].each_ref(), z[j].each_ref());
        match gap.vanishes()? {
            true => Err(Error::invalid(format!(
                "a map needs three different points, but {} occurs twice",
                points[i].brief()
            ))),
            false => Ok(gap),
        }
    };
    let ([p, q, _], _, first, second) = (&z, gap(0, 1)?, gap(2, 1)?, gap(0, 2)?);
    Ok([&p[0] * &first, &q[0] * &second, &p[1] * &first, &q[1] * &second])
}

/// `[z, 1]`, or `[1, 0]` for infinity.
fn homogeneous(point: &Point) -> Result<[Complex; 2]> {
    let Lift { weight, x, .. } = point.lift(&Metric::plane(-1))?;
    x.parts().try_for_each(Ex::check_real)?;
    let z = if point.is_infinite() { Complex::new(1, 0) } else { Complex::new(&x[0], &x[1]) };
    Ok([z, Complex::new(weight, 0)])
}

/// The matrix with `d = 1`, or else `c = 1`. A symbolic entry is left alone, since dividing by it
/// would lose the values at which it is zero.
fn without_common_factor(entries: [Complex; 4]) -> Result<[Complex; 4]> {
    let entries = entries.map(|z| Complex::new(z.re.normal(), z.im.normal()));
    for pivot in [&entries[3], &entries[2]] {
        if pivot.norm().is_constant() && !pivot.vanishes()? {
            let inverse = &pivot.conjugate() * &Complex::new(1 / pivot.norm(), 0);
            return Ok(entries.each_ref().map(|z| z * &inverse));
        }
    }
    Ok(entries)
}

/// The determinant `a*d - b*c`.
fn cross([a, b]: [&Complex; 2], [c, d]: [&Complex; 2]) -> Complex {
    a * d + &-b * c
}

/// A complex number by its parts. They stay apart because a coordinate such as `sqrt(1 - t^2)`
/// is meant as real, which [`Ex::conjugate`] cannot know.
struct Complex {
    re: Ex,
    im: Ex,
}

impl Complex {
    fn new(re: impl Into<Ex>, im: impl Into<Ex>) -> Self {
        Self { re: re.into().tidy(), im: im.into().tidy() }
    }

    fn of(z: &Ex) -> Result<Self> {
        z.complex_parts().map(|(re, im)| Self::new(re, im))
    }

    fn conjugate(&self) -> Self {
        Self::new(&self.re, -&self.im)
    }

    fn norm(&self) -> Ex {
        self.re.pow(2) + self.im.pow(2)
    }

    fn vanishes(&self) -> Result<bool> {
        Ex::all_vanish([&self.re, &self.im])
    }
}

impl Add for Complex {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self::new(self.re + other.re, self.im + other.im)
    }
}

impl Mul for &Complex {
    type Output = Complex;

    fn mul(self, other: Self) -> Complex {
        let (Complex { re: a, im: b }, Complex { re: c, im: d }) = (self, other);
        Complex::new(a * c - b * d, a * d + b * c)
    }
}

impl Neg for &Complex {
    type Output = Complex;

    fn neg(self) -> Complex {
        Complex::new(-&self.re, -&self.im)
    }
}
