//! The text form of a cycle: `(k, [l, n], m) in diag(-1, sigma)`. An equation is read too.

use super::{CycleOf, Dimension};
use crate::algebra::text::{Doc, Numbers, Operator, Parser, Read, Show, read, show};
use crate::algebra::{Equation, Ex};
use crate::error::Result;
use crate::geometry::{Metric, Vector};

impl<D: Dimension> Show for CycleOf<D> {
    fn doc(&self, numbers: Numbers) -> Doc {
        let coefficients =
            Doc::list('(', [self.k.doc(numbers), self.l.doc(numbers), self.m.doc(numbers)]);
        if self.metric.is_euclidean() {
            return coefficients;
        }
        Doc::Row(vec![coefficients, Doc::Operator(Operator::In), self.metric.doc(numbers)])
    }
}

impl<D: Dimension> Read for CycleOf<D> {
    const FORM: Option<&str> =
        Some("a cycle is written by its coefficients, as in `(k, [l, n], m)`, or as an equation");

    fn read(parser: &mut Parser) -> Result<Self> {
        if parser.has_ahead('=') || parser.is_at_call("Eq") {
            let equation = Equation::read(parser)?;
            let metric = parser.eat_word("in")?.then(|| Metric::read(parser)).transpose()?;
            return Self::from_equation(&equation, metric);
        }
        parser.expect('(')?;
        let k = Ex::read(parser)?;
        parser.expect_separator()?;
        let l = Vector::read(parser)?;
        parser.expect(',')?;
        let m = Ex::read(parser)?;
        parser.expect(')')?;
        let metric = match l.dimension() {
            _ if parser.eat_word("in")? => Metric::read(parser)?,
            Some(dimension) => Metric::checked_euclidean(dimension)?,
            None => Metric::euclidean_any(),
        };
        Self::new(k, l, m, &metric)
    }
}

show!(<D: Dimension> CycleOf<D>);
read!(<D: Dimension> CycleOf<D>);
