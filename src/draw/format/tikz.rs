//! TikZ.

use std::ops::RangeInclusive;

use super::{Coordinates, document, short, tex_of};
use crate::draw::color::Color;
use crate::draw::picture::Picture;
use crate::draw::scene::{Glow, Mark, Patch, Scene, Text};
use crate::draw::style::Style;
use crate::error::Result;

impl Picture {
    /// The picture as a complete LaTeX document whose page fits it, for `pdflatex`. Its
    /// `tikzpicture` environment can be copied into any document that loads `tikz`.
    #[must_use]
    pub fn to_tikz(&self) -> String {
        self.written(file)
    }
}

pub(super) fn file(scene: &Scene<'_>) -> Result<String> {
    let (to, [low, high]) = (Coordinates::page(scene), scene.page);
    let [width, height] = [0, 1].map(|i| short(high[i] - low[i]));
    let opening = format!(
        "\\documentclass{{article}}\n\\usepackage{{amsmath,tikz}}\n\
         \\pdfpagewidth={width}bp \\pdfpageheight={height}bp \\hoffset=-1in \\voffset=-1in\n\
         \\begin{{document}}\n\\pdfpagewidth={width}bp \\pdfpageheight={height}bp\n\\shipout\\hbox{{%\n\
         \\begin{{tikzpicture}}[x=1bp, y=1bp, line cap=round, line join=round]\n\
         \\useasboundingbox {} rectangle {};\n",
        to.pair(low),
        to.pair(high),
    );
    document(scene, &opening, |mark| command(mark, &to), "\\end{tikzpicture}}\n\\end{document}\n")
}

fn command(mark: &Mark<'_>, to: &Coordinates) -> String {
    match mark {
        Mark::Stroke(path, style) => format!("\\draw[{}] {};\n", options(style), to.path(path)),
        Mark::Fill(path, color, opacity) => {
            format!("\\fill[{}] {};\n", paint(*color, *opacity), to.path(path))
        }
        Mark::Patch(patch) => shaded(patch, to),
        Mark::Dot(point, style) => format!(
            "\\fill[{}] {} circle ({}bp);\n",
            options(style),
            to.pair(*point),
            short(style.dot_diameter() / 2.0)
        ),
        Mark::Circle(circle) => circle.as_paths().map(|mark| command(&mark, to)).collect(),
        Mark::Text(Text { label, point, offset, left_share }) => {
            let anchor = ["base west", "base", "base east"][(2.0 * left_share) as usize];
            let (at, scale) =
                (to.pair([point[0] + offset[0], point[1] + offset[1]]), short(label.size / 10.0));
            format!(
                "\\node[anchor={anchor}, inner sep=0, scale={scale}, {}] at {at} {{{}}};\n",
                paint(label.color, 1.0),
                tex_of(label)
            )
        }
    }
}

fn shaded(patch: &Patch, to: &Coordinates) -> String {
    /// TeX cannot measure a shading with a larger radius, or scale one with a smaller.
    const RADII: RangeInclusive<f64> = 0.5..=2000.0;
    let outline = to.paths(&patch.loops, " ");
    let Some(Glow { center, radius }) = patch.glow.filter(|glow| RADII.contains(&glow.radius))
    else {
        return format!("\\fill[{}] {outline};\n", paint(patch.color, patch.opacity));
    };
    let [bright, dark] = patch.tones().map(rgb);
    format!(
        "\\begin{{scope}}\\clip {outline};\n\
         \\shade[inner color={bright}, outer color={dark}, opacity={}] {} circle ({}bp);\n\
         \\end{{scope}}\n",
        short(patch.opacity),
        to.pair(center),
        short(radius)
    )
}

fn rgb(color: Color) -> String {
    let [r, g, b] = color.to_rgb();
    format!("{{rgb,255:red,{r};green,{g};blue,{b}}}")
}

fn paint(color: Color, opacity: f64) -> String {
    let opacity =
        if opacity < 1.0 { format!(", opacity={}", short(opacity)) } else { String::new() };
    format!("color={}{opacity}", rgb(color))
}

fn options(style: &Style) -> String {
    let mut options =
        format!("{}, line width={}bp", paint(style.color, style.opacity), short(style.width));
    if !style.dashes.is_empty() {
        let pairs: Vec<_> = style
            .dashes
            .chunks(2)
            .map(|pair| format!("on {}bp off {}bp", short(pair[0]), short(pair[1])))
            .collect();
        options += &format!(", dash pattern={}", pairs.join(" "));
    }
    if style.tikz.is_empty() { options } else { format!("{options}, {}", style.tikz) }
}
