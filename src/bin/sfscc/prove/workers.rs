//! Many files at once. Calls of GiNaC take turns within a process, so each file gets its own.
//!
//! A worker is this program with one argument, [`WORKER`]. It reads a job as one line of JSON, and
//! answers with its report. When its standard input ends, it stops and reports what it knows. So
//! no worker outlives the program for long.

use std::collections::BTreeMap;
use std::ffi::OsString;
use std::io::{self, BufRead, Write};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::sync::{Mutex, mpsc};
use std::thread;
use std::time::Duration;

use super::report::Report;
use super::{Limits, decide};
use crate::Failure;
use crate::progress::progress_bar;
use crate::source::{Fault, Source, name_of, printable};

pub const WORKER: &str = "--internal-worker";
/// How often a worker's keeper looks for Ctrl-C.
const BETWEEN_CHECKS: Duration = Duration::from_millis(20);

/// Hands on the report of each file, in their order.
pub fn prove_all(
    launcher: &[OsString],
    files: &[PathBuf],
    time: Duration,
    mut show: impl FnMut(&Report) -> Result<(), Failure>,
) -> Result<Limits, Failure> {
    // Ctrl-C must still end a wait for standard input, so that is read first.
    let stdin = Path::new("-");
    let typed = Mutex::new(files.iter().any(|file| file == stdin).then(|| Source::read(stdin)));
    let read = |file: &Path| {
        let typed = typed.lock().ok().filter(|_| file == stdin).and_then(|mut typed| typed.take());
        typed.unwrap_or_else(|| Source::read(file))
    };
    let (limits, next, bar) =
        (Limits::watching(time), AtomicUsize::new(0), progress_bar(files.len()));
    let (sender, reports) = mpsc::channel();
    thread::scope(|scope| {
        for _ in 0..thread::available_parallelism().map_or(1, usize::from).min(files.len()) {
            let (sender, limits, next, bar, read) = (sender.clone(), &limits, &next, &bar, &read);
            scope.spawn(move || {
                loop {
                    let place = next.fetch_add(1, Relaxed);
                    let Some(file) = files.get(place) else { return };
                    bar.set_message(printable(&name_of(file)));
                    let report = read(file).and_then(|source| delegate(launcher, &source, limits));
                    drop(sender.send((
                        place,
                        report.unwrap_or_else(|fault| Report::of_fault(name_of(file), fault)),
                    )));
                }
            });
        }
        drop(sender);
        let (mut waiting, mut shown) = (BTreeMap::new(), 0);
        for (place, report) in reports {
            bar.inc(1);
            waiting.insert(place, report);
            while let Some(report) = waiting.remove(&shown) {
                bar.suspend(|| show(&report)).inspect_err(|_| limits.stop.store(true, Relaxed))?;
                shown += 1;
            }
        }
        Ok(limits.clone())
    })
}

fn delegate(launcher: &[OsString], source: &Source, limits: &Limits) -> Result<Report, Fault> {
    let stopped = || Fault::plain("the work was stopped before this file".into());
    if limits.is_stopped() {
        return Err(stopped());
    }
    ask_worker(launcher, source, limits).map_err(|error| match limits.is_stopped() {
        true => stopped(),
        false => Fault::plain(format!("the process for this file failed: {error}")),
    })
}

fn ask_worker(launcher: &[OsString], source: &Source, limits: &Limits) -> io::Result<Report> {
    let [program, arguments @ ..] = launcher else {
        return Err(io::Error::other("the program cannot find its own file"));
    };
    let mut command = Command::new(program);
    command.args(arguments);
    let mut worker = command.arg(WORKER).stdin(Stdio::piped()).stdout(Stdio::piped()).spawn()?;
    let (input, job) = (worker.stdin.take(), serde_json::to_string(&(source, limits.time))? + "\n");
    let (done, is_done) = mpsc::channel::<()>();
    let output = thread::scope(|scope| {
        scope.spawn(move || {
            let Some(mut input) = input else { return };
            // A worker that cannot take its job gives no report either, which is the error.
            let _ = input.write_all(job.as_bytes());
            while is_done.recv_timeout(BETWEEN_CHECKS) == Err(mpsc::RecvTimeoutError::Timeout)
                && !limits.is_stopped()
            {}
        });
        let output = worker.wait_with_output();
        drop(done);
        output
    })?;
    serde_json::from_slice(&output.stdout)
        .map_err(|_| io::Error::other(format!("it ended with {}", output.status)))
}

/// The life of a worker.
pub fn serve() -> Result<(), Failure> {
    let (mut job, mut limits) = (String::new(), Limits::watching(Duration::MAX));
    let read = io::stdin().lock().read_line(&mut job).and_then(|_| Ok(serde_json::from_str(&job)?));
    let (source, time) =
        read.map_err(|error| Failure::Output("a report with no job".into(), error))?;
    limits.time = time;
    let stop = limits.stop.clone();
    thread::spawn(move || {
        drop(io::copy(&mut io::stdin(), &mut io::sink()));
        stop.store(true, Relaxed);
    });
    crate::print(decide(&source, &limits, |_| Ok(()))?.to_json()?.as_bytes())
}
