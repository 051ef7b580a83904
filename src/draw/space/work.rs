//! The limits on ordering by depth.

use std::cell::Cell;

use crate::checked::still_sound;
use crate::error::{Error, Result};

/// These take a few seconds.
const MOST_COMPARISONS: usize = 200_000_000;
/// These make a file of about ten megabytes.
const MOST_EDGES: usize = 200_000;

/// Counts the work of ordering by depth, and ends it at the limit or when the budget runs out.
#[derive(Default)]
pub(super) struct Work {
    comparisons: Cell<usize>,
    edges: Cell<usize>,
}

impl Work {
    pub(super) fn spend(&self, comparisons: usize) -> Result<()> {
        Self::count(&self.comparisons, comparisons, MOST_COMPARISONS, "comparisons of depth")
    }

    pub(super) fn keep_edge(&self) -> Result<()> {
        Self::count(&self.edges, 1, MOST_EDGES, "arcs")
    }

    fn count(total: &Cell<usize>, more: usize, most: usize, unit: &str) -> Result<()> {
        total.set(total.get().saturating_add(more));
        if total.get() > most {
            return Err(Error::limit(format!(
                "the picture of space is past the limit of {most} {unit}: too many things overlap"
            )));
        }
        still_sound()
    }
}
