//! Data that threads share, under a lock that a fork never leaves taken.

use std::cell::UnsafeCell;
use std::panic::RefUnwindSafe;
use std::sync::{Mutex, MutexGuard, PoisonError};

static TABLES: Mutex<()> = Mutex::new(());

/// The one lock of all tables.
pub(super) fn lock() -> MutexGuard<'static, ()> {
    TABLES.lock().unwrap_or_else(PoisonError::into_inner)
}

/// A value that is read and changed in short steps.
#[derive(Default)]
pub(crate) struct Table<T>(UnsafeCell<T>);

// SAFETY: the value is only reached under the lock.
unsafe impl<T: Send> Sync for Table<T> {}

// As for a mutex.
impl<T> RefUnwindSafe for Table<T> {}

impl<T> Table<T> {
    pub(crate) const fn new(value: T) -> Self {
        Self(UnsafeCell::new(value))
    }

    /// Takes one step. It may clone and drop expressions, but it must not compute or compare
    /// them, or use another table: everything else waits for it.
    pub(crate) fn with<R>(&self, step: impl FnOnce(&mut T) -> R) -> R {
        let _held = lock();
        // SAFETY: the lock is held, so this is the only reference.
        step(unsafe { &mut *self.0.get() })
    }
}
