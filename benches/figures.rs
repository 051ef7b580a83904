//! Proving folders of figures, and how reading and drawing grow with a figure's length.
//!
//! `cargo bench --bench figures -- FOLDER...` gives a line for each folder of `.fig` files. With no
//! folder it takes the project's own.

use std::path::{Path, PathBuf};
use std::time::Duration;
use std::{env, fs};

use nix::sys::resource::{UsageWho, getrusage};
use nix::sys::time::TimeValLike;
use sfscc::{Budget, Figure, Verdict};

const TIME_LIMIT: Duration = Duration::from_secs(10);
const OWN_FOLDERS: [&str; 2] = ["examples/figures", "tests/fixtures/figures/v1"];
const CHAINS: [usize; 2] = [1_000, 10_000];
const ROUNDS: usize = 5;

/// The result of some work, and its processor time in milliseconds, on all threads.
fn timed<T>(work: impl FnOnce() -> T) -> (T, f64) {
    let now = || {
        getrusage(UsageWho::RUSAGE_SELF)
            .map(|usage| (usage.user_time() + usage.system_time()).num_microseconds())
            .unwrap()
    };
    let start = now();
    (work(), (now() - start) as f64 / 1e3)
}

fn prove_folder(folder: &Path) {
    let mut files: Vec<_> =
        fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()).collect();
    files.retain(|file| file.extension().is_some_and(|extension| extension == "fig"));
    let (mut verdicts, mut times) = (Vec::new(), Vec::new());
    for file in &files {
        let text = fs::read_to_string(file).unwrap();
        let (proofs, time) = timed(|| {
            Figure::parse(&text)
                .map(|figure| Vec::from_iter(figure.prove_within(&Budget::new().time(TIME_LIMIT))))
        });
        verdicts.extend(
            proofs
                .unwrap_or_else(|error| panic!("{}: {error}", file.display()))
                .iter()
                .map(|proof| proof.verdict()),
        );
        times.push((time, file.file_stem().unwrap().display()));
    }
    times.sort_by(|a, b| a.0.total_cmp(&b.0));
    let Some((slowest, name)) = times.last() else {
        return println!("| {} | 0 |", folder.display());
    };
    let [proved, refuted, undecided] = [Verdict::True, Verdict::False, Verdict::Undecided]
        .map(|wanted| verdicts.iter().filter(|verdict| **verdict == wanted).count());
    let (median, total) =
        (times[times.len() / 2].0, times.iter().map(|(time, _)| time).sum::<f64>());
    println!(
        "| {} | {} | {proved} | {refuted} | {undecided} | {median:.1} ms | {slowest:.0} ms ({name}) | {total:.0} ms |",
        folder.display(),
        files.len()
    );
}

/// Each step uses the one before: a chord of a circle, and the point at its other end, in turn.
fn chain(steps: usize) -> String {
    let start = "O = point(0, 0)\nP0 = point(5, 1)\nc = circle_about(O, P0)\nA = point(1, 2)\nB = point(-2, 0.5)\n";
    let pair = |i: usize| {
        format!(
            "l{i} = line(P{i}, {})\nP{} = meet(l{i}, c) other_than P{i}\n",
            ["A", "B", "O"][i % 3],
            i + 1
        )
    };
    [start.into()].into_iter().chain((0..steps / 2).map(pair)).collect()
}

fn main() {
    let given: Vec<PathBuf> =
        env::args_os().skip(1).filter(|argument| argument != "--bench").map(Into::into).collect();
    println!("| Folder | Figures | Proved | False | Undecided | Median | Slowest | In all |");
    println!("|---|--:|--:|--:|--:|--:|--:|--:|");
    let own = OWN_FOLDERS.map(PathBuf::from);
    if given.is_empty() { &own[..] } else { &given }.iter().for_each(|folder| prove_folder(folder));

    let [short, long] = CHAINS.map(chain).map(|text| {
        let draw = || Figure::parse(&text).unwrap().picture().unwrap().to_svg();
        (0..ROUNDS).map(|_| timed(draw).1).fold(f64::INFINITY, f64::min)
    });
    println!(
        "\nReading and drawing a chain of {CHAINS:?} steps: {short:.0} ms and {long:.0} ms, a ratio of {:.1}",
        long / short
    );
}
