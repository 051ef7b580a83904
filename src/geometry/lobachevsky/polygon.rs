//! Angles and areas in Lobachevsky's plane.

use super::{Lobachevsky, Place};
use crate::algebra::text::Show;
use crate::algebra::{Ex, Sign};
use crate::checked::{attempt, still_sound};
use crate::error::{Error, Result};
use crate::geometry::direction::unoriented_angle;
use crate::geometry::{Point, Polygon, Segment};
use crate::limits;
use crate::memory;

impl Lobachevsky {
    /// The angle `a b c` at `b`, from 0 to `Pi`. At an ideal point it is 0. For its sense, take the
    /// [`oriented_angle`](Segment::oriented_angle) of two [`segment`](Self::segment)s.
    ///
    /// # Errors
    ///
    /// If `b` is one of the others, or a point is outside the model.
    pub fn angle(
        &self,
        a: impl Into<Point>,
        b: impl Into<Point>,
        c: impl Into<Point>,
    ) -> Result<Ex> {
        attempt(|| self.angle_at([&self.place(a)?, &self.place(b)?, &self.place(c)?]))
    }

    /// The polygon with these vertices and geodesic sides. They may be ideal, and may run either
    /// way round. The result runs counterclockwise from the first.
    ///
    /// # Errors
    ///
    /// If there are fewer than three vertices or more than the limit, one is outside the model, or
    /// the sides cross or touch. Also if that, or the way round, depends on the symbols.
    pub fn polygon(&self, vertices: impl IntoIterator<Item = impl Into<Point>>) -> Result<Polygon> {
        attempt(|| {
            let polygon = self.on_the_left(&self.places(vertices)?)?;
            Ok(if is_outer(&polygon.angles()?)? { polygon.complement() } else { polygon })
        })
    }

    /// The inner angle of the [`polygon`](Self::polygon) at each vertex, in the order given.
    ///
    /// # Errors
    ///
    /// As for [`polygon`](Self::polygon). A triangle may be flat, and in any symbols.
    pub fn angles(&self, vertices: impl IntoIterator<Item = impl Into<Point>>) -> Result<Vec<Ex>> {
        attempt(|| {
            let places = self.places(vertices)?;
            if let [a, b, c] = &places[..] {
                return [[c, a, b], [a, b, c], [b, c, a]]
                    .map(|x| self.angle_at(x))
                    .into_iter()
                    .collect();
            }
            let angles = self.on_the_left(&places)?.angles()?;
            if is_outer(&angles)? {
                return Ok(angles.into_iter().map(|angle| 2 * Ex::pi() - angle).collect());
            }
            Ok(angles)
        })
    }

    /// The area of the [`polygon`](Self::polygon) with `n` vertices: `(n - 2)*Pi` minus the sum of
    /// its [`angles`](Self::angles).
    ///
    /// ```
    /// use sfscc::{Ex, Lobachevsky, Point};
    ///
    /// let ideal = [Point::from((0, 0)), Point::from((1, 0)), Point::infinity()];
    /// assert_eq!(Lobachevsky::half_plane().area(ideal)?, Ex::pi());
    /// # Ok::<(), sfscc::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// As for [`angles`](Self::angles).
    pub fn area(&self, vertices: impl IntoIterator<Item = impl Into<Point>>) -> Result<Ex> {
        attempt(|| Ok(defect(&self.angles(vertices)?)))
    }

    fn angle_at(&self, [a, b, c]: [&Place; 3]) -> Result<Ex> {
        Ok(unoriented_angle(&self.join(b, a)?.direction()?, &self.join(b, c)?.direction()?))
    }

    fn places(&self, vertices: impl IntoIterator<Item = impl Into<Point>>) -> Result<Vec<Place>> {
        let vertices = memory::collect(vertices, limits::SIDES, "a polygon")?;
        if vertices.len() < 3 {
            return Err(Error::invalid("a polygon of Lobachevsky's plane needs three vertices"));
        }
        vertices.into_iter().map(|vertex| self.place(vertex)).collect()
    }

    /// The region on the left of the sides, if they do not cross.
    fn on_the_left(&self, places: &[Place]) -> Result<Polygon> {
        let ends = || places.iter().zip(places.iter().cycle().skip(1));
        let sides: Vec<_> = ends().map(|(p, q)| self.join(p, q)).collect::<Result<_>>()?;
        let refuse =
            |cause: String| Error::undefined(format!("the polygon is not simple: {cause}"));
        for (i, (side, own_ends)) in sides.iter().zip(ends()).enumerate() {
            for j in (1..sides.len()).map(|step| (i + step) % sides.len()) {
                still_sound()?;
                let next = (j + 1) % sides.len();
                if next != i && side.contains(&places[next].point)? {
                    return Err(refuse(format!("{} lies on a side", places[next].point.brief())));
                }
                if separates(side, (&places[j], &places[next]))? && separates(&sides[j], own_ends)?
                {
                    return Err(refuse(format!("its sides {} and {} cross", i + 1, j + 1)));
                }
            }
        }
        Polygon::new(sides)
    }
}

/// Whether two points lie strictly on different sides of the whole geodesic.
fn separates(side: &Segment, (p, q): (&Place, &Place)) -> Result<bool> {
    let values = p.lift.value(side.cycle()) * q.lift.value(side.cycle());
    Ok(values.generic_sign()? == Sign::Negative)
}

/// What the angles lack of those of a Euclidean polygon.
fn defect(angles: &[Ex]) -> Ex {
    (angles.iter().map(|angle| Ex::pi() - angle).sum::<Ex>() - 2 * Ex::pi()).normal()
}

/// Whether these are the angles outside a polygon. Their defect is then below `-4*Pi`, and
/// otherwise it is positive.
fn is_outer(angles: &[Ex]) -> Result<bool> {
    Ok((defect(angles) + 2 * Ex::pi()).generic_sign()? == Sign::Negative)
}
