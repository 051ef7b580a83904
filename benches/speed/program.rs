//! The `sfscc` binary, from its start to its exit.

use std::path::Path;
use std::process::{Command, Stdio};

pub const SECTIONS: [&str; 5] = ["moebius", "orthogonality", "focal", "distance", "infinitesimal"];

/// Runs a program in a folder of its own, and returns what it wrote to standard error.
pub fn run(program: impl AsRef<Path>, arguments: &[&str]) -> String {
    let (program, folder) = (program.as_ref(), tempfile::tempdir().unwrap());
    let output =
        Command::new(program).args(arguments).current_dir(&folder).stdout(Stdio::null()).output();
    let output = output.unwrap_or_else(|error| panic!("cannot run {}: {error}", program.display()));
    assert!(output.status.success(), "{} failed", program.display());
    String::from_utf8_lossy(&output.stderr).into()
}

pub fn sfscc(arguments: &[&str]) {
    run(env!("CARGO_BIN_EXE_sfscc"), arguments);
}

#[divan::bench(sample_count = 10)]
fn paper() {
    sfscc(&["paper"]);
}

#[divan::bench(args = SECTIONS, sample_count = 10)]
fn section(name: &str) {
    sfscc(&["paper", "--section", name]);
}

#[divan::bench(sample_count = 10)]
fn figures() {
    sfscc(&["figures", "--out", "."]);
}
