//! Groups of Möbius maps, and their orbits.

mod exact;
mod float;
mod float_orbit;
mod index;
mod mappable;
mod search;

pub(crate) use float::{Form, Row, of_segment, sides};
pub use float_orbit::{FloatOrbit, FloatShape};
pub use mappable::Mappable;
pub(crate) use mappable::sealed::Member;

use search::Bounds;

use super::Moebius;
use crate::checked::attempt;
use crate::error::{Error, Result};
use crate::limits;
use crate::memory;

/// The group that some Möbius maps generate. The [manual](crate::manual::maps) has more.
///
/// ```
/// use sfscc::{Cycle2D, Group};
///
/// let modular = Group::new(["z + 1".parse()?, "-1/z".parse()?])?;
/// let ford = modular.orbit(["v = 1".parse::<Cycle2D>()?]).depth(4);
/// assert!(ford.exact()?.contains(&Cycle2D::circle((0.5, 0.125), 0.125)?));
/// assert_eq!(ford.floats()?.len(), ford.exact()?.len());
/// # Ok::<(), sfscc::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[must_use]
pub struct Group {
    /// The generators, and then the inverses of those that are not known to be their own.
    steps: Vec<Moebius>,
    /// For each step, the index of the one that undoes it.
    inverses: Vec<usize>,
    generators: usize,
}

/// The images of some shapes under a [`Group`], each once. Bound it by [`depth`](Self::depth), by
/// [`min_size`](Self::min_size) or by both, and then take it [`exact`](Self::exact) or in
/// [`floats`](Self::floats).
///
/// The seeds come first, then their images under one generator or inverse, and so on.
#[derive(Clone, Debug)]
#[must_use]
pub struct Orbit<'a, T> {
    group: &'a Group,
    seeds: Result<Vec<T>>,
    depth: Option<usize>,
    min_size: Option<f64>,
}

impl Group {
    /// The group of these maps and their inverses.
    ///
    /// # Errors
    ///
    /// If there are none or more than the limit, or their metrics differ.
    pub fn new(generators: impl IntoIterator<Item = Moebius>) -> Result<Self> {
        let mut steps = memory::collect(generators, limits::GENERATORS, "a group")?;
        let generators = steps.len();
        if generators == 0 {
            return Err(Error::invalid("a group needs at least one generator"));
        }
        attempt(|| {
            let mut inverses: Vec<_> = (0..generators).collect();
            for i in 0..generators {
                steps[i].metric().check_same(steps[0].metric())?;
                let inverse = steps[i].inverse();
                if inverse.is_same(&steps[i]) != Some(true) {
                    inverses[i] = steps.len();
                    inverses.push(i);
                    steps.push(inverse);
                }
            }
            Ok(Self { steps, inverses, generators })
        })
    }

    /// The maps that it was made from.
    pub fn generators(&self) -> &[Moebius] {
        &self.steps[..self.generators]
    }

    /// The orbit of some points, cycles, segments, discs or polygons.
    pub fn orbit<T: Mappable>(&self, seeds: impl IntoIterator<Item = T>) -> Orbit<'_, T> {
        let seeds = memory::collect(seeds, limits::EXACT_ORBIT, "an orbit");
        Orbit { group: self, seeds, depth: None, min_size: None }
    }
}

impl<T: Mappable> Orbit<'_, T> {
    /// Takes the images under products of at most so many generators and inverses.
    pub fn depth(self, depth: usize) -> Self {
        Self { depth: Some(depth), ..self }
    }

    /// Leaves out each image that is smaller, and those that can be reached only through such ones.
    ///
    /// The size is the Euclidean diameter, and for a polygon that of its largest side. Points have
    /// none. Where images stay large, as under a translation, give a [`depth`](Self::depth) too.
    pub fn min_size(self, size: f64) -> Self {
        Self { min_size: Some(size), ..self }
    }

    /// The members as exact values, in any metric and dimension. Exact algebra finds the repeats.
    ///
    /// # Errors
    ///
    /// If there is no bound, a seed belongs to another space, the members are past the limit, or it
    /// cannot be decided whether two are the same. With a size, if that is not a positive number,
    /// the metric is not Euclidean, a seed is a point, or there is a free symbol.
    pub fn exact(&self) -> Result<Vec<T>> {
        attempt(|| exact::orbit(self.group, self.seeds()?, &self.bounds()?))
    }

    /// The members in floats, for [pictures](crate::Picture::draw) of the elliptic plane.
    ///
    /// Two members count as one if their coefficients agree to ten digits.
    ///
    /// # Errors
    ///
    /// As for [`exact`](Self::exact), and if the space is not the elliptic plane, there is a free
    /// symbol, or a member is out of the range of floats.
    pub fn floats(&self) -> Result<FloatOrbit> {
        attempt(|| FloatOrbit::new(self.group, self.seeds()?, &self.bounds()?))
    }

    fn seeds(&self) -> Result<&[T]> {
        self.seeds.as_deref().map_err(Error::clone)
    }

    fn bounds(&self) -> Result<Bounds> {
        Bounds::new(self.depth, self.min_size)
    }
}
