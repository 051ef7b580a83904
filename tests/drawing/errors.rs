use std::fmt::Debug;
use std::fs;

use sfscc::{ErrorKind, Picture, Result, Style, Symbol};

use crate::support::{blank, cycle};

#[track_caller]
fn assert_refused(result: Result<impl Debug>, kind: ErrorKind, name: &str) {
    let error = result.unwrap_err();
    assert!(error.kind() == kind && error.to_string().contains(name), "{error:?}");
}

#[track_caller]
fn assert_invalid(result: Result<impl Debug>, name: &str) {
    assert_refused(result, ErrorKind::InvalidInput, name);
}

#[test]
fn a_free_symbol_is_named_and_nothing_is_drawn() {
    let (mut picture, loose) = (blank(), Symbol::new("loose"));
    for text in ["(1, [loose, 0], -1)", "(1, [0, 0], -1) in diag(-1, loose)"] {
        assert_invalid(cycle(text).arcs(0.0..1.0, 0.0..1.0), "loose");
        assert_invalid(picture.cycle(&cycle(text), Style::new()), "loose");
        assert_invalid(Picture::fit([&cycle(text)]), "loose");
    }
    assert_invalid(picture.dot((loose, 0), Style::new()), "loose");
    assert_invalid(picture.segment((0, 0), (0, loose), Style::new()), "loose");
    assert_invalid(picture.arrow((loose, 0), (0, 0), Style::new()), "loose");
    assert_invalid(picture.label("A", (loose, 0)), "loose");
    assert_eq!(picture.to_svg(), blank().to_svg());
}

#[test]
fn an_empty_or_non_finite_window_is_named() {
    for (from, to, name) in
        [(7.0, 7.0, "7"), (7.0, 1.0, "7"), (0.0, f64::NAN, "NaN"), (0.0, f64::INFINITY, "inf")]
    {
        assert_invalid(Picture::new(from..to, 0.0..1.0), name);
        assert_invalid(Picture::new(0.0..1.0, from..to), name);
        assert_invalid(cycle("(1, [0, 0], -1)").arcs(from..to, 0.0..1.0), name);
    }
}

#[test]
fn a_size_must_be_positive_and_finite() {
    for size in [0.0, -5.0, f64::NAN, f64::INFINITY] {
        assert!(blank().size(size).is_err(), "{size}");
    }
}

#[test]
fn a_style_out_of_range_is_named() {
    for (style, name) in [
        (Style::new().width(-1.0), "width"),
        (Style::new().opacity(f64::NAN), "opacity"),
        (Style::new().dashes(&[0.0, 0.0]), "dash"),
    ] {
        assert_invalid(blank().segment((0, 0), (1, 1), style), name);
    }
}

#[test]
fn a_point_must_be_a_real_point_of_the_plane() {
    assert!(blank().dot((1, 2, 3), Style::new()).is_err());
    assert!(blank().dot(("I".parse::<sfscc::Ex>().unwrap(), 0), Style::new()).is_err());
}

#[test]
fn an_arc_needs_both_ends_on_one_branch() {
    assert!(blank().arc(&cycle("(1, [0, 0], -1)"), (1, 0), (0, 2), Style::new()).is_err());
    let hyperbola = cycle("(1, [0, 0], -1) in diag(-1, 1)");
    assert!(blank().arc(&hyperbola, (1, 0), (-1, 0), Style::new()).is_err());
}

#[test]
fn an_unknown_extension_is_named_and_the_file_is_left_whole() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("notes.docx");
    fs::write(&path, "precious").unwrap();
    assert_invalid(blank().save(&path), "docx");
    assert_invalid(blank().save(folder.path().join("bare")), "bare");
    assert_eq!(fs::read_to_string(path).unwrap(), "precious");
}

#[test]
fn an_unwritable_path_is_named_and_leaves_no_litter() {
    let folder = tempfile::tempdir().unwrap();
    assert_refused(blank().save(folder.path().join("absent/a.svg")), ErrorKind::Io, "absent/a.svg");
    fs::create_dir(folder.path().join("taken.svg")).unwrap();
    assert_refused(blank().save(folder.path().join("taken.svg")), ErrorKind::Io, "taken.svg");
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 1);
}

/// The test runs itself again with a limit on the size of files, as on a disk that fills up.
#[cfg(unix)]
#[test]
fn a_save_that_fails_half_way_leaves_the_old_file_whole() {
    if let Some(path) = std::env::var_os("SFSCC_TEST_SAVE_TO") {
        let mut picture = blank();
        picture.caption("long ".repeat(2000)).unwrap();
        return assert_refused(picture.save(path), ErrorKind::Io, "old.svg");
    }
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("old.svg");
    fs::write(&path, "precious").unwrap();
    let output = std::process::Command::new("sh")
        .args(["-c", r#"trap '' XFSZ; ulimit -f 1; exec "$0" a_save_that_fails_half_way"#])
        .arg(std::env::current_exe().unwrap())
        .env("SFSCC_TEST_SAVE_TO", &path)
        .output()
        .unwrap();
    assert!(String::from_utf8_lossy(&output.stdout).contains("ok. 1 passed"), "{output:?}");
    assert_eq!(fs::read_to_string(path).unwrap(), "precious");
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 1);
}
