//! A picture laid out on its page, as the few kinds of mark that every format can make.

use std::borrow::Cow;

use super::color::Color;
use super::curve::{Path, Point, length, minus, step};
use super::label::Label;
use super::picture::Picture;
use super::style::Style;
use crate::checked::{attempt, or_fail, still_sound};
use crate::error::Result;
use crate::memory;

/// What a picture holds, in unit coordinates. It does not depend on the picture's size.
#[derive(Clone, Debug, PartialEq)]
pub(super) enum Item {
    Stroke(Vec<Path>, Style),
    Fill(Vec<Path>, Color, f64),
    Patch(Patch),
    Dot(Point, Style),
    /// Small circles that lie wholly in the window, each as its centre and its radius along the
    /// first axis. They are far cheaper than paths.
    Circles(Vec<(Point, f64)>, Style),
    Arrow([Point; 2], Style),
    Label(Point, Label),
    Axes {
        ticks: bool,
    },
    Frame,
}

/// A part of a surface in space, as it is seen.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Patch {
    /// Closed paths, at least one. Those about a hole run the other way.
    pub(super) loops: Vec<Path>,
    pub(super) color: Color,
    pub(super) opacity: f64,
    pub(super) glow: Option<Glow>,
}

/// The shading of a sphere: bright at the centre, and dark at this distance along the first axis.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Glow {
    pub(super) center: Point,
    pub(super) radius: f64,
}

impl Patch {
    /// The colours at the centre of its glow and at the rim.
    pub(super) fn tones(&self) -> [Color; 2] {
        [self.color.mix(Color::WHITE, 0.8), self.color.mix(Color::BLACK, 0.45)]
    }

    fn bytes(&self) -> usize {
        size_of_val(&self.loops[..]) + self.loops.iter().map(Path::bytes).sum::<usize>()
    }
}

impl Item {
    /// The memory that it holds outside itself.
    pub(super) fn bytes(&self) -> usize {
        let of_paths =
            |paths: &[Path]| size_of_val(paths) + paths.iter().map(Path::bytes).sum::<usize>();
        match self {
            Self::Stroke(paths, style) => of_paths(paths) + style.bytes(),
            Self::Fill(paths, ..) => of_paths(paths),
            Self::Patch(patch) => patch.bytes(),
            Self::Circles(circles, style) => size_of_val(&circles[..]) + style.bytes(),
            Self::Dot(_, style) | Self::Arrow(_, style) => style.bytes(),
            Self::Label(_, label) => label.bytes(),
            Self::Axes { .. } | Self::Frame => 0,
        }
    }

    /// Moves the items that a cycle makes.
    pub(super) fn map(self, change: impl Fn(Point) -> Point) -> Self {
        let moved = |paths: Vec<Path>| paths.iter().map(|path| path.map(&change)).collect();
        match self {
            Self::Stroke(paths, style) => Self::Stroke(moved(paths), style),
            Self::Fill(paths, color, opacity) => Self::Fill(moved(paths), color, opacity),
            Self::Dot(point, style) => Self::Dot(change(point), style),
            other => other,
        }
    }
}

/// Coordinates are in points, from the window's lower left corner.
pub(super) enum Mark<'a> {
    Stroke(Path, Cow<'a, Style>),
    Fill(Path, Color, f64),
    Patch(Patch),
    Dot(Point, Cow<'a, Style>),
    Circle(Circle<'a>),
    Text(Text),
}

/// A circle with its line and its fill.
pub(super) struct Circle<'a> {
    pub(super) center: Point,
    pub(super) radius: f64,
    pub(super) style: &'a Style,
}

impl Circle<'_> {
    /// The same as paths, for a format that has no shorter way to say it.
    pub(super) fn as_paths(&self) -> impl Iterator<Item = Mark<'_>> {
        painted(Path::ellipse(self.center, [self.radius; 2]), self.style)
    }
}

/// The fill and the line that a style gives to a closed path.
fn painted(path: Path, style: &Style) -> impl Iterator<Item = Mark<'_>> {
    let fill = style.fill.map(|color| Mark::Fill(path.clone(), color, style.opacity));
    fill.into_iter().chain((style.width > 0.0).then_some(Mark::Stroke(path, Cow::Borrowed(style))))
}

impl Mark<'_> {
    /// At least the memory that it holds outside itself.
    fn bytes(&self) -> usize {
        match self {
            Self::Stroke(path, style) => path.bytes() + style.bytes(),
            Self::Fill(path, ..) => path.bytes(),
            Self::Patch(patch) => patch.bytes(),
            Self::Dot(_, style) => style.bytes(),
            Self::Circle(_) => 0,
            Self::Text(text) => text.label.bytes(),
        }
    }
}

/// One line of a label.
pub(super) struct Text {
    pub(super) label: Label,
    pub(super) point: Point,
    /// From the point to the baseline. It stays in points where a fragment rescales the rest.
    pub(super) offset: Point,
    /// How much of the line's width lies left of there: 0, 1/2 or 1.
    pub(super) left_share: f64,
}

pub(super) struct Scene<'a> {
    pub(super) picture: &'a Picture,
    /// The window's width and height.
    pub(super) extent: Point,
    pub(super) marks: Vec<Mark<'a>>,
    /// The lower left and the upper right corner of the page.
    pub(super) page: [Point; 2],
}

pub(super) const MARGIN: f64 = 6.0;
/// Between a label and its point.
pub(super) const LABEL_GAP: f64 = 3.5;
/// A window more oblong than this is stretched, so that it stays visible.
const ASPECT: f64 = 20.0;
/// Scales of the two axes that differ by less than this share are the same, but for rounding.
const NO_STRETCH: f64 = 1e-9;
/// In units of the font size.
pub(super) const LINE_HEIGHT: f64 = 1.25;
const CAP_HEIGHT: f64 = 0.7;
/// The page grows no further than MetaPost can measure, and lines of text beyond it are left out.
const REACH: [f64; 2] = [-500.0, 3500.0];

impl<'a> Scene<'a> {
    pub(super) fn new(picture: &'a Picture) -> Result<Self> {
        let [width, height] = picture.window.extent();
        let extent =
            [width, height].map(|side| picture.size * (side / width.max(height)).max(1.0 / ASPECT));
        let mut scene = Self {
            picture,
            extent,
            marks: Vec::new(),
            page: [[-MARGIN; 2], extent.map(|side| side + MARGIN)],
        };
        attempt(|| {
            for item in &picture.items {
                scene.place(item)?;
                still_sound()?;
            }
            scene.notes()
        })?;
        Ok(scene)
    }

    /// Adds a mark. Like an operator, it leaves a lack of memory to the enclosing [`attempt`].
    pub(super) fn mark(&mut self, mark: Mark<'a>) {
        let added = memory::need(mark.bytes()).and_then(|()| memory::push(&mut self.marks, mark));
        or_fail(added, || ());
    }

    pub(super) fn to_page(&self, point: Point) -> Point {
        [0, 1].map(|i| (point[i] + 1.0) / 2.0 * self.extent[i])
    }

    fn place(&mut self, item: &'a Item) -> Result<()> {
        match item {
            Item::Stroke(_, style) if style.width == 0.0 => {}
            Item::Stroke(paths, style) => {
                for path in paths {
                    self.mark(Mark::Stroke(self.on_page(path), Cow::Borrowed(style)));
                }
            }
            Item::Fill(paths, color, opacity) => {
                for path in paths {
                    self.mark(Mark::Fill(self.on_page(path), *color, *opacity));
                }
            }
            Item::Patch(patch) => {
                let loops = patch.loops.iter().map(|path| self.on_page(path)).collect();
                let glow = patch.glow.map(|Glow { center, radius }| Glow {
                    center: self.to_page(center),
                    radius: radius / 2.0 * self.extent[0],
                });
                self.mark(Mark::Patch(Patch { loops, glow, ..*patch }));
            }
            Item::Dot(point, style) => {
                self.mark(Mark::Dot(self.to_page(*point), Cow::Borrowed(style)))
            }
            Item::Circles(circles, style) => self.circles(circles, style),
            Item::Arrow(ends, style) => {
                self.arrow(ends.map(|end| self.to_page(end)), style.clone())
            }
            Item::Label(point, label) => {
                label.need_room()?;
                self.text(self.to_page(*point), label, LABEL_GAP);
            }
            Item::Axes { ticks } => self.axes(*ticks),
            Item::Frame => self.frame(),
        }
        Ok(())
    }

    fn circles(&mut self, circles: &[(Point, f64)], style: &'a Style) {
        let [width, height] = self.picture.window.extent();
        let stretch = (self.extent[1] / height) / (self.extent[0] / width);
        for &circle in circles {
            if (stretch - 1.0).abs() < NO_STRETCH {
                let (center, radius) = (self.to_page(circle.0), circle.1 / 2.0 * self.extent[0]);
                self.mark(Mark::Circle(Circle { center, radius, style }));
            } else {
                painted(self.on_page(&self.unit_path(circle)), style)
                    .for_each(|mark| self.mark(mark));
            }
        }
    }

    /// One of [`Item::Circles`] as a path in unit coordinates.
    pub(super) fn unit_path(&self, (center, radius): (Point, f64)) -> Path {
        let [width, height] = self.picture.window.extent();
        Path::ellipse(center, [radius, radius * width / height])
    }

    pub(super) fn on_page(&self, path: &Path) -> Path {
        path.map(|point| self.to_page(point))
    }

    pub(super) fn line(&mut self, ends: [Point; 2], style: Style) {
        self.mark(Mark::Stroke(Path::polyline(&ends, false), Cow::Owned(style)));
    }

    pub(super) fn arrow(&mut self, [tail, tip]: [Point; 2], style: Style) {
        let shaft = minus(tail, tip);
        let [x, y] = step([0.0; 2], ((3.5 + 3.0 * style.width) / length(shaft)).min(1.0), shaft);
        let (base, notch) = (step(tip, 1.0, [x, y]), step(tip, 0.8, [x, y]));
        let head = Path::polyline(
            &[tip, step(base, 0.32, [-y, x]), notch, step(base, 0.32, [y, -x])],
            true,
        );
        let head = Mark::Fill(head, style.color, style.opacity);
        self.line([tail, notch], style);
        self.mark(head);
    }

    /// Sets a label at `gap` from its point, and makes room for it on the page.
    pub(super) fn text(&mut self, point: Point, label: &Label, gap: f64) {
        let (lines, [x, y], size) = (label.lines(), label.anchor.direction(), label.size);
        let gap = if x * y == 0.0 { gap } else { 0.75 * gap };
        let height = size * (CAP_HEIGHT + LINE_HEIGHT * (lines.len() as f64 - 1.0));
        let first_baseline = y * gap + (y + 1.0) / 2.0 * height - size * CAP_HEIGHT;
        for (label, n) in lines.into_iter().zip(0..) {
            let (offset, left_share) =
                ([x * gap, first_baseline - f64::from(n) * size * LINE_HEIGHT], (1.0 - x) / 2.0);
            let [u, v] = step(point, 1.0, offset);
            if !(REACH[0]..=REACH[1]).contains(&v) {
                continue;
            }
            self.include([u - left_share * label.width() - 2.0, v - 0.5 * size]);
            self.include([u + (1.0 - left_share) * label.width() + 2.0, v + 1.1 * size]);
            if label.tex.is_some() || !label.plain.trim().is_empty() {
                self.mark(Mark::Text(Text { label, point, offset, left_share }));
            }
        }
    }

    fn include(&mut self, point: Point) {
        for (i, x) in point.into_iter().enumerate() {
            let x = x.clamp(REACH[0], REACH[1]);
            (self.page[0][i], self.page[1][i]) =
                (self.page[0][i].min(x.floor()), self.page[1][i].max(x.ceil()));
        }
    }
}
