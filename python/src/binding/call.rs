//! The one gate into the library: without the GIL, under a budget, and open to signals.
//!
//! Python handles a signal only when its main thread asks for it, and a thread that is inside GiNaC
//! cannot ask. So long work runs on a thread of its own, while the caller waits and asks. Starting a
//! thread takes longer than most calls do. So a call is first tried in place for a short time, and
//! starts again on a thread if that was not enough.

use std::any::Any;
use std::cell::RefCell;
use std::collections::HashMap;
use std::panic::{self, AssertUnwindSafe, Location};
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::{Arc, mpsc};
use std::thread;
use std::time::{Duration, Instant};

use pyo3::prelude::*;
use sfscc::{Budget, ErrorKind};

use super::error::{internal, no_thread, to_exception};
use super::scope::Scope;
use super::wrap::Wrap;

/// How long a call is tried in place.
const TRIAL: Duration = Duration::from_millis(30);
/// How often a waiting caller lets Python handle its signals.
const BETWEEN_CHECKS: Duration = Duration::from_millis(20);
/// A call that ends within this time gains much from running in place.
const QUICK: Duration = Duration::from_millis(1);
/// After a slow call, a method is tried in place again once so many in a row were quick. So a loop
/// of slow calls loses one trial, and not one for each call.
const QUICK_CALLS_TO_RECOVER: u32 = 100;
/// That of a main thread on Linux.
const STACK_BYTES: usize = 8 << 20;

/// The place in our source that makes a call. It stands for the method.
type Site = &'static Location<'static>;
/// What the work returned, or its panic.
type Outcome<T> = thread::Result<sfscc::Result<T>>;

thread_local! {
    /// The methods that were slow, each with the number of quick calls that it still needs.
    static SLOW: RefCell<HashMap<Site, u32>> = RefCell::default();
}

/// Runs work of the library under the caller's time limit and hypotheses, and wraps its result.
///
/// The work may be started twice, so it must have no effect if it is stopped.
#[track_caller]
pub fn run<T: Wrap<U>, U: Send>(work: impl FnMut() -> T + Send) -> PyResult<U> {
    run_in(&Scope::current()?, work)
}

/// [`run`] without the caller's hypotheses, for what is about a value as it is written.
#[track_caller]
pub fn run_plainly<T: Wrap<U>, U: Send>(work: impl FnMut() -> T + Send) -> PyResult<U> {
    run_in(&Scope::current()?.without_hypotheses(), work)
}

#[track_caller]
fn run_in<T: Wrap<U>, U: Send>(scope: &Scope, mut work: impl FnMut() -> T + Send) -> PyResult<U> {
    let (site, mut result) = (Location::caller(), None);
    let mut keep = || work().wrap().map(|value| result = Some(value));
    Python::attach(|py| try_then_wait(py, site, scope, &mut keep))?;
    result.ok_or_else(|| internal("a call ended without a result"))
}

fn try_then_wait(
    py: Python<'_>,
    site: Site,
    scope: &Scope,
    work: &mut (dyn FnMut() -> sfscc::Result<()> + Send),
) -> PyResult<()> {
    if let Some(outcome) = try_in_place(py, site, scope, &mut *work) {
        return finish(outcome, scope);
    }
    py.check_signals()?;
    let start = Instant::now();
    let outcome = thread::scope(|threads| {
        let (job, mut waiter) = job(scope, work);
        let worker = builder().spawn_scoped(threads, job).map_err(no_thread)?;
        let outcome = waiter.wait(py);
        // The work borrows from the caller, so it must end first.
        let _ = py.detach(|| worker.join());
        outcome
    });
    note_time(site, start.elapsed());
    finish(outcome?, scope)
}

/// The outcome, or `None` if the work needs a thread.
fn try_in_place<T: Send>(
    py: Python<'_>,
    site: Site,
    scope: &Scope,
    work: impl FnOnce() -> sfscc::Result<T> + Send,
) -> Option<Outcome<T>> {
    if SLOW.with_borrow(|slow| slow.contains_key(site)) {
        return None;
    }
    let trial = Budget::new().time(scope.time_left().min(TRIAL));
    match py.detach(|| guarded(&trial, scope, work)) {
        Ok(Err(error)) if error.kind() == ErrorKind::Interrupted => {
            note_time(site, TRIAL);
            None
        }
        outcome => Some(outcome),
    }
}

/// Writes a value out in another form, such as text. That of a large value has millions of parts.
/// So the thread gets a copy of the value, and after a stop nobody waits while it frees them.
#[track_caller]
pub fn write_out<V: Clone + Send + Sync + 'static, T: Send + 'static>(
    value: &V,
    write: fn(&V) -> sfscc::Result<T>,
) -> PyResult<T> {
    let (site, scope) = (Location::caller(), Scope::current()?.without_hypotheses());
    Python::attach(|py| {
        if let Some(outcome) = try_in_place(py, site, &scope, || write(value)) {
            return finish(outcome, &scope);
        }
        py.check_signals()?;
        let (start, copy) = (Instant::now(), py.detach(|| value.clone()));
        let result = run_abandonable_in(&scope, move || write(&copy));
        note_time(site, start.elapsed());
        result
    })
}

/// Runs work that a budget cannot stop. After Ctrl-C or the time limit it is left to end alone.
pub fn run_abandonable<T: Send + 'static>(
    work: impl FnOnce() -> sfscc::Result<T> + Send + 'static,
) -> PyResult<T> {
    run_abandonable_in(&Scope::current()?, work)
}

fn run_abandonable_in<T: Send + 'static>(
    scope: &Scope,
    work: impl FnOnce() -> sfscc::Result<T> + Send + 'static,
) -> PyResult<T> {
    let (job, mut waiter) = job(scope, work);
    builder().spawn(job).map_err(no_thread)?;
    finish(Python::attach(|py| waiter.wait(py))?, scope)
}

/// Frees a value on a thread of its own. If there is none to be had, it is freed here.
pub fn drop_in_background<T: Send + 'static>(value: T) {
    let _ = builder().spawn(move || drop(value));
}

fn note_time(site: Site, time: Duration) {
    SLOW.with_borrow_mut(|slow| match slow.get_mut(site) {
        Some(1) if time < QUICK => drop(slow.remove(site)),
        Some(needed) if time < QUICK => *needed -= 1,
        _ => drop(slow.insert(site, QUICK_CALLS_TO_RECOVER)),
    });
}

fn builder() -> thread::Builder {
    thread::Builder::new().name("sfscc".into()).stack_size(STACK_BYTES)
}

/// The work as the body of a thread, and the means to wait for it.
fn job<T: Send, W: FnOnce() -> sfscc::Result<T> + Send>(
    scope: &Scope,
    work: W,
) -> (impl FnOnce() + Send + use<T, W>, Waiter<T>) {
    let (stop, (sender, receiver)) = (Arc::new(AtomicBool::new(false)), mpsc::channel());
    let budget = Budget::new().time(scope.time_left()).stop_when(stop.clone());
    let (waiter, scope) = (Waiter { stop, receiver, scope: scope.clone() }, scope.clone());
    (move || drop(sender.send(guarded(&budget, &scope, work))), waiter)
}

struct Waiter<T> {
    stop: Arc<AtomicBool>,
    receiver: mpsc::Receiver<Outcome<T>>,
    scope: Scope,
}

impl<T: Send> Waiter<T> {
    /// Waits for the outcome. If a signal's handler raises, it tells the work to stop.
    fn wait(&mut self, py: Python<'_>) -> PyResult<Outcome<T>> {
        loop {
            let receiver = &mut self.receiver;
            match py.detach(move || receiver.recv_timeout(BETWEEN_CHECKS)) {
                Ok(outcome) => return Ok(outcome),
                Err(mpsc::RecvTimeoutError::Timeout) => {}
                Err(error) => return Err(internal(error)),
            }
            py.check_signals().inspect_err(|_| self.stop.store(true, Relaxed))?;
            self.scope.check_time()?;
        }
    }
}

fn guarded<T>(
    budget: &Budget,
    scope: &Scope,
    work: impl FnOnce() -> sfscc::Result<T>,
) -> Outcome<T> {
    panic::catch_unwind(AssertUnwindSafe(|| budget.run(|| scope.assuming(work))))
}

fn finish<T>(outcome: Outcome<T>, scope: &Scope) -> PyResult<T> {
    let error = match outcome {
        Ok(Ok(value)) => return Ok(value),
        Ok(Err(error)) => error,
        Err(panic) => return Err(internal(message_of(&*panic))),
    };
    if error.kind() == ErrorKind::Interrupted {
        // This names the limit that the user gave, where the library knows only what was left of it.
        scope.check_time()?;
    }
    Err(to_exception(&error))
}

fn message_of(panic: &(dyn Any + Send)) -> &str {
    let formatted = panic.downcast_ref::<String>().map(String::as_str);
    formatted.or(panic.downcast_ref::<&str>().copied()).unwrap_or("a panic")
}
