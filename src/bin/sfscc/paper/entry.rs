//! One result of the appendix. In its sentences, formulas stand between dollar signs.

use sfscc::{Cycle2D, Ex, Series, Vector};

pub struct Entry {
    pub id: String,
    pub statement: String,
    pub items: Vec<Item>,
    /// How the paper's printed result differs.
    pub erratum: Option<String>,
}

pub struct Item {
    /// May be empty.
    pub label: String,
    pub value: Value,
}

pub enum Value {
    /// What the statement says of a question, and what the library answers.
    Verdict {
        claimed: bool,
        computed: Option<bool>,
    },
    Formula(Ex),
    Series(Series),
    /// An equation, whose left side is the inner value and whose right side is 0.
    Zero(Box<Value>),
}

impl Entry {
    pub fn new(id: impl Into<String>, statement: impl Into<String>) -> Self {
        Self { id: id.into(), statement: statement.into(), items: Vec::new(), erratum: None }
    }

    pub fn with(mut self, label: impl Into<String>, value: Value) -> Self {
        self.items.push(Item { label: label.into(), value });
        self
    }

    /// The statement is a theorem, and this is its proof's outcome.
    pub fn proved(self, computed: Option<bool>) -> Self {
        self.part("", computed)
    }

    pub fn part(self, label: &str, computed: Option<bool>) -> Self {
        self.with(label, Value::Verdict { claimed: true, computed })
    }

    pub fn formula(self, label: &str, value: Ex) -> Self {
        self.with(label, Value::Formula(value))
    }

    pub fn condition(self, zero: Ex) -> Self {
        self.with("", Value::Zero(Box::new(Value::Formula(zero))))
    }

    pub fn point(self, point: &Vector) -> Self {
        self.formula("first coordinate", point[0].clone())
            .formula("second coordinate", point[1].clone())
    }

    pub fn cycle(self, cycle: &Cycle2D) -> Self {
        let coefficients =
            [("$k$", cycle.k()), ("$l$", &cycle.l()[0]), ("$n$", cycle.n()), ("$m$", cycle.m())];
        coefficients
            .into_iter()
            .fold(self, |entry, (label, value)| entry.formula(label, value.clone()))
    }

    pub fn erratum(self, erratum: impl Into<String>) -> Self {
        Self { erratum: Some(erratum.into()), ..self }
    }

    /// A line for each verdict that does not bear the statement out.
    pub fn failures(&self) -> impl Iterator<Item = String> {
        self.items.iter().enumerate().filter_map(|(i, item)| match item.value {
            Value::Verdict { claimed, computed } if computed != Some(claimed) => Some(format!(
                "{}: the verdict is {}, not {claimed} (value {})",
                self.id,
                verdict_word(computed),
                i + 1
            )),
            _ => None,
        })
    }
}

pub fn verdict_word(verdict: Option<bool>) -> &'static str {
    match verdict {
        Some(true) => "true",
        Some(false) => "false",
        None => "undecided",
    }
}

/// The conjunction of three-valued answers.
pub fn all(
    answers: impl IntoIterator<Item = sfscc::Result<Option<bool>>>,
) -> sfscc::Result<Option<bool>> {
    let answers: Vec<_> = answers.into_iter().collect::<sfscc::Result<_>>()?;
    let decided = !answers.is_empty() && !answers.contains(&None);
    Ok(if answers.contains(&Some(false)) { Some(false) } else { decided.then_some(true) })
}
