//! The fixed points, the multiplier and the kind of a map of the elliptic plane.

use super::complex::{Complex, complex, cross, joined, vanishes};
use super::{Moebius, Point};
use crate::algebra::{Ex, Field, Ring, Sign, Solutions};
use crate::checked::attempt;
use crate::error::Result;

/// The class of a map `(a*z + b)/(c*z + d)`, as [`Moebius::kind`] finds it from
/// `T = (a + d)^2/(a*d - b*c)`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum MoebiusKind {
    /// It moves nothing.
    Identity,
    /// `0 <= T < 4`: it is conjugate to a rotation.
    Elliptic,
    /// `T = 4`: it has one fixed point, and is conjugate to a translation.
    Parabolic,
    /// `T > 4`: it is conjugate to a dilation by a positive factor.
    Hyperbolic,
    /// Any other `T`: it is conjugate to a dilation together with a rotation.
    Loxodromic,
}

/// A fixed point `z`, and the eigenvalue of the matrix on `[z, 1]`.
struct Fixed {
    point: Point,
    eigenvalue: Complex,
}

impl Moebius {
    /// The points that a map `(a*z + b)/(c*z + d)` of the elliptic plane leaves in place:
    /// `(a - d ± sqrt((a - d)^2 + 4*b*c))/(2*c)`, and infinity if `c = 0`.
    ///
    /// If one is known to repel, it comes first. The identity has infinitely many.
    ///
    /// ```
    /// let map: sfscc::Moebius = "(3*z - 2)/(z + 1)".parse()?;
    /// assert_eq!(map.fixed_points()?.into_vec()?, [(1, 1).into(), (1, -1).into()]);
    /// # Ok::<(), sfscc::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// As for [`coefficients`](Self::coefficients), and if their number cannot be decided.
    pub fn fixed_points(&self) -> Result<Solutions<Point>> {
        attempt(|| {
            let matrix = self.complex_coefficients()?;
            let fixed = fixed(&matrix)?;
            if fixed.is_empty() {
                return Ok(Solutions::infinite(Vec::new()));
            }
            let discriminant = discriminant(&matrix);
            let divisors = [matrix[2].norm(), discriminant.norm(), discriminant.im];
            let points = Solutions::of(fixed.into_iter().map(|fixed| fixed.point).collect());
            Ok(points.unless_zero(divisors.iter().filter(|x| x.vanishes() == Ok(false))))
        })
    }

    /// The derivative of the map at the first of its [`fixed_points`](Self::fixed_points): the `K`
    /// for which it is conjugate to `z -> K*z`. At the second the derivative is `1/K`. A parabolic
    /// map and the identity have `K = 1`.
    ///
    /// ```
    /// let map: sfscc::Moebius = "(3*z - 2)/(z + 1)".parse()?;
    /// assert_eq!(map.multiplier()?, "3/5 - 4*I/5".parse()?);
    /// # Ok::<(), sfscc::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// As for [`fixed_points`](Self::fixed_points).
    pub fn multiplier(&self) -> Result<Ex> {
        attempt(|| match &fixed(&self.complex_coefficients()?)?[..] {
            [first, second] => Ok(joined(&second.eigenvalue.times(&first.eigenvalue.inverse()?))),
            _ => Ok(Ex::ONE),
        })
    }

    /// The class of a map `(a*z + b)/(c*z + d)` of the elliptic plane. With symbols it is the class
    /// for all but special values of them.
    ///
    /// ```
    /// use sfscc::{Moebius, MoebiusKind};
    ///
    /// assert_eq!("(3*z - 2)/(z + 1)".parse::<Moebius>()?.kind()?, MoebiusKind::Elliptic);
    /// assert_eq!("z/(z + 1)".parse::<Moebius>()?.kind()?, MoebiusKind::Parabolic);
    /// # Ok::<(), sfscc::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// As for [`coefficients`](Self::coefficients), and if the class depends on the symbols or on
    /// something undecided.
    #[doc(alias = "type")]
    pub fn kind(&self) -> Result<MoebiusKind> {
        attempt(|| {
            let matrix = self.complex_coefficients()?;
            match &fixed(&matrix)?[..] {
                [] => return Ok(MoebiusKind::Identity),
                [_] => return Ok(MoebiusKind::Parabolic),
                // This needs no sign, so it also knows a rotation by an angle in symbols.
                two if attraction(two).is_zero() == Some(true) => return Ok(MoebiusKind::Elliptic),
                _ => {}
            }
            let [a, b, c, d] = &matrix;
            let invariant = a.plus(d).squared().times(&cross([a, b], [c, d]).inverse()?);
            let real = invariant.re.normal();
            if !invariant.im.vanishes()? || real.generic_sign()? == Sign::Negative {
                return Ok(MoebiusKind::Loxodromic);
            }
            let is_above = (real - 4).normal().generic_sign()? == Sign::Positive;
            Ok(if is_above { MoebiusKind::Hyperbolic } else { MoebiusKind::Elliptic })
        })
        .map_err(|error| error.context("the kind of the map"))
    }
}

fn discriminant([a, b, c, d]: &[Complex; 4]) -> Complex {
    let Complex { re, im } = a.minus(d).squared().plus(&b.times(c).scaled(&4.into()));
    complex(re.normal(), im.normal())
}

/// One or two fixed points, or none to list for the identity.
fn fixed(matrix: &[Complex; 4]) -> Result<Vec<Fixed>> {
    let ([a, b, c, d], discriminant) = (matrix, discriminant(matrix));
    let finite = |above: &Complex, below: &Complex, eigenvalue: &Complex| {
        let z = above.times(&below.inverse()?);
        Ok(Fixed { point: (z.re.normal(), z.im.normal()).into(), eigenvalue: eigenvalue.clone() })
    };
    let of_root = |root: &Complex| {
        let eigenvalue = a.plus(d).plus(root).scaled(&Ex::ratio(1, 2));
        finite(&eigenvalue.minus(d), c, &eigenvalue)
    };
    let infinity = Fixed { point: Point::infinity(), eigenvalue: a.clone() };
    let mut two = match (vanishes(c)?, vanishes(&discriminant)?) {
        (true, true) if vanishes(b)? => return Ok(Vec::new()),
        (true, true) => return Ok(vec![infinity]),
        (false, true) => return of_root(&complex(0, 0)).map(|fixed| vec![fixed]),
        (true, false) => vec![finite(b, &d.minus(a), d)?, infinity],
        (false, false) => {
            let root = square_root(&discriminant)?;
            vec![of_root(&root)?, of_root(&root.negated())?]
        }
    };
    if attraction(&two).sign() == Some(Sign::Positive) {
        two.reverse();
    }
    Ok(two)
}

/// It is positive if the first of two points attracts, as the one with the larger eigenvalue does.
fn attraction(two: &[Fixed]) -> Ex {
    (two[0].eigenvalue.norm() - two[1].eigenvalue.norm()).normal()
}

/// The principal root of a number that is not zero.
fn square_root(z: &Complex) -> Result<Complex> {
    if z.im.vanishes()? {
        let part = |x: Ex| ((z.re.abs() + x) / 2).normal().sqrt();
        return Ok(complex(part(z.re.clone()), part(-&z.re)));
    }
    let re = ((z.norm().normal().sqrt() + &z.re) / 2).normal().sqrt();
    Ok(complex(&re, &z.im / (2 * &re)))
}
