//! Spheres that meet, and circles in space.
