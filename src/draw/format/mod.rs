//! One writer for each format, and what the writers share.

mod asymptote;
mod asymptote_3d;
mod metapost;
#[cfg(feature = "png")]
mod png;
mod save;
mod space;
mod svg;
mod tikz;

use std::fmt::{self, Display};

use super::color::Color;
use super::curve::{Path, Point, is_straight};
use super::label::Label;
use super::picture::Picture;
use super::scene::{Item, Mark, Scene};
use crate::checked::or_fail;
use crate::error::Result;
use crate::markup::tex;
use crate::memory;

impl Picture {
    /// The text of a writer, for a method that cannot return an error.
    #[track_caller]
    fn written(&self, writer: fn(&Scene<'_>) -> Result<String>) -> String {
        or_fail(self.write(writer), String::new)
    }

    fn write(&self, writer: fn(&Scene<'_>) -> Result<String>) -> Result<String> {
        writer(&Scene::new(self)?)
    }
}

/// The opening, a command for each mark, and the closing.
fn document(
    scene: &Scene<'_>,
    opening: &str,
    command: impl Fn(&Mark<'_>) -> String,
    closing: &str,
) -> Result<String> {
    let mut text = String::from(opening);
    for mark in &scene.marks {
        if let Mark::Text(line) = mark {
            line.label.need_room()?;
        }
        memory::push_str(&mut text, &command(mark))?;
    }
    memory::push_str(&mut text, closing).map(|()| text)
}

/// A number with at most this many decimals, and never an exponent, which MetaPost cannot read.
struct Fixed(f64, i32);

/// A length in points, or a share.
fn short(x: f64) -> Fixed {
    Fixed(x, 3)
}

impl Display for Fixed {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let scaled = (self.0 * 10f64.powi(self.1)).round();
        if self.1 > 15 || scaled.abs() > 1e15 {
            return write!(f, "{:.*}", self.1 as usize, self.0);
        }
        // Integers print several times faster than floats.
        let (mut digits, mut decimals) = (scaled.abs() as u64, self.1 as u32);
        while decimals > 0 && digits % 10 == 0 {
            (digits, decimals) = (digits / 10, decimals - 1);
        }
        let (mut text, mut start) = ([b'0'; 20], 20);
        for place in 0.. {
            if place == decimals && place > 0 {
                start -= 1;
                text[start] = b'.';
            }
            start -= 1;
            text[start] += (digits % 10) as u8;
            digits /= 10;
            if digits == 0 && place >= decimals {
                break;
            }
        }
        f.write_str(if scaled < 0.0 { "-" } else { "" })?;
        f.write_str(std::str::from_utf8(&text[start..]).unwrap_or_default())
    }
}

/// How page coordinates are written: as they are in a file, or as those of the plane in a fragment.
struct Coordinates {
    origin: Point,
    scale: Point,
    decimals: i32,
}

impl Coordinates {
    fn new(origin: Point, scale: Point, extent: Point) -> Self {
        // Rounding stays below a fifth of the tolerance.
        let decimals = (4.4 - extent[0].min(extent[1]).log10()).ceil().max(0.0) as i32;
        Self { origin, scale, decimals }
    }

    fn page(scene: &Scene<'_>) -> Self {
        Self::new([0.0; 2], [1.0; 2], scene.extent)
    }

    fn plane(scene: &Scene<'_>) -> Self {
        let (window, extent) = (&scene.picture.window, scene.picture.window.extent());
        Self::new(window.to_plane([-1.0; 2]), [0, 1].map(|i| extent[i] / scene.extent[i]), extent)
    }

    fn of(&self, point: Point) -> [Fixed; 2] {
        [0, 1].map(|i| Fixed(self.origin[i] + self.scale[i] * point[i], self.decimals))
    }

    fn pair(&self, point: Point) -> Pair {
        Pair(self.of(point))
    }

    /// A path in the syntax that Asymptote, MetaPost and TikZ share.
    fn path<'a>(&'a self, path: &'a Path) -> PathSyntax<'a> {
        PathSyntax(self, path)
    }

    /// Several paths, with a separator between them.
    fn paths(&self, paths: &[Path], separator: &str) -> String {
        paths.iter().map(|path| self.path(path).to_string()).collect::<Vec<_>>().join(separator)
    }
}

struct Pair([Fixed; 2]);

impl Display for Pair {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "({},{})", self.0[0], self.0[1])
    }
}

struct PathSyntax<'a>(&'a Coordinates, &'a Path);

impl Display for PathSyntax<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self(to, path) = self;
        to.pair(path.start()).fmt(f)?;
        for (segment, left) in path.segments.iter().zip((0..path.segments.len()).rev()) {
            if is_straight(segment) {
                f.write_str("\n  --")?;
            } else {
                write!(f, "\n  ..controls {} and {}..", to.pair(segment[1]), to.pair(segment[2]))?;
            }
            if path.closed && left == 0 {
                f.write_str("cycle")
            } else {
                to.pair(segment[3]).fmt(f)
            }?;
        }
        Ok(())
    }
}

/// The curves that the user drew, without axes and legend, and with commas between them.
fn curves(scene: &Scene<'_>, to: &Coordinates, opening: &str, closing: &str) -> Result<String> {
    let paths_of = |item: &Item| match item {
        Item::Stroke(paths, _) => paths.clone(),
        Item::Circles(circles, _) => {
            circles.iter().map(|circle| scene.unit_path(*circle)).collect()
        }
        _ => Vec::new(),
    };
    let mut text = String::from(opening);
    for (i, path) in scene.picture.items.iter().flat_map(paths_of).enumerate() {
        let comma = if i == 0 { "" } else { ",\n" };
        memory::push_str(&mut text, &format!("{comma}{}", to.path(&scene.on_page(&path))))?;
    }
    memory::push_str(&mut text, closing).map(|()| text)
}

/// `(r,g,b)`, each from 0 to 1.
fn shares(color: Color) -> String {
    let [r, g, b] = color.to_rgb().map(|x| short(f64::from(x) / 255.0));
    format!("({r},{g},{b})")
}

fn tex_of(label: &Label) -> String {
    match &label.tex {
        // Two dollar signs in a row would open a display.
        Some(tex) if tex.is_empty() => String::new(),
        Some(tex) => format!("${tex}$"),
        None => tex::escape(&label.plain),
    }
}

/// The label in a box without width, so that the given share of it lies left of the box.
fn aligned(label: &Label, left_share: f64) -> String {
    let (before, after) =
        (if left_share > 0.0 { "\\hss " } else { "" }, if left_share < 1.0 { "\\hss" } else { "" });
    format!("\\hbox to 0pt{{{before}{{{}}}{after}}}", tex_of(label))
}
