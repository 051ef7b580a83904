//! The shape of the tree that `docs/architecture.md` describes.

use std::fs;
use std::path::{Path, PathBuf};

/// Each may use those before it.
const LAYERS: [&str; 16] = [
    "error",
    "limits",
    "stop",
    "checked",
    "budget",
    "markup",
    "files",
    "ffi",
    "memory",
    "algebra",
    "geometry",
    "construct",
    "draw",
    "figure",
    "storage",
    "ginac",
];

/// The rooms of the algebra. Each may use those before it, and `simplify` may ask `decide`.
const ROOMS: [&str; 10] =
    ["number", "tree", "poly", "simplify", "decide", "ex", "text", "calculus", "solve", "clifford"];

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
                name != "ffi" || ["ffi", "memory.rs", "algebra", "ginac"].contains(&top),
                "{}: {line}",
                path.display()
            );
            imports += 1;
        }
    }
    assert!(imports > 100);
}

fn room(name: &str) -> usize {
    ROOMS.iter().position(|room| *room == name).unwrap_or_else(|| panic!("{name} is no room"))
}

/// The lines of code of the algebra, each with its file and the number of its room.
fn algebra() -> Vec<(usize, PathBuf, String)> {
    let folder = Path::new(crate::PROJECT).join("src/algebra");
    let lines = code(&folder).into_iter().filter(|(path, _)| *path != folder.join("mod.rs"));
    let own = |path: &Path| {
        room(path.strip_prefix(&folder).unwrap().iter().next().unwrap().to_str().unwrap())
    };
    lines.map(|(path, line)| (own(&path), path, line)).collect()
}

fn first_word(text: &str) -> &str {
    text.split(|c: char| !c.is_alphanumeric() && c != '_').next().unwrap()
}

#[test]
fn each_room_imports_only_from_earlier_ones() {
    let mut imports = 0;
    for (own, path, line) in algebra() {
        let place = format!("{}: {line}", path.display());
        // A macro's paths are for its callers.
        for rest in line.replace("$crate::", "").split("crate::algebra::").skip(1) {
            let used = room(first_word(rest));
            assert!(used <= own || [own, used] == ["simplify", "decide"].map(room), "{place}");
            imports += 1;
        }
        assert!(own <= room("poly") || !line.contains("crate::ffi"), "{place}");
        // Such a path would leave the room without naming the other one.
        let is_door = path.parent().unwrap().ends_with(ROOMS[own]) && path.ends_with("mod.rs");
        let way_out = if is_door { "super::" } else { "super::super" };
        assert!(!line.contains(way_out), "{place}");
        // The door of `decide` is its `mod.rs` alone.
        assert!(!(own == room("decide") && line.contains(") mod ")), "{place}");
    }
    assert!(imports > 100);
}

/// A method needs no import, so it could hide a use of a later room.
#[test]
fn the_early_rooms_call_no_method_of_a_later_one() {
    // The notation of formulas, the wording of errors, and names that earlier types have too.
    let allowed = [
        "pow",
        "sqrt",
        "brief",
        "brief_up_to_sign",
        "is_zero",
        "sign",
        "gcd",
        "to_f64",
        "numerator",
        "denominator",
        "collect",
        "checked_add",
        "checked_sub",
        "checked_mul",
        "checked_div",
        "checked_pow",
        "conjugate",
        "equals",
    ];
    let (lines, mut later_methods, mut is_in_impl) = (algebra(), Vec::new(), false);
    for (own, path, line) in &lines {
        if !line.starts_with(' ') && !line.is_empty() {
            is_in_impl = line == "impl Ex {";
        }
        assert!(!is_in_impl || *own == room("tree") || *own >= room("ex"), "{}", path.display());
        if is_in_impl && *own >= room("ex") && line.starts_with("    pub") {
            later_methods.extend(line.split_once("fn ").map(|(_, rest)| first_word(rest)));
        }
    }
    later_methods.extend(["vanishes", "vanishing", "decide_zero", "decide_sign", "is_known_real"]);
    later_methods.retain(|name| !allowed.contains(name));
    assert!(later_methods.contains(&"checked_normal") && later_methods.contains(&"diff"));
    for (_, path, line) in lines.iter().filter(|(own, ..)| *own < room("ex")) {
        let is_called = |name: &&&str| line.contains(&format!(".{name}("));
        assert_eq!(later_methods.iter().find(is_called), None, "{}: {line}", path.display());
    }
}

#[test]
fn unsafe_is_in_the_binding_alone() {
    let src = Path::new(crate::PROJECT).join("src");
    let found: Vec<_> =
        code(&src).into_iter().filter(|(_, line)| line.contains("unsafe")).collect();
    assert!(!found.is_empty());
    for (path, line) in found {
        let is_for_cxx = path.ends_with("ginac/exchange.rs") && line == "#[allow(unsafe_code)]";
        assert!(path.starts_with(src.join("ffi")) || is_for_cxx, "{}: {line}", path.display());
    }
}

/// A fork can copy the lock of a standard lazy cell as taken, and so the one that Rust's threads
/// take as they start. The program does not fork.
#[test]
fn the_library_uses_nothing_that_a_fork_leaves_locked() {
    let src = Path::new(crate::PROJECT).join("src");
    let names = ["OnceLock", "LazyLock", "thread::spawn", "thread::Builder", "thread::scope"];
    let mut found = code(&src);
    found.retain(|(path, line)| {
        !path.starts_with(src.join("bin")) && names.iter().any(|name| line.contains(name))
    });
    assert!(!found.is_empty());
    for (path, line) in found {
        assert!(path.ends_with("ffi/table.rs"), "{}: {line}", path.display());
    }
}

#[test]
fn the_manual_has_every_page_of_the_docs() {
    let project = Path::new(crate::PROJECT);
    let [manual, readme] =
        ["src/manual.rs", "README.md"].map(|file| fs::read_to_string(project.join(file)).unwrap());
    for entry in fs::read_dir(project.join("docs")).unwrap() {
        let file = entry.unwrap().file_name().into_string().unwrap();
        let links = [format!("(docs/{file})"), format!("src=\"docs/{file}\"")];
        assert!(links.iter().any(|link| readme.contains(link)), "the README does not link {file}");
        // Only the pages of the manual have their examples run.
        assert!(file.strip_suffix(".md").is_none_or(|page| manual.contains(page)), "{file}");
    }
}
