//! Placing labels where they cover the least. The paper is a grid of cells, each with a cost.

use std::f64::consts::TAU;

use super::scene::{Outline, Scene};
use super::window::Window;
use crate::algebra::spelling::{Typeset, greek_letter};
use crate::checked::still_sound;
use crate::error::Result;
use crate::figure::formulas::Quadric;

/// Lengths on paper are in points. This is the longer side of the window.
pub(super) const PAPER: f64 = 360.0;
pub(super) const FONT_SIZE: f64 = 10.0;
const CELL: f64 = 1.5;

/// What it costs to cover a cell.
const CURVE: u32 = 6;
const EDGE: u32 = 30;
const DOT: u32 = 40;
const LABEL: u32 = 1_000;
/// A label also pays for what lies this close to it, at a lower rate.
const ROOM: f64 = 4.0;
/// That of a curve needs more, so that it is clear which curve it names.
const CURVE_ROOM: f64 = 9.0;
const ROOM_DISCOUNT: f64 = 12.0;

/// A label of a point is tried in so many directions, with these gaps. Each point of gap costs too.
const DIRECTIONS: usize = 24;
const GAPS: [f64; 3] = [3.5, 6.5, 10.0];
const GAP_COST: f64 = 3.0;
/// A label of a curve is tried at so many of its points.
const CURVE_SPOTS: usize = 40;
/// With more labels than this, one that would cover another is left out.
const MANY_LABELS: usize = 60;

type Spot = [f64; 2];

pub(super) struct Placed {
    /// The number of its shape.
    pub(super) shape: usize,
    pub(super) text: String,
    /// The name that it spells, if it is one.
    pub(super) name: Option<String>,
    /// A point of the shape in the plane, and from there to the label's centre on paper.
    pub(super) at: [f64; 2],
    pub(super) offset: Spot,
}

struct Grid {
    window: Window,
    /// Points for each unit of the plane.
    scale: f64,
    size: [usize; 2],
    costs: Vec<u32>,
}

impl Scene<'_> {
    pub(super) fn labels(&mut self, window: Window) -> Result<Vec<Placed>> {
        let (mut grid, mut wanted) = (Grid::new(window), Vec::new());
        for number in 0..self.shapes.len() {
            still_sound()?;
            let outline = self.shapes[number].outline.clone();
            let spots = match &outline {
                Outline::Dot(point) => vec![grid.spot(self.place(point))],
                Outline::Span(points) if points.is_empty() => {
                    let corners = &self.shapes[number].border;
                    let sides = corners.iter().zip(corners.iter().cycle().skip(1));
                    sides.flat_map(|(from, to)| grid.along([*from, *to])).collect()
                }
                Outline::Span(points) => {
                    self.ends(points).map_or(Vec::new(), |ends| grid.along(ends))
                }
                Outline::Curve(..) => self
                    .quadric(&outline, window.0[0])
                    .map_or(Vec::new(), |quadric| grid.crossings(&quadric)),
            };
            let is_dot = matches!(outline, Outline::Dot(_));
            let reach = if is_dot { 1.0 + self.shapes[number].width() } else { 0.0 };
            let spots: Vec<_> = spots.into_iter().filter(|spot| grid.holds(*spot)).collect();
            spots
                .iter()
                .for_each(|spot| grid.mark(*spot, [reach; 2], if is_dot { DOT } else { CURVE }));
            if let Some(caption) = self.caption(&self.shapes[number]) {
                let step = spots.len().div_ceil(CURVE_SPOTS).max(1);
                wanted.push((
                    !is_dot,
                    number,
                    caption,
                    Vec::from_iter(spots.into_iter().skip(step / 2).step_by(step)),
                    reach,
                ));
            }
        }
        // The points have the first choice.
        wanted.sort_by_key(|(is_curve, number, ..)| (*is_curve, std::cmp::Reverse(*number)));
        let (is_crowded, mut placed) = (wanted.len() > MANY_LABELS, Vec::new());
        for (is_curve, shape, (text, is_name), spots, reach) in wanted {
            still_sound()?;
            let (name, text) =
                if is_name { (Some(text.clone()), typeset(&text)) } else { (None, text) };
            let side = self.shapes[shape].pen.anchor.map(|anchor| anchor.direction());
            let (half, directions) = (
                half_size(&text),
                directions(side, if is_curve { DIRECTIONS / 3 } else { DIRECTIONS }),
            );
            let (gaps, room) = if is_curve { (&GAPS[..1], CURVE_ROOM) } else { (&GAPS[..], ROOM) };
            let Some((cost, spot, offset)) =
                grid.best(&spots, &directions, gaps, reach, half, room)
            else {
                continue;
            };
            if !is_crowded || cost < f64::from(LABEL) {
                grid.mark([spot[0] + offset[0], spot[1] + offset[1]], half, LABEL);
                placed.push(Placed { shape, text, name, at: grid.place(spot), offset });
            }
        }
        Ok(placed)
    }
}

fn directions(side: Option<Spot>, count: usize) -> Vec<Spot> {
    let unit = |angle: f64| [angle.cos(), angle.sin()];
    match side {
        Some([x, y]) => vec![unit(y.atan2(x))],
        // The first is above and to the right, which wins a tie.
        None => (0..count).map(|i| unit(TAU * (i as f64 / count as f64 + 0.125))).collect(),
    }
}

impl Grid {
    fn new(window: Window) -> Self {
        let scale = PAPER / window.longer_side();
        let size = window.sides().map(|side| (side * scale / CELL).ceil().max(1.0) as usize);
        Self { window, scale, size, costs: vec![0; size[0] * size[1]] }
    }

    fn spot(&self, place: [f64; 2]) -> Spot {
        [0, 1].map(|i| (place[i] - self.window.0[0][i]) * self.scale)
    }

    fn place(&self, spot: Spot) -> [f64; 2] {
        [0, 1].map(|i| self.window.0[0][i] + spot[i] / self.scale)
    }

    fn holds(&self, spot: Spot) -> bool {
        (0..2).all(|i| (0.0..self.size[i] as f64 * CELL).contains(&spot[i]))
    }

    /// The cells of a box, with `None` for those outside the window.
    fn cells(&self, center: Spot, half: Spot) -> impl Iterator<Item = Option<usize>> + use<> {
        let [columns, rows] = [0, 1].map(|i| {
            ((center[i] - half[i]) / CELL).floor() as isize
                ..=((center[i] + half[i]) / CELL).floor() as isize
        });
        let [width, height] = self.size.map(|size| size as isize);
        let cell = move |x: isize, y: isize| {
            ((0..width).contains(&x) && (0..height).contains(&y)).then(|| (y * width + x) as usize)
        };
        rows.flat_map(move |y| columns.clone().map(move |x| cell(x, y)))
    }

    fn mark(&mut self, center: Spot, half: Spot, cost: u32) {
        self.cells(center, half)
            .flatten()
            .for_each(|cell| self.costs[cell] = self.costs[cell].max(cost));
    }

    fn cost(&self, center: Spot, half: Spot, most: u32) -> f64 {
        self.cells(center, half)
            .map(|cell| f64::from(cell.map_or(EDGE, |cell| self.costs[cell]).min(most)))
            .sum()
    }

    /// The cheapest place for a box beside one of the spots: its cost, the spot, and the offset.
    fn best(
        &self,
        spots: &[Spot],
        directions: &[Spot],
        gaps: &[f64],
        reach: f64,
        half: Spot,
        room: f64,
    ) -> Option<(f64, Spot, Spot)> {
        let mut best: Option<(f64, Spot, Spot)> = None;
        for (gap, spot) in gaps.iter().flat_map(|gap| spots.iter().map(move |spot| (*gap, *spot))) {
            for direction in directions {
                let to_edge = (half[0] / direction[0].abs()).min(half[1] / direction[1].abs());
                let offset = direction.map(|x| x * (reach.max(1.0) + gap - 1.5 + to_edge));
                let (center, bound) = (
                    [spot[0] + offset[0], spot[1] + offset[1]],
                    best.map_or(f64::INFINITY, |(cost, ..)| cost),
                );
                let own = GAP_COST * gap + self.cost(center, half, LABEL);
                if own < bound {
                    let cost = own + self.cost(center, half.map(|x| x + room), DOT) / ROOM_DISCOUNT;
                    best = if cost < bound { Some((cost, spot, offset)) } else { best };
                }
            }
        }
        best
    }

    /// The spots of a segment, a cell apart.
    fn along(&self, ends: [[f64; 2]; 2]) -> Vec<Spot> {
        let [from, to] = ends.map(|end| self.spot(end));
        let steps =
            ((to[0] - from[0]).hypot(to[1] - from[1]).min(4.0 * PAPER) / CELL).ceil().max(1.0);
        (0..=steps as usize)
            .map(|i| [0, 1].map(|axis| from[axis] + (to[axis] - from[axis]) * i as f64 / steps))
            .collect()
    }

    /// Where a curve crosses the middle lines of the rows and columns. It is given about the corner.
    fn crossings(&self, curve: &Quadric) -> Vec<Spot> {
        let mut spots = Vec::new();
        for (axis, other) in [(0, 1), (1, 0)] {
            for x in (0..self.size[axis]).map(|cell| (cell as f64 + 0.5) * CELL / self.scale) {
                let (a, b) = (curve.form[other][other], curve.form[0][1] * x + curve.slope[other]);
                let c = (curve.form[axis][axis] * x + 2.0 * curve.slope[axis]) * x + curve.value;
                let q = -(b + (b * b - a * c).sqrt().copysign(b));
                let spot = |y: f64| if axis == 0 { [x, y] } else { [y, x] }.map(|x| x * self.scale);
                spots.extend([q / a, c / q].map(spot));
            }
        }
        spots
    }
}

/// A name as it is printed: `alpha1'` is `α₁′`.
fn typeset(name: &str) -> String {
    let Some(Typeset { stem, accent, subscript, primes }) = Typeset::new(name) else {
        return name.into();
    };
    let lowered = |c: char| c.to_digit(10).and_then(|digit| char::from_u32('₀' as u32 + digit));
    let subscript = subscript
        .chars()
        .map(lowered)
        .collect::<Option<String>>()
        .unwrap_or_else(|| format!("_{subscript}"));
    let stem = greek_letter(stem).map_or_else(|| stem.into(), String::from);
    format!(
        "{stem}{}{subscript}{}",
        String::from_iter(accent.map(|accent| accent.2)),
        "′".repeat(primes)
    )
}

/// Half the width and the height of a label. Longer text than this is not kept clear.
fn half_size(text: &str) -> Spot {
    const LONGEST: usize = 30;
    let advance = |c: char| match c {
        '₀'..='₉' | '′' | 'i' | 'l' | 'j' | 't' | ' ' | '.' | ',' => 0.38,
        _ if c.is_lowercase() || c.is_ascii_digit() => 0.6,
        _ => 0.8,
    };
    [text.chars().take(LONGEST).map(advance).sum::<f64>() * FONT_SIZE / 2.0, 0.42 * FONT_SIZE]
}
