//! The formula of each word, in homogeneous coordinates and for any metric. What it needs of cycles
//! alone comes from the [closed forms](crate::geometry::formulas).
//!
//! `Q` is minus the metric, so that it is the identity in a Euclidean space.
//!
//! A drawing and a proof want different things of a formula. That of a drawing must stay
//! continuous while points are dragged anywhere, so it never divides by one chosen coordinate. That
//! of a proof must be small, and holds near one position only. [`Space::is_for_proof`] tells which.

mod angles;
mod claims;
mod closed_forms;
mod conditions;
mod cycles;
mod form;
mod linear;
mod lines;
mod lobachevsky;
mod meet;
mod nearest;
mod numbers;
mod pencil;
mod plane;
mod points;
mod power;
mod space;

pub(super) use angles::Angle;
pub(super) use conditions::Conditions;
pub(super) use form::Form;
pub(super) use linear::{are_same, differences, minors, wedge};
pub(super) use meet::Known;
pub(super) use nearest::Quadric;
pub(super) use numbers::Number;
pub(super) use pencil::Solution;
pub(super) use space::{Cycle, Point, Row, Space, Vector};
