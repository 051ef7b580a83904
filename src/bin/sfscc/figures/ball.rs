//! The hyperbolic unit ball, turned inside out by a continuous family of Möbius maps.

use sfscc::{Color, Cycle2D, Ex, Metric, Picture, Result};

use super::sheet::{math, pen};

pub const FRAMES: i32 = 41;

const LAYERS: i32 = 10;

/// The image under `[[1, -t*e_1], [t*e_1, 1]]`. That is the reflection in the real line, which
/// keeps each layer of the ball, followed by the reflection in the cycle `(t, (0, 1), t)`.
pub fn frame(index: i32) -> Result<Picture> {
    let metric = Metric::plane(1);
    let (mirror, shown) = match parameter(index) {
        Some(t) => {
            let exact = Ex::ratio((t * 1e4).round() as i64, 10_000);
            (Cycle2D::new(&exact, (0, 1), &exact, &metric)?, format!("{t:.2}"))
        }
        None => (Cycle2D::new(1, (0, 0), 1, &metric)?, r"\infty".into()),
    };
    let mut picture = Picture::new(-2.5..2.5, -2.5..2.5)?;
    picture.frame().caption(math(format!(r"\sigma = 1,\ t = {shown}")))?;
    for layer in 1..=LAYERS {
        let radius = Ex::ratio(layer.into(), LAYERS.into());
        let cycle = Cycle2D::new(1, (0, 0), -radius.pow(2), &metric)?;
        let color = Color::BLUE.mix(Color::RED, f64::from(layer) / f64::from(LAYERS));
        let width = if layer == LAYERS { 2.2 } else { 0.7 };
        picture.cycle(&cycle.reflect_in(&mirror, &metric)?, pen(color, width))?;
    }
    Ok(picture)
}

/// It grows geometrically from near 0, is infinite in the middle frame, and returns from below.
fn parameter(index: i32) -> Option<f64> {
    let middle = FRAMES / 2;
    let size = (f64::from(middle - (index - middle).abs()) / 3.0 - 3.0).exp();
    (index != middle).then(|| size.copysign(f64::from(middle - index)))
}
