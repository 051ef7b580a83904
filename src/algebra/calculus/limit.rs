//! Limits. Each becomes one or two limits in a positive variable that tends to 0.

use super::growth::{constant_term, limit_at_zero, small_variable};
use super::series::{check_approachable, check_free};
use crate::algebra::number::Sign;
use crate::algebra::simplify::substitute;
use crate::algebra::tree::{Domain, Ex, Symbol};
use crate::checked::attempt;
use crate::error::{Error, Result};

/// Where the variable of a [limit](Ex::limit) goes. A number or an expression will do, and means
/// that point from every side.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Approach {
    /// To a point, from every side that the variable's domain has there.
    To(Ex),
    /// Down to a point.
    FromAbove(Ex),
    /// Up to a point.
    FromBelow(Ex),
    /// Up the real axis without bound.
    Infinity,
    /// Down the real axis without bound.
    MinusInfinity,
}

impl<T: Into<Ex>> From<T> for Approach {
    fn from(point: T) -> Self {
        Self::To(point.into())
    }
}

impl Ex {
    /// The limit as `x` goes to a point or to infinity, for generic values of the other symbols.
    ///
    /// It is found from a series, so it covers fractions, roots, and functions where they are
    /// analytic. It also covers logarithms, exponentials of a power of `x`, and the inverse
    /// functions at the ends of their domains.
    ///
    /// ```
    /// use sfscc::{Approach, Ex, Symbol};
    ///
    /// let x = Symbol::new("x");
    /// assert_eq!((x.sin() / x).limit(x, 0)?, Ex::ONE);
    /// assert_eq!(((x * x + x).sqrt() - x).limit(x, Approach::Infinity)?, Ex::ratio(1, 2));
    /// assert_eq!((x.abs() / x).limit(x, Approach::FromBelow(0.into()))?, Ex::from(-1));
    /// # Ok::<(), sfscc::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`Undefined`](crate::ErrorKind::Undefined) if the expression grows without bound, or its two
    /// sides differ. [`Undecided`](crate::ErrorKind::Undecided) if a series cannot find the limit,
    /// as for `x*sin(1/x)`. Also if `x` cannot go there.
    pub fn limit(&self, x: Symbol, to: impl Into<Approach>) -> Result<Self> {
        attempt(|| {
            let to = to.into();
            check_free(x)?;
            if let Approach::To(point) | Approach::FromAbove(point) | Approach::FromBelow(point) =
                &to
            {
                check_approachable(x, point)?;
            }
            match &to {
                Approach::To(point) if x.domain() == Domain::Complex => {
                    constant_term(self, x, point)
                }
                _ => self.limit_along(x, &paths(x, &to)?),
            }
        })
        .map_err(|error| error.context(format!("the limit of {} in {x:#}", self.brief())))
    }

    /// The value to which the expression tends along each of one or two paths of `x`.
    fn limit_along(&self, x: Symbol, paths: &[Self]) -> Result<Self> {
        let along = |path: &Self| limit_at_zero(&substitute(self, x, path)?);
        let first = along(&paths[0])?;
        for path in &paths[1..] {
            let other = along(path)?;
            if !(&first - &other).decide_zero()? {
                return Err(Error::undefined(format!(
                    "it is {} from above, but {} from below",
                    first.brief(),
                    other.brief()
                )));
            }
        }
        Ok(first)
    }
}

/// The ways in which `x` can go there, as formulas in the small variable. The upper one is first.
fn paths(x: Symbol, to: &Approach) -> Result<Vec<Ex>> {
    let (t, is_positive) = (small_variable(), x.domain() == Domain::Positive);
    let reaches = |point: &Ex, from_below: bool| match point.sign() {
        Some(Sign::Negative) => !is_positive,
        Some(Sign::Zero) => !is_positive || !from_below,
        _ => true,
    };
    Ok(match to {
        Approach::To(point) if reaches(point, true) => vec![point + t, point - t],
        Approach::To(point) | Approach::FromAbove(point) if reaches(point, false) => {
            vec![point + t]
        }
        Approach::FromBelow(point) if reaches(point, true) => vec![point - t],
        Approach::Infinity => vec![1 / t],
        Approach::MinusInfinity if !is_positive => vec![-1 / t],
        _ => return Err(Error::invalid(format!("{x:#} is positive, and cannot go there"))),
    })
}
