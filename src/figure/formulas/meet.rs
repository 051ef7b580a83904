//! The common points of cycles.

use super::linear::{Kernel, wedge};
use super::pencil::{Pencil, Solution};
use super::space::{Cycle, Point, Row, Space};
use crate::error::{Error, Result};
use crate::figure::tape::{Real, Wording, are_zero};

const CROSSING: Wording = Wording("{set} are not parallel", "{*} are parallel, or the same line");
const CORNER: Wording = Wording("{set} have one common point", "{*} have no single common point");
const FINITE: &str = "{} is not at infinity";

/// A point that is on all the cycles.
#[derive(Clone, Copy)]
pub(in crate::figure) struct Known<'t> {
    pub(in crate::figure) point: Point<'t>,
    pub(in crate::figure) is_excluded: bool,
}

impl<'t> Space<'t> {
    /// The finite common points of as many cycles as there are dimensions. With `wanted`, it is
    /// that solution alone.
    ///
    /// The equation of a cycle is linear in `(N, x, z)`, where `N*z = Q(x, x)`. So the cycles leave
    /// a plane, and the points are the zeros of that form on it.
    pub(in crate::figure) fn meet(
        &self,
        cycles: &[Cycle<'t>],
        known: Option<Known<'t>>,
        wanted: Option<Point<'t>>,
    ) -> Result<Vec<Solution<'t>>> {
        let equation = |c: &Cycle<'t>| self.row(c.k, c.l * self.tape.constant(-2), c.m);
        let rows: Vec<_> = cycles.iter().map(equation).collect();
        if self.tape.rely_on_zero(&cycles.iter().map(|c| c.k).collect::<Vec<_>>()) {
            let point = wedge(&rows.iter().map(|row| row[1..].to_vec()).collect::<Vec<_>>());
            let wording = if self.dimension() == 2 { CROSSING } else { CORNER };
            self.tape.need_nonzero(&point[self.dimension()..], wording)?;
            // In a frame that has sent a point to infinity, lines meet there too.
            let is_excluded =
                known.is_some_and(|known| known.is_excluded && !known.point.is_infinite());
            if is_excluded || wanted.is_some_and(|wanted| wanted.is_infinite()) {
                return Err(Error::undefined("{*} have no other finite common point"));
            }
            return Ok(vec![Solution::plain(point)]);
        }

        let last = self.dimension() + 1;
        let form = |p: &[Real<'t>], q: &[Real<'t>]| {
            self.pair(self.vector(&p[1..]), self.vector(&q[1..])) * 2
                - p[0] * q[last]
                - p[last] * q[0]
        };
        let many = || Error::undefined("{*} have infinitely many common points, or none");
        let order: Vec<_> = (0..=last).rev().collect();
        let Kernel::Plane(basis, orientation) = self.kernel(&rows, &order).map_err(|_| many())?
        else {
            return Err(many());
        };
        let pencil = Pencil { space: *self, basis, orientation, form: &form, words: "{set} cross" };
        let zeros = known
            .map_or_else(|| pencil.zeros(), |known| pencil.zeros_with(&self.lifted(known.point)));
        let mut zeros = zeros.ok_or_else(many)?;
        if let Some(wanted) = wanted {
            zeros = vec![self.identified(zeros, &self.lifted(wanted))?];
        } else if known.is_some_and(|known| known.is_excluded) {
            zeros.remove(0);
        }
        zeros.retain(|zero| !are_zero(&zero.coordinates[last..]));
        if zeros.is_empty() {
            return Err(Error::undefined(match known {
                Some(_) => "{*} have no other finite common point",
                None => "{*} do not meet",
            }));
        }
        Ok(zeros.into_iter().map(|zero| self.lowered(zero)).collect())
    }

    /// The same common point, with less rounding error if it has gathered much.
    ///
    /// A point that floats have put slightly off its cycles can put the next one of a chain farther
    /// off. The tangents there meet much closer to the true point: that is a step of Newton's method.
    pub(in crate::figure) fn refined(&self, point: Row<'t>, cycles: &[Cycle<'t>]) -> Row<'t> {
        if self.is_for_proof() || !self.tape.is_noisy(&point) {
            return point;
        }
        let p = self.point(&self.tape.rescaled(point.clone()));
        let tangent = |c: &Cycle<'t>| {
            let slope = (self.lower(p.x) * c.k - c.l * p.z) * (p.z * 2);
            self.of_point(Point { x: slope, z: c.m * p.z.squared() - c.k * self.square(p.x) })
        };
        let better = wedge(&cycles.iter().map(tangent).collect::<Vec<_>>());
        let z = better[self.dimension()];
        if !z.is_clearly_nonzero() {
            return point;
        }
        self.tape.note_nonzero(&[z], None);
        better.iter().map(|x| *x * z.signum()).collect()
    }

    /// `(N, x, z)`.
    fn lifted(&self, p: Point<'t>) -> Row<'t> {
        let square = if p.is_infinite() { self.one } else { self.square(p.x) };
        self.row(square, p.x * p.z, p.z.squared())
    }

    /// The point, with a positive `z`. Its sign would otherwise change with our basis.
    fn lowered(&self, mut zero: Solution<'t>) -> Solution<'t> {
        let z = zero.coordinates[self.dimension() + 1];
        let (sign, facts) = self.tape.apart(|| {
            // In a definite metric only a line reaches infinity.
            self.tape.note_nonzero(&[z], self.form.definite.is_none().then_some(FINITE));
            z.signum()
        });
        zero.facts.extend(facts);
        Solution { coordinates: zero.coordinates[1..].iter().map(|x| *x * sign).collect(), ..zero }
    }
}
