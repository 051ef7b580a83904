//! MetaPost.

use super::{Coordinates, aligned, curves, document, shares, short};
use crate::draw::color::Color;
use crate::draw::curve::{Path, straight};
use crate::draw::picture::Picture;
use crate::draw::scene::{Mark, Scene, Text};
use crate::draw::style::Style;
use crate::error::{Error, Result};

const OPENING: &str = r#"prologues := 3;
outputtemplate := "%j.eps";
verbatimtex
%&latex
\documentclass{article}
\usepackage{amsmath}
\begin{document}
etex
beginfig(1);
"#;

impl Picture {
    /// The picture as a complete MetaPost program. From `NAME.mp`, `mpost` makes `NAME.eps`.
    #[must_use]
    pub fn to_metapost(&self) -> String {
        self.written(file)
    }

    /// The drawing commands alone, for a figure of your own. They use the coordinates of the plane,
    /// scaled by your variable `u`. Your file loads the LaTeX packages that your formulas need.
    ///
    /// # Errors
    ///
    /// If MetaPost's numbers, which run from 1/65536 to 4096, cannot hold the window.
    #[doc(alias = "metapost_draw")]
    pub fn to_metapost_commands(&self) -> Result<String> {
        self.write(|scene| {
            let to = plane(scene)?;
            document(scene, "", |mark| command(mark, &to, " scaled u"), "")
        })
    }

    /// The curves alone, in the coordinates of the plane and with commas between them, as
    /// `for p = ...:` takes them.
    ///
    /// # Errors
    ///
    /// As for [`to_metapost_commands`](Self::to_metapost_commands).
    pub fn to_metapost_paths(&self) -> Result<String> {
        self.write(|scene| curves(scene, &plane(scene)?, "", ""))
    }
}

pub(super) fn file(scene: &Scene<'_>) -> Result<String> {
    let (to, [[left, bottom], [right, top]]) = (Coordinates::page(scene), scene.page);
    let page = Path::polyline(&[[left, bottom], [right, bottom], [right, top], [left, top]], true);
    let closing = format!("setbounds currentpicture to {};\nendfig;\nend\n", to.path(&page));
    document(scene, OPENING, |mark| command(mark, &to, ""), &closing)
}

fn plane(scene: &Scene<'_>) -> Result<Coordinates> {
    let (to, window) = (Coordinates::plane(scene), &scene.picture.window);
    if scene.page.iter().flat_map(|corner| to.of(*corner)).any(|x| x.0.abs() >= 4000.0)
        || window.extent().iter().any(|side| *side < 0.2)
    {
        let [u, v] = &window.ranges;
        return Err(Error::limit(format!(
            "MetaPost's numbers cannot hold the window {u:?} by {v:?}; a complete file has no such limit"
        )));
    }
    Ok(to)
}

fn command(mark: &Mark<'_>, to: &Coordinates, scaled: &str) -> String {
    match mark {
        Mark::Stroke(path, style) => format!(
            "draw ({}){scaled} {};\n",
            to.path(path),
            options(style, style.width, &style.dashes)
        ),
        Mark::Fill(path, color, opacity) => {
            format!("fill ({}){scaled} {};\n", to.path(path), paint(*color, *opacity))
        }
        Mark::Patch(patch) => {
            command(&Mark::Fill(as_one(&patch.loops), patch.color, patch.opacity), to, scaled)
        }
        Mark::Dot(point, style) => format!(
            "draw {}{scaled} {};\n",
            to.pair(*point),
            options(style, style.dot_diameter(), &[])
        ),
        Mark::Circle(circle) => circle.as_paths().map(|mark| command(&mark, to, scaled)).collect(),
        Mark::Text(text) => line(text, to, scaled),
    }
}

/// MetaPost fills one path at a time. This one goes out to each further loop and back the same way.
fn as_one(loops: &[Path]) -> Path {
    let (home, mut segments) = (loops[0].start(), loops[0].segments.clone());
    for path in &loops[1..] {
        segments.push(straight(home, path.start()));
        segments.extend(&path.segments);
        segments.push(straight(path.start(), home));
    }
    Path { segments, closed: true }
}

fn paint(color: Color, opacity: f64) -> String {
    format!("withcolor {}", shares(Color::WHITE.mix(color, opacity)))
}

fn options(style: &Style, width: f64, dashes: &[f64]) -> String {
    let mut options =
        format!("withpen pencircle scaled {} {}", short(width), paint(style.color, style.opacity));
    if !dashes.is_empty() {
        let pairs: Vec<_> = dashes
            .chunks(2)
            .map(|pair| format!("on {} off {}", short(pair[0]), short(pair[1])))
            .collect();
        options += &format!(" dashed dashpattern({})", pairs.join(" "));
    }
    if style.metapost.is_empty() { options } else { format!("{options} {}", style.metapost) }
}

fn line(
    Text { label, point, offset, left_share }: &Text,
    to: &Coordinates,
    scaled: &str,
) -> String {
    let ([x, y], scale) = (offset.map(short), short(label.size / 10.0));
    let (tex, at, color) = (aligned(label, *left_share), to.pair(*point), paint(label.color, 1.0));
    format!("draw btex {tex} etex scaled {scale} shifted ({at}{scaled} + ({x},{y})) {color};\n")
}
