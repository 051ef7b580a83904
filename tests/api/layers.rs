//! The shape of the tree that `docs/architecture.md` describes.

use std::fs;
use std::path::{Path, PathBuf};

/// Each may use those before it.
const LAYERS: [&str; 13] = [
    "error",
    "limits",
    "stop",
    "checked",
    "budget",
    "markup",
    "ffi",
    "memory",
    "algebra",
    "geometry",
    "construct",
    "draw",
    "storage",
];

/// The lines of code in a folder, without the comments.
fn code(folder: &Path) -> Vec<(PathBuf, String)> {
    let mut lines = Vec::new();
    for path in fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()) {
        if path.is_dir() {
            lines.extend(code(&path));
        } else if path.extension().is_some_and(|extension| extension == "rs") {
            let source = fs::read_to_string(&path).unwrap();
            let kept = source.lines().filter(|line| !line.trim_start().starts_with("//"));
            lines.extend(kept.map(|line| (path.clone(), line.to_owned())));
        }
    }
    lines
}

fn layer(name: &str) -> Option<usize> {
    LAYERS.iter().position(|layer| *layer == name.trim_end_matches(".rs"))
}

#[test]
fn no_import_points_the_wrong_way() {
    let src = Path::new(crate::PROJECT).join("src");
    let mut imports = 0;
    for (path, line) in code(&src) {
        let top = path.strip_prefix(&src).unwrap().iter().next().unwrap().to_str().unwrap();
        let Some(own) = layer(top) else {
            assert!(["bin", "lib.rs", "manual.rs"].contains(&top), "{top} is in no layer");
            continue;
        };
        for rest in line.split("crate::").skip(1) {
            let name = rest.split(|c: char| !c.is_alphanumeric()).next().unwrap();
            let used = layer(name)
                .unwrap_or_else(|| panic!("{}: name the layer in {line}", path.display()));
            assert!(used <= own, "{}: {line}", path.display());
            assert!(
                name != "ffi" || ["ffi", "memory.rs", "algebra"].contains(&top),
                "{}: {line}",
                path.display()
            );
            imports += 1;
        }
    }
    assert!(imports > 100);
}

#[test]
fn unsafe_is_in_the_binding_alone() {
    let src = Path::new(crate::PROJECT).join("src");
    let found: Vec<_> =
        code(&src).into_iter().filter(|(_, line)| line.contains("unsafe")).collect();
    assert!(!found.is_empty());
    for (path, line) in found {
        assert!(path.starts_with(src.join("ffi")), "{}: {line}", path.display());
    }
}

#[test]
fn the_manual_has_every_page_of_the_docs() {
    let project = Path::new(crate::PROJECT);
    let [manual, readme] =
        ["src/manual.rs", "README.md"].map(|file| fs::read_to_string(project.join(file)).unwrap());
    for entry in fs::read_dir(project.join("docs")).unwrap() {
        let file = entry.unwrap().file_name().into_string().unwrap();
        assert!(readme.contains(&format!("(docs/{file})")), "the README does not link {file}");
        // Only the pages of the manual have their examples run.
        assert!(file.strip_suffix(".md").is_none_or(|page| manual.contains(page)), "{file}");
    }
}
