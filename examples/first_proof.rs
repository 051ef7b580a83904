//! A first proof: a circle that is orthogonal to a mirror contains the inverse of each of its points.

use sfscc::{Anchor, Color, Cycle2D, Label, Picture, Style, Vector, symbols};

fn main() -> sfscc::Result<()> {
    let [u, v, r, k, l] = symbols(["u", "v", "r", "k", "l"]);
    let mirror = Cycle2D::circle((0, 0), r)?;
    let point = Vector::from((u, v));
    let inverse = mirror.invert(&point)?.normal();

    let generic: Cycle2D = "(k, [l, n], m)".parse()?;
    let cycle = generic.subject_to([generic.passing(&point)?, generic.orthogonality(&mirror)?])?;
    assert_eq!(cycle.passing(&inverse)?.holds(), Some(true));
    println!("The cycles through P = {point} that are orthogonal to {mirror} are\n  {cycle}.");
    println!("Proved: they all pass through P' = {inverse}.");

    // A proof is for all values of the symbols, and a picture is for some.
    let values = [(u, 1.0), (v, 0.5), (r, 2.0), (k, 1.0)];
    let mut picture = Picture::new(-2.5..6.0, -3.5..4.5)?;
    picture.cycle(&mirror.subs(values)?, Style::new().color(Color::RED).width(1.4))?;
    for abscissa in [1.5, 2.0, 2.5, 3.0] {
        picture.cycle(&cycle.subs(values)?.subs([(l, abscissa)])?, Color::BLUE)?;
    }
    for (name, place, side) in [("P", point, Anchor::SouthWest), ("P'", inverse, Anchor::NorthEast)]
    {
        picture.dot(place.subs(values)?, Style::new().width(1.4))?;
        picture.label(Label::new(name).anchor(side), place.subs(values)?)?;
    }
    picture.save("first_proof.svg")?;
    println!("See first_proof.svg");
    Ok(())
}
