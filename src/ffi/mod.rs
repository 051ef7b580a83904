//! The bridge to GiNaC: the only module that knows that C++ exists.
#![allow(unsafe_code)]

mod bridge;
mod calls;
#[cfg(feature = "flint")]
pub(crate) mod flint;
mod gate;
mod handle;
mod lock;
mod process;
mod table;

pub(crate) use bridge::{Binary, Kind, Mark, Numeric, Size, Unary};
pub(crate) use calls::need;
pub(crate) use gate::lend;
pub(crate) use handle::Handle;
pub(crate) use lock::is_held;
pub(crate) use table::{Kept, Table};
