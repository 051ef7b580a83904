//! Segments and circles, cut where surfaces begin and cease to cover them.

use std::f64::consts::TAU;

use super::body::{Ball, Body};
use super::branch::Ellipse;
use super::surface::{Bounds, Surface};
use super::triple::Triple;
use super::work::Work;
use crate::draw::curve::Path;
use crate::error::Result;
use crate::memory;

/// The distance between samples, where the window is 2 wide. A shorter covered part can be missed.
const STRIDE: f64 = 1.0 / 256.0;
/// However small a curve is, or however far it runs along the line of sight, its samples number so.
const SAMPLES: [f64; 2] = [8.0, 4096.0];
/// A change between two samples is located by so many halvings.
const HALVINGS: u32 = 10;

#[derive(Clone, Copy)]
pub(super) enum Line {
    /// Its parameter runs from 0 to 1.
    Segment([Triple; 2]),
    /// A centre and two perpendicular radii. Its parameter is the angle.
    Circle(Triple, [Triple; 2]),
}

/// How a point of a line is seen.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Sight {
    /// The share of it that the surfaces in front let through.
    pub(super) strength: f64,
    /// Whether it belongs to a circle, and lies on the far side of a sphere.
    pub(super) is_at_back: bool,
}

/// A part of a line that is seen alike.
pub(super) struct Stretch {
    pub(super) from: f64,
    pub(super) to: f64,
    pub(super) sight: Sight,
}

/// The share of a point that the surfaces in front of it let through.
pub(super) fn strength<'a>(point: Triple, surfaces: impl Iterator<Item = &'a Surface>) -> f64 {
    surfaces.filter(|surface| surface.hides(point)).map(|surface| 1.0 - surface.opacity).product()
}

impl Line {
    /// The curve that a body is, or the outline of a surface.
    pub(super) fn all_of(body: &Body) -> Vec<Self> {
        let circle = |Ball { center, radius }, normal: Triple| {
            vec![Self::Circle(center, normal.across().map(|axis| axis * radius))]
        };
        match *body {
            Body::Sphere(ball) => circle(ball, Triple::AXES[2]),
            Body::Circle(ball, normal) => circle(ball, normal),
            Body::Rectangle(corners) => {
                (0..4).map(|i| Self::Segment([corners[i], corners[(i + 1) % 4]])).collect()
            }
            Body::Segment(ends) | Body::Arrow(ends) => vec![Self::Segment(ends)],
            Body::Dot(_) => Vec::new(),
        }
    }

    pub(super) fn at(&self, t: f64) -> Triple {
        match *self {
            Self::Segment([from, to]) => from + (to - from) * t,
            Self::Circle(center, [a, b]) => center + a * t.cos() + b * t.sin(),
        }
    }

    pub(super) fn path(&self, from: f64, to: f64) -> Path {
        match *self {
            Self::Segment(_) => Path::polyline(&[from, to].map(|t| self.at(t).on_paper()), false),
            Self::Circle(center, radii) => Path {
                segments: Ellipse::of_circle(center, radii).cubics(from, to),
                closed: from == 0.0 && to == TAU,
            },
        }
    }

    /// Its stretches inside the window, in order.
    pub(super) fn stretches(
        &self,
        surfaces: &[&Surface],
        window: Bounds,
        work: &Work,
    ) -> Result<Vec<Stretch>> {
        let sight = |t: f64| {
            let (point, is_circle) = (self.at(t), matches!(self, Self::Circle(..)));
            Sight {
                strength: strength(point, surfaces.iter().copied()),
                is_at_back: is_circle && surfaces.iter().any(|surface| surface.has_at_back(point)),
            }
        };
        let speed = match *self {
            Self::Segment([from, to]) => (to - from).length(),
            Self::Circle(_, [radius, _]) => radius.length(),
        };
        let mut stretches = Vec::new();
        for [from, to] in self.ranges_in(window) {
            let wanted = if surfaces.is_empty() { 0.0 } else { speed * (to - from) / STRIDE };
            let count = wanted.ceil().clamp(SAMPLES[0], SAMPLES[1]);
            work.spend(count as usize * surfaces.len())?;
            // The samples avoid the ends, which often lie on a surface.
            let sample = |i: u32| from + (to - from) * (f64::from(i) + 0.5) / count;
            let mut current = Stretch { from, to, sight: sight(sample(0)) };
            for i in 1..count as u32 {
                let next = sight(sample(i));
                if next != current.sight {
                    work.spend(HALVINGS as usize * surfaces.len())?;
                    work.keep_edge()?;
                    let t = last_where(sample(i - 1), sample(i), |t| sight(t) == current.sight);
                    memory::push(&mut stretches, Stretch { to: t, ..current })?;
                    current = Stretch { from: t, to, sight: next };
                }
            }
            memory::push(&mut stretches, current)?;
        }
        Ok(stretches)
    }

    /// The ranges of the parameter in which it is inside the window.
    fn ranges_in(&self, window: Bounds) -> Vec<[f64; 2]> {
        let end = if matches!(self, Self::Segment(_)) { 1.0 } else { TAU };
        let mut cuts = vec![0.0, end];
        for (i, edge) in window.0.iter().flat_map(|corner| corner.iter().enumerate()) {
            match *self {
                Self::Segment([from, to]) => cuts.push((edge - from.0[i]) / (to - from).0[i]),
                Self::Circle(center, [a, b]) => {
                    let (farthest, reach) = (b.0[i].atan2(a.0[i]), a.0[i].hypot(b.0[i]));
                    let turn = ((edge - center.0[i]) / reach).acos();
                    cuts.extend([farthest - turn, farthest + turn].map(|t| t.rem_euclid(TAU)));
                }
            }
        }
        // An edge that it does not reach has given no number, or one out of range.
        cuts.retain(|t| (0.0..=end).contains(t));
        cuts.sort_by(f64::total_cmp);
        cuts.dedup();
        let is_inside = |[from, to]: &[f64; 2]| {
            window.overlaps(&Bounds([self.at(from.midpoint(*to)).on_paper(); 2]))
        };
        cuts.windows(2).map(|pair| [pair[0], pair[1]]).filter(is_inside).collect()
    }
}

/// Where a condition that holds at `from` and not at `to` ends.
fn last_where(mut from: f64, mut to: f64, holds: impl Fn(f64) -> bool) -> f64 {
    for _ in 0..HALVINGS {
        let middle = from.midpoint(to);
        *(if holds(middle) { &mut from } else { &mut to }) = middle;
    }
    from.midpoint(to)
}
