//! Finds the members of an orbit whose keys are close to a given one.

use std::hint::black_box;

use crate::error::Result;
use crate::memory;

/// Floats that differ by less than this share may stand for the same number.
pub(super) const TOLERANCE: f64 = 1e-10;
/// The last bits of a key, which do not count for its bucket. A bucket is about 100 tolerances wide.
const DROPPED_BITS: u32 = 26;
const FEWEST_SLOTS: usize = 64;

/// A positive number for some coordinates, which is the same for their negatives.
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
    for (i, x) in coordinates.iter().enumerate() {
        let [first, second] = WEIGHTS[i % WEIGHTS.len()];
        size += first * x.abs();
        mixture += second * x;
    }
    size + mixture.abs()
}

/// The leading bits of a key, scrambled so that close keys spread over the table.
#[inline]
fn bucket(key: f64) -> u32 {
    /// 2^64 over the golden ratio.
    const FACTOR: u64 = 0x9e37_79b9_7f4a_7c15;
    ((key.to_bits() >> DROPPED_BITS).wrapping_mul(FACTOR) >> 32) as u32
}

#[derive(Clone, Copy, PartialEq)]
struct Slot {
    bucket: u32,
    member: u32,
}

const EMPTY: Slot = Slot { bucket: 0, member: u32::MAX };

/// A hash table in which each member has the first empty slot from its bucket's home on.
///
/// In a large orbit most of the time goes into waiting for memory. A standard table cannot be
/// asked for many slots ahead, and this one can.
pub(super) struct Index {
    /// Fewer than half of them are taken.
    slots: Vec<Slot>,
    taken: usize,
    /// The members before this one are no longer sought.
    pub(super) first_wanted: usize,
}

impl Index {
    pub(super) fn new() -> Self {
        Self { slots: vec![EMPTY; FEWEST_SLOTS], taken: 0, first_wanted: 0 }
    }

    /// Makes room for members with these keys, and brings their slots into the processor's cache.
    pub(super) fn prepare(&mut self, keys: &[f64]) -> Result<()> {
        if 2 * (self.taken + keys.len()) >= self.slots.len() {
            self.rebuild(keys.len())?;
        }
        black_box(keys.iter().fold(0, |all, key| all ^ self.slots[self.home(bucket(*key))].member));
        Ok(())
    }

    /// Adds a member and says so, unless it repeats one. Those whose keys are within the tolerance
    /// are tested for that, and perhaps others. There must be [room](Self::prepare) for it.
    #[inline]
    pub(super) fn add_if_new(
        &mut self,
        key: f64,
        member: usize,
        repeats: impl Fn(usize) -> Result<bool>,
    ) -> Result<bool> {
        let own = bucket(key);
        for neighbor in [bucket(key * (1.0 - TOLERANCE)), bucket(key * (1.0 + TOLERANCE))] {
            if neighbor != own && self.free_place(neighbor, &repeats)?.is_none() {
                return Ok(false);
            }
        }
        let Some(place) = self.free_place(own, &repeats)? else { return Ok(false) };
        self.slots[place] = Slot { bucket: own, member: member as u32 };
        self.taken += 1;
        Ok(true)
    }

    /// The place for a new member of a bucket, or `None` if it repeats one of that bucket.
    #[inline]
    fn free_place(
        &self,
        bucket: u32,
        repeats: impl Fn(usize) -> Result<bool>,
    ) -> Result<Option<usize>> {
        let mut place = self.home(bucket);
        while self.slots[place] != EMPTY {
            let slot = &self.slots[place];
            if slot.bucket == bucket && self.is_wanted(slot) && repeats(slot.member as usize)? {
                return Ok(None);
            }
            place = self.after(place);
        }
        Ok(Some(place))
    }

    /// Drops the members that are no longer sought, and leaves a quarter of the slots taken once
    /// there are so many more.
    fn rebuild(&mut self, more: usize) -> Result<()> {
        // Each slot is copied, wanted or not, since a branch on that could not be predicted.
        self.taken = 0;
        for place in 0..self.slots.len() {
            let slot = self.slots[place];
            self.slots[self.taken] = slot;
            self.taken += usize::from((slot.member != EMPTY.member) & self.is_wanted(&slot));
        }
        memory::need_for::<Slot>(self.taken)?;
        let (kept, count) =
            (self.slots[..self.taken].to_vec(), FEWEST_SLOTS.max(4 * (self.taken + more)));
        self.slots.clear();
        memory::reserve(&mut self.slots, count)?;
        self.slots.resize(count, EMPTY);
        for slot in kept {
            if let Some(place) = self.free_place(slot.bucket, |_| Ok(false))? {
                self.slots[place] = slot;
            }
        }
        Ok(())
    }

    #[inline]
    fn is_wanted(&self, slot: &Slot) -> bool {
        slot.member as usize >= self.first_wanted
    }

    /// Homes are in the order of their buckets, so a table is rebuilt in one sweep.
    #[inline]
    fn home(&self, bucket: u32) -> usize {
        (bucket as usize * self.slots.len()) >> u32::BITS
    }

    #[inline]
    fn after(&self, place: usize) -> usize {
        if place + 1 == self.slots.len() { 0 } else { place + 1 }
    }
}
