//! Single operations, by the names and on the inputs of the baseline's `ops`. Each result is
//! brought to normal form inside the timed call.

use std::hint::black_box;

use sfscc::{Cycle, Cycle2D, Ex, Metric, Picture, Result, Sl2, Style, Symbol, Vector};

pub struct Operation {
    pub name: String,
    pub run: Box<dyn Fn() + Send + Sync>,
}

impl Operation {
    pub fn new<T>(name: String, run: impl Fn() -> Result<T> + Send + Sync + 'static) -> Self {
        Self { name, run: Box::new(move || drop(black_box(run().unwrap()))) }
    }
}

impl std::fmt::Display for Operation {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(&self.name)
    }
}

/// The inputs live as long as the process, so that each closure can have a reference.
fn kept<T>(value: T) -> &'static T {
    black_box(Box::leak(Box::new(value)))
}

/// Two cycles, an element of SL2 and three points.
fn planar(prefix: &str, sigma: &str, data: &str) -> Result<Vec<Operation>> {
    let metric = kept(Metric::plane(sigma.parse::<Ex>()?));
    let x = kept(data.parse::<Vector>()?);
    let cycle = move |i: usize| Cycle2D::new(&x[i], (&x[i + 1], &x[i + 2]), &x[i + 3], metric);
    let (a, b, g) =
        (kept(cycle(0)?), kept(cycle(4)?), kept(Sl2::new(&x[8], &x[9], &x[10], &x[11])));
    let points = kept([12, 14, 16].map(|i| Vector::from((&x[i], &x[i + 1]))));
    let unknown = kept("(1, [xl, xn], xm)".parse::<Cycle2D>()?.with_metric(metric)?);
    let name = |name: &str| format!("{prefix}_{name}");
    Ok(vec![
        Operation::new(name("construct"), move || cycle(0)),
        // A Clifford number keeps its coefficients in normal form.
        Operation::new(name("to_matrix"), move || a.to_matrix_in(metric)),
        Operation::new(name("det"), move || Ok(a.det_in(metric)?.normal())),
        Operation::new(name("center"), move || Ok(a.center_in(metric)?.normal())),
        Operation::new(name("cycle_product"), move || Ok(a.product_in(b, metric)?.normal())),
        Operation::new(name("is_orthogonal"), move || Ok(a.orthogonality_in(b, metric)?.normal())),
        Operation::new(name("is_f_orthogonal"), move || {
            Ok(a.focal_orthogonality_in(b, metric)?.normal())
        }),
        Operation::new(name("cycle_similarity"), move || Ok(a.reflect_in(b, metric)?.normal())),
        Operation::new(name("sl2_similarity"), move || Ok(a.transform_in(g, metric)?.normal())),
        Operation::new(name("moebius_map"), move || Ok(a.moebius_map(&points[0])?.normal())),
        Operation::new(name("subject_to"), move || {
            let conditions = points.iter().map(|point| unknown.passing(point));
            Ok(unknown.subject_to(conditions.collect::<Result<Vec<_>>>()?)?.normal())
        }),
    ])
}

fn drawing(shape: &str, sigma: i64) -> Result<Operation> {
    let cycle = "(2/3, [2/3, 1/2], -2)".parse::<Cycle2D>()?.with_metric(&Metric::plane(sigma))?;
    Ok(Operation::new(format!("num_asy_draw_{shape}"), move || {
        Ok(Picture::new(-5.0..5.0, -5.0..5.0)?.cycle(&cycle, Style::new())?.to_asymptote_commands())
    }))
}

/// Two generic cycles of a Euclidean space.
fn spatial(dimension: usize) -> Result<[Operation; 3]> {
    let generic = |tag: &str| {
        let l: Vector = (0..dimension).map(|i| Symbol::new(format!("l{tag}{i}"))).collect();
        let [k, m] = ["k", "m"].map(|name| Symbol::new(format!("{name}{tag}")));
        Cycle::new(k, l, m, &Metric::euclidean(dimension)).map(kept)
    };
    let (a, b) = (generic("a")?, generic("b")?);
    let numeric = |step: usize| {
        let center: Vector = (0..dimension).map(|i| Ex::from(i * step % 7) / 3).collect();
        Cycle::sphere(center, step)
    };
    let (c, d) = (numeric(2)?, numeric(3)?);
    Ok([
        Operation::new(format!("dim{dimension}_num_similarity"), move || {
            Ok(c.reflect(&d)?.normal())
        }),
        Operation::new(format!("dim{dimension}_cycle_product"), move || Ok(a.product(b)?.normal())),
        Operation::new(format!("dim{dimension}_cycle_similarity"), move || {
            Ok(a.reflect(b)?.normal())
        }),
    ])
}

pub fn all() -> Result<Vec<Operation>> {
    let symbols = "[k, l, n, m, k1, l1, n1, m1, a, b, c, d, u, v, u1, v1, u2, v2]";
    let numbers = "[2/3, 2/3, 1/2, -2, 3/5, -1/4, 7/3, 1/7, 3/2, 1/3, 3/4, 5/6, \
        1/2, 5/3, -7/4, 2/5, 3, -1/6]";
    let mut all = planar("sym", "s", symbols)?;
    all.extend(planar("num", "-1", numbers)?);
    all.extend([drawing("circle", -1)?, drawing("parabola", 0)?, drawing("hyperbola", 1)?]);
    for dimension in [3, 5, 8, 10, 100] {
        all.extend(spatial(dimension)?);
    }
    Ok(all)
}

#[divan::bench(args = all().unwrap(), max_time = 0.3)]
fn operation(operation: &Operation) {
    (operation.run)();
}
