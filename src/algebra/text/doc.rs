//! The layout of a formula, which the three notations share.

use super::{Numbers, Show};
use crate::algebra::symbol::Symbol;

#[derive(Clone, PartialEq, Eq, Hash)]
pub(crate) enum Doc {
    Row(Vec<Doc>),
    /// Digits, perhaps with a point and an exponent.
    Number(String),
    Symbol(Symbol),
    /// The name of a vector or of a form.
    Name(String),
    /// A constant or a keyword.
    Word(&'static str),
    Operator(Operator),
    Fraction(Box<[Doc; 2]>),
    Power(Box<[Doc; 2]>),
    Call(&'static str, Box<Doc>),
    /// Between the given opening bracket and its partner.
    Fenced(char, Box<Doc>),
    /// In parentheses as text, where a fraction bar or a raised position cannot group it.
    Group(Box<Doc>),
    Table(Vec<Vec<Doc>>),
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Operator {
    Plus,
    Minus,
    Negate,
    Times,
    Equals,
    Comma,
    Colon,
    In,
}

impl Doc {
    pub(super) fn joined(items: impl IntoIterator<Item = Self>, separator: Operator) -> Self {
        let mut row = Vec::new();
        for item in items {
            if !row.is_empty() {
                row.push(Self::Operator(separator));
            }
            row.push(item);
        }
        if row.len() == 1 { row.remove(0) } else { Self::Row(row) }
    }

    pub(crate) fn list(open: char, items: impl IntoIterator<Item = Self>) -> Self {
        Self::Fenced(open, Box::new(Self::joined(items, Operator::Comma)))
    }

    pub(crate) fn table<'a, T: Show + 'a>(
        rows: impl Iterator<Item = &'a [T]>,
        numbers: Numbers,
    ) -> Self {
        Self::Table(rows.map(|row| row.iter().map(|entry| entry.doc(numbers)).collect()).collect())
    }

    pub(crate) fn call(name: &'static str, arguments: impl IntoIterator<Item = Self>) -> Self {
        Self::Call(name, Box::new(Self::joined(arguments, Operator::Comma)))
    }

    /// The sum in the given order. A term's own leading minus becomes the operator.
    pub(crate) fn sum(terms: impl IntoIterator<Item = Self>) -> Self {
        let mut row = Vec::new();
        for term in terms {
            let mut parts = match term {
                Self::Row(parts) => parts,
                single => vec![single],
            };
            match parts.first_mut() {
                _ if row.is_empty() => {}
                Some(Self::Operator(sign @ Operator::Negate)) => *sign = Operator::Minus,
                _ => row.push(Self::Operator(Operator::Plus)),
            }
            row.append(&mut parts);
        }
        match row.len() {
            0 => Self::Number("0".into()),
            1 => row.remove(0),
            _ => Self::Row(row),
        }
    }

    pub(super) fn for_each_symbol(&self, visit: &mut impl FnMut(Symbol)) {
        match self {
            Self::Symbol(symbol) => visit(*symbol),
            Self::Row(parts) => parts.iter().for_each(|part| part.for_each_symbol(visit)),
            Self::Fraction(parts) | Self::Power(parts) => {
                parts.iter().for_each(|part| part.for_each_symbol(visit))
            }
            Self::Call(_, inner) | Self::Fenced(_, inner) | Self::Group(inner) => {
                inner.for_each_symbol(visit)
            }
            Self::Table(rows) => {
                rows.iter().flatten().for_each(|entry| entry.for_each_symbol(visit))
            }
            Self::Number(_) | Self::Name(_) | Self::Word(_) | Self::Operator(_) => {}
        }
    }

    /// Whether a typeset form is taller than a line, so that its brackets must grow.
    pub(super) fn is_tall(&self) -> bool {
        match self {
            Self::Fraction(_) | Self::Table(_) => true,
            Self::Row(parts) => parts.iter().any(Self::is_tall),
            Self::Power(parts) => parts[0].is_tall(),
            Self::Call(_, inner) | Self::Fenced(_, inner) | Self::Group(inner) => inner.is_tall(),
            _ => false,
        }
    }
}

pub(super) fn closing(open: char) -> char {
    match open {
        '(' => ')',
        '[' => ']',
        '{' => '}',
        other => other,
    }
}
