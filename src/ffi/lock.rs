//! The one lock around GiNaC, whose reference counts and caches are not thread-safe.

use std::cell::Cell;
use std::ffi::c_int;
use std::mem;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::{Mutex, MutexGuard, PoisonError};

static GINAC: Mutex<()> = Mutex::new(());
/// Whether GiNaC is prepared and the exit handler installed. It is used under the lock alone.
static PREPARED: AtomicBool = AtomicBool::new(false);

thread_local! {
    // Has no destructor, so it still works while other thread-locals drop their handles.
    static HELD: Cell<bool> = const { Cell::new(false) };
}

/// Holds the lock until it is dropped. Taking it again on the same thread costs nothing.
pub(super) struct Lock(Option<MutexGuard<'static, ()>>);

impl Lock {
    #[inline]
    pub(super) fn take() -> Self {
        if HELD.get() {
            return Self(None);
        }
        // A panic cannot interrupt a C++ call, so a poisoned lock guards nothing broken.
        let guard = GINAC.lock().unwrap_or_else(PoisonError::into_inner);
        HELD.set(true);
        Self(Some(guard))
    }

    /// Prepares GiNaC, unless that has been done.
    #[inline]
    pub(super) fn prepare(&self) -> Result<(), cxx::Exception> {
        if !PREPARED.load(Relaxed) {
            // SAFETY: `self` holds the lock.
            unsafe { super::bridge::prepare() }?;
            // Exit runs the later handlers first, so the statics must be there before ours is.
            atexit(keep_forever);
            PREPARED.store(true, Relaxed);
        }
        Ok(())
    }
}

impl Drop for Lock {
    #[inline]
    fn drop(&mut self) {
        if self.0.is_some() {
            HELD.set(false);
        }
    }
}

/// Runs before GiNaC's static destructors, which would crash a thread that is still computing.
extern "C" fn keep_forever() {
    mem::forget(Lock::take());
}

// SAFETY: this is the C standard's signature, and any function is a valid argument.
unsafe extern "C" {
    safe fn atexit(handler: extern "C" fn()) -> c_int;
}
