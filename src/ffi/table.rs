//! Data that threads share, under a lock that a fork never leaves taken.

use std::cell::UnsafeCell;
use std::panic::RefUnwindSafe;
use std::sync::{Mutex, MutexGuard, OnceLock, PoisonError, TryLockError};
use std::thread;

use super::lock::{NAP, is_held};
use super::process::pause_if_asked;

static TABLES: Mutex<()> = Mutex::new(());

/// The one lock of all tables.
///
/// A fork or the exit takes this lock first, and then waits for the holder of GiNaC's lock to
/// pause. Inside `with_ginac` the order is the other way round. So such a thread never blocks
/// here: it pauses when it is asked to.
pub(super) fn lock() -> MutexGuard<'static, ()> {
    if !is_held() {
        return TABLES.lock().unwrap_or_else(PoisonError::into_inner);
    }
    loop {
        match TABLES.try_lock() {
            Ok(guard) => return guard,
            Err(TryLockError::Poisoned(error)) => return error.into_inner(),
            Err(TryLockError::WouldBlock) => {
                pause_if_asked();
                thread::sleep(NAP);
            }
        }
    }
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

/// A value that is made when it is first wanted, and then kept.
///
/// The standard cells make other threads wait for the one that fills them, and in the child of a
/// fork that thread is gone. Here each thread makes its own value, and the first one is kept.
pub(crate) struct Kept<T>(OnceLock<T>);

impl<T> Kept<T> {
    pub(crate) const fn new() -> Self {
        Self(OnceLock::new())
    }

    #[inline]
    pub(crate) fn get(&self) -> Option<&T> {
        self.0.get()
    }

    /// Only storing takes the lock of the tables, so a step of a [`Table`] must not call this.
    #[inline]
    pub(crate) fn get_or_make(&self, make: impl FnOnce() -> T) -> &T {
        self.get().unwrap_or_else(|| {
            let value = make();
            let _no_fork = lock();
            self.0.get_or_init(|| value)
        })
    }

    /// [`get_or_make`](Self::get_or_make) for a value that is made already.
    pub(crate) fn keep(&self, value: T) -> &T {
        self.get_or_make(|| value)
    }
}

impl<T> Default for Kept<T> {
    fn default() -> Self {
        Self::new()
    }
}

impl<T> From<T> for Kept<T> {
    fn from(value: T) -> Self {
        Self(value.into())
    }
}
