//! `sfscc paper`, and the command line itself.

use std::process::Stdio;

use crate::{sfscc, stdout};

const SECTIONS: [&str; 5] = ["moebius", "orthogonality", "focal", "distance", "infinitesimal"];

#[test]
fn each_section_prints_as_recorded() {
    for section in SECTIONS {
        for format in ["text", "latex"] {
            insta::assert_snapshot!(
                format!("{section}_{format}"),
                stdout(&["paper", "--section", section, "--format", format])
            );
        }
    }
}

#[test]
fn twenty_processes_print_the_same_bytes() {
    let first = stdout(&["paper"]);
    for _ in 1..20 {
        assert_eq!(stdout(&["paper"]), first);
    }
}

#[cfg(feature = "flint")]
#[test]
fn both_engines_print_the_same_bytes() {
    let usual = stdout(&["paper"]);
    for engine in ["ginac", "flint"] {
        let run = sfscc(&["paper"]).env("SFSCC_ENGINE", engine).output().unwrap();
        assert_eq!(String::from_utf8_lossy(&run.stdout), usual, "{engine}");
    }
    let refused = sfscc(&["paper"]).env("SFSCC_ENGINE", "maple").output().unwrap();
    assert_eq!(refused.status.code(), Some(1));
    assert!(String::from_utf8_lossy(&refused.stderr).contains("SFSCC_ENGINE is \"maple\""));
}

#[test]
fn a_closed_pipe_ends_the_run_quietly() {
    let mut child =
        sfscc(&["paper"]).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    drop(child.stdout.take());
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), &output.stderr[..]), (Some(0), &b""[..]));
}

#[test]
#[cfg(target_os = "linux")]
fn a_full_disk_has_status_3() {
    let commands: [&[&str]; 7] = [
        &["paper", "--section", "focal"],
        &["figures", "--list"],
        &["completions", "bash"],
        &["--help"],
        &["--version"],
        &["help", "paper"],
        &["figures", "-h"],
    ];
    for arguments in commands {
        let full = std::fs::File::create("/dev/full").unwrap();
        let output = sfscc(arguments).stdout(full).output().unwrap();
        assert_eq!(output.status.code(), Some(3), "{arguments:?}");
        assert!(
            String::from_utf8_lossy(&output.stderr).contains("cannot write to standard output")
        );
    }
}

#[test]
fn an_unknown_section_lists_the_known_ones_on_stderr_without_colour() {
    let output = sfscc(&["paper", "--section", "distances"]).output().unwrap();
    let message = String::from_utf8_lossy(&output.stderr);
    assert_eq!((output.status.code(), output.stdout.len()), (Some(2), 0));
    assert!(
        SECTIONS.iter().all(|section| message.contains(section)) && !message.contains('\x1b'),
        "{message}"
    );
}

#[test]
fn help_version_and_completions_describe_the_program() {
    let help = stdout(&["--help"]);
    assert!(help.contains("Examples:") && help.contains("Exit status:"));
    assert_eq!(stdout(&["--version"]), format!("sfscc {}\n", env!("CARGO_PKG_VERSION")));
    assert!(stdout(&["completions", "bash"]).contains("infinitesimal"));
}
