//! Spheres, circles in space and their pictures, through the public API.

mod circles;
#[cfg(feature = "png")]
mod depth;
mod pictures;
mod points;

use sfscc::{Cycle, Ex, Metric, Vector};

fn sphere(center: impl Into<Vector>, radius: impl Into<Ex>) -> Cycle {
    Cycle::sphere(center, radius).unwrap()
}

/// The plane `dot(normal, x) = offset`.
fn plane(normal: impl Into<Vector>, offset: impl Into<Ex>) -> Cycle {
    Cycle::new(0, normal, 2 * offset.into(), &Metric::euclidean(3)).unwrap()
}

fn cycle(text: &str) -> Cycle {
    text.parse().unwrap()
}
