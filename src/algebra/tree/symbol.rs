//! Symbols, and the table that makes them `Copy`.

use std::cmp::Ordering;
use std::collections::{BTreeMap, BTreeSet};
use std::hash::{Hash, Hasher};
use std::ops::Deref;

use super::ex::Ex;
use super::node::Node;
use super::spelling;
use crate::checked::or_fail;
use crate::error::Result;
use crate::ffi::{Handle, Kept, Mark, Table};

/// The values that a [`Symbol`] ranges over.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Domain {
    /// The real numbers.
    #[default]
    Real,
    /// The real numbers above 0.
    Positive,
    /// The complex numbers.
    Complex,
    /// The three values -1, 0 and 1.
    Signature,
}

impl Domain {
    pub(crate) const ALL: [Self; 4] = [Self::Real, Self::Positive, Self::Complex, Self::Signature];

    pub(crate) fn word(self) -> &'static str {
        match self {
            Self::Real => "real",
            Self::Positive => "positive",
            Self::Complex => "complex",
            Self::Signature => "signature",
        }
    }
}

/// A variable. Two symbols with one name and one [`Domain`] are the same symbol.
///
/// A symbol is `Copy` and dereferences to [`Ex`], so `a*d - b*c` needs no `&`. Any name is
/// allowed. A Greek letter is the same name as its spelling: `σ` is `sigma`. Each distinct symbol
/// keeps a few hundred bytes until the process ends.
///
/// ```
/// use sfscc::Symbol;
///
/// let sigma = Symbol::signature("sigma");
/// assert_eq!(sigma.pow(3).equals(sigma).holds(), Some(true));
/// assert_eq!(sigma.pow(2).equals(1).holds(), Some(false));
/// ```
#[derive(Clone, Copy)]
#[must_use]
pub struct Symbol(&'static Entry);

struct Entry {
    key: Key,
    ex: Ex,
}

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
struct Key {
    name: Box<str>,
    domain: Domain,
    role: Role,
}

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
enum Role {
    Named,
    /// An unknown of the library's own, which no user's symbol can equal.
    Private,
    Dot(Dot),
}

/// The scalar product of two named vectors in a space of unspecified dimension.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Dot {
    pub(crate) vectors: [String; 2],
    /// A named form, and whether its inverse is meant. Without one the product is Euclidean.
    pub(crate) form: Option<(String, bool)>,
}

/// Stands for a symbol that could not be made. It never enters the table.
fn placeholder() -> Symbol {
    static ENTRY: Kept<Entry> = Kept::new();
    Symbol(ENTRY.get_or_make(|| Entry {
        key: Key { name: "".into(), domain: Domain::Real, role: Role::Private },
        ex: Ex::PLACEHOLDER,
    }))
}

struct Known {
    by_key: BTreeMap<&'static Key, Symbol>,
    /// A place is empty while its symbol is being made, or if that failed.
    by_id: Vec<Option<Symbol>>,
}

static KNOWN: Table<Known> = Table::new(Known { by_key: BTreeMap::new(), by_id: Vec::new() });

/// Several real symbols at once.
///
/// ```
/// let [a, b, c, d] = sfscc::symbols(["a", "b", "c", "d"]);
/// assert_eq!((a * d - b * c).to_string(), "a*d - b*c");
/// ```
pub fn symbols<const N: usize>(names: [impl AsRef<str>; N]) -> [Symbol; N] {
    names.map(Symbol::new)
}

impl Symbol {
    /// A real symbol.
    pub fn new(name: impl AsRef<str>) -> Self {
        Self::with_domain(name, Domain::Real)
    }

    /// A positive symbol.
    pub fn positive(name: impl AsRef<str>) -> Self {
        Self::with_domain(name, Domain::Positive)
    }

    /// A complex symbol.
    pub fn complex(name: impl AsRef<str>) -> Self {
        Self::with_domain(name, Domain::Complex)
    }

    /// A symbol whose value is -1, 0 or 1: one proof for the three geometries.
    pub fn signature(name: impl AsRef<str>) -> Self {
        Self::with_domain(name, Domain::Signature)
    }

    /// A symbol of the given domain.
    pub fn with_domain(name: impl AsRef<str>, domain: Domain) -> Self {
        Self::intern(Key {
            name: spelling::canonical(name.as_ref()).into(),
            domain,
            role: Role::Named,
        })
    }

    /// The name.
    #[must_use]
    pub fn name(self) -> &'static str {
        &self.0.key.name
    }

    /// The values that the symbol ranges over.
    #[must_use]
    pub fn domain(self) -> Domain {
        self.0.key.domain
    }

    /// The one spelling of a name, for the names of vectors and forms too.
    pub(crate) fn spelling(name: &str) -> String {
        spelling::canonical(name).into()
    }

    pub(crate) fn private(name: &str, domain: Domain) -> Self {
        Self::intern(Key { name: name.into(), domain, role: Role::Private })
    }

    pub(crate) fn of_dot(name: String, dot: Dot) -> Self {
        Self::intern(Key { name: name.into(), domain: Domain::Real, role: Role::Dot(dot) })
    }

    pub(crate) fn as_dot(self) -> Option<&'static Dot> {
        match &self.0.key.role {
            Role::Dot(dot) => Some(dot),
            _ => None,
        }
    }

    /// Whether this is the squared length of a named vector.
    pub(crate) fn is_squared_length(self) -> bool {
        self.as_dot().is_some_and(|dot| dot.form.is_none() && dot.vectors[0] == dot.vectors[1])
    }

    pub(crate) fn from_id(id: u32) -> Self {
        KNOWN.with(|known| known.by_id[id as usize]).unwrap_or_else(placeholder)
    }

    fn intern(key: Key) -> Self {
        match KNOWN.with(|known| known.by_key.get(&key).copied()) {
            Some(symbol) => symbol,
            None => or_fail(Self::create(key), placeholder),
        }
    }

    /// The table is free while GiNaC makes the node, since that may have to wait.
    fn create(key: Key) -> Result<Self> {
        let signature = if key.domain == Domain::Signature { Mark::Signature.repr } else { 0 };
        // A long name counts as many nodes, so that their limit bounds the printed text too.
        let nodes = u32::try_from(1 + key.name.len() / 16).unwrap_or(u32::MAX);
        let id = KNOWN.with(|known| {
            known.by_id.push(None);
            known.by_id.len() - 1
        });
        let ex = Ex(Handle::symbol(id as u32, Mark::Symbol.repr | signature, nodes)?);
        Ok(KNOWN.with(|known| {
            // Another thread may have made the same symbol meanwhile.
            if let Some(symbol) = known.by_key.get(&key) {
                return *symbol;
            }
            let symbol = Self(Box::leak(Box::new(Entry { key, ex })));
            known.by_key.insert(&symbol.0.key, symbol);
            known.by_id[id] = Some(symbol);
            symbol
        }))
    }
}

impl Ex {
    /// The symbol, if the expression is nothing but one.
    #[must_use]
    pub fn as_symbol(&self) -> Option<Symbol> {
        if self.is_placeholder() {
            return None;
        }
        match self.node() {
            Node::Symbol(symbol) => Some(symbol),
            _ => None,
        }
    }

    /// The symbols that occur in the expression as it is written, in order of name.
    #[must_use]
    pub fn free_symbols(&self) -> Vec<Symbol> {
        symbols_in([self])
    }
}

/// The symbols of several expressions, in order of name.
pub(crate) fn symbols_in<'a>(expressions: impl IntoIterator<Item = &'a Ex>) -> Vec<Symbol> {
    let mut found = BTreeSet::new();
    for x in expressions {
        x.for_each_leaf(Mark::Symbol, &mut |_, node| {
            if let Node::Symbol(symbol) = node {
                found.insert(*symbol);
            }
        });
    }
    found.into_iter().collect()
}

/// The signature symbols of several expressions, in order of name.
pub(crate) fn signatures_in<'a>(expressions: impl IntoIterator<Item = &'a Ex>) -> Vec<Symbol> {
    let mut symbols = symbols_in(expressions.into_iter().filter(|x| x.may_have(Mark::Signature)));
    symbols.retain(|symbol| symbol.domain() == Domain::Signature);
    symbols
}

impl Deref for Symbol {
    type Target = Ex;

    fn deref(&self) -> &Ex {
        &self.0.ex
    }
}

impl From<Symbol> for Ex {
    fn from(symbol: Symbol) -> Self {
        symbol.0.ex.clone()
    }
}

impl From<&Symbol> for Ex {
    fn from(symbol: &Symbol) -> Self {
        symbol.0.ex.clone()
    }
}

impl PartialEq for Symbol {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self.0, other.0)
    }
}

impl Eq for Symbol {}

impl Hash for Symbol {
    fn hash<H: Hasher>(&self, state: &mut H) {
        std::ptr::hash(self.0, state);
    }
}

/// By name, then by domain.
impl Ord for Symbol {
    fn cmp(&self, other: &Self) -> Ordering {
        self.0.key.cmp(&other.0.key)
    }
}

impl PartialOrd for Symbol {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}
