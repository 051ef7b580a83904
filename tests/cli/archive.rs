//! `sfscc archive`.

use std::fs;

use serde_json::{Value, json};
use sfscc::{Archive, Ex};

use crate::{sfscc, stdout};

fn fixture(name: &str) -> String {
    format!("{}/tests/fixtures/archives/{name}", env!("CARGO_MANIFEST_DIR"))
}

#[test]
fn the_entries_are_listed_as_text_and_as_json() {
    let file = fixture("11-spheres.gar");
    assert_eq!(
        stdout(&["archive", &file, "--symbol", "r@positive"]),
        "sphere: cycle: (1, [1, 2, 3], -2)\ncolumn: cycle: (k, [x, y, 0], r^2) where r: positive\n"
    );
    let expected: Value =
        serde_json::from_slice(&fs::read(fixture("expected.json")).unwrap()).unwrap();
    let mut from_input = sfscc(&["archive", "-", "--format", "json"]);
    let output = from_input.stdin(fs::File::open(file).unwrap()).output().unwrap();
    let listing: Value = serde_json::from_slice(&output.stdout).unwrap();
    assert_eq!(listing, json!({ "entries": expected["11-spheres.gar"] }));
}

#[test]
fn a_refused_entry_is_listed_with_the_others_and_shows_in_the_status() {
    let file = fixture("14-two-metrics.gar");
    let output = sfscc(&["archive", &file, "--format", "json"]).output().unwrap();
    assert_eq!((output.status.code(), output.stderr.len()), (Some(1), 0));
    let entries = &serde_json::from_slice::<Value>(&output.stdout).unwrap()["entries"];
    assert_eq!(entries[0]["text"], "(1, [0, 0], -1)");
    assert_eq!(entries[1].as_object().unwrap().keys().collect::<Vec<_>>(), ["name", "refused"]);
    let text = sfscc(&["archive", &file]).output().unwrap().stdout;
    assert!(String::from_utf8(text).unwrap().contains("\nhyperbola: refused: it was saved in"));
}

#[test]
fn a_bad_file_is_named_with_its_cause() {
    let folder = tempfile::tempdir().unwrap();
    let circles = fixture("08-circle.gar");
    fs::write(folder.path().join("cut.gar"), &fs::read(&circles).unwrap()[..500]).unwrap();
    for (arguments, cause) in [
        (&["cut.gar"][..], "cut.gar: the archive is cut short"),
        (&["missing.gar"], "missing.gar: cannot read the file"),
        (&["/dev/zero"], "does not start with GARC"),
        (&[&circles, "--time-limit", "1e-9"], "--time-limit allows more"),
        (&[&circles, "--symbol", "2*x"], "is not a symbol"),
    ] {
        let output = sfscc(&["archive"]).args(arguments).current_dir(&folder).output().unwrap();
        let complaint = String::from_utf8(output.stderr).unwrap();
        assert_eq!((output.status.code(), output.stdout.len()), (Some(2), 0), "{complaint}");
        assert!(complaint.contains(cause), "{complaint}");
    }
}

#[test]
fn a_name_cannot_command_the_terminal() {
    let file = tempfile::NamedTempFile::new().unwrap();
    Archive::new().add("a\u{1b}[2J\nb", Ex::ONE).save(&file).unwrap();
    let listing = stdout(&["archive", file.path().to_str().unwrap()]);
    assert_eq!(listing, "a\u{fffd}[2J\u{fffd}b: expression: 1\n");
}
