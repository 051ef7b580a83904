//! The paper's sign matrices.

use super::vector::Vector;
use crate::algebra::text::{Doc, Numbers, Parser, Read, Show, read, show};
use crate::algebra::{Ex, Matrix};
use crate::error::{Error, Result};

/// A sign matrix `S`, with which [`twist`](crate::CycleOf::twist) replaces `l` by `S*l`.
///
/// It is a type apart from [`Metric`](crate::Metric), so that one cannot be passed for the other.
/// Its entries are any expressions, zero too.
#[derive(Clone, PartialEq, Eq, Hash)]
#[must_use]
pub struct Signs(Repr);

#[derive(Clone, PartialEq, Eq, Hash)]
enum Repr {
    Diagonal(Vector),
    Full(Matrix),
}

impl Signs {
    /// The diagonal matrix with these entries.
    pub fn diagonal(entries: impl Into<Vector>) -> Self {
        Self(Repr::Diagonal(entries.into()))
    }

    /// Any square matrix. It acts on `l` as on a column; the paper's C++ takes its transpose.
    ///
    /// # Errors
    ///
    /// If the matrix is not square.
    pub fn from_matrix(matrix: &Matrix) -> Result<Self> {
        matrix.order().map(|_| Self(Repr::Full(matrix.clone())))
    }

    pub(super) fn apply(&self, l: &Vector) -> Result<Vector> {
        let l = l.components()?;
        match &self.0 {
            Repr::Diagonal(entries) if entries.components()?.len() == l.len() => {
                Ok(entries.parts().zip(l).map(|(s, x)| s * x).collect())
            }
            Repr::Full(matrix) if matrix.order()? == l.len() => {
                Ok(matrix.rows().map(|row| Ex::dot(row, l)).collect())
            }
            _ => Err(Error::invalid(format!(
                "the signs {} do not fit a cycle of dimension {}",
                self.brief(),
                l.len()
            ))),
        }
    }
}

impl Show for Signs {
    fn doc(&self, numbers: Numbers) -> Doc {
        match &self.0 {
            Repr::Diagonal(entries) => Doc::call("diag", entries.parts().map(|x| x.doc(numbers))),
            Repr::Full(matrix) => matrix.doc(numbers),
        }
    }
}

impl Read for Signs {
    fn read(parser: &mut Parser) -> Result<Self> {
        if parser.eat_word("diag")? {
            parser.list('(', Ex::read).map(Self::diagonal)
        } else {
            Self::from_matrix(&Matrix::read(parser)?)
        }
    }
}

show!(Signs);
read!(Signs);
