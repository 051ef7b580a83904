//! The one lock around GiNaC, whose reference counts and caches are not thread-safe.
//!
//! A call can hold it for hours. So a thread under a budget waits only until that runs out, and
//! cloning or dropping a value never waits: the change of its count is left for the next holder.

use std::cell::{Cell, UnsafeCell};
use std::collections::BTreeMap;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::{Mutex, MutexGuard, PoisonError, TryLockError};
use std::time::Duration;
use std::{mem, thread};

use super::bridge::{self, Node};
use crate::error::Result;
use crate::stop;

/// How long a thread sleeps before it tries the lock again.
pub(super) const NAP: Duration = Duration::from_micros(100);

static GINAC: Replaceable = Replaceable(UnsafeCell::new(Mutex::new(())));
static DEFERRED: Mutex<Deferred> = Mutex::new(Deferred(BTreeMap::new()));
static HAS_DEFERRED: AtomicBool = AtomicBool::new(false);

thread_local! {
    // Has no destructor, so it still works while other thread-locals drop their handles.
    static HELD: Cell<bool> = const { Cell::new(false) };
}

/// Whether this thread holds the lock.
#[inline]
pub(crate) fn is_held() -> bool {
    HELD.get()
}

/// A mutex that the child of a fork can replace by a new one.
struct Replaceable(UnsafeCell<Mutex<()>>);

// SAFETY: a mutex is `Sync`, and it is replaced only while the process has one thread.
unsafe impl Sync for Replaceable {}

fn mutex() -> &'static Mutex<()> {
    // SAFETY: as for `Sync` above.
    unsafe { &*GINAC.0.get() }
}

/// Holds the lock until it is dropped. Taking it again on the same thread costs nothing.
pub(super) struct Lock(Option<MutexGuard<'static, ()>>);

impl Lock {
    /// Waits for the lock, unless this thread's budget runs out first.
    #[inline]
    pub(super) fn take() -> Result<Self> {
        Self::try_take().map_or_else(Self::wait, Ok)
    }

    #[inline]
    pub(super) fn try_take() -> Option<Self> {
        if HELD.get() {
            return Some(Self::entered(None));
        }
        match mutex().try_lock() {
            Ok(guard) => Some(Self::entered(Some(guard))),
            // A panic cannot interrupt a C++ call, so a poisoned lock guards nothing broken.
            Err(TryLockError::Poisoned(error)) => Some(Self::entered(Some(error.into_inner()))),
            Err(TryLockError::WouldBlock) => None,
        }
    }

    #[cold]
    fn wait() -> Result<Self> {
        if !stop::is_watched() {
            let guard = mutex().lock().unwrap_or_else(PoisonError::into_inner);
            return Ok(Self::entered(Some(guard)));
        }
        loop {
            stop::check()?;
            thread::sleep(NAP);
            if let Some(lock) = Self::try_take() {
                return Ok(lock);
            }
        }
    }

    #[inline]
    fn entered(guard: Option<MutexGuard<'static, ()>>) -> Self {
        HELD.set(true);
        let lock = Self(guard);
        if HAS_DEFERRED.load(Relaxed) {
            lock.apply_deferred();
        }
        lock
    }

    #[cold]
    fn apply_deferred(&self) {
        let changes = {
            let mut deferred = deferred();
            HAS_DEFERRED.store(false, Relaxed);
            mem::take(&mut deferred.0)
        };
        // Gains come first, since a loss may free a node that owns another one.
        let (gains, losses): (Vec<_>, Vec<_>) = changes.into_iter().partition(|(_, n)| *n > 0);
        for (node, change) in gains.into_iter().chain(losses) {
            // SAFETY: the lock is held, and the caller of `count` vouched for each change.
            unsafe { bridge::count_references(node, change) };
        }
    }

    /// Lets this thread use GiNaC as if it had the lock.
    ///
    /// # Safety
    ///
    /// The thread that holds the lock must never run again.
    pub(super) unsafe fn inherit() {
        HELD.set(true);
    }

    /// Frees the lock from a holder that is gone.
    ///
    /// # Safety
    ///
    /// The process must have one thread, which does not hold the lock.
    pub(super) unsafe fn replace() {
        // SAFETY: no thread is left that has a reference to the mutex.
        unsafe { GINAC.0.get().write(Mutex::new(())) };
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

/// The references that each node has gained or lost while another thread held the lock.
pub(super) struct Deferred(BTreeMap<*const Node, i64>);

// SAFETY: the nodes are only touched under the lock.
unsafe impl Send for Deferred {}

pub(super) fn deferred() -> MutexGuard<'static, Deferred> {
    DEFERRED.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Adds references to a node or takes them away, now or when the lock is next taken.
///
/// # Safety
///
/// The caller must own a reference to the node, and gives up as many as it takes away.
#[inline]
pub(super) unsafe fn count(node: *const Node, change: i64) {
    match Lock::try_take() {
        // SAFETY: the lock is held, and the caller's reference has kept the node alive.
        Some(_held) => unsafe { bridge::count_references(node, change) },
        None => defer(node, change),
    }
}

#[cold]
fn defer(node: *const Node, change: i64) {
    let mut deferred = deferred();
    *deferred.0.entry(node).or_default() += change;
    HAS_DEFERRED.store(true, Relaxed);
}
