//! Ratios of CPU time from one run: to the paper's C++, to the same steps written directly on
//! GiNaC or FLINT, and between sizes.

use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::process::Command;

use nix::sys::resource::{UsageWho, getrusage};
use nix::sys::time::TimeValLike;

use crate::constructions;
use crate::operations::{self, Operation};
use crate::program::{self, SECTIONS};

/// Enough for each side to meet a quiet moment on a shared machine.
const ROUNDS: usize = 7;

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

/// Builds one of the C++ programs beside this file.
fn compile(name: &str, libraries: &str) -> PathBuf {
    let program = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
    let source = format!("{}/benches/speed/{name}.cpp", env!("CARGO_MANIFEST_DIR"));
    let options = ["-std=c++17", "-O3", "-Wall", "-Wextra", &source, "-o"];
    stdout(Command::new("c++").args(options).arg(&program).args(libraries.split_whitespace()));
    program
}

/// The large jobs beside the same steps in FLINT alone.
#[cfg(feature = "flint")]
fn print_large_jobs() {
    let program = compile("flint", "-lflint -lgmp");
    let [mut ours, mut flint] = <[Seconds; 2]>::default();
    for _ in 0..ROUNDS {
        keep_least(&mut flint, table(&stdout(&mut Command::new(&program)), 1e-9));
        let time =
            |job: fn() -> sfscc::Result<()>| per_call(UsageWho::RUSAGE_SELF, || job().unwrap());
        keep_least(&mut ours, crate::large::ALL.map(|(name, job)| (name.into(), time(job))));
    }
    heading("Large job", "sfscc", "FLINT alone");
    crate::large::ALL.iter().for_each(|(name, _)| row(name, ours[*name], flint[*name]));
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

/// Keeps the least time for each name, since a busy machine only ever adds to it.
fn keep_least(best: &mut Seconds, round: impl IntoIterator<Item = (String, f64)>) {
    for (name, seconds) in round {
        best.entry(name).and_modify(|least| *least = least.min(seconds)).or_insert(seconds);
    }
}

fn time(operation: &Operation) -> (String, f64) {
    (operation.name.clone(), per_call(UsageWho::RUSAGE_SELF, &operation.run))
}

fn own_times(work: &[Operation]) -> Seconds {
    let sfscc =
        |arguments: &[&str]| per_call(UsageWho::RUSAGE_CHILDREN, || program::sfscc(arguments));
    let mut times: Seconds = work.iter().map(time).collect();
    times.extend(SECTIONS.map(|name| (name.into(), sfscc(&["paper", "--section", name]))));
    times.insert("paper".into(), sfscc(&["paper"]));
    times.insert("drawing".into(), sfscc(&["figures", "--out", "."]));
    times
}

fn baseline_times(folder: &Path) -> Seconds {
    let program = |name| std::path::absolute(folder.join(name)).unwrap();
    let mut times = table(&stdout(&mut Command::new(program("ops"))), 1e-9);
    times.extend(table(&program::run(program("demo"), &["all"]), 1.0));
    times.insert("paper".into(), SECTIONS.iter().map(|name| times[*name]).sum());
    times
}

/// `baseline` is the folder of the programs `demo` and `ops`, or empty.
pub fn print_ratios(baseline: &Path) {
    program::sfscc(&["paper"]);
    // This is the largest child so far, so no other may have run yet.
    let peak = getrusage(UsageWho::RUSAGE_CHILDREN).unwrap().max_rss();
    println!("`sfscc paper` peaks at {} MB.", peak / 1000);

    let (operations, constructions) = (operations::all().unwrap(), constructions::all().unwrap());
    let names = |work: &[Operation]| work.iter().map(Operation::to_string).collect::<Vec<_>>();
    let (operation_names, construction_names) = (names(&operations), names(&constructions));
    let work: Vec<_> = operations.into_iter().chain(constructions).collect();
    let ginac = stdout(Command::new("pkg-config").args(["--cflags", "--libs", "ginac"]));
    let (direct_program, has_baseline) =
        (compile("direct", &ginac), !baseline.as_os_str().is_empty());
    let [mut ours, mut direct, mut theirs] = <[Seconds; 3]>::default();
    for _ in 0..ROUNDS {
        // These ratios are close to 1, so their two sides take turns more often.
        for _ in 0..3 {
            keep_least(&mut direct, table(&stdout(&mut Command::new(&direct_program)), 1e-9));
            let pair = work.iter().filter(|op| direct.contains_key(&op.name));
            keep_least(&mut ours, pair.map(time));
        }
        keep_least(&mut ours, own_times(&work));
        keep_least(
            &mut theirs,
            has_baseline.then(|| baseline_times(baseline)).into_iter().flatten(),
        );
    }

    heading("Closed form", "sfscc", "Directly in C++");
    for name in ["sym_cycle_product", "sym_cycle_similarity"] {
        row(name, ours[name], direct[name]);
    }
    heading("Growth", "Dimension 100", "Dimension 10");
    for name in ["cycle_product", "num_similarity", "cycle_similarity"] {
        row(name, ours[&format!("dim100_{name}")], ours[&format!("dim10_{name}")]);
    }
    heading("Apollonius", "Irrational radii", "Rational radii");
    row("apollonius", ours["apollonius_irrational"], ours["apollonius"]);
    #[cfg(feature = "flint")]
    print_large_jobs();
    if has_baseline {
        heading("Work", "The paper's C++", "sfscc");
        let whole = ["paper"].into_iter().chain(SECTIONS).chain(["drawing"]);
        for name in whole.chain(operation_names.iter().map(String::as_str)) {
            theirs.get(name).into_iter().for_each(|time| row(name, *time, ours[name]));
        }
        heading("Construction", "sfscc", "The paper's num_subject_to");
        construction_names.iter().for_each(|name| row(name, ours[name], theirs["num_subject_to"]));
    }
}
