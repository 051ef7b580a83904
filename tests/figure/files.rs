//! The gallery, and the figure files of format 1. Those must keep their meaning in every release:
//! add files, and never change one.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

use sfscc::{ErrorKind, Figure};

use crate::{figure, letters};

fn folder(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(name)
}

fn texts(name: &str, extension: &str) -> BTreeMap<String, String> {
    let paths = fs::read_dir(folder(name)).unwrap().map(|entry| entry.unwrap().path());
    let read = |path: PathBuf| {
        (path.file_stem().unwrap().to_str().unwrap().into(), fs::read_to_string(path).unwrap())
    };
    paths.filter(|path| path.extension().unwrap() == extension).map(read).collect()
}

#[test]
fn stored_figures_keep_their_text_and_their_verdicts() {
    // New figures bring their own file of verdicts.
    let lists = texts("tests/fixtures/figures/v1", "json").into_values();
    let verdicts: BTreeMap<_, _> = lists
        .flat_map(|list| serde_json::from_str::<BTreeMap<String, Vec<String>>>(&list).unwrap())
        .collect();
    let texts = texts("tests/fixtures/figures/v1", "fig");
    assert!(texts.keys().eq(verdicts.keys()));
    for (name, text) in &texts {
        let figure = figure(text);
        assert_eq!(figure.to_string(), *text);
        let found: Vec<_> =
            figure.prove().iter().map(|proof| proof.verdict().to_string()).collect();
        assert_eq!(found, verdicts[name], "{name}");
        assert!(!figure.picture().unwrap().to_svg().contains("NaN"), "{name}");
    }
}

#[test]
fn a_file_opens_as_its_text_or_is_refused_by_name() {
    let simson = Figure::open(folder("examples/figures/simson.fig")).unwrap();
    assert_eq!(simson.to_string(), texts("examples/figures", "fig")["simson"]);

    let scratch = tempfile::tempdir().unwrap();
    let refusal = |bytes: &[u8]| {
        fs::write(scratch.path().join("bad.fig"), bytes).unwrap();
        Figure::open(scratch.path().join("bad.fig")).unwrap_err()
    };
    let misspelt = refusal(b"A = point(0, 0)\nM = midpiont(A, A)");
    assert_eq!(misspelt.position(), Some((2, 5)));
    assert!(misspelt.to_string().contains("bad.fig"), "{misspelt}");
    assert!(refusal(b"# caf\xe9").to_string().contains("UTF-8"));
    assert_eq!(Figure::open("/dev/zero").unwrap_err().kind(), ErrorKind::Limit);
    assert_eq!(Figure::open(scratch.path().join("missing.fig")).unwrap_err().kind(), ErrorKind::Io);
}

#[test]
fn every_theorem_of_the_gallery_is_proved() {
    let texts = texts("examples/figures", "fig");
    assert!(texts.len() >= 15);
    for (name, text) in &texts {
        let letters = letters(&figure(text));
        assert!(
            !letters.is_empty() && letters.chars().all(|letter| letter == 'p'),
            "{name}: {letters}"
        );
    }
}

#[test]
fn the_reference_names_every_word() {
    let reference = fs::read_to_string(folder("docs/words.md")).unwrap();
    let [table, derived] = ["table.rs", "derived.fig"]
        .map(|file| fs::read_to_string(folder("src/figure/language").join(file)).unwrap());
    let rows = table
        .lines()
        .filter(|line| line.ends_with(';') && line.contains(") -> ") && !line.contains('$'));
    let heads = rows.chain(derived.lines().filter(|line| line.starts_with("define ")));
    let words: Vec<_> =
        heads.map(|line| line.split('(').next().unwrap().split(' ').next_back().unwrap()).collect();
    assert!(words.len() > 70);
    for word in words {
        assert!(
            reference.contains(&format!("`{word}(")) || reference.contains(&format!("`{word}`")),
            "{word}"
        );
    }
}
