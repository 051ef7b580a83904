//! The one way into the shim, where an exception becomes an error.

use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use super::bridge::{self, Failure};
use super::handle::Handle;
use super::lock::Lock;
use super::process;
use crate::checked::still_sound;
use crate::error::{Error, Result};
use crate::stop;

/// Whether memory has ever run short.
static SHORT: AtomicBool = AtomicBool::new(false);

const SECOND_COPY: &str = "a second copy of sfscc is loaded in this process, and it would misread \
    the values of the first. In evcxr, restart and run `:allow_static_linking 0` before `:dep`, or \
    depend on the crate in `examples/evcxr`, as the tutorial shows";

/// Takes the lock, prepares GiNaC if this is the first call, and calls the shim.
#[inline]
pub(super) fn gate<T>(call: impl FnOnce() -> Result<T, cxx::Exception>) -> Result<T> {
    if SHORT.load(Relaxed) {
        // A formula that has failed runs on to its end, and should not fill memory again.
        still_sound()?;
    }
    stop::check()?;
    if !process::is_prepared() {
        prepare()?;
    }
    let lock = Lock::take()?;
    process::pause_if_asked();
    call().map_err(|exception| error_of(&exception, &lock))
}

/// Runs other people's code in the place of a call of the shim.
pub(crate) fn lend<T>(work: impl FnOnce() -> T) -> Result<T> {
    gate(|| Ok(work()))
}

#[cold]
fn prepare() -> Result<()> {
    let lock = Lock::take()?;
    // Another thread may have come first.
    if process::is_prepared() {
        return Ok(());
    }
    process::prepare(&lock).map_err(|exception| error_of(&exception, &lock))
}

/// The shim asks this many times a second while a call runs.
pub(super) fn must_stop() -> bool {
    // Statics are being built until then, and must not be left half-made.
    if !process::is_prepared() {
        return false;
    }
    process::pause_if_asked();
    stop::check().is_err()
}

#[cold]
fn error_of(exception: &cxx::Exception, _held: &Lock) -> Error {
    // SAFETY: the lock is held.
    match unsafe { bridge::last_failure() } {
        Failure::DivisionByZero => Error::undefined("division by zero"),
        Failure::Memory => {
            SHORT.store(true, Relaxed);
            Error::memory()
        }
        Failure::Stack => Error::limit("the nesting is past the limit of this thread's stack"),
        Failure::Placeholder => Handle::placeholder_error(),
        Failure::SecondCopy => Error::internal(SECOND_COPY),
        Failure::Stopped => stop::check().err().unwrap_or_else(|| Error::internal("a stray stop")),
        _ => Error::internal(format!("GiNaC failed: {}", exception.what())),
    }
}
