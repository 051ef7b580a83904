//! From the text of a figure to its terms. Nothing here computes geometry.

mod declare;
mod describe;
mod expand;
mod linear;
mod program;
mod reader;
mod style;
mod suggest;
mod syntax;
pub(super) mod table;
mod vocabulary;

pub(super) use program::{Claim, Program, TermId};
pub(super) use reader::{Line, Statement, statements};
pub(super) use style::{Extent, Pen};
pub(super) use suggest::unknown;
pub(super) use syntax::Span;
pub(super) use table::{Kind, Word};
