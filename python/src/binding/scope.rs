//! The time limit and the hypotheses of the enclosing `with` blocks, which `_scopes.py` keeps.

use std::time::{Duration, Instant};

use pyo3::prelude::*;

use super::error::time_is_up;
use crate::algebra::Hypotheses;

/// What holds for one call.
#[derive(Clone, Default)]
pub struct Scope {
    /// When the time is up, and the limit in seconds that the user gave.
    deadline: Option<(Instant, f64)>,
    hypotheses: Option<sfscc::Hypotheses>,
}

impl Scope {
    pub fn current() -> PyResult<Self> {
        Python::attach(|py| {
            let scope = python!(py, "_scopes", "innermost")?.call0()?;
            if scope.is_none() {
                return Ok(Self::default());
            }
            let (left, limit, hypotheses): (f64, f64, Option<Hypotheses>) =
                scope.call_method0("terms")?.extract()?;
            let left = Duration::try_from_secs_f64(left).ok();
            let deadline = left.and_then(|left| Instant::now().checked_add(left));
            Ok(Self {
                deadline: deadline.map(|deadline| (deadline, limit)),
                hypotheses: hypotheses.map(|hypotheses| hypotheses.0),
            })
        })
    }

    pub fn without_hypotheses(self) -> Self {
        Self { hypotheses: None, ..self }
    }

    pub fn time_left(&self) -> Duration {
        let left = |(deadline, _): (Instant, _)| deadline.saturating_duration_since(Instant::now());
        self.deadline.map_or(Duration::MAX, left)
    }

    pub fn check_time(&self) -> PyResult<()> {
        match self.deadline {
            Some((_, limit)) if self.time_left().is_zero() => Err(time_is_up(limit)),
            _ => Ok(()),
        }
    }

    pub fn assuming<T>(&self, work: impl FnOnce() -> sfscc::Result<T>) -> sfscc::Result<T> {
        match &self.hypotheses {
            Some(hypotheses) => hypotheses.run(work),
            None => work(),
        }
    }
}
