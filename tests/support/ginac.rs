//! The real GiNaC: its shell, and crates with C++ of their own that depend on ours.

use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Output, Stdio};
use std::sync::LazyLock;
use std::{env, fs};

pub const PROJECT: &str = env!("CARGO_MANIFEST_DIR");

/// `tests/ginac/probe`, built.
pub static PROBE: LazyLock<PathBuf> = LazyLock::new(|| {
    let copy = Path::new(env!("CARGO_TARGET_TMPDIR")).join("probe");
    build_copy("tests/ginac/probe", &copy).join("sfscc-probe")
});

/// The lines that a program prints. It must succeed in silence.
pub fn lines(Output { status, stdout, stderr }: Output) -> Vec<String> {
    assert!(
        status.success() && stderr.is_empty(),
        "{status}: {}",
        String::from_utf8_lossy(&stderr)
    );
    String::from_utf8(stdout).unwrap().lines().map(String::from).collect()
}

pub fn ginsh(script: &str) -> Vec<String> {
    let mut shell = Command::new("ginsh");
    shell.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut shell = shell.spawn().expect("ginsh, of the package ginac-tools");
    shell.stdin.take().unwrap().write_all(script.as_bytes()).unwrap();
    lines(shell.wait_with_output().unwrap())
}

pub fn probe(command: &str, arguments: &[&str]) -> Vec<String> {
    lines(Command::new(&*PROBE).arg(command).args(arguments).output().unwrap())
}

/// What GiNaC's own reader makes of the entries.
pub fn read_by_ginac(archive: &sfscc::Archive) -> Vec<String> {
    let file = tempfile::NamedTempFile::new().unwrap();
    archive.save(&file).unwrap();
    probe("read", &[file.path().to_str().unwrap()])
}

/// Copies a crate of the project, builds it there, and returns the folder of its programs.
pub fn build_copy(source: &str, copy: &Path) -> PathBuf {
    copy_folder(&Path::new(PROJECT).join(source), copy);
    // Our lock file has the versions that are at hand without a network.
    fs::copy(Path::new(PROJECT).join("Cargo.lock"), copy.join("Cargo.lock")).unwrap();
    let target = Path::new(env!("CARGO_TARGET_TMPDIR")).with_file_name("dependents");
    let mut cargo = Command::new(env!("CARGO"));
    cargo.current_dir(copy).args(["build", "--offline", "--target-dir"]).arg(&target);
    cargo.env("CARGO_PROFILE_DEV_DEBUG", "false");
    if env::var_os("SFSCC_WERROR").is_some() {
        cargo.env("CXXFLAGS", "-Wall -Wextra -Werror");
    }
    let build = cargo.output().unwrap();
    assert!(build.status.success(), "{}", String::from_utf8_lossy(&build.stderr));
    target.join("debug")
}

fn copy_folder(source: &Path, copy: &Path) {
    fs::create_dir_all(copy).unwrap();
    for entry in fs::read_dir(source).unwrap().map(Result::unwrap) {
        let (from, to) = (entry.path(), copy.join(entry.file_name()));
        if entry.file_name() == "src" {
            copy_folder(&from, &to);
        } else if from.is_file() {
            let text = fs::read_to_string(from).unwrap();
            let text = ["\"../..\"", "\"../../..\""]
                .iter()
                .fold(text, |text, relative| text.replace(relative, &format!("{PROJECT:?}")));
            // A file that is left alone is not compiled again.
            if fs::read_to_string(&to).ok().as_ref() != Some(&text) {
                fs::write(to, text).unwrap();
            }
        }
    }
}
