//! How long work goes on after its budget has run out.

#[allow(dead_code)]
#[path = "../tests/support/long_jobs.rs"]
mod jobs;

use std::time::{Duration, Instant};

use sfscc::Budget;

/// The time limits in milliseconds. They meet a job in different steps.
const LIMITS: [u64; 6] = [30, 100, 300, 700, 1_500, 3_000];

fn main() {
    println!("| Job | Stops | Median delay | Longest delay |\n|---|--:|--:|--:|");
    for job in jobs::ALL {
        let delay = |limit: Duration| {
            let start = Instant::now();
            let error = Budget::new().time(limit).run(|| (job.run)(job.long)).err()?;
            (error.kind() == sfscc::ErrorKind::Interrupted).then(|| start.elapsed() - limit)
        };
        let mut delays: Vec<_> =
            LIMITS.into_iter().map(Duration::from_millis).filter_map(delay).collect();
        delays.sort();
        if let Some(longest) = delays.last() {
            let [median, longest] =
                [delays[delays.len() / 2], *longest].map(|delay| delay.as_millis());
            println!("| `{}` | {} | {median} ms | {longest} ms |", job.name, delays.len());
        }
    }
}
