//! The breadth-first search that lists an orbit, whatever its members are made of.

use super::Group;
use super::index::{Index, TOLERANCE};
use crate::checked::still_sound;
use crate::error::{Error, Result};
use crate::limits::Limit;
use crate::memory;

/// Candidates are gathered until there are this many, and are then looked up together.
const BATCH: usize = 64;
/// The last step of a seed.
const NO_STEP: u16 = u16::MAX;

pub(super) struct Bounds {
    pub(super) depth: usize,
    /// A little less than what was asked for, so that rounding loses no member of just that size.
    pub(super) least_size: Option<f64>,
}

impl Bounds {
    pub(super) fn new(depth: Option<usize>, min_size: Option<f64>) -> Result<Self> {
        match (depth, min_size) {
            (None, None) => Err(Error::invalid("an orbit needs a `depth` or a `min_size`")),
            (_, Some(size)) if !(size > 0.0 && size.is_finite()) => {
                Err(Error::invalid(format!("the size {size} is not a positive number")))
            }
            _ => Ok(Self {
                depth: depth.unwrap_or(usize::MAX),
                least_size: min_size.map(|size| size * (1.0 - TOLERANCE)),
            }),
        }
    }
}

pub(super) fn sizeless() -> Error {
    Error::invalid("a point has no size, so its orbit needs a `depth` and no `min_size`")
}

/// A list of the members so far, followed by candidates. At first the seeds are the candidates.
pub(super) trait Members {
    const LIMIT: Limit;

    /// Appends those images of a member under the group's steps that are large enough, and notes
    /// their steps. The one that would lead back is left out.
    fn push_images(
        &mut self,
        member: usize,
        back: Option<usize>,
        steps: &mut Vec<u16>,
    ) -> Result<()>;
    /// A positive number that is the same for the same shape, to within the tolerance.
    fn key(&self, place: usize) -> Result<f64>;
    fn are_same(&self, first: usize, second: usize) -> Result<bool>;
    /// Puts a candidate in an earlier place, after the last one that is kept.
    fn move_up(&mut self, from: usize, to: usize);
    fn truncate(&mut self, length: usize);
}

pub(super) fn search<M: Members>(
    members: &mut M,
    group: &Group,
    seeds: usize,
    depth: usize,
) -> Result<()> {
    let mut found =
        Found { index: Index::new(), last_steps: Vec::new(), kept: 0, keys: Vec::new() };
    memory::reserve(&mut found.last_steps, seeds)?;
    found.last_steps.resize(seeds, NO_STEP);
    found.sift(members)?;
    let mut level = 0..found.kept;
    for _ in 0..depth {
        if level.is_empty() {
            break;
        }
        for member in level.clone() {
            let back = group.inverses.get(usize::from(found.last_steps[member])).copied();
            memory::reserve(&mut found.last_steps, group.steps.len())?;
            members.push_images(member, back, &mut found.last_steps)?;
            if found.last_steps.len() - found.kept >= BATCH {
                found.sift(members)?;
            }
        }
        found.sift(members)?;
        // Each step has an inverse, so an image is at most one level above its source.
        found.index.first_wanted = level.start;
        level = level.end..found.kept;
    }
    Ok(())
}

struct Found {
    index: Index,
    /// For each member and candidate, the step that led to it.
    last_steps: Vec<u16>,
    /// The number of members.
    kept: usize,
    /// Room for the keys of the candidates.
    keys: Vec<f64>,
}

impl Found {
    /// Keeps those candidates that are no repeats.
    fn sift<M: Members>(&mut self, members: &mut M) -> Result<()> {
        still_sound()?;
        let candidates = self.kept..self.last_steps.len();
        self.keys.clear();
        for candidate in candidates.clone() {
            memory::push(&mut self.keys, members.key(candidate)?)?;
        }
        if !self.keys.iter().all(|key| key.is_finite()) {
            return Err(Error::limit("the orbit leaves the range of floats"));
        }
        self.index.prepare(&self.keys)?;
        for (candidate, &key) in candidates.zip(&self.keys) {
            if !self
                .index
                .add_if_new(key, self.kept, |member| members.are_same(member, candidate))?
            {
                continue;
            }
            if candidate != self.kept {
                members.move_up(candidate, self.kept);
                self.last_steps[self.kept] = self.last_steps[candidate];
            }
            self.kept += 1;
        }
        members.truncate(self.kept);
        self.last_steps.truncate(self.kept);
        M::LIMIT.check(self.kept, "the orbit")
    }
}
