//! Questions with three answers: yes, no, and "cannot tell".
//!
//! Every "zero" comes from exact algebra, or from an interval below a separation bound. Every "not
//! zero" comes from exact algebra, or from a *witness*: a point at which a residue or an interval
//! excludes zero.
//!
//! This file is the one door through which `simplify` may ask back. `docs/architecture.md` has a
//! table of which zero test to call.

mod algebraic;
mod cases;
mod cells;
mod constant;
mod continuity;
mod counterexample;
mod cuts;
mod defined;
mod domain;
mod enclosure;
mod generic;
mod given;
mod identity;
mod interval;
mod logarithms;
mod rectangle;
mod residue;
mod rough;
mod separation;
mod signs;
mod squares;
mod structure;
mod witness;
mod zero;

pub(super) use constant::{float_of_algebraic, real_value, rounded};
pub(crate) use defined::{all_zero_on, refuted_by_shape, vanish_together};
pub(super) use defined::{case_divisors, divisors_in};
pub(super) use domain::{can_stand_for_real, check_domain, check_real};
pub(crate) use generic::{Vanishing, all_vanish};
pub(super) use generic::{case_error, vanishes, vanishing};
pub(crate) use given::{Facts, has_equations, or_assuming, where_defined, without_hypotheses};
pub(super) use given::{Finding, assuming, conditions, decide, shortened};
pub(super) use rough::rough_f64;
pub(super) use signs::{decide_sign, sign, sign_error, takes_sign, weak_sign};
pub(super) use structure::{evident_sign, has_strict_sign, is_known_nonnegative, is_known_real};
pub(super) use zero::{decide_zero, is_zero};
