//! How a curve or a dot is drawn.

use super::color::Color;
use crate::error::{Error, Result};

/// The pen for a curve or a dot. Lengths are in points of 1/72 inch.
///
/// A value out of range is reported by the [`Picture`](crate::Picture) method that gets the style.
///
/// ```
/// use sfscc::{Color, Style};
///
/// let disc = Style::new().color(Color::BLUE).width(1.2).fill(Color::BLUE).opacity(0.5);
/// assert_ne!(disc, Style::new());
/// ```
#[derive(Clone, Debug, PartialEq)]
#[must_use]
pub struct Style {
    pub(super) color: Color,
    pub(super) width: f64,
    pub(super) dashes: Vec<f64>,
    pub(super) opacity: f64,
    pub(super) fill: Option<Color>,
    pub(super) shows_complex: bool,
    pub(super) asymptote: String,
    pub(super) metapost: String,
    pub(super) tikz: String,
}

impl Style {
    /// A solid black line, 0.8 points wide.
    pub fn new() -> Self {
        Self {
            color: Color::BLACK,
            width: 0.8,
            dashes: Vec::new(),
            opacity: 1.0,
            fill: None,
            shows_complex: true,
            asymptote: String::new(),
            metapost: String::new(),
            tikz: String::new(),
        }
    }

    /// The colour of the line or the dot.
    pub fn color(self, color: Color) -> Self {
        Self { color, ..self }
    }

    /// The width of the line, from 0 (no line) to 100. A dot grows with it.
    pub fn width(self, width: f64) -> Self {
        Self { width, ..self }
    }

    /// Dashes.
    pub fn dashed(self) -> Self {
        self.dashes(&[4.0, 3.5])
    }

    /// Dots.
    pub fn dotted(self) -> Self {
        self.dashes(&[0.0, 2.8])
    }

    /// The lengths of dashes and gaps in turn, each from 0 to 100. An empty list is a solid line.
    pub fn dashes(self, pattern: &[f64]) -> Self {
        Self { dashes: pattern.repeat(1 + pattern.len() % 2), ..self }
    }

    /// From 0 (invisible) to 1. MetaPost has no transparency, and gets a paler colour.
    pub fn opacity(self, opacity: f64) -> Self {
        Self { opacity, ..self }
    }

    /// Fills a cycle's inside: a disc, or in general the side where `k*value` is negative. For a
    /// line it is the side that `l` points to.
    pub fn fill(self, color: Color) -> Self {
        Self { fill: Some(color), ..self }
    }

    /// Shows nothing for a cycle with complex coefficients, whose real points are otherwise green dots.
    pub fn hide_complex(self) -> Self {
        Self { shows_complex: false, ..self }
    }

    /// A pen expression that Asymptote adds to ours, such as `longdashed` or `+1.5bp`.
    pub fn asymptote_pen(self, pen: impl Into<String>) -> Self {
        Self { asymptote: pen.into().trim_start_matches([' ', '+']).into(), ..self }
    }

    /// Drawing options that MetaPost gets after ours, such as `dashed evenly`.
    pub fn metapost_options(self, options: impl Into<String>) -> Self {
        Self { metapost: options.into(), ..self }
    }

    /// Path options that TikZ gets after ours, such as `densely dotted`.
    pub fn tikz_options(self, options: impl Into<String>) -> Self {
        Self { tikz: options.into(), ..self }
    }

    /// The memory that it holds outside itself.
    pub(super) fn bytes(&self) -> usize {
        size_of_val(&self.dashes[..]) + self.asymptote.len() + self.metapost.len() + self.tikz.len()
    }

    pub(super) fn dot_diameter(&self) -> f64 {
        2.0 + 2.0 * self.width
    }

    pub(super) fn check(&self) -> Result<()> {
        check_range("line width", self.width, 0.0, 100.0)?;
        check_range("opacity", self.opacity, 0.0, 1.0)?;
        self.dashes
            .iter()
            .try_for_each(|length| check_range("dash length", *length, 0.0, 100.0))?;
        if self.dashes.is_empty() {
            Ok(())
        } else {
            check_range("length of the dash pattern", self.dashes.iter().sum(), 0.1, 1000.0)
        }
    }
}

/// The style, if its values are in range.
pub(super) fn checked(style: impl Into<Style>) -> Result<Style> {
    let style = style.into();
    style.check().map(|()| style)
}

pub(super) fn check_range(what: &str, value: f64, low: f64, high: f64) -> Result<()> {
    if (low..=high).contains(&value) {
        Ok(())
    } else {
        Err(Error::invalid(format!("the {what} {value} is not between {low} and {high}")))
    }
}

impl Default for Style {
    fn default() -> Self {
        Self::new()
    }
}

impl From<Color> for Style {
    fn from(color: Color) -> Self {
        Self::new().color(color)
    }
}

impl From<&Style> for Style {
    fn from(style: &Style) -> Self {
        style.clone()
    }
}
