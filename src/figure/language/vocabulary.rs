//! What a word means in one figure: a definition of its own, a row of the table, or a derived word.

use std::sync::Arc;

use super::program::{Program, TermId};
use super::reader::{Definition, Statement, statements};
use super::suggest::unknown;
use super::table::{Kind, Row, Slot, rows};
use crate::error::{Error, Result};
use crate::memory::Kept;

/// The words that are written in the language. Reading them does no arithmetic, so it cannot fail.
fn derived() -> impl Iterator<Item = &'static Arc<Definition>> {
    static DERIVED: Kept<Vec<Arc<Definition>>> = Kept::new();
    let read = || {
        let lines: Vec<_> = include_str!("derived.fig").lines().map(String::from).collect();
        let definition = |statement| match statement {
            Statement::Define(definition) => Some(Arc::new(definition)),
            _ => None,
        };
        statements(&lines, 1).flatten().filter_map(|line| definition(line.statement)).collect()
    };
    DERIVED.get_or_make(read).iter()
}

/// The words that take equations in the coefficients of the unknown cycle.
const SATISFYING: [&str; 2] = ["satisfying", "satisfying_all"];

pub(super) enum Meaning {
    Defined(Arc<Definition>, usize),
    Built(Row),
    Satisfying,
}

impl Program {
    /// The figure's own words come first, so that a new word of ours changes no old figure.
    pub(super) fn meaning(&self, word: &str, visible: usize) -> Result<Meaning> {
        if let Some((own, earlier)) = self.definitions.get(word).filter(|(_, n)| *n < visible) {
            return Ok(Meaning::Defined(own.clone(), *earlier));
        }
        if let Some(row) = rows().find(|row| row.name == word && row.fits(self.dimension)) {
            return Ok(Meaning::Built(row));
        }
        if let Some(row) = rows().find(|row| row.name == word) {
            return Err(self.in_other_dimension(&row));
        }
        if SATISFYING.contains(&word) {
            return Ok(Meaning::Satisfying);
        }
        if let Some(derived) = derived().find(|derived| derived.name == word) {
            return Ok(Meaning::Defined(derived.clone(), 0));
        }
        let ours = rows().map(|row| row.name).chain(derived().map(|derived| &*derived.name));
        Err(unknown(
            "word",
            word,
            ours.chain(SATISFYING).chain(self.definitions.keys().map(|x| &**x)),
        ))
    }

    fn in_other_dimension(&self, row: &Row) -> Error {
        let twin = rows().find(|other| other.word == row.word && other.fits(self.dimension));
        let advice = twin.map_or(String::new(), |twin| format!(", which has `{}`", twin.name));
        Error::invalid(match self.dimension {
            2 => format!(
                "`{}` has no meaning in the plane{advice}; for space, begin with `metric diag(-1, -1, -1)`",
                row.name
            ),
            _ => format!("`{}` has no meaning in space{advice}", row.name),
        })
    }

    pub(super) fn check_arity(&self, row: &Row, count: usize) -> Result<()> {
        let fewest = row.word.fewest_items(self.dimension);
        match row.slots {
            [(items, Slot::Points | Slot::Cycles | Slot::Conditions)] if count < fewest => {
                Err(Error::invalid(format!(
                    "`{}` takes {fewest} or more {items}, not {count}",
                    row.name
                )))
            }
            [(_, Slot::Points | Slot::Cycles | Slot::Conditions)] => Ok(()),
            slots => check_count(
                row.name,
                &slots.iter().map(|(name, _)| *name).collect::<Vec<_>>(),
                count,
            ),
        }
    }

    /// The corners, if the term is the value of one of our words about a triangle.
    pub(in crate::figure) fn triangle_of(&self, id: TermId) -> Option<&[TermId]> {
        let (definition, corners) = self[id].call.as_ref()?;
        let is_triangle =
            corners.len() == 3 && corners.iter().all(|id| self[*id].kind == Kind::Point);
        (is_triangle && derived().any(|derived| Arc::ptr_eq(derived, definition)))
            .then_some(corners)
    }
}

/// Whether this is a word with no arguments, which needs no brackets.
pub(super) fn is_bare_word(name: &str) -> bool {
    rows().any(|row| row.name == name && row.slots.is_empty())
}

pub(super) fn check_count(word: &str, parameters: &[&str], count: usize) -> Result<()> {
    if parameters.len() == count {
        return Ok(());
    }
    let arguments = if parameters.len() == 1 { "argument" } else { "arguments" };
    Err(Error::invalid(format!(
        "`{word}({})` takes {} {arguments}, not {count}",
        parameters.join(", "),
        parameters.len()
    )))
}
