//! The circle in which two spheres or planes meet.

use crate::algebra::text::{Doc, Numbers, Parser, Read, Show, read, show};
use crate::algebra::{
    Assignment, Echelon, Equation, Ex, Sign, Substitution, all_vanish, where_defined,
};
use crate::checked::attempt;
use crate::error::{Error, Result};
use crate::geometry::{Cycle, Transformation, Vector};

/// A circle of Euclidean space, or a straight line, which is a circle through infinity.
///
/// It is the intersection of two spheres or planes, and [`Cycle::intersection_circle`] makes it. `==`
/// compares those two as they are written, and [`is_same`](Self::is_same) compares the circles.
///
/// ```
/// use sfscc::Cycle;
///
/// let circle = Cycle::sphere((0, 0, 0), 5)?.intersection_circle(&Cycle::sphere((0, 0, 6), 5)?)?;
/// assert_eq!(circle.center()?, (0, 0, 3).into());
/// assert_eq!(circle.radius()?, 4.into());
/// assert_eq!(circle.plane()?.to_string(), "(0, [0, 0, 1], 6)"); // z = 3
/// # Ok::<(), sfscc::Error>(())
/// ```
#[derive(Clone, PartialEq, Eq, Hash)]
#[must_use]
pub struct Circle3D {
    cycles: [Cycle; 2],
    /// A line has none.
    round: Option<Round>,
}

#[derive(Clone, PartialEq, Eq, Hash)]
struct Round {
    center: Vector,
    radius_squared: Ex,
    plane: Cycle,
}

impl Cycle {
    /// The circle in which two spheres or planes of Euclidean space meet. For two planes it is a
    /// line, and for two that touch it has the radius 0.
    ///
    /// The circle lies in the [radical plane](Self::radical_axis) `2*dot(n, x) = m`. If one of the
    /// spheres has the centre `c` and the radius `R`, then
    ///
    /// ```text
    /// t = (m/2 - dot(n, c))/dot(n, n)      center = c + t*n      radius^2 = R^2 - t^2*dot(n, n)
    /// ```
    ///
    /// For symbolic data the circle is real where its squared radius is not negative.
    ///
    /// ```
    /// use sfscc::{Cycle, symbols};
    ///
    /// let [d] = symbols(["d"]);
    /// let circle = Cycle::sphere((0, 0, 0), 1)?.intersection_circle(&Cycle::sphere((2 * d, 0, 0), 1)?)?;
    /// assert_eq!(circle.radius_squared()?, 1 - d * d);
    /// # Ok::<(), sfscc::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the two are the same, concentric or parallel, or do not meet; if one is zero, not real or
    /// not in Euclidean space of three dimensions; or if one of these cannot be decided.
    pub fn intersection_circle(&self, other: &Self) -> Result<Circle3D> {
        self.check_sphere_or_plane()?;
        other.check_sphere_or_plane()?;
        let parts = || self.parts().chain(other.parts());
        let round = attempt(|| where_defined(parts, || self.round_part(other)))?;
        Ok(Circle3D { cycles: [self.clone(), other.clone()], round })
    }

    fn round_part(&self, other: &Self) -> Result<Option<Round>> {
        let lack = |cause| Err(self.lack(other, "common circle", cause));
        if self.coincides(other)? {
            return lack("they are the same cycle");
        }
        for cycle in [self, other] {
            if all_vanish([cycle.k()].into_iter().chain(cycle.l().parts()))? {
                return lack("one has no finite point");
            }
        }
        let (sphere, plane) = match (self.k().vanishes()?, other.k().vanishes()?) {
            (true, true) if all_vanish(cross(self.l(), other.l()).parts())? => {
                return lack("they are parallel");
            }
            (true, true) => return Ok(None),
            (true, false) => (other, self.presented()?),
            (false, true) => (self, other.presented()?),
            (false, false) => (self, self.radical_axis(other)?),
        };
        let (c, n) = (sphere.center()?, plane.l());
        if all_vanish(n.parts())? {
            return lack("they are concentric");
        }
        let t = (plane.m() / 2 - n.dot(&c)?) / n.dot(n)?;
        let radius_squared = (sphere.radius_squared()? - &t * &t * n.dot(n)?).normal();
        if !radius_squared.decide_zero()? && !radius_squared.takes_sign(Sign::Positive)? {
            let rarely = "they do not meet, unless they touch at special values of the symbols";
            return lack(if radius_squared.is_constant() { "they do not meet" } else { rarely });
        }
        Ok(Some(Round { center: (c + n * t).normal(), radius_squared, plane }))
    }
}

impl Circle3D {
    /// The two spheres or planes whose intersection it is.
    pub fn cycles(&self) -> &[Cycle; 2] {
        &self.cycles
    }

    /// Whether it is a straight line. With symbols, a circle that is a line only for special values
    /// of them is none.
    #[must_use]
    pub fn is_line(&self) -> bool {
        self.round.is_none()
    }

    /// The centre.
    ///
    /// # Errors
    ///
    /// If it is a line.
    pub fn center(&self) -> Result<Vector> {
        Ok(self.round("centre")?.center.clone())
    }

    /// The squared radius.
    ///
    /// # Errors
    ///
    /// If it is a line.
    pub fn radius_squared(&self) -> Result<Ex> {
        Ok(self.round("radius")?.radius_squared.clone())
    }

    /// The principal square root of [`radius_squared`](Self::radius_squared).
    ///
    /// # Errors
    ///
    /// If it is a line.
    pub fn radius(&self) -> Result<Ex> {
        attempt(|| Ok(self.radius_squared()?.sqrt().normal()))
    }

    /// The plane in which it lies, whose `l` is a normal. Of two spheres that touch it is the
    /// common tangent plane.
    ///
    /// # Errors
    ///
    /// If it is a line, which lies in many.
    pub fn plane(&self) -> Result<Cycle> {
        Ok(self.round("single plane")?.plane.clone())
    }

    /// The two equations that say that it passes through a point.
    ///
    /// # Errors
    ///
    /// If the point does not have three coordinates.
    pub fn passing(&self, point: impl Into<Vector>) -> Result<[Equation; 2]> {
        attempt(|| {
            let point = point.into();
            Ok([self.cycles[0].passing(&point)?, self.cycles[1].passing(&point)?])
        })
    }

    /// Whether the two are the same circle, which is when their four cycles lie in one pencil.
    /// Circles of radius 0 must also have the same plane. It is `None` if that cannot be decided.
    #[must_use]
    pub fn is_same(&self, other: &Self) -> Option<bool> {
        let cycles = self.cycles.iter().chain(&other.cycles);
        let rows: Vec<Vec<_>> = cycles.map(|c| c.coefficients().cloned().collect()).collect();
        let columns = rows[0].len();
        Echelon::new(rows, columns).ok().map(|pencil| pencil.rank() == 2)
    }

    /// The image under a Möbius map: the intersection of the images of its two cycles. It is a line
    /// if the map sends a point of the circle to infinity.
    ///
    /// ```
    /// use sfscc::{Cycle, Sl2};
    ///
    /// let equator = Cycle::sphere((0, 0, 0), 1)?.intersection_circle(&"(0, [0, 0, 1], 0)".parse()?)?;
    /// assert_eq!(equator.transform(&Sl2::subgroup_n(3))?.center()?, (3, 0, 0).into());
    /// assert!(equator.transform(&Sl2::new(1, 0, 1, 1))?.is_line());
    /// # Ok::<(), sfscc::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// As for [`Cycle::transform`], and if a circle of radius 0 goes to infinity.
    pub fn transform(&self, map: &impl Transformation) -> Result<Self> {
        self.cycles[0].transform(map)?.intersection_circle(&self.cycles[1].transform(map)?)
    }

    /// Substitutes in the two cycles, and intersects them again. So it is right for special values
    /// too.
    ///
    /// # Errors
    ///
    /// As for [`Cycle::subs`] and [`Cycle::intersection_circle`].
    pub fn subs(&self, replacements: impl IntoIterator<Item = impl Substitution>) -> Result<Self> {
        let [first, second] = &self.cycles;
        let values = Assignment::checked(replacements, first.parts().chain(second.parts()))?;
        first.assign(&values)?.intersection_circle(&second.assign(&values)?)
    }

    /// Of a line, the point that is nearest to the origin, and the direction.
    pub(crate) fn point_and_direction(&self) -> Result<[Vector; 2]> {
        attempt(|| {
            let [a, b] = &self.cycles;
            let direction = cross(a.l(), b.l());
            let moment = b.l() * a.m() - a.l() * b.m();
            Ok([cross(&moment, &direction) / (2 * direction.dot(&direction)?), direction])
        })
    }

    fn round(&self, thing: &str) -> Result<&Round> {
        self.round.as_ref().ok_or_else(|| {
            let [a, b] = self.cycles.each_ref().map(Show::brief);
            Error::undefined(format!("the planes {a} and {b} meet in a line, which has no {thing}"))
        })
    }
}

impl Show for Circle3D {
    fn doc(&self, numbers: Numbers) -> Doc {
        Doc::call("circle", self.cycles.each_ref().map(|cycle| cycle.doc(numbers)))
    }
}

impl Read for Circle3D {
    const FORM: Option<&str> =
        Some("a circle in space is written as `circle(A, B)`, with two cycles");

    fn read(parser: &mut Parser) -> Result<Self> {
        let [first, second] = parser.call("circle", Cycle::read)?;
        first.intersection_circle(&second)
    }
}

show!(Circle3D);
read!(Circle3D);

fn cross(a: &Vector, b: &Vector) -> Vector {
    [(1, 2), (2, 0), (0, 1)].map(|(i, j)| &a[i] * &b[j] - &a[j] * &b[i]).into()
}
