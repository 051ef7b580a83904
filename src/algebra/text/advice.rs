//! What a refusal says. It names the cause, and its advice never leads to another meaning.

use super::lexer::Token;
use super::names;

pub(crate) const DECIMAL_COMMA: &str = "a comma between digits is ambiguous: write a decimal \
    point, no separator of thousands, and a space after the comma in a list";

pub(super) const DOTTED_NAME: &str = "a name has no point in it: leave out a prefix such as \
    `math.`, and write a product with `*`";

pub(super) const WHERE_CLAUSE: &str =
    "`where` gives domains and nothing else, as in `where r: positive, s: signature`";

pub(super) const ROUND_BRACKETS: &str =
    "only round brackets group a formula or hold the argument of a function";

pub(super) fn unexpected_character(c: char) -> String {
    let hint = match c {
        '|' => ": an absolute value is written `abs(x)`",
        '°' => ": angles are in radians, as in `Pi/6`",
        '\\' => ": this is not LaTeX, so write `sqrt(x)`, `a/b` and `sigma`",
        _ => "",
    };
    format!("unexpected character {c:?}{hint}")
}

/// For an operand that follows another one.
pub(crate) fn missing_operator(after_number: bool, next: &Token) -> &'static str {
    match next {
        Token::Number(..) if after_number => {
            "an operator is missing between two numbers, and a number has no separator of thousands"
        }
        Token::Word(word) if after_number && (word == "i" || word == "j") => {
            "an operator is missing: a product needs `*`, and the imaginary unit is `I`"
        }
        Token::Word(word) if word == "and" => {
            "several statements are joined by commas, not by `and`"
        }
        _ => {
            "an operator is missing: a product needs `*`, since `1/2x` or `xy` could be read in two ways"
        }
    }
}

pub(super) fn one_argument(function: &str) -> String {
    format!("`{function}` takes one argument, and a decimal has a point, not a comma")
}

/// For a name before a bracket. A product is proposed only where the name looks like a variable.
pub(super) fn unknown_function(word: &str) -> String {
    match intended_function(word) {
        Some(name) => format!("`{word}` is not a function: write `{name}(`"),
        None if names::is_one_letter(word) => {
            format!("`{word}` is not a function; if it is a factor, write `{word}*(`")
        }
        None => {
            let all: Vec<_> = names::functions().collect();
            format!("`{word}` is not a function; the functions are {}", all.join(", "))
        }
    }
}

/// Our name for a function that other programs and books spell in this way.
fn intended_function(word: &str) -> Option<&'static str> {
    let lower = word.to_lowercase();
    let ours = match lower.as_str() {
        "re" | "real" => "real_part".into(),
        "im" | "imag" => "imag_part".into(),
        // `arctan` and `artanh`.
        other => match other.strip_prefix("arc").or(other.strip_prefix("ar")) {
            Some("osh") => "acosh".into(),
            Some(function) => format!("a{function}"),
            None => lower,
        },
    };
    names::functions().find(|name| name.eq_ignore_ascii_case(&ours))
}
