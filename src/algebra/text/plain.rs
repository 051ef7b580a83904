//! The text notation, which the parser reads back.

use super::doc::{Doc, Operator, closing};
use super::ginsh;
use super::names::{Scope, quoted};
use crate::algebra::tree::Symbol;
use crate::stop::until_stopped;

impl Doc {
    /// With `declare`, the text ends with the domains of the symbols that are not real.
    pub(crate) fn to_plain(&self, declare: bool) -> String {
        let scope = Scope::of(self);
        let text = self.written(Notation::Ours(&scope));
        let declarations = scope
            .declarations()
            .map(|(name, domain)| format!("{}: {}", quoted(name), domain.word()));
        match declarations.collect::<Vec<_>>() {
            all if declare && !all.is_empty() => {
                format!("{text} where {}", all.join(", "))
            }
            _ => text,
        }
    }

    /// The same notation, with the names of symbols and functions that ginsh has.
    pub(super) fn to_plain_ginsh(&self) -> String {
        self.written(Notation::Ginsh)
    }

    fn written(&self, notation: Notation) -> String {
        let mut writer = Writer { text: String::new(), notation };
        writer.write(self);
        writer.text
    }
}

#[derive(Clone, Copy)]
enum Notation<'a> {
    Ours(&'a Scope),
    Ginsh,
}

struct Writer<'a> {
    text: String,
    notation: Notation<'a>,
}

impl Writer<'_> {
    fn write(&mut self, doc: &Doc) {
        match doc {
            Doc::Row(parts) => until_stopped(parts).for_each(|part| self.write(part)),
            Doc::Number(digits) => self.text += digits,
            Doc::Word(word) => self.text += word,
            Doc::Name(name) => self.text += &quoted(name),
            Doc::Symbol(symbol) => self.symbol(*symbol),
            Doc::Operator(operator) => {
                self.text += match operator {
                    Operator::Plus => " + ",
                    Operator::Minus => " - ",
                    Operator::Negate => "-",
                    Operator::Times | Operator::Dot => "*",
                    Operator::Equals => " == ",
                    Operator::Differs => " != ",
                    Operator::Exceeds => " > ",
                    Operator::Comma => ", ",
                    Operator::Colon => ": ",
                    Operator::In => " in ",
                }
            }
            Doc::Fraction(parts) => self.infix(parts, '/'),
            Doc::Power(parts) => self.infix(parts, '^'),
            Doc::Call("chi", x) if matches!(self.notation, Notation::Ginsh) => {
                self.text += "csgn(2*csgn";
                self.fenced('(', x);
                self.text += " + 1)";
            }
            Doc::Call(name, arguments) => {
                self.text += name;
                self.fenced('(', arguments);
            }
            Doc::Fenced(open, inner) => self.fenced(*open, inner),
            Doc::Group(inner) => self.fenced('(', inner),
            Doc::Table(rows) => {
                self.write(&Doc::list('[', rows.iter().map(|row| Doc::list('[', row.clone()))))
            }
        }
    }

    fn symbol(&mut self, symbol: Symbol) {
        match self.notation {
            Notation::Ginsh => self.text += &ginsh::name(symbol),
            Notation::Ours(_) if symbol.as_dot().is_some() => self.text += symbol.name(),
            Notation::Ours(scope) => {
                self.text += &quoted(symbol.name());
                self.text.extend(scope.tag(symbol).into_iter().flat_map(|tag| ["@", tag]));
            }
        }
    }

    fn infix(&mut self, [left, right]: &[Doc; 2], operator: char) {
        self.write(left);
        self.text.push(operator);
        self.write(right);
    }

    fn fenced(&mut self, open: char, inner: &Doc) {
        self.text.push(open);
        self.write(inner);
        self.text.push(closing(open));
    }
}
