//! Fermat's problem: the sixteen spheres that touch four given ones.

use sfscc::{Color, Cycle, Metric, Picture3D, Style};

fn main() -> sfscc::Result<()> {
    let given = [
        Cycle::sphere((0, 0, 0), 1)?,
        Cycle::sphere((8, 0, 0), 1)?,
        Cycle::sphere((0, 8, 0), 2)?,
        Cycle::sphere((0, 0, 8), 2)?,
    ];
    let mut problem = Cycle::construct(&Metric::euclidean(3));
    for sphere in &given {
        problem = problem.tangent_to(sphere);
    }
    let spheres = problem.solve()?.into_vec()?;
    for sphere in &spheres {
        assert!(given.iter().all(|other| sphere.is_tangent(other) == Some(true)));
        println!("radius {}, centre near {}", sphere.radius()?, sphere.center()?.evalf(4)?);
    }
    println!("{} spheres touch all four.", spheres.len());

    // The one that lies between the four touches each from outside.
    let mut picture = Picture3D::default();
    for sphere in &given {
        picture.cycle(sphere, Color::ORANGE)?;
    }
    for sphere in &spheres {
        let mut is_between = true;
        for other in &given {
            is_between &= sphere.power(other.center()?)?.to_f64()? > 0.0;
        }
        if is_between {
            picture.cycle(sphere, Style::new().color(Color::BLUE).opacity(0.4))?;
        }
    }
    picture.save("spheres.svg")?;
    println!("The one between them is in spheres.svg");
    Ok(())
}
