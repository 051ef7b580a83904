//! From the figure's space to the paper. Space is seen in parallel projection, from above and from
//! the side.

use crate::algebra::{Ex, Matrix, Rational, Ring};
use crate::error::Result;
use crate::figure::formulas::{Cycle, Form, Point, Space, Vector};
use crate::figure::tape::Node;
use crate::geometry::Metric;

/// The directions to the right, up and away, which are orthonormal, over their denominator.
const VIEWPOINT: [[i64; 3]; 3] = [[300, 125, 0], [-35, 84, 312], [-120, 288, -91]];
const DENOMINATOR: i64 = 325;

/// The directions of space that go to the right and up on paper.
pub(super) fn axes(dimension: usize) -> [Vec<f64>; 2] {
    [0, 1].map(|i| match dimension {
        2 => vec![f64::from(i == 0), f64::from(i == 1)],
        _ => VIEWPOINT[i].iter().map(|x| *x as f64 / DENOMINATOR as f64).collect(),
    })
}

/// `Q` on two of the directions.
fn entry(form: &Form, i: usize, j: usize) -> Rational {
    let terms = (0..3)
        .flat_map(|a| (0..3).map(move |b| &form.q[a][b] * (VIEWPOINT[i][a] * VIEWPOINT[j][b])));
    terms.fold(Rational::ZERO, |sum, term| sum + term) / (DENOMINATOR * DENOMINATOR)
}

/// The metric in which the outlines of cycles are cycles, if there is one.
pub(super) fn form_of_outlines(form: &Form) -> Result<Option<Form>> {
    if form.dimension == 2 {
        return Ok(Some(form.clone()));
    }
    if form.null_axis.is_some() || entry(form, 2, 2).is_literal_zero() {
        return Ok(None);
    }
    let reduced = |i, j| {
        Ex::from(entry(form, i, 2) * entry(form, j, 2) / entry(form, 2, 2) - entry(form, i, j))
    };
    Form::new(Metric::from_matrix(&Matrix::from_fn(2, 2, reduced)?)?).map(Some)
}

impl<'t> Space<'t> {
    fn along_view(&self, x: Vector<'t>, direction: usize) -> crate::figure::tape::Real<'t> {
        x.dot(Vector(
            VIEWPOINT[direction].map(|entry| self.tape.constant(Rational::new(entry, DENOMINATOR))),
        ))
    }

    /// Homogeneous coordinates on paper.
    pub(super) fn point_on_paper(&self, p: Point<'t>) -> [Node; 3] {
        let [x, y] =
            [0, 1].map(|i| if self.dimension() == 2 { p.x.0[i] } else { self.along_view(p.x, i) });
        [x.node, y.node, p.z.node]
    }

    /// The coefficients of a cycle of the plane, or of the outline of a curved one in space.
    pub(super) fn cycle_on_paper(&self, c: Cycle<'t>) -> [Node; 4] {
        if self.dimension() == 2 {
            return [c.k.node, c.l.0[0].node, c.l.0[1].node, c.m.node];
        }
        let (q, depth) = (|i| self.tape.constant(entry(self.form, i, 2)), self.along_view(c.l, 2));
        let [l, n] = [0, 1].map(|i| (self.along_view(c.l, i) - depth * q(i) / q(2)) * c.k);
        [c.k.squared().node, l.node, n.node, (c.k * c.m - depth.squared() / q(2)).node]
    }
}
