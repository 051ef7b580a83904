//! Prints the seconds of one symbolic `reflect`, without and with `normal`, for the benchmark of the
//! Python package to compare with.

use std::hint::black_box;
use std::time::Instant;

use sfscc::{Cycle2D, Result};

const CALLS: u32 = 5_000;

fn main() -> Result<()> {
    let cycle: Cycle2D = "(k, [l, n], m)".parse()?;
    let mirror: Cycle2D = "(k1, [l1, n1], m1)".parse()?;
    println!("{}", seconds(|| cycle.reflect(&mirror))?);
    println!("{}", seconds(|| Ok(cycle.reflect(&mirror)?.normal()))?);
    Ok(())
}

fn seconds(work: impl Fn() -> Result<Cycle2D>) -> Result<f64> {
    let _warm = work()?;
    let start = Instant::now();
    for _ in 0..CALLS {
        let _ = black_box(work()?);
    }
    Ok(start.elapsed().as_secs_f64() / f64::from(CALLS))
}
