//! Asymptote.

use super::{Coordinates, Fixed, aligned, curves, document, shares, short};
use crate::draw::color::Color;
use crate::draw::picture::Picture;
use crate::draw::scene::{Glow, Mark, Patch, Scene, Text};
use crate::draw::style::Style;
use crate::error::Result;

impl Picture {
    /// The picture as a complete Asymptote program. Transparency needs `asy -f pdf`.
    #[must_use]
    pub fn to_asymptote(&self) -> String {
        self.written(file)
    }

    /// The drawing commands alone, in the coordinates of the plane, for a file of your own. That
    /// file loads the LaTeX packages that your formulas need.
    #[must_use]
    #[doc(alias = "asy_draw")]
    pub fn to_asymptote_commands(&self) -> String {
        self.written(|scene| {
            let to = Coordinates::plane(scene);
            document(scene, "", |mark| command(mark, &to), "")
        })
    }

    /// The curves alone, as an expression of type `path[]` in the coordinates of the plane.
    #[must_use]
    #[doc(alias = "asy_path")]
    pub fn to_asymptote_paths(&self) -> String {
        self.written(|scene| curves(scene, &Coordinates::plane(scene), "new path[] {", "}"))
    }
}

pub(super) fn file(scene: &Scene<'_>) -> Result<String> {
    let to = Coordinates::page(scene);
    let page = format!("box({},{})", to.pair(scene.page[0]), to.pair(scene.page[1]));
    let is_formula = |mark: &Mark<'_>| matches!(mark, Mark::Text(text) if text.label.tex.is_some());
    let packages =
        if scene.marks.iter().any(is_formula) { "usepackage(\"amsmath\");\n" } else { "" };
    let opening = format!("{packages}fill({page}, white);\n");
    document(scene, &opening, |mark| command(mark, &to), &format!("clip({page});\n"))
}

fn command(mark: &Mark<'_>, to: &Coordinates) -> String {
    match mark {
        Mark::Stroke(path, style) => {
            format!("draw({}, {});\n", to.path(path), pen(style, style.width, &style.dashes))
        }
        Mark::Fill(path, color, opacity) => {
            format!("fill({}, {});\n", to.path(path), paint(*color, *opacity))
        }
        Mark::Patch(patch) => shaded(patch, to),
        Mark::Dot(point, style) => {
            format!("dot({}, {});\n", to.pair(*point), pen(style, style.dot_diameter(), &[]))
        }
        Mark::Circle(circle) => circle.as_paths().map(|mark| command(&mark, to)).collect(),
        Mark::Text(text) => line(text, to),
    }
}

fn shaded(patch: &Patch, to: &Coordinates) -> String {
    let outline = to.paths(&patch.loops, "^^");
    let Some(Glow { center, radius }) = patch.glow else {
        return format!("fill({outline}, {});\n", paint(patch.color, patch.opacity));
    };
    let [bright, dark] = patch.tones().map(|tone| paint(tone, patch.opacity));
    let (center, radius) = (to.pair(center), Fixed(radius * to.scale[0], to.decimals));
    format!("radialshade({outline}, {bright}, {center}, 0, {dark}, {center}, {radius});\n")
}

pub(super) fn paint(color: Color, opacity: f64) -> String {
    let opacity =
        if opacity < 1.0 { format!("+opacity({})", short(opacity)) } else { String::new() };
    format!("rgb{}{opacity}", shares(color))
}

pub(super) fn pen(style: &Style, width: f64, dashes: &[f64]) -> String {
    let mut pen = format!("{}+linewidth({})", paint(style.color, style.opacity), short(width));
    if !dashes.is_empty() {
        let lengths: Vec<_> = dashes.iter().map(|length| short(*length).to_string()).collect();
        pen +=
            &format!("+linetype(new real[] {{{}}}, scale=false, adjust=false)", lengths.join(","));
    }
    if style.asymptote.is_empty() { pen } else { format!("{pen}+{}", style.asymptote) }
}

/// A string in the quotes in which Asymptote reads escapes.
pub(super) fn literal(text: &str) -> String {
    format!("'{}'", text.replace('\\', "\\\\").replace('\'', "\\'").replace('\n', "\\n"))
}

fn line(Text { label, point, offset, left_share }: &Text, to: &Coordinates) -> String {
    // A box without extent puts the chosen point of its baseline at the label's position.
    let tex = format!("\\smash{{{}}}", aligned(label, *left_share));
    let literal = literal(&tex);
    let ([x, y], scale) = (offset.map(short), short(label.size / 10.0));
    format!(
        "label(shift({x},{y})*scale({scale})*Label({literal}), {}, {}+fontsize(10));\n",
        to.pair(*point),
        paint(label.color, 1.0)
    )
}
