//! The layout of a formula, which the three notations share.

use super::{Numbers, Show, names};
use crate::algebra::tree::Symbol;
use crate::stop::until_stopped;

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
    /// A product whose sign must show, since its factors would run together.
    Dot,
    Equals,
    Differs,
    Exceeds,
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

    /// The factors side by side, or with a dot where they would read as one number or one name.
    pub(super) fn product(factors: impl IntoIterator<Item = Self>) -> Self {
        let mut row: Vec<Self> = Vec::new();
        for factor in factors {
            if let Some(previous) = row.last() {
                let is_number = |doc: &Self| matches!(doc.innermost_base(), Self::Number(_));
                let run_together = is_number(&factor)
                    || previous.is_long_name()
                    || factor.is_long_name() && !is_number(previous);
                row.push(Self::Operator(if run_together {
                    Operator::Dot
                } else {
                    Operator::Times
                }));
            }
            row.push(factor);
        }
        if row.len() == 1 { row.remove(0) } else { Self::Row(row) }
    }

    /// The formula without its exponents.
    fn innermost_base(&self) -> &Self {
        match self {
            Self::Power(parts) => parts[0].innermost_base(),
            other => other,
        }
    }

    /// Whether this is a symbol of several letters, or a power of one.
    fn is_long_name(&self) -> bool {
        matches!(self.innermost_base(), Self::Symbol(x) if x.as_dot().is_none() && !names::is_one_letter(x.name()))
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
            Self::Row(parts) => until_stopped(parts).for_each(|part| part.for_each_symbol(visit)),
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
