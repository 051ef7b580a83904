//! One call that draws any shape.

use super::batch::{Batch, rational};
use super::curve::is_visible;
use super::picture::{Picture, items_of, items_of_side};
use super::scene::Item;
use super::style::{Style, checked};
use crate::checked::{attempt, still_sound};
use crate::error::Result;
use crate::geometry::group::{Member, of_segment};
use crate::geometry::{Cycle2D, Disc, FloatOrbit, FloatShape, Point, Polygon, Segment};
use sealed::Drawing;

/// What [`Picture::draw`] takes: a [`Point`], a [`Cycle2D`], a [`Segment`], a [`Disc`], a
/// [`Polygon`], a [`FloatOrbit`] or a member of one, or a list of any one of these. This trait is
/// sealed.
pub trait Drawable: Drawing {}

mod sealed {
    use super::{Batch, Result};

    pub trait Drawing {
        fn add_to(&self, batch: &mut Batch<'_>) -> Result<()>;
    }
}

impl Picture {
    /// Draws a shape, or many in one style. A [fill](Style::fill) goes to the side that a disc
    /// has and to the region of a polygon, so it may be the outside. All fills of one call lie under
    /// its lines, except those of small circles.
    ///
    /// ```
    /// use sfscc::{Color, Cycle2D, Disc, Picture, Style};
    ///
    /// let outside = Disc::inside(&Cycle2D::circle((0, 0), 1)?)?.complement();
    /// let mut picture = Picture::new(-2.0..2.0, -2.0..2.0)?;
    /// picture.draw(&outside, Style::new().fill(Color::GRAY))?;
    /// # Ok::<(), sfscc::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If a shape has a free symbol or is not real, a cycle is zero, or the style has a value out of
    /// range.
    pub fn draw(
        &mut self,
        shape: &(impl Drawable + ?Sized),
        style: impl Into<Style>,
    ) -> Result<&mut Self> {
        let mut batch = Batch::new(&self.window, checked(style)?);
        attempt(|| shape.add_to(&mut batch))?;
        let items = batch.into_items();
        self.add(items)
    }
}

impl Drawable for Point {}

impl Drawing for Point {
    fn add_to(&self, batch: &mut Batch<'_>) -> Result<()> {
        let point = self.finite().map(|point| batch.window.to_unit(point)).transpose()?;
        let dot = point.filter(|point| is_visible(*point));
        batch.add(dot.map(|point| Item::Dot(point, batch.style.clone())))
    }
}

impl Drawable for Cycle2D {}

impl Drawing for Cycle2D {
    fn add_to(&self, batch: &mut Batch<'_>) -> Result<()> {
        batch.add(items_of(self, batch.window, batch.style.clone())?)
    }
}

impl Drawable for Disc {}

impl Drawing for Disc {
    fn add_to(&self, batch: &mut Batch<'_>) -> Result<()> {
        batch.add(items_of_side(self.boundary(), batch.window, batch.style.clone())?)
    }
}

impl Drawable for Segment {}

impl Drawing for Segment {
    fn add_to(&self, batch: &mut Batch<'_>) -> Result<()> {
        batch.add_line(&rational(&of_segment(self)?, batch.window))
    }
}

impl Drawable for Polygon {}

impl Drawing for Polygon {
    fn add_to(&self, batch: &mut Batch<'_>) -> Result<()> {
        let (form, rows) = self.floats()?;
        batch.add_floats(form, &rows)
    }
}

impl Drawable for FloatShape<'_> {}

impl Drawing for FloatShape<'_> {
    fn add_to(&self, batch: &mut Batch<'_>) -> Result<()> {
        batch.add_floats(self.form, self.rows)
    }
}

impl Drawable for FloatOrbit {}

impl Drawing for FloatOrbit {
    fn add_to(&self, batch: &mut Batch<'_>) -> Result<()> {
        self.iter().try_for_each(|shape| still_sound().and_then(|()| shape.add_to(batch)))
    }
}

impl<T: Drawable> Drawable for [T] {}

impl<T: Drawable> Drawing for [T] {
    fn add_to(&self, batch: &mut Batch<'_>) -> Result<()> {
        self.iter().try_for_each(|shape| still_sound().and_then(|()| shape.add_to(batch)))
    }
}

impl<T: Drawable> Drawable for Vec<T> {}

impl<T: Drawable> Drawing for Vec<T> {
    fn add_to(&self, batch: &mut Batch<'_>) -> Result<()> {
        self[..].add_to(batch)
    }
}

impl<T: Drawable, const N: usize> Drawable for [T; N] {}

impl<T: Drawable, const N: usize> Drawing for [T; N] {
    fn add_to(&self, batch: &mut Batch<'_>) -> Result<()> {
        self[..].add_to(batch)
    }
}
