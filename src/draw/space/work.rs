//! The limits on ordering by depth.

use std::cell::Cell;

use crate::checked::still_sound;
use crate::error::Result;
use crate::limits::{self, Limit};

/// Counts the work of ordering by depth, and ends it at the limit or when the budget runs out.
#[derive(Default)]
pub(super) struct Work {
    comparisons: Cell<usize>,
    edges: Cell<usize>,
}

impl Work {
    pub(super) fn spend(&self, comparisons: usize) -> Result<()> {
        Self::count(&self.comparisons, comparisons, limits::DEPTH_COMPARISONS)
    }

    pub(super) fn keep_edge(&self) -> Result<()> {
        Self::count(&self.edges, 1, limits::PROJECTED_ARCS)
    }

    fn count(total: &Cell<usize>, more: usize, limit: Limit) -> Result<()> {
        total.set(total.get().saturating_add(more));
        let checked = limit.check(total.get(), "the picture of space");
        checked.map_err(|error| error.advised("too many things overlap"))?;
        still_sound()
    }
}
