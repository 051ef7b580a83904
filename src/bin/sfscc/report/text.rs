//! The report as plain text.

use super::prose::{plain, plain_value, separator};
use super::{NOTATION, SOURCE, TITLE};
use crate::paper::{Section, Value};

const WIDTH: usize = 96;
const INDENT: &str = "      ";

pub fn write(sections: &[Section]) -> String {
    let mut lines = vec![TITLE.into(), "=".repeat(TITLE.chars().count())];
    for paragraph in [SOURCE].iter().chain(NOTATION) {
        lines.extend([String::new(), wrapped("", "", paragraph)]);
    }
    for section in sections {
        let heading = format!("{}. {}", section.name.number(), section.name.title());
        lines.extend([String::new(), heading.clone(), "-".repeat(heading.chars().count())]);
        for (entry, n) in section.entries.iter().zip(1..) {
            let number = format!("{:6}", format!("{}.{n}", section.name.number()));
            lines.extend([String::new(), wrapped(&number, INDENT, &entry.statement)]);
            for item in &entry.items {
                let right = if matches!(item.value, Value::Zero(_)) { " = 0" } else { "" };
                lines.push(format!(
                    "{INDENT}  {}{}{}{right}",
                    plain(&item.label),
                    separator(item),
                    plain_value(&item.value)
                ));
            }
            let erratum = entry.erratum.as_ref().map(|erratum| format!("Erratum: {erratum}"));
            lines.extend(erratum.map(|erratum| wrapped(INDENT, INDENT, &erratum)));
        }
    }
    lines.join("\n") + "\n"
}

/// Breaks lines between words, but never inside a formula.
fn wrapped(first: &str, indent: &str, sentence: &str) -> String {
    let mut inside = false;
    let is_break = |c: char| {
        inside ^= c == '$';
        c == ' ' && !inside
    };
    let mut lines = vec![first.to_owned()];
    for word in sentence.split(is_break).map(plain) {
        match lines.last_mut() {
            Some(line) if line == first => *line += &word,
            Some(line) if line.len() + word.len() < WIDTH => *line += &format!(" {word}"),
            _ => lines.push(format!("{indent}{word}")),
        }
    }
    lines.join("\n")
}
