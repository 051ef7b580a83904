//! Linear equations in at most five unknowns, solved by minors.

use super::space::{Row, Space};
use crate::algebra::Rational;
use crate::error::{Error, Result};
use crate::figure::tape::{Real, are_zero};

/// Entries for equations that are in no special position to any figure that people draw.
const GENERIC: [i64; 12] =
    [4099, -2741, 3571, -4663, 2417, 3307, -3929, 2203, 4481, -3137, 2903, -2333];
const GENERIC_UNIT: i64 = 4096;

pub(super) fn dot<'t>(a: &[Real<'t>], b: &[Real<'t>]) -> Real<'t> {
    (1..a.len()).fold(a[0] * b[0], |sum, i| sum + a[i] * b[i])
}

/// `a*x + b*y`.
pub(super) fn combination<'t>(a: Real<'t>, x: &[Real<'t>], b: Real<'t>, y: &[Real<'t>]) -> Row<'t> {
    x.iter().zip(y).map(|(x, y)| a * *x + b * *y).collect()
}

/// The sets of `count` columns among `width`, each as a mask.
fn column_sets(width: usize, count: usize) -> impl Iterator<Item = u32> {
    (0..1_u32 << width).filter(move |set| set.count_ones() as usize == count)
}

/// The determinant of the rows in a set of as many columns. The tape shares the smaller minors.
fn minor<'t>(rows: &[Row<'t>], columns: u32) -> Real<'t> {
    let (last, above) = (&rows[rows.len() - 1], &rows[..rows.len() - 1]);
    let mut places = (0..last.len()).rev().filter(|j| columns >> j & 1 == 1);
    let term = |j: usize| match above.is_empty() || last[j].is_literal_zero() {
        true => last[j],
        false => last[j] * minor(above, columns & !(1 << j)),
    };
    let first = term(places.next().unwrap_or_default());
    places
        .enumerate()
        .fold(first, |sum, (i, j)| if i % 2 == 0 { sum - term(j) } else { sum + term(j) })
}

/// All the largest minors. They are zero just if the rows are dependent.
pub(in crate::figure) fn minors<'t>(rows: &[Row<'t>]) -> Row<'t> {
    column_sets(rows[0].len(), rows.len()).map(|columns| minor(rows, columns)).collect()
}

/// The solution of one equation fewer than unknowns. It is zero if they are dependent.
pub(in crate::figure) fn wedge<'t>(rows: &[Row<'t>]) -> Row<'t> {
    let all = (1 << rows[0].len()) - 1;
    let signed = |j: usize, minor: Real<'t>| if j.is_multiple_of(2) { minor } else { -minor };
    (0..rows[0].len()).map(|j| signed(j, minor(rows, all & !(1 << j)))).collect()
}

/// These are zero just if two lists of homogeneous coordinates mean the same.
pub(in crate::figure) fn differences<'t>(a: &[Real<'t>], b: &[Real<'t>]) -> Row<'t> {
    minors(&[a.to_vec(), b.to_vec()])
}

pub(in crate::figure) fn are_same<'t>(a: &[Real<'t>], b: &[Real<'t>]) -> bool {
    are_zero(&differences(a, b))
}

/// The solutions of linear equations.
pub(super) enum Kernel<'t> {
    Zero,
    Ray(Row<'t>),
    /// A basis, and a number whose sign orients it alike in every position.
    Plane([Row<'t>; 2], Real<'t>),
    Larger,
}

impl<'t> Space<'t> {
    /// The first rows that are independent in general position, at most `most` of them. That
    /// each skipped one depends on them is relied on.
    pub(super) fn independent(
        &self,
        rows: &[Row<'t>],
        most: usize,
    ) -> (Vec<Row<'t>>, Vec<Row<'t>>) {
        let (mut chosen, mut rest) = (Vec::new(), Vec::new());
        for row in rows {
            if chosen.len() == most {
                rest.push(row.clone());
                continue;
            }
            chosen.push(row.clone());
            if self.tape.rely_on_zero(&minors(&chosen)) {
                chosen.pop();
            }
        }
        (chosen, rest)
    }

    /// `order` lists the unknowns, with those first that do best as the zeros of a basis.
    pub(super) fn kernel(&self, rows: &[Row<'t>], order: &[usize]) -> Result<Kernel<'t>> {
        let (chosen, _) = self.independent(rows, order.len());
        if !chosen.is_empty() && are_zero(&minors(&chosen)) {
            return Err(Error::undefined(
                "the conditions of {} are dependent, as the figure is drawn",
            ));
        }
        Ok(match order.len() - chosen.len() {
            0 => Kernel::Zero,
            1 => Kernel::Ray(self.tape.rescaled(wedge(&chosen))),
            2 => self.plane(&chosen, order)?,
            _ => Kernel::Larger,
        })
    }

    /// Each vector of the basis solves one more equation of our own.
    fn plane(&self, rows: &[Row<'t>], order: &[usize]) -> Result<Kernel<'t>> {
        for [first, second] in self.spare_equations(order) {
            let solution = |spare: &Row<'t>| wedge(&[rows, std::slice::from_ref(spare)].concat());
            let x = solution(&first);
            let det = dot(&x, &second);
            if !are_zero(&[det]) {
                self.tape.note_nonzero(&[det], None);
                return Ok(Kernel::Plane(
                    [x, solution(&second)].map(|v| self.tape.rescaled(v)),
                    det,
                ));
            }
        }
        Err(Error::undefined("{} is degenerate"))
    }

    /// A proof sets coordinates to 0, which keeps polynomials small. A drawing would meet the
    /// positions where that fails, such as a vertical line, so it takes generic equations. Its
    /// first one leaves out the last unknown, which is the largest in a figure with long numbers.
    fn spare_equations(&self, order: &[usize]) -> Vec<[Row<'t>; 2]> {
        let width = order.len();
        if self.is_for_proof() {
            let unit = |i: usize| self.coefficient(order[i]);
            return (0..width)
                .flat_map(|i| (i + 1..width).map(move |j| [unit(i), unit(j)]))
                .collect();
        }
        let generic = |start: usize, skipped: Option<usize>| {
            let entry = |j| self.tape.constant(Rational::new(GENERIC[start + j], GENERIC_UNIT));
            (0..width).map(|j| if Some(j) == skipped { self.zero } else { entry(j) }).collect()
        };
        (0..2)
            .map(|attempt| {
                [generic(attempt, order.last().copied()), generic(width + attempt, None)]
            })
            .collect()
    }

    /// These are zero just if the rows have at most this rank.
    pub(super) fn rank_defects(&self, rows: &[Row<'t>], rank: usize) -> Row<'t> {
        let (chosen, rest) = self.independent(rows, rank);
        if rest.is_empty() {
            return Vec::new();
        }
        if self.is_for_proof() && chosen[0].len() == rank + 1 {
            let solution = self.tape.rescaled(wedge(&chosen));
            return rest.iter().map(|row| dot(&solution, row)).collect();
        }
        if self.is_for_proof() {
            self.tape.note_nonzero(&minors(&chosen), None);
        }
        rest.into_iter().flat_map(|row| minors(&[&chosen[..], &[row]].concat())).collect()
    }
}
