//! Claims, each as *defects*: numbers that are all zero just if it holds.

use super::linear::{differences, minors};
use super::space::{Cycle, Point, Row, Space};
use crate::figure::tape::{Fact, Real, are_zero};

impl<'t> Space<'t> {
    /// For homogeneous coordinates. One entry that is not zero fixes the factor.
    pub(in crate::figure) fn same(&self, a: &[Real<'t>], b: &[Real<'t>]) -> Row<'t> {
        let Some(pivot) = (0..a.len()).rev().find(|i| a[*i].is_clearly_nonzero()) else {
            return differences(a, b);
        };
        self.tape.note_nonzero(&[a[pivot]], None);
        (0..a.len()).map(|i| a[pivot] * b[i] - a[i] * b[pivot]).collect()
    }

    pub(in crate::figure) fn same_point(&self, a: Point<'t>, b: Point<'t>) -> Row<'t> {
        if a.is_infinite() || b.is_infinite() {
            vec![a.z, b.z]
        } else {
            self.components(a.toward(b))
        }
    }

    pub(in crate::figure) fn tangent(&self, c: Cycle<'t>, d: Cycle<'t>) -> Row<'t> {
        let gaps = differences(&self.of_cycle(c), &self.of_cycle(d));
        if are_zero(&gaps) {
            // A cycle does not touch itself.
            self.tape.add_facts(gaps.iter().map(|gap| Fact::Vanishes(gap.node)));
            return vec![self.one];
        }
        self.tape.note_nonzero(&gaps, Some("{set} are distinct"));
        vec![self.tangency(c, d)]
    }

    pub(in crate::figure) fn parallel(&self, l: Cycle<'t>, m: Cycle<'t>) -> Row<'t> {
        minors(&[self.components(l.l), self.components(m.l)])
    }

    /// The points lie in a flat of this dimension. Infinity lies in every one.
    pub(in crate::figure) fn in_flat(&self, points: &[Point<'t>], dimension: usize) -> Row<'t> {
        let rows: Vec<_> =
            points.iter().filter(|p| !p.is_infinite()).map(|p| self.of_point(*p)).collect();
        self.rank_defects(&rows, dimension + 1)
    }

    /// The points lie on a sphere of this dimension, or in a flat.
    pub(in crate::figure) fn on_sphere(&self, points: &[Point<'t>], dimension: usize) -> Row<'t> {
        self.rank_defects(
            &points.iter().map(|p| self.through(*p)).collect::<Vec<_>>(),
            dimension + 2,
        )
    }

    pub(in crate::figure) fn concurrent(&self, flats: &[Cycle<'t>]) -> Row<'t> {
        let rows: Vec<_> = flats.iter().map(|flat| self.of_cycle(*flat)[1..].to_vec()).collect();
        self.rank_defects(&rows, self.dimension())
    }
}
