//! A figure as a list of arithmetic steps.
//!
//! The formulas of the words run once, and what they do is recorded on a *tape*. Each branch that
//! they take is decided by the numbers at the drawn position. The tape can then be run in any
//! [`Arithmetic`]: in floats, in intervals, exactly, on polynomials, or by the script of a page.
//!
//! A decision is a good guess and no more. What it rests on is written down as a [`Fact`], which a
//! verdict must confirm.

mod enclosure;
mod estimate;
mod facts;
mod float;
mod real;
mod record;
mod run;

pub(super) use enclosure::{Certain, Place};
pub(super) use estimate::{Estimate, Floats};
pub(super) use facts::{Fact, Wording};
pub(super) use real::{Real, Recorder, are_zero};
pub(super) use record::{Focus, Tape};
pub(super) use run::{Arithmetic, Node, Op, Ops, Run};
