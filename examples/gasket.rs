//! An Apollonian gasket in exact arithmetic, in which every curvature is an integer.

use sfscc::{Anchor, Color, Cycle2D, Ex, Label, Picture, Result, Sign, Style};

const LARGEST_CURVATURE: i64 = 200;

fn main() -> Result<()> {
    let rim = Cycle2D::circle((0, 0), 1)?;
    let (left, right) = (Cycle2D::circle((-0.5, 0), 0.5)?, Cycle2D::circle((0.5, 0), 0.5)?);
    let top = Cycle2D::circle((0, Ex::ratio(2, 3)), Ex::ratio(1, 3))?;
    let mut circles = vec![left.clone(), right.clone(), top.clone()];
    fill([&left, &right, &top], &rim, &mut circles)?;
    fill([&rim, &right, &top], &left, &mut circles)?;
    fill([&rim, &left, &top], &right, &mut circles)?;
    fill([&rim, &left, &right], &top, &mut circles)?;

    let mut picture = Picture::fit([&rim])?;
    picture.size(480.0)?.cycle(&rim, Style::new())?;
    for circle in &circles {
        let curvature = 1 / circle.radius()?;
        assert_eq!(curvature.denominator(), Ex::ONE);
        let radius = circle.radius()?.to_f64()?;
        let shade = Color::BLUE.mix(Color::WHITE, 0.3 + 0.7 * radius.powf(0.25));
        picture.cycle(circle, Style::new().width(0.3).fill(shade))?;
        if radius > 0.03 {
            let label = Label::new(curvature.to_string()).anchor(Anchor::Center);
            picture.label(label.size((200.0 * radius).min(24.0)), circle.center()?)?;
        }
    }
    picture.save("gasket.svg")?;
    println!("{} circles have a curvature up to {LARGEST_CURVATURE}.", circles.len());
    println!("Each curvature is an integer: see gasket.svg");
    Ok(())
}

/// Fills the gap between three touching circles, on the side away from a fourth.
fn fill([a, b, c]: [&Cycle2D; 3], fourth: &Cycle2D, circles: &mut Vec<Cycle2D>) -> Result<()> {
    let touching = Cycle2D::construct(a.metric()).tangent_to(a).tangent_to(b).tangent_to(c);
    let new = touching.other_than(fourth).solve()?.unique()?;
    if (1 / new.radius()? - LARGEST_CURVATURE).sign() == Some(Sign::Positive) {
        return Ok(());
    }
    fill([&new, b, c], a, circles)?;
    fill([a, &new, c], b, circles)?;
    fill([a, b, &new], c, circles)?;
    circles.push(new);
    Ok(())
}
