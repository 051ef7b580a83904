//! Text made safe for the languages that formulas and pictures are written in.

pub(crate) mod notebook;
pub(crate) mod tex;
pub(crate) mod xml;
