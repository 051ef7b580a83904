//! Prints the seconds of one symbolic `reflect`, without and with `normal`, for the benchmark of the
//! Python package to compare with.

use std::hint::black_box;
use std::time::{Duration, Instant};

use sfscc::{Cycle2D, Result};

/// The quickest of many short batches counts, since the machine's speed varies.
const BATCHES: u32 = 50;
const CALLS_IN_A_BATCH: u32 = 100;

fn main() -> Result<()> {
    let cycle: Cycle2D = "(k, [l, n], m)".parse()?;
    let mirror: Cycle2D = "(k1, [l1, n1], m1)".parse()?;
    println!("{}", seconds(|| cycle.reflect(&mirror))?);
    println!("{}", seconds(|| Ok(cycle.reflect(&mirror)?.normal()))?);
    Ok(())
}

fn seconds(work: impl Fn() -> Result<Cycle2D>) -> Result<f64> {
    let mut least = Duration::MAX;
    for _ in 0..BATCHES {
        let start = Instant::now();
        for _ in 0..CALLS_IN_A_BATCH {
            let _ = black_box(work()?);
        }
        least = least.min(start.elapsed());
    }
    Ok(least.as_secs_f64() / f64::from(CALLS_IN_A_BATCH))
}
