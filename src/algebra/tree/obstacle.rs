//! The same error in every run, though the order of a sum's or a product's operands varies.

use crate::checked::still_sound;
use crate::error::{Error, ErrorKind};

/// Why a walk through an expression stops.
pub(crate) trait Obstacle: Sized {
    /// Whether the remaining operands need not be looked at.
    fn is_final(&self) -> bool {
        true
    }

    /// Whether this one is reported rather than the other. It is a total order.
    fn outranks(&self, _: &Self) -> bool {
        false
    }
}

impl Obstacle for () {}

impl Obstacle for Error {
    fn is_final(&self) -> bool {
        self.kind() == ErrorKind::Limit || still_sound().is_err()
    }

    /// One undefined operand makes the whole undefined, whatever the others are.
    fn outranks(&self, other: &Self) -> bool {
        let rank = |error: &Self| (error.kind() != ErrorKind::Undefined, error.to_string());
        rank(self) < rank(other)
    }
}

/// Takes the step for each operand, and reports an obstacle that does not depend on their order.
#[inline]
pub(crate) fn try_each<T, O: Obstacle>(
    operands: impl IntoIterator<Item = T>,
    mut step: impl FnMut(T) -> Result<(), O>,
) -> Result<(), O> {
    let mut reported: Option<O> = None;
    for operand in operands {
        match step(operand) {
            Ok(()) => {}
            Err(obstacle) if obstacle.is_final() => return Err(obstacle),
            Err(obstacle) if reported.as_ref().is_none_or(|other| obstacle.outranks(other)) => {
                reported = Some(obstacle);
            }
            Err(_) => {}
        }
    }
    reported.map_or(Ok(()), Err)
}
