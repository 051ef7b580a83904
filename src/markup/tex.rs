//! Plain text inside TeX.

/// Each accent command, with the letters that carry it and the same letters without.
const ACCENTS: &[(&str, &str, &str)] = &[
    ("\\'", "áćéńóśúýźÁĆÉÍŃÓŚÚÝŹ", "acenosuyzACEINOSUYZ"),
    ("\\`", "àèòùÀÈÌÒÙ", "aeouAEIOU"),
    ("\\^", "âêôûÂÊÎÔÛ", "aeouAEIOU"),
    ("\\\"", "äëöüÿÄËÏÖÜ", "aeouyAEIOU"),
    ("\\~", "ãñõÃÑÕ", "anoANO"),
    ("\\v", "čěňřšžČĚŇŘŠŽ", "cenrszCENRSZ"),
    ("\\c", "çşÇŞ", "csCS"),
    ("\\H", "őűŐŰ", "ouOU"),
];

#[rustfmt::skip]
const MATH: &[(char, &str)] = &[
    ('<', "<"), ('>', ">"), ('|', "|"), ('{', "\\{"), ('}', "\\}"), ('\\', "\\backslash"), ('−', "-"),
    ('×', "\\times"), ('·', "\\cdot"), ('±', "\\pm"), ('≤', "\\leq"), ('≥', "\\geq"), ('≠', "\\neq"),
    ('≈', "\\approx"), ('∞', "\\infty"), ('→', "\\to"), ('√', "\\surd"), ('⊥', "\\perp"), ('∈', "\\in"),
    ('′', "{}'"), ('°', "{}^\\circ"), ('∠', "\\angle"),
    ('α', "\\alpha"), ('β', "\\beta"), ('γ', "\\gamma"), ('δ', "\\delta"), ('ε', "\\varepsilon"),
    ('ζ', "\\zeta"), ('η', "\\eta"), ('θ', "\\theta"), ('ι', "\\iota"), ('κ', "\\kappa"),
    ('λ', "\\lambda"), ('μ', "\\mu"), ('ν', "\\nu"), ('ξ', "\\xi"), ('π', "\\pi"), ('ρ', "\\rho"),
    ('σ', "\\sigma"), ('τ', "\\tau"), ('υ', "\\upsilon"), ('φ', "\\varphi"), ('χ', "\\chi"),
    ('ψ', "\\psi"), ('ω', "\\omega"), ('Γ', "\\Gamma"), ('Δ', "\\Delta"), ('Θ', "\\Theta"),
    ('Λ', "\\Lambda"), ('Ξ', "\\Xi"), ('Π', "\\Pi"), ('Σ', "\\Sigma"), ('Φ', "\\Phi"), ('Ψ', "\\Psi"),
    ('Ω', "\\Omega"),
];

/// Each combining accent, with its command in text and in math mode.
const COMBINING: &[(char, &str, &str)] = &[
    ('\u{300}', "\\`", "\\grave"),
    ('\u{301}', "\\'", "\\acute"),
    ('\u{302}', "\\^", "\\hat"),
    ('\u{303}', "\\~", "\\tilde"),
    ('\u{304}', "\\=", "\\bar"),
    ('\u{306}', "\\u", "\\breve"),
    ('\u{307}', "\\.", "\\dot"),
    ('\u{308}', "\\\"", "\\ddot"),
    ('\u{30a}', "\\accent23", "\\mathaccent23"),
    ('\u{30c}', "\\v", "\\check"),
];

/// Each mark of TeX, with the raised or lowered characters and the same ones on the line.
const SCRIPTS: &[(char, &str, &str)] = &[
    ('^', "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ⁿ", "0123456789+-n"),
    ('_', "₀₁₂₃₄₅₆₇₈₉₊₋ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓ", "0123456789+-aehijklmnoprstuvx"),
];

/// One line of text for text mode, in ASCII that plain TeX and LaTeX both accept with their
/// default fonts. A character that those fonts lack is shown as its code, `[U+4E2D]`.
pub(crate) fn escape(text: &str) -> String {
    // The braces stop MetaPost from ending a label there, and TeX from forming ligatures.
    let (mut escaped, mut chars) = (String::new(), text.chars().peekable());
    while let Some(c) = chars.next() {
        let accent = COMBINING.iter().find(|(mark, ..)| chars.peek() == Some(mark));
        escaped += &match (accent, MATH.iter().find(|(other, _)| *other == c)) {
            (Some((_, _, accent)), Some((_, symbol))) => format!("${accent}{{{symbol}}}$"),
            (Some((_, accent, _)), None) if c.is_ascii_alphabetic() => format!("{{{accent} {c}}}"),
            _ => {
                escaped += &character(c);
                continue;
            }
        };
        chars.next();
    }
    escaped.replace("tex", "te{}x").replace("--", "-{}-{}").replace("''", "'{}'{}")
}

fn character(c: char) -> String {
    let among = |all: &str| all.chars().position(|other| other == c);
    if let Some((_, command)) = MATH.iter().find(|(other, _)| *other == c) {
        return format!("${command}$");
    }
    if let Some((command, letter)) = ACCENTS
        .iter()
        .find_map(|(command, with, without)| Some((command, without.chars().nth(among(with)?)?)))
    {
        return format!("{command}{{{letter}}}");
    }
    if let Some((mark, letter)) = SCRIPTS
        .iter()
        .find_map(|(mark, moved, plain)| Some((mark, plain.chars().nth(among(moved)?)?)))
    {
        return format!("${{}}{mark}{letter}$");
    }
    match c {
        '%' | '&' | '#' | '$' | '_' => format!("\\{c}"),
        '"' | '^' | '~' | '`' => format!("{{\\tt\\char{}}}", c as u32),
        ' ' | '\t' | '\n' | '\r' | '\u{a0}' => "\\ ".into(),
        'í' => "\\'{\\i}".into(),
        'ï' => "\\\"{\\i}".into(),
        'ß' => "{\\ss}".into(),
        'ø' => "{\\o}".into(),
        'å' => "{\\aa}".into(),
        'æ' => "{\\ae}".into(),
        'ł' => "{\\l}".into(),
        '’' => "'".into(),
        '–' | '—' => "{\\char123}".into(),
        '!'..='~' => c.into(),
        _ => format!("{{[U+{:04X}]}}", c as u32),
    }
}
