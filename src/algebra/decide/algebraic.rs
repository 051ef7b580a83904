//! Whether an algebraic constant is zero, by an interval that is narrower than its separation bound.

use super::constant::THOROUGH;
use super::cuts::with_exact_arguments;
use super::rectangle;
use super::separation::separation_bits;
use crate::algebra::tree::Ex;
use crate::checked::still_sound;
use crate::error::Result;
use crate::limits;

/// The interval is first computed with so many bits more than the bound has.
const SPARE_BITS: u32 = 128;

/// For a constant that [`is_algebraic`](super::separation::is_algebraic), and that a quick evaluation
/// has left open. It is `None` if the test would take more than so many bits.
pub(super) fn is_zero_within(x: &Ex, most_bits: u32) -> Result<Option<bool>> {
    let Some(bound) = separation_bits(x).filter(|bits| *bits < most_bits.into()) else {
        return still_sound().map(|()| None);
    };
    let (x, bound) = (with_exact_arguments(x), bound.ceil() as u32);
    // A near miss shows early, and the steps beyond the bound make up for cancellation.
    let mut bits = THOROUGH.min(bound + SPARE_BITS);
    while bits <= 2 * limits::PRECISION.most {
        match rectangle::enclosing(&x, bits) {
            Some(z) if z.re.sign().or(z.im.sign()).is_some() => return Ok(Some(false)),
            Some(z) if [&z.re, &z.im].iter().all(|part| part.is_below(-i64::from(bound) - 1)) => {
                return Ok(Some(true));
            }
            _ => still_sound()?,
        }
        bits = if bits < bound { bound + SPARE_BITS } else { 2 * bits };
    }
    Ok(None)
}
