//! The report as JSON.

use serde_json::json;

use super::prose::{plain, plain_value};
use crate::paper::{Entry, Section};

pub fn write(sections: &[Section]) -> String {
    let entry = |entry: &Entry| {
        json!({
            "id": entry.id,
            "statement": plain(&entry.statement),
            "values": entry.items.iter().map(|item| plain_value(&item.value)).collect::<Vec<_>>(),
            "erratum": entry.erratum.as_deref().map(plain),
        })
    };
    let entries: Vec<_> = sections.iter().flat_map(|section| &section.entries).map(entry).collect();
    format!("{:#}\n", json!({ "entries": entries }))
}
