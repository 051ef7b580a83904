//! Figures: their language, values, verdicts, movement and pictures.

mod chains;
#[path = "../support/endless.rs"]
mod endless;
mod errors;
mod files;
mod lobachevsky;
mod measures;
mod moving;
mod pictures;
mod random;
mod reference;
mod typed;
mod values;
mod verdicts;

use sfscc::{Figure, Verdict};

const TRIANGLE: &str = "A = point(0, 0)\nB = point(7, 1)\nC = point(2, 5)\n";

#[track_caller]
fn figure(text: &str) -> Figure {
    Figure::parse(text).unwrap_or_else(|error| panic!("{error}\n{text}"))
}

/// The verdicts in a few letters: `p` for proved, `f` for false and `?` for undecided.
fn letters(figure: &Figure) -> String {
    let letter = |verdict| match verdict {
        Verdict::True => 'p',
        Verdict::False => 'f',
        Verdict::Undecided => '?',
    };
    figure.prove().iter().map(|proof| letter(proof.verdict())).collect()
}
