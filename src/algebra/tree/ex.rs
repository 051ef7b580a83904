//! The expression type, and what it knows of its own size.

use crate::checked::{Placeholder, attempt, or_fail};
use crate::error::Result;
use crate::ffi::{Handle, Mark, Size};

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
pub struct Ex(pub(in crate::algebra) Handle);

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

    /// Admits a result of GiNaC.
    #[inline]
    pub(crate) fn within_limits(handle: Handle) -> Result<Self> {
        handle.within_limits().map(Self)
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

    /// True only if the expression is a polynomial in symbols that are not signatures.
    #[inline]
    pub(crate) fn is_plain_polynomial(&self) -> bool {
        self.size().marks & !Mark::Symbol.repr == 0
    }

    /// True only if the expression is a rational function of symbols that are not signatures.
    #[inline]
    pub(crate) fn is_plain_fraction(&self) -> bool {
        self.size().marks & !(Mark::Symbol.repr | Mark::Denominator.repr) == 0
    }

    /// True only if the expression is a rational number. It makes no call.
    #[inline]
    pub(crate) fn is_plain_number(&self) -> bool {
        self.size().marks == 0
    }

    /// True only if the expression is one symbol that is not a signature. It makes no call.
    pub(crate) fn is_plain_symbol(&self) -> bool {
        self.size().depth == 0 && self.size().marks == Mark::Symbol.repr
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
