//! Text in a picture.

use super::color::Color;
use super::style::check_range;
use crate::error::Result;
use crate::memory;

/// Text for a [`Picture`](crate::Picture). A `&str` or a `String` is a plain label.
///
/// ```
/// use sfscc::{Anchor, Label, Picture};
///
/// let mut picture = Picture::new(0.0..2.0, 0.0..1.0)?;
/// picture.label("50% & <more>", (0.5, 0.5))?;
/// picture.label(Label::tex("c_1", "c₁").anchor(Anchor::South), (1.5, 0.5))?;
/// assert!(picture.to_tikz().contains("$c_1$") && picture.to_svg().contains("₁"));
/// # Ok::<(), sfscc::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
#[must_use]
pub struct Label {
    pub(super) plain: String,
    pub(super) tex: Option<String>,
    pub(super) anchor: Anchor,
    pub(super) color: Color,
    pub(super) size: f64,
}

/// The side of its point on which a label lies.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Anchor {
    /// On the point itself.
    Center,
    /// Above.
    North,
    /// Above and to the right, the default.
    #[default]
    NorthEast,
    /// To the right.
    East,
    /// Below and to the right.
    SouthEast,
    /// Below.
    South,
    /// Below and to the left.
    SouthWest,
    /// To the left.
    West,
    /// Above and to the left.
    NorthWest,
}

impl Anchor {
    pub(crate) fn direction(self) -> [f64; 2] {
        match self {
            Self::Center => [0.0, 0.0],
            Self::North => [0.0, 1.0],
            Self::NorthEast => [1.0, 1.0],
            Self::East => [1.0, 0.0],
            Self::SouthEast => [1.0, -1.0],
            Self::South => [0.0, -1.0],
            Self::SouthWest => [-1.0, -1.0],
            Self::West => [-1.0, 0.0],
            Self::NorthWest => [-1.0, 1.0],
        }
    }
}

impl Label {
    /// Plain text. It stays text in every format whatever it holds, and a newline starts a line.
    pub fn new(text: impl Into<String>) -> Self {
        Self {
            plain: text.into(),
            tex: None,
            anchor: Anchor::default(),
            color: Color::BLACK,
            size: 10.0,
        }
    }

    /// A formula. The TeX formats put `tex` in math mode as it stands; SVG and PNG show `plain`.
    pub fn tex(tex: impl Into<String>, plain: impl Into<String>) -> Self {
        Self { tex: Some(tex.into()), ..Self::new(plain) }
    }

    /// The side of its point on which the label lies.
    pub fn anchor(self, anchor: Anchor) -> Self {
        Self { anchor, ..self }
    }

    /// The colour of the text.
    pub fn color(self, color: Color) -> Self {
        Self { color, ..self }
    }

    /// The font size in points, from 1 to 100. The default is 10.
    pub fn size(self, size: f64) -> Self {
        Self { size, ..self }
    }

    pub(super) fn check(&self) -> Result<()> {
        check_range("font size", self.size, 1.0, 100.0)
    }

    /// The memory that it holds outside itself.
    pub(super) fn bytes(&self) -> usize {
        self.plain.len() + self.tex.as_ref().map_or(0, String::len)
    }

    /// Fails unless there is memory to break the label into lines, or to write it in any format.
    pub(super) fn need_room(&self) -> Result<()> {
        /// At worst, each byte of the text becomes a line or an element of its own.
        const GROWTH: usize = 256;
        memory::need(self.bytes().saturating_mul(GROWTH))
    }

    /// The label as labels of one line each.
    pub(super) fn lines(&self) -> Vec<Self> {
        if self.tex.is_some() {
            return vec![self.clone()];
        }
        self.plain
            .lines()
            .flat_map(|line| wrapped(line, self.size))
            .map(|line| Self { plain: line.into(), tex: None, ..*self })
            .collect()
    }

    /// An estimate of the width of one line, in points, that errs on the wide side.
    pub(super) fn width(&self) -> f64 {
        self.plain.chars().map(advance).sum::<f64>() * self.size
    }
}

/// A character's width in units of the font size.
fn advance(c: char) -> f64 {
    match c {
        '\u{300}'..='\u{36f}' => 0.0,
        ' ' | '.' | ',' | ':' | ';' | 'i' | 'l' | 'j' | '\'' | '(' | ')' => 0.38,
        'a'..='z' | '0'..='9' if c != 'm' && c != 'w' => 0.63,
        _ => 0.95,
    }
}

/// Breaks a line, after a space if it can, into parts that fit on the page and in TeX's dimensions.
fn wrapped(mut line: &str, size: f64) -> Vec<&str> {
    const CHARACTERS: usize = 80;
    const POINTS: f64 = 500.0;
    let mut parts = Vec::new();
    loop {
        let mut width = 0.0;
        let overflow = line.char_indices().enumerate().find(|&(count, (_, c))| {
            width += advance(c) * size;
            count >= CHARACTERS || width > POINTS
        });
        let Some((_, (end, _))) = overflow else {
            parts.push(line);
            return parts;
        };
        let (part, rest) = line.split_at(line[..end].rfind(' ').map_or(end, |space| space + 1));
        parts.push(part.trim_end());
        line = rest;
    }
}

impl From<&str> for Label {
    fn from(text: &str) -> Self {
        Self::new(text)
    }
}

impl From<&Label> for Label {
    fn from(label: &Label) -> Self {
        label.clone()
    }
}

impl From<String> for Label {
    fn from(text: String) -> Self {
        Self::new(text)
    }
}
