//! SVG.

use std::collections::HashSet;
use std::fmt::{self, Display, Write};
use std::hash::{DefaultHasher, Hash, Hasher};

use super::{Coordinates, Fixed, document, short};
use crate::draw::color::Color;
use crate::draw::curve::{Path, is_straight};
use crate::draw::picture::Picture;
use crate::draw::scene::{Circle, Glow, Mark, Patch, Scene, Text};
use crate::draw::style::Style;
use crate::error::Result;
use crate::markup::{notebook, xml};
use crate::memory;

impl Picture {
    /// The picture as one `<svg>` element, which is a complete file and can also stand in HTML.
    #[must_use]
    pub fn to_svg(&self) -> String {
        self.written(file)
    }

    /// Shows the picture in an evcxr notebook, which calls this by itself.
    pub fn evcxr_display(&self) {
        notebook::display(&[("image/svg+xml", &self.to_svg())]);
    }
}

pub(super) fn file(scene: &Scene<'_>) -> Result<String> {
    let [[left, bottom], [right, top]] = scene.page;
    let to = Coordinates::new([-left, top], [1.0, -1.0], scene.extent);
    let (width, height) = (short(right - left), short(top - bottom));
    let mut opening = format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 {width} {height}\" width=\"{width}pt\" height=\"{height}pt\" \
         stroke-linecap=\"round\" stroke-linejoin=\"round\" font-family=\"'DejaVu Serif', Georgia, serif\">\n\
         <rect width=\"{width}\" height=\"{height}\" fill=\"#ffffff\"/>\n"
    );
    let mut defined = HashSet::new();
    for mark in &scene.marks {
        if let Mark::Patch(patch) = mark
            && let Some((name, rest)) = gradient(patch, &to)
            && defined.insert(name)
        {
            memory::push_str(&mut opening, &format!("<radialGradient id=\"g{name:x}\"{rest}"))?;
        }
    }
    document(scene, &opening, |mark| element(mark, &to), "</svg>\n")
}

fn element(mark: &Mark<'_>, to: &Coordinates) -> String {
    match mark {
        Mark::Stroke(path, style) => {
            format!("<path d=\"{}\" fill=\"none\"{}/>\n", outline(path, to), Pen(style))
        }
        Mark::Fill(path, color, opacity) => {
            format!("<path d=\"{}\"{}/>\n", outline(path, to), Paint("fill", *color, *opacity))
        }
        Mark::Patch(patch) => {
            let data: String = patch.loops.iter().map(|path| outline(path, to)).collect();
            let fill = match gradient(patch, to) {
                Some((name, _)) => {
                    format!(" fill=\"url(#g{name:x})\" fill-opacity=\"{}\"", short(patch.opacity))
                }
                None => Paint("fill", patch.color, patch.opacity).to_string(),
            };
            format!("<path d=\"{data}\"{fill}/>\n")
        }
        Mark::Dot(point, style) => {
            let ([x, y], radius) = (to.of(*point), short(style.dot_diameter() / 2.0));
            format!(
                "<circle cx=\"{x}\" cy=\"{y}\" r=\"{radius}\"{}/>\n",
                Paint("fill", style.color, style.opacity)
            )
        }
        Mark::Circle(circle) => round(circle, to),
        Mark::Text(text) => line(text, to),
    }
}

/// The name of a patch's gradient, and the text of its element after the name. The name comes from
/// that text, so pictures that stand in one page do not take each other's gradients.
fn gradient(patch: &Patch, to: &Coordinates) -> Option<(u64, String)> {
    let (Glow { center, radius }, [bright, dark]) = (patch.glow?, patch.tones());
    let stops = [(0.0, bright), (0.55, patch.color), (1.0, dark)].map(|(offset, tone)| {
        format!("<stop offset=\"{offset}\"{}/>", Paint("stop-color", tone, 1.0))
    });
    let ([x, y], radius) = (to.of(center), short(radius));
    let text = format!(
        " gradientUnits=\"userSpaceOnUse\" cx=\"{x}\" cy=\"{y}\" r=\"{radius}\">{}</radialGradient>\n",
        stops.concat()
    );
    let mut hasher = DefaultHasher::new();
    text.hash(&mut hasher);
    Some((hasher.finish(), text))
}

fn round(Circle { center, radius, style }: &Circle<'_>, to: &Coordinates) -> String {
    /// More than a circle with a solid line takes, so that its text is allocated once.
    const USUAL_BYTES: usize = 160;
    let ([x, y], radius) = (to.of(*center), Fixed(*radius, to.decimals));
    let mut text = String::with_capacity(USUAL_BYTES);
    // Writing to a string cannot fail.
    let _ = write!(text, "<circle cx=\"{x}\" cy=\"{y}\" r=\"{radius}\"");
    let _ = match style.fill {
        Some(color) => writeln!(text, "{}{}/>", Paint("fill", color, style.opacity), Pen(style)),
        None => writeln!(text, " fill=\"none\"{}/>", Pen(style)),
    };
    text
}

fn outline(path: &Path, to: &Coordinates) -> String {
    let mut data = String::with_capacity(48 * path.segments.len() + 16);
    let mut push = |command: &str, point| {
        let [x, y] = to.of(point);
        // Writing to a string cannot fail.
        let _ = write!(data, "{command}{x} {y}");
    };
    push("M", path.start());
    for segment in &path.segments {
        if is_straight(segment) {
            push("L", segment[3]);
        } else {
            ["C", " ", " "]
                .into_iter()
                .zip(&segment[1..])
                .for_each(|(command, point)| push(command, *point));
        }
    }
    data + if path.closed { "Z" } else { "" }
}

/// The attributes for the colour of a fill or of a stroke.
struct Paint(&'static str, Color, f64);

impl Display for Paint {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self(property, color, opacity) = *self;
        let [r, g, b] = color.to_rgb();
        write!(f, " {property}=\"#{:06x}\"", u32::from_be_bytes([0, r, g, b]))?;
        if opacity < 1.0 {
            write!(f, " {property}-opacity=\"{}\"", short(opacity))?;
        }
        Ok(())
    }
}

/// The attributes for a line.
struct Pen<'a>(&'a Style);

impl Display for Pen<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Style { color, opacity, width, dashes, .. } = self.0;
        write!(f, "{} stroke-width=\"{}\"", Paint("stroke", *color, *opacity), short(*width))?;
        if !dashes.is_empty() {
            let lengths: Vec<_> = dashes.iter().map(|length| short(*length).to_string()).collect();
            write!(f, " stroke-dasharray=\"{}\"", lengths.join(" "))?;
        }
        Ok(())
    }
}

fn line(Text { label, point, offset, left_share }: &Text, to: &Coordinates) -> String {
    let [x, y] = to.of([point[0] + offset[0], point[1] + offset[1]]);
    let anchor = ["start", "middle", "end"][(2.0 * left_share) as usize];
    // As in TeX, the letters of a formula are italic and the rest is upright.
    let letters: Vec<_> = label.plain.chars().collect();
    let is_italic =
        |c: &char| label.tex.is_some() && (c.is_alphabetic() || matches!(c, '\u{300}'..='\u{36f}'));
    let span = |run: &[char]| {
        let text = xml::escape(&String::from_iter(run));
        if is_italic(&run[0]) {
            format!("<tspan font-style=\"italic\">{text}</tspan>")
        } else {
            text
        }
    };
    let content: String = letters.chunk_by(|a, b| is_italic(a) == is_italic(b)).map(span).collect();
    let (size, fill) = (short(label.size), Paint("fill", label.color, 1.0));
    format!(
        "<text x=\"{x}\" y=\"{y}\" font-size=\"{size}\" text-anchor=\"{anchor}\"{fill} xml:space=\"preserve\">{content}</text>\n"
    )
}
