//! Diameters, and the distance as an extremal diameter.

use sfscc::{Anchor, Color, Cycle2D, Ex, Metric, Picture, Result, Vector, symbols};

use super::sheet::{Sheet, color, math, pen};

pub fn parabolic_diameters() -> Result<Picture> {
    let mut sheet = Sheet::standard()?;
    let parabola = |k: i64, l: i64, m: i64| Cycle2D::new(2 * k, (l, 1), m, &Metric::plane(0));
    let (real, rootless, adjoint) =
        (parabola(1, -5, 8)?, parabola(1, 5, 16)?, parabola(-1, -5, -9)?);
    let (blue, green) = (pen(Color::BLUE, 1.1), pen(Color::GREEN, 1.1));
    sheet.cycle(&rootless, green.clone())?;
    for (cycle, style, first) in [(&real, blue.clone(), 1), (&adjoint, green.clone().dashed(), 3)] {
        sheet.cycle(cycle, style)?;
        let roots = cycle.roots_u(0)?.into_vec()?;
        sheet.picture.segment((&roots[0], 0), (&roots[1], 0), pen(Color::BLACK, 1.8))?;
        for (root, i) in roots.into_iter().zip(first..) {
            sheet.mark((root, 0), math(format!("z_{i}")));
        }
    }
    sheet.picture.legend("real roots", blue)?.legend("no real roots", green.clone())?;
    sheet.picture.legend("its adjoint", green.dashed())?.caption(math(r"\sigma = 0"))?;
    sheet.finish()
}

pub fn extremal() -> Result<Picture> {
    let mut sheet = Sheet::standard()?;
    let z: [Vector; 4] =
        [(-4, 1).into(), (-2, Ex::ratio(-1, 2)).into(), (1, 1).into(), (4, 4).into()];
    let style = |sigma, step: i64| pen(color(sigma), if step == 0 { 1.6 } else { 0.5 });
    for step in -2..=2 {
        sheet.cycle(&through(&z[..2], Ex::ratio(step - 6, 2), -1)?, style(-1, step))?;
    }
    for step in 0..5 {
        sheet.cycle(&through(&z[2..], Ex::ratio(25 - 2 * step, 10), 0)?, style(0, step))?;
    }
    let [left, right] = [&z[2], &z[3]].map(|point| Vector::from((&point[0], 0)));
    let middle = |a: &Vector, b: &Vector| (a + b).map(|x| x / 2);
    sheet
        .picture
        .segment(&z[0], &z[1], pen(Color::BLACK, 1.8))?
        .segment(&z[2], &z[3], pen(Color::BLACK, 0.5))?
        .segment(&left, &right, pen(Color::BLACK, 1.8))?
        .label(math("d_e").anchor(Anchor::NorthEast), middle(&z[0], &z[1]))?
        .label(math("d_p").anchor(Anchor::North), middle(&left, &right))?
        .legend(math(r"\sigma = -1"), style(-1, 0))?
        .legend(math(r"\sigma = 0"), style(0, 0))?;
    sheet.dot(left);
    sheet.dot(right);
    for (point, i) in z.into_iter().zip(1..) {
        sheet.mark(point, math(format!("z_{i}")));
    }
    sheet.finish()
}

/// The cycle through two points that has `k = 1` and a given `l`.
fn through(points: &[Vector], l: Ex, sigma: i64) -> Result<Cycle2D> {
    let [n, m] = symbols(["n", "m"]);
    let any = Cycle2D::new(1, (l, n), m, &Metric::plane(sigma))?;
    any.subject_to([any.passing(&points[0])?, any.passing(&points[1])?])
}
