//! The modular group tiles the upper half-plane with images of one triangle.

use sfscc::{Color, Group, Lobachevsky, Moebius, Picture, Point, Style};

fn main() -> sfscc::Result<()> {
    let (s, t): (Moebius, Moebius) = ("-1/z".parse()?, "z + 1".parse()?);
    let turn = &s * &t;
    let corner = turn.fixed_points()?.into_vec()?.swap_remove(0);
    println!("Six tiles meet at {corner}, the fixed point of z -> {:#}.", turn.formula()?);

    let (plane, corners) =
        (Lobachevsky::half_plane(), [t.apply(&corner)?, Point::infinity(), corner]);
    println!("A tile has the area {}.", plane.area(&corners)?);
    let tiles = Group::new([s, t])?.orbit([plane.polygon(corners)?]).depth(13).floats()?;

    let mut picture = Picture::new(-1.6..1.6, 0.0..1.6)?;
    picture.size(520.0)?.frame();
    for tile in tiles.iter() {
        let color = Color::BLUE.mix(Color::RED, tile.depth() as f64 / 13.0);
        let tint = color.mix(Color::WHITE, [0.6, 0.9][tile.depth() % 2]);
        picture.draw(&tile, Style::new().color(color).width(0.4).fill(tint))?;
    }
    picture.save("modular_tiling.svg")?;
    println!("The tiles up to the depth 13 are in modular_tiling.svg.");
    Ok(())
}
