//! Stopping long work.

use std::sync::Arc;
use std::sync::atomic::AtomicBool;
use std::time::Duration;

use crate::checked::attempt;
use crate::error::Result;
use crate::stop::Watching;

/// When to give up: after a time, or when another thread raises a flag.
///
/// ```
/// use std::time::Duration;
/// use sfscc::{Budget, ErrorKind, Ex, Result};
///
/// let endless = || -> Result<()> {
///     loop {
///         let _ = "x^12 - y^12".parse::<Ex>()?.checked_factor()?;
///     }
/// };
/// let error = Budget::new().time(Duration::from_millis(50)).run(endless).unwrap_err();
/// assert_eq!(error.kind(), ErrorKind::Interrupted);
/// assert_eq!(error.to_string(), "the work was stopped at its time limit of 50ms");
/// ```
///
/// Work ends within 2 s, and usually much sooner. [Limits](crate::manual::limits) has the details.
#[derive(Clone, Debug, Default)]
#[must_use = "a budget does nothing until it runs some work"]
pub struct Budget {
    time: Option<Duration>,
    flags: Vec<Arc<AtomicBool>>,
}

impl Budget {
    /// A budget that never runs out.
    pub fn new() -> Self {
        Self::default()
    }

    /// Allows each [`run`](Self::run) so much time on the clock.
    pub fn time(self, limit: Duration) -> Self {
        Self { time: Some(limit), ..self }
    }

    /// Stops the work once the flag is true. With several flags, any one stops it.
    ///
    /// The library only reads the flag, so one flag can serve many threads and a signal handler.
    pub fn stop_when(mut self, flag: Arc<AtomicBool>) -> Self {
        self.flags.push(flag);
        self
    }

    /// Runs the work on this thread.
    ///
    /// Once the budget has run out, every operation of the library fails, as inside
    /// [`checked`](crate::checked). The closure runs on to its end, and its result is discarded. So
    /// an answer of `None` that is only due to the stop never gets out. Let the closure compute,
    /// leave its loops with `?`, and act on the result outside.
    ///
    /// Budgets nest. An inner one that runs out does not stop the outer one. A thread that the
    /// closure starts needs a budget of its own.
    ///
    /// # Errors
    ///
    /// [`Interrupted`](crate::ErrorKind::Interrupted) if the budget has run out by the end of the
    /// work. Otherwise the first failure of an operator, or else the closure's own error.
    pub fn run<T>(&self, work: impl FnOnce() -> Result<T>) -> Result<T> {
        let _watching = Watching::start(self.time, self.flags.clone());
        attempt(work)
    }
}
