//! Tests whose body runs in a process of its own: the test binary, started again.

use std::process::Command;
use std::{env, thread};

const MARKER: &str = "SFSCC_TEST_CHILD";

/// Defines tests that `$run` is given the name and the body of.
macro_rules! in_children {
    ($run:path; $($(#[$attribute:meta])* fn $name:ident() $body:block)*) => {$(
        #[test]
        $(#[$attribute])*
        fn $name() {
            $run(concat!(module_path!(), "::", stringify!($name)), || {
                $body;
                Ok(())
            });
        }
    )*};
}

pub fn is_child() -> bool {
    env::var_os(MARKER).is_some()
}

/// A process that waits for a lock uses no processor time, and would hold up the suite for ever.
pub fn end_if_stuck() {
    const SECONDS: u32 = 600;
    nix::unistd::alarm::set(SECONDS);
}

/// In the parent, starts a child with 1 GB of address space and expects it to succeed. In the
/// child, runs the body on a stack of 2 MB.
pub fn confined(path: &str, body: fn() -> sfscc::Result<()>) {
    if is_child() {
        end_if_stuck();
        return thread::spawn(body).join().unwrap().unwrap();
    }
    let (_crate, name) = path.split_once("::").unwrap();
    // The bound on processor time only keeps a runaway from holding up the suite.
    let output = Command::new("sh")
        .args(["-c", r#"ulimit -v 1048576 && ulimit -t 300 && exec "$0" "$@""#])
        .arg(env::current_exe().unwrap())
        .args([name, "--exact", "--include-ignored", "--nocapture"])
        .env(MARKER, "1")
        .env("RUST_MIN_STACK", (2 << 20).to_string())
        .output()
        .unwrap();
    let [out, err] = [&output.stdout, &output.stderr].map(|bytes| String::from_utf8_lossy(bytes));
    assert!(output.status.success(), "the child ended with {}:\n{out}{err}", output.status);
    assert!(out.contains("running 1 test"), "the child did not find {name}");
}
