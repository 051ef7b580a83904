//! What a name may look like, and how it is typeset.

use std::borrow::Cow;
use std::collections::BTreeSet;

use super::doc::Doc;
use super::lexer::fold;
use crate::algebra::simplify::function::Function;
use crate::algebra::tree::symbol::{Domain, Dot, Symbol};

#[rustfmt::skip]
const GREEK: &[(&str, char)] = &[
    ("alpha", 'α'), ("beta", 'β'), ("gamma", 'γ'), ("delta", 'δ'), ("epsilon", 'ε'), ("zeta", 'ζ'),
    ("eta", 'η'), ("theta", 'θ'), ("iota", 'ι'), ("kappa", 'κ'), ("lambda", 'λ'), ("mu", 'μ'),
    ("nu", 'ν'), ("xi", 'ξ'), ("pi", 'π'), ("rho", 'ρ'), ("sigma", 'σ'), ("tau", 'τ'),
    ("upsilon", 'υ'), ("phi", 'φ'), ("chi", 'χ'), ("psi", 'ψ'), ("omega", 'ω'), ("Gamma", 'Γ'),
    ("Delta", 'Δ'), ("Theta", 'Θ'), ("Lambda", 'Λ'), ("Xi", 'Ξ'), ("Sigma", 'Σ'), ("Phi", 'Φ'),
    ("Psi", 'Ψ'), ("Omega", 'Ω'),
    // Other shapes of the same letters.
    ("epsilon", 'ϵ'), ("theta", 'ϑ'), ("phi", 'ϕ'), ("rho", 'ϱ'), ("sigma", 'ς'), ("mu", '\u{b5}'),
    ("Omega", '\u{2126}'), ("Delta", '∆'),
];

/// A suffix such as `_tilde`, with its LaTeX command, its combining mark and its spacing mark.
pub(crate) type Accent = (&'static str, &'static str, char, char);

const ACCENTS: &[Accent] = &[
    ("_breve", "breve", '\u{306}', '˘'),
    ("_ring", "mathring", '\u{30a}', '˚'),
    ("_tilde", "tilde", '\u{303}', '˜'),
    ("_hat", "hat", '\u{302}', 'ˆ'),
    ("_bar", "bar", '\u{304}', '¯'),
];

const KEYWORDS: &[&str] = &["I", "Pi", "pi", "where", "in", "sqrt", "ln", "dot"];

fn greek_name(letter: char) -> Option<&'static str> {
    GREEK.iter().find(|(_, c)| *c == letter).map(|(name, _)| *name)
}

pub(crate) fn greek_letter(name: &str) -> Option<char> {
    GREEK.iter().find(|(other, _)| *other == name).map(|(_, letter)| *letter)
}

pub(crate) fn starts_name(c: char) -> bool {
    // Raised and lowered letters are not letters of a name.
    c == '_'
        || c == '∆'
        || c.is_alphabetic()
            && !matches!(c, '\u{2b0}'..='\u{36f}' | '\u{1d2c}'..='\u{1d6a}' | '\u{2070}'..='\u{209f}')
}

pub(crate) fn continues_name(c: char) -> bool {
    starts_name(c) || matches!(c, '0'..='9' | '₀'..='₉' | '\'' | '′' | '’' | '\u{300}'..='\u{36f}')
}

/// The one spelling of a name: `σ₁` is `sigma1`, and `σ̆` is `sigma_breve`.
pub(crate) fn canonical(name: &str) -> Cow<'_, str> {
    if name.is_ascii() || !is_word(name) {
        return name.into();
    }
    let mut spelled = String::new();
    let mut letters = name.chars().map(upright).peekable();
    while let Some(c) = letters.next() {
        let stands_alone = (spelled.is_empty() || spelled.ends_with('_'))
            && letters.peek().is_none_or(|next| *next == '_' || !starts_name(*next));
        match (c, greek_name(c), ACCENTS.iter().find(|accent| accent.2 == c)) {
            (_, Some(word), _) if stands_alone => spelled.push_str(word),
            (_, _, Some(accent)) => spelled.push_str(accent.0),
            ('₀'..='₉', ..) => spelled.push(offset(c, '₀', '0')),
            ('′' | '’', ..) => spelled.push('\''),
            _ => spelled.push(c),
        }
    }
    // Spelling out a mark can leave a Greek letter standing alone.
    if spelled == name { spelled.into() } else { canonical(&spelled).into_owned().into() }
}

/// The plain letter for an italic one, which is what word processors and PDF viewers give. Bold
/// letters often mean something else, so they stay apart, except that every π is π.
fn upright(c: char) -> char {
    match c {
        '𝑎'..='𝑧' => offset(c, '𝑎', 'a'),
        '𝐴'..='𝑍' => offset(c, '𝐴', 'A'),
        'ℎ' => 'h',
        // This one fills a gap among the plain capitals.
        '𝛳' => 'ϴ',
        '𝛢'..='𝛺' => offset(c, '𝛢', 'Α'),
        '𝛼'..='𝜔' => offset(c, '𝛼', 'α'),
        '𝜖' => 'ϵ',
        '𝜗' => 'ϑ',
        '𝜘' => 'ϰ',
        '𝜙' => 'ϕ',
        '𝜚' => 'ϱ',
        '𝜛' => 'ϖ',
        '𝛑' | '𝝅' | '𝝿' | '𝞹' | 'ℼ' => 'π',
        _ => c,
    }
}

/// The character as far after `to` as `c` is after `from`.
fn offset(c: char, from: char, to: char) -> char {
    char::from_u32(c as u32 - from as u32 + to as u32).unwrap_or(c)
}

fn is_word(name: &str) -> bool {
    name.starts_with(starts_name) && name.chars().all(continues_name)
}

/// The names of all the functions that text may call.
pub(crate) fn functions() -> impl Iterator<Item = &'static str> {
    ["sqrt", "ln"].into_iter().chain(Function::ALL.iter().map(|function| function.name()))
}

pub(crate) fn is_reserved(name: &str) -> bool {
    KEYWORDS.contains(&name) || Function::ALL.iter().any(|function| function.name() == name)
}

/// The name as the parser must see it.
pub(crate) fn quoted(name: &str) -> Cow<'_, str> {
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

pub(crate) fn of_dot(Dot { vectors: [p, q], form }: &Dot) -> String {
    let form = form
        .as_ref()
        .map(|(name, inverse)| format!(", {}{}", if *inverse { "1/" } else { "" }, quoted(name)));
    format!("dot({}, {}{})", quoted(p), quoted(q), form.unwrap_or_default())
}

/// A name taken apart for typesetting: `sigma_b'` is a stem, a subscript and a prime.
pub(crate) struct Typeset<'a> {
    pub(crate) stem: &'a str,
    pub(crate) accent: Option<&'static Accent>,
    pub(crate) subscript: &'a str,
    pub(crate) primes: usize,
}

impl<'a> Typeset<'a> {
    /// `None` for a name that is set as plain text.
    pub(crate) fn new(name: &'a str) -> Option<Self> {
        let bare = name.trim_end_matches('\'');
        let accent = ACCENTS.iter().find(|accent| bare.ends_with(accent.0));
        let body = &bare[..bare.len() - accent.map_or(0, |accent| accent.0.len())];
        let (stem, rest) =
            body.split_at(body.find(|c: char| !c.is_ascii_alphabetic()).unwrap_or(body.len()));
        let subscript = rest.strip_prefix('_').filter(|rest| !rest.is_empty()).unwrap_or(rest);
        let plain = !stem.is_empty() && subscript.chars().all(|c| c.is_ascii_alphanumeric());
        plain.then_some(Self { stem, accent, subscript, primes: name.len() - bare.len() })
    }
}

/// Whether a name is typeset as one letter, perhaps with an accent, a subscript and primes.
pub(crate) fn is_one_letter(name: &str) -> bool {
    Typeset::new(name).is_some_and(|name| name.stem.len() == 1 || greek_letter(name.stem).is_some())
}

/// Greek letters and signatures are printed in front of other symbols, like coefficients.
pub(crate) fn is_parameter(symbol: Symbol) -> bool {
    symbol.domain() == Domain::Signature
        || Typeset::new(symbol.name())
            .is_some_and(|name| name.stem.len() > 1 && greek_letter(name.stem).is_some())
}

/// The symbols of one printed value.
pub(crate) struct Scope(BTreeSet<(&'static str, Domain)>);

impl Scope {
    pub(crate) fn of(doc: &Doc) -> Self {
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
    pub(crate) fn tag(&self, symbol: Symbol) -> Option<&'static str> {
        self.is_shared(symbol.name()).then(|| symbol.domain().word())
    }

    /// The symbols that a `where` clause must declare.
    pub(crate) fn declarations(&self) -> impl Iterator<Item = (&'static str, Domain)> {
        self.0
            .iter()
            .copied()
            .filter(|(name, domain)| *domain != Domain::Real && !self.is_shared(name))
    }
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
