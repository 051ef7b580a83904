//! The LaTeX notation.

use super::doc::{Doc, Operator, closing};
use super::names::Scope;
use crate::algebra::tree::Symbol;
use crate::algebra::tree::spelling::{Typeset, greek_letter};
use crate::markup::tex;
use crate::stop::until_stopped;

impl Doc {
    pub(crate) fn to_latex(&self) -> String {
        latex(self, &Scope::of(self))
    }
}

fn latex(doc: &Doc, scope: &Scope) -> String {
    let of = |doc| latex(doc, scope);
    match doc {
        Doc::Row(parts) => until_stopped(parts).map(of).collect(),
        Doc::Number(digits) => match digits.split_once('e') {
            Some((mantissa, exponent)) => format!("{{{mantissa} \\cdot 10^{{{exponent}}}}}"),
            None => digits.clone(),
        },
        Doc::Symbol(x) => symbol(*x, scope),
        Doc::Name(text) => name(text),
        Doc::Word("Pi") => "\\pi".into(),
        Doc::Word("I") => "\\mathrm{i}".into(),
        Doc::Word(word) => format!("\\mathrm{{{word}}}"),
        Doc::Operator(operator) => match operator {
            Operator::Plus => " + ",
            Operator::Minus => " - ",
            Operator::Negate => "-",
            Operator::Times => " ",
            Operator::Dot => " \\cdot ",
            Operator::Equals => " = ",
            Operator::Differs => " \\ne ",
            Operator::Exceeds => " > ",
            Operator::Comma => ", ",
            Operator::Colon => " : ",
            Operator::In => " \\text{ in } ",
        }
        .into(),
        Doc::Fraction(parts) => format!("\\frac{{{}}}{{{}}}", of(&parts[0]), of(&parts[1])),
        Doc::Power(parts) => {
            let base = of(&parts[0]);
            let base = if base.ends_with('\'') || has_tag(&parts[0], scope) {
                format!("{{{base}}}")
            } else {
                base
            };
            format!("{base}^{{{}}}", of(&parts[1]))
        }
        Doc::Call("sqrt", x) => format!("\\sqrt{{{}}}", of(x)),
        Doc::Call("abs", x) => fenced('|', x, scope),
        Doc::Call(function, x) => format!("{}{}", operator_name(function), fenced('(', x, scope)),
        Doc::Fenced(open, inner) => fenced(*open, inner, scope),
        Doc::Group(inner) => of(inner),
        Doc::Table(rows) => {
            let columns = "c".repeat(rows.first().map_or(1, Vec::len));
            let rows: Vec<_> =
                rows.iter().map(|row| row.iter().map(of).collect::<Vec<_>>().join(" & ")).collect();
            format!(
                "\\left(\\begin{{array}}{{{columns}}} {} \\end{{array}}\\right)",
                rows.join(" \\\\ ")
            )
        }
    }
}

/// Whether a base needs braces because it already ends in a superscript.
fn has_tag(base: &Doc, scope: &Scope) -> bool {
    matches!(base, Doc::Symbol(symbol) if scope.tag(*symbol).is_some())
}

fn operator_name(function: &str) -> String {
    match function {
        "chi" | "exp" | "log" | "sin" | "cos" | "tan" | "sinh" | "cosh" | "tanh" => {
            format!("\\{function}")
        }
        "asin" | "acos" | "atan" => format!("\\arc{}", &function[1..]),
        "Order" => "\\mathcal{O}".into(),
        "real_part" => "\\operatorname{Re}".into(),
        "imag_part" => "\\operatorname{Im}".into(),
        _ => format!("\\operatorname{{{function}}}"),
    }
}

fn fenced(open: char, inner: &Doc, scope: &Scope) -> String {
    let (left, right) = if inner.is_tall() { ("\\left", "\\right") } else { ("", "") };
    let escape = if open == '{' { "\\" } else { "" };
    format!("{left}{escape}{open}{}{right}{escape}{}", latex(inner, scope), closing(open))
}

fn symbol(x: Symbol, scope: &Scope) -> String {
    if let Some(dot) = x.as_dot() {
        let form = dot.form.as_ref().map(|(form, inverse)| {
            format!("_{{{{{}}}{}}}", name(form), if *inverse { "^{-1}" } else { "" })
        });
        return format!(
            "\\langle {}, {} \\rangle{}",
            name(&dot.vectors[0]),
            name(&dot.vectors[1]),
            form.unwrap_or_default()
        );
    }
    scope
        .tag(x)
        .map_or_else(|| name(x.name()), |tag| format!("{{{}}}^{{\\text{{{tag}}}}}", name(x.name())))
}

pub(crate) fn name(text: &str) -> String {
    let Some(Typeset { stem, accent, subscript, primes }) = Typeset::new(text) else {
        return format!("\\text{{{}}}", tex::escape(text));
    };
    let word = |word: &str| match word {
        "epsilon" => "\\varepsilon".into(),
        _ if greek_letter(word).is_some() => format!("\\{word}"),
        _ if word.len() > 1 && word.contains(char::is_alphabetic) => format!("\\mathit{{{word}}}"),
        _ => word.to_owned(),
    };
    let mut latex =
        accent.map_or_else(|| word(stem), |accent| format!("\\{}{{{}}}", accent.1, word(stem)));
    if !subscript.is_empty() {
        latex += &format!("_{{{}}}", word(subscript));
    }
    latex + &"'".repeat(primes)
}
