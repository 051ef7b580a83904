//! Two pencils orthogonal to one cycle, for each signature of points and of cycles.

use sfscc::{Color, Cycle2D, Ex, Metric, Picture, Result, Signs, Solutions, Vector, symbols};

use super::sheet::{Sheet, guide, math, pen, pick, signatures};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Relation {
    Ordinary,
    Focal,
}

struct Scene {
    relation: Relation,
    sigma: i64,
    cycles: Metric,
    cycle: Cycle2D,
    /// The point on every orthogonal line.
    c: Vector,
    /// It has the roots of `cycle`, and its centre is `c`.
    ghost: Cycle2D,
}

pub fn draw(relation: Relation, sigma: i64, sigma_b: i64) -> Result<Picture> {
    let scene = Scene::new(relation, sigma, sigma_b)?;
    let Scene { cycle, c, ghost, .. } = &scene;
    let (a, b) = (scene.a()?, scene.b()?);
    let d = ghost.twist(&Signs::diagonal((1, -chi(sigma))))?.moebius_map_in(&b, cycle.metric())?;

    let (bottom, top) = match relation {
        Relation::Ordinary => (-3.0, pick(sigma, [4.0, 6.25, 4.0])),
        Relation::Focal => (-3.25, pick(sigma, [3.75, 6.0, 3.75])),
    };
    let mut sheet = Sheet::new(-2.75..5.25, bottom..top)?;
    for (point, color) in [(&b, Color::BLUE), (&a, Color::GREEN)] {
        for (member, i) in scene.pencil(point)?.iter().zip(0..) {
            sheet.cycle(member, pen(color.mix(Color::WHITE, 0.09 * f64::from(i)), 0.6))?;
        }
    }
    let (bold, dashed) = (pen(Color::RED, 1.6), pen(Color::BLACK, 0.6).dashed());
    sheet.cycle(cycle, bold.clone())?;
    sheet.cycle(ghost, dashed.clone())?;
    let landmark = scene.landmark()?;
    if sigma == 0 {
        let verticals = cycle.twist(&Signs::diagonal((1, 0)))?;
        sheet.cycle(&verticals, guide().dotted())?;
        for point in [&landmark, c].into_iter().filter(|point| point[1] != Ex::ZERO) {
            sheet.picture.segment((&point[0], 0), point, guide().dotted())?;
        }
    }
    sheet.dot(landmark);
    sheet.mark(a, math("a"));
    sheet.mark(b, math("b"));
    sheet.mark(c, math("c"));
    sheet.mark(d, math("d"));
    sheet.picture.legend(math("C"), bold)?.legend("its ghost", dashed)?;
    sheet.picture.caption(signatures(sigma, sigma_b))?;
    sheet.finish()
}

impl Scene {
    fn new(relation: Relation, sigma: i64, sigma_b: i64) -> Result<Self> {
        let (points, cycles) = (Metric::plane(sigma), Metric::plane(sigma_b));
        let (n, m) = match (relation, sigma) {
            (Relation::Ordinary, 1) => (Ex::from(-1), -2),
            (Relation::Focal, 1) => (Ex::ratio(-4, 3), -3),
            _ => (Ex::ratio(1, 2), -2),
        };
        let k = Ex::ratio(2, 3);
        let cycle = Cycle2D::new(&k, (&k, n), m, &points)?;
        let (c, ghost) = match relation {
            Relation::Ordinary => (cycle.center_in(&cycles)?, cycle.ghost(sigma_b)?),
            Relation::Focal => {
                (cycle.focus_in(&Metric::plane(-sigma_b))?, cycle.focal_ghost(sigma_b)?)
            }
        };
        Ok(Self { relation, sigma, cycles, cycle, c, ghost })
    }

    /// A point that is its own inverse: on the ghost, or above a root in the parabolic plane.
    fn a(&self) -> Result<Vector> {
        let quarters = match self.relation {
            Relation::Ordinary => pick(self.sigma, [2, 6, 3]),
            Relation::Focal => pick(self.sigma, [2, 6, 6]),
        };
        let v = Ex::ratio(quarters, 4);
        let roots =
            if self.sigma == 0 { self.cycle.roots_u(0)? } else { self.ghost.roots_u(&v)? };
        Ok((roots.into_vec()?.swap_remove(0), v).into())
    }

    /// A point of the cycle.
    fn b(&self) -> Result<Vector> {
        let greatest = |roots: Solutions<Ex>| {
            roots.into_vec().map(|mut roots| roots.swap_remove(roots.len() - 1))
        };
        let quarters = match (self.relation, self.sigma) {
            (Relation::Focal, 1) => return Ok((greatest(self.cycle.roots_u(1)?)?, 1).into()),
            (Relation::Focal, 0) => 16,
            (_, sigma) => pick(sigma, [11, 17, 12]),
        };
        let u = Ex::ratio(quarters, 4);
        Ok((&u, greatest(self.cycle.roots_v(&u)?)?).into())
    }

    /// The cycle's own focus, vertex or centre, to compare with `c`.
    fn landmark(&self) -> Result<Vector> {
        match (self.relation, self.sigma) {
            (Relation::Focal, _) => self.cycle.focus(),
            (Relation::Ordinary, 0) => self.cycle.focus_in(self.cycle.metric()),
            (Relation::Ordinary, _) => self.cycle.center_in(self.cycle.metric()),
        }
    }

    /// Some of the orthogonal cycles through a point, the line first.
    fn pencil(&self, point: &Vector) -> Result<Vec<Cycle2D>> {
        let [k, l, m] = symbols(["k", "l", "m"]);
        let any = Cycle2D::new(k, (l, Ex::ratio(1, 2)), m, self.cycle.metric())?;
        let orthogonal = match self.relation {
            Relation::Ordinary => self.cycle.orthogonality_in(&any, &self.cycles)?,
            Relation::Focal => self.cycle.focal_orthogonality_in(&any, &self.cycles)?,
        };
        let pencil = any.subject_to_for([any.passing(point)?, orthogonal], [l, m])?;
        let (count, quarters) = pick(self.sigma, [(5, 1), (5, 6), (4, 1)]);
        (0..count).map(|i| pencil.subs([(k, Ex::ratio(i * quarters, 4))])).collect()
    }
}

fn chi(sigma: i64) -> i64 {
    pick(sigma, [-1, 1, 1])
}
