//! Whether the work on this thread has been told to stop.
//!
//! Each running [`Budget`](crate::Budget) leaves a [`Watch`] here. A watch that has fired stays so
//! until its budget ends, so an error that some step swallows comes again at the next check.

use std::cell::{Cell, RefCell};
use std::mem::ManuallyDrop;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::time::{Duration, Instant};

use crate::error::{Error, ErrorKind, Result};

thread_local! {
    // Neither has a destructor, so both work while other thread-locals are dropped.
    static IS_WATCHED: Cell<bool> = const { Cell::new(false) };
    /// The outermost comes first.
    static WATCHES: ManuallyDrop<RefCell<Vec<Watch>>> =
        const { ManuallyDrop::new(RefCell::new(Vec::new())) };
}

struct Watch {
    start: Instant,
    time: Option<Duration>,
    flags: Vec<Arc<AtomicBool>>,
    fired: Option<Error>,
}

impl Watch {
    fn check(&mut self) -> Result<()> {
        if self.fired.is_none() {
            self.fired = self.cause().map(|cause| Error::new(ErrorKind::Interrupted, cause));
        }
        self.fired.clone().map_or(Ok(()), Err)
    }

    fn cause(&self) -> Option<String> {
        if self.flags.iter().any(|flag| flag.load(Relaxed)) {
            return Some("the work was stopped on request".into());
        }
        let time = self.time.filter(|time| self.start.elapsed() >= *time)?;
        Some(format!("the work was stopped at its time limit of {time:?}"))
    }
}

/// Whether a budget is running on this thread.
#[inline]
pub(crate) fn is_watched() -> bool {
    IS_WATCHED.get()
}

/// Fails if a budget of this thread has run out.
#[inline]
pub(crate) fn check() -> Result<()> {
    if is_watched() { check_watches() } else { Ok(()) }
}

#[inline(never)]
fn check_watches() -> Result<()> {
    WATCHES.with(|watches| watches.borrow_mut().iter_mut().try_for_each(Watch::check))
}

/// The items, as far as the budget lasts. It is for long loops that have no error to return.
pub(crate) fn until_stopped<T>(items: impl IntoIterator<Item = T>) -> impl Iterator<Item = T> {
    items.into_iter().take_while(|_| check().is_ok())
}

/// Keeps a watch until it is dropped.
pub(crate) struct Watching(());

impl Watching {
    pub(crate) fn start(time: Option<Duration>, flags: Vec<Arc<AtomicBool>>) -> Self {
        let watch = Watch { start: Instant::now(), time, flags, fired: None };
        WATCHES.with(|watches| watches.borrow_mut().push(watch));
        IS_WATCHED.set(true);
        Self(())
    }
}

impl Drop for Watching {
    fn drop(&mut self) {
        WATCHES.with(|watches| {
            let mut watches = watches.borrow_mut();
            watches.pop();
            // The list has no destructor to free it.
            watches.shrink_to_fit();
            IS_WATCHED.set(!watches.is_empty());
        });
    }
}
