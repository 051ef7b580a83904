//! An expression as nested `Tree`s of `_tree.py`.

use sfscc::Tree as Node;

use super::{Ex, Symbol};
use crate::binding::prelude::*;

hints!(Branch in "_tree");
unwrapped!(Node);

#[pymethods]
impl Ex {
    /// The whole expression as it is written, for converting it to another system.
    ///
    /// >>> Ex("2*x").to_tree()
    /// Tree(head='product', arguments=(Fraction(2, 1), x))
    fn to_tree(&self, py: Python<'_>) -> PyResult<Typed<Branch>> {
        let tree: Node = run_plainly(|| self.0.to_tree())?;
        let result = converted(py, &tree);
        if result.is_err() {
            // Ctrl-C should not wait until a large tree is freed. Without a thread, it is freed here.
            let _ = std::thread::Builder::new().spawn(move || drop(tree));
        }
        result.map(Typed::from)
    }
}

fn converted<'py>(py: Python<'py>, node: &Node) -> PyResult<Bound<'py, PyAny>> {
    py.check_signals()?;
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
    let arguments: PyResult<Vec<_>> = arguments.iter().map(|node| converted(py, node)).collect();
    python!(py, "_tree", "Tree")?.call1((head, PyTuple::new(py, arguments?)?))
}
