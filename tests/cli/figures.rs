//! `sfscc figures`, and the web page that shows them.

use std::collections::BTreeMap;
use std::fs;

use crate::{sfscc, stdout};

fn names() -> Vec<String> {
    stdout(&["figures", "--list"]).lines().map(String::from).collect()
}

/// The files that a run leaves in a directory that did not exist.
fn files(arguments: &[&str]) -> BTreeMap<String, Vec<u8>> {
    let temporary = tempfile::tempdir().unwrap();
    let out = temporary.path().join("new/figures");
    assert_eq!(stdout(&[&["figures", "--out", out.to_str().unwrap()], arguments].concat()), "");
    let entries = fs::read_dir(out).unwrap().map(Result::unwrap);
    entries
        .map(|file| (file.file_name().into_string().unwrap(), fs::read(file.path()).unwrap()))
        .collect()
}

fn failure(arguments: &[&str]) -> (Option<i32>, String) {
    let output = sfscc(arguments).output().unwrap();
    (output.status.code(), String::from_utf8(output.stderr).unwrap())
}

#[test]
fn the_list_has_the_stills_and_then_the_frames() {
    let names = names();
    assert_eq!(names.len(), 74);
    let ends = [0, 32, 33, 73].map(|i| names[i].as_str());
    assert_eq!(ends, ["first-ort-ee", "inversion-h", "ball-00", "ball-40"]);
}

#[test]
fn each_format_has_its_file_names() {
    for (format, extension, animation) in [
        ("svg", "svg", Some("ball.svg")),
        ("png", "png", Some("ball.gif")),
        ("asy", "asy", None),
        ("mp", "mp", None),
        ("tikz", "tex", None),
    ] {
        let mut expected: Vec<_> =
            names().iter().map(|name| format!("{name}.{extension}")).collect();
        expected.extend(animation.map(String::from));
        expected.sort();
        let files = files(&["--format", format]);
        if let Some(bytes) = files.get("ball.gif") {
            let decoder = gif::Decoder::new(bytes.as_slice()).unwrap();
            assert_eq!(decoder.into_iter().map(Result::unwrap).count(), 41);
        }
        assert_eq!(files.into_keys().collect::<Vec<_>>(), expected);
    }
}

#[test]
fn two_runs_give_the_same_bytes() {
    for arguments in [&[][..], &["--format", "asy"], &["--format", "png", "sec-ort-he"]] {
        assert!(files(arguments) == files(arguments), "{arguments:?}");
    }
}

#[test]
fn names_choose_the_figures() {
    let chosen: Vec<_> = files(&["infinites", "ball-07"]).into_keys().collect();
    assert_eq!(chosen, ["ball-07.svg", "infinites.svg"]);
    let ball = files(&["ball"]);
    assert_eq!(ball.len(), 42);
    assert!(String::from_utf8_lossy(&ball["ball.svg"]).contains("@keyframes"));
}

#[test]
fn a_wrong_command_line_has_status_2_and_writes_nothing() {
    let temporary = tempfile::tempdir().unwrap();
    let out = temporary.path().join("figures");
    let (status, message) =
        failure(&["figures", "--out", out.to_str().unwrap(), "infinites", "ball-41"]);
    assert_eq!(status, Some(2));
    assert!(message.contains("ball-41") && !out.exists(), "{message}");
    assert_eq!(failure(&["figures"]).0, Some(2));
}

#[test]
fn an_unwritable_path_has_status_3_and_is_named() {
    let temporary = tempfile::tempdir().unwrap();
    let out = temporary.path().to_str().unwrap();
    let file = format!("{out}/file");
    fs::write(&file, "").unwrap();
    fs::create_dir(temporary.path().join("infinites.svg")).unwrap();
    for (directory, named) in [(file.as_str(), file.as_str()), (out, "infinites.svg")] {
        let (status, message) = failure(&["figures", "--out", directory, "infinites"]);
        assert_eq!(status, Some(3));
        assert!(message.contains(named), "{message}");
    }
}

#[test]
fn the_page_holds_every_result_and_figure() {
    let page = stdout(&["paper", "--format", "html"]);
    let appendix: serde_json::Value =
        serde_json::from_str(include_str!("../fixtures/appendix.json")).unwrap();
    assert_eq!(page.matches("<article ").count(), 93);
    for entry in appendix["entries"].as_array().unwrap() {
        assert!(page.contains(&format!("<article id={}>", entry["id"])), "{}", entry["id"]);
    }
    for name in names()[..33].iter().map(String::as_str).chain(["ball"]) {
        assert_eq!(page.matches(&format!("id=\"figure-{name}\"")).count(), 1, "{name}");
    }
    for link in page.split("href=\"").skip(1).map(|rest| rest.split('"').next().unwrap()) {
        let inside =
            link.strip_prefix('#').is_some_and(|id| page.contains(&format!("id=\"{id}\"")));
        assert!(inside || link == "data:,", "{link}");
    }
    assert!(!page.contains("<script") && !page.contains("src=") && !page.contains('$'));
}

#[test]
fn a_section_of_the_page_has_its_own_figures_only() {
    let page = stdout(&["paper", "--format", "html", "--section", "focal"]);
    assert_eq!(page.matches("<article ").count(), 12);
    assert_eq!(page.matches("id=\"figure-").count(), 9);
}
