//! Fermat's problem: the sixteen spheres that touch four given ones.

use sfscc::{Cycle, Metric};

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
    Ok(())
}
