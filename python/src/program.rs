//! The `sfscc` command.

use std::ffi::OsString;

use pyo3::prelude::*;

/// Runs the `sfscc` program, and returns its exit status. `launcher` is the command that starts it
/// again, for its workers.
#[pyfunction]
pub fn run_program(py: Python<'_>, launcher: Vec<OsString>, arguments: Vec<OsString>) -> u8 {
    py.detach(|| sfscc_program::start(&launcher, &arguments))
}
