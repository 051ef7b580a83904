//! Each kind of job is stopped at random moments. No assertion depends on the clock.

use std::time::{Duration, Instant};

use sfscc::{Budget, ErrorKind, Result};

use crate::jobs::{self, Job};

/// Returns how many of the runs were stopped.
fn stop_at_random(job: &Job, runs: u32) -> Result<u32> {
    let right = (job.run)(job.short)?;
    assert!(!right.contains("None"), "{}: {right}", job.name);
    let (mut rng, mut stopped) = (fastrand::Rng::with_seed(runs.into()), 0);
    let mut whole = Duration::ZERO;
    for run in 0..runs {
        // The job still gives its answer after the stops so far.
        if run % 10 == 0 {
            let start = Instant::now();
            assert_eq!((job.run)(job.short)?, right, "{}", job.name);
            whole = start.elapsed();
        }
        // Squaring favors the early steps, which are many and short.
        let limit = whole.mul_f64(rng.f64().powi(2));
        match Budget::new().time(limit).run(|| (job.run)(job.short)) {
            Ok(answer) => assert_eq!(answer, right, "{}", job.name),
            Err(error) => {
                assert_eq!(error.kind(), ErrorKind::Interrupted, "{}: {error}", job.name);
                stopped += 1;
            }
        }
    }
    assert_eq!((job.run)(job.short)?, right, "{}", job.name);
    Ok(stopped)
}

fn stop_each(runs: u32) -> Result<()> {
    let stopped: u32 = jobs::ALL.iter().map(|job| stop_at_random(job, runs)).sum::<Result<_>>()?;
    assert!(stopped > 0);
    Ok(())
}

#[test]
fn each_job_is_stopped_many_times() -> Result<()> {
    stop_each(60)
}

/// Few enough for Valgrind.
#[test]
fn each_job_is_stopped_a_few_times() -> Result<()> {
    stop_each(4)
}

#[test]
fn a_job_that_would_take_far_longer_is_stopped() {
    for job in jobs::ALL {
        let budget = Budget::new().time(Duration::from_millis(100));
        let error = budget.run(|| (job.run)(job.long)).expect_err(job.name);
        assert_eq!(error.kind(), ErrorKind::Interrupted, "{}: {error}", job.name);
    }
}
