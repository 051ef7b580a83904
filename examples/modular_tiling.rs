//! The modular group tiles the upper half-plane with images of one triangle.

use std::collections::HashSet;

use sfscc::{Color, Cycle2D, Metric, Picture, Point, Sl2, Style};

fn main() -> sfscc::Result<()> {
    let plane = Metric::euclidean(2);
    let s = Sl2::new(0, -1, 1, 0).to_moebius(&plane)?;
    let t = Sl2::subgroup_n(1).to_moebius(&plane)?;
    let corner: Point = "(-1/2, sqrt(3)/2)".parse()?;
    assert_eq!((&s * &t).apply(&corner)?, corner);
    println!("Six tiles meet at {corner}, the fixed point of z -> -1/(z + 1).");

    // The triangle's sides lie on the unit circle and on u = ±1/2, which are images of it.
    let generators = [s, t.inverse(), t];
    let mut newest = vec![Cycle2D::circle((0, 0), 1)?];
    let mut edges = HashSet::from([newest[0].to_string()]);
    let mut picture = Picture::new(-1.6..1.6, 0.0..1.6)?;
    picture.size(520.0)?.frame();
    for depth in 0..14 {
        let color = Color::BLUE.mix(Color::RED, f64::from(depth) / 13.0);
        for edge in std::mem::take(&mut newest) {
            picture.cycle(&edge, Style::new().color(color).width(0.5))?;
            for generator in &generators {
                let image = edge.transform(generator)?.normalize()?;
                if edges.insert(image.to_string()) {
                    newest.push(image);
                }
            }
        }
    }
    picture.save("modular_tiling.svg")?;
    println!("{} exact circles and lines: see modular_tiling.svg", edges.len() - newest.len());
    Ok(())
}
