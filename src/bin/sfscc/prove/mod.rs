//! `sfscc prove`.

mod report;
mod workers;

use std::ffi::OsString;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::time::{Duration, Instant};

use report::{Claim, Printer, Report};
use sfscc::{Budget, Proof};
use signal_hook::consts::SIGINT;
pub use workers::{WORKER, serve};

use crate::cli::ProveOptions;
use crate::source::{Source, name_of};
use crate::{Failure, Status};

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
pub enum Format {
    /// A verdict for each claim, to read
    Text,
    /// One JSON object for each file, each on a line
    Json,
}

/// When to give up.
#[derive(Clone)]
pub struct Limits {
    time: Duration,
    stop: Arc<AtomicBool>,
}

impl Limits {
    /// From now on Ctrl-C stops the work, and a second one ends the program.
    pub fn watching(time: Duration) -> Self {
        let stop = Arc::new(AtomicBool::new(false));
        // Without the handlers, Ctrl-C ends the program as usual.
        let _ = signal_hook::flag::register_conditional_shutdown(
            SIGINT,
            Status::Stopped as i32,
            stop.clone(),
        );
        let _ = signal_hook::flag::register(SIGINT, stop.clone());
        Self { time, stop }
    }

    pub fn is_stopped(&self) -> bool {
        self.stop.load(Relaxed)
    }

    pub fn for_reading(&self) -> Budget {
        Budget::new().stop_when(self.stop.clone())
    }

    pub fn for_each_claim(&self) -> Budget {
        self.for_reading().time(self.time)
    }
}

pub fn run(options: &ProveOptions, launcher: &[OsString]) -> Result<(), Failure> {
    if options.files.iter().filter(|file| file.as_os_str() == "-").count() > 1 {
        crate::complain("sfscc: standard input can be read only once, but `-` is given twice");
        return Err(Failure::Said(Status::BadFile));
    }
    let mut printer = Printer::new(options);
    let limits = if let [file] = &options.files[..] {
        // Ctrl-C must still end a wait for standard input.
        let (source, limits) = (Source::read(file), Limits::watching(options.time_limit));
        let report = match source {
            Ok(source) => decide(&source, &limits, |claim| printer.claim(&source.name, claim))?,
            Err(fault) => Report::of_fault(name_of(file), fault),
        };
        printer.file(&report)?;
        limits
    } else {
        workers::prove_all(launcher, &options.files, options.time_limit, |report| {
            report.claims.iter().try_for_each(|claim| printer.claim(&report.file, claim))?;
            printer.file(report)
        })?
    };
    match printer.finish(limits.is_stopped())? {
        Status::Success => Ok(()),
        status => Err(Failure::Said(status)),
    }
}

/// Decides the claims of one file, and announces each as soon as it is known.
fn decide(
    source: &Source,
    limits: &Limits,
    mut announce: impl FnMut(&Claim) -> Result<(), Failure>,
) -> Result<Report, Failure> {
    let figure = match source.figure(&limits.for_reading()) {
        Ok(figure) => figure,
        Err(fault) => return Ok(Report::of_fault(source.name.clone(), fault)),
    };
    let mut claims = Vec::new();
    for (proof, time) in timed(figure.prove_within(&limits.for_each_claim())) {
        let claim = Claim::of(&proof, time);
        announce(&claim)?;
        claims.push(claim);
    }
    Ok(Report { file: source.name.clone(), claims, error: None })
}

/// Each proof, with the time that it took.
pub fn timed(mut proofs: impl Iterator<Item = Proof>) -> impl Iterator<Item = (Proof, Duration)> {
    std::iter::from_fn(move || {
        let start = Instant::now();
        proofs.next().map(|proof| (proof, start.elapsed()))
    })
}

/// What would help a proof that took this long, in a build without FLINT.
pub fn advice_for(time: Duration, limit: Duration) -> Option<&'static str> {
    const SLOW: Duration = Duration::from_secs(2);
    (!cfg!(feature = "flint") && time >= SLOW.min(limit)).then_some(
        "sfscc: this build has no FLINT, with which slow proofs are often over ten times as fast; \
         install it (libflint-dev on Debian), and build with `--features flint`",
    )
}
