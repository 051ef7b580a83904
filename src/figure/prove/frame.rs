//! The map that puts some free points in a standard place.
//!
//! It is computed on the tape as numbers. A proof never sees it as a formula: it only gives the
//! unknowns their values, and tells which solution of each step is the drawn one.

use super::symmetry::Group;
use crate::algebra::{Ring, Sign};
use crate::error::{Error, Result};
use crate::figure::formulas::{Cycle, Point, Space, Vector};
use crate::figure::tape::{Real, are_zero};

/// An inversion, if any, and then `x -> y` with `x = origin + sum(y_i*axes_i)`.
pub(super) struct Frame<'t> {
    space: Space<'t>,
    mirror: Option<Cycle<'t>>,
    origin: Vector<'t>,
    /// Their products in `Q` are `stretch` times those of the coordinate axes.
    axes: [Vector<'t>; 3],
    stretch: Real<'t>,
    /// For each anchor, the coordinates that it has in every position.
    pub(super) pinned: Vec<[Option<Real<'t>>; 3]>,
}

impl<'t> Frame<'t> {
    /// `pole` goes to infinity, the first anchor to the origin, the second to an axis, and the third
    /// to a plane of two axes, as far as the group allows.
    pub(super) fn new(
        space: Space<'t>,
        group: Group,
        may_scale: bool,
        pole: Option<Point<'t>>,
        anchors: &[Point<'t>],
    ) -> Result<Self> {
        let mirror = pole.map(|pole| {
            let center = pole.position();
            Cycle { k: space.one, l: space.lower(center), m: space.square(center) - space.one }
        });
        let (axes, zero) = ([0, 1, 2].map(|axis| space.axis(axis)), space.infinity().x);
        let mut frame =
            Self { space, mirror, origin: zero, axes, stretch: space.one, pinned: Vec::new() };
        let anchors: Vec<_> = anchors
            .iter()
            .map(|p| frame.inverted(*p).map(Point::position))
            .collect::<Result<_>>()?;
        match (group, anchors.split_first()) {
            (Group::Identity, _) | (_, None) => {}
            (Group::Sliding, Some((first, _))) => frame.slide(*first, may_scale),
            (_, Some((first, others))) => {
                frame.origin = *first;
                frame.pinned.push([Some(space.zero); 3]);
                if space.form.metric.as_diagonal().is_some() && !others.is_empty() {
                    frame.turn(others, may_scale)?;
                }
            }
        }
        Ok(frame)
    }

    /// Puts the point on the last axis, at the height 1 or -1 if it may.
    fn slide(&mut self, point: Vector<'t>, may_scale: bool) {
        let (space, last) = (self.space, self.space.dimension() - 1);
        let height = point.0[last];
        self.origin = point - space.axis(last) * height;
        let mut pinned = [Some(space.zero); 3];
        pinned[last] = (may_scale && height.is_clearly_nonzero()).then(|| height.signum());
        if let Some(sign) = pinned[last] {
            (self.axes, self.stretch) =
                (self.axes.map(|axis| axis * (height * sign)), height.squared());
        }
        self.pinned.push(pinned);
    }

    /// The process of Gram and Schmidt. Each new vector takes an axis whose square has its sign.
    fn turn(&mut self, anchors: &[Vector<'t>], may_scale: bool) -> Result<()> {
        let (space, dimension) = (self.space, self.space.dimension());
        let entry = |axis: usize| space.tape.constant(space.form.q[axis][axis].clone());
        let mut open: Vec<_> =
            (0..dimension).filter(|axis| !space.form.q[*axis][*axis].is_literal_zero()).collect();
        let (mut taken, anchors) =
            (Vec::new(), &anchors[..anchors.len().min(open.len()).min(dimension - 1)]);
        let candidates = anchors
            .iter()
            .map(|anchor| *anchor - self.origin)
            .chain((0..dimension).map(|axis| space.axis(axis)));
        for (place, mut vector) in candidates.collect::<Vec<_>>().into_iter().enumerate() {
            if open.is_empty() {
                break;
            }
            for &axis in &taken {
                vector = vector - self.axes[axis] * self.coordinate(vector, axis);
            }
            let square = space.square(vector);
            // An anchor that is drawn at no distance would need a map that is almost singular.
            // It stays free, and so do those after it.
            let has_its_turn = self.pinned.len() == place + 1;
            if place < anchors.len() && !(has_its_turn && square.is_clearly_nonzero()) {
                continue;
            }
            let Some(found) =
                open.iter().position(|axis| (square * entry(*axis)).sign() == Sign::Positive)
            else {
                if place < anchors.len() {
                    return Err(Error::undecided("the free points give no frame"));
                }
                continue;
            };
            let (axis, is_unit) = (open.remove(found), place == 0 && may_scale);
            let ratio = square / entry(axis);
            ratio.relied_sign(None);
            self.stretch = if is_unit { ratio } else { self.stretch };
            self.axes[axis] = if is_unit { vector } else { vector * (self.stretch / ratio).sqrt() };
            taken.push(axis);
            if place < anchors.len() {
                let mut pinned =
                    [0, 1, 2].map(|axis| (!taken.contains(&axis)).then_some(space.zero));
                pinned[axis] = is_unit.then_some(space.one);
                self.pinned.push(pinned);
            }
        }
        if let Some(axis) = space.form.null_axis {
            self.axes[axis] = space.axis(axis) * self.stretch.sqrt();
            taken.push(axis);
        }
        // A directed angle would change its sign under a mirror.
        let volume = volume(self.axes);
        match taken.last().filter(|_| open.is_empty() && !are_zero(&[volume])) {
            Some(&last) => self.axes[last] = self.axes[last] * volume.signum(),
            None => return Err(Error::undecided("the free points give no frame")),
        }
        Ok(())
    }

    /// The coordinate of a vector along an axis that is not null.
    fn coordinate(&self, vector: Vector<'t>, axis: usize) -> Real<'t> {
        self.space.pair(vector, self.axes[axis]) / self.space.square(self.axes[axis])
    }

    fn inverted(&self, p: Point<'t>) -> Result<Point<'t>> {
        self.mirror.map_or(Ok(p), |mirror| self.space.reflected_point(p, mirror))
    }

    /// The image of a point, by Cramer's rule.
    pub(super) fn point(&self, p: Point<'t>) -> Result<Point<'t>> {
        let (space, p) = (self.space, self.inverted(p)?);
        if p.is_infinite() {
            return Ok(p);
        }
        let step = p.position() - self.origin;
        let part = |axis: usize| {
            let mut axes = self.axes;
            axes[axis] = step;
            if axis < space.dimension() { volume(axes) / volume(self.axes) } else { space.zero }
        };
        Ok(Point { x: Vector([0, 1, 2].map(part)), z: space.one })
    }

    pub(super) fn cycle(&self, c: Cycle<'t>) -> Result<Cycle<'t>> {
        let space = self.space;
        let c = self.mirror.map_or(Ok(c), |mirror| space.reflected_cycle(c, mirror))?;
        let slope = space.slope(c, self.origin);
        let l = space.vector(&self.axes.map(|axis| -slope.dot(axis)));
        Ok(Cycle {
            k: c.k * self.stretch,
            l,
            m: space.value(c, Point { x: self.origin, z: space.one }),
        })
    }

    pub(super) fn length(&self, x: Real<'t>) -> Real<'t> {
        x / self.stretch.sqrt()
    }
}

fn volume<'t>([a, b, c]: [Vector<'t>; 3]) -> Real<'t> {
    let across =
        |i: usize| b.0[(i + 1) % 3] * c.0[(i + 2) % 3] - b.0[(i + 2) % 3] * c.0[(i + 1) % 3];
    a.dot(Vector([0, 1, 2].map(across)))
}
