//! What passes between us and other users of GiNaC: archives, and expressions in memory.

mod archive;
mod exchange;
mod tree;

pub use archive::{Archive, ArchiveValue};
pub use exchange::with_ginac;
