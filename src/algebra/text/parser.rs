//! A recursive-descent parser for expressions, and for the lists that other types are made of.

use crate::algebra::tree::spelling;
use std::collections::{HashMap, HashSet};

use super::Read;
use super::advice::{self, DECIMAL_COMMA};
use super::doc::closing;
use super::lexer::{Lexer, Token};
use super::names;
use crate::algebra::ex::OtherFunction;
use crate::algebra::number::{Field, Rational};
use crate::algebra::simplify::function::call;
use crate::algebra::tree::Atom;
use crate::algebra::tree::Ex;
use crate::algebra::tree::Function;
use crate::algebra::tree::arithmetic::Batches;
use crate::algebra::tree::{Domain, Dot, Symbol};
use crate::checked::attempt;
use crate::error::{Error, ErrorKind, Result};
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
    domains: HashMap<String, Domain>,
    /// The names that stand there without quotes.
    bare: HashSet<String>,
}

impl Declarations {
    fn add(&mut self, name: &str, domain: Domain) -> Result<()> {
        match self.domains.insert(name.into(), domain) {
            Some(earlier) if earlier != domain => {
                Err(Error::invalid(format!("{name} is given two domains")))
            }
            _ => Ok(()),
        }
    }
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
            let mut declared = Declarations::default();
            for symbol in memory::collect(symbols, limits::ITEMS, "the symbols")? {
                declared.add(symbol.name(), symbol.domain())?;
            }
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
            self.declared.add(&name, domain).map_err(|error| self.lexer.locate(error, start))?;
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
        self.declared.add(symbol.name(), symbol.domain())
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

    /// Places the error of a computation at the text that asked for it.
    fn at(&self, offset: usize, result: Result<Ex>) -> Result<Ex> {
        result.map_err(|error| self.lexer.locate(error, offset))
    }

    /// [`at`](Self::at), but an undecided result is replaced by the formal one, on probation.
    fn or_formal(
        &mut self,
        offset: usize,
        result: Result<Ex>,
        formal: impl FnOnce() -> Result<Ex>,
    ) -> Result<Ex> {
        match self.at(offset, result) {
            Err(error) if error.kind() == ErrorKind::Undecided => {
                self.doubt.get_or_insert(error);
                self.at(offset, formal())
            }
            result => result,
        }
    }

    pub(super) fn expression(&mut self) -> Result<Ex> {
        self.nested(|parser| {
            let (start, mut terms) = (parser.offset, Batches::new(Ex::sum_of));
            loop {
                terms.push(parser.product()?)?;
                // The sign is left for the term to read.
                if !parser.is_at('+') && !parser.is_at('-') {
                    return parser.at(start, terms.finish([]));
                }
            }
        })
    }

    fn nested(&mut self, read: impl FnOnce(&mut Self) -> Result<Ex>) -> Result<Ex> {
        limits::DEPTH
            .check(self.depth, "the text")
            .map_err(|error| self.lexer.locate(error, self.offset))?;
        self.depth += 1;
        let value = read(self);
        self.depth -= 1;
        value
    }

    fn product(&mut self) -> Result<Ex> {
        let (start, mut factors) = (self.offset, Batches::new(Ex::product_of));
        factors.push(self.signed()?)?;
        loop {
            let operator = self.offset;
            if self.eat('*')? {
                factors.push(self.signed()?)?;
            } else if self.eat('/')? {
                let divisor = self.signed()?;
                factors.push(self.or_formal(operator, divisor.inverse(), || divisor.powi(-1))?)?;
            } else if self.starts_operand() {
                return Err(self.error(advice::missing_operator(self.after_number, &self.token)));
            } else {
                return self.at(start, factors.finish([]));
            }
        }
    }

    fn starts_operand(&self) -> bool {
        match &self.token {
            Token::Word(word) => word != "where" && word != "in",
            token => matches!(token, Token::Number(..) | Token::Quoted(_) | Token::Mark('(' | '√')),
        }
    }

    /// A power with any number of signs in front. `-2^2` is -4, and `2^3^2` is `2^9`.
    fn signed(&mut self) -> Result<Ex> {
        let mut negative = false;
        while self.is_at('+') || self.is_at('-') {
            negative ^= self.advance()? == Token::Mark('-');
        }
        let base = self.operand()?;
        let operator = self.offset;
        let power = match self.exponent()? {
            Some(exponent) if exponent.is_rational() || base.is_literal_zero() => {
                self.at(operator, base.checked_pow(exponent))?
            }
            Some(exponent) => self.or_formal(operator, base.checked_pow(&exponent), || {
                Atom::Power(base, exponent).hold()
            })?,
            None => base,
        };
        Ok(if negative { -power } else { power })
    }

    fn exponent(&mut self) -> Result<Option<Ex>> {
        if let Token::Raised(digits) = &self.token {
            let exponent = self.at(self.offset, Rational::from_digits(digits).map(Ex::from))?;
            return self.advance().map(|_| Some(exponent));
        }
        if !self.eat('^')? {
            return Ok(None);
        }
        if !self.is_at('(') {
            return self.nested(Self::signed).map(Some);
        }
        // A bracket counts as a level by itself, so it is not counted twice.
        let (base, operator) = (self.operand()?, self.offset);
        let exponent = if self.is_at('^') || matches!(self.token, Token::Raised(_)) {
            self.nested(|parser| Ok(parser.exponent()?.unwrap_or(Ex::ONE)))?
        } else {
            Ex::ONE
        };
        self.at(operator, base.checked_pow(exponent)).map(Some)
    }

    fn operand(&mut self) -> Result<Ex> {
        if !self.starts_operand() {
            let error = self.unexpected("a number, a name or `(`");
            if self.is_at_other_bracket() {
                return Err(error.advised(advice::ROUND_BRACKETS));
            }
            return Err(error);
        }
        if self.is_at('(') {
            return self.bracketed();
        }
        let start = self.offset;
        let value = match self.advance()? {
            Token::Number(mantissa, exponent) => {
                Rational::from_decimal(&mantissa, exponent).map(Ex::from)
            }
            Token::Word(word) if self.is_at_other_bracket() => Err(Error::invalid(format!(
                "`{word}` is followed by the wrong bracket: {}",
                advice::ROUND_BRACKETS
            ))),
            Token::Word(word) if self.is_at('(') || names::is_reserved(&word) && word != "chi" => {
                self.known(&word)
            }
            Token::Word(name) | Token::Quoted(name) => self.symbol(&name),
            _ => self.radical(),
        };
        self.at(start, value)
    }

    fn bracketed(&mut self) -> Result<Ex> {
        self.expect('(')?;
        let value = self.expression()?;
        self.expect(')').map(|()| value)
    }

    fn is_at_other_bracket(&self) -> bool {
        self.is_at('[') || self.is_at('{')
    }

    fn argument(&mut self, function: &str) -> Result<Ex> {
        self.expect('(')?;
        let value = self.expression()?;
        if self.is_at(',') {
            return Err(self.error(&advice::one_argument(function)));
        }
        self.expect(')').map(|()| value)
    }

    fn radical(&mut self) -> Result<Ex> {
        let radicand = self.nested(Self::operand)?;
        if self.is_at('^') || matches!(self.token, Token::Raised(_)) {
            return Err(self.error("a power after `√` is ambiguous: use brackets"));
        }
        radicand.root(2)
    }

    fn symbol(&mut self, name: &str) -> Result<Ex> {
        let declared =
            self.declared.domains.get(&*spelling::canonical(name)).copied().unwrap_or_default();
        Ok(Symbol::with_domain(name, if self.eat('@')? { self.domain()? } else { declared }).into())
    }

    fn known(&mut self, word: &str) -> Result<Ex> {
        match word {
            "I" | "Pi" | "pi" if self.declared.bare.contains(word) => Err(Error::invalid(format!(
                "`{word}` is a constant, so it has no domain; a symbol of that name is written \"{word}\""
            ))),
            "I" => Ok(Ex::i()),
            "Pi" | "pi" => Ok(Ex::pi()),
            "sqrt" => self.argument(word)?.root(2),
            "ln" => call(Function::Log, &self.argument(word)?),
            "dot" => self.dot(),
            _ => self.function(word),
        }
    }

    fn function(&mut self, name: &str) -> Result<Ex> {
        if let Some(function) = Function::named(name) {
            let (start, x) = (self.offset, self.argument(name)?);
            return self.or_formal(start, call(function, &x), || Atom::Call(function, x).hold());
        }
        let unknown = || Error::invalid(advice::unknown_function(name));
        OtherFunction::in_text(name).ok_or_else(unknown)?.apply(&self.list('(', Self::expression)?)
    }

    fn dot(&mut self) -> Result<Ex> {
        self.expect('(')?;
        let first = self.name()?;
        self.expect(',')?;
        let vectors = [first, self.name()?];
        let form = if self.eat(',')? { Some(self.form()?) } else { None };
        self.expect(')').map(|()| Symbol::dot(Dot { vectors, form }).into())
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
