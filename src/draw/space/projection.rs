//! From space to a picture on paper: first the surfaces, then the lines, the dots and the labels.

use std::cmp::Reverse;

use super::body::{Ball, Body};
use super::layout::Layout;
use super::lines::{Line, Stretch, strength};
use super::picture::Picture3D;
use super::regions::regions;
use super::surface::{Bounds, Form, Surface, TOUCHING};
use super::triple::Triple;
use super::work::Work;
use crate::checked::attempt;
use crate::draw::color::Color;
use crate::draw::curve::{Path, Point, is_visible, length, minus, step};
use crate::draw::picture::Picture;
use crate::draw::scene::{Glow, Item, Patch};
use crate::draw::style::Style;
use crate::error::{Error, Result};
use crate::memory;

/// Toward the light, which is above the eye and to its left.
const LIGHT: Triple = Triple([-0.36, 0.48, 0.8]);
/// A surface without a `fill` has its line's colour, with this share of white.
const TINT: f64 = 0.3;
/// A plane that the light grazes has this share of black.
const DEEPEST_SHADE: f64 = 0.3;
/// A sphere is darkest so many radii from its highlight, which is at the far end of its outline.
const GLOW_REACH: f64 = 1.6;
/// A sphere with a larger radius, where the window is 2 wide, has one colour. TeX could not measure it.
const LARGEST_SHADED: f64 = 3.0;
/// On the far side of a sphere a circle keeps this share of its strength, and has these dashes.
const AT_BACK: (f64, [f64; 2]) = (0.8, [2.5, 3.0]);
/// Floats cannot place the part in the window of what reaches farther, where the window is 2 wide.
const FARTHEST: f64 = 1e10;

impl Picture3D {
    /// The projection as a flat picture, to which planar things can be added. Its coordinates are
    /// the distances to the right of the origin of space and above it.
    ///
    /// ```
    /// use sfscc::{Color, Cycle, Picture3D, Viewpoint};
    ///
    /// let mut picture = Picture3D::new(Viewpoint::new((0, 0, 1))?);
    /// let (u, v) = picture.cycle(&Cycle::sphere((5, 0, 9), 1)?, Color::BLUE)?.to_picture()?.window();
    /// assert!(u.contains(&4.0) && u.contains(&6.0) && v.contains(&1.0));
    /// # Ok::<(), sfscc::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If floats cannot hold the window, memory is short, or so many things overlap that ordering
    /// them is past the [limit](crate::manual::limits).
    pub fn to_picture(&self) -> Result<Picture> {
        attempt(|| {
            let Layout { viewpoint, mut bodies, labels, mut page } = Layout::new(self)?;
            let (center, extent) = (page.window.to_plane([0.0; 2]), page.window.extent());
            let unit = extent[0].max(extent[1]) / 2.0;
            let middle = Triple([center[0], center[1], 0.0]);
            let see = |point| (viewpoint.see(point) - middle) * unit.recip();
            let see_ball =
                |Ball { center, radius }| Ball { center: see(center), radius: radius / unit };
            for (body, _) in &mut bodies {
                *body = match *body {
                    Body::Sphere(ball) => Body::Sphere(see_ball(ball)),
                    Body::Rectangle(corners) => Body::Rectangle(corners.map(see)),
                    Body::Circle(ball, normal) => {
                        Body::Circle(see_ball(ball), viewpoint.see(normal))
                    }
                    Body::Segment(ends) => Body::Segment(ends.map(see)),
                    Body::Arrow(ends) => Body::Arrow(ends.map(see)),
                    Body::Dot(point) => Body::Dot(see(point)),
                };
            }
            let view = View::new(bodies, extent.map(|side| side / 2.0 / unit))?;
            view.paint_surfaces(&mut page)?;
            view.paint_lines(&mut page)?;
            view.paint_dots(&mut page)?;
            for (point, label) in labels {
                page.add(view.place(see(point)).map(|place| Item::Label(place, label)))?;
            }
            Ok(page)
        })
    }
}

/// The colour of a surface in full light.
pub(in crate::draw) fn surface_color(style: &Style) -> Color {
    style.fill.unwrap_or(style.color.mix(Color::WHITE, TINT))
}

/// The bodies that reach into the window, in the coordinates of [`Surface`].
struct View {
    bodies: Vec<(Body, Style)>,
    surfaces: Vec<Surface>,
    /// The number of each surface's body.
    sources: Vec<usize>,
    window: Bounds,
    work: Work,
}

impl View {
    fn new(mut bodies: Vec<(Body, Style)>, corner: Point) -> Result<Self> {
        let window = Bounds([corner.map(|x| -x), corner]);
        bodies.retain(|(body, _)| Bounds::of(body).overlaps(&window));
        let (mut surfaces, mut sources) = (Vec::new(), Vec::new());
        for (number, (body, style)) in bodies.iter().enumerate() {
            if !body.is_drawable()
                || Bounds::of(body).0.as_flattened().iter().any(|x| x.abs() > FARTHEST)
            {
                return Err(Error::limit(format!(
                    "floats cannot draw what is over {FARTHEST:e} times as large as the window"
                )));
            }
            if let Some(surface) = Surface::new(body, style.opacity) {
                memory::push(&mut surfaces, surface)?;
                memory::push(&mut sources, number)?;
            }
        }
        Ok(Self { bodies, surfaces, sources, window, work: Work::default() })
    }

    /// To the unit coordinates of a picture.
    fn to_unit(&self, place: Point) -> Point {
        [0, 1].map(|i| place[i] / self.window.0[1][i])
    }

    /// The unit coordinates of a point, if it is inside the window.
    fn place(&self, point: Triple) -> Option<Point> {
        let place = self.to_unit(point.on_paper());
        is_visible(place).then_some(place)
    }

    /// The numbers of the surfaces that may overlap a box.
    fn near(&self, bounds: &Bounds) -> Result<Vec<usize>> {
        self.work.spend(self.surfaces.len())?;
        memory::need_for::<usize>(self.surfaces.len())?;
        Ok((0..self.surfaces.len()).filter(|i| self.surfaces[*i].bounds.overlaps(bounds)).collect())
    }

    /// Opaque surfaces are first painted whole, from back to front, so that no paper shows between
    /// them. One that this may leave wrongly covered is painted again where it is in front. Then come
    /// the parts of the others, those with the most in front of them first.
    fn paint_surfaces(&self, page: &mut Picture) -> Result<()> {
        let surfaces = &self.surfaces;
        let nearness = |i: usize| match surfaces[i].form {
            Form::Sphere(ball) => ball.center.0[2],
            Form::Flat(..) => f64::NEG_INFINITY,
        };
        let mut order = self.near(&self.window)?;
        order.retain(|i| surfaces[*i].opacity > 0.0);
        order.sort_by(|a, b| nearness(*a).total_cmp(&nearness(*b)));
        let (mut repairs, mut parts) = (Vec::new(), Vec::new());
        for own in order {
            let surface = &surfaces[own];
            let mut others = self.near(&surface.bounds)?;
            others.retain(|i| *i != own && surfaces[*i].opacity > 0.0);
            let split = |others: &[usize]| regions(surfaces, own, others, self.window, &self.work);
            if !surface.is_opaque() {
                for (cover, loops) in split(&others)? {
                    memory::push(&mut parts, (cover, self.patch(own, &loops)))?;
                }
                continue;
            }
            page.add(split(&[])?.iter().filter_map(|(_, loops)| self.patch(own, loops)))?;
            others.retain(|i| surfaces[*i].is_opaque());
            let may_cover_wrongly =
                |i: &usize| nearness(*i) >= nearness(own) && !surface.is_apart_from(&surfaces[*i]);
            if others.iter().any(may_cover_wrongly) {
                for (_, loops) in split(&others)? {
                    memory::push(&mut repairs, self.patch(own, &loops))?;
                }
            }
        }
        parts.sort_by_key(|(cover, _)| Reverse(*cover));
        let mut patches = repairs.into_iter().chain(parts.into_iter().map(|(_, patch)| patch));
        patches.try_for_each(|patch| page.add(patch).map(drop))
    }

    fn patch(&self, number: usize, loops: &[Path]) -> Option<Item> {
        let surface = &self.surfaces[number];
        let color = surface_color(&self.bodies[self.sources[number]].1);
        let (color, glow) = match surface.form {
            Form::Sphere(Ball { center, radius }) => {
                let center = self.to_unit(step(center.on_paper(), radius, LIGHT.on_paper()));
                let glow = Glow { center, radius: GLOW_REACH * radius / self.window.0[1][0] };
                (color, (radius <= LARGEST_SHADED).then_some(glow))
            }
            Form::Flat(_, plane) => {
                let shade = DEEPEST_SHADE * (1.0 - plane.normal.dot(LIGHT).abs());
                (color.mix(Color::BLACK, shade), None)
            }
        };
        let loops: Vec<_> = loops.iter().map(|path| path.map(|p| self.to_unit(p))).collect();
        (!loops.is_empty()).then_some(Item::Patch(Patch {
            loops,
            color,
            opacity: surface.opacity,
            glow,
        }))
    }

    /// Outlines lie under the other lines, and what is covered lies under what is not.
    fn paint_lines(&self, page: &mut Picture) -> Result<()> {
        let mut items = Vec::new();
        for (body, style) in self.bodies.iter().filter(|(_, style)| style.width > 0.0) {
            let near = self.near(&Bounds::of(body))?;
            let surfaces: Vec<_> = near.into_iter().map(|i| &self.surfaces[i]).collect();
            for line in Line::all_of(body) {
                for stretch in line.stretches(&surfaces, self.window, &self.work)? {
                    if let Some(item) = self.stroke(body, &line, &stretch, style) {
                        memory::need(item.bytes())?;
                        memory::push(
                            &mut items,
                            (!body.is_surface(), stretch.sight.strength, item),
                        )?;
                    }
                }
            }
        }
        items.sort_by(|a, b| a.0.cmp(&b.0).then(a.1.total_cmp(&b.1)));
        items.into_iter().try_for_each(|(.., item)| page.add([item]).map(drop))
    }

    fn stroke(&self, body: &Body, line: &Line, stretch: &Stretch, style: &Style) -> Option<Item> {
        let Stretch { from, to, sight } = *stretch;
        let mut style = style.clone();
        style.opacity = sight.strength * if body.is_surface() { 1.0 } else { style.opacity };
        if sight.is_at_back {
            style.opacity *= AT_BACK.0;
            if style.dashes.is_empty() {
                style.dashes = AT_BACK.1.map(|dash| dash * style.width.clamp(1.0, 10.0)).into();
            }
        }
        let path = line.path(from, to).map(|place| self.to_unit(place));
        let ends = [path.start(), path.end()];
        let has_head = matches!(body, Body::Arrow(_))
            && to == 1.0
            && length(minus(ends[0], ends[1])) > TOUCHING;
        (style.opacity > 0.0).then(|| {
            if has_head { Item::Arrow(ends, style) } else { Item::Stroke(vec![path], style) }
        })
    }

    fn paint_dots(&self, page: &mut Picture) -> Result<()> {
        let mut dots = Vec::new();
        for (body, style) in &self.bodies {
            if let Body::Dot(point) = body {
                memory::push(&mut dots, (*point, style))?;
            }
        }
        // Dots at one point keep their order, whatever rounding has done to them.
        let nearness = |point: Triple| (point.0[2] / TOUCHING).round() + 0.0;
        dots.sort_by(|a, b| nearness(a.0).total_cmp(&nearness(b.0)));
        for (point, style) in dots {
            self.work.spend(self.surfaces.len())?;
            let opacity = style.opacity * strength(point, self.surfaces.iter());
            let place = self.place(point).filter(|_| opacity > 0.0);
            page.add(place.map(|place| Item::Dot(place, style.clone().opacity(opacity))))?;
        }
        Ok(())
    }
}
