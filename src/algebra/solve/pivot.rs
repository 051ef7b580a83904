//! The choice of a value to divide by.

use super::scalar::Scalar;
use crate::algebra::decide::Vanishing;
use crate::algebra::number::Ring;
use crate::error::Result;

/// What was found among some values, by their places.
#[derive(Default)]
pub(crate) struct Choice {
    /// The simplest value that vanishes only rarely.
    pub(crate) pivot: Option<usize>,
    /// Those that were tried before it, and vanish in some cases.
    pub(crate) conditional: Vec<usize>,
    /// Those that were tried before it, and are hidden zeros.
    pub(crate) zeros: Vec<usize>,
}

/// Tries rationals first and then other constants, which keeps roots and symbols in few places.
/// A value about which nothing is decided is an error only if there is no pivot.
pub(crate) fn choose_pivot<'a>(
    values: impl IntoIterator<Item = (usize, &'a Scalar)>,
) -> Result<Choice> {
    let mut candidates: Vec<_> = values.into_iter().filter(|(_, x)| !x.is_literal_zero()).collect();
    candidates.sort_by_cached_key(|(_, x)| (x.as_rational().is_none(), !x.is_constant()));
    let (mut choice, mut undecided) = (Choice::default(), Ok(()));
    for (place, x) in candidates {
        match x.vanishing() {
            Ok(Vanishing::Rarely) => return Ok(Choice { pivot: Some(place), ..choice }),
            Ok(Vanishing::InSomeCases) => choice.conditional.push(place),
            Ok(Vanishing::Always) => choice.zeros.push(place),
            Err(error) => undecided = Err(error),
        }
    }
    undecided.map(|()| choice)
}
