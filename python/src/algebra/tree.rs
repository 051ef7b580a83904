//! An expression as nested `Tree`s of `_tree.py`.

use std::collections::HashMap;
use std::time::{Duration, Instant};

use sfscc::Tree as Node;

use super::{Ex, Symbol};
use crate::binding::prelude::*;

hints!(Branch in "_tree");

/// A tree counts as large if its conversion takes longer.
const TIME_OF_LARGE_TREE: Duration = Duration::from_millis(100);

#[pymethods]
impl Ex {
    /// The whole expression as it is written, for converting it to another system.
    ///
    /// >>> Ex("2*x").to_tree()
    /// Tree(head='product', arguments=(Fraction(2, 1), x))
    fn to_tree(&self, py: Python<'_>) -> PyResult<Typed<Branch>> {
        let tree = write_out(&self.0, sfscc::Ex::to_tree)?;
        let start = Instant::now();
        let result = Converter { py, shared: HashMap::new() }.convert(&tree);
        if result.is_err() || start.elapsed() > TIME_OF_LARGE_TREE {
            // Ctrl-C should not wait until a large tree is freed.
            drop_in_background(tree);
        }
        result.map(Typed::from)
    }
}

struct Converter<'py, 'tree> {
    py: Python<'py>,
    /// Symbols and their powers, which recur in term after term. With an object for each occurrence,
    /// Python's garbage collector can pause for seconds, and Ctrl-C waits for it.
    shared: HashMap<&'tree Node, Bound<'py, PyAny>>,
}

impl<'py, 'tree> Converter<'py, 'tree> {
    fn convert(&mut self, node: &'tree Node) -> PyResult<Bound<'py, PyAny>> {
        self.py.check_signals()?;
        if !is_power_of_symbol(node) {
            return self.new_object(node);
        }
        if let Some(object) = self.shared.get(node) {
            return Ok(object.clone());
        }
        let object = self.new_object(node)?;
        self.shared.insert(node, object.clone());
        Ok(object)
    }

    fn new_object(&mut self, node: &'tree Node) -> PyResult<Bound<'py, PyAny>> {
        let py = self.py;
        let (head, arguments): (_, Vec<&Node>) = match node {
            Node::Rational(numerator, denominator) => {
                return python!(py, "_tree", "rational")?.call1((numerator, denominator));
            }
            Node::Symbol(symbol) => return Symbol(*symbol).into_pyobject(py),
            Node::Pi => ("pi", Vec::new()),
            Node::I => ("i", Vec::new()),
            Node::Sum(terms) => ("sum", terms.iter().collect()),
            Node::Product(factors) => ("product", factors.iter().collect()),
            Node::Power(base, exponent) => ("power", vec![base, exponent]),
            Node::Call(name, arguments) => (*name, arguments.iter().collect()),
            _ => return Err(internal(format!("{node:?} has no form in Python"))),
        };
        let arguments: PyResult<Vec<_>> = arguments.iter().map(|node| self.convert(node)).collect();
        python!(py, "_tree", "Tree")?.call1((head, PyTuple::new(py, arguments?)?))
    }
}

/// A symbol counts as its own first power.
fn is_power_of_symbol(node: &Node) -> bool {
    match node {
        Node::Power(base, _) => matches!(**base, Node::Symbol(_)),
        _ => matches!(node, Node::Symbol(_)),
    }
}
