//! A place from its distances to three stations: two spheres meet in a circle, and the third cuts
//! that in two points, which are mirror images in the plane of the stations.

use sfscc::{Anchor, Color, Cycle, Label, Picture3D, Style, Viewpoint};

fn main() -> sfscc::Result<()> {
    let spheres =
        [Cycle::sphere((0, 0, 0), 3)?, Cycle::sphere((4, 0, 0), 3)?, Cycle::sphere((2, 3, 0), 3)?];
    let [a, b, c] = &spheres;
    println!("The first two meet in {}.", a.intersection_circle(b)?);

    let mut picture = Picture3D::new(Viewpoint::new((2, -4, 3))?);
    for (sphere, color) in spheres.iter().zip([Color::BLUE, Color::ORANGE, Color::GREEN]) {
        picture.cycle(sphere, Style::new().color(color).width(0.4).opacity(0.35))?;
    }
    for (first, second) in [(a, b), (b, c), (c, a)] {
        picture.circle(&first.intersection_circle(second)?, Style::new())?;
    }
    for (point, name) in a.intersection_points(b, c)?.into_vec()?.iter().zip(["P", "Q"]) {
        println!("All three pass through {name} = {point}.");
        picture.dot(point, Style::new().color(Color::RED).width(1.5))?;
        picture.label(Label::tex(name, name).anchor(Anchor::West), point)?;
    }
    picture.save("trilateration.svg")?;
    println!("The picture is in trilateration.svg");
    Ok(())
}
