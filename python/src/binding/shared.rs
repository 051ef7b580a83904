//! A value that Python's threads may read and change at once.

use std::sync::atomic::{AtomicU32, Ordering::Relaxed};
use std::sync::{Arc, Mutex, MutexGuard, TryLockError};
use std::time::Duration;
use std::{process, thread};

use pyo3::exceptions::PyTimeoutError;

use super::prelude::*;

/// How long a thread sleeps before it tries the lock again.
const NAP: Duration = Duration::from_micros(100);

/// A reader takes the value as it is now, so a long proof holds no one up. Writers take turns.
pub struct Shared<T> {
    value: Mutex<Arc<T>>,
    /// The process in which the lock was last taken.
    process: AtomicU32,
}

impl<T: Clone + Send + Sync> Shared<T> {
    pub fn new(value: T) -> Self {
        Self::holding(Arc::new(value))
    }

    /// A value of its own. The two share their memory until one of them changes.
    pub fn copy(&self) -> PyResult<Self> {
        self.now().map(Self::holding)
    }

    fn holding(value: Arc<T>) -> Self {
        Self { value: Mutex::new(value), process: AtomicU32::new(process::id()) }
    }

    pub fn now(&self) -> PyResult<Arc<T>> {
        Ok(Arc::clone(&*self.lock()?))
    }

    /// Makes a change once. If `edit` fails, it must have left the value as it was.
    #[track_caller]
    pub fn change(&self, mut edit: impl FnMut(&mut T) -> sfscc::Result<()> + Send) -> PyResult<()> {
        let (mut guard, mut is_done) = (self.lock()?, false);
        let value = &mut *guard;
        let outcome = run_plainly(|| {
            if !is_done {
                edit(Arc::make_mut(value))?;
                is_done = true;
            }
            Ok(())
        });
        drop(guard);
        let is_late =
            |error: &PyErr| Python::attach(|py| error.is_instance_of::<PyTimeoutError>(py));
        match outcome {
            Err(error) if is_done && is_late(&error) => Ok(()),
            outcome => outcome,
        }
    }

    /// The lock is taken only with the GIL, as a fork is. So the child can tell whether it inherited
    /// a lock whose holder is gone.
    fn lock(&self) -> PyResult<MutexGuard<'_, Arc<T>>> {
        loop {
            let guard = match self.value.try_lock() {
                Ok(guard) => guard,
                Err(TryLockError::Poisoned(error)) => error.into_inner(),
                Err(TryLockError::WouldBlock) if self.process.load(Relaxed) != process::id() => {
                    return Err(invalid("another thread was changing this value during the fork"));
                }
                Err(TryLockError::WouldBlock) => {
                    run_plainly::<_, ()>(|| thread::sleep(NAP))?;
                    Python::attach(|py| py.check_signals())?;
                    continue;
                }
            };
            self.process.store(process::id(), Relaxed);
            return Ok(guard);
        }
    }
}
