//! `sfscc archive`.

use serde::Serialize;
use serde_json::json;
use sfscc::{Archive, ArchiveValue, Budget, ErrorKind};

use crate::cli::ArchiveOptions;
use crate::source::{Fault, bytes_of, printable};
use crate::{Failure, Status, print};

/// Reading ends here, which is past the library's limit, so an endless input gets that error.
const MOST_BYTES: u64 = (1 << 26) + 1;

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
pub enum Format {
    /// A line for each entry
    Text,
    /// One JSON object, with the list `entries`
    Json,
}

#[derive(Serialize)]
#[serde(untagged)]
enum Entry {
    Read { name: String, kind: &'static str, text: String },
    Refused { name: String, refused: String },
}

pub fn run(options: &ArchiveOptions) -> Result<(), Failure> {
    let entries = entries(options).map_err(|fault| fault.reported(&options.file))?;
    let output = match options.format {
        Format::Text => entries.iter().map(|entry| line(entry) + "\n").collect(),
        Format::Json => format!("{:#}\n", json!({ "entries": entries })),
    };
    print(output.as_bytes())?;
    match entries.iter().any(|entry| matches!(entry, Entry::Refused { .. })) {
        true => Err(Failure::Said(Status::Incomplete)),
        false => Ok(()),
    }
}

fn entries(options: &ArchiveOptions) -> Result<Vec<Entry>, Fault> {
    let bytes = bytes_of(&options.file, MOST_BYTES)?;
    let listing = Budget::new().time(options.time_limit).run(|| {
        let archive = Archive::from_bytes_with(&bytes, options.symbols.iter().copied())?;
        let entries = archive.entries().map(|(name, value)| match value {
            Ok(value) => {
                Entry::Read { name: name.into(), kind: kind_of(value), text: value.to_string() }
            }
            Err(refusal) => Entry::Refused { name: name.into(), refused: refusal.to_string() },
        });
        Ok(entries.collect())
    });
    listing.map_err(|error| match error.kind() {
        ErrorKind::Interrupted => Fault::plain(format!("{error}; --time-limit allows more")),
        _ => Fault::plain(error.to_string()),
    })
}

fn kind_of(value: &ArchiveValue) -> &'static str {
    match value {
        ArchiveValue::Expression(_) => "expression",
        ArchiveValue::Equation(_) => "equation",
        ArchiveValue::Matrix(_) => "matrix",
        ArchiveValue::Metric(_) => "metric",
        ArchiveValue::Cycle(_) => "cycle",
        _ => "value",
    }
}

fn line(entry: &Entry) -> String {
    printable(&match entry {
        Entry::Read { name, kind, text } => format!("{name}: {kind}: {text}"),
        Entry::Refused { name, refused } => format!("{name}: refused: {refused}"),
    })
}
