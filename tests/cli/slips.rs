//! Each verdict of the paper can fail. The program is built again with one slip in each statement,
//! a wrong sign or metric, and must refute them all.

use std::fs;
use std::path::Path;
use std::process::Command;

use serde_json::Value;

use crate::examples;

/// A file of `src/bin/sfscc/paper`, a piece of it, and what stands in its place.
#[rustfmt::skip]
const SLIPS: &[(&str, &str, &str)] = &[
    ("moebius", "s.g.apply(&s.w, &s.points)?;", "s.g.apply(&s.w, &s.cycles)?;"),
    ("moebius", "/ 2), 1, &s.points)", "/ 2), -1, &s.points)"),
    ("moebius", "cycle.k())", "cycle.k() * -1)"),
    ("moebius", "&s.zb, &s.points)?, &s.cycles)", "&s.zb, &s.points)?, &s.points)"),
    ("moebius", "(&reflected, &s.points)", "(&reflected, &s.cycles)"),
    ("focal", "let line = &s.real_line;", "let line = &Cycle2D::new(0, (1, 0), 0, &s.points)?;"),
    ("focal", "plane(-s.sigma_b)", "plane(s.sigma_b)"),
    ("focal", "twist(&ghost, -&chi)", "twist(&ghost, &chi)"),
    ("distance", "(1 - s.sigma * s.sigma_b)", "(1 + s.sigma * s.sigma_b)"),
    ("distance", "Metric::plane(sigma)", "Metric::plane(if sigma == 1 { -1 } else { 1 })"),
    ("lengths", "&factor(s, &length, &s.points)?", "&factor(s, &length.subs([(s.sigma, -1), (s.sigma_b, -1), (s.sigma_r, -1)])?, &s.points)?"),
    ("lengths", "is_conformal(&factor(s, &case.length, &s.points)?)", "is_conformal(&factor(s, &case.length.subs([(s.sigma, 0)])?, &s.points)?)"),
    ("lengths", "- 2 * v * &case.p", "+ 2 * v * &case.p"),
    ("lengths", "case.cycle.passing(&s.w1)", "case.cycle.passing(-&s.w1)"),
    ("lengths", "is_same(&s.w)", "is_same(-&s.w)"),
    ("lengths", "v1 + &case.p", "v1 - &case.p"),
    ("setting", "passing((root, 0))", "passing((-root, 0))"),
    ("orthogonality", "let p = inverse(s, &s.w, s.sigma_b)", "let p = inverse(s, &s.w, -s.sigma_b)"),
    ("orthogonality", "&s.w), s.sigma_b)", "&s.w), -s.sigma_b)"),
    ("orthogonality", "plane(&chi)", "plane(-&chi)"),
    ("orthogonality", "twist(&ghost, -chi)", "twist(&ghost, chi)"),
    ("orthogonality", "(-sigma_b * s.c", "(sigma_b * s.c"),
    ("orthogonality", "-m / k", "m / k"),
];

fn copy(from: &Path, to: &Path) {
    fs::create_dir(to).unwrap();
    for entry in fs::read_dir(from).unwrap().map(Result::unwrap) {
        if entry.path().is_dir() {
            copy(&entry.path(), &to.join(entry.file_name()));
        } else {
            fs::copy(entry.path(), to.join(entry.file_name())).unwrap();
        }
    }
}

/// The arguments that give rustc the libraries that cargo has built for this test.
fn libraries() -> Vec<String> {
    let wanted = [
        "sfscc",
        "clap",
        "clap_complete",
        "gif",
        "indicatif",
        "resvg",
        "serde",
        "serde_json",
        "signal_hook",
        "thiserror",
    ];
    let mut arguments = Vec::new();
    for line in examples::cargo_build().lines() {
        let message: Value = serde_json::from_str(line).unwrap();
        let texts =
            |key: &str| message[key].as_array().into_iter().flatten().filter_map(Value::as_str);
        for path in texts("linked_paths") {
            arguments.push(format!("-L{path}"));
            arguments.push(format!("-Clink-arg=-Wl,-rpath,{}", path.trim_start_matches("native=")));
        }
        if let Some(name) = message["target"]["name"].as_str().filter(|name| wanted.contains(name))
            && let Some(file) = texts("filenames").find(|file| file.ends_with(".rlib"))
        {
            arguments.push(format!("--extern={name}={file}"));
        }
    }
    let test = std::env::current_exe().unwrap();
    arguments.push(format!("-Ldependency={}", test.parent().unwrap().display()));
    arguments
}

/// The values of each entry of a report.
fn values(report: &[u8]) -> Vec<(String, Vec<Value>)> {
    let report: Value = serde_json::from_slice(report).unwrap();
    let entry =
        |entry: &Value| (entry["id"].to_string(), entry["values"].as_array().unwrap().clone());
    report["entries"].as_array().unwrap().iter().map(entry).collect()
}

#[test]
fn a_nearby_false_statement_is_refuted_for_every_verdict() {
    let folder = tempfile::tempdir().unwrap();
    let (source, program) = (folder.path().join("source"), folder.path().join("mistaken"));
    copy(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src/bin/sfscc"), &source);
    for (file, stated, slip) in SLIPS {
        let path = source.join(format!("paper/{file}.rs"));
        let text = fs::read_to_string(&path).unwrap();
        assert_eq!(text.matches(stated).count(), 1, "{file}: {stated}");
        fs::write(path, text.replace(stated, slip)).unwrap();
    }
    let mut rustc = Command::new(std::env::var_os("RUSTC").unwrap_or("rustc".into()));
    rustc
        .args(["--edition=2024", "-o"])
        .arg(&program)
        .arg(source.join("main.rs"))
        .args(libraries());
    let build = rustc.output().unwrap();
    assert!(build.status.success(), "{}", String::from_utf8_lossy(&build.stderr));

    let run = Command::new(program).args(["paper", "--format", "json"]).output().unwrap();
    assert_eq!(run.status.code(), Some(1));
    assert!(String::from_utf8_lossy(&run.stderr).contains("moebius.k-orbit: the verdict is false"));
    let (right, mistaken) =
        (values(crate::stdout(&["paper", "--format", "json"]).as_bytes()), values(&run.stdout));
    assert_eq!(right.len(), mistaken.len());
    let mut refuted = 0;
    for ((id, right), (_, mistaken)) in right.iter().zip(&mistaken) {
        for (_, verdict) in right.iter().zip(mistaken).filter(|(value, _)| *value == "true") {
            assert_eq!(verdict, "false", "{id}");
            refuted += 1;
        }
    }
    assert!(refuted >= SLIPS.len());
}
