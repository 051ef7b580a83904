//! Work of FLINT on a thread of its own, which the caller can leave behind.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::time::Duration;

use super::thread::Thread;
use crate::error::{Error, Result};
use crate::stop;

/// How often the caller looks at its budget while it waits.
const BETWEEN_CHECKS: Duration = Duration::from_millis(5);
/// FLINT recurses once for each variable, and keeps small arrays on the stack.
const STACK_BYTES: usize = 8 << 20;

/// Tells a worker whether its result is still wanted. If not, it ends at its next allocation.
#[derive(Default)]
pub(crate) struct Errand(AtomicBool);

impl Errand {
    pub(super) fn is_abandoned(&self) -> bool {
        self.0.load(Relaxed)
    }
}

/// Waits for the work, unless this thread's budget runs out first.
pub(super) fn run<T: Send + 'static>(
    work: impl FnOnce(&Errand) -> T + Send + 'static,
) -> Result<T> {
    let (errand, (sender, receiver)) = (Arc::new(Errand::default()), mpsc::sync_channel(1));
    let shared = errand.clone();
    let worker = Thread::start(STACK_BYTES, move || drop(sender.send(work(&shared))));
    let worker = worker.map_err(|error| Error::limit(format!("cannot start a thread: {error}")))?;
    loop {
        match receiver.recv_timeout(BETWEEN_CHECKS) {
            Ok(result) => {
                // The next worker can then have this one's stack and heap.
                worker.join();
                return Ok(result);
            }
            Err(RecvTimeoutError::Disconnected) => {
                return Err(Error::internal("FLINT's thread ended without a result"));
            }
            Err(RecvTimeoutError::Timeout) => {
                stop::check().inspect_err(|_| errand.0.store(true, Relaxed))?;
            }
        }
    }
}
