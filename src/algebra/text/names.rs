//! Names in text: the reserved ones, quotes, and the domains that must be declared.

use std::borrow::Cow;
use std::collections::BTreeSet;

use super::doc::Doc;
use super::lexer::fold;
use crate::algebra::ex::OtherFunction;
use crate::algebra::tree::spelling::{Typeset, canonical, greek_letter, is_word};
use crate::algebra::tree::{Domain, Dot, Function, Symbol};

const KEYWORDS: &[&str] = &["I", "Pi", "pi", "where", "in", "sqrt", "ln", "dot"];

/// The names of all the functions that text may call, ours first.
pub(super) fn functions() -> impl Iterator<Item = &'static str> {
    let ours = Function::ALL.iter().map(|function| function.name());
    ["sqrt", "ln"].into_iter().chain(ours).chain(OtherFunction::names())
}

pub(super) fn is_reserved(name: &str) -> bool {
    KEYWORDS.contains(&name) || Function::named(name).is_some()
}

/// The name as the parser must see it.
pub(super) fn quoted(name: &str) -> Cow<'_, str> {
    let is_read_as_it_stands = canonical(name) == name && name.chars().all(|c| fold(c) == c);
    if is_word(name) && !is_reserved(name) && is_read_as_it_stands {
        return name.into();
    }
    let escape = |c: char| match c {
        '"' | '\\' => format!("\\{c}"),
        _ if c.is_control() => format!("\\u{{{:x}}}", c as u32),
        _ => c.into(),
    };
    format!("\"{}\"", name.chars().map(escape).collect::<String>()).into()
}

impl Symbol {
    /// In a large enough space the products of generic vectors are independent, like symbols.
    pub(crate) fn dot(mut dot: Dot) -> Self {
        dot.vectors.sort();
        let [p, q] = dot.vectors.each_ref().map(|name| quoted(name));
        let form = dot.form.as_ref().map_or(String::new(), |(name, is_inverse)| {
            format!(", {}{}", if *is_inverse { "1/" } else { "" }, quoted(name))
        });
        Self::of_dot(format!("dot({p}, {q}{form})"), dot)
    }
}

/// Whether a name is typeset as one letter, perhaps with an accent, a subscript and primes.
pub(super) fn is_one_letter(name: &str) -> bool {
    Typeset::new(name).is_some_and(|name| name.stem.len() == 1 || greek_letter(name.stem).is_some())
}

/// The symbols of one printed value.
pub(super) struct Scope(BTreeSet<(&'static str, Domain)>);

impl Scope {
    pub(super) fn of(doc: &Doc) -> Self {
        let mut symbols = BTreeSet::new();
        doc.for_each_symbol(&mut |symbol| {
            symbols.insert((symbol.name(), symbol.domain()));
        });
        Self(symbols)
    }

    fn is_shared(&self, name: &'static str) -> bool {
        self.0.range((name, Domain::Real)..=(name, Domain::Signature)).nth(1).is_some()
    }

    /// The domain to print beside a symbol that has a namesake.
    pub(super) fn tag(&self, symbol: Symbol) -> Option<&'static str> {
        self.is_shared(symbol.name()).then(|| symbol.domain().word())
    }

    /// The symbols that a `where` clause must declare.
    pub(super) fn declarations(&self) -> impl Iterator<Item = (&'static str, Domain)> {
        self.0
            .iter()
            .copied()
            .filter(|(name, domain)| *domain != Domain::Real && !self.is_shared(name))
    }
}
