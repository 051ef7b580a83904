//! Points of the compactified space.

use super::lift::Lift;
use crate::algebra::text::{Doc, Numbers, Parser, Read, Show, read, show};
use crate::algebra::{Ex, Vanishing, all_vanish, all_zero_on, refuted_by_shape};
use crate::checked::{attempt, checked};
use crate::error::{Error, Result};
use crate::geometry::{Metric, Vector};

/// A point of a space together with what Möbius maps add to it: a finite point, the point at
/// infinity, or another *ideal* point.
///
/// A Euclidean space has only the first two. In the parabolic and hyperbolic planes a map sends a
/// whole line or light cone away, and each of its points has an ideal image of its own.
///
/// Wherever a point is expected, a [`Vector`], a tuple or an array will do.
///
/// ```
/// use sfscc::{Cycle2D, Metric, Moebius, Point};
///
/// let map = Moebius::inversion(&Cycle2D::with_center((0, 0), 1, &Metric::plane(1))?)?;
/// assert_eq!(map.apply((2, 0))?.finite(), Some(&(0.5, 0).into()));
/// assert_eq!(map.apply((0, 0))?, Point::infinity());
///
/// let ideal = map.apply((2, 2))?;
/// assert!(ideal.is_infinite() && ideal != Point::infinity());
/// assert_eq!(map.apply(ideal)?, Point::from((2, 2)));
/// # Ok::<(), sfscc::Error>(())
/// ```
#[derive(Clone, PartialEq, Eq, Hash)]
#[must_use]
pub struct Point(Place);

#[derive(Clone, PartialEq, Eq, Hash)]
enum Place {
    Finite(Vector),
    Infinity,
    /// The lift `(0, x, norm)`, where `x` is not zero.
    Ideal(Vector, Ex),
}

impl Point {
    /// The point at infinity of any space: the one that all flat cycles share.
    pub fn infinity() -> Self {
        Self(Place::Infinity)
    }

    /// The coordinates, or `None` if the point is not finite.
    #[must_use]
    pub fn finite(&self) -> Option<&Vector> {
        match &self.0 {
            Place::Finite(x) => Some(x),
            _ => None,
        }
    }

    /// [`finite`](Self::finite) with an error in place of `None`.
    ///
    /// # Errors
    ///
    /// If the point is not finite.
    pub fn into_vector(self) -> Result<Vector> {
        match self.0 {
            Place::Finite(x) => Ok(x),
            _ => Err(Error::undefined(format!("the point {} is not finite", self.brief()))),
        }
    }

    /// Whether this is the point at infinity or another ideal point.
    #[must_use]
    pub fn is_infinite(&self) -> bool {
        self.finite().is_none()
    }

    /// Whether the two are the same point for all values of their symbols.
    #[must_use]
    pub fn is_same(&self, other: impl Into<Self>) -> Option<bool> {
        let other = checked(|| other.into()).ok()?;
        match (&self.0, &other.0) {
            (Place::Finite(x), Place::Finite(y)) => x.is_same(y),
            (Place::Infinity, Place::Infinity) => Some(true),
            (Place::Ideal(x, p), Place::Ideal(y, q)) if x.dimension() == y.dimension() => {
                let pairs: Vec<_> = x.parts().zip(y.parts()).chain([(p, q)]).collect();
                let minors = pairs
                    .iter()
                    .enumerate()
                    .flat_map(|(i, &(a, b))| pairs[..i].iter().map(move |&(c, d)| a * d - b * c));
                checked(|| all_zero_on(minors, pairs.iter().flat_map(|&(a, b)| [a, b]))).ok()?
            }
            _ => refuted_by_shape(
                [self, &other].into_iter().flat_map(Self::finite).flat_map(Vector::parts),
            ),
        }
    }

    /// The expressions that it is made of.
    pub(crate) fn parts(&self) -> impl Iterator<Item = &Ex> {
        let (x, norm) = match &self.0 {
            Place::Finite(x) => (Some(x), None),
            Place::Infinity => (None, None),
            Place::Ideal(x, norm) => (Some(x), Some(norm)),
        };
        x.into_iter().flat_map(Vector::parts).chain(norm)
    }

    /// Fails unless the two are the same point, and says why they must be.
    pub(crate) fn check_same(&self, other: &Self, need: &str) -> Result<()> {
        let both = || format!("{} and {}", self.brief(), other.brief());
        match self.is_same(other) {
            Some(true) => Ok(()),
            Some(false) => Err(Error::invalid(format!("{need}, but {} differ", both()))),
            None => Err(Error::undecided(format!("cannot decide whether {} differ", both()))),
        }
    }

    /// Homogeneous coordinates, if the point belongs to the metric's space.
    pub(crate) fn lift(&self, metric: &Metric) -> Result<Lift> {
        let (weight, x, norm) = match &self.0 {
            Place::Finite(x) => (Ex::ONE, metric.admit(x)?, -metric.pair(x, x)),
            Place::Infinity => (Ex::ZERO, vec![0; metric.order()?].into(), Ex::ONE),
            Place::Ideal(x, norm) => {
                if !metric.product(x, x)?.decide_zero()? {
                    return Err(Error::invalid(format!(
                        "{} is no point in the metric {}: its direction is not null",
                        self.brief(),
                        metric.brief()
                    )));
                }
                (Ex::ZERO, x.clone(), norm.clone())
            }
        };
        Ok(Lift { weight, x, norm })
    }

    /// The point with these homogeneous coordinates, for generic values of the symbols.
    pub(crate) fn from_lift(Lift { weight, x, norm }: Lift) -> Result<Self> {
        attempt(|| {
            if let Some(finite) = x.over(&weight)? {
                return Ok(Self(Place::Finite(finite.normal())));
            }
            if all_vanish(x.parts())? {
                return match norm.vanishes()? {
                    true => Err(Error::invalid("an ideal point needs a coordinate that is not 0")),
                    false => Ok(Self::infinity()),
                };
            }
            for pivot in x.parts() {
                if pivot.vanishing()? == Vanishing::Rarely {
                    return Ok(Self(Place::Ideal((&x / pivot).normal(), (norm / pivot).normal())));
                }
            }
            Ok(Self(Place::Ideal(x, norm)))
        })
    }
}

impl<T: Into<Vector>> From<T> for Point {
    fn from(coordinates: T) -> Self {
        Self(Place::Finite(coordinates.into()))
    }
}

impl From<&Point> for Point {
    fn from(point: &Point) -> Self {
        point.clone()
    }
}

impl Show for Point {
    fn doc(&self, numbers: Numbers) -> Doc {
        match &self.0 {
            Place::Finite(x) => x.doc(numbers),
            Place::Infinity => Doc::Word("infinity"),
            Place::Ideal(x, norm) => Doc::call("ideal", [x.doc(numbers), norm.doc(numbers)]),
        }
    }
}

impl Read for Point {
    const FORM: Option<&str> = Some("a point is written as in `[1, x]`, or `infinity`");

    fn read(parser: &mut Parser) -> Result<Self> {
        if parser.eat_word("infinity")? {
            return Ok(Self::infinity());
        }
        if !parser.eat_word("ideal")? {
            return Vector::read(parser).map(Self::from);
        }
        parser.expect('(')?;
        let x = Vector::read(parser)?.components()?.into();
        parser.expect(',')?;
        let norm = Ex::read(parser)?;
        parser.expect(')')?;
        Self::from_lift(Lift { weight: Ex::ZERO, x, norm })
    }
}

show!(Point);
read!(Point);
