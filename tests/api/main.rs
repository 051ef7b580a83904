//! What the crate promises to its users, and to those who read its tree.

mod layers;
mod listing;

const PROJECT: &str = env!("CARGO_MANIFEST_DIR");
