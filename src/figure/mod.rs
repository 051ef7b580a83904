//! Figures: a construction that is written once, and then proved, drawn and moved.
//!
//! Text becomes terms in `language`. The `formulas` of their words are put on a `tape` by `trace`.
//! All the rest runs that tape: `prove`, `exact`, `moving` and `view`.

mod decimals;
mod exact;
mod formulas;
mod language;
mod model;
mod moving;
mod prove;
mod tape;
mod trace;
mod view;
pub mod words;

pub use exact::Value;
pub use model::Figure;
pub use prove::{Counterexample, Proof};
