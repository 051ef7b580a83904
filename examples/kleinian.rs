//! The limit set of a Kleinian group on the boundary of Maskit's slice.
//!
//! The parameter in `a` is the one near `1.96*I` for which `a^15*b` is parabolic. The real line lies
//! in the limit set, and its images are dense in it.

use sfscc::{Color, Cycle2D, Disc, Group, Moebius, Picture, Result, Style};

fn main() -> Result<()> {
    let a: Moebius = "-0.011278560612 + 1.958591030112*I + 1/z".parse()?;
    let b: Moebius = "z + 2".parse()?;
    println!("The generator {:#} is {:?}.", b.formula()?, b.kind()?);

    // These two products are parabolic too. As generators they lead straight along the chains of
    // discs at their cusps, which `a` and `b` reach only by way of far smaller ones.
    let power = (1..15).fold(a.clone(), |product, _| &a * product);
    let generators = [&power * &b, &b * &power, a, b];

    // Seen through this map the real line is the unit circle, and the limit set lies inside it.
    let view: Moebius = "(z - I)/(z + I)".parse()?;
    let group = Group::new(generators.map(|map| &view * map * view.inverse()))?;
    let unit = Cycle2D::circle((0, 0), 1)?;
    let discs = group.orbit([Disc::inside(&unit)?.complement()]).min_size(0.0005).floats()?;

    let mut picture = Picture::new(-1.05..1.05, -1.05..1.05)?;
    let style = Style::new().width(0.15).fill(Color::BLUE.mix(Color::WHITE, 0.7));
    picture.size(480.0)?.draw(&discs, style)?.save("kleinian.svg")?;
    println!("{} discs are in kleinian.svg.", discs.len());
    Ok(())
}
