//! Turns syntax into terms: looks up names, expands definitions, and checks kinds.

use std::collections::HashMap;

use super::program::{Choice, Program, Term, TermId};
use super::reader::Definition;
use super::suggest::unknown;
use super::syntax::{Chosen, Form, Span, Syntax};
use super::table::{Kind, Row, Slot, Word, rows};
use super::vocabulary::{Meaning, check_count, is_bare_word};
use crate::algebra::Rational;
use crate::checked::still_sound;
use crate::error::{Error, Result};
use crate::limits;

/// What a value can see.
#[derive(Clone, Copy)]
pub(super) struct Scope<'a> {
    /// Inside a definition: its names, and the call on the figure's own line.
    inner: Option<(&'a HashMap<String, TermId>, Span)>,
    /// How many of the figure's own words it sees.
    words: usize,
    depth: u32,
}

impl Program {
    pub(super) fn outermost(&self) -> Scope<'static> {
        Scope { inner: None, words: self.definitions.len(), depth: 0 }
    }

    /// `choice` comes from the call of a definition whose value this is.
    pub(super) fn chosen(
        &mut self,
        chosen: &Chosen,
        mut choice: Choice,
        scope: Scope,
    ) -> Result<TermId> {
        if let Some(near) = &chosen.near {
            if choice.near.is_some() {
                return Err(near.span.error("this value is chosen by `near` twice"));
            }
            choice.near = Some(self.of_kind(near, &[Kind::Point], "`near`", scope)?);
        }
        for other in &chosen.others {
            choice.others.push(self.of_kind(
                other,
                Slot::PointOrCycle.kinds(),
                "`other_than`",
                scope,
            )?);
        }
        self.expand(&chosen.value, choice, scope)
    }

    pub(super) fn value(&mut self, syntax: &Syntax, scope: Scope) -> Result<TermId> {
        self.expand(syntax, Choice::default(), scope)
    }

    pub(super) fn of_kind(
        &mut self,
        syntax: &Syntax,
        kinds: &[Kind],
        user: &str,
        scope: Scope,
    ) -> Result<TermId> {
        let id = self.value(syntax, scope)?;
        if kinds.contains(&self[id].kind) {
            return Ok(id);
        }
        let wanted: Vec<_> = kinds.iter().map(Kind::to_string).collect();
        let advice = match (kinds, self[id].kind) {
            ([Kind::Angle], Kind::Number) => ": write an angle as `degrees(60)`",
            _ => "",
        };
        Err(syntax.span.error(format!(
            "{user} needs {} here, but {} is {}{advice}",
            wanted.join(" or "),
            self.describe(id),
            self[id].kind
        )))
    }

    fn expand(&mut self, syntax: &Syntax, choice: Choice, mut scope: Scope) -> Result<TermId> {
        self.expanded += 1;
        scope.depth += 1;
        let within = limits::FIGURE_EXPANSION
            .check(self.expanded, "the figure, with its definitions written out,")
            .and_then(|()| {
                limits::DEPTH.check(scope.depth, "the step, with its definitions written out,")
            })
            .and_then(|()| still_sound());
        let span = syntax.span;
        let id = within.and_then(|()| match &syntax.form {
            Form::Call(word, arguments) => self.call(word, arguments, choice, span, scope),
            _ if choice != Choice::default() => {
                Err(Error::invalid("`near` and `other_than` choose among the solutions of a call"))
            }
            Form::Number(digits, exponent) => self.literal(digits, *exponent, span, scope),
            Form::Name(name) => self.lookup(name, span, scope),
            Form::Tuple(items) => self.fixed(items, span, scope),
            Form::Negation(inner) => {
                let inner = self.value(inner, scope)?;
                self.operation(Word::Negate, vec![inner], span, scope)
            }
            Form::Chain(first, rest) => self.chain(first, rest, span, scope),
            Form::Text(_) => Err(Error::invalid("text in quotes stands only in a style")),
            Form::List(_) => Err(Error::invalid(
                "square brackets stand only in a cycle, as in `(1, [0, 0], -1)`; a point is `(x, y)`",
            )),
        });
        id.map_err(|error| span.locate(error))
    }

    pub(super) fn literal(
        &mut self,
        digits: &str,
        exponent: i64,
        span: Span,
        scope: Scope,
    ) -> Result<TermId> {
        // A digit is more than three bits.
        let length = (digits.len() as u64).saturating_add(exponent.unsigned_abs());
        limits::FIGURE_BITS.check(length.saturating_mul(3), "a number in a figure")?;
        let number = Some(Rational::from_decimal(digits, exponent)?);
        self.intern(Term {
            number,
            ..self.draft(Word::Literal, Vec::new(), Kind::Number, span, scope)
        })
    }

    pub(super) fn draft(
        &self,
        word: Word,
        arguments: Vec<TermId>,
        kind: Kind,
        span: Span,
        scope: Scope,
    ) -> Term {
        Term {
            word,
            is_fixed: !word.is_free() && arguments.iter().all(|id| self[*id].is_fixed),
            arguments,
            choice: Choice::default(),
            number: None,
            kind,
            span: scope.inner.map_or(span, |(_, call)| call),
            is_inner: scope.inner.is_some(),
            call: None,
            name: None,
        }
    }

    fn lookup(&mut self, name: &str, span: Span, scope: Scope) -> Result<TermId> {
        let found = match scope.inner {
            Some((names, _)) => names.get(name).copied(),
            None => self.named(name),
        };
        match found {
            Some(id) => Ok(id),
            None if is_bare_word(name) => self.call(name, &[], Choice::default(), span, scope),
            None if self.meaning(name, scope.words).is_ok() => Err(Error::invalid(format!(
                "`{name}` is a word, and needs its arguments in brackets"
            ))),
            None => {
                let bare = rows().filter(|row| row.slots.is_empty()).map(|row| row.name);
                Err(unknown("name", name, self.steps.iter().map(|(name, _)| &**name).chain(bare)))
            }
        }
    }

    /// `(x, y)` or `(k, [l, n], m)`.
    fn fixed(&mut self, items: &[Syntax], span: Span, scope: Scope) -> Result<TermId> {
        let (word, kind, components, parts): (_, _, _, Vec<_>) = match items {
            [k, Syntax { form: Form::List(l), .. }, m] => (
                Word::FixedCycle,
                Kind::Cycle,
                l.len(),
                [k].into_iter().chain(l).chain([m]).collect(),
            ),
            _ => (Word::FixedPoint, Kind::Point, items.len(), items.iter().collect()),
        };
        if components != self.dimension {
            return Err(Error::invalid(format!(
                "{kind} of this figure has {} components, not {components}",
                self.dimension
            )));
        }
        let number = |part| self.of_kind(part, &[Kind::Number], &kind.to_string(), scope);
        let arguments = parts.into_iter().map(number).collect::<Result<_>>()?;
        self.intern(self.draft(word, arguments, kind, span, scope))
    }

    fn chain(
        &mut self,
        first: &Syntax,
        rest: &[(char, Syntax)],
        span: Span,
        scope: Scope,
    ) -> Result<TermId> {
        let mut left = self.value(first, scope)?;
        for (operator, operand) in rest {
            let right = self.value(operand, scope)?;
            let word = match operator {
                '+' => Word::Add,
                '-' => Word::Subtract,
                '*' => Word::Multiply,
                '/' => Word::Divide,
                '^' => Word::Raise,
                _ => Word::Equal,
            };
            left = self.operation(word, vec![left, right], span, scope)?;
        }
        Ok(left)
    }

    pub(super) fn operation(
        &mut self,
        word: Word,
        operands: Vec<TermId>,
        span: Span,
        scope: Scope,
    ) -> Result<TermId> {
        use Kind::{Angle, Cycle, Number, Point};
        let kinds: Vec<_> = operands.iter().map(|id| self[*id].kind).collect();
        let kind = match (word, &kinds[..]) {
            (Word::Equal, [a @ (Point | Cycle | Number | Angle), b]) if a == b => Kind::Claim,
            (_, [Number] | [Number, Number]) => Number,
            (Word::Negate, [Angle]) | (Word::Add | Word::Subtract, [Angle, Angle]) => Angle,
            (Word::Multiply, [Angle, Number] | [Number, Angle]) => Angle,
            _ => {
                let is = |id: &TermId| format!("{} is {}", self.describe(*id), self[*id].kind);
                let rule = match word {
                    Word::Equal => "`==` compares two points, cycles, numbers or angles",
                    _ if kinds.contains(&Angle) => {
                        "angles can be added, and multiplied by an integer"
                    }
                    _ => "arithmetic needs numbers",
                };
                let found: Vec<_> = operands.iter().map(is).collect();
                return Err(Error::invalid(format!("{rule}, but {}", found.join(" and "))));
            }
        };
        self.intern(self.draft(word, operands, kind, span, scope))
    }

    fn call(
        &mut self,
        word: &str,
        arguments: &[Syntax],
        choice: Choice,
        span: Span,
        scope: Scope,
    ) -> Result<TermId> {
        match self.meaning(word, scope.words)? {
            Meaning::Built(row) => self.built(&row, arguments, choice, span, scope),
            Meaning::Satisfying => self.satisfying(arguments, span, scope),
            Meaning::Defined(definition, words) => {
                let names = definition.parameters.iter().map(|(name, _)| &**name);
                check_count(word, &names.collect::<Vec<_>>(), arguments.len())?;
                let ids: Vec<_> =
                    arguments.iter().map(|x| self.value(x, scope)).collect::<Result<_>>()?;
                let call = scope.inner.map_or(span, |(_, call)| call);
                let (first, scope_inside) = (self.terms.len(), Scope { words, ..scope });
                let id =
                    self.body(&definition, &ids, choice, call, scope_inside).map_err(|error| {
                        // The outermost call says where it went wrong, and those inside it say nothing.
                        let context = if scope.inner.is_none() {
                            format!("in `{word}`: ")
                        } else {
                            String::new()
                        };
                        span.locate(Error::new(error.kind(), context + error.message()))
                    })?;
                self.terms[id].is_inner &= scope.inner.is_some();
                if id >= first {
                    self.terms[id].call = Some((definition, ids));
                }
                Ok(id)
            }
        }
    }

    fn body(
        &mut self,
        definition: &Definition,
        arguments: &[TermId],
        choice: Choice,
        call: Span,
        scope: Scope,
    ) -> Result<TermId> {
        let parameters = definition.parameters.iter().map(|(name, _)| name.clone());
        let mut names: HashMap<_, _> = parameters.zip(arguments.iter().copied()).collect();
        for ((name, _), value) in &definition.steps {
            let id = self.chosen(
                value,
                Choice::default(),
                Scope { inner: Some((&names, call)), ..scope },
            )?;
            names.insert(name.clone(), id);
        }
        self.chosen(&definition.result, choice, Scope { inner: Some((&names, call)), ..scope })
    }

    fn built(
        &mut self,
        row: &Row,
        arguments: &[Syntax],
        choice: Choice,
        span: Span,
        scope: Scope,
    ) -> Result<TermId> {
        self.check_arity(row, arguments.len())?;
        let (user, mut ids) = (format!("`{}`", row.name), Vec::new());
        for (argument, (_, slot)) in arguments.iter().zip(row.slots.iter().cycle()) {
            ids.push(self.of_kind(argument, slot.kinds(), &user, scope)?);
        }
        let kind = if row.word == Word::Reflect { self[ids[0]].kind } else { row.result };
        self.check_choice(row, kind, &choice)?;
        let is_placed = matches!(row.word, Word::Point | Word::Number);
        if is_placed && let Some(moving) = ids.iter().find(|id| !self[**id].is_fixed) {
            return Err(Error::invalid(format!(
                "{user} makes a free thing, so it needs constants, but {} can move",
                self.describe(*moving)
            )));
        }
        let id = self.intern(Term { choice, ..self.draft(row.word, ids, kind, span, scope) })?;
        if let ([first, ..], [.., last], true) =
            (arguments, arguments, is_placed && scope.inner.is_none())
        {
            let mut place = first.span;
            place.end = last.span.end;
            self.place(id, place);
        }
        Ok(id)
    }

    fn check_choice(&self, row: &Row, kind: Kind, choice: &Choice) -> Result<()> {
        let has_solutions = matches!(kind, Kind::Point | Kind::Cycle) && row.word != Word::Point;
        if !has_solutions && *choice != Choice::default() {
            return Err(Error::invalid(format!("`{}` has no solutions to choose among", row.name)));
        }
        if row.word == Word::PointOn && (choice.near.is_none() || !choice.others.is_empty()) {
            return Err(Error::invalid(
                "`point_on` needs a line of its own that says where it is drawn: `P = point_on(c) near (1, 2)`",
            ));
        }
        match choice.others.iter().find(|id| self[**id].kind != kind) {
            Some(&other) => Err(Error::invalid(format!(
                "`other_than` needs {kind} here, but {} is {}",
                self.describe(other),
                self[other].kind
            ))),
            None => Ok(()),
        }
    }
}

pub(super) fn sorted<'a>(names: impl Iterator<Item = &'a str>) -> Vec<&'a str> {
    let mut names: Vec<_> = names.collect();
    names.sort_unstable();
    names
}
