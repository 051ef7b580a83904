//! The one spelling of a name, and its parts.

use std::borrow::Cow;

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

pub(crate) fn is_word(name: &str) -> bool {
    name.starts_with(starts_name) && name.chars().all(continues_name)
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
