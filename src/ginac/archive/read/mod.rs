//! The entries of an archive, from its nodes.
//!
//! Equal subtrees are one node, so thirty nodes can stand for a billion. A reader therefore has an
//! *allowance*, which grows with the length of the file, and pays from it for all that it makes.

mod cycle;
mod expression;
mod figure;
mod number;

use std::collections::{HashMap, HashSet};

use super::file::{File, Node};
use super::{ArchiveValue, Entry};
use crate::algebra::text::Domains;
use crate::algebra::{Ex, Matrix, Symbol};
use crate::checked::{attempt, still_sound};
use crate::error::{Error, Result};
use crate::limits;
use crate::memory;

/// The property in which we save the domain of a symbol. GiNaC passes over it.
pub(super) const DOMAIN: &str = "sfscc_domain";

/// The allowance is so many nodes, and so many more for each byte of the file.
const LEAST_ALLOWANCE: usize = 1 << 21;
const ALLOWANCE_PER_BYTE: usize = 32;

/// All entries, with those of lists and figures written out.
pub(super) fn entries(
    bytes: &[u8],
    symbols: impl IntoIterator<Item = Symbol>,
) -> Result<Vec<Entry>> {
    let file = File::decode(bytes)?;
    let mut reader = Reader::new(&file, bytes.len());
    reader.declared = Domains::of(symbols)?;
    // Names are paid for first, so that every refusal can have one.
    file.entries().try_for_each(|(name, _)| reader.pay(name.len()))?;
    for (name, root) in file.entries() {
        let start = reader.entries.len();
        if let Err(refusal) = reader.admit(root).and_then(|()| reader.add(name, root, 0)) {
            reader.entries.truncate(start);
            reader.push(name.into(), Err(refusal))?;
        }
    }
    Ok(reader.entries)
}

/// The first entry. The later ones are the nodes of these symbols.
pub(in crate::ginac) fn read_expression(
    bytes: &[u8],
    symbols: impl Iterator<Item = Symbol>,
) -> Result<Ex> {
    let file = File::decode(bytes)?;
    let (mut reader, mut roots) = (Reader::new(&file, bytes.len()), file.entries());
    let (_, root) = roots.next().ok_or_else(|| Error::internal("GiNaC has written no entry"))?;
    reader.expressions.extend(roots.zip(symbols).map(|((_, node), x)| (node.id, Ok(x.into()))));
    reader.admit(root)?;
    reader.expression(root)
}

struct Reader<'a> {
    entries: Vec<Entry>,
    allowance: usize,
    /// The values of the nodes that have been read as expressions.
    expressions: HashMap<u32, Result<Ex>>,
    /// The domains that the caller has given to names.
    declared: Domains,
    /// The nodes of symbols that the file shows to be complex.
    complex: HashSet<u32>,
    /// The names that a node of a symbol has taken.
    taken: HashSet<String>,
    units: cycle::Units<'a>,
}

impl<'a> Reader<'a> {
    fn new(file: &'a File, length: usize) -> Self {
        Self {
            entries: Vec::new(),
            allowance: LEAST_ALLOWANCE.saturating_add(length.saturating_mul(ALLOWANCE_PER_BYTE)),
            expressions: HashMap::new(),
            declared: Domains::default(),
            complex: expression::complex_symbols(file),
            taken: HashSet::new(),
            units: cycle::Units::of(file),
        }
    }

    fn pay(&mut self, nodes: usize) -> Result<()> {
        still_sound()?;
        self.allowance = self.allowance.checked_sub(nodes).ok_or_else(|| {
            Error::limit(format!(
                "written out, the archive is past the limit of {LEAST_ALLOWANCE} nodes and \
                 {ALLOWANCE_PER_BYTE} more for each of its bytes"
            ))
        })?;
        Ok(())
    }

    /// Pays for an expression that has been made. That work is done, so an excess takes all that
    /// is left, and is not repeated for the next entry.
    fn pay_for_made(&mut self, x: &Ex) -> Result<()> {
        self.pay(nodes_in(x)).inspect_err(|_| self.allowance = 0)
    }

    /// Pays for going through the whole tree of a node, before any of it is read.
    fn admit(&mut self, root: Node) -> Result<()> {
        limits::ARCHIVE_DEPTH.check(root.depth(), "it")?;
        self.pay(root.size())
    }

    /// Adds the entries that a node holds. An error refuses them all, where a refusal that is
    /// added concerns one.
    fn add(&mut self, name: &str, node: Node<'a>, depth: u32) -> Result<()> {
        match node.class() {
            "lst" => {
                limits::DEPTH.check(depth, "a list")?;
                node.children("seq").enumerate().try_for_each(|(i, item)| {
                    self.pay(name.len())?;
                    self.add(&format!("{name}[{i}]"), item, depth + 1)
                })
            }
            "figure" => match attempt(|| self.figure_metrics(node)) {
                Ok(metrics) => self.add_figure(name, node, metrics),
                Err(refusal) => self.push(name.into(), Err(refusal)),
            },
            _ => self.add_value(name.into(), |reader| reader.value(node)),
        }
    }

    fn add_value(
        &mut self,
        name: String,
        read: impl FnOnce(&mut Self) -> Result<ArchiveValue>,
    ) -> Result<()> {
        let value = attempt(|| {
            let value = read(self)?;
            self.pay(value.parts().into_iter().map(nodes_in).sum())?;
            Ok(value)
        });
        self.push(name, value)
    }

    fn push(&mut self, name: String, value: Result<ArchiveValue>) -> Result<()> {
        still_sound()?;
        limits::ARCHIVE_ENTRIES.check(self.entries.len() + 1, "the archive")?;
        memory::push(&mut self.entries, (name, value))
    }

    fn value(&mut self, node: Node<'a>) -> Result<ArchiveValue> {
        Ok(match node.class() {
            "relational" if node.unsigned("op")? != 0 => {
                return Err(Error::invalid("it is an inequality, not an equation"));
            }
            "relational" => {
                let lhs = self.expression(node.child("lh")?)?;
                lhs.equals(self.expression(node.child("rh")?)?).into()
            }
            "matrix" => self.matrix(node)?.into(),
            "cycle" | "cycle2D" => self.cycle(node)?.into(),
            _ => self.expression(node)?.into(),
        })
    }

    fn matrix(&mut self, node: Node<'a>) -> Result<Matrix> {
        let (rows, columns) = (node.unsigned("row")? as usize, node.unsigned("col")? as usize);
        let entries = self.expressions(node.children("m"))?;
        if rows.checked_mul(columns) != Some(entries.len()) {
            return Err(node.damaged("has not as many entries as its rows and columns say"));
        }
        Matrix::new(entries.chunks(columns.max(1)))
    }
}

fn nodes_in(x: &Ex) -> usize {
    x.measured().size().nodes as usize
}
