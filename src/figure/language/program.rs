//! A figure as data: terms, and the names, claims and styles that refer to them.

use std::collections::{BinaryHeap, HashMap, HashSet};
use std::ops::Index;
use std::sync::Arc;

use super::reader::Definition;
use super::style::Look;
use super::syntax::Span;
use super::table::{Kind, Word};
use crate::algebra::{Rational, spelling};
use crate::error::Result;
use crate::memory;

/// A term's number. It is greater than that of each term that it uses.
pub(in crate::figure) type TermId = usize;

/// One use of a word. Equal uses are one term, except that each free thing is its own.
#[derive(Clone)]
pub(in crate::figure) struct Term {
    pub(in crate::figure) word: Word,
    pub(in crate::figure) arguments: Vec<TermId>,
    pub(in crate::figure) choice: Choice,
    /// The value of a [`Word::Literal`].
    pub(in crate::figure) number: Option<Rational>,
    pub(in crate::figure) kind: Kind,
    /// Where it first occurs, or the call of the definition that it comes from.
    pub(in crate::figure) span: Span,
    /// Whether it depends on no free thing.
    pub(in crate::figure) is_fixed: bool,
    /// Whether only definitions use it.
    pub(in crate::figure) is_inner: bool,
    /// The call of a definition that it is the value of.
    pub(super) call: Option<(Arc<Definition>, Vec<TermId>)>,
    /// The first name that it was given.
    pub(in crate::figure) name: Option<String>,
}

#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub(in crate::figure) struct Choice {
    pub(in crate::figure) near: Option<TermId>,
    pub(in crate::figure) others: Vec<TermId>,
}

#[derive(Clone)]
pub(in crate::figure) struct Claim {
    pub(in crate::figure) term: TermId,
    pub(in crate::figure) line: usize,
    pub(in crate::figure) text: String,
}

type Key = (Word, Vec<TermId>, Choice, Option<Rational>);

#[derive(Clone, Default)]
pub(in crate::figure) struct Program {
    pub(in crate::figure) dimension: usize,
    pub(in crate::figure) terms: Vec<Term>,
    known: HashMap<Key, TermId>,
    /// The named steps, in order.
    pub(in crate::figure) steps: Vec<(String, TermId)>,
    /// The term of each name, and its line.
    pub(super) names: HashMap<String, (TermId, usize)>,
    /// The figure's own words, each with the number of those before it.
    pub(super) definitions: HashMap<String, (Arc<Definition>, usize)>,
    pub(in crate::figure) claims: Vec<Claim>,
    pub(in crate::figure) look: Look,
    /// The text that says where a term is drawn: the arguments of a free thing, or a `near`.
    pub(in crate::figure) places: Vec<(TermId, Span)>,
    placed: HashSet<TermId>,
    /// How many words, names and numbers have been expanded.
    pub(super) expanded: usize,
}

impl Index<TermId> for Program {
    type Output = Term;

    fn index(&self, id: TermId) -> &Term {
        &self.terms[id]
    }
}

impl Program {
    pub(in crate::figure) fn new(dimension: usize) -> Self {
        Self { dimension, ..Self::default() }
    }

    pub(in crate::figure) fn named(&self, name: &str) -> Option<TermId> {
        self.names.get(name).map(|(id, _)| *id)
    }

    pub(in crate::figure) fn line_of(&self, name: &str) -> Option<usize> {
        self.names.get(&*spelling::canonical(name)).map(|(_, line)| *line)
    }

    /// Whether the figure's own text says where the term is drawn.
    pub(in crate::figure) fn is_placed(&self, id: TermId) -> bool {
        self.placed.contains(&id)
    }

    /// Whether the term's `near` is a point that can move.
    pub(in crate::figure) fn has_moving_target(&self, id: TermId) -> bool {
        self[id].choice.near.is_some_and(|near| !self[near].is_fixed)
    }

    pub(super) fn place(&mut self, id: TermId, span: Span) {
        self.places.push((id, span));
        self.placed.insert(id);
    }

    pub(super) fn intern(&mut self, term: Term) -> Result<TermId> {
        let key = (term.word, term.arguments.clone(), term.choice.clone(), term.number.clone());
        if let Some(&id) = self.known.get(&key) {
            self.terms[id].is_inner &= term.is_inner;
            return Ok(id);
        }
        let (id, is_free) = (self.terms.len(), term.word.is_free());
        memory::need(size_of::<(Key, Term)>() + 2 * size_of_val(&term.arguments[..]))?;
        memory::push(&mut self.terms, term)?;
        if !is_free {
            self.known.try_reserve(1).map_err(|_| crate::error::Error::memory())?;
            self.known.insert(key, id);
        }
        Ok(id)
    }

    /// Forgets the terms from this one on, after a line that failed.
    pub(in crate::figure) fn forget_from(&mut self, first: TermId, line: usize) {
        self.terms.truncate(first);
        self.known.retain(|_, id| *id < first);
        self.places.retain(|(_, span)| span.line < line);
        self.placed.retain(|id| *id < first);
    }

    /// The terms that `root` is built from, in order. `with_near` adds those that only say where
    /// a solution is drawn.
    pub(in crate::figure) fn ancestors(&self, root: TermId, with_near: bool) -> Vec<TermId> {
        let (mut pending, mut found) = (BinaryHeap::from([root]), Vec::new());
        while let Some(id) = pending.pop() {
            if found.last() == Some(&id) {
                continue;
            }
            found.push(id);
            let Term { word, arguments, choice, .. } = &self[id];
            if with_near || !matches!(word, Word::Point | Word::Number) {
                pending.extend(arguments.iter().chain(&choice.others));
            }
            pending.extend(choice.near.filter(|_| with_near));
        }
        found.reverse();
        found
    }
}
