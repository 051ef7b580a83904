//! Free points and cycles as rational functions of unknowns.
//!
//! Each function here takes the point as numbers, finds the values of some unknowns from it, and
//! builds the point again from the unknowns. So every position near the drawn one is reached.

use crate::algebra::Sign;
use crate::error::{Error, Result};
use crate::figure::formulas::{Angle, Cycle, Point, Row, Space, Vector, minors, wedge};
use crate::figure::tape::{Real, are_zero};

impl<'t> Space<'t> {
    /// Its coordinates are the unknowns, except those that are pinned.
    pub(super) fn by_coordinates(
        &self,
        at: Vector<'t>,
        pinned: [Option<Real<'t>>; 3],
    ) -> Point<'t> {
        let coordinate = |axis: usize| match axis < self.dimension() {
            true => pinned[axis].unwrap_or_else(|| at.0[axis].as_unknown()),
            false => self.zero,
        };
        Point { x: Vector([0, 1, 2].map(coordinate)), z: self.one }
    }

    /// The angle from `base` to `step`, with the tangent of its half as the unknown. A vector
    /// that it turns keeps a rational length.
    fn by_half_angle(&self, base: Vector<'t>, step: Vector<'t>) -> Option<Angle<'t>> {
        let angle = self.angle_between(base, step);
        let norm = Some(self.norm(angle)).filter(|norm| norm.sign() == Sign::Positive)?;
        // Of the two halves, one does not change when `base` changes its sign.
        let tangent =
            (angle.sine / (angle.cosine + norm.sqrt() * angle.cosine.signum())).as_unknown();
        Some(Angle { cosine: self.one - self.det_of_form() * tangent.squared(), sine: tangent * 2 })
    }

    /// By its distance and direction from another point, in the plane.
    pub(super) fn by_distance(&self, at: Vector<'t>, from: Point<'t>) -> Option<Point<'t>> {
        let step = at - from.position();
        let (base, angle) = (0..2)
            .find_map(|axis| Some((self.axis(axis), self.by_half_angle(self.axis(axis), step)?)))?;
        let (direction, scale) = (self.rotated(base, angle), self.one * 2 - angle.cosine);
        let distance = (step.dot(direction) * scale / direction.dot(direction)).as_unknown();
        Some(from.moved(direction * distance, scale))
    }

    /// The line from a point to `at`, by the angle that it makes with a direction.
    fn line_toward(&self, at: Vector<'t>, from: Point<'t>, base: Vector<'t>) -> Option<Cycle<'t>> {
        let angle = self.by_half_angle(base, at - from.position())?;
        Some(self.flat_with(from, self.rotated(base, angle).turned()))
    }

    fn crossing(&self, lines: [Cycle<'t>; 2]) -> Option<Point<'t>> {
        Some(self.point(&self.meet(&lines, None, None).ok()?.pop()?.coordinates))
    }

    /// By the angles of its triangle with two other points, in the plane.
    pub(super) fn by_angles(
        &self,
        at: Vector<'t>,
        a: Point<'t>,
        b: Point<'t>,
    ) -> Option<Point<'t>> {
        let base = self.rescaled(a.toward(b));
        self.crossing([self.line_toward(at, a, base)?, self.line_toward(at, b, base)?])
    }

    /// A point of a line, by the direction in which it is seen from a point beside the line.
    pub(super) fn by_sight(
        &self,
        at: Vector<'t>,
        line: Cycle<'t>,
        from: Point<'t>,
    ) -> Option<Point<'t>> {
        if are_zero(&[self.incidence(line, from)]) {
            return None;
        }
        self.crossing([line, self.line_toward(at, from, line.l.turned())?])
    }

    /// A point of the line through two points.
    pub(super) fn by_ratio(&self, at: Vector<'t>, a: Point<'t>, b: Point<'t>) -> Point<'t> {
        let (start, step) = (a.position(), b.position() - a.position());
        self.along(a, b, ((at - start).dot(step) / step.dot(step)).as_unknown())
    }

    /// A point of a cycle whose equation is linear along an axis, by its other coordinates.
    pub(super) fn by_graph(&self, at: Vector<'t>, c: Cycle<'t>, axis: usize) -> Point<'t> {
        let pinned = [0, 1, 2].map(|other| (other == axis).then_some(self.zero));
        self.over(self.by_coordinates(at, pinned), c, axis)
    }

    /// A point of a curved cycle, by the direction of its chord to a known one.
    pub(super) fn by_chord(
        &self,
        at: Vector<'t>,
        c: Cycle<'t>,
        known: Point<'t>,
        has_length: bool,
    ) -> Point<'t> {
        let chord = at - known.position();
        let by_angle = if has_length { self.by_half_angle(self.axis(0), chord) } else { None };
        let direction = match by_angle {
            Some(angle) => self.rotated(self.axis(0), angle),
            None => {
                self.by_coordinates(chord * chord.0[0].inverse(), [Some(self.one), None, None]).x
            }
        };
        let slope = self.lower(known.x) * c.k - c.l * known.z;
        let weights = self
            .tape
            .rescaled(vec![slope.dot(direction) * -2, c.k * self.square(direction) * known.z]);
        known.moved(direction * weights[0], weights[1])
    }

    /// A point of a curved cycle on a line through its centre. It costs the root of the determinant.
    pub(super) fn some_point_of(&self, c: Cycle<'t>) -> Result<Point<'t>> {
        let (x, y) = (self.axis(0), self.axis(1));
        let directions = (0..self.dimension()).map(|axis| self.axis(axis)).chain([x + y, x - y]);
        let reaches = |direction: &Vector<'t>| {
            (self.det(c) * self.square(*direction)).sign() == Sign::Positive
        };
        let direction = directions
            .into_iter()
            .find(reaches)
            .ok_or_else(|| Error::undecided("no point of {0} was found"))?;
        let square = self.square(direction);
        Ok(Point {
            x: self.raise(c.l) * square + direction * (self.det(c) * square).sqrt(),
            z: c.k * square,
        })
    }

    /// A cycle through some points, by the ratios of those coefficients that they leave open.
    pub(super) fn by_coefficients(
        &self,
        c: Cycle<'t>,
        points: &[Point<'t>],
        is_flat: bool,
    ) -> Option<Row<'t>> {
        let (wanted, unit) = (self.of_cycle(c), |place| self.coefficient(place));
        let is_flat = is_flat || points.iter().any(Point::is_infinite);
        let finite = points.iter().filter(|p| !p.is_infinite()).map(|p| self.through(*p));
        let mut rows: Vec<_> = is_flat.then(|| unit(0)).into_iter().chain(finite).collect();
        let pivot =
            (usize::from(is_flat)..wanted.len()).find(|place| !are_zero(&[wanted[*place]]))?;
        for place in (0..wanted.len()).filter(|place| *place != pivot) {
            let is_open = rows.len() + 1 < wanted.len()
                && !are_zero(&minors(&[&rows[..], &[unit(pivot), unit(place)]].concat()));
            if is_open {
                let mut row = unit(place);
                row[pivot] = -(wanted[place] / wanted[pivot]).as_unknown();
                rows.push(row);
            }
        }
        (rows.len() + 1 == wanted.len()).then(|| wedge(&rows))
    }

    /// A curved cycle, by its centre and its radius.
    pub(super) fn by_center(&self, c: Cycle<'t>) -> Option<Row<'t>> {
        if self.form.null_axis.is_some() || are_zero(&[c.k]) || are_zero(&[self.det(c)]) {
            return None;
        }
        let (center, sign) = (
            self.by_coordinates(self.raise(c.l) * c.k.inverse(), [None; 3]).x,
            self.det(c).signum(),
        );
        let radius = (self.det(c) * sign / c.k.squared()).sqrt().as_unknown();
        Some(self.row(self.one, self.lower(center), self.square(center) - radius.squared() * sign))
    }
}
