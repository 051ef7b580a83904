//! Zero, sign and value. `decide` has the meaning of each question that is not public.

use crate::algebra::decide::{self, Vanishing};
use crate::algebra::number::{Complex, Sign};
use crate::algebra::simplify::complex_parts;
use crate::algebra::tree::Ex;
use crate::checked::attempt;
use crate::error::{Error, Result};

/// Integers up to this one are floats.
const EXACT_IN_F64: i64 = 1 << 53;
/// So many digits of a value fix its float.
const DIGITS_FOR_F64: u32 = 25;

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
        decide::is_zero(self)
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
        decide::sign(self)
    }

    /// The value of a real constant, to within one unit in the last place.
    ///
    /// ```
    /// let x: sfscc::Ex = "sqrt(10^40 + 1) - 10^20".parse()?;
    /// assert_eq!(x.to_f64()?, 5e-21);
    /// # Ok::<(), sfscc::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the expression has a free symbol, is not real, is too large for `f64`, or cannot be told
    /// from zero.
    pub fn to_f64(&self) -> Result<f64> {
        let value = match self.as_small() {
            Some((n, d)) if n.abs().max(d) < EXACT_IN_F64 => n as f64 / d as f64,
            // Through text, which also rounds to the subnormal numbers that CLN lacks.
            _ => attempt(|| {
                let rounded = decide::rounded(&decide::real_value(self)?, DIGITS_FOR_F64)?;
                Ok(rounded.decimal_text(DIGITS_FOR_F64).parse().unwrap_or(f64::NAN))
            })?,
        };
        let too_large = || Error::invalid(format!("{} is too large for f64", self.brief()));
        Some(value).filter(|value| value.is_finite()).ok_or_else(too_large)
    }

    /// A real constant to about 13 digits, quickly. It is infinite or zero outside the range of `f64`.
    #[inline]
    pub(crate) fn approximate(&self) -> Result<f64> {
        let exactly = || Ok(decide::rounded(&decide::real_value(self)?, DIGITS_FOR_F64)?.to_f64());
        self.rough_f64().map_or_else(|| attempt(exactly), Ok)
    }

    /// `1/self`, unless the expression vanishes. It tests once, where `/` would again.
    pub(crate) fn reciprocal(&self) -> Result<Option<Self>> {
        (!self.vanishes()?).then(|| self.powi(-1)).transpose()
    }

    /// Whether a generic computation may go on as if the expression were positive. If it is so
    /// only for some values of its symbols, it joins the `assumptions`.
    pub(crate) fn assume_positive(&self, assumptions: &mut Vec<Self>) -> Result<bool> {
        let is_possible = self.takes_sign(Sign::Positive)?;
        let is_certain =
            || self.is_constant() || decide::is_known_nonnegative(self) || self.sign().is_some();
        if is_possible && !assumptions.contains(self) && !is_certain() {
            assumptions.push(self.clone());
        }
        Ok(is_possible)
    }

    /// False only if a real expression is never positive, or never negative.
    pub(crate) fn may_change_sign(&self) -> bool {
        [Sign::Positive, Sign::Negative].into_iter().all(|sign| self.takes_sign(sign) != Ok(false))
    }

    pub(crate) fn complex_parts(&self) -> Result<Complex<Self>> {
        complex_parts(self)
    }
}

/// Makes methods of functions of `decide`, so that the geometry reads like its formulas.
macro_rules! as_methods {
    ($($name:ident($($argument:ident: $type:ty)?) -> $answer:ty;)*) => {
        impl Ex {$(
            #[inline]
            pub(crate) fn $name(&self $(, $argument: $type)?) -> $answer {
                decide::$name(self $(, $argument)?)
            }
        )*}
    };
}

as_methods! {
    decide_zero() -> Result<bool>;
    vanishes() -> Result<bool>;
    vanishing() -> Result<Vanishing>;
    case_error() -> Error;
    decide_sign() -> Result<Sign>;
    takes_sign(sign: Sign) -> Result<bool>;
    is_known_real() -> bool;
    check_real() -> Result<()>;
    rough_f64() -> Option<f64>;
}
