//! The bytes of an archive, checked and taken apart.
//!
//! After the signature and the version come three counted lists: strings that end in a zero byte,
//! entries as a name and a node, and nodes. A node is a counted list of properties, each a key and
//! a value. All numbers have seven bits to a byte, the low ones first.

use std::borrow::Cow;
use std::ops::Range;

use super::quoted;
use crate::checked::still_sound;
use crate::error::{Error, Result};
use crate::limits;
use crate::memory;

pub(super) const SIGNATURE: &[u8] = b"GARC";
/// That of every GiNaC 1.8.
pub(super) const VERSION: u32 = 3;
/// A key is the index of the property's name, above so many bits for its [`Type`].
pub(super) const TYPE_BITS: u32 = 3;
/// A long string counts as one node for so many bytes, as a long name does in an expression.
const BYTES_PER_NODE: usize = 16;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Type {
    Flag,
    Unsigned,
    Text,
    Node,
}

struct Property {
    name: u32,
    kind: Type,
    value: u32,
}

struct Layout {
    properties: Range<u32>,
    /// The string of its property `class`.
    class: u32,
    size: u32,
    depth: u32,
}

/// Every index in it is in range, and a node refers to earlier ones only.
#[derive(Default)]
pub(super) struct File<'a> {
    /// One that is not UTF-8 is owned, with replacement characters.
    strings: Vec<Cow<'a, str>>,
    entries: Vec<(u32, u32)>,
    nodes: Vec<Layout>,
    properties: Vec<Property>,
}

impl<'a> File<'a> {
    pub(super) fn decode(bytes: &'a [u8]) -> Result<Self> {
        let not_one = || Error::invalid("this is no archive of GiNaC: it does not start with GARC");
        let mut input = Input(bytes.strip_prefix(SIGNATURE).ok_or_else(not_one)?);
        limits::ARCHIVE_BYTES.check(bytes.len(), "the archive")?;
        let version = input.number()?;
        if version != VERSION {
            return Err(Error::invalid(format!(
                "the archive has version {version}, and only version {VERSION} of GiNaC 1.8 is read"
            )));
        }

        let mut file = Self::default();
        for _ in 0..input.count()? {
            memory::push(&mut file.strings, input.string()?)?;
        }
        for _ in 0..input.count()? {
            let name = file.checked_string(input.number()?)?;
            memory::push(&mut file.entries, (name, input.number()?))?;
        }
        for _ in 0..input.count()? {
            still_sound()?;
            file.decode_node(&mut input)?;
        }
        if file.entries.iter().any(|(_, root)| *root as usize >= file.nodes.len()) {
            return Err(damaged("an entry refers to a node that is not there"));
        }
        // A program may well end what it writes with a new line.
        if !input.0.trim_ascii().is_empty() {
            return Err(damaged("there are more bytes after its last node"));
        }
        Ok(file)
    }

    fn decode_node(&mut self, input: &mut Input) -> Result<()> {
        let (start, mut size, mut depth) = (self.properties.len() as u32, 1u32, 0);
        for _ in 0..input.count()? {
            let (key, value) = (input.number()?, input.number()?);
            let (kind, part) = match key % (1 << TYPE_BITS) {
                0 => (Type::Flag, 1),
                1 => (Type::Unsigned, 1),
                2 => {
                    let text = &self.strings[self.checked_string(value)? as usize];
                    (Type::Text, 1 + (text.len() / BYTES_PER_NODE) as u32)
                }
                3 => {
                    let not_earlier = || damaged("a node refers to itself or to a later one");
                    let child = self.nodes.get(value as usize).ok_or_else(not_earlier)?;
                    depth = depth.max(child.depth + 1);
                    (Type::Node, child.size)
                }
                _ => return Err(damaged("a property is of an unknown type")),
            };
            let name = self.checked_string(key >> TYPE_BITS)?;
            memory::push(&mut self.properties, Property { name, kind, value })?;
            size = size.saturating_add(part);
        }
        let is_class = |property: &&Property| {
            property.kind == Type::Text && self.strings[property.name as usize] == "class"
        };
        let class = self.properties[start as usize..].iter().find(is_class);
        let class = class.ok_or_else(|| damaged("a node has no class"))?.value;
        let properties = start..self.properties.len() as u32;
        memory::push(&mut self.nodes, Layout { properties, class, size, depth })
    }

    fn checked_string(&self, index: u32) -> Result<u32> {
        let is_there = (index as usize) < self.strings.len();
        if is_there { Ok(index) } else { Err(damaged("it refers to a string that is not there")) }
    }

    pub(super) fn entries(&self) -> impl Iterator<Item = (&str, Node<'_>)> {
        self.entries.iter().map(|(name, id)| (&*self.strings[*name as usize], self.node(*id)))
    }

    pub(super) fn nodes(&self) -> impl Iterator<Item = Node<'_>> {
        (0..self.nodes.len() as u32).map(|id| self.node(id))
    }

    fn node(&self, id: u32) -> Node<'_> {
        Node { file: self, id }
    }
}

pub(super) fn damaged(how: &str) -> Error {
    Error::invalid(format!("the archive is damaged: {how}"))
}

/// The bytes that are left.
struct Input<'a>(&'a [u8]);

impl<'a> Input<'a> {
    fn cut_short() -> Error {
        Error::invalid("the archive is cut short, or damaged: it ends before its last node")
    }

    fn number(&mut self) -> Result<u32> {
        let mut number = 0u64;
        for shift in (0..u32::BITS).step_by(7) {
            let byte = *self.0.split_off_first().ok_or_else(Self::cut_short)?;
            number |= u64::from(byte & 0x7f) << shift;
            if byte < 0x80 {
                return u32::try_from(number).map_err(|_| damaged("a number is past 32 bits"));
            }
        }
        Err(damaged("a number is past 32 bits"))
    }

    /// The length of a list, whose items each take a byte at least.
    fn count(&mut self) -> Result<u32> {
        let count = self.number()?;
        if count as usize > self.0.len() {
            return Err(Self::cut_short());
        }
        limits::ITEMS.check(count, "the archive").map(|()| count)
    }

    fn string(&mut self) -> Result<Cow<'a, str>> {
        let length = self.0.iter().position(|byte| *byte == 0).ok_or_else(Self::cut_short)?;
        let (string, rest) = self.0.split_at(length);
        self.0 = &rest[1..];
        Ok(String::from_utf8_lossy(string))
    }
}

/// One object of C++, as its class and its properties.
#[derive(Clone, Copy)]
pub(super) struct Node<'a> {
    file: &'a File<'a>,
    pub(super) id: u32,
}

impl<'a> Node<'a> {
    /// The nodes and properties of its tree, with shared ones counted each time.
    pub(super) fn size(self) -> usize {
        self.file.nodes[self.id as usize].size as usize
    }

    pub(super) fn depth(self) -> u32 {
        self.file.nodes[self.id as usize].depth
    }

    /// The nodes that were written after this one and before the other.
    pub(super) fn up_to(self, end: Self) -> impl Iterator<Item = Self> + Clone {
        (self.id + 1..end.id).map(|id| self.file.node(id))
    }

    pub(super) fn previous(self) -> Option<Self> {
        self.id.checked_sub(1).map(|id| self.file.node(id))
    }

    fn properties(self) -> &'a [Property] {
        let Range { start, end } = self.file.nodes[self.id as usize].properties;
        &self.file.properties[start as usize..end as usize]
    }

    fn values(self, name: &'static str, kind: Type) -> impl Iterator<Item = u32> {
        let is_wanted = move |property: &&Property| {
            property.kind == kind && self.file.strings[property.name as usize] == name
        };
        self.properties().iter().filter(is_wanted).map(|property| property.value)
    }

    fn value(self, name: &'static str, kind: Type) -> Result<u32> {
        self.values(name, kind).next().ok_or_else(|| self.damaged(&format!("has no `{name}`")))
    }

    pub(super) fn class(self) -> &'a str {
        &self.file.strings[self.file.nodes[self.id as usize].class as usize]
    }

    pub(super) fn property_count(self) -> usize {
        self.properties().len()
    }

    pub(super) fn flag(self, name: &'static str) -> Result<bool> {
        self.value(name, Type::Flag).map(|value| value != 0)
    }

    pub(super) fn unsigned(self, name: &'static str) -> Result<u32> {
        self.value(name, Type::Unsigned)
    }

    pub(super) fn has_text(self, name: &'static str) -> bool {
        self.values(name, Type::Text).next().is_some()
    }

    pub(super) fn text(self, name: &'static str) -> Result<&'a str> {
        match &self.file.strings[self.value(name, Type::Text)? as usize] {
            Cow::Borrowed(text) => Ok(text),
            Cow::Owned(shown) => {
                Err(Error::invalid(format!("the {name} {} is not UTF-8", quoted(shown))))
            }
        }
    }

    pub(super) fn child(self, name: &'static str) -> Result<Self> {
        self.value(name, Type::Node).map(|id| self.file.node(id))
    }

    pub(super) fn children(self, name: &'static str) -> impl Iterator<Item = Self> {
        self.values(name, Type::Node).map(|id| self.file.node(id))
    }

    pub(super) fn all_children(self) -> impl Iterator<Item = Self> {
        let nodes = self.properties().iter().filter(|property| property.kind == Type::Node);
        nodes.map(|property| self.file.node(property.value))
    }

    /// The node itself, if it has this class.
    pub(super) fn of_class(self, class: &str) -> Result<Self> {
        if self.class() == class {
            return Ok(self);
        }
        Err(self.damaged(&format!("stands in the place of a `{class}`")))
    }

    pub(super) fn damaged(self, how: &str) -> Error {
        damaged(&format!("node {} {how}", self.id))
    }
}
