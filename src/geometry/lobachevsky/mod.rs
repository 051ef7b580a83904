//! Lobachevsky's plane in a conformal model: its points, lines and circles here, and its angles and
//! areas in `polygon.rs`.

mod polygon;

use super::moebius::Lift;
use super::{Cycle2D, Disc, Metric, Point, Segment, Vector, formulas};
use crate::algebra::text::Show;
use crate::algebra::{Ex, Sign};
use crate::checked::attempt;
use crate::error::{Error, Result};

/// Lobachevsky's plane of curvature -1, as Poincaré's half-plane, his disc, or any other [`Disc`].
///
/// The boundary is the *absolute*, and its points are *ideal*. In a half-plane
/// [infinity](Point::infinity) is one of them. A point in symbols is taken to lie in the plane if
/// it does for some of their values, and the answer is meant for those.
///
/// In the formulas `A` is the absolute, `D` its determinant, and `Z_p` the cycle of zero radius at
/// `p`. The [manual](crate::manual::lobachevsky) has more.
///
/// ```
/// use sfscc::{Ex, Lobachevsky};
///
/// let (plane, corners) = (Lobachevsky::disc(), [(0.0, 0.0), (0.5, 0.0), (-0.25, 0.25)]);
/// assert_eq!(plane.angles(corners)?[0], 3 * Ex::pi() / 4);
/// assert_eq!(plane.area(corners)?.evalf(4)?.to_string(), "0.2213");
/// # Ok::<(), sfscc::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[must_use]
#[doc(alias = "hyperbolic", alias = "Poincare")]
pub struct Lobachevsky {
    region: Disc,
}

/// A point of the plane or of its absolute.
struct Place {
    point: Point,
    lift: Lift,
    /// The value of the absolute there, which is negative or 0.
    value: Ex,
    is_ideal: bool,
}

impl Lobachevsky {
    /// The half-plane `v > 0`.
    pub fn half_plane() -> Self {
        Self::new(Disc::of_integers([0, 0, 1, 0]))
    }

    /// The disc `u^2 + v^2 < 1`.
    pub fn disc() -> Self {
        Self::new(Disc::of_integers([1, 0, 0, -1]))
    }

    /// The model in any disc or half-plane.
    pub fn new(region: Disc) -> Self {
        Self { region }
    }

    /// The set of its points.
    pub fn region(&self) -> &Disc {
        &self.region
    }

    /// The boundary of the [`region`](Self::region).
    pub fn absolute(&self) -> &Cycle2D {
        self.region.boundary()
    }

    /// The distance between two points: `cosh(distance) = 1 + 2*D*|p - q|^2/(A(p)*A(q))`.
    ///
    /// # Errors
    ///
    /// If a point is ideal, or not in the plane.
    pub fn distance(&self, p: impl Into<Point>, q: impl Into<Point>) -> Result<Ex> {
        attempt(|| Ok(self.cosh_distance(&self.inner(p)?, &self.inner(q)?)?.acosh()))
    }

    /// The line through two points: the cycle through them that is orthogonal to the absolute.
    /// They may be ideal.
    ///
    /// ```
    /// use sfscc::{Cycle2D, Lobachevsky};
    ///
    /// let geodesic = Lobachevsky::half_plane().geodesic((-3, 4), (5, 0))?;
    /// assert_eq!(geodesic, Cycle2D::circle((0, 0), 5)?);
    /// # Ok::<(), sfscc::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the points are the same, or one is outside the model.
    pub fn geodesic(&self, p: impl Into<Point>, q: impl Into<Point>) -> Result<Cycle2D> {
        attempt(|| self.directed_geodesic(&self.place(p)?, &self.place(q)?)?.presented())
    }

    /// The piece of the [`geodesic`](Self::geodesic) between two points that lies in the model.
    ///
    /// # Errors
    ///
    /// As for [`geodesic`](Self::geodesic).
    pub fn segment(&self, p: impl Into<Point>, q: impl Into<Point>) -> Result<Segment> {
        attempt(|| self.join(&self.place(p)?, &self.place(q)?))
    }

    /// The point halfway between two. With their distance `d` it is the centre of
    /// `Z_p/A(p) + Z_q/A(q) - (cosh(d/2) - 1)*A/D`.
    ///
    /// ```
    /// let midpoint = sfscc::Lobachevsky::half_plane().midpoint((0, 1), (0, 9))?;
    /// assert_eq!(midpoint, (0, 3).into());
    /// # Ok::<(), sfscc::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If a point is ideal or not in the plane, or the midpoint is infinity.
    pub fn midpoint(&self, p: impl Into<Point>, q: impl Into<Point>) -> Result<Vector> {
        attempt(|| {
            let (p, q) = (self.inner(p)?, self.inner(q)?);
            let cosh_half = ((1 + self.cosh_distance(&p, &q)?) / 2).normal().sqrt();
            let root = &p.value * &q.value * cosh_half;
            let ends = [(&self.zero_radius(&p)?, p.value), (&self.zero_radius(&q)?, q.value)];
            let middle = formulas::lobachevsky_middle(self.metric(), self.absolute(), ends, root);
            Point::from_lift(Lift::of_cycle(&middle.normal()))?.into_vector()
        })
    }

    /// The line of the points that are equally far from two: `A(q)*Z_p - A(p)*Z_q`.
    ///
    /// # Errors
    ///
    /// If the points are the same, or one is ideal or not in the plane.
    pub fn perpendicular_bisector(
        &self,
        p: impl Into<Point>,
        q: impl Into<Point>,
    ) -> Result<Cycle2D> {
        attempt(|| {
            let (p, q) = (self.inner(p)?, self.inner(q)?);
            self.check_different(&p, &q)?;
            let (first, second) = (self.zero_radius(&p)?, self.zero_radius(&q)?);
            formulas::perpendicular_bisector((&first, p.value), (&second, q.value)).presented()
        })
    }

    /// The line that halves the angle `a b c` at `b`. The points may be ideal.
    ///
    /// It is the sum of the lines from `b` to `a` and from `b` to `c`, each with determinant 1.
    ///
    /// # Errors
    ///
    /// If `b` is one of the others, or a point is outside the model.
    pub fn angle_bisector(
        &self,
        a: impl Into<Point>,
        b: impl Into<Point>,
        c: impl Into<Point>,
    ) -> Result<Cycle2D> {
        attempt(|| {
            let (a, b, c) = (self.place(a)?, self.place(b)?, self.place(c)?);
            let (first, second) =
                (self.directed_geodesic(&b, &a)?, self.directed_geodesic(&b, &c)?);
            let ratio = (first.checked_det()? / second.checked_det()?).normal().sqrt();
            let sum = first.combine(&Ex::ONE, &ratio, &second);
            // The two lines of a straight angle cancel.
            if sum.vanishes()? { self.perpendicular_line(b.point, &first) } else { sum.presented() }
        })
    }

    /// The line through a point that is orthogonal to a line, or to any other cycle. The point may
    /// be ideal.
    ///
    /// # Errors
    ///
    /// If the point is outside the model, the cycle is not in its plane, or there is no single
    /// such line.
    pub fn perpendicular_line(&self, point: impl Into<Point>, to: &Cycle2D) -> Result<Cycle2D> {
        attempt(|| {
            self.absolute().check_space(to)?;
            to.check_real()?;
            let place = self.place(point)?;
            let line = self.line_through(&place.lift, &Lift::of_cycle(to))?;
            if line.vanishes()? || !line.checked_det()?.takes_sign(Sign::Positive)? {
                return Err(Error::undefined(format!(
                    "no single line through {} is orthogonal to {}",
                    place.point.brief(),
                    to.brief()
                )));
            }
            line.presented()
        })
    }

    /// The points at a distance `r` from a centre `p`: `2*D*Z_p - (cosh(r) - 1)*A(p)*A`.
    ///
    /// ```
    /// use sfscc::{Cycle2D, Ex, Lobachevsky};
    ///
    /// let circle = Lobachevsky::half_plane().circle((0, 4), Ex::ratio(5, 4).acosh())?;
    /// assert_eq!(circle, Cycle2D::circle((0, 5), 3)?);
    /// # Ok::<(), sfscc::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the centre is ideal or not in the plane, or the radius is negative or not real.
    pub fn circle(&self, center: impl Into<Point>, radius: impl Into<Ex>) -> Result<Cycle2D> {
        attempt(|| {
            let (center, radius, absolute) = (self.inner(center)?, radius.into(), self.absolute());
            radius.check_real()?;
            if radius.sign() == Some(Sign::Negative) {
                return Err(Error::invalid(format!("the radius {} is negative", radius.brief())));
            }
            let (own, other) = (2 * absolute.checked_det()?, (1 - radius.cosh()) * &center.value);
            self.zero_radius(&center)?.combine(&own, &other, absolute).presented()
        })
    }

    /// The circle about a centre `p` through a point `q`: `A(q)*Z_p - Z_p(q)*A`.
    ///
    /// ```
    /// use sfscc::{Cycle2D, Lobachevsky};
    ///
    /// let circle = Lobachevsky::half_plane().circle_about((0, 4), (0, 2))?;
    /// assert_eq!(circle, Cycle2D::circle((0, 5), 3)?);
    /// # Ok::<(), sfscc::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If a point is ideal or not in the plane.
    pub fn circle_about(&self, center: impl Into<Point>, rim: impl Into<Point>) -> Result<Cycle2D> {
        attempt(|| self.concentric_through(&self.inner(center)?, &self.inner(rim)?))
    }

    /// The cycle through `rim` that touches the absolute at its point `ideal`. It is the limit of a
    /// [circle](Self::circle_about) whose centre goes there.
    ///
    /// ```
    /// use sfscc::{Cycle2D, Lobachevsky, Point};
    ///
    /// let plane = Lobachevsky::half_plane();
    /// assert_eq!(plane.horocycle((0, 0), (1, 1))?, Cycle2D::circle((0, 1), 1)?);
    /// assert_eq!(plane.horocycle(Point::infinity(), (1, 1))?.is_same(&"v = 1".parse()?), Some(true));
    /// # Ok::<(), sfscc::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If `ideal` is not on the absolute, or `rim` is ideal or not in the plane.
    pub fn horocycle(&self, ideal: impl Into<Point>, rim: impl Into<Point>) -> Result<Cycle2D> {
        attempt(|| {
            let ideal = self.place(ideal)?;
            if !ideal.is_ideal {
                return Err(Error::undefined(format!(
                    "{} is not on the absolute, so no horocycle touches there",
                    ideal.point.brief()
                )));
            }
            self.concentric_through(&ideal, &self.inner(rim)?)
        })
    }

    fn concentric_through(&self, center: &Place, rim: &Place) -> Result<Cycle2D> {
        let center = self.zero_radius(center)?;
        let chord_squared = rim.lift.value(&center);
        formulas::lobachevsky_circle(self.absolute(), &center, rim.value.clone(), chord_squared)
            .presented()
    }

    fn metric(&self) -> &Metric {
        self.absolute().metric()
    }

    fn place(&self, point: impl Into<Point>) -> Result<Place> {
        let point = point.into();
        let lift = point.lift(self.metric())?;
        lift.x.parts().try_for_each(Ex::check_real)?;
        let value = lift.value(self.absolute());
        let is_ideal = value.vanishes()?;
        if !is_ideal && !value.takes_sign(Sign::Negative)? {
            return Err(Error::undefined(format!(
                "{} is outside the Lobachevsky plane {}",
                point.brief(),
                self.region.brief()
            )));
        }
        Ok(Place { point, lift, value, is_ideal })
    }

    /// A [`place`](Self::place) that is not ideal.
    fn inner(&self, point: impl Into<Point>) -> Result<Place> {
        let place = self.place(point)?;
        if place.is_ideal {
            return Err(Error::undefined(format!(
                "{} is on the absolute, and so infinitely far away",
                place.point.brief()
            )));
        }
        Ok(place)
    }

    fn check_different(&self, p: &Place, q: &Place) -> Result<()> {
        if p.lift.product(&q.lift, self.metric()).vanishes()? {
            return Err(Error::undefined(format!(
                "this needs two different points, but {} occurs twice",
                p.point.brief()
            )));
        }
        Ok(())
    }

    fn zero_radius(&self, place: &Place) -> Result<Cycle2D> {
        place.lift.to_cycle(self.metric())
    }

    fn cosh_distance(&self, p: &Place, q: &Place) -> Result<Ex> {
        let chord_squared = p.lift.product(&q.lift, self.metric());
        self.absolute().lobachevsky_cosh(&chord_squared, &(&p.value * &q.value))
    }

    /// The cycle that is orthogonal to the absolute and to the cycles of these lifts.
    fn line_through(&self, first: &Lift, second: &Lift) -> Result<Cycle2D> {
        Lift::cycle_through([first, second, &Lift::of_cycle(self.absolute())], self.metric())
    }

    /// The geodesic, whose sign is the same on the left of the way from `p` to `q` for all points.
    fn directed_geodesic(&self, p: &Place, q: &Place) -> Result<Cycle2D> {
        self.check_different(p, q)?;
        self.line_through(&p.lift, &q.lift)
    }

    fn join(&self, p: &Place, q: &Place) -> Result<Segment> {
        self.check_different(p, q)?;
        let (det, absolute) = (self.absolute().checked_det()?, Lift::of_cycle(self.absolute()));
        let via = |own: &Ex, other: &Ex, third: &Ex| {
            let via = Lift::sum([(own, &p.lift), (other, &q.lift), (third, &absolute)]);
            Segment::through(&p.point, Point::from_lift(via)?, &q.point, self.metric())
        };
        // The mirror image of a point in the absolute lies on the other piece of the geodesic.
        if !p.is_ideal {
            via(&det, &Ex::ZERO, &p.value)?.complement()
        } else if !q.is_ideal {
            via(&Ex::ZERO, &det, &q.value)?.complement()
        } else {
            let chord_squared = p.lift.product(&q.lift, self.metric());
            via(&det, &chord_squared, &chord_squared)
        }
    }
}
