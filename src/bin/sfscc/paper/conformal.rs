//! Whether a length is conformal, and the erratum that the perpendiculars share.

use sfscc::{Ex, Metric, Result, Symbol, symbols};

use super::entry::all;
use super::setting::Setting;

/// The limit of `L(g(W), g(W'))/L(W, W')` as `W' = W + t*(x, y)` tends to `W`.
///
/// If `L` starts with `c(W; x, y)*t^r`, then by the chain rule the length of the image starts with
/// `c(g(W); g'(x, y))*t^r`. So only the leading term is ever formed.
pub fn factor(s: &Setting, length: &Ex, metric: &Metric) -> Result<Ex> {
    let [u, v, u1, v1, x, y] = symbols(["u", "v", "u'", "v'", "x", "y"]);
    let t = Symbol::positive("t");
    let series = length.subs([(u1, u + t * x), (v1, v + t * y)])?.leading_term(t, 0)?;
    let leading: Ex = series.terms().iter().map(|(_, coefficient)| coefficient).sum();

    let image = s.unimodular.apply(&s.w, metric)?;
    let mut moved = vec![(u, image[0].clone()), (v, image[1].clone())];
    for (direction, coordinate) in [(x, &image[0]), (y, &image[1])] {
        if leading.free_symbols().contains(&direction) {
            moved.push((direction, (coordinate.diff(u)? * x + coordinate.diff(v)? * y).normal()));
        }
    }
    Ok(leading.subs(moved)? / leading)
}

/// Whether the factor is not zero and does not depend on the direction.
pub fn is_conformal(factor: &Ex) -> Result<Option<bool>> {
    let [x, y] = symbols(["x", "y"]);
    all([
        Ok(factor.is_zero().map(|zero| !zero)),
        Ok(factor.diff(x)?.is_zero()),
        Ok(factor.diff(y)?.is_zero()),
    ])
}

/// The erratum for a perpendicular with this second coordinate.
pub fn sign_erratum(second: &Ex) -> String {
    format!(
        "The paper has the wrong sign in the second coordinate, and prints ${}$ for it.",
        -second
    )
}
