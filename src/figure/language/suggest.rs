//! The nearest right word for a misspelt one.

use crate::error::Error;

/// Longer words are not compared, since that takes quadratic time.
const LONGEST_WORD: usize = 64;
/// With no more choices than this, an error that has no suggestion lists them.
const FEW_CHOICES: usize = 8;

/// The error that `typed` is no such thing.
pub(in crate::figure) fn unknown<'a>(
    thing: &str,
    typed: &str,
    known: impl IntoIterator<Item = &'a str>,
) -> Error {
    let known: Vec<_> = known.into_iter().collect();
    let advice = match nearest(typed, &known) {
        Some(word) => format!("; did you mean `{word}`?"),
        None if (1..=FEW_CHOICES).contains(&known.len()) => {
            format!("; expected one of `{}`", known.join("`, `"))
        }
        None => String::new(),
    };
    Error::invalid(format!("unknown {thing} `{typed}`{advice}"))
}

/// A word is near if at most a third of its letters differ, or if it begins with what was typed.
/// Of two that are as near, the one closer in length wins.
fn nearest<'a>(typed: &str, known: &[&'a str]) -> Option<&'a str> {
    let letters = |word: &str| word.to_lowercase().chars().collect::<Vec<_>>();
    let typed = Some(letters(typed)).filter(|typed| typed.len() <= LONGEST_WORD)?;
    let rank = |word: &&'a str| {
        let other = Some(letters(word)).filter(|other| other.len() <= LONGEST_WORD)?;
        let edits = edits_between(&typed, &other);
        let is_start = typed.len() > 2 && other.starts_with(&typed);
        let is_near = 3 * edits <= typed.len().max(other.len()) || is_start;
        is_near.then_some((edits, typed.len().abs_diff(other.len()), *word))
    };
    known.iter().filter_map(rank).min().map(|(.., word)| word)
}

/// The fewest insertions, deletions, replacements and swaps of neighbours that turn `a` into `b`.
fn edits_between(a: &[char], b: &[char]) -> usize {
    let mut table = vec![vec![0; b.len() + 1]; a.len() + 1];
    for i in 0..=a.len() {
        for j in 0..=b.len() {
            if i == 0 || j == 0 {
                table[i][j] = i + j;
                continue;
            }
            let replaced = table[i - 1][j - 1] + usize::from(a[i - 1] != b[j - 1]);
            table[i][j] = replaced.min(table[i - 1][j] + 1).min(table[i][j - 1] + 1);
            if i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1] {
                table[i][j] = table[i][j].min(table[i - 2][j - 2] + 1);
            }
        }
    }
    table[a.len()][b.len()]
}
