//! The symbols, metrics and cycles that the sections share.

use sfscc::{Cycle2D, Ex, Metric, Result, Signs, Sl2, Symbol, Vector, symbols};

use super::entry::all;

/// As in the paper, the signatures are real symbols: nothing assumes `sigma^3 = sigma`.
pub struct Setting {
    pub sigma: Symbol,
    pub sigma_b: Symbol,
    pub sigma_r: Symbol,
    /// The metrics of points and of cycles.
    pub points: Metric,
    pub cycles: Metric,
    /// `chi(sigma_2)` and `chi(sigma_3)`, the signs in the matrices of a cycle and of a mirror.
    pub s2: Ex,
    pub s3: Ex,
    pub c: Cycle2D,
    pub c1: Cycle2D,
    pub real_line: Cycle2D,
    /// `(u, v)` and `(u', v')`.
    pub w: Vector,
    pub w1: Vector,
    /// The cycles with `l = w` and zero radius in the metric of points, and in that of cycles.
    pub z: Cycle2D,
    pub zb: Cycle2D,
    /// A generic map with any determinant, and one with determinant 1.
    pub g: Sl2,
    pub unimodular: Sl2,
}

impl Setting {
    pub fn new() -> Result<Self> {
        let [sigma, sigma_b, sigma_r] = symbols(["sigma", "sigma_breve", "sigma_ring"]);
        let [s2, s3] = symbols(["sigma_2", "sigma_3"]).map(|sigma| sigma.chi());
        let [points, cycles] = [sigma, sigma_b].map(Metric::plane);
        let generic = |suffix: &str| {
            let [k, l, n, m] = symbols(["k", "l", "n", "m"].map(|name| format!("{name}{suffix}")));
            Cycle2D::new(k, (l, n), m, &points)
        };
        let [a, b, c, d] = symbols(["a", "b", "c", "d"]);
        let [w, w1] = [["u", "v"], ["u'", "v'"]].map(|names| Vector::from(symbols(names)));
        Ok(Self {
            c: generic("")?,
            c1: generic("_tilde")?,
            real_line: Cycle2D::real_line(&points)?,
            z: Cycle2D::with_radius_squared_in(&w, 0, &points, &points)?,
            zb: Cycle2D::with_radius_squared_in(&w, 0, &points, &cycles)?,
            g: Sl2::new(a, b, c, d),
            unimodular: Sl2::new((1 + b * c) / d, b, c, d),
            sigma,
            sigma_b,
            sigma_r,
            points,
            cycles,
            s2,
            s3,
            w,
            w1,
        })
    }

    /// Whether a cycle meets the real line wherever `C` does.
    pub fn shares_roots(&self, cycle: &Cycle2D) -> Result<Option<bool>> {
        let roots = self.c.roots_u(0)?.into_vec()?;
        all(roots.iter().map(|root| Ok(cycle.passing((root, 0))?.holds())))
    }
}

/// The cycle with `n` multiplied by a sign.
pub fn twist(cycle: &Cycle2D, sign: impl Into<Ex>) -> Result<Cycle2D> {
    cycle.twist(&Signs::diagonal((1, sign)))
}

/// The cycle with `k = 0`.
pub fn flat(cycle: &Cycle2D) -> Result<Cycle2D> {
    cycle.subs([cycle.k().equals(0)])
}

/// The point of a line that has the given first coordinate.
pub fn point_above(line: &Cycle2D, u: &Ex) -> Result<Vector> {
    Ok((u, line.roots_v(u)?.unique()?).into())
}
