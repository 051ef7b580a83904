//! The grammar of one value, on the library's own tokens.

use crate::algebra::text::{DECIMAL_COMMA, Lexer, Token, missing_operator};
use crate::error::{Error, Result};
use crate::limits;
use crate::memory;

/// A stretch of one line. Lines count from 1, and the ends are offsets in bytes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(in crate::figure) struct Span {
    pub(in crate::figure) line: usize,
    pub(in crate::figure) start: usize,
    pub(in crate::figure) end: usize,
    /// The column of the start, in characters from 1.
    column: usize,
}

impl Span {
    /// Gives the error this place, unless it has one.
    pub(in crate::figure) fn locate(self, error: Error) -> Error {
        if error.position().is_some() { error } else { error.in_file(self.line, self.column) }
    }

    pub(in crate::figure) fn error(self, message: impl std::fmt::Display) -> Error {
        self.locate(Error::invalid(message))
    }
}

#[derive(Clone)]
pub(in crate::figure) struct Syntax {
    pub(super) form: Form,
    pub(in crate::figure) span: Span,
}

#[derive(Clone)]
pub(super) enum Form {
    /// The digits with their point, and the power of ten.
    Number(String, i64),
    Name(String),
    Text(String),
    Call(String, Vec<Syntax>),
    /// `(a, b)`.
    Tuple(Vec<Syntax>),
    /// `[a, b]`.
    List(Vec<Syntax>),
    Negation(Box<Syntax>),
    /// Operators that apply from left to right. It is flat, so a long sum is not a deep tree.
    Chain(Box<Syntax>, Vec<(char, Syntax)>),
}

/// A value with what chooses among its solutions.
#[derive(Clone)]
pub(in crate::figure) struct Chosen {
    pub(super) value: Syntax,
    pub(super) near: Option<Syntax>,
    pub(super) others: Vec<Syntax>,
}

const NEAR: &str = "near";
const OTHER_THAN: &str = "other_than";

/// Reads within one line, from which the comment has been cut.
pub(super) struct Parser<'a> {
    text: &'a str,
    lexer: Lexer<'a>,
    token: Token,
    /// That of the token.
    span: Span,
    /// Where the token before it ends, and whether that is a number.
    previous: (usize, bool),
    depth: u32,
}

impl<'a> Parser<'a> {
    pub(super) fn new(text: &'a str, line: usize) -> Result<Self> {
        let (lexer, span) =
            (Lexer::with_marks(text, "°"), Span { line, start: 0, end: 0, column: 1 });
        let mut parser =
            Self { text, lexer, token: Token::End, span, previous: (0, false), depth: 0 };
        parser.advance().map(|_| parser)
    }

    pub(super) fn token(&self) -> &Token {
        &self.token
    }

    pub(super) fn span(&self) -> Span {
        self.span
    }

    /// The token after this one, if it can be read.
    pub(super) fn peek(&self) -> Option<Token> {
        self.lexer.clone().next().ok().map(|(token, _)| token)
    }

    pub(super) fn advance(&mut self) -> Result<Token> {
        let (token, start) = self.lexer.next().map_err(|error| {
            let (_, column) = error.position().unwrap_or((1, 1));
            error.in_file(self.span.line, column)
        })?;
        self.previous = (self.span.end, matches!(self.token, Token::Number(..)));
        let column = self.span.column + self.text[self.span.start..start].chars().count();
        self.span = Span { start, end: self.lexer.offset(), column, ..self.span };
        Ok(std::mem::replace(&mut self.token, token))
    }

    pub(super) fn eat(&mut self, mark: char) -> Result<bool> {
        if self.token == Token::Mark(mark) { self.advance().map(|_| true) } else { Ok(false) }
    }

    pub(super) fn expect(&mut self, mark: char) -> Result<()> {
        if self.eat(mark)? { Ok(()) } else { Err(self.unexpected(&format!("`{mark}`"))) }
    }

    pub(super) fn expect_end(&self) -> Result<()> {
        if self.token == Token::End { Ok(()) } else { Err(self.unexpected("the end of the line")) }
    }

    pub(super) fn unexpected(&self, wanted: &str) -> Error {
        match &self.token {
            Token::Mark(',') if self.lexer.is_between_digits(self.span.start) => {
                self.span.error(DECIMAL_COMMA)
            }
            Token::End => self.span.error(format!("expected {wanted}, found the end of the line")),
            _ => {
                let found = &self.text[self.span.start..self.span.end];
                self.span.error(format!("expected {wanted}, found `{found}`"))
            }
        }
    }

    pub(super) fn name(&mut self) -> Result<(String, Span)> {
        let (Token::Word(name), span) = (self.token.clone(), self.span) else {
            return Err(self.unexpected("a name"));
        };
        self.advance().map(|_| (name, span))
    }

    /// At least one item, with commas between them.
    pub(super) fn several<T>(&mut self, item: impl Fn(&mut Self) -> Result<T>) -> Result<Vec<T>> {
        let (mut items, mut tight, mut is_spaced) = (vec![item(self)?], None, false);
        while self.token == Token::Mark(',') {
            tight = tight.or(self.lexer.is_between_digits(self.span.start).then_some(self.span));
            is_spaced |= self.lexer.is_spaced(self.span.start);
            self.advance()?;
            memory::push(&mut items, item(self)?)?;
        }
        // `(1,5, 2)` may mean two numbers or three. Names such as `A1,2` cannot.
        let follows_number = |comma: &Span| {
            let before = self.text[..comma.start].trim_end_matches(|c: char| c.is_ascii_digit());
            !before.ends_with(|c: char| c.is_alphabetic() || c == '_')
        };
        match tight.filter(follows_number) {
            Some(comma) if is_spaced => Err(comma.error(DECIMAL_COMMA)),
            _ => Ok(items),
        }
    }

    /// A value and its choices, to the end of the line.
    pub(super) fn chosen(&mut self) -> Result<Chosen> {
        let mut chosen = Chosen { value: self.value()?, near: None, others: Vec::new() };
        while let Token::Word(word) = self.token.clone() {
            let span = self.span;
            self.advance()?;
            match word.as_str() {
                NEAR if chosen.near.is_none() => chosen.near = Some(self.value()?),
                NEAR => return Err(span.error("a line has one `near` at most")),
                OTHER_THAN => chosen.others.extend(self.several(Self::value)?),
                _ => return Err(span.locate(super::unknown("choice", &word, [NEAR, OTHER_THAN]))),
            }
        }
        self.expect_end().map(|()| chosen)
    }

    pub(super) fn value(&mut self) -> Result<Syntax> {
        self.nested(|parser| parser.chain("=", |parser| parser.chain("+-", Self::product)))
    }

    fn nested(&mut self, read: impl FnOnce(&mut Self) -> Result<Syntax>) -> Result<Syntax> {
        limits::DEPTH.check(self.depth, "the line").map_err(|error| self.span.locate(error))?;
        self.depth += 1;
        let value = read(self);
        self.depth -= 1;
        value
    }

    /// The form, as what reaches from the start of `first` to the last token that was read.
    fn since(&self, first: Span, form: Form) -> Syntax {
        Syntax { form, span: Span { end: self.previous.0, ..first } }
    }

    fn chain(
        &mut self,
        operators: &str,
        operand: impl Fn(&mut Self) -> Result<Syntax>,
    ) -> Result<Syntax> {
        let (first, mut rest) = (operand(self)?, Vec::new());
        while let Token::Mark(operator) = self.token
            && operators.contains(operator)
        {
            self.advance()?;
            memory::push(&mut rest, (operator, operand(self)?))?;
        }
        Ok(match rest.is_empty() {
            true => first,
            false => self.since(first.span, Form::Chain(first.into(), rest)),
        })
    }

    fn product(&mut self) -> Result<Syntax> {
        let product = self.chain("*/", Self::signed)?;
        let (_, after_number) = self.previous;
        match &self.token {
            Token::Word(word) if !after_number || word == NEAR || word == OTHER_THAN => Ok(product),
            Token::Word(_) | Token::Number(..) | Token::Mark('(' | '√') => {
                Err(self.span.error(missing_operator(after_number, &self.token)))
            }
            _ => Ok(product),
        }
    }

    /// A power with any number of signs in front. `-2^2` is -4, and `2^3^2` is `2^9`.
    fn signed(&mut self) -> Result<Syntax> {
        let (start, mut is_negative) = (self.span, false);
        while matches!(self.token, Token::Mark('+' | '-')) {
            is_negative ^= self.advance()? == Token::Mark('-');
        }
        let mut value = self.operand()?;
        if let Some(exponent) = self.exponent()? {
            value = self.since(value.span, Form::Chain(value.into(), vec![('^', exponent)]));
        }
        if self.eat('°')? {
            value = self.since(value.span, Form::Call("degrees".into(), vec![value]));
        }
        Ok(if is_negative { self.since(start, Form::Negation(value.into())) } else { value })
    }

    fn exponent(&mut self) -> Result<Option<Syntax>> {
        if let (Token::Raised(digits), span) = (self.token.clone(), self.span) {
            return self.advance().map(|_| Some(Syntax { form: Form::Number(digits, 0), span }));
        }
        if self.eat('^')? { self.nested(Self::signed).map(Some) } else { Ok(None) }
    }

    fn operand(&mut self) -> Result<Syntax> {
        let start = self.span;
        if matches!(self.token, Token::End | Token::Raised(_))
            || matches!(self.token, Token::Mark(mark) if !"([√".contains(mark))
        {
            return Err(self.unexpected("a value"));
        }
        let form = match self.advance()? {
            Token::Number(digits, exponent) => Form::Number(digits, exponent),
            Token::Quoted(text) => Form::Text(text),
            Token::Word(word) if self.eat('(')? => Form::Call(word, self.items(')')?),
            Token::Word(name) => Form::Name(name),
            Token::Mark('[') => Form::List(self.items(']')?),
            Token::Mark('(') => match <[_; 1]>::try_from(self.items(')')?) {
                Ok([inner]) => inner.form,
                Err(items) => Form::Tuple(items),
            },
            _ => self.radical()?,
        };
        Ok(self.since(start, form))
    }

    fn radical(&mut self) -> Result<Form> {
        let radicand = self.nested(Self::operand)?;
        if matches!(self.token, Token::Mark('^') | Token::Raised(_)) {
            return Err(self.span.error("a power after `√` is ambiguous: use brackets"));
        }
        Ok(Form::Call("sqrt".into(), vec![radicand]))
    }

    fn items(&mut self, closing: char) -> Result<Vec<Syntax>> {
        let is_empty = self.token == Token::Mark(closing);
        let items = if is_empty { Vec::new() } else { self.several(Self::value)? };
        if self.eat(closing)? {
            Ok(items)
        } else {
            Err(self.unexpected(&format!("`,` or `{closing}`")))
        }
    }
}
