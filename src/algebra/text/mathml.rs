//! The MathML notation, in the subset that browsers render (MathML Core).

use super::doc::{Doc, Operator, closing};
use super::names::Scope;
use crate::algebra::tree::Symbol;
use crate::algebra::tree::spelling::{Typeset, greek_letter};
use crate::markup::xml;
use crate::stop::until_stopped;

impl Doc {
    pub(crate) fn to_mathml(&self) -> String {
        format!(
            "<math xmlns=\"http://www.w3.org/1998/Math/MathML\" displaystyle=\"true\">{}</math>",
            element(self, &Scope::of(self))
        )
    }
}

fn tag(name: &str, content: impl AsRef<str>) -> String {
    format!("<{name}>{}</{name}>", content.as_ref())
}

/// Always exactly one element.
fn element(doc: &Doc, scope: &Scope) -> String {
    let of = |doc| element(doc, scope);
    match doc {
        Doc::Row(parts) => tag("mrow", until_stopped(parts).map(of).collect::<String>()),
        Doc::Number(digits) => match digits.split_once('e') {
            Some((mantissa, exponent)) => tag(
                "mrow",
                tag("mn", mantissa)
                    + "<mo>·</mo>"
                    + &tag("msup", tag("mn", "10") + &tag("mn", exponent.replace('-', "−"))),
            ),
            None => tag("mn", digits),
        },
        Doc::Symbol(x) => symbol(*x, scope),
        Doc::Name(text) => name(text),
        Doc::Word("Pi") => tag("mi", "π"),
        Doc::Word("I") => "<mi mathvariant=\"normal\">i</mi>".into(),
        Doc::Word(word) => tag("mi", word),
        Doc::Operator(operator) => match operator {
            Operator::Plus => "<mo>+</mo>",
            Operator::Minus | Operator::Negate => "<mo>−</mo>",
            Operator::Times => "<mo>&#x2062;</mo>",
            Operator::Dot => "<mo>·</mo>",
            Operator::Equals => "<mo>=</mo>",
            Operator::Differs => "<mo>≠</mo>",
            Operator::Exceeds => "<mo>&gt;</mo>",
            Operator::Comma => "<mo>,</mo>",
            Operator::Colon => "<mo>:</mo>",
            Operator::In => "<mtext>&#xa0;in&#xa0;</mtext>",
        }
        .into(),
        Doc::Fraction(parts) => tag("mfrac", of(&parts[0]) + &of(&parts[1])),
        Doc::Power(parts) => tag("msup", of(&parts[0]) + &of(&parts[1])),
        Doc::Call("sqrt", x) => tag("msqrt", of(x)),
        Doc::Call("abs", x) => fenced('|', &of(x), x.is_tall()),
        Doc::Call(function, x) => {
            let name = match *function {
                "chi" => "χ",
                "Order" => "O",
                "real_part" => "Re",
                "imag_part" => "Im",
                other => other,
            };
            tag("mrow", tag("mi", name) + &fenced('(', &of(x), x.is_tall()))
        }
        Doc::Fenced(open, inner) => fenced(*open, &of(inner), inner.is_tall()),
        Doc::Group(inner) => of(inner),
        Doc::Table(rows) => {
            let cells = |row: &Vec<Doc>| {
                tag(
                    "mtr",
                    row.iter().map(|cell| tag("mtd", element(cell, scope))).collect::<String>(),
                )
            };
            fenced('(', &tag("mtable", rows.iter().map(cells).collect::<String>()), true)
        }
    }
}

fn fenced(open: char, inner: &str, tall: bool) -> String {
    format!(
        "<mrow><mo stretchy=\"{tall}\">{open}</mo>{inner}<mo stretchy=\"{tall}\">{}</mo></mrow>",
        closing(open)
    )
}

fn symbol(x: Symbol, scope: &Scope) -> String {
    let Some(dot) = x.as_dot() else {
        return scope.tag(x).map_or_else(
            || name(x.name()),
            |domain| tag("msup", name(x.name()) + &tag("mtext", domain)),
        );
    };
    let product = tag(
        "mrow",
        format!("<mo>⟨</mo>{}<mo>,</mo>{}<mo>⟩</mo>", name(&dot.vectors[0]), name(&dot.vectors[1])),
    );
    match &dot.form {
        Some((form, true)) => tag("msub", product + &tag("msup", name(form) + "<mn>−1</mn>")),
        Some((form, false)) => tag("msub", product + &name(form)),
        None => product,
    }
}

fn name(text: &str) -> String {
    let Some(Typeset { stem, accent, subscript, primes }) = Typeset::new(text) else {
        return tag("mtext", xml::escape(text));
    };
    let word = |word: &str| match greek_letter(word) {
        Some(letter) => tag("mi", letter.to_string()),
        None => tag(if word.contains(char::is_alphabetic) { "mi" } else { "mn" }, word),
    };
    let mut element = word(stem);
    if let Some(accent) = accent {
        element = format!(
            "<mover accent=\"true\">{element}<mo stretchy=\"false\">{}</mo></mover>",
            accent.3
        );
    }
    if !subscript.is_empty() {
        element = tag("msub", element + &word(subscript));
    }
    if primes > 0 { tag("msup", element + &tag("mo", "′".repeat(primes))) } else { element }
}
