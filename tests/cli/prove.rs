//! `sfscc prove` and `sfscc draw`.

use std::fs;
use std::io::{BufRead, BufReader, Write};
use std::process::{Command, Stdio};

use nix::sys::signal::{Signal, kill};
use nix::unistd::Pid;
use serde_json::{Value, json};
use tempfile::TempDir;

#[path = "../support/endless.rs"]
mod endless;

const TRUE: &str = "A = point(0, 0)\nB = point(4, 0)\nclaim midpoint(A, B) == midpoint(B, A)\n";
const FALSE: &str = "A = point(0, 0)\nB = point(4, 0)\nclaim distance(A, B) == 4\n";
const BAD: &str = "A = point(0, 0)\n\tM = midpiont(A, A)\n";

fn folder() -> TempDir {
    let (folder, slow) =
        (tempfile::tempdir().unwrap(), format!("claim 1 + 1 == 2\n{}", endless::figure()));
    for (name, text) in [("true", TRUE), ("false", FALSE), ("bad", BAD), ("slow", &slow)] {
        fs::write(folder.path().join(format!("{name}.fig")), text).unwrap();
    }
    folder
}

fn command(folder: &TempDir, line: &str) -> Command {
    let mut command = crate::sfscc(&line.split(' ').collect::<Vec<_>>());
    command.current_dir(folder).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    command
}

/// The exit status, the output and the errors.
fn run(folder: &TempDir, line: &str, input: &[u8]) -> (i32, String, String) {
    let mut child = command(folder, line).spawn().unwrap();
    child.stdin.take().unwrap().write_all(input).unwrap();
    let output = child.wait_with_output().unwrap();
    let [out, err] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    (output.status.code().unwrap(), out, err)
}

fn reports(output: &str) -> Vec<Value> {
    output.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

#[test]
fn the_status_tells_proved_from_false_and_from_bad() {
    let folder = folder();
    let statuses = [
        "true.fig",
        "false.fig",
        "bad.fig",
        "absent.fig",
        "true.fig true.fig",
        "true.fig false.fig",
        "false.fig bad.fig",
        "- -",
    ];
    assert_eq!(
        statuses.map(|files| run(&folder, &format!("prove {files}"), b"").0),
        [0, 1, 2, 2, 0, 1, 2, 2]
    );
    assert_eq!(run(&folder, "prove --time-limit 0 true.fig", b"").0, 2);
}

#[test]
fn a_bad_file_gets_its_place_its_line_and_the_cause() {
    let wanted = "bad.fig:2:6: unknown word `midpiont`; did you mean `midpoint`?\n     M = midpiont(A, A)\n         ^\n";
    for line in ["prove bad.fig", "draw bad.fig --out bad.svg"] {
        assert_eq!(run(&folder(), line, b""), (2, String::new(), wanted.into()));
    }
    let (status, _, error) = run(&folder(), "prove -", b"A = point(0, 0)\n# caf\xe9 \x1b[2J");
    assert!(
        status == 2
            && error.starts_with("<stdin>:2:6: this is not UTF-8")
            && !error.contains('\x1b'),
        "{error}"
    );
}

#[test]
fn json_has_a_line_for_each_file_in_their_order() {
    let (status, output, _) =
        run(&folder(), "prove --format json false.fig - bad.fig true.fig", TRUE.as_bytes());
    let mut reports = reports(&output);
    assert_eq!(
        Vec::from_iter(reports.iter().map(|report| &report["file"])),
        ["false.fig", "<stdin>", "bad.fig", "true.fig"]
    );
    assert_eq!(
        (status, &reports[2]["error"]["line"], &reports[2]["error"]["column"]),
        (2, &json!(2), &json!(6))
    );
    assert!(reports[3]["claims"][0]["seconds"].take().is_f64());
    let proved = json!({
        "line": 3, "verdict": "proved", "claim": "midpoint(A, B) == midpoint(B, A)", "explanation": "with no condition",
        "conditions": [], "counterexample": null, "reason": null, "samples": null, "seconds": null,
    });
    assert_eq!(reports[3], json!({"file": "true.fig", "claims": [proved], "error": null}));
    let counterexample = &reports[0]["claims"][0]["counterexample"];
    assert_eq!(
        (&counterexample["as_drawn"], &counterexample["metric"]),
        (&json!(false), &json!("diag(-1, -1)"))
    );
    assert!(
        counterexample["positions"][1]["name"] == "B"
            && counterexample["positions"][1]["coordinates"][1].is_string()
    );
}

#[test]
fn the_time_limit_is_for_each_claim_and_a_build_without_flint_says_what_would_help() {
    let (status, output, errors) =
        run(&folder(), "prove --format json --time-limit 1.5 slow.fig", b"");
    let claims = &reports(&output)[0]["claims"];
    assert_eq!(
        (status, &claims[0]["verdict"], &claims[1]["verdict"]),
        (1, &json!("proved"), &json!("undecided"))
    );
    assert!(claims[1]["reason"].as_str().unwrap().contains("time limit"), "{output}");
    assert_eq!(errors.contains("--features flint"), !cfg!(feature = "flint"));
}

#[test]
fn ctrl_c_prints_what_is_known() {
    for files in ["slow.fig", "true.fig slow.fig slow.fig slow.fig"] {
        let folder = folder();
        let mut child =
            command(&folder, &format!("prove --time-limit 1000 {files}")).spawn().unwrap();
        let mut lines = BufReader::new(child.stdout.take().unwrap()).lines().map(Result::unwrap);
        assert!(lines.next().unwrap().contains(": proved: "));
        kill(Pid::from_raw(child.id() as i32), Signal::SIGINT).unwrap();
        let rest = lines.collect::<Vec<_>>().join("\n");
        assert_eq!(child.wait().unwrap().code(), Some(130));
        assert!(
            rest.contains("stopped on request") || rest.contains("4 files: 1 proved"),
            "{rest}"
        );
    }
}

#[test]
fn draw_shades_euclidean_space_from_a_viewpoint() {
    let folder = folder();
    let drawn = |metric: &str, options: &str| {
        let text = format!("metric diag(-1, -1, {metric})\ns = sphere_about(point(1, 2, 3), 2)");
        let all = "--out a.svg --out a.asy --out a.png --out a.mp --out a.tex --out a.html";
        let outcome = run(&folder, &format!("draw - {all}{options}"), text.as_bytes());
        assert_eq!(outcome, (0, String::new(), String::new()));
        ["a.svg", "a.asy"].map(|name| fs::read_to_string(folder.path().join(name)).unwrap())
    };
    let [svg, asy] = drawn("-1", "");
    assert!(svg.contains("<radialGradient") && asy.starts_with("import three;"));
    let [_, asy] = drawn("-1", " --viewpoint -3,0,4");
    assert!(asy.contains("orthographic((-0.6,0.0,0.8)"));
    let [svg, asy] = drawn("1", "");
    assert!(svg.contains("<path") && !svg.contains("<radialGradient") && !asy.contains("three"));

    for (viewpoint, cause) in
        [("0,0,0", "is zero"), ("1,2", "three"), ("1,,", "three"), ("1,2,3", "diag(-1, -1, -1)")]
    {
        let line = format!("draw true.fig --out b.svg --viewpoint {viewpoint}");
        let (status, _, error) = run(&folder, &line, b"");
        assert!(status == 2 && error.contains(cause), "{error}");
    }
    assert!(!folder.path().join("b.svg").exists());
}

#[test]
fn draw_writes_each_format() {
    let folder = folder();
    let starts: [(_, &[u8]); 6] = [
        ("svg", b"<svg"),
        ("png", b"\x89PNG"),
        ("asy", b""),
        ("mp", b""),
        ("tex", b""),
        ("HTML", b"<!DOCTYPE html>"),
    ];
    let targets: String =
        starts.iter().map(|(extension, _)| format!(" --out a.{extension}")).collect();
    assert_eq!(
        run(&folder, &format!("draw -{targets}"), FALSE.as_bytes()),
        (0, String::new(), String::new())
    );
    for (extension, start) in starts {
        let bytes = fs::read(folder.path().join(format!("a.{extension}"))).unwrap();
        assert!(bytes.starts_with(start) && bytes.len() > 100, "{extension}");
    }
    assert_eq!(
        ["a.pdf", "absent/a.svg", "absent/a.html"].map(|out| run(
            &folder,
            &format!("draw true.fig --out {out}"),
            b""
        )
        .0),
        [2, 3, 3]
    );
}

#[test]
#[cfg(feature = "flint")]
fn the_engines_give_the_same_verdicts_and_conditions() {
    let mut files: Vec<_> = fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/examples/figures"))
        .unwrap()
        .map(|entry| entry.unwrap().path())
        .collect();
    files.sort();
    let [usual, ginac, flint] = ["", "ginac", "flint"].map(|engine| {
        let output = crate::sfscc(&["prove", "--conditions"])
            .args(&files)
            .env("SFSCC_ENGINE", engine)
            .output()
            .unwrap();
        assert!(output.status.success(), "{engine}: {}", String::from_utf8_lossy(&output.stdout));
        output.stdout
    });
    assert!(usual == ginac && usual == flint);
}
