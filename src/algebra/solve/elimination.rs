//! Gauss-Jordan elimination whose pivots pass the exact zero test.

use crate::algebra::decide::Vanishing;
use crate::algebra::tree::ex::Ex;
use crate::checked::{attempt, still_sound};
use crate::error::Result;

/// A matrix in reduced row echelon form, with its entries in normal form.
pub(crate) struct Echelon {
    pub(crate) rows: Vec<Vec<Ex>>,
    /// The column of each leading row's pivot, which is 1.
    pub(crate) pivots: Vec<usize>,
    unknowns: usize,
}

impl Echelon {
    /// Takes pivots from the first `unknowns` columns, earlier ones first.
    ///
    /// No pivot vanishes at a value of a signature symbol. It is an error if the rank depends on one.
    pub(crate) fn new(rows: Vec<Vec<Ex>>, unknowns: usize) -> Result<Self> {
        attempt(|| {
            let normal = |row: Vec<Ex>| row.iter().map(Ex::checked_normal).collect();
            let mut echelon = Self {
                rows: rows.into_iter().map(normal).collect::<Result<_>>()?,
                pivots: Vec::new(),
                unknowns,
            };
            let mut columns: Vec<_> = (0..unknowns).collect();
            // A column that has only conditional pivots may get a better one, or none, later.
            while !columns.is_empty() {
                let (rank, mut postponed, mut obstacle) = (echelon.rank(), Vec::new(), Ex::ZERO);
                for column in columns {
                    if let Some(entry) = echelon.clear(column)? {
                        postponed.push(column);
                        obstacle = entry;
                    }
                }
                if echelon.rank() == rank && !postponed.is_empty() {
                    return Err(obstacle.case_error());
                }
                columns = postponed;
            }
            Ok(echelon)
        })
    }

    pub(crate) fn rank(&self) -> usize {
        self.pivots.len()
    }

    /// The rows that are not zero.
    pub(crate) fn into_basis(mut self) -> Vec<Vec<Ex>> {
        self.rows.truncate(self.pivots.len());
        self.rows
    }

    /// Pivots on the column if it is not zero. Returns the entry that prevents this, if one does.
    fn clear(&mut self, column: usize) -> Result<Option<Ex>> {
        let mut candidates: Vec<_> = (self.rank()..self.rows.len())
            .filter(|&i| !self.rows[i][column].is_literal_zero())
            .collect();
        candidates.sort_by_key(|&i| !self.rows[i][column].is_rational());
        let (mut conditional, mut undecided) = (Vec::new(), Ok(()));
        for i in candidates {
            match self.rows[i][column].vanishing() {
                Ok(Vanishing::Rarely) => return self.pivot(i, column).map(|()| None),
                Ok(Vanishing::InSomeCases) => conditional.push(i),
                Ok(Vanishing::Always) => self.rows[i][column] = Ex::ZERO,
                Err(error) => undecided = Err(error),
            }
        }
        undecided?;
        let Some((&first, others)) = conditional.split_first() else { return Ok(None) };
        // Entries that vanish in different cases have a combination that vanishes in none.
        for weight in 1..=others.len() as i64 * 3 {
            for (&other, n) in others.iter().zip(1..) {
                let row = self.rows[other].clone();
                subtract(&mut self.rows[first], &Ex::from(weight).pow(n), &row)?;
            }
            if self.rows[first][column].vanishing()? == Vanishing::Rarely {
                return self.pivot(first, column).map(|()| None);
            }
        }
        Ok(Some(self.rows[conditional[conditional.len() - 1]][column].clone()))
    }

    fn pivot(&mut self, row: usize, column: usize) -> Result<()> {
        let mut pivot = self.rows.remove(row);
        let inverse = pivot[column].powi(-1)?.tidy();
        for entry in &mut pivot {
            *entry = entry.times(&inverse)?.checked_normal()?;
        }
        pivot[column] = Ex::ONE;
        for other in &mut self.rows {
            let factor = other[column].clone();
            subtract(other, &factor, &pivot)?;
        }
        self.rows.insert(self.pivots.len(), pivot);
        self.pivots.push(column);
        Ok(())
    }

    /// The columns without a pivot.
    pub(crate) fn free(&self) -> impl Iterator<Item = usize> {
        (0..self.unknowns).filter(|column| !self.pivots.contains(column))
    }

    /// With the right side in the next column: the solution whose free unknowns are 0, if the
    /// system has any.
    pub(crate) fn solution(&self) -> Result<Option<Vec<Ex>>> {
        if !Ex::all_vanish(self.rows[self.rank()..].iter().map(|row| &row[self.unknowns]))? {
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

/// `row -= factor * other`.
fn subtract(row: &mut [Ex], factor: &Ex, other: &[Ex]) -> Result<()> {
    for (x, y) in row.iter_mut().zip(other) {
        if !factor.is_literal_zero() && !y.is_literal_zero() {
            *x = (&*x - factor * y).checked_normal()?;
        }
    }
    still_sound()
}
