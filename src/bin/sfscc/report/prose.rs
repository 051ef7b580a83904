//! Sentences with formulas between dollar signs, and values, in each notation.

use sfscc::{Equation, Ex, Result};

use crate::paper::{Item, Value, verdict_word};

/// How the library typesets each kind of formula, and what joins formulas.
pub struct Notation {
    pub expression: fn(&Ex) -> String,
    pub equation: fn(&Equation) -> String,
    pub words: fn(&str) -> String,
    pub inline: fn(&str) -> String,
}

impl Notation {
    pub fn sentence(&self, sentence: &str) -> Result<String> {
        let piece = |(i, piece): (usize, &str)| {
            if i % 2 == 0 { Ok((self.words)(piece)) } else { self.formula(piece) }
        };
        sentence.split('$').enumerate().map(piece).collect()
    }

    fn formula(&self, text: &str) -> Result<String> {
        if let Some(tuple) = text
            .strip_prefix('(')
            .and_then(|text| text.strip_suffix(')'))
            .filter(|text| text.contains(','))
        {
            let parts: Vec<_> =
                tuple.split(',').map(|part| self.formula(part)).collect::<Result<_>>()?;
            return Ok(format!("({})", parts.join(", ")));
        }
        Ok((self.inline)(&if text.contains('=') {
            (self.equation)(&text.parse()?)
        } else {
            (self.expression)(&text.parse()?)
        }))
    }
}

/// What stands between an item's label and its value.
pub fn separator(item: &Item) -> &'static str {
    match item.value {
        _ if item.label.is_empty() => "",
        Value::Formula(_) if item.label.starts_with('$') => " = ",
        _ => ": ",
    }
}

/// A value as text; for an equation, its left side.
pub fn plain_value(value: &Value) -> String {
    match value {
        Value::Verdict { computed, .. } => verdict_word(*computed).into(),
        Value::Formula(x) => plain(&format!("{x:#}")),
        Value::Series(series) => plain(&format!("{series:#}")),
        Value::Zero(left) => plain_value(left),
    }
}

/// Text without dollar signs, and with short ASCII names for the paper's accents and primes.
pub fn plain(text: &str) -> String {
    let names = [
        ("_breve", "_b"),
        ("_ring", "_r"),
        ("_tilde", "1"),
        ("u'", "u1"),
        ("v'", "v1"),
        ("W'", "W1"),
        ("v_p", "vp"),
        ("$", ""),
    ];
    names.into_iter().fold(text.into(), |text, (typeset, short)| text.replace(typeset, short))
}
