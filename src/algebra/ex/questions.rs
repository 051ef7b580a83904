//! Zero, sign and value. `decide` has the meaning of each question that is not public.

use crate::algebra::decide::{self, Facts, Vanishing};
use crate::algebra::number::{Complex, Sign};
use crate::algebra::simplify::{self, complex_parts};
use crate::algebra::tree::walk::symbolic_roots;
use crate::algebra::tree::{Atom, Ex, order};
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
    /// means that the library cannot tell. The [manual](crate::manual::deciding) lists
    /// what is always decided: rational functions, algebraic constants, angles and logarithms.
    ///
    /// ```
    /// use sfscc::Ex;
    ///
    /// let is_zero = |text: &str| text.parse::<Ex>().map(|x| x.is_zero());
    /// assert_eq!(is_zero("sqrt(3 + 2*sqrt(2)) - sqrt(2) - 1")?, Some(true));
    /// assert_eq!(is_zero("sqrt(10^40 + 1) - 10^20")?, Some(false));
    /// assert_eq!(is_zero("sqrt(x^2) - x")?, Some(false));
    /// assert_eq!(is_zero("4*atan(1/5) - atan(1/239) - Pi/4")?, Some(true));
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
    /// tell. It always answers for those real constants of which [`is_zero`](Self::is_zero) does.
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

    /// Each value over this divisor, unless it vanishes. It may vanish in some cases if that cancels.
    pub(crate) fn dividing<'a>(
        &self,
        values: impl IntoIterator<Item = &'a Self>,
    ) -> Result<Option<Vec<Self>>> {
        let vanishing = self.vanishing()?;
        if vanishing == Vanishing::Always {
            return Ok(None);
        }
        let scale = self.powi(-1)?;
        let quotient = |x: &Self| {
            let quotient = x.try_mul(&scale)?;
            if vanishing == Vanishing::Rarely {
                return Ok(quotient);
            }
            // What the value itself divides by is no obstacle.
            let denominator = quotient.denominator();
            let vanishing = decide::where_defined(|| [x, self], || denominator.vanishes());
            if vanishing == Ok(false) { quotient.checked_normal() } else { Err(self.case_error()) }
        };
        values.into_iter().map(quotient).collect::<Result<_>>().map(Some)
    }

    /// [`dividing`](Self::dividing) for this one value.
    pub(crate) fn divided_by(&self, divisor: &Self) -> Result<Option<Self>> {
        Ok(divisor.dividing([self])?.into_iter().flatten().next())
    }

    /// Whether a generic computation may go on as if the expression were positive, beside the
    /// `assumptions` so far. If it is so only for some values of its symbols, it joins them.
    pub(crate) fn assume_positive(&self, assumptions: &mut Vec<Self>) -> Result<bool> {
        let alone = || self.takes_sign(Sign::Positive);
        let is_possible = match self.is_constant() || assumptions.is_empty() {
            true => alone()?,
            false => decide::assuming(&Facts::of_positive(assumptions.clone()), alone)
                .or_else(|_| alone())?,
        };
        let is_certain =
            || self.is_constant() || decide::is_known_nonnegative(self) || self.sign().is_some();
        if is_possible && !assumptions.contains(self) && !is_certain() {
            assumptions.push(self.clone());
        }
        Ok(is_possible)
    }

    /// The formulas under those square roots that must be real for the expression to be real: the
    /// roots that stand alone in a term, with no other root that may not be real.
    pub(crate) fn real_radicands(&self) -> Result<Vec<Self>> {
        let mut radicands = Vec::new();
        if symbolic_roots(self).is_empty() {
            return Ok(radicands);
        }
        let doubtful = |(base, _): (Self, i64)| match base.as_atom() {
            Some(Atom::Root(x, 2)) if !decide::is_known_nonnegative(&x) => Some(x),
            _ => None,
        };
        let (numer, denom) = simplify::to_fraction(self)?;
        for (term, _) in numer.terms().into_iter().chain(denom.terms()) {
            if let [radicand] =
                &term.factors().1.into_iter().filter_map(doubtful).collect::<Vec<_>>()[..]
                && !radicand.is_constant()
                && !radicands.contains(radicand)
            {
                radicands.push(radicand.clone());
            }
        }
        let mut all = Vec::new();
        for radicand in order::sorted_by(radicands, |x| x) {
            all.extend(radicand.real_radicands()?.into_iter().chain([radicand]));
        }
        Ok(all)
    }

    /// The sign for all but special values of the symbols.
    pub(crate) fn generic_sign(&self) -> Result<Sign> {
        if self.vanishes()? {
            return Ok(Sign::Zero);
        }
        match (self.takes_sign(Sign::Positive)?, self.takes_sign(Sign::Negative)?) {
            (true, false) => Ok(Sign::Positive),
            (false, true) => Ok(Sign::Negative),
            _ => Err(Error::undecided(format!(
                "the sign of {} depends on its symbols",
                self.brief()
            ))),
        }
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
    sign_error() -> Error;
    decide_sign() -> Result<Sign>;
    takes_sign(sign: Sign) -> Result<bool>;
    is_known_real() -> bool;
    check_real() -> Result<()>;
    rough_f64() -> Option<f64>;
}
