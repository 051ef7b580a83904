//! The breadth-first search that lists an orbit, whatever its members are made of.

use std::collections::HashMap;
use std::hash::{BuildHasherDefault, Hasher};

use super::Group;
use crate::checked::still_sound;
use crate::error::{Error, Result};
use crate::limits::Limit;
use crate::memory;

/// Floats that differ by less than this share may stand for the same number.
pub(super) const TOLERANCE: f64 = 1e-10;
/// The last bits of a key, which do not count for its bucket. A bucket is about 100 tolerances wide.
const DROPPED_BITS: u32 = 26;
/// Ends a list of members, and is the last step of a seed.
const NONE: u32 = u32::MAX;

pub(super) struct Bounds {
    pub(super) depth: usize,
    pub(super) min_size: Option<f64>,
}

impl Bounds {
    /// Whether a member of this size is kept. One that has just the least size is, in spite of rounding.
    #[inline]
    pub(super) fn keeps(&self, size: impl FnOnce() -> Result<f64>) -> Result<bool> {
        self.min_size.map_or(Ok(true), |least| Ok(size()? >= least * (1.0 - TOLERANCE)))
    }
}

pub(super) fn sizeless() -> Error {
    Error::invalid("a point has no size, so its orbit needs a `depth` and no `min_size`")
}

/// The members so far, and one candidate.
pub(super) trait Members {
    const LIMIT: Limit;

    /// Makes a seed the candidate.
    fn try_seed(&mut self, seed: usize) -> Result<()>;
    /// Makes the image of a member under one of the group's steps the candidate, and says whether
    /// it is large enough.
    fn try_image(&mut self, member: usize, step: usize) -> Result<bool>;
    /// A positive number that is the same for the same candidate, to within the tolerance.
    fn key(&self) -> Result<f64>;
    fn repeats(&self, member: usize) -> Result<bool>;
    /// Makes the candidate the next member.
    fn keep(&mut self, depth: usize) -> Result<()>;
}

/// A [key](Members::key) for coordinates, which is the same for their negatives.
///
/// No term is negative, so nothing cancels. The last one tells mirror images apart.
#[inline]
pub(super) fn key_of(coordinates: &[f64]) -> f64 {
    /// Nothing in geometry makes sums with these weights equal.
    const WEIGHTS: [[f64; 2]; 4] = [
        [0.731_059, 0.237_162],
        [0.912_874, -0.418_713],
        [0.587_319, 0.352_941],
        [0.823_547, 0.173_291],
    ];
    let (mut size, mut mixture) = (0.0, 0.0);
    for (x, [first, second]) in coordinates.iter().zip(WEIGHTS.iter().cycle()) {
        size += first * x.abs();
        mixture += second * x;
    }
    size + mixture.abs()
}

pub(super) fn search<M: Members>(
    members: &mut M,
    group: &Group,
    seeds: usize,
    depth: usize,
) -> Result<()> {
    let mut found = Found::default();
    for seed in 0..seeds {
        members.try_seed(seed)?;
        found.offer(members, NONE, 0)?;
    }
    let mut level = 0..found.links.len();
    for depth in 1..=depth {
        if level.is_empty() {
            break;
        }
        for member in level.clone() {
            still_sound()?;
            let last_step = found.links[member].last_step;
            for (step, inverse) in group.inverses.iter().enumerate() {
                if *inverse as u32 != last_step && members.try_image(member, step)? {
                    found.offer(members, step as u32, depth)?;
                }
            }
        }
        level = level.end..found.links.len();
    }
    Ok(())
}

/// The members by the buckets of their keys.
#[derive(Default)]
struct Found {
    /// The latest member of each bucket.
    latest: HashMap<Bucket, u32, BuildHasherDefault<Scramble>>,
    links: Vec<Link>,
}

struct Link {
    /// The member before this one in its bucket.
    earlier: u32,
    last_step: u32,
}

/// The leading bits of a key. Keys that are many powers of 2 apart may share them.
type Bucket = u32;

fn bucket(key: f64) -> Bucket {
    (key.to_bits() >> DROPPED_BITS) as Bucket
}

impl Found {
    /// Keeps the candidate, unless it is a repeat.
    #[inline]
    fn offer<M: Members>(&mut self, members: &mut M, last_step: u32, depth: usize) -> Result<()> {
        let key = members.key()?;
        if !key.is_finite() {
            return Err(Error::limit(format!(
                "the orbit leaves the range of floats at the depth {depth}"
            )));
        }
        let [below, above] = [1.0 - TOLERANCE, 1.0 + TOLERANCE].map(|factor| bucket(key * factor));
        if self.has(members, below)? || above != below && self.has(members, above)? {
            return Ok(());
        }
        M::LIMIT.check(self.links.len() + 1, "the orbit")?;
        if self.latest.len() == self.latest.capacity() {
            memory::need_for::<(Bucket, u32)>(3 * self.latest.len())?;
            self.latest.try_reserve(1).map_err(|_| Error::memory())?;
        }
        let earlier = self.latest.insert(bucket(key), self.links.len() as u32).unwrap_or(NONE);
        memory::push(&mut self.links, Link { earlier, last_step })?;
        members.keep(depth)
    }

    #[inline]
    fn has(&self, members: &impl Members, bucket: Bucket) -> Result<bool> {
        let mut member = self.latest.get(&bucket).copied().unwrap_or(NONE);
        while member != NONE {
            if members.repeats(member as usize)? {
                return Ok(true);
            }
            member = self.links[member as usize].earlier;
        }
        Ok(false)
    }
}

/// Hashes a bucket by one multiplication. The standard hasher would take most of the search's time.
#[derive(Default)]
struct Scramble(u64);

impl Hasher for Scramble {
    fn write(&mut self, bytes: &[u8]) {
        bytes.iter().for_each(|byte| self.write_u32((*byte).into()));
    }

    fn write_u32(&mut self, x: u32) {
        /// 2^64 over the golden ratio.
        const FACTOR: u64 = 0x9e37_79b9_7f4a_7c15;
        let product = (self.0 ^ u64::from(x)).wrapping_mul(FACTOR);
        self.0 = product ^ (product >> 32);
    }

    fn finish(&self) -> u64 {
        self.0
    }
}
