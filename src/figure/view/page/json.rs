//! As much of JSON as the page's data needs. The library has no serde of its own to ask.

use std::fmt::Display;

pub(super) fn list<T: Display>(items: impl IntoIterator<Item = T>) -> String {
    format!("[{}]", items.into_iter().map(|item| item.to_string()).collect::<Vec<_>>().join(","))
}

pub(super) fn object(fields: &[(&str, String)]) -> String {
    format!(
        "{{{}}}",
        fields
            .iter()
            .map(|(key, value)| format!("\"{key}\":{value}"))
            .collect::<Vec<_>>()
            .join(",")
    )
}

pub(super) fn or_null(value: Option<String>) -> String {
    value.unwrap_or_else(|| "null".into())
}

pub(super) fn number(x: f64) -> String {
    or_null(x.is_finite().then(|| format!("{x:?}")))
}

pub(super) fn numbers(all: &[f64]) -> String {
    list(all.iter().copied().map(number))
}

/// It has no `<`, so it cannot end the element that holds it.
pub(super) fn string(text: &str) -> String {
    let escaped = |c: char| match c {
        '"' | '\\' | '<' | '>' | '&' => format!("\\u{:04x}", c as u32),
        _ if c.is_control() => format!("\\u{:04x}", c as u32),
        _ => c.into(),
    };
    format!("\"{}\"", text.chars().map(escaped).collect::<String>())
}
