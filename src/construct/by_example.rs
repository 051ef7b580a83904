//! Picking a symbolic solution by what it is at given numbers.

use crate::algebra::text::Show;
use crate::algebra::{Assignment, Ex, Sign, Solutions, Substitution};
use crate::checked::attempt;
use crate::error::{Error, Result};
use crate::geometry::{CycleOf, Dimension, Vector};

/// A kind of solution.
trait Specialize: Clone + Show {
    fn expressions(&self) -> Vec<&Ex>;
    fn at(&self, values: &Assignment) -> Result<Self>;
    fn is_same_as(&self, other: &Self) -> Option<bool>;
}

macro_rules! specialize_by_parts {
    (<$($generic:ident: $bound:path)?> $type:ty) => {
        impl<$($generic: $bound)?> Specialize for $type {
            fn expressions(&self) -> Vec<&Ex> {
                self.parts().collect()
            }

            fn at(&self, values: &Assignment) -> Result<Self> {
                self.assign(values)
            }

            fn is_same_as(&self, other: &Self) -> Option<bool> {
                self.is_same(other)
            }
        }
    };
}

specialize_by_parts!(<D: Dimension> CycleOf<D>);
specialize_by_parts!(<> Vector);

impl Specialize for Ex {
    fn expressions(&self) -> Vec<&Ex> {
        vec![self]
    }

    fn at(&self, values: &Assignment) -> Result<Self> {
        values.apply(self).map(Self::normal_if_simpler)
    }

    fn is_same_as(&self, other: &Self) -> Option<bool> {
        self.equals(other).holds()
    }
}

macro_rules! choose_at {
    (<$($generic:ident: $bound:path)?> $type:ty, $(#[$doc:meta])*) => {
        impl<$($generic: $bound)?> Solutions<$type> {
            /// The symbolic solution that turns, at these values, into the one that `choose` returns.
            ///
            /// `choose` gets the solutions with the values put in, as far as they are real there.
            $(#[$doc])*
            ///
            /// # Errors
            ///
            /// If there are infinitely many solutions, or one is undefined at the values. If
            /// `choose` fails, or what it returns is not exactly one of them.
            pub fn choose_at(
                self,
                values: impl IntoIterator<Item = impl Substitution>,
                choose: impl FnOnce(Self) -> Result<$type>,
            ) -> Result<$type> {
                choose_at(self, values, choose)
            }
        }
    };
}

choose_at!(<D: Dimension> CycleOf<D>,
    ///
    /// ```
    /// use sfscc::{Cycle2D, Metric, Solutions, Symbol};
    ///
    /// let (x, y, plane) = (Symbol::new("x"), Symbol::positive("y"), Metric::euclidean(2));
    /// let touching = Cycle2D::construct(&plane)
    ///     .tangent_to(&Cycle2D::line_through((0, 0), (4, 0), &plane)?)
    ///     .tangent_to(&Cycle2D::line_through((4, 0), (x, y), &plane)?)
    ///     .tangent_to(&Cycle2D::line_through((x, y), (0, 0), &plane)?);
    /// let incircle = touching.solve()?.choose_at([(x, 0), (y, 3)], Solutions::smallest)?;
    /// assert_eq!(incircle.center()?.subs([(x, 4), (y, 3)])?, (3, 1).into());
    /// # Ok::<(), sfscc::Error>(())
    /// ```
);
choose_at!(<> Vector,);
choose_at!(<> Ex,);

fn choose_at<T: Specialize>(
    solutions: Solutions<T>,
    values: impl IntoIterator<Item = impl Substitution>,
    choose: impl FnOnce(Solutions<T>) -> Result<T>,
) -> Result<T> {
    attempt(|| {
        let all = solutions.clone().into_vec()?;
        let values = Assignment::checked(values, all.iter().flat_map(T::expressions))?;
        let mut pairs = Vec::new();
        for (index, general) in all.into_iter().enumerate() {
            let is_negative =
                |x: &Ex| values.apply(x).is_ok_and(|x| x.sign() == Some(Sign::Negative));
            if !solutions.assumed_by(index).positive.iter().any(is_negative) {
                let doing = || {
                    format!(
                        "the solution {} has no value there, so choose other values",
                        general.brief()
                    )
                };
                pairs.push((general.at(&values).map_err(|error| error.context(doing()))?, general));
            }
        }
        let chosen =
            choose(Solutions::of(pairs.iter().map(|(special, _)| special.clone()).collect()))?;
        let mut matches = Vec::new();
        for (special, general) in pairs {
            let undecided = || {
                Error::undecided(format!(
                    "cannot decide whether {} is {}",
                    special.brief(),
                    chosen.brief()
                ))
            };
            matches.extend(special.is_same_as(&chosen).ok_or_else(undecided)?.then_some(general));
        }
        match <[T; 1]>::try_from(matches) {
            Ok([general]) => Ok(general),
            Err(none) if none.is_empty() => {
                Err(Error::undefined(format!("no solution is {} at these values", chosen.brief())))
            }
            Err(several) => Err(Error::undefined(format!(
                "{} solutions are {} at these values, so choose other values",
                several.len(),
                chosen.brief()
            ))),
        }
    })
}
