//! The unit cycle as the Cayley transform of the real line.

use sfscc::{Color, Cycle2D, Metric, Picture, Result};

use super::sheet::{pen, signatures};

pub fn draw(sigma: i64, sigma_b: i64) -> Result<Picture> {
    let mut picture = Picture::new(-2.0..2.0, -3.5..3.0)?;
    picture.axes().caption(signatures(sigma, sigma_b))?;
    let points = Metric::plane(sigma);
    let real_line = Cycle2D::real_line(&points)?;
    let unit = if sigma == 0 {
        real_line.parabolic_cayley(sigma_b)?
    } else {
        let mirror = |n: i64| Cycle2D::new(1, (0, n), sigma, &points);
        let green = pen(Color::GREEN, 1.1);
        picture.cycle(&mirror(sigma_b)?, green.clone())?;
        picture.cycle(&mirror(-sigma_b)?, green.clone().dotted())?.legend("mirrors", green)?;
        real_line.reflect_in(&mirror(sigma_b)?, &Metric::plane(sigma_b))?
    };
    let blue = pen(Color::BLUE, 1.8);
    picture.cycle(&unit, blue.clone())?.legend("unit cycle", blue)?;
    Ok(picture)
}
