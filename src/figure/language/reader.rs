//! The lines of a figure, as statements.

use super::syntax::{Chosen, Parser, Span, Syntax};
use crate::algebra::text::{Token, is_space};
use crate::error::{Error, Result};
use crate::geometry::Metric;
use crate::memory;

const KEYWORDS: [&str; 7] = ["claim", "define", "hide", "metric", "return", "style", "window"];

pub(in crate::figure) struct Line {
    pub(in crate::figure) statement: Statement,
    /// From after the keyword, if there is one, to before the comment.
    pub(in crate::figure) span: Span,
}

pub(in crate::figure) enum Statement {
    Metric(Metric),
    Step(String, Chosen),
    /// With its text.
    Claim(Syntax, String),
    Define(Definition),
    Style(Vec<(String, Span)>, Vec<Syntax>),
    Hide(Vec<(String, Span)>),
    Window(Vec<Syntax>),
}

#[derive(Clone)]
pub(in crate::figure) struct Definition {
    pub(super) name: String,
    pub(super) parameters: Vec<(String, Span)>,
    pub(super) steps: Vec<((String, Span), Chosen)>,
    pub(super) result: Chosen,
}

/// The statements of some lines, of which the first has the given number.
pub(in crate::figure) fn statements(
    lines: &[String],
    first: usize,
) -> impl Iterator<Item = Result<Line>> {
    let code = lines.iter().map(|line| without_comment(line)).zip(first..);
    let mut code = code.filter(|(text, _)| !text.chars().all(is_space));
    std::iter::from_fn(move || {
        let (text, number) = code.next()?;
        Some(statement(text, number, &mut code))
    })
}

fn without_comment(line: &str) -> &str {
    let (mut is_quoted, mut is_escaped) = (false, false);
    let starts_comment = |c| {
        is_quoted ^= c == '"' && !is_escaped;
        is_escaped = is_quoted && c == '\\' && !is_escaped;
        !is_quoted && matches!(c, '#' | '＃')
    };
    line.split(starts_comment).next().unwrap_or(line)
}

/// Reads `NAME =`, if the line begins so.
fn step_name(parser: &mut Parser) -> Result<Option<(String, Span)>> {
    if !matches!(parser.token(), Token::Word(_)) || parser.peek() != Some(Token::Mark('=')) {
        return Ok(None);
    }
    let name = parser.name()?;
    parser.expect('=').map(|()| Some(name))
}

fn statement<'a>(
    text: &str,
    number: usize,
    later: &mut impl Iterator<Item = (&'a str, usize)>,
) -> Result<Line> {
    let mut parser = Parser::new(text, number)?;
    if let Some((name, span)) = step_name(&mut parser)? {
        return Ok(Line { statement: Statement::Step(name, parser.chosen()?), span });
    }
    let start = parser.span();
    if !matches!(parser.token(), Token::Word(_)) {
        return Err(parser.unexpected("a name or a keyword"));
    }
    let (keyword, _) = parser.name()?;
    let mut span = parser.span();
    span.end = text.trim_end_matches(is_space).len().max(span.start);
    let statement = match keyword.as_str() {
        "metric" => return Ok(Line { statement: Statement::Metric(metric(text, span)?), span }),
        "claim" => Statement::Claim(parser.value()?, text[span.start..span.end].into()),
        "define" => Statement::Define(definition(&mut parser, later)?),
        "hide" => Statement::Hide(parser.several(Parser::name)?),
        "window" => Statement::Window(parser.several(Parser::value)?),
        "style" => {
            let names = parser.several(Parser::name)?;
            parser.expect(':')?;
            Statement::Style(names, parser.several(Parser::value)?)
        }
        "return" => return Err(start.error("`return` stands only at the end of a `define`")),
        _ => {
            let error = super::unknown("keyword", &keyword, KEYWORDS);
            return Err(start.locate(error.advised("a step is written `NAME = VALUE`")));
        }
    };
    parser.expect_end().map(|()| Line { statement, span })
}

fn metric(text: &str, span: Span) -> Result<Metric> {
    text[span.start..].parse().map_err(|error: Error| {
        let (_, column) = error.position().unwrap_or((1, 1));
        error.in_file(span.line, text[..span.start].chars().count() + column)
    })
}

fn definition<'a>(
    head: &mut Parser,
    later: &mut impl Iterator<Item = (&'a str, usize)>,
) -> Result<Definition> {
    let (name, span) = head.name()?;
    head.expect('(')?;
    let has_none = *head.token() == Token::Mark(')');
    let parameters = if has_none { Vec::new() } else { head.several(Parser::name)? };
    head.expect(')')?;
    // People who write Python put one here.
    head.eat(':')?;
    head.expect_end()?;

    let mut steps = Vec::new();
    for (text, number) in later.take_while(|(text, _)| text.starts_with(is_space)) {
        let mut parser = Parser::new(text, number)?;
        if let Some(name) = step_name(&mut parser)? {
            memory::push(&mut steps, (name, parser.chosen()?))?;
        } else if *parser.token() == Token::Word("return".into()) {
            parser.advance()?;
            return Ok(Definition { name, parameters, steps, result: parser.chosen()? });
        } else {
            return Err(parser.unexpected("`NAME = VALUE` or `return VALUE`"));
        }
    }
    Err(span.error(format!(
        "`{name}` has no `return`: its lines are indented, and the last is `return VALUE`"
    )))
}
