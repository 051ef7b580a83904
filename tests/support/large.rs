//! Three jobs on large polynomials. Each checks its own answer.

use sfscc::{Cycle2D, Ex, Metric, Result, Symbol, Vector};

pub type Job = fn() -> Result<()>;

pub const ALL: [(&str, Job); 3] = [
    ("common_factor", common_factor),
    ("taylor_circle", taylor_circle),
    ("two_circles", two_circles),
];

fn free_point(name: &str) -> Vector {
    (Symbol::new(format!("{name}1")), Symbol::new(format!("{name}2"))).into()
}

fn circle_through(points: [&Vector; 3]) -> Result<Cycle2D> {
    let construction = Cycle2D::construct(&Metric::euclidean(2));
    points.into_iter().fold(construction, |so_far, p| so_far.through(p)).solve()?.unique()
}

/// A common factor of 462 terms in six variables cancels.
pub fn common_factor() -> Result<()> {
    let f: Ex = "(a + b + c + d + e + f + 1)^5 + a*b".parse()?;
    let g: Ex = "(a - b + 2*c + d - e + f + 3)^5 + c".parse()?;
    let h: Ex = "(a + 3*b - c + d + e - f + 2)^5 + d".parse()?;
    let (above, below) = ((&f * &g).expand() / (&f * &h).expand()).to_fraction();
    assert_eq!(above.coefficients(Symbol::new("a"))?.len(), 6);
    assert_eq!((above * h).equals(below * g).holds(), Some(true));
    Ok(())
}

/// From the foot of each altitude of a general triangle, drop perpendiculars to the other two
/// sides. The six feet lie on one circle.
pub fn taylor_circle() -> Result<()> {
    let foot = |p: &Vector, a: &Vector, b: &Vector| -> Result<Vector> {
        Ok((a + (b - a) * ((p - a).dot(b - a)? / (b - a).dot(b - a)?)).normal())
    };
    let (corners, mut feet) = (["a", "b", "c"].map(free_point), Vec::new());
    for i in 0..3 {
        let [a, b, c] = [i, i + 1, i + 2].map(|j| &corners[j % 3]);
        let d = foot(a, b, c)?;
        feet.extend([foot(&d, a, b)?, foot(&d, a, c)?]);
    }
    let circle = circle_through([&feet[0], &feet[2], &feet[4]])?;
    for point in &feet {
        assert_eq!(circle.passing(point)?.holds(), Some(true));
    }
    assert_eq!(circle.passing(&corners[0])?.holds(), Some(false));
    Ok(())
}

/// The circles ABC and ABD meet in A and B.
pub fn two_circles() -> Result<()> {
    let [a, b, c, d] = &["a", "b", "c", "d"].map(free_point);
    let common = circle_through([a, b, c])?.intersections(&circle_through([a, b, d])?)?;
    assert_eq!(common.other_than(a)?.unique()?.is_same(b), Some(true));
    Ok(())
}
