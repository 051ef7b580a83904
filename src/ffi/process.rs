//! The start and the end of the process, and forks.
//!
//! Exit destroys GiNaC's statics, and a fork copies its heap, so neither may meet a call half-way
//! through a step. Neither waits for that call to end: they ask it to pause at its next poll.

use std::cell::RefCell;
use std::ffi::c_int;
use std::mem::{self, ManuallyDrop};
use std::sync::MutexGuard;
use std::sync::atomic::Ordering::{AcqRel, Acquire, Relaxed, Release};
use std::sync::atomic::{AtomicBool, AtomicU8};
use std::thread;

use super::lock::{self, Deferred, Lock, NAP};
use super::table;

/// Whether GiNaC is prepared and the exit handler installed.
static PREPARED: AtomicBool = AtomicBool::new(false);
/// Once this is set, a pause never ends.
static IS_EXITING: AtomicBool = AtomicBool::new(false);

/// What the holder of the lock is doing: one of the three values below.
static HOLDER: AtomicU8 = AtomicU8::new(RUNNING);
const RUNNING: u8 = 0;
const ASKED_TO_PAUSE: u8 = 1;
const PAUSED: u8 = 2;

#[inline]
pub(super) fn is_prepared() -> bool {
    PREPARED.load(Relaxed)
}

/// The loader runs this. Our first call would be too late: a fork that has already begun in another
/// thread does not see new handlers, and would copy the locks that the call takes.
#[used]
#[cfg_attr(not(target_vendor = "apple"), unsafe(link_section = ".init_array"))]
#[cfg_attr(target_vendor = "apple", unsafe(link_section = "__DATA,__mod_init_func"))]
static AT_LOAD: extern "C" fn() = watch_forks;

extern "C" fn watch_forks() {
    pthread_atfork(before_fork, in_parent, in_child);
}

#[cold]
pub(super) fn prepare(_held: &Lock) -> Result<(), cxx::Exception> {
    // SAFETY: the lock is held.
    unsafe { super::bridge::prepare() }?;
    // Exit runs the later handlers first, so the statics must be there before ours is.
    atexit(before_exit);
    PREPARED.store(true, Relaxed);
    Ok(())
}

/// The holder of the lock calls this wherever GiNaC's data is whole.
#[inline]
pub(super) fn pause_if_asked() {
    if HOLDER.load(Relaxed) == ASKED_TO_PAUSE
        && HOLDER.compare_exchange(ASKED_TO_PAUSE, PAUSED, AcqRel, Relaxed).is_ok()
    {
        while HOLDER.load(Acquire) == PAUSED || IS_EXITING.load(Relaxed) {
            thread::sleep(NAP);
        }
    }
}

/// Returns the lock, or `None` once its holder has paused.
fn take_or_pause() -> Option<Lock> {
    HOLDER.store(ASKED_TO_PAUSE, Release);
    loop {
        if let Some(lock) = Lock::try_take() {
            HOLDER.store(RUNNING, Release);
            return Some(lock);
        }
        if HOLDER.load(Acquire) == PAUSED {
            return None;
        }
        thread::sleep(NAP);
    }
}

/// Runs before GiNaC's static destructors, which would crash a thread that is still computing.
extern "C" fn before_exit() {
    let _no_fork = table::lock();
    IS_EXITING.store(true, Relaxed);
    match take_or_pause() {
        Some(lock) => mem::forget(lock),
        // SAFETY: nothing ends this pause.
        None => unsafe { Lock::inherit() },
    }
}

/// What the forking thread holds from before the fork until after it.
struct Fork {
    lock: Option<Lock>,
    _deferred: MutexGuard<'static, Deferred>,
    _tables: MutexGuard<'static, ()>,
}

thread_local! {
    static FORK: ManuallyDrop<RefCell<Option<Fork>>> =
        const { ManuallyDrop::new(RefCell::new(None)) };
}

extern "C" fn before_fork() {
    let _tables = table::lock();
    let lock = take_or_pause();
    FORK.with(|fork| fork.replace(Some(Fork { lock, _deferred: lock::deferred(), _tables })));
}

extern "C" fn in_parent() {
    let _fork = FORK.with(|fork| fork.take());
    HOLDER.store(RUNNING, Release);
}

extern "C" fn in_child() {
    if FORK.with(|fork| fork.take()).is_some_and(|fork| fork.lock.is_none()) {
        // SAFETY: the child has this thread alone, and another one held the lock.
        unsafe { Lock::replace() };
    }
    HOLDER.store(RUNNING, Release);
}

// SAFETY: these are the signatures in POSIX, and any function is a valid argument.
unsafe extern "C" {
    safe fn atexit(handler: extern "C" fn()) -> c_int;
    safe fn pthread_atfork(
        before: extern "C" fn(),
        in_parent: extern "C" fn(),
        in_child: extern "C" fn(),
    ) -> c_int;
}
