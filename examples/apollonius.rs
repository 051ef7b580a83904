//! The problem of Apollonius: the eight circles that touch three given ones.

use sfscc::{Color, Cycle2D, Metric, Picture, Style};

fn main() -> sfscc::Result<()> {
    let a = Cycle2D::circle((0, 0), 1)?;
    let b = Cycle2D::circle((7, 0), 2)?;
    let c = Cycle2D::circle((2, 8), 3)?;
    let problem = Cycle2D::construct(&Metric::plane(-1)).tangent_to(&a).tangent_to(&b);
    let circles = problem.tangent_to(&c).solve()?.into_vec()?;

    let mut picture = Picture::fit(&circles)?;
    picture.size(420.0)?;
    for given in [&a, &b, &c] {
        picture.cycle(given, Style::new().fill(Color::WHITE.mix(Color::GRAY, 0.3)))?;
    }
    let colors = [Color::RED, Color::BLUE, Color::GREEN, Color::ORANGE].into_iter().cycle();
    for (circle, color) in circles.iter().zip(colors) {
        println!("centre {}, radius {}", circle.center()?, circle.radius()?);
        picture.cycle(circle, color)?;
        for given in [&a, &b, &c] {
            picture.dot(circle.contact_point(given)?, color)?;
        }
    }
    picture.save("apollonius.svg")?;
    println!("{} circles touch all three: see apollonius.svg", circles.len());
    Ok(())
}
