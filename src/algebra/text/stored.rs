//! Stored text of format 1 may hold a name with an italic Greek letter, as a symbol of its own.

use std::borrow::Cow;
use std::collections::{HashMap, HashSet};

use super::lexer::{Lexer, Token};
use super::names;
use crate::error::Result;

/// Stored text, with each such name replaced by a quoted one that keeps the value whole.
///
/// The name stays a symbol, so `𝜋` does not become the constant. It stays apart from the other
/// symbols too: beside `sigma`, `𝜎` becomes `sigma_italic`.
pub(crate) fn respelled(text: &str) -> Result<Cow<'_, str>> {
    if text.is_ascii() {
        return Ok(text.into());
    }
    let (mut lexer, mut taken, mut others) =
        (Lexer::with_marks(text, ""), HashSet::new(), Vec::new());
    loop {
        match lexer.next()? {
            (Token::End, _) => break,
            (Token::Word(name), start) if text[start..lexer.offset()].contains(is_styled_greek) => {
                others.push((start..lexer.offset(), name));
            }
            // A reserved word without quotes is no symbol.
            (Token::Word(name), _) if names::is_reserved(&name) => {}
            (Token::Word(name) | Token::Quoted(name), _) => drop(taken.insert(name)),
            _ => {}
        }
    }

    let (mut result, mut copied, mut chosen) = (String::new(), 0, HashMap::new());
    for (place, mut name) in others {
        let name = chosen.entry(&text[place.clone()]).or_insert_with(|| {
            while !taken.insert(name.clone()) {
                name += "_italic";
            }
            name
        });
        result += &text[copied..place.start];
        result += &format!("\"{name}\"");
        copied = place.end;
    }
    Ok((result + &text[copied..]).into())
}

fn is_styled_greek(c: char) -> bool {
    matches!(c, '𝚨'..='𝟋' | 'ℼ')
}
