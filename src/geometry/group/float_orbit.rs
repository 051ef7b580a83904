//! An orbit in floats.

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
        let mut growing = Growing {
            steps: group.steps.iter().map(FloatMap::new).collect::<Result<_>>()?,
            bounds,
            seeds: Vec::new(),
            orbit: Self::default(),
            candidate: Vec::new(),
            seed: 0,
        };
        for seed in seeds {
            seed.check_in(metric)?;
            let (form, rows) = seed.floats()?;
            memory::push(&mut growing.orbit.forms, (form, rows.len()))?;
            memory::push(&mut growing.seeds, rows)?;
        }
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

    #[inline]
    fn shape(&self, member: usize) -> FloatShape<'_> {
        let entry = self.members[member];
        let (form, count) = self.forms[entry.seed as usize];
        FloatShape { form, rows: &self.rows[entry.first_row as usize..][..count], entry }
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
        self.form.size(self.rows).unwrap_or(0.0)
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
struct Growing<'a> {
    steps: Vec<FloatMap>,
    bounds: &'a Bounds,
    seeds: Vec<Vec<Row>>,
    orbit: FloatOrbit,
    candidate: Vec<Row>,
    /// The candidate's seed.
    seed: usize,
}

impl Growing<'_> {
    #[inline]
    fn form(&self) -> Form {
        self.orbit.forms[self.seed].0
    }
}

impl Members for Growing<'_> {
    const LIMIT: Limit = limits::FLOAT_ORBIT;

    fn try_seed(&mut self, seed: usize) -> Result<()> {
        self.candidate.clone_from(&self.seeds[seed]);
        self.seed = seed;
        Ok(())
    }

    #[inline]
    fn try_image(&mut self, member: usize, step: usize) -> Result<bool> {
        let shape = self.orbit.shape(member);
        self.steps[step].apply(shape.form, shape.rows, &mut self.candidate);
        self.seed = shape.seed();
        self.bounds.keeps(|| shape.form.size(&self.candidate).ok_or_else(sizeless))
    }

    #[inline]
    fn key(&self) -> Result<f64> {
        Ok(self.form().key(&self.candidate))
    }

    #[inline]
    fn repeats(&self, member: usize) -> Result<bool> {
        let shape = self.orbit.shape(member);
        Ok(shape.form == self.form() && shape.form.is_same(shape.rows, &self.candidate))
    }

    #[inline]
    fn keep(&mut self, depth: usize) -> Result<()> {
        let FloatOrbit { members, rows, .. } = &mut self.orbit;
        limits::FLOAT_ROWS.check(rows.len() + self.candidate.len(), "the orbit")?;
        let entry =
            Entry { first_row: rows.len() as u32, seed: self.seed as u32, depth: depth as u32 };
        memory::push(members, entry)?;
        memory::reserve(rows, self.candidate.len())?;
        rows.extend_from_slice(&self.candidate);
        Ok(())
    }
}
