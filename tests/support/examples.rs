//! The built examples.

use std::env;
use std::path::PathBuf;
use std::process::Command;

/// Builds the programs with the profile and features of this test, and returns their folder.
/// A plain `cargo test` has built them already, but `--test examples` leaves them absent or stale.
pub fn build() -> PathBuf {
    cargo_build();
    env::current_exe().unwrap().ancestors().nth(2).unwrap().join("examples")
}

/// Builds them, and returns cargo's messages: a line of JSON each.
pub fn cargo_build() -> String {
    let test = env::current_exe().unwrap();
    let folder = test.ancestors().nth(2).unwrap();
    let profile = folder.file_name().unwrap().to_str().unwrap();
    let features = [
        ("default", cfg!(feature = "default")),
        ("cli", cfg!(feature = "cli")),
        ("flint", cfg!(feature = "flint")),
        ("png", cfg!(feature = "png")),
        ("serde", cfg!(feature = "serde")),
    ];
    let build = Command::new(env!("CARGO"))
        .current_dir(env!("CARGO_MANIFEST_DIR"))
        .args(["build", "--examples", "--offline", "--no-default-features"])
        .args(features.iter().filter(|(_, on)| *on).map(|(name, _)| format!("--features={name}")))
        .args(["--profile", if profile == "debug" { "dev" } else { profile }])
        .arg("--message-format=json-render-diagnostics")
        .arg("--target-dir")
        .arg(folder.parent().unwrap())
        .output()
        .unwrap();
    assert!(build.status.success(), "{}", String::from_utf8_lossy(&build.stderr));
    String::from_utf8(build.stdout).unwrap()
}
