//! A file that the user names, and what is wrong with it.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use serde::{Deserialize, Serialize};
use sfscc::{Budget, Figure};

use crate::{Failure, Status, complain};

/// Reading ends here, which is past the library's limit, so an endless input gets that error.
const MOST_BYTES: u64 = 1 << 25;
/// So many characters of a long line are shown on each side of the fault.
const CONTEXT: usize = 100;

#[derive(Serialize, Deserialize)]
pub struct Source {
    pub name: String,
    text: String,
}

/// Why a file has no verdicts.
#[derive(Clone, Serialize, Deserialize)]
pub struct Fault {
    pub message: String,
    pub line: Option<usize>,
    pub column: Option<usize>,
    /// The line itself.
    pub text: Option<String>,
}

pub fn name_of(path: &Path) -> String {
    if path == Path::new("-") { "<stdin>".into() } else { path.display().to_string() }
}

/// The start of a file, or of standard input.
pub fn bytes_of(path: &Path, most: u64) -> Result<Vec<u8>, Fault> {
    let mut bytes = Vec::new();
    let read = match path == Path::new("-") {
        true => io::stdin().take(most).read_to_end(&mut bytes),
        false => File::open(path).and_then(|file| file.take(most).read_to_end(&mut bytes)),
    };
    read.map(|_| bytes).map_err(|error| Fault::plain(format!("cannot read the file: {error}")))
}

impl Source {
    pub fn read(path: &Path) -> Result<Self, Fault> {
        Ok(Self { name: name_of(path), text: decoded(bytes_of(path, MOST_BYTES)?)? })
    }

    pub fn figure(&self, budget: &Budget) -> Result<Figure, Fault> {
        budget
            .run(|| Figure::parse(&self.text))
            .map_err(|error| Fault::at(&self.text, error.position(), error.message()))
    }
}

fn decoded(bytes: Vec<u8>) -> Result<String, Fault> {
    let is_cut = bytes.len() as u64 == MOST_BYTES;
    match String::from_utf8(bytes) {
        Ok(text) => Ok(text),
        Err(error) if is_cut => Ok(String::from_utf8_lossy(error.as_bytes()).into_owned()),
        Err(error) => {
            let before =
                String::from_utf8_lossy(&error.as_bytes()[..error.utf8_error().valid_up_to()]);
            let column = before.rsplit('\n').next().unwrap_or_default().chars().count() + 1;
            let position = Some((before.matches('\n').count() + 1, column));
            let text = String::from_utf8_lossy(error.as_bytes());
            Err(Fault::at(&text, position, "this is not UTF-8 text: save the file as UTF-8"))
        }
    }
}

impl Fault {
    pub fn plain(message: String) -> Self {
        Self { message, line: None, column: None, text: None }
    }

    fn at(text: &str, position: Option<(usize, usize)>, message: &str) -> Self {
        let (line, column) = position.unzip();
        let text = text.trim_start_matches('\u{feff}').replace("\r\n", "\n");
        let text = line.and_then(|line| text.split(['\n', '\r']).nth(line - 1)).map(String::from);
        Self { message: message.into(), line, column, text }
    }

    /// Prints the fault, for a command that has one file and so ends here.
    pub fn reported(&self, path: &Path) -> Failure {
        complain(&self.shown(&name_of(path)));
        Failure::Said(Status::BadFile)
    }

    /// `FILE:LINE:COLUMN: cause`, the line itself, and a mark under the column.
    pub fn shown(&self, file: &str) -> String {
        let (file, message) = (printable(file), printable(&self.message));
        let (Some(line), Some(column), Some(text)) = (self.line, self.column, &self.text) else {
            return format!("{file}: {message}");
        };
        let skipped = (column - 1).saturating_sub(CONTEXT);
        let text = printable(&text.chars().skip(skipped).take(2 * CONTEXT).collect::<String>());
        format!(
            "{file}:{line}:{column}: {message}\n    {text}\n    {}^",
            " ".repeat(column - 1 - skipped)
        )
    }
}

/// Users' text with nothing in it that a terminal would obey.
pub fn printable(text: &str) -> String {
    let plain = |c: char| match c {
        '\t' => ' ',
        _ if c.is_control() => '\u{fffd}',
        _ => c,
    };
    text.chars().map(plain).collect()
}
