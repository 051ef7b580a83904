//! Expressions as written.

pub(crate) mod arithmetic;
pub(crate) mod ex;
pub(crate) mod interpret;
pub(crate) mod node;
pub(crate) mod obstacle;
pub(crate) mod order;
pub(crate) mod root;
pub(crate) mod symbol;
