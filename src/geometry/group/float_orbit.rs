//! An orbit in floats.

use std::ops::Range;

use super::float::{FloatMap, Form, Row, sides};
use super::search::{Bounds, Members, search, sizeless};
use super::{Group, Mappable};
use crate::error::Result;
use crate::limits::{self, Limit};
use crate::memory;

/// The members of an [`Orbit`](crate::Orbit) in floats. [`Picture::draw`](crate::Picture::draw)
/// takes all of them, or one.
///
/// ```
/// use sfscc::{Cycle2D, Group};
///
/// let halving = Group::new(["z/2".parse()?])?;
/// let orbit = halving.orbit([Cycle2D::circle((3, 0), 1)?]).depth(1).floats()?;
/// let radii: Vec<_> = orbit.iter().filter_map(|circle| circle.radius()).collect();
/// assert_eq!(radii, [1.0, 0.5, 2.0]);
/// # Ok::<(), sfscc::Error>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq)]
pub struct FloatOrbit {
    /// The form of each seed, which its images have too, and the number of its rows.
    forms: Vec<(Form, usize)>,
    members: Vec<Entry>,
    rows: Vec<Row>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
struct Entry {
    first_row: u32,
    seed: u32,
    depth: u32,
}

/// One member of a [`FloatOrbit`].
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct FloatShape<'a> {
    pub(crate) form: Form,
    pub(crate) rows: &'a [Row],
    entry: Entry,
}

impl FloatOrbit {
    pub(super) fn new<T: Mappable>(group: &Group, seeds: &[T], bounds: &Bounds) -> Result<Self> {
        let metric = group.steps[0].metric();
        metric.check_elliptic("an orbit in floats")?;
        let mut orbit = Self::default();
        for (seed, index) in seeds.iter().zip(0..) {
            seed.check_in(metric)?;
            let (form, rows) = seed.floats()?;
            if form == Form::Point && bounds.least_size.is_some() {
                return Err(sizeless());
            }
            memory::push(&mut orbit.forms, (form, rows.len()))?;
            let first_row = orbit.reserve(rows.len())?;
            memory::push(&mut orbit.members, Entry { first_row, seed: index, depth: 0 })?;
            orbit.rows.extend(rows);
        }
        let steps = group.steps.iter().map(FloatMap::new).collect::<Result<_>>()?;
        let mut growing = Growing { steps, least_size: bounds.least_size.unwrap_or(0.0), orbit };
        search(&mut growing, group, seeds.len(), bounds.depth)?;
        Ok(growing.orbit)
    }

    /// The number of members.
    #[must_use]
    pub fn len(&self) -> usize {
        self.members.len()
    }

    /// Whether there was no seed.
    #[must_use]
    pub fn is_empty(&self) -> bool {
        self.members.is_empty()
    }

    /// The members, in order of depth.
    #[must_use]
    pub fn iter(&self) -> impl DoubleEndedIterator<Item = FloatShape<'_>> + ExactSizeIterator {
        (0..self.len()).map(|member| self.shape(member))
    }

    /// The member with this index, or `None` if there is no such.
    #[must_use]
    pub fn get(&self, index: usize) -> Option<FloatShape<'_>> {
        (index < self.len()).then(|| self.shape(index))
    }

    #[inline]
    fn shape(&self, member: usize) -> FloatShape<'_> {
        let (entry, (form, rows)) = (self.members[member], self.form_and_rows(member));
        FloatShape { form, rows: &self.rows[rows], entry }
    }

    #[inline]
    fn form_and_rows(&self, member: usize) -> (Form, Range<usize>) {
        let Entry { first_row, seed, .. } = self.members[member];
        let (form, count) = self.forms[seed as usize];
        (form, first_row as usize..first_row as usize + count)
    }

    /// Where the rows of so many members end.
    fn end_of_rows(&self, members: usize) -> usize {
        members.checked_sub(1).map_or(0, |last| self.form_and_rows(last).1.end)
    }

    /// Makes room for more rows, and gives the place of the first.
    #[inline]
    fn reserve(&mut self, count: usize) -> Result<u32> {
        limits::FLOAT_ROWS.check(self.rows.len() + count, "the orbit")?;
        memory::reserve(&mut self.rows, count).map(|()| self.rows.len() as u32)
    }
}

impl FloatShape<'_> {
    /// The number of generators and inverses that led to it.
    #[must_use]
    pub fn depth(&self) -> usize {
        self.entry.depth as usize
    }

    /// The index of the seed of which it is an image.
    #[must_use]
    pub fn seed(&self) -> usize {
        self.entry.seed as usize
    }

    /// The size, as for [`min_size`](crate::Orbit::min_size). That of a point is 0, and that of a
    /// line is infinite, or very large by rounding.
    #[must_use]
    pub fn size(&self) -> f64 {
        self.form.size(self.rows)
    }

    /// The `[k, l, n, m]` of a cycle, or of the boundary of a disc, with the determinant 1 or -1.
    /// A point has those of its cycle of zero radius.
    #[must_use]
    pub fn coefficients(&self) -> Option<[f64; 4]> {
        (self.rows.len() == 1).then(|| self.rows[0])
    }

    /// The centre of a circle, or a finite point itself.
    #[must_use]
    pub fn center(&self) -> Option<[f64; 2]> {
        self.coefficients().as_ref().and_then(position)
    }

    /// The radius of a real circle.
    #[must_use]
    pub fn radius(&self) -> Option<f64> {
        let radius = 1.0 / self.rows[0][0].abs();
        (matches!(self.form, Form::Cycle | Form::Disc) && radius.is_finite()).then_some(radius)
    }

    /// The ends of a segment, or the vertices of a polygon. Infinity is `None`, or very far away by
    /// rounding.
    #[must_use]
    pub fn vertices(&self) -> Vec<Option<[f64; 2]>> {
        let starts = sides(self.rows).iter().map(|[start, ..]| start);
        starts
            .chain(self.rows.last().filter(|_| self.form == Form::Segment))
            .map(position)
            .collect()
    }
}

fn position([k, l, n, _]: &Row) -> Option<[f64; 2]> {
    Some([l / k, n / k]).filter(|point| point.iter().all(|x| x.is_finite()))
}

/// An orbit during its search.
struct Growing {
    steps: Vec<FloatMap>,
    least_size: f64,
    orbit: FloatOrbit,
}

impl Members for Growing {
    const LIMIT: Limit = limits::FLOAT_ORBIT;

    #[inline]
    fn push_images(
        &mut self,
        member: usize,
        back: Option<usize>,
        steps: &mut Vec<u16>,
    ) -> Result<()> {
        let orbit = &mut self.orbit;
        let (Entry { seed, depth, .. }, (form, rows)) =
            (orbit.members[member], orbit.form_and_rows(member));
        orbit.reserve(self.steps.len() * rows.len())?;
        memory::reserve(&mut orbit.members, self.steps.len())?;
        for (step, map) in self.steps.iter().enumerate() {
            let first_row = orbit.rows.len() as u32;
            if Some(step) != back
                && map.push_image(form, rows.clone(), self.least_size, &mut orbit.rows)
            {
                orbit.members.push(Entry { first_row, seed, depth: depth + 1 });
                steps.push(step as u16);
            }
        }
        Ok(())
    }

    #[inline]
    fn key(&self, place: usize) -> Result<f64> {
        let shape = self.orbit.shape(place);
        Ok(shape.form.key(shape.rows))
    }

    fn are_same(&self, first: usize, second: usize) -> Result<bool> {
        let (first, second) = (self.orbit.shape(first), self.orbit.shape(second));
        Ok(first.form == second.form && first.form.is_same(first.rows, second.rows))
    }

    fn move_up(&mut self, from: usize, to: usize) {
        let orbit = &mut self.orbit;
        let ((_, rows), first_row) = (orbit.form_and_rows(from), orbit.end_of_rows(to));
        orbit.rows.copy_within(rows, first_row);
        orbit.members[to] = Entry { first_row: first_row as u32, ..orbit.members[from] };
    }

    fn truncate(&mut self, length: usize) {
        self.orbit.rows.truncate(self.orbit.end_of_rows(length));
        self.orbit.members.truncate(length);
    }
}
