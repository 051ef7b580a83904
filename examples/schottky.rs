//! A Schottky group. Each generator takes the outside of one circle to the inside of another, so
//! the images of the four discs nest, and close in on the limit set.

use sfscc::{Color, Cycle2D, Disc, Group, Moebius, Picture, Result, Style};

fn main() -> Result<()> {
    let across: Moebius = "(7*z + 5)/(5*z + 7)".parse()?;
    let upwards: Moebius = "(7*z + 5*I)/(7 - 5*I*z)".parse()?;
    let fixed = across.fixed_points()?.into_vec()?;
    println!("{:#} fixes {} and {}.", across.formula()?, fixed[0], fixed[1]);

    // The map keeps lengths on this circle, and takes it to its mirror image.
    let left: Cycle2D = "(5*u + 7)^2 + (5*v)^2 = 24".parse()?;
    let turns = Group::new(["I*z".parse()?])?;
    let discs = turns.orbit([Disc::inside(&left)?]).depth(2).exact()?;
    let image = discs[0].complement().transform(&across)?;
    assert!(discs.iter().any(|disc| disc.is_same(&image) == Some(true)));

    // The circles leave out the outsides of the discs, which are in their orbit too.
    let circles = discs.iter().map(|disc| disc.boundary().clone());
    let orbit = Group::new([across, upwards])?.orbit(circles).min_size(0.002).floats()?;
    let mut picture = Picture::new(-2.6..2.6, -2.6..2.6)?;
    picture.size(480.0)?;
    let pale = [Color::BLUE, Color::GREEN, Color::ORANGE].map(|color| color.mix(Color::WHITE, 0.6));
    let colors = [pale[0], pale[1], pale[2], Color::RED, Color::PURPLE, Color::BLACK];
    for circle in orbit.iter() {
        let color = colors[circle.depth().min(colors.len() - 1)];
        picture.draw(&circle, Style::new().width(0.0).fill(color))?;
    }
    picture.save("schottky.svg")?;
    println!("{} circles are in schottky.svg.", orbit.len());
    Ok(())
}
