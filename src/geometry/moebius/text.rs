//! The text form of a map: its matrix on the coefficients of cycles, and its metric. A formula in
//! `z` is read too.

use super::Moebius;
use super::formula::variable;
use super::lift::{adjoint, quadric, scales};
use crate::algebra::text::{Doc, Numbers, Operator, Parser, Read, Show, read, show};
use crate::algebra::{Ex, Matrix};
use crate::error::{Error, Result};
use crate::geometry::Metric;

impl Show for Moebius {
    fn doc(&self, numbers: Numbers) -> Doc {
        let matrix = self.on_cycles.doc(numbers);
        if self.metric.is_euclidean() {
            return matrix;
        }
        Doc::Row(vec![matrix, Doc::Operator(Operator::In), self.metric.doc(numbers)])
    }
}

impl Read for Moebius {
    const FORM: Option<&str> = Some(
        "a map is written as in `(3*z - 2)/(z + 1)`, or as its matrix on the coefficients of cycles",
    );

    fn read(parser: &mut Parser) -> Result<Self> {
        if !parser.is_at('[') {
            parser.declare(variable()).map_err(|error| error.advised("in a map, z is complex"))?;
            return Self::from_formula(&Ex::read(parser)?);
        }
        let matrix = Matrix::read(parser)?;
        let metric = match parser.eat_word("in")? {
            true => Metric::read(parser)?,
            false => Metric::checked_euclidean(matrix.order()?.saturating_sub(2).max(1))?,
        };
        Self::from_matrix(&matrix, &metric).map_err(|error| {
            error.context(format!("cannot read {} as a map in {}", matrix.brief(), metric.brief()))
        })
    }
}

impl Moebius {
    /// The map with this matrix on cycles, if one of the points induces it.
    fn from_matrix(on_cycles: &Matrix, metric: &Metric) -> Result<Self> {
        let quadric = quadric(metric)?;
        let order = quadric.order()?;
        if on_cycles.shape() != quadric.shape() {
            let error = Error::invalid(format!("it needs {order} rows of {order} entries"));
            return Err(error.advised("by its coefficients a map is written `(a*z + b)/(c*z + d)`"));
        }
        let backward = adjoint(on_cycles)?;
        let factor = (backward.transpose() * &quadric * &backward)[(0, order - 1)].clone();
        if !scales(&backward, &quadric, &factor)? {
            return Err(Error::invalid("it does not come from a map of the points"));
        }
        Self::new(on_cycles, &backward.inverse()?, metric)
    }
}

show!(Moebius);
read!(Moebius);
