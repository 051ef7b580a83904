//! One set of coefficients is a circle, a parabola or a hyperbola, according to the metric.

use sfscc::{Anchor, Color, Cycle2D, Label, Metric, Picture, Style};

fn main() -> sfscc::Result<()> {
    let mut picture = Picture::new(-6.0..6.0, -3.5..4.0)?;
    picture.size(420.0)?.axes();
    for (sigma, name, color) in [
        (-1, "σ = −1: circle", Color::BLUE),
        (0, "σ = 0: parabola", Color::GREEN),
        (1, "σ = 1: hyperbola", Color::RED),
    ] {
        let cycle = Cycle2D::new(1, (0, 1), -4, &Metric::plane(sigma))?;
        let style = Style::new().color(color).width(1.4);
        picture.cycle(&cycle, &style)?.legend(name, style)?;
    }
    for (name, u, side) in [("A", -2, Anchor::NorthEast), ("B", 2, Anchor::NorthWest)] {
        picture.dot((u, 0), Style::new().width(1.4))?;
        picture.label(Label::new(name).anchor(side), (u, 0))?;
    }
    picture.caption("u² − σv² − 2v − 4 = 0")?.save("three_geometries.svg")?;
    println!("All three curves pass through A and B: see three_geometries.svg");
    Ok(())
}
