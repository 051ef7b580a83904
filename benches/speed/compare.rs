//! Ratios of CPU time from one run: to the paper's C++, to closed forms written directly on GiNaC,
//! and between dimensions.

use std::collections::HashMap;
use std::path::Path;
use std::process::Command;

use nix::sys::resource::{UsageWho, getrusage};
use nix::sys::time::TimeValLike;

use crate::program::{self, SECTIONS};
use crate::{constructions, operations};

type Seconds = HashMap<String, f64>;

fn cpu(who: UsageWho) -> f64 {
    let usage = getrusage(who).unwrap();
    (usage.user_time() + usage.system_time()).num_microseconds() as f64 / 1e6
}

/// One call to warm up, and then batches of doubling size for 0.3 s, as in the baseline.
fn per_call(who: UsageWho, work: impl Fn()) -> f64 {
    work();
    let (start, mut calls) = (cpu(who), 0);
    while cpu(who) - start < 0.3 {
        (0..=calls).for_each(|_| work());
        calls = 2 * calls + 1;
    }
    (cpu(who) - start) / f64::from(calls)
}

/// Reads lines that end in a name and a number.
fn table(text: &str, unit: f64) -> Seconds {
    let row = |line: &str| {
        let mut words = line.split_whitespace().rev();
        let (number, name) = (words.next()?.parse::<f64>().ok()?, words.next()?);
        Some((name.to_owned(), number * unit))
    };
    text.lines().filter_map(row).collect()
}

fn stdout(command: &mut Command) -> String {
    let output = command.output().unwrap_or_else(|error| panic!("{command:?}: {error}"));
    assert!(output.status.success(), "{command:?}: {}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8_lossy(&output.stdout).into()
}

fn direct() -> Seconds {
    let program = Path::new(env!("CARGO_TARGET_TMPDIR")).join("direct");
    let flags = stdout(Command::new("pkg-config").args(["--cflags", "--libs", "ginac"]));
    let source = concat!(env!("CARGO_MANIFEST_DIR"), "/benches/speed/direct.cpp");
    let options = ["-std=c++17", "-O3", "-Wall", "-Wextra", source, "-o"];
    stdout(Command::new("c++").args(options).arg(&program).args(flags.split_whitespace()));
    table(&stdout(&mut Command::new(program)), 1e-9)
}

fn show(seconds: f64) -> String {
    let (scale, unit) = [(1.0, "s"), (1e3, "ms")]
        .into_iter()
        .find(|(scale, _)| seconds * scale >= 1.0)
        .unwrap_or((1e6, "µs"));
    format!("{:.2} {unit}", seconds * scale)
}

fn heading(work: &str, first: &str, second: &str) {
    println!("\n| {work} | {first} | {second} | Ratio |\n|---|--:|--:|--:|");
}

fn row(name: &str, first: f64, second: f64) {
    println!("| {name} | {} | {} | {:.2} |", show(first), show(second), first / second);
}

/// `baseline` is the folder of the programs `demo` and `ops`, or empty.
pub fn print_ratios(baseline: &Path) {
    let sfscc =
        |arguments: &[&str]| per_call(UsageWho::RUSAGE_CHILDREN, || program::sfscc(arguments));
    let paper = sfscc(&["paper"]);
    // This is the largest child so far, so no other may have run yet.
    let peak = getrusage(UsageWho::RUSAGE_CHILDREN).unwrap().max_rss();
    println!("`sfscc paper` takes {} and peaks at {} MB.", show(paper), peak / 1000);

    let operations = operations::all().unwrap();
    let time = |work: &dyn Fn()| per_call(UsageWho::RUSAGE_SELF, work);
    let ours: Seconds = operations.iter().map(|op| (op.name.clone(), time(&op.run))).collect();
    let direct = direct();
    heading("Closed form", "sfscc", "Directly in C++");
    for name in ["sym_cycle_product", "sym_cycle_similarity"] {
        row(name, ours[name], direct[name]);
    }
    heading("Growth", "Dimension 100", "Dimension 10");
    for name in ["cycle_product", "num_similarity", "cycle_similarity"] {
        row(name, ours[&format!("dim100_{name}")], ours[&format!("dim10_{name}")]);
    }
    if baseline.as_os_str().is_empty() {
        return;
    }

    let program = |name| std::path::absolute(baseline.join(name)).unwrap();
    let theirs = table(&stdout(&mut Command::new(program("ops"))), 1e-9);
    heading("Work", "The paper's C++", "sfscc");
    for name in operations.iter().map(|op| &op.name).filter(|name| theirs.contains_key(*name)) {
        row(name, theirs[name], ours[name]);
    }
    let sections = table(&program::run(program("demo"), &["all"]), 1.0);
    for name in SECTIONS {
        row(name, sections[name], sfscc(&["paper", "--section", name]));
    }
    row("paper", SECTIONS.iter().map(|name| sections[*name]).sum(), paper);
    row("figures", sections["drawing"], sfscc(&["figures", "--out", "."]));

    heading("Construction", "sfscc", "The paper's num_subject_to");
    for construction in constructions::all().unwrap() {
        row(&construction.name, time(&construction.run), theirs["num_subject_to"]);
    }
}
