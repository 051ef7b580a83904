//! Asymptote.

use super::{Coordinates, aligned, curves, shares, short};
use crate::draw::color::Color;
use crate::draw::picture::Picture;
use crate::draw::scene::{Mark, Scene, Text};
use crate::draw::style::Style;

impl Picture {
    /// The picture as a complete Asymptote program. Transparency needs `asy -f pdf`.
    #[must_use]
    pub fn to_asymptote(&self) -> String {
        let scene = Scene::new(self);
        let to = Coordinates::page(&scene);
        let page = format!("box({},{})", to.pair(scene.page[0]), to.pair(scene.page[1]));
        format!("fill({page}, white);\n{}clip({page});\n", commands(&scene, &to))
    }

    /// The drawing commands alone, in the coordinates of the plane, for a file of your own.
    #[must_use]
    #[doc(alias = "asy_draw")]
    pub fn to_asymptote_commands(&self) -> String {
        let scene = Scene::new(self);
        commands(&scene, &Coordinates::plane(&scene))
    }

    /// The curves alone, as an expression of type `path[]` in the coordinates of the plane.
    #[must_use]
    #[doc(alias = "asy_path")]
    pub fn to_asymptote_paths(&self) -> String {
        let scene = Scene::new(self);
        let to = Coordinates::plane(&scene);
        let paths: Vec<_> = curves(&scene).map(|path| to.path(&path).to_string()).collect();
        format!("new path[] {{{}}}", paths.join(",\n"))
    }
}

fn commands(scene: &Scene<'_>, to: &Coordinates) -> String {
    let command = |mark: &Mark<'_>| match mark {
        Mark::Stroke(path, style) => {
            format!("draw({}, {});\n", to.path(path), pen(style, style.width, &style.dashes))
        }
        Mark::Fill(path, color, opacity) => {
            format!("fill({}, {});\n", to.path(path), paint(*color, *opacity))
        }
        Mark::Dot(point, style) => {
            format!("dot({}, {});\n", to.pair(*point), pen(style, style.dot_diameter(), &[]))
        }
        Mark::Text(text) => line(text, to),
    };
    scene.marks.iter().map(command).collect()
}

fn paint(color: Color, opacity: f64) -> String {
    let opacity =
        if opacity < 1.0 { format!("+opacity({})", short(opacity)) } else { String::new() };
    format!("rgb{}{opacity}", shares(color))
}

fn pen(style: &Style, width: f64, dashes: &[f64]) -> String {
    let mut pen = format!("{}+linewidth({})", paint(style.color, style.opacity), short(width));
    if !dashes.is_empty() {
        let lengths: Vec<_> = dashes.iter().map(|length| short(*length).to_string()).collect();
        pen +=
            &format!("+linetype(new real[] {{{}}}, scale=false, adjust=false)", lengths.join(","));
    }
    if style.asymptote.is_empty() { pen } else { format!("{pen}+{}", style.asymptote) }
}

fn line(Text { label, point, offset, left_share }: &Text, to: &Coordinates) -> String {
    // A box without extent puts the chosen point of its baseline at the label's position.
    let tex = format!("\\smash{{{}}}", aligned(label, *left_share));
    let literal = tex.replace('\\', "\\\\").replace('\'', "\\'").replace('\n', "\\n");
    let ([x, y], scale) = (offset.map(short), short(label.size / 10.0));
    format!(
        "label(shift({x},{y})*scale({scale})*Label('{literal}'), {}, {}+fontsize(10));\n",
        to.pair(*point),
        paint(label.color, 1.0)
    )
}
