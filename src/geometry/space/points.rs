//! The points in which three cycles of space meet.

use crate::algebra::{Echelon, Ex, Matrix, Solutions, solve_quadratic, where_defined};
use crate::checked::attempt;
use crate::error::Result;
use crate::geometry::{Cycle, Cycle2D, CycleKind, Metric, Vector};

impl Cycle {
    /// The real points that lie on three spheres or planes, in any metric of three dimensions.
    /// Points at infinity do not count. Numbers come in order of their coordinates.
    ///
    /// If `C` is curved, the planes `k*C' - k'*C` and `k*C'' - k''*C` meet it where `C'` and `C''`
    /// do. As a rule they share a line `p + t*d`, and the points are those with
    ///
    /// ```text
    /// -k*g(d, d)*t^2 - 2*(k*g(p, d) + dot(l, d))*t + value(p) = 0.
    /// ```
    ///
    /// For symbolic data the discriminant is among the [`assumptions`](Solutions::assumptions).
    ///
    /// ```
    /// use sfscc::Cycle;
    ///
    /// let a = Cycle::sphere((0, 0, 0), 3)?;
    /// let (b, c) = (Cycle::sphere((2, 0, 0), 3)?, Cycle::sphere((0, 4, 0), 3)?);
    /// assert_eq!(a.intersection_points(&b, &c)?.into_vec()?, [(1, 2, -2).into(), (1, 2, 2).into()]);
    /// assert!(a.intersection_points(&b, &b)?.is_infinite());
    /// # Ok::<(), sfscc::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the metrics differ or do not have three dimensions, a cycle is zero or not real, or the
    /// number of points cannot be decided.
    #[doc(alias = "trilateration")]
    pub fn intersection_points(&self, second: &Self, third: &Self) -> Result<Solutions<Vector>> {
        let all = [self, second, third];
        for cycle in all {
            cycle.check_surface()?;
            self.check_space(cycle)?;
        }
        attempt(|| where_defined(|| all.into_iter().flat_map(Self::parts), || meet(all)))
    }

    /// The points of a curved cycle among `start + sum(t_i*steps[i])`.
    fn points_among(&self, start: &Vector, steps: &[Vector]) -> Result<Solutions<Vector>> {
        let (k, g, value) = (self.k(), self.metric(), self.value(start)?);
        let slope = |step: &Vector| k * g.pair(start, step) + self.l().pair(step, None);
        match steps {
            [step] => {
                let roots = solve_quadratic(&-(k * g.pair(step, step)), &slope(step), &value)?;
                Ok(roots.map(|t| (start + step * t).normal()))
            }
            [first, second] => {
                // In the coordinates `t` of that plane, the section is a planar cycle.
                let form = Matrix::from_fn(2, 2, |i, j| g.pair(&steps[i], &steps[j]).normal())?;
                let l = (slope(first), slope(second));
                let section = Cycle2D::new(k, l, value, &Metric::from_matrix(&form)?)?;
                let points = section.intersections(&section)?;
                Ok(points.map(|t| (start + first * &t[0] + second * &t[1]).normal()))
            }
            _ => self.all_points(),
        }
    }

    /// The locus of a curved cycle, which may be empty or one point.
    fn all_points(&self) -> Result<Solutions<Vector>> {
        let kind = self.kind()?;
        let points = match kind {
            CycleKind::Point => Solutions::of(vec![self.center()?]),
            CycleKind::Imaginary | CycleKind::Infinity => Solutions::of(Vec::new()),
            _ => Solutions::infinite(Vec::new()),
        };
        // The kind can change only where one of these becomes zero.
        let mut deciding = vec![self.checked_det()?, self.metric().to_matrix()?.det()?];
        deciding.extend_from_slice(self.metric().parts());
        if matches!(kind, CycleKind::Parabola | CycleKind::Line) {
            deciding.extend(self.l().parts().cloned());
        }
        Ok(points.unless_zero(not_always_zero(&deciding)))
    }
}

fn meet(all: [&Cycle; 3]) -> Result<Solutions<Vector>> {
    // One cycle that is curved in every case is enough, whatever the others are.
    let curved = all.into_iter().find(|cycle| cycle.k().vanishes() == Ok(false));
    let mut rows = Vec::new();
    for cycle in all {
        let plane = match curved {
            _ if cycle.k().vanishes() == Ok(true) => cycle.clone(),
            Some(curved) => cycle.combine(curved.k(), &-cycle.k(), curved).normal(),
            None => {
                return Err(cycle.k().vanishes().err().unwrap_or_else(|| cycle.k().case_error()));
            }
        };
        // With the last coordinate first, a line is run through in the order of the coordinates.
        let l = plane.l();
        rows.push(vec![l[2].clone(), l[1].clone(), l[0].clone(), plane.m() / 2]);
    }
    let planes = Echelon::new(rows, 3)?;
    let in_order = |reversed: Vec<Ex>| reversed.into_iter().rev().collect::<Vector>();
    let steps: Vec<_> = planes.kernel().into_iter().map(in_order).collect();
    let points = match (planes.solution()?.map(in_order), curved) {
        (None, _) => {
            let gaps = planes.rows[planes.rank()..].iter().map(|row| &row[3]);
            Solutions::of(Vec::new()).unless_zero(not_always_zero(gaps))
        }
        (Some(start), Some(curved)) => curved.points_among(&start, &steps)?,
        (Some(point), None) if steps.is_empty() => Solutions::of(vec![point]),
        (Some(_), None) => Solutions::infinite(Vec::new()),
    };
    Ok(points.unless_zero(curved.map(Cycle::k)).unless_zero([&planes.minor()]))
}

fn not_always_zero<'a>(values: impl IntoIterator<Item = &'a Ex>) -> impl Iterator<Item = &'a Ex> {
    values.into_iter().filter(|x| x.vanishes() != Ok(true))
}
