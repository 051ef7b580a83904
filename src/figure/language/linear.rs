//! `satisfying(k + 2*l == m)`: equations that are linear in the coefficients of the unknown cycle.

use super::expand::Scope;
use super::program::{Program, TermId};
use super::syntax::{Form, Span, Syntax};
use super::table::{Kind, Word};
use crate::error::{Error, Result};

/// The factor of each coefficient, and then the constant term. `None` is 0.
type Linear = Vec<Option<TermId>>;

/// One equation while it is read.
struct Reading<'a> {
    program: &'a mut Program,
    unknowns: &'static [&'static str],
    span: Span,
    scope: Scope<'a>,
}

impl Program {
    /// The arguments of the term are the [`Linear`] forms of the equations, one after another.
    pub(super) fn satisfying(
        &mut self,
        equations: &[Syntax],
        span: Span,
        scope: Scope,
    ) -> Result<TermId> {
        let unknowns: &[&str] =
            if self.dimension == 2 { &["k", "l", "n", "m"] } else { &["k", "l1", "l2", "l3", "m"] };
        let (zero, mut arguments) = (self.literal("0", 0, span, scope)?, Vec::new());
        for equation in equations {
            let is_equation = |form: &Form| matches!(form, Form::Chain(_, rest) if matches!(rest[..], [('=', _)]));
            if !is_equation(&equation.form) {
                return Err(equation.span.error(format!(
                    "`satisfying` takes equations in {}, such as `m == 2*k`",
                    unknowns.join(", ")
                )));
            }
            let form = Reading { program: self, unknowns, span, scope }.linear(equation)?;
            arguments.extend(form.into_iter().map(|factor| factor.unwrap_or(zero)));
        }
        self.intern(self.draft(Word::Satisfying, arguments, Kind::Condition, span, scope))
    }
}

impl Reading<'_> {
    fn linear(&mut self, syntax: &Syntax) -> Result<Linear> {
        let mut form = vec![None; self.unknowns.len() + 1];
        match &syntax.form {
            Form::Name(name) if self.unknowns.contains(&name.as_str()) => {
                let place = self.unknowns.iter().take_while(|unknown| *unknown != name).count();
                form[place] = Some(self.program.literal("1", 0, self.span, self.scope)?);
            }
            Form::Negation(inner) => {
                let inner = self.linear(inner)?;
                form = self.combined(form, '-', inner)?;
            }
            Form::Chain(first, rest) => {
                form = self.linear(first)?;
                for (operator, operand) in rest {
                    let right = self.linear(operand)?;
                    form = self
                        .combined(form, *operator, right)
                        .map_err(|error| operand.span.locate(error))?;
                }
            }
            _ => {
                let constant =
                    self.program.of_kind(syntax, &[Kind::Number], "`satisfying`", self.scope)?;
                form[self.unknowns.len()] = Some(constant);
            }
        }
        Ok(form)
    }

    fn combined(&mut self, left: Linear, operator: char, right: Linear) -> Result<Linear> {
        let constant = |form: &Linear| match form.split_last() {
            Some((last, factors)) if factors.iter().all(Option::is_none) => *last,
            _ => None,
        };
        let (word, form, number) = match (operator, constant(&left), constant(&right)) {
            ('+', ..) => return self.sum(left, right, Word::Add),
            ('-' | '=', ..) => return self.sum(left, right, Word::Subtract),
            ('*', Some(number), _) => (Word::Multiply, right, number),
            ('*', _, Some(number)) => (Word::Multiply, left, number),
            ('/', _, Some(number)) => (Word::Divide, left, number),
            ('^', Some(_), Some(number)) => (Word::Raise, left, number),
            _ => {
                return Err(Error::invalid(
                    "the equation is not linear in the cycle's coefficients",
                ));
            }
        };
        let apply =
            |factor: Option<TermId>| factor.map(|x| self.apply(word, vec![x, number])).transpose();
        form.into_iter().map(apply).collect()
    }

    fn sum(&mut self, left: Linear, right: Linear, word: Word) -> Result<Linear> {
        let add = |pair| match pair {
            (Some(a), Some(b)) => self.apply(word, vec![a, b]).map(Some),
            (None, Some(b)) if word == Word::Subtract => {
                self.apply(Word::Negate, vec![b]).map(Some)
            }
            (a, b) => Ok(Option::or(a, b)),
        };
        left.into_iter().zip(right).map(add).collect()
    }

    fn apply(&mut self, word: Word, operands: Vec<TermId>) -> Result<TermId> {
        self.program.operation(word, operands, self.span, self.scope)
    }
}
