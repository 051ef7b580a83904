//! A cycle as an equation in the coordinates.

use super::{CycleOf, Dimension};
use crate::algebra::text::Show;
use crate::algebra::{Equation, Ex, Matrix, Symbol, Vanishing};
use crate::checked::attempt;
use crate::error::{Error, Result};
use crate::geometry::{Metric, Vector};

const COORDINATES: [&str; 3] = ["u", "v", "w"];
/// They are the coordinates of an equation that has none of the others.
const OTHER_COORDINATES: [&str; 3] = ["x", "y", "z"];

impl<D: Dimension> CycleOf<D> {
    /// The cycle's equation in the coordinates `u`, `v` and, in space, `w`. Such
    /// [text](crate::manual::text) is also read as a cycle. For other names call
    /// [`passing`](Self::passing).
    ///
    /// ```
    /// use sfscc::Cycle2D;
    ///
    /// let circle = Cycle2D::circle((-2, 5), 3)?;
    /// assert_eq!(circle.equation()?.to_string(), "u^2 + v^2 + 4*u - 10*v + 20 == 0");
    /// assert_eq!("(u + 2)^2 + (v - 5)^2 = 9".parse::<Cycle2D>()?, circle);
    /// # Ok::<(), sfscc::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the dimension is above 3 or unspecified, or the cycle has a symbol with the name of a
    /// coordinate.
    pub fn equation(&self) -> Result<Equation> {
        let refuse = |cause: &str| {
            let error = Error::invalid(format!("{} {cause}", self.brief()));
            error.advised("`passing` takes coordinates of your choice")
        };
        let names = self.dimension().and_then(|dimension| COORDINATES.get(..dimension));
        let names = names.ok_or_else(|| refuse("has more coordinates than u, v and w"))?;
        if self.free_symbols().iter().any(|symbol| names.contains(&symbol.name())) {
            return Err(refuse("has a symbol with the name of a coordinate"));
        }
        let point: Vector = names.iter().map(Symbol::new).collect();
        Ok(self.value(point)?.checked_expand()?.equals(0))
    }

    /// The cycle whose value is the left side minus the right. Without a metric, the terms of
    /// degree 2 give one.
    pub(super) fn from_equation(equation: &Equation, metric: Option<Metric>) -> Result<Self> {
        let cycle = attempt(|| {
            let value = equation.difference()?;
            let dimension = metric.as_ref().map(Metric::order).transpose()?.or(D::FIXED);
            let (square, linear, m) = by_degree(&value, &coordinates_in(&value, dimension)?)?;
            let metric = metric.map_or_else(|| metric_of(&square), Ok)?;
            Self::new(multiple_of(&square, &metric)?, linear / -2, m, &metric)
        });
        cycle.map_err(|error| error.context(format!("cannot read {} as a cycle", equation.brief())))
    }
}

/// The symbols that are coordinates. If the dimension is open, it is 3 if the third one occurs.
fn coordinates_in(value: &Ex, dimension: Option<usize>) -> Result<Vec<Symbol>> {
    let symbols = value.free_symbols();
    let named = |name: &str| symbols.iter().copied().find(|symbol| symbol.name() == name);
    let most = dimension.unwrap_or(COORDINATES.len());
    let occur =
        |names: &[&str]| names.iter().take(most).filter(|name| named(name).is_some()).count();
    let names = match (occur(&COORDINATES), occur(&OTHER_COORDINATES)) {
        (0, 0) => return Err(Error::invalid("it has neither u and v, nor x and y")),
        (0, _) => OTHER_COORDINATES,
        (_, 0) => COORDINATES,
        _ if occur(&COORDINATES[..2]) == 2 => COORDINATES,
        _ => return Err(Error::invalid("its coordinates could be u and v, or x and y")),
    };
    let dimension = dimension.unwrap_or(if named(names[2]).is_some() { 3 } else { 2 });
    let names = names.get(..dimension).ok_or_else(|| {
        Error::invalid("above 3 dimensions a cycle is written by its coefficients")
    })?;
    Ok(names.iter().map(|name| named(name).unwrap_or_else(|| Symbol::new(name))).collect())
}

/// The matrix of the terms of degree 2, the vector of those of degree 1, and the constant.
fn by_degree(value: &Ex, coordinates: &[Symbol]) -> Result<(Matrix, Vector, Ex)> {
    for x in coordinates {
        value.coefficients(*x)?;
    }
    let value = value.checked_normal()?;
    let at_origin = |term: &Ex| {
        let constant = |term: Ex, x: &Symbol| {
            Ok(term.coefficients(*x)?.into_iter().next().unwrap_or_default())
        };
        coordinates.iter().try_fold(term.clone(), constant)
    };
    let gradient = coordinates.iter().map(|x| value.diff(*x)).collect::<Result<Vec<_>>>()?;
    let entry = |i: usize, j: usize| (Ex::or_fail(gradient[i].diff(coordinates[j])) / 2).normal();
    let square = Matrix::from_fn(coordinates.len(), coordinates.len(), entry)?;
    if square.entries().iter().any(|entry| coordinates.iter().any(|x| entry.has(*x))) {
        return Err(Error::invalid("its degree is above 2"));
    }
    let linear = gradient.iter().map(at_origin).collect::<Result<Vector>>()?;
    Ok((square, linear, at_origin(&value)?))
}

/// The place of the first entry that may be divided by.
fn pivot_in(form: &Matrix) -> Result<Option<usize>> {
    for (place, entry) in form.entries().iter().enumerate() {
        if entry.vanishing()? == Vanishing::Rarely {
            return Ok(Some(place));
        }
    }
    Ok(None)
}

/// The metric whose first entry that is not zero is -1. A line has the Euclidean one.
fn metric_of(square: &Matrix) -> Result<Metric> {
    match pivot_in(square)? {
        Some(place) => Metric::from_matrix(&(square / -&square.entries()[place]).normal()),
        None => Metric::checked_euclidean(square.order()?),
    }
}

/// The `k` for which the terms of degree 2 are `-k*g(x, x)`.
fn multiple_of(square: &Matrix, metric: &Metric) -> Result<Ex> {
    let form = metric.to_matrix()?;
    let k = pivot_in(&form)?
        .map_or(Ex::ZERO, |place| (-&square.entries()[place] / &form.entries()[place]).normal());
    for excess in square.checked_add(&(form * &k))?.entries() {
        if !excess.decide_zero()? {
            return Err(Error::invalid(format!(
                "its terms of degree 2 do not fit the metric {}",
                metric.brief()
            )));
        }
    }
    Ok(k)
}
