//! Decimal and floating-point approximations.

use std::hash::{Hash, Hasher};
use std::marker::PhantomData;
use std::str::FromStr;

use super::{Doc, Numbers, Show, show};
use crate::algebra::tree::Ex;
use crate::checked::{Placeholder, attempt, or_fail};
use crate::error::{Error, Result};
use crate::limits;

/// A value whose constants are rounded to decimals, for reading: the result of `evalf`.
///
/// It is a type of its own so that a rounded number cannot slip into a proof.
///
/// ```
/// let x: sfscc::Ex = "sqrt(2)*x + Pi".parse()?;
/// assert_eq!(x.evalf(5)?.to_string(), "1.4142*x + 3.1416");
/// assert_eq!(x.evalf(2)?.to_exact(), "7*x/5 + 31/10".parse()?);
/// # Ok::<(), sfscc::Error>(())
/// ```
#[derive(Clone)]
#[must_use]
pub struct Decimal<T> {
    doc: Doc,
    /// Reads the text as an exact value. That waits until it is asked for, since it can fail.
    read: fn(&str) -> T,
    /// Makes the type `Send`, `Sync` and unwind safe exactly when `T` is.
    value: PhantomData<T>,
}

impl<T: Clone> Decimal<T> {
    /// The value that is printed, with each decimal taken as an exact fraction.
    ///
    /// # Panics
    ///
    /// If rounding has made a divisor 0, or the value is past a limit: `x^3.141592654` is a root of
    /// index 500,000,000. [`checked`](crate::checked) returns the error.
    #[must_use]
    pub fn to_exact(&self) -> T {
        (self.read)(&self.doc.to_plain(true))
    }
}

impl<T: PartialEq> PartialEq for Decimal<T> {
    fn eq(&self, other: &Self) -> bool {
        self.doc == other.doc
    }
}

impl<T: Eq> Eq for Decimal<T> {}

impl<T: Hash> Hash for Decimal<T> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.doc.hash(state);
    }
}

impl<T> Decimal<T> {
    pub(crate) fn of(value: &T, digits: u32) -> Result<Self>
    where
        T: Show + Placeholder + FromStr<Err = Error>,
    {
        if digits == 0 {
            return Err(Error::invalid("a decimal needs at least one digit"));
        }
        limits::DIGITS.check(digits, "the precision")?;
        let doc = attempt(|| Ok(value.doc(Numbers::Decimal(digits))))?;
        Ok(Self { doc, read: |text| or_fail(text.parse(), T::placeholder), value: PhantomData })
    }
}

impl<T> Show for Decimal<T> {
    fn doc(&self, _: Numbers) -> Doc {
        self.doc.clone()
    }
}

show!(<T> Decimal<T>);

impl Ex {
    /// Rounds each constant to `digits` significant digits. Precision is raised as far as
    /// cancellation requires, so the error is below one unit of the last digit.
    ///
    /// # Errors
    ///
    /// If `digits` is 0 or past the limit, or a constant cannot be told from zero.
    pub fn evalf(&self, digits: u32) -> Result<Decimal<Self>> {
        Decimal::of(self, digits)
    }
}
