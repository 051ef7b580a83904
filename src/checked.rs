//! Turns the failure of an operator into an error, without unwinding.
//!
//! Formulas are written with `+` and `*`, which cannot return an error. Inside [`attempt`] a
//! failing operator records its error and yields a placeholder, as floating point raises a flag
//! and yields NaN. Every operation refuses a placeholder, and nothing is decided about it.
//! So a function that returns `Result` never panics, even with `panic = "abort"`.

use std::cell::{Cell, RefCell};
use std::mem::ManuallyDrop;

use crate::error::{Error, Result};
use crate::stop;

thread_local! {
    // None has a destructor, so all work while other thread-locals are dropped.
    static DEPTH: Cell<u32> = const { Cell::new(0) };
    /// Whether `FAILURE` holds an error. It is far quicker to read.
    static HAS_FAILED: Cell<bool> = const { Cell::new(false) };
    static FAILURE: ManuallyDrop<RefCell<Option<Error>>> =
        const { ManuallyDrop::new(RefCell::new(None)) };
}

/// Runs a formula, and returns as an error what would make it panic: an undefined value, or one
/// past a limit.
///
/// This is the `checked_` twin of every operator and method that returns a bare value. After a
/// failure the closure runs on to its end, and its result is discarded. So let it compute, and act
/// on the result outside.
///
/// An operation that fails yields a placeholder, which prints as `?`. Every question about it gets
/// `None`, and every computation with it fails, also if it is carried out of the closure.
///
/// ```
/// use sfscc::{ErrorKind, checked, symbols};
///
/// let [x, y] = symbols(["x", "y"]);
/// assert_eq!(checked(|| (x + y) / y)?, (x + y) / y);
/// assert_eq!(checked(|| (x + y) / (y - y) + 1).unwrap_err().kind(), ErrorKind::Undefined);
/// # Ok::<(), sfscc::Error>(())
/// ```
///
/// # Errors
///
/// The first failure inside `formula`.
pub fn checked<T>(formula: impl FnOnce() -> T) -> Result<T> {
    attempt(|| Ok(formula()))
}

/// [`checked`] for a body that has errors of its own. An operator's failure comes first.
#[inline]
pub(crate) fn attempt<T>(body: impl FnOnce() -> Result<T>) -> Result<T> {
    still_sound()?;
    let _scope = Scope::enter();
    let result = body();
    still_sound().and(result)
}

/// Fails if the budget has run out, or an operator in the current [`attempt`] has failed. Long
/// loops ask, to stop early.
#[inline]
pub(crate) fn still_sound() -> Result<()> {
    if HAS_FAILED.get() || stop::is_watched() { stop_or_failure() } else { Ok(()) }
}

#[inline(never)]
fn stop_or_failure() -> Result<()> {
    stop::check()?;
    FAILURE.with(|failure| failure.borrow().clone().map_or(Ok(()), Err))
}

/// A type that has a value for the result of an operation that failed.
pub(crate) trait Placeholder {
    fn placeholder() -> Self;
}

/// The value of an operation that cannot return an error.
#[inline]
#[track_caller]
pub(crate) fn or_fail<T>(result: Result<T>, placeholder: impl FnOnce() -> T) -> T {
    match result {
        Ok(value) => value,
        Err(error) => {
            fail(error);
            placeholder()
        }
    }
}

#[cold]
#[track_caller]
fn fail(error: Error) {
    assert!(DEPTH.get() > 0, "{error}");
    HAS_FAILED.set(true);
    FAILURE.with(|failure| {
        failure.borrow_mut().get_or_insert(error);
    });
}

struct Scope;

impl Scope {
    #[inline]
    fn enter() -> Self {
        DEPTH.set(DEPTH.get() + 1);
        Self
    }
}

impl Drop for Scope {
    #[inline]
    fn drop(&mut self) {
        DEPTH.set(DEPTH.get() - 1);
        if HAS_FAILED.replace(false) {
            FAILURE.with(|failure| failure.take());
        }
    }
}
