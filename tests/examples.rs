//! Every program in `examples/` runs, prints its result, and saves the pictures that it names.

#[path = "support/examples.rs"]
mod examples;

use std::collections::BTreeSet;
use std::env::consts::EXE_SUFFIX;
use std::fs;
use std::path::Path;
use std::process::Command;

/// What some of the programs must print.
const RESULTS: &[(&str, &str)] = &[
    ("algebra", "(x + y)^4 = x^4 + 4*x^3*y + 6*x^2*y^2 + 4*x*y^3 + y^4"),
    ("apollonius", "8 circles touch all three"),
    ("first_proof", "Proved: they all pass through"),
    ("gasket", "Each curvature is an integer"),
    ("heptagons", "A tile has the area 0.3333*Pi"),
    ("kleinian", "The generator z + 2 is Parabolic"),
    ("schottky", "(7*z + 5)/(5*z + 7) fixes [-1, 0] and [1, 0]"),
    ("modular_tiling", "Six tiles meet at [-1/2, sqrt(3)/2]"),
    ("nine_points", "elliptic plane all nine points lie on (1, [33/4, 77/16], 63)"),
    ("nine_points", "(1, [7, 7/2], 49) at"),
    ("nine_points", "hyperbolic plane all nine points lie on"),
    ("spheres", "16 spheres touch all four"),
    ("trilateration", "Q = [2, 5/6, sqrt(155)/6]"),
    ("three_geometries", "All three curves pass through A and B"),
];

const PROJECT: &str = env!("CARGO_MANIFEST_DIR");

fn file_names(folder: &Path) -> BTreeSet<String> {
    let entries = fs::read_dir(folder).unwrap();
    entries.map(|entry| entry.unwrap().file_name().into_string().unwrap()).collect()
}

fn check(name: &str, programs: &Path) {
    let folder = tempfile::tempdir().unwrap();
    let program = programs.join(format!("{name}{EXE_SUFFIX}"));
    let run = Command::new(program).current_dir(&folder).output().unwrap();
    assert!(run.status.success(), "{name}: {}", String::from_utf8_lossy(&run.stderr));

    let output = String::from_utf8(run.stdout).unwrap();
    assert!(!output.trim().is_empty(), "{name} prints nothing");
    for (_, result) in RESULTS.iter().filter(|(example, _)| *example == name) {
        assert!(output.contains(result), "{name} does not print {result:?}:\n{output}");
    }

    let words = output.split_whitespace().map(|word| word.trim_matches(['.', ',', '(', ')']));
    let named = words.filter(|word| word.ends_with(".svg")).map(String::from).collect();
    assert_eq!(file_names(folder.path()), named, "{name} saves other pictures than it names");
    for file in named {
        let svg = fs::read_to_string(folder.path().join(&file)).unwrap();
        let whole = svg.contains("<svg") && svg.trim_end().ends_with("</svg>");
        let has_curves = svg.contains("<path") || svg.contains("<circle");
        assert!(whole && has_curves && !svg.contains("NaN"), "{file} is no picture");
    }
}

#[test]
fn every_example_prints_its_result_and_saves_its_pictures() {
    let (programs, sources) = (examples::build(), file_names(&Path::new(PROJECT).join("examples")));
    let names: Vec<_> = sources.iter().filter_map(|file| file.strip_suffix(".rs")).collect();
    assert!(RESULTS.iter().all(|(name, _)| names.contains(name)), "an example is missing");
    for name in names {
        check(name, &programs);
    }
}
