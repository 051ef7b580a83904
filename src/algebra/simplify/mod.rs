//! Identities and the normal form.

pub(crate) mod complex;
pub(crate) mod dense;
pub(crate) mod function;
pub(crate) mod gcd;
pub(crate) mod normal;
pub(crate) mod polynomial;
pub(crate) mod rewrite;
pub(crate) mod subs;
