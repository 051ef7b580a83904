//! Archives made node by node, to hold what our own writer would not.

use sfscc::Archive;

#[derive(Clone, Copy)]
pub enum Value<'a> {
    Flag(bool),
    Unsigned(u32),
    Text(&'a str),
    Node(u32),
}

pub use Value::*;

#[derive(Default)]
pub struct Builder {
    strings: Vec<String>,
    entries: Vec<[u32; 2]>,
    nodes: Vec<Vec<[u32; 2]>>,
}

impl Builder {
    fn string(&mut self, text: &str) -> u32 {
        let place = self.strings.iter().position(|other| other == text).unwrap_or_else(|| {
            self.strings.push(text.into());
            self.strings.len() - 1
        });
        place as u32
    }

    pub fn node(&mut self, class: &str, properties: &[(&str, Value)]) -> u32 {
        let encode = |(name, value): &(&str, Value)| match *value {
            Flag(flag) => [self.string(name) << 3, flag.into()],
            Unsigned(number) => [self.string(name) << 3 | 1, number],
            Text(text) => [self.string(name) << 3 | 2, self.string(text)],
            Node(id) => [self.string(name) << 3 | 3, id],
        };
        let node = [("class", Text(class))].iter().chain(properties).map(encode).collect();
        self.nodes.push(node);
        self.nodes.len() as u32 - 1
    }

    pub fn number(&mut self, text: &str) -> u32 {
        self.node("numeric", &[("number", Text(text))])
    }

    pub fn symbol(&mut self, name: &str) -> u32 {
        self.node("symbol", &[("name", Text(name))])
    }

    /// A node with these as its `seq`, and then the other properties.
    pub fn sequence(&mut self, class: &str, items: &[u32], more: &[(&str, Value)]) -> u32 {
        let items = items.iter().map(|item| ("seq", Node(*item)));
        self.node(class, &items.chain(more.iter().copied()).collect::<Vec<_>>())
    }

    pub fn list(&mut self, items: &[u32]) -> u32 {
        self.sequence("lst", items, &[])
    }

    pub fn call(&mut self, name: &str, arguments: &[u32]) -> u32 {
        self.sequence("function", arguments, &[("name", Text(name))])
    }

    pub fn power(&mut self, base: u32, exponent: u32) -> u32 {
        self.node("power", &[("basis", Node(base)), ("exponent", Node(exponent))])
    }

    fn index(&mut self, dimension: usize) -> u32 {
        let (value, dimension) = (self.node("symbol", &[]), self.number(&dimension.to_string()));
        self.node("varidx", &[("value", Node(value)), ("dim", Node(dimension))])
    }

    /// A matrix of numbers with one index if it has one row, and otherwise with two.
    pub fn indexed(&mut self, rows: &[&[i32]]) -> u32 {
        let (height, width) = (rows.len(), rows[0].len());
        let mut properties =
            vec![("row", Unsigned(height as u32)), ("col", Unsigned(width as u32))];
        properties.extend(rows.concat().iter().map(|n| ("m", Node(self.number(&n.to_string())))));
        let mut parts = vec![self.node("matrix", &properties)];
        parts.extend((0..height.min(2)).map(|_| self.index(width)));
        let symmetry = self.node("symmetry", &[("type", Unsigned(0))]);
        self.sequence("indexed", &parts, &[("symmetry", Node(symmetry))])
    }

    pub fn plane(&mut self, sigma: i32) -> u32 {
        self.indexed(&[&[-1, 0], &[0, sigma]])
    }

    /// A Clifford unit of the plane. Its metric is made last, as GiNaC's writer does.
    pub fn unit(&mut self, metric: impl FnOnce(&mut Self) -> u32) -> u32 {
        let (parts, metric) = ([self.node("cliffordunit", &[]), self.index(2)], metric(self));
        self.sequence("clifford", &parts, &[("metric", Node(metric))])
    }

    pub fn entry(&mut self, name: &str, root: u32) {
        let name = self.string(name);
        self.entries.push([name, root]);
    }

    pub fn bytes(&self) -> Vec<u8> {
        let mut bytes = b"GARC\x03".to_vec();
        push(&mut bytes, &[self.strings.len() as u32]);
        self.strings.iter().for_each(|text| bytes.extend(text.bytes().chain([0])));
        push(&mut bytes, &[self.entries.len() as u32]);
        push(&mut bytes, self.entries.as_flattened());
        push(&mut bytes, &[self.nodes.len() as u32]);
        for node in &self.nodes {
            push(&mut bytes, &[node.len() as u32]);
            push(&mut bytes, node.as_flattened());
        }
        bytes
    }

    /// Each entry as `name: text`, or as `name: refused: reason`.
    pub fn lines(&self) -> Vec<String> {
        let archive = Archive::from_bytes(&self.bytes()).unwrap();
        let lines = archive.entries().map(|(name, value)| match value {
            Ok(value) => format!("{name}: {value}"),
            Err(refusal) => format!("{name}: refused: {refusal}"),
        });
        lines.collect()
    }
}

fn push(bytes: &mut Vec<u8>, numbers: &[u32]) {
    for &(mut number) in numbers {
        while number > 127 {
            bytes.push(128 + (number % 128) as u8);
            number /= 128;
        }
        bytes.push(number as u8);
    }
}

/// Each line has the piece that stands in its place.
#[track_caller]
pub fn assert_lines(lines: &[String], pieces: &[&str]) {
    let all_match = lines.iter().zip(pieces).all(|(line, piece)| line.contains(piece));
    assert!(lines.len() == pieces.len() && all_match, "{lines:#?} are not {pieces:#?}");
}
