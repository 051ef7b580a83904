//! What a cycle looks like in each plane: centres, foci, zero radius and infinitesimal radius.

use sfscc::{Color, Cycle2D, Ex, Metric, Picture, Result};

use super::sheet::{SIGNATURES, Sheet, color, guide, letter, math, pen};

pub fn same_cycle() -> Result<Picture> {
    let mut sheet = Sheet::standard()?;
    let plane = Metric::plane(-1);
    let left = Cycle2D::new(1, (Ex::ratio(-5, 2), 1), Ex::ratio(15, 4), &plane)?;
    let right = Cycle2D::new(1, (Ex::ratio(11, 4), 3), Ex::ratio(225, 16), &plane)?;
    for sigma in SIGNATURES {
        let (metric, style) = (Metric::plane(sigma), pen(color(sigma), 1.1));
        for cycle in [&left, &right] {
            sheet.cycle(&cycle.with_metric(&metric)?, style.clone())?;
            sheet.mark(cycle.center_in(&metric)?, math(format!("c_{}", letter(sigma))));
        }
        sheet.picture.legend(math(format!(r"\sigma = {sigma}")), style)?;
    }
    for cycle in [&left, &right] {
        let (top, bottom) = (cycle.center_in(&plane)?, cycle.center_in(&Metric::plane(1))?);
        sheet.picture.segment(top, bottom, guide())?;
    }
    for (i, root) in left.roots_u(0)?.into_vec()?.into_iter().enumerate() {
        sheet.mark((root, 0), math(format!("r_{i}")));
    }
    sheet.finish()
}

pub fn centres_and_foci() -> Result<Picture> {
    let mut sheet = Sheet::standard()?;
    let [elliptic, parabolic, hyperbolic] = SIGNATURES.map(Metric::plane);
    let left = Cycle2D::new(1, (Ex::ratio(-3, 2), 2), Ex::ratio(15, 4), &parabolic)?;
    let right = Cycle2D::new(1, (2, 2), Ex::ratio(-7, 2), &parabolic)?;
    for (parabola, color) in [(&left, Color::GREEN), (&right, Color::BLUE)] {
        sheet.cycle(parabola, pen(color, 1.1))?;
        sheet.mark(parabola.center_in(&elliptic)?, math("c_e"));
        for sigma in SIGNATURES {
            let focus = parabola.focus_in(&Metric::plane(sigma))?;
            sheet.mark(focus, math(format!("f_{}", letter(sigma))));
        }
        let (low, high) = (parabola.focus_in(&elliptic)?, parabola.focus_in(&hyperbolic)?);
        sheet.picture.segment(low, high, guide().dotted())?;
    }
    sheet.picture.segment(left.center_in(&elliptic)?, right.center_in(&elliptic)?, guide())?;
    sheet.picture.caption(math(r"\sigma = 0"))?;
    sheet.finish()
}

pub fn zero_radius() -> Result<Picture> {
    let mut picture = Picture::new(-5.0..15.0, -5.0..5.0)?;
    picture.size(420.0)?.axes();
    for sigma_b in SIGNATURES {
        let (cycles, style) = (Metric::plane(sigma_b), pen(color(sigma_b), 1.0));
        for sigma in SIGNATURES {
            let (points, l) = (Metric::plane(sigma), (6 * sigma + 4, Ex::ratio(17, 10)));
            let cycle = Cycle2D::with_radius_squared_in(l, 0, &points, &cycles)?;
            picture.cycle(&cycle, style.clone())?.dot(cycle.focus_in(&points)?, style.clone())?;
        }
        picture.legend(math(format!(r"\breve{{\sigma}} = {sigma_b}")), style)?;
    }
    picture.caption(math(r"\sigma = -1,\ 0,\ 1"))?;
    Ok(picture)
}

pub fn infinitesimal() -> Result<Picture> {
    let mut sheet = Sheet::standard()?;
    let [elliptic, parabolic, hyperbolic] = SIGNATURES.map(Metric::plane);
    let centre = (Ex::ratio(-5, 2), Ex::ratio(9, 2));
    let hyperbola = |radius: Ex| {
        let l = (1, Ex::ratio(5, 4));
        Cycle2D::with_radius_squared_in(l, radius.pow(2), &hyperbolic, &hyperbolic)
    };
    let (across, lower) = (-5.0..5.0, -3.25..2.0);
    for step in 1..5_u32 {
        let style = |sigma| pen(color(sigma).mix(Color::WHITE, 0.12 * f64::from(4 - step)), 0.7);
        let shrunk = |from: i64, to: i64| Ex::ratio(to.pow(step), from.pow(step));
        let radius = 4 * shrunk(2, 1);
        let circle = Cycle2D::with_radius_squared(centre.clone(), radius.pow(2), &elliptic)?;
        let n = shrunk(3, 1);
        let parabola = Cycle2D::new(1, (2, &n), 4 + 2 * &n - n.pow(2), &parabolic)?;
        sheet.picture.cycle(&circle, style(-1))?.cycle(&parabola, style(0))?;
        let hyperbola = hyperbola(5 * shrunk(9, 5))?;
        sheet.picture.cycle_within(&hyperbola, across.clone(), lower.clone(), style(1))?;
    }
    sheet.picture.segment((2, 1), (2, 6), pen(color(0), 1.6))?;
    sheet.picture.cycle_within(&hyperbola(Ex::ZERO)?, across, lower, pen(color(1), 1.6))?;
    sheet.dot(centre);
    sheet.dot((2, 1));
    for sigma in SIGNATURES {
        sheet.picture.legend(math(format!(r"\sigma = {sigma}")), pen(color(sigma), 1.1))?;
    }
    sheet.finish()
}
