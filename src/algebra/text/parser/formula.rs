//! The grammar of formulas: sums, products, powers and calls.

use super::Parser;
use crate::algebra::ex::OtherFunction;
use crate::algebra::number::{Field, Rational};
use crate::algebra::simplify::function::call;
use crate::algebra::text::lexer::Token;
use crate::algebra::text::{advice, names};
use crate::algebra::tree::arithmetic::Batches;
use crate::algebra::tree::{Atom, Dot, Ex, Function, Symbol, spelling};
use crate::error::{Error, ErrorKind, Result};
use crate::limits;

impl Parser<'_> {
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

    pub(crate) fn expression(&mut self) -> Result<Ex> {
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
        let declared = self.declared.domains.get(&spelling::canonical(name)).unwrap_or_default();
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
