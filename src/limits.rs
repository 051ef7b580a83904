//! The limits that keep GiNaC inside its stack and memory. `docs/limits.md` explains them.

use std::fmt::Display;

use crate::error::{Error, Result};

/// One bound, and the words for it.
#[derive(Clone, Copy)]
pub(crate) struct Limit {
    pub(crate) most: u32,
    unit: &'static str,
}

const fn limit(most: u32, unit: &'static str) -> Limit {
    Limit { most, unit }
}

pub(crate) const TEXT: Limit = limit(1 << 26, "bytes of text");
pub(crate) const ITEMS: Limit = limit(1 << 22, "items in lists");
pub(crate) const DEPTH: Limit = limit(256, "levels of nesting");
pub(crate) const NODES: Limit = limit(10_000_000, "nodes");
pub(crate) const BITS: Limit = limit(1 << 22, "bits in one number");
pub(crate) const DEGREE: Limit = limit(1_000_000, "for its degree");
pub(crate) const TERMS: Limit = limit(1_000_000, "terms");
pub(crate) const GCD_DEGREE: Limit = limit(2_000, "for its degree");
pub(crate) const GCD_VARIABLES: Limit = limit(500, "variables");
#[cfg(feature = "flint")]
pub(crate) const FLINT_BYTES: Limit = limit(1 << 31, "bytes of memory");
pub(crate) const ROOTS: Limit = limit(12, "independent square roots");
pub(crate) const COSINE_DEGREE: Limit = limit(96, "for its degree");
pub(crate) const PRECISION: Limit = limit(1 << 18, "bits of precision");
pub(crate) const DIGITS: Limit = limit(10_000, "digits");
pub(crate) const SERIES_TERMS: Limit = limit(1_000, "terms");
pub(crate) const DIMENSION: Limit = limit(1_000, "dimensions");
pub(crate) const MATRIX_ENTRIES: Limit = limit(1 << 21, "entries");
pub(crate) const CLIFFORD_UNITS: Limit = limit(8, "different Clifford units");
pub(crate) const CLIFFORD_GRADE: Limit = limit(32, "Clifford units in one product");
#[cfg(feature = "png")]
pub(crate) const PIXELS: Limit = limit(1 << 26, "pixels");
pub(crate) const DEPTH_COMPARISONS: Limit = limit(200_000_000, "comparisons of depth");
pub(crate) const PROJECTED_ARCS: Limit = limit(200_000, "arcs");
pub(crate) const FIGURE_TEXT: Limit = limit(1 << 24, "bytes of text");
pub(crate) const FIGURE_EXPANSION: Limit = limit(2_000_000, "words, names and numbers");
pub(crate) const FIGURE_OPERATIONS: Limit = limit(20_000_000, "arithmetic operations");
pub(crate) const FIGURE_BITS: Limit = limit(4_096, "bits in one number");
pub(crate) const FIGURE_CONDITIONS: Limit = limit(8, "contacts, angles and radii");
pub(crate) const ARCHIVE_BYTES: Limit = limit(1 << 26, "bytes");
pub(crate) const ARCHIVE_ENTRIES: Limit = limit(1 << 20, "entries");
pub(crate) const ARCHIVE_DEPTH: Limit = limit(1_024, "levels of nesting");
pub(crate) const FLOAT_BITS: Limit = limit(1 << 16, "for its binary exponent and its bits");
pub(crate) const EXACT_ORBIT: Limit = limit(1 << 20, "members");
pub(crate) const FLOAT_ORBIT: Limit = limit(1 << 24, "members");
pub(crate) const FLOAT_ROWS: Limit = limit(1 << 26, "rows of four floats");
pub(crate) const GENERATORS: Limit = limit(1_000, "generators");
pub(crate) const SIDES: Limit = limit(10_000, "sides");
pub(crate) const SIGNATURES: Limit = limit(3, "signature symbols");
pub(crate) const CASES: Limit = limit(6_561, "cases");

impl Limit {
    /// Fails if `amount` is more than `what` may have.
    #[inline]
    pub(crate) fn check(self, amount: impl TryInto<u32>, what: impl Display) -> Result<()> {
        match amount.try_into() {
            Ok(amount) if amount <= self.most => Ok(()),
            _ => Err(self.exceeded(what)),
        }
    }

    pub(crate) fn exceeded(self, what: impl Display) -> Error {
        Error::limit(format!("{what} is past the limit of {} {}", self.most, self.unit))
    }
}
