//! Gauss-Jordan elimination whose pivots pass the exact zero test.
//!
//! On rational functions it has no fractions until its end. The rows are made polynomials, and a
//! step is Bareiss's: a cross product of two rows, which an earlier pivot divides exactly. On other
//! values each pivot is scaled to 1, and the same step then divides by nothing.

use super::pivot::choose_pivot;
use super::scalar::Scalar;
use super::workspace::Workspace;
use crate::algebra::decide::{Vanishing, all_vanish};
use crate::algebra::number::{Field, Ring};
use crate::algebra::tree::Ex;
use crate::checked::{attempt, still_sound};
use crate::error::Result;
use crate::memory;

/// For each conditional entry, so many weights are tried in search of a pivot.
const WEIGHTS_PER_ENTRY: i64 = 3;

/// A matrix in reduced row echelon form, with its entries in normal form.
pub(crate) struct Echelon {
    pub(crate) rows: Vec<Vec<Ex>>,
    /// The column of each leading row's pivot, which is 1.
    pub(crate) pivots: Vec<usize>,
    unknowns: usize,
    /// Their product is a minor that is not zero, and is as large as the rank.
    minor_factors: Vec<Scalar>,
}

impl Echelon {
    /// Takes pivots from the first `unknowns` columns, earlier ones first.
    ///
    /// No pivot vanishes at a value of a signature symbol. It is an error if the rank depends on one.
    pub(crate) fn new(rows: Vec<Vec<Ex>>, unknowns: usize) -> Result<Self> {
        attempt(|| {
            let mut elimination = Elimination::new(rows)?;
            elimination.run(unknowns)?;
            let (pivots, minor_factors) =
                (elimination.pivots.clone(), elimination.minor_factors.clone());
            Ok(Self { pivots, rows: elimination.finish()?, unknowns, minor_factors })
        })
    }

    pub(crate) fn rank(&self) -> usize {
        self.pivots.len()
    }

    /// Where this is not zero, the matrix has its generic rank and these pivots.
    pub(crate) fn minor(&self) -> Ex {
        self.minor_factors.iter().fold(Scalar::ONE, |product, x| product * x).to_ex()
    }

    /// The rows that are not zero.
    pub(crate) fn into_basis(mut self) -> Vec<Vec<Ex>> {
        self.rows.truncate(self.pivots.len());
        self.rows
    }

    /// The columns without a pivot.
    pub(crate) fn free(&self) -> impl Iterator<Item = usize> {
        (0..self.unknowns).filter(|column| !self.pivots.contains(column))
    }

    /// With the right side in the next column: the solution whose free unknowns are 0, if the
    /// system has any.
    pub(crate) fn solution(&self) -> Result<Option<Vec<Ex>>> {
        if !all_vanish(self.rows[self.rank()..].iter().map(|row| &row[self.unknowns]))? {
            return Ok(None);
        }
        let mut values = vec![Ex::ZERO; self.unknowns];
        self.rows
            .iter()
            .zip(&self.pivots)
            .for_each(|(row, &column)| values[column] = row[self.unknowns].clone());
        Ok(Some(values))
    }

    /// A basis of the solutions of the homogeneous system, a vector for each free column.
    pub(crate) fn kernel(&self) -> Vec<Vec<Ex>> {
        let vector = |free: usize| {
            let mut vector = vec![Ex::ZERO; self.unknowns];
            vector[free] = Ex::ONE;
            self.rows
                .iter()
                .zip(&self.pivots)
                .for_each(|(row, &column)| vector[column] = -&row[free]);
            vector
        };
        self.free().map(vector).collect()
    }
}

struct Row {
    entries: Vec<Scalar>,
    /// The pivot of the last step that changed the row. It divides the next cross product.
    divisor: Scalar,
}

impl Row {
    fn scale(&mut self, factor: &Scalar) {
        self.entries.iter_mut().for_each(|x| *x = &*x * factor);
    }

    /// `self = own*self + theirs*other`.
    fn combine(&mut self, own: &Scalar, theirs: &Scalar, other: &[Scalar]) -> Result<()> {
        for (x, y) in self.entries.iter_mut().zip(other) {
            *x = match y.is_literal_zero() {
                true => own * &*x,
                false => Scalar::sum_of_products([(own, &*x), (theirs, y)]),
            };
        }
        still_sound()
    }

    fn clear_denominators(&mut self) {
        for i in 0..self.entries.len() {
            if let Some(x) = self.entries[i].to_fraction().filter(|x| x.as_rational().is_none()) {
                self.scale(&Scalar::of_function(x.denominator()));
            }
        }
    }
}

struct Elimination {
    /// Those with a pivot come first.
    rows: Vec<Row>,
    pivots: Vec<usize>,
    minor_factors: Vec<Scalar>,
    is_fraction_free: bool,
}

impl Elimination {
    fn new(given: Vec<Vec<Ex>>) -> Result<Self> {
        let (mut workspace, mut rows) = (Workspace::default(), Vec::new());
        for row in given {
            memory::need_for::<Scalar>(row.len())?;
            rows.push(Row { entries: workspace.admit_all(&row)?, divisor: Scalar::ONE });
        }
        let entries = || rows.iter().flat_map(|row| &row.entries);
        let is_fraction_free =
            entries().any(|x| !x.is_number()) && entries().all(|x| x.to_fraction().is_some());
        if is_fraction_free {
            rows.iter_mut().for_each(Row::clear_denominators);
        }
        Ok(Self { rows, pivots: Vec::new(), minor_factors: Vec::new(), is_fraction_free })
    }

    fn run(&mut self, unknowns: usize) -> Result<()> {
        let mut columns: Vec<_> = (0..unknowns).collect();
        // A column that has only conditional pivots may get a better one, or none, later.
        while !columns.is_empty() {
            let (rank, mut postponed, mut obstacle) = (self.pivots.len(), Vec::new(), None);
            for column in columns {
                if let Some(entry) = self.clear(column)? {
                    postponed.push(column);
                    obstacle = Some(entry);
                }
            }
            if let Some(entry) = obstacle.filter(|_| self.pivots.len() == rank) {
                return Err(entry.to_ex().case_error());
            }
            columns = postponed;
        }
        Ok(())
    }

    /// Pivots on the column if it is not zero. Returns the entry that prevents this, if one does.
    fn clear(&mut self, column: usize) -> Result<Option<Scalar>> {
        let remaining = self.rows.iter().enumerate().skip(self.pivots.len());
        let choice = choose_pivot(remaining.map(|(i, row)| (i, &row.entries[column])))?;
        choice.zeros.iter().for_each(|&i| self.rows[i].entries[column] = Scalar::ZERO);
        if let Some(row) = choice.pivot {
            return self.pivot(row, column).map(|()| None);
        }
        let Some((&first, others)) = choice.conditional.split_first() else { return Ok(None) };
        // Entries that vanish in different cases have a combination that vanishes in none.
        for weight in 1..=others.len() as i64 * WEIGHTS_PER_ENTRY {
            let mut factor = Scalar::from(-1);
            for &other in others {
                factor = factor * weight;
                let row = self.rows[other].entries.clone();
                self.rows[first].combine(&Scalar::ONE, &factor, &row)?;
            }
            if self.rows[first].entries[column].vanishing()? == Vanishing::Rarely {
                return self.pivot(first, column).map(|()| None);
            }
        }
        Ok(Some(self.rows[*others.last().unwrap_or(&first)].entries[column].clone()))
    }

    fn pivot(&mut self, row: usize, column: usize) -> Result<()> {
        let mut pivot = self.rows.remove(row);
        if !self.is_fraction_free {
            self.minor_factors.push(pivot.entries[column].clone());
            pivot.entries = Scalar::quotients(&pivot.entries, &pivot.entries[column])?;
            pivot.entries[column] = Scalar::ONE;
        } else if let Some(last) = self.rows[..self.pivots.len()].last() {
            // The row makes up for the steps that passed it by.
            pivot.scale(&(&last.divisor / &pivot.divisor));
        }
        let value = pivot.entries[column].clone();
        if self.is_fraction_free {
            self.minor_factors = vec![value.clone()];
        }
        for other in self.rows.iter_mut().filter(|other| !other.entries[column].is_literal_zero()) {
            other.combine(&value, &-&other.entries[column], &pivot.entries)?;
            let divisor = std::mem::replace(&mut other.divisor, value.clone());
            if self.is_fraction_free {
                other.scale(&divisor.inverse()?);
            }
        }
        self.rows.insert(self.pivots.len(), Row { divisor: value, ..pivot });
        self.pivots.push(column);
        Ok(())
    }

    /// The rows, with each pivot 1.
    fn finish(mut self) -> Result<Vec<Vec<Ex>>> {
        if self.is_fraction_free {
            for (row, &column) in self.rows.iter_mut().zip(&self.pivots) {
                row.scale(&row.entries[column].inverse()?);
            }
        }
        let convert = |row: Row| {
            memory::need_for::<Ex>(row.entries.len())?;
            Ok(row.entries.iter().map(Scalar::to_ex).collect())
        };
        self.rows.into_iter().map(convert).collect()
    }
}
