//! The tiling {7, 3} of Lobachevsky's plane: regular heptagons, three at each vertex.

use sfscc::{Color, Ex, Group, Lobachevsky, Moebius, Picture, Result, Style};

fn main() -> Result<()> {
    let plane = Lobachevsky::disc();
    // A vertex is at the distance d from the centre, where cosh(d) = cot(Pi/7)*cot(Pi/3).
    let cosh = 1 / ((Ex::pi() / 7).tan() * (Ex::pi() / 3).tan());
    let radius = ((&cosh - 1) / (cosh + 1)).sqrt().to_f64()?;
    let corners: Vec<_> = (0..7)
        .map(|i| f64::from(i) * std::f64::consts::TAU / 7.0)
        .map(|angle| (radius * angle.sin(), radius * angle.cos()))
        .collect();
    let area = plane.area(corners.clone())?.to_f64()?;
    println!("A tile has the area {:.4}*Pi.", area / std::f64::consts::PI);

    let tile = plane.polygon(corners)?;
    let mirrors = tile.sides().iter().map(|side| Moebius::inversion(side.cycle()));
    let group = Group::new(mirrors.collect::<Result<Vec<_>>>()?)?;
    let tiles = group.orbit([tile]).min_size(0.002).floats()?;

    let mut picture = Picture::new(-1.02..1.02, -1.02..1.02)?;
    picture.size(480.0)?;
    for tile in tiles.iter() {
        let color = [Color::ORANGE, Color::BLUE, Color::GREEN][tile.depth() % 3];
        let width = (6.0 * tile.size()).min(1.0);
        picture.draw(&tile, Style::new().width(width).fill(color.mix(Color::WHITE, 0.5)))?;
    }
    picture.draw(plane.absolute(), Color::BLACK)?.save("heptagons.svg")?;
    println!("{} tiles, coloured by their ring, are in heptagons.svg.", tiles.len());
    Ok(())
}
