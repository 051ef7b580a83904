//! From the figure's space to the paper. Space is seen in parallel projection.

use crate::algebra::{Ex, Matrix, Rational, Ring};
use crate::draw::space::Viewpoint;
use crate::error::Result;
use crate::figure::formulas::{Cycle, Form, Point, Space, Vector};
use crate::figure::tape::{Node, Real};
use crate::geometry::Metric;

/// The directions to the right, up and away, which are orthonormal, over their denominator. They
/// are those of the default [`Viewpoint`].
const USUAL: [[i64; 3]; 3] = [[300, 125, 0], [-35, 84, 312], [-120, 288, -91]];
const DENOMINATOR: i64 = 325;

/// The directions of space that go to the right and up on the usual paper.
pub(super) fn axes(dimension: usize) -> [Vec<f64>; 2] {
    [0, 1].map(|i| match dimension {
        2 => vec![f64::from(i == 0), f64::from(i == 1)],
        _ => USUAL[i].iter().map(|x| *x as f64 / DENOMINATOR as f64).collect(),
    })
}

/// The directions of space to the right, up, and along the line of sight.
pub(super) struct Paper([[Rational; 3]; 3]);

impl Paper {
    pub(super) fn usual() -> Self {
        Self(USUAL.map(|direction| direction.map(|x| Rational::new(x, DENOMINATOR))))
    }

    pub(super) fn facing(viewpoint: &Viewpoint) -> Self {
        /// Multiples of its inverse are as fine as floats.
        const SCALE: i64 = 1 << 52;
        let rational = |x: f64| Rational::new((x * SCALE as f64) as i64, SCALE);
        Self(viewpoint.axes.map(|direction| direction.0.map(rational)))
    }

    /// `Q` on two of the directions.
    fn entry(&self, form: &Form, i: usize, j: usize) -> Rational {
        let terms =
            (0..3).flat_map(|a| (0..3).map(move |b| &form.q[a][b] * &self.0[i][a] * &self.0[j][b]));
        terms.fold(Rational::ZERO, |sum, term| sum + term)
    }

    /// The metric in which the outlines of cycles are cycles, if there is one.
    pub(super) fn form_of_outlines(&self, form: &Form) -> Result<Option<Form>> {
        if form.dimension == 2 {
            return Ok(Some(form.clone()));
        }
        let entry = |i, j| self.entry(form, i, j);
        if form.null_axis.is_some() || entry(2, 2).is_literal_zero() {
            return Ok(None);
        }
        let reduced = |i, j| Ex::from(entry(i, 2) * entry(j, 2) / entry(2, 2) - entry(i, j));
        Form::new(Metric::from_matrix(&Matrix::from_fn(2, 2, reduced)?)?).map(Some)
    }

    fn along<'t>(&self, space: Space<'t>, x: Vector<'t>, direction: usize) -> Real<'t> {
        x.dot(Vector(self.0[direction].clone().map(|entry| space.tape.constant(entry))))
    }

    /// Homogeneous coordinates on paper.
    pub(super) fn point<'t>(&self, space: Space<'t>, p: Point<'t>) -> [Node; 3] {
        let [x, y] = [0, 1]
            .map(|i| if space.dimension() == 2 { p.x.0[i] } else { self.along(space, p.x, i) });
        [x.node, y.node, p.z.node]
    }

    /// The coefficients of a cycle of the plane, or of the outline of a curved one in space.
    pub(super) fn cycle<'t>(&self, space: Space<'t>, c: Cycle<'t>) -> [Node; 4] {
        if space.dimension() == 2 {
            return [c.k.node, c.l.0[0].node, c.l.0[1].node, c.m.node];
        }
        let q = |i| space.tape.constant(self.entry(space.form, i, 2));
        let depth = self.along(space, c.l, 2);
        let [l, n] = [0, 1].map(|i| (self.along(space, c.l, i) - depth * q(i) / q(2)) * c.k);
        [c.k.squared().node, l.node, n.node, (c.k * c.m - depth.squared() / q(2)).node]
    }
}
