//! Identities: quotients and powers, functions, real and imaginary parts, substitution, factors
//! and the normal form.
//!
//! Where an identity holds only under a condition, this room asks `decide` about it.

mod addition;
mod coefficients;
mod complex;
mod constants;
mod export;
mod factor;
pub(super) mod function;
mod gcd;
mod higher_roots;
mod logarithms;
mod normal;
mod power;
mod rewrite;
mod roots;
mod sines;
mod subs;

pub(super) use addition::root_of_unity;
pub(super) use coefficients::{coefficients, from_coefficients};
pub(super) use complex::complex_parts;
pub(super) use constants::{normal_in_tower, sign_in_tower};
pub(crate) use export::exported;
pub(super) use factor::{factors, irreducible_factors};
pub(super) use gcd::gcd;
pub(super) use logarithms::{Logarithm, as_logarithms, is_logarithmic};
pub(super) use normal::{normal, normal_if_simpler, to_fraction};
pub(super) use power::{divide, raise};
pub(super) use rewrite::{Effort, Rewriter};
pub(super) use roots::real_roots;
pub(super) use sines::exact_quotient;
pub(crate) use subs::Assignment;
pub(super) use subs::{map_atom, replace, rewrite_leaves, substitute};
