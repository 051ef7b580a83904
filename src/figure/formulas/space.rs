//! The vectors, points and cycles of a figure's space.

use std::ops::{Add, Mul, Sub};

use super::form::{Form, Matrix};
use crate::algebra::{Rational, Ring};
use crate::error::{Error, Result};
use crate::figure::tape::{Focus, Real, Recorder, are_zero};
use crate::geometry::formulas::CycleMetric;

/// Homogeneous coordinates, or the coefficients of a linear equation in them.
pub(in crate::figure) type Row<'t> = Vec<Real<'t>>;

/// In the plane its last component is 0.
#[derive(Clone, Copy)]
pub(in crate::figure) struct Vector<'t>(pub(in crate::figure) [Real<'t>; 3]);

/// The point `x/z`. At infinity all its coordinates are written as 0.
#[derive(Clone, Copy)]
pub(in crate::figure) struct Point<'t> {
    pub(in crate::figure) x: Vector<'t>,
    pub(in crate::figure) z: Real<'t>,
}

/// The locus of `k*Q(x, x) - 2*l*x + m = 0`.
#[derive(Clone, Copy)]
pub(in crate::figure) struct Cycle<'t> {
    pub(in crate::figure) k: Real<'t>,
    pub(in crate::figure) l: Vector<'t>,
    pub(in crate::figure) m: Real<'t>,
}

#[derive(Clone, Copy)]
pub(in crate::figure) struct Space<'t> {
    pub(in crate::figure) tape: &'t Recorder,
    pub(in crate::figure) form: &'t Form,
    pub(in crate::figure) zero: Real<'t>,
    pub(in crate::figure) one: Real<'t>,
}

impl<'t> Space<'t> {
    pub(in crate::figure) fn new(tape: &'t Recorder, form: &'t Form) -> Self {
        Self { tape, form, zero: tape.constant(0), one: tape.constant(1) }
    }

    pub(in crate::figure) fn is_for_proof(&self) -> bool {
        self.tape.focus() == Focus::Nearby
    }

    pub(in crate::figure) fn dimension(&self) -> usize {
        self.form.dimension
    }

    /// The determinant of `Q`.
    pub(in crate::figure) fn det_of_form(&self) -> Real<'t> {
        self.tape.constant(self.form.det.clone())
    }

    /// The vector of the first components.
    pub(in crate::figure) fn vector(&self, components: &[Real<'t>]) -> Vector<'t> {
        Vector([0, 1, 2].map(|i| if i < self.dimension() { components[i] } else { self.zero }))
    }

    pub(in crate::figure) fn axis(&self, axis: usize) -> Vector<'t> {
        Vector([0, 1, 2].map(|i| if i == axis { self.one } else { self.zero }))
    }

    /// The row that is 1 in one place: that of `k` for 0, and then those of `l` and `m`.
    pub(in crate::figure) fn coefficient(&self, place: usize) -> Row<'t> {
        (0..self.dimension() + 2).map(|i| if i == place { self.one } else { self.zero }).collect()
    }

    pub(in crate::figure) fn components(&self, x: Vector<'t>) -> Row<'t> {
        x.0[..self.dimension()].to_vec()
    }

    /// `first`, the components, and `last`.
    pub(in crate::figure) fn row(
        &self,
        first: Real<'t>,
        middle: Vector<'t>,
        last: Real<'t>,
    ) -> Row<'t> {
        [&[first], &middle.0[..self.dimension()], &[last]].concat()
    }

    pub(in crate::figure) fn point(&self, row: &[Real<'t>]) -> Point<'t> {
        Point { x: self.vector(row), z: row[self.dimension()] }
    }

    pub(in crate::figure) fn cycle(&self, row: &[Real<'t>]) -> Cycle<'t> {
        Cycle { k: row[0], l: self.vector(&row[1..]), m: row[self.dimension() + 1] }
    }

    pub(in crate::figure) fn of_point(&self, p: Point<'t>) -> Row<'t> {
        [&p.x.0[..self.dimension()], &[p.z]].concat()
    }

    pub(in crate::figure) fn of_cycle(&self, c: Cycle<'t>) -> Row<'t> {
        self.row(c.k, c.l, c.m)
    }

    /// The direction, kept small.
    pub(in crate::figure) fn rescaled(&self, x: Vector<'t>) -> Vector<'t> {
        self.vector(&self.tape.rescaled(self.components(x)))
    }

    pub(in crate::figure) fn infinity(&self) -> Point<'t> {
        Point { x: Vector([self.zero; 3]), z: self.zero }
    }

    fn apply(&self, matrix: &Matrix<Rational>, x: Vector<'t>) -> Vector<'t> {
        Vector(matrix.each_ref().map(|row| {
            let terms = row.iter().zip(x.0).filter(|(entry, _)| !entry.is_literal_zero());
            terms.fold(self.zero, |sum, (entry, x)| sum + x * self.tape.constant(entry.clone()))
        }))
    }

    /// `Q*x`: the `l` of the lines or planes that are perpendicular to `x`.
    pub(in crate::figure) fn lower(&self, x: Vector<'t>) -> Vector<'t> {
        self.apply(&self.form.q, x)
    }

    /// `k` times the centre of a cycle with this `l`.
    pub(in crate::figure) fn raise(&self, l: Vector<'t>) -> Vector<'t> {
        self.apply(&self.form.dual, l)
    }

    /// A direction that is perpendicular to the lines or planes with this `l`.
    pub(in crate::figure) fn normal(&self, l: Vector<'t>) -> Vector<'t> {
        self.apply(&self.form.adjugate, l)
    }

    /// `Q(x, y)`.
    pub(in crate::figure) fn pair(&self, x: Vector<'t>, y: Vector<'t>) -> Real<'t> {
        self.lower(x).dot(y)
    }

    /// `Q(x, x)`.
    pub(in crate::figure) fn square(&self, x: Vector<'t>) -> Real<'t> {
        self.pair(x, x)
    }

    /// The equation in `(k, l, m)` that says that a cycle passes through the point.
    pub(in crate::figure) fn through(&self, p: Point<'t>) -> Row<'t> {
        let square = if p.is_infinite() { self.one } else { self.square(p.x) };
        self.row(square, p.x * (p.z * -2), p.z.squared())
    }

    /// The cycle of zero radius at the point.
    pub(super) fn point_cycle(&self, p: Point<'t>) -> Cycle<'t> {
        let m = if p.is_infinite() { self.one } else { self.square(p.x) };
        Cycle { k: p.z.squared(), l: self.lower(p.x) * p.z, m }
    }

    /// The [product](Self::product) of two such cycles. For finite points it is their squared
    /// distance, times the `z^2` of both.
    pub(super) fn separation(&self, p: Point<'t>, q: Point<'t>) -> Real<'t> {
        match p.is_infinite() || q.is_infinite() {
            true => (p.z + q.z).squared(),
            false => self.square(p.toward(q)),
        }
    }

    /// Fails unless all are zero in every position.
    pub(super) fn need_identity(&self, all: &[Real<'t>], complaint: &str) -> Result<()> {
        if self.tape.rely_on_zero(all) {
            return Ok(());
        }
        let when = if are_zero(all) { " once the figure moves" } else { "" };
        Err(Error::undefined(format!("{complaint}{when}")))
    }

    /// The left side of the cycle's equation at a finite point, times `z^2`.
    pub(in crate::figure) fn value(&self, c: Cycle<'t>, p: Point<'t>) -> Real<'t> {
        c.k * self.square(p.x) + p.z * c.linear_part(p)
    }

    /// It is zero just if the point is on the cycle.
    pub(in crate::figure) fn incidence(&self, c: Cycle<'t>, p: Point<'t>) -> Real<'t> {
        match (p.is_infinite(), c.k.is_literal_zero()) {
            (true, _) => c.k,
            (_, true) => c.linear_part(p),
            _ => self.value(c, p),
        }
    }

    /// As [`CycleOf::det`](crate::CycleOf::det).
    pub(in crate::figure) fn det(&self, c: Cycle<'t>) -> Real<'t> {
        self.det_of(&c)
    }

    /// As [`CycleOf::product`](crate::CycleOf::product).
    pub(in crate::figure) fn product(&self, c: Cycle<'t>, d: Cycle<'t>) -> Real<'t> {
        self.product_of(&c, &d)
    }
}

impl<'t> Point<'t> {
    pub(in crate::figure) fn is_infinite(&self) -> bool {
        self.z.is_literal_zero()
    }

    /// The step to another point, times the `z` of both.
    pub(in crate::figure) fn toward(self, other: Self) -> Vector<'t> {
        other.x * self.z - self.x * other.z
    }

    /// The point plus `step/divisor`.
    pub(in crate::figure) fn moved(self, step: Vector<'t>, divisor: Real<'t>) -> Self {
        Self { x: self.x * divisor + step * self.z, z: self.z * divisor }
    }

    pub(in crate::figure) fn position(self) -> Vector<'t> {
        self.x * self.z.inverse()
    }
}

impl<'t> Cycle<'t> {
    /// `m*z - 2*l*x`.
    pub(super) fn linear_part(self, p: Point<'t>) -> Real<'t> {
        self.m * p.z - self.l.dot(p.x) * 2
    }
}

impl<'t> Vector<'t> {
    pub(in crate::figure) fn dot(self, other: Self) -> Real<'t> {
        super::linear::dot(&self.0, &other.0)
    }

    /// The signed area, in the plane.
    pub(in crate::figure) fn cross(self, other: Self) -> Real<'t> {
        self.0[0] * other.0[1] - self.0[1] * other.0[0]
    }

    /// Turned counterclockwise by a right angle on paper. In the plane this makes the `l` of a line
    /// from its direction, and a direction from its `l`.
    pub(in crate::figure) fn turned(self) -> Self {
        Self([-self.0[1], self.0[0], self.0[2]])
    }
}

impl Add for Vector<'_> {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self([0, 1, 2].map(|i| self.0[i] + other.0[i]))
    }
}

impl Sub for Vector<'_> {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        Self([0, 1, 2].map(|i| self.0[i] - other.0[i]))
    }
}

impl<'t> Mul<Real<'t>> for Vector<'t> {
    type Output = Self;

    fn mul(self, factor: Real<'t>) -> Self {
        Self(self.0.map(|x| x * factor))
    }
}
