//! GiNaC's `.gar` archives.
//!
//! `file` and `draft` know the bytes: a table of strings, the named entries, and the nodes. `read`
//! and `write` know what the nodes mean. GiNaC's own reader crashes on damage, so it is not called.

mod draft;
mod file;
mod read;
mod value;
mod write;

use std::collections::HashSet;
use std::path::Path;

pub(super) use read::read_expression;
pub use value::ArchiveValue;

use crate::algebra::Symbol;
use crate::checked::attempt;
use crate::error::{Error, Result};
use crate::files::{read_with, write_whole};
use crate::limits;

/// The named values of a `.gar` file, in which GiNaC, the paper's library and MoebInv save their work.
///
/// An entry that we cannot represent holds the reason, and the others are still read.
/// [The manual](crate::manual::ginac#archives) says what is read, and what the format loses.
///
/// ```
/// use sfscc::{Archive, Cycle2D};
///
/// let circle = Cycle2D::circle((3, 4), 5)?;
/// let mut archive = Archive::new();
/// archive.add("circle", &circle);
///
/// let read = Archive::from_bytes(&archive.to_bytes()?)?;
/// assert_eq!(read.get::<Cycle2D>("circle")?, circle);
/// # Ok::<(), sfscc::Error>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[must_use]
pub struct Archive(Vec<Entry>);

type Entry = (String, Result<ArchiveValue>);

impl Archive {
    /// An archive without entries.
    pub fn new() -> Self {
        Self::default()
    }

    /// Reads a file.
    ///
    /// # Errors
    ///
    /// If the file cannot be read, and as for [`from_bytes`](Self::from_bytes).
    pub fn open(path: impl AsRef<Path>) -> Result<Self> {
        Self::open_with(path, [])
    }

    /// [`open`](Self::open) with symbols, as for [`from_bytes_with`](Self::from_bytes_with).
    ///
    /// # Errors
    ///
    /// If the file cannot be read, and as for [`from_bytes_with`](Self::from_bytes_with).
    pub fn open_with(
        path: impl AsRef<Path>,
        symbols: impl IntoIterator<Item = Symbol>,
    ) -> Result<Self> {
        read_with(path.as_ref(), &limits::ARCHIVE_BYTES, |bytes| {
            Self::from_bytes_with(bytes, symbols)
        })
    }

    /// Reads the bytes of a file.
    ///
    /// # Errors
    ///
    /// If they are no archive, are cut short or are past a limit. The format has no checksum, so
    /// other damage can go unseen.
    pub fn from_bytes(bytes: &[u8]) -> Result<Self> {
        Self::from_bytes_with(bytes, [])
    }

    /// [`from_bytes`](Self::from_bytes), where the name of each of these symbols means that symbol.
    ///
    /// GiNaC does not save the domain of a symbol, so any other one is taken for real, unless the
    /// file shows that it is not.
    ///
    /// # Errors
    ///
    /// As for [`from_bytes`](Self::from_bytes), and if one name is given two domains.
    pub fn from_bytes_with(
        bytes: &[u8],
        symbols: impl IntoIterator<Item = Symbol>,
    ) -> Result<Self> {
        attempt(|| read::entries(bytes, symbols).map(Self))
    }

    /// The names in the order of the file, each with its value or the reason why it has none.
    ///
    /// The items of a list are entries `name[0]`, `name[1]`, and so on. The cycles of a figure of
    /// MoebInv are `name.A[0]`, with one entry for each solution.
    #[must_use]
    pub fn entries(&self) -> impl ExactSizeIterator<Item = (&str, Result<&ArchiveValue, &Error>)> {
        self.0.iter().map(|(name, value)| (name.as_str(), value.as_ref()))
    }

    /// The value of an entry, as an [`Ex`](crate::Ex), an [`Equation`](crate::Equation), a
    /// [`Matrix`](crate::Matrix), a [`Metric`](crate::Metric) or a [cycle](crate::CycleOf).
    ///
    /// # Errors
    ///
    /// If not exactly one entry has this name, or it was refused, or it is of another type.
    pub fn get<T: TryFrom<ArchiveValue, Error = Error>>(&self, name: &str) -> Result<T> {
        let mut found = self.0.iter().filter(|(other, _)| other == name);
        let value = match (found.next(), found.next()) {
            (Some((_, value)), None) => value.clone().and_then(T::try_from),
            (None, _) => Err(Error::invalid("the archive has none of this name")),
            _ => Err(Error::invalid("the archive has several of this name")),
        };
        value.map_err(|error| error.context(format!("cannot get the entry {}", quoted(name))))
    }

    /// Adds an entry at the end.
    pub fn add(&mut self, name: impl Into<String>, value: impl Into<ArchiveValue>) -> &mut Self {
        self.0.push((name.into(), Ok(value.into())));
        self
    }

    /// The bytes of a file that GiNaC reads, and for cycles the paper's library. They are the same
    /// in every run.
    ///
    /// # Errors
    ///
    /// If an entry was refused, two entries or two symbols have one name, a name has a zero byte, a
    /// value has named vectors, or the file would be past a limit.
    pub fn to_bytes(&self) -> Result<Vec<u8>> {
        attempt(|| {
            let (mut writer, mut names) = (write::Writer::default(), HashSet::new());
            for (name, value) in &self.0 {
                let written = match value {
                    _ if !names.insert(name) => Err(Error::invalid("an earlier one has its name")),
                    Ok(value) => attempt(|| writer.entry(name, value)),
                    Err(refusal) => Err(refusal.clone()),
                };
                let doing = || format!("cannot write the entry {}", quoted(name));
                written.map_err(|error| error.context(doing()))?;
            }
            writer.finish()
        })
    }

    /// Writes [`to_bytes`](Self::to_bytes) to a file. If it fails, a file that was already there is
    /// left whole.
    ///
    /// # Errors
    ///
    /// As for [`to_bytes`](Self::to_bytes), and if the file cannot be written.
    pub fn save(&self, path: impl AsRef<Path>) -> Result<()> {
        write_whole(path.as_ref(), self.to_bytes())
    }
}

/// A name from a file, as a message can show it: short, and with no control character.
fn quoted(name: &str) -> String {
    const MOST_CHARACTERS: usize = 60;
    let shown: String = name.chars().take(MOST_CHARACTERS).collect();
    let rest = if shown.len() < name.len() { "..." } else { "" };
    format!("`{}{rest}`", shown.replace(char::is_control, "\u{fffd}"))
}
