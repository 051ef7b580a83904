//! The `sfscc` binary, run as a user runs it.

mod appendix;
mod archive;
#[allow(dead_code)]
#[path = "../support/examples.rs"]
mod examples;
mod figures;
mod manual;
mod meaning;
mod paper;
mod prove;
mod slips;

use std::process::{Command, Output};

fn sfscc(arguments: &[&str]) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_sfscc"));
    command.args(arguments);
    command
}

/// The standard output of a run that must succeed in silence.
fn stdout(arguments: &[&str]) -> String {
    let Output { status, stdout, stderr } = sfscc(arguments).output().unwrap();
    assert_eq!((status.code(), String::from_utf8_lossy(&stderr).as_ref()), (Some(0), ""));
    String::from_utf8(stdout).unwrap()
}
