//! The nine-point circle and Feuerbach's theorem, by one construction in two geometries.

use sfscc::{Color, Cycle2D, Metric, Picture, Result, Style, Vector};

fn main() -> Result<()> {
    let window = Picture::new(-8.0..29.0, -12.0..19.0)?;
    feuerbach("elliptic", &Metric::plane(-1), [(0, 0), (21, 0), (6, 8)], window)?;
    // A hyperbola touches all three sides only if they are all flatter than 1, or all steeper.
    let window = Picture::new(-80.0..210.0, -125.0..125.0)?;
    feuerbach("hyperbolic", &Metric::plane(1), [(0, 0), (120, 0), (55, 33)], window)
}

fn feuerbach(
    name: &str,
    plane: &Metric,
    triangle: [(i64, i64); 3],
    mut picture: Picture,
) -> Result<()> {
    let vertices = triangle.map(Vector::from);
    let (mut altitudes, mut points) = (Vec::new(), Vec::new());
    let (mut through_midpoints, mut touching) =
        (Cycle2D::construct(plane), Cycle2D::construct(plane));
    for i in 0..3 {
        let [a, b, c] = [i, i + 1, i + 2].map(|j| &vertices[j % 3]);
        let side = Cycle2D::line_through(b, c, plane)?;
        let altitude =
            Cycle2D::construct(plane).flat().through(a).orthogonal_to(&side).solve()?.unique()?;
        points.extend([(b + c) / 2, side.intersections(&altitude)?.unique()?]);
        through_midpoints = through_midpoints.through((b + c) / 2);
        touching = touching.tangent_to(&side);
        picture.cycle(&side, Style::new().color(Color::GRAY).dashed())?;
        picture.segment(b, c, Style::new().width(1.2))?;
        altitudes.push(altitude);
    }
    let orthocenter = altitudes[0].intersections(&altitudes[1])?.unique()?;
    points.extend(vertices.iter().map(|vertex| (vertex + &orthocenter) / 2));

    let nine = through_midpoints.solve()?.unique()?;
    picture.size(420.0)?.cycle(&nine, Style::new().color(Color::RED).width(1.2))?;
    for point in &points {
        assert_eq!(nine.passing(point)?.holds(), Some(true));
        picture.dot(point, Color::RED)?;
    }
    println!("In the {name} plane all nine points lie on {nine:#}, which touches");
    for cycle in touching.solve()?.into_vec()? {
        let contact = nine.contact_point(&cycle)?;
        println!("  {cycle:#} at {contact}");
        picture.cycle(&cycle, Color::BLUE)?.dot(contact, Color::BLUE)?;
    }
    let file = format!("nine_points_{name}.svg");
    picture.save(&file)?;
    println!("See {file}");
    Ok(())
}
