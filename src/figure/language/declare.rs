//! Adds what a line declares: a step, a claim or a definition.

use std::collections::HashSet;
use std::sync::Arc;

use super::expand::sorted;
use super::program::{Choice, Claim, Program, TermId};
use super::reader::Definition;
use super::suggest::unknown;
use super::syntax::{Chosen, Form, Span, Syntax};
use super::table::Kind;
use super::vocabulary::{Meaning, is_bare_word};
use crate::error::Result;

impl Program {
    /// The term of a step, which has no name yet.
    pub(in crate::figure) fn step(
        &mut self,
        name: &str,
        span: Span,
        value: &Chosen,
    ) -> Result<TermId> {
        if let Some((_, line)) = self.names.get(name) {
            return Err(span.error(format!("the name `{name}` is already given on line {line}")));
        }
        let id = self.chosen(value, Choice::default(), self.outermost())?;
        match self[id].kind {
            Kind::Claim => {
                return Err(value.value.span.error("a claim has no name: write `claim` before it"));
            }
            Kind::Condition => {
                return Err(value.value.span.error("a condition stands only inside `cycle(...)`"));
            }
            _ => {}
        }
        if let Some(near) = value.near.as_ref().filter(|_| self[id].choice.near.is_some()) {
            self.place(id, near.span);
        }
        Ok(id)
    }

    pub(in crate::figure) fn name(&mut self, name: String, id: TermId, line: usize) {
        self.terms[id].name.get_or_insert_with(|| name.clone());
        self.names.insert(name.clone(), (id, line));
        self.steps.push((name, id));
    }

    pub(in crate::figure) fn claim(&mut self, syntax: &Syntax, text: String) -> Result<Claim> {
        let term = self.value(syntax, self.outermost())?;
        match self[term].kind {
            Kind::Claim => Ok(Claim { term, line: syntax.span.line, text }),
            kind => Err(syntax
                .span
                .error(format!("`{text}` is {kind}, not a claim such as `X == Y` or `on(P, c)`"))),
        }
    }

    pub(in crate::figure) fn define(&mut self, definition: Definition, span: Span) -> Result<()> {
        if self.definitions.contains_key(&definition.name) {
            return Err(span.error(format!("the word `{}` is already defined", definition.name)));
        }
        let mut names = HashSet::new();
        let steps = definition.steps.iter().map(|(name, value)| (name, Some(value)));
        for ((name, span), value) in
            definition.parameters.iter().map(|name| (name, None)).chain(steps)
        {
            value.map_or(Ok(()), |value| self.check_chosen(value, &names))?;
            if !names.insert(name.as_str()) {
                return Err(span.error(format!("the name `{name}` is given twice")));
            }
        }
        self.check_chosen(&definition.result, &names)?;
        let earlier = self.definitions.len();
        self.definitions.insert(definition.name.clone(), (Arc::new(definition), earlier));
        Ok(())
    }

    fn check_chosen(&self, chosen: &Chosen, names: &HashSet<&str>) -> Result<()> {
        let mut parts = [&chosen.value].into_iter().chain(&chosen.near).chain(&chosen.others);
        parts.try_for_each(|part| self.check_spelling(part, names))
    }

    /// Finds the unknown names and words of a definition, which may never be called.
    fn check_spelling(&self, syntax: &Syntax, names: &HashSet<&str>) -> Result<()> {
        let parts: Vec<_> = match &syntax.form {
            Form::Name(name) if !names.contains(name.as_str()) && !is_bare_word(name) => {
                let error = unknown("name", name, sorted(names.iter().copied()));
                return Err(syntax
                    .span
                    .locate(error.advised("a definition sees only its own names")));
            }
            Form::Call(word, arguments) => match self.meaning(word, self.definitions.len()) {
                Ok(Meaning::Satisfying) => Vec::new(),
                Ok(_) => arguments.iter().collect(),
                Err(error) => return Err(syntax.span.locate(error)),
            },
            Form::Tuple(items) | Form::List(items) => items.iter().collect(),
            Form::Negation(inner) => vec![inner],
            Form::Chain(first, rest) => rest.iter().map(|(_, x)| x).chain([&**first]).collect(),
            _ => Vec::new(),
        };
        parts.into_iter().try_for_each(|part| self.check_spelling(part, names))
    }
}
