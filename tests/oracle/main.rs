//! Random questions, with each answer checked by arithmetic that shares nothing with the library.
//!
//! The cases are the same in every run. `SFSCC_SEED=7` chooses others, `SFSCC_ROUNDS=10` tries ten
//! times as many, and `--nocapture` shows how many stayed undecided. With `SFSCC_TRACE=1` it also
//! shows each expression, so that a slow one can be found.

mod classes;
mod decisions;
mod forms;
mod ginac;
mod hypotheses;
mod linear;
mod named;
mod number;
#[path = "../support/ginac.rs"]
mod programs;
mod tree;
mod trial;
