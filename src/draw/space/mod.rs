//! Pictures of space.
