//! Matrices of expressions.

use std::ops::Index;
use std::sync::Arc;

use super::elimination::Echelon;
use crate::algebra::decide::{all_zero_on, where_defined};
use crate::algebra::ex::{Substitution, operator_from_checked, scalar_operators};
use crate::algebra::poly::determinant;
use crate::algebra::simplify::Assignment;
use crate::algebra::text::{Doc, Numbers, Parser, Read, Show, read, show, to_ginsh};
use crate::algebra::tree::Ex;
use crate::checked::{Placeholder, attempt, checked, or_fail};
use crate::error::{Error, Result};
use crate::limits;
use crate::memory;

/// A rectangular matrix of expressions. Indices start at 0.
///
/// ```
/// use sfscc::Matrix;
///
/// let m: Matrix = "[[a, b], [c, d]]".parse()?;
/// assert_eq!(m.det()?.to_string(), "a*d - b*c");
/// assert_eq!((&m * &m.inverse()?).normal(), Matrix::identity(2)?);
/// # Ok::<(), sfscc::Error>(())
/// ```
///
/// # Panics
///
/// The operators panic where their `checked_` twins fail, and indexing where
/// [`get`](Self::get) gives `None`.
#[derive(Clone, PartialEq, Eq, Hash)]
#[must_use]
pub struct Matrix {
    columns: usize,
    entries: Arc<[Ex]>,
}

impl Matrix {
    /// The matrix with the given rows.
    ///
    /// # Errors
    ///
    /// If it would be empty or past the limit, or the rows differ in length.
    pub fn new(
        rows: impl IntoIterator<Item = impl IntoIterator<Item = impl Into<Ex>>>,
    ) -> Result<Self> {
        attempt(|| {
            let (mut entries, mut columns) = (Vec::new(), None);
            for (i, row) in rows.into_iter().enumerate() {
                let start = entries.len();
                for entry in row {
                    memory::push(&mut entries, entry.into())?;
                    limits::MATRIX_ENTRIES.check(entries.len(), "a matrix")?;
                }
                let (length, first) =
                    (entries.len() - start, *columns.get_or_insert(entries.len()));
                if length != first || length == 0 {
                    return Err(Error::invalid(format!(
                        "row {i} of a matrix has {length} entries; all rows need the same number, at least 1"
                    )));
                }
            }
            let columns =
                columns.ok_or_else(|| Error::invalid("a matrix needs at least one row"))?;
            Self::from_entries(entries, columns)
        })
    }

    /// The entries come row by row.
    fn from_entries(entries: Vec<Ex>, columns: usize) -> Result<Self> {
        // They are copied once more.
        memory::need_for::<Ex>(entries.len())?;
        Ok(Self { columns, entries: entries.into() })
    }

    /// The square matrix with the given diagonal and zeros elsewhere.
    ///
    /// # Errors
    ///
    /// If it would be empty or past the limit.
    pub fn diagonal(entries: impl IntoIterator<Item = impl Into<Ex>>) -> Result<Self> {
        let entries = entries.into_iter().map(Into::into);
        let entries: Vec<Ex> =
            attempt(|| memory::collect(entries, limits::MATRIX_ENTRIES, "a matrix"))?;
        Self::from_fn(entries.len(), entries.len(), |i, j| {
            if i == j { entries[i].clone() } else { Ex::ZERO }
        })
    }

    /// The identity matrix.
    ///
    /// # Errors
    ///
    /// If it would be empty or past the limit.
    pub fn identity(order: usize) -> Result<Self> {
        Self::from_fn(order, order, |i, j| u8::from(i == j).into())
    }

    pub(crate) fn from_fn(
        rows: usize,
        columns: usize,
        entry: impl Fn(usize, usize) -> Ex,
    ) -> Result<Self> {
        limits::MATRIX_ENTRIES.check(rows.saturating_mul(columns), "a matrix")?;
        let entry = &entry;
        Self::new((0..rows).map(|i| (0..columns).map(move |j| entry(i, j))))
    }

    pub(crate) fn square_placeholder(order: usize) -> Self {
        Self { columns: order, entries: vec![Ex::PLACEHOLDER; order * order].into() }
    }

    /// The numbers of rows and of columns.
    #[must_use]
    pub fn shape(&self) -> (usize, usize) {
        (self.entries.len() / self.columns, self.columns)
    }

    /// The entry, or `None` outside the matrix.
    #[must_use]
    pub fn get(&self, row: usize, column: usize) -> Option<&Ex> {
        self.rows().nth(row)?.get(column)
    }

    /// The rows, from the top.
    #[must_use]
    pub fn rows(&self) -> impl ExactSizeIterator<Item = &[Ex]> {
        self.entries.chunks(self.columns)
    }

    pub(crate) fn entries(&self) -> &[Ex] {
        &self.entries
    }

    /// [`Ex::to_ginsh`] of each entry, as in `[[a, b], [c, d]]`.
    ///
    /// # Errors
    ///
    /// As for [`Ex::to_ginsh`].
    pub fn to_ginsh(&self) -> Result<String> {
        to_ginsh(self.entries(), |all| {
            Doc::Table(all.chunks(self.columns).map(Vec::from).collect())
        })
    }

    /// The transpose.
    #[track_caller]
    pub fn transpose(&self) -> Self {
        let (rows, columns) = self.shape();
        or_fail(Self::from_fn(columns, rows, |j, i| self.row(i)[j].clone()), Self::placeholder)
    }

    /// The matrix with `change` applied to each entry.
    pub fn map(&self, change: impl FnMut(&Ex) -> Ex) -> Self {
        let room = memory::need_for::<Ex>(self.entries.len());
        let entries = room.map(|()| self.entries.iter().map(change).collect());
        or_fail(entries.map(|entries| Self { columns: self.columns, entries }), Self::placeholder)
    }

    pub(crate) fn try_map(&self, mut change: impl FnMut(&Ex) -> Result<Ex>) -> Result<Self> {
        let mut entries = Vec::new();
        memory::reserve(&mut entries, self.entries.len())?;
        for entry in self.entries() {
            entries.push(change(entry)?);
        }
        Self::from_entries(entries, self.columns)
    }

    /// [`Ex::normal`] of each entry.
    ///
    /// # Panics
    ///
    /// As for [`Ex::normal`].
    pub fn normal(&self) -> Self {
        self.map(Ex::normal)
    }

    /// [`Ex::subs`] in each entry.
    ///
    /// # Errors
    ///
    /// As for [`Ex::subs`].
    pub fn subs(&self, replacements: impl IntoIterator<Item = impl Substitution>) -> Result<Self> {
        let values = Assignment::checked(replacements, self.entries())?;
        self.try_map(|entry| values.apply(entry))
    }

    /// Whether every entry is zero, with the three answers of [`Ex::is_zero`].
    #[must_use]
    pub fn is_zero(&self) -> Option<bool> {
        all_zero_on(self.entries(), self.entries())
    }

    /// The sum of the diagonal.
    ///
    /// # Errors
    ///
    /// If the matrix is not square.
    pub fn trace(&self) -> Result<Ex> {
        Ex::sum_of(&(0..self.order()?).map(|i| self[(i, i)].clone()).collect::<Vec<_>>())
    }

    /// The determinant, in normal form.
    ///
    /// # Errors
    ///
    /// If the matrix is not square, or the result is past a limit.
    #[doc(alias = "determinant")]
    pub fn det(&self) -> Result<Ex> {
        let order = self.order()?;
        attempt(|| {
            let entries = self.try_map(Ex::checked_normal)?;
            let det = determinant(entries.entries(), order)?;
            // It is in normal form, but for the identities of atoms and signatures.
            let is_plain = entries.entries().iter().all(Ex::is_plain_fraction);
            if is_plain { Ok(det) } else { det.checked_normal() }
        })
    }

    /// The rank, for generic values of the symbols.
    ///
    /// # Errors
    ///
    /// If it depends on something undecided.
    pub fn rank(&self) -> Result<usize> {
        memory::need_for::<Ex>(self.entries.len())?;
        let echelon = || Echelon::new(self.rows().map(<[_]>::to_vec).collect(), self.columns);
        Ok(where_defined(|| self.entries(), echelon)?.rank())
    }

    /// The inverse, for generic values of the symbols.
    ///
    /// # Errors
    ///
    /// If the matrix is not square or is singular, or that depends on something undecided.
    pub fn inverse(&self) -> Result<Self> {
        let order = self.order()?;
        let identity = Self::identity(order)?;
        memory::need_for::<Ex>(2 * self.entries.len())?;
        let rows = || self.rows().zip(identity.rows()).map(|(row, unit)| [row, unit].concat());
        let echelon = where_defined(|| self.entries(), || Echelon::new(rows().collect(), order))?;
        if echelon.rank() < order {
            return Err(Error::undefined(format!("{} is singular", self.brief())));
        }
        let mut rows: Vec<_> = echelon.pivots.iter().zip(&echelon.rows).collect();
        rows.sort_by_key(|(column, _)| **column);
        Self::new(rows.into_iter().map(|(_, row)| &row[order..]))
    }

    /// `self + other`.
    ///
    /// # Errors
    ///
    /// If the shapes differ, or the result is past a limit.
    pub fn checked_add(&self, other: &Self) -> Result<Self> {
        self.fits(other, self.shape() == other.shape(), "add")?;
        Self::from_fn(self.shape().0, self.columns, |i, j| &self[(i, j)] + &other[(i, j)])
    }

    /// `self - other`.
    ///
    /// # Errors
    ///
    /// If the shapes differ, or the result is past a limit.
    pub fn checked_sub(&self, other: &Self) -> Result<Self> {
        self.checked_add(&checked(|| -other)?)
    }

    /// The matrix product.
    ///
    /// # Errors
    ///
    /// If the shapes do not fit, or the result is past a limit.
    pub fn checked_mul(&self, other: &Self) -> Result<Self> {
        self.fits(other, self.columns == other.shape().0, "multiply")?;
        let other = checked(|| other.transpose())?;
        Self::from_fn(self.shape().0, other.shape().0, |i, j| Ex::dot(self.row(i), other.row(j)))
    }

    pub(crate) fn row(&self, i: usize) -> &[Ex] {
        &self.entries[i * self.columns..][..self.columns]
    }

    fn fits(&self, other: &Self, fits: bool, verb: &str) -> Result<()> {
        let ((a, b), (c, d)) = (self.shape(), other.shape());
        if fits {
            Ok(())
        } else {
            Err(Error::invalid(format!("cannot {verb} a {a} by {b} and a {c} by {d} matrix")))
        }
    }

    pub(crate) fn order(&self) -> Result<usize> {
        match self.shape() {
            (rows, columns) if rows == columns => Ok(rows),
            (rows, columns) => {
                Err(Error::invalid(format!("a {rows} by {columns} matrix is not square")))
            }
        }
    }

    /// Fails unless the matrix can be that of a symmetric form.
    pub(crate) fn check_symmetric(&self) -> Result<()> {
        for (i, j) in (0..self.order()?).flat_map(|i| (0..i).map(move |j| (i, j))) {
            if !self[(i, j)].try_sub(&self[(j, i)])?.decide_zero()? {
                return Err(Error::invalid(format!(
                    "{} is not symmetric: entries ({j}, {i}) and ({i}, {j}) differ",
                    self.brief()
                )));
            }
        }
        Ok(())
    }
}

impl Index<(usize, usize)> for Matrix {
    type Output = Ex;

    #[track_caller]
    fn index(&self, (row, column): (usize, usize)) -> &Ex {
        static PLACEHOLDER: Ex = Ex::PLACEHOLDER;
        let missing = || Error::invalid(format!("{} has no entry ({row}, {column})", self.brief()));
        or_fail(self.get(row, column).ok_or_else(missing), || &PLACEHOLDER)
    }
}

impl Placeholder for Matrix {
    fn placeholder() -> Self {
        Self::square_placeholder(1)
    }
}

operator_from_checked!(<> Matrix: Add, add, checked_add);
operator_from_checked!(<> Matrix: Sub, sub, checked_sub);
operator_from_checked!(<> Matrix: Mul, mul, checked_mul);
scalar_operators!(<> Matrix);

impl Show for Matrix {
    fn doc(&self, numbers: Numbers) -> Doc {
        Doc::table(self.rows(), numbers)
    }
}

impl Read for Matrix {
    const FORM: Option<&str> = Some("a matrix is written by its rows, as in `[[a, b], [c, d]]`");

    fn read(parser: &mut Parser) -> Result<Self> {
        let rows = |parser: &mut Parser| parser.list('[', |parser| parser.list('[', Ex::read));
        // SymPy's form.
        if parser.is_at_call("Matrix") {
            return parser.call("Matrix", rows).and_then(|[rows]| Self::new(rows));
        }
        Self::new(rows(parser)?)
    }
}

show!(Matrix);
read!(Matrix);
