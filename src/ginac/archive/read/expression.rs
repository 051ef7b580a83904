//! Expressions, built through the same constructors as those of text.

use std::collections::HashSet;

use super::number::number;
use super::{DOMAIN, Reader};
use crate::algebra::{Domain, Ex, Symbol, apply_in_ginac};
use crate::checked::attempt;
use crate::error::{Error, Result};
use crate::ginac::archive::file::{File, Node};
use crate::ginac::archive::quoted;
use crate::memory;

/// The nodes that stand bare under a function which GiNaC removes from a real symbol.
pub(super) fn complex_symbols(file: &File) -> HashSet<u32> {
    let asks_for_parts = |node: &Node| {
        node.class() == "function"
            && matches!(node.text("name"), Ok("real_part" | "imag_part" | "conjugate"))
    };
    file.nodes().filter(asks_for_parts).flat_map(Node::all_children).map(|node| node.id).collect()
}

/// The operands of a sum or a product, each with its coefficient or its exponent.
pub(super) fn pairs(node: Node<'_>) -> Result<Vec<(Node<'_>, Node<'_>)>> {
    if node.children("rest").count() != node.children("coeff").count() {
        return Err(node.damaged("has not one `coeff` for each `rest`"));
    }
    Ok(node.children("rest").zip(node.children("coeff")).collect())
}

impl<'a> Reader<'a> {
    /// A file may nest deeper than an expression, so this keeps a stack of its own.
    pub(super) fn expression(&mut self, root: Node<'a>) -> Result<Ex> {
        let mut stack = vec![(root, false)];
        while let Some((node, has_operands)) = stack.pop() {
            if self.expressions.contains_key(&node.id) {
                continue;
            }
            if !has_operands && matches!(node.class(), "add" | "mul" | "power" | "function") {
                stack.push((node, true));
                node.all_children().try_for_each(|x| memory::push(&mut stack, (x, false)))?;
                continue;
            }
            let value = attempt(|| {
                self.pay(1)?;
                let value = self.evaluate(node)?;
                self.pay_for_made(&value).map(|()| value)
            });
            self.expressions.insert(node.id, value);
        }
        self.expressions[&root.id].clone()
    }

    pub(super) fn expressions(&mut self, nodes: impl Iterator<Item = Node<'a>>) -> Result<Vec<Ex>> {
        nodes.map(|node| self.expression(node)).collect()
    }

    /// The operands have their values already.
    fn evaluate(&mut self, node: Node<'a>) -> Result<Ex> {
        match node.class() {
            "numeric" => {
                let text = node.text("number")?;
                // Many nodes can share one long string.
                self.pay(text.len()).and_then(|()| number(text))
            }
            "symbol" => self.symbol(node).map(Ex::from),
            "constant" => match node.text("name")? {
                "Pi" => Ok(Ex::pi()),
                name => Err(Error::invalid(format!("the constant {} is unknown", quoted(name)))),
            },
            "add" => Ex::sum_of(&self.operands(node, pairs(node)?, Ex::checked_mul)?),
            "mul" => self.product(node, pairs(node)?),
            "power" => {
                let base = self.expression(node.child("basis")?)?;
                base.checked_pow(self.expression(node.child("exponent")?)?)
            }
            "function" => self.function(node),
            class => Err(not_an_expression(class)),
        }
    }

    /// The number of a product, times these of its pairs.
    pub(super) fn product(
        &mut self,
        node: Node<'a>,
        pairs: Vec<(Node<'a>, Node<'a>)>,
    ) -> Result<Ex> {
        Ex::product_of(&self.operands(node, pairs, Ex::checked_pow)?)
    }

    fn operands(
        &mut self,
        node: Node<'a>,
        pairs: Vec<(Node<'a>, Node<'a>)>,
        join: fn(&Ex, Ex) -> Result<Ex>,
    ) -> Result<Vec<Ex>> {
        // Beside a Clifford unit stand its indexed coefficients, and the unit says more.
        if pairs.iter().any(|(rest, _)| rest.class() == "clifford") {
            return Err(not_an_expression("clifford"));
        }
        let mut operands = vec![self.expression(node.child("overall_coeff")?)?];
        for (rest, coefficient) in pairs {
            let operand = join(&self.expression(rest)?, self.expression(coefficient)?)?;
            self.pay_for_made(&operand)?;
            memory::push(&mut operands, operand)?;
        }
        Ok(operands)
    }

    fn function(&mut self, node: Node<'a>) -> Result<Ex> {
        let (name, arguments) = (node.text("name")?, self.expressions(node.children("seq"))?);
        apply_in_ginac(name, &arguments).unwrap_or_else(|| {
            Err(Error::invalid(format!("the function {} is unknown", quoted(name))))
        })
    }

    /// To GiNaC each node is a symbol of its own, and to us each name.
    fn symbol(&mut self, node: Node<'a>) -> Result<Symbol> {
        if !node.has_text("name") {
            return Err(Error::invalid("it has a symbol without a name"));
        }
        let text = node.text("name")?;
        self.pay(text.len())?;
        let name = Symbol::spelling(text);
        if !self.taken.insert(name.clone()) {
            let name = quoted(&name);
            return Err(Error::invalid(format!("two different symbols have the name {name}")));
        }
        let domain = match self.declared.get(&name) {
            Some(domain) => domain,
            None if node.has_text(DOMAIN) => saved_domain(node)?,
            None if self.complex.contains(&node.id) => Domain::Complex,
            None => Domain::Real,
        };
        Ok(Symbol::with_domain(name, domain))
    }
}

fn saved_domain(symbol: Node) -> Result<Domain> {
    let word = symbol.text(DOMAIN)?;
    let domain = Domain::ALL.into_iter().find(|domain| domain.word() == word);
    domain.ok_or_else(|| Error::invalid(format!("the domain {} is unknown", quoted(word))))
}

fn not_an_expression(class: &str) -> Error {
    let what = match class {
        "clifford" | "ncmul" => "a Clifford number",
        "pseries" => "a series",
        "indexed" => "an object with indices",
        "matrix" => "a matrix",
        "lst" => "a list",
        "relational" => "a relation",
        "cycle" | "cycle2D" => "a cycle",
        _ => return Error::invalid(format!("the class {} is unknown", quoted(class))),
    };
    Error::invalid(format!("{what} (class `{class}`) is not read as an expression"))
}
