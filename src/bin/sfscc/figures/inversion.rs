//! A square grid, and its inversions in the unit cycle of each plane.

use sfscc::{Color, Cycle2D, Ex, Metric, Picture, Result};

use super::sheet::{math, pen};

pub fn before() -> Result<Picture> {
    grid(-1, |line| Ok(line.clone()))
}

pub fn after(sigma: i64) -> Result<Picture> {
    let (metric, mirror) = (Metric::plane(sigma), unit_cycle(sigma)?);
    let invert = |cycle: &Cycle2D| cycle.reflect_in(&mirror, &metric);
    let mut picture = grid(sigma, invert)?;
    let (infinity, style) = (Cycle2D::new(0, (0, 0), 1, &metric)?, pen(Color::BLACK, 1.2));
    picture.cycle(&invert(&infinity)?, style.clone())?.legend("image of infinity", style)?;
    picture.caption(math(format!(r"\sigma = {sigma}")))?;
    Ok(picture)
}

fn unit_cycle(sigma: i64) -> Result<Cycle2D> {
    let metric = Metric::plane(sigma);
    Cycle2D::with_radius_squared_in((0, Ex::ratio(1 - sigma.abs(), 2)), 1, &metric, &metric)
}

/// The images of the grid's lines, under the unit cycle.
fn grid(sigma: i64, image: impl Fn(&Cycle2D) -> Result<Cycle2D>) -> Result<Picture> {
    let mut picture = Picture::new(-2.0..2.0, -2.0..2.0)?;
    let metric = Metric::plane(sigma);
    for (normal, color) in [((0, 1), Color::GREEN), ((1, 0), Color::BLUE)] {
        for step in -10..=10 {
            let line = Cycle2D::new(0, normal, Ex::ratio(2 * step, 5), &metric)?;
            picture.cycle(&image(&line)?, pen(color.mix(Color::WHITE, 0.35), 0.4))?;
        }
    }
    let red = pen(Color::RED, 1.4);
    picture.axes().cycle(&unit_cycle(sigma)?, red.clone())?.legend("unit cycle", red)?;
    Ok(picture)
}
