//! Splits text into tokens, and folds the many ways in which people type the same thing.

use super::advice;
use crate::algebra::tree::spelling;
use crate::error::{Error, Result};

#[derive(Clone, PartialEq, Eq)]
pub(crate) enum Token {
    /// The digits with their point, and the power of ten.
    Number(String, i64),
    /// An exponent in superscript digits.
    Raised(String),
    Word(String),
    Quoted(String),
    /// An operator or a bracket, as its ASCII character.
    Mark(char),
    End,
}

#[derive(Clone)]
pub(crate) struct Lexer<'a> {
    text: &'a str,
    offset: usize,
    /// Marks that formulas do not have.
    more_marks: &'static str,
}

pub(crate) fn is_space(c: char) -> bool {
    c.is_whitespace() || matches!(c, '\u{feff}' | '\u{200b}' | '\u{2060}' | '\u{200e}' | '\u{200f}')
}

/// The ASCII character that a typographic one stands for.
pub(super) fn fold(c: char) -> char {
    match c {
        '−' | '–' | '‐' | '‑' | '‒' | '﹣' => '-',
        '×' | '·' | '⋅' | '∙' | '∗' => '*',
        '÷' | '⁄' | '∕' => '/',
        '！'..='～' => char::from_u32(c as u32 - 0xfee0).unwrap_or(c),
        _ => c,
    }
}

fn raised_digit(c: char) -> Option<char> {
    "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().zip('0'..='9').find(|(raised, _)| *raised == c).map(|(_, digit)| digit)
}

impl<'a> Lexer<'a> {
    pub(crate) fn with_marks(text: &'a str, more_marks: &'static str) -> Self {
        Self { text, offset: 0, more_marks }
    }

    /// Gives an error the line and column of a byte offset.
    pub(super) fn locate(&self, error: Error, offset: usize) -> Error {
        if error.position().is_some() {
            return error;
        }
        let before = self.text[..offset].trim_start_matches('\u{feff}');
        let line = before.rsplit('\n').next().unwrap_or(before);
        error.at(before.matches('\n').count() + 1, line.chars().count() + 1)
    }

    /// Whether the comma at this offset stands directly between two digits.
    pub(crate) fn is_between_digits(&self, offset: usize) -> bool {
        let (before, after) = self.text.split_at(offset);
        before.ends_with(|c: char| c.is_ascii_digit())
            && after.chars().nth(1).is_some_and(|c| c.is_ascii_digit())
    }

    /// Whether a space follows the character at this offset.
    pub(crate) fn is_spaced(&self, offset: usize) -> bool {
        self.text[offset..].chars().nth(1).is_some_and(is_space)
    }

    /// Where the last token ends.
    pub(crate) fn offset(&self) -> usize {
        self.offset
    }

    /// The next token, and its offset.
    pub(crate) fn next(&mut self) -> Result<(Token, usize)> {
        while self.take(is_space).is_some() {}
        let start = self.offset;
        self.token().map(|token| (token, start)).map_err(|error| self.locate(error, start))
    }

    fn peek(&self) -> Option<char> {
        self.text[self.offset..].chars().next()
    }

    fn take(&mut self, wanted: impl Fn(char) -> bool) -> Option<char> {
        let c = self.peek().filter(|c| wanted(fold(*c)))?;
        self.offset += c.len_utf8();
        Some(fold(c))
    }

    fn take_all(&mut self, wanted: impl Fn(char) -> bool) -> String {
        std::iter::from_fn(|| self.take(&wanted)).collect()
    }

    fn token(&mut self) -> Result<Token> {
        let Some(c) = self.peek().map(fold) else { return Ok(Token::End) };
        if c.is_ascii_digit() || c == '.' {
            return self.number();
        }
        if spelling::starts_name(c) {
            return Ok(Token::Word(
                spelling::canonical(&self.take_all(spelling::continues_name)).into(),
            ));
        }
        if matches!(c, '⁻' | '⁺') || raised_digit(c).is_some() {
            let sign = self
                .take(|c| matches!(c, '⁻' | '⁺'))
                .filter(|sign| *sign == '⁻')
                .map_or("", |_| "-");
            let digits: String = self
                .take_all(|c| raised_digit(c).is_some())
                .chars()
                .filter_map(raised_digit)
                .collect();
            let missing = || Error::invalid("a raised sign needs raised digits after it");
            return (!digits.is_empty())
                .then(|| Token::Raised(format!("{sign}{digits}")))
                .ok_or_else(missing);
        }
        self.take(|_| true);
        match c {
            '"' => self.quoted(),
            '*' if self.take(|c| c == '*').is_some() => Ok(Token::Mark('^')),
            '=' if self.take(|c| c == '=').is_some() => Ok(Token::Mark('=')),
            _ if "+-*/^()[]{},:=@√".contains(c) || self.more_marks.contains(c) => {
                Ok(Token::Mark(c))
            }
            _ => Err(Error::invalid(advice::unexpected_character(c))),
        }
    }

    fn number(&mut self) -> Result<Token> {
        let follows_name = self.text[..self.offset].ends_with(spelling::continues_name);
        let mantissa = self.take_all(|c| c.is_ascii_digit() || c == '.');
        if mantissa == "." && follows_name && self.peek().is_some_and(spelling::starts_name) {
            return Err(Error::invalid(advice::DOTTED_NAME));
        }
        if !mantissa.contains(|c: char| c.is_ascii_digit()) {
            return Err(Error::invalid("a point stands only in a number"));
        }
        let mut after = self.clone();
        let is_grouped = after.take(|c| matches!(c, '_' | '\'' | '’')).is_some()
            && after.take(|c| c.is_ascii_digit()).is_some();
        if is_grouped || mantissa.matches('.').count() > 1 {
            return Err(Error::invalid(
                "a number has digits and at most one point, with no separator of thousands",
            ));
        }
        let mut ahead = self.clone();
        if ahead.take(|c| matches!(c, 'e' | 'E')).is_some() {
            let sign = ahead.take(|c| matches!(c, '+' | '-')).unwrap_or('+');
            let digits = ahead.take_all(|c| c.is_ascii_digit());
            if !digits.is_empty() {
                *self = ahead;
                let size: i64 = digits.parse().unwrap_or(i64::MAX);
                return Ok(Token::Number(mantissa, if sign == '-' { -size } else { size }));
            }
        }
        Ok(Token::Number(mantissa, 0))
    }

    /// A name between double quotes is taken as it stands, but for `\"`, `\\` and `\u{..}`.
    fn quoted(&mut self) -> Result<Token> {
        let mut name = String::new();
        let mut letters = self.text[self.offset..].chars();
        loop {
            match letters.next().ok_or_else(|| Error::invalid("the quote is never closed"))? {
                '"' => break,
                '\\' => name.push(
                    escaped(&mut letters)
                        .ok_or_else(|| Error::invalid("unknown escape in a quoted name"))?,
                ),
                c => name.push(c),
            }
        }
        self.offset = self.text.len() - letters.as_str().len();
        Ok(Token::Quoted(name))
    }
}

fn escaped(letters: &mut std::str::Chars<'_>) -> Option<char> {
    match letters.next()? {
        'u' => {
            let (code, rest) = letters.as_str().strip_prefix('{')?.split_once('}')?;
            *letters = rest.chars();
            char::from_u32(u32::from_str_radix(code, 16).ok()?)
        }
        c => matches!(c, '"' | '\\').then_some(c),
    }
}
