//! A recursive-descent parser. This file has its tokens, lists and `where` clauses, of which each
//! type makes its own text.

mod formula;

use std::collections::HashSet;

use super::advice::{self, DECIMAL_COMMA};
use super::doc::closing;
use super::lexer::{Lexer, Token};
use super::{Domains, Read};
use crate::algebra::tree::{Domain, Symbol};
use crate::checked::attempt;
use crate::error::{Error, Result};
use crate::limits;
use crate::memory;

pub(crate) struct Parser<'a> {
    lexer: Lexer<'a>,
    token: Token,
    offset: usize,
    depth: u32,
    items: usize,
    /// Whether the token before this one was a number.
    after_number: bool,
    /// The [`Read::FORM`] of the value.
    form: Option<&'static str>,
    declared: Declarations,
    /// The first divisor, base or pole that could not be told from zero.
    doubt: Option<Error>,
}

/// What a `where` clause says.
#[derive(Default)]
struct Declarations {
    domains: Domains,
    /// The names that stand there without quotes.
    bare: HashSet<String>,
}

impl<'a> Parser<'a> {
    /// Reads one value and its `where` clause from the whole text. The symbols count as declared.
    pub(crate) fn read_all<T: Read>(
        text: &'a str,
        symbols: impl IntoIterator<Item = Symbol>,
    ) -> Result<T> {
        let (value, doubt) = Self::read_formally::<T>(text, symbols)?;
        // What we print must read back. If the text is that, nothing doubtful has cancelled.
        let is_as_printed =
            || crate::checked::checked(|| super::exact(&value).to_plain(true) == text) == Ok(true);
        doubt.filter(|_| !is_as_printed()).map_or(Ok(value), Err)
    }

    /// [`read_all`](Self::read_all) that takes a doubtful divisor as it stands, and says so.
    pub(crate) fn read_formally<T: Read>(
        text: &'a str,
        symbols: impl IntoIterator<Item = Symbol>,
    ) -> Result<(T, Option<Error>)> {
        limits::TEXT.check(text.len(), "the input")?;
        attempt(|| {
            let mut declared =
                Declarations { domains: Domains::of(symbols)?, bare: HashSet::new() };
            // Other alphabets can spell `where` too.
            if text.contains("where") || !text.is_ascii() {
                declared = Self { declared, ..Self::new(text, T::MARKS)? }.declarations()?;
            }
            let mut parser = Self { declared, form: T::FORM, ..Self::new(text, T::MARKS)? };
            let start = parser.offset;
            let value = T::read(&mut parser).map_err(|error| parser.lexer.locate(error, start))?;
            if parser.token != Token::End && !parser.eat_word("where")? {
                return Err(parser.unexpected("an operator or the end"));
            }
            Ok((value, parser.doubt))
        })
    }

    fn new(text: &'a str, marks: &'static str) -> Result<Self> {
        let mut lexer = Lexer::with_marks(text, marks);
        let (token, offset) = lexer.next()?;
        Ok(Self {
            lexer,
            token,
            offset,
            depth: 0,
            items: 0,
            after_number: false,
            form: None,
            declared: Declarations::default(),
            doubt: None,
        })
    }

    /// Skips to the `where` clause and reads it to the end of the text. It comes last, but the
    /// symbols need it first.
    fn declarations(mut self) -> Result<Declarations> {
        // Inside brackets, `where` can be the name of a vector.
        let mut open = 0usize;
        while open > 0 || !self.is_at_word("where") {
            match self.advance()? {
                Token::Mark('(' | '[' | '{') => open += 1,
                Token::Mark(')' | ']' | '}') => open = open.saturating_sub(1),
                Token::End => return Ok(self.declared),
                _ => {}
            }
        }
        self.clause().map_err(|error| error.advised(advice::WHERE_CLAUSE))?;
        Ok(self.declared)
    }

    fn clause(&mut self) -> Result<()> {
        self.advance()?;
        loop {
            let (start, is_bare) = (self.offset, matches!(self.token, Token::Word(_)));
            let name = self.name()?;
            self.expect(':')?;
            let domain = self.domain()?;
            self.declared
                .domains
                .add(&name, domain)
                .map_err(|error| self.lexer.locate(error, start))?;
            self.declared.bare.extend(is_bare.then_some(name));
            if self.token == Token::End {
                return Ok(());
            }
            self.expect(',')?;
        }
    }

    fn advance(&mut self) -> Result<Token> {
        let (token, offset) = self.lexer.next()?;
        self.offset = offset;
        self.after_number = matches!(self.token, Token::Number(..));
        Ok(std::mem::replace(&mut self.token, token))
    }

    fn is_at_word(&self, word: &str) -> bool {
        matches!(&self.token, Token::Word(found) if found == word)
    }

    /// Whether the word stands here with a round bracket after it, and so is no symbol.
    pub(crate) fn is_at_call(&self, word: &str) -> bool {
        self.is_at_word(word) && self.later_tokens().next() == Some(Token::Mark('('))
    }

    pub(crate) fn is_at(&self, mark: char) -> bool {
        self.token == Token::Mark(mark)
    }

    /// Whether the mark stands in the item that starts here: before a comma or a closing bracket
    /// ends it.
    pub(crate) fn has_ahead(&self, mark: char) -> bool {
        item_has([self.token.clone()].into_iter().chain(self.later_tokens()), mark)
    }

    /// [`has_ahead`](Self::has_ahead) for the first item of the list that opens here.
    pub(crate) fn has_in_first_item(&self, mark: char) -> bool {
        item_has(self.later_tokens(), mark)
    }

    fn later_tokens(&self) -> impl Iterator<Item = Token> {
        let mut lexer = self.lexer.clone();
        std::iter::from_fn(move || lexer.next().ok()).map(|(token, _)| token)
    }

    /// Makes the name mean this symbol from here on.
    pub(crate) fn declare(&mut self, symbol: Symbol) -> Result<()> {
        self.declared.domains.add(symbol.name(), symbol.domain())
    }

    pub(crate) fn eat(&mut self, mark: char) -> Result<bool> {
        if self.is_at(mark) { self.advance().map(|_| true) } else { Ok(false) }
    }

    pub(crate) fn eat_word(&mut self, word: &str) -> Result<bool> {
        if self.is_at_word(word) { self.advance().map(|_| true) } else { Ok(false) }
    }

    pub(crate) fn expect(&mut self, mark: char) -> Result<()> {
        if self.eat(mark)? { Ok(()) } else { Err(self.unexpected(&format!("`{mark}`"))) }
    }

    pub(crate) fn expect_word(&mut self, word: &str) -> Result<()> {
        if self.eat_word(word)? { Ok(()) } else { Err(self.unexpected(&format!("`{word}`"))) }
    }

    /// The word, and then so many items in round brackets.
    pub(crate) fn call<T, const N: usize>(
        &mut self,
        word: &str,
        item: impl FnMut(&mut Self) -> Result<T>,
    ) -> Result<[T; N]> {
        self.expect_word(word)?;
        self.list('(', item)?.try_into().map_err(|items: Vec<T>| {
            Error::invalid(format!("`{word}` needs {N} in its brackets, not {}", items.len()))
        })
    }

    /// Reads a comma before something that is not a number, so that a digit after it is a mistake.
    pub(crate) fn expect_separator(&mut self) -> Result<()> {
        if self.is_at(',') && self.lexer.is_between_digits(self.offset) {
            Err(self.error(DECIMAL_COMMA))
        } else {
            self.expect(',')
        }
    }

    pub(crate) fn unexpected(&self, wanted: &str) -> Error {
        let found = match &self.token {
            Token::Mark(',') if self.lexer.is_between_digits(self.offset) => {
                return self.error(DECIMAL_COMMA);
            }
            Token::Number(..) => "a number".into(),
            Token::Raised(_) => "an exponent".into(),
            Token::Word(name) | Token::Quoted(name) => format!("`{name}`"),
            Token::Mark(mark) => format!("`{mark}`"),
            Token::End => "the end of the text".into(),
        };
        let error = self.error(&format!("expected {wanted}, found {found}"));
        match self.form {
            // Outside every formula, it is the form of the value that is wrong.
            Some(form) if self.depth == 0 => error.advised(form),
            _ => error,
        }
    }

    pub(super) fn error(&self, message: &str) -> Error {
        self.lexer.locate(Error::invalid(message), self.offset)
    }

    /// Items between `open` and its partner, with commas between them.
    pub(crate) fn list<T>(
        &mut self,
        open: char,
        mut item: impl FnMut(&mut Self) -> Result<T>,
    ) -> Result<Vec<T>> {
        self.expect(open)?;
        let (mut items, mut tight, mut spaced) = (Vec::new(), None, false);
        while !self.eat(closing(open))? {
            if !items.is_empty() {
                tight = tight.or((self.is_at(',') && self.lexer.is_between_digits(self.offset))
                    .then_some(self.offset));
                spaced |= self.lexer.is_spaced(self.offset);
                if !self.eat(',')? {
                    return Err(self.unexpected(&format!("`,` or `{}`", closing(open))));
                }
            }
            self.items += 1;
            limits::ITEMS.check(self.items, "the text")?;
            memory::push(&mut items, item(self)?)?;
        }
        // `[1,5, 2]` may mean two numbers or three.
        match tight {
            Some(offset) if spaced => Err(self.lexer.locate(Error::invalid(DECIMAL_COMMA), offset)),
            _ => Ok(items),
        }
    }

    /// One or more items with commas between them, and no brackets.
    pub(super) fn bare_list<T>(&mut self, item: impl Fn(&mut Self) -> Result<T>) -> Result<Vec<T>> {
        let mut items = Vec::new();
        while items.is_empty() || self.eat(',')? {
            limits::ITEMS.check(items.len(), "the text")?;
            memory::push(&mut items, item(self)?)?;
        }
        Ok(items)
    }

    pub(crate) fn name(&mut self) -> Result<String> {
        let (Token::Word(name) | Token::Quoted(name)) = self.token.clone() else {
            return Err(self.unexpected("a name"));
        };
        self.advance().map(|_| Symbol::spelling(&name))
    }

    /// `B` or `1/B`: a named form, and whether its inverse is meant.
    pub(crate) fn form(&mut self) -> Result<(String, bool)> {
        let inverse = self.token == Token::Number("1".into(), 0);
        if inverse {
            self.advance()?;
            self.expect('/')?;
        }
        Ok((self.name()?, inverse))
    }

    fn domain(&mut self) -> Result<Domain> {
        for domain in Domain::ALL {
            if self.eat_word(domain.word())? {
                return Ok(domain);
            }
        }
        Err(self.unexpected("`real`, `positive`, `complex` or `signature`"))
    }
}

fn item_has(tokens: impl Iterator<Item = Token>, mark: char) -> bool {
    let mut open = 0usize;
    for token in tokens {
        match token {
            Token::Mark(found) if found == mark => return true,
            Token::Mark('(' | '[' | '{') => open += 1,
            Token::Mark(',') if open == 0 => return false,
            Token::Mark(')' | ']' | '}') if open > 0 => open -= 1,
            Token::Mark(')' | ']' | '}') | Token::End => return false,
            _ => {}
        }
    }
    false
}
