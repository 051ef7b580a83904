//! The bytes of an archive that is being written. `file` describes them.

use std::collections::HashMap;

use super::file::{SIGNATURE, TYPE_BITS, Type, VERSION};
use super::quoted;
use crate::error::{Error, Result};
use crate::limits;
use crate::memory;

/// The place of a node in the file.
pub(super) type Id = u32;

#[derive(Clone, Copy)]
pub(super) enum Value<'a> {
    Flag(bool),
    Unsigned(u32),
    Text(&'a str),
    Node(Id),
}

#[derive(Default)]
pub(super) struct Draft {
    strings: List,
    entries: List,
    nodes: List,
    string_places: HashMap<String, u32>,
}

#[derive(Default)]
struct List {
    count: u32,
    bytes: Vec<u8>,
}

impl List {
    /// Returns the item's place.
    fn push(&mut self, item: &[u8]) -> Result<u32> {
        limits::ITEMS.check(self.count + 1, "the archive")?;
        memory::reserve(&mut self.bytes, item.len())?;
        self.bytes.extend(item);
        self.count += 1;
        Ok(self.count - 1)
    }
}

impl Draft {
    pub(super) fn node<'a>(
        &mut self,
        class: &'a str,
        properties: impl IntoIterator<Item = (&'a str, Value<'a>)>,
    ) -> Result<Id> {
        let mut numbers = Vec::new();
        for (name, value) in [("class", Value::Text(class))].into_iter().chain(properties) {
            let (kind, value) = match value {
                Value::Flag(flag) => (Type::Flag, flag.into()),
                Value::Unsigned(number) => (Type::Unsigned, number),
                Value::Text(text) => (Type::Text, self.string(text)?),
                Value::Node(id) => (Type::Node, id),
            };
            numbers.extend([self.string(name)? << TYPE_BITS | kind as u32, value]);
        }
        let count = numbers.len() / 2;
        limits::ITEMS.check(count, "the archive")?;
        self.nodes.push(&encoded([count as u32].into_iter().chain(numbers)))
    }

    pub(super) fn entry(&mut self, name: &str, root: Id) -> Result<()> {
        limits::ARCHIVE_ENTRIES.check(self.entries.count + 1, "the archive")?;
        let name = self.string(name)?;
        self.entries.push(&encoded([name, root])).map(drop)
    }

    pub(super) fn finish(self) -> Result<Vec<u8>> {
        let mut bytes = [SIGNATURE, &encoded([VERSION])].concat();
        for list in [self.strings, self.entries, self.nodes] {
            bytes.extend(encoded([list.count]));
            memory::reserve(&mut bytes, list.bytes.len())?;
            bytes.extend(list.bytes);
        }
        limits::ARCHIVE_BYTES.check(bytes.len(), "the archive").map(|()| bytes)
    }

    fn string(&mut self, text: &str) -> Result<u32> {
        if let Some(place) = self.string_places.get(text) {
            return Ok(*place);
        }
        if text.contains('\0') {
            return Err(Error::invalid(format!("the name {} has a zero byte", quoted(text))));
        }
        let place = self.strings.push(&[text.as_bytes(), &[0]].concat())?;
        self.string_places.insert(text.into(), place);
        Ok(place)
    }
}

fn encoded(numbers: impl IntoIterator<Item = u32>) -> Vec<u8> {
    let mut bytes = Vec::new();
    for mut number in numbers {
        while number >= 0x80 {
            bytes.push(number as u8 | 0x80);
            number >>= 7;
        }
        bytes.push(number as u8);
    }
    bytes
}
