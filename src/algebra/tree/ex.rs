//! The expression type, and the ways to make one from a Rust value.

use crate::checked::{Placeholder, attempt, or_fail};
use crate::error::{Error, Result};
use crate::ffi::{Handle, Mark, Size};
use crate::limits;

/// An exact scalar expression: a number of any size, a [`Symbol`](crate::Symbol), or a formula.
///
/// Cloning is cheap, and values can be shared between threads. `==` and `Hash` compare structure;
/// [`is_zero`](Self::is_zero) and [`equals`](Self::equals) ask mathematical questions.
///
/// ```
/// use sfscc::{Ex, Symbol};
///
/// let x = Symbol::new("x");
/// let square = (x + 1).pow(2);
/// assert_eq!(square.expand().to_string(), "x^2 + 2*x + 1");
/// assert_ne!(square, square.expand());
/// assert_eq!(square.equals(square.expand()).holds(), Some(true));
/// assert_eq!(Ex::from(0.1), Ex::ratio(1, 10));
/// ```
///
/// # Panics
///
/// Operators, and the methods that return a bare value, panic where that value is undefined
/// (`x/0`, `0^0`, a NaN) or past a [limit](crate::manual::limits). A divisor that cannot be told
/// from zero is refused too. Their `checked_` twins, and [`checked`](crate::checked) around any
/// formula, return the error instead.
#[derive(Clone, PartialEq, Eq, Hash)]
#[must_use]
pub struct Ex(pub(crate) Handle);

/// Kept private, so that `Ex` does not show the handle in its public impls.
pub(crate) struct Borrowed<'a>(pub(crate) &'a Ex);

impl AsRef<Handle> for Borrowed<'_> {
    fn as_ref(&self) -> &Handle {
        &self.0.0
    }
}

pub(crate) fn handles<'a>(values: impl IntoIterator<Item = &'a Ex>) -> Vec<Borrowed<'a>> {
    values.into_iter().map(Borrowed).collect()
}

impl Ex {
    /// The number 0.
    pub const ZERO: Self = Self(Handle::from_i32(0));
    /// The number 1.
    pub const ONE: Self = Self(Handle::from_i32(1));

    pub(crate) const PLACEHOLDER: Self = Self(Handle::PLACEHOLDER);

    /// The fraction `numerator/denominator`.
    ///
    /// # Panics
    ///
    /// If the denominator is 0. [`checked_div`](Self::checked_div) is the twin.
    #[track_caller]
    pub fn ratio(numerator: i64, denominator: i64) -> Self {
        Self::from(numerator) / denominator
    }

    /// The shortest decimal that reads back as `x`, exactly: `0.1` is 1/10.
    ///
    /// # Errors
    ///
    /// If `x` is NaN or infinite, where `Ex::from` panics.
    pub fn checked_from_f64(x: f64) -> Result<Self> {
        if x.fract() == 0.0 && x.abs() < 1e15 {
            return Ok(Self::from(x as i64));
        }
        Self::from_scientific(&format!("{x:e}"))
    }

    /// Reads what `{:e}` prints for a float.
    fn from_scientific(text: &str) -> Result<Self> {
        let not_finite = || Error::invalid(format!("{text} is not a finite number"));
        let (mantissa, exponent) = text.split_once('e').ok_or_else(not_finite)?;
        Self::from_decimal(mantissa, exponent.parse().map_err(|_| not_finite())?)
    }

    /// `mantissa` is ASCII digits with at most one point, perhaps after a minus.
    pub(crate) fn from_decimal(mantissa: &str, exponent: i64) -> Result<Self> {
        let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
        let digits = [whole, fraction].concat();
        // A digit is more than three bits.
        limits::BITS.check(digits.len() * 3, "a number")?;
        let integer = match digits.parse().ok().and_then(|n| Handle::small(n, 1)) {
            Some(small) => Self(small),
            None => Self::within_limits(Handle::integer(&digits)?)?,
        };
        let scale = Self::from(10).powi(exponent.saturating_sub(fraction.len() as i64))?;
        integer.times(&scale)
    }

    /// The value of an operator, or of a method that returns a bare value.
    #[inline]
    #[track_caller]
    pub(crate) fn or_fail(result: Result<Self>) -> Self {
        or_fail(result, Self::placeholder)
    }

    /// Whether this stands for the result of an operation that failed.
    #[inline]
    pub(crate) fn is_placeholder(&self) -> bool {
        self.0.is_placeholder()
    }

    /// Refuses a placeholder. A shortcut that does not call GiNaC must ask.
    #[inline]
    pub(crate) fn check_computed(&self) -> Result<()> {
        if self.is_placeholder() { Err(Handle::placeholder_error()) } else { Ok(()) }
    }

    /// [`or_fail`](Self::or_fail) for a body that itself uses operators.
    #[track_caller]
    pub(crate) fn infallible(body: impl FnOnce() -> Result<Self>) -> Self {
        Self::or_fail(attempt(body))
    }

    /// Admits a result of GiNaC. Its recorded size is a bound, so it is measured before a refusal.
    #[inline]
    pub(crate) fn within_limits(handle: Handle) -> Result<Self> {
        if check_size(handle.size()).is_ok() {
            return Ok(Self(handle));
        }
        let handle = handle.measured()?;
        check_size(handle.size()).map(|()| Self(handle))
    }

    #[inline]
    pub(crate) fn size(&self) -> Size {
        self.0.size()
    }

    /// The same expression with its true size, where `size` is a bound.
    pub(crate) fn measured(&self) -> Self {
        self.0.clone().measured().map_or_else(|_| self.clone(), Self)
    }

    /// False only if the expression has nothing with this mark.
    #[inline]
    pub(crate) fn may_have(&self, mark: Mark) -> bool {
        self.size().marks & mark.repr != 0
    }

    /// Whether no symbol occurs in the expression as it is written.
    #[must_use]
    pub fn is_constant(&self) -> bool {
        !self.may_have(Mark::Symbol) || self.0.has_leaf(Mark::Symbol.repr).is_ok_and(|has| !has)
    }

    /// Whether this is the literal 0. A shortcut only: false says nothing about the value.
    #[inline]
    pub(crate) fn is_literal_zero(&self) -> bool {
        self.0.as_small() == Some((0, 1))
    }
}

#[inline]
fn check_size(size: Size) -> Result<()> {
    limits::DEPTH.check(size.depth, "an expression")?;
    limits::NODES.check(size.nodes, "an expression")?;
    limits::BITS.check(size.bits, "an expression")?;
    limits::DEGREE.check(size.degree, "an expression")
}

impl Placeholder for Ex {
    fn placeholder() -> Self {
        Self::PLACEHOLDER
    }
}

impl Default for Ex {
    fn default() -> Self {
        Self::ZERO
    }
}

impl From<&Ex> for Ex {
    fn from(x: &Ex) -> Self {
        x.clone()
    }
}

macro_rules! from_integers {
    ($($integer:ty),*) => {$(
        impl From<$integer> for Ex {
            #[inline]
            fn from(n: $integer) -> Self {
                match i128::try_from(n).ok().and_then(|n| Handle::small(n, 1)) {
                    Some(small) => Self(small),
                    None => Self::or_fail(Self::from_decimal(&n.to_string(), 0)),
                }
            }
        }
    )*};
}

from_integers!(i8, i16, i32, i64, i128, isize, u8, u16, u32, u64, u128, usize);

/// The shortest decimal that reads back as the float, exactly. Panics on NaN and infinity.
impl From<f64> for Ex {
    #[track_caller]
    fn from(x: f64) -> Self {
        Self::or_fail(Self::checked_from_f64(x))
    }
}

/// The shortest decimal that reads back as the float, exactly. Panics on NaN and infinity.
impl From<f32> for Ex {
    #[track_caller]
    fn from(x: f32) -> Self {
        Self::or_fail(Self::from_scientific(&format!("{x:e}")))
    }
}
