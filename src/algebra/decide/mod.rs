//! Questions with three answers: yes, no, and "cannot tell".
//!
//! Every "zero" comes from exact algebra. Every "not zero" comes from exact algebra, or from a
//! point at which a residue or an interval excludes zero.

mod boundaries;
pub(super) mod defined;
mod gaps;
mod generic;
pub(super) mod given;
mod identity;
pub(super) mod interval;
mod regions;
pub(super) mod residue;
pub(crate) mod rough;
mod sample;
mod signs;

pub(crate) use generic::Vanishing;

use crate::algebra::number::sign::Sign;
use crate::algebra::poly::tower;
use crate::algebra::tree::ex::Ex;
use crate::checked::attempt;
use crate::error::{Error, Result};
use crate::ffi::Mark;

impl Ex {
    /// Whether the expression is zero for all values of its symbols, wherever it is defined.
    ///
    /// `Some(true)` is a proof, `Some(false)` means that some values make it non-zero, and `None`
    /// means that the library cannot tell. Within the [limits](crate::manual::limits) it always
    /// answers for rational functions, with signature symbols and `chi` of a symbol too, and for
    /// constants built from rationals with nested square roots.
    ///
    /// ```
    /// use sfscc::Ex;
    ///
    /// let is_zero = |text: &str| text.parse::<Ex>().map(|x| x.is_zero());
    /// assert_eq!(is_zero("sqrt(3 + 2*sqrt(2)) - sqrt(2) - 1")?, Some(true));
    /// assert_eq!(is_zero("sqrt(10^40 + 1) - 10^20")?, Some(false));
    /// assert_eq!(is_zero("sqrt(x^2) - x")?, Some(false));
    /// assert_eq!(is_zero("4*atan(1/5) - atan(1/239) - Pi/4")?, None);
    /// # Ok::<(), sfscc::Error>(())
    /// ```
    #[must_use]
    #[inline]
    pub fn is_zero(&self) -> Option<bool> {
        if self.size().marks == 0 { Some(self.is_literal_zero()) } else { self.zero_test().ok()? }
    }

    /// The sign that the expression has for all values of its symbols, wherever it is defined.
    ///
    /// `None` means that the sign varies, that the value is not real, or that the library cannot
    /// tell. Within the [limits](crate::manual::limits) it always answers for real constants built
    /// from rationals with nested square roots.
    ///
    /// ```
    /// use sfscc::{Ex, Sign, Symbol};
    ///
    /// assert_eq!((Ex::from(2).sqrt() - Ex::ratio(99, 70)).sign(), Some(Sign::Negative));
    /// assert_eq!((Symbol::new("x").pow(2) + 1).sign(), Some(Sign::Positive));
    /// assert_eq!(Symbol::new("x").pow(2).sign(), None);
    /// ```
    #[must_use]
    pub fn sign(&self) -> Option<Sign> {
        if self.size().marks == 0 {
            return Some(self.rational_sign());
        }
        let sign = attempt(|| {
            if let Some(sign) = self.evident_sign() {
                return Ok(Some(sign));
            }
            if self.is_zero() == Some(true) {
                return Ok(Some(Sign::Zero));
            }
            if self.is_constant() {
                let (re, im) = self.complex_parts()?;
                return Ok(re.evident_sign().filter(|_| im.is_zero() == Some(true)));
            }
            let signs = self.signs_by_algebra()?;
            Ok(signs.and_then(signs::Signs::only))
        });
        sign.ok()?
    }

    /// [`is_zero`](Self::is_zero) for a branch that needs an answer.
    #[inline]
    pub(crate) fn decide_zero(&self) -> Result<bool> {
        if self.size().marks == 0 {
            return Ok(self.is_literal_zero());
        }
        self.zero_test()?.ok_or_else(|| {
            Error::undecided(format!("cannot decide whether {} is 0", self.brief_up_to_sign()))
        })
    }

    /// [`sign`](Self::sign) for a branch that needs an answer.
    pub(crate) fn decide_sign(&self) -> Result<Sign> {
        self.sign()
            .ok_or_else(|| Error::undecided(format!("cannot decide the sign of {}", self.brief())))
    }

    fn zero_test(&self) -> Result<Option<bool>> {
        attempt(|| {
            if !self.may_have(Mark::Atom) && residue::is_somewhere_nonzero(self) {
                return Ok(Some(false));
            }
            if self.is_constant() { constant_is_zero(self) } else { identity::is_zero(self) }
        })
    }
}

fn constant_is_zero(x: &Ex) -> Result<Option<bool>> {
    if let Some(sign) = real_constant_sign(x, interval::QUICK) {
        return Ok(Some(sign == Sign::Zero));
    }
    if let Some(zero) = tower::is_zero(x) {
        return Ok(Some(zero));
    }
    if interval::excludes_zero(x, interval::QUICK) {
        return Ok(Some(false));
    }
    if let Some(zero) = identity::by_algebra(x)? {
        return Ok(Some(zero));
    }
    let (re, im) = x.complex_parts()?;
    let signs = [&re, &im].map(Ex::evident_sign);
    if signs.iter().flatten().any(|sign| *sign != Sign::Zero) {
        return Ok(Some(false));
    }
    let zero = |part: &Ex| Ok::<_, Error>(identity::by_algebra(part)? == Some(true));
    Ok((re != *x && zero(&re)? && zero(&im)?).then_some(true))
}

/// True only if a constant is not zero. It tries no algebra, and at most `bits` bits.
fn is_plainly_nonzero(x: &Ex, bits: u32) -> bool {
    if x.is_rational() {
        return !x.is_literal_zero();
    }
    rough::sign(x).is_some()
        || x.size().nodes > 200 && interval::excludes_zero(x, 64)
        || tower::is_zero(x).map_or_else(|| interval::excludes_zero(x, bits), |zero| !zero)
}

/// The sign of a constant that can be evaluated in real arithmetic or in square roots.
fn real_constant_sign(x: &Ex, bits: u32) -> Option<Sign> {
    if x.is_rational() {
        return Some(x.rational_sign());
    }
    let tight = |bits| interval::sign(x, bits);
    (rough::sign(x).or_else(|| x.size().nodes.gt(&200).then(|| tight(interval::QUICK))?))
        .or_else(|| tower::sign(x))
        .or_else(|| tight(bits))
}
