//! Values as the nodes that GiNaC and the paper's library read.
//!
//! Only leaves and Clifford units are shared. So a file is as large as its values, and stays within
//! what our reader allows for its size.

use std::collections::HashMap;

use super::draft::Value::{Flag, Node, Text, Unsigned};
use super::draft::{Draft, Id, Value};
use super::read::DOMAIN;
use super::{ArchiveValue, quoted};
use crate::algebra::{Ex, Matrix, Symbol, Tree};
use crate::error::{Error, Result};
use crate::geometry::{Cycle, Metric};
use crate::ginac::tree::for_ginac;

/// The names of indices start with this. GiNaC's reader takes symbols of one name for one symbol.
const INDEX_PREFIX: &str = "sfscc_index_";

#[derive(Default)]
pub(super) struct Writer {
    draft: Draft,
    numbers: HashMap<String, Id>,
    symbols: HashMap<&'static str, (Symbol, Id)>,
    units: HashMap<Metric, Id>,
    indices: usize,
}

impl Writer {
    pub(super) fn entry(&mut self, name: &str, value: &ArchiveValue) -> Result<()> {
        let root = match value {
            ArchiveValue::Expression(x) => self.expression(x)?,
            ArchiveValue::Equation(equation) => {
                let (lh, rh) = (self.expression(equation.lhs())?, self.expression(equation.rhs())?);
                let properties = [("lh", Node(lh)), ("rh", Node(rh)), ("op", Unsigned(0))];
                self.draft.node("relational", properties)?
            }
            ArchiveValue::Matrix(matrix) => self.matrix(matrix)?,
            ArchiveValue::Metric(metric) => self.matrix(&metric.to_matrix()?)?,
            ArchiveValue::Cycle(cycle) => self.cycle(cycle)?,
        };
        self.draft.entry(name, root)
    }

    pub(super) fn finish(self) -> Result<Vec<u8>> {
        self.draft.finish()
    }

    fn expression(&mut self, x: &Ex) -> Result<Id> {
        self.tree(&for_ginac(x)?)
    }

    fn tree(&mut self, tree: &Tree) -> Result<Id> {
        match tree {
            Tree::Rational(above, below) if below == "1" => self.number(above),
            Tree::Rational(above, below) => self.number(&format!("{above}/{below}")),
            Tree::Symbol(symbol) => self.symbol(*symbol),
            Tree::Pi => self.draft.node("constant", [("name", Text("Pi"))]),
            Tree::I => self.number("1i"),
            Tree::Sum(terms) => self.pairs("add", terms, "0"),
            Tree::Product(factors) => self.pairs("mul", factors, "1"),
            Tree::Power(base, exponent) => {
                let (base, exponent) = (self.tree(base)?, self.tree(exponent)?);
                self.draft.node("power", [("basis", Node(base)), ("exponent", Node(exponent))])
            }
            Tree::Call(name, arguments) => {
                let arguments = self.trees(arguments)?.into_iter().map(|x| ("seq", Node(x)));
                self.draft.node("function", arguments.chain([("name", Text(name))]))
            }
        }
    }

    fn trees(&mut self, trees: &[Tree]) -> Result<Vec<Id>> {
        trees.iter().map(|tree| self.tree(tree)).collect()
    }

    /// A sum or a product, as pairs of an operand and its coefficient or exponent.
    ///
    /// GiNaC's reader trusts these to be in its own normal form, unless it meets a pair that is
    /// not. The last pair is such a one, `0*2` or `1^2`, so that it builds the whole anew.
    fn pairs(&mut self, class: &str, operands: &[Tree], neutral: &str) -> Result<Id> {
        let operands = self.trees(operands)?;
        let (neutral, one, two) = (self.number(neutral)?, self.number("1")?, self.number("2")?);
        let pairs = operands.into_iter().map(|operand| (operand, one)).chain([(neutral, two)]);
        let pairs = pairs.flat_map(|(rest, coeff)| [("rest", Node(rest)), ("coeff", Node(coeff))]);
        self.draft.node(class, pairs.chain([("overall_coeff", Node(neutral))]))
    }

    fn number(&mut self, digits: &str) -> Result<Id> {
        if let Some(id) = self.numbers.get(digits) {
            return Ok(*id);
        }
        let id = self.draft.node("numeric", [("number", Text(digits))])?;
        self.numbers.insert(digits.into(), id);
        Ok(id)
    }

    fn symbol(&mut self, symbol: Symbol) -> Result<Id> {
        let name = symbol.name();
        let refused = |why| Err(Error::invalid(format!("the name {} {why}", quoted(name))));
        match self.symbols.get(name) {
            Some((earlier, id)) if *earlier == symbol => Ok(*id),
            Some(_) => refused("belongs to two symbols, which GiNaC would take for one"),
            None if name.is_empty() || name.starts_with(INDEX_PREFIX) => {
                refused("would be taken for that of an index")
            }
            None => {
                let properties = [("name", Text(name)), (DOMAIN, Text(symbol.domain().word()))];
                let id = self.draft.node("symbol", properties)?;
                self.symbols.insert(name, (symbol, id));
                Ok(id)
            }
        }
    }

    fn matrix(&mut self, matrix: &Matrix) -> Result<Id> {
        let (rows, columns) = matrix.shape();
        let mut properties =
            vec![("row", Unsigned(rows as u32)), ("col", Unsigned(columns as u32))];
        for entry in matrix.entries() {
            properties.push(("m", Node(self.expression(entry)?)));
        }
        self.draft.node("matrix", properties)
    }

    fn cycle(&mut self, cycle: &Cycle) -> Result<Id> {
        let (k, m) = (self.expression(cycle.k())?, self.expression(cycle.m())?);
        let l = cycle.l().components()?;
        let (row, index) = (self.matrix(&Matrix::new([l])?)?, self.index("varidx", l.len())?);
        let indexed = self.indexed("indexed", &[row, index], [])?;
        let unit = self.unit(cycle.metric(), l.len())?;
        let parts = [("k-param", k), ("l-param", indexed), ("m-param", m), ("unit", unit)];
        let class = if l.len() == 2 { "cycle2D" } else { "cycle" };
        self.draft.node(class, parts.map(|(name, id)| (name, Node(id))))
    }

    /// Each metric has a unit with an index of its own, so that GiNaC tells them apart.
    fn unit(&mut self, metric: &Metric, dimension: usize) -> Result<Id> {
        if let Some(id) = self.units.get(metric) {
            return Ok(*id);
        }
        let matrix = self.matrix(&metric.to_matrix()?)?;
        let (i, j) = (self.index("idx", dimension)?, self.index("idx", dimension)?);
        let form = self.indexed("indexed", &[matrix, i, j], [])?;
        let (marker, index) =
            (self.draft.node("cliffordunit", [])?, self.index("varidx", dimension)?);
        let more =
            [("label", Unsigned(0)), ("metric", Node(form)), ("commutator_sign+1", Unsigned(0))];
        let id = self.indexed("clifford", &[marker, index], more)?;
        self.units.insert(metric.clone(), id);
        Ok(id)
    }

    /// A base and its indices, without a symmetry.
    fn indexed<const N: usize>(
        &mut self,
        class: &'static str,
        parts: &[Id],
        more: [(&'static str, Value<'static>); N],
    ) -> Result<Id> {
        let symmetry = self.draft.node("symmetry", [("type", Unsigned(0))])?;
        let parts = parts.iter().map(|part| ("seq", Node(*part)));
        self.draft.node(class, parts.chain([("symmetry", Node(symmetry))]).chain(more))
    }

    fn index(&mut self, class: &str, dimension: usize) -> Result<Id> {
        self.indices += 1;
        let name = format!("{INDEX_PREFIX}{}", self.indices);
        let value = self.draft.node("symbol", [("name", Text(&name))])?;
        let dimension = self.number(&dimension.to_string())?;
        let variance = (class == "varidx").then_some(("covariant", Flag(false)));
        let properties = [("value", Node(value)), ("dim", Node(dimension))];
        self.draft.node(class, properties.into_iter().chain(variance))
    }
}
